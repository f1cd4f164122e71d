//! A handbook's tasks, counted back from the exercise's date, with what the planner says of them.

use chrono::NaiveDate;
use serde::Deserialize;

use super::keys::TaskKeys;
use super::{Handbook, Status, text};
use crate::input::text::quoted;
use crate::input::{Findings, nearest};
use crate::language::say;
use crate::scenario::roster::check_ids;

#[derive(Clone)]
pub struct Task {
    pub id: String,
    /// Nothing for the handbook's words.
    name: Option<String>,
    /// Nothing for a task of the planner's own.
    pub phase: Option<Phase>,
    pub is_milestone: bool,
    pub due: NaiveDate,
    /// The date that the handbook gives it.
    pub counted: Option<NaiveDate>,
    pub owner: String,
    pub status: Status,
}

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Phase {
    Plan,
    Design,
    Conduct,
    Evaluate,
    Improve,
}

impl Task {
    pub fn name(&self) -> String {
        self.name.clone().unwrap_or_else(|| say!(format!("task-{}", self.id)))
    }

    pub fn is_overdue(&self, today: NaiveDate) -> bool {
        self.status.is_open() && self.due < today
    }

    pub fn phase_in_words(&self) -> String {
        say!(match self.phase {
            Some(Phase::Plan) => "plan-phase-plan",
            Some(Phase::Design) => "plan-phase-design",
            Some(Phase::Conduct) => "plan-phase-conduct",
            Some(Phase::Evaluate) => "plan-phase-evaluate",
            Some(Phase::Improve) => "plan-phase-improve",
            None => "plan-phase-own",
        })
    }

    /// Such as "6 weeks before".
    pub fn distance(&self, date: NaiveDate) -> String {
        let days = (self.due - date).num_days();
        let (unit, count) = match days.unsigned_abs() {
            0 => return say!("plan-on-the-day"),
            apart @ 58.. if (apart + 2) % 61 < 6 || apart > 84 => {
                ("months", (apart + 15) * 12 / 365)
            }
            30 | 31 => ("months", 1),
            apart if apart % 7 == 0 => ("weeks", apart / 7),
            apart => ("days", apart),
        };
        say!(format!("plan-distance-{unit}-{}", if days < 0 { "before" } else { "after" }), count)
    }
}

pub(super) fn read(
    handbook: &Handbook,
    date: NaiveDate,
    stated: Vec<TaskKeys>,
    findings: &mut Findings,
) -> Vec<Task> {
    check_ids(stated.iter().map(|keys| &keys.id), findings);
    let open = |id: &str, due: NaiveDate| Task {
        id: id.to_owned(),
        name: None,
        phase: None,
        is_milestone: false,
        due,
        counted: None,
        owner: String::new(),
        status: Status::ToDo,
    };
    let mut tasks: Vec<Task> = (handbook.tasks.iter())
        .map(|step| Task {
            phase: Some(step.phase),
            is_milestone: step.milestone,
            counted: Some(step.due(date)),
            ..open(&step.id, step.due(date))
        })
        .collect();
    for keys in stated {
        let Some(id) = &keys.id.value else { continue };
        let place = tasks.iter().position(|task| task.id == *id);
        if place.is_none() && !keys.name.stated {
            // Another handbook's is kept out of sight, for when that one is chosen again.
            if !Handbook::all().iter().flat_map(|own| &own.tasks).any(|step| step.id == *id) {
                let mend = match nearest(id, handbook.tasks.iter().map(|step| step.id.as_str())) {
                    Some(meant) => say!("plan-task-meant", meant),
                    None => say!("plan-task-unknown-mend"),
                };
                findings.error(&keys.id.origin, say!("plan-task-unknown", id = quoted(id)), mend);
            }
            continue;
        }
        let place = place.unwrap_or_else(|| {
            tasks.push(open(id, date));
            tasks.len() - 1
        });
        let task = &mut tasks[place];
        (task.name, task.owner) = (keys.name.value, text(keys.owner));
        task.due = keys.due.value.unwrap_or(task.due);
        task.status = keys.status.value.unwrap_or(Status::ToDo);
    }
    tasks.sort_by_key(|task| task.due);
    tasks
}
