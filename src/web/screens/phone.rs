//! A drill participant's phone: the alerts that reach their place, as a phone would show them.

use askama::Template;
use axum::extract::{Query, State};
use axum::http::{HeaderMap, header};
use axum::response::Html;
use serde::Deserialize;

use super::view::View;
use super::{Frame, Screen};
use crate::cap::Scope;
use crate::exercise::trail::Step;
use crate::exercise::{CheckIn, Duty, Event, Heard, Played};
use crate::input::Time;
use crate::input::text::plain;
use crate::language::Says;
use crate::language::say;
use crate::scenario::Scenario;
use crate::web::caller::Seated;
use crate::web::composer::Handset;
use crate::web::{App, Problem, live, pages};

/// More than this are searched, not scrolled.
pub const MOST_PLACES: usize = 200;
/// So many phones' pages are made at a time.
pub const PHONES_AT_ONCE: usize = 8;

#[derive(Deserialize)]
pub struct Wanted {
    #[serde(default)]
    participant: String,
    /// They are choosing their place again.
    moving: Option<String>,
    /// Part of a place's name.
    #[serde(default)]
    find: String,
}

#[derive(Template)]
#[template(path = "screens/phone.html", config = "src/askama.toml")]
struct Phone<'a> {
    frame: Frame,
    view: View<'a>,
    wanted: Wanted,
    /// Nothing until they have chosen.
    place: Option<(usize, String)>,
    /// The latest first.
    alerts: Vec<Arrived<'a>>,
}

struct Arrived<'a> {
    played: &'a Played,
    /// The channel that a phone would show, of those that have come.
    handset: Option<Handset>,
    /// Each channel's name, and when it came.
    ways: Vec<(&'a str, Time)>,
    is_replaced: bool,
    seen: Option<Time>,
    done: Option<Time>,
}

pub async fn show(
    State(app): State<App>,
    seated: Seated,
    Query(wanted): Query<Wanted>,
    headers: HeaderMap,
) -> Result<Html<String>, Problem> {
    seated.seat.must(Duty::CheckIn)?;
    let languages = headers.get(header::ACCEPT_LANGUAGE).and_then(|all| all.to_str().ok());
    let language = languages.and_then(|all| all.split([',', ';']).next()).map(str::to_owned);
    let _turn = app.phones.acquire().await.map_err(Problem::internal)?;
    live::look(&app, &seated.exercise.clone(), move |exercise| {
        let view = View::new(exercise, &seated.seat);
        let own =
            view.state.participants.get(&wanted.participant).filter(|_| wanted.moving.is_none());
        let place = own.map(|own| (own.place, &view.scenario.population.places[own.place]));
        let heard = place
            .map(|(_, place)| view.state.heard_at(place.disc.centre, view.now))
            .unwrap_or_default();
        let arrived = |(alert, played): (usize, &'_ Played)| {
            let ways: Vec<_> = heard.iter().filter(|heard| heard.alert == alert).collect();
            let step = |step: CheckIn| own?.steps.get(&(alert, step)).copied();
            (!ways.is_empty() && played.alert.scope == Some(Scope::Public)).then(|| Arrived {
                played: &view.state.alerts[alert],
                handset: handset(view, &ways, language.as_deref()),
                ways: ways
                    .iter()
                    .map(|way| (view.scenario.channels[way.channel].name.as_str(), way.at))
                    .collect(),
                is_replaced: heard
                    .iter()
                    .any(|later| view.state.alerts[later.alert].ends.contains(&alert)),
                seen: step(CheckIn::Seen),
                done: step(CheckIn::Done),
            })
        };
        pages::page(&Phone {
            frame: Frame::new(exercise, &seated, Screen::Phone),
            view,
            place: place.map(|(number, place)| (number, place.title())),
            alerts: view.state.alerts.iter().enumerate().rev().filter_map(arrived).collect(),
            wanted,
        })
    })
    .await
}

impl Arrived<'_> {
    /// Each a step's name, its button, its stamp, and when it was taken.
    fn steps(&self) -> Vec<(&'static str, String, String, Option<Time>)> {
        vec![
            ("seen", say!("screen-phone-see"), say!("screen-phone-seen"), self.seen),
            ("done", say!("screen-phone-do"), say!("screen-phone-done"), self.done),
        ]
    }
}

fn handset(view: View<'_>, ways: &[&Heard], language: Option<&str>) -> Option<Handset> {
    let own = |way: &Heard| &view.scenario.channels[way.channel];
    let rank = |way: &Heard| {
        let on_the_phone =
            ["cell-broadcast", "sms", "app"].iter().position(|kind| *kind == own(way).kind.name);
        (on_the_phone.is_none(), on_the_phone, !own(way).informs)
    };
    let best = ways.iter().min_by_key(|way| rank(way))?;
    let aired = view.state.trail.all(Step::OnAir, &view.state.alerts[best.alert].id, &own(best).id);
    match &view.exercise.log().get(aired.last()?.seq as usize - 1)?.event {
        Event::OnAir { payload: Some(payload), .. } => {
            Some(Handset::new(own(best).kind, payload, language))
        }
        _ => None,
    }
}

/// The largest of those with `find` in their name, by name, each with its number.
pub fn places(scenario: &Scenario, find: &str) -> Vec<(usize, String)> {
    let (find, all) = (plain(find), scenario.population.places.iter().enumerate());
    let mut found: Vec<_> =
        all.filter(|(_, place)| find.is_empty() || plain(&place.name).contains(&find)).collect();
    if found.len() > MOST_PLACES {
        found.select_nth_unstable_by_key(MOST_PLACES, |(number, place)| {
            (std::cmp::Reverse(place.people), *number)
        });
        found.truncate(MOST_PLACES);
    }
    found.sort_by_cached_key(|(number, place)| (plain(&place.name), *number));
    found.into_iter().map(|(number, place)| (number, place.title())).collect()
}
