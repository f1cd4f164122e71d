//! The map as GeoJSON, in which each feature's property `layer` says what it is.

use serde_json::{Value, json};

use super::{Layers, Rings};
use crate::area::Position;
use crate::public::Funnel;

/// Finer than a projector shows, even when zoomed in a good way.
const SCREEN_DETAIL: f64 = 1.0 / 8000.0;

const MOST_PLACES: usize = 20_000;
const MOST_NAMES: usize = 40;

impl Layers<'_> {
    /// Every layer but the land, with every point, for a GIS.
    pub fn geojson(&self) -> Value {
        let features = self.hazard(0.0).chain(self.warnings(0.0)).chain(self.places(MOST_PLACES));
        self.collection(features.chain(self.site_points()).chain(self.people()))
    }

    /// What stays the same throughout an exercise.
    pub fn backdrop(&self) -> Value {
        let land = self.land(SCREEN_DETAIL).into_iter();
        let land = land.map(|rings| feature(polygons(&[rings]), json!({ "layer": "land" })));
        self.collection(land.chain(self.places(MOST_NAMES)))
    }

    /// What moves as the exercise runs.
    pub fn live(&self) -> Value {
        let areas = self.hazard(SCREEN_DETAIL).chain(self.warnings(SCREEN_DETAIL));
        self.collection(areas.chain(self.site_points()).chain(self.people()))
    }

    fn collection(&self, features: impl Iterator<Item = Value>) -> Value {
        let bbox = [self.bounds.west, self.bounds.south, self.bounds.east, self.bounds.north];
        json!({ "type": "FeatureCollection", "bbox": bbox, "features": features.collect::<Vec<_>>() })
    }

    fn hazard(&self, detail: f64) -> impl Iterator<Item = Value> {
        let situation = self.situation;
        let zones = self.true_hazard().into_iter();
        zones.flat_map(|hazard| hazard.area.shapes().iter().zip(&hazard.arrives)).map(
            move |(shape, at)| {
                let properties =
                    json!({ "layer": "hazard", "arrives_s": at, "arrived": *at <= situation.now });
                feature(polygons(&[self.rings(shape, detail)]), properties)
            },
        )
    }

    fn warnings(&self, detail: f64) -> impl Iterator<Item = Value> {
        self.alerts().map(move |(played, in_force)| {
            let shapes: Vec<Rings> =
                played.area.shapes().iter().map(|s| self.rings(s, detail)).collect();
            let properties = json!({
                "layer": "alert",
                "id": played.id,
                "headline": played.headline(),
                "level": played.level,
                "in_force": in_force,
            });
            feature(polygons(&shapes), properties)
        })
    }

    /// The largest.
    fn places(&self, most: usize) -> impl Iterator<Item = Value> {
        let places = &self.situation.scenario().population.places;
        let mut places: Vec<_> = places.iter().enumerate().collect();
        places.sort_by_key(|(_, place)| std::cmp::Reverse(place.people));
        places.into_iter().take(most).map(|(number, place)| {
            let mut properties = json!({
                "layer": "place",
                "number": number,
                "name": place.is_named.then_some(&place.name),
                "radius_m": place.disc.radius_m.round(),
                "people": place.people,
            });
            if let Some(Funnel { people, at_risk, .. }) =
                self.outcome.map(|own| &own.places[number])
            {
                properties["targeted"] = people.targeted.into();
                properties["alerted"] = people.alerted.into();
                properties["informed"] = people.informed.into();
                properties["acted"] = people.acted.into();
                properties["at_risk"] = at_risk.people.into();
                properties["protected"] = at_risk.protected.into();
            }
            feature(point(self.beside(place.disc.centre)), properties)
        })
    }

    fn site_points(&self) -> impl Iterator<Item = Value> {
        self.sites().into_iter().map(|site| {
            let properties = json!({
                "layer": "site",
                "channel": site.channel,
                "id": site.id,
                "range_m": site.range_m.round(),
                "failed": site.failed,
            });
            feature(point(site.at), properties)
        })
    }

    fn people(&self) -> impl Iterator<Item = Value> {
        self.dots().map(|(stage, spared, dots)| {
            let points: Vec<[f64; 2]> = dots.into_iter().map(Position::coordinates).collect();
            let properties = json!({
                "layer": "people",
                "stage": stage,
                "outside_hazard": spared,
                "people_per_point": self.outcome.map(|outcome| outcome.people_per_dot),
            });
            feature(json!({ "type": "MultiPoint", "coordinates": points }), properties)
        })
    }
}

fn feature(geometry: Value, properties: Value) -> Value {
    let parts = [("type", "Feature".into()), ("geometry", geometry), ("properties", properties)];
    parts.into_iter().collect()
}

fn point(at: Position) -> Value {
    json!({ "type": "Point", "coordinates": at.coordinates() })
}

fn polygons(shapes: &[Rings]) -> Value {
    let ring = |ring: &Vec<Position>| ring.iter().map(|at| at.coordinates()).collect::<Vec<_>>();
    let shapes: Vec<Vec<_>> = shapes.iter().map(|rings| rings.iter().map(ring).collect()).collect();
    json!({ "type": "MultiPolygon", "coordinates": shapes })
}
