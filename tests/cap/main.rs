//! The CAP toolkit, through the program and through the library.

#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod check;
mod compose;
mod convert;
mod outlines;
mod peers;
mod program;
mod reading;
mod round_trip;
mod rules;
mod signatures;
