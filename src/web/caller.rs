//! Who is asking, by the token in `Authorization: Bearer`.

use axum::extract::{FromRequestParts, RawPathParams};
use axum::http::request::Parts;
use axum::http::{StatusCode, header};

use super::{App, Problem, Token};
use crate::exercise::{Duty, Seat};
use crate::language::say;

/// The holder of the server's own token.
pub struct Organiser(pub Token);

/// Someone with a seat at the exercise in the path. The organiser has control's at every one.
#[derive(Clone)]
pub struct Seated {
    pub exercise: String,
    pub seat: Seat,
    pub is_organiser: bool,
}

/// The organisation that control plays in this request.
#[derive(Clone)]
pub struct Playing(pub String);

impl Seated {
    pub fn must_see_everything(&self) -> Result<(), Problem> {
        let only = say!("refusal-staff-see");
        self.seat
            .sees_everything()
            .then_some(())
            .ok_or_else(|| Problem::new(StatusCode::FORBIDDEN, only))
    }
}

pub fn bearer(headers: &axum::http::HeaderMap) -> Result<Token, Problem> {
    let written = headers.get(header::AUTHORIZATION).and_then(|value| value.to_str().ok());
    match written.and_then(|value| value.split_once(' ')) {
        Some((scheme, token)) if scheme.eq_ignore_ascii_case("bearer") => {
            Ok(Token(token.trim().to_owned()))
        }
        _ => Err(Problem::new(
            StatusCode::UNAUTHORIZED,
            "send your seat's token as Authorization: Bearer TOKEN",
        )),
    }
}

pub async fn seat(app: &App, token: &Token) -> Result<(String, Seat), Problem> {
    let unknown = || Problem::new(StatusCode::UNAUTHORIZED, say!("refusal-unknown-token"));
    let link = app.store.seat(&token.hash()).await?.ok_or_else(unknown)?;
    app.rates.count(&link)?;
    Ok(link)
}

impl FromRequestParts<App> for Organiser {
    type Rejection = Problem;

    async fn from_request_parts(parts: &mut Parts, app: &App) -> Result<Self, Problem> {
        let token = bearer(&parts.headers)?;
        if token.hash() == app.organiser_hash {
            return Ok(Self(token));
        }
        seat(app, &token).await?;
        Err(Problem::new(StatusCode::FORBIDDEN, say!("refusal-only-organiser")))
    }
}

impl FromRequestParts<App> for Seated {
    type Rejection = Problem;

    async fn from_request_parts(parts: &mut Parts, app: &App) -> Result<Self, Problem> {
        let token = bearer(&parts.headers)?;
        let path = RawPathParams::from_request_parts(parts, app).await;
        let path =
            path.map_err(|fault| Problem::new(StatusCode::BAD_REQUEST, fault.body_text()))?;
        let asked = path.iter().find(|(name, _)| *name == "id").map_or("", |(_, id)| id);
        let is_organiser = token.hash() == app.organiser_hash;
        let (exercise, mut seat) = match is_organiser {
            true => (asked.to_owned(), Seat::CONTROL),
            false => seat(app, &token).await?,
        };
        if exercise != asked {
            return Err(Problem::new(StatusCode::FORBIDDEN, say!("refusal-other-exercise")));
        }
        if let Some(Playing(organisation)) = parts.extensions.get() {
            seat.must(Duty::Direct)?;
            seat.organisation = Some(organisation.clone());
        }
        Ok(Self { exercise, seat, is_organiser })
    }
}
