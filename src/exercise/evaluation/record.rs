//! What the evaluations in the log add up to.

use std::collections::BTreeMap;

use super::{Action, Answers, Evaluation, Finding, Note, Overrule};
use crate::exercise::{Entry, Seat};
use crate::scenario::Scenario;

#[derive(Clone, Debug, Default)]
pub struct Evaluations {
    /// From then on players and the wall may see the debrief.
    pub is_open: bool,
    pub answers: Vec<Written<Answers>>,
    pub notes: Vec<Written<Note>>,
    pub polls: Vec<Poll>,
    /// Every one, oldest first.
    pub overrules: Vec<Written<Overrule>>,
    pub findings: Vec<Written<Finding>>,
    pub actions: Vec<Written<Action>>,
    pub conclusion: String,
}

/// The latest version of something that a person wrote.
#[derive(Clone, Debug)]
pub struct Written<T> {
    /// The entry of its first version.
    pub first: u64,
    /// The entry of this version.
    pub seq: u64,
    pub by: Option<Seat>,
    pub value: T,
}

#[derive(Clone, Debug)]
pub struct Poll {
    pub seq: u64,
    pub question: String,
    pub choices: Vec<String>,
    pub is_open: bool,
    /// By respondent.
    pub votes: BTreeMap<String, String>,
}

impl<T> Written<T> {
    pub fn author(&self, scenario: &Scenario) -> String {
        self.by.as_ref().map(|seat| seat.name(scenario)).unwrap_or_default()
    }
}

impl Evaluations {
    pub(in crate::exercise) fn apply(&mut self, evaluation: &Evaluation, entry: &Entry) {
        match evaluation.clone() {
            Evaluation::DebriefOpened => self.is_open = true,
            Evaluation::Answered(answers) => {
                let earlier = self.answers.iter().find(|other| {
                    (&other.value.form, &other.value.respondent, &other.by)
                        == (&answers.form, &answers.respondent, &entry.by)
                });
                let revises = earlier.map(|earlier| earlier.seq);
                keep(&mut self.answers, answers, revises, entry);
            }
            Evaluation::Noted(note) => keep(&mut self.notes, note, None, entry),
            Evaluation::PollAsked { question, choices } => {
                let (seq, votes) = (entry.seq, BTreeMap::new());
                self.polls.push(Poll { seq, question, choices, is_open: true, votes });
            }
            Evaluation::Voted { poll, respondent, choice } => {
                if let Some(poll) = self.polls.iter_mut().find(|own| own.seq == poll) {
                    poll.votes.insert(respondent, choice);
                }
            }
            Evaluation::PollClosed { poll } => {
                self.polls.iter_mut().for_each(|own| own.is_open &= own.seq != poll);
            }
            Evaluation::Overruled(overrule) => keep(&mut self.overrules, overrule, None, entry),
            Evaluation::FindingWritten(finding @ Finding { revises, .. }) => {
                keep(&mut self.findings, finding, revises, entry);
            }
            Evaluation::ActionPlanned(action @ Action { revises, .. }) => {
                keep(&mut self.actions, action, revises, entry);
            }
            Evaluation::Concluded { text } => self.conclusion = text.trim().to_owned(),
            Evaluation::Withdrawn { entry } => {
                self.notes.retain(|note| note.seq != entry);
                self.findings.retain(|finding| finding.seq != entry);
            }
        }
    }

    /// An objective's, oldest first.
    pub fn overrules_of(&self, objective: &str) -> Vec<&Written<Overrule>> {
        self.overrules.iter().filter(|own| own.value.objective == objective).collect()
    }
}

/// In the place of the version that it revises, or else last.
fn keep<T>(all: &mut Vec<Written<T>>, value: T, revises: Option<u64>, entry: &Entry) {
    let (seq, by) = (entry.seq, entry.by.clone());
    match all.iter_mut().find(|earlier| Some(earlier.seq) == revises) {
        Some(earlier) => *earlier = Written { first: earlier.first, seq, by, value },
        None => all.push(Written { first: seq, seq, by, value }),
    }
}
