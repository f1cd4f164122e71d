//! The after-action report and the brief. The Debrief screen shows the same chapters.

mod appendices;
mod causes;
mod comparison;
mod faults;
mod feedback;
mod files;
mod objectives;
mod people;
mod plan;
mod recommendations;
mod result;
mod summary;
mod table_top;
mod timeliness;

use std::collections::BTreeSet;

pub use comparison::{compared, supposed};
pub use faults::{Fault, of_objective};
pub use feedback::{form_tallies, poll_tally};
pub use files::{File, page};
pub use plan::Planned;

use super::Scored;
use super::document::{Block, Document, Part, Unwritable};
use crate::exercise::evaluation::Evaluations;
use crate::exercise::{Entry, Exercise, Phase, State};
use crate::input::Time;
use crate::language::{Language, figures, say};
use crate::scenario::Scenario;
use crate::scenario::plan::Plan;
use crate::score::Improvements;

/// All that is known of an exercise. Its evaluations go on growing after it has been scored.
#[derive(Clone, Copy)]
pub struct AfterAction<'a> {
    pub scored: &'a Scored,
    /// Nothing while the exercise is in play.
    pub improvements: Option<&'a Improvements>,
    pub log: &'a [Entry],
    pub evaluations: &'a Evaluations,
    /// It too may change afterwards.
    planned: &'a Plan,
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
            planned: &exercise.state().scenario.plan,
        }
    }

    pub fn report(&self) -> Result<Document, Unwritable> {
        let joined = |one: Vec<Block>, other: Vec<Block>| one.into_iter().chain(other).collect();
        let note = Vec::from_iter(translation_note().map(Block::Note));
        let mut parts = vec![
            Part::chapter("summary", say!("report-part-summary"), joined(self.summary(), note)),
            Part::chapter(
                "recommendations",
                say!("report-part-recommendations"),
                joined(self.recommendations(), self.fixes()),
            ),
            Part::chapter("exercise", say!("report-part-exercise"), self.background()),
            Part::chapter("findings", say!("report-part-findings"), self.findings()),
            Part::chapter("result", say!("report-part-result"), self.result()?),
            Part::chapter(
                "minutes",
                say!("report-part-minutes"),
                joined(self.minutes()?, self.timeliness()),
            ),
            Part::chapter(
                "left-out",
                say!("report-part-left-out"),
                joined(self.why_lost(), self.left_out()),
            ),
            Part::chapter("table-top", say!("table-top-report-part"), self.table_top()),
            Part::chapter("records", say!("report-part-records"), self.records()),
            Part::chapter("feedback", say!("report-part-feedback"), self.feedback()),
            Part::chapter(
                "plan",
                say!("report-part-plan"),
                joined(self.plan_blocks(), self.recurrences()),
            ),
            Part::appendix("injects", say!("report-part-injects"), self.injects()),
            Part::appendix("messages", say!("report-part-messages"), self.messages()),
            Part::appendix("chains", say!("report-part-chains"), self.other_chains()?),
            Part::appendix("assumptions", say!("report-part-assumptions"), self.assumptions()),
        ];
        let mut cited = BTreeSet::new();
        for part in &mut parts {
            cited.extend(self.resolve(&mut part.blocks));
        }
        parts.push(Part::appendix("log", say!("report-part-log"), self.printed_log(&cited)));
        Ok(self.document(say!("report-kind"), parts))
    }

    fn document(&self, kind: String, mut parts: Vec<Part>) -> Document {
        let (scenario, score) = (self.scenario(), &self.scored.score);
        parts.retain(|part| !part.blocks.is_empty());
        let mut blocks = parts.iter().flat_map(|part| &part.blocks);
        let has_maps = blocks.any(|block| matches!(block, Block::Charts(own) if own[0].is_map()));
        let mut credit =
            say!("report-credit", version = env!("CARGO_PKG_VERSION"), seed = score.seed);
        if has_maps && scenario.land.is_none() {
            credit = format!("{credit} {}", say!("report-coasts"));
        }

        let [start, end] = [Time::ZERO, score.at_s].map(|time| scenario.calendar.date(time));
        let [from, until] = [start, end].map(|date| date.format("%H:%M"));
        let (day, zone) = (figures::long_date(&start), score.zone);
        let dateline = match start.date_naive() == end.date_naive() {
            true => say!("report-dateline", day, from, until, zone),
            false => say!(
                "report-dateline-days",
                day,
                from,
                last = figures::long_date(&end),
                until,
                zone
            ),
        };
        Document {
            kind,
            title: score.name.clone(),
            dateline,
            calendar: scenario.calendar,
            parts,
            credit,
            paper: Default::default(),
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
        let stood = |id: &str| say!(id, at, played = score.at_s, planned);
        let only = say!("report-only-until-then");
        Some(match score.phase {
            Phase::Ready => Block::led(say!("report-not-started"), say!("report-nothing-measured")),
            Phase::Running | Phase::Held => {
                Block::led(say!("report-in-play"), stood("report-stood"))
            }
            Phase::Aborted => Block::led(stood("report-aborted"), only),
            Phase::Ended if score.at_s < planned => Block::led(stood("report-ended-early"), only),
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

/// Nothing in English, which is the original.
fn translation_note() -> Option<String> {
    (Language::current() != Language::english()).then(|| say!("page-model-made"))
}

fn people(count: u64) -> String {
    say!("report-people", count)
}

/// With the language's own colon between them.
fn labelled(label: &str, text: &str) -> String {
    say!("report-labelled", label, text)
}

/// A user's words, closed as a sentence.
fn stopped(text: &str) -> String {
    let text = text.trim();
    if text.is_empty() || text.ends_with(['.', '?', '!', '…', '。', '！', '？', '؟']) {
        text.to_owned()
    } else {
        format!("{text}.")
    }
}

fn heading(text: impl Into<String>) -> Block {
    Block::Heading(text.into())
}

/// A table under its title, unless it is empty.
fn titled(table: super::Table) -> Vec<Block> {
    match table.rows.is_empty() {
        true => Vec::new(),
        false => vec![heading(&table.title), Block::Table(table.trimmed())],
    }
}
