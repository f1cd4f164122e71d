//! How long something takes: one time, or a spread of times.

use serde_json::json;

use super::elementary::ln;
use super::keys::{Item, Key, Setting, Share, mismatch, section};
use super::settings::{Node, Value};
use super::shape::Shape;
use super::{Findings, Time};
use crate::language::say;

/// All times are in seconds.
#[derive(Clone, Debug, PartialEq)]
pub enum Delay {
    Fixed(f64),
    Exponential {
        mean: f64,
    },
    Triangular {
        min: f64,
        likely: f64,
        max: f64,
    },
    Weibull {
        scale: f64,
        shape: f64,
        after: f64,
    },
    /// Times with their cumulative shares, from (0, 0) to a share of 1.
    Curve(Vec<(f64, f64)>),
}

impl Default for Delay {
    fn default() -> Self {
        Self::Fixed(0.0)
    }
}

impl Delay {
    /// The delay that `share` of all cases stay within. `share` is above 0 and below 1.
    #[inline]
    pub fn quantile(&self, share: f64) -> f64 {
        match *self {
            Self::Fixed(seconds) => seconds,
            Self::Exponential { mean } => mean * exponential(share),
            Self::Triangular { min, likely, max } => {
                let width = max - min;
                if share * width <= likely - min {
                    min + (share * width * (likely - min)).sqrt()
                } else {
                    max - ((1.0 - share) * width * (max - likely)).sqrt()
                }
            }
            Self::Weibull { scale, shape, after } => {
                let unit = exponential(share);
                after
                    + scale * if shape == 2.0 { unit.sqrt() } else { libm::pow(unit, 1.0 / shape) }
            }
            Self::Curve(ref points) => {
                let above = points.partition_point(|(_, reached)| *reached < share);
                let above = above.clamp(1, points.len() - 1);
                let ((from, low), (to, high)) = (points[above - 1], points[above]);
                from + (to - from) * (share - low) / (high - low)
            }
        }
    }

    /// The same for many. The costly forms have loops of their own, which can be vectorised.
    pub fn quantiles(&self, mut shares: Vec<f64>) -> Vec<f64> {
        let each = shares.iter_mut();
        match *self {
            Self::Exponential { mean } => each.for_each(|own| *own = mean * exponential(*own)),
            Self::Weibull { scale, shape: 2.0, after } => {
                each.for_each(|own| *own = after + scale * exponential(*own).sqrt());
            }
            _ => each.for_each(|own| *own = self.quantile(*own)),
        }
        shares
    }
}

/// With a mean of 1.
#[inline(always)]
fn exponential(share: f64) -> f64 {
    -ln(1.0 - share)
}

section! {
    struct Spread {
        /// Exponential: the mean.
        mean: Time,
        /// Triangular: the shortest.
        min: Time,
        /// Triangular: the most likely.
        likely: Time,
        /// Triangular: the longest.
        max: Time,
        /// Weibull: the time within which 63% fall.
        scale: Time,
        /// Weibull: the shape, from 0.1 to 100.
        shape: f64,
        /// Weibull: a fixed time added to it.
        after: Time,
        /// Pairs of a time and the share that falls within it, ending at 1.
        curve: Vec<Item<(Time, Share)>>,
    }
}

impl Setting for Delay {
    fn read(node: &Node, findings: &mut Findings) -> Option<Self> {
        let Value::Table(entries) = &node.value else {
            return Time::read(node, findings).map(|time| Self::Fixed(time.seconds()));
        };
        let errors = findings.errors();
        let spread = Spread::read(node, findings).filter(|_| findings.errors() == errors)?;
        let seconds = |key: &Key<Time>| key.value.map_or(0.0, Time::seconds);
        let mut keys: Vec<&str> = entries.iter().map(|(key, _)| key.as_str()).collect();
        keys.sort_unstable();
        match keys.as_slice() {
            ["mean"] => Some(Self::Exponential { mean: seconds(&spread.mean) }),
            ["likely", "max", "min"] => {
                let [min, likely, max] = [&spread.min, &spread.likely, &spread.max].map(seconds);
                if min > likely || likely > max {
                    let mend = say!("finding-delay-order-mend");
                    findings.error(&node.origin, say!("finding-delay-order"), mend);
                    return None;
                }
                Some(Self::Triangular { min, likely, max })
            }
            ["scale", "shape"] | ["after", "scale", "shape"] => {
                let Some(shape) = spread.shape.value.filter(|s| (0.1..=100.0).contains(s)) else {
                    let mend = say!("finding-delay-shape-mend");
                    findings.error(&spread.shape.origin, say!("finding-delay-shape"), mend);
                    return None;
                };
                let [scale, after] = [&spread.scale, &spread.after].map(seconds);
                Some(Self::Weibull { scale, shape, after })
            }
            ["curve"] => curve(node, &spread.curve.value?, findings),
            [] => mismatch(node, "finding-not-delay", &say!("finding-delay-forms"), findings),
            keys => {
                let message =
                    say!("finding-delay-form", keys = format!("{{ {} }}", keys.join(", ")));
                findings.error(&node.origin, message, say!("finding-delay-forms"));
                None
            }
        }
    }

    fn schema() -> serde_json::Value {
        json!({ "oneOf": [Time::schema(), Spread::schema()] })
    }

    fn shape() -> Shape {
        Shape::Delay
    }
}

fn curve(node: &Node, stated: &[Item<(Time, Share)>], findings: &mut Findings) -> Option<Delay> {
    let mut points = vec![(0.0, 0.0)];
    points.extend(stated.iter().map(|item| (item.value.0.seconds(), item.value.1.0)));
    let (message, mend) = if points.windows(2).any(|p| p[1].0 < p[0].0 || p[1].1 < p[0].1) {
        (say!("finding-curve-backwards"), say!("finding-curve-backwards-mend"))
    } else if points.last().is_some_and(|(_, share)| *share < 1.0) {
        (say!("finding-curve-short"), say!("finding-curve-short-mend"))
    } else {
        return Some(Delay::Curve(points));
    };
    findings.error(&node.origin, message, mend);
    None
}
