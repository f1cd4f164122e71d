//! The calendar that ties scenario time to dates.

use chrono::offset::LocalResult;
use chrono::{DateTime, Datelike, NaiveDate, NaiveDateTime, NaiveTime, TimeDelta, TimeZone};
use chrono_tz::{TZ_VARIANTS, Tz};

use super::text::quoted;
use super::{Fault, Time, nearest};
use crate::language::{figures, say};

/// H, in the scenario's zone.
#[derive(Clone, Copy, Debug)]
pub struct Calendar {
    start: DateTime<Tz>,
}

impl Calendar {
    /// From a start such as `2027-03-04 08:00`.
    pub fn starting(written: &str, zone: Tz) -> Result<Self, Fault> {
        let start = date_and_time(written.trim(), zone).unwrap_or_else(|| {
            Err(Fault::new(
                say!("finding-not-date", written = quoted(written)),
                say!("finding-not-date-mend"),
            ))
        })?;
        Ok(Self { start })
    }

    /// For a document that is about no one scenario.
    pub fn on(day: NaiveDate) -> Self {
        Self { start: day.and_time(NaiveTime::MIN).and_utc().with_timezone(&Tz::UTC) }
    }

    pub fn zone(&self) -> Tz {
        self.start.timezone()
    }

    pub fn date(&self, time: Time) -> DateTime<Tz> {
        TimeDelta::try_milliseconds(time.millis())
            .and_then(|since| self.start.checked_add_signed(since))
            .unwrap_or(self.start)
    }

    pub fn time<Z: TimeZone>(&self, date: DateTime<Z>) -> Time {
        Time::from_millis(date.signed_duration_since(self.start).num_milliseconds())
    }

    /// The local time of day, with the date too once the first day is over.
    pub fn clock(&self, time: Time) -> String {
        let date = self.date(time);
        let hour = date.format("%H:%M:%S");
        match date.date_naive() == self.start.date_naive() {
            true => hour.to_string(),
            false => format!("{} {hour}", figures::day(&date)),
        }
    }

    /// A local date and time, unless the clocks skip it or repeat it.
    pub fn local(&self, local: NaiveDateTime) -> Result<Time, Fault> {
        in_zone(local, self.zone()).map(|date| self.time(date))
    }
}

/// A time zone by its name in the tz database.
pub fn zone(name: &str) -> Result<Tz, Fault> {
    name.parse().map_err(|_| {
        let names = || TZ_VARIANTS.iter().map(|zone| zone.name());
        let city = format!("/{}", name.to_lowercase().replace(' ', "_"));
        let meant = names().find(|known| known.to_lowercase().ends_with(&city));
        let mend = match meant.or_else(|| nearest(name, names())) {
            Some(meant) if !name.contains(['+', '-']) => say!("finding-meant", meant),
            _ => say!("finding-not-zone-mend"),
        };
        Fault::new(say!("finding-not-zone", name = quoted(name)), mend)
    })
}

/// Only year-first, like the start.
pub fn day(written: &str) -> Result<NaiveDate, Fault> {
    let date = NaiveDate::parse_from_str(&written.trim().replace('/', "-"), "%Y-%m-%d").ok();
    date.filter(|date| (1000..10_000).contains(&date.year())).ok_or_else(|| {
        Fault::new(say!("plan-not-a-date", written = quoted(written)), say!("plan-not-a-date-mend"))
    })
}

pub fn time_of_day(text: &str) -> Option<NaiveTime> {
    ["%H:%M", "%H:%M:%S", "%I:%M %p", "%I:%M:%S %p"]
        .iter()
        .find_map(|form| NaiveTime::parse_from_str(text, form).ok())
}

/// Only year-first dates: `03/04/2027` is March to some readers and April to others.
fn date_and_time(text: &str, zone: Tz) -> Option<Result<DateTime<Tz>, Fault>> {
    if !text.get(..4)?.bytes().all(|digit| digit.is_ascii_digit()) {
        return None;
    }
    let text = text.replacen('T', " ", 1).replace('/', "-").replace('Z', "+00:00");
    ["%Y-%m-%d %H:%M", "%Y-%m-%d %H:%M:%S%.f"].iter().find_map(|form| {
        let with_offset = DateTime::parse_from_str(&text, &format!("{form}%:z"));
        with_offset.map(|date| Ok(date.with_timezone(&zone))).ok().or_else(|| {
            NaiveDateTime::parse_from_str(&text, form).ok().map(|local| in_zone(local, zone))
        })
    })
}

fn in_zone(local: NaiveDateTime, zone: Tz) -> Result<DateTime<Tz>, Fault> {
    let shown = local.format("%Y-%m-%d %H:%M");
    match zone.from_local_datetime(&local) {
        LocalResult::Single(date) => Ok(date),
        LocalResult::Ambiguous(first, second) => Err(Fault::new(
            say!("finding-hour-twice", shown, zone),
            say!(
                "finding-hour-twice-mend",
                shown,
                first = first.format("%:z"),
                second = second.format("%:z")
            ),
        )),
        LocalResult::None => Err(Fault::new(
            say!("finding-hour-skipped", shown, zone),
            say!("finding-hour-skipped-mend"),
        )),
    }
}
