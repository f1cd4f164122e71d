//! Times, delays, effects, coordinates and tables, as `src/fuzz.rs` tries them.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| warnchain::fuzz::parsers(bytes));
