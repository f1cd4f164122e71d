//! Where in the log each step stands, so that a score can name the events behind it.

use std::collections::HashMap;

use super::{Entry, Event, Seat};
use crate::input::Time;

/// Each is of two things, by their ids. Where only one is named, the other is empty.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Step {
    /// An inject.
    Sent,
    /// An inject, and an organisation.
    Responded,
    /// An alert.
    Prepared,
    Issued,
    /// An alert, and an organisation.
    Told,
    Received,
    Acknowledged,
    Acted,
    /// Each time that it passed the alert on or released it.
    PassedOn,
    /// An alert, and a channel.
    Released,
    OnAir,
    /// An organisation, and an early action.
    Called,
    Done,
    /// An organisation or a channel.
    Failed,
}

#[derive(Clone, Debug)]
pub struct Mark {
    pub seq: u64,
    pub at: Time,
    /// Nobody for the simulation.
    pub by: Option<Seat>,
}

#[derive(Clone, Debug, Default)]
pub struct Trail(HashMap<(Step, String, String), Vec<Mark>>);

impl Trail {
    pub(super) fn note(&mut self, entry: &Entry) {
        let mut mark = |step: Step, first: &str, second: &str| {
            let marks = self.0.entry((step, first.to_owned(), second.to_owned())).or_default();
            marks.reserve_exact(1);
            marks.push(Mark { seq: entry.seq, at: entry.at_s, by: entry.by.clone() });
        };
        match &entry.event {
            Event::InjectSent { inject, .. } => mark(Step::Sent, inject, ""),
            Event::Responded { inject, organisation, .. } => {
                mark(Step::Responded, inject, organisation);
            }
            Event::AlertPrepared { alert, .. } => mark(Step::Prepared, alert, ""),
            Event::Issued { alert, .. } => mark(Step::Issued, alert, ""),
            Event::Received { alert, organisation, .. } => {
                mark(Step::Received, alert, organisation);
            }
            Event::Acknowledged { alert, organisation, .. } => {
                mark(Step::Acknowledged, alert, organisation);
            }
            Event::Acted { alert, organisation, .. } => mark(Step::Acted, alert, organisation),
            Event::Passed { alert, organisation, to, .. } => {
                mark(Step::PassedOn, alert, organisation);
                to.iter().for_each(|told| mark(Step::Told, alert, told));
            }
            Event::Released { alert, organisation, channels, .. } => {
                mark(Step::PassedOn, alert, organisation);
                channels.iter().for_each(|channel| mark(Step::Released, alert, channel));
            }
            Event::OnAir { alert, channel, .. } => mark(Step::OnAir, alert, channel),
            Event::EarlyActionCalled { organisation, action, .. } => {
                mark(Step::Called, organisation, action);
            }
            Event::EarlyActionDone { organisation, action, .. } => {
                mark(Step::Done, organisation, action);
            }
            Event::Failed { target, .. } => mark(Step::Failed, target, ""),
            _ => {}
        }
    }

    /// In the log's order.
    pub fn all(&self, step: Step, first: &str, second: &str) -> &[Mark] {
        self.0.get(&(step, first.to_owned(), second.to_owned())).map_or(&[], Vec::as_slice)
    }

    pub fn first(&self, step: Step, first: &str, second: &str) -> Option<&Mark> {
        self.all(step, first, second).first()
    }

    /// The `seq` of each of these steps' events, in order.
    pub fn events<'a>(
        &self,
        steps: impl IntoIterator<Item = (Step, &'a str, &'a str)>,
    ) -> Vec<u64> {
        let marks =
            steps.into_iter().flat_map(|(step, first, second)| self.all(step, first, second));
        in_order(marks.map(|mark| mark.seq))
    }
}

/// Sorted, and each once.
pub fn in_order(events: impl IntoIterator<Item = u64>) -> Vec<u64> {
    let mut events: Vec<u64> = events.into_iter().collect();
    events.sort_unstable();
    events.dedup();
    events
}
