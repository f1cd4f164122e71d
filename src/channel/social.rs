//! Social media: a post that followers see wherever they are.

use super::{Covers, Kind, WARNING_DAY};
use crate::input::Figure;

pub(super) const KIND: Kind = Kind {
    name: "social",
    covers: Covers::Everyone,
    own_keys: &[],
    informs: true,
    defaults: &[
        Figure::assumed("delay", r#""2min""#, "the post is written and cleared"),
        Figure::second_hand("share", "0.05", WARNING_DAY),
        Figure::assumed("night_share", "0.01", "few look at night"),
        Figure::assumed("notice", r#"{ mean = "15min" }"#, "seen at the next look"),
    ],
};
