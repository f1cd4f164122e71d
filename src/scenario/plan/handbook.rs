//! What differs from handbook to handbook. Each is a file in `handbooks`; the words of its tasks are
//! messages.

use std::sync::LazyLock;

use chrono::{Datelike, Months, NaiveDate, TimeDelta};
use serde::Deserialize;

use super::{Format, HandbookId, Phase};
use crate::language::say;

/// In the order of [`HandbookId`].
const FILES: [&str; 5] = [
    include_str!("handbooks/cima.toml"),
    include_str!("handbooks/itu.toml"),
    include_str!("handbooks/ardex.toml"),
    include_str!("handbooks/sarex.toml"),
    include_str!("handbooks/isps.toml"),
];

/// A test reads each file, so none is ever replaced by the empty default.
static HANDBOOKS: LazyLock<[Handbook; FILES.len()]> =
    LazyLock::new(|| FILES.map(|file| toml::from_str(file).unwrap_or_default()));

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Handbook {
    pub id: String,
    /// How often it asks for an exercise, if it says.
    #[serde(default)]
    pub intervals: Vec<Interval>,
    pub(super) tasks: Vec<Step>,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Interval {
    #[serde(default)]
    pub counts: Counts,
    /// The longest from one to the next.
    pub months: u32,
    /// No calendar year may pass without one, either.
    #[serde(default)]
    pub each_year: bool,
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Counts {
    #[default]
    All,
    Drills,
    /// All but drills.
    Exercises,
}

/// A task, so long after the exercise's date: before it, if negative.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Step {
    pub id: String,
    pub phase: Phase,
    #[serde(default)]
    months: i32,
    #[serde(default)]
    days: i64,
    #[serde(default)]
    pub milestone: bool,
}

impl Handbook {
    /// Without a choice it is the first, which is about early warning.
    pub fn of(id: Option<HandbookId>) -> &'static Self {
        &HANDBOOKS[id.map_or(0, |id| id as usize)]
    }

    pub fn all() -> &'static [Self] {
        &*HANDBOOKS
    }

    pub fn name(&self) -> String {
        say!(format!("handbook-{}", self.id))
    }

    /// What in its checklist is the handbook's, and what is assumed.
    pub fn basis(&self) -> String {
        say!(format!("handbook-{}-basis", self.id))
    }
}

impl Interval {
    pub fn is_met_by(&self, kind: Option<Format>) -> bool {
        match self.counts {
            Counts::All => true,
            Counts::Drills => kind == Some(Format::Drill),
            Counts::Exercises => kind != Some(Format::Drill),
        }
    }

    /// The last day for the one that follows.
    pub fn due_after(&self, last: NaiveDate) -> NaiveDate {
        let year_end = NaiveDate::from_ymd_opt(last.year() + 1, 12, 31).filter(|_| self.each_year);
        let apart = last.checked_add_months(Months::new(self.months)).unwrap_or(last);
        year_end.map_or(apart, |year_end| apart.min(year_end))
    }
}

impl Step {
    pub fn due(&self, date: NaiveDate) -> NaiveDate {
        let months = Months::new(self.months.unsigned_abs());
        let moved = match self.months < 0 {
            true => date.checked_sub_months(months),
            false => date.checked_add_months(months),
        };
        moved.and_then(|day| day.checked_add_signed(TimeDelta::days(self.days))).unwrap_or(date)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_handbook_reads_and_has_words_for_its_tasks() {
        for (file, id) in FILES.iter().zip(HandbookId::ALL) {
            let handbook: Handbook = toml::from_str(file).unwrap();
            assert_eq!(handbook.id, id.name());
            for step in &handbook.tasks {
                assert!(
                    crate::language::if_any(&format!("task-{}", step.id)).is_some(),
                    "{}",
                    step.id
                );
            }
            let days: Vec<_> =
                handbook.tasks.iter().map(|own| own.due(NaiveDate::default())).collect();
            assert!(days.is_sorted(), "{}", handbook.id);
        }
    }
}
