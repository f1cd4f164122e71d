//! An exercise played again, with changes or only up to some moment.
//!
//! What the simulation did is played anew. What people did is done again: a step with an alert or
//! an inject as long after its arrival as it really was, and all else at its own time.

use std::collections::{HashMap, VecDeque};
use std::sync::Arc;

use super::agenda::Task;
use super::{BrokenLog, Entry, Event, Exercise, Phase, Played, Situation, State, Wall};
use crate::cap::Alert;
use crate::input::{Finding, Findings, Origin, Time};
use crate::language::say;
use crate::scenario::{Scenario, Set, alert};

impl Exercise {
    /// As it stood once all that happened at `moment` had happened.
    pub fn at(&self, moment: Time) -> Result<Situation, BrokenLog> {
        let now = moment.clamp(Time::ZERO, self.now());
        let mut state = State::new(Arc::clone(&self.planned), self.state.seed);
        let mut past = self.log.iter().take_while(|entry| entry.at_s <= now);
        past.try_for_each(|entry| state.apply(entry))?;
        Ok(Situation { state, now })
    }

    /// As it would stand with these changes, on the same people with the same luck. An
    /// organisation whose `delay` is set is simulated, though a person played it.
    pub fn what_if(&self, sets: &[Set]) -> Result<Situation, Vec<Finding>> {
        let scenario = self.planned.with(sets)?;
        Rerun::new(self, scenario, sets).play().map_err(|broken| {
            let mut findings = Findings::default();
            findings.error(&Origin::file("--set"), broken.to_string(), say!("refusal-change-less"));
            findings.into_sorted()
        })
    }
}

struct Rerun<'a> {
    real: &'a Exercise,
    again: Exercise,
    /// What people did at a time of their own, in order.
    timed: VecDeque<(Time, &'a Entry)>,
    /// What they did so long after something reached them.
    prompted: Vec<(Prompt<'a>, Time, &'a Entry)>,
    /// The places of the alerts that players wrote: in the real exercise, and in this one.
    written: HashMap<usize, usize>,
}

#[derive(Clone, Copy)]
enum Prompt<'a> {
    /// By its place in the real exercise, and the organisation that it reached.
    Alert(usize, &'a str),
    Inject(&'a str),
}

impl<'a> Rerun<'a> {
    fn new(real: &'a Exercise, scenario: Scenario, sets: &[Set]) -> Self {
        let is_simulated = |id: &str| {
            let delay = format!("organisation.{id}.delay");
            sets.iter().any(|set| set.changes(&delay))
        };
        let (mut timed, mut prompted, mut effects_left) = (Vec::new(), Vec::new(), 0);
        for entry in real.log.iter().filter(|entry| entry.by.is_some()) {
            if let Some((prompt, since, organisation)) = prompt(&real.state, &entry.event) {
                let is_own = matches!(prompt, Prompt::Alert(alert, _)
                    if real.state.author(alert) == real.planned.organisation(organisation));
                if is_own || !is_simulated(organisation) {
                    prompted.push((prompt, entry.at_s - since, entry));
                }
                continue;
            }
            match &entry.event {
                Event::InjectSent { inject, .. } => {
                    let (all, sent) =
                        (&real.state.scenario.injects, real.state.scenario.inject(inject));
                    effects_left = sent.map_or(0, |sent| all[sent].effects.len());
                    timed.push((entry.at_s, entry));
                }
                // Sending the inject again brings its effects, as they now are.
                Event::Failed { .. } | Event::Restored { .. } if effects_left > 0 => {
                    effects_left -= 1
                }
                Event::Failed { target, .. } if scenario.supposed.never_fails.contains(target) => {}
                Event::SeatTaken { organisation } if is_simulated(organisation) => {}
                Event::AlertPrepared { inject: None, .. } => {
                    timed.push(((entry.at_s - scenario.supposed.sooner).max(Time::ZERO), entry));
                }
                event if follows_by_itself(event) => {}
                _ => timed.push((entry.at_s, entry)),
            }
        }
        timed.sort_by_key(|(at, _)| *at);
        let again = Exercise::new(&real.id, Arc::new(scenario), real.state.seed);
        Self { real, again, timed: timed.into(), prompted, written: HashMap::new() }
    }

    fn play(mut self) -> Result<Situation, BrokenLog> {
        let (stopped, duration) = (self.real.now(), self.again.planned.duration);
        let end =
            if stopped == self.real.planned.duration { duration } else { stopped.min(duration) };
        loop {
            self.again.advance(Wall::UNIX_EPOCH)?;
            let (now, phase) = (self.again.now(), self.again.state.clock.phase);
            let (deed, routine) = (self.next_deed(now), self.next_routine());
            match (deed, routine) {
                _ if phase.is_over() => break,
                (Some((at, _, prompted)), _) if at <= now => self.repeat(prompted, now)?,
                (_, Some((at, alert, own))) if at <= now => {
                    let steps = self.again.state.steps(alert, own);
                    self.again.act(alert, own, &steps.tells, &steps.releases, now)?;
                }
                _ if now >= end || !phase.is_in_play() => break,
                _ => {
                    // Any of the simulation's tasks may bring a person something to do.
                    let state = &self.again.state;
                    let is_played =
                        !self.prompted.is_empty() || state.desks.iter().any(|desk| desk.held);
                    let task = state.next_task().filter(|_| is_played).map(|(at, _)| at);
                    let stops = [deed.map(|next| next.0), routine.map(|next| next.0), task];
                    let to_s = stops.into_iter().flatten().fold(end, Time::min);
                    self.again.record(now, Event::Jumped { to_s })?;
                }
            }
        }
        match (self.real.state.clock.phase, self.again.state.clock.phase.is_over()) {
            (Phase::Ended, false) => self.again.record(end, Event::Ended)?,
            (Phase::Aborted, false) => self.again.record(end, Event::Aborted)?,
            _ => {}
        }
        Ok(Situation { now: self.again.now(), state: self.again.state })
    }

    /// Its time, its number in the real log, and its place among the prompted if it is one.
    fn next_deed(&self, now: Time) -> Option<(Time, u64, Option<usize>)> {
        let state = &self.again.state;
        let since = |prompt: Prompt<'_>| match prompt {
            Prompt::Inject(id) => state.injects[state.scenario.inject(id)?].sent,
            Prompt::Alert(alert, id) => {
                let own = state.scenario.organisation(id)?;
                let received = state.alerts[self.counterpart(alert)?].handling[own].received;
                received.filter(|_| !state.desks[own].uptime.is_down())
            }
        };
        let prompted =
            self.prompted.iter().enumerate().filter_map(|(place, (prompt, lag, entry))| {
                Some(((since(*prompt)? + *lag).max(now), entry.seq, Some(place)))
            });
        prompted.chain(self.timed.front().map(|(at, entry)| (*at, entry.seq, None))).min()
    }

    /// A held seat has no real time for an alert that it never had, so it takes its planned one.
    fn next_routine(&self) -> Option<(Time, usize, usize)> {
        let (state, real) = (&self.again.state, &self.real.state);
        let held =
            state.desks.iter().enumerate().filter(|(_, desk)| desk.held && !desk.uptime.is_down());
        let pairs =
            held.flat_map(|(own, _)| (0..state.alerts.len()).map(move |alert| (alert, own)));
        let really_had = |alert: usize, own: usize| {
            let was = (0..real.alerts.len()).find(|was| self.counterpart(*was) == Some(alert));
            let desk = real.scenario.organisation(&state.scenario.organisations[own].id);
            was.zip(desk)
                .is_some_and(|(was, desk)| real.alerts[was].handling[desk].received.is_some())
        };
        let due = pairs.filter_map(|(alert, own)| {
            let due = state.agenda.due(Task::Act { alert, organisation: own })?;
            let is_new =
                state.alerts[alert].handling[own].acted.is_none() && !really_had(alert, own);
            is_new.then_some((due, alert, own))
        });
        due.min()
    }

    /// Of one of the real exercise's alerts.
    fn counterpart(&self, alert: usize) -> Option<usize> {
        let (state, real) = (&self.again.state, &self.real.state);
        let Some(inject) = real.alerts[alert].inject else {
            return self.written.get(&alert).copied();
        };
        let inject = state.scenario.inject(&real.scenario.injects[inject].cue.id)?;
        state.alerts.iter().position(|played| played.inject == Some(inject))
    }

    fn repeat(&mut self, prompted: Option<usize>, now: Time) -> Result<(), BrokenLog> {
        let (prompt, entry) = match prompted.map(|place| self.prompted.remove(place)) {
            Some((prompt, _, entry)) => (Some(prompt), Some(entry)),
            None => (None, self.timed.pop_front().map(|(_, entry)| entry)),
        };
        let Some(entry) = entry else { return Ok(()) };
        self.again.by.clone_from(&entry.by);
        let done = match prompt {
            Some(Prompt::Alert(alert, organisation)) => {
                self.handle(alert, organisation, &entry.event, now)
            }
            _ => self.happen(&entry.event, now),
        };
        done.unwrap_or(Ok(()))
    }

    /// Takes a step with an alert. What the plan has gained is done with the first step, and what
    /// it has lost is left out.
    fn handle(
        &mut self,
        alert: usize,
        id: &str,
        step: &Event,
        now: Time,
    ) -> Option<Result<(), BrokenLog>> {
        let (before, plan) = (&self.real.planned, Arc::clone(&self.again.planned));
        let (alert, own) = (self.counterpart(alert)?, plan.organisation(id)?);
        let (was, is) = (&before.organisations[before.organisation(id)?], &plan.organisations[own]);
        let told = |other: &usize| plan.organisation(&before.organisations[*other].id);
        let released = |channel: &usize| plan.channel(&before.channels[*channel].id);
        let old_tells: Vec<usize> = was.tells.iter().filter_map(told).collect();
        let old_releases: Vec<usize> = was.releases.iter().filter_map(released).collect();
        let less = |these: &[usize], those: &[usize]| -> Vec<usize> {
            these.iter().copied().filter(|one| !those.contains(one)).collect()
        };
        let (tells, releases) = match step {
            Event::Acknowledged { .. } => return Some(self.again.acknowledge(alert, own, now)),
            Event::Passed { to, .. } => {
                let to: Vec<usize> = to.iter().filter_map(|id| plan.organisation(id)).collect();
                (less(&to, &less(&old_tells, &is.tells)), Vec::new())
            }
            Event::Released { channels, .. } => {
                let on: Vec<usize> = channels.iter().filter_map(|id| plan.channel(id)).collect();
                (Vec::new(), less(&on, &less(&old_releases, &is.releases)))
            }
            _ => (less(&is.tells, &old_tells), less(&is.releases, &old_releases)),
        };
        Some(self.again.act(alert, own, &tells, &releases, now))
    }

    /// Nothing if it no longer has a place, as an edit to an inject that the what-if skips.
    fn happen(&mut self, event: &Event, now: Time) -> Option<Result<(), BrokenLog>> {
        let again = &mut self.again;
        Some(match event.clone() {
            // Held, the clock moves only when it is jumped.
            Event::Started => {
                again.record(now, Event::Started).and_then(|()| again.record(now, Event::Held))
            }
            Event::InjectSent { inject, .. } => {
                again.send(again.state.scenario.inject(&inject)?, now)
            }
            Event::Restored { target, sites } => Ok(again.restore(target, sites, now).ok()?),
            Event::Responded { inject, organisation, text } => {
                let plan = &again.state.scenario;
                again.respond(plan.inject(&inject)?, plan.organisation(&organisation)?, text, now)
            }
            Event::AlertPrepared { alert, inject, original_identifier, xml, to } => {
                let place = again.state.alerts.len();
                let (xml, id) = (widened(xml, &again.planned)?, (place + 1).to_string());
                let prepared =
                    Event::AlertPrepared { alert: id, inject, original_identifier, xml, to };
                self.written.insert(self.real.state.alert(&alert)?, place);
                again.record(now, prepared)
            }
            other => Ok(again.record(now, other).ok()?),
        })
    }
}

impl State {
    /// The organisation whose player wrote an alert. Nobody wrote one that an inject brought.
    pub fn author(&self, alert: usize) -> Option<usize> {
        let Played { inject, handling, .. } = &self.alerts[alert];
        let is_first = |own: &super::Handling| own.received.is_some() && own.from.is_none();
        handling.iter().position(is_first).filter(|_| inject.is_none())
    }
}

/// What a step answered, when that arrived, and whose step it was.
fn prompt<'a>(real: &State, event: &'a Event) -> Option<(Prompt<'a>, Time, &'a str)> {
    match event {
        Event::Acknowledged { alert, organisation, .. }
        | Event::Acted { alert, organisation }
        | Event::Passed { alert, organisation, .. }
        | Event::Released { alert, organisation, .. } => {
            let (alert, own) = (real.alert(alert)?, real.scenario.organisation(organisation)?);
            let received = real.alerts[alert].handling[own].received?;
            Some((Prompt::Alert(alert, organisation), received, organisation))
        }
        Event::Responded { inject, organisation, .. } => {
            let sent = real.injects[real.scenario.inject(inject)?].sent?;
            Some((Prompt::Inject(inject), sent, organisation))
        }
        _ => None,
    }
}

/// The clock's own events, and those that a person's command only set off.
fn follows_by_itself(event: &Event) -> bool {
    matches!(
        event,
        Event::Held
            | Event::Resumed
            | Event::SpeedSet { .. }
            | Event::Jumped { .. }
            | Event::Ended
            | Event::Aborted
            | Event::AlertPrepared { .. }
            | Event::Received { .. }
            | Event::Issued { .. }
            | Event::SitesOnAir { .. }
            | Event::EarlyActionCalled { .. }
            | Event::EarlyActionCalledOff { .. }
    )
}

fn widened(xml: String, scenario: &Scenario) -> Option<String> {
    if scenario.supposed.widen_m == 0.0 {
        return Some(xml);
    }
    let mut wider = Alert::read(xml.as_bytes()).ok()?;
    alert::widen(&mut wider, scenario.supposed.widen_m, &scenario.boundaries);
    Some(wider.to_xml())
}
