//! Findings, each with the page and the field where it is mended.

use askama::Template;

use super::folder::{Folder, at, below, items};
use super::listing::{List, Listing};
use super::{files, labels, sections, wording};
use crate::input::settings::{Node, Value};
use crate::input::shape::Shape;
use crate::input::{Finding, Level, Mapping};
use crate::language::{Says, say};
use crate::scenario::MAIN_FILE;

#[derive(Clone, Template)]
#[template(path = "setup/note.html", config = "src/askama.toml")]
pub struct Note {
    pub level: Level,
    pub message: String,
    pub mend: String,
    /// Where it is, in words.
    pub place: String,
    pub page: String,
    /// A key or a column, or empty if it is about the whole.
    pub field: String,
    /// It names an organisation that the scenario lacks, or says that there is none.
    pub lacks_organisation: bool,
    /// The inject list begins far from the start.
    pub is_far: bool,
    /// The field under “How it is read” that would mend it.
    setting: Option<&'static str>,
}

/// The readers' mends are for those who edit the files. By such a mend, a form's.
const MENDS: [(&str, &str); 13] = [
    ("sheet-contingency-mend", "setup-mend-trigger"),
    ("finding-key-missing-mend", "setup-mend-fill-in"),
    ("finding-text-empty-mend", "setup-mend-fill-in"),
    ("finding-organisations-none-mend", "setup-mend-first"),
    ("finding-organisations-offered-mend", "setup-mend-add-here"),
    ("finding-no-organisation-mend", "setup-mend-other-organisation"),
    ("finding-sites-needed-mend", "setup-mend-sites"),
    ("finding-state-column", COLUMN),
    ("finding-no-column-mend", COLUMN),
    ("finding-sheet-unread-mend", SHEETS),
    ("finding-arrival-missing-mend", "setup-mend-arrival"),
    ("finding-nobody-mend", "setup-mend-place"),
    ("finding-foreign-key-mend", "setup-mend-empty"),
];
/// The same by a piece of a file's syntax, which no language changes.
const MENDS_OF_SYNTAX: [(&str, &str); 2] =
    [("[[form.question]]", "setup-mend-question"), ("choices = [", "setup-mend-choices")];
const COLUMN: &str = "setup-mend-column";
const SHEETS: &str = "setup-mend-sheets";
/// A mend that ends in a line for the table's mapping.
const OR_STATE: &str = "finding-or-state";
const NO_ORGANISATIONS: [&str; 2] = ["finding-organisations-none", "finding-organisations-offered"];

pub fn place(findings: Vec<Finding>, folder: &Folder) -> Vec<Note> {
    let settings = folder.settings();
    let lists: Vec<(List, String)> =
        List::all(folder).filter_map(|list| Some((list, folder.file_at(&list.key())?))).collect();
    let listing = |(list, file): &(List, String)| {
        let is_faulted = findings.iter().any(|finding| finding.origin.file == *file);
        is_faulted.then(|| Listing::open(folder, *list)).flatten()
    };
    let listings: Vec<Option<Listing>> = lists.iter().map(listing).collect();
    let placed = |finding: Finding| {
        let (mut note, file) = (Note::new(&finding), &finding.origin.file);
        let list = lists.iter().zip(&listings).find(|((_, own), _)| {
            file == own || file.starts_with(&format!("{own}/")) || *file == Mapping::file_for(own)
        });
        match (&settings, list) {
            (Some(root), _) if file == MAIN_FILE => note.place_at_key(&finding, root),
            (_, Some(((list, _), listing))) => {
                note.place_in_list(&finding, *list, listing.as_ref())
            }
            _ if folder.contents.contains_key(file) => note.page = files::page_of(file),
            _ => {}
        }
        note
    };
    let mut notes: Vec<Note> = findings.into_iter().map(placed).collect();
    notes.sort_by_key(|note| note.level);
    notes
}

impl Note {
    fn new(finding: &Finding) -> Self {
        let own = MENDS.iter().find(|(id, _)| wording::is(id, &finding.mend));
        let own = own.or_else(|| MENDS_OF_SYNTAX.iter().find(|own| finding.mend.contains(own.0)));
        let part = |name| wording::value(OR_STATE, &finding.mend, name);
        let (mend, setting) = match (own, part("mend").zip(part("line"))) {
            (Some(&(_, id)), _) => (say!(id), [COLUMN, SHEETS].contains(&id).then_some("")),
            (_, Some((mend, line))) => {
                let setting = if line.starts_with("unit") { "unit" } else { "dates" };
                (say!("setup-mend-or-say", mend), Some(setting))
            }
            _ => (finding.mend.clone(), None),
        };
        let says = |id: &&str| wording::is(id, &finding.message);
        Self {
            lacks_organisation: says(&"finding-no-organisation")
                || NO_ORGANISATIONS.iter().any(says),
            is_far: says(&"sheet-far"),
            setting,
            level: finding.level,
            message: sentence(&finding.message),
            mend: sentence(&mend),
            place: finding.origin.to_string(),
            page: "files".to_owned(),
            field: String::new(),
        }
    }

    fn place_at_key(&mut self, finding: &Finding, root: &Node) {
        let missing = wording::value("finding-key-missing", &finding.message, "name");
        let is_of_root = |key: &str| {
            sections::root().keys().unwrap_or_default().iter().any(|own| {
                own.name == key
                    && own.required
                    && root.get(key).is_none()
                    && finding.origin.line == Some(1)
            })
        };
        let (path, key) = match missing {
            Some(key) if is_of_root(key) => (String::new(), None),
            _ if NO_ORGANISATIONS.iter().any(|id| wording::is(id, &finding.message)) => {
                ("organisation".to_owned(), None)
            }
            _ => key_at(root, &sections::root(), "", finding.origin.line.unwrap_or(1))
                .unwrap_or_default(),
        };
        let lacks_sites = wording::is("finding-sites-needed", &finding.message).then_some("sites");
        self.field = missing.or(lacks_sites).map(str::to_owned).or(key).unwrap_or_default();
        self.page = sections::page_of(&path);
        self.place = labels::heading(&path, at(root, &path));
        if !self.field.is_empty() {
            let label = labels::of(&path, &self.field).label;
            if missing.is_some() {
                self.message = say!("setup-not-filled-in", label);
            }
            self.place = format!("{}, {label}", self.place);
        }
        if let Some(list) = List::of_channel(&path).filter(|_| lacks_sites.is_some()) {
            (self.page, self.field) = (list.page(), String::new());
        }
    }

    fn place_in_list(&mut self, finding: &Finding, list: List, listing: Option<&Listing>) {
        let is_of_reading = self.setting.is_some() && finding.origin.cell.is_none();
        self.page = match listing.map(|listing| listing.find(&finding.origin)) {
            Some(Some((number, column))) => {
                column.clone_into(&mut self.field);
                list.row_page(number)
            }
            Some(None) if !is_of_reading && !finding.origin.file.ends_with(".toml") => list.page(),
            _ => list.reading_page(),
        };
    }

    /// A row's note that one setting of its table's mapping would mend.
    pub fn beside_its_setting(&self) -> Option<Self> {
        self.setting.map(|field| Self { field: field.to_owned(), ..self.clone() })
    }

    fn level_name(&self) -> String {
        match self.level {
            Level::Error => say!("setup-level-error"),
            Level::Warning => say!("setup-level-warning"),
            Level::Advice => say!("setup-level-advice"),
        }
    }
}

/// The section that begins on a line, or else the one with a key on it, and that key.
fn key_at(node: &Node, shape: &Shape, path: &str, line: usize) -> Option<(String, Option<String>)> {
    let Value::Table(entries) = &node.value else { return None };
    if node.origin.line == Some(line) && !path.is_empty() {
        return Some((path.to_owned(), None));
    }
    entries.iter().find_map(|(key, entry)| {
        let own = shape.keys()?.iter().find(|own| own.name == key).map(|own| &own.shape);
        let path_below = below(path, key);
        match own.filter(|own| own.keys().is_some()) {
            Some(list @ Shape::List(_)) => (items(Some(entry)).iter().enumerate())
                .find_map(|(place, item)| key_at(item, list, &below(&path_below, place), line)),
            Some(section) => key_at(entry, section, &path_below, line),
            None => is_on(entry, line).then(|| (path.to_owned(), Some(key.clone()))),
        }
    })
}

fn is_on(node: &Node, line: usize) -> bool {
    node.origin.line == Some(line)
        || match &node.value {
            Value::List(items) => items.iter().any(|item| is_on(item, line)),
            Value::Table(entries) => entries.iter().any(|(_, entry)| is_on(entry, line)),
            _ => false,
        }
}

fn sentence(text: &str) -> String {
    let stop = if text.ends_with(['.', '?']) { "" } else { "." };
    let is_file = text.split(' ').next().is_some_and(|word| word.contains('.'));
    format!("{}{stop}", if is_file { text.to_owned() } else { labels::capital(text) })
}
