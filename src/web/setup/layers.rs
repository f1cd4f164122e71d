//! The map's page: one layer's rows, and the form of one of them. Changes to places and sites.

use askama::Template;

use super::change::Changed;
use super::draft::Draft;
use super::fields::{Entered, Field, Fields};
use super::folder::{Folder, unlike};
use super::listing::{List, Listing, no_row};
use super::lists::Window;
use super::notes::Note;
use super::tabs::{Tab, UNDER_THE_MAP};
use super::{labels, map, refusal, sections, summary, zones};
use crate::input::table::{Cells, Column, Row};
use crate::language::{Message, Says, if_any, say};
use crate::scenario::{CELL, MAIN_FILE};
use crate::web::Problem;

/// In the form's order.
const COLUMNS: [&str; 9] =
    ["name", "id", "people", "radius_m", "lat", "lon", "db", "range_m", "arrives"];
const NEEDED: [&str; 3] = ["people", "lat", "lon"];

#[derive(Template)]
#[template(path = "setup/layer.html", config = "src/askama.toml")]
struct LayerPage<'a> {
    draft: &'a Draft,
    page: String,
    list: List,
    layers: Vec<Tab>,
    /// What one row is, as the ids of its messages say it.
    one: &'static str,
    /// What can be drawn.
    tools: &'static str,
    file: Option<String>,
    is_new: bool,
    /// Nothing if the file cannot be changed row by row.
    fields: Option<Fields>,
    notes: Vec<Note>,
    headings: Vec<String>,
    rows: Vec<Line>,
    total: usize,
    window: Window,
    /// In the whole of the places, once they can be read.
    people: Option<u64>,
    features: String,
    /// Each one's title and page.
    settings: Vec<(String, String)>,
}

struct Line {
    page: String,
    cells: Vec<String>,
    notes: Vec<Note>,
}

impl LayerPage<'_> {
    fn of_one(&self, part: &str) -> Message {
        Message::new(format!("setup-layer-{}-{part}", self.one))
    }
}

pub fn label(column: &str) -> String {
    if_any(&format!("setup-column-{column}")).unwrap_or_else(|| labels::in_words(column))
}

fn columns(list: List, folder: &Folder) -> Vec<Column> {
    let own = list.columns(folder);
    COLUMNS.iter().filter_map(|name| own.iter().find(|own| own.name == *name).copied()).collect()
}

/// A distance is in kilometres where its heading says so.
fn heading(column: &Column, listing: Option<&Listing>) -> String {
    let is_km =
        listing.is_some_and(|own| own.tables[0].heading(column).to_lowercase().contains("km"));
    label(column.name).replace("(m)", if is_km { "(km)" } else { "(m)" })
}

pub fn render(draft: &Draft, list: List, asked: &str, window: Window) -> Result<String, Problem> {
    let folder = &draft.folder;
    let (listing, file) = (Listing::open(folder, list), folder.file_at(&list.key()));
    let row = match &listing {
        Some(listing) => listing.row(asked)?.map(|(_, row)| row),
        None if asked == sections::NEW => None,
        None => return Err(no_row(asked)),
    };
    let (page, columns) = (list.row_page(asked), columns(list, folder));
    let field = |column: &Column| Field {
        help: if_any(&format!("setup-column-{}-help", column.name)).unwrap_or_default(),
        required: NEEDED.contains(&column.name),
        ..Field::line(column.name, &heading(column, listing.as_ref()), "")
            .holding(row.map_or("", |row| row.text(column)))
    };
    let fields =
        if list == List::Hazard { zones::fields(row) } else { columns.iter().map(field).collect() };
    let line = |(number, row): (usize, Row<'_>)| Line {
        cells: columns.iter().map(|column| row.text(column).to_owned()).collect(),
        notes: draft.notes_at(&list.row_page(number)),
        page: list.row_page(number),
    };
    let layer = |own: List| Tab {
        label: own.title(folder),
        errors: draft
            .errors()
            .iter()
            .filter(|note| note.page.split('/').nth(1) == Some(&own.name()))
            .count(),
        is_current: own == list,
        page: own.page(),
    };
    let (one, tools) = match list {
        List::Hazard => ("area", "polygon"),
        List::Sites(_) => ("site", "point"),
        _ => ("place", "point circle"),
    };
    let rows = || listing.iter().flat_map(Listing::rows);
    let pages = [list.page(), list.reading_page()];
    let people = draft.scenario.as_ref().map(|scenario| scenario.population.total);
    let page = LayerPage {
        layers: List::all(folder).filter(|own| *own != List::Injects).map(layer).collect(),
        fields: (listing.is_some() || file.is_none())
            .then(|| Fields::new(fields, draft.notes_at(&page))),
        notes: pages.iter().flat_map(|page| draft.notes_at(page)).collect(),
        headings: columns.iter().map(|column| heading(column, listing.as_ref())).collect(),
        rows: window.of(rows().enumerate()).map(line).collect(),
        total: rows().count(),
        people: people.filter(|total| list == List::Places && *total > 0),
        features: map::features(draft, list, &page).to_string(),
        settings: UNDER_THE_MAP.map(|key| (labels::several(key), sections::page_of(key))).into(),
        is_new: row.is_none(),
        draft,
        page,
        list,
        one,
        tools,
        file,
        window,
    };
    Ok(page.render()?)
}

pub fn save(
    folder: &mut Folder,
    list: List,
    asked: &str,
    entered: &Entered,
) -> Result<Changed, Problem> {
    let columns = columns(list, folder);
    let names: Vec<&str> = columns.iter().map(|column| column.name).collect();
    let listing = Listing::to_change(folder, list, &names)?;
    let (row, mut cells) = (listing.row(asked)?, listing.cells()?);
    let (number, called) = (row.map_or(cells.len(), |(number, _)| number), columns[0]);
    let is_site = list != List::Places;
    if is_site && entered.text("do") == "remove" {
        pin_ids(&mut cells, &called);
    }
    let (verb, name) = if row.is_some() && entered.text("do") == "remove" {
        let name = cells.text(number, &called).to_owned();
        cells.remove(number);
        ("removed", name)
    } else {
        if let Some(empty) = names.iter().find(|name| NEEDED.contains(name) && !entered.has(name)) {
            return Err(refusal(say!("setup-fill-in", label = label(empty))).beside(empty));
        }
        if row.is_none() {
            cells.insert(number);
        }
        columns.iter().for_each(|column| cells.set(number, column, entered.text(column.name)));
        if is_site && row.is_none() && !entered.has(called.name) {
            let is_taken = |id: &str| (0..cells.len()).any(|own| cells.text(own, &called) == id);
            let id = unlike(&format!("S{}", number + 1), is_taken);
            cells.set(number, &called, &id);
        }
        (if row.is_some() { "changed" } else { "added" }, cells.text(number, &called).to_owned())
    };
    let remark = listing.keep(folder, &cells)?;
    if cells.len() == 0 {
        let key = if is_site { list.key() } else { "population".to_owned() };
        folder.edit(MAIN_FILE, |document| document.remove(&key))?;
    }
    let one = if is_site { "site" } else { "place" };
    let unnamed = if name.is_empty() { "unnamed-" } else { "" };
    let summary = summary::of(&format!("{unnamed}{one}-{verb}"), &[("name", &name)]) + &remark;
    Ok(Changed::new(summary, list.page()).at(list.row_page(number)))
}

/// A site with neither an id nor a cell's code goes by its number, by which injects may name it.
fn pin_ids(cells: &mut Cells, id: &Column) {
    for number in 0..cells.len() {
        if cells.text(number, id).is_empty() && cells.text(number, &CELL).is_empty() {
            cells.set(number, id, &(number + 1).to_string());
        }
    }
}
