//! What a user states about a file where it cannot be seen from the file itself. It is kept
//! beside it: `injects.mapping.toml` for `injects.xlsx`.

use std::collections::BTreeMap;

use serde_json::json;

use super::keys::{Item, Key, Setting, mismatch, section};
use super::settings::{Node, Value};
use super::{Files, Findings, Origin, stem, units};
use crate::language::say;

const ENDING: &str = "mapping.toml";

#[derive(Clone, Debug, Default)]
pub struct Mapping {
    /// Where it is, or would be, kept.
    pub file: String,
    pub sheets: Vec<Item<String>>,
    pub dates: Option<DateOrder>,
    pub unit: Option<Unit>,
    pub crs: Option<Item<String>>,
    /// By our name for a column: its heading or letter, or nothing for "there is none".
    pub columns: BTreeMap<String, Item<String>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum DateOrder {
    DayFirst,
    MonthFirst,
}

/// A unit of time, in seconds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Unit(pub f64);

#[derive(Clone, Debug)]
struct Columns(BTreeMap<String, Item<String>>);

section! {
    struct MappingKeys {
        /// The sheet of a workbook; for an inject list, one or several.
        sheet: Vec<Item<String>>,
        /// How 03/04/2027 is read: "day-first" or "month-first".
        dates: DateOrder,
        /// The unit of a bare time such as T+2: "s", "min", "h" or "d".
        unit: Unit,
        /// A map's coordinate system: "EPSG:32632", a PROJ string, or WKT.
        crs: String,
        /// For each of warnchain's columns, its heading or letter in the file; "" for none.
        columns: Columns,
    }
}

impl Mapping {
    pub fn file_for(name: &str) -> String {
        format!("{}.{ENDING}", stem(name))
    }

    /// The mapping beside `name`, which is empty if there is none.
    pub fn beside(files: &Files, name: &str, findings: &mut Findings) -> Self {
        let file = Self::file_for(name);
        let bytes =
            files.has(&file).then(|| findings.keep(&Origin::file(&file), files.read(&file)));
        let root = bytes.flatten().and_then(|bytes| Node::read(&file, &bytes, findings));
        let Some(keys) = root.and_then(|root| MappingKeys::read(&root, findings)) else {
            return Self { file, ..Self::default() };
        };
        Self {
            file,
            sheets: keys.sheet.value.unwrap_or_default(),
            dates: keys.dates.value,
            unit: keys.unit.value,
            crs: keys.crs.value.map(|value| Item { origin: keys.crs.origin, value }),
            columns: keys.columns.value.map(|columns| columns.0).unwrap_or_default(),
        }
    }

    /// Says which heading a column is under, by a key that stands elsewhere.
    pub fn state(&mut self, column: &str, key: &Key<String>) {
        if let Some(heading) = &key.value {
            self.columns.insert(
                column.to_owned(),
                Item { origin: key.origin.clone(), value: heading.clone() },
            );
        }
    }

    pub fn to_toml(&self) -> String {
        let text = |text: &str| toml::Value::from(text);
        let sheets: Vec<_> = self.sheets.iter().map(|sheet| text(&sheet.value)).collect();
        let columns =
            self.columns.iter().map(|(name, heading)| (name.clone(), text(&heading.value)));
        let keys = [
            ("sheet", (!sheets.is_empty()).then(|| sheets.into())),
            ("dates", self.dates.map(|order| text(order.name()))),
            ("unit", self.unit.map(|unit| text(unit.name()))),
            ("crs", self.crs.as_ref().map(|crs| text(&crs.value))),
            ("columns", Some(toml::Value::Table(columns.collect()))),
        ];
        let stated = keys.into_iter().filter_map(|(key, value)| Some((key.to_owned(), value?)));
        stated.collect::<toml::Table>().to_string()
    }

    #[cfg(test)]
    pub fn schema() -> serde_json::Value {
        MappingKeys::schema()
    }
}

impl DateOrder {
    pub fn name(self) -> &'static str {
        match self {
            Self::DayFirst => "day-first",
            Self::MonthFirst => "month-first",
        }
    }
}

impl Unit {
    pub const HOUR: Self = Self(3600.0);
    const NAMES: [&str; 4] = ["s", "min", "h", "d"];

    pub fn named(name: &str) -> Result<Self, String> {
        units::unit_seconds(name).map(Self).ok_or_else(|| say!("finding-not-unit-mend"))
    }

    pub fn name(self) -> &'static str {
        Self::NAMES.into_iter().find(|name| Self::named(name) == Ok(self)).unwrap_or("s")
    }
}

impl Setting for DateOrder {
    fn read(node: &Node, findings: &mut Findings) -> Option<Self> {
        let is_written = |order: &Self| node.text().as_deref() == Some(order.name());
        [Self::DayFirst, Self::MonthFirst].into_iter().find(is_written).or_else(|| {
            mismatch(node, "finding-not-order", &say!("finding-not-order-mend"), findings)
        })
    }

    fn schema() -> serde_json::Value {
        json!({ "enum": [Self::DayFirst.name(), Self::MonthFirst.name()] })
    }
}

impl Setting for Unit {
    fn read(node: &Node, findings: &mut Findings) -> Option<Self> {
        let named = Self::named(&node.text().unwrap_or_default());
        named.map_or_else(|mend| mismatch(node, "finding-not-unit", &mend, findings), Some)
    }

    fn schema() -> serde_json::Value {
        json!({ "enum": Self::NAMES })
    }
}

impl Setting for Columns {
    fn read(node: &Node, findings: &mut Findings) -> Option<Self> {
        let Value::Table(entries) = &node.value else {
            return mismatch(node, "finding-not-section", &say!("finding-columns-mend"), findings);
        };
        let mut stated = |(name, node): &(String, Node)| {
            let value = node.text().or_else(|| {
                mismatch(node, "finding-not-heading", &say!("finding-not-heading-mend"), findings)
            })?;
            Some((name.clone(), Item { origin: node.origin.clone(), value }))
        };
        Some(Self(entries.iter().filter_map(&mut stated).collect()))
    }

    fn schema() -> serde_json::Value {
        json!({ "type": "object", "additionalProperties": { "type": "string" } })
    }
}
