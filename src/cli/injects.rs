//! `warnchain injects`

use std::path::{Path, PathBuf};

use serde::Serialize;
use utoipa::ToSchema;

use super::terminal::{self, Done, Failure};
use super::{out, scenario};
use crate::input::keys::Item;
use crate::input::table::Opened;
use crate::input::{
    Calendar, DateOrder, Fault, Files, Finding, Findings, Mapping, Origin, Unit, zone,
};
use crate::report::{Table, workbook};
use crate::scenario::id_for;
use crate::scenario::sheet::{Cue, Pace, Sheet, Trigger};

#[derive(clap::Args)]
pub struct Arguments {
    /// The inject list: xlsx, xls, ods, csv or tab-separated text
    file: PathBuf,
    /// H, the exercise's start in local time: "2027-03-04 08:00"
    #[arg(long)]
    start: String,
    /// Its time zone: Europe/Rome
    #[arg(long)]
    zone: String,
    #[command(flatten)]
    stated: Stated,
    /// Keep the sheet, columns, dates and unit beside the file, where every reading finds them
    #[arg(long)]
    save_mapping: bool,
    /// Write the list as it was read
    #[arg(long, value_name = "FILE.xlsx")]
    export: Option<PathBuf>,
    /// Print one JSON document
    #[arg(long)]
    json: bool,
}

/// What the flags add to a file's mapping.
#[derive(clap::Args, Default)]
#[group(skip)]
pub struct Stated {
    /// The workbook's sheet; give it again for more
    #[arg(long, value_name = "NAME")]
    sheet: Vec<String>,
    /// Say which column is which, by heading or letter: title=Was. Nothing after = means none
    #[arg(long, value_name = "COLUMN=HEADING", value_parser = pair)]
    map: Vec<(String, String)>,
    /// How 03/04/2027 is read
    #[arg(long)]
    dates: Option<DateOrder>,
    /// The unit of a bare time such as T+2: s, min, h or d
    #[arg(long, value_parser = Unit::named)]
    unit: Option<Unit>,
}

/// What `injects --json` prints.
#[derive(Serialize, ToSchema)]
#[schema(as = InjectListReading)]
pub struct Reading {
    injects: Vec<Cue>,
    columns: Vec<ColumnReading>,
    /// Its recipients, as a scenario could have them.
    organisations: Vec<Offered>,
    /// Empty unless the list has both real and simulated times.
    pace: Pace,
    findings: Vec<Finding>,
}

#[derive(Serialize, ToSchema)]
struct ColumnReading {
    sheet: Option<String>,
    letter: String,
    heading: String,
    /// Null for a column that is only kept.
    read_as: Option<&'static str>,
}

#[derive(Serialize, ToSchema)]
struct Offered {
    id: String,
    name: String,
}

fn pair(written: &str) -> Result<(String, String), &'static str> {
    let (column, heading) =
        written.split_once('=').ok_or("write COLUMN=HEADING, as in title=Was")?;
    Ok((column.trim().to_owned(), heading.trim().to_owned()))
}

pub fn run(arguments: &Arguments) -> Done {
    let calendar = calendar(&arguments.start, &arguments.zone)?;
    let (read, findings) = read(&arguments.file, calendar, &arguments.stated);
    scenario::show(&findings);
    let is_faulty = scenario::errors(&findings) > 0;
    let reading = Reading::new(read.as_ref().map(|(sheet, _)| sheet), findings);
    match &read {
        _ if arguments.json => terminal::print_json(&reading)?,
        Some((sheet, _)) => terminal::print(&reading.text(sheet.cues.len(), calendar))?,
        None => {}
    }
    let (sheet, mapping) = read.ok_or(Failure::Reported)?;
    if arguments.save_mapping {
        out::write(Path::new(&mapping.file), mapping.to_toml().as_bytes())?;
        terminal::remark(&format!("The mapping is in {}\n", mapping.file));
    }
    if let Some(path) = &arguments.export {
        if path
            .canonicalize()
            .is_ok_and(|path| arguments.file.canonicalize().is_ok_and(|file| file == path))
        {
            return Err(Failure::Usage(
                "--export would write over the list itself: name another file".to_owned(),
            ));
        }
        let book = workbook::planned(&sheet.cues.iter().collect::<Vec<_>>(), calendar);
        out::write(
            path,
            &book.map_err(|error| Failure::Fault(format!("cannot export the list: {error}")))?,
        )?;
    }
    if is_faulty { Err(Failure::Reported) } else { Ok(()) }
}

pub fn calendar(start: &str, zone_name: &str) -> Result<Calendar, Failure> {
    let read = zone(zone_name).and_then(|zone| Calendar::starting(start, zone));
    read.map_err(|Fault { message, mend }| Failure::Usage(format!("{message}\n  help: {mend}")))
}

pub fn read(
    path: &Path,
    calendar: Calendar,
    stated: &Stated,
) -> (Option<(Sheet, Mapping)>, Vec<Finding>) {
    let (files, name, mut findings) =
        (Files::Folder(PathBuf::new()), path.to_string_lossy(), Findings::default());
    let read =
        Opened::new(&files, &name, &Origin::file(&name), &mut findings).and_then(|mut file| {
            let flag = |flag: &str, value: &String| Item {
                origin: Origin::file(&format!("--{flag} {value}")),
                value: value.clone(),
            };
            let mapping = &mut file.mapping;
            if !stated.sheet.is_empty() {
                mapping.sheets = stated.sheet.iter().map(|sheet| flag("sheet", sheet)).collect();
            }
            mapping.columns.extend(stated.map.iter().map(|(column, heading)| {
                (column.clone(), flag(&format!("map {column} ="), heading))
            }));
            (mapping.dates, mapping.unit) =
                (stated.dates.or(mapping.dates), stated.unit.or(mapping.unit));
            Some((Sheet::read(&file, calendar, &[], &mut findings)?, file.mapping))
        });
    (read, findings.into_sorted())
}

impl Reading {
    fn new(sheet: Option<&Sheet>, findings: Vec<Finding>) -> Self {
        let columns = sheet.iter().flat_map(|sheet| &sheet.tables).flat_map(|table| {
            table.headings().map(|heading| ColumnReading {
                sheet: table.sheet().map(str::to_owned),
                letter: heading.letter,
                heading: heading.text.to_owned(),
                read_as: heading.read_as,
            })
        });
        let offered = |(name, _): (&str, _)| Offered { id: id_for(name), name: name.to_owned() };
        Self {
            injects: sheet.iter().flat_map(|sheet| sheet.in_play()).cloned().collect(),
            columns: columns.collect(),
            organisations: sheet.iter().flat_map(|sheet| sheet.recipients()).map(offered).collect(),
            pace: sheet.map(|sheet| sheet.pace.clone()).unwrap_or_default(),
            findings,
        }
    }

    fn text(&self, rows: usize, calendar: Calendar) -> String {
        let columns = self.columns.iter().map(|column| {
            let place = column
                .sheet
                .as_ref()
                .map_or(column.letter.clone(), |sheet| format!("{sheet}!{}", column.letter));
            vec![
                place,
                column.heading.clone(),
                column.read_as.unwrap_or("(kept as it is)").to_owned(),
            ]
        });
        let injects = self.injects.iter().map(|cue| {
            let when = cue
                .trigger
                .as_ref()
                .map(Trigger::written)
                .or(cue.at_s.map(|at| calendar.clock(at)));
            let to = if cue.to.is_empty() { "everybody".to_owned() } else { cue.to.join(", ") };
            let other: Vec<_> =
                cue.other.iter().map(|cell| format!("{}: {}", cell.heading, cell.text)).collect();
            vec![
                cue.id.clone(),
                when.unwrap_or_else(|| "?".to_owned()),
                to,
                cue.title.clone(),
                other.join("; "),
            ]
        });
        let pace = self.pace.legs().iter().map(|leg| {
            let speed = leg.factor.map_or("jumps".to_owned(), |factor| {
                format!("runs at {}×", (factor * 100.0).round() / 100.0)
            });
            vec![leg.real_s.to_string(), calendar.clock(leg.from_s), speed]
        });
        let kept =
            if self.injects.iter().any(|cue| !cue.other.is_empty()) { "Also kept" } else { "" };
        let tables = [
            Table::new("Columns", &["Column", "Heading", "Read as"], columns),
            Table::new("Injects", &["Id", "When", "To", "Title", kept], injects),
            Table::new("The clock", &[">After", ">From", "It"], pace),
            Table::new(
                "Recipients, which can play as organisations",
                &["Id", "Name"],
                self.organisations.iter().map(|own| vec![own.id.clone(), own.name.clone()]),
            ),
        ];
        let shown = tables
            .iter()
            .filter(|table| !table.rows.is_empty())
            .map(|table| format!("{}\n{}\n", table.title, table.text()));
        format!(
            "{}Injects read: {}. Marked as omitted: {}.\nTo play them: warnchain new DIR --injects FILE --start … --zone …\n",
            shown.collect::<String>(),
            self.injects.len(),
            rows - self.injects.len(),
        )
    }
}
