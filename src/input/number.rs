//! Numbers as spreadsheets write them.

use super::Fault;
use super::text::quoted;
use crate::language::say;

/// A number that is never in the thousands, such as a latitude, so that any mark is decimal.
pub fn small(written: &str) -> Result<f64, Fault> {
    parse(&written.replace(',', "."), written)
}

/// A number that may have marks between its thousands. `decimal` is the mark that the same
/// column or table is known to use for fractions.
pub fn large(written: &str, decimal: Marks) -> Result<f64, Fault> {
    let packed: String =
        written.chars().filter(|mark| !mark.is_whitespace() && !"'’".contains(*mark)).collect();
    let spaced = written.split(|mark: char| mark.is_whitespace() || "'’".contains(mark));
    if spaced.skip(1).any(|group| group.split(['.', ',']).next().is_none_or(|g| g.len() != 3)) {
        return Err(not_a_number(written));
    }
    let Some(last) = packed.chars().rfind(|mark| matches!(mark, '.' | ',')) else {
        return parse(&packed, written);
    };
    let other = if last == '.' { ',' } else { '.' };
    let is_fraction = if packed.matches(last).count() > 1 {
        false
    } else if packed.contains(other) || decimal_mark(&packed).is_some() {
        true
    } else if let Some(mark) = decimal.column {
        mark == last
    } else if decimal.table == Some(other) {
        false
    } else {
        return Err(Fault::new(
            say!("finding-mark-unclear", written = quoted(written), last),
            say!("finding-mark-unclear-mend", plain = packed.replace(last, "")),
        ));
    };
    let (whole, fraction, thousands) = match packed.rsplit_once(last) {
        Some((whole, fraction)) if is_fraction => (whole, fraction, other),
        _ => (packed.as_str(), "0", last),
    };
    // Groups of two are India's lakhs and crores.
    let groups: Vec<&str> = whole.split(thousands).skip(1).collect();
    if groups.iter().any(|group| !matches!(group.len(), 2 | 3))
        || groups.last().is_some_and(|group| group.len() != 3)
    {
        return Err(not_a_number(written));
    }
    parse(&format!("{}.{fraction}", whole.replace(thousands, "")), written)
}

/// The decimal marks that are in evidence around a cell.
#[derive(Clone, Copy, Debug, Default)]
pub struct Marks {
    pub column: Option<char>,
    pub table: Option<char>,
}

/// The mark in a number where it cannot be one of thousands, as in `44,3` and `0.125`.
pub fn decimal_mark(cell: &str) -> Option<char> {
    let mark = cell.chars().find(|mark| matches!(mark, '.' | ','))?;
    let (whole, fraction) = cell.trim_start_matches('-').split_once(mark)?;
    let exponent = fraction.contains(['e', 'E']);
    let is_number = whole.bytes().all(|digit| digit.is_ascii_digit())
        && format!("0.{fraction}").parse::<f64>().is_ok();
    let could_group = fraction.len() == 3 && matches!(whole.len(), 1..=3) && whole != "0";
    (is_number && (exponent || !could_group)).then_some(mark)
}

fn parse(plain: &str, written: &str) -> Result<f64, Fault> {
    // East Asian keyboards type wide digits.
    let narrow = |mark: char| match mark {
        '！'..='～' => char::from_u32(u32::from(mark) - 0xfee0).unwrap_or(mark),
        '−' => '-',
        _ => mark,
    };
    let value = plain
        .chars()
        .map(narrow)
        .collect::<String>()
        .parse()
        .ok()
        .filter(|value: &f64| value.is_finite());
    value.ok_or_else(|| not_a_number(written))
}

fn not_a_number(written: &str) -> Fault {
    if written.is_empty() {
        Fault::new(say!("finding-cell-empty"), say!("finding-cell-empty-mend"))
    } else {
        let message = say!("finding-not-number", written = quoted(written));
        Fault::new(message, say!("finding-digits-mend"))
    }
}
