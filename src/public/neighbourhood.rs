//! Places cut into neighbourhoods of about a square kilometre.
//!
//! A place's disc is cut into rings, and each ring into sectors, all of one area. Any
//! neighbourhood can be worked out from its number, so none is kept.

use std::f64::consts::{FRAC_PI_2, PI, TAU};
use std::ops::Range;

use crate::area::{Bounds, METRES_PER_DEGREE, Position};
use crate::exercise::Luck;
use crate::scenario::{Place, Population};

const AREA_M2: f64 = 1e6;
/// Denser ones are cut smaller, which bounds the memory that a thread needs.
const MOST_PEOPLE: u64 = 20_000;
/// Covers the rounding of a position, at about a millimetre.
const MARGIN_DEGREES: f64 = 1e-8;

pub struct Map<'a> {
    places: &'a [Place],
    /// By place: how many neighbourhoods there are up to and with it.
    ends: Vec<usize>,
    radial: Luck,
    angular: Luck,
}

pub struct Neighbourhood {
    pub place: usize,
    /// Their numbers.
    pub people: Range<u64>,
    centre: Position,
    /// Degrees of longitude to one of latitude.
    stretch: f64,
    /// In square degrees, so that an even draw between them is even by area.
    squared_radii: Range<f64>,
    angles: Range<f64>,
    radial: Luck,
    angular: Luck,
}

impl<'a> Map<'a> {
    pub fn new(population: &'a Population, luck: Luck) -> Self {
        let ends = population.places.iter().scan(0, |so_far, place| {
            *so_far += count(place) as usize;
            Some(*so_far)
        });
        Self {
            places: &population.places,
            ends: ends.collect(),
            radial: luck.of("distance from the centre"),
            angular: luck.of("bearing from the centre"),
        }
    }

    pub fn len(&self) -> usize {
        self.ends.last().copied().unwrap_or(0)
    }

    pub fn neighbourhood(&self, index: usize) -> Neighbourhood {
        let number = self.ends.partition_point(|end| *end <= index);
        let place = &self.places[number];
        let count = count(place);
        let within = count - (self.ends[number] - index) as u64;
        let person = |sector: u64| place.first_person + place.people * sector / count;
        let ring = ring(within, count);
        let radius = place.disc.radius_m / METRES_PER_DEGREE;
        let squared = |sector: u64| radius * radius * sector as f64 / count as f64;
        let angle =
            |sector: u64| TAU * (sector - ring.start) as f64 / (ring.end - ring.start) as f64;
        Neighbourhood {
            place: number,
            people: person(within)..person(within + 1),
            centre: place.disc.centre,
            stretch: 1.0 / place.disc.centre.parallel_scale(),
            squared_radii: squared(ring.start)..squared(ring.end),
            angles: angle(within)..angle(within + 1),
            radial: self.radial,
            angular: self.angular,
        }
    }
}

impl Neighbourhood {
    #[inline]
    pub fn position(&self, person: u64) -> Position {
        let between = |range: &Range<f64>, luck: Luck| {
            range.start + (range.end - range.start) * luck.draw(person)
        };
        self.at(between(&self.squared_radii, self.radial), between(&self.angles, self.angular))
    }

    pub fn bounds(&self) -> Bounds {
        let (inner, outer) = (self.squared_radii.start, self.squared_radii.end);
        let (from, to) = (self.angles.start, self.angles.end);
        let compass = [1.0, 2.0, 3.0].map(|quarter| quarter * FRAC_PI_2);
        let bulges = compass.into_iter().filter(|angle| self.angles.contains(angle));
        let extremes =
            [(inner, to), (outer, from), (outer, to)].into_iter().chain(bulges.map(|a| (outer, a)));
        let first = Bounds::at(self.at(inner, from));
        let tight = extremes.fold(first, |all, (r, angle)| all.with(Bounds::at(self.at(r, angle))));
        Bounds {
            south: tight.south - MARGIN_DEGREES,
            west: tight.west - MARGIN_DEGREES,
            north: tight.north + MARGIN_DEGREES,
            east: tight.east + MARGIN_DEGREES,
        }
    }

    #[inline]
    fn at(&self, squared_radius: f64, angle: f64) -> Position {
        let (radius, (east, north)) = (squared_radius.sqrt(), libm::sincos(angle));
        Position {
            lat: (self.centre.lat + radius * north).clamp(-90.0, 90.0),
            lon: self.centre.lon + (radius * east * self.stretch).clamp(-180.0, 180.0),
        }
    }
}

fn count(place: &Place) -> u64 {
    let by_area = (PI * place.disc.radius_m * place.disc.radius_m / AREA_M2).round() as u64;
    by_area.min(place.people).max(place.people.div_ceil(MOST_PEOPLE))
}

/// The sectors of the ring that holds `sector`. Rings are about as wide as their sectors are long.
fn ring(sector: u64, count: u64) -> Range<u64> {
    let rings = ((count as f64 / PI).sqrt().round() as u64).max(1);
    let start = |ring: u64| count * ring * ring / (rings * rings);
    let mut ring = (sector * rings * rings / count).isqrt();
    while start(ring + 1) <= sector {
        ring += 1;
    }
    start(ring)..start(ring + 1)
}
