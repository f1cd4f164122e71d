//! A document, said once and written out as a web page, a Word file or a workbook.

mod fonts;
mod html;
mod paper;
mod picture;
mod qr;
mod sheets;
mod word;

pub use html::{Blocks, Citations};
pub use paper::{Card, Cut, Paper, Readers};
pub use picture::Chart;
pub use qr::qr;

use super::Table;
use crate::input::Calendar;
use crate::language::say;

pub struct Document {
    /// What it is, such as an after-action report.
    pub kind: String,
    pub title: String,
    /// When it was played, and how.
    pub dateline: String,
    pub calendar: Calendar,
    pub parts: Vec<Part>,
    /// Its last line.
    pub credit: String,
    pub paper: Paper,
}

pub struct Part {
    pub id: &'static str,
    pub title: String,
    pub blocks: Vec<Block>,
    pub is_appendix: bool,
    /// It starts a page, so that it can be copied on its own.
    pub is_sheet: bool,
}

pub enum Block {
    Heading(String),
    /// The sentence to remember.
    Lead(String),
    Paragraph(Passage),
    /// Small print.
    Note(String),
    Bullets(Vec<Passage>),
    Numbered(Vec<Passage>),
    /// Each a figure and what it counts.
    KeyFigures(Vec<(String, String)>),
    /// For the page and the workbook alike.
    Table(Table),
    /// For the page alone.
    Excerpt(Table),
    /// For the workbook alone.
    Sheet(Table),
    /// Side by side.
    Charts(Vec<Chart>),
    /// With room to write in its empty cells.
    Form(Table),
    /// So many, to write on.
    Lines(usize),
    Cards(Cut, Vec<Card>),
}

#[derive(Clone, Default)]
pub struct Passage {
    /// Its first words, in bold.
    pub lead: String,
    pub text: String,
    /// The entries of the log behind it.
    pub events: Vec<u64>,
}

#[derive(Debug, thiserror::Error)]
pub enum Unwritable {
    #[error("the page cannot be made: {0}")]
    Page(#[from] askama::Error),
    #[error("the workbook cannot be made: {0}")]
    Workbook(#[from] rust_xlsxwriter::XlsxError),
    #[error("the Word file cannot be made: {0}")]
    Word(String),
}

impl Document {
    /// Each part with its heading: chapters by number, then appendices by letter. A document
    /// without appendices is too short to need either.
    fn headed(&self) -> Vec<(String, &Part)> {
        let chapters = self.parts.iter().filter(|part| !part.is_appendix);
        let appendices = self.parts.iter().filter(|part| part.is_appendix);
        let number = |number: usize| if self.is_long() { format!("{number}. ") } else { "".into() };
        let labels = (1..).map(number).zip(chapters);
        let letters = ('A'..).map(|letter| say!("document-appendix", letter) + " ").zip(appendices);
        labels.chain(letters).map(|(label, part)| (label + &part.title, part)).collect()
    }

    fn is_long(&self) -> bool {
        self.parts.iter().any(|part| part.is_appendix)
    }
}

impl Part {
    pub fn chapter(id: &'static str, title: impl Into<String>, blocks: Vec<Block>) -> Self {
        Self { id, title: title.into(), blocks, is_appendix: false, is_sheet: false }
    }

    pub fn appendix(id: &'static str, title: impl Into<String>, blocks: Vec<Block>) -> Self {
        Self { is_appendix: true, ..Self::chapter(id, title, blocks) }
    }

    pub fn sheet(id: &'static str, title: impl Into<String>, blocks: Vec<Block>) -> Self {
        Self { is_sheet: true, ..Self::chapter(id, title, blocks) }
    }
}

impl Block {
    pub fn text(text: impl Into<String>) -> Self {
        Self::led("", text)
    }

    pub fn led(lead: impl Into<String>, text: impl Into<String>) -> Self {
        Self::Paragraph(Passage::new(lead, text))
    }

    /// Each of its lists of entries in the log.
    pub(super) fn citations(&mut self) -> Vec<&mut Vec<u64>> {
        match self {
            Self::Paragraph(passage) => vec![&mut passage.events],
            Self::Bullets(items) | Self::Numbered(items) => {
                items.iter_mut().map(|item| &mut item.events).collect()
            }
            Self::Table(table) | Self::Excerpt(table) | Self::Sheet(table) => {
                table.rows.iter_mut().flatten().map(|cell| &mut cell.events).collect()
            }
            Self::Heading(_)
            | Self::Lead(_)
            | Self::Note(_)
            | Self::KeyFigures(_)
            | Self::Charts(_)
            | Self::Form(_)
            | Self::Lines(_)
            | Self::Cards(..) => Vec::new(),
        }
    }
}

impl Passage {
    pub fn new(lead: impl Into<String>, text: impl Into<String>) -> Self {
        Self { lead: lead.into(), text: text.into(), events: Vec::new() }
    }

    pub fn citing(self, events: Vec<u64>) -> Self {
        Self { events, ..self }
    }
}

/// Whether XML can hold a character that a user typed.
fn is_xml(character: char) -> bool {
    !character.is_control() && !matches!(character, '\u{fffe}' | '\u{ffff}')
}
