//! The marked copy that is played in place of an alert, so that nothing leaves as real.

use chrono::SubsecRound;

use super::State;
use crate::cap::{self, Alert, Info, Reference, Status, mark};
use crate::input::Time;

const PREFIX: &str = "EXERCISE-";

/// The copy for the exercise's next alert, sent at `at`.
pub fn marked(original: &Alert, exercise: &str, state: &State, at: Time) -> Alert {
    let mut copy = original.clone();
    copy.drop_markup();
    copy.upgrade();
    copy.identifier = format!("{PREFIX}{exercise}-{}", state.alerts.len() + 1);
    if copy.status != Some(Status::Test) {
        copy.status = Some(Status::Exercise);
    }
    let name = mark::marked(&state.scenario.name, "en");
    copy.note = Some(original.note.as_ref().map_or(name.clone(), |note| format!("{name}. {note}")));
    copy.references =
        original.references.iter().flat_map(|named| references(named, state)).collect();

    let sent = state.scenario.calendar.date(at).trunc_subsecs(0);
    let was_sent = original.sent.as_ref().and_then(cap::Time::instant);
    let shifted = |time: Option<cap::Time>| {
        Some(cap::Time::at(sent.checked_add_signed(time?.instant()? - was_sent?)?))
    };
    copy.sent = Some(cap::Time::at(sent));
    for info in &mut copy.infos {
        for time in [&mut info.effective, &mut info.onset, &mut info.expires] {
            *time = shifted(time.take());
        }
        mark_texts(info);
    }
    copy
}

/// The played alerts that a reference names, by the original's identifier or the copy's.
pub fn named<'a>(reference: &'a Reference, state: &'a State) -> impl Iterator<Item = usize> + 'a {
    (0..state.alerts.len()).filter(move |index| {
        let played = &state.alerts[*index];
        played.alert.sender == reference.sender
            && [&played.alert.identifier, &played.original_identifier]
                .contains(&&reference.identifier)
    })
}

fn references(reference: &Reference, state: &State) -> Vec<Reference> {
    let copies: Vec<_> =
        named(reference, state).map(|i| state.alerts[i].alert.reference()).collect();
    if copies.is_empty() {
        // Left as it is, it could withdraw a real alert from a careless reader.
        let identifier = format!("{PREFIX}{}", reference.identifier);
        return vec![Reference::new(&reference.sender, &identifier, reference.sent.clone())];
    }
    copies
}

fn mark_texts(info: &mut Info) {
    let language = info.language_tag().to_owned();
    info.headline.get_or_insert_with(|| info.event.clone());
    let spoken = info.parameters.iter_mut().filter(|parameter| is_spoken(&parameter.value_name));
    let own = [&mut info.headline, &mut info.description, &mut info.instruction];
    for text in own.into_iter().flatten().chain(spoken.map(|parameter| &mut parameter.value)) {
        *text = mark::marked(text, &language);
    }
    // A recording cannot be marked.
    info.resources.retain(|resource| !is_recording(resource));
}

/// The check at the exit.
pub fn is_marked(alert: &Alert) -> bool {
    let info_is_marked = |info: &Info| {
        let spoken = info.parameters.iter().filter(|parameter| is_spoken(&parameter.value_name));
        let own = [&info.headline, &info.description, &info.instruction];
        let mut texts = own.into_iter().flatten().chain(spoken.map(|parameter| &parameter.value));
        info.headline.is_some()
            && texts.all(|text| mark::is_marked(text))
            && !info.resources.iter().any(is_recording)
    };
    matches!(alert.status, Some(Status::Exercise | Status::Test))
        && alert.identifier.starts_with(PREFIX)
        && alert.signature.is_none()
        && alert.infos.iter().all(info_is_marked)
}

/// Phones and radios present `CMAMtext`, `EASText`, `…:Broadcast_Text` and their like in place
/// of the alert's own texts.
fn is_spoken(parameter: &str) -> bool {
    parameter.to_ascii_lowercase().ends_with("text")
}

fn is_recording(resource: &cap::Resource) -> bool {
    let kind = resource.mime_type.as_deref().unwrap_or_default().to_ascii_lowercase();
    kind.starts_with("audio/") || kind.starts_with("video/")
}
