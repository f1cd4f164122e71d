//! Times, durations, rates and coordinates alone, which is far quicker than a scenario each time.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| warnchain::fuzz::parsers(&[&[0], bytes].concat()));
