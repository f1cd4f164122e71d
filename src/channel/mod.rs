//! The kinds of channel: whom each covers, what it sends, and its defaults.

mod app;
mod broadcast;
mod cell_broadcast;
mod country;
mod door_knock;
mod gsm;
mod order;
mod payload;
mod preview;
pub mod siren;
mod sms;
mod social;
#[cfg(test)]
mod tests;
mod text;
mod word_of_mouth;

pub use broadcast::same::recording;
pub use country::Country;
use order::Order;
pub use payload::{Finding, Payload, Sequence};
pub use preview::Preview;
pub use text::Wording;

use crate::cap::Alert;
use crate::input::Figure;
use crate::language::{Language, say};

pub const KINDS: [&Kind; 9] = [
    &siren::KIND,
    &cell_broadcast::KIND,
    &broadcast::RADIO,
    &broadcast::TV,
    &social::KIND,
    &app::KIND,
    &sms::KIND,
    &door_knock::KIND,
    &word_of_mouth::KIND,
];

const WARNING_DAY: &str = "channel-note-warning-day-2022";
const HALF_BY_NIGHT: &str = "channel-note-half-by-night";

#[derive(Debug)]
pub struct Kind {
    pub name: &'static str,
    pub covers: Covers,
    /// The keys that only some kinds take.
    pub own_keys: &'static [&'static str],
    /// Whether noticing it tells people what to do.
    pub informs: bool,
    pub defaults: &'static [Figure],
    /// Adds what it sends. Word of mouth has no text of its own.
    carries: Option<fn(&Order, &mut Payload)>,
}

/// Whom a channel covers when it has no sites.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Covers {
    Everyone,
    /// Those inside the alert's area.
    Area,
    /// Nobody: it needs sites, and covers those who can hear one.
    Earshot,
    /// Those who live near someone informed. It needs no release.
    Neighbours,
}

impl Kind {
    pub fn named(name: &str) -> Option<&'static Self> {
        KINDS.into_iter().find(|kind| kind.name == name)
    }

    /// What people call it.
    pub fn title(&self) -> String {
        say!(format!("channel-kind-{}", self.name))
    }

    /// What it sends for an alert's marked copy. It is logged, so its findings are in English.
    pub fn payload(&self, alert: &Alert, country: &Country, sequence: Sequence) -> Option<Payload> {
        Language::english().speak(|| self.preview(alert, country, sequence))
    }

    /// The same, with its findings in the reader's language.
    pub fn preview(&self, alert: &Alert, country: &Country, sequence: Sequence) -> Option<Payload> {
        self.carries?;
        let mut payload = Payload::default();
        let order = Order::new(alert, country, sequence, &mut payload.findings);
        self.add_to(&mut payload, &order);
        Some(payload)
    }

    fn add_to(&self, payload: &mut Payload, order: &Order) {
        let Some(carry) = self.carries.filter(|_| !order.briefs.is_empty()) else { return };
        let earlier = payload.findings.len();
        carry(order, payload);
        for finding in &mut payload.findings[earlier..] {
            finding.channel = Some(self.name.to_owned());
        }
    }
}
