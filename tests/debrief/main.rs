//! The Debrief and Forms screens and the report's files, over HTTP.

#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod evaluators;
mod export;
mod feedback;
mod files;
#[path = "../chain/folder.rs"]
#[allow(dead_code, reason = "the chain's tests use the rest")]
mod folder;
mod languages;
mod pack;
#[path = "../scores/plans.rs"]
#[allow(dead_code, reason = "the tests of scores use the rest")]
mod plans;
mod programme;
mod reading;
mod replay;
#[path = "../live/room.rs"]
#[allow(dead_code, reason = "the tests of live play use the rest")]
mod room;
mod scripts;
#[path = "../chain/server.rs"]
#[allow(dead_code, reason = "the chain's tests use the rest")]
mod server;
