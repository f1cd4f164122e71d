//! The inject list as it was read, and changes to its rows.

use askama::Template;
use unicode_segmentation::UnicodeSegmentation;

use super::change::{Changed, Editor, Sent};
use super::draft::Draft;
use super::fields::Entered;
use super::folder::{Folder, Named, below};
use super::listing::{Cued, List, Listing, no_row};
use super::lists::Window;
use super::notes::Note;
use super::{alerts, inject_form, moving, refusal, saving, sections, summary};
use crate::input::table::Cells;
use crate::input::{Calendar, Time, spelling, units};
use crate::language::{Language, Says, figures, say};
use crate::scenario::sheet::columns::{DAY, ID, TEXT, TIME, TITLE, TO};
use crate::scenario::sheet::{Cue, Deadline, Trigger};
use crate::scenario::{MAIN_FILE, id_for};
use crate::web::Problem;

const LONGEST_SHOWN: usize = 160;
const LIST: List = List::Injects;
pub const HEADINGS: [&str; 4] = [ID.name, TIME.name, TO.name, TITLE.name];

#[derive(Template)]
#[template(path = "setup/injects.html", config = "src/askama.toml")]
struct InjectsPage<'a> {
    draft: &'a Draft,
    page: String,
    file: Option<String>,
    is_read: bool,
    notes: Vec<Note>,
    strangers: Vec<String>,
    rows: Vec<Row<'a>>,
    total: usize,
    window: Window,
}

struct Row<'a> {
    cue: &'a Cue,
    page: String,
    clock: String,
    /// The time from H, or the trigger.
    when: String,
    to: String,
    deadline: String,
    notes: Vec<Note>,
}

pub fn render(draft: &Draft, window: Window) -> Result<String, Problem> {
    let (folder, listing) = (&draft.folder, Listing::open(&draft.folder, LIST));
    let (organisations, calendar) = (folder.named("organisation"), folder.calendar());
    let mut cues: Vec<&Cued> = listing.iter().flat_map(|listing| &listing.cues).collect();
    cues.sort_by_key(|cued| (cued.cue.at_s.is_none(), cued.cue.at_s));
    let clock = |time: Time| calendar.map(|calendar| clock(calendar, time)).unwrap_or_default();
    let rows = window.of(cues.iter()).map(|Cued { number, cue, .. }| {
        let name = |written: &String| {
            organisation(&organisations, written).map_or(written, |own| &own.name).clone()
        };
        Row {
            clock: cue.at_s.map_or_else(|| cue.unread_time.clone(), clock),
            when: cue
                .trigger
                .as_ref()
                .map(Trigger::written)
                .or(cue.at_s.map(units::from_h))
                .unwrap_or_default(),
            to: if cue.to.is_empty() {
                say!("setup-everybody")
            } else {
                cue.to.iter().map(name).collect::<Vec<_>>().join(", ")
            },
            deadline: match cue.deadline {
                Some(Deadline::Within(time)) => say!("setup-within", time),
                Some(Deadline::By(time)) => say!("setup-by", time = clock(time)),
                None => String::new(),
            },
            notes: draft.notes_at(&LIST.row_page(number)),
            page: LIST.row_page(number),
            cue,
        }
    });
    let page = InjectsPage {
        page: LIST.page(),
        file: folder.file_at(&LIST.key()),
        is_read: listing.is_some(),
        notes: [LIST.page(), LIST.reading_page()]
            .iter()
            .flat_map(|page| draft.notes_at(page))
            .collect(),
        strangers: strangers(draft),
        rows: rows.collect(),
        total: cues.len(),
        window,
        draft,
    };
    Ok(page.render()?)
}

fn cut(text: &str) -> String {
    match text.grapheme_indices(true).nth(LONGEST_SHOWN) {
        Some((end, _)) => format!("{}...", &text[..end]),
        None => text.to_owned(),
    }
}

fn clock(calendar: Calendar, time: Time) -> String {
    let clock = calendar.clock(time);
    clock.strip_suffix(":00").unwrap_or(&clock).to_owned()
}

/// As a sheet names it: by id or by name.
pub fn organisation<'a>(all: &'a [Named], written: &str) -> Option<&'a Named> {
    all.iter().find(|own| [&own.id, &own.name].iter().any(|name| id_for(name) == id_for(written)))
}

/// The list's recipients that are not among the organisations, if that is a finding.
pub fn strangers(draft: &Draft) -> Vec<String> {
    let is_found = |note: &Note| note.lacks_organisation;
    if draft.notes.iter().any(is_found) { unknown_recipients(&draft.folder) } else { Vec::new() }
}

fn unknown_recipients(folder: &Folder) -> Vec<String> {
    let (known, listing) = (folder.named("organisation"), Listing::open(folder, LIST));
    let cues = listing.iter().flat_map(|listing| &listing.cues).map(|cued| &cued.cue);
    let cues =
        cues.filter(|cue| !cue.is_omitted() && organisation(&known, &cue.to.join(" ")).is_none());
    let mut names: Vec<String> = Vec::new();
    for name in cues.flat_map(|cue| &cue.to) {
        if organisation(&known, name).is_none()
            && names.iter().all(|own| id_for(own) != id_for(name))
        {
            names.push(name.clone());
        }
    }
    names
}

pub async fn adopt_strangers(editor: Editor) -> Sent {
    editor
        .change(|folder| {
            let names = unknown_recipients(folder);
            for name in &names {
                let id = saving::new_id(folder, "organisation", name);
                folder.edit(MAIN_FILE, |document| {
                    let path = below("organisation", document.push("organisation")?);
                    document.set_key(&path, "id", Some(id.into()))?;
                    document.set_key(&path, "name", Some(name.into()))
                })?;
            }
            let names = Language::english()
                .speak(|| figures::list(&names))
                .replace(['\u{2068}', '\u{2069}'], "");
            let summary = summary::of("organisations-added", &[("names", &names)]);
            Ok(Changed::new(summary, sections::page_of("organisation")))
        })
        .await
}

pub fn save(folder: &mut Folder, row: &str, entered: &Entered) -> Result<Changed, Problem> {
    let listing = Listing::to_change(folder, LIST, &HEADINGS)?;
    let (cued, mut cells) = (cued(&listing, row)?, listing.cells()?);
    if let (Some(Cued { number, cue, .. }), "remove") = (cued, entered.text("do")) {
        pin_ids(&listing, &mut cells);
        cells.remove(*number);
        let remark = listing.keep(folder, &cells)?;
        moving::hold(&listing, folder)?;
        return Ok(Changed::new(
            summary::of("inject-removed", &[("name", &cue.title)]) + &remark,
            LIST.page(),
        ));
    }
    let title = [TITLE, TEXT]
        .map(|column| entered.text(column.name))
        .into_iter()
        .find(|text| !text.is_empty());
    let title = title.ok_or_else(|| refusal(say!("setup-say-what-happens")).beside(TITLE.name))?;
    let number =
        cued.map_or_else(|| insert(&listing, &mut cells, entered, folder), |cued| cued.number);
    for column in inject_form::columns(&listing) {
        let text = entered.all(column.name).join(";");
        let is_kept = match column.name {
            name if name == ID.name => text.is_empty(),
            name if name == TO.name => {
                cued.is_some_and(|cued| has_recipients(folder, &cued.cue, entered))
            }
            _ => false,
        };
        if !is_kept {
            cells.set(number, &column, &text);
        }
    }
    let remark = listing.keep(folder, &cells)?;
    if cued.is_none() {
        moving::hold(&listing, folder)?;
    }
    let step = if cued.is_some() { "inject-changed" } else { "inject-added" };
    let summary = summary::of(step, &[("name", title)]) + &remark;
    Ok(match entered.text("do") {
        "compose" => Changed::new(summary, alerts::compose_page(number, entered.text("compose"))),
        _ => Changed::new(summary, LIST.page()).at(LIST.row_page(number)),
    })
}

/// Nothing for one that is still to be added.
pub fn cued<'a>(listing: &'a Listing, row: &str) -> Result<Option<&'a Cued>, Problem> {
    let Some((number, _)) = listing.row(row)? else { return Ok(None) };
    listing.cues.iter().find(|cued| cued.number == number).map(Some).ok_or_else(|| no_row(row))
}

fn has_recipients(folder: &Folder, cue: &Cue, entered: &Entered) -> bool {
    let (shown, ticked) = (inject_form::recipients(folder, cue), entered.all(TO.name));
    shown.len() == ticked.len() && shown.iter().all(|id| ticked.contains(id))
}

/// In the order of time, with the next number as its id.
fn insert(listing: &Listing, cells: &mut Cells, entered: &Entered, folder: &Folder) -> usize {
    let column = listing.cues.first().map_or(TIME, |cued| cued.time_column);
    let written = format!("{} {}", entered.text(DAY.name), entered.text(column.name));
    let at = folder
        .calendar()
        .and_then(|calendar| spelling::moment(written.trim(), calendar, Time::ZERO).ok());
    let later = listing.cues.iter().find(|cued| at.is_some() && cued.cue.at_s > at);
    let number = later.map_or(cells.len(), |cued| cued.number);
    let numbers = listing.cues.iter().filter_map(|cued| cued.cue.id.parse::<u32>().ok());
    let id = u64::from(numbers.max().unwrap_or(0)).max(listing.cues.len() as u64) + 1;
    pin_ids(listing, cells);
    cells.insert(number);
    cells.set(number, &ID, &id.to_string());
    number
}

/// An inject without an id goes by its place, by which triggers may name it.
fn pin_ids(listing: &Listing, cells: &mut Cells) {
    for Cued { number, cue, .. } in &listing.cues {
        cells.set(*number, &ID, &cue.id);
    }
}
