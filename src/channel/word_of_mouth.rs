//! Word of mouth: the informed tell their neighbours.

use super::{Covers, HALF_BY_NIGHT, Kind};
use crate::input::Figure;

pub(super) const KIND: Kind = Kind {
    name: "word-of-mouth",
    covers: Covers::Neighbours,
    own_keys: &["rate"],
    informs: true,
    carries: None,
    defaults: &[
        Figure::assumed("share", "0.6", "channel-note-neighbours-share"),
        Figure::assumed("night_share", "0.3", HALF_BY_NIGHT),
        Figure::assumed("rate", r#""0.24/min""#, "channel-note-neighbours-rate"),
    ],
};
