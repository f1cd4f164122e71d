//! A document as a Word file, with real headings, lists and tables, so that it can be edited.

mod cards;
mod look;
mod table;
mod text;

use std::io::Cursor;

use docx_rs::{Docx, IndentLevel, LevelOverride, Numbering, NumberingId, Paragraph, Pic, Run};

use super::{Block, Document, Paper, Passage, Unwritable, is_xml};
use look::{BULLETS, NUMBERS};
use text::{said, styled, with_directions};

/// English Metric Units, in which pictures are measured, to a twentieth of a point.
const EMU_PER_TWIP: usize = 635;

#[derive(Default)]
struct Writer {
    docx: Docx,
    /// Of the text, in twips.
    width: usize,
    /// The last id given to a bookmark or a list.
    ids: usize,
    /// Of each picture, in order.
    descriptions: Vec<String>,
}

impl Document {
    pub fn word(&self) -> Result<Vec<u8>, Unwritable> {
        self.paper.language.speak(|| self.in_word())
    }

    fn in_word(&self) -> Result<Vec<u8>, Unwritable> {
        let (docx, width) = (look::blank(self), look::text_width(&self.paper));
        let mut writer = Writer { docx, width, ids: NUMBERS, ..Writer::default() };
        if !self.paper.is_bare {
            writer.add(styled("Kind", &self.kind.to_uppercase()));
            writer.add(styled("Title", &self.title));
            writer.add(styled("Subtitle", &self.dateline));
            self.paper.translation_note().iter().for_each(|note| writer.add(styled("Note", note)));
        }
        let mut is_in_appendices = false;
        for (heading, part) in self.headed() {
            let turns = part.is_appendix && !is_in_appendices;
            is_in_appendices = part.is_appendix;
            if !heading.is_empty() {
                writer.add(styled("Heading1", &heading).page_break_before(turns || part.is_sheet));
            }
            for (index, block) in part.blocks.iter().enumerate() {
                let next = part.blocks.get(index + 1);
                let introduces = matches!(
                    next,
                    Some(
                        Block::Table(_)
                            | Block::Excerpt(_)
                            | Block::Charts(_)
                            | Block::Form(_)
                            | Block::Lines(_)
                    )
                );
                writer.block(block, introduces, &self.paper)?;
            }
        }
        if !self.credit.is_empty() {
            writer.add(styled("Note", &self.credit));
        }
        writer.pack()
    }
}

impl Writer {
    fn change(&mut self, change: impl FnOnce(Docx) -> Docx) {
        self.docx = change(std::mem::take(&mut self.docx));
    }

    fn add(&mut self, paragraph: Paragraph) {
        self.change(|docx| docx.add_paragraph(paragraph));
    }

    fn next_id(&mut self) -> usize {
        self.ids += 1;
        self.ids
    }

    /// What `introduces` a table or a chart stays on its page.
    fn block(&mut self, block: &Block, introduces: bool, paper: &Paper) -> Result<(), Unwritable> {
        match block {
            Block::Heading(text) => self.add(styled("Heading2", text)),
            Block::Lead(text) => self.add(styled("Lead", text)),
            Block::Note(text) => self.add(styled("Note", text)),
            Block::Paragraph(passage) => self.add(said("BodyText", passage).keep_next(introduces)),
            Block::Bullets(items) => self.list(items, BULLETS),
            Block::Numbered(items) => self.list(items, NUMBERS),
            Block::KeyFigures(figures) => self.key_figures(figures),
            Block::Table(table) | Block::Excerpt(table) => self.table(table)?,
            Block::Charts(charts) => self.charts(charts)?,
            Block::Form(table) => self.form(table)?,
            Block::Lines(lines) => self.lines(*lines),
            Block::Cards(cut, cards) => self.cards(*cut, cards, paper)?,
            Block::Sheet(_) => {}
        }
        Ok(())
    }

    fn list(&mut self, items: &[Passage], kind: usize) {
        let id = self.next_id();
        let anew = Numbering::new(id, kind).add_override(LevelOverride::new(0).start(1));
        self.change(|docx| docx.add_numbering(anew));
        for item in items {
            self.add(
                said("ListParagraph", item).numbering(NumberingId::new(id), IndentLevel::new(0)),
            );
        }
    }

    /// Its size is in twips.
    fn picture(&mut self, png: Vec<u8>, (width, height): (usize, usize), description: &str) -> Run {
        self.descriptions.push(description.replace(|own| !is_xml(own), " "));
        let emu = |twips: usize| (twips * EMU_PER_TWIP) as u32;
        let id = format!("rIdImage{}", self.descriptions.len());
        Run::new()
            .add_image(Pic::new_with_dimensions(png, 1, 1).id(id).size(emu(width), emu(height)))
    }

    /// Fills in what the library has no call for: headings that repeat on each page, and each
    /// picture's own id and description.
    fn pack(self) -> Result<Vec<u8>, Unwritable> {
        let mut parts = self.docx.build();
        for part in parts.headers.iter_mut().chain(&mut parts.footers) {
            *part = with_directions(part).into_bytes();
        }
        let written = with_directions(&parts.document);
        let written = written.replace(table::HEADING_MARK, "<w:tblHeader />");
        let mut pieces = written.split(r#"<wp:docPr id="1" name="Figure""#);
        let mut document = pieces.next().unwrap_or_default().to_owned();
        for ((id, description), rest) in (1..).zip(&self.descriptions).zip(pieces) {
            let description = quick_xml::escape::escape(description.as_str());
            document +=
                &format!(r#"<wp:docPr id="{id}" name="Figure {id}" descr="{description}"{rest}"#);
        }
        parts.document = document.into_bytes();
        let mut file = Cursor::new(Vec::new());
        parts.pack(&mut file).map_err(|error| Unwritable::Word(error.to_string()))?;
        Ok(file.into_inner())
    }
}
