//! Who lives where: a table of places.

use std::f64::consts::PI;

use super::Assumption;
use super::keys::PopulationKeys;
use super::position::{self, LAT, LON};
use crate::area::{Bounds, Disc};
use crate::input::table::{Column, Row, Table};
use crate::input::{Fault, Figure, Files, Findings, Origin};

const PEOPLE: Column =
    Column::required(&["people", "population", "pop", "inhabitants", "residents"]);
const NAME: Column = Column::optional(&["name", "place", "town", "village", "city"]);
const RADIUS: Column = Column::optional(&["radius_m", "radius"]);
const COLUMNS: [Column; 5] = [LAT, LON, PEOPLE, NAME, RADIUS];

const PEOPLE_PER_KM2: f64 = 2500.0;
pub const DENSITY: Figure =
    Figure::assumed("radius_m", "2,500 people per km²", "the density of a small town");
const MOST_IN_A_PLACE: f64 = 2e9;

#[derive(Default)]
pub struct Population {
    pub places: Vec<Place>,
    pub total: u64,
    /// The table's header.
    pub origin: Origin,
}

/// People spread evenly over a disc.
pub struct Place {
    /// Its line in the table, if it has none.
    pub name: String,
    pub is_named: bool,
    pub disc: Disc,
    pub people: u64,
    /// Everyone has a number, which is all that is kept of them.
    pub first_person: u64,
}

impl Population {
    pub(super) fn read(
        keys: PopulationKeys,
        files: &Files,
        assumptions: &mut Vec<Assumption>,
        findings: &mut Findings,
    ) -> Option<Self> {
        let stated = keys.radius_m.value.map(position::distance);
        let radius_m = stated.and_then(|radius| findings.keep(&keys.radius_m.origin, radius));
        let file = keys.file.value?;
        let bytes = findings.keep(&keys.file.origin, files.read(&file))?;
        let errors = findings.errors();
        let table = Table::read(&file, &bytes, &COLUMNS, findings)?;
        table.warn_of_misspelt(&COLUMNS, findings);
        let mut population = Self { origin: table.origin(), ..Self::default() };
        for row in table.rows() {
            if let Some(place) = place(row, radius_m, population.total, findings) {
                population.total += place.people;
                population.places.push(place);
            }
        }
        if radius_m.is_none() && table.rows().any(|row| row.text(&RADIUS).is_empty()) {
            assumptions.push(Assumption::new("population", &DENSITY));
        }
        if population.total == 0 && findings.errors() == errors {
            let mend = "add a row for each place, or take [population] out of the scenario";
            findings.error(&population.origin, "nobody lives in this table", mend);
        }
        Some(population)
    }

    /// In one piece, even across the antimeridian.
    pub fn bounds(&self) -> Option<Bounds> {
        let first = self.places.first()?.disc.centre.lon;
        self.places.iter().map(|place| place.disc.bounds().beside(first)).reduce(Bounds::with)
    }
}

fn place(
    row: Row<'_>,
    radius_m: Option<f64>,
    first_person: u64,
    findings: &mut Findings,
) -> Option<Place> {
    let centre = position::in_row(row, findings);
    let people = row.keep(&PEOPLE, row.large_number(&PEOPLE).and_then(head_count), findings);
    let own_radius = position::distance_in(row, &RADIUS, findings);
    let people = people?;
    let by_density = || (people as f64 / PEOPLE_PER_KM2 / PI).sqrt() * 1000.0;
    let name = match row.text(&NAME) {
        "" => format!("line {}", row.line()),
        name => name.to_owned(),
    };
    let disc = Disc::new(centre?, own_radius?.or(radius_m).unwrap_or_else(by_density));
    Some(Place { name, is_named: !row.text(&NAME).is_empty(), disc, people, first_person })
}

fn head_count(people: f64) -> Result<u64, Fault> {
    if (0.0..=MOST_IN_A_PLACE).contains(&people) {
        return Ok(people.round() as u64);
    }
    let mend = "give the number of people who are there, from 0 to 2,000 million";
    Err(Fault::new(format!("{people} is not a number of people"), mend))
}
