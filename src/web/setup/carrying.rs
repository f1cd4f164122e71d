//! Open improvement actions into the plan of the next exercise.

use axum::extract::State;

use super::change::{Changed, Editor, Sent};
use super::fields::Entered;
use super::folder::{Folder, at, below, items};
use super::sections::page_of;
use super::{checklist, draft, programme, refusal, starting, summary};
use crate::language::say;
use crate::report::programme::Followed;
use crate::scenario::MAIN_FILE;
use crate::web::caller::Organiser;
use crate::web::idempotency::Posted;
use crate::web::{App, Problem};

pub const CARRIED: &str = "plan.carried";

/// Into an exercise that is being set up, or into a fresh copy of one that was held.
pub async fn carry(
    State(app): State<App>,
    Organiser(organiser): Organiser,
    posted: Posted,
) -> Sent {
    let entered = Entered::read(&posted)?;
    let (programme, _) = programme::open(&app).await?;
    let mut actions = programme.open_actions();
    actions.retain(|own| entered.all("actions").contains(&own.id));
    match entered.text("into").split_once(':') {
        Some(("plan", id)) => {
            let editor = Editor { app, id: id.to_owned(), organiser, revision: None };
            let change = move |folder: &mut Folder| {
                add(folder, &actions)?;
                Ok(Changed::new(summary::of("carried", &[]), page_of("plan")))
            };
            editor.change(change).await
        }
        Some(("copy", id)) => {
            let (revision, mut folder) = draft::latest(&app, id).await?;
            let due = programme.due().into_iter().filter_map(|(_, due)| due).min();
            renew(&mut folder, due.unwrap_or_default().max(programme.today))?;
            add(&mut folder, &actions)?;
            let summary = summary::of("next-planned", &[("name", &revision.name)]);
            let changed = Changed::new(summary, checklist::PAGE);
            starting::create(app, organiser, folder, changed, posted.key).await
        }
        _ => Err(refusal(say!("programme-choose-next")).beside("into")),
    }
}

/// The checklist keeps its owners and starts again.
fn renew(folder: &mut Folder, date: chrono::NaiveDate) -> Result<(), Problem> {
    let tasks = folder.settings().map_or(0, |root| items(at(&root, checklist::TASKS)).len());
    folder.edit(MAIN_FILE, |document| {
        for task in (0..tasks).map(|place| below(checklist::TASKS, place)) {
            ["due", "status"].iter().try_for_each(|key| document.set_key(&task, key, None))?;
        }
        document.set(CARRIED, None)?;
        document.set("plan.date", Some(date.to_string().into()))
    })
}

fn add(folder: &mut Folder, actions: &[Followed]) -> Result<(), Problem> {
    let there = checklist::plan(folder).map(|plan| plan.carried).unwrap_or_default();
    folder.edit(MAIN_FILE, |document| {
        for own in actions.iter().filter(|own| there.iter().all(|other| other.id != own.id)) {
            let section = below(CARRIED, document.push(CARRIED)?);
            let due = own.action.due.map(|due| due.to_string()).unwrap_or_default();
            let keys = [
                ("id", &own.id),
                (
                    "name",
                    if own.action.action.trim().is_empty() { &own.id } else { &own.action.action },
                ),
                ("source", &own.source),
                ("problem", &own.problem),
                ("capability", &own.action.capability),
                ("priority", &own.action.priority.to_string()),
                ("indicator", &own.action.indicator),
                ("fault", &own.fault),
                ("owner", &own.action.owner),
                ("due", &due),
                ("status", &own.action.status.to_string()),
            ];
            for (key, text) in keys.into_iter().filter(|(_, text)| !text.trim().is_empty()) {
                document.set_key(&section, key, Some(text.into()))?;
            }
        }
        Ok(())
    })
}
