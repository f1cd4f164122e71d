//! Who may record what, and what makes a record sound.

use chrono::Datelike;

use super::{Action, Answer, Answers, Evaluation, Finding, Overrule, Poll, Written};
use crate::exercise::{Phase, Refusal, Role, Seat, State};
use crate::input::suggest;
use crate::input::text::quoted;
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
                _ => Err(Refusal::NotNow(
                    "end the exercise first: the debrief shows players the whole scenario".into(),
                )),
            },
            Self::Answered(answers) => answers.check(seat, state),
            Self::Noted(note) => {
                room(kept.notes.len()).and(filled(&note.text, "a note", LONGEST_TEXT))
            }
            Self::PollAsked { question, choices } => {
                filled(question, "a question", LONGEST_LINE)?;
                poll_choices(choices)
            }
            Self::Voted { poll, respondent, choice } => {
                let poll = open_poll(*poll, state)?;
                room(poll.votes.len())?;
                filled(respondent, "a respondent", LONGEST_LINE)?;
                among(choice, "choice", poll.choices.iter())
            }
            Self::PollClosed { poll } => open_poll(*poll, state).map(drop),
            Self::Overruled(Overrule { objective, reason, .. }) => {
                known_objective(objective, state).and(filled(reason, "a reason", LONGEST_TEXT))
            }
            Self::FindingWritten(finding) => finding.check(state),
            Self::ActionPlanned(action) => action.check(&kept.actions),
            Self::Concluded { text } => short(text, "the conclusion", LONGEST_TEXT),
            Self::Withdrawn { entry } => {
                current(Some(*entry), &kept.notes).or(current(Some(*entry), &kept.findings))
            }
        }
    }

    fn check_seat(&self, seat: &Seat, state: &State) -> Checked {
        let (may, only) = match self {
            Self::DebriefOpened => (seat.role == Role::Control, "only control opens the debrief"),
            Self::Answered(_) | Self::Noted(_) | Self::Voted { .. } => {
                (seat.role != Role::Wall, "the wall does not write")
            }
            Self::Withdrawn { entry } if seat.role == Role::Player => {
                let mut notes = state.evaluations.notes.iter();
                let is_own = notes.any(|note| note.seq == *entry && note.by.as_ref() == Some(seat));
                (is_own, "a player withdraws only their own seat's notes")
            }
            _ => (seat.sees_everything(), "only control and observers do that"),
        };
        if may { Ok(()) } else { Err(Refusal::WrongSeat(only.to_owned())) }
    }
}

impl Answers {
    fn check(&self, seat: &Seat, state: &State) -> Checked {
        let mut own = state.scenario.forms.iter().filter(|form| answers_form(seat, form));
        let form = own.find(|form| form.id == self.form);
        let form = form
            .ok_or_else(|| Refusal::Unknown(format!("you have no form {}", quoted(&self.form))))?;
        room(state.evaluations.answers.len())?;
        filled(&self.respondent, "a respondent", LONGEST_LINE)?;
        if self.answers.is_empty() {
            return faulty("answer at least one question");
        }
        for (id, answer) in &self.answers {
            match form.questions.iter().find(|question| question.id == *id) {
                Some(question) => answer.check(question)?,
                None => return faulty(format!("this form has no question {}", quoted(id))),
            }
        }
        Ok(())
    }
}

impl Answer {
    fn check(&self, question: &Question) -> Checked {
        let wanted = match (&question.asks, self) {
            (Asks::Text, Self::Text(text)) => return filled(text, "an answer", LONGEST_TEXT),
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
            (Asks::Text, _) => "a text".to_owned(),
            (Asks::Scale { highest, .. }, _) => format!("a mark from 1 to {highest}"),
            (Asks::Choice { several: true, .. }, _) => "one or more of its choices".to_owned(),
            (Asks::Choice { .. }, _) => "one of its choices".to_owned(),
        };
        faulty(format!("answer {} with {wanted}", quoted(&question.text)))
    }
}

impl Finding {
    fn check(&self, state: &State) -> Checked {
        current(self.revises, &state.evaluations.findings)?;
        filled(&self.title, "the finding in a line", LONGEST_LINE)?;
        short(&self.text, "the analysis", LONGEST_TEXT)?;
        short(&self.recommendation, "the recommendation", LONGEST_TEXT)?;
        if self.evidence.len() > MOST_EVIDENCE {
            return faulty(format!("cite up to {MOST_EVIDENCE} events"));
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
        filled(&self.action, "the action", LONGEST_TEXT)?;
        short(self.source.as_deref().unwrap_or_default(), "the source", LONGEST_LINE)?;
        short(&self.capability, "the capability", LONGEST_LINE)?;
        short(&self.area, "the area for improvement", LONGEST_TEXT)?;
        short(&self.owner, "the owner", LONGEST_LINE)?;
        short(&self.indicator, "the indicator", LONGEST_TEXT)?;
        match self.due.filter(|due| !(2000..2200).contains(&due.year())) {
            Some(due) => faulty(format!("{due} cannot be the due date: check the year")),
            None => Ok(()),
        }
    }
}

fn open_poll(seq: u64, state: &State) -> Result<&Poll, Refusal> {
    match state.evaluations.polls.iter().find(|poll| poll.seq == seq) {
        Some(poll) if poll.is_open => Ok(poll),
        Some(_) => Err(Refusal::NotNow("this poll is closed".to_owned())),
        None => Err(Refusal::Unknown(format!("there is no poll {seq}"))),
    }
}

fn poll_choices(choices: &[String]) -> Checked {
    if !(2..=MOST_CHOICES).contains(&choices.len()) {
        return faulty(format!("give 2 to {MOST_CHOICES} choices"));
    }
    for (index, choice) in choices.iter().enumerate() {
        filled(choice, "a choice", LONGEST_LINE)?;
        if choices[..index].contains(choice) {
            return faulty(format!("the choice {} is listed twice: take one out", quoted(choice)));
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
    faulty(format!("there is no {what} {}: {mend}", quoted(named)))
}

/// An edit of an older version would undo somebody's work unseen.
fn current<T>(version: Option<u64>, all: &[Written<T>]) -> Checked {
    let is_current = version.is_none_or(|seq| all.iter().any(|own| own.seq == seq));
    if is_current { Ok(()) } else { Err(overtaken()) }
}

fn overtaken() -> Refusal {
    let why = "someone has changed this since you opened it: copy your words, and open it again";
    Refusal::NotNow(why.to_owned())
}

fn room(kept: usize) -> Checked {
    if kept < MOST_RECORDS {
        return Ok(());
    }
    Err(Refusal::NotNow(format!("this exercise already holds {MOST_RECORDS} of these")))
}

fn filled(text: &str, what: &str, longest: usize) -> Checked {
    if text.trim().is_empty() {
        faulty(format!("write {what}"))
    } else {
        short(text, what, longest)
    }
}

fn short(text: &str, what: &str, longest: usize) -> Checked {
    if text.chars().count() <= longest {
        return Ok(());
    }
    faulty(format!("write {what} in up to {longest} characters"))
}

fn faulty(why: impl Into<String>) -> Checked {
    Err(Refusal::Faulty(why.into()))
}
