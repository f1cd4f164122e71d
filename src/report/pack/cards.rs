//! A card for each inject, with only what its recipients' Desk would show.

use super::{Pack, facts, joined, passages, untitled};
use crate::cap::{Alert, Info, mark};
use crate::input::{Time, text};
use crate::language::say;
use crate::report::document::{Block, Card, Cut, Part, Passage};
use crate::scenario::sheet::InjectKind;
use crate::scenario::{Inject, When};

/// A longer text would not fit on a card's page.
const LONGEST_ATTACHMENT: usize = 2000;
pub(super) const BLANK: &str = "________";

pub fn parts(pack: &Pack<'_>) -> Vec<Part> {
    let cards = pack.shown().map(|inject| pack.card(inject)).collect();
    vec![untitled(vec![Block::Note(say!("pack-cards-how")), Block::Cards(Cut::Slips, cards)])]
}

impl Pack<'_> {
    /// The injects that players get. An expected action is not one, unless it hands over an alert.
    pub(super) fn shown(&self) -> impl Iterator<Item = &Inject> {
        self.injects().into_iter().filter(|own| !is_hidden(own) || own.alert.is_some())
    }

    fn card(&self, inject: &Inject) -> Card {
        let cue = &inject.cue;
        let told = |text: &String| if is_hidden(inject) { String::new() } else { text.clone() };
        let time = match inject.when {
            When::At(time) => self.clock(time),
            _ => BLANK.to_owned(),
        };
        let mut said = Vec::new();
        if !is_hidden(inject) {
            said.extend((!cue.text.is_empty()).then(|| Passage::new("", &cue.text)));
            let numbered = (1..).zip(&cue.questions);
            said.extend(numbered.map(|(number, own)| Passage::new(format!("{number}."), own)));
            said.extend(attachment(inject));
        }
        said.extend(inject.alert.iter().flat_map(|handed| alert(&handed.alert)));
        Card {
            title: told(&cue.title),
            facts: facts([
                ("pack-inject", cue.id.clone()),
                ("pack-time", time),
                ("pack-from", self.sender(&told(&cue.from))),
                ("pack-to", self.names(&inject.to)),
                ("pack-means", told(&cue.means)),
            ]),
            passages: said,
            ..Card::default()
        }
    }
}

fn is_hidden(inject: &Inject) -> bool {
    inject.cue.kind == InjectKind::ExpectedAction
}

fn attachment(inject: &Inject) -> Option<Passage> {
    let name = Some(&inject.cue.attachment).filter(|name| !name.is_empty())?;
    let is_text = name.to_lowercase().ends_with(".txt");
    let bytes =
        inject.attachment.as_deref().filter(|own| is_text && own.len() <= LONGEST_ATTACHMENT);
    let content = match bytes.and_then(|bytes| text::decode(bytes).ok()) {
        Some(decoded) => format!("\n{}", decoded.text.trim()),
        None => say!("pack-attached-apart"),
    };
    Some(Passage::new(say!("pack-attached", name), content))
}

/// Marked, as the copy that is played would be.
fn alert(original: &Alert) -> Vec<Passage> {
    let mut copy = original.clone();
    mark::stamp(&mut copy);
    let kind = copy.msg_type.as_ref().map(ToString::to_string).unwrap_or_default();
    let sent = copy.sent.as_ref().and_then(crate::cap::Time::instant);
    let block = |info: &Info| {
        let text = |own: &Option<String>| own.clone().unwrap_or_default();
        let codes = [
            Some(kind.clone()),
            info.severity.as_ref().map(ToString::to_string),
            info.urgency.as_ref().map(ToString::to_string),
            info.certainty.as_ref().map(ToString::to_string),
        ];
        let expires = info.expires.as_ref().and_then(crate::cap::Time::instant);
        let lasts =
            expires.zip(sent).map(|(to, from)| Time::from_millis((to - from).num_milliseconds()));
        let area = joined(info.areas.iter().map(|area| area.area_desc.clone()), "; ");
        let details = facts([
            ("pack-area", area),
            ("pack-valid-for", lasts.map(|own| own.to_string()).unwrap_or_default()),
            ("pack-cap", joined(codes.into_iter().flatten(), ", ")),
        ]);
        let headline = info.headline.clone().unwrap_or_else(|| info.event.clone());
        let lines = [text(&info.description), text(&info.instruction)];
        let details = details.into_iter().map(|(label, value)| format!("{label} {value}"));
        Passage::new(
            headline,
            format!("\n{}", joined(lines.into_iter().chain([joined(details, " · ")]), "\n")),
        )
    };
    match copy.infos.is_empty() {
        true => passages(facts([(
            "pack-cap",
            joined([kind.clone(), copy.note.unwrap_or_default()], " · "),
        )])),
        false => copy.infos.iter().map(block).collect(),
    }
}
