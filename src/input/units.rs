//! Durations and rates, which always carry their unit.

use super::text::quoted;
use super::{Fault, Time};
use crate::language::say;

/// Ten years: far beyond any exercise, and far within what dates can hold.
const LONGEST_S: f64 = 3650.0 * 86_400.0;

/// Reads `90s`, `1h30min`, `1.5 h` or `2d`.
pub fn duration(written: &str) -> Result<Time, Fault> {
    let shown = quoted(written);
    let unreadable = || {
        let mend = say!("finding-not-duration-mend");
        Fault::new(say!("finding-not-duration", written = shown), mend)
    };
    let mut rest = written.trim();
    if rest.starts_with('-') {
        return Err(Fault::new(say!("finding-negative", shown), say!("finding-negative-mend")));
    }
    let mut seconds = 0.0;
    loop {
        let (number, after) = split_where(rest, |letter| !matches!(letter, '0'..='9' | '.' | ','));
        let (unit, after) = split_where(after.trim_start(), |letter| !letter.is_alphabetic());
        let count = decimal(number).ok_or_else(unreadable)?;
        rest = after.trim_start();
        if unit.is_empty() && rest.is_empty() {
            let mend = say!("finding-no-unit-mend", written = written.trim());
            return Err(Fault::new(say!("finding-no-unit", shown), mend));
        }
        seconds += count * unit_seconds(unit).ok_or_else(unreadable)?;
        if rest.is_empty() {
            break;
        }
    }
    if seconds > LONGEST_S {
        return Err(Fault::new(say!("finding-too-long", shown), say!("finding-too-long-mend")));
    }
    Ok(Time::from_seconds(seconds))
}

/// Reads `50/s` or `0.24/min`, as so many a second.
pub fn rate(written: &str) -> Result<f64, Fault> {
    let shown = quoted(written);
    let mend = say!("finding-not-rate-mend");
    let Some((count, unit)) = written.split_once('/') else {
        return Err(Fault::new(say!("finding-no-unit", shown), mend));
    };
    match (decimal(count.trim()), unit_seconds(unit.trim())) {
        (Some(count), Some(seconds)) if count > 0.0 => Ok(count / seconds),
        (Some(_), Some(_)) => {
            Err(Fault::new(say!("finding-rate-zero", shown), say!("finding-rate-zero-mend")))
        }
        _ => Err(Fault::new(say!("finding-not-rate", written = shown), mend)),
    }
}

fn split_where(text: &str, ends: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(ends).unwrap_or(text.len()))
}

/// A comma is a decimal mark, unless three digits follow and it could as well mark thousands.
fn decimal(number: &str) -> Option<f64> {
    if number.split_once(',').is_some_and(|(whole, rest)| rest.len() == 3 && whole != "0") {
        return None;
    }
    number.replace(',', ".").parse().ok().filter(|value: &f64| value.is_finite() && *value >= 0.0)
}

pub fn unit_seconds(unit: &str) -> Option<f64> {
    match unit.to_lowercase().as_str() {
        "s" | "sec" | "secs" | "second" | "seconds" | "sek" | "seg" => Some(1.0),
        "min" | "mins" | "minute" | "minutes" | "mn" | "minuten" | "minuti" | "minutos" => {
            Some(60.0)
        }
        "h" | "hr" | "hrs" | "hour" | "hours" | "heures" | "horas" | "ore" | "std" | "stunden" => {
            Some(3600.0)
        }
        "d" | "j" | "day" | "days" | "jours" | "dias" | "días" | "giorni" | "tage" => {
            Some(86_400.0)
        }
        _ => None,
    }
}

/// As [`duration`] reads it: `1h30min`.
pub fn written(time: Time) -> String {
    match time.millis() % 1000 {
        0 => time.in_units("d").replace(' ', ""),
        _ => format!("{}s", time.seconds()),
    }
}

/// As a moment: `H+1h30min`.
pub fn from_h(time: Time) -> String {
    format!("H{}{}", if time < Time::ZERO { "" } else { "+" }, written(time))
}
