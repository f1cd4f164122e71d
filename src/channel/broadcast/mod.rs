//! Radio and television: they reach whoever has them on.

mod rds;
pub mod same;

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use self::rds::RadioText;
use super::text::{Limit, Wording, characters, is_unspaced};
use super::{Covers, Finding, Kind, Order, Payload, WARNING_DAY};
use crate::cap::mark;
use crate::input::{Figure, Level};
use crate::language::say;

const DELAY: Figure = Figure::assumed("delay", r#""5min""#, "channel-note-radio-delay");
const NIGHT: Figure = Figure::assumed("night_share", "0.01", "channel-note-radio-night");
const NOTICE: Figure =
    Figure::assumed("notice", r#"{ mean = "10min" }"#, "channel-note-radio-notice");

pub(super) const RADIO: Kind = Kind {
    name: "radio",
    covers: Covers::Everyone,
    own_keys: &["sites", "extra_sites", "range_m"],
    informs: true,
    carries: Some(announce_with_rds),
    defaults: &[DELAY, Figure::second_hand("share", "0.1", WARNING_DAY), NIGHT, NOTICE],
};

pub(super) const TV: Kind = Kind {
    name: "tv",
    carries: Some(announce),
    defaults: &[DELAY, Figure::second_hand("share", "0.05", WARNING_DAY), NIGHT, NOTICE],
    ..RADIO
};

/// The limits of the Emergency Alert System, which serve for every country.
const MOST_CHARACTERS: usize = 1800;
const MOST_SECONDS: u32 = 120;

/// What the announcer reads, and what goes with it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Script {
    #[serde(flatten)]
    pub wording: Wording,
    /// At an assumed 150 words a minute, or 240 Chinese or Japanese characters.
    pub reading_s: u32,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub rds: Option<RadioText>,
    /// Where the alert has SAME codes. Its event code is always DMO, the demonstration.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub same_header: Option<String>,
    /// The name of the file that `cap preview --audio` wrote.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub audio: Option<String>,
}

fn announce_with_rds(order: &Order, payload: &mut Payload) {
    announce(order, payload);
    for (script, brief) in payload.radio.iter_mut().zip(&order.briefs) {
        script.rds = RadioText::of(brief, &mut payload.findings);
    }
}

fn announce(order: &Order, payload: &mut Payload) {
    order.note_block("EAS", payload);
    for brief in &order.briefs {
        // Listeners join in the middle, so the mark is said again at the end.
        let close = format!(" {}.", mark::word(&brief.language));
        let most = MOST_CHARACTERS - characters(&close);
        let limit = Limit { name: &say!("channel-the-script"), most, measure: &characters };
        let own = brief.spoken().or_authored(&["EASText", "Broadcast_Text"]);
        let mut wording = own.fit(&limit, &mut payload.findings);
        wording.text += &close;
        let reading_s = reading_s(&wording.text);
        if reading_s > MOST_SECONDS {
            let message = say!("channel-reading-time", language = brief.language, reading_s);
            let mend = say!("channel-reading-time-mend", most_seconds = MOST_SECONDS);
            let finding = Finding::new(Level::Warning, "reading-time", message, mend);
            payload.findings.push(finding.in_language(&brief.language));
        }
        let same_header = same::header(order.alert, &brief.infos, &mut payload.findings);
        payload.radio.push(Script { wording, reading_s, rds: None, same_header, audio: None });
    }
}

fn reading_s(text: &str) -> u32 {
    let words = text.split(|own| own == ' ' || is_unspaced(own)).filter(|word| !word.is_empty());
    let signs = text.chars().filter(|&own| is_unspaced(own));
    (words.count() as f64 / 2.5 + signs.count() as f64 / 4.0).ceil() as u32
}
