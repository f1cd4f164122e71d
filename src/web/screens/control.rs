//! Control: the clock, the inject list, the players and what breaks.

use askama::Template;
use axum::extract::{Query, State};
use axum::response::Html;
use serde::Deserialize;

use super::view::{Lines, View, answers, escaped};
use super::{Frame, Screen};
use crate::channel::Covers;
use crate::exercise::{Duty, Entry, Event, Phase, Role, Seat, Sending, Wall, means_in_words};
use crate::input::{Time, units};
use crate::language::Says;
use crate::language::say;
use crate::scenario::sheet::{Deadline, InjectKind};
use crate::scenario::{Channel, Inject, Organisation, When};
use crate::web::caller::Seated;
use crate::web::delivery::standing::Deliveries;
use crate::web::{App, Problem, live, pages};

const SPEEDS: [f64; 8] = [0.5, 1.0, 2.0, 5.0, 15.0, 30.0, 60.0, 300.0];
const PAGE: usize = 60;
/// A player who has done nothing for so long, in real time, is idle.
const IDLE: Time = Time::from_millis(5 * 60_000);

#[derive(Deserialize)]
pub struct Wanted {
    /// The one being changed.
    inject: Option<String>,
    /// The first row of a long list.
    from: Option<usize>,
}

#[derive(Template)]
#[template(path = "screens/control.html", config = "src/askama.toml")]
struct Control<'a> {
    frame: Frame,
    view: View<'a>,
    /// The organiser's way back, while the scenario can be changed.
    set_up: Option<String>,
    injects: Vec<Row<'a>>,
    /// Where the pages before and after start.
    earlier: Option<usize>,
    later: Option<usize>,
    changed: Option<&'a Inject>,
    players: Vec<Player<'a>>,
    has_checked: bool,
    messages: Lines,
    deliveries: String,
    delivery_alarm: String,
}

/// What it would do, after an outage.
struct CatchingUp {
    to: Time,
    injects: usize,
    ends: bool,
}

struct Row<'a> {
    inject: &'a Inject,
    sending: &'a Sending,
    /// When it was sent or will be, if that is known.
    at: Option<Time>,
    is_next: bool,
}

struct Player<'a> {
    organisation: &'a Organisation,
    is_held: bool,
    is_down: bool,
    has_screen_open: bool,
    /// In real time.
    idle_for: Option<Time>,
    to_do: usize,
    overdue: usize,
    next_inject: Option<Time>,
    /// Each answer to the communications check: by which means, and how fast in real time.
    answers: Vec<(String, Time)>,
}

pub async fn show(
    State(app): State<App>,
    seated: Seated,
    Query(wanted): Query<Wanted>,
) -> Result<Html<String>, Problem> {
    seated.seat.must(Duty::Direct)?;
    let id = seated.exercise.clone();
    let (deliveries, delivery_alarm) = Deliveries::of(&app, &id).await?.panels()?;
    let present = live::present(&app, &id).await?;
    live::look(&app, &id, move |exercise| {
        let view = View::new(exercise, &seated.seat);
        let mut injects = rows(view);
        let next = injects.iter().position(|row| row.is_next).unwrap_or(0);
        let from =
            wanted.from.unwrap_or(if injects.len() > PAGE { next.saturating_sub(5) } else { 0 });
        let from = from.min(injects.len());
        let later = Some(from + PAGE).filter(|later| *later < injects.len());
        injects = injects.into_iter().skip(from).take(PAGE).collect();
        let changed = wanted.inject.and_then(|id| view.scenario.inject(&id));
        let changed = changed.filter(|index| view.state.injects[*index].sent.is_none());
        let is_message = |entry: &Entry| {
            matches!(entry.event, Event::MessageSent { .. } | Event::SituationReported { .. })
        };
        let can_set_up = seated.is_organiser && view.state.clock.phase == Phase::Ready;
        pages::page(&Control {
            frame: Frame::new(exercise, &seated, Screen::Control),
            view,
            set_up: can_set_up.then(|| format!("/setup/{}", exercise.id())),
            injects,
            earlier: (from > 0).then(|| from.saturating_sub(PAGE)),
            later,
            changed: changed.map(|index| &view.scenario.injects[index]),
            players: players(view, &present),
            has_checked: view.comms_check().is_some(),
            messages: view.lines(
                say!("control-messages"),
                say!("control-messages-empty"),
                is_message,
            ),
            deliveries,
            delivery_alarm,
        })
    })
    .await
}

fn rows(view: View<'_>) -> Vec<Row<'_>> {
    let row = |index: usize| {
        let (inject, sending) = (&view.scenario.injects[index], &view.state.injects[index]);
        Row { inject, sending, at: sending.sent.or(view.state.coming(index)), is_next: false }
    };
    let mut rows: Vec<_> = view.state.injects_in_order().into_iter().map(row).collect();
    if let Some(next) = rows.iter_mut().find(|row| row.sending.sent.is_none() && row.at.is_some()) {
        next.is_next = true;
    }
    rows
}

/// The idle first, then the others that people play.
fn players<'a>(view: View<'a>, present: &[Seat]) -> Vec<Player<'a>> {
    let (state, waiting, check) = (view.state, view.waiting(), view.comms_check());
    let between = |from: Wall, to: Wall| Time::from_millis((to - from).num_milliseconds().max(0));
    let player = |(own, organisation): (usize, &'a Organisation)| {
        let is_its = |seat: &Seat| seat.role == Role::Player && seat.plays(&organisation.id);
        let restarts = |entry: &&Entry| match &entry.event {
            Event::Started | Event::Resumed => true,
            Event::SeatTaken { organisation: taken } => *taken == organisation.id,
            _ => entry.by.as_ref().is_some_and(is_its),
        };
        let plays = state.desks[own].held && state.clock.phase == Phase::Running;
        let last = view.entries().rev().take_while(|_| plays).find(restarts);
        let owed = || waiting.iter().filter(|waiting| waiting.organisation == own);
        let is_for_it = |inject: &usize| {
            let planned = &view.scenario.injects[*inject];
            planned.to.contains(&own) && planned.cue.kind != InjectKind::ExpectedAction
        };
        let answered = check.iter().flat_map(|(called, all)| {
            let own = answers(all, &organisation.id).into_iter();
            own.map(|(entry, means)| {
                (means_in_words(means), between(called.recorded_at, entry.recorded_at))
            })
        });
        Player {
            organisation,
            is_held: state.desks[own].held,
            is_down: state.desks[own].uptime.is_down(),
            has_screen_open: present.iter().any(is_its),
            idle_for: last
                .map(|entry| between(entry.recorded_at, view.exercise.wall()))
                .filter(|idle| *idle >= IDLE),
            to_do: owed().count(),
            overdue: owed().filter_map(|waiting| waiting.overdue(view.now)).count(),
            next_inject: (0..state.injects.len())
                .filter(is_for_it)
                .filter_map(|inject| state.coming(inject))
                .min(),
            answers: answered.collect(),
        }
    };
    let mut players: Vec<_> = view.scenario.organisations.iter().enumerate().map(player).collect();
    players.sort_by_key(|player| player.idle_for.is_none());
    players
}

impl Row<'_> {
    /// Its id, as part of an address.
    fn key(&self) -> String {
        escaped(&self.inject.cue.id)
    }

    /// Each a label and its text.
    fn details(&self) -> Vec<(String, &str)> {
        let cue = &self.inject.cue;
        let all = [
            ("control-from", &cue.from),
            ("control-text", &cue.text),
            ("control-expected", &cue.expected),
            ("control-controller", &cue.controller),
            ("control-notes", &cue.notes),
        ];
        let filled = all.into_iter().filter(|(_, text)| !text.is_empty());
        filled.map(|(label, text)| (say!(label), text.as_str())).collect()
    }

    /// What sends it, where its time alone does not.
    fn trigger(&self, view: &View<'_>) -> Option<String> {
        let other = |inject: usize| &view.scenario.injects[inject].cue.id;
        Some(match self.inject.when {
            _ if self.sending.sent.is_some() => return None,
            When::At(_) => return None,
            When::ByHand => say!("control-by-hand"),
            When::After { inject, done: true, delay } => {
                say!("control-after-done", delay, inject = other(inject))
            }
            When::After { inject, delay, .. } => {
                say!("control-after-sent", delay, inject = other(inject))
            }
            When::NotDone { inject, .. } => say!("control-if-not-done", inject = other(inject)),
        })
    }

    fn standing(&self, view: &View<'_>) -> Option<(&'static str, String)> {
        let Sending { sent, due, done, not_needed, skipped, responses } = self.sending;
        let answered =
            || say!("control-responded", some = responses.len(), all = self.inject.to.len());
        Some(match (sent, done) {
            (None, _) if *skipped => ("", say!("control-skipped")),
            (None, _) if *not_needed => ("", say!("control-not-needed")),
            (None, _) => return None,
            (_, Some(done)) => ("good", say!("control-done", time = view.clock(done))),
            _ if !self.inject.awaits_response(&view.scenario.injects) => {
                ("good", say!("control-sent"))
            }
            _ if due.is_some_and(|due| due < view.now) => {
                ("urgent", say!("control-overdue-and", responses = answered()))
            }
            _ => ("", say!("control-sent-and", responses = answered())),
        })
    }
}

impl Control<'_> {
    fn catching_up(&self) -> Option<CatchingUp> {
        let (state, to) = (self.view.state, self.view.exercise.caught_up()?);
        let is_due = |inject: &usize| state.coming(*inject).is_some_and(|due| due <= to);
        let injects = (0..state.injects.len()).filter(is_due).count();
        Some(CatchingUp { to, injects, ends: to == self.view.scenario.duration })
    }

    fn speeds(&self) -> Vec<(f64, bool)> {
        let set = self.view.state.clock.factor;
        let own = (!SPEEDS.contains(&set)).then_some(set);
        SPEEDS.into_iter().chain(own).map(|factor| (factor, factor == set)).collect()
    }

    fn channels(&self) -> Vec<(usize, &Channel)> {
        let all = self.view.scenario.channels.iter().enumerate();
        all.filter(|(_, channel)| channel.kind.covers != Covers::Neighbours).collect()
    }

    fn within(inject: &Inject) -> String {
        match inject.cue.deadline {
            Some(Deadline::Within(time)) => units::written(time),
            _ => String::new(),
        }
    }
}
