//! A document's tables as a workbook. Figures are numbers and users' words are text, so no cell
//! can be a formula.

use chrono::Datelike;
use rust_xlsxwriter::{ExcelDateTime, Format, FormatAlign, Worksheet, XlsxError};

use super::{Block, Document, Unwritable};
use crate::language::say;
use crate::report::cell::{Cell, Value, row};
use crate::report::{Table, workbook};

const LONGEST_NAME: usize = 31;
const LONGEST_CELL: usize = 32_000;
const WIDEST: usize = 60;

impl Document {
    pub fn workbook(&self) -> Result<Vec<u8>, Unwritable> {
        self.paper.language.speak(|| self.sheets())
    }

    fn sheets(&self) -> Result<Vec<u8>, Unwritable> {
        let mut book =
            workbook::book(&say!("document-workbook", title = self.title), self.calendar)?;
        let blocks = self.parts.iter().flat_map(|part| &part.blocks);
        let tables = blocks.filter_map(|block| match block {
            Block::Table(table) | Block::Sheet(table) => Some(table),
            _ => None,
        });
        let mut names = Vec::new();
        for table in std::iter::once(&self.cover()).chain(tables) {
            let name = table.title.split(',').next().unwrap_or_default();
            let name = sheet_name(name, &mut names);
            self.fill(book.add_worksheet().set_name(name)?, &spread(table))?;
        }
        Ok(book.save_to_buffer()?)
    }

    /// The first part, in words.
    fn cover(&self) -> Table {
        let mut lines = vec![self.title.clone(), self.dateline.clone()];
        for block in self.parts.iter().take(1).flat_map(|part| &part.blocks) {
            let passages = match block {
                Block::Paragraph(passage) => std::slice::from_ref(passage),
                Block::Bullets(items) | Block::Numbered(items) => items,
                Block::Lead(text) | Block::Note(text) => {
                    lines.push(text.clone());
                    continue;
                }
                _ => continue,
            };
            lines.extend(passages.iter().map(|own| format!("{} {}", own.lead, own.text)));
        }
        Table::of(
            &say!("document-summary"),
            &[self.paper.banner().as_str()],
            lines.iter().map(|line| row![line.trim()]),
        )
    }

    fn fill(&self, sheet: &mut Worksheet, table: &Table) -> Result<(), XlsxError> {
        let names = table.names();
        for (column, name) in names.iter().enumerate() {
            let place = column as u16;
            sheet.write_string_with_format(0, place, *name, &workbook::heading())?;
            for (line, row) in (1..).zip(&table.rows) {
                self.write(sheet, (line, place), &row[column])?;
            }
            let width = |cell: &Cell| match cell.value {
                Some(Value::Moment(_)) => 19,
                _ => cell.text.chars().count(),
            };
            let widths = table.rows.iter().map(|row| width(&row[column]));
            let widest = widths.chain([name.chars().count() + 3]).max().unwrap_or_default();
            let most = if names.len() == 1 { 2 * WIDEST } else { WIDEST };
            sheet.set_column_width(place, widest.min(most) as u16 + 1)?;
        }
        workbook::finish(sheet, table.rows.len(), names.len())?.set_print_fit_to_pages(1, 0);
        Ok(())
    }

    fn write(
        &self,
        sheet: &mut Worksheet,
        (line, place): (u32, u16),
        cell: &Cell,
    ) -> Result<(), XlsxError> {
        let shown = |form: &str| Format::new().set_align(FormatAlign::Top).set_num_format(form);
        let number = match cell.value {
            Some(Value::Number(number)) if number.fract() == 0.0 => Some((number, "#,##0")),
            Some(Value::Number(number)) => Some((number, "0.0")),
            Some(Value::Share(share)) => Some((share, "0.0%")),
            Some(Value::Entry(seq)) => Some((seq as f64, "0")),
            // Spreadsheets cannot show a negative duration.
            Some(Value::Duration(time)) if time.millis() >= 0 => {
                Some((time.seconds() / 86_400.0, "[h]:mm:ss"))
            }
            Some(Value::Moment(time)) => workbook::excel_date(self.calendar, time)
                .map(|local| (local.to_excel(), "yyyy-mm-dd hh:mm:ss")),
            Some(Value::Day(day)) => {
                let day =
                    ExcelDateTime::from_ymd(day.year() as u16, day.month() as u8, day.day() as u8)?;
                Some((day.to_excel(), "yyyy-mm-dd"))
            }
            _ => None,
        };
        match number {
            Some((number, form)) => {
                sheet.write_number_with_format(line, place, number, &shown(form))
            }
            None if matches!(cell.text.as_str(), "" | "–") => return Ok(()),
            None => {
                let text: String = cell.text.chars().take(LONGEST_CELL).collect();
                sheet.write_string_with_format(line, place, text, &shown("@").set_text_wrap())
            }
        }
        .map(drop)
    }
}

/// One that a spreadsheet takes, and that is not `taken` yet.
fn sheet_name(title: &str, taken: &mut Vec<String>) -> String {
    let title = title.replace(['[', ']', ':', '*', '?', '/', '\\', '\''], " ");
    let cut = |length: usize| title.chars().take(length).collect::<String>().trim().to_owned();
    let mut name = cut(LONGEST_NAME);
    if name.is_empty() || taken.contains(&name.to_lowercase()) {
        name = format!("{} {}", cut(LONGEST_NAME - 4), taken.len() + 1);
    }
    taken.push(name.to_lowercase());
    name
}

/// Without bars, with each detail under its text, and with a column for the events cited.
fn spread(table: &Table) -> Table {
    let names = table.names();
    let kept: Vec<usize> = (0..names.len()).filter(|column| !table.is_bars(*column)).collect();
    let cites = table.rows.iter().flatten().any(|cell| !cell.events.is_empty());
    let whole = |cell: &Cell| Cell {
        text: format!("{}\n{}", cell.text, cell.detail).trim().to_owned(),
        ..cell.clone()
    };
    let rows = table.rows.iter().map(|row| {
        let events: Vec<String> =
            row.iter().flat_map(|cell| &cell.events).map(u64::to_string).collect();
        let cells = kept.iter().map(|column| whole(&row[*column]));
        cells.chain(cites.then(|| events.join(", ").into())).collect()
    });
    let events = say!("document-events");
    let headings: Vec<&str> =
        kept.iter().map(|column| names[*column]).chain(cites.then_some(events.as_str())).collect();
    Table::of(&table.title, &headings, rows)
}
