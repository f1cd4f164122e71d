//! A raster of people per cell, kept as the peopled cells of blocks about a kilometre wide.

use super::spread::{Cell, Cells};
use super::{Place, Population, Spread};
use crate::area::{Area, Bounds, Disc, Position};
use crate::input::raster::{Frame, Raster, Window};
use crate::input::{Fault, Files, Findings};
use crate::language::say;

const BLOCK_M: f64 = 1000.0;
/// A coarse cell is cut into neighbourhoods, but none with fewer people than this.
const FEWEST: f64 = 25.0;
const MOST_IN_A_CELL: f32 = 5e7;
/// About 100 bytes each.
const MOST_BLOCKS: usize = 10_000_000;

struct Blocks<'a> {
    frame: &'a Frame,
    window: &'a Window,
    clip: Option<&'a Area>,
    cell_m: f64,
    /// In cells.
    side: u32,
    /// The rows read since the last band of blocks.
    band: Vec<f32>,
    /// The fraction of a person that is carried to the next cell, so that the total is kept.
    carried: f64,
    negative: u64,
    population: Population,
}

pub fn read(
    name: &str,
    files: &Files,
    clip: Option<&Area>,
    findings: &mut Findings,
) -> Option<Population> {
    let (mut raster, frame) = Raster::open(files, name, findings)?;
    let origin = raster.origin.clone();
    let window = clip
        .and_then(Area::bounds)
        .map_or(frame.whole.clone(), |bounds| frame.window(bounds.rectangle()));
    let cell_m = findings.keep(&origin, cell_size_m(&frame))?;
    let side = (BLOCK_M / cell_m).round().clamp(1.0, 255.0) as u32;
    let population = Population { origin: origin.clone(), ..Population::default() };
    let mut blocks = Blocks {
        frame: &frame,
        window: &window,
        clip,
        cell_m,
        side,
        band: Vec::new(),
        carried: 0.5,
        negative: 0,
        population,
    };
    findings.keep(&origin, raster.scan(&window, |row, values| blocks.add_row(row, values)))?;
    if blocks.negative > 0 {
        let message = say!("finding-cells-negative", count = blocks.negative);
        findings.warn(&origin, message, say!("finding-cells-negative-mend"));
    }
    let mut population = blocks.population;
    if let Some(bounds) = population.bounds() {
        let (name, people) = ("The whole area".to_owned(), population.total);
        population.places.push(Place { name, is_named: false, disc: Disc::around(bounds), people });
    }
    Some(population)
}

fn cell_size_m(frame: &Frame) -> Result<f64, Fault> {
    let (column, row) =
        (f64::from(frame.whole.columns.end) / 2.0, f64::from(frame.whole.rows.end) / 2.0);
    let at = |column, row| frame.degrees(column, row).map(Position::from);
    let middle = at(column, row).zip(at(column + 1.0, row).zip(at(column, row + 1.0)));
    let size = middle
        .map(|(middle, (east, south))| (middle.distance_m(east) * middle.distance_m(south)).sqrt());
    let mend = say!("finding-raster-off-globe-mend");
    size.filter(|size| *size > 0.0)
        .ok_or_else(|| Fault::new(say!("finding-raster-off-globe"), mend))
}

impl Blocks<'_> {
    fn add_row(&mut self, row: u32, values: &[f32]) -> Result<(), Fault> {
        if let Some(crowd) = values.iter().find(|people| **people > MOST_IN_A_CELL) {
            return Err(Fault::new(
                say!("finding-cell-crowded", row = row + 1, crowd),
                say!("finding-cell-crowded-mend"),
            ));
        }
        self.band.extend_from_slice(values);
        let rows = (self.band.len() / values.len()) as u32;
        if rows == self.side || row + 1 == self.window.rows.end {
            for left in self.window.columns.clone().step_by(self.side as usize) {
                self.add_block(left, row + 1 - rows, rows)?;
            }
            self.band.clear();
        }
        Ok(())
    }

    fn add_block(&mut self, left: u32, top: u32, rows: u32) -> Result<(), Fault> {
        let (width, first) =
            (self.window.columns.len(), (left - self.window.columns.start) as usize);
        let columns = self.side.min(self.window.columns.end - left);
        let each =
            (0..rows).flat_map(|row| (0..columns).map(move |column| (column as u8, row as u8)));
        let value = |(column, row): (u8, u8)| {
            f64::from(self.band[usize::from(row) * width + first + usize::from(column)])
        };
        self.negative += each.clone().filter(|cell| value(*cell) < 0.0).count() as u64;
        let peopled: Vec<_> =
            each.map(|cell| (cell, value(cell))).filter(|(_, people)| *people > 0.0).collect();
        let (left, top) = (f64::from(left), f64::from(top));
        match peopled[..] {
            [] => {}
            [(_, people)] if self.side == 1 => {
                let parts =
                    (self.cell_m / BLOCK_M).round().min((people / FEWEST).sqrt()).max(1.0) as u32;
                let size = 1.0 / f64::from(parts);
                for part in 0..parts * parts {
                    let corner = (
                        left + f64::from(part % parts) * size,
                        top + f64::from(part / parts) * size,
                    );
                    self.add_cells(corner, size, &[((0, 0), people * size * size)]);
                }
            }
            _ => self.add_cells((left, top), 1.0, &peopled),
        }
        if self.population.patches.len() > MOST_BLOCKS {
            let mend = say!("finding-raster-wide-mend");
            return Err(Fault::new(say!("finding-raster-wide"), mend));
        }
        Ok(())
    }

    /// `size` is the part of a raster's cell that each of these cells is wide.
    fn add_cells(&mut self, (left, top): (f64, f64), size: f64, peopled: &[((u8, u8), f64)]) {
        let Some(corner) = self.frame.degrees(left, top).map(Position::from) else { return };
        let step = |column: f64, row: f64| {
            let next =
                Position::from(self.frame.degrees(left + column, top + row)?).beside(corner.lon);
            Some(Position { lat: next.lat - corner.lat, lon: next.lon - corner.lon })
        };
        let Some((across, down)) = step(size, 0.0).zip(step(0.0, size)) else { return };
        let mut cells = Cells { corner, across, down, peopled: Box::default() };
        let middle =
            |(column, row): (u8, u8)| cells.at(f64::from(column) + 0.5, f64::from(row) + 0.5);
        let bounds = Bounds::around(peopled.iter().map(|(cell, _)| middle(*cell)));
        let clip: Option<Vec<_>> =
            self.clip.zip(bounds).map(|(clip, bounds)| clip.over(bounds).collect());
        let inside = |cell| {
            clip.as_ref()
                .is_none_or(|shapes| shapes.iter().any(|shape| shape.contains(middle(cell))))
        };
        let (mut kept, mut so_far) = (Vec::new(), 0_u32);
        for &((column, row), people) in peopled.iter().filter(|(cell, _)| inside(*cell)) {
            let whole = (self.carried + people).floor();
            self.carried += people - whole;
            so_far = so_far.saturating_add(whole as u32);
            kept.extend((whole > 0.0).then_some(Cell { column, row, so_far }));
        }
        cells.peopled = kept.into();
        self.population.add_patch(so_far.into(), Spread::Cells(Box::new(cells)));
    }
}
