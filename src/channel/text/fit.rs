//! Fitting a brief to a channel: the mark, the action and the place come first, and cuts fall
//! between words.

use serde::{Deserialize, Serialize};
use unicode_segmentation::UnicodeSegmentation;
use utoipa::ToSchema;

use super::Brief;
use crate::cap::mark;
use crate::channel::Finding;
use crate::input::Level;
use crate::input::text::quoted;
use crate::language::{if_any, say};

/// In every alphabet that a channel has, which the character for it is not.
const CUT: &str = "...";
/// No channel takes a longer piece, so no cut is looked for further on.
const MOST_BYTES: usize = 20_000;
const MOST_REPORTED: usize = 500;
const STOPS: [char; 9] = ['.', '!', '?', '。', '！', '？', '؟', '।', '።'];

/// A text as it is sent.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Wording {
    pub language: String,
    /// It opens with the exercise mark of its language.
    pub text: String,
    /// What there was no room for.
    pub dropped: Vec<Dropped>,
}

/// The end of one of the alert's texts, or all of it, that was not sent.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Dropped {
    /// The CAP element or parameter; `info` for a further block in the same language.
    pub element: String,
    /// How many were lost.
    pub characters: usize,
    /// The first 500 of them.
    pub text: String,
}

/// The room on a channel.
pub struct Limit<'a> {
    /// What the message is called in a finding.
    pub name: &'a str,
    pub most: usize,
    /// How much of `most` a text takes, by the channel's own rule.
    pub measure: &'a dyn Fn(&str) -> usize,
}

pub fn characters(text: &str) -> usize {
    text.chars().count()
}

/// Chinese and Japanese, where a line may break between any two characters.
pub fn is_unspaced(character: char) -> bool {
    matches!(character, '\u{3000}'..='\u{9fff}' | '\u{ff00}'..='\u{ff9f}' | '\u{20000}'..='\u{3ffff}')
}

/// The texts one after the other, each ending in a stop.
pub(super) fn sentences(texts: impl IntoIterator<Item = String>) -> String {
    let closed = |text: String| match text.trim_end_matches(['"', '”', '»', ')', ' ']) {
        bare if bare.ends_with(STOPS) || bare.ends_with([':', ';', ',', '；']) => text,
        bare if bare.ends_with(is_unspaced) => text + "。",
        _ => text + ".",
    };
    texts.into_iter().filter(|text| !text.is_empty()).map(closed).collect::<Vec<_>>().join(" ")
}

// The pieces, in the order in which they are read.
const EVENT: usize = 0;
const HEADLINE: usize = 1;
const PLACE: usize = 2;
const INSTRUCTION: usize = 3;
const DESCRIPTION: usize = 4;
const FURTHER: usize = 5;
const SENDER: usize = 6;
const LINK: usize = 7;
const ELEMENTS: [&str; 8] =
    ["event", "headline", "areaDesc", "instruction", "description", "info", "senderName", "web"];

struct Draft<'a> {
    mark: &'static str,
    pieces: [&'a str; 8],
    /// How many bytes of each piece are in the message.
    kept: [usize; 8],
    limit: &'a Limit<'a>,
}

impl Draft<'_> {
    fn is_whole(&self, piece: usize) -> bool {
        self.kept[piece] == self.pieces[piece].len()
    }

    /// Whether the headline makes this piece needless.
    fn is_said(&self, piece: usize) -> bool {
        let headline = &self.pieces[HEADLINE][..self.kept[HEADLINE]];
        let place = self.pieces[PLACE];
        let stands_alone = |(at, _): (usize, &str)| {
            !headline[..at].ends_with(char::is_alphanumeric)
                && !headline[at + place.len()..].starts_with(char::is_alphanumeric)
        };
        match piece {
            EVENT => !headline.is_empty(),
            PLACE => headline.match_indices(place).any(stands_alone),
            _ => false,
        }
    }

    fn text(&self) -> String {
        let shown = |piece: usize| match &self.pieces[piece][..self.kept[piece]] {
            _ if self.is_said(piece) => String::new(),
            kept if kept.is_empty() || self.is_whole(piece) || ends_sentence(kept) => kept.into(),
            kept => format!("{}{CUT}", kept.trim_end_matches(['.', ',', ';', ':', '，', '、'])),
        };
        // An author's own text is sent as it was written, without a stop of ours.
        let alone = (0..=LINK).all(|piece| piece == INSTRUCTION || self.pieces[piece].is_empty());
        let body = if alone { shown(INSTRUCTION) } else { sentences((0..LINK).map(shown)) };
        format!("{}: {body} {}", self.mark, shown(LINK)).trim_end().to_owned()
    }

    /// Lengthens a piece to the furthest of `ends` at which the message stays within `most`.
    fn grow(&mut self, piece: usize, ends: &[usize], most: usize) -> bool {
        let before = self.kept[piece];
        let ends: Vec<usize> = ends.iter().copied().filter(|end| *end > before).collect();
        let mut fits = |end: &usize| {
            self.kept[piece] = *end;
            *end <= MOST_BYTES && (self.limit.measure)(&self.text()) <= most
        };
        // The last end is tried first: it needs no sign of a cut, so it may fit where others do not.
        let best = ends.last().copied().filter(&mut fits).or_else(|| {
            let fitting = ends.partition_point(&mut fits);
            ends[..fitting].iter().rev().copied().find(&mut fits)
        });
        self.kept[piece] = best.unwrap_or(before);
        best.is_some()
    }

    fn grow_whole(&mut self, piece: usize, most: usize) -> bool {
        self.grow(piece, &[self.pieces[piece].len()], most)
    }

    fn grow_words(&mut self, piece: usize, up_to: usize, most: usize) {
        let mut ends = word_ends(self.pieces[piece]);
        // A scrap of a new sentence says nothing, and could say the opposite.
        let (text, kept) = (self.pieces[piece], self.kept[piece]);
        let is_scrap = |end: usize| piece > PLACE && kept + 12 > end && end < text.len();
        ends.retain(|end| *end <= up_to && (*end == up_to || !is_scrap(*end)));
        self.grow(piece, &ends, most);
    }

    /// By whole names, unless not even the first fits.
    fn grow_place(&mut self, most: usize) {
        let place = self.pieces[PLACE];
        let mut ends = word_ends(place);
        ends.retain(|end| *end == place.len() || place[..*end].ends_with([',', ';', '，', '、']));
        if !self.grow(PLACE, &ends, most) && !ends.contains(&self.kept[PLACE]) {
            self.grow_words(PLACE, usize::MAX, most);
        }
    }

    /// What is taken now, and a part of the room besides.
    fn with_share(&self, parts: usize) -> usize {
        ((self.limit.measure)(&self.text()) + self.limit.most / parts).min(self.limit.most)
    }

    fn fill(&mut self, action: usize, lead: usize) {
        let most = self.limit.most;
        self.grow_place(self.with_share(4));
        self.grow_words(action, lead, most);
        if self.kept[action] == 0 {
            // One endless word, or a script that sets no spaces.
            let letters = self.pieces[action].grapheme_indices(true).map(|(at, _)| at);
            self.grow(action, &letters.take_while(|at| *at < MOST_BYTES).collect::<Vec<_>>(), most);
        }
        self.grow_whole(PLACE, most);
        if !self.grow_whole(HEADLINE, self.with_share(3)) {
            self.grow_whole(EVENT, most);
        }
        self.grow_words(action, usize::MAX, most);
        self.grow_place(most);
        self.grow_whole(HEADLINE, most);
        self.grow_words(DESCRIPTION, usize::MAX, most);
        self.grow_words(FURTHER, usize::MAX, most);
        if self.is_whole(action) && self.is_whole(DESCRIPTION) {
            self.grow_whole(SENDER, most);
        }
        self.grow_whole(LINK, most);
    }
}

fn ends_sentence(text: &str) -> bool {
    let last = text.rsplit(' ').next().unwrap_or_default();
    // "St." and "2." end nothing, so a cut after them must still show.
    let is_short_form = characters(last) <= 4 && !last.starts_with(char::is_lowercase);
    text.ends_with(STOPS) && !(text.ends_with('.') && is_short_form)
}

/// Where a text may be cut, its end included.
fn word_ends(text: &str) -> Vec<usize> {
    let letters = text.grapheme_indices(true).take_while(|(at, _)| *at < MOST_BYTES);
    let breaks = letters.filter(|(at, letter)| {
        let before = &text[..*at];
        let opens_word = letter.starts_with(char::is_alphabetic) && before.ends_with(is_unspaced);
        *letter == " " || opens_word
    });
    breaks.map(|(at, _)| at).chain([text.len()]).collect()
}

/// The end of the first sentence that is more than a cry such as "Attention!".
fn lead_end(text: &str) -> usize {
    let mut ends = word_ends(text).into_iter();
    ends.find(|end| *end >= 16 && text[..*end].ends_with(STOPS)).unwrap_or(text.len())
}

impl Brief<'_> {
    /// The most of it that fits. What does not is reported, in the wording and as a finding.
    pub fn fit(&self, limit: &Limit, findings: &mut Vec<Finding>) -> Wording {
        let pieces = [
            &self.event,
            &self.headline,
            &self.place,
            &self.instruction,
            &self.description,
            &self.further,
            &self.sender,
            &self.link,
        ]
        .map(String::as_str);
        let mark = mark::word(&self.language);
        let mut draft = Draft { mark, pieces, kept: pieces.map(str::len), limit };
        let said = [INSTRUCTION, HEADLINE, DESCRIPTION, EVENT];
        let action = said.into_iter().find(|piece| !pieces[*piece].is_empty()).unwrap_or(EVENT);
        let lead = lead_end(pieces[action]);
        let is_huge = pieces.iter().any(|piece| piece.len() > MOST_BYTES);
        if is_huge || (limit.measure)(&draft.text()) > limit.most {
            draft.kept = [0; 8];
            draft.fill(action, lead);
        }

        let is_lost = |piece: usize| !draft.is_whole(piece) && !draft.is_said(piece);
        // The event is only ever a stand-in for the headline.
        let first = if pieces[HEADLINE].is_empty() { EVENT } else { HEADLINE };
        let mut order = [INSTRUCTION, PLACE, first, DESCRIPTION, FURTHER, SENDER, LINK];
        if draft.kept[action] >= lead {
            order.swap(0, 1);
        }
        let dropped = order.into_iter().filter(|piece| is_lost(*piece)).filter_map(|piece| {
            let lost = pieces[piece][draft.kept[piece]..].trim();
            let shown_instead = piece == HEADLINE && draft.is_whole(EVENT) && lost == self.event;
            let element = self.authored.as_deref().unwrap_or(ELEMENTS[piece]).to_owned();
            let text = lost.chars().take(MOST_REPORTED).collect();
            (!shown_instead).then(|| Dropped { element, characters: characters(lost), text })
        });
        let dropped: Vec<Dropped> = dropped.collect();
        // The shortest forms are not meant to hold more than the first sentence.
        let is_expected = limit.most < 100 && self.authored.is_none();
        let needed = if is_expected { lead } else { pieces[action].len() };
        let is_grave = draft.kept[action] < needed || is_lost(PLACE);
        findings.extend(self.cut(limit, &dropped, is_grave));
        Wording { language: self.language.clone(), text: draft.text(), dropped }
    }

    fn cut(&self, limit: &Limit, dropped: &[Dropped], is_grave: bool) -> Option<Finding> {
        let (first, others) = dropped.split_first()?;
        let (name, language) = (limit.name, &self.language);
        let (text, element) = (quoted(&first.text), plainly(&first.element));
        let others: Vec<String> = others.iter().map(|lost| plainly(&lost.element)).collect();
        let id = if others.is_empty() { "channel-cut" } else { "channel-cut-more" };
        let message = say!(id, name, language, text, element, others = others.join(", "));
        let (level, mend) = match is_grave {
            true => (Level::Warning, say!("channel-cut-mend", element)),
            false => (Level::Advice, say!("channel-cut-slight-mend")),
        };
        Some(Finding::new(level, "cut", message, mend).in_language(language))
    }
}

/// An element's name for someone who does not read CAP.
fn plainly(element: &str) -> String {
    if_any(&format!("channel-part-{}", element.to_lowercase()))
        .unwrap_or_else(|| element.to_owned())
}
