//! Radio and television: they reach whoever has them on.

use super::{Covers, Kind, WARNING_DAY};
use crate::input::Figure;

const DELAY: Figure = Figure::assumed("delay", r#""5min""#, "the programme is interrupted");
const NIGHT: Figure = Figure::assumed("night_share", "0.01", "few have it on at night");
const NOTICE: Figure =
    Figure::assumed("notice", r#"{ mean = "10min" }"#, "the announcement is repeated");

pub(super) const RADIO: Kind = Kind {
    name: "radio",
    covers: Covers::Everyone,
    own_keys: &["sites", "extra_sites", "range_m"],
    informs: true,
    defaults: &[DELAY, Figure::second_hand("share", "0.1", WARNING_DAY), NIGHT, NOTICE],
};

pub(super) const TV: Kind = Kind {
    name: "tv",
    defaults: &[DELAY, Figure::second_hand("share", "0.05", WARNING_DAY), NIGHT, NOTICE],
    ..RADIO
};
