//! Outdoor sirens: a tone that says only that something is wrong.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::text::{Limit, Wording, characters};
use super::{Covers, Finding, HALF_BY_NIGHT, Kind, Order, Payload, WARNING_DAY};
use crate::input::{Figure, Level};
use crate::language::say;

pub(super) const KIND: Kind = Kind {
    name: "siren",
    covers: Covers::Earshot,
    own_keys: &["sites", "extra_sites", "db", "threshold_db"],
    informs: false,
    carries: Some(sound),
    defaults: &[
        Figure::assumed("delay", r#""30s""#, "channel-note-siren-delay"),
        Figure::second_hand("share", "0.48", WARNING_DAY),
        Figure::assumed("night_share", "0.25", HALF_BY_NIGHT),
        Figure::assumed("notice", r#"{ mean = "30s" }"#, "channel-note-siren-notice"),
        Figure::assumed("db", "121", "channel-note-siren-db"),
        Figure::second_hand("threshold_db", "70", "channel-note-siren-threshold"),
    ],
};

/// Sirens are rated at 100 feet.
const RATED_AT_M: f64 = 30.48;

/// How far a siren stays above the threshold, losing 10 dB each time the distance doubles.
pub fn earshot_m(db: f64, threshold_db: f64) -> f64 {
    RATED_AT_M * libm::exp2((db - threshold_db) / 10.0)
}

/// What the sirens sound, and what those that can speak say after it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Sounding {
    /// Whether it ends a warning rather than gives one.
    pub all_clear: bool,
    /// None where the country has no signal for an all-clear.
    pub signal: Option<Signal>,
    pub voice: Vec<Wording>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Signal {
    /// `wail` or `steady`.
    pub tone: String,
    pub seconds: u32,
}

fn sound(order: &Order, payload: &mut Payload) {
    let all_clear = order.is_cancel() || order.briefs.iter().all(|brief| brief.is_all_clear());
    let signals = &order.country.siren;
    let signal = if all_clear { signals.all_clear.clone() } else { Some(signals.warning.clone()) };
    if signal.is_none() {
        let message = say!("channel-no-signal", country = order.country.name());
        let mend = say!("channel-no-signal-mend");
        payload.findings.push(Finding::new(Level::Advice, "no-signal", message, mend));
    }
    // The length is assumed: about as much as can be followed through an echo.
    let limit = Limit { name: &say!("channel-the-announcement"), most: 240, measure: &characters };
    let voice = order.briefs.iter().map(|brief| brief.spoken().fit(&limit, &mut payload.findings));
    payload.siren = Some(Sounding { all_clear, signal, voice: voice.collect() });
}
