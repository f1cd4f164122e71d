//! The handbook's checklist and milestones, with each task's owner, date and status.

use askama::Template;
use axum::extract::{Path, State};
use axum::response::Html;
use chrono::NaiveDate;

use super::change::{Changed, Editor, Sent};
use super::draft::{self, Draft};
use super::fields::Entered;
use super::folder::{Folder, at, below, items};
use super::notes::Note;
use super::sections::page_of;
use super::{refusal, refused, summary};
use crate::input::{Time, day};
use crate::language::{Says, figures, say};
use crate::scenario::MAIN_FILE;
use crate::scenario::plan::{Handbook, HandbookId, Plan, Status, Task};
use crate::web::caller::Organiser;
use crate::web::idempotency::Posted;
use crate::web::{App, Problem, today};

pub const PAGE: &str = "checklist";
pub const TASKS: &str = "plan.task";

#[derive(Template)]
#[template(path = "setup/checklist.html", config = "src/askama.toml")]
struct ChecklistPage<'a> {
    draft: &'a Draft,
    page: &'a str,
    plan: Plan,
    handbook: &'static Handbook,
    today: NaiveDate,
    notes: Vec<Note>,
}

impl ChecklistPage<'_> {
    fn date(&self, date: &NaiveDate) -> String {
        figures::date(date)
    }

    fn progress(&self) -> String {
        let tasks = || self.plan.tasks.iter();
        let closed = tasks().filter(|task| !task.status.is_open()).count();
        let overdue = tasks().filter(|task| task.is_overdue(self.today)).count();
        say!("checklist-progress", closed, all = tasks().count(), overdue)
    }

    /// Where a task of the planner's own is renamed or removed.
    fn own_page(&self, task: &Task) -> Option<String> {
        let place = place(&self.draft.folder, &task.id).filter(|_| task.phase.is_none())?;
        Some(self.draft.link(page_of(&below(TASKS, place))))
    }

    fn owners(&self) -> impl Iterator<Item = &str> {
        self.plan.people.iter().filter(|own| own.is_staff()).map(|own| own.name.as_str())
    }
}

pub async fn show(
    State(app): State<App>,
    _: Organiser,
    Path(id): Path<String>,
) -> Result<Html<String>, Problem> {
    draft::page(&app, id, |draft| {
        let Some(plan) = plan(&draft.folder) else { return super::overview::render(draft) };
        let is_here = |note: &&Note| note.page.starts_with(&page_of(TASKS));
        let notes = draft.notes.iter().filter(is_here).cloned().collect();
        let handbook = Handbook::of(plan.handbook);
        Ok(ChecklistPage { draft, page: PAGE, plan, handbook, today: today(), notes }.render()?)
    })
    .await
}

/// Only what differs from the handbook is written, so the rest moves with the exercise's date.
pub async fn save(editor: Editor, posted: Posted) -> Sent {
    let entered = Entered::read(&posted)?;
    editor
        .change(move |folder| {
            let plan = plan(folder).ok_or_else(|| refusal(say!("checklist-no-start")))?;
            for task in &plan.tasks {
                save_task(folder, task, &entered)?;
            }
            let handbook = entered.text("handbook");
            if HandbookId::ALL.iter().any(|own| own.name() == handbook) {
                folder.state("plan.handbook", handbook)?;
            }
            if let Some(date) = date(&entered, "date")?.filter(|date| *date != plan.date) {
                folder.state("plan.date", &date.to_string())?;
            }
            Ok(Changed::new(summary::of("checklist-changed", &[]), PAGE))
        })
        .await
}

fn save_task(folder: &mut Folder, task: &Task, entered: &Entered) -> Result<(), Problem> {
    let field = |name: &str| format!("{name}.{}", task.id);
    // Every row has a status, so without one the form had no such row.
    let status = entered.text(&field("status"));
    let Some(status) = Status::ALL.iter().copied().find(|own| own.name() == status) else {
        return Ok(());
    };
    let owner = entered.text(&field("owner"));
    let due = date(entered, &field("due"))?.or(task.counted).unwrap_or(task.due);
    if (status, owner, due) == (task.status, &task.owner, task.due) {
        return Ok(());
    }
    let place = place(folder, &task.id);
    folder.edit(MAIN_FILE, |document| {
        let own = below(TASKS, place.map_or_else(|| document.push(TASKS), Ok)?);
        let keys = [
            ("id", Some(task.id.clone())),
            ("owner", (!owner.is_empty()).then(|| owner.to_owned())),
            ("due", (Some(due) != task.counted).then(|| due.to_string())),
            ("status", (status != Status::ToDo).then(|| status.name().to_owned())),
        ];
        keys.into_iter()
            .try_for_each(|(key, text)| document.set_key(&own, key, text.map(Into::into)))
    })
}

fn date(entered: &Entered, field: &str) -> Result<Option<NaiveDate>, Problem> {
    let written = Some(entered.text(field)).filter(|text| !text.is_empty());
    written.map(|text| day(text).map_err(|fault| refused(fault).beside(field))).transpose()
}

/// Planning begins long before there is a scenario that can be played.
pub fn plan(folder: &Folder) -> Option<Plan> {
    let start = folder.calendar()?.date(Time::ZERO).date_naive();
    Plan::alone(&folder.settings()?, start)
}

fn place(folder: &Folder, id: &str) -> Option<usize> {
    let root = folder.settings()?;
    let mut ids = items(at(&root, TASKS)).iter().map(|task| task.get("id")?.text());
    ids.position(|own| own.as_deref() == Some(id))
}
