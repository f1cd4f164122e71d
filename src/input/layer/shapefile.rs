//! A shapefile: its shapes, with the table, projection and code page that lie beside them.

use std::io::Cursor;

use encoding_rs::{Encoding, UTF_8};
use geo::{Contains, Coord, Geometry, LineString, Polygon};
use serde_json::Value;
use shapefile::dbase::encoding::EncodingRs;
use shapefile::dbase::{FieldValue, ReaderBuilder, Record};
use shapefile::{PolygonRing, Shape, ShapeReader};

use super::{Drawn, Feature};
use crate::input::{Fault, Files, Origin, foreign, stem, text};
use crate::language::say;

const HEADER_BYTES: usize = 100;

pub(super) fn read(files: &Files, name: &str, shown: &str, bytes: &[u8]) -> Result<Drawn, Fault> {
    let part = |ending: &str| files.beside(name, ending).map(|name| files.read(&name)).transpose();
    let said = |bytes: Vec<u8>| {
        String::from_utf8_lossy(&bytes).trim_start_matches('\u{feff}').trim().to_owned()
    };
    let missing = |ending: &str| {
        let message = say!("finding-shapefile-part", name = stem(shown), ending);
        Fault::new(message, say!("finding-shapefile-part-mend"))
    };
    let table = part("dbf")?.ok_or_else(|| missing("dbf"))?;
    let records = records(&table, part("cpg")?.map(said))?;
    check_counts(bytes)?;
    let shapes = foreign::read("shapefile", || ShapeReader::new(Cursor::new(bytes))?.read())?;
    if shapes.len() != records.len() {
        let message = say!("finding-shapefile-counts", shapes = shapes.len(), rows = records.len());
        return Err(Fault::new(message, say!("finding-export-again")));
    }
    let features = (1..).zip(shapes).zip(records).map(|((number, shape), record)| {
        let mut feature = Feature::new(Origin::line(shown, number));
        feature.properties =
            record.into_iter().map(|(name, value)| (name, property(value))).collect();
        match shape {
            Shape::Polygon(polygon) => feature.polygons = nested(polygon.into_inner()),
            Shape::PolygonM(polygon) => feature.polygons = nested(polygon.into_inner()),
            Shape::PolygonZ(polygon) => feature.polygons = nested(polygon.into_inner()),
            other => {
                Geometry::try_from(other).into_iter().for_each(|geometry| feature.gather(geometry))
            }
        }
        feature
    });
    let crs = part("prj")?.map(said).ok_or_else(|| missing("prj"));
    Ok(Drawn { features: features.collect(), crs, origin: Origin::file(shown) })
}

/// The library makes room for as many points as a record claims, which a damaged one may not have.
fn check_counts(bytes: &[u8]) -> Result<(), Fault> {
    let word =
        |at: usize| bytes.get(at..at + 4).and_then(|word| word.try_into().ok()).unwrap_or([0; 4]);
    let mut at = HEADER_BYTES;
    while at + 12 <= bytes.len() {
        let size = 2 * u32::from_be_bytes(word(at + 4)) as usize;
        let counts = match u32::from_le_bytes(word(at + 8)) % 10 {
            3 | 5 => 2,
            8 => 1,
            _ => 2 * usize::from(word(at + 8)[0] == 31),
        };
        let claimed =
            (0..counts).map(|number| u32::from_le_bytes(word(at + 44 + 4 * number)) as usize);
        if at + 8 + size > bytes.len() || claimed.into_iter().any(|count| count > size) {
            return Err(Fault::new(
                say!("finding-shapefile-damaged"),
                say!("finding-export-again"),
            ));
        }
        at += 8 + size;
    }
    Ok(())
}

fn records(table: &[u8], code_page: Option<String>) -> Result<Vec<Record>, Fault> {
    let number = |range: std::ops::Range<usize>| {
        table
            .get(range)
            .unwrap_or_default()
            .iter()
            .rev()
            .fold(0, |sum, byte| sum << 8 | usize::from(*byte))
    };
    let (rows, body) = (number(4..8), table.get(number(8..10)..).unwrap_or_default());
    if rows * number(10..12).max(1) > body.len() {
        return Err(Fault::new(
            say!("finding-shapefile-table-damaged"),
            say!("finding-export-again"),
        ));
    }
    let labelled = |label: String| {
        let number = label.rsplit([' ', '-']).next().unwrap_or_default();
        let labels = [
            label.clone(),
            format!("windows-{number}"),
            format!("cp{number}"),
            label.replace("8859", "iso-8859-"),
        ];
        labels.iter().find_map(|label| Encoding::for_label(label.as_bytes()))
    };
    let guessed =
        || if std::str::from_utf8(body).is_ok() { UTF_8 } else { text::likeliest_code_page(body) };
    let encoding = EncodingRs::from(code_page.and_then(labelled).unwrap_or_else(guessed));
    foreign::read("shapefile-table", || {
        ReaderBuilder::new().with_encoding(encoding).build(Cursor::new(table))?.read()
    })
}

fn property(value: FieldValue) -> Value {
    match value {
        FieldValue::Character(text) => text.into(),
        FieldValue::Memo(text) => text.into(),
        FieldValue::Numeric(number) => number.into(),
        FieldValue::Float(number) => number.into(),
        FieldValue::Integer(number) => number.into(),
        FieldValue::Currency(number) | FieldValue::Double(number) => number.into(),
        FieldValue::Logical(switch) => switch.into(),
        FieldValue::Date(date) => {
            date.map(|d| format!("{}-{:02}-{:02}", d.year(), d.month(), d.day())).into()
        }
        FieldValue::DateTime(moment) => {
            let (date, time) = (moment.date(), moment.time());
            let day = format!("{}-{:02}-{:02}", date.year(), date.month(), date.day());
            format!("{day} {:02}:{:02}:{:02}", time.hours(), time.minutes(), time.seconds()).into()
        }
    }
}

/// The format lists rings in any order, so each hole is given to the smallest ring around it.
/// One with no ring around it was only drawn the wrong way round.
fn nested<P>(rings: Vec<PolygonRing<P>>) -> Vec<Polygon>
where
    Coord: From<P>,
{
    let (mut polygons, mut holes) = (Vec::new(), Vec::new());
    for ring in rings {
        let is_hole = matches!(ring, PolygonRing::Inner(_));
        let ring = Polygon::new(
            ring.into_inner().into_iter().map(Coord::from).collect::<LineString>(),
            Vec::new(),
        );
        if is_hole { &mut holes } else { &mut polygons }.push(ring);
    }
    polygons.sort_by_cached_key(|polygon| geo::Area::unsigned_area(polygon).to_bits());
    let shells = polygons.clone();
    for hole in holes {
        let size = geo::Area::unsigned_area(&hole);
        let is_around = |shell: &Polygon| {
            geo::Area::unsigned_area(shell) > size
                && hole.exterior().coords().take(4).any(|at| shell.contains(at))
        };
        match shells.iter().position(is_around) {
            Some(shell) => polygons[shell].interiors_push(hole.into_inner().0),
            None => polygons.push(hole),
        }
    }
    polygons
}
