//! One simulated person.

use std::hint::select_unpredictable;

use serde::Serialize;

pub const NEVER: f64 = f64::INFINITY;

/// Times are seconds from H.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Person {
    pub number: u64,
    /// When the first alert that counts, and holds them, was issued.
    pub targeted: f64,
    pub alerted: f64,
    pub informed: f64,
    pub acted: f64,
    /// When the action was finished.
    pub finished: f64,
    /// When the hazard reaches them.
    pub arrives: f64,
    /// The channel that alerted them.
    pub first: Option<u32>,
    /// The alert that did, unless they had it by word of mouth.
    pub(super) alert: u32,
    /// Their place among the scenario's groups, or one past the last.
    pub(super) group: u16,
    /// The furthest that any channel but word of mouth got with them.
    pub(super) progress: Progress,
    /// Whether they act once they know what to do. It is drawn only for the informed.
    pub(super) is_willing: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Progress {
    Uncovered,
    Covered,
    Reached,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Stage {
    Unwarned,
    Alerted,
    Acting,
    /// Finished the action, and before the hazard if it comes.
    Safe,
    /// The hazard came first.
    Unprotected,
}

/// Quicker than `min`, which allows for what is not a number.
#[inline]
pub(super) fn sooner(one: f64, other: f64) -> f64 {
    if one < other { one } else { other }
}

impl Progress {
    #[inline]
    pub(super) fn further(self, other: Self) -> Self {
        if self as u8 > other as u8 { self } else { other }
    }
}

impl Stage {
    pub const ALL: [Self; 5] =
        [Self::Unwarned, Self::Alerted, Self::Acting, Self::Safe, Self::Unprotected];
}

impl Person {
    pub(super) fn new(number: u64) -> Self {
        Self {
            number,
            targeted: NEVER,
            alerted: NEVER,
            informed: NEVER,
            acted: NEVER,
            finished: NEVER,
            arrives: NEVER,
            first: None,
            alert: 0,
            group: 0,
            progress: Progress::Uncovered,
            is_willing: false,
        }
    }

    pub fn is_at_risk(&self) -> bool {
        self.arrives < NEVER
    }

    pub fn is_protected(&self) -> bool {
        self.is_at_risk() && self.finished <= self.arrives
    }

    /// Gives whether this was the first that they heard of it.
    #[inline]
    pub(super) fn notice(&mut self, channel: u32, at: f64, informs: bool) -> bool {
        // Of two at the same moment, the channel listed first has it.
        let is_first = (at < self.alerted) | ((at == self.alerted) & (Some(channel) < self.first));
        self.alerted = sooner(at, self.alerted);
        self.first = select_unpredictable(is_first, Some(channel), self.first);
        self.informed = sooner(select_unpredictable(informs, at, NEVER), self.informed);
        is_first
    }

    pub(super) fn stage(mut self, now: f64, horizon: f64) -> Stage {
        self.forget_the_future(now, horizon);
        if self.arrives <= horizon && self.is_at_risk() && !self.is_protected() {
            Stage::Unprotected
        } else if self.finished < NEVER {
            Stage::Safe
        } else if self.acted < NEVER {
            Stage::Acting
        } else if self.alerted < NEVER {
            Stage::Alerted
        } else {
            Stage::Unwarned
        }
    }

    /// Those at risk are followed up to the horizon, or to the hazard if that comes first.
    pub(super) fn forget_the_future(&mut self, now: f64, horizon: f64) {
        let until = if self.is_at_risk() { now.max(self.arrives.min(horizon)) } else { now };
        for time in [&mut self.informed, &mut self.acted, &mut self.finished] {
            if *time > until {
                *time = NEVER;
            }
        }
    }
}
