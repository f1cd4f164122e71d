//! Mass text messages: one for each phone, so they queue.

use super::{Covers, Kind};
use crate::input::Figure;

pub(super) const KIND: Kind = Kind {
    name: "sms",
    covers: Covers::Area,
    own_keys: &["rate"],
    informs: true,
    defaults: &[
        Figure::assumed("delay", r#""2min""#, "the phones in the area are looked up"),
        Figure::assumed("share", "0.7", "those with a phone that is on"),
        Figure::assumed("night_share", "0.2", "an ordinary message wakes few"),
        Figure::assumed("notice", r#"{ mean = "5min" }"#, "read like any other message"),
        Figure::second_hand("rate", r#""500/s""#, "Australia's Emergency Alert"),
    ],
};
