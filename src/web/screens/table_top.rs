//! The table-top: control's screen for it, and the presented inject as each screen shows it.

use std::collections::BTreeSet;

use askama::Template;
use axum::extract::State;
use axum::response::{Html, Response};
use serde::Deserialize;

use super::view::{View, escaped};
use super::{Frame, Screen};
use crate::exercise::{Command, Duty, Group, Role, Round, Seat};
use crate::input::Time;
use crate::language::Says;
use crate::scenario::Inject;
use crate::scenario::sheet::InjectKind;
use crate::web::api::carry_out;
use crate::web::caller::Seated;
use crate::web::idempotency::Posted;
use crate::web::{App, Problem, live, pages};

/// Of a long list, around the presented inject.
const MOST_ROWS: usize = 200;

/// The presented inject, with no more of the answers than the seat may read.
pub struct Presented<'a> {
    pub inject: &'a Inject,
    /// For the ids of its elements.
    pub key: String,
    pub questions: Vec<Question<'a>>,
    /// Each group's name, and whether it has answered.
    pub groups: Vec<(String, bool)>,
    pub has_answered: bool,
    pub is_shown: bool,
    pub focus: Option<usize>,
    pub left_ms: i64,
}

pub struct Question<'a> {
    pub text: String,
    /// That of the seat's own group.
    pub own: &'a str,
    /// Each a group's name and its answer.
    pub answers: Vec<(String, &'a str)>,
}

#[derive(Template)]
#[template(path = "screens/table_top.html", config = "src/askama.toml")]
struct Page<'a> {
    frame: Frame,
    view: View<'a>,
    presented: Option<Presented<'a>>,
    previous: Option<&'a Inject>,
    next: Option<&'a Inject>,
    rows: Vec<Row<'a>>,
    /// The names of the groups that have a screen open.
    present: Vec<String>,
    may_direct: bool,
}

struct Row<'a> {
    inject: &'a Inject,
    at: Option<Time>,
    round: Option<&'a Round>,
    is_current: bool,
}

#[derive(Deserialize)]
struct Answering {
    inject: String,
    #[serde(default)]
    answers: Vec<String>,
}

impl<'a> Presented<'a> {
    /// `present` are the seats that have a screen open.
    pub fn new(view: View<'a>, present: &[Seat]) -> Option<Self> {
        let (round, scenario) = (view.state.presented()?, view.scenario);
        let group = Group::of(view.seat, scenario);
        let own = group.as_ref().and_then(|group| round.answers.get(group));
        let may_read = round.is_shown || (view.seat.sees_everything() && group.is_none());
        let question = |(number, text): (usize, String)| {
            let answer = |all: &'a Vec<String>| all.get(number).map_or("", String::as_str);
            let all = round.answers.iter().filter(|_| may_read);
            let answers = all.map(|(group, all)| (group.name(scenario), answer(all))).collect();
            Question { text, own: own.map_or("", answer), answers }
        };
        let standing = |group: Group| (group.name(scenario), round.answers.contains_key(&group));
        Some(Self {
            inject: &scenario.injects[round.inject],
            key: escaped(&round.cue(scenario).id),
            questions: round.questions(scenario).into_iter().enumerate().map(question).collect(),
            groups: groups(view, present).into_iter().map(standing).collect(),
            has_answered: own.is_some(),
            is_shown: round.is_shown,
            focus: round.focus,
            left_ms: (round.ends - view.exercise.wall()).num_milliseconds().max(0),
        })
    }

    /// `4:05`
    pub fn left(&self) -> String {
        let seconds = (self.left_ms + 999) / 1000;
        format!("{}:{:02}", seconds / 60, seconds % 60)
    }

    pub fn is_in_focus(&self, question: &usize) -> bool {
        self.focus.is_none_or(|focus| focus == *question)
    }
}

/// A group that has answered before still counts while its phone sleeps.
fn groups(view: View<'_>, present: &[Seat]) -> BTreeSet<Group> {
    let players = present.iter().filter(|seat| seat.role == Role::Player);
    let earlier = view.state.table_top.rounds().iter().flat_map(|round| round.answers.keys());
    players.filter_map(|seat| Group::of(seat, view.scenario)).chain(earlier.cloned()).collect()
}

impl Page<'_> {
    /// Whether presenting it would move the clock past the next one, which cannot be undone.
    fn passes_over(&self, row: &Row<'_>) -> bool {
        let next = self.next.and_then(|next| self.view.scenario.inject(&next.cue.id));
        let next = next.and_then(|next| self.view.state.coming(next));
        row.at.is_some_and(|at| at > next.unwrap_or(self.view.now))
    }
}

pub async fn show(State(app): State<App>, seated: Seated) -> Result<Html<String>, Problem> {
    seated.seat.must(Duty::Staff)?;
    let present = live::present(&app, &seated.exercise).await?;
    live::look(&app, &seated.exercise.clone(), move |exercise| {
        let view = View::new(exercise, &seated.seat);
        let (state, inject) = (view.state, |index: usize| &view.scenario.injects[index]);
        let (all, next) = (state.presentable(), state.next_to_present(view.now));
        let current = state.presented().map(|round| round.inject);
        let place = all.iter().position(|own| Some(*own) == current.or(next)).unwrap_or(0);
        let row = |index: usize| Row {
            inject: inject(index),
            at: state.injects[index].sent.or(state.coming(index)),
            round: state.table_top.round(index),
            is_current: current == Some(index),
        };
        let near = all.into_iter().skip(place.saturating_sub(MOST_ROWS / 2)).take(MOST_ROWS);
        pages::page(&Page {
            frame: Frame::new(exercise, &seated, Screen::TableTop),
            view,
            presented: Presented::new(view, &present),
            previous: state.table_top.previous().map(inject),
            next: next.map(inject),
            rows: near.map(row).collect(),
            present: groups(view, &present).iter().map(|own| own.name(view.scenario)).collect(),
            may_direct: seated.seat.role == Role::Control && !state.clock.phase.is_over(),
        })
    })
    .await
}

pub async fn answer(
    State(app): State<App>,
    seated: Seated,
    posted: Posted,
) -> Result<Response, Problem> {
    seated.seat.must(Duty::Alerts)?;
    let Answering { inject, answers } = posted.json()?;
    carry_out(&app, seated, Command::Answer { inject, answers }, posted.key).await
}
