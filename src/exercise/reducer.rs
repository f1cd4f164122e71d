//! One event into the state. Events are facts: nothing is decided here, and nothing refused but
//! a log that does not belong to its scenario.

use std::sync::Arc;

use super::agenda::Task;
use super::injects::Response;
use super::played::Airing;
use super::{Call, Entry, Event, Handling, Played, State, copy};
use crate::area::Area;
use crate::cap::{Alert, MsgType};
use crate::input::Time;
use crate::language::say;
use crate::scenario::alert::{self, AlertLevel, Gravity};

#[derive(Debug, thiserror::Error)]
#[error("{}", say!("refusal-broken-log", number = self.seq))]
pub struct BrokenLog {
    pub seq: u64,
}

impl State {
    pub(super) fn apply(&mut self, entry: &Entry) -> Result<(), BrokenLog> {
        self.note_outage(&entry.event);
        self.clock.apply(&entry.event, entry.at_s, entry.recorded_at);
        self.latest = entry.at_s;
        self.trail.note(entry);
        self.fold(entry).ok_or(BrokenLog { seq: entry.seq })
    }

    /// Nothing if the event names what is not there.
    fn fold(&mut self, entry: &Entry) -> Option<()> {
        let (event, at) = (&entry.event, entry.at_s);
        let scenario = Arc::clone(&self.scenario);
        match event {
            Event::InjectSent { inject, .. } => self.note_sent(scenario.inject(inject)?, at),
            Event::InjectNotNeeded { inject } => self.note_not_needed(scenario.inject(inject)?),
            Event::Responded { inject, organisation, text } => {
                let response = Response {
                    organisation: scenario.organisation(organisation)?,
                    at: entry.done_at(),
                    text: text.clone(),
                };
                self.note_response(scenario.inject(inject)?, response, at);
            }
            Event::TimeSkipped { to_s } => self.agenda.remove(Task::Announce { to: *to_s }),
            Event::AlertPrepared { alert, inject, original_identifier, xml, to } => {
                self.prepare(alert, inject.as_deref(), original_identifier, xml, at)?;
                for id in to {
                    self.hand(self.alerts.len() - 1, scenario.organisation(id)?, None, at);
                }
            }
            Event::Received { alert, organisation, .. } => {
                self.receive(self.alert(alert)?, scenario.organisation(organisation)?, at);
            }
            Event::Acknowledged { alert, organisation, .. } => {
                let (alert, organisation) =
                    (self.alert(alert)?, scenario.organisation(organisation)?);
                self.alerts[alert].handling[organisation].acknowledged = Some(at);
                self.agenda.remove(Task::Acknowledge { alert, organisation });
                self.agenda.remove(Task::Escalate { alert, organisation });
            }
            Event::Issued { alert, .. } => {
                let alert = self.alert(alert)?;
                self.alerts[alert].issued = Some(at);
            }
            Event::Acted { alert, organisation } => {
                self.handle(alert, organisation, |handling| handling.acted = Some(at))?;
            }
            Event::Passed { alert, organisation, to } => {
                for id in to {
                    let told = scenario.organisation(id)?;
                    let (alert, from) = self.handle(alert, organisation, |h| h.told.push(told))?;
                    self.hand(alert, told, Some(from), at);
                }
            }
            Event::Released { alert, organisation, channels } => {
                for id in channels {
                    let channel = scenario.channel(id)?;
                    let (alert, by) =
                        self.handle(alert, organisation, |h| h.released.push(channel))?;
                    self.release(alert, channel, by, at);
                }
            }
            Event::OnAir { alert, channel, payload, .. } => {
                let (alert, channel) = (self.alert(alert)?, scenario.channel(channel)?);
                let airing = &mut self.alerts[alert].airing[channel];
                airing.on_air = Some(at);
                airing.parts =
                    payload.as_ref().and_then(|payload| payload.sms_parts()).unwrap_or(1);
                self.agenda.remove(Task::GoOnAir { alert, channel });
            }
            Event::Lapsed { alert, target } => self.lapse(self.alert(alert)?, target)?,
            Event::Failed { target, sites } | Event::Restored { target, sites } => {
                self.switch(target, sites, matches!(event, Event::Failed { .. }), at)?;
            }
            Event::SeatTaken { organisation } | Event::SeatHandedBack { organisation } => {
                let held = matches!(event, Event::SeatTaken { .. });
                self.desks[scenario.organisation(organisation)?].held = held;
            }
            Event::EarlyActionCalled { organisation, action, alert, due_s } => {
                let (organisation, action) = self.early_action(organisation, action)?;
                self.call(organisation, action, self.alert(alert)?, at, *due_s);
            }
            Event::EarlyActionCalledOff { organisation, action } => {
                self.close_call(organisation, action)?.called_off = Some(at);
            }
            Event::EarlyActionDone { organisation, action } => {
                self.close_call(organisation, action)?.done = Some(entry.done_at());
            }
            Event::Escalated { alert, organisation, to } => {
                let [absent, deputy] = [organisation, to].map(|id| scenario.organisation(id));
                self.escalate(self.alert(alert)?, absent?, deputy?, at);
            }
            Event::EmergencyCalled { text } => self.emergency = Some(text.clone()),
            Event::EmergencyLifted => self.emergency = None,
            Event::InjectSkipped { inject } => self.retime(scenario.inject(inject)?, None),
            Event::InjectRetimed { inject, to_s } => {
                self.retime(scenario.inject(inject)?, Some(*to_s))
            }
            Event::InjectEdited { inject, wording } => {
                self.reword(scenario.inject(inject)?, wording)?
            }
            Event::InjectAdded { inject, repeats, wording } => {
                let index = self.add_inject(inject, repeats.as_deref())?;
                self.reword(index, wording)?;
            }
            Event::Submitted { submission, organisation, xml } => {
                self.note_submitted(submission, organisation, xml, entry)?;
            }
            Event::Approved { submission, .. } => self.note_verdict(submission, None, entry)?,
            Event::SentBack { submission, reason, .. } => {
                self.note_verdict(submission, Some(reason), entry)?
            }
            Event::CheckedIn { participant, place, step, alert } => {
                let step = alert.as_ref().and_then(|id| self.alert(id)).map(|alert| (alert, *step));
                return self.note_check_in(participant, *place, step, entry.done_at());
            }
            Event::Evaluated { evaluation } => self.evaluations.apply(evaluation, entry),
            Event::Presented { .. }
            | Event::DiscussionExtended { .. }
            | Event::Answered { .. }
            | Event::AnswersShown { .. }
            | Event::PresentingStopped => self.note_table_top(event, entry.recorded_at)?,
            Event::Started
            | Event::Held
            | Event::Resumed
            | Event::SpeedSet { .. }
            | Event::Jumped { .. }
            | Event::Ended
            | Event::Aborted
            | Event::Interrupted { .. }
            | Event::SitesOnAir { .. } => {}
            Event::MessageSent { .. }
            | Event::SituationReported { .. }
            | Event::Decided { .. }
            | Event::CallLogged { .. }
            | Event::StaffNoted { .. }
            | Event::CommsCheckAnswered { .. }
            | Event::Observed { .. }
            | Event::CommsCheckCalled
            | Event::Logged { .. } => return Some(()),
        }
        self.last_move = entry.seq;
        Some(())
    }

    fn prepare(
        &mut self,
        id: &str,
        inject: Option<&str>,
        original_identifier: &str,
        xml: &str,
        sent: Time,
    ) -> Option<()> {
        let alert = Alert::read(xml.as_bytes()).ok()?;
        let mut ends = Vec::new();
        if matches!(alert.msg_type, Some(MsgType::Update | MsgType::Cancel)) {
            for named in alert.references.iter().flat_map(|reference| copy::named(reference, self))
            {
                ends.extend(self.alerts[named].ends.iter().copied().chain([named]));
            }
            ends.sort_unstable();
            ends.dedup();
        }
        // It holds until the last of its blocks expires, and for ever if one never does.
        let expiries: Option<Vec<_>> =
            alert.infos.iter().map(|i| i.expires.as_ref()?.instant()).collect();
        let gravity = Gravity::of(&alert);
        let expires =
            expiries.and_then(|dates| dates.into_iter().max()).filter(|_| gravity.is_some());
        self.alerts.push(Played {
            id: id.to_owned(),
            original_identifier: original_identifier.to_owned(),
            area: Arc::new(Area::new(alert::ground(&alert, &self.scenario.boundaries))),
            gravity,
            level: AlertLevel::of(&alert),
            sent,
            expires: expires.map(|date| self.scenario.calendar.time(date)),
            ends,
            inject: inject.and_then(|id| self.scenario.inject(id)),
            luck: match inject {
                Some(inject) => self.luck().of("inject").of(inject),
                None => self.luck().of("alert").of(id),
            },
            issued: None,
            handling: vec![Handling::default(); self.desks.len()],
            airing: vec![Airing::default(); self.networks.len()],
            alert: Arc::new(alert),
        });
        Some(())
    }

    /// An organisation handles each alert once, however many tell it.
    fn hand(&mut self, alert: usize, organisation: usize, from: Option<usize>, at: Time) {
        let task = Task::Receive { alert, organisation };
        let handling = &mut self.alerts[alert].handling[organisation];
        if handling.received.is_none() && !handling.lapsed && self.agenda.due(task).is_none() {
            handling.from = from;
            self.agenda.add(task, at);
            if let Some(after) = self.scenario.organisations[organisation].escalate_after {
                self.agenda.add(Task::Escalate { alert, organisation }, at + after);
            }
        }
    }

    fn escalate(&mut self, alert: usize, absent: usize, deputy: usize, at: Time) {
        self.agenda.remove(Task::Escalate { alert, organisation: absent });
        self.alerts[alert].handling[absent].escalated = Some(at);
        self.hand(alert, deputy, Some(absent), at);
        let handling = &self.alerts[alert].handling[deputy];
        if handling.received.is_some()
            && !handling.lapsed
            && !self.steps_left(alert, deputy).is_empty()
        {
            self.agenda
                .add(Task::Act { alert, organisation: deputy }, at + self.delay(alert, deputy));
        }
    }

    fn receive(&mut self, alert: usize, organisation: usize, at: Time) {
        let (played, own) = (&mut self.alerts[alert], &self.scenario.organisations[organisation]);
        played.handling[organisation].received = Some(at);
        let acknowledges = at + played.luck.of(&own.id).of("acknowledge").time(&own.acknowledge);
        self.agenda.remove(Task::Receive { alert, organisation });
        self.agenda.add(Task::Acknowledge { alert, organisation }, acknowledges);
        self.agenda.add(Task::Act { alert, organisation }, at + self.delay(alert, organisation));
    }

    fn delay(&self, alert: usize, organisation: usize) -> Time {
        let own = &self.scenario.organisations[organisation];
        self.alerts[alert].luck.of(&own.id).of("delay").time(&own.delay)
    }

    /// Notes a step, and takes the alert off the organisation's list once no step is left.
    fn handle(
        &mut self,
        alert: &str,
        organisation: &str,
        step: impl FnOnce(&mut Handling),
    ) -> Option<(usize, usize)> {
        let (alert, organisation) = (self.alert(alert)?, self.scenario.organisation(organisation)?);
        step(&mut self.alerts[alert].handling[organisation]);
        self.agenda.remove(Task::Escalate { alert, organisation });
        if self.steps_left(alert, organisation).is_empty() {
            self.agenda.remove(Task::Act { alert, organisation });
        }
        Some((alert, organisation))
    }

    fn release(&mut self, alert: usize, channel: usize, by: usize, at: Time) {
        let (played, own) = (&mut self.alerts[alert], &self.scenario.channels[channel]);
        if played.airing[channel].released.is_none() {
            played.airing[channel] =
                Airing { released: Some(at), by: Some(by), ..Airing::default() };
            let on_air = at + played.luck.of(&own.id).of("delay").time(&own.delay);
            self.agenda.add(Task::GoOnAir { alert, channel }, on_air);
        }
    }

    fn lapse(&mut self, alert: usize, target: &str) -> Option<()> {
        if let Some(channel) = self.scenario.channel(target) {
            self.agenda.remove(Task::GoOnAir { alert, channel });
            return Some(());
        }
        let organisation = self.scenario.organisation(target)?;
        self.alerts[alert].handling[organisation].lapsed = true;
        self.agenda.remove(Task::Receive { alert, organisation });
        self.agenda.remove(Task::Act { alert, organisation });
        self.agenda.remove(Task::Escalate { alert, organisation });
        Some(())
    }

    fn switch(&mut self, target: &str, sites: &[String], down: bool, at: Time) -> Option<()> {
        if let Some(organisation) = self.scenario.organisation(target) {
            self.desks[organisation].uptime.set(down, at);
            return Some(());
        }
        let channel = self.scenario.channel(target)?;
        let network = &mut self.networks[channel];
        if sites.is_empty() {
            network.uptime.set(down, at);
        }
        let down = down || network.uptime.is_down();
        for (id, site) in self.scenario.channels[channel].site_ids().iter().zip(&mut network.sites)
        {
            if sites.is_empty() || sites.contains(id) {
                site.set(down, at);
            }
        }
        Some(())
    }

    pub(super) fn early_action(&self, organisation: &str, action: &str) -> Option<(usize, usize)> {
        let organisation = self.scenario.organisation(organisation)?;
        let actions = &self.scenario.organisations[organisation].early_actions;
        Some((organisation, actions.iter().position(|other| other.id == action)?))
    }

    fn call(&mut self, organisation: usize, action: usize, alert: usize, at: Time, due: Time) {
        let own = &self.scenario.organisations[organisation];
        let planned = &own.early_actions[action];
        let takes = self.luck().of(&own.id).of("early action").of(&planned.id).time(&planned.takes);
        let done = at + self.delay(alert, organisation) + takes;
        self.agenda.add(Task::EarlyAction { organisation, action }, done);
        self.desks[organisation].calls[action] =
            Call { called: Some(at), due: Some(due), called_off: None, done: None };
    }

    fn close_call(&mut self, organisation: &str, action: &str) -> Option<&mut Call> {
        let (organisation, action) = self.early_action(organisation, action)?;
        self.agenda.remove(Task::EarlyAction { organisation, action });
        Some(&mut self.desks[organisation].calls[action])
    }
}
