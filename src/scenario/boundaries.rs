//! Districts: the shapes of CAP geocodes, and the rows of the result by district.

use std::collections::HashMap;

use super::keys::BoundaryKeys;
use super::polygons;
use crate::area::{Area, Shape};
use crate::cap::NamedValue;
use crate::input::keys::Item;
use crate::input::table::{Column, Opened};
use crate::input::text::quoted;
use crate::input::{Fault, Files, Findings, suggest};
use crate::language::{Language, say};

const CODE: Column = Column::new("code", "geocode|id").exact();
const NAME: Column = Column::new("name", "nom|nombre|nome").exact();

#[derive(Default)]
pub struct Boundaries(Vec<Layer>);

pub struct Layer {
    file: String,
    pub geocode: Option<String>,
    pub districts: Vec<District>,
    pub area: Area,
    /// By the area's shape.
    pub district_of: Vec<usize>,
    by_code: HashMap<String, usize>,
}

pub struct District {
    pub code: String,
    pub name: String,
    shapes: Vec<usize>,
}

/// The form in which codes are compared. A spreadsheet drops the zeros that a number begins with.
pub fn joining(code: &str) -> String {
    match code.trim() {
        digits if digits.bytes().all(|digit| digit.is_ascii_digit()) && digits.len() > 1 => {
            format!(
                "{}{}",
                digits[..digits.len() - 1].trim_start_matches('0'),
                &digits[digits.len() - 1..]
            )
        }
        code => code.to_uppercase(),
    }
}

impl Boundaries {
    pub(super) fn read(
        layers: &[Item<BoundaryKeys>],
        files: &Files,
        findings: &mut Findings,
    ) -> Option<Self> {
        let layers: Vec<_> =
            layers.iter().map(|keys| Layer::read(&keys.value, files, findings)).collect();
        layers.into_iter().collect::<Option<_>>().map(Self)
    }

    /// The layer that results are given by.
    pub fn first(&self) -> Option<&Layer> {
        self.0.first()
    }

    /// A geocode's shapes. Nothing inside if no layer is for its kind of code.
    pub fn resolve(&self, geocode: &NamedValue) -> Result<Vec<&Shape>, Fault> {
        let is_for_it = |layer: &&Layer| {
            layer
                .geocode
                .as_ref()
                .is_some_and(|name| name.eq_ignore_ascii_case(&geocode.value_name))
        };
        let Some(first) = self.0.iter().find(is_for_it) else { return Ok(Vec::new()) };
        let found = self
            .0
            .iter()
            .filter(is_for_it)
            .find_map(|layer| Some((layer, *layer.by_code.get(&joining(&geocode.value))?)));
        let Some((layer, district)) = found else {
            let mend = suggest(
                &geocode.value,
                first.districts.iter().map(|district| district.code.as_str()),
            );
            return Err(Fault::new(
                say!(
                    "finding-no-code",
                    file = first.file,
                    kind = geocode.value_name,
                    code = quoted(&geocode.value)
                ),
                mend,
            ));
        };
        Ok(layer.districts[district]
            .shapes
            .iter()
            .map(|shape| &layer.area.shapes()[*shape])
            .collect())
    }
}

impl Layer {
    fn read(keys: &BoundaryKeys, files: &Files, findings: &mut Findings) -> Option<Self> {
        let mut file = Opened::by(&keys.file, files, findings)?;
        file.mapping.state(CODE.name, &keys.code);
        file.mapping.state(NAME.name, &keys.name);
        let table =
            file.of_features(polygons::features(&file, findings)?, &[CODE, NAME], findings)?;
        if keys.geocode.stated && !table.has(&CODE) {
            findings.error(
                &keys.code.origin,
                say!("finding-codes-unstated"),
                say!("finding-codes-unstated-mend"),
            );
        }
        let (mut districts, mut by_code, mut shapes, mut district_of) =
            (Vec::<District>::new(), HashMap::new(), Vec::new(), Vec::new());
        for row in table.rows() {
            let (code, name) = (row.text(&CODE), row.text(&NAME));
            let own = if code.is_empty() { format!(" {}", row.line()) } else { joining(code) };
            let district = *by_code.entry(own).or_insert(districts.len());
            if district == districts.len() {
                let name = [name, code].into_iter().find(|name| !name.is_empty()).map_or_else(
                    || Language::english().speak(|| row.whole().to_string()),
                    str::to_owned,
                );
                districts.push(District { code: code.to_owned(), name, shapes: Vec::new() });
            }
            for shape in row.feature().map(polygons::shapes).unwrap_or_default() {
                districts[district].shapes.push(shapes.len());
                district_of.push(district);
                shapes.push(shape);
            }
        }
        let (file, geocode) = (file.name.to_owned(), keys.geocode.value.clone());
        Some(Self { file, geocode, districts, area: Area::new(shapes), district_of, by_code })
    }
}
