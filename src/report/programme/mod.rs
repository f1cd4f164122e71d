//! The programme: every exercise that was held, when the next is due, and what is still to mend.

mod record;
mod rule;

use std::sync::Arc;

use chrono::NaiveDate;

pub use record::{Followed, Record};
pub use rule::{MOST_MONTHS, Rule};

use super::Table;
use super::after_action::Fault;
use super::cell::{Cell, NEVER, Value, row};
use super::document::{Block, Document, Paper, Part, Unwritable};
use super::pack::table;
use crate::exercise::evaluation::Progress;
use crate::input::Calendar;
use crate::language::{Language, figures, say};
use crate::scenario::plan::{Counts, Format, Interval};

/// So many exercises fit side by side.
const MOST_COMPARED: usize = 6;
pub const FILES: [&str; 3] = ["record-book.html", "record-book.docx", "record-book.xlsx"];

pub struct Programme {
    /// The oldest first.
    pub records: Vec<Arc<Record>>,
    pub rule: Rule,
    pub today: NaiveDate,
}

impl Programme {
    /// Without a rule, it follows the latest exercise's handbook.
    pub fn new(mut records: Vec<Arc<Record>>, rule: Option<Rule>, today: NaiveDate) -> Self {
        records.sort_by_key(|own| own.started);
        let latest = records.iter().rev().find_map(|own| own.handbook);
        Self { rule: rule.unwrap_or_else(|| Rule::following(latest)), records, today }
    }

    /// The last day for the next of each kind. An aborted exercise does not count as held.
    pub fn due(&self) -> Vec<(Interval, Option<NaiveDate>)> {
        let due = |interval: Interval| {
            let mut held = self.records.iter().filter(|own| !own.was_aborted);
            (
                interval,
                held.rfind(|own| interval.is_met_by(own.kind))
                    .map(|own| interval.due_after(own.date)),
            )
        };
        self.rule.intervals().into_iter().map(due).collect()
    }

    /// Each as the latest exercise that had it left it.
    pub fn open_actions(&self) -> Vec<Followed> {
        let mut all: Vec<Followed> = Vec::new();
        for record in &self.records {
            all.retain(|earlier| {
                record.actions.iter().all(|later| {
                    let is_proposed_again = earlier.action.status == Progress::Proposed
                        && !later.fault.is_empty()
                        && later.fault == earlier.fault;
                    later.id != earlier.id && !is_proposed_again
                })
            });
            all.extend(record.actions.iter().cloned());
        }
        all.retain(|own| !matches!(own.action.status, Progress::Done | Progress::Dropped));
        all
    }

    pub fn due_in_words(&self) -> Vec<String> {
        let said = |(interval, due): (Interval, Option<NaiveDate>)| {
            let what = if interval.counts == Counts::Drills { "drill" } else { "exercise" };
            let Some(due) = due else { return say!(format!("programme-{what}-none")) };
            let (date, days) = (figures::long_date(&due), (due - self.today).num_days());
            let state = if days < 0 { "overdue" } else { "due" };
            say!(format!("programme-{what}-{state}"), date, count = days.abs())
        };
        self.due().into_iter().map(said).collect()
    }

    pub fn record_book(&self) -> Table {
        let rows = (1..).zip(&self.records).map(|(number, own)| {
            let end = if own.was_aborted { say!("programme-aborted") } else { String::new() };
            let played = match own.played_by.is_empty() {
                true => say!("programme-simulated"),
                false => own.played_by.join(", "),
            };
            let ratings = (own.objectives.iter())
                .map(|(_, rating)| rating.map_or(NEVER.to_owned(), |own| own.to_string()));
            row![
                Cell::count(number),
                day(own.date),
                Cell::from(&own.name).with(end),
                own.kind.map(Format::meaning).unwrap_or_default(),
                Cell::duration(Some(own.lasted)),
                played,
                ratings.collect::<Vec<_>>().join(" "),
            ]
        });
        let headings = [
            ">pack-number",
            "pack-date",
            "programme-exercise",
            "pack-kind",
            ">programme-lasted",
            "programme-played-by",
            "programme-ratings",
        ];
        titled("programme-record-book", table(&headings, rows))
    }

    pub fn scores(&self) -> Vec<Block> {
        let rows = self.records.iter().enumerate().map(|(place, own)| {
            let ((met, rated), (protected, at_risk)) =
                (own.met(), own.protected.unwrap_or_default());
            let earlier =
                |fault: &&Fault| self.records[..place].iter().any(|other| other.has(fault));
            row![
                day(own.date).with(&own.name),
                Cell::share(met, rated),
                Cell::bar(met, rated, "informed"),
                Cell::share(protected, at_risk),
                Cell::bar(protected, at_risk, "protected"),
                Cell::count(own.faults.len() as u64),
                Cell::count(own.faults.iter().filter(earlier).count() as u64),
            ]
        });
        let headings = [
            "programme-exercise",
            ">programme-met",
            "",
            ">programme-protected",
            "",
            ">programme-faults",
            ">programme-again",
        ];
        let mut blocks = vec![
            Block::Table(titled("programme-scores", table(&headings, rows))),
            Block::Note(say!("programme-scores-how")),
        ];
        blocks.extend(self.ratings().map(Block::Table));
        blocks
    }

    /// Each objective that was rated more than once, across the latest exercises.
    fn ratings(&self) -> Option<Table> {
        let latest = &self.records[self.records.len().saturating_sub(MOST_COMPARED)..];
        let across = |objective: &Fault| -> Vec<Option<String>> {
            let rating = |record: &Arc<Record>| {
                let own = record.objectives.iter().find(|(own, _)| own.key == objective.key);
                own?.1.map(|rating| rating.to_string())
            };
            latest.iter().map(rating).collect()
        };
        let objectives =
            distinct(latest.iter().flat_map(|own| &own.objectives).map(|(own, _)| own));
        let rows = objectives.into_iter().map(|own| (own, across(own)));
        let rows = rows.filter(|(_, ratings)| ratings.iter().flatten().count() > 1).map(
            |(own, ratings)| {
                let ratings = ratings.into_iter().map(|own| own.unwrap_or(NEVER.to_owned()).into());
                [Cell::from(&own.words)].into_iter().chain(ratings).collect()
            },
        );
        let dates = latest.iter().map(|own| figures::date(&own.date));
        let headings: Vec<String> = [say!("pack-objective")].into_iter().chain(dates).collect();
        Some(Table::of(&say!("programme-ratings"), &headings, rows))
            .filter(|own| !own.rows.is_empty())
    }

    pub fn recurring(&self) -> Vec<Block> {
        let faults = distinct(self.records.iter().rev().flat_map(|own| &own.faults));
        let rows = faults.into_iter().filter_map(|fault| {
            let seen: Vec<_> = self.records.iter().filter(|own| own.has(fault)).collect();
            let dates: Vec<_> = seen.iter().map(|own| figures::date(&own.date)).collect();
            (seen.len() > 1)
                .then(|| row![&fault.words, Cell::count(seen.len() as u64), dates.join(", ")])
        });
        let table = table(&["programme-fault", ">programme-times", "programme-seen"], rows);
        vec![match (table.rows.is_empty(), self.records.len()) {
            (true, ..2) => Block::text(say!("programme-recurring-too-few")),
            (true, _) => Block::text(say!("programme-recurring-none")),
            (false, _) => Block::Table(titled("programme-recurring", table)),
        }]
    }

    pub fn actions(&self) -> Vec<Block> {
        let rows =
            self.open_actions().into_iter().map(|Followed { action, source, problem, .. }| {
                let late = action.is_overdue(self.today).then(|| say!("programme-overdue"));
                let due = action.due.map(day).unwrap_or_default().with(late.unwrap_or_default());
                row![
                    Cell::from(action.action).with(problem),
                    source,
                    action.owner,
                    due,
                    action.status.meaning()
                ]
            });
        let table =
            table(&["pack-action", "pack-from", "pack-owner", "pack-due", "pack-status"], rows);
        vec![match table.rows.is_empty() {
            true => Block::text(say!("programme-actions-none")),
            false => Block::Table(titled("programme-actions", table)),
        }]
    }

    /// The content of one of [`FILES`].
    pub fn file(&self, name: &str) -> Result<Vec<u8>, Unwritable> {
        let document = self.document();
        match name.rsplit('.').next() {
            Some("docx") => document.word(),
            Some("xlsx") => document.workbook(),
            _ => document.html().map(String::into_bytes),
        }
    }

    fn document(&self) -> Document {
        let due = self.due_in_words().into_iter().map(Block::Lead);
        let chapter = |id, title: &str, blocks| Part::chapter(id, say!(title), blocks);
        let mut parts = vec![
            chapter(
                "due",
                "programme-next",
                due.chain([Block::text(self.rule.meaning())]).collect(),
            ),
            chapter("held", "programme-held", vec![Block::Table(self.record_book())]),
            chapter("scores", "programme-scores", self.scores()),
            chapter("recurring", "programme-recurring", self.recurring()),
            chapter("actions", "programme-actions", self.actions()),
        ];
        parts.truncate(if self.records.is_empty() { 1 } else { parts.len() });
        let is_translated = Language::current() != Language::english();
        Document {
            kind: say!("programme-title"),
            title: say!("programme-record-book"),
            dateline: say!("programme-as-of", date = figures::long_date(&self.today)),
            calendar: Calendar::on(self.today),
            parts,
            credit: if is_translated { say!("page-model-made") } else { String::new() },
            paper: Paper::default(),
        }
    }
}

fn day(date: NaiveDate) -> Cell {
    Cell::of(figures::date(&date), Value::Day(date))
}

fn titled(title: &str, mut table: Table) -> Table {
    table.title = say!(title);
    table
}

/// The first of each key.
fn distinct<'a>(all: impl Iterator<Item = &'a Fault>) -> Vec<&'a Fault> {
    let mut seen = std::collections::HashSet::new();
    all.filter(|own| seen.insert(&own.key)).collect()
}
