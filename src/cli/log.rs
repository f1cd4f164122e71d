//! The server's log: lines for a person at a terminal, and JSON for anything else.

use std::io::{IsTerminal, stderr};

use tracing_subscriber::filter::{LevelFilter, Targets};
use tracing_subscriber::layer::SubscriberExt;
use tracing_subscriber::util::SubscriberInitExt;

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Level {
    /// What failed
    Error,
    /// Also outages and failed deliveries
    Warn,
    /// Also when the server and its exercises start and end
    Info,
    /// Also every request
    Debug,
}

pub fn start(level: Level) {
    let level = match level {
        Level::Error => LevelFilter::ERROR,
        Level::Warn => LevelFilter::WARN,
        Level::Info => LevelFilter::INFO,
        Level::Debug => LevelFilter::DEBUG,
    };
    // Our own lines only: a library's may hold an address with a password.
    let own = tracing_subscriber::registry().with(Targets::new().with_target("warnchain", level));
    // The log may be on the disk that is full, which must not stop the server.
    let lines = tracing_subscriber::fmt::layer().log_internal_errors(false);
    let lines = lines.with_writer(stderr).with_target(false);
    match stderr().is_terminal() {
        true => own.with(lines).init(),
        false => own.with(lines.json().flatten_event(true)).init(),
    }
}
