//! The programme's page and files, from every exercise on this server that is over.

use std::collections::HashMap;
use std::sync::{Arc, Mutex};

use askama::Template;
use axum::Json;
use axum::extract::{Path, State};
use axum::http::StatusCode;
use axum::response::{Html, Response};

use super::change::{Onward, Sent};
use super::fields::{Choice, Entered};
use super::{files, refusal, summary};
use crate::input::text::quoted;
use crate::language::{Language, Says, figures, say};
use crate::report::programme::{FILES, Followed, MOST_MONTHS, Programme, Record, Rule};
use crate::report::{Block, Blocks};
use crate::web::caller::Organiser;
use crate::web::idempotency::Posted;
use crate::web::{App, Problem, live, locked, today, work};

/// By exercise and language, with the length of the log and the revision that each was made from.
/// Making one simulates the public a dozen times.
#[derive(Default)]
pub struct Records(Mutex<HashMap<(String, &'static str), Made>>);

type Made = ((i64, i64), Arc<Record>);

#[derive(Template)]
#[template(path = "setup/programme.html", config = "src/askama.toml")]
struct ProgrammePage {
    programme: Programme,
    open: Vec<Followed>,
    /// Those that were left out of the record book.
    trials: Vec<Choice>,
    /// Those that have not started.
    coming: Vec<Choice>,
}

impl ProgrammePage {
    fn blocks(&self, blocks: Vec<Block>) -> askama::Result<String> {
        Blocks::new(&blocks, "").render()
    }

    fn date(&self, date: &chrono::NaiveDate) -> String {
        figures::date(date)
    }

    fn follows(&self, handbook: &str) -> bool {
        matches!(self.programme.rule, Rule::Handbook(own) if own.id == handbook)
    }

    fn months(&self) -> u32 {
        if let Rule::Months(months) = self.programme.rule { months } else { 12 }
    }
}

/// With the ids of the exercises that are left out of it.
pub async fn open(app: &App) -> Result<(Programme, Vec<String>), Problem> {
    let (mut records, mut trials) = (Vec::new(), Vec::new());
    // One that has just run out belongs in it.
    for id in app.store.exercises_running().await? {
        live::look(app, &id, |_| Ok(())).await?;
    }
    let revisions = app.store.latest_revisions().await?;
    for (id, length) in app.store.exercises_over().await? {
        match app.store.is_trial(&id).await? {
            true => trials.push(id),
            false => {
                let revision = revisions.get(&id).map_or(0, |own| own.number);
                records.push(record(app, id, (length, revision)).await?);
            }
        }
    }
    let rule = app.store.rule().await?.parse().ok();
    Ok((Programme::new(records, rule, today()), trials))
}

async fn record(app: &App, id: String, version: (i64, i64)) -> Result<Arc<Record>, Problem> {
    let kept = || locked(&app.records.0);
    let key = (id, Language::current().tag());
    if let Some((_, record)) = kept().get(&key).filter(|(own, _)| *own == version) {
        return Ok(Arc::clone(record));
    }
    let (stored, log) = app.store.whole(&key.0).await?.ok_or_else(|| live::no_exercise(&key.0))?;
    let made = app
        .work(work::ORGANISER, move || stored.replay(log).map(|exercise| Record::new(&exercise)));
    let record = Arc::new(made.await?.map_err(Problem::internal)?);
    kept().insert(key, (version, Arc::clone(&record)));
    Ok(record)
}

pub async fn show(State(app): State<App>, _: Organiser) -> Result<Html<String>, Problem> {
    let (programme, left_out) = open(&app).await?;
    let (started, put_away) = (app.store.exercises_started().await?, app.store.archived().await?);
    let all = super::home::all(&app).await?;
    let among = |is_one: &dyn Fn(&String) -> bool| {
        let those = all.iter().filter(|(id, _)| is_one(id));
        those.map(|(id, own)| Choice::new(id, summary::name(&own.0))).collect()
    };
    let page = ProgrammePage {
        open: programme.open_actions(),
        trials: among(&|id| left_out.contains(id)),
        coming: among(&|id| !started.contains(id) && !put_away.contains(id)),
        programme,
    };
    Ok(Html(page.render()?))
}

pub async fn file(
    State(app): State<App>,
    _: Organiser,
    Path(name): Path<String>,
) -> Result<Response, Problem> {
    if !FILES.contains(&name.as_str()) {
        return Err(Problem::new(
            StatusCode::NOT_FOUND,
            say!("pack-no-such", name = quoted(&name)),
        ));
    }
    let (programme, _) = open(&app).await?;
    app.work(work::ORGANISER, move || {
        Ok(files::document(&name, programme.file(&name).map_err(Problem::internal)?))
    })
    .await?
}

/// States the rule, or leaves an exercise out of the record book, or puts it back.
pub async fn change(State(app): State<App>, _: Organiser, posted: Posted) -> Sent {
    let entered = Entered::read(&posted)?;
    let marked =
        [("leave-out", true), ("put-back", false)].into_iter().find(|own| entered.has(own.0));
    match marked.map(|(name, is_trial)| (entered.text(name), is_trial)) {
        None => {
            let rule = Some(entered.text("rule")).filter(|own| !own.is_empty());
            let rule = rule.unwrap_or(entered.text("months"));
            rule.parse::<Rule>().map_err(|why| refusal(why).beside("months"))?;
            app.store.set_rule(rule).await?;
        }
        Some((id, is_trial)) if app.store.has_exercise(id).await? => {
            app.store.set_trial(id, is_trial).await?
        }
        Some((id, _)) => return Err(live::no_exercise(id)),
    }
    Ok(Json(Onward { go: "/programme".to_owned(), revision: 0 }))
}
