//! Keeping each inject, and the hazard, as long after the start as it was.
//!
//! A time is written anew only where it would otherwise be read as another, so a list that counts
//! from H is never touched.

use std::collections::HashMap;

use super::folder::Folder;
use super::listing::{Cued, List, Listing};
use super::{summary, zones};
use crate::input::table::Cells;
use crate::input::{Calendar, Time, units};
use crate::scenario::sheet::columns::{DAY, DEADLINE, TRIGGER};
use crate::scenario::sheet::{Cue, Deadline};
use crate::web::Problem;

/// A day that is put right changes the rows below it, and a time its deadline.
const PASSES: usize = 4;
/// As long as 08:47:30. A longer time has a date in it.
const CLOCK_LETTERS: usize = 8;

/// After the start has changed. Says what was done.
pub fn along(before: &Folder, folder: &mut Folder) -> Result<String, Problem> {
    let Some(calendar) = folder.calendar() else {
        return Ok(summary::of("start-unreadable", &[]));
    };
    let start = calendar.date(Time::ZERO);
    let [date, time] = [summary::DATE, "%H:%M"].map(|form| start.format(form).to_string());
    let zone = calendar.zone().to_string();
    let mut said =
        vec![summary::of("start-moved", &[("date", &date), ("time", &time), ("zone", &zone)])];
    let listing = Listing::open(before, List::Injects);
    let (list_before, file) = (folder.clone(), folder.file_at(&List::Injects.key()));
    let stayed = match &listing {
        Some(listing) => hold(listing, folder)?,
        None => file.iter().cloned().collect(),
    };
    if !stayed.is_empty() {
        said.push(summary::of("times-stayed", &[("injects", &stayed.join(", "))]));
    } else if *folder != list_before {
        let name = folder.file_at(&List::Injects.key()).unwrap_or_default();
        said.push(summary::of("injects-moved", &[("name", &name)]));
    }
    if zones::hold(before, folder)? {
        said.push(summary::of("hazard-moved", &[]));
    }
    let has_omitted = listing.iter().flat_map(|own| &own.cues).any(|own| own.cue.is_omitted());
    said.push(summary::of(if has_omitted { "texts-and-omitted-stay" } else { "texts-stay" }, &[]));
    Ok(said.join(" "))
}

/// Gives the injects the times that they have in `before`. Names those that still differ.
pub fn hold(before: &Listing, folder: &mut Folder) -> Result<Vec<String>, Problem> {
    let wanted: HashMap<&str, &Cue> =
        before.cues.iter().map(|own| (own.cue.id.as_str(), &own.cue)).collect();
    let mut stayed = Vec::new();
    for pass in 0..=PASSES {
        let Some((listing, calendar)) = Listing::open(folder, List::Injects).zip(folder.calendar())
        else {
            break;
        };
        let paired =
            listing.cues.iter().filter_map(|own| Some((own, *wanted.get(own.cue.id.as_str())?)));
        let moved: Vec<(&Cued, &Cue)> =
            paired.filter(|(own, wanted)| differs(&own.cue, wanted)).collect();
        stayed = moved.iter().map(|(own, _)| format!("inject {}", own.cue.id)).collect();
        let Some(mut cells) = listing.cells().ok().filter(|_| !moved.is_empty() && pass < PASSES)
        else {
            break;
        };
        let is_one_day =
            wanted.values().filter_map(|cue| cue.at_s).all(|at| is_first_day(calendar, at));
        for (own, wanted) in moved {
            rewrite(&mut cells, own, wanted, calendar, is_one_day && pass == 0);
        }
        listing.keep(folder, &cells)?;
    }
    Ok(stayed)
}

fn differs(now: &Cue, wanted: &Cue) -> bool {
    fn lost<T: PartialEq>(now: &Option<T>, wanted: &Option<T>) -> bool {
        wanted.is_some() && now != wanted
    }
    lost(&now.at_s, &wanted.at_s)
        || lost(&now.deadline, &wanted.deadline)
        || lost(&now.trigger, &wanted.trigger)
}

fn rewrite(cells: &mut Cells, own: &Cued, wanted: &Cue, calendar: Calendar, keeps_clocks: bool) {
    let (number, column) = (own.number, &own.time_column);
    let like =
        |written: &str, time| stamp(calendar, time, keeps_clocks && written.len() <= CLOCK_LETTERS);
    if let Some(at) = wanted.at_s.filter(|at| own.cue.at_s != Some(*at)) {
        let written = like(cells.text(number, column), at);
        // A time from H counts from H on its row's day.
        let day = calendar.date(if written == units::from_h(at) { Time::ZERO } else { at });
        let day = day.date_naive().to_string();
        cells.set(number, column, &written);
        cells.set_day_above(number, &day);
        if !cells.text(number, &DAY).is_empty() {
            cells.set(number, &DAY, &day);
        }
    }
    if let Some(Deadline::By(by)) = wanted.deadline.filter(|_| own.cue.deadline != wanted.deadline)
    {
        cells.set(number, &DEADLINE, &like(cells.text(number, &DEADLINE), by));
    }
    // A trigger without a time of its own takes the row's, and so is right once that is.
    let holds_time = |text: &str| text.to_lowercase().contains(" by ");
    let cell = [&TRIGGER, column].into_iter().find(|column| holds_time(cells.text(number, column)));
    if let Some((trigger, cell)) =
        wanted.trigger.as_ref().zip(cell).filter(|_| own.cue.trigger != wanted.trigger)
    {
        cells.set(number, cell, &trigger.written());
    }
}

fn is_first_day(calendar: Calendar, time: Time) -> bool {
    calendar.date(time).date_naive() == calendar.date(Time::ZERO).date_naive()
}

/// The local time, or the time from H in the hour that comes twice when the clocks go back.
pub fn stamp(calendar: Calendar, time: Time, may_omit_day: bool) -> String {
    let local = calendar.date(time).naive_local();
    if calendar.local(local) != Ok(time) || time.millis() % 1000 != 0 {
        return units::from_h(time);
    }
    let form =
        if may_omit_day && is_first_day(calendar, time) { "%H:%M:%S" } else { "%Y-%m-%d %H:%M:%S" };
    let written = local.format(form).to_string();
    written.strip_suffix(":00").unwrap_or(&written).to_owned()
}
