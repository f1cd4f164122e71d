//! The Desk: a player's inbox, steps and logbook.

use askama::Template;
use axum::extract::State;
use axum::http::{HeaderMap, StatusCode};
use axum::response::Html;

use super::table_top::Presented;
use super::view::{Lines, View, answers};
use super::{Frame, Screen};
use crate::exercise::{
    Call, Duty, Entry, Event, Handling, Owed, Played, Role, Seat, Steps, Submission,
};
use crate::input::Time;
use crate::input::text::quoted;
use crate::language::Says;
use crate::language::say;
use crate::scenario::{Contact, Inject, Organisation};
use crate::web::caller::Seated;
use crate::web::{App, Problem, live, pages};

/// Of each half of the inbox.
const MOST_ITEMS: usize = 50;

#[derive(Template)]
#[template(path = "screens/desk.html", config = "src/askama.toml")]
struct Desk<'a> {
    frame: Frame,
    view: View<'a>,
    own: usize,
    organisation: &'a Organisation,
    /// A person has it, or control is playing it.
    is_taken: bool,
    /// It is taken, the exercise is in play, and the organisation has not failed.
    can_act: bool,
    is_called_to_check: bool,
    presented: Option<Presented<'a>>,
    /// What waits for this desk, the oldest first, and then the rest, the latest first.
    inbox: Vec<Item<'a>>,
    open: usize,
    logbook: Lines,
    /// Only its live parts are wanted, and the forms that list every organisation are not.
    is_refresh: bool,
}

struct Item<'a> {
    at: Time,
    is_open: bool,
    overdue: Option<Time>,
    matter: Matter<'a>,
}

enum Matter<'a> {
    Alert(InHand<'a>),
    /// With this organisation's response.
    Inject(&'a Inject, Option<&'a str>),
    /// Its id, its text and how it stands.
    EarlyAction(&'a str, &'a str, &'a Call),
    Submission(&'a Submission),
    Message(&'a Entry),
}

struct InHand<'a> {
    played: &'a Played,
    handling: &'a Handling,
    left: Steps,
    /// The inject that handed it to this desk, while it is still to be acted on.
    brought_by: Option<&'a Inject>,
    /// It has nobody to tell, and says only that it has acted.
    is_last_link: bool,
    /// Those that it has taken this alert over from.
    absent: Vec<usize>,
    /// The later alert in hand that ends it.
    ended_by: Option<&'a Played>,
    /// It began here and is in force.
    may_end: bool,
}

pub async fn show(
    State(app): State<App>,
    seated: Seated,
    headers: HeaderMap,
) -> Result<Html<String>, Problem> {
    seated.seat.must(Duty::Alerts)?;
    live::look(&app, &seated.exercise.clone(), move |exercise| {
        let view = View::new(exercise, &seated.seat);
        let id = seated.seat.organisation.as_deref().unwrap_or_default();
        let unknown = || {
            Problem::new(StatusCode::NOT_FOUND, say!("refusal-no-organisation", name = quoted(id)))
        };
        let own = view.scenario.organisation(id).ok_or_else(unknown)?;
        let desk = &view.state.desks[own];
        let is_taken = desk.held || seated.seat.role == Role::Control;
        let inbox = inbox(view, own);
        let is_written_here = |entry: &Entry| {
            let author = entry.by.as_ref().is_some_and(|seat| seat.plays(id));
            author && !matches!(entry.event, Event::Received { .. })
        };
        pages::page(&Desk {
            frame: Frame::new(exercise, &seated, Screen::Desk),
            view,
            own,
            organisation: &view.scenario.organisations[own],
            is_taken,
            can_act: is_taken && view.state.clock.phase.is_in_play() && !desk.uptime.is_down(),
            is_called_to_check: view
                .comms_check()
                .is_some_and(|(_, all)| answers(&all, id).is_empty()),
            presented: Presented::new(view, &[]),
            open: inbox.iter().filter(|item| item.is_open).count(),
            inbox,
            logbook: view.lines(say!("desk-logbook"), say!("desk-logbook-empty"), is_written_here),
            is_refresh: headers.contains_key("warnchain-refresh"),
        })
    })
    .await
}

fn inbox(view: View<'_>, own: usize) -> Vec<Item<'_>> {
    let (state, scenario) = (view.state, view.scenario);
    let mut waiting = view.waiting();
    waiting.retain(|waiting| waiting.organisation == own);
    let item = |at: Time, owed: &[Owed], matter| {
        let found = waiting.iter().find(|waiting| owed.contains(&waiting.owed));
        Item {
            at,
            is_open: found.is_some(),
            overdue: found.and_then(|own| own.overdue(view.now)),
            matter,
        }
    };
    let mut items = Vec::new();
    for (alert, played) in state.alerts.iter().enumerate() {
        let owed = [Owed::Receipt { alert }, Owed::Steps { alert }];
        let received = played.handling[own].received;
        items.extend(
            received.map(|at| item(at, &owed, Matter::Alert(InHand::new(view, alert, own)))),
        );
    }
    let planned = &scenario.organisations[own];
    for (action, (early, call)) in
        planned.early_actions.iter().zip(&state.desks[own].calls).enumerate()
    {
        let matter = Matter::EarlyAction(&early.id, &early.action, call);
        items.extend(call.called.map(|at| item(at, &[Owed::EarlyAction { action }], matter)));
    }
    // Control is shown the desk as its player would see it.
    let player = Seat::player(&planned.id);
    let presented = state.presented().map(|round| round.inject);
    let is_listed = |inject: usize| player.has_inject(inject, state) && presented != Some(inject);
    for (inject, sending) in state.injects.iter().enumerate().filter(|(own, _)| is_listed(*own)) {
        let response = sending.responses.iter().find(|response| response.organisation == own);
        let matter =
            Matter::Inject(&scenario.injects[inject], response.map(|own| own.text.as_str()));
        items.extend(sending.sent.map(|at| item(at, &[Owed::Response { inject }], matter)));
    }
    for (index, submission) in state.submissions.iter().enumerate() {
        let is_latest =
            || state.submissions[index + 1..].iter().all(|later| later.author != submission.author);
        let is_open = match &submission.verdict {
            None => true,
            Some(verdict) if verdict.reason.is_some() => {
                submission.author == *view.seat && is_latest()
            }
            Some(_) => continue,
        };
        if player.answers_for(submission.organisation, scenario) {
            items
                .push(Item { is_open, ..item(submission.at, &[], Matter::Submission(submission)) });
        }
    }
    let is_for_it = |entry: &&Entry| match &entry.event {
        Event::MessageSent { to, .. } | Event::SituationReported { to, .. } => {
            to.contains(&planned.id)
        }
        _ => false,
    };
    let messages = view.entries().filter(is_for_it);
    items.extend(messages.map(|entry| item(entry.at_s, &[], Matter::Message(entry))));

    items.sort_by_key(|item| item.at);
    let (open, rest): (Vec<_>, Vec<_>) = items.into_iter().partition(|item| item.is_open);
    open.into_iter().take(MOST_ITEMS).chain(rest.into_iter().rev().take(MOST_ITEMS)).collect()
}

impl<'a> InHand<'a> {
    fn new(view: View<'a>, alert: usize, own: usize) -> Self {
        let (state, played) = (view.state, &view.state.alerts[alert]);
        let is_absent = |other: &usize| {
            view.scenario.organisations[*other].deputy == Some(own)
                && played.handling[*other].escalated.is_some()
        };
        let mut later = state.enders(alert).map(|(_, later)| later);
        let player = Seat::player(&view.scenario.organisations[own].id);
        let is_news = |inject: &usize| {
            player.has_inject(*inject, state) && played.handling[own].acted.is_none()
        };
        Self {
            played,
            handling: &played.handling[own],
            brought_by: played.inject.filter(is_news).map(|inject| &view.scenario.injects[inject]),
            left: state.steps_left(alert, own),
            is_last_link: state.steps(alert, own).is_empty(),
            absent: (0..state.desks.len()).filter(is_absent).collect(),
            ended_by: later.find(|later| later.handling[own].received.is_some()),
            may_end: played.handling[own].from.is_none() && state.is_in_force(alert, view.now),
        }
    }

    /// What has come back from those that it told, and from its channels: a name, whether all is
    /// well, and the news.
    fn receipts(&self, view: &View<'a>) -> Vec<(&'a str, bool, String)> {
        let told = self.handling.told.iter().map(|other| {
            let at = self.played.handling[*other].acknowledged;
            let news = at.map(|at| say!("desk-acknowledged", time = view.clock(&at)));
            (view.name(other), at.is_some(), news.unwrap_or_else(|| say!("desk-no-answer")))
        });
        let released = self.handling.released.iter().map(|channel| {
            let at = self.played.airing[*channel].on_air;
            let news = at.map(|at| say!("desk-on-air", time = view.clock(&at)));
            let name = view.scenario.channels[*channel].name.as_str();
            (name, at.is_some(), news.unwrap_or_else(|| say!("desk-not-on-air")))
        });
        told.chain(released).collect()
    }
}

impl Desk<'_> {
    fn contacts(&self) -> Vec<(&str, String)> {
        let said = |contact: &Contact| {
            let filled = contact.cells.iter().filter(|cell| !cell.is_empty());
            filled.map(String::as_str).collect::<Vec<_>>().join(" · ")
        };
        let all = self.view.scenario.organisations.iter();
        all.flat_map(|own| {
            own.contacts.iter().map(move |contact| (own.name.as_str(), said(contact)))
        })
        .collect()
    }
}
