//! What calamine does not tell of an OpenDocument sheet: its merged cells, and its size.

use calamine::Dimensions;
use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use super::grid::{MOST_CELLS, too_large};
use crate::input::{Fault, foreign};

/// For each sheet in turn. A sheet too large to unfold is refused.
pub fn merged_cells(content: &[u8]) -> Result<Vec<Vec<Dimensions>>, Fault> {
    let mut reader = Reader::from_reader(content);
    let mut sheets: Vec<Vec<Dimensions>> = Vec::new();
    let (mut row, mut repeats, mut column, mut widest) = (0_u32, 0_u32, 0_u32, 0_u32);
    loop {
        let (tag, has_content) = match foreign::read("workbook", || reader.read_event())? {
            Event::Start(tag) => (tag, true),
            Event::Empty(tag) => (tag, false),
            Event::Eof => return Ok(sheets),
            _ => continue,
        };
        match tag.local_name().as_ref() {
            "table" => {
                sheets.push(Vec::new());
                (row, repeats, widest) = (0, 0, 0);
            }
            "table-row" => {
                (row, repeats, column) =
                    (row.saturating_add(repeats), count(&tag, "number-rows-repeated"), 0);
            }
            "table-cell" | "covered-table-cell" => {
                let bottom = row.saturating_add(count(&tag, "number-rows-spanned") - 1);
                if let Some(merged) = sheets.last_mut().filter(|_| bottom > row) {
                    merged.push(Dimensions { start: (row, column), end: (bottom, column) });
                }
                column = column.saturating_add(count(&tag, "number-columns-repeated"));
                if has_content || attribute(&tag, "value-type").is_some() {
                    widest = widest.max(column);
                    if u64::from(widest) * u64::from(row.saturating_add(repeats))
                        > MOST_CELLS as u64
                    {
                        return Err(too_large());
                    }
                }
            }
            _ => {}
        }
    }
}

fn attribute(tag: &BytesStart<'_>, name: &str) -> Option<String> {
    let found =
        tag.attributes().flatten().find(|attribute| attribute.key.local_name().as_ref() == name)?;
    Some(found.value.into_owned())
}

fn count(tag: &BytesStart<'_>, name: &str) -> u32 {
    attribute(tag, name).and_then(|written| written.parse().ok()).unwrap_or(1).max(1)
}

/// Of a time cell, which is stored as `PT08H05M00S`.
pub fn seconds(iso: &str) -> Option<f64> {
    let (sign, iso) = iso.strip_prefix('-').map_or((1.0, iso), |rest| (-1.0, rest));
    let parts = iso.strip_prefix('P')?.replace('T', "");
    let part = |part: &str| {
        let (count, unit) = part.split_at_checked(part.len() - 1)?;
        let seconds = [("D", 86_400.0), ("H", 3600.0), ("M", 60.0), ("S", 1.0)]
            .into_iter()
            .find(|(own, _)| *own == unit)?
            .1;
        Some(sign * seconds * count.parse::<f64>().ok()?)
    };
    parts.split_inclusive(['D', 'H', 'M', 'S']).map(part).sum()
}
