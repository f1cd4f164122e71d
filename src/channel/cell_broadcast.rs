//! Cell broadcast: one message to every phone in the cells that touch the area.

use super::{Covers, HALF_BY_NIGHT, Kind};
use crate::input::Figure;

pub(super) const KIND: Kind = Kind {
    name: "cell-broadcast",
    covers: Covers::Area,
    own_keys: &["sites", "extra_sites", "range_m", "geofence_share"],
    informs: true,
    defaults: &[
        Figure::assumed("delay", r#""1min""#, "the operators' networks pass it on"),
        Figure::second_hand("share", "0.73", "survey after Germany's national warning day, 2024"),
        Figure::assumed("night_share", "0.4", HALF_BY_NIGHT),
        Figure::assumed(
            "notice",
            r#"{ mean = "1min" }"#,
            "fitted to reports of the 2021 US test, in which most had it within 2 min",
        ),
    ],
};
