//! How large a request's body may be, how slowly it may come, and how much memory all may take.
//!
//! A body is read only when its route asks for it, which is after the token has been checked.

use std::sync::{Arc, Mutex};
use std::time::Duration;

use axum::body::{Body, BodyDataStream, Bytes, HttpBody};
use axum::extract::{MatchedPath, Request, State};
use axum::http::{StatusCode, header};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};
use futures_util::{StreamExt, stream};
use tokio::sync::{OwnedSemaphorePermit, Semaphore};
use tokio::time::{Instant, timeout, timeout_at};

use crate::language::say;
use crate::web::{App, Problem, locked};

/// Of one upload, and of all of a scenario's files together.
pub const LARGEST_SCENARIO: usize = 128 << 20;
const LARGEST_ALERT: usize = 16 << 20;
/// The 20 MB of files that the composer lets through, in base64.
const LARGEST_DRAFT: usize = 28 << 20;
const LARGEST_OTHER: usize = 2 << 20;
/// Up to this a body is not counted, so that no upload keeps a command out.
const SMALL: usize = 16 << 10;

const LONGEST_SILENCE: Duration = Duration::from_secs(30);
const LONGEST_UPLOAD: Duration = Duration::from_secs(30 * 60);
/// A client that is still sending sees a refusal only if the rest is read, and thrown away.
const LINGER: Duration = Duration::from_secs(5);

/// Bytes that may be in memory at once. Strangers have their own, and so keep no seat out.
pub struct Allowances {
    seated: Arc<Semaphore>,
    strangers: Arc<Semaphore>,
}

/// What one body has taken, which it keeps until its request is answered.
#[derive(Default)]
struct Account {
    taken: Option<OwnedSemaphorePermit>,
    refusal: Option<Problem>,
}

struct Meter {
    chunks: BodyDataStream,
    most: usize,
    declared: u64,
    read: usize,
    deadline: Instant,
    /// It sends nothing until it is asked to.
    is_waiting: bool,
    allowance: Arc<Semaphore>,
    account: Arc<Mutex<Account>>,
}

impl Default for Allowances {
    fn default() -> Self {
        let [seated, strangers] = [3 * LARGEST_SCENARIO, 4 * LARGEST_DRAFT];
        Self { seated: Semaphore::new(seated).into(), strangers: Semaphore::new(strangers).into() }
    }
}

fn most(route: &str) -> usize {
    match route {
        "/api/v1/exercises" | "/setup/zip" | "/setup/import" => LARGEST_SCENARIO,
        "/setup/{id}/files" | "/setup/{id}/alert" => LARGEST_SCENARIO,
        "/api/v1/cap/check" | "/api/v1/cap/preview" => LARGEST_ALERT,
        "/api/v1/exercises/{id}/alerts" => LARGEST_ALERT,
        _ if route.contains("/composer/") => LARGEST_DRAFT,
        _ => LARGEST_OTHER,
    }
}

pub async fn meter(State(app): State<App>, request: Request, next: Next) -> Response {
    if request.body().is_end_stream() {
        return next.run(request).await;
    }
    let (parts, body) = request.into_parts();
    let route = parts.extensions.get::<MatchedPath>().map_or("", MatchedPath::as_str);
    let is_open = ["/api/v1/cap/", "/composer/", "/session"].iter().any(|s| route.starts_with(s));
    let allowance = if is_open { &app.allowances.strangers } else { &app.allowances.seated };
    let account = Arc::<Mutex<Account>>::default();
    let meter = Meter {
        declared: body.size_hint().lower(),
        chunks: body.into_data_stream(),
        most: most(route),
        read: 0,
        deadline: Instant::now() + LONGEST_UPLOAD,
        is_waiting: parts.headers.contains_key(header::EXPECT),
        allowance: Arc::clone(allowance),
        account: Arc::clone(&account),
    };
    let body = Body::from_stream(stream::try_unfold(meter, Meter::next));
    let response = next.run(Request::from_parts(parts, body)).await;
    let refusal = locked(&account).refusal.take();
    refusal.map_or(response, IntoResponse::into_response)
}

impl Meter {
    async fn next(mut self) -> Result<Option<(Bytes, Self)>, Problem> {
        let refusal = match self.chunk().await {
            Ok(chunk) => return Ok(chunk.map(|chunk| (chunk, self))),
            Err(refusal) => refusal,
        };
        locked(&self.account).refusal = Some(refusal.clone());
        if !self.is_waiting {
            tokio::spawn(timeout(LINGER, self.chunks.for_each(async |_| ())));
        }
        Err(refusal)
    }

    async fn chunk(&mut self) -> Result<Option<Bytes>, Problem> {
        self.must_fit(self.declared.try_into().unwrap_or(usize::MAX))?;
        self.is_waiting = false;
        let deadline = self.deadline.min(Instant::now() + LONGEST_SILENCE);
        let late = |_| Problem::new(StatusCode::REQUEST_TIMEOUT, say!("refusal-too-slow"));
        let broken = |error: axum::Error| Problem::new(StatusCode::BAD_REQUEST, error.to_string());
        let chunk = timeout_at(deadline, self.chunks.next()).await.map_err(late)?;
        let Some(chunk) = chunk.transpose().map_err(broken)? else { return Ok(None) };
        self.read += chunk.len();
        self.must_fit(self.read)?;
        if self.read > SMALL {
            let taken = Arc::clone(&self.allowance).try_acquire_many_owned(chunk.len() as u32);
            let taken = taken.map_err(|_| Problem::unavailable(say!("refusal-uploads")))?;
            let mut account = locked(&self.account);
            match &mut account.taken {
                Some(earlier) => earlier.merge(taken),
                None => account.taken = Some(taken),
            }
        }
        Ok(Some(chunk))
    }

    fn must_fit(&self, bytes: usize) -> Result<(), Problem> {
        let why = || say!("refusal-too-large", size = self.most >> 20);
        let refusal = || Problem::new(StatusCode::PAYLOAD_TOO_LARGE, why());
        (bytes <= self.most).then_some(()).ok_or_else(refusal)
    }
}
