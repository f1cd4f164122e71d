//! The revisions, and going back to one. That too is a new revision, so nothing is ever lost.

use askama::Template;
use axum::extract::{Path, State};
use axum::http::StatusCode;
use axum::response::Html;

use super::change::{Changed, Editor, Sent};
use super::draft::{self, Draft};
use super::fields::Entered;
use super::summary::{self, UNDONE};
use super::{refusal, tabs};
use crate::language::{Says, say};
use crate::store::Revision;
use crate::web::caller::Organiser;
use crate::web::idempotency::Posted;
use crate::web::{App, Problem};

#[derive(Template)]
#[template(path = "setup/history.html", config = "src/askama.toml")]
struct HistoryPage<'a> {
    draft: &'a Draft,
    page: &'a str,
    revisions: Vec<Revision>,
}

pub async fn show(
    State(app): State<App>,
    _: Organiser,
    Path(id): Path<String>,
) -> Result<Html<String>, Problem> {
    let revisions = app.store.revisions(&id).await?;
    draft::page(&app, id, |draft| Ok(HistoryPage { draft, page: "history", revisions }.render()?))
        .await
}

/// To the revision `to`, or else one step. Undoing again goes a step further.
pub async fn go_back(mut editor: Editor, posted: Posted) -> Sent {
    let entered = Entered::read(&posted)?;
    let revisions = editor.app.store.revisions(&editor.id).await?;
    let numbered = |number: i64| revisions.iter().find(|own| own.number == number);
    let nothing = || Problem::new(StatusCode::CONFLICT, say!("setup-nothing-to-undo"));
    let last = revisions.first().ok_or_else(nothing)?;
    let (wanted, changed) = match entered.text("to") {
        "" => {
            let wanted = numbered(last.parent).ok_or_else(nothing)?;
            // After an undo, the step that is taken back is not the latest revision's own.
            let is_step =
                |own: &&Revision| own.parent == last.parent && !own.summary.starts_with(UNDONE);
            let step = revisions.iter().find(is_step).unwrap_or(last);
            let changed = Changed::new(
                format!("{UNDONE}{}", step.summary),
                tabs::tab_of(entered.text("page")),
            );
            (wanted, changed.with_parent(wanted.parent))
        }
        to => {
            let wanted = to.parse().ok().and_then(numbered);
            let wanted = wanted.ok_or_else(|| refusal(say!("setup-no-step")))?;
            (
                wanted,
                Changed::new(
                    summary::of("went-back", &[("number", &wanted.number.to_string())]),
                    "",
                ),
            )
        }
    };
    let contents = editor.app.store.contents(&editor.id, wanted.number).await?;
    editor.revision.get_or_insert(last.number);
    editor
        .change(|folder| {
            folder.contents = contents;
            Ok(changed)
        })
        .await
}
