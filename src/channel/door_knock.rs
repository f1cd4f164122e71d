//! Door-knocking: slow, and the surest at night.

use super::text::{Limit, characters};
use super::{Covers, Kind, Order, Payload};
use crate::input::Figure;

pub(super) const KIND: Kind = Kind {
    name: "door-knock",
    covers: Covers::Area,
    own_keys: &["rate"],
    informs: true,
    carries: Some(brief_teams),
    defaults: &[
        Figure::assumed("delay", r#""20min""#, "the teams gather and travel"),
        Figure::assumed("share", "0.6", "those at home by day"),
        Figure::assumed("night_share", "0.85", "those at home who wake"),
        Figure::assumed("notice", r#""0s""#, "told face to face"),
        Figure::assumed("rate", r#""300/h""#, "10 teams, 12 houses an hour, 2.5 people a house"),
    ],
};

/// The length is assumed: about half a minute at each door.
fn brief_teams(order: &Order, payload: &mut Payload) {
    let limit = Limit { name: "what is said at the door", most: 450, measure: &characters };
    for brief in &order.briefs {
        payload.door_knock.push(brief.spoken().fit(&limit, &mut payload.findings));
    }
}
