//! The passing of time: injects fire, and every empty seat plays by its stated delays.

use std::sync::Arc;

use super::agenda::Task;
use super::{BrokenLog, Event, Exercise, State, Wall};
use crate::input::Time;
use crate::scenario::Effect;

impl Exercise {
    /// Plays all that has fallen due by `wall`, each thing at its own scenario time.
    pub fn advance(&mut self, wall: Wall) -> Result<(), BrokenLog> {
        self.wall = wall;
        self.by = None;
        if !self.state.clock.phase.is_in_play() {
            return Ok(());
        }
        let now = self.now();
        loop {
            let inject = self.state.next_inject().filter(|(at, _)| *at <= now);
            let task = self.state.next_task().filter(|(at, _)| *at <= now);
            match (inject, task) {
                // Injects go first, so that what fails at a moment does nothing at that moment.
                (Some((at, inject)), task) if task.is_none_or(|(later, _)| at <= later) => {
                    self.send(inject, at)?;
                }
                (_, Some((at, task))) => self.carry_out(task, at)?,
                _ => break,
            }
        }
        if now >= self.state.scenario.duration {
            self.record(now, Event::Ended)?;
        }
        Ok(())
    }

    fn send(&mut self, index: usize, at: Time) -> Result<(), BrokenLog> {
        let scenario = Arc::clone(&self.state.scenario);
        let inject = &scenario.injects[index];
        let sent = Event::InjectSent {
            inject: inject.id.clone(),
            title: inject.title.clone(),
            text: inject.text.clone(),
            from: inject.from.clone(),
            to: self.organisation_ids(&inject.to),
        };
        self.record(at, sent)?;
        for Effect { fails, target, sites } in inject.effects.iter().cloned() {
            self.record(
                at,
                if fails {
                    Event::Failed { target, sites }
                } else {
                    Event::Restored { target, sites }
                },
            )?;
        }
        if let Some(handed) = &inject.alert {
            self.prepare(&handed.alert, Some(&inject.id), &inject.to, at)?;
        }
        Ok(())
    }

    fn carry_out(&mut self, task: Task, at: Time) -> Result<(), BrokenLog> {
        let scenario = Arc::clone(&self.state.scenario);
        if let Some((alert, target)) = self.state.lapses(task, at) {
            return self.record(at, Event::Lapsed { alert, target });
        }
        match task {
            Task::Receive { alert, organisation } => self.receive(alert, organisation, at),
            Task::Acknowledge { alert, organisation } => self.acknowledge(alert, organisation, at),
            Task::Act { alert, organisation } => {
                let own = &scenario.organisations[organisation];
                self.act(alert, organisation, &own.tells, &own.releases, at)
            }
            Task::EarlyAction { organisation, action } => self.complete(organisation, action, at),
            Task::GoOnAir { alert, channel } => {
                let alert = self.state.alerts[alert].id.clone();
                self.record(
                    at,
                    Event::OnAir { alert, channel: scenario.channels[channel].id.clone() },
                )
            }
        }
    }
}

impl State {
    fn next_inject(&self) -> Option<(Time, usize)> {
        let index = self.sent.iter().position(Option::is_none)?;
        Some((self.scenario.injects[index].at.max(self.latest), index))
    }

    /// A task that had to wait is done at the event that freed it.
    fn next_task(&self) -> Option<(Time, Task)> {
        let (due, task) = self.agenda.tasks().find(|(_, task)| !self.must_wait(*task))?;
        Some((due.max(self.latest), task))
    }

    fn must_wait(&self, task: Task) -> bool {
        match task {
            Task::Receive { organisation, .. } => self.desks[organisation].uptime.is_down(),
            Task::Acknowledge { organisation, .. }
            | Task::Act { organisation, .. }
            | Task::EarlyAction { organisation, .. } => {
                self.desks[organisation].uptime.is_down() || self.desks[organisation].held
            }
            Task::GoOnAir { channel, .. } => self.networks[channel].uptime.is_down(),
        }
    }

    /// The alert and the target, if the task is for an alert that is over. An organisation
    /// handles every alert, unless it was kept from it until it had the alert's end in hand.
    fn lapses(&self, task: Task, at: Time) -> Option<(String, String)> {
        let is_due = |task: Task| self.agenda.due(task).is_some_and(|due| due <= at);
        let (alert, target, over) = match task {
            Task::Receive { alert, organisation } | Task::Act { alert, organisation } => {
                let waited = self.agenda.due(task).is_some_and(|due| due < at);
                let ended = self.enders(alert).any(|(alert, later)| {
                    later.handling[organisation].received.is_some()
                        || is_due(Task::Receive { alert, organisation })
                });
                let over = waited && (ended || self.alerts[alert].has_expired(at));
                (alert, &self.scenario.organisations[organisation].id, over)
            }
            Task::GoOnAir { alert, channel } => {
                let stopped = self.stops(alert, channel).is_some_and(|stop| stop <= at);
                let ending =
                    self.enders(alert).any(|(alert, _)| is_due(Task::GoOnAir { alert, channel }));
                (alert, &self.scenario.channels[channel].id, stopped || ending)
            }
            Task::Acknowledge { .. } | Task::EarlyAction { .. } => return None,
        };
        over.then(|| (self.alerts[alert].id.clone(), target.clone()))
    }
}
