//! Questionnaires for observers and participants.

use super::roster::check_ids;
use crate::input::keys::{Item, Key, section};
use crate::input::text::quoted;
use crate::input::{Fault, Findings, suggest};
use crate::language::say;

/// The id of the participant survey, which every exercise has.
pub const SURVEY: &str = "survey";
const LONGEST_SCALE: u8 = 10;

section! {
    pub struct FormKeys {
        /// A short name, of letters, digits, - and _. A form called "survey" replaces the usual participant survey.
        id: String = required,
        /// Its heading.
        title: String = required,
        /// Who fills it in: any of "observers", "players", "control" and "phones". Observers if left out; for the survey, all four.
        answered_by: Vec<Item<String>>,
        /// Its questions, in order.
        question: Vec<Item<QuestionKeys>> = required,
    }
}

section! {
    pub struct QuestionKeys {
        /// A short name. Its number if left out.
        id: String,
        /// What is asked. With neither choices nor a scale, the answer is free text.
        text: String = required,
        /// The answers to choose from.
        choices: Vec<Item<String>>,
        /// Whether more than one choice may be ticked.
        several: bool,
        /// The highest mark, from 2 to 10. The lowest is 1.
        scale: f64,
        /// What the lowest mark means.
        low: String,
        /// What the highest mark means.
        high: String,
    }
}

#[derive(Clone)]
pub struct Form {
    pub id: String,
    pub title: String,
    pub answered_by: Vec<Audience>,
    pub questions: Vec<Question>,
    /// It is the usual survey, whose words are ours.
    is_built_in: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Audience {
    Observers,
    Players,
    Control,
    Phones,
}

#[derive(Clone)]
pub struct Question {
    pub id: String,
    pub text: String,
    pub asks: Asks,
}

#[derive(Clone, PartialEq)]
pub enum Asks {
    Text,
    Choice { choices: Vec<String>, several: bool },
    Scale { highest: u8, low: String, high: String },
}

/// The scenario's forms, with the usual survey after them unless it has its own.
pub(super) fn read(sections: Vec<Item<FormKeys>>, findings: &mut Findings) -> Vec<Form> {
    check_ids(sections.iter().map(|form| &form.value.id), findings);
    let mut forms: Vec<Form> =
        sections.into_iter().filter_map(|form| Form::read(form.value, findings)).collect();
    if forms.iter().all(|form| form.id != SURVEY) {
        forms.push(Form::survey());
    }
    forms
}

impl Form {
    fn read(keys: FormKeys, findings: &mut Findings) -> Option<Self> {
        if keys.question.value.as_ref().is_some_and(Vec::is_empty) {
            let mend = say!("survey-empty-mend");
            findings.error(&keys.question.origin, say!("survey-empty"), mend);
        }
        let mut questions = keys.question.value.unwrap_or_default();
        for (index, question) in questions.iter_mut().enumerate() {
            question.value.id.value.get_or_insert_with(|| (index + 1).to_string());
        }
        check_ids(questions.iter().map(|question| &question.value.id), findings);
        let questions =
            questions.into_iter().filter_map(|item| Question::read(item.value, findings)).collect();
        let answered_by = match keys.answered_by.value {
            Some(named) => {
                if named.is_empty() {
                    let mend = say!("survey-nobody-mend");
                    findings.error(&keys.answered_by.origin, say!("survey-nobody"), mend);
                }
                let known =
                    |name: &Item<String>| findings.keep(&name.origin, Audience::named(&name.value));
                named.iter().filter_map(known).collect()
            }
            None if keys.id.value.as_deref() == Some(SURVEY) => Audience::ALL.to_vec(),
            None => vec![Audience::Observers],
        };
        Some(Self {
            id: keys.id.value?,
            title: keys.title.value?,
            answered_by,
            questions,
            is_built_in: false,
        })
    }

    /// As it is shown: the usual survey in the current language, and a user's own as written.
    pub fn worded(&self) -> Self {
        if self.is_built_in { Self::survey() } else { self.clone() }
    }

    fn survey() -> Self {
        let agreement =
            Asks::Scale { highest: 5, low: say!("survey-disagree"), high: say!("survey-agree") };
        let questions = [
            ("purpose", &agreement),
            ("realism", &agreement),
            ("role", &agreement),
            ("pace", &agreement),
            ("readiness", &agreement),
            ("change", &Asks::Text),
        ];
        let question = |(id, asks): (&str, &Asks)| Question {
            id: id.to_owned(),
            text: say!(format!("survey-asks-{id}")),
            asks: asks.clone(),
        };
        Self {
            id: SURVEY.to_owned(),
            title: say!("survey-title"),
            answered_by: Audience::ALL.to_vec(),
            questions: questions.map(question).into(),
            is_built_in: true,
        }
    }
}

impl Audience {
    const ALL: [Self; 4] = [Self::Observers, Self::Players, Self::Control, Self::Phones];

    pub fn name(self) -> &'static str {
        match self {
            Self::Observers => "observers",
            Self::Players => "players",
            Self::Control => "control",
            Self::Phones => "phones",
        }
    }

    fn named(written: &str) -> Result<Self, Fault> {
        let found = Self::ALL.into_iter().find(|own| own.name().eq_ignore_ascii_case(written));
        found.ok_or_else(|| {
            let mend = suggest(written, Self::ALL.map(Self::name));
            Fault::new(say!("survey-no-audience", name = quoted(written)), mend)
        })
    }
}

impl Question {
    fn read(keys: QuestionKeys, findings: &mut Findings) -> Option<Self> {
        if keys.choices.stated && keys.scale.stated {
            let mend = say!("survey-both-mend");
            findings.error(&keys.scale.origin, say!("survey-both"), mend);
        }
        let strays = [
            (keys.several.stated && !keys.choices.stated, &keys.several.origin, "choices"),
            (keys.low.stated && !keys.scale.stated, &keys.low.origin, "scale"),
            (keys.high.stated && !keys.scale.stated, &keys.high.origin, "scale"),
        ];
        for (_, origin, needed) in strays.into_iter().filter(|(is_stray, ..)| *is_stray) {
            let mend = say!("survey-stray-mend", needed);
            findings.error(origin, say!("survey-stray", needed), mend);
        }
        let asks = match keys.scale.value {
            Some(highest) => Asks::Scale {
                highest: findings.keep(&keys.scale.origin, highest_mark(highest))?,
                low: keys.low.value.unwrap_or_default(),
                high: keys.high.value.unwrap_or_default(),
            },
            None if keys.choices.stated => Asks::Choice {
                choices: choices(keys.choices, findings)?,
                several: keys.several.value.unwrap_or_default(),
            },
            None => Asks::Text,
        };
        Some(Self { id: keys.id.value?, text: keys.text.value?, asks })
    }
}

fn highest_mark(stated: f64) -> Result<u8, Fault> {
    (2..=LONGEST_SCALE).find(|mark| f64::from(*mark) == stated).ok_or_else(|| {
        let mend = say!("survey-scale-mend", longest_scale = LONGEST_SCALE);
        Fault::new(say!("survey-scale", stated), mend)
    })
}

fn choices(key: Key<Vec<Item<String>>>, findings: &mut Findings) -> Option<Vec<String>> {
    let stated = key.value?;
    if stated.len() < 2 {
        let mend = say!("survey-one-choice-mend");
        findings.error(&key.origin, say!("survey-one-choice"), mend);
    }
    let mut choices = Vec::new();
    for Item { origin, value } in stated {
        if choices.contains(&value) {
            let twice = say!("survey-twice", choice = quoted(&value));
            findings.error(&origin, twice, say!("survey-twice-mend"));
        }
        choices.push(value);
    }
    Some(choices)
}
