//! When something was working.

use crate::input::Time;

/// The moments at which it failed and was restored, in turn.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Uptime(Vec<Time>);

/// Stretches of working time, in seconds and in order. Nothing moves between them: a queue
/// waits, and nobody notices a silent siren.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Spells(Vec<(f64, f64)>);

impl Uptime {
    pub fn is_down(&self) -> bool {
        self.0.len() % 2 == 1
    }

    pub(super) fn set(&mut self, down: bool, at: Time) {
        if down == self.is_down() {
            return;
        }
        // Restored and failed again in the same instant, it was never up.
        if self.0.last() == Some(&at) {
            self.0.pop();
        } else {
            self.0.push(at);
        }
    }

    /// Its working time from `from` to `until`.
    pub fn spells(&self, from: Time, until: Time) -> Spells {
        let restored = std::iter::once(from).chain(self.0.iter().copied().skip(1).step_by(2));
        let mut failed = self.0.iter().copied().step_by(2);
        let spell = |start: Time| {
            let (start, end) = (start.max(from), failed.next());
            let works = start <= until && end.is_none_or(|end| start < end);
            works.then(|| (start.seconds(), end.map_or(until, |end| end.min(until)).seconds()))
        };
        Spells(restored.filter_map(spell).collect())
    }
}

impl Spells {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The moment at which it has worked for `seconds`; infinity if it has not yet.
    #[inline]
    pub fn when(&self, mut seconds: f64) -> f64 {
        for &(start, end) in &self.0 {
            if start + seconds <= end {
                return start + seconds;
            }
            seconds = (seconds - (end - start)).max(0.0);
        }
        f64::INFINITY
    }

    /// How long it has worked by `moment`.
    #[inline]
    pub fn worked(&self, moment: f64) -> f64 {
        self.0.iter().map(|&(start, end)| (moment.min(end) - start).max(0.0)).sum()
    }

    /// The time in which either was working.
    pub fn with(&self, other: &Self) -> Self {
        let mut all = [&self.0[..], &other.0[..]].concat();
        all.sort_by(|a, b| a.0.total_cmp(&b.0));
        all.dedup_by(|next, kept| {
            let joins = next.0 <= kept.1;
            if joins {
                kept.1 = kept.1.max(next.1);
            }
            joins
        });
        Self(all)
    }
}
