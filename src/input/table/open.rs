//! A file into its tables: telling its format by its content, and choosing among its sheets.

use serde_json::Value;

use super::grid::Grid;
use super::{Column, Table, delimited, heading, workbook};
use crate::input::keys::Key;
use crate::input::layer::{self, Feature};
use crate::input::text::quoted;
use crate::input::{Fault, Files, Findings, Mapping, Origin, archive, suggest};
use crate::language::say;

/// The heading of a feature's number, in a table made from a layer.
pub(super) const FEATURE: &str = "(nth)";

/// A file that is to be read as a table.
pub struct Opened<'a> {
    files: &'a Files,
    pub name: &'a str,
    bytes: Vec<u8>,
    pub mapping: Mapping,
}

impl<'a> Opened<'a> {
    /// The file that a key names. Nothing if the key is left out.
    pub fn by(key: &'a Key<String>, files: &'a Files, findings: &mut Findings) -> Option<Self> {
        Self::new(files, key.value.as_ref()?, &key.origin, findings)
    }

    pub fn new(
        files: &'a Files,
        name: &'a str,
        named_at: &Origin,
        findings: &mut Findings,
    ) -> Option<Self> {
        let bytes = findings.keep(named_at, files.read(name))?;
        let bytes = findings.keep(&Origin::file(name), archive::gunzip(bytes))?;
        Some(Self { files, name, bytes, mapping: Mapping::beside(files, name, findings) })
    }

    /// Its one table. A layer's points have the columns `lat` and `lon`.
    pub fn table(&self, columns: &[Column], findings: &mut Findings) -> Option<Table> {
        if let [_, second, ..] = self.mapping.sheets.as_slice() {
            findings.error(
                &second.origin,
                say!("finding-one-sheet"),
                say!("finding-one-sheet-mend"),
            );
        }
        let table = self.tables(columns, findings)?.into_iter().next()?;
        table.advise_of_loose_fits(&self.mapping, findings);
        Some(table)
    }

    /// The sheets that its mapping names, or else the one that fits best.
    pub fn tables(&self, columns: &[Column], findings: &mut Findings) -> Option<Vec<Table>> {
        if self.is_layer() {
            let features = self.features(findings)?;
            return self.of_features(features, columns, findings).map(|table| vec![table]);
        }
        let grids = match workbook::is_workbook(&self.bytes) {
            true => self.choose(
                findings.keep(&Origin::file(self.name), workbook::read(&self.bytes))?,
                columns,
                findings,
            ),
            false => {
                vec![delimited::read(self.name, &self.bytes, columns, &self.mapping, findings)?]
            }
        };
        let table = |grid: Grid| {
            let Some((_, header)) = heading::find(&grid, columns, &self.mapping) else {
                let wanted: Vec<_> = columns.iter().take(3).map(|column| column.name).collect();
                let mend = say!("finding-table-empty-mend", headings = wanted.join(", "));
                findings.error(&Origin::line(self.name, 1), say!("finding-table-empty"), mend);
                return None;
            };
            Table::new(self.name, grid, header, columns, &self.mapping, findings)
        };
        let tables: Vec<Option<Table>> = grids.into_iter().map(table).collect();
        tables.into_iter().collect::<Option<Vec<_>>>().filter(|tables| !tables.is_empty())
    }

    /// A workbook's sheets; any other file has none.
    pub fn sheets(&self) -> Vec<String> {
        let grids = workbook::is_workbook(&self.bytes).then(|| workbook::read(&self.bytes).ok());
        grids.flatten().into_iter().flatten().filter_map(|grid| grid.sheet).collect()
    }

    pub fn is_layer(&self) -> bool {
        layer::is_layer(&self.bytes) && !workbook::is_workbook(&self.bytes)
    }

    pub fn features(&self, findings: &mut Findings) -> Option<Vec<Feature>> {
        layer::read_among(self.files, self.name, &self.bytes, &self.mapping, findings)
    }

    /// A row for each feature, or for each of its points.
    pub fn of_features(
        &self,
        features: Vec<Feature>,
        columns: &[Column],
        findings: &mut Findings,
    ) -> Option<Table> {
        let features: Vec<Feature> =
            features.into_iter().flat_map(Feature::point_by_point).collect();
        let has_points = features.iter().any(|feature| !feature.points.is_empty());
        let own = if has_points { &["lat", "lon"][..] } else { &[] };
        let mut names: Vec<&str> = own.to_vec();
        for name in features.iter().flat_map(|feature| feature.properties.keys()) {
            if !names.iter().any(|known| known.eq_ignore_ascii_case(name)) {
                names.push(name);
            }
        }
        // Its number keeps the row of a feature that has no properties.
        let mut grid = Grid::default();
        let mut filled = grid.push(1, names.iter().chain(&[FEATURE]).map(|name| (*name, false)));
        for (number, feature) in (1..).zip(&features) {
            let point =
                feature.points.first().map_or([None, None], |at| [Some(at.y()), Some(at.x())]);
            let point = point
                .into_iter()
                .take(own.len())
                .map(|degrees| (degrees.map(|d| d.to_string()).unwrap_or_default(), true));
            let cell = |name: &&str| {
                (
                    feature.property(name).unwrap_or_default(),
                    feature.value(name).is_some_and(Value::is_number),
                )
            };
            let cells: Vec<_> = point
                .chain(names[own.len()..].iter().map(cell))
                .chain([(format!("{number}"), true)])
                .collect();
            filled = filled.and_then(|()| {
                grid.push(number, cells.iter().map(|(text, typed)| (text.as_str(), *typed)))
            });
        }
        findings.keep(&Origin::file(self.name), filled)?;
        Some(Table {
            features,
            ..Table::new(self.name, grid, 0, columns, &self.mapping, findings)?
        })
    }

    fn choose(
        &self,
        mut sheets: Vec<Grid>,
        columns: &[Column],
        findings: &mut Findings,
    ) -> Vec<Grid> {
        let name = |grid: &Grid| grid.sheet.clone().unwrap_or_default();
        let names: Vec<String> = sheets.iter().map(name).collect();
        if !self.mapping.sheets.is_empty() {
            let take = |stated: &crate::input::keys::Item<String>| {
                let found = sheets
                    .iter()
                    .position(|grid| name(grid).to_lowercase() == stated.value.to_lowercase());
                let mend = suggest(&stated.value, names.iter().map(String::as_str));
                let missing = || {
                    Fault::new(
                        say!("finding-no-sheet", file = self.name, sheet = quoted(&stated.value)),
                        mend,
                    )
                };
                findings.keep(
                    &stated.origin,
                    found.map(|index| sheets.remove(index)).ok_or_else(missing),
                )
            };
            return self.mapping.sheets.iter().filter_map(take).collect();
        }
        sheets.retain(|grid| !grid.hidden);
        let fit = |grid: &Grid| {
            heading::find(grid, columns, &self.mapping)
                .filter(|(_, row)| row + 1 < grid.len())
                .map(|(fit, _)| fit)
        };
        let fits: Vec<_> = sheets.iter().map(fit).collect();
        let Some(best) = (0..sheets.len()).rev().max_by_key(|index| fits[*index]) else {
            return vec![Grid::default()];
        };
        let is_alike = |index: &usize| {
            fits[*index]
                .zip(fits[best])
                .is_some_and(|(own, best)| own.0 == best.0 && own.1 * 3 >= best.1 * 2 && own.1 > 3)
        };
        for other in (0..sheets.len()).filter(|index| *index != best).filter(is_alike) {
            let (read, unread) = (name(&sheets[best]), name(&sheets[other]));
            findings.warn(
                &Origin {
                    sheet: Some(unread.clone()),
                    cell: Some("A1".into()),
                    ..Origin::line(self.name, 1)
                },
                say!("finding-sheet-unread", read = quoted(&read)),
                say!("finding-sheet-unread-mend", file = self.mapping.file, read, unread),
            );
        }
        vec![sheets.swap_remove(best)]
    }
}
