//! The map as an SVG picture, which prints and needs no script.

use std::fmt::Write;

use askama::Template;

use super::{Layers, Rings, padded};
use crate::area::{Bounds, METRES_PER_DEGREE, Position};
use crate::language::{Says, say};
use crate::public::Stage;
use crate::report::Scored;

const WIDTH: f64 = 800.0;
const HEIGHT: f64 = 600.0;
const DETAIL: f64 = 1.0 / 4000.0;
const MOST_NAMES: usize = 14;

#[derive(Template)]
#[template(path = "map.html", config = "src/askama.toml")]
pub struct Picture {
    pub title: String,
    /// Each a class and a path, from the bottom up.
    paths: Vec<(String, String)>,
    names: Vec<Name>,
    scale_px: f64,
    scale: String,
}

struct Name {
    x: f64,
    y: f64,
    text: String,
}

/// The signs of a map. The Tracker draws its own from these very paths.
#[derive(Template)]
#[template(path = "legend.html", config = "src/askama.toml")]
pub struct Legend {
    people_per_dot: u64,
    has_hazard: bool,
}

/// A class, and its outline from its own centre. Each has a shape of its own, so that colour is
/// never the only difference.
type Sign = (&'static str, &'static str);

const WORKING: Sign = ("site", "m0-5 4.5 8h-9z");
const FAILED: Sign = ("site-failed", "m0 5 4.5-8h-9z");

fn sign(stage: Stage) -> Sign {
    match stage {
        Stage::Unwarned => ("unwarned", "m-1.7 0a1.7 1.7 0 1 0 3.4 0a1.7 1.7 0 1 0-3.4 0"),
        Stage::Alerted => ("alerted", "m-2 0a2 2 0 1 0 4 0a2 2 0 1 0-4 0"),
        Stage::Acting => ("acting", "m0-2.7 2.7 2.7-2.7 2.7-2.7-2.7z"),
        Stage::Safe => ("safe", "m-2-2h4v4h-4z"),
        Stage::Unprotected => ("unprotected", "m-2-2 4 4m0-4-4 4"),
    }
}

impl Legend {
    pub fn new(scored: &Scored) -> Self {
        let outcome = &scored.outcome;
        Self {
            people_per_dot: if scored.score.people.total > 0 { outcome.people_per_dot } else { 0 },
            has_hazard: outcome.everyone.at_risk.people > 0,
        }
    }

    /// For a map with neither the public nor the hazard.
    pub const WITHOUT_PEOPLE: Self = Self { people_per_dot: 0, has_hazard: false };

    /// Each a class, what it means, and its outline.
    pub fn signs(&self) -> Vec<(&'static str, String, &'static str)> {
        Stage::ALL
            .into_iter()
            .filter(|_| self.people_per_dot > 0)
            .map(sign)
            .chain([WORKING, FAILED])
            .map(|(class, outline)| (class, say!(format!("report-sign-{class}")), outline))
            .collect()
    }

    pub fn each(&self) -> String {
        say!("report-legend-people", count = self.people_per_dot)
    }
}

/// Degrees into the picture's pixels, true to scale at its middle latitude.
struct Projection {
    centre: Position,
    px_per_degree: f64,
}

impl Picture {
    /// The whole, and where the hazard first arrives if that is too small to make out in it.
    pub fn all(layers: &Layers<'_>) -> Vec<Self> {
        let land = layers.land(DETAIL);
        let mut pictures = vec![Self::new(layers, &land, layers.bounds, say!("report-map-whole"))];
        if let Some(hazard) = layers.true_hazard() {
            let first = hazard.arrives.iter().min();
            let zones = hazard
                .area
                .shapes()
                .iter()
                .zip(&hazard.arrives)
                .filter(|(_, at)| Some(*at) == first);
            let each = zones.map(|(shape, _)| shape.bounds().beside(layers.bounds.centre().lon));
            let close = each.reduce(Bounds::with).map(|bounds| padded(bounds, 0.1));
            if let Some(close) =
                close.filter(|close| close.reach_m() < layers.bounds.reach_m() / 2.0)
            {
                let title = say!(
                    "report-map-first",
                    time = layers
                        .situation
                        .scenario()
                        .calendar
                        .clock(first.copied().unwrap_or_default())
                );
                pictures.push(Self::new(layers, &land, close, title));
            }
        }
        pictures
    }

    fn new(layers: &Layers<'_>, land: &[Rings], bounds: Bounds, title: String) -> Self {
        let view = Projection::new(bounds);
        let outline = |shape| view.outline(&layers.rings(shape, DETAIL));
        let mut paths: Vec<_> =
            land.iter().map(|rings| ("land".to_owned(), view.outline(rings))).collect();
        if let Some(hazard) = layers.true_hazard() {
            paths.extend(
                hazard.area.shapes().iter().map(|shape| ("hazard".to_owned(), outline(shape))),
            );
        }
        let sites = layers.sites();
        let ranges = sites.iter().filter(|site| !site.failed && view.shows(site.at));
        paths.push((
            "range".to_owned(),
            ranges.map(|site| view.circle(site.at, site.range_m)).collect(),
        ));
        for (stage, spared, dots) in layers.dots() {
            let (class, path) = view.signs(sign(stage), dots.into_iter());
            paths.push((if spared { class + " spared" } else { class }, path));
        }
        for (played, in_force) in layers.alerts() {
            let level = played.level.map(|level| level.to_string()).unwrap_or_default();
            let class = format!("alert {level}{}", if in_force { "" } else { " over" });
            paths.push((class, played.area.shapes().iter().map(outline).collect()));
        }
        for (sign, failed) in [(WORKING, false), (FAILED, true)] {
            paths.push(
                view.signs(sign, sites.iter().filter(|s| s.failed == failed).map(|site| site.at)),
            );
        }
        paths.retain(|(_, path)| !path.is_empty());
        let (scale_px, scale) = view.scale_bar();
        Self { title, paths, names: names(layers, &view), scale_px, scale }
    }
}

/// The largest places, as many as do not run into each other.
fn names(layers: &Layers<'_>, view: &Projection) -> Vec<Name> {
    let mut places: Vec<_> = layers.situation.scenario().population.places.iter().collect();
    places.sort_by_key(|place| std::cmp::Reverse(place.people));
    let mut names: Vec<Name> = Vec::new();
    for place in places.into_iter().filter(|place| place.is_named) {
        let centre = layers.beside(place.disc.centre);
        let (x, y) = view.pixel(centre);
        let y = (y - view.pixels(place.disc.radius_m).min(60.0) - 6.0).round();
        let half = |text: &str| text.chars().count() as f64 * 4.5 + 4.0;
        let clear = |other: &Name| {
            (other.y - y).abs() > 20.0
                || (other.x - x).abs() > half(&other.text) + half(&place.name)
        };
        let fits = y > 16.0 && (half(&place.name)..WIDTH - half(&place.name)).contains(&x);
        if names.len() < MOST_NAMES && view.shows(centre) && fits && names.iter().all(clear) {
            names.push(Name { x, y, text: place.name.clone() });
        }
    }
    names
}

impl Projection {
    fn new(bounds: Bounds) -> Self {
        let centre = bounds.centre();
        let across = (bounds.east - bounds.west) * centre.parallel_scale();
        Self { centre, px_per_degree: (WIDTH / across).min(HEIGHT / (bounds.north - bounds.south)) }
    }

    fn pixel(&self, at: Position) -> (f64, f64) {
        let east = (at.lon - self.centre.lon) * self.centre.parallel_scale();
        let tenth = |px: f64| (px * 10.0).round() / 10.0;
        let (x, y) = (east * self.px_per_degree, (self.centre.lat - at.lat) * self.px_per_degree);
        (tenth(WIDTH / 2.0 + x), tenth(HEIGHT / 2.0 + y))
    }

    fn pixels(&self, metres: f64) -> f64 {
        (metres / METRES_PER_DEGREE * self.px_per_degree * 10.0).round() / 10.0
    }

    fn shows(&self, at: Position) -> bool {
        let (x, y) = self.pixel(at);
        (0.0..=WIDTH).contains(&x) && (0.0..=HEIGHT).contains(&y)
    }

    fn outline(&self, rings: &Rings) -> String {
        let mut path = String::new();
        for ring in rings {
            path.push('M');
            for (x, y) in ring.iter().map(|at| self.pixel(*at)) {
                let _ = write!(path, "{x} {y} ");
            }
            path.push('z');
        }
        path
    }

    fn circle(&self, centre: Position, radius_m: f64) -> String {
        let ((x, y), r) = (self.pixel(centre), self.pixels(radius_m));
        format!("M{x} {y}m-{r} 0a{r} {r} 0 1 0 {d} 0a{r} {r} 0 1 0-{d} 0", d = 2.0 * r)
    }

    pub fn signs(
        &self,
        (class, outline): Sign,
        at: impl Iterator<Item = Position>,
    ) -> (String, String) {
        let each = at.filter(|at| self.shows(*at)).map(|at| self.pixel(at));
        (format!("sign {class}"), each.map(|(x, y)| format!("M{x} {y}{outline}")).collect())
    }

    /// A round distance of up to a fifth of the width.
    fn scale_bar(&self) -> (f64, String) {
        let most_m = WIDTH / 5.0 / self.px_per_degree * METRES_PER_DEGREE;
        let power = 10_f64.powf(most_m.log10().floor());
        let metres =
            [5.0, 2.0].into_iter().map(|step| step * power).find(|m| *m <= most_m).unwrap_or(power);
        let label =
            if metres < 1000.0 { format!("{metres} m") } else { format!("{} km", metres / 1000.0) };
        (self.pixels(metres), label)
    }
}
