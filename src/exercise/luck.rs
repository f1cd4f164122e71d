//! Chance without a generator: each draw is a hash of the seed, its purpose and whom it is for.
//!
//! So the order of the draws does not matter, nor does the number of threads, and two plans meet
//! the same people with the same luck.

use crate::input::{Delay, Time};

const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;

#[derive(Clone, Copy, Debug)]
pub struct Luck(u64);

impl Luck {
    pub fn new(seed: u64) -> Self {
        Self(mix(seed.wrapping_add(GOLDEN)))
    }

    /// An independent stream. Names are used, not positions, which a what-if could shift.
    pub fn of(self, name: &str) -> Self {
        let start = mix(self.0 ^ name.len() as u64);
        Self(
            name.bytes().fold(start, |hash, byte| mix(hash.wrapping_add(GOLDEN) ^ u64::from(byte))),
        )
    }

    /// Evenly spread, above 0 and below 1.
    #[inline]
    pub fn draw(self, who: u64) -> f64 {
        let bits = mix(self.0.wrapping_add(who.wrapping_mul(GOLDEN))) >> 12;
        (bits as i64 as f64 + 0.5) / (1_u64 << 52) as f64
    }

    /// One person's delay, in seconds.
    #[inline]
    pub fn seconds(self, delay: &Delay, who: u64) -> f64 {
        match delay {
            Delay::Fixed(seconds) => *seconds,
            spread => spread.quantile(self.draw(who)),
        }
    }

    /// One delay along the chain. A drawn one is in whole seconds, as a log would have it.
    pub fn time(self, delay: &Delay) -> Time {
        match delay {
            Delay::Fixed(seconds) => Time::from_seconds(*seconds),
            spread => Time::from_seconds(self.seconds(spread, 0).round()),
        }
    }
}

/// SplitMix64's finaliser.
#[inline]
fn mix(mut bits: u64) -> u64 {
    bits = (bits ^ (bits >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    bits = (bits ^ (bits >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    bits ^ (bits >> 31)
}
