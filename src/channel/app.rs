//! A warning app: a notification to its users inside the area.

use super::text::{Limit, characters};
use super::{Covers, HALF_BY_NIGHT, Kind, Order, Payload, WARNING_DAY};
use crate::input::Figure;
use crate::language::say;

pub(super) const KIND: Kind = Kind {
    name: "app",
    covers: Covers::Area,
    own_keys: &[],
    informs: true,
    carries: Some(notify),
    defaults: &[
        Figure::assumed("delay", r#""1min""#, "channel-note-app-delay"),
        Figure::second_hand("share", "0.51", WARNING_DAY),
        Figure::assumed("night_share", "0.25", HALF_BY_NIGHT),
        Figure::assumed("notice", r#"{ mean = "2min" }"#, "channel-note-app-notice"),
    ],
};

/// The length is assumed: at four bytes a character, it is what push services take.
fn notify(order: &Order, payload: &mut Payload) {
    let limit = Limit { name: &say!("channel-the-notification"), most: 1000, measure: &characters };
    payload.app =
        order.briefs.iter().map(|brief| brief.fit(&limit, &mut payload.findings)).collect();
}
