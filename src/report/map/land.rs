//! The land under a map: the scenario's own, or the world's.

use super::world::countries_within;
use super::{Layers, Rings, padded};
use crate::area::Shape;

impl Layers<'_> {
    /// Far enough round the map for a wide screen and some zooming out.
    pub(super) fn land(&self, detail: f64) -> Vec<Rings> {
        let world;
        let shapes = match &self.situation.scenario().land {
            Some(own) => own,
            None => {
                world = countries_within(padded(self.bounds, 2.0));
                &world
            }
        };
        // Districts are land too, and their edges are drawn as a border is.
        let districts = self
            .situation
            .scenario()
            .boundaries
            .first()
            .map_or(&[][..], |layer| layer.area.shapes());
        let window = padded(self.bounds, 2.0);
        let is_near = |shape: &&Shape| {
            geo::Intersects::intersects(
                &shape.bounds().beside(window.centre().lon).rectangle(),
                &window.rectangle(),
            )
        };
        shapes
            .iter()
            .chain(districts.iter().filter(is_near))
            .map(|shape| self.rings(shape, detail))
            .collect()
    }
}
