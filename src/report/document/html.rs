//! A document as one web page, with no script and nothing fetched.

use askama::Template;

use super::{Block, Card, Cut, Document, Paper, Passage, Unwritable};
use crate::language::Says;
use crate::report::{DOCUMENT_STYLE, STYLE};

const PAPER_STYLE: &str = include_str!("../paper.css");

#[derive(Template)]
#[template(path = "document/page.html", config = "src/askama.toml")]
struct Page<'a> {
    document: &'a Document,
}

/// Blocks as a piece of any page.
#[derive(Template)]
#[template(path = "document/blocks.html", config = "src/askama.toml")]
pub struct Blocks<'a> {
    blocks: &'a [Block],
    /// The address of the page that has the log, if it is another.
    log: &'a str,
    /// A screen has none, and shows no cards.
    paper: Option<&'a Paper>,
}

#[derive(Template)]
#[template(path = "document/cards.html", config = "src/askama.toml")]
struct Cards<'a> {
    cut: Cut,
    cards: &'a [Card],
    paper: &'a Paper,
}

#[derive(Template)]
#[template(path = "document/citations.html", config = "src/askama.toml")]
pub struct Citations<'a> {
    events: &'a [u64],
    log: &'a str,
}

#[derive(Template)]
#[template(path = "document/passage.html", config = "src/askama.toml")]
struct Said<'a> {
    passage: &'a Passage,
    log: &'a str,
}

impl Document {
    pub fn html(&self) -> Result<String, Unwritable> {
        Ok(self.paper.language.speak(|| Page { document: self }.render())?)
    }
}

impl<'a> Blocks<'a> {
    pub fn new(blocks: &'a [Block], log: &'a str) -> Self {
        Self { blocks, log, paper: None }
    }

    fn printed(blocks: &'a [Block], paper: &'a Paper) -> Self {
        Self { blocks, log: "", paper: Some(paper) }
    }

    fn cards(&self, cut: &Cut, cards: &'a [Card], paper: &'a Paper) -> Cards<'a> {
        Cards { cut: *cut, cards, paper }
    }

    fn said(&self, passage: &'a Passage) -> Said<'a> {
        Said { passage, log: self.log }
    }
}

impl<'a> Citations<'a> {
    pub fn new(events: &'a [u64], log: &'a str) -> Self {
        Self { events, log }
    }
}

impl<'a> Said<'a> {
    fn new(passage: &'a Passage) -> Self {
        Self { passage, log: "" }
    }
}

/// As a string of CSS inside `<style>`, where HTML's escapes do not hold.
fn css_string(text: &str) -> String {
    let escaped = |own: char| match own.is_alphanumeric() || own == ' ' || !own.is_ascii() {
        true => own.to_string(),
        false => format!("\\{:06x} ", u32::from(own)),
    };
    format!("\"{}\"", text.chars().map(escaped).collect::<String>())
}
