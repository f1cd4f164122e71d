//! What the simulation is about to do.

use std::collections::{BTreeMap, BTreeSet};

use crate::input::Time;

/// Tasks that fall due together are done in this order. Numbers are positions in the scenario's
/// and the state's lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Task {
    Send {
        inject: usize,
    },
    /// Of a jump that the inject list plans.
    Announce {
        to: Time,
    },
    Receive {
        alert: usize,
        organisation: usize,
    },
    Acknowledge {
        alert: usize,
        organisation: usize,
    },
    Act {
        alert: usize,
        organisation: usize,
    },
    Respond {
        inject: usize,
        organisation: usize,
    },
    EarlyAction {
        organisation: usize,
        action: usize,
    },
    GoOnAir {
        alert: usize,
        channel: usize,
    },
    Escalate {
        alert: usize,
        organisation: usize,
    },
    /// Sends an inject if what it waits on is not done.
    Check {
        inject: usize,
    },
}

/// Tasks that are held up together, so that a long backlog is passed over in one step.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Queue {
    Script,
    Inbox(usize),
    Desk(usize),
    Channel(usize),
    Checks,
}

#[derive(Clone, Debug, Default)]
pub struct Agenda {
    queues: BTreeMap<Queue, BTreeSet<(Time, Task)>>,
    due: BTreeMap<Task, Time>,
}

impl Task {
    fn queue(self) -> Queue {
        match self {
            Self::Send { .. } | Self::Announce { .. } => Queue::Script,
            Self::Receive { organisation, .. } => Queue::Inbox(organisation),
            Self::Acknowledge { organisation, .. }
            | Self::Act { organisation, .. }
            | Self::Respond { organisation, .. }
            | Self::EarlyAction { organisation, .. } => Queue::Desk(organisation),
            Self::GoOnAir { channel, .. } => Queue::Channel(channel),
            Self::Escalate { .. } | Self::Check { .. } => Queue::Checks,
        }
    }
}

impl Agenda {
    /// A task that is already there keeps its time.
    pub fn add(&mut self, task: Task, due: Time) {
        self.queues
            .entry(task.queue())
            .or_default()
            .insert((*self.due.entry(task).or_insert(due), task));
    }

    pub fn remove(&mut self, task: Task) {
        if let Some((due, queue)) = self.due.remove(&task).zip(self.queues.get_mut(&task.queue())) {
            queue.remove(&(due, task));
        }
    }

    pub fn due(&self, task: Task) -> Option<Time> {
        self.due.get(&task).copied()
    }

    pub fn tasks(&self) -> impl Iterator<Item = Task> {
        self.due.keys().copied()
    }

    /// The next task of the queues that are free, and its time, which is not before `now`.
    ///
    /// At one moment injects go first, so that what fails then does nothing then, and checks go
    /// last, so that what is done then is done in time.
    pub fn next(&self, now: Time, is_free: impl Fn(Queue) -> bool) -> Option<(Time, Task)> {
        let heads = self
            .queues
            .iter()
            .filter_map(|(queue, tasks)| Some((*queue, *tasks.first()?)))
            .filter(|(queue, _)| is_free(*queue));
        let order = |(queue, (due, task)): (Queue, (Time, Task))| {
            (due.max(now), queue != Queue::Script, queue == Queue::Checks, due, task)
        };
        heads.map(order).min().map(|(at, .., task)| (at, task))
    }
}
