//! The controllers' inject list, with all that it takes to run the exercise by a stopwatch.

use super::{Pack, bullets, facts, form, joined, listed, part, prose};
use crate::input::Time;
use crate::language::say;
use crate::report::cell::{Cell, row};
use crate::report::document::{Block, Part};
use crate::scenario::sheet::{Deadline, InjectKind, Respond};
use crate::scenario::{Effect, Inject, When};

const ON_PAPER: [&str; 5] = [
    "pack-control-hold",
    "pack-control-cards",
    "pack-control-absent",
    "pack-control-effects",
    "pack-control-after",
];

pub fn parts(pack: &Pack<'_>) -> Vec<Part> {
    let scenario = pack.scenario;
    let mut injects = Vec::new();
    for same in pack.injects().chunk_by(|one, next| one.cue.event == next.cue.event) {
        let event = &same[0].cue.event;
        injects.extend((!event.is_empty()).then(|| Block::Heading(event.clone())));
        injects.push(form(
            &[
                ">pack-number",
                "pack-when",
                "pack-from-to",
                "pack-inject",
                "pack-expected",
                "pack-for-control",
                "pack-sent-at",
            ],
            same.iter().map(|inject| pack.row(inject)),
        ));
    }
    let jumps = scenario.pace.jumps().map(|(from, to)| {
        let watch = stopwatch(scenario.pace.real(from));
        say!("pack-jump", watch, from = pack.clock(from), to = pack.clock(to))
    });
    let typical = |delay: &crate::input::Delay| {
        let seconds = delay.quantile(0.5);
        let step = if seconds < 300.0 { 10.0 } else { 60.0 };
        Time::from_seconds((seconds / step).round() * step).to_string()
    };
    let absent = scenario.organisations.iter().map(|own| {
        row![&own.name, typical(&own.acknowledge), typical(&own.delay), pack.names(&own.tells)]
    });
    let headings =
        ["pack-organisation", "pack-acknowledges-after", "pack-acts-after", "pack-tells"];
    let absent = listed(&headings, absent).into_iter();
    vec![
        part("key-plan-control_notes", prose(&pack.plan().control_notes)),
        part("pack-if-it-fails", bullets(ON_PAPER.map(|id| say!(id)))),
        part("pack-jumps", bullets(jumps)),
        part("pack-absent", [Block::text(say!("pack-absent-how"))].into_iter().chain(absent)),
        part("pack-injects", injects),
    ]
}

impl Pack<'_> {
    fn row(&self, inject: &Inject) -> Vec<Cell> {
        let cue = &inject.cue;
        let route = say!("pack-route", from = self.sender(&cue.from), to = self.names(&inject.to));
        let kind = match cue.kind {
            InjectKind::Context => String::new(),
            InjectKind::ExpectedAction => say!("pack-unprompted"),
            InjectKind::Contingency => say!("pack-contingency"),
            InjectKind::Reserve => say!("pack-reserve"),
        };
        let handed = facts([
            ("pack-alert", inject.alert.as_ref().map(|own| own.file.clone()).unwrap_or_default()),
            ("pack-attachment", cue.attachment.clone()),
        ]);
        let handed = handed.into_iter().map(|(label, value)| format!("{label} {value}"));
        let effects = inject.effects.iter().map(|effect| self.effect(effect));
        let about = facts([
            ("pack-objective", cue.objective.clone()),
            ("pack-controller", cue.controller.clone()),
        ]);
        let about = about.into_iter().map(|(label, value)| format!("{label} {value}"));
        let notes = [kind].into_iter().chain(effects).chain([cue.notes.clone()]);
        let text = [cue.text.clone()].into_iter().chain(cue.questions.clone()).chain(handed);
        row![
            &cue.id,
            self.when(inject),
            Cell::from(route.trim()).with(&cue.means),
            Cell::from(&cue.title).with(joined(text, "\n")),
            Cell::from(&cue.expected).with(self.deadline(inject)),
            Cell::from(joined(notes, "\n")).with(joined(about, "\n")),
        ]
    }

    pub(super) fn when(&self, inject: &Inject) -> Cell {
        let id = |other: usize| &self.scenario.injects[other].cue.id;
        let cell: Cell = match inject.when {
            When::At(time) => {
                let watch = stopwatch(self.scenario.pace.real(time));
                Cell::from(self.clock(time)).with(say!("pack-stopwatch", watch))
            }
            When::ByHand => say!("pack-by-hand").into(),
            When::After { inject, done: false, delay } => {
                say!("pack-after-sent", delay, inject = id(inject)).into()
            }
            When::After { inject, done: true, delay } => {
                say!("pack-after-done", delay, inject = id(inject)).into()
            }
            When::NotDone { inject, by: Some(by) } => {
                say!("pack-not-done-by", inject = id(inject), by = self.clock(by)).into()
            }
            When::NotDone { inject, by: None } => say!("pack-not-done", inject = id(inject)).into(),
        };
        let detail = joined([inject.cue.label.clone(), cell.detail.clone()], "\n");
        cell.with(detail)
    }

    pub(super) fn deadline(&self, inject: &Inject) -> String {
        let due = match (inject.cue.deadline, inject.when) {
            (None, _) => String::new(),
            (Some(Deadline::By(time)), _) => say!("pack-by", time = self.clock(time)),
            (Some(Deadline::Within(within)), When::At(sent)) => {
                say!("pack-within-by", within, time = self.clock(sent + within))
            }
            (Some(Deadline::Within(within)), _) => say!("pack-within-time", within),
        };
        let is_any = inject.cue.respond == Respond::Any && inject.to.len() > 1;
        joined([due].into_iter().chain(is_any.then(|| say!("pack-any-one"))), " ")
    }

    fn effect(&self, effect: &Effect) -> String {
        let channel = self.scenario.channel(&effect.target);
        let mut what = channel.map_or_else(
            || self.sender(&effect.target),
            |own| self.scenario.channels[own].name.clone(),
        );
        if !effect.sites.is_empty() {
            what += &format!(" ({})", effect.sites.join(", "));
        }
        say!(if effect.fails { "pack-fails" } else { "pack-restored" }, what)
    }
}

/// Real time since the start, as `1:05`, or `1:05:30`.
fn stopwatch(real: Time) -> String {
    let seconds = real.seconds().round().max(0.0) as u64;
    let watch = format!("{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
    watch.strip_suffix(":00").unwrap_or(&watch).to_owned()
}
