//! The scenario's lists that are edited row by row, as their readers see them.

use axum::http::StatusCode;

use super::folder::{Folder, split};
use super::{refusal, refused, summary};
use crate::channel::{Covers, Kind};
use crate::input::keys::Item;
use crate::input::table::{Cells, Column, Opened, Row, Table};
use crate::input::text::quoted;
use crate::input::{Files, Findings, Mapping, Origin, stem};
use crate::language::say;
use crate::scenario::sheet::{Cue, Sheet, columns};
use crate::scenario::{ARRIVES, PLACE_COLUMNS, RANGE_COLUMNS, SIREN_COLUMNS};
use crate::web::Problem;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum List {
    Injects,
    Places,
    Hazard,
    /// Of the channel at this place.
    Sites(usize),
}

pub struct Listing {
    pub list: List,
    pub file: String,
    pub mapping: Mapping,
    pub tables: Vec<Table>,
    /// Of an inject list.
    pub cues: Vec<Cued>,
}

pub struct Cued {
    pub number: usize,
    pub cue: Cue,
    pub time_column: Column,
}

impl List {
    pub fn all(folder: &Folder) -> impl Iterator<Item = Self> + use<> {
        let has_sites =
            |kind: &str| Kind::named(kind).is_some_and(|kind| kind.own_keys.contains(&"sites"));
        let channels = folder.named("channel").into_iter().enumerate();
        let sites = channels
            .filter(move |(_, own)| has_sites(&own.kind))
            .map(|(place, _)| Self::Sites(place));
        [Self::Injects, Self::Places, Self::Hazard].into_iter().chain(sites)
    }

    pub fn named(name: &str, folder: &Folder) -> Result<Self, Problem> {
        Self::all(folder).find(|list| list.name() == name).ok_or_else(|| {
            Problem::new(StatusCode::NOT_FOUND, say!("setup-no-list", name = quoted(name)))
        })
    }

    pub fn of_channel(path: &str) -> Option<Self> {
        let (list, place) = split(path);
        place.parse().ok().filter(|_| list == "channel").map(Self::Sites)
    }

    pub fn name(self) -> String {
        match self {
            Self::Injects => "injects".to_owned(),
            Self::Places => "places".to_owned(),
            Self::Hazard => "hazard".to_owned(),
            Self::Sites(channel) => format!("sites-{channel}"),
        }
    }

    pub fn title(self, folder: &Folder) -> String {
        match self {
            Self::Sites(channel) => folder.named("channel").swap_remove(channel).name,
            _ => say!(format!("setup-list-{}", self.name())),
        }
    }

    /// The key that names its file.
    pub fn key(self) -> String {
        match self {
            Self::Injects => "injects".to_owned(),
            Self::Places => "population.file".to_owned(),
            Self::Hazard => "hazard.file".to_owned(),
            Self::Sites(channel) => format!("channel.{channel}.sites"),
        }
    }

    /// A column that `scenario.toml` can name, and the key that does.
    pub fn keyed_column(self) -> Option<(&'static str, &'static str)> {
        match self {
            Self::Places => Some(("people", "population.people")),
            Self::Hazard => Some(("arrives", "hazard.arrives")),
            _ => None,
        }
    }

    pub fn page(self) -> String {
        format!("lists/{}", self.name())
    }

    pub fn row_page(self, row: impl std::fmt::Display) -> String {
        format!("lists/{}/{row}", self.name())
    }

    pub fn reading_page(self) -> String {
        format!("reading/{}", self.name())
    }

    pub fn columns(self, folder: &Folder) -> Vec<Column> {
        match self {
            Self::Injects => columns::ALL.to_vec(),
            Self::Places => PLACE_COLUMNS.to_vec(),
            Self::Hazard => vec![ARRIVES.optional()],
            Self::Sites(channel) => {
                let kind = folder.stated(&format!("channel.{channel}.kind"));
                match kind.and_then(|kind| Kind::named(&kind)).map(|kind| kind.covers) {
                    Some(Covers::Earshot) => SIREN_COLUMNS.to_vec(),
                    _ => RANGE_COLUMNS.to_vec(),
                }
            }
        }
    }

    pub fn opened<'a>(
        self,
        folder: &Folder,
        files: &'a Files,
        name: &'a str,
    ) -> Option<Opened<'a>> {
        let mut file = Opened::new(files, name, &Origin::default(), &mut Findings::default())?;
        if let Some((column, value)) =
            self.keyed_column().and_then(|(column, key)| Some((column, folder.stated(key)?)))
        {
            file.mapping
                .columns
                .insert(column.to_owned(), Item { origin: Origin::default(), value });
        }
        Some(file)
    }
}

impl Listing {
    /// Nothing if it has no file, or one that has no rows to read.
    pub fn open(folder: &Folder, list: List) -> Option<Self> {
        let (files, name) = (folder.files(), folder.file_at(&list.key())?);
        let (file, findings) = (list.opened(folder, &files, &name)?, &mut Findings::default());
        let (tables, cues) = match list {
            List::Injects => {
                let sheet = Sheet::read(&file, folder.calendar()?, &[], findings)?;
                let cued = |cue: &Cue| Cued {
                    number: sheet.number(cue),
                    time_column: sheet.time_column(cue),
                    cue: cue.clone(),
                };
                let cues = sheet.cues.iter().map(cued).collect();
                (sheet.tables, cues)
            }
            List::Hazard if !file.is_layer() => return None,
            _ => (vec![file.table(&list.columns(folder), findings)?], Vec::new()),
        };
        let listing = Self { list, mapping: file.mapping, file: name.clone(), tables, cues };
        let is_area = |row: Row<'_>| row.feature().is_some_and(|own| !own.polygons.is_empty());
        let is_editable = list == List::Hazard || !listing.rows().any(is_area);
        is_editable.then_some(listing)
    }

    /// A list that has no file yet gets one with these headings.
    pub fn to_change(folder: &mut Folder, list: List, headings: &[&str]) -> Result<Self, Problem> {
        if folder.file_at(&list.key()).is_none() {
            let stem = match list {
                List::Sites(channel) => crate::scenario::id_for(&format!(
                    "{} sites",
                    folder.named("channel")[channel].id
                )),
                _ => list.name(),
            };
            let name = folder.free_name(&stem, "csv");
            folder.contents.insert(name.clone(), format!("{}\n", headings.join(",")).into_bytes());
            folder.state(&list.key(), &name)?;
        }
        Self::open(folder, list).ok_or_else(unreadable)
    }

    pub fn rows(&self) -> impl Iterator<Item = Row<'_>> {
        self.tables.iter().flat_map(Table::rows)
    }

    /// By its number in an address; nothing for one that is still to be added.
    pub fn row(&self, asked: &str) -> Result<Option<(usize, Row<'_>)>, Problem> {
        let found = asked.parse().ok().and_then(|number| Some((number, self.rows().nth(number)?)));
        match found {
            None if asked != super::sections::NEW => Err(no_row(asked)),
            found => Ok(found),
        }
    }

    /// The row that a finding is about, and the column if it is about one.
    pub fn find(&self, origin: &Origin) -> Option<(usize, &'static str)> {
        let is_there = |row: &Row<'_>| {
            let own = row.whole();
            (&own.file, &own.sheet, own.line) == (&origin.file, &origin.sheet, origin.line)
        };
        let number = self.rows().position(|row| is_there(&row))?;
        let mut headings = self.tables.iter().flat_map(Table::headings);
        let heading = headings.find(|heading| Some(heading.text) == origin.heading.as_deref());
        Some((number, heading.and_then(|heading| heading.read_as).unwrap_or_default()))
    }

    pub fn cells(&self) -> Result<Cells, Problem> {
        Cells::new(&self.tables).map_err(refused)
    }

    /// Writes the cells back. Says so if they went to another file, as a workbook's do.
    pub fn keep(&self, folder: &mut Folder, cells: &Cells) -> Result<String, Problem> {
        // Saving a row as it is must not turn a workbook into text.
        if cells.to_csv() == self.cells()?.to_csv() {
            return Ok(String::new());
        }
        let is_text = self.tables.iter().all(Table::is_text) && !self.file.ends_with(".gz");
        let remark = if is_text { String::new() } else { self.move_to(folder, "csv")? };
        let name = folder.file_at(&self.list.key()).ok_or_else(unreadable)?;
        let statements = cells.statements(|column| self.mapping.columns.contains_key(column));
        folder.edit(&Mapping::file_for(&name), |document| {
            statements.iter().try_for_each(|(column, heading)| {
                document.set_key("columns", column, Some(heading.into()))
            })
        })?;
        folder.contents.insert(name, cells.to_csv());
        Ok(remark)
    }

    /// Names a new file for the list, with the same mapping, and says so.
    pub fn move_to(&self, folder: &mut Folder, ending: &str) -> Result<String, Problem> {
        let name = folder.free_name(stem(self.file.trim_end_matches(".gz")), ending);
        if let Some(mapping) = folder.contents.get(&self.mapping.file).cloned() {
            folder.contents.insert(Mapping::file_for(&name), mapping);
        }
        folder.state(&self.list.key(), &name)?;
        Ok(format!(" {}", summary::of("list-moved", &[("name", &name), ("old", &self.file)])))
    }
}

pub fn unreadable() -> Problem {
    refusal(say!("setup-not-by-row"))
}

pub fn no_row(asked: &str) -> Problem {
    Problem::new(StatusCode::NOT_FOUND, say!("setup-no-row", row = quoted(asked)))
}
