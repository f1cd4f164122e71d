//! An exercise in play: who may do and know what, and each screen's work, over HTTP.

#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod approval;
mod control;
mod desk;
mod drill;
#[path = "../chain/folder.rs"]
#[allow(dead_code, reason = "the chain's tests use the rest")]
mod folder;
mod room;
mod routes;
#[path = "../chain/server.rs"]
#[allow(dead_code, reason = "the chain's tests use the rest")]
mod server;
mod sessions;
mod stream;
mod table_top;
