//! KML: each placemark, with its name and extended data as properties. Links are not followed.

use geo::{Coord, LineString, Polygon};
use quick_xml::Reader;
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

use super::{Drawn, Feature};
use crate::input::text::{Lines, quoted};
use crate::input::{Fault, Findings, Origin};
use crate::language::say;

/// Where the reader is in the document.
#[derive(Default)]
struct Walk {
    /// The names of the open elements.
    path: Vec<String>,
    text: String,
    /// The name of the data element that is open.
    key: String,
    placemark: Option<Feature>,
    features: Vec<Feature>,
}

pub(super) fn read(file: &str, text: &str, findings: &mut Findings) -> Option<Drawn> {
    let (mut reader, lines, mut walk) = (Reader::from_str(text), Lines::of(text), Walk::default());
    let broken =
        |cause: String| Fault::new(say!("finding-not-kml", cause), say!("finding-export-again"));
    loop {
        let offset = reader.buffer_position() as usize;
        let origin = || Origin::line(file, lines.at(offset));
        let step = match reader.read_event() {
            Ok(Event::Start(tag)) if walk.path.is_empty() && tag.local_name().as_ref() != "kml" => {
                Err(broken(say!("finding-kml-begins", tag = tag.local_name().as_ref())))
            }
            Ok(Event::End(_)) => walk.close(),
            Ok(Event::Eof) if walk.path.is_empty() => break,
            Ok(Event::Eof) => Err(broken(say!("finding-kml-ends"))),
            Ok(event) => {
                walk.take(&event, origin);
                Ok(())
            }
            Err(error) => Err(broken(error.to_string())),
        };
        if step.is_err() {
            findings.keep(&origin(), step)?;
        }
    }
    Some(Drawn { features: walk.features, crs: Ok("CRS84".to_owned()), origin: Origin::file(file) })
}

impl Walk {
    fn take(&mut self, event: &Event<'_>, origin: impl Fn() -> Origin) {
        match event {
            Event::Start(tag) => self.open(tag, origin),
            Event::Text(part) => self.text.push_str(part),
            Event::CData(part) => self.text.push_str(part),
            Event::GeneralRef(name) => {
                let written = format!("&{};", &**name);
                self.text.push_str(&unescape(&written).unwrap_or_else(|_| written.as_str().into()));
            }
            _ => {}
        }
    }

    fn open(&mut self, tag: &BytesStart<'_>, origin: impl Fn() -> Origin) {
        let name = tag.local_name().as_ref().to_owned();
        match name.as_str() {
            "Placemark" => self.placemark = Some(Feature::new(origin())),
            "Data" | "SimpleData" => {
                let key = tag.try_get_attribute("name").ok().flatten();
                self.key = key.map(|key| key.value.into_owned()).unwrap_or_default();
            }
            _ => {}
        }
        self.path.push(name);
        self.text.clear();
    }

    fn close(&mut self) -> Result<(), Fault> {
        let (name, text) = (self.path.pop().unwrap_or_default(), std::mem::take(&mut self.text));
        let within = |ancestor: &str| self.path.iter().rev().take(3).any(|open| open == ancestor);
        let Some(feature) = &mut self.placemark else { return Ok(()) };
        let mut keep =
            |key: &str| drop(feature.properties.insert(key.to_owned(), text.trim().into()));
        match name.as_str() {
            "Placemark" => self.features.extend(self.placemark.take()),
            "name" | "description"
                if self.path.last().is_some_and(|parent| parent == "Placemark") =>
            {
                keep(&name)
            }
            "SimpleData" => keep(&self.key),
            "value" if within("Data") => keep(&self.key),
            "coordinates" if within("Point") => feature.points.extend(coordinates(&text)?.points()),
            "coordinates" if within("outerBoundaryIs") => {
                feature.polygons.push(Polygon::new(coordinates(&text)?, Vec::new()))
            }
            "coordinates" if within("innerBoundaryIs") => {
                if let Some(polygon) = feature.polygons.last_mut() {
                    polygon.interiors_push(coordinates(&text)?);
                }
            }
            _ => {}
        }
        Ok(())
    }
}

fn coordinates(text: &str) -> Result<LineString, Fault> {
    let point = |tuple: &str| {
        let mut numbers =
            tuple.split(',').map(|number| number.parse::<f64>().ok().filter(|n| n.is_finite()));
        let read =
            numbers.next().flatten().zip(numbers.next().flatten()).filter(|_| numbers.count() < 2);
        let mend = say!("finding-not-position-mend");
        read.map(Coord::from)
            .ok_or_else(|| Fault::new(say!("finding-not-position", written = quoted(tuple)), mend))
    };
    text.replace(", ", ",").split_whitespace().map(point).collect()
}
