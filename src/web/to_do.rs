//! What a seat can do now, as buttons that call the API.

use askama::Template;
use askama::filters::urlencode_strict;

use crate::exercise::{Phase, Played, Role, Seat, State};
use crate::input::Time;
use crate::report::list;
use crate::scenario::When;

/// Of each kind. The rest come up as these are done.
const MOST_ITEMS: usize = 30;

#[derive(Template)]
#[template(path = "to_do.html", config = "src/askama.toml")]
pub struct ToDo {
    items: Vec<Item>,
}

struct Item {
    title: String,
    detail: String,
    buttons: Vec<Button>,
}

struct Button {
    label: String,
    /// Under the exercise's own route.
    route: String,
    /// The name of the file that it fetches, in place of taking a step.
    download: Option<String>,
}

impl ToDo {
    /// Nothing for a seat that only watches, or once the exercise is over.
    pub fn of(seat: &Seat, state: &State) -> Option<Self> {
        let own = seat.organisation.as_deref().and_then(|id| state.scenario.organisation(id));
        let items = match (seat.role, own) {
            _ if matches!(state.clock.phase, Phase::Ended | Phase::Aborted) => return None,
            (Role::Control, _) => control(state),
            (_, Some(own)) => player(seat, own, state),
            _ => return None,
        };
        Some(Self { items })
    }
}

fn button(label: impl Into<String>, steps: &[&str]) -> Button {
    let step =
        |step: &&str| urlencode_strict(step).map(|step| step.to_string()).unwrap_or_default();
    Button {
        label: label.into(),
        route: steps.iter().map(step).collect::<Vec<_>>().join("/"),
        download: None,
    }
}

fn seat_button(own: usize, state: &State, take: &str) -> Button {
    let (label, step) =
        if state.desks[own].held { ("Hand back", "hand-back") } else { (take, "take") };
    button(label, &["organisations", &state.scenario.organisations[own].id, step])
}

fn due(time: Option<Time>, state: &State) -> String {
    time.map(|time| format!("Due by {}.", state.scenario.calendar.clock(time))).unwrap_or_default()
}

fn control(state: &State) -> Vec<Item> {
    let unsent = state
        .scenario
        .injects
        .iter()
        .zip(&state.injects)
        .filter(|(_, sending)| sending.sent.is_none());
    let by_hand =
        unsent.filter(|(inject, _)| inject.when == When::ByHand && state.clock.phase.is_in_play());
    let injects = by_hand.take(MOST_ITEMS).map(|(inject, _)| Item {
        title: inject.cue.title.clone(),
        detail: "Sent by hand.".to_owned(),
        buttons: vec![button("Send now", &["injects", &inject.cue.id, "send"])],
    });
    let seats = state.scenario.organisations.iter().enumerate().map(|(own, organisation)| Item {
        title: organisation.name.clone(),
        detail: if state.desks[own].held { "Played by a person." } else { "Simulated." }.to_owned(),
        buttons: vec![seat_button(own, state, "Leave to a person")],
    });
    injects.chain(seats).collect()
}

fn player(seat: &Seat, own: usize, state: &State) -> Vec<Item> {
    let (organisation, desk) = (&state.scenario.organisations[own], &state.desks[own]);
    let detail = match desk.held {
        true => "You have this seat. Nothing is done unless you do it.",
        false => "The simulation plays this seat until you take it.",
    };
    let buttons = vec![seat_button(own, state, "Take this seat")];
    let mut items =
        vec![Item { title: organisation.name.clone(), detail: detail.to_owned(), buttons }];
    if !desk.held {
        return items;
    }
    items.extend(
        state.alerts.iter().filter_map(|played| alert(played, own, state)).take(MOST_ITEMS),
    );
    let open =
        organisation.early_actions.iter().zip(&desk.calls).filter(|(_, call)| call.is_open());
    items.extend(open.map(|(planned, call)| Item {
        title: planned.action.clone(),
        detail: due(call.due, state),
        buttons: vec![button(
            "Done",
            &["organisations", &organisation.id, "early-actions", &planned.id, "done"],
        )],
    }));
    let shown = (0..state.injects.len()).filter(|index| seat.has_inject(*index, state));
    items.extend(shown.filter_map(|index| inject(index, own, state)).take(MOST_ITEMS));
    items
}

fn alert(played: &Played, own: usize, state: &State) -> Option<Item> {
    let (scenario, handling) = (&state.scenario, &played.handling[own]);
    let planned = &scenario.organisations[own];
    handling.received.filter(|_| !handling.lapsed)?;
    let untold = planned.tells.iter().filter(|other| !handling.told.contains(other));
    let untold: Vec<_> = untold.map(|other| &scenario.organisations[*other].name).collect();
    let unreleased = planned.releases.iter().filter(|channel| !handling.released.contains(channel));
    let unreleased: Vec<_> = unreleased.map(|channel| &scenario.channels[*channel].name).collect();
    let is_last_link = planned.tells.is_empty() && planned.releases.is_empty();
    let steps = [
        (handling.acknowledged.is_none(), "Acknowledge".to_owned(), "acknowledge"),
        (!untold.is_empty(), format!("Pass on to {}", list(&untold)), "pass"),
        (!unreleased.is_empty(), format!("Release on {}", list(&unreleased)), "release"),
        (is_last_link && handling.acted.is_none(), "We have acted".to_owned(), "pass"),
    ];
    let left = steps.into_iter().filter(|(is_left, ..)| *is_left);
    let buttons: Vec<_> =
        left.map(|(_, label, step)| button(label, &["alerts", &played.id, step])).collect();
    let texts = played
        .alert
        .infos
        .first()
        .into_iter()
        .flat_map(|info| [&info.description, &info.instruction]);
    let detail = texts.flatten().map(String::as_str).collect::<Vec<_>>().join(" ");
    (!buttons.is_empty()).then(|| Item { title: played.headline().to_owned(), detail, buttons })
}

fn inject(index: usize, own: usize, state: &State) -> Option<Item> {
    let (all, sending) = (&state.scenario.injects, &state.injects[index]);
    let (planned, cue) = (&all[index], &all[index].cue);
    let has_responded = sending.responses.iter().any(|response| response.organisation == own);
    let awaits = planned.awaits_response(all) && planned.alert.is_none() && !has_responded;
    let attachment = planned.attachment.as_ref().map(|_| Button {
        download: Some(cue.attachment.clone()),
        ..button(format!("Open {}", cue.attachment), &["injects", &cue.id, "attachment"])
    });
    let done = awaits.then(|| button("We have responded", &["injects", &cue.id, "respond"]));
    let buttons: Vec<_> = done.into_iter().chain(attachment).collect();
    (!buttons.is_empty()).then(|| Item {
        title: cue.title.clone(),
        detail: cue.text.clone(),
        buttons,
    })
}
