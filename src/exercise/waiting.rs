//! What each organisation has still to do, and since when it is overdue.

use super::State;
use super::agenda::Task;
use crate::input::Time;
use crate::scenario::objective::Measure;

/// Where the scenario gives no time for it. Our own judgement.
const TO_ACKNOWLEDGE: Time = Time::from_millis(120_000);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Owed {
    /// Of an alert that it was told, whether or not it could receive it.
    Receipt {
        alert: usize,
    },
    Steps {
        alert: usize,
    },
    Response {
        inject: usize,
    },
    EarlyAction {
        action: usize,
    },
}

#[derive(Clone, Copy, Debug)]
pub struct Waiting {
    pub organisation: usize,
    pub owed: Owed,
    pub due: Option<Time>,
}

impl Waiting {
    pub fn overdue(&self, now: Time) -> Option<Time> {
        self.due.filter(|due| *due < now).map(|due| now - due)
    }
}

impl State {
    /// Until its deputy is called, or else what the strictest objective allows.
    pub fn time_to_acknowledge(&self, organisation: usize) -> Time {
        let targets = self.scenario.objectives.iter().filter_map(|own| own.target.as_ref());
        let own = targets.filter(|own| {
            own.measure == Measure::TimeToAcknowledge
                && own.organisation.is_none_or(|own| own == organisation)
        });
        let aimed = own.map(|own| Time::from_seconds(own.thresholds[0])).min();
        self.scenario.organisations[organisation].escalate_after.or(aimed).unwrap_or(TO_ACKNOWLEDGE)
    }

    /// The longest overdue first. Steps are due when the simulation would have taken them.
    pub fn waiting(&self) -> Vec<Waiting> {
        let mut all = Vec::new();
        for organisation in 0..self.desks.len() {
            let mut owes = |owed, due| all.push(Waiting { organisation, owed, due });
            for (alert, played) in self.alerts.iter().enumerate() {
                let own = &played.handling[organisation];
                let told = own.received.or(self.agenda.due(Task::Receive { alert, organisation }));
                if let Some(told) =
                    told.filter(|_| own.acknowledged.or(own.acted).is_none() && !own.lapsed)
                {
                    owes(
                        Owed::Receipt { alert },
                        Some(told + self.time_to_acknowledge(organisation)),
                    );
                } else if let Some(due) = self.agenda.due(Task::Act { alert, organisation }) {
                    owes(Owed::Steps { alert }, Some(due));
                }
            }
            let calls = self.desks[organisation].calls.iter().enumerate();
            for (action, call) in calls.filter(|(_, call)| call.is_open()) {
                owes(Owed::EarlyAction { action }, call.due);
            }
        }
        let responses = self.agenda.tasks().filter_map(|task| match task {
            Task::Respond { inject, organisation } if self.injects[inject].done.is_none() => {
                Some(Waiting {
                    organisation,
                    owed: Owed::Response { inject },
                    due: self.injects[inject].due,
                })
            }
            _ => None,
        });
        all.extend(responses);
        all.sort_by_key(|waiting| (waiting.due.is_none(), waiting.due));
        all
    }
}
