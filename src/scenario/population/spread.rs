//! The ground that a patch's people are spread over.

use crate::area::{Bounds, Disc, Position};

pub enum Spread {
    /// Evenly. It may be many neighbourhoods wide.
    Disc(Disc),
    /// About a square kilometre of a raster.
    Cells(Box<Cells>),
    /// About a square kilometre of a polygon.
    Triangles(Box<[Triangle]>),
}

/// So small a block of cells is a parallelogram in degrees, whatever the raster's projection.
pub struct Cells {
    pub corner: Position,
    /// The steps of one column and of one row.
    pub across: Position,
    pub down: Position,
    pub peopled: Box<[Cell]>,
}

pub struct Cell {
    pub column: u8,
    pub row: u8,
    /// The block's people up to and with this cell's.
    pub so_far: u32,
}

pub struct Triangle {
    pub corners: [Position; 3],
    /// The patch's share of area up to and with this triangle's.
    pub so_far: f64,
}

impl Spread {
    pub fn bounds(&self) -> Bounds {
        let around = match self {
            Self::Disc(disc) => return disc.bounds(),
            Self::Triangles(triangles) => {
                Bounds::around(triangles.iter().flat_map(|triangle| triangle.corners))
            }
            Self::Cells(cells) => {
                let end = |along: fn(&Cell) -> u8| {
                    f64::from(cells.peopled.iter().map(along).max().unwrap_or(0)) + 1.0
                };
                let (columns, rows) = (end(|cell| cell.column), end(|cell| cell.row));
                Bounds::around(
                    [(0.0, 0.0), (columns, 0.0), (0.0, rows), (columns, rows)]
                        .map(|(c, r)| cells.at(c, r)),
                )
            }
        };
        around.unwrap_or(Bounds::at(Position { lat: 0.0, lon: 0.0 }))
    }

    /// One that holds all of it.
    pub fn disc(&self) -> Disc {
        match self {
            Self::Disc(disc) => *disc,
            _ => Disc::around(self.bounds()),
        }
    }
}

impl Cells {
    /// Of the block's `number`th person, from two even draws.
    #[inline]
    pub fn position(&self, number: u64, (east, south): (f64, f64)) -> Position {
        let index = self.peopled.partition_point(|cell| u64::from(cell.so_far) <= number);
        let cell = &self.peopled[index.min(self.peopled.len() - 1)];
        self.at(f64::from(cell.column) + east, f64::from(cell.row) + south)
    }

    #[inline]
    pub(super) fn at(&self, column: f64, row: f64) -> Position {
        Position {
            lat: self.corner.lat + column * self.across.lat + row * self.down.lat,
            lon: self.corner.lon + column * self.across.lon + row * self.down.lon,
        }
    }
}

impl Triangle {
    /// Evenly over all the triangles, from three even draws.
    #[inline]
    pub fn position(all: &[Self], which: f64, (along, across): (f64, f64)) -> Position {
        let [a, b, c] =
            all[all.partition_point(|triangle| triangle.so_far < which).min(all.len() - 1)].corners;
        let (along, across) =
            if along + across > 1.0 { (1.0 - along, 1.0 - across) } else { (along, across) };
        Position {
            lat: a.lat + along * (b.lat - a.lat) + across * (c.lat - a.lat),
            lon: a.lon + along * (b.lon - a.lon) + across * (c.lon - a.lon),
        }
    }
}
