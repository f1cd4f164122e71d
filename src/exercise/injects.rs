//! Injects: sending them, the responses to them, and the triggers between them.

use std::sync::Arc;

use super::agenda::Task;
use super::{BrokenLog, Event, Exercise, State};
use crate::input::Time;
use crate::scenario::sheet::Respond;
use crate::scenario::{Effect, When};

/// How an inject stands.
#[derive(Clone, Debug, Default)]
pub struct Sending {
    pub sent: Option<Time>,
    pub due: Option<Time>,
    /// When enough of its recipients had responded.
    pub done: Option<Time>,
    pub responses: Vec<Response>,
    /// What it was to remind of was done in time.
    pub not_needed: bool,
    pub skipped: bool,
}

#[derive(Clone, Debug)]
pub struct Response {
    pub organisation: usize,
    pub at: Time,
    pub text: String,
}

impl Exercise {
    pub(super) fn send(&mut self, index: usize, at: Time) -> Result<(), BrokenLog> {
        if self.state.injects[index].sent.is_some() {
            return Ok(());
        }
        let scenario = Arc::clone(&self.state.scenario);
        let (inject, cue) = (&scenario.injects[index], &scenario.injects[index].cue);
        let sent = Event::InjectSent {
            inject: cue.id.clone(),
            kind: cue.kind,
            title: cue.title.clone(),
            text: cue.text.clone(),
            from: cue.from.clone(),
            to: self.organisation_ids(&inject.to),
            means: cue.means.clone(),
            attachment: cue.attachment.clone(),
        };
        self.record(at, sent)?;
        for Effect { fails, target, sites } in inject.effects.iter().cloned() {
            if fails {
                self.record(at, Event::Failed { target, sites })?
            } else {
                self.restore(target, sites, at)?
            }
        }
        if let Some(handed) = &inject.alert {
            self.prepare(&handed.alert, Some(&cue.id), &inject.to, at)?;
        }
        Ok(())
    }

    pub(super) fn send_if_needed(&mut self, index: usize, at: Time) -> Result<(), BrokenLog> {
        let own = &self.state.scenario.injects[index];
        match own.when {
            When::NotDone { inject, .. } if self.state.injects[inject].done.is_some() => {
                self.record(at, Event::InjectNotNeeded { inject: own.cue.id.clone() })
            }
            _ => self.send(index, at),
        }
    }

    /// Only an organisation's first response is recorded.
    pub(super) fn respond(
        &mut self,
        index: usize,
        own: usize,
        text: String,
        at: Time,
    ) -> Result<(), BrokenLog> {
        if self.state.injects[index].responses.iter().any(|response| response.organisation == own) {
            return Ok(());
        }
        let scenario = &self.state.scenario;
        let (inject, organisation) =
            (scenario.injects[index].cue.id.clone(), scenario.organisations[own].id.clone());
        self.record(at, Event::Responded { inject, organisation, text })
    }
}

impl State {
    /// Puts all that has a time of its own on the agenda.
    pub(super) fn plan(&mut self) {
        for (inject, planned) in self.scenario.injects.iter().enumerate() {
            match planned.when {
                When::At(at) => self.agenda.add(Task::Send { inject }, at),
                When::NotDone { by: Some(by), .. } => self.agenda.add(Task::Check { inject }, by),
                _ => {}
            }
        }
        for (from, to) in self.scenario.pace.jumps() {
            self.agenda.add(Task::Announce { to }, from);
        }
    }

    pub(super) fn note_sent(&mut self, inject: usize, at: Time) {
        let scenario = Arc::clone(&self.scenario);
        let planned = &scenario.injects[inject];
        self.injects[inject] =
            Sending { sent: Some(at), due: planned.cue.due(at), ..Sending::default() };
        self.agenda.remove(Task::Send { inject });
        self.agenda.remove(Task::Check { inject });
        // With an alert, acting on it is the response.
        if planned.awaits_response(&scenario.injects) && planned.alert.is_none() {
            for &organisation in &planned.to {
                let own = &scenario.organisations[organisation];
                let delay = self
                    .luck()
                    .of("inject")
                    .of(&planned.cue.id)
                    .of(&own.id)
                    .of("delay")
                    .time(&own.delay);
                self.agenda.add(Task::Respond { inject, organisation }, at + delay);
            }
        }
        self.set_off_followers(inject, false, at);
    }

    pub(super) fn note_response(&mut self, inject: usize, response: Response, at: Time) {
        let (planned, sending) = (&self.scenario.injects[inject], &mut self.injects[inject]);
        self.agenda.remove(Task::Respond { inject, organisation: response.organisation });
        let made = response.at.max(sending.sent.unwrap_or_default());
        sending.responses.push(Response { at: made, ..response });
        if sending.done.is_none()
            && (planned.cue.respond == Respond::Any || sending.responses.len() >= planned.to.len())
        {
            sending.done = sending.responses.iter().map(|response| response.at).max();
            self.set_off_followers(inject, true, at);
        }
    }

    pub(super) fn note_not_needed(&mut self, inject: usize) {
        self.injects[inject].not_needed = true;
        self.agenda.remove(Task::Check { inject });
    }

    /// Once it is sent, or once it is done.
    fn set_off_followers(&mut self, leader: usize, is_done: bool, at: Time) {
        let unsent = self.scenario.injects[leader].followers.iter().filter(|inject| {
            self.injects[**inject].sent.is_none() && !self.injects[**inject].skipped
        });
        for &inject in unsent {
            match (self.scenario.injects[inject].when, self.injects[leader].due) {
                (When::After { done, delay, .. }, _) if done == is_done => {
                    self.agenda.add(Task::Send { inject }, at + delay)
                }
                (When::NotDone { by: None, .. }, Some(due)) if !is_done => {
                    self.agenda.add(Task::Check { inject }, due)
                }
                _ => {}
            }
        }
    }
}
