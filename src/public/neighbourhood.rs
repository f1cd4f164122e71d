//! The population cut into neighbourhoods of about a square kilometre.
//!
//! A disc is cut into rings, and each ring into sectors, all of one area. Any neighbourhood can be
//! worked out from its number, so none is kept.

use std::f64::consts::{FRAC_PI_2, PI, TAU};
use std::ops::Range;

use crate::area::{Bounds, Disc, METRES_PER_DEGREE, Position};
use crate::exercise::Luck;
use crate::input::elementary::sin_cos;
use crate::scenario::{Patch, Population, Spread, Triangle};

const AREA_M2: f64 = 1e6;
/// Denser ones are cut smaller, which bounds the memory that a thread needs.
const MOST_PEOPLE: u64 = 20_000;
/// Covers the rounding of a position, at about a millimetre.
const MARGIN_DEGREES: f64 = 1e-8;

pub struct Map<'a> {
    patches: &'a [Patch],
    /// By patch: how many neighbourhoods there are up to and with it.
    ends: Vec<usize>,
    luck: [Luck; 3],
}

pub struct Neighbourhood<'a> {
    pub patch: &'a Patch,
    /// Their numbers.
    pub people: Range<u64>,
    /// Of a disc.
    sector: Option<Sector>,
    luck: [Luck; 3],
}

struct Sector {
    centre: Position,
    /// Degrees of longitude to one of latitude.
    stretch: f64,
    /// In square degrees, so that an even draw between them is even by area.
    squared_radii: Range<f64>,
    angles: Range<f64>,
}

impl<'a> Map<'a> {
    pub fn new(population: &'a Population, luck: Luck) -> Self {
        let ends = population.patches.iter().scan(0, |so_far, patch| {
            *so_far += count(patch) as usize;
            Some(*so_far)
        });
        let luck = ["distance from the centre", "bearing from the centre", "triangle"]
            .map(|purpose| luck.of(purpose));
        Self { patches: &population.patches, ends: ends.collect(), luck }
    }

    pub fn len(&self) -> usize {
        self.ends.last().copied().unwrap_or(0)
    }

    /// The neighbourhood that a person lives in.
    pub fn home_of(&self, person: u64) -> Option<Neighbourhood<'a>> {
        let patch = self.patches.iter().position(|patch| {
            (patch.first_person..patch.first_person + patch.people).contains(&person)
        })?;
        let first = self.ends[patch] - count(&self.patches[patch]) as usize;
        let mut own = (first..self.ends[patch]).map(|index| self.neighbourhood(index));
        own.find(|neighbourhood| neighbourhood.people.contains(&person))
    }

    pub fn neighbourhood(&self, index: usize) -> Neighbourhood<'a> {
        let number = self.ends.partition_point(|end| *end <= index);
        let patch = &self.patches[number];
        let count = count(patch);
        let within = count - (self.ends[number] - index) as u64;
        let person = |part: u64| patch.first_person + patch.people * part / count;
        let sector = if let Spread::Disc(disc) = &patch.spread {
            Some(Sector::new(disc, within, count))
        } else {
            None
        };
        Neighbourhood { patch, people: person(within)..person(within + 1), sector, luck: self.luck }
    }
}

impl Neighbourhood<'_> {
    #[inline]
    pub fn position(&self, person: u64) -> Position {
        let draws = (self.luck[0].draw(person), self.luck[1].draw(person));
        match (&self.sector, &self.patch.spread) {
            (Some(sector), _) => sector.position(draws),
            (_, Spread::Cells(cells)) => cells.position(person - self.patch.first_person, draws),
            (_, Spread::Triangles(all)) => {
                Triangle::position(all, self.luck[2].draw(person), draws)
            }
            (_, Spread::Disc(disc)) => disc.centre,
        }
    }

    /// Everybody's, in order.
    pub fn positions(&self) -> Vec<Position> {
        let Some(sector) = &self.sector else {
            return self.people.clone().map(|person| self.position(person)).collect();
        };
        let draws = |luck: Luck| self.people.clone().map(|who| luck.draw(who)).collect::<Vec<_>>();
        let (out, round) = (draws(self.luck[0]), draws(self.luck[1]));
        out.into_iter().zip(round).map(|draws| sector.position(draws)).collect()
    }

    pub fn bounds(&self) -> Bounds {
        let tight = self.sector.as_ref().map_or_else(|| self.patch.spread.bounds(), Sector::bounds);
        Bounds {
            south: tight.south - MARGIN_DEGREES,
            west: tight.west - MARGIN_DEGREES,
            north: tight.north + MARGIN_DEGREES,
            east: tight.east + MARGIN_DEGREES,
        }
    }
}

impl Sector {
    fn new(disc: &Disc, within: u64, count: u64) -> Self {
        let (ring, radius) = (ring(within, count), disc.radius_m / METRES_PER_DEGREE);
        let squared = |sector: u64| radius * radius * sector as f64 / count as f64;
        let angle =
            |sector: u64| TAU * (sector - ring.start) as f64 / (ring.end - ring.start) as f64;
        Self {
            centre: disc.centre,
            stretch: 1.0 / disc.centre.parallel_scale(),
            squared_radii: squared(ring.start)..squared(ring.end),
            angles: angle(within)..angle(within + 1),
        }
    }

    #[inline(always)]
    fn position(&self, (out, round): (f64, f64)) -> Position {
        let between =
            |range: &Range<f64>, draw: f64| range.start + (range.end - range.start) * draw;
        self.at(between(&self.squared_radii, out), between(&self.angles, round))
    }

    fn bounds(&self) -> Bounds {
        let (inner, outer) = (self.squared_radii.start, self.squared_radii.end);
        let (from, to) = (self.angles.start, self.angles.end);
        let compass = [1.0, 2.0, 3.0].map(|quarter| quarter * FRAC_PI_2);
        let bulges = compass.into_iter().filter(|angle| self.angles.contains(angle));
        let extremes =
            [(inner, to), (outer, from), (outer, to)].into_iter().chain(bulges.map(|a| (outer, a)));
        extremes.fold(Bounds::at(self.at(inner, from)), |all, (r, angle)| {
            all.with(Bounds::at(self.at(r, angle)))
        })
    }

    #[inline(always)]
    fn at(&self, squared_radius: f64, angle: f64) -> Position {
        let (radius, (east, north)) = (squared_radius.sqrt(), sin_cos(angle));
        Position {
            lat: (self.centre.lat + radius * north).clamp(-90.0, 90.0),
            lon: self.centre.lon + (radius * east * self.stretch).clamp(-180.0, 180.0),
        }
    }
}

fn count(patch: &Patch) -> u64 {
    let by_area = match &patch.spread {
        Spread::Disc(disc) => (PI * disc.radius_m * disc.radius_m / AREA_M2).round() as u64,
        Spread::Cells(_) | Spread::Triangles(_) => 1,
    };
    by_area.min(patch.people).max(patch.people.div_ceil(MOST_PEOPLE))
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
