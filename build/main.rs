//! Makes ready what the program carries and this repository does not.

#![allow(clippy::print_stdout, reason = "that is how Cargo is told")]

mod land;
mod libraries;

use std::path::PathBuf;
use std::process::ExitCode;

fn main() -> ExitCode {
    // Embedded folders are listed so that a file added to one is noticed.
    for watched in [
        "build",
        "src/web/package-lock.json",
        "src/web/browser",
        "src/language/messages",
        "fixtures/examples",
    ] {
        println!("cargo::rerun-if-changed={watched}");
    }
    let out = PathBuf::from(std::env::var_os("OUT_DIR").unwrap_or_default());
    match libraries::fetch(&out).and_then(|()| land::index(&out)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            println!("cargo::error=the browser libraries could not be fetched: {error}");
            ExitCode::FAILURE
        }
    }
}
