//! The warning chain, through the program and over HTTP.

#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod alerts;
mod browser;
mod channels;
mod commands;
mod durability;
mod faults;
mod folder;
mod organisations;
mod public;
mod saved_forms;
mod seats;
mod server;
mod service;
