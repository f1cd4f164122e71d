//! A new exercise: from nothing, an example, a zip or another exercise.

use axum::Json;
use axum::extract::State;

use super::change::{Changed, Editor, Onward, Sent};
use super::fields::Entered;
use super::folder::Folder;
use super::{draft, refusal, refused, summary, transfer};
use crate::export;
use crate::input::{Calendar, Files, units, zone};
use crate::language::say;
use crate::scenario::{MAIN_FILE, example};
use crate::store::{Contents, Revision};
use crate::web::caller::Organiser;
use crate::web::idempotency::{Key, Posted};
use crate::web::live::Changes;
use crate::web::{App, Problem, Token, live, token, work};

const BLANK: &str = "format = 1\n";

pub async fn start(
    State(app): State<App>,
    Organiser(organiser): Organiser,
    posted: Posted,
) -> Sent {
    let entered = Entered::read(&posted)?;
    let (folder, summary) = match (entered.text("example"), entered.text("copy")) {
        ("", "") => (blank(&entered)?, summary::of("from-nothing", &[])),
        (name, "") => {
            let contents = example::files(name).map_err(refused)?;
            (Folder { contents }, summary::of("from-example", &[("name", name)]))
        }
        (_, other) => {
            let (revision, mut folder) = draft::latest(&app, other).await?;
            // A file that cannot be read is copied as it is.
            drop(folder.state("name", &format!("{} (copy)", revision.name)));
            (folder, summary::of("copied", &[("name", &revision.name)]))
        }
    };
    create(app, organiser, folder, Changed::new(summary, ""), posted.key).await
}

pub async fn from_zip(
    State(app): State<App>,
    Organiser(organiser): Organiser,
    posted: Posted,
) -> Sent {
    if export::is_one(&posted.body) {
        return transfer::import(State(app), Organiser(organiser), posted).await;
    }
    let Posted { body, key } = posted;
    let contents = app.work(work::ORGANISER, move || Files::unzip(&body, MAIN_FILE)).await?;
    let contents = contents.map_err(refused)?;
    if !contents.contains_key(MAIN_FILE) {
        return Err(refusal(say!("setup-not-a-scenario", main_file = MAIN_FILE)));
    }
    create(app, organiser, Folder { contents }, Changed::new(summary::of("from-zip", &[]), ""), key)
        .await
}

fn blank(entered: &Entered) -> Result<Folder, Problem> {
    let start = entered.text("start").replacen('T', " ", 1);
    let [name, place, duration] = ["name", "zone", "duration"].map(|key| entered.text(key));
    if name.is_empty() {
        return Err(refusal(say!("setup-give-name")).beside("name"));
    }
    let zone = zone(place).map_err(|fault| refused(fault).beside("zone"))?;
    Calendar::starting(&start, zone).map_err(|fault| refused(fault).beside("start"))?;
    units::duration(duration).map_err(|fault| refused(fault).beside("duration"))?;
    let mut folder = Folder { contents: Contents::from([(MAIN_FILE.to_owned(), BLANK.into())]) };
    for (key, text) in [("name", name), ("start", &start), ("zone", place), ("duration", duration)]
    {
        folder.state(key, text)?;
    }
    Ok(folder)
}

pub async fn create(
    app: App,
    organiser: Token,
    folder: Folder,
    changed: Changed,
    key: Option<Key>,
) -> Sent {
    live::to_the_end(async move {
        let editor = Editor { app, id: token::new_id()?, organiser, revision: None };
        let _alone = editor.app.alone(key.as_ref().map_or(&editor.id, Key::hash)).await?;
        if let Some(id) = Key::earlier(key.as_ref(), &editor.app.store).await? {
            return Ok(Json(Onward { go: draft::link(&id, ""), revision: 1 }));
        }
        let sent = editor.keep(&Revision::default(), folder, changed, Changes::Play).await?;
        if let Some(key) = key {
            editor.app.store.keep_reply(key.reply(&editor.id)).await?;
        }
        Ok(sent)
    })
    .await
}
