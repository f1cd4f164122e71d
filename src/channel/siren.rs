//! Outdoor sirens: a tone that says only that something is wrong.

use super::{Covers, HALF_BY_NIGHT, Kind, WARNING_DAY};
use crate::input::Figure;

pub(super) const KIND: Kind = Kind {
    name: "siren",
    covers: Covers::Earshot,
    own_keys: &["sites", "extra_sites", "db", "threshold_db"],
    informs: false,
    defaults: &[
        Figure::assumed("delay", r#""30s""#, "sirens are started from a desk"),
        Figure::second_hand("share", "0.48", WARNING_DAY),
        Figure::assumed("night_share", "0.25", HALF_BY_NIGHT),
        Figure::assumed("notice", r#"{ mean = "30s" }"#, "heard during the first signal"),
        Figure::assumed("db", "121", "a large outdoor siren"),
        Figure::second_hand("threshold_db", "70", "FEMA CPG 1-17 for towns; 60 elsewhere"),
    ],
};

/// Sirens are rated at 100 feet.
const RATED_AT_M: f64 = 30.48;

/// How far a siren stays above the threshold, losing 10 dB each time the distance doubles.
pub fn earshot_m(db: f64, threshold_db: f64) -> f64 {
    RATED_AT_M * libm::exp2((db - threshold_db) / 10.0)
}
