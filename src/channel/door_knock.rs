//! Door-knocking: slow, and the surest at night.

use super::text::{Limit, characters};
use super::{Covers, Kind, Order, Payload};
use crate::input::Figure;
use crate::language::say;

pub(super) const KIND: Kind = Kind {
    name: "door-knock",
    covers: Covers::Area,
    own_keys: &["rate"],
    informs: true,
    carries: Some(brief_teams),
    defaults: &[
        Figure::assumed("delay", r#""20min""#, "channel-note-door-delay"),
        Figure::assumed("share", "0.6", "channel-note-door-share"),
        Figure::assumed("night_share", "0.85", "channel-note-door-night"),
        Figure::assumed("notice", r#""0s""#, "channel-note-door-notice"),
        Figure::assumed("rate", r#""300/h""#, "channel-note-door-rate"),
    ],
};

/// The length is assumed: about half a minute at each door.
fn brief_teams(order: &Order, payload: &mut Payload) {
    let limit = Limit { name: &say!("channel-the-door"), most: 450, measure: &characters };
    for brief in &order.briefs {
        payload.door_knock.push(brief.spoken().fit(&limit, &mut payload.findings));
    }
}
