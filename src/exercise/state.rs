//! What the log adds up to.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::agenda::Agenda;
use super::clock::Clock;
use super::evaluation::Evaluations;
use super::table_top::TableTop;
use super::trail::Trail;
use super::{Luck, Outage, Participant, Played, Sending, Submission, Uptime};
use crate::input::Time;
use crate::scenario::{AlertLevel, Scenario};

#[derive(Clone)]
pub struct State {
    pub scenario: Arc<Scenario>,
    pub seed: u64,
    pub clock: Clock,
    /// The time of the last event.
    pub latest: Time,
    /// The `seq` of the last event that can change a figure, as no note or check-in does.
    pub last_move: u64,
    /// Until control has chosen how to go on.
    pub outage: Option<Outage>,
    /// By inject.
    pub injects: Vec<Sending>,
    pub alerts: Vec<Played>,
    /// By organisation.
    pub desks: Vec<Desk>,
    /// By channel.
    pub networks: Vec<Network>,
    pub submissions: Vec<Submission>,
    /// By what their phones call themselves. There may be thousands, so situations share them.
    pub participants: Arc<BTreeMap<String, Participant>>,
    /// What control has said of a real emergency that is on.
    pub emergency: Option<String>,
    pub table_top: TableTop,
    pub trail: Trail,
    pub evaluations: Evaluations,
    pub(super) agenda: Agenda,
}

#[derive(Clone, Debug, Default)]
pub struct Desk {
    /// A person has taken the seat, so the simulation leaves it alone.
    pub held: bool,
    pub uptime: Uptime,
    /// By early action.
    pub calls: Vec<Call>,
}

/// How an early action stands.
#[derive(Clone, Copy, Debug, Default)]
pub struct Call {
    pub called: Option<Time>,
    pub due: Option<Time>,
    pub called_off: Option<Time>,
    pub done: Option<Time>,
}

#[derive(Clone, Debug, Default)]
pub struct Network {
    pub uptime: Uptime,
    /// By site. While the channel is down, so is each of them.
    pub sites: Vec<Uptime>,
}

impl Call {
    pub fn is_open(&self) -> bool {
        self.called.is_some() && self.called_off.is_none() && self.done.is_none()
    }
}

impl State {
    pub(super) fn new(scenario: Arc<Scenario>, seed: u64) -> Self {
        let desks = scenario.organisations.iter().map(|organisation| Desk {
            calls: vec![Call::default(); organisation.early_actions.len()],
            ..Desk::default()
        });
        let networks = scenario.channels.iter().map(|channel| Network {
            sites: vec![Uptime::default(); channel.site_ids().len()],
            ..Network::default()
        });
        let mut state = Self {
            seed,
            clock: Clock::READY,
            latest: Time::ZERO,
            last_move: 0,
            outage: None,
            injects: vec![Sending::default(); scenario.injects.len()],
            alerts: Vec::new(),
            desks: desks.collect(),
            networks: networks.collect(),
            submissions: Vec::new(),
            participants: Arc::default(),
            emergency: None,
            table_top: TableTop::default(),
            trail: Trail::default(),
            evaluations: Evaluations::default(),
            agenda: Agenda::default(),
            scenario,
        };
        state.plan();
        state
    }

    pub fn luck(&self) -> Luck {
        Luck::new(self.seed)
    }

    /// By its id or by its CAP identifier.
    pub fn alert(&self, name: &str) -> Option<usize> {
        self.alerts.iter().position(|played| played.id == name || played.alert.identifier == name)
    }

    /// Whether the public acts on it.
    pub fn counts(&self, played: &Played) -> bool {
        played.gravity.is_some_and(|gravity| gravity >= self.scenario.public.acts_from)
    }

    /// The later alerts that replace or cancel this one.
    pub fn enders(&self, alert: usize) -> impl Iterator<Item = (usize, &Played)> {
        self.alerts.iter().enumerate().filter(move |(_, later)| later.ends.contains(&alert))
    }

    /// Whether it is an issued warning that nothing issued since has ended.
    pub fn is_in_force(&self, alert: usize, now: Time) -> bool {
        let played = &self.alerts[alert];
        played.issued.is_some()
            && played.level.is_some()
            && !played.has_expired(now)
            && self.enders(alert).all(|(_, later)| later.issued.is_none())
    }

    /// When an alert stops on a channel, as far as is known.
    pub fn stops(&self, alert: usize, channel: usize) -> Option<Time> {
        let replaced = self.enders(alert).filter_map(|(_, later)| later.airing[channel].on_air);
        replaced.chain(self.alerts[alert].expires).min()
    }

    /// The highest level in force, as far as an organisation knows.
    pub fn level(&self, organisation: usize, at: Time) -> Option<AlertLevel> {
        let has = |played: &Played| played.handling[organisation].received.is_some();
        let in_force = |(index, played): &(usize, &Played)| {
            has(played)
                && !played.has_expired(at)
                && !self.enders(*index).any(|(_, later)| has(later))
        };
        self.alerts.iter().enumerate().filter(in_force).filter_map(|(_, played)| played.level).max()
    }
}
