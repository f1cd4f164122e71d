//! What is kept of people once they are forgotten. All sums are of whole numbers, so their
//! order, and with it the number of threads, makes no difference.

use std::ops::AddAssign;

use serde::Serialize;
use utoipa::ToSchema;

use super::person::{NEVER, Person, Stage};
use crate::area::Position;
use crate::exercise::Situation;

macro_rules! sums {
    ($($name:ident { $($field:ident),+ })+) => {$(
        impl AddAssign for $name {
            fn add_assign(&mut self, other: Self) {
                $(self.$field += other.$field;)+
            }
        }
    )+};
}

sums! {
    People { total, targeted, alerted, informed, acted }
    AtRisk { people, targeted, alerted, informed, acted, protected }
    Funnel { people, at_risk, needlessly_targeted, lead_ms }
    Reach { covered, reached, first }
}

/// Everyone, by the clock's time.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, ToSchema)]
pub struct People {
    pub total: u64,
    /// Inside the area of an issued alert.
    pub targeted: u64,
    /// Noticed a warning.
    pub alerted: u64,
    /// Knew what to do.
    pub informed: u64,
    /// Began to do it.
    pub acted: u64,
}

/// Those inside the hazard, and the steps that each took before it reached them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, ToSchema)]
pub struct AtRisk {
    pub people: u64,
    pub targeted: u64,
    pub alerted: u64,
    pub informed: u64,
    pub acted: u64,
    /// Finished the action.
    pub protected: u64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Funnel {
    pub people: People,
    pub at_risk: AtRisk,
    /// Targeted, and not at risk.
    pub needlessly_targeted: u64,
    /// Summed over `at_risk.targeted`.
    pub lead_ms: u128,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Reach {
    pub covered: u64,
    pub reached: u64,
    pub first: u64,
}

/// Counts for one minute of the timeline.
#[derive(Clone, Copy, Debug, Default)]
pub struct Minute {
    /// Alerted, informed and acted.
    pub everyone: [u64; 3],
    /// The same in time, and protected.
    pub at_risk: [u64; 4],
}

/// One of the people whom a map shows.
#[derive(Clone, Copy, Debug)]
pub struct Dot {
    pub position: Position,
    pub stage: Stage,
    pub at_risk: bool,
}

pub struct Tally {
    pub channels: Vec<Reach>,
    /// `covered` is here those inside the area.
    pub alerts: Vec<Reach>,
    /// From H to the clock's time.
    pub minutes: Vec<Minute>,
    pub sample: Vec<Dot>,
}

impl AddAssign for Minute {
    fn add_assign(&mut self, other: Self) {
        let counts = self.everyone.iter_mut().chain(&mut self.at_risk);
        counts
            .zip(other.everyone.into_iter().chain(other.at_risk))
            .for_each(|(own, more)| *own += more);
    }
}

impl Tally {
    pub(super) fn new(situation: &Situation) -> Self {
        Self {
            channels: vec![Reach::default(); situation.scenario().channels.len()],
            alerts: vec![Reach::default(); situation.state.alerts.len()],
            minutes: vec![Minute::default(); (situation.now.millis() / 60_000) as usize + 1],
            sample: Vec::new(),
        }
    }

    pub(super) fn count(&mut self, people: &[Person], now: f64, horizon: f64) -> Funnel {
        let mut funnel = Funnel::default();
        funnel.people.total = people.len() as u64;
        for person in people {
            let targeted = u64::from(person.targeted < NEVER);
            funnel.people.targeted += targeted;
            if person.is_at_risk() {
                self.count_at_risk(person, person.arrives.min(horizon), &mut funnel);
            } else {
                funnel.needlessly_targeted += targeted;
            }
            let Some(channel) = person.first else { continue };
            self.channels[channel].first += 1;
            let People { alerted, informed, acted, .. } = &mut funnel.people;
            let steps =
                [(person.alerted, alerted), (person.informed, informed), (person.acted, acted)];
            for (step, (time, count)) in steps.into_iter().enumerate() {
                *count += u64::from(time <= now);
                if let Some(minute) = self.minute(time) {
                    minute.everyone[step] += 1;
                }
            }
        }
        funnel
    }

    #[inline]
    fn count_at_risk(&mut self, person: &Person, until: f64, funnel: &mut Funnel) {
        let AtRisk { people, targeted, alerted, informed, acted, protected } = &mut funnel.at_risk;
        *people += 1;
        if person.targeted <= person.arrives {
            *targeted += 1;
            funnel.lead_ms +=
                u128::from(((person.arrives - person.targeted) * 1000.0 + 0.5) as u64);
        }
        let times = [person.alerted, person.informed, person.acted, person.finished];
        let steps = times.into_iter().zip([alerted, informed, acted, protected]).enumerate();
        for (step, (time, count)) in steps.take_while(|(_, (time, _))| *time <= until) {
            *count += 1;
            if let Some(minute) = self.minute(time) {
                minute.at_risk[step] += 1;
            }
        }
    }

    /// The first row whose time is not before `seconds`.
    #[inline]
    fn minute(&mut self, seconds: f64) -> Option<&mut Minute> {
        let below = (seconds / 60.0) as u32;
        let row = below as usize + usize::from(f64::from(below) * 60.0 < seconds);
        self.minutes.get_mut(row)
    }

    /// `later` holds the neighbourhoods that follow, so the sample keeps its order.
    pub(super) fn merged(mut self, later: Self) -> Self {
        fn add<T: AddAssign>(own: &mut [T], more: Vec<T>) {
            own.iter_mut().zip(more).for_each(|(own, more)| *own += more);
        }
        add(&mut self.channels, later.channels);
        add(&mut self.alerts, later.alerts);
        add(&mut self.minutes, later.minutes);
        self.sample.extend(later.sample);
        self
    }

    /// Turns each minute's counts into the counts so far.
    pub(super) fn accumulate(&mut self) {
        let mut so_far = Minute::default();
        for minute in &mut self.minutes {
            so_far += *minute;
            *minute = so_far;
        }
    }
}
