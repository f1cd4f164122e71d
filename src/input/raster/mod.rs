//! A GeoTIFF, read a strip or a tile at a time and only where it is wanted.

mod georeference;

use std::ops::Range;

use geo::{AffineTransform, Coord, Rect};
use tiff::decoder::{Decoder, DecodingResult};
use tiff::tags::Tag;

use super::files::Source;
use super::projection::Projection;
use super::{Fault, Files, Findings, Mapping, Origin, foreign};
use crate::language::say;

/// Of the part that is read.
const MOST_CELLS: u64 = 2_000_000_000;

pub struct Raster<'a> {
    decoder: Decoder<Box<dyn Source + 'a>>,
    width: u32,
    no_data: Option<f64>,
    /// Of each strip or tile. GDAL leaves out those that hold no data.
    sizes: Vec<u64>,
    pub origin: Origin,
}

/// Where a raster's cells lie. Columns and rows count from the outer corner of the first cell.
pub struct Frame {
    pub whole: Window,
    to_map: AffineTransform,
    to_cells: AffineTransform,
    projection: Projection,
}

#[derive(Clone, Debug)]
pub struct Window {
    pub columns: Range<u32>,
    pub rows: Range<u32>,
}

pub fn is_raster(files: &Files, name: &str) -> bool {
    let mut start = [0; 4];
    let is_read = files.open(name).is_ok_and(|mut source| source.read_exact(&mut start).is_ok());
    is_read && matches!(&start, b"II*\0" | b"MM\0*" | b"II+\0" | b"MM\0+")
}

impl<'a> Raster<'a> {
    pub fn open(files: &'a Files, name: &str, findings: &mut Findings) -> Option<(Self, Frame)> {
        let origin = Origin::file(name);
        let source = findings.keep(&origin, files.open(name))?;
        let mut decoder =
            findings.keep(&origin, foreign::read("raster", || Decoder::new(source)))?;
        let (width, height) =
            findings.keep(&origin, foreign::read("raster", || decoder.dimensions()))?;
        let bands = decoder.get_tag_u32(Tag::SamplesPerPixel).unwrap_or(1);
        if bands != 1 {
            let message = say!("finding-raster-bands", bands);
            findings.error(&origin, message, say!("finding-raster-bands-mend"));
            return None;
        }
        let (to_map, to_cells) = findings.keep(&origin, georeference::transforms(&mut decoder))?;
        let mapping = Mapping::beside(files, name, findings);
        let projection =
            Projection::settle(georeference::crs(&mut decoder), &origin, &mapping, findings)?;
        let no_data = decoder.get_tag_ascii_string(Tag::GdalNodata).ok();
        let sizes = decoder
            .get_tag_u64_vec(Tag::TileByteCounts)
            .or_else(|_| decoder.get_tag_u64_vec(Tag::StripByteCounts));
        let no_data = no_data.and_then(|text| text.trim_matches([' ', '\0']).parse().ok());
        let whole = Window { columns: 0..width, rows: 0..height };
        let raster = Self { decoder, width, no_data, sizes: sizes.unwrap_or_default(), origin };
        Some((raster, Frame { whole, to_map, to_cells, projection }))
    }

    /// Gives each of the window's rows in turn, with NaN where there is no data.
    pub fn scan(
        &mut self,
        window: &Window,
        mut take: impl FnMut(u32, &[f32]) -> Result<(), Fault>,
    ) -> Result<(), Fault> {
        let (width, (across, down)) = (window.columns.len(), self.decoder.chunk_dimensions());
        let band_cells = width as u64 * u64::from(down.min(window.rows.len() as u32));
        if width as u64 * window.rows.len() as u64 > MOST_CELLS
            || band_cells > MOST_CELLS / 16
            || across == 0
            || down == 0
        {
            return Err(Fault::new(
                say!("finding-raster-large"),
                say!("finding-raster-large-mend"),
            ));
        }
        if width == 0 || window.rows.is_empty() {
            return Ok(());
        }
        let chunks_across = self.width.div_ceil(across);
        for chunk_row in window.rows.start / down..window.rows.end.div_ceil(down) {
            let top = chunk_row * down;
            let rows = top.max(window.rows.start)..top.saturating_add(down).min(window.rows.end);
            let mut band = vec![f32::NAN; width * rows.len()];
            for chunk_column in window.columns.start / across..window.columns.end.div_ceil(across) {
                let (index, left) =
                    (chunk_row * chunks_across + chunk_column, chunk_column * across);
                if self.sizes.get(index as usize) == Some(&0) {
                    continue;
                }
                let (values, stride) =
                    (self.chunk(index)?, self.decoder.chunk_data_dimensions(index).0);
                let columns =
                    left.max(window.columns.start)..(left + stride).min(window.columns.end);
                for (row, line) in rows.clone().zip(band.chunks_mut(width)) {
                    let from =
                        (row - top) as usize * stride as usize + (columns.start - left) as usize;
                    let into = line[(columns.start - window.columns.start) as usize..].iter_mut();
                    into.zip(values.iter().skip(from).take(columns.len()))
                        .for_each(|(cell, value)| *cell = *value);
                }
            }
            rows.zip(band.chunks(width)).try_for_each(|(row, line)| take(row, line))?;
        }
        Ok(())
    }

    fn chunk(&mut self, index: u32) -> Result<Vec<f32>, Fault> {
        macro_rules! as_floats {
            ($chunk:expr, $($kind:ident),+) => {
                match $chunk {
                    DecodingResult::F32(values) => values,
                    DecodingResult::F16(values) => values.into_iter().map(f32::from).collect(),
                    $(DecodingResult::$kind(values) => values.into_iter().map(|value| value as f32).collect(),)+
                }
            };
        }
        let chunk = foreign::read("raster", || self.decoder.read_chunk(index));
        let mend = say!("finding-raster-packing-mend");
        let chunk = chunk.map_err(|fault| Fault::new(fault.message, mend))?;
        let mut values: Vec<f32> = as_floats!(chunk, U8, U16, U32, U64, I8, I16, I32, I64, F64);
        let no_data = self.no_data.map(|value| value as f32);
        // The ends of the range stand for no data in files that name a value rounded from them.
        let is_gap = |value: f32| Some(value) == no_data || value.abs() > 1e30;
        values.iter_mut().filter(|value| is_gap(**value)).for_each(|value| *value = f32::NAN);
        Ok(values)
    }
}

impl Frame {
    /// Longitude and latitude, unless the point is off the globe.
    pub fn degrees(&self, column: f64, row: f64) -> Option<Coord> {
        let degrees = self.projection.to_degrees(self.to_map.apply(Coord { x: column, y: row }))?;
        (degrees.y.abs() <= 90.01 && degrees.x.abs() <= 360.01).then_some(degrees)
    }

    /// The column (x) and row (y) at a longitude and latitude.
    pub fn cell(&self, degrees: Coord) -> Option<Coord> {
        let mut own = self.projection.to_own(degrees)?;
        if self.projection.is_in_degrees() {
            let middle =
                self.to_map.apply(Coord { x: f64::from(self.whole.columns.end) / 2.0, y: 0.0 });
            own.x -= 360.0 * ((own.x - middle.x) / 360.0).round();
        }
        Some(self.to_cells.apply(own))
    }

    /// The cells under a box of degrees, whose edges a projection may bend.
    pub fn window(&self, degrees: Rect) -> Window {
        const STEPS: u32 = 32;
        let at = |step: u32| {
            let (east, north) = (f64::from(step % (STEPS + 1)), f64::from(step / (STEPS + 1)));
            degrees.min()
                + Coord { x: degrees.width() * east, y: degrees.height() * north }
                    / f64::from(STEPS)
        };
        let cells: Vec<Coord> =
            (0..(STEPS + 1).pow(2)).filter_map(|step| self.cell(at(step))).collect();
        let span = |along: fn(&Coord) -> f64, end: u32| {
            let least = cells.iter().map(along).fold(f64::INFINITY, f64::min) - 1.0;
            let most = cells.iter().map(along).fold(f64::NEG_INFINITY, f64::max) + 2.0;
            (least as u32).min(end)..(most as u32).min(end)
        };
        Window {
            columns: span(|at| at.x, self.whole.columns.end),
            rows: span(|at| at.y, self.whole.rows.end),
        }
    }
}
