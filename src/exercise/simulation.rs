//! The passing of time: injects fire, and every empty seat plays by its stated delays.

use super::agenda::{Queue, Task};
use super::{BrokenLog, Event, Exercise, State, Wall};
use crate::input::Time;

impl Exercise {
    /// Plays all that has fallen due by `wall`, each thing at its own scenario time.
    pub fn advance(&mut self, wall: Wall) -> Result<(), BrokenLog> {
        self.wall = wall;
        (self.by, self.made_at) = (None, None);
        if !self.state.clock.phase.is_in_play() {
            return Ok(());
        }
        let now = self.now();
        while let Some((at, task)) = self.state.next_task().filter(|(at, _)| *at <= now) {
            self.carry_out(task, at)?;
        }
        if now >= self.state.scenario.duration {
            self.record(now, Event::Ended)?;
        }
        Ok(())
    }

    fn carry_out(&mut self, task: Task, at: Time) -> Result<(), BrokenLog> {
        if let Some((alert, target)) = self.state.lapses(task, at) {
            return self.record(at, Event::Lapsed { alert, target });
        }
        match task {
            Task::Receive { alert, organisation } => self.receive(alert, organisation, at),
            Task::Acknowledge { alert, organisation } => self.acknowledge(alert, organisation, at),
            Task::Act { alert, organisation } => {
                let own = self.state.steps(alert, organisation);
                self.act(alert, organisation, &own.tells, &own.releases, at)
            }
            Task::EarlyAction { organisation, action } => self.complete(organisation, action, at),
            Task::Escalate { alert, organisation } => self.escalate(alert, organisation, at),
            Task::GoOnAir { alert, channel } => self.go_on_air(alert, channel, at),
            Task::Send { inject } => self.send(inject, at),
            Task::Check { inject } => self.send_if_needed(inject, at),
            Task::Respond { inject, organisation } => {
                self.respond(inject, organisation, String::new(), at)
            }
            Task::Announce { to } => self.record(at, Event::TimeSkipped { to_s: to }),
        }
    }
}

impl State {
    /// A task that had to wait is done at the event that freed it.
    pub(super) fn next_task(&self) -> Option<(Time, Task)> {
        self.agenda.next(self.latest, |queue| match queue {
            Queue::Script | Queue::Checks => true,
            Queue::Inbox(organisation) => !self.desks[organisation].uptime.is_down(),
            Queue::Desk(organisation) => {
                !self.desks[organisation].uptime.is_down() && !self.desks[organisation].held
            }
            Queue::Channel(channel) => !self.networks[channel].uptime.is_down(),
        })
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
            _ => return None,
        };
        over.then(|| (self.alerts[alert].id.clone(), target.clone()))
    }
}
