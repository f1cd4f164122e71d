//! Errors as RFC 9457 problem documents.

use std::fmt;
use std::num::NonZeroU32;
use std::sync::LazyLock;

use axum::http::{HeaderValue, StatusCode, header};
use axum::response::{IntoResponse, Response};
use governor::{DefaultDirectRateLimiter, Quota, RateLimiter};
use serde::Serialize;
use utoipa::ToSchema;

use crate::exercise::{BrokenLog, Refusal};
use crate::language::say;
use crate::{cap, input, store};

const MEDIA_TYPE: &str = "application/problem+json";

/// Why a request was refused.
#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct Problem {
    /// Always `about:blank`: the status says what kind it is.
    r#type: &'static str,
    title: &'static str,
    status: u16,
    /// The cause, and what to do.
    detail: String,
    /// For a faulty scenario or alert, all that was found.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    findings: Vec<AnyFinding>,
    /// For the pages' own forms: the field that it is shown beside.
    #[serde(skip_serializing_if = "String::is_empty")]
    #[schema(ignore)]
    field: String,
}

#[derive(Clone, Debug, Serialize, ToSchema)]
#[serde(untagged)]
pub enum AnyFinding {
    Scenario(input::Finding),
    Alert(cap::Finding),
}

impl Problem {
    pub(super) fn new(status: StatusCode, detail: impl Into<String>) -> Self {
        let title = status.canonical_reason().unwrap_or_default();
        Self {
            r#type: "about:blank",
            title,
            status: status.as_u16(),
            detail: detail.into(),
            findings: Vec::new(),
            field: String::new(),
        }
    }

    pub(super) fn faulty(
        detail: impl Into<String>,
        findings: impl IntoIterator<Item = AnyFinding>,
    ) -> Self {
        Self {
            findings: findings.into_iter().collect(),
            ..Self::new(StatusCode::UNPROCESSABLE_ENTITY, detail)
        }
    }

    pub(super) fn beside(self, field: &str) -> Self {
        Self { field: field.to_owned(), ..self }
    }

    pub(super) fn is(&self, status: StatusCode) -> bool {
        self.status == status.as_u16()
    }

    /// It will pass, so the client may ask again.
    pub(super) fn unavailable(detail: impl Into<String>) -> Self {
        Self::new(StatusCode::SERVICE_UNAVAILABLE, detail)
    }

    pub(super) fn internal(error: impl fmt::Display) -> Self {
        tracing::error!("{error}");
        Self::new(StatusCode::INTERNAL_SERVER_ERROR, error.to_string())
    }
}

impl std::error::Error for Problem {}

impl fmt::Display for Problem {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.detail)
    }
}

impl IntoResponse for Problem {
    fn into_response(self) -> Response {
        let status = StatusCode::from_u16(self.status).unwrap_or(StatusCode::INTERNAL_SERVER_ERROR);
        let mut response =
            (status, [(header::CONTENT_TYPE, MEDIA_TYPE)], axum::Json(&self)).into_response();
        // For a browser that has asked for a page, it is made into one.
        response.extensions_mut().insert(self);
        let (name, value) = match status {
            StatusCode::UNAUTHORIZED => (header::WWW_AUTHENTICATE, "Bearer"),
            StatusCode::TOO_MANY_REQUESTS | StatusCode::SERVICE_UNAVAILABLE => {
                (header::RETRY_AFTER, "2")
            }
            _ => return response,
        };
        response.headers_mut().insert(name, HeaderValue::from_static(value));
        response
    }
}

impl From<Refusal> for Problem {
    fn from(refusal: Refusal) -> Self {
        let status = match refusal {
            Refusal::WrongSeat(_) => StatusCode::FORBIDDEN,
            Refusal::Unknown(_) => StatusCode::NOT_FOUND,
            Refusal::NotNow(_) => StatusCode::CONFLICT,
            Refusal::Faulty(_) => StatusCode::UNPROCESSABLE_ENTITY,
            Refusal::Broken(broken) => return broken.into(),
        };
        Self::new(status, refusal.to_string())
    }
}

impl From<&store::Error> for Problem {
    fn from(error: &store::Error) -> Self {
        use store::Error::*;
        let detail = match error {
            Record(_) | Scenario(_) => return Self::internal(error),
            NullCharacter => return Self::faulty(say!("refusal-null-character"), []),
            Full => say!("refusal-disk-full"),
            FileGone => say!("refusal-file-gone"),
            Silent => say!("refusal-database-silent"),
            Overtaken => say!("refusal-busy"),
            Database(cause) => say!("refusal-database", cause),
        };
        // A full room meets the same trouble many times a second.
        static SAID: LazyLock<DefaultDirectRateLimiter> =
            LazyLock::new(|| RateLimiter::direct(Quota::per_second(NonZeroU32::MIN)));
        if SAID.check().is_ok() {
            tracing::error!("{error}");
        }
        Self::unavailable(detail)
    }
}

impl From<store::Error> for Problem {
    fn from(error: store::Error) -> Self {
        Self::from(&error)
    }
}

macro_rules! internal {
    ($($error:ty),+) => {$(
        impl From<$error> for Problem {
            fn from(error: $error) -> Self {
                Self::internal(error)
            }
        }
    )+};
}

internal!(BrokenLog, askama::Error, serde_json::Error, getrandom::Error);

/// Gives the framework's own refusals (no such route, too large, a bad query) the same form.
pub(super) async fn from_plain_refusal(response: Response) -> Response {
    let status = response.status();
    let is_problem =
        response.headers().get(header::CONTENT_TYPE).is_some_and(|kind| kind == MEDIA_TYPE);
    if is_problem || status.as_u16() < 400 {
        return response;
    }
    let (parts, body) = response.into_parts();
    let said = axum::body::to_bytes(body, 4096).await.unwrap_or_default();
    let detail = match String::from_utf8_lossy(&said) {
        said if said.is_empty() => say!("refusal-no-route"),
        said => said.into_owned(),
    };
    let mut response = Problem::new(status, detail).into_response();
    response
        .headers_mut()
        .extend(parts.headers.get(header::ALLOW).map(|allow| (header::ALLOW, allow.clone())));
    response
}
