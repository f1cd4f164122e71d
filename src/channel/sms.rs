//! Mass text messages: one for each phone, so they queue.

use chrono::{DateTime, FixedOffset};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::gsm::{self, Alphabet};
use super::text::{Limit, Wording};
use super::{Covers, Kind, Order, Payload};
use crate::cap::Time;
use crate::input::Figure;
use crate::language::say;

pub(super) const KIND: Kind = Kind {
    name: "sms",
    covers: Covers::Area,
    own_keys: &["rate"],
    informs: true,
    carries: Some(send),
    defaults: &[
        Figure::assumed("delay", r#""2min""#, "channel-note-sms-delay"),
        Figure::assumed("share", "0.7", "channel-note-sms-share"),
        Figure::assumed("night_share", "0.2", "channel-note-sms-night"),
        Figure::assumed("notice", r#"{ mean = "5min" }"#, "channel-note-sms-notice"),
        Figure::second_hand("rate", r#""500/s""#, "channel-note-sms-rate"),
    ],
};

/// Assumed: the standard allows 255, and gateways far fewer.
const MOST_PARTS: usize = 10;
const SENDER: &str = "EXERCISE";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Sms {
    #[serde(flatten)]
    pub wording: Wording,
    pub alphabet: Alphabet,
    /// Each an SMS-DELIVER of 3GPP TS 23.040, in hex.
    pub parts: Vec<String>,
}

fn send(order: &Order, payload: &mut Payload) {
    let sent = order.alert.sent.as_ref().and_then(Time::instant).unwrap_or_default();
    // In hundredths of a part, so that the place can be given its share of the room.
    let measure = |text: &str| {
        let runs = split(text);
        let room = if Alphabet::of(text) == Alphabet::Gsm7 { 153 } else { 67 };
        let last = runs.last().map_or(0, |run| (100 * run.len()).div_ceil(room));
        100 * (runs.len() - 1) + last
    };
    let limit = Limit { name: &say!("channel-the-sms"), most: 100 * MOST_PARTS, measure: &measure };
    for (number, brief) in order.briefs.iter().enumerate() {
        let wording = brief.fit(&limit, &mut payload.findings);
        payload.findings.extend(gsm::stray_characters(&wording));
        // Phones join the parts that share it, so messages close in time must differ in it.
        let reference = (order.sequence.first * 37 + order.sequence.updates * 11 + number) as u8;
        let parts = deliver(&wording.text, reference, sent).iter().map(hex::encode).collect();
        payload.sms.push(Sms { alphabet: Alphabet::of(&wording.text), wording, parts });
    }
}

fn split(text: &str) -> Vec<Vec<u16>> {
    let alphabet = Alphabet::of(text);
    let (alone, joined) = if alphabet == Alphabet::Gsm7 { (160, 153) } else { (70, 67) };
    let whole = alphabet.split(text, alone);
    if whole.len() == 1 { whole } else { alphabet.split(text, joined) }
}

pub(super) fn deliver(text: &str, reference: u8, sent: DateTime<FixedOffset>) -> Vec<Vec<u8>> {
    let (alphabet, runs) = (Alphabet::of(text), split(text));
    let is_joined = runs.len() > 1;
    let sender = Alphabet::Gsm7.pack(&SENDER.encode_utf16().collect::<Vec<_>>(), 0);
    let part = |(number, run): (u8, &Vec<u16>)| {
        let header = [5, 0, 3, reference, runs.len() as u8, number];
        let header = if is_joined { &header[..] } else { &[] };
        // One fill bit brings the text after a header to a septet's edge.
        let (scheme, length) = match alphabet {
            Alphabet::Gsm7 => (0, (8 * header.len()).div_ceil(7) + run.len()),
            Alphabet::Ucs2 => (8, header.len() + 2 * run.len()),
        };
        let body = alphabet.pack(run, usize::from(is_joined));
        let opening = [if is_joined { 0x44 } else { 0x04 }, 2 * sender.len() as u8, 0xd0];
        [&opening[..], &sender, &[0, scheme], &stamp(sent), &[length as u8], header, &body].concat()
    };
    (1..).zip(&runs).map(part).collect()
}

/// Pairs of decimal digits, each pair swapped. The zone is in quarters of an hour.
fn stamp(sent: DateTime<FixedOffset>) -> Vec<u8> {
    let quarters = sent.offset().local_minus_utc() / 900;
    let digits = format!("{}{:02}", sent.format("%y%m%d%H%M%S"), quarters.abs());
    let swapped = |pair: &[u8]| (pair[1] & 15) << 4 | (pair[0] & 15);
    let mut octets: Vec<u8> = digits.as_bytes().chunks_exact(2).map(swapped).collect();
    if let Some(zone) = octets.last_mut().filter(|_| quarters < 0) {
        *zone |= 8;
    }
    octets
}
