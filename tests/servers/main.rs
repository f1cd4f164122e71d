//! Servers as an operator runs them: several at once, killed, starved, flooded and watched.
//!
//! Like every test that starts a server, these run on PostgreSQL when `TEST_POSTGRES` names one.

#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

#[path = "../chain/folder.rs"]
#[allow(dead_code, reason = "the chain's tests use the rest")]
mod folder;
mod kills;
mod limits;
mod pair;
#[path = "../channels/receiver.rs"]
#[allow(dead_code, reason = "the channels' tests use the rest")]
mod receiver;
#[path = "../chain/server.rs"]
#[allow(dead_code, reason = "the chain's tests use the rest")]
mod server;
mod setbacks;
mod watching;
