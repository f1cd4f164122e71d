//! What a column's heading, and the mapping, say of the times under it.

use crate::input::text::plain;
use crate::input::{Mapping, Unit};

pub struct Heading {
    pub words: String,
    pub unit: Option<Unit>,
    /// These are times from the start.
    pub is_elapsed: bool,
    /// A plain number is a count from the start, not a time of day.
    pub counts: bool,
}

impl Heading {
    pub fn new(headings: &str, mapping: &Mapping) -> Self {
        let (words, squeezed) = (plain(headings), headings.to_lowercase().replace(' ', ""));
        let elapsed = ["elapsed", "offset", "relative", "ecoule", "transcurrido", "trascorso"];
        let is_elapsed = squeezed.starts_with("t+")
            || squeezed.starts_with("h+")
            || squeezed.contains("(t+")
            || squeezed.contains("(h+")
            || words.split(' ').any(|word| elapsed.contains(&word));
        let after_h = squeezed.split_once("h+").map_or(headings, |(_, after)| after);
        let named = plain(after_h)
            .split(' ')
            .filter_map(|word| Unit::named(word).ok())
            .find(|unit| unit.0 <= 3600.0);
        // "Hour" and "hrs" head times of day as well, and so does "h:min".
        let unit = named.filter(|unit| {
            !squeezed.contains(':')
                && (*unit != Unit::HOUR
                    || is_elapsed
                    || squeezed.ends_with("(h)")
                    || squeezed.ends_with("_h"))
        });
        let unit = mapping.unit.or(unit);
        Self { counts: is_elapsed || unit.is_some(), words, unit, is_elapsed }
    }
}
