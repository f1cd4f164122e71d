//! The limits that an operator can move.

use super::keys::LimitKeys;
use crate::input::Findings;
use crate::input::keys::Key;

const MOST: f64 = 1e7;

pub struct Limits {
    pub connections: usize,
    /// For each link.
    pub requests_a_second: u32,
    /// For each exercise.
    pub log_bytes: usize,
}

impl Default for Limits {
    fn default() -> Self {
        Self { connections: 16_000, requests_a_second: 2000, log_bytes: 256 << 20 }
    }
}

impl Limits {
    pub(super) fn read(keys: &LimitKeys, findings: &mut Findings) -> Self {
        let mut whole = |key: &Key<f64>| {
            let number = key.value?;
            let is_sound = number.fract() == 0.0 && (1.0..=MOST).contains(&number);
            if !is_sound {
                let mend = "write a whole number from 1 to 10000000";
                findings.error(&key.origin, "this is out of range", mend);
            }
            is_sound.then_some(number as u32)
        };
        let usual = Self::default();
        let bytes = |mib: u32| (mib as usize).saturating_mul(1 << 20);
        Self {
            connections: whole(&keys.connections).map_or(usual.connections, |own| own as usize),
            requests_a_second: whole(&keys.requests_a_second).unwrap_or(usual.requests_a_second),
            log_bytes: whole(&keys.log_mib).map_or(usual.log_bytes, bytes),
        }
    }
}
