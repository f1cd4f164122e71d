//! Sirens, cells and transmitters, and how far each reaches.

use std::collections::HashSet;

use super::Sites;
use super::keys::ChannelKeys;
use super::position::{self, LAT, LON};
use crate::area::{Area, Disc, Shape};
use crate::channel::{Covers, Kind, siren};
use crate::input::keys::Key;
use crate::input::table::{Column, Opened, Row};
use crate::input::text::quoted;
use crate::input::{Fault, Files, Findings};
use crate::language::say;

const ID: Column = Column::new(
    "id",
    "site|site id|code|no|n|nr|#|number|numero|nummer|name|nom|nombre|nome|standort",
)
.exact();
const DB: Column =
    Column::new("db", "dba|dbc|decibels|level db|level|niveau|nivel|livello|pegel|schallpegel");
const RANGE: Column = Column::new(
    "range_m",
    "range|radius m|radius|portee|rayon|alcance|portata|raggio|reichweite|raio",
);
pub const SIREN_COLUMNS: [Column; 4] = [LAT, LON, ID, DB];
pub const RANGE_COLUMNS: [Column; 5] = [LAT, LON, ID, RANGE, CELL];
pub const CELL: Column = Column::new("cell", "cid|cellid").exact();
/// Together, these name a cell in OpenCelliD's exports.
const CELL_ID: [Column; 4] = [
    Column::new("mcc", "").exact(),
    Column::new("net", "mnc").exact(),
    Column::new("area", "lac|tac").exact(),
    CELL,
];

/// How a site's range is found, and the range of one that states nothing.
struct Ranging {
    /// For sirens.
    threshold_db: Option<f64>,
    default_m: Option<f64>,
}

/// Nothing if the channel has no sites, or if they are at fault.
pub fn read(
    keys: &ChannelKeys,
    kind: &Kind,
    files: &Files,
    findings: &mut Findings,
) -> Option<Sites> {
    if !kind.own_keys.contains(&"sites") {
        return None;
    }
    if !keys.sites.stated && !keys.extra_sites.stated {
        if kind.covers == Covers::Earshot {
            let mend = say!("finding-sites-needed-mend");
            findings.error(&keys.sites.origin, say!("finding-sites-needed"), mend);
        }
        return None;
    }
    let ranging = Ranging::read(keys, kind, findings)?;
    let (mut ids, mut ranges, mut uses_default) = (Vec::new(), Vec::new(), false);
    let mut origin = keys.extra_sites.origin.clone();
    if keys.sites.stated {
        let columns = [&[LAT, LON, ID, ranging.column()][..], &CELL_ID].concat();
        let table = Opened::by(&keys.sites, files, findings)?.table(&columns, findings)?;
        let rows = table.entries(findings);
        origin = table.origin();
        ids = site_ids(&rows, findings);
        uses_default = rows.iter().any(|row| row.text(&ranging.column()).is_empty());
        ranges.extend(rows.iter().filter_map(|row| ranging.of_row(*row, findings)));
    }
    for (index, extra) in keys.extra_sites.value.iter().flatten().enumerate() {
        let centre = position::on_the_globe(extra.value.0, extra.value.1);
        // An added site is like the others, unless the channel says how far one reaches.
        let range_m = ranging.default_m.or_else(|| median_m(&ranges)).ok_or_else(no_range);
        let disc = centre.and_then(|centre| Ok(Disc::new(centre, range_m?)));
        ranges.extend(findings.keep(&extra.origin, disc));
        ids.push(format!("extra-{}", index + 1));
        uses_default = true;
    }
    if ids.is_empty() {
        if !keys.sites.stated && kind.covers != Covers::Earshot {
            return None;
        }
        findings.error(&origin, say!("finding-no-sites"), say!("finding-no-sites-mend"));
    }
    let area = Area::new(ranges.iter().copied().map(Shape::Circle).collect()).into();
    Some(Sites { ids, ranges, area, uses_default, origin })
}

impl Ranging {
    fn read(keys: &ChannelKeys, kind: &Kind, findings: &mut Findings) -> Option<Self> {
        let mut checked = |key: &Key<f64>, check: fn(f64) -> Result<f64, Fault>| {
            findings.keep(&key.origin, check(key.value?))
        };
        if kind.covers != Covers::Earshot {
            let default_m = checked(&keys.range_m, position::distance);
            return Some(Self { threshold_db: None, default_m });
        }
        let (db, threshold) = (checked(&keys.db, decibels), checked(&keys.threshold_db, decibels));
        Some(Self { threshold_db: threshold, default_m: Some(siren::earshot_m(db?, threshold?)) })
    }

    fn column(&self) -> Column {
        if self.threshold_db.is_some() { DB } else { RANGE }
    }

    fn of_row(&self, row: Row<'_>, findings: &mut Findings) -> Option<Disc> {
        let (centre, column) = (position::in_row(row, findings), self.column());
        let range_m = match self.threshold_db {
            _ if row.text(&column).is_empty() => self.default_m.ok_or_else(no_range),
            Some(threshold) => {
                row.small_number(&DB).and_then(decibels).map(|db| siren::earshot_m(db, threshold))
            }
            None => row.metres(&RANGE).and_then(position::distance),
        };
        let range_m = row.keep(&column, range_m, findings);
        Some(Disc::new(centre?, range_m?))
    }
}

/// A site without an id goes by its number.
fn site_ids(rows: &[Row<'_>], findings: &mut Findings) -> Vec<String> {
    let mut seen = HashSet::new();
    let id = |(number, row): (usize, &Row<'_>)| {
        let cell = CELL_ID.map(|column| row.text(&column));
        let id = match (row.text(&ID), cell) {
            ("", [.., ""]) => return number.to_string(),
            ("", ["", .., id]) => id.to_owned(),
            ("", cell) => return cell.join("-"),
            (id, _) => id.to_owned(),
        };
        if !seen.insert(id.clone()) {
            let mend = say!("finding-site-twice-mend");
            findings.warn(&row.origin(&ID), say!("finding-site-twice", id = quoted(&id)), mend);
        }
        id
    };
    (1..).zip(rows).map(id).collect()
}

fn decibels(level: f64) -> Result<f64, Fault> {
    if (20.0..=160.0).contains(&level) {
        return Ok(level);
    }
    let mend = say!("finding-decibels-mend");
    Err(Fault::new(say!("finding-decibels", level), mend))
}

fn no_range() -> Fault {
    Fault::new(say!("finding-no-range"), say!("finding-no-range-mend"))
}

fn median_m(ranges: &[Disc]) -> Option<f64> {
    let mut metres: Vec<f64> = ranges.iter().map(|range| range.radius_m).collect();
    metres.sort_by(f64::total_cmp);
    metres.get(metres.len() / 2).copied()
}
