//! The observers' forms: what is expected of whom, the objectives to rate, and the questionnaires.

use super::cards::BLANK;
use super::{Pack, form, joined, part, untitled};
use crate::exercise::Rating;
use crate::language::say;
use crate::report::cell::{Cell, row};
use crate::report::document::{Block, Part};
use crate::scenario::form::{Asks, Audience, Form};

const TICK_BOX: &str = "☐\u{a0}";
const BETWEEN_CHOICES: &str = " \u{2003}";

pub fn parts(pack: &Pack<'_>) -> Vec<Part> {
    let scenario = pack.scenario;
    let awaited = pack.injects().into_iter().filter(|own| own.awaits_response(&scenario.injects));
    let expected: Vec<_> = awaited
        .map(|inject| {
            let cue = &inject.cue;
            let action = if cue.expected.is_empty() { &cue.title } else { &cue.expected };
            let when = pack.when(inject).with(say!("pack-inject-number", inject = cue.id));
            row![when, pack.names(&inject.to), Cell::from(action).with(pack.deadline(inject))]
        })
        .collect();
    let early: Vec<_> = (scenario.organisations.iter())
        .flat_map(|own| {
            own.early_actions.iter().map(|action| {
                let within = say!("pack-within-time", within = action.within);
                row![super::level(action.level), &own.name, Cell::from(&action.action).with(within)]
            })
        })
        .collect();
    let observed = |first: &str, rows: Vec<Vec<Cell>>| {
        let headings =
            [first, "pack-who", "pack-expected", "pack-observed", "pack-done-at", "pack-comment"];
        (!rows.is_empty()).then(|| form(&headings, rows))
    };
    let boxes = joined(Rating::ALL.map(|own| format!("{TICK_BOX}{own}")), "\u{a0}\u{a0}\u{a0}");
    let objectives = scenario.objectives.iter().map(|own| {
        let text = if own.text.is_empty() { &own.id } else { &own.text };
        row![Cell::from(text).with(&own.capability), &boxes]
    });
    let scale = Rating::ALL.map(|own| say!("pack-rating", letter = own, meaning = own.meaning()));
    let ratings = [
        Block::text(joined(scale, " ")),
        form(&["pack-objective", "pack-rating-heading", "pack-evidence"], objectives),
    ];
    let mut parts = vec![
        untitled(vec![
            Block::text(say!("pack-observer-whose", blank = BLANK.repeat(3))),
            Block::text(say!("pack-observer-how")),
        ]),
        part("pack-expected-actions", observed("pack-when", expected)),
        part("pack-early-actions", observed("pack-level", early)),
        part("pack-objectives", ratings.into_iter().filter(|_| !scenario.objectives.is_empty())),
    ];
    // Those that players answer too are in their instructions.
    let forms = scenario.forms.iter().filter(|own| !own.answered_by.contains(&Audience::Players));
    parts.extend(forms.map(questionnaire));
    parts
}

pub fn questionnaire(own: &Form) -> Part {
    let own = own.worded();
    let questions = (1..).zip(&own.questions).flat_map(|(number, question)| {
        let asked = format!("{number}. {}", question.text);
        let answers = match &question.asks {
            Asks::Text => return vec![Block::led(asked, ""), Block::Lines(3)],
            Asks::Choice { choices: all, several } => {
                let how = several.then(|| say!("pack-tick-several"));
                joined(how.into_iter().chain([choices(all.iter().cloned())]), "\n")
            }
            Asks::Scale { highest, low, high } => {
                let marks = choices((1..=*highest).map(|mark| mark.to_string()));
                joined([low.clone(), marks, high.clone()], BETWEEN_CHOICES)
            }
        };
        vec![Block::led(asked, format!("\n{answers}"))]
    });
    Part::sheet("", &own.title, questions.collect())
}

fn choices(all: impl Iterator<Item = String>) -> String {
    joined(all.map(|choice| format!("{TICK_BOX}{choice}")), BETWEEN_CHOICES)
}
