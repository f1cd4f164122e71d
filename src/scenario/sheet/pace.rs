//! How fast scenario time passes, where a list gives each inject a real and a simulated time.

use serde::Serialize;
use utoipa::ToSchema;

use crate::input::Time;

/// A stretch that would pass this many times faster than is usual in the list is a jump.
const JUMP: f64 = 4.0;
/// The real time before the first inject is not in the list, and is kept to this.
const LEAD_IN_S: f64 = 300.0;

/// Without legs, scenario time is real time.
#[derive(Clone, Debug, Default, PartialEq, Serialize, ToSchema)]
#[serde(transparent)]
pub struct Pace(Vec<Leg>);

/// It lasts until the next.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, ToSchema)]
pub struct Leg {
    pub from_s: Time,
    /// Real seconds from the start to `from_s`.
    pub real_s: Time,
    /// Scenario seconds to a real one. Null for a jump to the next leg.
    pub factor: Option<f64>,
}

impl Pace {
    /// From pairs of simulated and real times. Of injects at one moment, the first counts.
    pub(super) fn new(mut pairs: Vec<(Time, Time)>) -> Self {
        pairs.retain(|(simulated, _)| *simulated >= Time::ZERO);
        pairs.sort_unstable();
        pairs.dedup_by_key(|(simulated, _)| *simulated);
        let spans = |pair: &[(Time, Time)]| {
            ((pair[1].0 - pair[0].0).seconds(), (pair[1].1 - pair[0].1).seconds().max(0.0))
        };
        let mut factors: Vec<f64> = pairs
            .windows(2)
            .map(spans)
            .filter(|(_, real)| *real > 0.0)
            .map(|(sim, real)| sim / real)
            .collect();
        factors.sort_by(f64::total_cmp);
        let Some(&usual) = factors.get(factors.len().saturating_sub(1) / 2) else {
            return Self::default();
        };
        let lead_in = pairs[0].0.seconds();
        let (mut legs, mut from, mut real) = (Vec::<Leg>::new(), 0.0, 0.0);
        let mut add = |from: f64, real: f64, factor: Option<f64>| {
            if legs.last().is_none_or(|last| last.factor != factor) {
                legs.push(Leg {
                    from_s: Time::from_seconds(from),
                    real_s: Time::from_seconds(real),
                    factor,
                });
            }
        };
        let stretches = std::iter::once((lead_in, (lead_in / usual).min(LEAD_IN_S)))
            .chain(pairs.windows(2).map(spans));
        let stretches: Vec<(f64, f64)> =
            stretches.filter(|(simulated, _)| *simulated > 0.0).collect();
        for (index, &(simulated, lasts)) in stretches.iter().enumerate() {
            // Two stretches in a row that are as fast are a faster phase, not two jumps.
            let is_like = |other: Option<&(f64, f64)>| {
                other.is_some_and(|(s, l)| (s * lasts / (l * simulated) - 1.0).abs() < 0.5)
            };
            let is_phase =
                is_like(stretches.get(index.wrapping_sub(1))) || is_like(stretches.get(index + 1));
            if simulated > JUMP * usual * lasts && !is_phase {
                if lasts > 0.0 {
                    add(from, real, Some(usual));
                }
                add(from + usual * lasts, real + lasts, None);
            } else {
                add(from, real, Some((simulated / lasts * 1e9).round() / 1e9));
            }
            (from, real) = (from + simulated, real + lasts);
        }
        add(from, real, Some(usual));
        Self(legs)
    }

    pub fn legs(&self) -> &[Leg] {
        &self.0
    }

    /// The scenario time once `real` has passed since it was `from`.
    pub fn after(&self, from: Time, real: Time) -> Time {
        let real = self.real(from) + real;
        let leg = self.0[..self.0.partition_point(|leg| leg.real_s <= real)].last();
        leg.map_or(real, |leg| {
            leg.from_s
                + Time::from_seconds((real - leg.real_s).seconds() * leg.factor.unwrap_or(0.0))
        })
        .max(from)
    }

    /// The real time from the start to a scenario time.
    pub fn real(&self, time: Time) -> Time {
        self.leg(time).map_or(time, |leg| {
            leg.real_s
                + leg.factor.map_or(Time::ZERO, |factor| {
                    Time::from_seconds((time - leg.from_s).seconds() / factor)
                })
        })
    }

    pub fn factor(&self, time: Time) -> f64 {
        self.leg(time).and_then(|leg| leg.factor).unwrap_or(1.0)
    }

    /// Each jump's beginning and end.
    pub fn jumps(&self) -> impl Iterator<Item = (Time, Time)> {
        self.0
            .windows(2)
            .filter(|pair| pair[0].factor.is_none())
            .map(|pair| (pair[0].from_s, pair[1].from_s))
    }

    fn leg(&self, time: Time) -> Option<&Leg> {
        self.0[..self.0.partition_point(|leg| leg.from_s <= time)].last()
    }
}
