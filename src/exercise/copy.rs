//! The marked copy that is played in place of an alert, so that nothing leaves as real.

use chrono::SubsecRound;

use super::State;
use crate::cap::{self, Alert, Reference, mark};
use crate::input::Time;

const PREFIX: &str = "EXERCISE-";

/// The copy for the exercise's next alert, sent at `at`.
pub fn marked(original: &Alert, exercise: &str, state: &State, at: Time) -> Alert {
    let mut copy = original.clone();
    copy.upgrade();
    mark::stamp(&mut copy);
    copy.identifier = format!("{PREFIX}{exercise}-{}", state.alerts.len() + 1);
    let name = mark::marked(&state.scenario.name, "en");
    copy.note = Some(match &original.note {
        Some(note) if note.contains(&state.scenario.name) => mark::marked(note, "en"),
        Some(note) => format!("{name}. {note}"),
        None => name,
    });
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

/// The check at the exit.
pub fn is_marked(alert: &Alert) -> bool {
    mark::is_stamped(alert) && alert.identifier.starts_with(PREFIX)
}
