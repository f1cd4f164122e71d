//! From a byte in a text to its line and column.

use std::cell::OnceCell;

/// Whole alerts come on one line, so columns are counted from the nearest of these strides.
const STRIDE: usize = 1024;

pub struct Lines<'t> {
    bytes: &'t [u8],
    breaks: Vec<usize>,
    characters_before_stride: OnceCell<Vec<usize>>,
}

impl<'t> Lines<'t> {
    pub fn of(text: &'t str) -> Self {
        let breaks = memchr::memchr_iter(b'\n', text.as_bytes()).collect();
        Self { bytes: text.as_bytes(), breaks, characters_before_stride: OnceCell::new() }
    }

    pub fn line(&self, offset: usize) -> usize {
        self.breaks.partition_point(|&line_break| line_break < offset) + 1
    }

    /// The line and the column, both from 1.
    pub fn position(&self, offset: usize) -> (usize, usize) {
        let line = self.line(offset);
        let start = if line == 1 { 0 } else { self.breaks[line - 2] + 1 };
        let before = match offset - start <= STRIDE {
            true => characters(&self.bytes[start..offset]),
            false => self.characters_before(offset) - self.characters_before(start),
        };
        (line, before + 1)
    }

    fn characters_before(&self, offset: usize) -> usize {
        let strides = self.characters_before_stride.get_or_init(|| {
            let totals = self.bytes.chunks(STRIDE).scan(0, |total, stride| {
                *total += characters(stride);
                Some(*total)
            });
            std::iter::once(0).chain(totals).collect()
        });
        strides[offset / STRIDE] + characters(&self.bytes[offset - offset % STRIDE..offset])
    }
}

fn characters(utf8: &[u8]) -> usize {
    utf8.iter().filter(|&&byte| byte & 0xC0 != 0x80).count()
}
