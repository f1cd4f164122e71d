//! How many people took each step in each minute.

use super::person::{Person, sooner};
use crate::input::Time;
use crate::input::elementary::ROUNDER;

/// Counts up to one minute of the timeline.
#[derive(Clone, Copy, Debug, Default)]
pub struct Minute {
    /// Alerted, informed and acted.
    pub everyone: [u64; 3],
    /// The same in time, and protected.
    pub at_risk: [u64; 4],
}

/// By minute, then by step: those who were not at risk or were late, and those who were in time.
/// The last row takes all that is after the clock's time.
pub struct Timeline(Vec<[[u64; 2]; 4]>);

impl Timeline {
    pub fn new(now: Time) -> Self {
        Self(vec![Default::default(); (now.millis() / 60_000) as usize + 2])
    }

    /// Each is counted in the first minute that is not before their time.
    #[inline]
    pub fn add<'a>(
        &mut self,
        step: usize,
        people: impl Iterator<Item = (&'a Person, f64)>,
        horizon: f64,
    ) {
        let rows = self.0.as_mut_slice();
        let beyond = 60.0 * (rows.len() - 1) as f64;
        for (person, time) in people {
            let is_in_time = person.is_at_risk() & (time <= sooner(person.arrives, horizon));
            let time = sooner(time, beyond);
            let nearest = time * (1.0 / 60.0) + ROUNDER;
            let row = nearest.to_bits() as u32 + u32::from((nearest - ROUNDER) * 60.0 < time);
            rows[row as usize][step][usize::from(is_in_time)] += 1;
        }
    }

    pub fn merge(&mut self, other: Self) {
        let own = self.0.as_flattened_mut().as_flattened_mut();
        let more = other.0.as_flattened().as_flattened();
        own.iter_mut().zip(more).for_each(|(own, more)| *own += more);
    }

    pub fn minutes(&self) -> Vec<Minute> {
        let mut so_far = Minute::default();
        let add = |row: &[[u64; 2]; 4]| {
            so_far.everyone.iter_mut().zip(row).for_each(|(sum, own)| *sum += own[0] + own[1]);
            so_far.at_risk.iter_mut().zip(row).for_each(|(sum, own)| *sum += own[1]);
            so_far
        };
        self.0[..self.0.len() - 1].iter().map(add).collect()
    }
}
