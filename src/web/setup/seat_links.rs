//! Which links an exercise has, and their tokens.

use std::sync::Arc;

use axum::http::HeaderMap;

use super::address;
use crate::exercise::{Role, Seat};
use crate::scenario::Scenario;
use crate::store::{Link, LinkState, Store};
use crate::web::{App, Problem, Token, live};

pub struct Shown {
    pub link: Link,
    /// Nothing if it is revoked, or was made under an earlier organiser's token.
    pub token: Option<Token>,
}

pub fn issue(seat: Seat, issue: i64, organiser: &Token, salt: &str) -> Link {
    let token_hash = organiser.for_seat(salt, &seat, issue).short().hash();
    Link { token_hash, seat, issue, state: LinkState::Open }
}

/// The links that an exercise has once this is its scenario. Those that it had stay the same.
pub fn fitted(
    scenario: &Scenario,
    mut links: Vec<Link>,
    organiser: &Token,
    salt: &str,
) -> Vec<Link> {
    let usual = Seat::all(scenario);
    for link in links.iter_mut().filter(|link| link.state != LinkState::Revoked) {
        let has_post = usual.contains(&Seat { holder: None, ..link.seat.clone() });
        link.state = if has_post { LinkState::Open } else { LinkState::Dormant };
    }
    for seat in usual {
        if links.iter().all(|link| link.seat != seat) {
            links.push(issue(seat, 0, organiser, salt));
        }
    }
    links
}

/// In the scenario's order, each further link after the first of its post.
pub async fn shown(
    app: &App,
    id: &str,
    organiser: &Token,
) -> Result<(Arc<Scenario>, Vec<Shown>), Problem> {
    let scenario = live::scenario(app, id).await?;
    // The command that imports an exercise has no token to make its links from.
    if app.store.links(id).await?.is_empty() {
        let salt = app.store.salt(id).await?;
        app.store.keep_links(id, &fitted(&scenario, Vec::new(), organiser, &salt)).await?;
    }
    Ok((Arc::clone(&scenario), stored(&app.store, id, &scenario, organiser).await?))
}

/// Each seat whose link can be shown, with that link.
pub async fn urls(
    store: &Store,
    id: &str,
    scenario: &Scenario,
    organiser: &Token,
    origin: &str,
) -> Result<Vec<(Seat, String)>, Problem> {
    let shown = stored(store, id, scenario, organiser).await?.into_iter();
    Ok(shown.filter_map(|own| Some((own.link.seat, url(origin, id, &own.token?)))).collect())
}

async fn stored(
    store: &Store,
    id: &str,
    scenario: &Scenario,
    organiser: &Token,
) -> Result<Vec<Shown>, Problem> {
    let (salt, mut links) = (store.salt(id).await?, store.links(id).await?);
    let usual = Seat::all(scenario);
    links.retain(|link| link.state != LinkState::Dormant);
    links.sort_by_cached_key(|Link { seat, .. }| {
        let post = Seat { holder: None, ..seat.clone() };
        (usual.iter().position(|other| *other == post).unwrap_or(usize::MAX), seat.holder.clone())
    });
    let shown = |link: Link| Shown { token: token(&link, organiser, &salt), link };
    Ok(links.into_iter().map(shown).collect())
}

/// Links from before there were short tokens keep their long ones.
fn token(link: &Link, organiser: &Token, salt: &str) -> Option<Token> {
    let long = organiser.for_seat(salt, &link.seat, link.issue);
    let is_own = |token: &Token| link.state == LinkState::Open && token.hash() == link.token_hash;
    [long.short(), long].into_iter().find(is_own)
}

pub fn url(origin: &str, id: &str, token: &Token) -> String {
    format!("{origin}/exercises/{id}#{}", token.0)
}

/// The drill participants' link, at the address that is best for the room.
pub async fn phone_link(app: &App, id: &str, headers: &HeaderMap) -> Option<String> {
    let (salt, links) = (app.store.salt(id).await.ok()?, app.store.links(id).await.ok()?);
    let link = links.iter().find(|link| link.seat.role == Role::Phone)?;
    let token = token(link, &Token(String::new()), &salt)?;
    Some(url(&address::for_room(app, headers).await.ok()?, id, &token))
}
