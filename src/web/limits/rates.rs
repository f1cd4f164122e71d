//! How often a link may ask.

use std::num::NonZeroU32;

use axum::http::StatusCode;
use governor::{DefaultKeyedRateLimiter, Quota, RateLimiter};

use crate::exercise::{Role, Seat};
use crate::language::say;
use crate::web::Problem;

/// A link may use so many seconds' worth at once.
const BURST_S: u32 = 10;
/// All of a drill's phones share one link.
const PHONES: u32 = 10;

/// By exercise and seat. Only known links are counted, so strangers cannot fill the table.
pub struct Rates {
    seats: DefaultKeyedRateLimiter<(String, Seat)>,
    phones: DefaultKeyedRateLimiter<(String, Seat)>,
}

impl Rates {
    pub fn new(a_second: u32) -> Self {
        let limiter = |rate: u32| {
            let [rate, burst] = [rate, rate.saturating_mul(BURST_S)]
                .map(|own| NonZeroU32::new(own).unwrap_or(NonZeroU32::MIN));
            RateLimiter::keyed(Quota::per_second(rate).allow_burst(burst))
        };
        Self { seats: limiter(a_second), phones: limiter(a_second.saturating_mul(PHONES)) }
    }

    pub fn count(&self, link: &(String, Seat)) -> Result<(), Problem> {
        let limiter = if link.1.role == Role::Phone { &self.phones } else { &self.seats };
        let refusal = |_| Problem::new(StatusCode::TOO_MANY_REQUESTS, say!("refusal-too-often"));
        limiter.check_key(link).map_err(refusal)
    }
}
