//! The hazard's polygons. A changed layer is written as GeoJSON in degrees, a polygon to a line.

use geo::{Coord, LineString, MultiPolygon, Polygon};
use serde_json::{Map, Value, json};

use super::change::Changed;
use super::fields::{Control, Entered, Field};
use super::folder::Folder;
use super::listing::{List, Listing, no_row, unreadable};
use super::{moving, refusal, sections, summary};
use crate::input::degrees::{self, Axis};
use crate::input::layer::Feature;
use crate::input::spelling::{self, Written};
use crate::input::table::Row;
use crate::input::text::quoted;
use crate::input::{Mapping, Time, Unit};
use crate::language::say;
use crate::scenario::ARRIVES;
use crate::web::Problem;

const LIST: List = List::Hazard;
const CORNERS: &str = "corners";
/// With more, a list of them is no way to change it.
const MOST_CORNERS: usize = 300;

#[derive(Clone, Default, PartialEq)]
struct Zone {
    polygons: Vec<Polygon>,
    properties: Map<String, Value>,
}

pub fn fields(row: Option<Row<'_>>) -> Vec<Field> {
    let when = say!("setup-arrives-help");
    let listed = row.and_then(|row| row.feature()).map(corners);
    let how = match listed.as_deref() {
        Some("") => {
            say!("setup-corners-kept")
        }
        _ => {
            say!("setup-corners-help")
        }
    };
    vec![
        Field::line(ARRIVES.name, &say!("setup-column-arrives"), &when)
            .required()
            .holding(row.map_or("", |row| row.text(&ARRIVES))),
        Field::new(CORNERS, &say!("setup-corners"), &how, Control::Lines)
            .holding(&listed.unwrap_or_default()),
    ]
}

/// Empty for a shape that a list of corners cannot say.
fn corners(feature: &Feature) -> String {
    match feature.polygons.as_slice() {
        [one] if one.interiors().is_empty() && one.exterior().0.len() <= MOST_CORNERS => {
            let open =
                one.exterior().lines().map(|edge| format!("{}, {}", edge.start.y, edge.start.x));
            open.collect::<Vec<_>>().join("\n")
        }
        _ => String::new(),
    }
}

fn outline(written: &str) -> Result<Polygon, Problem> {
    let corner = |line: &str| {
        let faulty = |id: &str| refusal(say!(id, line = quoted(line))).beside(CORNERS);
        let apart = [";", ", ", "\t", " ", ","]
            .iter()
            .map(|mark| line.split(mark).map(str::trim).collect::<Vec<_>>());
        let [lat, lon] = apart
            .into_iter()
            .find_map(|parts| <[&str; 2]>::try_from(parts).ok())
            .unwrap_or_default();
        match (degrees::read(lat, Axis::Latitude), degrees::read(lon, Axis::Longitude)) {
            (Ok(y), Ok(x)) if y.abs() <= 90.0 && x.abs() <= 360.0 => Ok(Coord { x, y }),
            (Ok(_), Ok(_)) => Err(faulty("setup-corner-off-globe")),
            _ => Err(faulty("setup-corner-unread")),
        }
    };
    let lines = written.lines().map(str::trim).filter(|line| !line.is_empty());
    let ring: Vec<Coord> = lines.map(corner).collect::<Result<_, _>>()?;
    match ring.len() {
        0..3 => Err(refusal(say!("setup-few-corners")).beside(CORNERS)),
        _ => Ok(Polygon::new(LineString(ring), Vec::new())),
    }
}

pub fn save(folder: &mut Folder, asked: &str, entered: &Entered) -> Result<Changed, Problem> {
    let listing = match folder.file_at(&LIST.key()) {
        Some(_) => Some(Listing::open(folder, LIST).ok_or_else(unreadable)?),
        None if asked == sections::NEW => None,
        None => return Err(no_row(asked)),
    };
    let row = listing.as_ref().map(|listing| listing.row(asked)).transpose()?.flatten();
    let mut zones = listing.as_ref().map(zones).unwrap_or_default();
    let before = zones.clone();
    let number = row.map_or(zones.len(), |(number, _)| number);
    let step = if row.is_some() && entered.text("do") == "remove" {
        zones.remove(number);
        "area-removed"
    } else {
        zones.resize_with(zones.len().max(number + 1), Zone::default);
        let shown = row.and_then(|(_, row)| row.feature()).map(corners);
        if shown.as_deref() != Some(entered.text(CORNERS)) {
            zones[number].polygons = vec![outline(entered.text(CORNERS))?];
        }
        let rows = listing.iter().flat_map(Listing::rows).enumerate();
        let untimed =
            rows.filter(|(_, row)| entered.has("for-untimed") && row.text(&ARRIVES).is_empty());
        for own in untimed.map(|(own, _)| own).chain([number]) {
            zones[own].time(listing.as_ref(), folder, entered.text(ARRIVES.name));
        }
        if row.is_some() { "area-changed" } else { "area-added" }
    };
    let remark =
        if zones == before { String::new() } else { keep(folder, listing.as_ref(), &zones)? };
    Ok(Changed::new(summary::of(step, &[]) + &remark, LIST.page()).at(LIST.row_page(number)))
}

/// Gives the polygons the times from H that they had before. Says whether any had to be written.
pub fn hold(before: &Folder, folder: &mut Folder) -> Result<bool, Problem> {
    let Some((old, new)) = Listing::open(before, LIST).zip(Listing::open(folder, LIST)) else {
        return Ok(false);
    };
    let (mut zones, mut is_moved) = (zones(&new), false);
    for ((zone, wanted), now) in zones.iter_mut().zip(times(&old, before)).zip(times(&new, folder))
    {
        if let Some((wanted, calendar)) = wanted.filter(|_| now != wanted).zip(folder.calendar()) {
            zone.time(Some(&new), folder, &moving::stamp(calendar, wanted, false));
            is_moved = true;
        }
    }
    if is_moved {
        keep(folder, Some(&new), &zones)?;
    }
    Ok(is_moved)
}

fn times(listing: &Listing, folder: &Folder) -> Vec<Option<Time>> {
    let Some(calendar) = folder.calendar() else { return Vec::new() };
    let unit = folder.stated("hazard.unit").and_then(|name| Unit::named(&name).ok());
    let mapping = Mapping { unit: unit.or(listing.mapping.unit), ..listing.mapping.clone() };
    let written: Vec<_> =
        listing.rows().map(|row| Written { day: "", time: row.text(&ARRIVES) }).collect();
    let placed =
        spelling::column(&written, listing.tables[0].heading(&ARRIVES), false, calendar, &mapping);
    placed.into_iter().map(|time| Some(time?.ok()?.at)).collect()
}

fn zones(listing: &Listing) -> Vec<Zone> {
    let zone =
        |own: &Feature| Zone { polygons: own.polygons.clone(), properties: own.properties.clone() };
    listing.rows().filter_map(|row| row.feature()).map(zone).collect()
}

impl Zone {
    fn time(&mut self, listing: Option<&Listing>, folder: &Folder, written: &str) {
        let found = listing
            .map(|listing| listing.tables[0].heading(&ARRIVES).to_owned())
            .filter(|name| !name.is_empty());
        let property = found
            .or_else(|| folder.stated("hazard.arrives"))
            .unwrap_or_else(|| ARRIVES.name.to_owned());
        self.properties.retain(|name, _| !name.eq_ignore_ascii_case(&property));
        self.properties.insert(property, written.into());
    }

    fn written(&self) -> String {
        let geometry = match self.polygons.as_slice() {
            [one] => geojson::Geometry::from(one),
            several => geojson::Geometry::from(&MultiPolygon(several.to_vec())),
        };
        json!({ "type": "Feature", "properties": self.properties, "geometry": geometry })
            .to_string()
    }
}

fn keep(folder: &mut Folder, listing: Option<&Listing>, zones: &[Zone]) -> Result<String, Problem> {
    if zones.is_empty() {
        folder.edit(crate::scenario::MAIN_FILE, |document| document.remove("hazard"))?;
        return Ok(String::new());
    }
    let remark = match listing {
        Some(listing) if listing.file.to_lowercase().ends_with("json") => String::new(),
        Some(listing) => listing.move_to(folder, "geojson")?,
        None => folder
            .state(&LIST.key(), &folder.free_name(&LIST.name(), "geojson"))
            .map(|()| String::new())?,
    };
    let name = folder.file_at(&LIST.key()).ok_or_else(unreadable)?;
    folder.edit(&Mapping::file_for(&name), |document| document.set("crs", None))?;
    let features = zones.iter().map(Zone::written).collect::<Vec<_>>().join(",\n");
    let text = format!("{{\"type\": \"FeatureCollection\", \"features\": [\n{features}\n]}}\n");
    folder.contents.insert(name, text.into_bytes());
    Ok(remark)
}
