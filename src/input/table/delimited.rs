//! CSV and its relatives.

use super::Column;
use super::grid::Grid;
use super::heading::{self, HEADER_WITHIN};
use crate::input::text::{self, Lines};
use crate::input::{Fault, Findings, Mapping, Origin};
use crate::language::say;

const SEPARATORS: [u8; 4] = *b",;\t|";
/// Enough to hold the header, for trying each separator on.
const SAMPLE_BYTES: usize = 64 << 10;

/// OpenCelliD's downloads by country come without this line.
const OPENCELLID: &str =
    "radio,mcc,net,area,cell,unit,lon,lat,range,samples,changeable,created,updated,averageSignal";

pub fn read(
    file: &str,
    bytes: &[u8],
    columns: &[Column],
    mapping: &Mapping,
    findings: &mut Findings,
) -> Option<Grid> {
    let text = text::read(file, bytes, findings)?;
    let sample = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
    let fit = |separator: &u8| {
        let (grid, _) = split(sample, *separator, HEADER_WITHIN).unwrap_or_default();
        heading::find(&grid, columns, mapping).map(|(fit, row)| (fit, grid.record(row).width))
    };
    // Of equals, the last is taken.
    let separator = SEPARATORS.into_iter().rev().max_by_key(fit).unwrap_or(b',');
    let (grid, unclosed) =
        findings.keep(&Origin::file(file), split(&text, separator, usize::MAX))?;
    for line in unclosed {
        let message = say!("finding-open-quote");
        findings.error(&Origin::line(file, line), message, say!("finding-open-quote-mend"));
    }
    Some(grid)
}

/// The grid, and the lines left out of it because they swallow the rows below them.
fn split(text: &str, separator: u8, most_rows: usize) -> Result<(Grid, Vec<usize>), Fault> {
    let (mut grid, mut unclosed, lines) = (Grid::default(), Vec::new(), Lines::of(text));
    grid.separator = Some(separator);
    if is_bare_opencellid(text) {
        grid.push(1, OPENCELLID.split(',').map(|heading| (heading, false)))?;
    }
    let mut settings = csv::ReaderBuilder::new();
    let mut reader = settings
        .has_headers(false)
        .flexible(true)
        .delimiter(separator)
        .from_reader(text.as_bytes());
    let (mut record, mut from) = (csv::StringRecord::new(), 0);
    // Reading cannot fail: the text is in memory and is UTF-8.
    while grid.len() < most_rows && reader.read_record(&mut record).unwrap_or(false) {
        let end = reader.position().byte() as usize;
        let written = text.get(from..end).unwrap_or_default().trim_start_matches('\n');
        let line = lines.at(end - written.len());
        if written.trim_end().contains('\n') && written.matches('"').count() % 2 == 1 {
            grid.is_partial = true;
            unclosed.push(line);
        } else {
            grid.push(line, record.iter().map(|cell| (cell, false)))?;
        }
        from = end;
    }
    Ok((grid, unclosed))
}

fn is_bare_opencellid(text: &str) -> bool {
    let first = text.lines().next().unwrap_or_default();
    ["GSM,", "UMTS,", "LTE,", "NR,", "CDMA,"].iter().any(|radio| first.starts_with(radio))
        && first.matches(',').count() == OPENCELLID.matches(',').count()
}
