//! One piece of an alert's area, as a person adds and removes it: a shape, or a whole district.

use serde::{Deserialize, Serialize};

use super::ground::{self, Ground};
use crate::cap::alert::{Area, NamedValue};
use crate::cap::finding::Error;
use crate::cap::shape::{Circle, Point, Polygon};
use crate::input::layer::Feature;
use crate::input::text::quoted;
use crate::language::say;

/// An area with more shapes than this stays in one piece.
const MOST_APART: usize = 12;

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Part {
    pub name: String,
    pub polygons: Vec<Polygon>,
    pub circles: Vec<Circle>,
    pub geocodes: Vec<NamedValue>,
}

impl Part {
    /// With how many holes it takes in, since CAP has none.
    pub fn of_feature(feature: &Feature) -> Result<(Self, usize), Error> {
        let mut ground = Ground::default();
        ground.add(feature)?;
        let holes = ground.holes;
        let area = ground.area(&super::Draft::default())?.unwrap_or_default();
        Ok((Self::whole(&area), holes))
    }

    /// Each drawn shape by itself, so that it can be changed.
    pub fn of_area(area: &Area) -> Vec<Self> {
        if !area.geocodes.is_empty() || area.polygons.len() + area.circles.len() > MOST_APART {
            return vec![Self::whole(area)];
        }
        let named = || Self { name: area.area_desc.clone(), ..Self::default() };
        let polygons =
            area.polygons.iter().map(|own| Self { polygons: vec![own.clone()], ..named() });
        let circles = area.circles.iter().map(|own| Self { circles: vec![own.clone()], ..named() });
        polygons.chain(circles).collect()
    }

    fn whole(area: &Area) -> Self {
        let Area { area_desc: name, polygons, circles, geocodes, .. } = area.clone();
        Self { name, polygons, circles, geocodes }
    }

    /// A circle, the corners of an outline, or a district's code as `NAME=code`.
    pub fn typed(text: &str) -> Result<Self, Error> {
        let mut part = Self::default();
        if let Some((name, code)) = text.split_once('=') {
            part.geocodes.push(NamedValue::new(name.trim(), code.trim()));
            return Ok(part);
        }
        let outline = ground::polygon(text);
        let points: Vec<Point> = match ground::circle(text) {
            _ if outline.points().len() > 3 => {
                part.polygons.push(outline.clone());
                outline.points().to_vec()
            }
            Ok(circle) if circle.radius_km().is_some_and(|radius| radius > 0.0) => {
                part.circles.push(circle.clone());
                circle.centre().into_iter().collect()
            }
            _ => {
                let mend = say!("cap-typed-mend");
                let message = say!("cap-typed", text = quoted(text.trim()));
                return Err(Error::new(message, mend));
            }
        };
        match points.into_iter().find(|point| !point.is_on_globe()) {
            Some(point) => {
                Err(Error::new(say!("cap-off-globe", point), say!("cap-off-globe-mend")))
            }
            None => Ok(part),
        }
    }

    /// All of them as one area, which has no words yet.
    pub fn joined(parts: &[Self]) -> Option<Area> {
        let mut area = Area::default();
        for part in parts.iter().cloned() {
            area.polygons.extend(part.polygons);
            area.circles.extend(part.circles);
            area.geocodes.extend(part.geocodes);
        }
        (area.polygons.len() + area.circles.len() + area.geocodes.len() > 0).then_some(area)
    }
}
