//! Exercise the warning chain, from a CAP alert to the people it protects.
//!
//! The library's API is the [`cap`] module. Everything else is reached through the `warnchain`
//! program: its commands, files and routes.

mod area;
pub mod cap;
mod channel;
mod cli;
mod exercise;
mod export;
#[cfg(any(test, fuzzing))]
#[doc(hidden)]
pub mod fuzz;
mod gateway;
#[cfg(test)]
mod generated;
mod input;
mod language;
mod public;
mod report;
mod scenario;
mod score;
mod store;
mod web;

#[doc(hidden)]
pub use cli::command_line;
