//! A repeated `Idempotency-Key` repeats the reply, not the action.

use axum::body::Bytes;
use axum::extract::{FromRequest, Request};
use axum::http::{HeaderMap, StatusCode};
use chrono::TimeDelta;
use serde::de::DeserializeOwned;

use super::{App, Problem, caller, token};
use crate::store::{Reply, Store};

/// A request's body, with its key if it has one.
pub struct Posted {
    pub body: Bytes,
    pub key: Option<Key>,
}

/// Keys are each caller's own, so two seats that both count from 1 do not meet.
#[derive(Clone)]
pub struct Key {
    key_hash: String,
    request_hash: String,
    /// How long it has waited for a connection, if it has.
    pub age: Option<TimeDelta>,
}

impl FromRequest<App> for Posted {
    type Rejection = Problem;

    async fn from_request(request: Request, app: &App) -> Result<Self, Problem> {
        let caller = caller::bearer(request.headers())?;
        let (key, uri) =
            (request.headers().get("idempotency-key").cloned(), request.uri().to_string());
        let age = age(request.headers());
        let body = Bytes::from_request(request, app).await;
        let body = body.map_err(|fault| Problem::new(fault.status(), fault.body_text()))?;
        let key = key.filter(|key| !key.is_empty()).map(|key| Key {
            key_hash: token::digest(&[caller.0.as_bytes(), key.as_bytes()]),
            request_hash: token::digest(&[uri.as_bytes(), &body]),
            age,
        });
        Ok(Self { body, key })
    }
}

/// An age, and not a time, since a phone's clock may be wrong.
fn age(headers: &HeaderMap) -> Option<TimeDelta> {
    let age: u32 = headers.get("made-ago-ms")?.to_str().ok()?.parse().ok()?;
    Some(TimeDelta::milliseconds(age.into()))
}

impl Posted {
    pub fn json<T: DeserializeOwned>(&self) -> Result<T, Problem> {
        json(&self.body)
    }
}

/// An empty body is an empty object.
pub fn json<T: DeserializeOwned>(body: &[u8]) -> Result<T, Problem> {
    let body = if body.trim_ascii().is_empty() { b"{}" } else { body };
    serde_json::from_slice(body).map_err(|error| match error.is_data() {
        true => Problem::faulty(format!("the body is not what this route takes: {error}"), []),
        false => Problem::new(StatusCode::BAD_REQUEST, format!("the body is not JSON: {error}")),
    })
}

impl Key {
    /// For a step that the server takes by itself. A caller's key has two parts, so none is the same.
    pub fn own(parts: &[&str; 3]) -> Self {
        Self {
            key_hash: token::digest(&parts.map(str::as_bytes)),
            request_hash: String::new(),
            age: None,
        }
    }

    /// The reply that this request had before, if it did.
    pub async fn earlier(key: Option<&Self>, store: &Store) -> Result<Option<String>, Problem> {
        let Some(key) = key else { return Ok(None) };
        store.replies(&[key.hash()]).await?.values().next().map(|own| key.repeat(own)).transpose()
    }

    pub fn hash(&self) -> &str {
        &self.key_hash
    }

    /// `reply` was stored under this key.
    pub fn repeat(&self, reply: &Reply) -> Result<String, Problem> {
        let why = "this Idempotency-Key was used for another request: choose a new one";
        let is_same = reply.request_hash == self.request_hash;
        is_same.then(|| reply.body.clone()).ok_or_else(|| Problem::faulty(why, []))
    }

    pub fn reply(&self, body: &str) -> Reply {
        let Self { key_hash, request_hash, .. } = self.clone();
        Reply { key_hash, request_hash, body: body.to_owned() }
    }
}
