//! The warning chain, through the program and over HTTP.

#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod alerts;
mod browser;
mod channels;
mod commands;
mod durability;
mod faults;
mod folder;
mod maps;
mod organisations;
mod public;
mod review;
mod saved_forms;
mod seats;
#[allow(dead_code, reason = "other programs of tests use the rest")]
mod server;
mod service;
mod sheets;
mod spellings;
mod stored;
mod triggers;
