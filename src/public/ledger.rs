//! Funnels by place or by district, which every thread adds to.

use std::sync::{Mutex, PoisonError};

use super::neighbourhood::Neighbourhood;
use super::{Funnel, Person};
use crate::scenario::Layer;

pub struct Ledger(Vec<Mutex<Funnel>>);

impl Ledger {
    pub fn new(rows: usize) -> Self {
        Self((0..rows).map(|_| Mutex::default()).collect())
    }

    pub fn add(&self, row: usize, funnel: Funnel) {
        *self.0[row].lock().unwrap_or_else(PoisonError::into_inner) += funnel;
    }

    /// Where districts overlap, a person counts in the one that is listed first.
    pub fn add_by_district(
        &self,
        layer: &Layer,
        neighbourhood: &Neighbourhood<'_>,
        people: &[Person],
        funnel: impl Fn(&[Person]) -> Funnel,
    ) {
        let mut shapes: Vec<_> = layer.area.over(neighbourhood.bounds()).collect();
        shapes.sort_by_key(|shape| shape.index);
        let mut sums = vec![Funnel::default(); shapes.len()];
        match shapes.first() {
            None => {}
            Some(first) if first.whole => sums[0] = funnel(people),
            Some(_) => {
                for person in people {
                    let position = neighbourhood.position(person.number);
                    if let Some(holder) = shapes.iter().position(|shape| shape.contains(position)) {
                        sums[holder] += funnel(std::slice::from_ref(person));
                    }
                }
            }
        }
        shapes
            .iter()
            .zip(sums)
            .for_each(|(shape, sum)| self.add(layer.district_of[shape.index], sum));
    }

    pub fn into_rows(self) -> Vec<Funnel> {
        self.0
            .into_iter()
            .map(|row| row.into_inner().unwrap_or_else(PoisonError::into_inner))
            .collect()
    }
}
