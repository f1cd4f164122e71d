//! What is wrong with an input, where, and how to mend it.

use std::fmt;

use serde::Serialize;
use utoipa::ToSchema;

use super::Level;
use super::text::printable;
use crate::language::say;

/// Where something was written.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, ToSchema)]
pub struct Origin {
    /// The file within the scenario, or the `--set` that is meant.
    pub file: String,
    /// In a workbook, the sheet's name.
    pub sheet: Option<String>,
    /// The line or row, counted from 1. In a shapefile, the feature.
    pub line: Option<usize>,
    /// In a table, the cell as a spreadsheet names it: `C7`.
    pub cell: Option<String>,
    /// In a table, the column's heading.
    pub heading: Option<String>,
}

impl Origin {
    pub fn file(file: &str) -> Self {
        Self { file: file.to_owned(), ..Self::default() }
    }

    pub fn line(file: &str, line: usize) -> Self {
        Self { line: Some(line), ..Self::file(file) }
    }
}

impl fmt::Display for Origin {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let is_shapefile = self.file.to_lowercase().ends_with(".shp");
        let within = match (self.line, &self.sheet, &self.cell) {
            (_, Some(_), Some(cell)) => Some(say!("finding-at-cell", cell)),
            (Some(row), Some(_), None) => Some(say!("finding-at-row", row)),
            (Some(feature), ..) if is_shapefile => Some(say!("finding-at-feature", feature)),
            (Some(line), ..) => Some(say!("finding-at-line", line)),
            (None, ..) => None,
        };
        let sheet = self.sheet.as_ref().map(|sheet| say!("finding-at-sheet", sheet));
        let column = self.heading.as_ref().map(|heading| say!("finding-at-column", heading));
        formatter.write_str(&self.file)?;
        [sheet, within, column].iter().flatten().try_for_each(|part| write!(formatter, ", {part}"))
    }
}

/// A cause and its mend, from a reader that does not know where its text came from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    pub message: String,
    pub mend: String,
}

impl Fault {
    pub fn new(message: impl Into<String>, mend: impl Into<String>) -> Self {
        Self { message: message.into(), mend: mend.into() }
    }
}

/// One thing that is wrong with a scenario's files, or could be better.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, ToSchema)]
pub struct Finding {
    pub level: Level,
    /// The cause.
    pub message: String,
    /// What to do about it.
    pub mend: String,
    #[serde(flatten)]
    pub origin: Origin,
}

impl fmt::Display for Finding {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(formatter, "{}: {}", self.level, printable(&self.message))?;
        writeln!(formatter, "  --> {}", printable(&self.origin.to_string()))?;
        writeln!(formatter, "  help: {}", printable(&self.mend))
    }
}

/// Readers add to this and go on, so that one reading lists every fault.
#[derive(Clone, Debug, Default)]
pub struct Findings {
    found: Vec<Finding>,
    errors: usize,
}

impl Findings {
    pub fn add(&mut self, level: Level, origin: &Origin, Fault { message, mend }: Fault) {
        self.errors += usize::from(level == Level::Error);
        self.found.push(Finding { level, message, mend, origin: origin.clone() });
    }

    pub fn error(&mut self, origin: &Origin, message: impl Into<String>, mend: impl Into<String>) {
        self.add(Level::Error, origin, Fault::new(message, mend));
    }

    pub fn warn(&mut self, origin: &Origin, message: impl Into<String>, mend: impl Into<String>) {
        self.add(Level::Warning, origin, Fault::new(message, mend));
    }

    pub fn advise(&mut self, origin: &Origin, message: impl Into<String>, mend: impl Into<String>) {
        self.add(Level::Advice, origin, Fault::new(message, mend));
    }

    /// The value, or nothing and an error at `origin`.
    pub fn keep<T>(&mut self, origin: &Origin, read: Result<T, Fault>) -> Option<T> {
        read.map_err(|fault| self.add(Level::Error, origin, fault)).ok()
    }

    pub fn errors(&self) -> usize {
        self.errors
    }

    /// File by file in the order they were first faulted, then by line, without repeats.
    pub fn into_sorted(self) -> Vec<Finding> {
        let mut files: Vec<String> = Vec::new();
        let mut ranked = Vec::with_capacity(self.found.len());
        for finding in self.found {
            let rank = files.iter().position(|file| *file == finding.origin.file);
            let rank = rank.unwrap_or_else(|| {
                files.push(finding.origin.file.clone());
                files.len() - 1
            });
            ranked.push((rank, finding));
        }
        ranked.sort_by(|(a_rank, a), (b_rank, b)| {
            let place = |finding: &Finding| (finding.origin.sheet.clone(), finding.origin.line);
            (a_rank, place(a), &a.message).cmp(&(b_rank, place(b), &b.message))
        });
        ranked.dedup();
        ranked.into_iter().map(|(_, finding)| finding).collect()
    }
}
