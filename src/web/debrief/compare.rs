//! This exercise beside another, for the organiser, who has a seat at both.

use askama::Template;
use axum::http::StatusCode;

use super::screen::{Asked, shown};
use super::study::Study;
use crate::language::{Says, say};
use crate::report::compared;
use crate::web::caller::Seated;
use crate::web::{App, Problem};

#[derive(Template)]
#[template(path = "debrief/compare.html", config = "src/askama.toml")]
struct Compare<'a> {
    /// Each an id and a label.
    others: Vec<(String, String)>,
    chosen: &'a str,
    comparison: Option<String>,
}

pub async fn tab(
    app: &App,
    seated: &Seated,
    study: &Study,
    asked: &Asked,
) -> Result<String, Problem> {
    if !seated.is_organiser {
        return Err(Problem::new(StatusCode::FORBIDDEN, say!("debrief-only-organiser")));
    }
    let (all, started) = (app.store.exercises().await?, app.store.exercises_started().await?);
    let others = all.into_iter().filter(|(id, ..)| *id != seated.exercise && started.contains(id));
    let label = |(id, name, created): (String, String, String)| {
        let minute = created.chars().take("2027-03-04T08:00".len()).collect::<String>();
        (id, say!("debrief-made", name, when = minute.replace('T', " ")))
    };
    let (chosen, mut comparison) = (asked.get("with"), None);
    if !chosen.is_empty() {
        let other =
            Study::open(app, &Seated { exercise: chosen.to_owned(), ..seated.clone() }).await?;
        comparison =
            Some(shown(&study.review(), compared(&other.scored.score, &study.scored.score))?);
    }
    Ok(Compare { others: others.map(label).collect(), chosen, comparison }.render()?)
}
