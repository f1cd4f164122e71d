//! Shapes as the bits of ATIS-0700041, from which a phone tells whether it is inside.

use geo::Coord;

const STEPS: f64 = (1 << 22) as f64;

#[derive(Clone, Debug, PartialEq)]
pub enum Figure {
    /// Without the closing point, which phones supply.
    Polygon(Vec<Coord>),
    /// The radius is in kilometres.
    Circle(Coord, f64),
}

/// The steps north of the south pole and east of the 180th meridian.
fn steps(at: Coord) -> [u32; 2] {
    let east = if at.x.abs() <= 180.0 { at.x + 180.0 } else { (at.x + 180.0).rem_euclid(360.0) };
    [(at.y + 90.0) / 180.0, east / 360.0]
        .map(|share| (share * STEPS).clamp(0.0, STEPS - 1.0) as u32)
}

fn sixty_fourths(radius_km: f64) -> u32 {
    ((radius_km * 64.0).ceil() as u32).min((1 << 20) - 1)
}

impl Figure {
    /// As the limit counts them: a circle is one, and the closing point counts.
    pub fn points(&self) -> usize {
        match self {
            Self::Polygon(corners) => corners.len() + 1,
            Self::Circle(..) => 1,
        }
    }

    pub fn octets(&self) -> Vec<u8> {
        let point = |at: &Coord| steps(*at).map(|step| (step, 22));
        let (tag, fields): (u32, Vec<(u32, u32)>) = match self {
            Self::Polygon(corners) => (2, corners.iter().flat_map(point).collect()),
            Self::Circle(centre, radius_km) => {
                (3, point(centre).into_iter().chain([(sixty_fourths(*radius_km), 20)]).collect())
            }
        };
        let length = 2 + fields.iter().map(|(_, width)| width).sum::<u32>().div_ceil(8);
        let bits: Vec<u8> = [(tag, 4), (length, 10), (0, 2)]
            .into_iter()
            .chain(fields)
            .flat_map(|(value, width)| (0..width).rev().map(move |bit| (value >> bit & 1) as u8))
            .collect();
        let octet =
            |bits: &[u8]| bits.iter().zip((0..8).rev()).map(|(bit, at)| bit << at).sum::<u8>();
        bits.chunks(8).map(octet).collect()
    }

    /// What a phone reads, written as in CAP.
    pub fn as_read(&self) -> String {
        let point = |at: &Coord| {
            let [north, east] = steps(*at).map(|step| f64::from(step) / STEPS);
            format!("{:.5},{:.5}", north * 180.0 - 90.0, east * 360.0 - 180.0)
        };
        match self {
            Self::Polygon(corners) => {
                corners.iter().chain(corners.first()).map(point).collect::<Vec<_>>().join(" ")
            }
            Self::Circle(centre, radius_km) => {
                format!("{} {}", point(centre), f64::from(sixty_fourths(*radius_km)) / 64.0)
            }
        }
    }
}
