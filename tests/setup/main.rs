//! Home and set-up, over HTTP. What the forms make is judged by the command line, on the download.

#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

#[path = "../chain/folder.rs"]
#[allow(dead_code, reason = "the chain's tests use the rest")]
mod folder;
mod injects;
mod keeping;
mod languages;
mod layers;
mod moving;
mod plan;
mod seats;
mod sections;
#[path = "../chain/server.rs"]
#[allow(dead_code, reason = "the chain's tests use the rest")]
mod server;
mod starting;
mod workshop;
