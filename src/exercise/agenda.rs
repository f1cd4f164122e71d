//! What the simulation is about to do.

use std::collections::{BTreeMap, BTreeSet};

use crate::input::Time;

/// Tasks that fall due together are done in this order. Numbers are positions in the scenario's
/// and the state's lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Task {
    Receive { alert: usize, organisation: usize },
    Acknowledge { alert: usize, organisation: usize },
    Act { alert: usize, organisation: usize },
    EarlyAction { organisation: usize, action: usize },
    GoOnAir { alert: usize, channel: usize },
}

#[derive(Clone, Debug, Default)]
pub struct Agenda {
    in_order: BTreeSet<(Time, Task)>,
    due: BTreeMap<Task, Time>,
}

impl Agenda {
    /// A task that is already there keeps its time.
    pub fn add(&mut self, task: Task, due: Time) {
        self.in_order.insert((*self.due.entry(task).or_insert(due), task));
    }

    pub fn remove(&mut self, task: Task) {
        if let Some(due) = self.due.remove(&task) {
            self.in_order.remove(&(due, task));
        }
    }

    pub fn due(&self, task: Task) -> Option<Time> {
        self.due.get(&task).copied()
    }

    pub fn tasks(&self) -> impl Iterator<Item = (Time, Task)> {
        self.in_order.iter().copied()
    }
}
