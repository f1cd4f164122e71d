//! Whatever stands in rows and columns in a Word file.

use docx_rs::TableBorderPosition::{Bottom, InsideH, InsideV, Left, Right, Top};
use docx_rs::{
    AlignmentType, Paragraph, Shading, TableBorder, TableBorderPosition, TableBorders, TableCell,
    TableCellMargins, TableLayoutType, TableRow, WidthType,
};

use super::Writer;
use super::look::colour;
use super::text::{cite, styled};
use crate::report::Table;
use crate::report::cell::{Cell, Value};
use crate::report::document::{Chart, Unwritable};

/// How the library writes a row that is one twip high, which marks a row of headings.
pub const HEADING_MARK: &str = r#"<w:trHeight w:val="1" w:hRule="atLeast" />"#;
/// These are in twips.
const PADDING: usize = 70;
const CHARACTER: usize = 96;
const BAR: (usize, usize) = (2600, 150);
const TALLEST_PICTURE: usize = 12_500;
/// Twips to a pixel, for 200 pixels an inch.
const PIXEL: f64 = 7.2;
/// A line of handwriting, in twips.
const LINE: f32 = 520.0;

impl Writer {
    pub(super) fn table(&mut self, table: &Table) -> Result<(), Unwritable> {
        let widths = widths(table, self.width);
        let rows = self.rows(table, &widths)?;
        self.grid(rows, widths, ruled(&[InsideH, Bottom], "rule"));
        Ok(())
    }

    pub(super) fn form(&mut self, table: &Table) -> Result<(), Unwritable> {
        let widths = widths(table, self.width);
        let rows = self.rows(table, &widths)?.into_iter().enumerate();
        let rows = rows.map(|(index, row)| if index == 0 { row } else { row.row_height(LINE) });
        let all = [InsideH, InsideV, Top, Bottom, Left, Right];
        self.grid(rows.collect(), widths, ruled(&all, "coast"));
        Ok(())
    }

    pub(super) fn lines(&mut self, lines: usize) {
        let widths = vec![self.width];
        let line = sized([TableCell::new().add_paragraph(Paragraph::new())].into_iter(), &widths);
        self.grid(
            vec![line.row_height(LINE * 0.8); lines],
            widths,
            ruled(&[InsideH, Bottom], "coast"),
        );
    }

    fn rows(&mut self, table: &Table, widths: &[usize]) -> Result<Vec<TableRow>, Unwritable> {
        let aligned = |paragraph: Paragraph, column: usize| match table.is_figure(column) {
            true => paragraph.align(AlignmentType::Right),
            false => paragraph,
        };
        let headings = table.names().into_iter().enumerate().map(|(column, name)| {
            let heading = aligned(styled("TableHeading", name), column).keep_next(true);
            TableCell::new().add_paragraph(heading).shading(Shading::new().fill(colour("ground")))
        });
        let mut rows = vec![sized(headings, widths).row_height(1.0)];
        let is_short = table.is_short();
        for (index, row) in table.rows.iter().enumerate() {
            let holds_on = is_short && index + 1 < table.rows.len();
            let mut cells = Vec::new();
            for (column, cell) in row.iter().enumerate() {
                let paragraphs = self.cell(cell, widths[column])?.into_iter();
                let paragraphs = paragraphs.map(|own| aligned(own, column).keep_next(holds_on));
                cells.push(paragraphs.fold(TableCell::new(), TableCell::add_paragraph));
            }
            rows.push(sized(cells.into_iter(), widths));
        }
        Ok(rows)
    }

    fn cell(&mut self, cell: &Cell, width: usize) -> Result<Vec<Paragraph>, Unwritable> {
        let mut text = cite(styled("TableText", &cell.text), &cell.events);
        match cell.value {
            Some(Value::Bar(bar)) => {
                text = text.add_run(self.picture(bar.paint()?, (width - 2 * PADDING, BAR.1), ""));
            }
            Some(Value::Entry(seq)) => {
                let id = self.next_id();
                text = text.add_bookmark_start(id, format!("e{seq}")).add_bookmark_end(id);
            }
            _ => {}
        }
        let detail = (!cell.detail.is_empty()).then(|| styled("TableDetail", &cell.detail));
        Ok(std::iter::once(text).chain(detail).collect())
    }

    pub(super) fn key_figures(&mut self, figures: &[(String, String)]) {
        let cells = figures.iter().map(|(figure, what)| {
            TableCell::new()
                .add_paragraph(styled("KeyFigure", figure))
                .add_paragraph(styled("Note", what))
                .shading(Shading::new().fill(colour("ground")))
        });
        let widths = vec![self.width / figures.len().max(1); figures.len()];
        let gap = TableBorder::new(InsideV).size(36).color(colour("panel"));
        self.grid(vec![sized(cells, &widths)], widths, TableBorders::with_empty().set(gap));
    }

    pub(super) fn charts(&mut self, charts: &[Chart]) -> Result<(), Unwritable> {
        let widths = vec![self.width / charts.len().max(1); charts.len()];
        let mut cells = Vec::new();
        for (chart, room) in charts.iter().zip(&widths) {
            let (across, down) = (chart.size.0 as usize, chart.size.1 as usize);
            let width = (room - 2 * PADDING).min(across * 16).min(TALLEST_PICTURE * across / down);
            let png = chart.paint((width as f64 / PIXEL) as u32)?;
            let picture = self.picture(png, (width, width * down / across), &chart.description);
            let caption = (!chart.caption.is_empty()).then(|| styled("Caption", &chart.caption));
            let paragraphs = caption.into_iter().chain([Paragraph::new().add_run(picture)]);
            cells.push(paragraphs.fold(TableCell::new(), TableCell::add_paragraph));
        }
        self.grid(vec![sized(cells.into_iter(), &widths)], widths, TableBorders::with_empty());
        Ok(())
    }

    pub(super) fn grid(&mut self, rows: Vec<TableRow>, widths: Vec<usize>, borders: TableBorders) {
        let table = docx_rs::Table::new(rows)
            .set_grid(widths)
            .width(self.width, WidthType::Dxa)
            .layout(TableLayoutType::Fixed)
            .margins(TableCellMargins::new().margin(40, PADDING, 40, PADDING))
            .set_borders(borders);
        self.change(|docx| docx.add_table(table));
        // Two tables that touch become one.
        self.add(Paragraph::new().style("TableGap"));
    }
}

pub(super) fn ruled(sides: &[TableBorderPosition], ink: &str) -> TableBorders {
    let rules = sides.iter().map(|side| TableBorder::new(side.clone()).size(4).color(colour(ink)));
    rules.fold(TableBorders::with_empty(), TableBorders::set)
}

pub(super) fn sized(cells: impl Iterator<Item = TableCell>, widths: &[usize]) -> TableRow {
    let cells = cells.zip(widths).map(|(cell, width)| cell.width(*width, WidthType::Dxa));
    TableRow::new(cells.collect()).cant_split()
}

/// As a browser does it: each column gets what it cannot do without, and what is left goes to those
/// with more to say.
fn widths(table: &Table, width: usize) -> Vec<usize> {
    let twips = |characters: usize| characters * CHARACTER + 2 * PADDING;
    let longest_word = |text: &str| text.split_whitespace().map(|word| word.chars().count()).max();
    let (mut least, mut most) = (Vec::new(), Vec::new());
    for (column, name) in table.names().into_iter().enumerate() {
        let cells = || table.rows.iter().map(|row| &row[column]);
        let length = |cell: &Cell| {
            (cell.text.chars().count() + 4 * cell.events.len()).max(cell.detail.chars().count())
        };
        let whole = cells().map(length).max().unwrap_or(0).min(90);
        // An empty column is for writing in.
        let whole = if whole == 0 && !table.is_bars(column) { 20 } else { whole };
        let words = cells().filter_map(|cell| longest_word(&cell.text)).max().unwrap_or(0).min(24);
        let unbroken = if table.is_figure(column) || whole < 16 { whole } else { words.max(12) };
        let own = twips(unbroken.max(longest_word(name).map_or(0, |word| word + 1)));
        least.push(if table.is_bars(column) { BAR.0 } else { own });
        most.push(least[column].max(twips(whole.max(name.chars().count()))));
    }
    let (needed, wanted): (usize, usize) = (least.iter().sum(), most.iter().sum());
    let share = |(least, most): (usize, usize)| match width {
        room if room <= needed => least * room / needed,
        room if room >= wanted => most * room / wanted,
        room => least + (most - least) * (room - needed) / (wanted - needed),
    };
    least.into_iter().zip(most).map(share).collect()
}
