//! One row of an inject list, as it was read: its recipients are still only names.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::Trigger;
use crate::input::Time;
use crate::input::text::plain;

/// Texts that the row leaves out are empty.
#[derive(Clone, Debug, Default, Serialize, ToSchema)]
#[schema(as = Inject)]
pub struct Cue {
    pub id: String,
    /// Null if it has no time, or one that could not be read.
    pub at_s: Option<Time>,
    /// In a list with both real and simulated times: real seconds from the first inject.
    pub real_s: Option<Time>,
    /// A simulated time in words.
    pub label: String,
    /// Null if its time sends it.
    pub trigger: Option<Trigger>,
    /// The main event or phase that it belongs to.
    pub event: String,
    pub kind: InjectKind,
    pub title: String,
    pub text: String,
    pub from: String,
    /// Empty means everybody.
    pub to: Vec<String>,
    pub respond: Respond,
    pub means: String,
    pub attachment: String,
    pub controller: String,
    pub objective: String,
    /// The action that is expected.
    pub expected: String,
    pub deadline: Option<Deadline>,
    pub notes: String,
    pub status: String,
    /// The file of the CAP alert that it hands over.
    pub alert: String,
    pub effect: String,
    /// What the groups of a table-top are asked.
    pub questions: Vec<String>,
    /// The real time that they have for it. Null for the usual.
    pub discuss_s: Option<Time>,
    /// The cells of columns that are not read.
    pub other: Vec<OtherCell>,
    /// Its time as written, for a row whose time could not be read.
    #[serde(skip)]
    pub unread_time: String,
    /// Its sheet and its row there.
    #[serde(skip)]
    pub(super) place: (usize, usize),
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct OtherCell {
    pub heading: String,
    pub text: String,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum InjectKind {
    #[default]
    Context,
    /// Stands for what players should do unprompted, so they are not shown it.
    ExpectedAction,
    /// Sent only if they have not done something.
    Contingency,
    /// Sent by hand.
    Reserve,
}

/// How many of the recipients must respond.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, ToSchema)]
#[serde(rename_all = "lowercase")]
pub enum Respond {
    #[default]
    All,
    Any,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, ToSchema)]
pub enum Deadline {
    /// From when it is sent.
    #[serde(rename = "within_s")]
    Within(Time),
    #[serde(rename = "by_s")]
    By(Time),
}

const EVERYBODY: &str =
    "all|everybody|everyone|all players|all participants|all teams|tous|todos|tutti|alle";
const ANY: &str = "any|one|any one|either|un|l un|uno|cualquiera|qualsiasi|einer|eine|um|qualquer";
pub(super) const OMITTED: &str = "omitted|omit|deleted|cancelled|canceled|dropped|removed|skip|skipped|omis|supprime|annule|omitido\
    |eliminado|cancelado|omesso|eliminato|annullato|entfallt|entfallen|gestrichen";

/// Whether a text is one of some words, which have `|` between them.
pub(super) fn is_one_of(text: &str, words: &str) -> bool {
    let text = plain(text);
    !text.is_empty() && words.split('|').any(|word| word == text)
}

impl Cue {
    pub fn is_omitted(&self) -> bool {
        let first_word =
            self.status.split(|mark: char| !mark.is_alphabetic()).next().unwrap_or_default();
        is_one_of(first_word, OMITTED) || is_one_of(&self.id, OMITTED)
    }

    pub fn due(&self, sent: Time) -> Option<Time> {
        self.deadline.map(|deadline| match deadline {
            Deadline::Within(time) => sent + time,
            Deadline::By(time) => time,
        })
    }
}

impl InjectKind {
    const WORDS: [(Self, &str); 4] = [
        (
            Self::Context,
            "context|contextual|contextual inject|inject|information|info|contexte|contexto|contesto|kontext|lage",
        ),
        (
            Self::ExpectedAction,
            "expected action|expected|placeholder|action attendue|accion esperada|azione attesa|erwartete massnahme|acao esperada",
        ),
        (
            Self::Contingency,
            "contingency|contingency inject|conditional|relance|conditionnel|contingencia|contingenza|eventualeinlage",
        ),
        (Self::Reserve, "reserve|reserve inject|spare|optional|reserva|riserva"),
    ];

    pub(super) fn named(text: &str) -> Option<Self> {
        Self::WORDS.into_iter().find(|(_, words)| is_one_of(text, words)).map(|(kind, _)| kind)
    }

    pub fn name(self) -> &'static str {
        Self::WORDS[self as usize].1.split('|').next().unwrap_or_default()
    }
}

impl Respond {
    pub(super) fn named(text: &str) -> Option<Self> {
        [(Self::All, EVERYBODY), (Self::Any, ANY)]
            .into_iter()
            .find(|(_, words)| is_one_of(text, words))
            .map(|(respond, _)| respond)
    }
}

/// The names in a cell, and whether an "or" between them says that any will do.
pub(super) fn recipients(cell: &str) -> (Vec<String>, Option<Respond>) {
    let either =
        [" or ", " ou ", " oder ", " oppure "].into_iter().find(|word| cell.contains(word));
    let listed = either.map_or_else(|| cell.to_owned(), |word| cell.replace(word, ";"));
    let names: Vec<&str> = listed
        .split([',', ';', '\n', '|'])
        .flat_map(|name| name.split(" / "))
        .map(str::trim)
        .collect();
    let names =
        if names.iter().any(|name| is_one_of(name, EVERYBODY)) { Vec::new() } else { names };
    let names =
        names.into_iter().filter(|name| name.contains(char::is_alphanumeric)).map(str::to_owned);
    (names.collect(), either.map(|_| Respond::Any))
}

/// One to a line, without the bullets or numbers in front of them.
pub(super) fn questions(cell: &str) -> Vec<String> {
    let is_mark = |word: &str| {
        let number = word.strip_suffix(['.', ')']).unwrap_or_default();
        ["-", "–", "•", "*"].contains(&word) || number.parse::<u8>().is_ok()
    };
    let lines = cell.lines().map(str::trim).filter(|line| !line.is_empty());
    let bare = lines.map(|line| match line.split_once(char::is_whitespace) {
        Some((first, rest)) if is_mark(first) => rest.trim_start(),
        _ => line,
    });
    bare.map(str::to_owned).collect()
}
