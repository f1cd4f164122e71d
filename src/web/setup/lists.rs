//! The routes that the inject list and the map's layers share.

use axum::extract::{Path, Query, State};
use axum::response::Html;
use serde::Deserialize;

use super::change::{Editor, Sent};
use super::fields::Entered;
use super::listing::List;
use super::{draft, inject_form, injects, layers, zones};
use crate::web::caller::Organiser;
use crate::web::idempotency::Posted;
use crate::web::{App, Problem};

const ROWS_A_PAGE: usize = 200;

/// Which of a long list's rows are shown.
#[derive(Clone, Copy, Default, Deserialize)]
pub struct Window {
    #[serde(default)]
    pub from: usize,
}

impl Window {
    pub fn around(number: usize) -> Self {
        Self { from: number - number % ROWS_A_PAGE }
    }

    pub fn of<T>(self, rows: impl Iterator<Item = T>) -> impl Iterator<Item = T> {
        rows.skip(self.from).take(ROWS_A_PAGE)
    }

    pub fn earlier(self) -> Option<usize> {
        (self.from > 0).then(|| self.from.saturating_sub(ROWS_A_PAGE))
    }

    pub fn later(self, rows: &usize) -> Option<usize> {
        Some(self.from.saturating_add(ROWS_A_PAGE)).filter(|next| next < rows)
    }
}

pub async fn show(
    State(app): State<App>,
    _: Organiser,
    Path((id, list)): Path<(String, String)>,
    Query(window): Query<Window>,
) -> Result<Html<String>, Problem> {
    draft::page(&app, id, move |draft| match List::named(&list, &draft.folder)? {
        List::Injects => injects::render(draft, window),
        list => layers::render(draft, list, super::sections::NEW, window),
    })
    .await
}

pub async fn show_row(
    State(app): State<App>,
    _: Organiser,
    Path((id, list, row)): Path<(String, String, String)>,
) -> Result<Html<String>, Problem> {
    draft::page(&app, id, move |draft| match List::named(&list, &draft.folder)? {
        List::Injects => inject_form::render(draft, &row),
        list => layers::render(draft, list, &row, Window::around(row.parse().unwrap_or(0))),
    })
    .await
}

pub async fn save_row(
    editor: Editor,
    Path((_, list, row)): Path<(String, String, String)>,
    posted: Posted,
) -> Sent {
    let entered = Entered::read(&posted)?;
    editor
        .change(move |folder| match List::named(&list, folder)? {
            List::Injects => injects::save(folder, &row, &entered),
            List::Hazard => zones::save(folder, &row, &entered),
            list => layers::save(folder, list, &row, &entered),
        })
        .await
}
