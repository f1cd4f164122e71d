//! Seat links: making, revoking and replacing them, and their cards.

use askama::Template;
use axum::Json;
use axum::extract::{Path, Query, State};
use axum::http::{HeaderMap, StatusCode};
use axum::response::Html;
use serde::Deserialize;

use super::change::{Editor, Onward, Sent};
use super::draft::{self, Draft};
use super::fields::{Choice, Entered};
use super::seat_links::{self, Shown};
use super::{address, refusal};
use crate::exercise::{Role, Seat};
use crate::input::Time;
use crate::input::text::{printable, quoted};
use crate::language::{Says, figures, say};
use crate::scenario::Scenario;
use crate::store::{Link, LinkState};
use crate::web::caller::Organiser;
use crate::web::idempotency::Posted;
use crate::web::{App, Problem, Token};

const LONGEST_NAME: usize = 60;
/// Of a link's hash, by which a form names it.
const KEY_LETTERS: usize = 16;

#[derive(Template)]
#[template(path = "setup/seats.html", config = "src/askama.toml")]
struct SeatsPage<'a> {
    draft: &'a Draft,
    page: &'a str,
    room: Room,
    cards: Vec<Card>,
    /// Where a further link can be made.
    posts: Vec<Choice>,
    lacks_phone: bool,
}

#[derive(Template)]
#[template(path = "setup/cards.html", config = "src/askama.toml")]
struct CardsPage {
    id: String,
    name: String,
    date: String,
    real_call: String,
    room: Room,
    cards: Vec<Card>,
}

#[derive(Template)]
#[template(path = "setup/room.html", config = "src/askama.toml")]
pub(super) struct Room {
    address: String,
    is_local: bool,
    is_chosen: bool,
    /// It listens on this computer only, and no proxy is known to pass requests on.
    is_closed: bool,
    candidates: Vec<String>,
    port: u16,
}

struct Card {
    key: String,
    name: String,
    role: Role,
    is_revoked: bool,
    /// Nothing if it cannot be shown.
    url: Option<String>,
}

#[derive(Deserialize)]
pub struct Which {
    /// One link's key, for its card alone.
    link: Option<String>,
}

impl Room {
    pub(super) async fn new(app: &App, headers: &HeaderMap) -> Result<Self, Problem> {
        let address = address::for_room(app, headers).await?;
        let candidates = address::candidates(app, headers);
        Ok(Self {
            is_local: address::is_local(&address),
            is_chosen: address::chosen(app).await?.is_some(),
            is_closed: app.listening.ip().is_loopback() && candidates.is_empty(),
            candidates,
            port: app.listening.port(),
            address,
        })
    }
}

impl Card {
    fn qr(&self) -> String {
        self.url.as_deref().map(crate::report::qr).unwrap_or_default()
    }

    fn code(&self) -> &str {
        self.url.as_deref().and_then(|url| url.rsplit('#').next()).unwrap_or_default()
    }

    fn duty(&self) -> String {
        match self.role {
            Role::Control => say!("setup-duty-control"),
            Role::Player => {
                say!("setup-duty-player")
            }
            Role::Observer => {
                say!("setup-duty-observer")
            }
            Role::Wall => {
                say!("setup-duty-wall")
            }
            Role::Phone => {
                say!("setup-duty-phone")
            }
        }
    }
}

fn key(link: &Link) -> String {
    link.token_hash.chars().take(KEY_LETTERS).collect()
}

fn cards_of(shown: Vec<Shown>, scenario: &Scenario, id: &str, room: &Room) -> Vec<Card> {
    let card = |Shown { link, token }: Shown| Card {
        key: key(&link),
        name: match link.seat.role {
            Role::Phone => say!("setup-phones"),
            _ => link.seat.name(scenario),
        },
        role: link.seat.role,
        is_revoked: link.state == LinkState::Revoked,
        url: token.map(|token| seat_links::url(&room.address, id, &token)),
    };
    shown.into_iter().map(card).collect()
}

/// Each post once, with what a form calls it.
fn posts(scenario: &Scenario) -> Vec<(String, Seat)> {
    let first = Seat::all(scenario).into_iter().filter(|seat| seat.holder.is_none());
    let named = |seat: Seat| {
        let role = seat.role.name().to_lowercase();
        (seat.organisation.as_ref().map_or(role.clone(), |id| format!("{role}:{id}")), seat)
    };
    first.map(named).collect()
}

pub async fn show(
    State(app): State<App>,
    Organiser(organiser): Organiser,
    Path(id): Path<String>,
    headers: HeaderMap,
) -> Result<Html<String>, Problem> {
    let room = Room::new(&app, &headers).await?;
    let (mut cards, mut choices, mut lacks_phone) = (Vec::new(), Vec::new(), false);
    if app.store.has_exercise(&id).await? {
        let (scenario, shown) = seat_links::shown(&app, &id, &organiser).await?;
        cards = cards_of(shown, &scenario, &id, &room);
        for (post, seat) in posts(&scenario) {
            match seat.role {
                Role::Phone => lacks_phone = cards.iter().all(|card| card.role != Role::Phone),
                _ => choices.push(Choice::new(post, seat.name(&scenario))),
            }
        }
    }
    draft::page(&app, id, move |draft| {
        Ok(SeatsPage { draft, page: "seats", room, cards, posts: choices, lacks_phone }.render()?)
    })
    .await
}

pub async fn cards(
    State(app): State<App>,
    Organiser(organiser): Organiser,
    Path(id): Path<String>,
    Query(which): Query<Which>,
    headers: HeaderMap,
) -> Result<Html<String>, Problem> {
    let (scenario, shown) = seat_links::shown(&app, &id, &organiser).await?;
    let room = Room::new(&app, &headers).await?;
    let mut cards = cards_of(shown, &scenario, &id, &room);
    cards.retain(|card| {
        card.url.is_some() && which.link.as_ref().is_none_or(|key| *key == card.key)
    });
    let date = figures::long_date(&scenario.calendar.date(Time::ZERO));
    let (name, real_call) = (scenario.name.clone(), scenario.plan.call("real"));
    Ok(Html(CardsPage { name, real_call, id, date, room, cards }.render()?))
}

pub async fn change(Editor { app, id, organiser, .. }: Editor, posted: Posted) -> Sent {
    let entered = Entered::read(&posted)?;
    let _alone = app.alone(&id).await?;
    let (scenario, shown) = seat_links::shown(&app, &id, &organiser).await?;
    let links: Vec<Link> = shown.into_iter().map(|shown| shown.link).collect();
    let salt = app.store.salt(&id).await?;
    match entered.text("do") {
        "address" => address::choose(&app, entered.text("address")).await?,
        "make" => {
            let link = made(&entered, &scenario, &links, &organiser, &salt)?;
            app.store.keep_links(&id, &[link]).await?;
        }
        step @ ("revoke" | "replace") => {
            let gone = || Problem::new(StatusCode::CONFLICT, say!("setup-link-replaced"));
            let old =
                links.iter().find(|link| key(link) == entered.text("link")).ok_or_else(gone)?;
            let mut changed = vec![Link { state: LinkState::Revoked, ..old.clone() }];
            if step == "replace" {
                changed.push(seat_links::issue(old.seat.clone(), old.issue + 1, &organiser, &salt));
            }
            app.store.keep_links(&id, &changed).await?;
        }
        other => {
            return Err(refusal(say!("setup-no-link-action", action = quoted(other))));
        }
    }
    Ok(Json(Onward { go: draft::link(&id, "seats"), revision: 0 }))
}

fn made(
    entered: &Entered,
    scenario: &Scenario,
    links: &[Link],
    organiser: &Token,
    salt: &str,
) -> Result<Link, Problem> {
    let post = posts(scenario).into_iter().find(|(post, _)| post == entered.text("post"));
    let (_, post) = post.ok_or_else(|| refusal(say!("setup-choose-seat")))?;
    let holder = printable(entered.text("holder")).trim().to_owned();
    let holder = match holder.chars().count() {
        _ if post.role == Role::Phone => None,
        1..=LONGEST_NAME => Some(holder),
        _ => {
            return Err(refusal(say!("setup-give-holder", longest_name = LONGEST_NAME)));
        }
    };
    let seat = Seat { holder, ..post };
    match links.iter().find(|link| link.seat == seat) {
        Some(old) if old.state == LinkState::Open => {
            Err(refusal(say!("setup-has-link", seat = seat.name(scenario))))
        }
        old => Ok(seat_links::issue(seat, old.map_or(0, |old| old.issue + 1), organiser, salt)),
    }
}
