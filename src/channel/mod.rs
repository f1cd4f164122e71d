//! The kinds of channel: whom each covers, and its defaults.

mod app;
mod broadcast;
mod cell_broadcast;
mod door_knock;
pub mod siren;
mod sms;
mod social;
mod word_of_mouth;

use crate::input::Figure;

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

const WARNING_DAY: &str = "survey after Germany's national warning day, 2022";
const HALF_BY_NIGHT: &str = "about half of the daytime share";

#[derive(Debug)]
pub struct Kind {
    pub name: &'static str,
    pub covers: Covers,
    /// The keys that only some kinds take.
    pub own_keys: &'static [&'static str],
    /// Whether noticing it tells people what to do.
    pub informs: bool,
    pub defaults: &'static [Figure],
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
}
