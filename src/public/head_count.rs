//! How many people are inside an area, without playing anything.

use super::neighbourhood::Map;
use crate::area::Area;
use crate::exercise::Luck;
use crate::scenario::Population;

/// Beyond so many neighbourhoods, or so many people along the area's edge, a sample is counted.
const MOST_NEIGHBOURHOODS: usize = 2_000_000;
const MOST_PLACED: u64 = 200_000;

/// By place. With an exercise's luck, people stand where they do in that exercise.
pub fn head_count(population: &Population, area: &Area, luck: Luck) -> Vec<u64> {
    let (map, mut inside) =
        (Map::new(population, luck.of("public")), vec![0; population.places.len()]);
    let stride = map.len().div_ceil(MOST_NEIGHBOURHOODS).max(1);
    let (mut on_the_edge, mut unplaced) = (Vec::new(), 0);
    for index in (0..map.len()).step_by(stride) {
        let neighbourhood = map.neighbourhood(index);
        let people = neighbourhood.people.end - neighbourhood.people.start;
        match area.over(neighbourhood.bounds()).map(|overlap| overlap.whole).max() {
            Some(true) => inside[neighbourhood.patch.place] += people * stride as u64,
            Some(false) => {
                on_the_edge.push(index);
                unplaced += people;
            }
            None => {}
        }
    }
    let step = unplaced.div_ceil(MOST_PLACED).max(1) as usize;
    for neighbourhood in on_the_edge.into_iter().map(|index| map.neighbourhood(index)) {
        let sample = neighbourhood.people.clone().step_by(step);
        let placed = sample.clone().count().max(1) as u64;
        let found = sample.filter(|person| area.contains(neighbourhood.position(*person))).count();
        let people = (neighbourhood.people.end - neighbourhood.people.start) * stride as u64;
        inside[neighbourhood.patch.place] += (people * found as u64 + placed / 2) / placed;
    }
    inside
}
