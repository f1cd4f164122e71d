//! An exercise as one seat sees it now, with what all the screens ask of it.

use askama::Template;
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};

use crate::exercise::{Entry, Event, Exercise, Owed, Role, Seat, State, Waiting};
use crate::input::Time;
use crate::language::figures::list;
use crate::language::say;
use crate::report::sentence;
use crate::scenario::{AlertLevel, Scenario};

#[derive(Clone, Copy)]
pub struct View<'a> {
    pub exercise: &'a Exercise,
    pub state: &'a State,
    pub scenario: &'a Scenario,
    pub seat: &'a Seat,
    pub now: Time,
}

/// Entries of the log in words, the latest first.
#[derive(Template)]
#[template(path = "screens/lines.html", config = "src/askama.toml")]
pub struct Lines {
    label: String,
    /// Each a time and a sentence.
    lines: Vec<(String, String)>,
    /// What to say if there are none.
    empty: String,
}

const MOST_LINES: usize = 100;

impl<'a> View<'a> {
    pub fn new(exercise: &'a Exercise, seat: &'a Seat) -> Self {
        let state = exercise.state();
        Self { exercise, state, scenario: &state.scenario, seat, now: exercise.now() }
    }

    /// Screens count check-ins, and never list them.
    pub fn entries(self) -> impl DoubleEndedIterator<Item = &'a Entry> {
        self.exercise.log_without_check_ins()
    }

    /// The latest first.
    pub fn known(self) -> impl Iterator<Item = &'a Entry> {
        self.entries().rev().filter(move |entry| self.seat.may_know(entry, self.scenario))
    }

    pub fn lines(self, label: String, empty: String, is_wanted: impl Fn(&Entry) -> bool) -> Lines {
        let line =
            |entry: &Entry| Some((self.clock(&entry.done_at()), sentence(entry, self.state)?));
        let wanted = self.known().filter(|entry| is_wanted(entry));
        Lines { label, empty, lines: wanted.filter_map(line).take(MOST_LINES).collect() }
    }

    /// Between control and the observers.
    pub fn staff_channel(self) -> Lines {
        let is_note = |entry: &Entry| matches!(entry.event, Event::StaffNoted { .. });
        self.lines(say!("screen-staff"), say!("screen-staff-empty"), is_note)
    }

    pub fn clock(self, time: &Time) -> String {
        self.scenario.calendar.clock(*time)
    }

    pub fn name(self, organisation: &usize) -> &'a str {
        &self.scenario.organisations[*organisation].name
    }

    pub fn names(self, organisations: &[usize]) -> String {
        match organisations.len() {
            count if count == self.scenario.organisations.len() && count > 1 => {
                say!("screen-everybody")
            }
            _ => list(&organisations.iter().map(|own| self.name(own)).collect::<Vec<_>>()),
        }
    }

    /// The organisation that a message came from, also where control played it.
    pub fn sender(self, entry: &Entry) -> String {
        let own = entry.by.as_ref().and_then(|seat| seat.own(self.scenario));
        own.map_or_else(|| Role::Control.label(), |own| self.name(&own).to_owned())
    }

    pub fn waiting(self) -> Vec<Waiting> {
        let mut all = self.state.waiting();
        all.retain(|waiting| self.seat.knows_of(waiting, self.state));
        all
    }

    /// `acknowledge Alert 1`
    pub fn owed(self, waiting: &Waiting) -> String {
        match waiting.owed {
            Owed::Receipt { alert } => {
                say!("screen-owed-receipt", alert = self.state.alerts[alert].name())
            }
            Owed::Steps { alert } => {
                say!("screen-owed-steps", alert = self.state.alerts[alert].name())
            }
            Owed::Response { inject } => {
                say!("screen-owed-response", title = self.scenario.injects[inject].cue.title)
            }
            Owed::EarlyAction { action } => self.scenario.organisations[waiting.organisation]
                .early_actions[action]
                .action
                .clone(),
        }
    }

    /// The latest communications check, and each answer to it, the earliest first.
    pub fn comms_check(self) -> Option<(&'a Entry, Vec<&'a Entry>)> {
        let called = self.entries().rfind(|entry| entry.event == Event::CommsCheckCalled)?;
        let is_answer = |entry: &&Entry| {
            entry.seq > called.seq && matches!(entry.event, Event::CommsCheckAnswered { .. })
        };
        Some((called, self.entries().filter(is_answer).collect()))
    }

    /// The ids of a channel's sites that are down.
    pub fn failed_sites(self, channel: &usize) -> Vec<&'a str> {
        let sites = self.scenario.channels[*channel]
            .site_ids()
            .iter()
            .zip(&self.state.networks[*channel].sites);
        sites.filter(|(_, uptime)| uptime.is_down()).map(|(id, _)| id.as_str()).collect()
    }

    /// What is wrong with a channel, if anything is.
    pub fn trouble(self, channel: &usize) -> Option<String> {
        let (failed, network) = (self.failed_sites(channel).len(), &self.state.networks[*channel]);
        match network.uptime.is_down() {
            true => Some(say!("screen-down")),
            false => {
                (failed > 0).then(|| say!("screen-sites-down", failed, all = network.sites.len()))
            }
        }
    }
}

/// The means of each of an organisation's answers to a communications check.
pub fn answers<'a>(all: &[&'a Entry], id: &str) -> Vec<(&'a Entry, &'a str)> {
    let own = |entry: &&'a Entry| match &entry.event {
        Event::CommsCheckAnswered { organisation, means } if organisation == id => {
            Some((*entry, means.as_str()))
        }
        _ => None,
    };
    all.iter().filter_map(own).collect()
}

/// As one part of an address.
pub fn escaped(text: &str) -> String {
    utf8_percent_encode(text, NON_ALPHANUMERIC).to_string()
}

/// Its colour, in words.
pub fn level(level: &AlertLevel) -> String {
    say!(format!("screen-level-{level}"))
}
