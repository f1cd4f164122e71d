//! Durations and rates, which always carry their unit.

use super::text::quoted;
use super::{Fault, Time};

/// Ten years: far beyond any exercise, and far within what dates can hold.
const LONGEST_S: f64 = 3650.0 * 86_400.0;

/// Reads `90s`, `1h30min`, `1.5 h` or `2d`.
pub fn duration(written: &str) -> Result<Time, Fault> {
    let shown = quoted(written);
    let unreadable = || {
        let mend = "write a number and its unit (s, min, h, d), such as \"90s\" or \"1h30min\"";
        Fault::new(format!("{shown} is not a duration"), mend)
    };
    let mut rest = written.trim();
    if rest.starts_with('-') {
        return Err(Fault::new(format!("{shown} is negative"), "a duration is zero or more"));
    }
    let mut seconds = 0.0;
    loop {
        let (number, after) = split_where(rest, |letter| !matches!(letter, '0'..='9' | '.' | ','));
        let (unit, after) = split_where(after.trim_start(), |letter| !letter.is_alphabetic());
        let count = decimal(number).ok_or_else(unreadable)?;
        rest = after.trim_start();
        if unit.is_empty() && rest.is_empty() {
            let mend = format!("add s, min, h or d, as in \"{}min\"", written.trim());
            return Err(Fault::new(format!("{shown} has no unit"), mend));
        }
        seconds += count * unit_seconds(unit).ok_or_else(unreadable)?;
        if rest.is_empty() {
            break;
        }
    }
    if seconds > LONGEST_S {
        return Err(Fault::new(format!("{shown} is over ten years"), "check the number and unit"));
    }
    Ok(Time::from_seconds(seconds))
}

/// Reads `50/s` or `0.24/min`, as so many a second.
pub fn rate(written: &str) -> Result<f64, Fault> {
    let shown = quoted(written);
    let mend = "write a number per s, min, h or d, such as \"50/s\" or \"0.24/min\"";
    let Some((count, unit)) = written.split_once('/') else {
        return Err(Fault::new(format!("{shown} has no unit"), mend));
    };
    match (decimal(count.trim()), unit_seconds(unit.trim())) {
        (Some(count), Some(seconds)) if count > 0.0 => Ok(count / seconds),
        (Some(_), Some(_)) => Err(Fault::new(
            format!("at {shown} nobody is ever reached"),
            "give a rate above zero; to switch a channel off, set its share to 0",
        )),
        _ => Err(Fault::new(format!("{shown} is not a rate"), mend)),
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
        "d" | "day" | "days" | "jours" | "dias" | "días" | "giorni" | "tage" => Some(86_400.0),
        _ => None,
    }
}

/// As [`duration`] reads it: `1h30min`.
pub fn written(time: Time) -> String {
    match time.millis() % 1000 {
        0 => time.to_string().replace(' ', ""),
        _ => format!("{}s", time.seconds()),
    }
}

/// As a moment: `H+1h30min`.
pub fn from_h(time: Time) -> String {
    format!("H{}{}", if time < Time::ZERO { "" } else { "+" }, written(time))
}
