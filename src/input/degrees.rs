//! Latitudes and longitudes, in decimal degrees or in degrees, minutes and seconds.

use super::text::quoted;
use super::{Fault, number};
use crate::language::say;

#[derive(Clone, Copy, PartialEq)]
pub enum Axis {
    Latitude,
    Longitude,
}

/// Reads `44.3`, `44,3`, `44°18'00"N`, `N 44 18.5` and their like.
pub fn read(written: &str, axis: Axis) -> Result<f64, Fault> {
    let decimal = number::small(written);
    if decimal.is_ok() || written.is_empty() {
        return decimal;
    }
    let faulty = |id: &str, mend: &str| Fault::new(say!(id, written = quoted(written)), say!(mend));
    let unreadable = || faulty("finding-coordinate", "finding-coordinate-mend");
    let (sign, figures) =
        hemisphere(written.trim(), axis).map_err(|(what, mend)| faulty(what, mend))?;
    let (sign, figures) = match (figures.strip_prefix(['-', '−']), sign) {
        (Some(_), Some(_)) => return Err(faulty("finding-sign-twice", "finding-sign-twice-mend")),
        (Some(figures), None) => (-1.0, figures),
        (None, sign) => (sign.unwrap_or(1.0), figures),
    };
    let apart = |mark: char| mark.is_whitespace() || "°º˚'’′\"”″:dms".contains(mark);
    let parts: Vec<&str> = figures.split(apart).filter(|part| !part.is_empty()).collect();
    let values = parts.iter().map(|part| number::small(part).ok().filter(|value| *value >= 0.0));
    let values: Vec<f64> = values.collect::<Option<_>>().ok_or_else(unreadable)?;
    let Some((_, whole)) = values.split_last().filter(|_| values.len() <= 3) else {
        return Err(unreadable());
    };
    if whole.iter().any(|value| value.fract() != 0.0) {
        return Err(unreadable());
    }
    if values[1..].iter().any(|value| *value >= 60.0) {
        return Err(faulty("finding-sixty", "finding-sixty-mend"));
    }
    Ok(sign * values.iter().zip([1.0, 60.0, 3600.0]).map(|(value, per)| value / per).sum::<f64>())
}

/// The sign that a letter before or after the figures gives, and the figures.
fn hemisphere(text: &str, axis: Axis) -> Result<(Option<f64>, &str), (&'static str, &'static str)> {
    // In 44d18m30s, the last letter is the seconds' own.
    let ends_in_seconds = text.ends_with('s') && text.contains('m');
    let after = text
        .char_indices()
        .last()
        .filter(|(_, letter)| letter.is_ascii_alphabetic() && *letter != 'm');
    let (letter, figures) = match (text.chars().next(), after.filter(|_| !ends_in_seconds)) {
        (Some(letter), _) if letter.is_ascii_alphabetic() => (letter, &text[1..]),
        (_, Some((at, letter))) => (letter, &text[..at]),
        _ => return Ok((None, text)),
    };
    let (own, sign) = match letter.to_ascii_uppercase() {
        'N' => (Axis::Latitude, 1.0),
        'S' => (Axis::Latitude, -1.0),
        'E' => (Axis::Longitude, 1.0),
        'W' => (Axis::Longitude, -1.0),
        'O' => {
            return Err(("finding-letter-o", "finding-letter-o-mend"));
        }
        _ => return Ok((None, text)),
    };
    if own != axis {
        return Err(("finding-wrong-axis", "finding-wrong-axis-mend"));
    }
    Ok((Some(sign), figures.trim()))
}
