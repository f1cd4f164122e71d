//! The inject list: what happens to whom, and when.

use super::roster::Roster;
use super::{Channel, Effect, Set, alert, position};
use crate::cap::Alert;
use crate::input::keys::{Key, Setting};
use crate::input::settings::{Node, Value};
use crate::input::table::{Column, Row, Table};
use crate::input::text::quoted;
use crate::input::{Calendar, Fault, Files, Findings, Origin, Time, suggest};

const ID: Column = Column::optional(&["id", "no", "number", "#"]);
const TIME: Column = Column::required(&["time", "when"]);
const TITLE: Column = Column::required(&["title", "subject"]);
const TEXT: Column = Column::optional(&["text", "description", "message"]);
const FROM: Column = Column::optional(&["from", "sender"]);
const TO: Column = Column::optional(&["to", "recipient", "recipients"]);
const ALERT: Column = Column::optional(&["alert", "cap"]);
const EFFECT: Column = Column::optional(&["effect", "effects"]);
const COLUMNS: [Column; 8] = [TIME, TITLE, ID, TEXT, FROM, TO, ALERT, EFFECT];

const SETTABLE: [&str; 9] =
    ["time", "title", "text", "from", "to", "alert", "effect", "skip", "widen_m"];

pub struct Inject {
    pub id: String,
    pub at: Time,
    pub title: String,
    pub text: String,
    pub from: String,
    /// Organisations. Where the list names nobody, all of them.
    pub to: Vec<usize>,
    pub alert: Option<Handed>,
    pub effects: Vec<Effect>,
}

/// The alert that an inject hands over, as its file has it.
pub struct Handed {
    pub alert: Alert,
    pub file: String,
}

/// What an inject list is read against.
pub(super) struct Reader<'a> {
    pub files: &'a Files,
    pub sets: &'a [Set],
    pub roster: &'a Roster,
    pub channels: &'a [Channel],
    /// The calendar and the duration, unless they are at fault.
    pub span: Option<(Calendar, Time)>,
    pub has_public: bool,
}

impl Reader<'_> {
    pub fn read(&self, file: &Key<String>, findings: &mut Findings) -> Vec<Inject> {
        let table = file.value.as_ref().and_then(|name| {
            let bytes = findings.keep(&file.origin, self.files.read(name))?;
            Table::read(name, &bytes, &COLUMNS, findings)
        });
        let mut ids: Vec<String> = Vec::new();
        let mut injects = Vec::new();
        if let Some(table) = &table {
            table.warn_of_misspelt(&COLUMNS, findings);
            for row in table.rows() {
                let id = match row.text(&ID) {
                    "" if table.rows().all(|row| row.text(&ID).is_empty()) => {
                        (ids.len() + 1).to_string()
                    }
                    "" => format!("line-{}", row.line()),
                    id => id.to_owned(),
                };
                if ids.contains(&id) {
                    let message = format!("two injects have the id {}", quoted(&id));
                    findings.error(&row.origin(&ID), message, "give each its own");
                }
                injects.extend(self.inject(&Cells { row, id: &id, sets: self.sets }, findings));
                ids.push(id);
            }
        }
        if table.is_some() || !file.stated {
            self.check_sets(&ids, findings);
        }
        injects.sort_by_key(|inject| inject.at);
        injects
    }

    fn check_sets(&self, ids: &[String], findings: &mut Findings) {
        for (set, (id, key)) in self.sets.iter().filter_map(|set| Some((set, set.on_inject()?))) {
            let origin = set.value().origin;
            if !ids.iter().any(|other| other == id) {
                let mend = suggest(id, ids.iter().map(String::as_str));
                findings.error(&origin, format!("there is no inject {}", quoted(id)), mend);
            }
            if !SETTABLE.contains(&key) {
                let message = format!("an inject has no key {}", quoted(key));
                findings.error(&origin, message, suggest(key, SETTABLE));
            }
        }
    }

    fn inject(&self, cells: &Cells<'_>, findings: &mut Findings) -> Option<Inject> {
        let skipped = cells.set("skip").and_then(|node| bool::read(&node, findings));
        let at = self.time(cells, findings);
        let (title, origin) = cells.get(&TITLE);
        if title.is_empty() {
            findings.error(&origin, "this inject has no title", "say in a few words what happens");
        }
        let to = self.recipients(cells, findings);
        let alert = self.alert(cells, findings);
        let (written, origin) = cells.get(&EFFECT);
        let effects = Effect::read_all(&written, self.roster, self.channels);
        let effects = effects.into_iter().filter_map(|read| findings.keep(&origin, read)).collect();
        let (text, from) = (cells.get(&TEXT).0, cells.get(&FROM).0);
        let at = at.filter(|_| skipped != Some(true))?;
        Some(Inject { id: cells.id.to_owned(), at, title, text, from, to, alert, effects })
    }

    fn time(&self, cells: &Cells<'_>, findings: &mut Findings) -> Option<Time> {
        let (written, origin) = cells.get(&TIME);
        let (calendar, duration) = self.span?;
        let at = findings.keep(&origin, calendar.moment(&written))?;
        if at < Time::ZERO {
            let message =
                format!("this is {} before the start, so it is sent at H", Time::ZERO - at);
            findings.warn(&origin, message, "move the inject, or start earlier");
        } else if at > duration {
            let message = format!("this is {} after the end, so it is never sent", at - duration);
            findings.warn(&origin, message, "move the inject, or lengthen the duration");
        }
        Some(at.max(Time::ZERO))
    }

    fn recipients(&self, cells: &Cells<'_>, findings: &mut Findings) -> Vec<usize> {
        let (written, origin) = cells.get(&TO);
        if let Some(one) = self.roster.recipient(&written).ok().filter(|_| !written.is_empty()) {
            return vec![one];
        }
        if matches!(written.to_lowercase().as_str(), "" | "all" | "everybody" | "everyone") {
            return (0..self.roster.organisations.len()).collect();
        }
        let mut to = Vec::new();
        for name in written.split([',', ';', '\n']).map(str::trim).filter(|name| !name.is_empty()) {
            let as_words = || name.split_whitespace().map(|id| self.roster.organisation(id));
            let found = self
                .roster
                .recipient(name)
                .map(|one| vec![one])
                .or_else(|fault| as_words().collect::<Result<Vec<_>, _>>().map_err(|_| fault));
            to.extend(findings.keep(&origin, found).into_iter().flatten());
        }
        to.sort_unstable();
        to.dedup();
        to
    }

    fn alert(&self, cells: &Cells<'_>, findings: &mut Findings) -> Option<Handed> {
        let (file, origin) = cells.get(&ALERT);
        let widen_m = cells.set("widen_m").and_then(|node| {
            let metres = position::distance(f64::read(&node, findings)?).and_then(|metres| {
                let nothing = || Fault::new("this inject has no alert", "widen one that has");
                Some(metres).filter(|_| !file.is_empty()).ok_or_else(nothing)
            });
            findings.keep(&node.origin, metres)
        });
        if file.is_empty() {
            return None;
        }
        let bytes = findings.keep(&origin, self.files.read(&file))?;
        let mut alert = alert::read(&file, &bytes, self.has_public, findings)?;
        if let Some(metres) = widen_m.filter(|metres| *metres > 0.0) {
            alert::widen(&mut alert, metres);
        }
        Some(Handed { alert, file })
    }
}

/// A row with the what-ifs that are laid over it.
struct Cells<'a> {
    row: Row<'a>,
    id: &'a str,
    sets: &'a [Set],
}

impl Cells<'_> {
    fn set(&self, key: &str) -> Option<Node> {
        self.sets.iter().rfind(|set| set.on_inject() == Some((self.id, key))).map(Set::value)
    }

    fn get(&self, column: &Column) -> (String, Origin) {
        let Some(node) = self.set(column.name()) else {
            return (self.row.text(column).to_owned(), self.row.origin(column));
        };
        let text = |node: &Node| node.text().unwrap_or_else(|| node.shown());
        match &node.value {
            Value::List(items) => {
                (items.iter().map(text).collect::<Vec<_>>().join(";"), node.origin)
            }
            _ => (text(&node), node.origin),
        }
    }
}
