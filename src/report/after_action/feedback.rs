//! What people said: forms, polls and the hot wash, with their tallies.

use super::{AfterAction, labelled};
use crate::exercise::evaluation::{Answer, Answers, Evaluations, Poll, Prompt, Written};
use crate::language::figures::decimal;
use crate::language::say;
use crate::report::cell::{Cell, Value, row};
use crate::report::table::column;
use crate::report::{Block, Passage, Table};
use crate::scenario::form::{Asks, Form, Question};

/// Of each question's free answers. The workbook has all.
const MOST_QUOTED: usize = 40;

impl AfterAction<'_> {
    pub(super) fn feedback(&self) -> Vec<Block> {
        let (kept, mut blocks) = (self.evaluations, Vec::new());
        for prompt in Prompt::ALL {
            let notes = kept.notes.iter().filter(|note| note.value.prompt == prompt);
            let notes: Vec<Passage> = notes
                .map(|note| {
                    Passage::new(
                        "",
                        format!("{} ({})", note.value.text, note.author(self.scenario())),
                    )
                })
                .collect();
            if !notes.is_empty() {
                blocks.extend([Block::led(prompt.meaning(), ""), Block::Bullets(notes)]);
            }
        }
        if !blocks.is_empty() {
            blocks.insert(0, Block::Heading(say!("report-hot-wash")));
        }
        for poll in kept.polls.iter().filter(|poll| !poll.votes.is_empty()) {
            blocks.push(Block::Heading(say!("report-poll", question = poll.question)));
            blocks.push(Block::Excerpt(poll_tally(poll)));
        }
        for form in &self.forms() {
            let tallies = form_tallies(form, kept);
            blocks.extend((!tallies.is_empty()).then(|| Block::Heading(form.title.clone())));
            blocks.extend(tallies);
        }
        let sheets = [self.notes(), self.votes(), self.answers()];
        blocks.extend(sheets.into_iter().filter(|own| !own.rows.is_empty()).map(Block::Sheet));
        blocks
    }

    fn forms(&self) -> Vec<Form> {
        self.scenario().forms.iter().map(Form::worded).collect()
    }

    fn notes(&self) -> Table {
        let notes = self.evaluations.notes.iter();
        let rows = notes.map(|own| {
            row![own.value.prompt.meaning(), own.author(self.scenario()), &own.value.text]
        });
        Table::headed(say!("report-hot-wash"), &["question", "author", "note"], rows)
    }

    fn votes(&self) -> Table {
        let rows = self.evaluations.polls.iter().flat_map(|poll| {
            let tally = poll_tally(poll).rows.into_iter();
            tally.map(|row| [Cell::from(&poll.question)].into_iter().chain(row).collect())
        });
        Table::headed(say!("report-polls"), &["question", "choice", ">votes", ">share", ""], rows)
    }

    fn answers(&self) -> Table {
        let mut rows = Vec::new();
        for form in &self.forms() {
            for (number, filled) in (1..).zip(filled(form, self.evaluations)) {
                for question in &form.questions {
                    let answer = match filled.value.answers.get(&question.id) {
                        Some(Answer::Mark(mark)) => Cell::count(u64::from(*mark)),
                        Some(answer) => answer.ticks().join("; ").into(),
                        None => continue,
                    };
                    let role = filled.by.as_ref().map(|seat| seat.role.label()).unwrap_or_default();
                    rows.push(row![&form.title, Cell::count(number), role, &question.text, answer]);
                }
            }
        }
        Table::headed(
            say!("report-answers"),
            &["form", ">respondent", "role", "question", "answer"],
            rows,
        )
    }
}

pub fn poll_tally(poll: &Poll) -> Table {
    let ticks: Vec<Vec<String>> = poll.votes.values().map(|vote| vec![vote.clone()]).collect();
    tally(&poll.question, ">votes", &poll.choices, &ticks)
}

/// Nothing if nobody has filled it in.
pub fn form_tallies(form: &Form, kept: &Evaluations) -> Vec<Block> {
    let filled = filled(form, kept);
    if filled.is_empty() {
        return Vec::new();
    }
    let mut blocks = vec![Block::Note(say!("report-forms-returned", count = filled.len()))];
    let answers = |question: &Question| -> Vec<Vec<String>> {
        filled
            .iter()
            .filter_map(|own| own.value.answers.get(&question.id))
            .map(Answer::ticks)
            .collect()
    };
    let on_one_scale = |one: &Question, next: &Question| {
        matches!(one.asks, Asks::Scale { .. }) && one.asks == next.asks
    };
    for questions in form.questions.chunk_by(on_one_scale) {
        let Question { text, asks, .. } = &questions[0];
        let given = answers(&questions[0]);
        match asks {
            Asks::Scale { highest, low, high } => {
                let marks = questions.iter().map(|own| (own.text.as_str(), answers(own)));
                blocks.push(Block::Excerpt(marks_tally(marks, *highest, [low, high])));
            }
            _ if given.is_empty() => blocks.push(Block::led(text, say!("report-nobody-answered"))),
            Asks::Choice { choices, .. } => {
                blocks.push(Block::led(text, ""));
                blocks.push(Block::Excerpt(tally(text, ">answers", choices, &given)));
            }
            Asks::Text => {
                let quoted =
                    given.iter().take(MOST_QUOTED).map(|own| Passage::new("", own.concat()));
                blocks.extend([Block::led(text, ""), Block::Bullets(quoted.collect())]);
                if given.len() > MOST_QUOTED {
                    blocks.push(Block::Note(say!("report-workbook-has-all", count = given.len())));
                }
            }
        }
    }
    blocks
}

fn filled<'a>(form: &Form, kept: &'a Evaluations) -> Vec<&'a Written<Answers>> {
    kept.answers.iter().filter(|own| own.value.form == form.id).collect()
}

fn ticked(choice: &String, ticks: &[Vec<String>]) -> u64 {
    ticks.iter().filter(|own| own.contains(choice)).count() as u64
}

/// `ticks` has the choices of each person who answered.
fn tally(title: &str, counted: &str, choices: &[String], ticks: &[Vec<String>]) -> Table {
    let rows = choices.iter().map(|choice| {
        let (part, whole) = (ticked(choice, ticks), ticks.len() as u64);
        row![choice, Cell::count(part), Cell::share(part, whole), Cell::bar(part, whole, "alerted")]
    });
    Table::headed(title, &["choice", counted, ">share", ""], rows)
}

/// A row for each question on one scale: how many gave each mark, and the mean.
fn marks_tally<'a>(
    questions: impl Iterator<Item = (&'a str, Vec<Vec<String>>)>,
    highest: u8,
    [low, high]: [&String; 2],
) -> Table {
    let rows = questions.map(|(text, ticks)| {
        let given: Vec<u64> = (1..=highest).map(|mark| ticked(&mark.to_string(), &ticks)).collect();
        let sum: u64 = (1..).zip(&given).map(|(mark, people)| mark * people).sum();
        let mean = (!ticks.is_empty()).then(|| sum as f64 / ticks.len() as f64);
        let mean = mean
            .map_or("–".into(), |own| Cell::of(decimal(format!("{own:.1}")), Value::Number(own)));
        [text.into()].into_iter().chain(given.into_iter().map(Cell::count)).chain([mean]).collect()
    });
    let ends = [(1, low), (highest, high)].into_iter().filter(|(_, meaning)| !meaning.is_empty());
    let ends = ends.map(|(mark, meaning)| format!(" · {}", labelled(&mark.to_string(), meaning)));
    let title = say!("report-marks") + &ends.collect::<String>();
    let marks = (1..=highest).map(|mark| format!(">{mark}"));
    let headings = [title.clone()].into_iter().chain(marks).chain([column(">mean")]);
    Table::of(&title, &headings.collect::<Vec<_>>(), rows)
}
