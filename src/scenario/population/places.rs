//! A table of places, or a layer of points: each is a disc of people.

use std::f64::consts::PI;

use super::{NAME, PEOPLE, Population, Spread, people_in};
use crate::area::{Area, Disc};
use crate::input::layer::Feature;
use crate::input::table::{Column, Opened, Row};
use crate::input::{Figure, Findings};
use crate::scenario::Assumption;
use crate::scenario::keys::PopulationKeys;
use crate::scenario::position::{self, LAT, LON};

const RADIUS: Column =
    Column::new("radius_m", "radius|radius km|rayon|rayon m|radio m|raggio|raggio m|raio|raio m")
        .exact();
pub const COLUMNS: [Column; 5] = [LAT, LON, PEOPLE, NAME, RADIUS];

const PEOPLE_PER_KM2: f64 = 2500.0;
pub const DENSITY: Figure =
    Figure::assumed("radius_m", "2,500 people per km²", "assumption-note-density");

pub fn read(
    keys: &PopulationKeys,
    file: &Opened<'_>,
    points: Option<Vec<Feature>>,
    clip: Option<&Area>,
    assumptions: &mut Vec<Assumption>,
    findings: &mut Findings,
) -> Option<Population> {
    let stated = keys.radius_m.value.map(position::distance);
    let radius_m = stated.and_then(|radius| findings.keep(&keys.radius_m.origin, radius));
    let table = match points {
        Some(points) => file.of_features(points, &COLUMNS, findings)?,
        None => file.table(&COLUMNS, findings)?,
    };
    let mut population = Population { origin: table.origin(), ..Population::default() };
    let rows = table.entries(findings);
    for row in &rows {
        let inside = |(disc, _): &(Disc, u64)| clip.is_none_or(|clip| clip.contains(disc.centre));
        if let Some((disc, people)) = place(*row, radius_m, findings).filter(inside) {
            population.add_patch(people, Spread::Disc(disc));
            population.add_place(row.text(&NAME), *row, disc, people);
        }
    }
    if radius_m.is_none() && rows.iter().any(|row| row.text(&RADIUS).is_empty()) {
        assumptions.push(Assumption::new("population", &DENSITY));
    }
    Some(population)
}

fn place(row: Row<'_>, radius_m: Option<f64>, findings: &mut Findings) -> Option<(Disc, u64)> {
    let (centre, people) = (position::in_row(row, findings), people_in(row, findings));
    let radius_m = match row.text(&RADIUS) {
        "" => {
            radius_m.or(people.map(|people| (people as f64 / PEOPLE_PER_KM2 / PI).sqrt() * 1000.0))
        }
        _ => row.keep(&RADIUS, row.metres(&RADIUS).and_then(position::distance), findings),
    };
    Some((Disc::new(centre?, radius_m?), people?))
}
