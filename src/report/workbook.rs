//! An inject list as an Excel workbook, which reads back as the same list. Every cell is written
//! as text or as a date, so none can be a formula.

use chrono::{Datelike, Timelike};
use rust_xlsxwriter::{
    DocProperties, ExcelDateTime, Format, FormatAlign, Workbook, Worksheet, XlsxError,
};

use super::tables::verdict;
use crate::exercise::Situation;
use crate::input::{Calendar, Time, units};
use crate::language::say;
use crate::scenario::Contact;
use crate::scenario::sheet::{Cue, Deadline, InjectKind, Respond, Trigger};
use crate::score::{self, InjectScore};

enum Cell {
    Text(String),
    Moment(Time),
}

/// Its heading, its width, and its cells.
type Column<'a> = (String, u16, Box<dyn Fn(usize) -> Cell + 'a>);
type Written = fn(&Cue) -> String;

const PLANNED: [(&str, u16, Written); 19] = [
    ("Trigger", 22, |cue| cue.trigger.as_ref().map(Trigger::written).unwrap_or_default()),
    ("Main event", 18, |cue| cue.event.clone()),
    ("Kind", 14, |cue| {
        if cue.kind == InjectKind::Context { "" } else { cue.kind.name() }.to_owned()
    }),
    ("From", 20, |cue| cue.from.clone()),
    ("To", 24, |cue| cue.to.join("; ")),
    ("Must respond", 10, |cue| if cue.respond == Respond::Any { "any" } else { "" }.to_owned()),
    ("Means", 12, |cue| cue.means.clone()),
    ("Title", 40, |cue| cue.title.clone()),
    ("Text", 50, |cue| cue.text.clone()),
    ("Attachment", 16, |cue| cue.attachment.clone()),
    ("Controller", 16, |cue| cue.controller.clone()),
    ("Objective", 14, |cue| cue.objective.clone()),
    ("Expected action", 36, |cue| cue.expected.clone()),
    ("Notes", 30, |cue| cue.notes.clone()),
    ("Status", 10, |cue| cue.status.clone()),
    ("Alert", 16, |cue| cue.alert.clone()),
    ("Effect", 22, |cue| cue.effect.clone()),
    ("Questions", 50, |cue| cue.questions.join("\n")),
    ("Discuss", 10, |cue| cue.discuss_s.map(units::written).unwrap_or_default()),
];

/// As it is planned.
pub fn planned(cues: &[&Cue], calendar: Calendar) -> Result<Vec<u8>, XlsxError> {
    let mut book = book(&say!("report-workbook-injects"), calendar)?;
    fill(book.add_worksheet().set_name("Injects")?, plan(cues), cues.len(), calendar)?;
    book.save_to_buffer()
}

/// With what happened beside each inject, and the contacts.
pub fn played(situation: &Situation) -> Result<Vec<u8>, XlsxError> {
    let (scenario, scores) = (situation.scenario(), score::injects(situation));
    let cues: Vec<&Cue> = scenario.injects.iter().map(|inject| &inject.cue).collect();
    let moment = |time: Option<Time>| time.map_or(Cell::Text(String::new()), Cell::Moment);
    let responses = |inject: &InjectScore| {
        let each = inject.responses.iter().map(|response| {
            let name = scenario
                .organisation(&response.organisation)
                .map_or("", |own| &scenario.organisations[own].name);
            format!("{} {name} {}", scenario.calendar.clock(response.at_s), response.text)
                .trim_end()
                .to_owned()
        });
        each.collect::<Vec<_>>().join("\n")
    };
    let mut columns = plan(&cues);
    columns.extend([
        column("Played: sent", 19, |row| moment(scores[row].sent_s)),
        column("Played: due", 19, |row| moment(scores[row].due_s)),
        column("Played: outcome", 22, |row| Cell::Text(outcome(&scores[row]))),
        column("Played: responses", 40, |row| Cell::Text(responses(&scores[row]))),
    ]);
    let mut book = book(&say!("report-workbook-injects"), scenario.calendar)?;
    fill(book.add_worksheet().set_name("Injects")?, columns, cues.len(), scenario.calendar)?;

    let contacts: Vec<_> = scenario
        .organisations
        .iter()
        .flat_map(|own| own.contacts.iter().map(move |contact| (&own.name, contact)))
        .collect();
    if !contacts.is_empty() {
        let contacts = &contacts;
        let headings = Contact::headings();
        let own = headings.iter().enumerate().map(|(index, heading)| {
            column(heading, 26, move |row| Cell::Text(contacts[row].1.cells[index].clone()))
        });
        let columns =
            std::iter::once(column("Organisation", 26, |row| Cell::Text(contacts[row].0.clone())))
                .chain(own);
        fill(
            book.add_worksheet().set_name("Contacts")?,
            columns.collect(),
            contacts.len(),
            scenario.calendar,
        )?;
    }
    book.save_to_buffer()
}

pub(super) fn outcome(inject: &InjectScore) -> String {
    match (inject.sent_s, inject.status) {
        (None, _) if inject.not_needed => say!("report-inject-not-needed"),
        (None, _) => say!("report-inject-not-sent"),
        (_, None) => say!("report-inject-sent"),
        (_, Some(status)) => verdict(status, inject.due_s, inject.done_s),
    }
}

fn column<'a>(heading: &str, width: u16, cell: impl Fn(usize) -> Cell + 'a) -> Column<'a> {
    (heading.to_owned(), width, Box::new(cell))
}

fn plan<'a>(cues: &'a [&'a Cue]) -> Vec<Column<'a>> {
    let text = move |written: Written| move |row: usize| Cell::Text(written(cues[row]));
    let time = move |row: usize| {
        cues[row].at_s.map_or_else(|| Cell::Text(cues[row].unread_time.clone()), Cell::Moment)
    };
    let mut columns = vec![column("Id", 8, text(|cue| cue.id.clone()))];
    if cues.iter().any(|cue| cue.real_s.is_some()) {
        let real = text(|cue| cue.real_s.map(units::from_h).unwrap_or_default());
        columns.extend([column("Real time", 14, real), column("Simulated time", 19, time)]);
    } else {
        columns.extend([
            column("Time", 19, time),
            column("Simulated time", 22, text(|cue| cue.label.clone())),
        ]);
    }
    columns.extend(PLANNED.map(|(heading, width, written)| column(heading, width, text(written))));
    columns.push(column("Deadline", 19, move |row| match cues[row].deadline {
        Some(Deadline::By(time)) => Cell::Moment(time),
        Some(Deadline::Within(time)) => Cell::Text(units::written(time)),
        None => Cell::Text(String::new()),
    }));
    let mut others: Vec<&str> = Vec::new();
    for heading in cues.iter().flat_map(|cue| &cue.other).map(|cell| cell.heading.as_str()) {
        if !others.contains(&heading) {
            others.push(heading);
        }
    }
    columns.extend(others.into_iter().map(|heading| {
        column(heading, 20, move |row| {
            let own = cues[row].other.iter().filter(|cell| cell.heading == heading);
            Cell::Text(own.map(|cell| cell.text.as_str()).collect::<Vec<_>>().join("; "))
        })
    }));
    columns
}

/// Dated at H and not now, so that the same exercise gives the same bytes.
pub(super) fn book(title: &str, calendar: Calendar) -> Result<Workbook, XlsxError> {
    let mut book = Workbook::new();
    let start =
        excel_date(calendar, Time::ZERO).map_or_else(|| ExcelDateTime::from_ymd(2000, 1, 1), Ok)?;
    book.set_properties(
        &DocProperties::new()
            .set_title(say!("report-workbook-title", title))
            .set_creation_datetime(&start),
    );
    Ok(book)
}

fn fill(
    sheet: &mut Worksheet,
    columns: Vec<Column<'_>>,
    rows: usize,
    calendar: Calendar,
) -> Result<(), XlsxError> {
    let top = Format::new().set_align(FormatAlign::Top);
    // Formatted as text, a cell stays text even when someone edits it.
    let (text, date) = (
        top.clone().set_text_wrap().set_num_format("@"),
        top.set_num_format("yyyy-mm-dd hh:mm:ss"),
    );
    let bold = heading();
    for (place, (heading, width, cell)) in (0..).zip(&columns) {
        let mut is_empty = true;
        sheet.write_string_with_format(0, place, heading, &bold)?;
        for (line, row) in (1..).zip(0..rows) {
            match cell(row) {
                Cell::Text(cell) if cell.is_empty() => continue,
                Cell::Text(cell) => sheet.write_string_with_format(line, place, cell, &text)?,
                Cell::Moment(time) => match excel_date(calendar, time) {
                    Some(local) => sheet.write_datetime_with_format(line, place, local, &date)?,
                    None => {
                        sheet.write_string_with_format(line, place, units::from_h(time), &text)?
                    }
                },
            };
            is_empty = false;
        }
        sheet.set_column_width(place, if is_empty { heading.len() as u16 + 4 } else { *width })?;
    }
    finish(sheet, rows, columns.len()).map(drop)
}

pub(super) fn heading() -> Format {
    Format::new().set_align(FormatAlign::Top).set_bold().set_background_color(0x00e4_e8ed)
}

/// Makes a filled sheet ready to filter and to print.
pub(super) fn finish(
    sheet: &mut Worksheet,
    rows: usize,
    columns: usize,
) -> Result<&mut Worksheet, XlsxError> {
    let mark = format!("&C{}", say!("mark-exercise"));
    sheet
        .set_freeze_panes(1, 1)?
        .set_repeat_rows(0, 0)?
        .set_landscape()
        .set_header(&mark)
        .set_footer(&mark);
    sheet.autofilter(0, 0, rows as u32, columns as u16 - 1)
}

/// Nothing for a moment that a local time would not give back, as in the hour that is repeated
/// when the clocks go back.
pub(super) fn excel_date(calendar: Calendar, time: Time) -> Option<ExcelDateTime> {
    let local = calendar.date(time).naive_local();
    calendar.local(local).ok()?;
    let date = ExcelDateTime::from_ymd(
        local.year().try_into().ok()?,
        local.month() as u8,
        local.day() as u8,
    )
    .ok()?;
    date.and_hms(
        local.hour() as u16,
        local.minute() as u8,
        f64::from(local.second()) + f64::from(local.nanosecond()) / 1e9,
    )
    .ok()
}
