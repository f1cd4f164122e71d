//! Figures as people read them.

/// With commas between the thousands.
pub fn count(number: u64) -> String {
    let digits = number.to_string();
    let mut grouped = String::new();
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && (digits.len() - index).is_multiple_of(3) {
            grouped.push(',');
        }
        grouped.push(digit);
    }
    grouped
}

/// Only nobody is 0%, and only everybody 100%.
pub fn percent(part: u64, whole: u64) -> String {
    match (width(part, whole).round() as u32, whole) {
        (_, 0) => "–".to_owned(),
        (0, _) if part > 0 => "<1%".to_owned(),
        (100, _) if part < whole => ">99%".to_owned(),
        (rounded, _) => format!("{rounded}%"),
    }
}

/// As a percentage of a chart's width.
pub fn width(part: u64, whole: u64) -> f64 {
    (part as f64 / whole.max(1) as f64 * 10_000.0).round() / 100.0
}

/// `a`, `a and b`, `a, b and c`.
pub fn list(items: &[impl AsRef<str>]) -> String {
    let items: Vec<&str> = items.iter().map(AsRef::as_ref).collect();
    match items.split_last() {
        Some((last, others)) if !others.is_empty() => format!("{} and {last}", others.join(", ")),
        _ => items.concat(),
    }
}

/// A share to a tenth of a percent, with no decimal where it is whole.
pub fn share(share: f64) -> String {
    match (share * 1000.0).round() / 10.0 {
        0.0 if share > 0.0 => "<0.1%".to_owned(),
        100.0 if share < 1.0 => ">99.9%".to_owned(),
        rounded => format!("{rounded}%"),
    }
}

/// `1 siren`, `5 sirens`.
pub fn several(number: u64, one: &str) -> String {
    format!("{} {one}{}", count(number), if number == 1 { "" } else { "s" })
}
