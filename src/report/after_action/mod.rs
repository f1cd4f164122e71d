//! The after-action report and the brief. The Debrief screen shows the same chapters.

mod appendices;
mod causes;
mod comparison;
mod feedback;
mod files;
mod objectives;
mod people;
mod plan;
mod recommendations;
mod result;
mod summary;
mod timeliness;

use std::collections::BTreeSet;

pub use comparison::{compared, supposed};
pub use feedback::{form_tallies, poll_tally};
pub use files::{File, page};
pub use plan::Planned;

use super::document::{Block, Document, Part, Unwritable};
use super::{Scored, count};
use crate::exercise::evaluation::Evaluations;
use crate::exercise::{Entry, Exercise, Phase, State};
use crate::input::Time;
use crate::scenario::Scenario;
use crate::score::Improvements;

/// All that is known of an exercise. Its evaluations go on growing after it has been scored.
#[derive(Clone, Copy)]
pub struct AfterAction<'a> {
    pub scored: &'a Scored,
    /// Nothing while the exercise is in play.
    pub improvements: Option<&'a Improvements>,
    pub log: &'a [Entry],
    pub evaluations: &'a Evaluations,
}

impl<'a> AfterAction<'a> {
    pub fn new(
        exercise: &'a Exercise,
        scored: &'a Scored,
        improvements: Option<&'a Improvements>,
    ) -> Self {
        Self {
            scored,
            improvements,
            log: exercise.log(),
            evaluations: &exercise.state().evaluations,
        }
    }

    pub fn report(&self) -> Result<Document, Unwritable> {
        let joined = |one: Vec<Block>, other: Vec<Block>| one.into_iter().chain(other).collect();
        let mut parts = vec![
            Part::chapter("summary", "Summary", self.summary()),
            Part::chapter(
                "recommendations",
                "Recommendations",
                joined(self.recommendations(), self.fixes()),
            ),
            Part::chapter("exercise", "The exercise", self.background()),
            Part::chapter("findings", "Findings by objective", self.findings()),
            Part::chapter("result", "Who was warned, and when", self.result()?),
            Part::chapter(
                "minutes",
                "Where the minutes went",
                joined(self.minutes()?, self.timeliness()),
            ),
            Part::chapter(
                "left-out",
                "Who was left out, and why",
                joined(self.why_lost(), self.left_out()),
            ),
            Part::chapter("records", "What people recorded", self.records()),
            Part::chapter("feedback", "What participants said", self.feedback()),
            Part::chapter("plan", "Improvement plan", self.plan_blocks()),
            Part::appendix("injects", "Injects as played", self.injects()),
            Part::appendix("messages", "Messages as sent", self.messages()),
            Part::appendix(
                "chains",
                "The other alerts' way through the chain",
                self.other_chains()?,
            ),
            Part::appendix("assumptions", "What the figures rest on", self.assumptions()),
        ];
        let mut cited = BTreeSet::new();
        for part in &mut parts {
            cited.extend(self.resolve(&mut part.blocks));
        }
        parts.push(Part::appendix("log", "The log", self.printed_log(&cited)));
        Ok(self.document("After-action report", parts))
    }

    fn document(&self, kind: &'static str, mut parts: Vec<Part>) -> Document {
        let (scenario, score) = (self.scenario(), &self.scored.score);
        parts.retain(|part| !part.blocks.is_empty());
        let mut blocks = parts.iter().flat_map(|part| &part.blocks);
        let has_maps = blocks.any(|block| matches!(block, Block::Charts(own) if own[0].is_map()));
        let coasts = match has_maps && scenario.land.is_none() {
            true => " Coastlines and borders, which are approximate, are Natural Earth's.",
            false => "",
        };
        let [start, end] = [Time::ZERO, score.at_s].map(|time| scenario.calendar.date(time));
        let until = if start.date_naive() == end.date_naive() { "%H:%M" } else { "%-d %B, %H:%M" };
        let (from, until) = (start.format("%-d %B %Y, %H:%M"), end.format(until));
        Document {
            kind: kind.into(),
            paper: Default::default(),
            title: score.name.clone(),
            dateline: format!("Scenario time: {from} to {until} ({})", score.zone),
            calendar: scenario.calendar,
            parts,
            credit: format!(
                "EXERCISE · Made with warnchain {}, seed {}.{coasts}",
                env!("CARGO_PKG_VERSION"),
                score.seed
            ),
        }
    }

    /// Makes every citation lead to a line of the log, and gives them all.
    pub fn resolve(&self, blocks: &mut [Block]) -> Vec<u64> {
        let citations = blocks.iter_mut().flat_map(Block::citations);
        let resolved = citations.flat_map(|events| {
            *events = self.cite(events);
            events.clone()
        });
        resolved.collect()
    }

    fn state(&self) -> &'a State {
        &self.scored.situation.state
    }

    pub fn scenario(&self) -> &'a Scenario {
        self.scored.situation.scenario()
    }

    /// What a reader must know first, if the exercise did not run its course.
    fn caveat(&self) -> Option<Block> {
        let score = &self.scored.score;
        let (at, planned) = (self.scored.clock(Some(score.at_s)), score.duration_s);
        let played = format!("at {at}, after {} of the {planned} planned", score.at_s);
        let only = "The figures cover only what had happened by then.";
        Some(match score.phase {
            Phase::Ready => Block::led("The exercise has not started.", "Nothing is measured yet."),
            Phase::Running | Phase::Held => Block::led(
                "The exercise is still in play.",
                format!("This is how it stood {played}."),
            ),
            Phase::Aborted => Block::led(format!("The exercise was aborted {played}."), only),
            Phase::Ended if score.at_s < planned => {
                Block::led(format!("The exercise was ended {played}."), only)
            }
            Phase::Ended => return None,
        })
    }

    fn name(&self, id: &str) -> String {
        self.scored.name(id)
    }

    fn alert_named(&self, id: &str) -> String {
        let state = self.state();
        state.alert(id).map_or_else(|| id.to_owned(), |own| state.alerts[own].name())
    }
}

fn counted(number: usize, one: &str, several: &str) -> String {
    format!("{} {}", count(number as u64), if number == 1 { one } else { several })
}

fn people(number: u64) -> String {
    counted(number as usize, "person", "people")
}

/// A user's words, closed as a sentence.
fn stopped(text: &str) -> String {
    let text = text.trim();
    if text.is_empty() || text.ends_with(['.', '?', '!', '…', '。']) {
        text.to_owned()
    } else {
        format!("{text}.")
    }
}

fn heading(text: &str) -> Block {
    Block::Heading(text.to_owned())
}

/// A table under its title, unless it is empty.
fn titled(table: super::Table) -> Vec<Block> {
    match table.rows.is_empty() {
        true => Vec::new(),
        false => vec![heading(&table.title), Block::Table(table.trimmed())],
    }
}
