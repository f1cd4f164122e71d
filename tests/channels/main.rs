//! Payloads and real delivery, through the program and over the network on loopback.

#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod decoders;
mod exits;
mod feeds;
#[path = "../chain/folder.rs"]
#[allow(dead_code, reason = "the chain's tests use the rest")]
mod folder;
mod following;
mod peers;
mod preview;
mod receiver;
#[path = "../chain/server.rs"]
#[allow(dead_code, reason = "the chain's tests use the rest")]
mod server;
mod settings;
mod stage;
mod webhooks;
