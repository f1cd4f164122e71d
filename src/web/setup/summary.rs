//! What a revision changed. It is stored in English, and shown in the reader's language by finding
//! the messages that it was made from. A sentence that fits none is shown as it is.

use chrono::NaiveDate;

use super::labels;
use super::wording::Wording;
use crate::language::{Language, figures, if_any, say};

/// Stands before the summary of the step that was taken back.
pub const UNDONE: &str = "Undone: ";
/// In place of a name that a revision lacks.
pub const UNNAMED: &str = "Unnamed exercise";
pub const DATE: &str = "%-d %B %Y";

/// Each is the message `step-…`. A section's `step-added-…` needs no place here.
const STEPS: &str = "created from-nothing from-example from-zip copied went-back root-changed \
    added changed removed alert-written organisations-added reading-changed list-moved \
    file-uploaded file-replaced file-changed file-removed inject-added inject-changed inject-removed \
    place-added place-changed place-removed unnamed-place-added unnamed-place-changed \
    unnamed-place-removed site-added site-changed site-removed unnamed-site-added \
    unnamed-site-changed unnamed-site-removed area-added area-changed area-removed start-unreadable \
    start-moved times-stayed injects-moved hazard-moved texts-stay texts-and-omitted-stay \
    checklist-changed carried next-planned";

/// One sentence, to be stored.
pub fn of(step: &str, values: &[(&str, &str)]) -> String {
    debug_assert!(ids().any(|id| id == format!("step-{step}")), "{step} is not listed");
    english(&format!("step-{step}")).filled(values)
}

pub fn shown(summary: &str) -> String {
    if Language::current() == Language::english() {
        return summary.to_owned();
    }
    let steps: Vec<(Wording, String)> = ids().map(|id| (english(&id), id)).collect();
    let (mut rest, mut said) = (summary.strip_prefix(UNDONE).unwrap_or(summary), Vec::new());
    while !rest.is_empty() {
        let opens = |at: &usize| steps.iter().any(|own| rest[*at..].starts_with(own.0.opening()));
        let next = rest.match_indices(". ").map(|(at, mark)| at + mark.len()).find(opens);
        let (sentence, after) = rest.split_at(next.unwrap_or(rest.len()));
        let retold = steps.iter().find_map(|(stored, id)| {
            let values = stored.values(sentence.trim_end())?.into_iter();
            let values: Vec<_> = values.map(|(name, text)| (name, value(name, text))).collect();
            Some(Wording::of(id).filled(&values))
        });
        said.push(retold.unwrap_or_else(|| sentence.trim_end().to_owned()));
        rest = after;
    }
    let step = said.join(" ");
    if summary.starts_with(UNDONE) { say!("setup-undone", step) } else { step }
}

/// A revision's name, to be shown.
pub fn name(stored: &str) -> String {
    if stored == UNNAMED { say!("setup-unnamed") } else { stored.to_owned() }
}

fn ids() -> impl Iterator<Item = String> {
    let added = labels::SECTIONS.iter().map(|key| format!("step-added-{key}"));
    let listed = STEPS.split(' ').map(|step| format!("step-{step}"));
    listed.chain(added.filter(|id| if_any(id).is_some()))
}

fn english(id: &str) -> Wording {
    Language::english().speak(|| Wording::of(id))
}

/// Some values hold English of ours.
fn value(name: &str, text: &str) -> String {
    let own = match name {
        "date" => NaiveDate::parse_from_str(text, DATE).ok().map(|date| figures::long_date(&date)),
        "names" => text.rsplit_once(" and ").map(|(others, last)| figures::list(&[others, last])),
        "injects" => {
            let one = |own: &str| match own.strip_prefix("inject ") {
                Some(id) => say!("setup-inject-by-id", id),
                None => own.to_owned(),
            };
            Some(text.split(", ").map(one).collect::<Vec<_>>().join(", "))
        }
        "heading" => {
            let is_it = |key: &&str| Language::english().speak(|| labels::several(key)) == text;
            labels::SECTIONS.into_iter().find(is_it).map(labels::several)
        }
        _ => None,
    };
    own.unwrap_or_else(|| text.to_owned())
}
