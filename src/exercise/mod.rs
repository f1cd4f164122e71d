//! Commands into events, and events into state.
//!
//! The log is the exercise. A command, or the passing of time, only appends to it; the state is
//! what [`State::apply`] makes of it, live and in replay alike.

mod agenda;
mod airing;
mod clock;
mod command;
mod copy;
pub mod evaluation;
mod event;
mod injects;
mod luck;
mod played;
mod reducer;
mod seat;
mod simulation;
mod state;
mod steps;
#[cfg(test)]
pub mod tests;
mod uptime;
pub mod what_if;

use std::sync::Arc;

pub use clock::{ClockAction, Phase, Wall};
pub use command::{Command, Refusal};
pub use event::{Entry, Event};
pub use injects::Sending;
pub use luck::Luck;
pub use played::{Handling, Played};
pub use reducer::BrokenLog;
pub use seat::{Duty, Role, Seat};
pub use state::{Call, State};
pub use uptime::{Spells, Uptime};

use crate::input::Time;
use crate::scenario::Scenario;

pub struct Exercise {
    /// Part of every played alert's identifier.
    id: String,
    state: State,
    log: Vec<Entry>,
    /// The wall time and the seat that the next events are recorded with.
    wall: Wall,
    by: Option<Seat>,
}

/// An exercise at one moment: all that the public model and the scores need.
#[derive(Clone)]
pub struct Situation {
    pub state: State,
    pub now: Time,
}

impl Exercise {
    pub fn new(id: &str, scenario: Arc<Scenario>, seed: u64) -> Self {
        let state = State::new(scenario, seed);
        Self { id: id.to_owned(), state, log: Vec::new(), wall: Wall::UNIX_EPOCH, by: None }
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
        for entry in &log {
            self.state.apply(entry)?;
        }
        self.log = log;
        Ok(self)
    }

    pub fn id(&self) -> &str {
        &self.id
    }

    pub fn log(&self) -> &[Entry] {
        &self.log
    }

    pub fn state(&self) -> &State {
        &self.state
    }

    /// As of the last [`Self::advance`] or [`Self::perform`].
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

    fn record(&mut self, at_s: Time, event: Event) -> Result<(), BrokenLog> {
        let seq = self.log.len() as u64 + 1;
        let entry = Entry { seq, at_s, recorded_at: self.wall, by: self.by.clone(), event };
        self.state.apply(&entry)?;
        self.log.push(entry);
        Ok(())
    }
}

impl Situation {
    pub fn scenario(&self) -> &Scenario {
        &self.state.scenario
    }
}
