//! Mending and thinning an alert's polygons.

use geo::Coord;

use super::alert::{Alert, Area, Info};
use super::finding::Error;
use super::shape::{Point, Polygon};
use crate::area::outline::{self, FEWEST_POINTS, Ring};
use crate::input::text::quoted;
use crate::language::{figures, say};

/// A polygon as a ring in one piece.
struct Drawn {
    ring: Ring,
    /// Its longitudes jump at the 180th meridian, and must do so again when it is written.
    wraps: bool,
}

impl Drawn {
    /// Nothing for what is unreadable, off the globe, or encloses no ground.
    fn of(polygon: &Polygon) -> Option<Self> {
        let points = polygon.points();
        let mut line: Vec<Coord> = points.iter().map(|point| point.coord()).collect();
        let wraps = outline::unwrap_longitudes(&mut line).is_some();
        let ring = outline::corners(line);
        let sound = points.iter().all(|point| point.is_on_globe()) && !outline::is_flat(&ring);
        sound.then_some(Self { ring, wraps })
    }
}

fn closed(ring: &[Coord], wraps: bool) -> Polygon {
    let point = |&at: &Coord| match wraps && at.x.abs() > 180.0 {
        true => Point::at(outline::rounded(Coord { x: at.x - 360.0 * at.x.signum(), ..at }, 10)),
        false => Point::at(at),
    };
    Polygon::new(ring.iter().chain(ring.first()).map(point).collect())
}

impl Alert {
    /// Closes open polygons, rewrites loosely typed ones, and replaces one that crosses itself
    /// by plain ones around the same ground. Returns a sentence on each change. A polygon whose
    /// meaning is in doubt is left as it is.
    ///
    /// ```
    /// use warnchain::cap::{Alert, Area, Info};
    ///
    /// let (mut alert, mut info, mut area) = (Alert::default(), Info::default(), Area::default());
    /// area.polygons.push("1,1 3,3 1,3 3,1 1,1".into());
    /// info.areas.push(area);
    /// alert.infos.push(info);
    ///
    /// assert_eq!(alert.repair_polygons().len(), 1);
    /// assert_eq!(alert.infos[0].areas[0].polygons.len(), 2);
    /// ```
    pub fn repair_polygons(&mut self) -> Vec<String> {
        let mut changes = Vec::new();
        for area in self.infos.iter_mut().flat_map(|info| &mut info.areas) {
            for polygon in std::mem::take(&mut area.polygons) {
                let Some((polygons, change)) = repaired(&polygon, &area.area_desc) else {
                    area.polygons.push(polygon);
                    continue;
                };
                changes.push(change);
                area.polygons.extend(polygons);
            }
        }
        changes
    }

    /// Redraws the polygons of each info block with at most `most_points` points in all, closing
    /// points and the centres of circles counted, so that they still cover all that they did.
    /// Returns a sentence on each change.
    ///
    /// # Errors
    ///
    /// If a polygon cannot be read, or if `most_points` leaves an area fewer than five.
    pub fn simplify_polygons(&mut self, most_points: usize) -> Result<Vec<String>, Error> {
        let (mut infos, mut changes) = (self.infos.clone(), Vec::new());
        let shapes = |info: &Info| {
            let areas = info.areas.iter();
            areas.map(|area| (area.polygons.clone(), area.circles.len())).collect::<Vec<_>>()
        };
        for number in 0..infos.len() {
            // Translations repeat the shapes.
            if number > 0 && shapes(&self.infos[number]) == shapes(&self.infos[number - 1]) {
                let done = shapes(&infos[number - 1]);
                infos[number]
                    .areas
                    .iter_mut()
                    .zip(done)
                    .for_each(|(area, done)| area.polygons = done.0);
            } else {
                changes.extend(simplify(&mut infos[number].areas, most_points)?);
            }
        }
        self.infos = infos;
        Ok(changes)
    }
}

fn repaired(polygon: &Polygon, area: &str) -> Option<(Vec<Polygon>, String)> {
    let Drawn { ring, wraps } = Drawn::of(polygon)?;
    if outline::first_contact(&ring).is_some_and(|contact| contact.crosses) {
        let parts: Vec<_> =
            outline::untangled(&ring).iter().map(|part| closed(part, wraps)).collect();
        let change = say!("cap-untangled", name = quoted(area), parts = parts.len());
        return (!parts.is_empty()).then_some((parts, change));
    }
    let mut points = polygon.points().to_vec();
    if points.first() != points.last() {
        points.push(points[0]);
        return Some((vec![Polygon::new(points)], say!("cap-closed", name = quoted(area))));
    }
    (!polygon.is_plain())
        .then(|| (vec![Polygon::new(points)], say!("cap-respelt", name = quoted(area))))
}

fn points(areas: &[Area]) -> usize {
    let count = |polygon: &Polygon| polygon.points().len();
    areas
        .iter()
        .map(|area| area.circles.len() + area.polygons.iter().map(count).sum::<usize>())
        .sum()
}

fn simplify(areas: &mut [Area], most: usize) -> Result<Option<String>, Error> {
    let before = points(areas);
    if before <= most {
        return Ok(None);
    }
    let (mut owners, mut groups) = (Vec::new(), Vec::new());
    for (number, area) in areas.iter().enumerate() {
        for (wraps, rings) in sides(area)? {
            owners.push((number, wraps));
            groups.push(rings);
        }
    }
    let circles: usize = areas.iter().map(|area| area.circles.len()).sum();
    let fewest = circles + FEWEST_POINTS * groups.len();
    if most < fewest {
        let message = say!("cap-few-points", most, fewest_points = FEWEST_POINTS);
        return Err(Error::new(message, say!("cap-few-points-mend", fewest)));
    }
    let covers = outline::cover(&groups, most - circles);
    areas.iter_mut().for_each(|area| area.polygons.clear());
    for ((number, wraps), rings) in owners.into_iter().zip(&covers) {
        areas[number].polygons.extend(rings.iter().map(|ring| closed(ring, wraps)));
    }
    let after = points(areas);
    if after > most || covers.iter().any(Vec::is_empty) {
        return Err(Error::new(say!("cap-uncovered", most), say!("cap-uncovered-mend")));
    }
    let ground =
        |groups: &[Vec<Ring>]| groups.iter().map(|rings| outline::ground(rings)).sum::<f64>();
    let growth = (100.0 * (ground(&covers) / ground(&groups) - 1.0)).max(0.0);
    Ok(Some(say!("cap-thinned", before, after, growth = figures::decimal(format!("{growth:.1}")))))
}

/// An area's rings, in groups that may be joined: those on either side of the 180th meridian may not.
fn sides(area: &Area) -> Result<Vec<(bool, Vec<Ring>)>, Error> {
    let jumps = |ring: &Ring| ring.windows(2).any(|edge| (edge[0].x - edge[1].x).abs() > 180.0);
    let drawn =
        area.polygons.iter().map(|polygon| Drawn::of(polygon).filter(|drawn| !jumps(&drawn.ring)));
    let drawn: Vec<Drawn> = drawn.collect::<Option<_>>().ok_or_else(|| {
        let name = quoted(&area.area_desc);
        let message = say!("cap-unthinnable", name);
        Error::new(message, say!("cap-unthinnable-mend"))
    })?;
    let far_west = drawn.iter().map(|drawn| drawn.ring[0].x).fold(f64::MAX, f64::min);
    let split = drawn.iter().any(|drawn| drawn.ring[0].x - far_west > 180.0);
    let (west, east): (Vec<_>, Vec<_>) =
        drawn.into_iter().partition(|drawn| split && drawn.ring[0].x < 0.0);
    let group = |side: Vec<Drawn>| {
        (side.iter().any(|drawn| drawn.wraps), side.into_iter().map(|drawn| drawn.ring).collect())
    };
    Ok([west, east].into_iter().filter(|side| !side.is_empty()).map(group).collect())
}
