//! A sheet's rows, with what the rows between them and the what-ifs add.

use super::columns::*;
use super::cue::{self, Cue, InjectKind, OtherCell, Respond};
use crate::input::settings::{Node, Value};
use crate::input::table::{Column, Row, Table};
use crate::input::text::quoted;
use crate::input::{Findings, Origin, spelling};
use crate::language::say;
use crate::scenario::Set;

pub struct Line<'a> {
    pub row: Row<'a>,
    pub place: (usize, usize),
    pub id: String,
    /// The phase and the day that stand alone in rows above it. The day is given only once.
    phase: &'a str,
    pub day: &'a str,
    sets: &'a [Set],
}

pub fn lines<'a>(tables: &'a [Table], sets: &'a [Set]) -> Vec<Line<'a>> {
    let mut lines = Vec::new();
    for (sheet, table) in tables.iter().enumerate() {
        // Sheets that are called "Day 1" and "Day 2" are just that.
        let (mut phase, mut day) = (
            "",
            table.sheet().filter(|name| tables.len() > 1 && spelling::is_day(name)).unwrap_or(""),
        );
        for (number, row) in table.rows().enumerate() {
            let is_blank = [TITLE, TEXT, TO, ALERT, EFFECT, EXPECTED]
                .iter()
                .all(|column| row.text(column).is_empty());
            match row.caption() {
                Some(caption) if spelling::is_day(caption) => day = caption,
                Some(caption) => phase = caption,
                // A template's rows are numbered before they are filled in.
                None if is_blank && row.text(&TIME).is_empty() => {}
                None => {
                    let (id, day) = (row.text(&ID).to_owned(), std::mem::take(&mut day));
                    lines.push(Line { row, place: (sheet, number), id, phase, day, sets });
                }
            }
        }
    }
    lines
}

impl Line<'_> {
    pub fn set(&self, key: &str) -> Option<Node> {
        self.sets.iter().rfind(|set| set.on_inject() == Some((&self.id, key))).map(Set::value)
    }

    /// Dashes alone are how people say that a cell is empty.
    pub fn text(&self, column: &Column) -> String {
        let text = |node: &Node| node.text().unwrap_or_else(|| node.shown());
        match self.set(column.name) {
            Some(Node { value: Value::List(items), .. }) => {
                items.iter().map(text).collect::<Vec<_>>().join(";")
            }
            Some(node) => text(&node),
            None => Some(self.row.text(column))
                .filter(|cell| !cell.chars().all(|mark| "-–—".contains(mark)))
                .unwrap_or("")
                .to_owned(),
        }
    }

    pub fn origin(&self, column: &Column) -> Origin {
        self.set(column.name).map_or_else(|| self.row.origin(column), |node| node.origin)
    }

    /// All but its times.
    pub fn cue(&self, findings: &mut Findings) -> Cue {
        let (to, either) = cue::recipients(&self.text(&TO));
        let mut cue = Cue {
            id: self.id.clone(),
            event: Some(self.text(&EVENT))
                .filter(|event| !event.is_empty())
                .unwrap_or_else(|| self.phase.to_owned()),
            title: self.text(&TITLE),
            text: self.text(&TEXT),
            from: self.text(&FROM),
            to,
            respond: either.unwrap_or_default(),
            means: self.text(&MEANS),
            attachment: self.text(&ATTACHMENT),
            controller: self.text(&CONTROLLER),
            objective: self.text(&OBJECTIVE),
            expected: self.text(&EXPECTED),
            notes: self.text(&NOTES),
            status: self.text(&STATUS),
            alert: self.text(&ALERT),
            effect: self.text(&EFFECT),
            questions: cue::questions(&self.text(&QUESTIONS)),
            other: self
                .row
                .others()
                .map(|(heading, text)| OtherCell { heading, text: text.to_owned() })
                .collect(),
            place: self.place,
            ..Cue::default()
        };
        if cue.title.is_empty() {
            cue.title = std::mem::take(&mut cue.text);
        }
        if cue.title.is_empty() && !cue.is_omitted() {
            findings.error(
                &self.origin(&TITLE),
                say!("sheet-no-title"),
                say!("sheet-no-title-mend"),
            );
        }
        // Many lists have the means (a slide, a call) under "type".
        match (self.text(&KIND), &cue.means) {
            (kind, _) if kind.is_empty() => {}
            (kind, means) => match InjectKind::named(&kind) {
                Some(kind) => cue.kind = kind,
                None if means.is_empty() => cue.means = kind,
                None => {
                    cue.other.push(OtherCell { heading: "Type as written".to_owned(), text: kind })
                }
            },
        }
        match self.text(&RESPOND) {
            written if written.is_empty() => {}
            written => match Respond::named(&written) {
                Some(respond) => cue.respond = respond,
                None => findings.error(
                    &self.origin(&RESPOND),
                    say!("sheet-any-or-all", text = quoted(&written)),
                    say!("sheet-any-or-all-mend"),
                ),
            },
        }
        cue
    }
}
