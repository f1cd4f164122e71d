//! What is kept of people once they are forgotten. All sums are of whole numbers, so their
//! order, and with it the number of threads, makes no difference.

use std::ops::AddAssign;

use serde::Serialize;
use utoipa::ToSchema;

use super::losses::Losses;
use super::median::Starts;
use super::person::{NEVER, Person, Stage};
use super::probe::Reading;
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
    Funnel { people, at_risk, losses, needlessly_targeted, lead_ms }
    Losses { not_targeted, not_covered, not_reached, too_late, did_not_act, not_understood, undecided }
    Reading { of, met, open }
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
    pub losses: Losses,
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
    /// By alert: whether its area holds anyone at risk.
    pub is_true: Vec<bool>,
    /// By group, and last everyone else. Empty without groups.
    pub groups: Vec<Funnel>,
    /// By objective.
    pub readings: Vec<Reading>,
    pub(super) starts: Starts,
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

impl Funnel {
    pub(super) fn of(people: &[Person], now: f64, horizon: f64) -> Self {
        let mut funnel = Self::default();
        people.iter().for_each(|person| funnel.add(person, now, horizon));
        funnel
    }

    #[inline]
    fn add(&mut self, person: &Person, now: f64, horizon: f64) {
        let by = |until: f64| person.steps().map(|time| u64::from(time <= until));
        let (targeted, [alerted, informed, acted, _]) =
            (u64::from(person.targeted < NEVER), by(now));
        self.people += People { total: 1, targeted, alerted, informed, acted };
        if !person.is_at_risk() {
            self.needlessly_targeted += targeted;
            return;
        }
        let [alerted, informed, acted, protected] = by(person.arrives.min(horizon));
        let targeted = u64::from(person.targeted <= person.arrives);
        self.at_risk += AtRisk { people: 1, targeted, alerted, informed, acted, protected };
        if protected == 0 {
            self.losses.add(person, horizon);
        }
        self.lead_ms += u128::from(((person.arrives - person.targeted) * 1000.0 + 0.5) as u64);
    }
}

impl Tally {
    pub(super) fn new(situation: &Situation) -> Self {
        let scenario = situation.scenario();
        let groups = scenario.groups.len() + usize::from(!scenario.groups.is_empty());
        Self {
            is_true: vec![false; situation.state.alerts.len()],
            groups: vec![Funnel::default(); groups],
            readings: vec![Reading::default(); scenario.objectives.len()],
            starts: Starts::new(situation),
            channels: vec![Reach::default(); scenario.channels.len()],
            alerts: vec![Reach::default(); situation.state.alerts.len()],
            minutes: vec![Minute::default(); (situation.now.millis() / 60_000) as usize + 1],
            sample: Vec::new(),
        }
    }

    /// Adds people to their group, to the timeline, and to their first channel.
    pub(super) fn count(&mut self, people: &[Person], now: f64, horizon: f64) {
        for person in people {
            if let Some(group) = self.groups.get_mut(usize::from(person.group)) {
                group.add(person, now, horizon);
            }
            let Some(channel) = person.first else { continue };
            self.starts.add(person, channel);
            self.channels[channel].first += 1;
            let in_time =
                if person.is_at_risk() { person.arrives.min(horizon) } else { f64::NEG_INFINITY };
            for (step, time) in person.steps().into_iter().enumerate() {
                let Some(minute) = self.minute(time) else { break };
                minute.at_risk[step] += u64::from(time <= in_time);
                if let Some(count) = minute.everyone.get_mut(step) {
                    *count += 1;
                }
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
        add(&mut self.groups, later.groups);
        add(&mut self.readings, later.readings);
        self.is_true.iter_mut().zip(later.is_true).for_each(|(own, more)| *own |= more);
        self.starts.merge(later.starts);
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
