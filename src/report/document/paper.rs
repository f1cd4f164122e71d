//! How a document is printed, and who may read it.

use crate::language::{Language, say};

pub struct Paper {
    /// The one that its text was made in, for the words around that.
    pub language: Language,
    /// A report has none, as it is for after play.
    pub readers: Option<Readers>,
    /// The exercise's own, if it has one.
    pub codeword: Option<String>,
    pub is_wide: bool,
    /// Its cards are handed out as they are, so it has no title above them.
    pub is_bare: bool,
}

/// By the colour of the paper, as search and rescue exercises sort their documents.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Readers {
    /// Everybody.
    White,
    /// Each role player, their own part.
    Blue,
    /// Players, one piece at a time during play.
    Pink,
    /// Control staff and observers alone.
    Green,
}

/// A piece that is cut out and handed over, so it carries its own marks.
#[derive(Clone, Default)]
pub struct Card {
    pub title: String,
    /// Each a label and its value.
    pub facts: Vec<(String, String)>,
    pub passages: Vec<super::Passage>,
    /// What its QR code says.
    pub link: Option<String>,
    pub small_print: String,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Cut {
    /// As wide as the page.
    Slips,
    /// Two across.
    Badges,
    Pages,
}

impl Default for Paper {
    fn default() -> Self {
        Self {
            language: Language::current(),
            readers: None,
            codeword: None,
            is_wide: false,
            is_bare: false,
        }
    }
}

impl Paper {
    /// Begins and ends whatever is handed out.
    pub fn mark(&self) -> String {
        let word = say!("mark-exercise");
        self.codeword.as_ref().map_or(word.clone(), |own| format!("{word} {own}"))
    }

    /// A card's last line.
    pub(super) fn card_end(&self, cut: Cut) -> String {
        let end = |readers: Readers| format!("{} · {}", self.mark(), readers.meaning());
        self.readers.filter(|_| cut == Cut::Slips).map_or_else(|| self.mark(), end)
    }

    /// At the top of every page.
    pub(super) fn banner(&self) -> String {
        match self.readers {
            None => say!("document-banner"),
            Some(readers) => {
                say!("document-banner-readers", mark = self.mark(), readers = readers.meaning())
            }
        }
    }

    /// A translated document says that it is one.
    pub(super) fn translation_note(&self) -> Option<String> {
        (self.readers.is_some() && self.language != Language::english())
            .then(|| say!("page-model-made"))
    }
}

impl Readers {
    pub fn colour(self) -> &'static str {
        match self {
            Self::White => "white",
            Self::Blue => "blue",
            Self::Pink => "pink",
            Self::Green => "green",
        }
    }

    pub fn meaning(self) -> String {
        say!(format!("readers-{}", self.colour()))
    }

    /// Pale, as `rrggbb`, so that black ink stays legible on it.
    pub fn tint(self) -> &'static str {
        match self {
            Self::White => "ffffff",
            Self::Blue => "cfe2f7",
            Self::Pink => "f9d6e4",
            Self::Green => "d3ebcf",
        }
    }
}

impl Cut {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Slips => "slips",
            Self::Badges => "badges",
            Self::Pages => "pages",
        }
    }
}
