//! What an alert says in one language, in the pieces that a message is made of.

use std::cmp::Reverse;
use std::collections::{HashMap, HashSet};

use unicode_normalization::UnicodeNormalization;

use crate::cap::{Alert, Info, MsgType, ResponseType, Severity, mark};
use crate::channel::Finding;
use crate::input::Level;
use crate::input::text::{escaped, is_unprintable};
use crate::language::say;

/// Every text is on one line and without the exercise mark, which a message has once, in front.
#[derive(Clone, Default)]
pub struct Brief<'a> {
    pub language: String,
    /// The blocks in this language, the gravest first.
    pub infos: Vec<&'a Info>,
    pub event: String,
    pub headline: String,
    pub place: String,
    pub instruction: String,
    pub description: String,
    /// What the language's other blocks say.
    pub further: String,
    pub sender: String,
    pub link: String,
    /// The parameter that `instruction` is, where the author wrote a text for this channel.
    pub authored: Option<String>,
}

impl<'a> Brief<'a> {
    /// One for each language, in the alert's order.
    pub fn all(alert: &'a Alert) -> Vec<Self> {
        if alert.infos.is_empty() && alert.msg_type == Some(MsgType::Cancel) {
            let (language, headline) = ("en".into(), "The earlier warning is withdrawn".into());
            let description = plain(alert.note.as_deref());
            return vec![Self { language, headline, description, ..Self::default() }];
        }
        let (mut groups, mut known) = (Vec::<Vec<&Info>>::new(), HashMap::new());
        for info in &alert.infos {
            let group = *known.entry(info.language_tag().to_lowercase()).or_insert(groups.len());
            groups.resize(groups.len().max(group + 1), Vec::new());
            groups[group].push(info);
        }
        groups.into_iter().filter_map(Self::of).collect()
    }

    fn of(mut infos: Vec<&'a Info>) -> Option<Self> {
        infos.sort_by_key(|info| Reverse(gravity(info)));
        let lead = *infos.first()?;
        let says = |info: &Info| {
            let headline = plain(info.headline.as_deref().or(Some(&info.event)));
            (headline, plain(info.instruction.as_deref()))
        };
        let places = |infos: &[&Info]| {
            let mut seen = HashSet::new();
            let names = infos.iter().flat_map(|info| &info.areas).map(|area| tidy(&area.area_desc));
            let names = names.filter(|name| !name.is_empty() && seen.insert(name.clone()));
            names.collect::<Vec<_>>().join(", ")
        };
        let own = says(lead);
        let (alike, others): (Vec<&Info>, Vec<&Info>) =
            infos.iter().partition(|info| says(info) == own);
        let further = others.iter().map(|info| {
            let (headline, instruction) = says(info);
            super::fit::sentences([headline, places(&[info]), instruction])
        });
        let brief = Self {
            language: escaped(lead.language_tag()).chars().take(35).collect(),
            event: plain(Some(&lead.event)),
            place: places(&alike),
            description: plain(lead.description.as_deref()),
            further: super::fit::sentences(further),
            sender: plain(lead.sender_name.as_deref()),
            link: plain(lead.web.as_deref()),
            headline: own.0,
            instruction: own.1,
            authored: None,
            infos,
        };
        let said = [&brief.event, &brief.headline, &brief.instruction, &brief.description];
        said.iter().any(|text| !text.is_empty()).then_some(brief)
    }

    /// The author's own text for a channel, from the first parameter that ends in one of `names`;
    /// or else the brief as it is.
    pub fn or_authored(&self, names: &[&str]) -> Self {
        let parameters = self.infos.first().map_or(&[][..], |info| &info.parameters);
        let named = |name: &&str| {
            let mut found = parameters.iter().filter(|parameter| {
                let last = parameter.value_name.rsplit(':').next().unwrap_or_default();
                last.eq_ignore_ascii_case(name)
            });
            let text = plain(Some(&found.next()?.value));
            (!text.is_empty()).then(|| ((*name).to_owned(), text))
        };
        let Some((name, instruction)) = names.iter().find_map(named) else { return self.clone() };
        let (language, infos) = (self.language.clone(), self.infos.clone());
        Self { language, infos, instruction, authored: Some(name), ..Self::default() }
    }

    /// Without the link, which nobody can follow by ear.
    pub fn spoken(&self) -> Self {
        Self { link: String::new(), ..self.clone() }
    }

    /// Whether it ends a warning rather than gives one.
    pub fn is_all_clear(&self) -> bool {
        self.infos.first().is_none_or(|info| gravity(info) == 0)
    }

    pub fn findings(&self) -> Vec<Finding> {
        let mut findings = Vec::new();
        let language = &self.language;
        if self.instruction.is_empty() && !self.is_all_clear() {
            let message = say!("channel-no-action", language);
            let mend = say!("channel-no-action-mend");
            findings.push(Finding::new(Level::Advice, "no-action", message, mend));
        }
        if !self.further.is_empty() {
            let message = say!("channel-blocks-joined", language);
            let mend = say!("channel-blocks-joined-mend");
            findings.push(Finding::new(Level::Warning, "blocks-joined", message, mend));
        }
        let texts = self.infos.iter().flat_map(|info| {
            let own = [&info.headline, &info.description, &info.instruction].into_iter().flatten();
            own.chain(info.areas.iter().map(|area| &area.area_desc))
        });
        if texts.flat_map(|text| text.chars()).any(is_hidden) {
            let message = say!("channel-hidden", language);
            findings.push(Finding::new(
                Level::Warning,
                "character",
                message,
                say!("channel-hidden-mend"),
            ));
        }
        findings.into_iter().map(|finding| finding.in_language(language)).collect()
    }
}

/// Nought for an all-clear.
fn gravity(info: &Info) -> u8 {
    match info.severity {
        _ if info.response_types.contains(&ResponseType::AllClear) => 0,
        Some(Severity::Extreme) => 4,
        Some(Severity::Severe) => 3,
        Some(Severity::Moderate) => 2,
        _ => 1,
    }
}

fn is_hidden(character: char) -> bool {
    is_unprintable(character) && !character.is_whitespace()
}

fn tidy(text: &str) -> String {
    let shown: String = text.chars().filter(|&character| !is_hidden(character)).nfc().collect();
    shown.split_whitespace().collect::<Vec<_>>().join(" ")
}

fn plain(text: Option<&str>) -> String {
    // With the colon, a text that is nothing but the mark comes out empty.
    let text = tidy(text.unwrap_or_default());
    match mark::unmarked(&format!("{text}: ")) {
        "" => String::new(),
        _ => mark::unmarked(&text).to_owned(),
    }
}
