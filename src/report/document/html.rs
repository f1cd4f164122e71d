//! A document as one web page, with no script and nothing fetched.

use askama::Template;

use super::{BANNER, Block, Document, Passage, Unwritable};
use crate::report::{DOCUMENT_STYLE, STYLE};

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
        Ok(Page { document: self }.render()?)
    }
}

impl<'a> Blocks<'a> {
    pub fn new(blocks: &'a [Block], log: &'a str) -> Self {
        Self { blocks, log }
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
