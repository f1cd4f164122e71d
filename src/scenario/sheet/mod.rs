//! An inject list as people write it. It needs no scenario to be read, only a start and a zone.

pub mod columns;
mod cue;
mod ids;
mod pace;
mod rows;
mod schedule;
mod trigger;

use std::collections::HashSet;

pub use cue::{Cue, Deadline, InjectKind, Respond};
pub use pace::Pace;
pub use trigger::Trigger;

use super::Set;
use super::organisations::id_for;
use crate::input::table::{Column, Opened, Table};
use crate::input::text::plain;
use crate::input::{Calendar, Findings, Level, Origin};
use crate::language::figures::long_date;
use crate::language::say;
use columns::{DAY, DISCUSS, EVENT, SIMULATED, TEXT, TIME, TITLE, TO, TRIGGER};

const FAR_S: f64 = 7.0 * 86_400.0;

pub struct Sheet {
    pub tables: Vec<Table>,
    /// In the list's order, with those that are marked as omitted.
    pub cues: Vec<Cue>,
    pub pace: Pace,
}

impl Sheet {
    /// A row with a fault is kept, without what could not be read. `sets` are laid over the cells.
    pub fn read(
        file: &Opened<'_>,
        calendar: Calendar,
        sets: &[Set],
        findings: &mut Findings,
    ) -> Option<Self> {
        let mut tables = file.tables(&columns::ALL, findings)?;
        for table in &mut tables {
            settle_columns(table, file, findings)?;
        }
        let mut lines = rows::lines(&tables, sets);
        ids::assign(&mut lines, findings);
        let mut cues: Vec<Cue> = lines.iter().map(|line| line.cue(findings)).collect();
        let pace = schedule::read(&tables, &lines, &mut cues, calendar, &file.mapping, findings);
        drop(lines);
        let sheet = Self { tables, cues, pace };
        sheet.warn_if_far_from(calendar, findings);
        Some(sheet)
    }

    pub fn in_play(&self) -> impl Iterator<Item = &Cue> {
        self.cues.iter().filter(|cue| !cue.is_omitted())
    }

    pub fn origin(&self, cue: &Cue, column: &Column) -> Origin {
        let (table, row) = cue.place;
        self.tables[table].row(row).origin(column)
    }

    /// Its row's place among those of all the tables.
    pub fn number(&self, cue: &Cue) -> usize {
        let above: usize = self.tables[..cue.place.0].iter().map(|own| own.rows().count()).sum();
        above + cue.place.1
    }

    /// A cell as it was written.
    pub fn written(&self, cue: &Cue, column: &Column) -> &str {
        self.tables[cue.place.0].row(cue.place.1).text(column)
    }

    /// The cell that an inject's time came from.
    pub fn time_column(&self, cue: &Cue) -> Column {
        if self.written(cue, &SIMULATED) == cue.label { TIME } else { SIMULATED }
    }

    /// As it is when last year's list is given this year's start, or a list with simulated
    /// dates its real one.
    fn warn_if_far_from(&self, calendar: Calendar, findings: &mut Findings) {
        let timed = self.in_play().filter_map(|cue| Some((cue.at_s?, cue)));
        let Some((at, cue)) =
            timed.min_by_key(|(at, _)| *at).filter(|(at, _)| at.seconds().abs() > FAR_S)
        else {
            return;
        };
        let message = say!("sheet-far", date = long_date(&calendar.date(at)));
        findings.warn(&self.origin(cue, &self.time_column(cue)), message, say!("sheet-far-mend"));
    }

    /// Each recipient once, with the first inject that names it.
    pub fn recipients(&self) -> Vec<(&str, &Cue)> {
        let mut seen = HashSet::new();
        let named =
            self.in_play().flat_map(|cue| cue.to.iter().map(move |name| (name.as_str(), cue)));
        named.filter(|(name, _)| seen.insert(id_for(name))).collect()
    }
}

/// What the headings alone cannot tell.
fn settle_columns(table: &mut Table, file: &Opened<'_>, findings: &mut Findings) -> Option<()> {
    let letter = |table: &Table, column: &Column| {
        table.headings().find(|h| h.read_as == Some(column.name)).map(|h| h.letter)
    };
    let is_stated = |column: &Column| file.mapping.columns.contains_key(column.name);
    if !is_stated(&columns::ID) && !is_stated(&EVENT) {
        ids::tell_from_events(table);
    }
    // In a list with no other time, "Discussion time" is when each discussion begins.
    let may_be_time =
        TIME.fit(&plain(table.heading(&DISCUSS)), "").is_some() && !is_stated(&DISCUSS);
    if let Some(letter) =
        letter(table, &DISCUSS).filter(|_| may_be_time && !table.has(&TIME) && !is_stated(&TIME))
    {
        table.reread(&letter, &TIME);
    }
    for (missing, stand_in) in [(&[TITLE, TEXT][..], EVENT), (&[TIME, SIMULATED], DAY)] {
        if let Some(letter) =
            letter(table, &stand_in).filter(|_| !missing.iter().any(|column| table.has(column)))
        {
            table.reread(&letter, &missing[0]);
        }
    }
    let errors = findings.errors();
    for wanted in [&[TITLE, TEXT][..], &[TIME, SIMULATED, TRIGGER]] {
        if !wanted.iter().any(|column| table.has(column)) {
            findings.add(Level::Error, &table.origin(), table.lacks(&wanted[0], &file.mapping));
        }
    }
    if !table.has(&TO)
        && !is_stated(&TO)
        && table.headings().any(|heading| heading.read_as.is_none())
    {
        let mend = table.lacks(&TO, &file.mapping).mend;
        findings.advise(&table.origin(), say!("sheet-no-recipients"), mend);
    }
    (findings.errors() == errors).then_some(())
}
