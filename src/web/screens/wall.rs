//! The Wall, for a projector. Whoever opens it, it shows only what every player may know.

use askama::Template;
use axum::Json;
use axum::extract::State;
use axum::http::{HeaderMap, StatusCode};
use axum::response::Html;
use serde_json::Value;

use super::table_top::Presented;
use super::view::View;
use super::{Frame, Screen};
use crate::exercise::{CheckIns, Entry, Event, Played, Role, Seat};
use crate::language::Says;
use crate::language::say;
use crate::report::map::{Layers, Legend};
use crate::web::caller::Seated;
use crate::web::{App, Problem, live, pages, setup};

#[derive(Template)]
#[template(path = "screens/wall.html", config = "src/askama.toml")]
struct Wall<'a> {
    frame: Frame,
    view: View<'a>,
    presented: Option<Presented<'a>>,
    /// The latest that went to everybody.
    inject: Option<&'a Entry>,
    in_force: Vec<&'a Played>,
    has_map: bool,
    /// The participants' link as a QR code, if a phone can reach it.
    join: Option<String>,
    check_ins: CheckIns,
}

fn must_be_for_the_room(seat: &Seat) -> Result<(), Problem> {
    let may = seat.role == Role::Wall || seat.sees_everything();
    may.then_some(()).ok_or_else(|| Problem::new(StatusCode::FORBIDDEN, say!("refusal-only-wall")))
}

pub async fn show(
    State(app): State<App>,
    seated: Seated,
    headers: HeaderMap,
) -> Result<Html<String>, Problem> {
    must_be_for_the_room(&seated.seat)?;
    let link = setup::phone_link(&app, &seated.exercise, &headers).await;
    let join = link.filter(|link| !setup::is_local(link)).map(|link| crate::report::qr(&link));
    let present = live::present(&app, &seated.exercise).await?;
    live::look(&app, &seated.exercise.clone(), move |exercise| {
        let view = View::new(exercise, &Seat::WALL);
        let alerts = view.state.alerts.iter().enumerate().rev();
        let in_force = alerts.filter(|(index, played)| {
            view.state.is_in_force(*index, view.now) && view.seat.may_read(played, view.scenario)
        });
        let in_force: Vec<_> = in_force.map(|(_, played)| played).collect();
        pages::page(&Wall {
            frame: Frame::new(exercise, &seated, Screen::Wall),
            view,
            presented: Presented::new(view, &present),
            inject: view.known().find(|entry| matches!(entry.event, Event::InjectSent { .. })),
            has_map: view.scenario.population.total > 0
                || in_force.iter().any(|played| played.area.bounds().is_some()),
            in_force,
            join,
            check_ins: view.state.check_ins().into_values().sum(),
        })
    })
    .await
}

pub async fn map(State(app): State<App>, seated: Seated) -> Result<Json<Option<Value>>, Problem> {
    must_be_for_the_room(&seated.seat)?;
    let situation = live::look(&app, &seated.exercise, |exercise| Ok(exercise.situation())).await?;
    app.work(&seated.exercise, move || {
        Json(Layers::known_to(&situation, &Seat::WALL).map(|layers| layers.live()))
    })
    .await
}
