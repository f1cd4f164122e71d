//! The alert's area in the 10 shapes and 100 points that a broadcast has room for.

use std::collections::HashSet;

use geo::buffer::{BufferStyle, LineJoin};
use geo::{Buffer, Coord, Simplify};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::coordinates::Figure;
use crate::area::outline::{self, Ring};
use crate::area::{Bounds, Disc, Position, Shape};
use crate::cap::Area;
use crate::channel::Finding;
use crate::input::Level;
use crate::input::text::quoted;
use crate::language::{figures, say};

const MOST_SHAPES: usize = 10;
const MOST_POINTS: usize = 100;
/// In degrees: more than a point moves when it is put on the coordinates' grid.
const GRID_MARGIN: f64 = 1.2e-4;

/// The warning area coordinates, with which a phone outside the area keeps silent.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct WarningArea {
    /// The elements of ATIS-0700041, in hex. They travel beside the pages on 4G and later.
    pub coordinates: String,
    /// What a phone reads from them, written as in CAP.
    pub polygons: Vec<String>,
    pub circles: Vec<String>,
    /// At most 100: a circle counts as one, and closing points count.
    pub points: usize,
    /// How much ground was added to make it fit, as a share of the alert's own.
    pub added_share: f64,
}

impl WarningArea {
    pub(super) fn of(areas: &[&Area], findings: &mut Vec<Finding>) -> Option<Self> {
        let drawn = figures(areas, findings)?;
        let (figures, added_share) =
            if fits(&drawn) { (drawn, 0.0) } else { refit(&drawn, findings) };
        let (circles, polygons): (Vec<_>, Vec<_>) =
            figures.iter().partition(|figure| matches!(figure, Figure::Circle(..)));
        Some(Self {
            coordinates: hex::encode(figures.iter().flat_map(Figure::octets).collect::<Vec<_>>()),
            polygons: polygons.into_iter().map(Figure::as_read).collect(),
            circles: circles.into_iter().map(Figure::as_read).collect(),
            points: points(&figures),
            added_share,
        })
    }
}

fn points(figures: &[Figure]) -> usize {
    figures.iter().map(Figure::points).sum()
}

fn fits(figures: &[Figure]) -> bool {
    (1..=MOST_SHAPES).contains(&figures.len()) && points(figures) <= MOST_POINTS
}

/// Nothing unless every area has a shape: a fence around only some would silence the others.
fn figures(areas: &[&Area], findings: &mut Vec<Finding>) -> Option<Vec<Figure>> {
    let (mut figures, mut seen) = (Vec::new(), HashSet::new());
    for area in areas {
        let polygons = area.polygons.iter().map(|polygon| {
            let corners = outline::corners(polygon.points().iter().map(|at| at.coord()).collect());
            let is_sound = polygon.points().iter().all(|at| at.is_on_globe());
            let is_sound = is_sound && !outline::is_flat(&corners);
            is_sound.then_some((polygon.as_str(), Figure::Polygon(corners)))
        });
        // Senders add a circle without a radius to point at a place.
        let circles = area.circles.iter().filter(|circle| circle.radius_km() != Some(0.0));
        let circles = circles.map(|circle| {
            let (centre, radius_km) = circle.centre().zip(circle.radius_km())?;
            let is_sound = centre.is_on_globe() && radius_km > 0.0;
            is_sound.then_some((circle.as_str(), Figure::Circle(centre.coord(), radius_km)))
        });
        let (level, lack, mend) = match polygons.chain(circles).collect::<Option<Vec<_>>>() {
            None => (Level::Warning, "channel-unusable-shape", "channel-unusable-shape-mend"),
            Some(own) if own.is_empty() => {
                (Level::Advice, "channel-no-shape", "channel-no-shape-mend")
            }
            Some(own) => {
                figures.extend(own.into_iter().filter(|own| seen.insert(own.0)).map(|own| own.1));
                continue;
            }
        };
        let message = say!(lack, name = quoted(&area.area_desc));
        findings.push(Finding::new(level, "no-fence", message, say!(mend)));
        return None;
    }
    (!figures.is_empty()).then_some(figures)
}

/// Figures that fit and cover these, and the share of ground that they add.
fn refit(drawn: &[Figure], findings: &mut Vec<Finding>) -> (Vec<Figure>, f64) {
    let shapes: Vec<Shape> = drawn.iter().filter_map(shape).collect();
    let lon = shapes.first().map_or(0.0, |shape| shape.bounds().centre().lon);
    let outer = |shape: &Shape| {
        let ring = shape.rings(lon).into_iter().next()?;
        Some(outline::corners(ring.into_iter().map(Coord::from).collect()))
    };
    let rings: Vec<Ring> = shapes.iter().filter_map(outer).collect();
    let Some(bounds) = Bounds::around(rings.iter().flatten().map(|&at| at.into())) else {
        return (Vec::new(), 0.0);
    };
    // Covering is slow on many thousand points, so those are first thinned within a tolerance,
    // which the margin then gives back.
    let (thin, wide): (Vec<_>, Vec<_>) =
        rings.iter().map(|ring| thinned(ring, rings.len())).unzip();
    let mut cover = outline::cover(&[wide.concat()], MOST_POINTS).concat();
    let as_figures =
        |rings: &[Ring]| rings.iter().cloned().map(Figure::Polygon).collect::<Vec<_>>();
    if !fits(&as_figures(&cover)) {
        let (low, high) = (bounds.rectangle().min(), bounds.rectangle().max());
        let margin = Coord { x: GRID_MARGIN, y: GRID_MARGIN };
        let frame = geo::Rect::new(low - margin, high + margin).to_polygon();
        cover = vec![outline::corners(frame.into_inner().0.0)];
    }
    let ratio = outline::ground(&cover) / outline::ground(&thin).max(1e-12);
    let added = ((ratio - 1.0).max(0.0) * 1000.0).round() / 1000.0;
    let fitted = as_figures(&cover);
    let message = say!(
        "channel-redrawn",
        shapes = drawn.len(),
        points = points(drawn),
        fitted = points(&fitted),
        more = figures::decimal(format!("{:.1}", 100.0 * added))
    );
    let mend = say!("channel-redrawn-mend", most_shapes = MOST_SHAPES, most_points = MOST_POINTS);
    findings.push(Finding::new(Level::Warning, "area-redrawn", message, mend));
    (fitted, added)
}

fn shape(figure: &Figure) -> Option<Shape> {
    match figure {
        Figure::Polygon(corners) => Shape::ring(corners.iter().map(|&at| Position::from(at))),
        // A disc's ring has its corners on the edge, so its sides would cut inside.
        Figure::Circle(centre, radius_km) => {
            Some(Shape::Circle(Disc::new((*centre).into(), (radius_km * 1005.0).min(9e6))))
        }
    }
}

/// The ring with fewer points, and rings around that which take in the original with a margin.
/// The more rings share the points, the less of each one's detail could be kept anyway.
fn thinned(ring: &Ring, among: usize) -> (Ring, Vec<Ring>) {
    let bounds =
        Bounds::around(ring.iter().map(|&at| at.into())).filter(|_| ring.len() * among > 500);
    let tolerance = bounds
        .map_or(0.0, |own| (own.east - own.west).min(own.north - own.south) / 1e3)
        * among.min(12) as f64;
    let simple = outline::corners(outline::polygon(ring).simplify(tolerance).into_inner().0.0);
    let thin = if outline::is_flat(&simple) { ring.clone() } else { simple };
    // A rounded join is drawn in chords, which fall short of the margin by up to an eighth.
    let style =
        || BufferStyle::new(1.2 * (tolerance + GRID_MARGIN)).line_join(LineJoin::Round(1.0));
    let parts = outline::plain(&thin).into_iter();
    let wide = parts.flat_map(|part| outline::polygon(&part).buffer_with_style(style()));
    let wide = wide.map(|polygon| outline::corners(polygon.into_inner().0.0)).collect();
    (thin, wide)
}
