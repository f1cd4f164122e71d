//! Time in which no server kept the clock: a flat battery, a closed lid, a lost database.
//!
//! A server answers for a running clock a few seconds ahead, and stores up to when. If it next finds
//! the time far from there, the clock is held at that point, which no screen has gone past.

use chrono::TimeDelta;

use super::clock::Clock;
use super::{BrokenLog, Event, Exercise, Phase, State, Wall};
use crate::input::Time;

const AHEAD: TimeDelta = TimeDelta::seconds(5);
/// A restart that takes less is played through, and so is a smaller step of the time of day.
const GRACE: TimeDelta = TimeDelta::seconds(30);

#[derive(Clone, Copy)]
pub struct Outage {
    /// In real time. Below zero if the server's own clock was set back.
    pub away: Time,
    /// As it ran before.
    clock: Clock,
}

impl Exercise {
    /// As [`Self::advance`], for a clock that a server has answered for up to `attended`.
    pub fn attend(&mut self, wall: Wall, attended: Option<Wall>) -> Result<(), BrokenLog> {
        if self.state.clock.phase != Phase::Running {
            return self.advance(wall);
        }
        let until = attended.or(self.log.last().map(|last| last.recorded_at)).unwrap_or(wall);
        if (until - AHEAD..=until + GRACE).contains(&wall) {
            return self.advance(wall.max(self.wall.min(until)));
        }
        self.advance(until)?;
        let (now, away) = (self.now(), wall - until);
        self.wall = wall;
        match self.state.clock {
            Clock { phase: Phase::Running, .. } if away.abs() > GRACE => {
                let away_s = Time::from_millis(away.num_milliseconds());
                self.record(now, Event::Interrupted { away_s })?;
                self.record(now, Event::Held)
            }
            // Any event of the clock ties it to the time of day anew.
            Clock { phase: Phase::Running, factor, .. } => {
                self.record(now, Event::SpeedSet { factor })
            }
            _ => Ok(()),
        }
    }

    /// What to store for the next [`Self::attend`]. It stays `before` while that is well ahead.
    pub fn attended(&self, wall: Wall, before: Option<Wall>) -> Option<Wall> {
        let holds = |until: &Wall| (wall + AHEAD / 2..=wall + AHEAD).contains(until);
        (self.state.clock.phase == Phase::Running)
            .then(|| before.filter(holds).unwrap_or(wall + AHEAD))
    }

    /// Where the clock would stand had there been no outage, while control may choose that.
    pub fn caught_up(&self) -> Option<Time> {
        let (outage, scenario) = (self.state.outage?, &self.state.scenario);
        let time = outage.clock.time(self.wall, &scenario.pace).min(scenario.duration);
        (outage.away > Time::ZERO && time > self.now()).then_some(time)
    }
}

impl State {
    pub(super) fn note_outage(&mut self, event: &Event) {
        match *event {
            Event::Interrupted { away_s } => {
                self.outage = Some(Outage { away: away_s, clock: self.clock });
            }
            Event::Resumed | Event::Jumped { .. } | Event::Ended | Event::Aborted => {
                self.outage = None;
            }
            _ => {}
        }
    }
}
