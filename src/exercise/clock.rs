//! Scenario time, as a function of the logged clock events and a wall time.

use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::{Event, Refusal};
use crate::input::Time;
use crate::language::say;
use crate::scenario::sheet::Pace;

pub type Wall = DateTime<Utc>;

const SPEEDS: std::ops::RangeInclusive<f64> = 0.01..=100_000.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, ToSchema)]
#[serde(rename_all = "lowercase")]
pub enum Phase {
    Ready,
    Running,
    Held,
    Ended,
    Aborted,
}

/// What control can do with the clock.
#[derive(Clone, Copy, Debug, Deserialize, ToSchema)]
#[serde(tag = "action", rename_all = "lowercase")]
pub enum ClockAction {
    Start,
    Hold,
    Resume,
    /// So many times the inject list's own pace, which is usually real time: 0.01 to 100,000.
    Speed {
        factor: f64,
    },
    /// Forwards, playing all that lies between. Past the duration, to the end.
    Jump {
        to_s: Time,
    },
    /// After an outage: jump to where the clock would stand had it never stopped, and resume.
    #[serde(rename = "catch_up")]
    CatchUp,
    End,
    Abort,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Clock {
    pub phase: Phase,
    pub factor: f64,
    /// What it read at its last event, and when that was.
    reading: Time,
    pub(super) since: Wall,
}

impl Phase {
    pub fn name(self) -> &'static str {
        match self {
            Self::Ready => "ready",
            Self::Running => "running",
            Self::Held => "held",
            Self::Ended => "ended",
            Self::Aborted => "aborted",
        }
    }

    pub fn is_in_play(self) -> bool {
        matches!(self, Self::Running | Self::Held)
    }

    pub fn is_over(self) -> bool {
        matches!(self, Self::Ended | Self::Aborted)
    }

    pub(super) fn refusal(self) -> Refusal {
        Refusal::NotNow(say!(match self {
            Self::Ready => "refusal-not-started",
            Self::Running => "refusal-running",
            Self::Held => "refusal-held",
            Self::Ended => "refusal-ended",
            Self::Aborted => "refusal-aborted",
        }))
    }
}

impl Clock {
    pub const READY: Self =
        Self { phase: Phase::Ready, factor: 1.0, reading: Time::ZERO, since: Wall::UNIX_EPOCH };

    /// If the machine's clock is set back, this one waits for it.
    pub fn time(&self, wall: Wall, pace: &Pace) -> Time {
        if self.phase != Phase::Running {
            return self.reading;
        }
        let passed = (wall - self.since).num_milliseconds().max(0);
        pace.after(self.reading, Time::from_millis((passed as f64 * self.factor) as i64))
    }

    pub(super) fn decide(
        &self,
        action: ClockAction,
        now: Time,
        end: Time,
    ) -> Result<Event, Refusal> {
        use Phase::{Held, Ready, Running};
        match (action, self.phase) {
            (ClockAction::Start, Ready) => Ok(Event::Started),
            (ClockAction::Hold, Running) => Ok(Event::Held),
            (ClockAction::Resume, Held) => Ok(Event::Resumed),
            (ClockAction::End, Running | Held) => Ok(Event::Ended),
            (ClockAction::Abort, Ready | Running | Held) => Ok(Event::Aborted),
            (ClockAction::Speed { factor }, Ready | Running | Held) => {
                let (least, most) = SPEEDS.into_inner();
                SPEEDS
                    .contains(&factor)
                    .then_some(Event::SpeedSet { factor })
                    .ok_or_else(|| Refusal::Faulty(say!("refusal-factor", least, most, factor)))
            }
            (ClockAction::Jump { to_s }, Running | Held) if to_s < now => {
                Err(Refusal::Faulty(say!("refusal-backwards", seconds = now.seconds())))
            }
            (ClockAction::Jump { to_s }, Running | Held) => {
                Ok(Event::Jumped { to_s: to_s.min(end) })
            }
            (ClockAction::CatchUp, Running | Held) => {
                Err(Refusal::NotNow(say!("refusal-no-outage")))
            }
            (_, phase) => Err(phase.refusal()),
        }
    }

    pub(super) fn apply(&mut self, event: &Event, at: Time, wall: Wall) {
        let mut next = Self { reading: at, since: wall, ..*self };
        match *event {
            Event::Started | Event::Resumed => next.phase = Phase::Running,
            Event::Held => next.phase = Phase::Held,
            Event::Ended => next.phase = Phase::Ended,
            Event::Aborted => next.phase = Phase::Aborted,
            Event::SpeedSet { factor } => next.factor = factor,
            Event::Jumped { to_s } => next.reading = to_s,
            _ => return,
        }
        *self = next;
    }
}
