//! The players' instructions: only what a player may know before play.

use super::observers::questionnaire;
use super::{Pack, blank_rows, bullets, form, listed, part, prose};
use crate::input::Time;
use crate::language::{figures, say};
use crate::report::cell::row;
use crate::report::document::{Block, Part};
use crate::scenario::form::Audience;

const LOG_ROWS: usize = 17;
const RULES: [&str; 6] = [
    "pack-rule-work",
    "pack-rule-seat",
    "pack-rule-acknowledge",
    "pack-rule-log",
    "pack-rule-absent",
    "pack-rule-no-fault",
];
const ON_PAPER: [&str; 3] = ["pack-paper-cards", "pack-paper-pass", "pack-paper-log"];

pub fn parts(pack: &Pack<'_>) -> Vec<Part> {
    let (scenario, plan) = (pack.scenario, pack.plan());
    let start = scenario.calendar.date(Time::ZERO);
    let (date, hour) = (figures::long_date(&start), start.format("%H:%M"));
    let begins = say!("pack-story-begins", date, hour, zone = scenario.calendar.zone());
    let pace = pack.is_compressed().then(|| say!("pack-story-compressed"));
    let objectives = scenario.objectives.iter().map(|own| own.text.clone());
    let early_actions = scenario.organisations.iter().flat_map(|own| {
        (own.early_actions.iter()).map(|action| {
            row![&own.name, super::level(action.level), &action.action, action.within.to_string()]
        })
    });
    let safety = [say!("pack-safety-real", word = plan.call("real")), say!("pack-safety-inside")];
    let log = [
        Block::text(say!("pack-log-whose")),
        form(
            &["pack-time", "pack-log-trigger", "pack-log-done", "pack-log-basis"],
            blank_rows(LOG_ROWS),
        ),
    ];
    let aim = scenario.aim.clone().map(Block::Lead).into_iter();
    let mut parts = vec![
        part("pack-aim", aim.chain(bullets(objectives.filter(|text| !text.is_empty())))),
        part("pack-situation", prose(&plan.background).into_iter().chain([Block::text(begins)])),
        part("pack-how-to-play", bullets(RULES.map(|id| say!(id)))),
        part("pack-artificialities", bullets(pace.into_iter().chain(plan.artificialities.clone()))),
        part("pack-safety", bullets(safety.into_iter().chain(plan.safety.clone()))),
        part("pack-codewords", pack.codewords()),
        pack.agenda(),
        part(
            "pack-early-actions",
            listed(
                &["pack-organisation", "pack-level", "pack-action", "pack-within"],
                early_actions,
            ),
        ),
        part("pack-if-it-fails", bullets(ON_PAPER.map(|id| say!(id)))),
        Part::sheet("", say!("pack-log"), log.into()),
    ];
    let forms = scenario.forms.iter().filter(|own| own.answered_by.contains(&Audience::Players));
    parts.extend(forms.map(questionnaire));
    parts
}
