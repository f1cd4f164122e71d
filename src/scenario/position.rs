//! Positions and distances as tables and keys state them.

use crate::area::Position;
use crate::input::degrees::{self, Axis};
use crate::input::table::{Column, Row};
use crate::input::{Fault, Findings};
use crate::language::say;

pub const LAT: Column =
    Column::new("lat", "latitude|latitud|latitudine|breite|breitengrad|y|ycoord|point y")
        .required()
        .small();
pub const LON: Column = Column::new(
    "lon",
    "longitude|longitud|longitudine|lange|laenge|langengrad|lng|long|x|xcoord|point x",
)
.required()
.small();

/// Beyond this a place or a transmitter is a slip of unit.
const FURTHEST_M: f64 = 1_000_000.0;

pub fn in_row(row: Row<'_>, findings: &mut Findings) -> Option<Position> {
    let lat = row.keep(&LAT, degrees::read(row.text(&LAT), Axis::Latitude), findings);
    let lon = row.keep(&LON, degrees::read(row.text(&LON), Axis::Longitude), findings);
    let (lat, lon) = lat.zip(lon)?;
    row.keep(if lat.abs() > 90.0 { &LAT } else { &LON }, on_the_globe(lat, lon), findings)
}

pub fn on_the_globe(lat: f64, lon: f64) -> Result<Position, Fault> {
    if lat.abs() <= 90.0 && lon.abs() <= 360.0 {
        return Ok(Position { lat, lon });
    }
    let mend = if lat.abs() <= 180.0 && lon.abs() <= 90.0 {
        say!("finding-off-globe-swapped")
    } else {
        say!("finding-off-globe-mend")
    };
    Err(Fault::new(say!("finding-off-globe", lat, lon), mend))
}

pub fn distance(metres: f64) -> Result<f64, Fault> {
    if (0.0..=FURTHEST_M).contains(&metres) {
        return Ok(metres);
    }
    let mend = say!("finding-distance-mend", furthest_m = FURTHEST_M);
    Err(Fault::new(say!("finding-distance", metres), mend))
}
