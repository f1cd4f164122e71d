//! An organisation's steps, which are the same whether a person or the simulation takes them.
//! A step that has been taken is not recorded again.

use std::sync::Arc;

use super::{BrokenLog, Event, Exercise, State, copy};
use crate::cap::Alert;
use crate::input::Time;

/// Whom an organisation passes an alert to, and the channels that it releases it on.
#[derive(Default)]
pub struct Steps {
    pub tells: Vec<usize>,
    pub releases: Vec<usize>,
}

impl Steps {
    pub fn is_empty(&self) -> bool {
        self.tells.is_empty() && self.releases.is_empty()
    }
}

impl State {
    /// Its own, and those of every organisation that it has taken this alert over from.
    pub fn steps(&self, alert: usize, own: usize) -> Steps {
        let (all, handling) = (&self.scenario.organisations, &self.alerts[alert].handling);
        let (mut steps, mut desks, mut next) = (Steps::default(), vec![own], 0);
        while let Some(&desk) = desks.get(next) {
            for &other in all[desk].tells.iter().filter(|other| desk == own || **other != own) {
                steps.tells.extend((!steps.tells.contains(&other)).then_some(other));
            }
            for &channel in &all[desk].releases {
                steps.releases.extend((!steps.releases.contains(&channel)).then_some(channel));
            }
            // Each has one deputy, so only a circle back to the first could bring one twice.
            let is_absent = |other: &usize| {
                *other != own
                    && all[*other].deputy == Some(desk)
                    && handling[*other].escalated.is_some()
            };
            desks.extend((0..all.len()).filter(is_absent));
            next += 1;
        }
        steps
    }

    pub fn steps_left(&self, alert: usize, own: usize) -> Steps {
        let (mut steps, handling) = (self.steps(alert, own), &self.alerts[alert].handling[own]);
        steps.tells.retain(|other| !handling.told.contains(other));
        steps.releases.retain(|channel| !handling.released.contains(channel));
        steps
    }
}

impl Exercise {
    pub(super) fn escalate(&mut self, alert: usize, own: usize, at: Time) -> Result<(), BrokenLog> {
        let (alert, organisation, _) = self.names(alert, own);
        let deputy = self.state.scenario.organisations[own].deputy;
        let to = self.organisation_ids(deputy.as_slice()).concat();
        self.record(at, Event::Escalated { alert, organisation, to })
    }

    pub(super) fn prepare(
        &mut self,
        original: &Alert,
        inject: Option<&str>,
        to: &[usize],
        at: Time,
    ) -> Result<(), BrokenLog> {
        let prepared = Event::AlertPrepared {
            alert: (self.state.alerts.len() + 1).to_string(),
            inject: inject.map(str::to_owned),
            original_identifier: original.identifier.clone(),
            xml: copy::marked(original, &self.id, &self.state, at).to_xml(),
            to: self.organisation_ids(to),
        };
        self.record(at, prepared)
    }

    pub(super) fn receive(&mut self, alert: usize, own: usize, at: Time) -> Result<(), BrokenLog> {
        let (id, organisation, from) = self.names(alert, own);
        self.record(at, Event::Received { alert: id, organisation, from })?;
        self.review_early_actions(alert, own, at)
    }

    pub(super) fn acknowledge(
        &mut self,
        alert: usize,
        own: usize,
        at: Time,
    ) -> Result<(), BrokenLog> {
        if self.state.alerts[alert].handling[own].acknowledged.is_some() {
            return Ok(());
        }
        let (alert, organisation, to) = self.names(alert, own);
        self.record(at, Event::Acknowledged { alert, organisation, to })
    }

    /// Passes the alert to `tells` and releases it on `channels`.
    pub(super) fn act(
        &mut self,
        alert: usize,
        own: usize,
        tells: &[usize],
        channels: &[usize],
        at: Time,
    ) -> Result<(), BrokenLog> {
        let (id, organisation, _) = self.names(alert, own);
        let who = || (id.clone(), organisation.clone());
        let (played, scenario) = (&self.state.alerts[alert], &self.state.scenario);
        let handling = &played.handling[own];
        let untold = tells.iter().filter(|other| !handling.told.contains(other));
        let to: Vec<_> = untold.map(|other| scenario.organisations[*other].id.clone()).collect();
        let unreleased = channels.iter().filter(|channel| !handling.released.contains(channel));
        let channels: Vec<_> =
            unreleased.map(|channel| scenario.channels[*channel].id.clone()).collect();

        let events = [
            played
                .issued
                .is_none()
                .then(who)
                .map(|(alert, organisation)| Event::Issued { alert, organisation }),
            handling
                .acted
                .is_none()
                .then(who)
                .map(|(alert, organisation)| Event::Acted { alert, organisation }),
            (!to.is_empty()).then(who).map(|(alert, organisation)| Event::Passed {
                alert,
                organisation,
                to,
            }),
            (!channels.is_empty()).then(who).map(|(alert, organisation)| Event::Released {
                alert,
                organisation,
                channels,
            }),
        ];
        let awaits = |inject: &usize| {
            let planned = &scenario.injects[*inject];
            planned.to.contains(&own) && planned.awaits_response(&scenario.injects)
        };
        let answered = played.inject.filter(awaits);
        events.into_iter().flatten().try_for_each(|event| self.record(at, event))?;
        answered.map_or(Ok(()), |inject| self.respond(inject, own, String::new(), at))
    }

    pub(super) fn complete(
        &mut self,
        own: usize,
        action: usize,
        at: Time,
    ) -> Result<(), BrokenLog> {
        if self.state.desks[own].calls[action].done.is_some() {
            return Ok(());
        }
        let planned = &self.state.scenario.organisations[own];
        let (organisation, action) = (planned.id.clone(), planned.early_actions[action].id.clone());
        self.record(at, Event::EarlyActionDone { organisation, action })
    }

    /// A level calls for its own actions and for those of the levels below it.
    fn review_early_actions(
        &mut self,
        alert: usize,
        own: usize,
        at: Time,
    ) -> Result<(), BrokenLog> {
        let scenario = Arc::clone(&self.state.scenario);
        let level = self.state.level(own, at);
        for (index, planned) in scenario.organisations[own].early_actions.iter().enumerate() {
            let call = self.state.desks[own].calls[index];
            let (alert, organisation, _) = self.names(alert, own);
            let action = planned.id.clone();
            match (level >= Some(planned.level), call.is_open()) {
                (true, false) if call.done.is_none() => {
                    let due_s = at + planned.within;
                    self.record(
                        at,
                        Event::EarlyActionCalled { organisation, action, alert, due_s },
                    )?;
                }
                (false, true) => {
                    self.record(at, Event::EarlyActionCalledOff { organisation, action })?
                }
                _ => {}
            }
        }
        Ok(())
    }

    pub(super) fn organisation_ids(&self, indices: &[usize]) -> Vec<String> {
        indices.iter().map(|index| self.state.scenario.organisations[*index].id.clone()).collect()
    }

    /// The ids of the alert, of the organisation, and of the one that it has the alert from.
    fn names(&self, alert: usize, own: usize) -> (String, String, Option<String>) {
        let id = |index: usize| self.state.scenario.organisations[index].id.clone();
        let played = &self.state.alerts[alert];
        (played.id.clone(), id(own), played.handling[own].from.map(id))
    }
}
