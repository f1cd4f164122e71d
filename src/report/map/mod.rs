//! What a map of the exercise shows, for a picture or for GeoJSON.

mod geojson;
mod land;
mod picture;
mod world;

use geo::{Coord, LineString, Simplify};

pub use picture::{Legend, Picture};
pub use world::WORLD;

use super::Scored;
use crate::area::{Area, Bounds, METRES_PER_DEGREE, Position, Shape};
use crate::exercise::{Played, Seat, Situation};
use crate::public::{Outcome, Stage};
use crate::scenario::Hazard;

/// The outer ring, then the holes.
pub type Rings = Vec<Vec<Position>>;

const SMALLEST_M: f64 = 2000.0;

pub struct Layers<'a> {
    situation: &'a Situation,
    /// Nothing on a map of what a seat knows, which has neither the public nor the hazard.
    outcome: Option<&'a Outcome>,
    seat: Seat,
    /// Around the people or, without any, around the alerts and the hazard. Every longitude on
    /// the map is beside its centre's.
    pub bounds: Bounds,
}

struct Site<'a> {
    channel: &'a str,
    id: &'a str,
    at: Position,
    range_m: f64,
    failed: bool,
}

impl<'a> Layers<'a> {
    /// Nothing if there is nothing to put on a map.
    pub fn new(scored: &'a Scored) -> Option<Self> {
        Self::of(&scored.situation, Some(&scored.outcome), Seat::CONTROL)
    }

    /// Places, the alerts that the seat may read, and its own channels' sites. It needs no simulation.
    pub fn known_to(situation: &'a Situation, seat: &Seat) -> Option<Self> {
        Self::of(situation, None, seat.clone())
    }

    fn of(situation: &'a Situation, outcome: Option<&'a Outcome>, seat: Seat) -> Option<Self> {
        let scenario = situation.scenario();
        let bounds = scenario.population.bounds().or_else(|| {
            let known = situation.state.alerts.iter().filter(|own| seat.may_read(own, scenario));
            let hazard = scenario.hazard.iter().filter(|_| outcome.is_some());
            let areas = hazard.map(|own| &own.area).chain(known.map(|own| own.area.as_ref()));
            areas.filter_map(Area::bounds).reduce(|all, next| all.with(next.beside(all.west)))
        })?;
        Some(Self { situation, outcome, seat, bounds: padded(bounds, 0.08) })
    }

    fn true_hazard(&self) -> Option<&'a Hazard> {
        self.outcome.and(self.situation.scenario().hazard.as_deref())
    }

    /// `detail` is the part of the map's height below which a bend is left out; 0 keeps all.
    fn rings(&self, shape: &Shape, detail: f64) -> Rings {
        let tolerance = (self.bounds.north - self.bounds.south) * detail;
        let simpler = |ring: Vec<Position>| {
            let line: LineString = ring.iter().copied().map(Coord::from).collect();
            let kept: Vec<Position> =
                line.simplify(tolerance).into_iter().map(Position::from).collect();
            if kept.len() < 4 { ring } else { kept }
        };
        shape.rings(self.bounds.centre().lon).into_iter().map(simpler).collect()
    }

    fn beside(&self, position: Position) -> Position {
        position.beside(self.bounds.centre().lon)
    }

    /// The issued warnings, each with whether it is still in force.
    fn alerts(&self) -> impl Iterator<Item = (&'a Played, bool)> {
        let (state, now) = (&self.situation.state, self.situation.now);
        let issued = state
            .alerts
            .iter()
            .enumerate()
            .filter(|(_, p)| p.issued.is_some() && p.level.is_some())
            .filter(|(_, played)| self.seat.may_read(played, &state.scenario));
        issued.map(move |(index, played)| (played, state.is_in_force(index, now)))
    }

    /// The sample by stage, the faint first: those whom a hazard spares stand back on a map.
    fn dots(&self) -> impl Iterator<Item = (Stage, bool, Vec<Position>)> {
        let has_hazard = self.outcome.is_some_and(|outcome| outcome.everyone.at_risk.people > 0);
        let groups =
            [true, false].into_iter().flat_map(|spared| Stage::ALL.map(|stage| (stage, spared)));
        groups.filter_map(move |(stage, spared)| {
            let sample = self.outcome?.tally.sample.iter();
            let alike =
                sample.filter(|dot| dot.stage == stage && spared == (has_hazard && !dot.at_risk));
            let dots: Vec<Position> = alike.map(|dot| self.beside(dot.position)).collect();
            (!dots.is_empty()).then_some((stage, spared, dots))
        })
    }

    fn sites(&self) -> Vec<Site<'a>> {
        let state = &self.situation.state;
        let mut all = Vec::new();
        for (index, (channel, network)) in
            state.scenario.channels.iter().zip(&state.networks).enumerate()
        {
            let is_known = self.seat.runs(index, &state.scenario);
            let Some(sites) = channel.sites.as_ref().filter(|_| is_known) else { continue };
            let each = sites.ids.iter().zip(&sites.ranges).zip(&network.sites);
            all.extend(each.map(|((id, range), uptime)| Site {
                channel: &channel.id,
                id,
                at: self.beside(range.centre),
                range_m: range.radius_m,
                failed: uptime.is_down(),
            }));
        }
        all
    }
}

/// With a margin of `part` of its size all round.
fn padded(bounds: Bounds, part: f64) -> Bounds {
    let east = bounds.centre().parallel_scale();
    let size = (bounds.north - bounds.south).max((bounds.east - bounds.west) * east);
    let margin = (size * part).max((SMALLEST_M / METRES_PER_DEGREE - size) / 2.0);
    let sideways = (margin / east).min(90.0);
    Bounds {
        south: (bounds.south - margin).max(-90.0),
        west: bounds.west - sideways,
        north: (bounds.north + margin).min(90.0),
        east: bounds.east + sideways,
    }
}
