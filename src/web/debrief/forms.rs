//! The Forms screen, where any seat answers, and the route that takes every evaluation.

use std::collections::BTreeMap;

use askama::Template;
use axum::extract::State;
use axum::response::{Html, Response};
use serde::Deserialize;

use crate::exercise::evaluation::{
    Answer, Answers, Evaluation, Note, Poll, Prompt, Written, answers_form,
};
use crate::exercise::{self, Command, Refusal, Role, Seat};
use crate::language::{Says, say};
use crate::report::{Block, Blocks, form_tallies, poll_tally};
use crate::scenario::form::{Asks, Form};
use crate::web::api::carry_out;
use crate::web::caller::Seated;
use crate::web::idempotency::Posted;
use crate::web::screens::{Frame, Screen};
use crate::web::{App, Problem, live, pages};

/// Before each question's id, in the name of its field.
const ANSWER: &str = "answer-";

#[derive(Template)]
#[template(path = "debrief/forms.html", config = "src/askama.toml")]
struct Page<'a> {
    frame: Frame,
    seat: &'a Seat,
    state: &'a exercise::State,
}

/// A form as the page sends it.
#[derive(Deserialize)]
struct Filled {
    form: String,
    respondent: String,
    #[serde(flatten)]
    fields: BTreeMap<String, Answer>,
}

impl Page<'_> {
    fn writes(&self) -> bool {
        self.seat.role != Role::Wall
    }

    fn forms(&self) -> Vec<Form> {
        let own = self.state.scenario.forms.iter().filter(|form| answers_form(self.seat, form));
        own.map(Form::worded).collect()
    }

    /// A voter sees no tally before the poll closes, so that it does not sway the vote.
    fn tally(&self, poll: &Poll) -> Option<crate::report::Table> {
        (self.seat.sees_everything() || !self.writes() || !poll.is_open).then(|| poll_tally(poll))
    }

    fn tallies(&self) -> Vec<(Vec<Block>, Form)> {
        let forms = self.state.scenario.forms.iter().filter(|_| self.seat.sees_everything());
        forms
            .map(Form::worded)
            .map(|form| (form_tallies(&form, &self.state.evaluations), form))
            .collect()
    }

    /// During play, one organisation's notes would tell another what it should not know.
    fn shares_notes(&self) -> bool {
        self.state.clock.phase.is_over() && self.seat.role != Role::Phone
    }

    fn may_withdraw(&self, note: &Written<Note>) -> bool {
        self.seat.sees_everything()
            || (self.seat.role == Role::Player && note.by.as_ref() == Some(self.seat))
    }

    fn notes(&self) -> Vec<(Prompt, Vec<&Written<Note>>)> {
        let under = |prompt| {
            let notes =
                self.state.evaluations.notes.iter().filter(|own| own.value.prompt == prompt);
            (prompt, notes.filter(|own| self.shares_notes() || self.may_withdraw(own)).collect())
        };
        let mut all = Vec::from(Prompt::ALL.map(under));
        all.retain(|(_, notes): &(_, Vec<_>)| !notes.is_empty());
        all
    }
}

pub async fn screen(State(app): State<App>, seated: Seated) -> Result<Html<String>, Problem> {
    live::look(&app, &seated.exercise.clone(), move |exercise| {
        let frame = Frame::new(exercise, &seated, Screen::Forms);
        pages::page(&Page { frame, seat: &seated.seat, state: exercise.state() })
    })
    .await
}

pub async fn answer(
    State(app): State<App>,
    seated: Seated,
    posted: Posted,
) -> Result<Response, Problem> {
    must_write(&seated)?;
    let Filled { form, respondent, fields } = posted.json()?;
    let given = fields.into_iter().filter(|(_, answer)| !answer.ticks().concat().trim().is_empty());
    let answers = given
        .map(|(name, answer)| (name.strip_prefix(ANSWER).unwrap_or(&name).to_owned(), answer))
        .collect();
    let answered = Evaluation::Answered(Answers { form, respondent, answers });
    carry_out(&app, seated, Command::Evaluate(answered), posted.key).await
}

pub async fn evaluate(
    State(app): State<App>,
    seated: Seated,
    posted: Posted,
) -> Result<Response, Problem> {
    must_write(&seated)?;
    carry_out(&app, seated, Command::Evaluate(posted.json()?), posted.key).await
}

fn must_write(seated: &Seated) -> Result<(), Refusal> {
    match seated.seat.role {
        Role::Wall => Err(Refusal::WrongSeat(say!("evaluation-not-the-wall"))),
        _ => Ok(()),
    }
}
