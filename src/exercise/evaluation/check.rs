//! Who may record what, and what makes a record sound.

use chrono::Datelike;

use super::{Action, Answer, Answers, Evaluation, Finding, Overrule, Poll, Written};
use crate::exercise::{Phase, Refusal, Role, Seat, State};
use crate::input::suggest;
use crate::input::text::quoted;
use crate::language::say;
use crate::scenario::form::{Asks, Audience, Form, Question};

const LONGEST_LINE: usize = 300;
const LONGEST_TEXT: usize = 10_000;
const MOST_CHOICES: usize = 12;
const MOST_EVIDENCE: usize = 100;
/// Of each kind. The phones' link is handed to the public.
const MOST_RECORDS: usize = 10_000;

type Checked = Result<(), Refusal>;

pub fn answers_form(seat: &Seat, form: &Form) -> bool {
    form.answered_by.contains(&match seat.role {
        Role::Control => Audience::Control,
        Role::Observer => Audience::Observers,
        Role::Player => Audience::Players,
        Role::Phone => Audience::Phones,
        Role::Wall => return false,
    })
}

impl Evaluation {
    /// Whether this seat may record it now.
    pub(in crate::exercise) fn check(&self, seat: &Seat, state: &State) -> Checked {
        self.check_seat(seat, state)?;
        let kept = &state.evaluations;
        match self {
            Self::DebriefOpened => match state.clock.phase {
                Phase::Ended | Phase::Aborted => Ok(()),
                _ => Err(Refusal::NotNow(say!("evaluation-end-first"))),
            },
            Self::Answered(answers) => answers.check(seat, state),
            Self::Noted(note) => {
                room(kept.notes.len()).and(filled(&note.text, "note", LONGEST_TEXT))
            }
            Self::PollAsked { question, choices } => {
                filled(question, "question", LONGEST_LINE)?;
                poll_choices(choices)
            }
            Self::Voted { poll, respondent, choice } => {
                let poll = open_poll(*poll, state)?;
                room(poll.votes.len())?;
                filled(respondent, "respondent", LONGEST_LINE)?;
                among(choice, "choice", poll.choices.iter())
            }
            Self::PollClosed { poll } => open_poll(*poll, state).map(drop),
            Self::Overruled(Overrule { objective, reason, .. }) => {
                known_objective(objective, state).and(filled(reason, "reason", LONGEST_TEXT))
            }
            Self::FindingWritten(finding) => finding.check(state),
            Self::ActionPlanned(action) => action.check(&kept.actions),
            Self::Concluded { text } => short(text, "conclusion", LONGEST_TEXT),
            Self::Withdrawn { entry } => {
                current(Some(*entry), &kept.notes).or(current(Some(*entry), &kept.findings))
            }
        }
    }

    fn check_seat(&self, seat: &Seat, state: &State) -> Checked {
        let (may, only) = match self {
            Self::DebriefOpened => (seat.role == Role::Control, "evaluation-only-control"),
            Self::Answered(_) | Self::Noted(_) | Self::Voted { .. } => {
                (seat.role != Role::Wall, "evaluation-not-the-wall")
            }
            Self::Withdrawn { entry } if seat.role == Role::Player => {
                let mut notes = state.evaluations.notes.iter();
                let is_own = notes.any(|note| note.seq == *entry && note.by.as_ref() == Some(seat));
                (is_own, "evaluation-only-own-notes")
            }
            _ => (seat.sees_everything(), "refusal-only-staff"),
        };
        if may { Ok(()) } else { Err(Refusal::WrongSeat(say!(only))) }
    }
}

impl Answers {
    fn check(&self, seat: &Seat, state: &State) -> Checked {
        let mut own = state.scenario.forms.iter().filter(|form| answers_form(seat, form));
        let form = own.find(|form| form.id == self.form);
        let form = form
            .ok_or_else(|| Refusal::Unknown(say!("evaluation-no-form", id = quoted(&self.form))))?;
        room(state.evaluations.answers.len())?;
        filled(&self.respondent, "respondent", LONGEST_LINE)?;
        if self.answers.is_empty() {
            return faulty(say!("evaluation-no-answers"));
        }
        for (id, answer) in &self.answers {
            match form.questions.iter().find(|question| question.id == *id) {
                Some(question) => answer.check(question)?,
                None => return faulty(say!("evaluation-no-question", id = quoted(id))),
            }
        }
        Ok(())
    }
}

impl Answer {
    fn check(&self, question: &Question) -> Checked {
        let asked = quoted(&question.text);
        let mend = match (&question.asks, self) {
            (Asks::Text, Self::Text(text)) => return filled(text, "answer", LONGEST_TEXT),
            (Asks::Scale { highest, .. }, Self::Mark(mark)) if (1..=*highest).contains(mark) => {
                return Ok(());
            }
            (Asks::Choice { choices, .. }, Self::Text(choice)) => {
                return among(choice, "choice", choices.iter());
            }
            (Asks::Choice { choices, several: true }, Self::Choices(ticked))
                if (1..=choices.len()).contains(&ticked.len()) =>
            {
                return ticked.iter().try_for_each(|own| among(own, "choice", choices.iter()));
            }
            (Asks::Text, _) => say!("evaluation-answer-text", asked),
            (Asks::Scale { highest, .. }, _) => say!("evaluation-answer-mark", asked, highest),
            (Asks::Choice { several: true, .. }, _) => say!("evaluation-answer-choices", asked),
            (Asks::Choice { .. }, _) => say!("evaluation-answer-choice", asked),
        };
        faulty(mend)
    }
}

impl Finding {
    fn check(&self, state: &State) -> Checked {
        current(self.revises, &state.evaluations.findings)?;
        filled(&self.title, "finding", LONGEST_LINE)?;
        short(&self.text, "analysis", LONGEST_TEXT)?;
        short(&self.recommendation, "recommendation", LONGEST_TEXT)?;
        if self.evidence.len() > MOST_EVIDENCE {
            return faulty(say!("evaluation-too-much-evidence", most_evidence = MOST_EVIDENCE));
        }
        self.objective.iter().try_for_each(|id| known_objective(id, state))
    }
}

impl Action {
    fn check(&self, planned: &[Written<Self>]) -> Checked {
        current(self.revises, planned)?;
        let is_twin = |other: &Written<Self>| {
            other.value.source == self.source && Some(other.seq) != self.revises
        };
        if self.source.is_some() && planned.iter().any(is_twin) {
            return Err(overtaken());
        }
        filled(&self.action, "action", LONGEST_TEXT)?;
        short(self.source.as_deref().unwrap_or_default(), "source", LONGEST_LINE)?;
        short(&self.capability, "capability", LONGEST_LINE)?;
        short(&self.area, "area", LONGEST_TEXT)?;
        short(&self.owner, "owner", LONGEST_LINE)?;
        short(&self.indicator, "indicator", LONGEST_TEXT)?;
        match self.due.filter(|due| !(2000..2200).contains(&due.year())) {
            Some(due) => faulty(say!("evaluation-due", due)),
            None => Ok(()),
        }
    }
}

fn open_poll(seq: u64, state: &State) -> Result<&Poll, Refusal> {
    match state.evaluations.polls.iter().find(|poll| poll.seq == seq) {
        Some(poll) if poll.is_open => Ok(poll),
        Some(_) => Err(Refusal::NotNow(say!("evaluation-poll-closed"))),
        None => Err(Refusal::Unknown(say!("evaluation-no-poll", seq))),
    }
}

fn poll_choices(choices: &[String]) -> Checked {
    if !(2..=MOST_CHOICES).contains(&choices.len()) {
        return faulty(say!("evaluation-choices", most_choices = MOST_CHOICES));
    }
    for (index, choice) in choices.iter().enumerate() {
        filled(choice, "choice", LONGEST_LINE)?;
        if choices[..index].contains(choice) {
            return faulty(say!("evaluation-choice-twice", choice = quoted(choice)));
        }
    }
    Ok(())
}

fn known_objective(id: &str, state: &State) -> Checked {
    among(id, "objective", state.scenario.objectives.iter().map(|objective| &objective.id))
}

fn among<'a>(named: &str, what: &str, known: impl Iterator<Item = &'a String> + Clone) -> Checked {
    if known.clone().any(|own| own == named) {
        return Ok(());
    }
    let mend = suggest(named, known.map(String::as_str));
    faulty(say!(format!("evaluation-unknown-{what}"), name = quoted(named), mend))
}

/// An edit of an older version would undo somebody's work unseen.
fn current<T>(version: Option<u64>, all: &[Written<T>]) -> Checked {
    let is_current = version.is_none_or(|seq| all.iter().any(|own| own.seq == seq));
    if is_current { Ok(()) } else { Err(overtaken()) }
}

fn overtaken() -> Refusal {
    let why = say!("evaluation-overtaken");
    Refusal::NotNow(why)
}

fn room(kept: usize) -> Checked {
    if kept < MOST_RECORDS {
        return Ok(());
    }
    Err(Refusal::NotNow(say!("evaluation-full", most_records = MOST_RECORDS)))
}

/// `what` is the key of the field's name.
fn filled(text: &str, what: &str, longest: usize) -> Checked {
    if text.trim().is_empty() {
        faulty(say!("evaluation-write", what = field(what)))
    } else {
        short(text, what, longest)
    }
}

fn short(text: &str, what: &str, longest: usize) -> Checked {
    if text.chars().count() <= longest {
        return Ok(());
    }
    faulty(say!("evaluation-write-less", what = field(what), longest))
}

fn field(key: &str) -> String {
    say!(format!("evaluation-field-{key}"))
}

fn faulty(why: impl Into<String>) -> Checked {
    Err(Refusal::Faulty(why.into()))
}
