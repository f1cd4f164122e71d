//! The debrief's figures, through the program and over HTTP, against arithmetic.

#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod causes;
mod compare;
mod examples;
mod faults;
#[path = "../chain/folder.rs"]
#[allow(dead_code, reason = "the chain's tests use the rest")]
mod folder;
mod groups;
mod improve;
mod merge;
mod objectives;
mod plans;
mod played;
#[path = "../chain/server.rs"]
#[allow(dead_code, reason = "the chain's tests use the rest")]
mod server;
mod timeliness;
