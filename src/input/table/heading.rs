//! Which row is the header, and what each of its headings means.

use std::collections::{HashMap, HashSet};

use super::grid::{Grid, Record, letters};
use crate::input::Mapping;
use crate::input::text::plain;

/// Titles and notes may stand above the header, but not without end.
pub const HEADER_WITHIN: usize = 40;
/// A longer text is a sentence, whatever words it has in it.
const MOST_WORDS: usize = 8;
/// With one of these, a heading is about something derived from what its other words say.
const DERIVED: [&str; 9] =
    ["density", "densite", "densidad", "densita", "dichte", "percent", "change", "zone", "km2"];

/// A column that a reader looks for.
#[derive(Clone, Copy)]
pub struct Column {
    /// Ours, as a mapping has it.
    pub name: &'static str,
    /// Its usual headings in [`plain`] form with `|` between them, the one to prefer first.
    headings: &'static str,
    pub(super) required: bool,
    pub(super) small: bool,
    exact: bool,
}

/// How well a heading fits a column, from the worst to the best.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    /// It has one of the usual headings in it, of this length.
    Holds(usize),
    /// It is one of them, but for a remark in brackets.
    Nearly(std::cmp::Reverse<usize>),
    Is(std::cmp::Reverse<usize>),
    Stated,
}

#[derive(Clone, Copy)]
pub struct Found {
    pub column: &'static str,
    pub index: usize,
    pub fit: Fit,
    /// Another heading that fits as well and has no other use.
    pub rival: Option<usize>,
}

impl Column {
    pub const fn new(name: &'static str, headings: &'static str) -> Self {
        Self { name, headings, required: false, small: false, exact: false }
    }

    pub const fn required(self) -> Self {
        Self { required: true, ..self }
    }

    pub const fn optional(self) -> Self {
        Self { required: false, ..self }
    }

    /// Its numbers stay under a thousand, so any mark in them shows the table's decimal mark.
    pub const fn small(self) -> Self {
        Self { small: true, ..self }
    }

    /// A heading that merely has one of its names in it means something else.
    pub const fn exact(self) -> Self {
        Self { exact: true, ..self }
    }

    /// `heading` is in plain form.
    pub fn fit(&self, heading: &str, without_remark: &str) -> Option<Fit> {
        Sought::new(self).fit(&Heading::new(heading, without_remark))
    }
}

/// A column with its headings made ready, since each is tried on every cell of many rows.
struct Sought<'a> {
    column: &'a Column,
    /// By its letters, each heading's place in the list.
    ranks: HashMap<String, usize>,
    /// Those that a longer heading may have in it.
    held: HashSet<&'static str>,
}

/// A cell, in the forms in which it is compared.
struct Heading {
    letters: String,
    bare_letters: String,
    /// Each run of its words, unless it is a sentence or about something derived.
    phrases: Vec<String>,
}

impl<'a> Sought<'a> {
    fn new(column: &'a Column) -> Self {
        let usual: Vec<_> =
            std::iter::once(column.name).chain(column.headings.split('|')).collect();
        let ranks = usual.iter().enumerate().rev().map(|(rank, name)| (squeezed(name), rank));
        let ranks = ranks.filter(|(letters, _)| !letters.is_empty()).collect();
        let held = usual.into_iter().filter(|name| !column.exact && name.len() > 2).collect();
        Self { column, ranks, held }
    }

    fn fit(&self, heading: &Heading) -> Option<Fit> {
        let rank = |letters: &String| self.ranks.get(letters).copied().map(std::cmp::Reverse);
        let held = heading.phrases.iter().filter(|own| self.held.contains(own.as_str()));
        (rank(&heading.letters).map(Fit::Is))
            .or_else(|| rank(&heading.bare_letters).map(Fit::Nearly))
            .or_else(|| held.map(String::len).max().map(Fit::Holds))
    }
}

impl Heading {
    fn new(plain: &str, without_remark: &str) -> Self {
        let mut words: Vec<&str> = plain.split(' ').collect();
        if words.len() > MOST_WORDS || words.iter().any(|word| DERIVED.contains(word)) {
            words.clear();
        }
        let runs = (1..=words.len()).flat_map(|length| words.windows(length));
        let phrases = runs.map(|run| run.join(" ")).collect();
        Self { letters: squeezed(plain), bare_letters: squeezed(without_remark), phrases }
    }
}

fn squeezed(text: &str) -> String {
    text.replace([' ', '_'], "")
}

/// The row that is most like a header, and how much like one.
pub fn find(grid: &Grid, columns: &[Column], mapping: &Mapping) -> Option<((usize, usize), usize)> {
    let sought: Vec<_> = columns.iter().map(Sought::new).collect();
    let likeness = |row: usize| {
        let header = grid.record(row);
        let found = share_out(header, &sought, mapping);
        let is_required =
            |found: &&Found| columns.iter().any(|c| c.required && c.name == found.column);
        let weight = |found: &Found| match found.fit {
            Fit::Holds(_) => 1,
            // A stated letter fits every row. The header is the one that has it in words.
            Fit::Stated => {
                3 * usize::from(header.cell(found.index).starts_with(char::is_alphabetic))
            }
            _ => 3,
        };
        (found.iter().filter(is_required).count(), found.iter().map(weight).sum())
    };
    (0..grid.len().min(HEADER_WITHIN))
        .rev()
        .map(|row| (likeness(row), row))
        .max_by_key(|(likeness, _)| *likeness)
}

/// Gives each column the heading that fits it best, and each heading to one column.
pub fn assign(header: Record<'_>, columns: &[Column], mapping: &Mapping) -> Vec<Found> {
    share_out(header, &columns.iter().map(Sought::new).collect::<Vec<_>>(), mapping)
}

fn share_out(header: Record<'_>, columns: &[Sought<'_>], mapping: &Mapping) -> Vec<Found> {
    let bare = |cell: &str| plain(cell.split(['(', '[']).next().unwrap_or_default());
    let short = |cell: &str| {
        let whole = Some(cell).filter(|cell| cell.len() <= 200).map(plain);
        whole.filter(|own| !own.is_empty()).map(|whole| Heading::new(&whole, &bare(cell)))
    };
    let headings: Vec<Option<Heading>> = header.cells().map(short).collect();
    let mut fits = Vec::new();
    for sought @ Sought { column, .. } in columns {
        if let Some(stated) = mapping.columns.get(column.name) {
            fits.extend(
                stated_index(&stated.value, header).map(|index| (Fit::Stated, column.name, index)),
            );
            continue;
        }
        fits.extend(headings.iter().enumerate().filter_map(|(index, heading)| {
            Some((sought.fit(heading.as_ref()?)?, column.name, index))
        }));
    }
    // Between columns, only the kind of fit counts: one's tenth name is as good as another's first.
    let class = |fit: Fit| match fit {
        Fit::Is(_) => Fit::Is(std::cmp::Reverse(0)),
        Fit::Nearly(_) => Fit::Nearly(std::cmp::Reverse(0)),
        other => other,
    };
    let order = |name: &str| columns.iter().position(|own| own.column.name == name);
    fits.sort_by_key(|(fit, name, index)| {
        (std::cmp::Reverse(class(*fit)), order(name), std::cmp::Reverse(*fit), *index)
    });
    let mut found: Vec<Found> = Vec::new();
    for &(fit, column, index) in &fits {
        if found
            .iter()
            .all(|other| other.column != column && (other.index != index || fit == Fit::Stated))
        {
            found.push(Found { column, index, fit, rival: None });
        }
    }
    let used: Vec<usize> = found.iter().map(|found| found.index).collect();
    for own in &mut found {
        let as_good = fits.iter().find(|(fit, name, index)| {
            (*fit, *name) == (own.fit, own.column) && !used.contains(index)
        });
        own.rival = as_good.map(|(_, _, index)| *index);
    }
    found
}

fn stated_index(stated: &str, header: Record<'_>) -> Option<usize> {
    let by_heading = || header.cells().position(|cell| cell == stated);
    let loosely =
        || header.cells().position(|cell| !cell.is_empty() && plain(cell) == plain(stated));
    let by_letter = || (0..header.width).position(|index| letters(index) == stated);
    by_heading().or_else(loosely).or_else(by_letter).filter(|_| !stated.is_empty())
}
