//! Who lives where: a table of places, a raster, or polygons with a census.

mod census;
mod clip;
mod grid;
mod places;
mod spread;

pub use clip::Clip;
pub use places::COLUMNS as PLACE_COLUMNS;
#[cfg(test)]
pub use places::DENSITY;
pub use spread::{Spread, Triangle};

use super::Assumption;
use super::keys::PopulationKeys;
use crate::area::{Bounds, Disc};
use crate::input::table::{Column, Opened, Row};
use crate::input::{Fault, Files, Findings, Origin, raster};
use crate::language::say;

const PEOPLE: Column = Column::new(
    "people",
    "population|pop|inhabitants|residents|persons|habitants|personnes|poblacion|habitantes|personas|popolazione|abitanti\
     |residenti|einwohner|einwohnerzahl|bevolkerung|bevoelkerung|personen|populacao|pessoas",
)
.required();
const NAME: Column = Column::new(
    "name",
    "place|town|village|city|municipality|nom|lieu|localite|commune|ville|nombre|lugar|localidad|municipio|nome|comune\
     |localita|ort|gemeinde|stadt|localidade|cidade",
)
.exact();
const MOST_IN_A_PLACE: f64 = 2e9;
/// More than live on Earth.
const MOST_IN_ALL: u64 = 10_000_000_000;

#[derive(Default)]
pub struct Population {
    pub places: Vec<Place>,
    pub patches: Vec<Patch>,
    pub total: u64,
    /// The table's header, or the map's file.
    pub origin: Origin,
}

/// What results are given for.
pub struct Place {
    /// Its line in the file, if it has none.
    pub name: String,
    pub is_named: bool,
    /// Where it is, and about how large.
    pub disc: Disc,
    pub people: u64,
}

impl Place {
    /// The name, in the reader's language if it is one of ours.
    pub fn title(&self) -> String {
        match self.name.strip_prefix("line ") {
            _ if self.is_named => self.name.clone(),
            Some(line) => say!("finding-at-line", line),
            None => say!("report-map-whole"),
        }
    }
}

/// Some of a place's people, and the ground that they are spread over.
pub struct Patch {
    pub place: usize,
    /// Everyone has a number, which is all that is kept of them.
    pub first_person: u64,
    pub people: u64,
    pub spread: Spread,
}

impl Population {
    pub(super) fn read(
        keys: &PopulationKeys,
        files: &Files,
        assumptions: &mut Vec<Assumption>,
        findings: &mut Findings,
    ) -> Option<Self> {
        let (name, errors) = (keys.file.value.as_ref()?, findings.errors());
        let clip =
            keys.clip.value.as_ref().and_then(|clip| clip.area(&keys.clip.origin, files, findings));
        let population = if raster::is_raster(files, name) {
            refuse_census_keys(keys, findings);
            grid::read(name, files, clip.as_ref(), findings)?
        } else {
            let mut file = Opened::by(&keys.file, files, findings)?;
            let features = if file.is_layer() { Some(file.features(findings)?) } else { None };
            match features {
                Some(features) if features.iter().any(|feature| !feature.polygons.is_empty()) => {
                    census::read(keys, file, features, files, clip.as_ref(), findings)?
                }
                points => {
                    refuse_census_keys(keys, findings);
                    file.mapping.state(PEOPLE.name, &keys.people);
                    places::read(keys, &file, points, clip.as_ref(), assumptions, findings)?
                }
            }
        };
        if population.total > MOST_IN_ALL {
            let message = say!("finding-too-many-people", count = population.total);
            findings.error(&population.origin, message, say!("finding-too-many-people-mend"));
        }
        if population.total == 0 && findings.errors() == errors {
            match clip {
                Some(_) => findings.error(
                    &keys.clip.origin,
                    say!("finding-nobody-inside", name),
                    say!("finding-nobody-inside-mend"),
                ),
                None => findings.error(
                    &population.origin,
                    say!("finding-nobody"),
                    say!("finding-nobody-mend"),
                ),
            }
        }
        Some(population)
    }

    /// In one piece, even across the antimeridian.
    pub fn bounds(&self) -> Option<Bounds> {
        let first = self.patches.first()?.spread.bounds().west;
        self.patches.iter().map(|patch| patch.spread.bounds().beside(first)).reduce(Bounds::with)
    }

    fn add_place(&mut self, name: &str, row: Row<'_>, disc: Disc, people: u64) {
        let is_named = !name.is_empty();
        let name = if is_named {
            name.to_owned()
        } else {
            format!("line {}", row.whole().line.unwrap_or(0))
        };
        self.places.push(Place { name, is_named, disc, people });
    }

    /// To the place that is added next.
    fn add_patch(&mut self, people: u64, spread: Spread) {
        if people > 0 {
            self.patches.push(Patch {
                place: self.places.len(),
                first_person: self.total,
                people,
                spread,
            });
            self.total += people;
        }
    }
}

fn people_in(row: Row<'_>, findings: &mut Findings) -> Option<u64> {
    let count = row.large_number(&PEOPLE).and_then(|people| {
        let mend = say!("finding-not-people-mend");
        let faulty = || Fault::new(say!("finding-not-people", people), mend);
        (0.0..=MOST_IN_A_PLACE).contains(&people).then(|| people.round() as u64).ok_or_else(faulty)
    });
    row.keep(&PEOPLE, count, findings)
}

fn refuse_census_keys(keys: &PopulationKeys, findings: &mut Findings) {
    for key in [&keys.table, &keys.key, &keys.table_key].into_iter().filter(|key| key.stated) {
        findings.error(
            &key.origin,
            say!("finding-census-stray"),
            say!("finding-census-stray-mend"),
        );
    }
}
