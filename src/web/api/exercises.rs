//! Creating exercises, and finding them again.

use std::sync::Arc;

use axum::Json;
use axum::extract::{Path, Query, State};
use axum::http::{HeaderMap, StatusCode};
use chrono::SecondsFormat;
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};

use crate::exercise::{ClockAction, Command, Exercise, Phase, Role, Seat};
use crate::input::{Fault, Files, Finding, Findings, Origin, Time};
use crate::language::say;
use crate::scenario::{self, MAIN_FILE, Scenario, example};
use crate::score;
use crate::store::Stored;
use crate::web::caller::{Organiser, Seated};
use crate::web::idempotency::{Key, Posted};
use crate::web::problem::AnyFinding;
use crate::web::setup::address;
use crate::web::setup::seat_links::{self, Shown};
use crate::web::{App, Problem, Server, Token, live, token, work};

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
pub struct Creation {
    /// 1 if left out.
    seed: Option<u64>,
    /// The name of a bundled example, to use in place of a zip.
    example: Option<String>,
}

#[derive(Serialize, ToSchema)]
pub struct Created {
    id: String,
    name: String,
    #[serde(flatten)]
    seats: Seats,
    /// Warnings on the scenario, and the review of its design.
    findings: Vec<Finding>,
}

#[derive(Serialize, ToSchema)]
pub struct Seats {
    seats: Vec<SeatLink>,
    /// The one link for all drill participants. Null if there is none.
    phone: Option<SeatLink>,
}

#[derive(Serialize, ToSchema)]
struct SeatLink {
    #[serde(flatten)]
    seat: Seat,
    /// The organisation's name, or the role.
    name: String,
    token: String,
    /// The seat's page, with the token in it.
    url: String,
}

#[derive(Serialize, ToSchema)]
pub struct Exercises {
    exercises: Vec<Listed>,
}

#[derive(Serialize, ToSchema)]
struct Listed {
    id: String,
    name: String,
    #[schema(format = DateTime)]
    created_at: String,
}

/// An exercise's clock, and the asker's seat.
#[derive(Serialize, ToSchema)]
#[schema(as = ExerciseStatus)]
pub struct Status {
    id: String,
    name: String,
    /// H, with its offset from UTC.
    #[schema(format = DateTime)]
    start: String,
    zone: &'static str,
    duration_s: Time,
    phase: Phase,
    at_s: Time,
    /// The speed that control has set.
    factor: f64,
    /// The inject list's own pace just now, usually 1. Times `factor`, it is scenario seconds to a real one.
    pace: f64,
    seat: Seat,
}

impl Status {
    pub fn new(exercise: &Exercise, seat: Seat) -> Self {
        let (scenario, clock) = (&exercise.state().scenario, exercise.state().clock);
        Self {
            id: exercise.id().to_owned(),
            name: scenario.name.clone(),
            start: scenario.calendar.date(Time::ZERO).to_rfc3339(),
            zone: scenario.calendar.zone().name(),
            duration_s: scenario.duration,
            phase: clock.phase,
            at_s: exercise.now(),
            factor: clock.factor,
            pace: scenario.pace.factor(exercise.now()),
            seat,
        }
    }
}

/// Create an exercise from the zip of a scenario (organiser)
#[utoipa::path(
    post, path = "/api/v1/exercises", params(Creation),
    request_body(content_type = "application/zip", description = "The scenario's folder"),
    responses((status = 201, description = "Ready to start", body = Created)),
)]
pub async fn create(
    State(app): State<App>,
    Organiser(organiser): Organiser,
    Query(creation): Query<Creation>,
    headers: HeaderMap,
    posted: Posted,
) -> Result<(StatusCode, Json<Created>), Problem> {
    let zip = match &creation.example {
        Some(name) => example_zip(name)?,
        None => posted.body.into(),
    };
    let (server, token, seed) = (Arc::clone(&app), organiser.clone(), creation.seed.unwrap_or(1));
    let creating = async move { server.create(&token, zip, seed, posted.key).await };
    let (id, name, findings) = live::to_the_end(creating).await?;
    let seats = links(&app, &id, &organiser, &headers).await?;
    Ok((StatusCode::CREATED, Json(Created { id, name, seats, findings })))
}

/// List the exercises, the newest first (organiser)
#[utoipa::path(get, path = "/api/v1/exercises", responses((status = 200, description = "All", body = Exercises)))]
pub async fn list(State(app): State<App>, _: Organiser) -> Result<Json<Exercises>, Problem> {
    let listed = |(id, name, created_at)| Listed { id, name, created_at };
    Ok(Json(Exercises {
        exercises: app.store.exercises().await?.into_iter().map(listed).collect(),
    }))
}

/// Read the clock (any seat)
#[utoipa::path(
    get, path = "/api/v1/exercises/{id}", params(("id" = String, Path)),
    responses((status = 200, description = "As it stands", body = Status)),
)]
pub async fn status(State(app): State<App>, seated: Seated) -> Result<Json<Status>, Problem> {
    live::look(&app, &seated.exercise, |exercise| Ok(Json(Status::new(exercise, seated.seat))))
        .await
}

/// Show the seats' links again (organiser)
///
/// Seats that were made under an earlier organiser's token still work, and cannot be shown.
#[utoipa::path(
    get, path = "/api/v1/exercises/{id}/seats", params(("id" = String, Path)),
    responses((status = 200, description = "The links", body = Seats)),
)]
pub async fn seats(
    State(app): State<App>,
    Organiser(organiser): Organiser,
    Path(id): Path<String>,
    headers: HeaderMap,
) -> Result<Json<Seats>, Problem> {
    links(&app, &id, &organiser, &headers).await.map(Json)
}

impl Server {
    /// Creates an example's exercise and starts its clock. Gives its id.
    pub async fn play(
        self: &Arc<Self>,
        organiser: &Token,
        name: &str,
        factor: f64,
    ) -> Result<String, Problem> {
        let (id, ..) = self.create(organiser, example_zip(name)?, 1, None).await?;
        for action in [ClockAction::Speed { factor }, ClockAction::Start] {
            live::perform(self, &id, Seat::CONTROL, Command::Clock(action), None, |_, _| ())
                .await?;
        }
        Ok(id)
    }

    /// Gives the id, the name and the warnings. The reply that is kept is the id alone, since
    /// the tokens must not be stored.
    async fn create(
        &self,
        organiser: &Token,
        zip: Vec<u8>,
        seed: u64,
        key: Option<Key>,
    ) -> Result<(String, String, Vec<Finding>), Problem> {
        let (zip, (scenario, findings)) =
            self.work(work::ORGANISER, move || read(&zip).map(|read| (zip, read))).await??;
        let _alone = self.alone(key.as_ref().map_or("", Key::hash)).await?;
        if let Some(id) = Key::earlier(key.as_ref(), &self.store).await? {
            return Ok((id, scenario.name.clone(), findings));
        }
        let (id, salt) = token::id_and_salt()?;
        let stored = Stored {
            id,
            name: scenario.name.clone(),
            seed,
            created_at: live::wall().to_rfc3339_opts(SecondsFormat::Millis, true),
            salt,
            zip,
        };
        let links = seat_links::fitted(&scenario, Vec::new(), organiser, &stored.salt);
        self.store.create(&stored, &links, key.map(|key| key.reply(&stored.id))).await?;
        Ok((stored.id, stored.name, findings))
    }
}

fn read(zip: &[u8]) -> Result<(Arc<Scenario>, Vec<Finding>), Problem> {
    let mut unpacking = Findings::default();
    let files = unpacking.keep(&Origin::file("the upload"), Files::from_zip(zip, MAIN_FILE));
    match files.map_or_else(|| (None, unpacking.into_sorted()), |files| scenario::read(&files, &[]))
    {
        (Some(scenario), mut findings) => {
            let scenario = Arc::new(scenario);
            findings.extend(score::review(
                &Exercise::unattended(Arc::clone(&scenario), 1)?.situation(),
            ));
            Ok((scenario, findings))
        }
        (None, findings) => Err(Problem::faulty(
            say!("refusal-scenario-errors"),
            findings.into_iter().map(AnyFinding::Scenario),
        )),
    }
}

fn example_zip(name: &str) -> Result<Vec<u8>, Problem> {
    let unknown =
        |Fault { message, mend }| Problem::faulty(say!("refusal-with-mend", message, mend), []);
    Files::zip(&example::files(name).map_err(unknown)?).map_err(Problem::internal)
}

async fn links(
    app: &App,
    id: &str,
    organiser: &Token,
    headers: &HeaderMap,
) -> Result<Seats, Problem> {
    let (scenario, shown) = seat_links::shown(app, id, organiser).await?;
    let (usual, origin) = (Seat::all(&scenario), address::asked(headers));
    let link = |Shown { link, token }: Shown| {
        let (token, seat) = (token.filter(|_| usual.contains(&link.seat))?, link.seat);
        let url = seat_links::url(&origin, id, &token);
        Some(SeatLink { name: seat.name(&scenario), seat, token: token.0, url })
    };
    let (mut phones, seats): (Vec<_>, Vec<_>) =
        shown.into_iter().filter_map(link).partition(|link| link.seat.role == Role::Phone);
    Ok(Seats { seats, phone: phones.pop() })
}
