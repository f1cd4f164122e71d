//! An HTTP server on loopback that keeps what it is sent, and answers as it is told.

use std::sync::{Arc, Mutex};

use axum::Router;
use axum::http::{HeaderMap, StatusCode, Uri};
use axum::response::IntoResponse;
use chrono::{DateTime, Utc};
use serde_json::Value;
use tokio::runtime::Runtime;

use crate::server::until;

#[derive(Clone)]
pub struct Request {
    pub path: String,
    pub headers: HeaderMap,
    pub body: String,
    pub at: DateTime<Utc>,
}

pub enum Answer {
    Text(String),
    Status(u16),
    /// A status, and a header's name and value.
    Header(u16, &'static str, String),
    /// Takes the request and says nothing.
    Silence,
}

pub struct Receiver {
    pub port: u16,
    requests: Arc<Mutex<Vec<Request>>>,
    _runtime: Runtime,
}

impl Request {
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.body).unwrap()
    }

    pub fn header(&self, name: &str) -> &str {
        self.headers[name].to_str().unwrap()
    }
}

impl Receiver {
    pub fn willing() -> Self {
        Self::on(0, |_, _| Answer::Status(204))
    }

    /// `answer` is given the path, and how many requests came before.
    pub fn on(port: u16, answer: impl Fn(&str, usize) -> Answer + Send + Sync + 'static) -> Self {
        let (requests, answer) = (Arc::<Mutex<Vec<Request>>>::default(), Arc::new(answer));
        let kept = Arc::clone(&requests);
        let handle = async move |uri: Uri, headers: HeaderMap, body: String| {
            let answer = {
                let mut kept = kept.lock().unwrap();
                kept.push(Request { path: uri.path().to_owned(), headers, body, at: Utc::now() });
                answer(uri.path(), kept.len() - 1)
            };
            let status = |code| StatusCode::from_u16(code).unwrap();
            match answer {
                Answer::Text(text) => text.into_response(),
                Answer::Status(code) => status(code).into_response(),
                Answer::Header(code, name, value) => {
                    (status(code), [(name, value)]).into_response()
                }
                Answer::Silence => std::future::pending().await,
            }
        };
        let runtime = Runtime::new().unwrap();
        let listener =
            runtime.block_on(tokio::net::TcpListener::bind(("127.0.0.1", port))).unwrap();
        let port = listener.local_addr().unwrap().port();
        runtime.spawn(async { axum::serve(listener, Router::new().fallback(handle)).await });
        Self { port, requests, _runtime: runtime }
    }

    pub fn requests(&self) -> Vec<Request> {
        self.requests.lock().unwrap().clone()
    }

    /// All that have come, once there are so many.
    #[track_caller]
    pub fn wait_for(&self, count: usize) -> Vec<Request> {
        until(|| Some(self.requests()).filter(|requests| requests.len() >= count))
    }
}
