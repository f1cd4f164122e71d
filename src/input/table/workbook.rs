//! Excel and OpenDocument workbooks. Dates and times become the text that we would write.

use std::collections::BTreeMap;
use std::io::Cursor;

use calamine::{Data, Dimensions, Ods, Range, Reader, SheetType, SheetVisible, Xls, Xlsx};
use chrono::{NaiveDate, TimeDelta};

use super::grid::{Grid, MOST_CELLS, too_large};
use super::opendocument;
use crate::input::{Fault, archive, foreign};

/// By row, then by column: the text, and whether it is stored as a number.
type Cells = BTreeMap<u32, Vec<(String, bool)>>;

pub fn is_workbook(bytes: &[u8]) -> bool {
    // A zip too broken to list is more often a workbook than a map.
    let is_part = |name: &String| name == "content.xml" || name.starts_with("xl/");
    let is_zipped = archive::is_zip(bytes)
        && archive::names(bytes).is_none_or(|names| names.iter().any(is_part));
    is_zipped || bytes.starts_with(b"\xd0\xcf\x11\xe0")
}

pub fn read(bytes: &[u8]) -> Result<Vec<Grid>, Fault> {
    let source = Cursor::new(bytes);
    if !archive::is_zip(bytes) {
        let mut book: Xls<_> = guarded(|| Xls::new(source))?;
        let names = sheets(&book);
        let sheet = |(name, hidden): (String, bool)| {
            let merged = book.merge_cells_by_sheet_name(&name).unwrap_or_default();
            grid(&name, hidden, dense(&guarded(|| book.worksheet_range(&name))?)?, &merged)
        };
        return names.into_iter().map(sheet).collect();
    }
    // Unpacked here first, to hold it to our limits.
    let parts = archive::unzip(bytes)?;
    if let Some(content) = parts.get("content.xml") {
        let mut merged = opendocument::merged_cells(content)?.into_iter();
        let mut book: Ods<_> = guarded(|| Ods::new(source))?;
        let names = sheets(&book);
        let sheet = |(name, hidden): (String, bool)| {
            let cells = dense(&guarded(|| book.worksheet_range(&name))?)?;
            grid(&name, hidden, cells, &merged.next().unwrap_or_default())
        };
        return names.into_iter().map(sheet).collect();
    }
    drop(parts);
    let mut book: Xlsx<_> = guarded(|| Xlsx::new(source))?;
    let names = sheets(&book);
    let sheet = |(name, hidden): (String, bool)| {
        let merged = guarded(|| book.merge_cells_by_sheet_name(&name))?;
        grid(&name, hidden, sparse(&mut book, &name)?, &merged)
    };
    names.into_iter().map(sheet).collect()
}

fn guarded<T, E: std::fmt::Display>(reader: impl FnOnce() -> Result<T, E>) -> Result<T, Fault> {
    foreign::read("workbook", reader)
}

/// Each sheet's name, and whether it is hidden.
fn sheets<'a>(book: &impl Reader<Cursor<&'a [u8]>>) -> Vec<(String, bool)> {
    let tables = book.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    tables.map(|sheet| (sheet.name.clone(), sheet.visible != SheetVisible::Visible)).collect()
}

fn dense(range: &Range<Data>) -> Result<Cells, Fault> {
    let ((top, left), mut cells, mut count) = (range.start().unwrap_or_default(), Cells::new(), 0);
    for (row, column, value) in range.used_cells() {
        put(&mut cells, &mut count, (top + row as u32, left + column as u32), shown(value))?;
    }
    Ok(cells)
}

/// Cell by cell, so that one stray cell far from the rest costs nothing.
fn sparse(book: &mut Xlsx<Cursor<&[u8]>>, name: &str) -> Result<Cells, Fault> {
    let (mut cells, mut count) = (Cells::new(), 0);
    let mut reader = guarded(|| book.worksheet_cells_reader(name))?;
    while let Some(cell) = guarded(|| reader.next_cell())? {
        put(&mut cells, &mut count, cell.get_position(), shown(&cell.get_value().clone().into()))?;
    }
    Ok(cells)
}

fn put(
    cells: &mut Cells,
    count: &mut usize,
    (row, column): (u32, u32),
    cell: (String, bool),
) -> Result<(), Fault> {
    if cell.0.is_empty() {
        return Ok(());
    }
    let (row, width) = (cells.entry(row).or_default(), column as usize + 1);
    *count += width.saturating_sub(row.len());
    if *count > MOST_CELLS {
        return Err(too_large());
    }
    row.resize(width.max(row.len()), (String::new(), false));
    row[width - 1] = cell;
    Ok(())
}

/// A cell merged downwards holds for each of its rows. One merged sideways stays one cell.
fn grid(name: &str, hidden: bool, mut cells: Cells, merged: &[Dimensions]) -> Result<Grid, Fault> {
    let mut count = 0;
    for Dimensions { start: (top, column), end: (bottom, _) } in merged.iter().copied() {
        let Some(value) = cells.get(&top).and_then(|row| row.get(column as usize)).cloned() else {
            continue;
        };
        let below: Vec<u32> = cells.range(top..=bottom.max(top)).map(|(row, _)| *row).collect();
        below
            .into_iter()
            .try_for_each(|row| put(&mut cells, &mut count, (row, column), value.clone()))?;
    }
    let mut grid = Grid::named(name, hidden);
    for (row, cells) in cells {
        grid.push(row as usize + 1, cells.iter().map(|(text, typed)| (text.as_str(), *typed)))?;
    }
    Ok(grid)
}

fn shown(value: &Data) -> (String, bool) {
    let clock = |seconds: f64| {
        let whole = seconds.abs().round() as u64;
        let sign = if seconds < 0.0 { "-" } else { "" };
        format!("{sign}{:02}:{:02}:{:02}", whole / 3600, whole / 60 % 60, whole % 60)
    };
    let text = match value {
        Data::Int(_) | Data::Float(_) => return (value.to_string(), true),
        // A time that a formula has carried past midnight is still no date.
        Data::DateTime(time) if time.is_duration() || time.as_f64() < 60.0 => {
            clock(time.as_f64() * 86_400.0)
        }
        Data::DateTime(date) => {
            let (year, month, day, hour, minute, second, milli) = date.to_ymd_hms_milli();
            let seconds = i64::from(hour) * 3600
                + i64::from(minute) * 60
                + i64::from(second)
                + i64::from(milli >= 500);
            let midnight = NaiveDate::from_ymd_opt(year.into(), month.into(), day.into())
                .and_then(|day| day.and_hms_opt(0, 0, 0));
            midnight.map_or_else(
                || value.to_string(),
                |midnight| (midnight + TimeDelta::seconds(seconds)).to_string(),
            )
        }
        Data::DurationIso(iso) => opendocument::seconds(iso).map_or_else(|| iso.clone(), clock),
        Data::DateTimeIso(iso) if !iso.contains('T') => format!("{iso} 00:00:00"),
        Data::String(text) => text.replace("\r\n", "\n"),
        other => other.to_string(),
    };
    (text, false)
}
