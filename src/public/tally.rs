//! What is kept of people once they are forgotten. All sums are of whole numbers, so their
//! order, and with it the number of threads, makes no difference.

use std::ops::AddAssign;

use serde::Serialize;
use utoipa::ToSchema;

use super::few::Few;
use super::losses::Losses;
use super::median::Starts;
use super::person::{NEVER, Person, Stage, sooner};
use super::probe::Reading;
use super::timeline::{Minute, Timeline};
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
    timeline: Timeline,
    pub sample: Vec<Dot>,
}

impl Funnel {
    pub(super) fn of(people: &[Person], now: f64, horizon: f64) -> Self {
        let mut funnel = Self::default();
        people.iter().for_each(|person| funnel.add(person, now, horizon));
        funnel
    }

    #[inline(always)]
    fn add(&mut self, person: &Person, now: f64, horizon: f64) {
        let by = |until: f64| {
            let is = |time: f64| u64::from(time <= until);
            [is(person.alerted), is(person.informed), is(person.acted), is(person.finished)]
        };
        let (targeted, [alerted, informed, acted, _]) =
            (u64::from(person.targeted < NEVER), by(now));
        self.people += People { total: 1, targeted, alerted, informed, acted };
        if !person.is_at_risk() {
            self.needlessly_targeted += targeted;
            return;
        }
        let [alerted, informed, acted, protected] = by(sooner(person.arrives, horizon));
        let targeted = u64::from(person.targeted <= person.arrives);
        self.at_risk += AtRisk { people: 1, targeted, alerted, informed, acted, protected };
        self.losses.add(person, protected == 0, horizon);
        self.lead_ms +=
            u128::from((((person.arrives - person.targeted) * 1000.0 + 0.5) as i64).max(0) as u64);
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
            timeline: Timeline::new(situation.now),
            sample: Vec::new(),
        }
    }

    /// Adds people to their group, to the timeline, and to their first channel.
    pub(super) fn count(&mut self, people: &[Person], now: f64, horizon: f64) {
        if !self.groups.is_empty() {
            people
                .iter()
                .for_each(|own| self.groups[usize::from(own.group)].add(own, now, horizon));
        }
        let everyone = Few::all(0, people.len());
        let mut few = everyone.such_that(|at| people[at].first.is_some());
        let channel = |at: usize| people[at].first.unwrap_or_default() as usize;
        few.places().for_each(|at| self.channels[channel(at)].first += 1);
        self.timeline.add(0, few.places().map(|at| (&people[at], people[at].alerted)), horizon);
        self.timeline.add(1, few.places().map(|at| (&people[at], people[at].informed)), horizon);
        few = few.such_that(|at| people[at].acted <= now);
        self.timeline.add(2, few.places().map(|at| (&people[at], people[at].acted)), horizon);
        self.timeline.add(3, few.places().map(|at| (&people[at], people[at].finished)), horizon);
        few.places().for_each(|at| self.starts.add(&people[at], channel(at)));
    }

    /// `later` holds the neighbourhoods that follow, so the sample keeps its order.
    pub(super) fn merged(mut self, later: Self) -> Self {
        fn add<T: AddAssign>(own: &mut [T], more: Vec<T>) {
            own.iter_mut().zip(more).for_each(|(own, more)| *own += more);
        }
        add(&mut self.channels, later.channels);
        add(&mut self.alerts, later.alerts);
        self.timeline.merge(later.timeline);
        add(&mut self.groups, later.groups);
        add(&mut self.readings, later.readings);
        self.is_true.iter_mut().zip(later.is_true).for_each(|(own, more)| *own |= more);
        self.starts.merge(later.starts);
        self.sample.extend(later.sample);
        self
    }

    /// From H to the clock's time, each with the counts so far.
    pub fn minutes(&self) -> Vec<Minute> {
        self.timeline.minutes()
    }
}
