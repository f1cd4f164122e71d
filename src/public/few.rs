//! Some of a neighbourhood's people, on their way through one step after another.
//!
//! Whether a draw goes one way or the other cannot be foreseen, and a wrong guess costs the
//! processor more than the draw. So each step is a plain loop over a list, which is sifted between
//! steps without a branch.

use crate::exercise::Luck;
use crate::input::Delay;

/// By their places in the neighbourhood, in order.
#[derive(Clone)]
pub struct Few {
    /// The number of the neighbourhood's first person.
    first: u64,
    places: Vec<u32>,
}

impl Few {
    pub fn all(first: u64, size: usize) -> Self {
        Self { first, places: (0..size as u32).collect() }
    }

    #[inline]
    pub fn such_that(mut self, is_kept: impl Fn(usize) -> bool) -> Self {
        let (places, mut kept) = (self.places.as_mut_slice(), 0);
        for next in 0..places.len() {
            let place = places[next];
            places[kept] = place;
            kept += usize::from(is_kept(place as usize));
        }
        self.places.truncate(kept);
        self
    }

    /// Those whose draw is below their share.
    #[inline]
    pub fn lucky(self, luck: Luck, share: impl Fn(usize) -> f64) -> Self {
        let first = self.first;
        self.such_that(|place| luck.draw(first + place as u64) < share(place))
    }

    #[inline]
    pub fn places(&self) -> impl ExactSizeIterator<Item = usize> + Clone {
        self.places.iter().map(|place| *place as usize)
    }

    pub fn draws(&self, luck: Luck) -> Vec<f64> {
        self.places().map(|place| luck.draw(self.first + place as u64)).collect()
    }

    /// Each one's delay.
    pub fn seconds(&self, luck: Luck, delay: &Delay) -> Vec<f64> {
        match delay {
            Delay::Fixed(seconds) => vec![*seconds; self.places.len()],
            spread => spread.quantiles(self.draws(luck)),
        }
    }
}
