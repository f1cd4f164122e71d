//! The area of a composed alert: typed shapes, a map layer, or districts picked by their codes.

use std::collections::BTreeSet;

use super::draft::Draft;
use crate::cap::alert::{Area, NamedValue};
use crate::cap::finding::Error;
use crate::cap::shape::{Circle, Point, Polygon, number, tightened};
use crate::input::layer::Feature;
use crate::input::nearest;
use crate::input::text::quoted;

/// The shapes taken from map layers, with what the layers call them.
#[derive(Default)]
pub struct Ground {
    polygons: Vec<Polygon>,
    circles: Vec<Circle>,
    names: Vec<String>,
    pub(super) holes: usize,
}

impl Ground {
    /// Takes a feature's polygons, and its points if it has `radius_km` or `radius_m`.
    pub fn add(&mut self, feature: &Feature) -> Result<(), Error> {
        for polygon in &feature.polygons {
            self.polygons
                .push(Polygon::new(polygon.exterior().coords().map(|&at| Point::at(at)).collect()));
            self.holes += polygon.interiors().len();
        }
        let stated = |name| feature.property(name).and_then(|text| number(&text));
        let radius = stated("radius_km").or_else(|| Some(stated("radius_m")? / 1000.0));
        if feature.polygons.is_empty() && (radius.is_none() || feature.points.is_empty()) {
            let mend = "draw a polygon, or give a point the property radius_km";
            return Err(Error::new(
                format!("{}: this feature encloses no ground", feature.origin),
                mend,
            ));
        }
        let circle = |point: &geo::Point| Some(Circle::new(Point::at(point.0), radius?));
        self.circles.extend(feature.points.iter().filter_map(circle));
        let keys =
            ["name", "areaDesc", "shapeName", "nom", "nome", "nombre", "name_en", "name_latn"];
        let name =
            keys.iter().find_map(|key| feature.property(key).filter(|name| !name.is_empty()));
        self.names
            .extend(name.filter(|name| !self.names.iter().take(100).any(|known| known == name)));
        Ok(())
    }

    /// Takes the features that have this code: under `property` if that is given, else under the
    /// code's own name, else under the only property that has it.
    pub fn add_district(
        &mut self,
        code: &NamedValue,
        boundaries: &[Feature],
        property: Option<&str>,
    ) -> Result<(), Error> {
        let has_code = |feature: &Feature, key: &str| {
            feature.property(key).is_some_and(|found| found == code.value)
        };
        let keys: BTreeSet<&str> = boundaries
            .iter()
            .flat_map(|feature| feature.properties.keys())
            .map(String::as_str)
            .collect();
        let key = |name: &str| keys.iter().copied().find(|key| key.eq_ignore_ascii_case(name));
        let searched: Vec<&str> =
            match (property, property.map_or_else(|| key(&code.value_name), key)) {
                (_, Some(key)) => vec![key],
                (None, None) => keys.iter().copied().collect(),
                (Some(property), None) => {
                    let mend = crate::input::suggest(property, keys.iter().copied());
                    return Err(Error::new(
                        format!("the boundaries have no property {}", quoted(property)),
                        mend,
                    ));
                }
            };
        let matching = |key: &&str| {
            (0..boundaries.len()).filter(|&number| has_code(&boundaries[number], key)).collect()
        };
        let readings: BTreeSet<Vec<usize>> =
            searched.iter().map(matching).filter(|found: &Vec<_>| !found.is_empty()).collect();
        let shown = quoted(&code.value);
        match (readings.first(), readings.len()) {
            (Some(numbers), 1) => {
                numbers.iter().try_for_each(|&number| self.add(&boundaries[number]))
            }
            (Some(_), _) => {
                let message = format!("{shown} stands under several properties of the boundaries");
                Err(Error::new(message, "say which holds the codes, with --code-property"))
            }
            (None, _) => {
                let values = boundaries
                    .iter()
                    .flat_map(|feature| searched.iter().filter_map(|key| feature.property(key)));
                let values: Vec<String> = values.collect();
                let mend = match nearest(&code.value, values.iter().map(String::as_str)) {
                    Some(like) => format!("did you mean {}?", quoted(like)),
                    None => "look the code up in the file; noughts in front count".into(),
                };
                Err(Error::new(format!("no boundary has the code {shown}"), mend))
            }
        }
    }

    /// The area with the draft's own shapes, if there is any. It has words only if the layers do.
    pub(super) fn area(self, draft: &Draft) -> Result<Option<Area>, Error> {
        let (mut polygons, mut circles) = (self.polygons, self.circles);
        polygons.extend(draft.polygon.iter().map(|text| polygon(text)));
        for text in &draft.circle {
            circles.push(circle(text)?);
        }
        let (geocodes, area_desc) = (draft.geocode.clone(), self.names.join(", "));
        let empty = polygons.is_empty() && circles.is_empty() && geocodes.is_empty();
        Ok((!empty).then(|| Area { area_desc, polygons, circles, geocodes, ..Area::default() }))
    }
}

/// Nobody should have to type the first corner twice.
pub(super) fn polygon(text: &str) -> Polygon {
    let typed = Polygon::from(text);
    let mut points = typed.points().to_vec();
    let Some(&first) = points.first() else { return typed };
    points.extend((points.last() != Some(&first)).then_some(first));
    Polygon::new(points)
}

pub(super) fn circle(written: &str) -> Result<Circle, Error> {
    let text = tightened(written.trim()).to_lowercase();
    let (text, per_km) = match (text.strip_suffix("km"), text.strip_suffix('m')) {
        (Some(text), _) => (text, 1.0),
        (None, Some(text)) => (text, 1000.0),
        (None, None) => (text.as_str(), 1.0),
    };
    let numbers: Option<Vec<f64>> =
        text.split([',', ' ']).filter(|part| !part.is_empty()).map(number).collect();
    match numbers.as_deref() {
        Some(&[lat, lon, radius]) => Ok(Circle::new(Point { lat, lon }, radius / per_km)),
        _ => {
            let mend =
                "write latitude, longitude and radius, with decimal points: \"44.3,8.48 5km\"";
            Err(Error::new(format!("{} is no circle", quoted(written)), mend))
        }
    }
}
