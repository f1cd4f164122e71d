//! How a table is read, column by column, and putting that right in its mapping.

use askama::Template;
use axum::extract::{Path, State};
use axum::response::Html;
use toml_edit::Array;
use unicode_segmentation::UnicodeSegmentation;

use super::change::{Changed, Editor, Sent};
use super::draft::{self, Draft};
use super::fields::{Choice, Control, Entered, Field, Fields};
use super::folder::Folder;
use super::listing::{List, Listing, unreadable};
use super::notes::Note;

use super::{controls, inject_form, layers, refusal, summary};
use crate::input::table::{Column, Table};
use crate::input::{Findings, Level, Mapping};
use crate::language::{Says, say};
use crate::scenario::MAIN_FILE;
use crate::web::caller::Organiser;
use crate::web::idempotency::Posted;
use crate::web::{App, Problem};

const SAMPLES: usize = 3;
const SAMPLE_LETTERS: usize = 60;

#[derive(Template)]
#[template(path = "setup/reading.html", config = "src/askama.toml")]
struct ReadingPage<'a> {
    draft: &'a Draft,
    page: String,
    list: List,
    file: String,
    has_mapping: bool,
    /// Nothing while no row can be read.
    outcome: Option<String>,
    found: Vec<Found>,
    meanings: Vec<Choice>,
    fields: Fields,
}

/// One of the file's columns.
struct Found {
    letter: String,
    heading: String,
    samples: Vec<String>,
    /// Empty if it is not read.
    read_as: &'static str,
}

#[derive(Default)]
struct Survey {
    mapping: Mapping,
    sheets: Vec<String>,
    sheets_read: Vec<String>,
    is_layer: bool,
    found: Vec<Found>,
}

/// A table that lacks a column, or whose mapping is at fault, is still shown.
fn survey(folder: &Folder, list: List, name: &str) -> Option<Survey> {
    let files = folder.files();
    let mut file = list.opened(folder, &files, name)?;
    let columns: Vec<Column> = list.columns(folder).into_iter().map(Column::optional).collect();
    let mapping = file.mapping.clone();
    let tables = Listing::open(folder, list).map(|listing| listing.tables);
    let tables = tables.or_else(|| file.tables(&columns, &mut Findings::default())).or_else(|| {
        file.mapping = Mapping::default();
        file.tables(&columns, &mut Findings::default())
    });
    let tables = tables.unwrap_or_default();
    Some(Survey {
        sheets: file.sheets(),
        sheets_read: tables.iter().filter_map(Table::sheet).map(str::to_owned).collect(),
        is_layer: file.is_layer(),
        found: tables.first().map(found).unwrap_or_default(),
        mapping,
    })
}

fn found(table: &Table) -> Vec<Found> {
    let found = table.headings().filter(|heading| !heading.is_made_up()).map(|heading| {
        let cells = table
            .rows()
            .filter(|row| row.caption().is_none())
            .map(|row| row.under(&heading.letter));
        let samples = cells.filter(|cell| !cell.is_empty()).take(SAMPLES);
        Found {
            samples: samples
                .map(|cell| cell.graphemes(true).take(SAMPLE_LETTERS).collect())
                .collect(),
            heading: heading.text.to_owned(),
            read_as: heading.read_as.unwrap_or_default(),
            letter: heading.letter.clone(),
        }
    });
    found.collect()
}

fn meanings(list: List, folder: &Folder) -> Vec<Choice> {
    let label = if list == List::Injects { inject_form::label } else { layers::label };
    let mut all: Vec<_> =
        list.columns(folder).iter().map(|own| Choice::new(own.name, label(own.name))).collect();
    all.sort_by(|one, other| one.label.cmp(&other.label));
    all
}

fn fields(survey: &Survey, list: List) -> Vec<Field> {
    let (mapping, mut fields) = (&survey.mapping, Vec::new());
    if survey.sheets.len() > 1 {
        let sheets = survey.sheets.iter().map(|sheet| Choice::new(sheet, sheet)).collect();
        let mut field = match list {
            List::Injects => {
                Field::new("sheet", &say!("setup-sheets"), "", Control::Several(sheets))
            }
            _ => Field::new("sheet", &say!("setup-sheet"), "", Control::One(sheets)),
        };
        survey.sheets_read.iter().for_each(|sheet| field.entered.add("sheet", sheet));
        fields.push(field);
    }
    if matches!(list, List::Injects | List::Hazard) {
        let orders = ["day-first", "month-first"].map(|name| controls::word("dates", name)).into();
        let units = ["s", "min", "h", "d"].map(|name| controls::word("unit", name)).into();
        let help = &say!("setup-only-if-unclear");
        fields.extend([
            Field::new("dates", &say!("setup-date-order"), help, Control::One(orders))
                .holding(mapping.dates.map_or("", |order| order.name())),
            Field::new("unit", &say!("setup-time-unit"), help, Control::One(units))
                .holding(mapping.unit.map_or("", |unit| unit.name())),
        ]);
    }
    if survey.is_layer || survey.found.is_empty() || mapping.crs.is_some() {
        let help = &say!("setup-crs-help");
        fields.push(
            Field::line("crs", &say!("setup-crs"), help)
                .holding(mapping.crs.as_ref().map_or("", |crs| &crs.value)),
        );
    }
    fields
}

fn outcome(listing: &Listing, errors: usize) -> String {
    let read = match listing.list {
        List::Injects => say!("setup-read-injects", count = listing.cues.len()),
        _ => say!("setup-read-rows", count = listing.rows().count()),
    };
    match errors {
        0 => say!("setup-read", read),
        _ => say!("setup-read-with-errors", read, count = errors),
    }
}

pub async fn show(
    State(app): State<App>,
    _: Organiser,
    Path((id, list)): Path<(String, String)>,
) -> Result<Html<String>, Problem> {
    draft::page(&app, id, move |draft| {
        let list = List::named(&list, &draft.folder)?;
        let file =
            draft.folder.file_at(&list.key()).ok_or_else(|| refusal(say!("setup-no-file-yet")))?;
        let (survey, page) =
            (survey(&draft.folder, list, &file).unwrap_or_default(), list.reading_page());
        let mut notes = draft.notes_at(&page);
        notes.extend(draft.notes_at(&list.page()));
        let of_rows = draft.notes.iter().filter(|note| note.page.starts_with(&list.row_page("")));
        notes.extend(of_rows.clone().filter_map(Note::beside_its_setting).take(1));
        let faulty = of_rows.filter(|note| note.level == Level::Error).count();
        let outcome = Listing::open(&draft.folder, list).map(|listing| outcome(&listing, faulty));
        let fields = Fields::new(fields(&survey, list), notes);
        let meanings = meanings(list, &draft.folder);
        let has_mapping = draft.folder.contents.contains_key(&survey.mapping.file);
        Ok(ReadingPage {
            draft,
            page,
            list,
            file,
            has_mapping,
            outcome,
            found: survey.found,
            meanings,
            fields,
        }
        .render()?)
    })
    .await
}

pub async fn save(editor: Editor, Path((_, list)): Path<(String, String)>, posted: Posted) -> Sent {
    let entered = Entered::read(&posted)?;
    editor
        .change(move |folder| {
            let list = List::named(&list, folder)?;
            let name = folder.file_at(&list.key()).ok_or_else(unreadable)?;
            let survey = survey(folder, list, &name).ok_or_else(unreadable)?;
            let summary = summary::of("reading-changed", &[("name", &name)]);
            if entered.text("do") == "forget" {
                folder.contents.remove(&survey.mapping.file);
                return Ok(Changed::new(summary, list.reading_page()));
            }
            let has_new_sheets = entered.has("sheet") && entered.all("sheet") != survey.sheets_read;
            // The columns that the page showed were another sheet's.
            let columns = if has_new_sheets {
                Vec::new()
            } else {
                statements(&survey, &meanings(list, folder), &entered)?
            };
            let shown = fields(&survey, list);
            folder.edit(&survey.mapping.file, |document| {
                if has_new_sheets {
                    document.set(
                        "sheet",
                        Some(entered.all("sheet").iter().collect::<Array>().into()),
                    )?;
                }
                for Field { name, entered: before, .. } in
                    shown.iter().filter(|field| field.name != "sheet")
                {
                    if before.text(name) != entered.text(name) {
                        document.set(name, entered.all(name).first().map(Into::into))?;
                    }
                }
                columns.iter().try_for_each(|(column, heading)| {
                    document.set_key("columns", column, Some(heading.into()))
                })
            })?;
            if let Some((_, key)) =
                list.keyed_column().filter(|(keyed, _)| columns.iter().any(|(own, _)| own == keyed))
            {
                folder.edit(MAIN_FILE, |document| document.set(key, None))?;
            }
            Ok(Changed::new(
                summary,
                if has_new_sheets { list.reading_page() } else { list.page() },
            )
            .at(list.reading_page()))
        })
        .await
}

/// For each of our columns that is or was read, its heading; empty for none. The user has
/// confirmed them all, so none is left to a guess.
fn statements(
    survey: &Survey,
    meanings: &[Choice],
    entered: &Entered,
) -> Result<Vec<(String, String)>, Problem> {
    let mut stated = Vec::new();
    let chosen_for = |found: &Found| entered.text(&format!("column.{}", found.letter));
    for Choice { value: column, label } in meanings {
        let chosen: Vec<&Found> =
            survey.found.iter().filter(|found| chosen_for(found) == column).collect();
        let was_read = survey.found.iter().any(|found| found.read_as == column);
        match chosen.as_slice() {
            [] if was_read || survey.mapping.columns.contains_key(column) => {
                stated.push((column.clone(), String::new()))
            }
            [] => {}
            [one] => {
                let alike =
                    survey.found.iter().filter(|other| other.heading == one.heading).count();
                let is_named = alike == 1 && !one.heading.is_empty();
                stated.push((
                    column.clone(),
                    if is_named { &one.heading } else { &one.letter }.clone(),
                ));
            }
            [one, other, ..] => {
                let (one, other) = (&one.letter, &other.letter);
                return Err(refusal(say!("setup-columns-alike", one, other, label))
                    .beside(&format!("column-{other}")));
            }
        }
    }
    Ok(stated)
}
