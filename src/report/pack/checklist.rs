//! The planning team's checklist, and what earlier exercises left to do.

use super::{Pack, form, listed, part, untitled};
use crate::language::figures;
use crate::report::cell::{Cell, row};
use crate::report::document::{Block, Part};
use crate::scenario::plan::{Handbook, Status};

pub fn parts(pack: &Pack<'_>) -> Vec<Part> {
    let plan = pack.plan();
    let handbook = Handbook::of(plan.handbook);
    let tasks = plan.tasks.iter().map(|task| {
        let sign = if task.is_milestone { "◆ " } else { "" };
        row![
            Cell::from(figures::date(&task.due)).with(task.distance(plan.date)),
            Cell::from(format!("{sign}{}", task.name())).with(task.phase_in_words()),
            &task.owner,
            // What is still to do is left empty, to be ticked.
            if task.status == Status::ToDo { String::new() } else { task.status.meaning() },
        ]
    });
    let carried = plan.carried.iter().map(|own| {
        let due = own.due.as_ref().map(figures::date).unwrap_or_default();
        let action = Cell::from(&own.action).with(&own.problem);
        row![action, &own.source, &own.owner, due, own.status.meaning()]
    });
    vec![
        untitled(vec![
            Block::led(handbook.name() + ".", handbook.basis()),
            form(&["pack-due", "pack-task", "pack-owner", "pack-status"], tasks),
        ]),
        part(
            "pack-carried",
            listed(&["pack-action", "pack-from", "pack-owner", "pack-due", "pack-status"], carried),
        ),
    ]
}
