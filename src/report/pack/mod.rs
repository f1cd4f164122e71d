//! The documents that are printed before an exercise, all from its scenario. With them it can be
//! played on paper.

mod briefs;
mod cards;
mod checklist;
mod communications;
mod concept;
mod controllers;
mod instructions;
mod observers;
mod people;

use super::Table;
use super::cell::Cell;
use super::document::{Block, Document, Paper, Part, Passage, Readers, Unwritable};
use crate::exercise::Seat;
use crate::input::Time;
use crate::language::{figures, say};
use crate::scenario::plan::Plan;
use crate::scenario::{AlertLevel, Inject, Scenario, When};

#[derive(Clone, Copy)]
pub struct Pack<'a> {
    pub scenario: &'a Scenario,
    /// Each seat's link. There are none without a server.
    pub links: &'a [(Seat, String)],
}

/// One of the pack's documents.
pub struct Item {
    /// Names its files, and its messages.
    pub id: &'static str,
    readers: Readers,
    layout: Layout,
    parts: fn(&Pack<'_>) -> Vec<Part>,
}

#[derive(Clone, Copy, PartialEq)]
enum Layout {
    Upright,
    Wide,
    /// Wide, with nothing but its cards.
    Bare,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Ending {
    Html,
    Docx,
}

const CONCEPT_NOTE: &str = "concept-note";

pub const ITEMS: [Item; 12] = [
    Item::new(CONCEPT_NOTE, Readers::White, Layout::Upright, concept::parts),
    Item::new("checklist", Readers::Green, Layout::Upright, checklist::parts),
    Item::new("players-instructions", Readers::White, Layout::Upright, instructions::parts),
    Item::new("communications-plan", Readers::White, Layout::Upright, communications::parts),
    Item::new("inject-list", Readers::Green, Layout::Wide, controllers::parts),
    Item::new("inject-cards", Readers::Pink, Layout::Upright, cards::parts),
    Item::new("role-players-briefs", Readers::Blue, Layout::Upright, briefs::parts),
    Item::new("observers-forms", Readers::Green, Layout::Wide, observers::parts),
    Item::new("players-badges", Readers::White, Layout::Upright, people::players_badges),
    Item::new("staff-badges", Readers::Green, Layout::Upright, people::staff_badges),
    Item::new("attendance-list", Readers::White, Layout::Upright, people::attendance),
    Item::new("certificates", Readers::White, Layout::Bare, people::certificates),
];

impl Item {
    const fn new(
        id: &'static str,
        readers: Readers,
        layout: Layout,
        parts: fn(&Pack<'_>) -> Vec<Part>,
    ) -> Self {
        Self { id, readers, layout, parts }
    }

    pub fn title(&self) -> String {
        say!(format!("pack-{}", self.id))
    }

    pub fn about(&self) -> String {
        say!(format!("pack-{}-about", self.id))
    }

    /// The concept note goes out beforehand, and would give an unannounced exercise away.
    pub fn readers(&self, plan: &Plan) -> Readers {
        if self.id == CONCEPT_NOTE && !plan.is_announced { Readers::Green } else { self.readers }
    }

    /// With its colour in front, so that a folder sorts by who may read.
    pub fn file(&self, plan: &Plan, ending: Ending) -> String {
        format!("{}-{}.{}", self.readers(plan).colour(), self.id, ending.name())
    }
}

impl Ending {
    pub const ALL: [Self; 2] = [Self::Html, Self::Docx];

    pub fn name(self) -> &'static str {
        match self {
            Self::Html => "html",
            Self::Docx => "docx",
        }
    }
}

impl Pack<'_> {
    pub fn write(&self, item: &Item, ending: Ending) -> Result<Vec<u8>, Unwritable> {
        let document = self.document(item);
        match ending {
            Ending::Html => document.html().map(String::into_bytes),
            Ending::Docx => document.word(),
        }
    }

    /// Every document in both forms, by its file's name.
    pub fn files(&self) -> Result<Vec<(String, Vec<u8>)>, Unwritable> {
        let all = ITEMS.iter().flat_map(|item| Ending::ALL.map(|ending| (item, ending)));
        all.map(|(item, ending)| Ok((item.file(self.plan(), ending), self.write(item, ending)?)))
            .collect()
    }

    fn document(&self, item: &Item) -> Document {
        let plan = self.plan();
        let mut parts = (item.parts)(self);
        parts.retain(|part| !part.blocks.is_empty());
        let facts = [figures::long_date(&plan.date), plan.venue.clone(), plan.host.clone()];
        Document {
            kind: item.title(),
            title: self.scenario.name.clone(),
            dateline: joined(facts, " · "),
            calendar: self.scenario.calendar,
            parts,
            credit: String::new(),
            paper: Paper {
                readers: Some(item.readers(plan)),
                codeword: plan.codeword.clone(),
                is_wide: item.layout != Layout::Upright,
                is_bare: item.layout == Layout::Bare,
                ..Paper::default()
            },
        }
    }

    fn plan(&self) -> &Plan {
        &self.scenario.plan
    }

    /// By their times. One without a time stays behind the row above it.
    fn injects(&self) -> Vec<&Inject> {
        let timed = self.scenario.injects.iter().scan(Time::ZERO, |above, inject| {
            if let When::At(time) = inject.when {
                *above = time;
            }
            Some((*above, inject))
        });
        let mut timed: Vec<_> = timed.collect();
        timed.sort_by_key(|(time, _)| *time);
        timed.into_iter().map(|(_, inject)| inject).collect()
    }

    fn mark(&self) -> String {
        Paper { codeword: self.plan().codeword.clone(), ..Paper::default() }.mark()
    }

    /// In the story, with seconds only where there are any.
    fn clock(&self, time: Time) -> String {
        let clock = self.scenario.calendar.clock(time);
        clock.strip_suffix(":00").unwrap_or(&clock).to_owned()
    }

    /// Whether the story's clock runs at another speed than the room's.
    fn is_compressed(&self) -> bool {
        self.scenario.pace.real(self.scenario.duration) != self.scenario.duration
    }

    fn names(&self, organisations: &[usize]) -> String {
        let all = &self.scenario.organisations;
        match organisations.len() == all.len() && all.len() > 2 {
            true => say!("pack-everybody"),
            false => joined(organisations.iter().map(|own| all[*own].name.clone()), ", "),
        }
    }

    /// A sender as the inject list writes it, which may be an organisation's id.
    fn sender(&self, written: &str) -> String {
        let own = self.scenario.organisation(written);
        own.map_or(written, |own| &self.scenario.organisations[own].name).to_owned()
    }

    fn codewords(&self) -> Vec<Block> {
        let rows = self.plan().calls().map(|(word, meaning)| vec![word.into(), meaning.into()]);
        vec![
            Block::text(say!("pack-mark-rule", mark = self.mark())),
            Block::Table(table(&["pack-codeword", "pack-meaning"], rows)),
        ]
    }

    fn agenda(&self) -> Part {
        let sessions = self.plan().agenda.iter();
        let rows = sessions.map(|own| cells([&own.when, &own.name, &own.lead]));
        part("pack-agenda", listed(&["pack-when", "pack-what", "pack-led-by"], rows))
    }
}

fn part(title: &str, blocks: impl IntoIterator<Item = Block>) -> Part {
    Part::chapter("", say!(title), blocks.into_iter().collect())
}

/// For blocks that need no heading.
fn untitled(blocks: Vec<Block>) -> Part {
    Part::chapter("", "", blocks)
}

/// Headings are messages' ids. One that starts with `>` is over figures.
pub(super) fn table(headings: &[&str], rows: impl IntoIterator<Item = Vec<Cell>>) -> Table {
    let said = |id: &&str| match id.strip_prefix('>') {
        Some(id) => format!(">{}", say!(id)),
        None if id.is_empty() => String::new(),
        None => say!(id),
    };
    let headings: Vec<String> = headings.iter().map(said).collect();
    Table::of(headings.join(", ").replace('>', ""), &headings, rows)
}

/// A table without its empty columns, or nothing if it has no rows.
fn listed(headings: &[&str], rows: impl IntoIterator<Item = Vec<Cell>>) -> Option<Block> {
    Some(table(headings, rows))
        .filter(|own| !own.rows.is_empty())
        .map(|own| Block::Table(own.trimmed()))
}

/// A table to write on: each row is filled up with empty cells.
fn form(headings: &[&str], rows: impl IntoIterator<Item = Vec<Cell>>) -> Block {
    let whole = |mut row: Vec<Cell>| {
        row.resize(headings.len(), Cell::default());
        row
    };
    Block::Form(table(headings, rows.into_iter().map(whole)))
}

fn level(level: AlertLevel) -> String {
    say!(format!("choice-{level}"))
}

fn blank_rows(number: usize) -> impl Iterator<Item = Vec<Cell>> {
    std::iter::repeat_n(Vec::new(), number)
}

fn cells<T: Into<Cell>>(texts: impl IntoIterator<Item = T>) -> Vec<Cell> {
    texts.into_iter().map(Into::into).collect()
}

/// A user's text, unless it is empty.
fn prose(text: &str) -> Option<Block> {
    (!text.is_empty()).then(|| Block::text(text))
}

fn bullets(lines: impl IntoIterator<Item = String>) -> Option<Block> {
    let items: Vec<_> = lines.into_iter().map(|line| Passage::new("", line)).collect();
    (!items.is_empty()).then_some(Block::Bullets(items))
}

/// Labels, by their messages' ids, with those values that are not empty.
fn facts<const N: usize>(all: [(&str, String); N]) -> Vec<(String, String)> {
    let stated = all.into_iter().filter(|(_, value)| !value.is_empty());
    stated.map(|(label, value)| (say!("pack-label", label = say!(label)), value)).collect()
}

fn passages(facts: Vec<(String, String)>) -> Vec<Passage> {
    facts.into_iter().map(|(label, value)| Passage::new(label, value)).collect()
}

fn joined(texts: impl IntoIterator<Item = String>, between: &str) -> String {
    texts.into_iter().filter(|text| !text.is_empty()).collect::<Vec<_>>().join(between)
}
