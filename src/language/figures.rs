//! Figures, dates and lists as each language writes them.

use std::fmt::Display;

use chrono::Datelike;

use super::say;

/// With the thousands set apart.
pub fn count(number: u64) -> String {
    let digits = number.to_string();
    let mut grouped = String::new();
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && (digits.len() - index).is_multiple_of(3) {
            grouped.push_str(&say!("figure-thousands"));
        }
        grouped.push(digit);
    }
    grouped
}

/// A figure that was written with a decimal point.
pub fn decimal(figure: impl Display) -> String {
    figure.to_string().replace('.', &say!("figure-decimal"))
}

/// Only nobody is 0%, and only everybody 100%.
pub fn percent(part: u64, whole: u64) -> String {
    match (width(part, whole).round() as u32, whole) {
        (_, 0) => "–".to_owned(),
        (0, _) if part > 0 => in_a_hundred("<1"),
        (100, _) if part < whole => in_a_hundred(">99"),
        (rounded, _) => in_a_hundred(rounded),
    }
}

/// A share to a tenth of a percent, with no decimal where it is whole.
pub fn share(share: f64) -> String {
    match (share * 1000.0).round() / 10.0 {
        0.0 if share > 0.0 => in_a_hundred("<0.1"),
        100.0 if share < 1.0 => in_a_hundred(">99.9"),
        rounded => in_a_hundred(rounded),
    }
}

fn in_a_hundred(figure: impl Display) -> String {
    say!("figure-percent", figure = decimal(figure))
}

/// As a percentage of a chart's width.
pub fn width(part: u64, whole: u64) -> f64 {
    (part as f64 / whole.max(1) as f64 * 10_000.0).round() / 100.0
}

/// `a`, `a and b`, `a, b and c`.
pub fn list(items: &[impl AsRef<str>]) -> String {
    let items: Vec<&str> = items.iter().map(AsRef::as_ref).collect();
    match items.split_last() {
        Some((last, others)) if !others.is_empty() => {
            say!("list-and", others = others.join(", "), last)
        }
        _ => items.concat(),
    }
}

/// `4 Mar`
pub fn day(date: &impl Datelike) -> String {
    dated("date-day", "months-short", date)
}

/// `4 Mar 2027`
pub fn date(date: &impl Datelike) -> String {
    dated("date-short", "months-short", date)
}

/// `4 March 2027`
pub fn long_date(date: &impl Datelike) -> String {
    dated("date-long", "months", date)
}

fn dated(form: &str, months: &str, date: &impl Datelike) -> String {
    let months = say!(months);
    let month = months.split(", ").nth(date.month0() as usize).unwrap_or_default();
    say!(form, day = date.day(), month, year = date.year())
}
