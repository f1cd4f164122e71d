//! Figures as people read them.

pub use crate::language::figures::{count, list, percent, share, width};

/// `1 siren`, `5 sirens`.
pub fn several(number: u64, one: &str) -> String {
    format!("{} {one}{}", count(number), if number == 1 { "" } else { "s" })
}
