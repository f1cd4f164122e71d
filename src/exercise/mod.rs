//! Commands into events, and events into state.
//!
//! The log is the exercise. A command, or the passing of time, only appends to it; the state is
//! what [`State::apply`] makes of it, live and in replay alike.

mod agenda;
mod airing;
mod approval;
mod clock;
mod command;
mod copy;
mod direction;
mod drill;
pub mod evaluation;
mod event;
mod injects;
mod knowledge;
mod luck;
mod outage;
mod played;
mod record;
mod reducer;
mod seat;
mod simulation;
mod state;
mod steps;
mod table_top;
#[cfg(test)]
pub mod tests;
pub mod trail;
mod uptime;
mod waiting;
pub mod what_if;

use std::sync::Arc;

pub use airing::Heard;
pub use approval::Submission;
pub use clock::{ClockAction, Phase, Wall};
pub use command::{Command, Refusal};
pub use direction::{Direction, Rewording};
pub use drill::{CheckIn, CheckIns, Participant};
pub use evaluation::Rating;
pub use event::{Entry, Event};
pub use injects::Sending;
pub use luck::Luck;
pub use outage::Outage;
pub use played::{Handling, Played};
pub use record::{Basis, Expected, means_in_words};
pub use reducer::BrokenLog;
pub use seat::{Duty, Role, Seat};
pub use state::{Call, State};
pub use steps::Steps;
pub use table_top::{Group, Round};
pub use uptime::{Spells, Uptime};
pub use waiting::{Owed, Waiting};

use crate::input::Time;
use crate::scenario::Scenario;

#[derive(Clone)]
pub struct Exercise {
    /// Part of every played alert's identifier.
    id: String,
    /// The scenario before control changed its injects.
    planned: Arc<Scenario>,
    state: State,
    log: Vec<Entry>,
    /// The places in the log of all but check-ins, which in a drill are nearly all of it.
    main_log: Vec<usize>,
    /// The clock after each of its events.
    clocks: Vec<clock::Clock>,
    /// The wall time and the seat that the next events are recorded with.
    wall: Wall,
    by: Option<Seat>,
    made_at: Option<Time>,
}

/// An exercise at one moment: all that the public model and the scores need.
#[derive(Clone)]
pub struct Situation {
    pub state: State,
    pub now: Time,
}

impl Exercise {
    pub fn new(id: &str, scenario: Arc<Scenario>, seed: u64) -> Self {
        Self {
            id: id.to_owned(),
            state: State::new(Arc::clone(&scenario), seed),
            planned: scenario,
            log: Vec::new(),
            main_log: Vec::new(),
            clocks: Vec::new(),
            wall: Wall::UNIX_EPOCH,
            by: None,
            made_at: None,
        }
    }

    /// An exercise with every seat empty and the clock jumped to the end.
    pub fn unattended(scenario: Arc<Scenario>, seed: u64) -> Result<Self, Refusal> {
        let start = scenario.calendar.date(Time::ZERO).format("%Y%m%dT%H%M");
        let (id, to_s) = (format!("{start}-seed{seed}"), scenario.duration);
        let mut exercise = Self::new(&id, scenario, seed);
        for action in [ClockAction::Start, ClockAction::Jump { to_s }] {
            exercise.perform(&Seat::CONTROL, Command::Clock(action), Wall::UNIX_EPOCH)?;
        }
        Ok(exercise)
    }

    /// Takes up a stored log.
    pub fn replay(mut self, log: Vec<Entry>) -> Result<Self, BrokenLog> {
        self.take_in(log).map(|()| self)
    }

    /// Goes on with entries that were recorded elsewhere.
    pub fn take_in(&mut self, entries: Vec<Entry>) -> Result<(), BrokenLog> {
        (self.log.len()..).zip(&entries).try_for_each(|(place, entry)| self.apply(place, entry))?;
        if self.log.is_empty() {
            self.log = entries;
        } else {
            self.log.extend(entries);
        }
        Ok(())
    }

    /// Forgets all but the first `length` entries, as the rest could not be stored.
    pub fn rewind(&mut self, length: usize) -> Result<(), BrokenLog> {
        if length < self.log.len() {
            let mut log = std::mem::take(&mut self.log);
            log.truncate(length);
            *self = Self::new(&self.id, Arc::clone(&self.planned), self.state.seed).replay(log)?;
        }
        Ok(())
    }

    pub fn id(&self) -> &str {
        &self.id
    }

    pub fn log(&self) -> &[Entry] {
        &self.log
    }

    pub fn log_without_check_ins(&self) -> impl DoubleEndedIterator<Item = &Entry> {
        self.main_log.iter().filter_map(|place| self.log.get(*place))
    }

    pub fn state(&self) -> &State {
        &self.state
    }

    /// That of the last [`Self::advance`] or [`Self::perform`].
    pub fn wall(&self) -> Wall {
        self.wall
    }

    /// As of [`Self::wall`].
    pub fn situation(&self) -> Situation {
        Situation { state: self.state.clone(), now: self.now() }
    }

    pub fn now(&self) -> Time {
        self.state
            .clock
            .time(self.wall, &self.state.scenario.pace)
            .max(self.state.latest)
            .min(self.state.scenario.duration)
    }

    /// What the clock read at an earlier wall time.
    fn time_at(&self, wall: Wall) -> Time {
        let clock = self.clocks.iter().rfind(|clock| clock.since <= wall);
        clock.map_or(Time::ZERO, |own| own.time(wall, &self.state.scenario.pace)).min(self.now())
    }

    fn apply(&mut self, place: usize, entry: &Entry) -> Result<(), BrokenLog> {
        let before = self.state.clock;
        self.state.apply(entry)?;
        if !matches!(entry.event, Event::CheckedIn { .. }) {
            self.main_log.push(place);
        }
        if self.state.clock != before {
            self.clocks.push(self.state.clock);
            self.wall = entry.recorded_at;
        }
        Ok(())
    }

    fn record(&mut self, at_s: Time, event: Event) -> Result<(), BrokenLog> {
        let seq = self.log.len() as u64 + 1;
        let (made_at_s, by) = (self.made_at, self.by.clone());
        let entry = Entry { seq, at_s, made_at_s, recorded_at: self.wall, by, event };
        self.apply(self.log.len(), &entry)?;
        self.log.push(entry);
        Ok(())
    }
}

impl Situation {
    pub fn scenario(&self) -> &Scenario {
        &self.state.scenario
    }
}
