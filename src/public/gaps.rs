//! Where the people live whom a new siren could have saved.

use std::collections::BTreeMap;

use rayon::prelude::*;

use super::in_danger;
use super::neighbourhood::Neighbourhood;
use super::person::Person;
use super::race::Race;
use crate::area::{Area, METRES_PER_DEGREE, Position};
use crate::exercise::Situation;

/// Positions are summed in whole parts of a degree, so that their order makes no difference.
const PARTS: f64 = 1e5;

/// Some of those people, who live close together.
#[derive(Clone, Copy)]
pub struct Gap {
    pub middle: Position,
    pub people: u64,
}

/// By a square's row and column: its people, and the sums of their latitudes and longitudes.
type Squares = BTreeMap<(i64, i64), [i64; 3]>;

/// Those out of `earshot` who were not protected, and would have been had they known what to do
/// when their alert was issued. They are gathered in squares, row by row from the south-west.
pub fn gaps(situation: &Situation, earshot: Option<&Area>, square_m: f64) -> Vec<Gap> {
    let race = Race::new(situation);
    let could_be_saved = |person: &&Person| {
        let in_time = |(begins, takes)| person.targeted + begins + takes < person.arrives;
        person.is_at_risk()
            && !person.is_protected()
            && race.groups.acts(person).is_some_and(in_time)
    };
    let gather = |neighbourhood: &Neighbourhood<'_>, people: &[Person]| {
        let mut squares = Squares::new();
        let homes =
            people.iter().filter(could_be_saved).map(|own| neighbourhood.position(own.number));
        for at in homes.filter(|at| !earshot.is_some_and(|area| area.contains(*at))) {
            let (at, side) = (at.beside(0.0), square_m / METRES_PER_DEGREE);
            let row = (at.lat / side).floor();
            let east = at.lon * Position { lat: row * side, ..at }.parallel_scale();
            let sums = [1.0, at.lat * PARTS, at.lon * PARTS].map(|sum| sum.round() as i64);
            add(&mut squares, (row as i64, (east / side).floor() as i64), sums);
        }
        squares
    };
    let squares = in_danger(situation, &race, gather).reduce(Squares::new, |mut all, more| {
        more.into_iter().for_each(|(square, sums)| add(&mut all, square, sums));
        all
    });
    let gap = |[people, lat, lon]: [i64; 3]| {
        let [lat, lon] = [lat, lon].map(|sum| (sum / people) as f64 / PARTS);
        Gap { middle: Position { lat, lon }, people: people as u64 }
    };
    squares.into_values().map(gap).collect()
}

fn add(squares: &mut Squares, square: (i64, i64), more: [i64; 3]) {
    squares.entry(square).or_default().iter_mut().zip(more).for_each(|(sum, more)| *sum += more);
}
