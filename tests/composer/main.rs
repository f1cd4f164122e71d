//! The Composer, approval and the map's ground, over HTTP.

#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod alone;
mod basemap;
mod files;
#[path = "../chain/folder.rs"]
#[allow(dead_code, reason = "the chain's tests use the rest")]
mod folder;
mod form;
mod in_play;
#[path = "../chain/server.rs"]
#[allow(dead_code, reason = "the chain's tests use the rest")]
mod server;
