//! A column of times as people write them, into scenario time.
//!
//! What one cell leaves open is settled by the mapping, the heading, the other rows or the
//! start date, or else is a fault. Nothing is guessed silently.

mod cell;
mod date;
mod heading;

use chrono::{Datelike, NaiveDate, NaiveTime, TimeDelta};

use cell::{DAY, Day, Spelled};
use heading::Heading;

use super::text::quoted;
use super::{Calendar, DateOrder, Fault, Mapping, Time, Unit};
use crate::language::say;

/// A row may be this much out of order without that meaning another day.
const DISORDER_S: i64 = 3 * 3600;
/// An exercise's dates lie within so many days after its start, and a third of that before.
const NEAR_DAYS: i64 = 21;
const FURTHEST_S: f64 = 3650.0 * 86_400.0;

/// One row's cells. Either may be empty.
#[derive(Clone, Copy, Default)]
pub struct Written<'a> {
    pub day: &'a str,
    pub time: &'a str,
}

pub struct Placed {
    pub at: Time,
    /// What had to be taken for granted.
    pub doubt: Option<Fault>,
}

/// The fault, and whether it is in the day's cell.
pub type Unplaced = (Fault, bool);

/// What holds for a whole column.
pub struct Spelling<'a> {
    calendar: Calendar,
    mapping: &'a Mapping,
    unit: Option<Unit>,
    /// The heading says that these are times from the start.
    is_elapsed: bool,
    order: Option<DateOrder>,
    /// The unit that every row which shows one has.
    shown_unit: Option<Unit>,
    digits_are_clock: bool,
}

/// How far down the list we are.
struct Sequence {
    day: NaiveDate,
    /// In seconds from that day's midnight; nothing if the day has only just been stated.
    clock: Option<i64>,
}

/// Whether a text is a day and nothing more, as a row between two days' injects has.
pub fn is_day(text: &str) -> bool {
    matches!(cell::read(text), Ok(Spelled::Local { day: Some(_), clock: None | Some(0), .. }))
}

/// A time on its own, such as a deadline. A time of day is its first from `after` on.
pub fn moment(written: &str, calendar: Calendar, after: Time) -> Result<Time, Fault> {
    let (mapping, row) = (Mapping::default(), Written { day: "", time: written });
    let spelled = cell::read(written);
    let spelling = Spelling::new(
        calendar,
        &mapping,
        &Heading::new("", &mapping),
        &[(None, Some(spelled.clone()))],
    );
    spelling
        .place(row, (None, Some(spelled)), &mut spelling.sequence(after))
        .map(|placed| placed.at)
        .map_err(|(fault, _)| fault)
}

/// For each row, nothing if its time is empty. `in_order` says that the rows follow each other,
/// so that the list can run past midnight and a day holds for the rows below it. In any other
/// column a plain number is a count.
pub fn column(
    rows: &[Written<'_>],
    headings: &str,
    in_order: bool,
    calendar: Calendar,
    mapping: &Mapping,
) -> Vec<Option<Result<Placed, Unplaced>>> {
    let read = |text: &str| (!text.is_empty()).then(|| cell::read(text));
    let heading = Heading::new(headings, mapping);
    let is_military = |row: &Written<'_>| {
        row.time.len() == 4 && row.time.starts_with('0') && !row.time.contains(['.', ','])
    };
    let counts = !in_order || (heading.counts && !rows.iter().any(is_military));
    let count = |text: &str| {
        let count = text
            .replace(',', ".")
            .parse::<f64>()
            .ok()
            .filter(|count| counts && count.is_finite())?;
        Some(Ok(Spelled::Bare { count, from_h: true }))
    };
    let decimals = lost_decimals(rows);
    let padded = |text: &str| {
        let (number, decimals) = text.parse::<f64>().ok().zip(decimals)?;
        (number < if decimals == 2 { 24.0 } else { 1.0 })
            .then(|| cell::read(&format!("{number:.decimals$}")))
    };
    let time = |text: &str| count(text).or_else(|| padded(text)).or_else(|| read(text));
    let spelled: Vec<Cells> = rows.iter().map(|row| (read(row.day), time(row.time))).collect();
    let spelling = Spelling::new(calendar, mapping, &heading, &spelled);
    let mut sequence = spelling.sequence(Time::ZERO);
    let place = |(row, cells): (&Written<'_>, Cells)| {
        if !in_order {
            sequence = spelling.sequence(Time::ZERO);
        }
        let is_empty = cells.1.is_none();
        Some(spelling.place(*row, cells, &mut sequence)).filter(|_| !is_empty)
    };
    rows.iter().zip(spelled).map(place).collect()
}

/// A spreadsheet drops the zeros that end a number. The other rows show whether 0.5 is a part of
/// a day, as 0.375 is, or 8.3 hours and minutes, as 8.15 is: this is how many decimals each had.
fn lost_decimals(rows: &[Written<'_>]) -> Option<usize> {
    let numbers = || {
        rows.iter()
            .filter(|row| row.time.parse::<f64>().is_ok())
            .filter_map(|row| row.time.split_once('.'))
    };
    let of_a_day = numbers().any(|(whole, decimals)| whole == "0" && decimals.len() > 2);
    let minutes =
        numbers().any(|(whole, decimals)| whole != "0" && whole.len() < 3 && decimals.len() == 2);
    match (of_a_day, minutes) {
        (true, false) => Some(9),
        (false, true) => Some(2),
        _ => None,
    }
}

fn day_in_words(date: NaiveDate) -> String {
    let months = say!("months");
    let month = months.split(", ").nth(date.month0() as usize).unwrap_or_default();
    say!("finding-day-of-month", day = date.day(), month)
}

type Cells = (Option<Result<Spelled, Fault>>, Option<Result<Spelled, Fault>>);

impl<'a> Spelling<'a> {
    fn new(calendar: Calendar, mapping: &'a Mapping, heading: &Heading, cells: &[Cells]) -> Self {
        let times = || cells.iter().filter_map(|(_, time)| time.as_ref()?.as_ref().ok());
        let mut shown = times()
            .filter_map(|time| if let Spelled::Elapsed(_, unit) = time { *unit } else { None });
        let shown_unit = shown.next().filter(|first| shown.all(|unit| unit == *first));
        let digits = || {
            times().filter_map(
                |time| if let Spelled::Digits(digits) = time { Some(digits) } else { None },
            )
        };
        // A spreadsheet makes 15 of 0015, but a list that begins so small is counting something.
        let begins_as_clock = digits().next().is_none_or(|first| first.len() > 2);
        let mut spelling = Self {
            calendar,
            mapping,
            unit: heading.unit,
            is_elapsed: heading.is_elapsed,
            order: mapping.dates,
            shown_unit,
            digits_are_clock: begins_as_clock,
        };
        let days = cells.iter().flat_map(|(day, time)| [day, time]).filter_map(|cell| match cell {
            Some(Ok(Spelled::Local { day: Some(Day::On(date)), .. }))
                if date.depends_on_order() =>
            {
                Some(*date)
            }
            _ => None,
        });
        spelling.order = spelling
            .order
            .or_else(|| spelling.settle_order(&days.collect::<Vec<_>>(), &heading.words));
        spelling
    }

    fn first_day(&self) -> NaiveDate {
        self.calendar.date(Time::ZERO).date_naive()
    }

    fn sequence(&self, from: Time) -> Sequence {
        let local = self.calendar.date(from).naive_local();
        Sequence { day: local.date(), clock: Some((local.time() - NaiveTime::MIN).num_seconds()) }
    }

    fn settle_order(&self, dates: &[date::Date], headings: &str) -> Option<DateOrder> {
        let (start, both) = (self.first_day(), [DateOrder::DayFirst, DateOrder::MonthFirst]);
        let only = |fits: &dyn Fn(DateOrder) -> bool| {
            Some(both.into_iter().find(|order| fits(*order))?)
                .filter(|_| !both.into_iter().all(fits))
        };
        let headed = |order| match order {
            DateOrder::DayFirst => {
                ["dd mm", "jj mm", "gg mm", "tt mm"].iter().any(|form| headings.contains(form))
            }
            DateOrder::MonthFirst => headings.contains("mm dd"),
        };
        let days = |order| {
            dates
                .iter()
                .map(move |date| date.in_order(order, start).map(|date| (date - start).num_days()))
        };
        let exists = |order| days(order).all(|day| day.is_some());
        let is_near = |order| {
            days(order)
                .all(|day| day.is_some_and(|day| (-NEAR_DAYS / 3..=NEAR_DAYS).contains(&day)))
        };
        only(&headed)
            .or_else(|| only(&exists))
            .or_else(|| only(&is_near))
            .or_else(|| only(&|order| days(order).next() == Some(Some(0))))
    }

    fn place(
        &self,
        row: Written<'_>,
        (day, time): Cells,
        sequence: &mut Sequence,
    ) -> Result<Placed, Unplaced> {
        let day =
            day.map(|day| self.day(day, row.day)).transpose().map_err(|fault| (fault, true))?;
        if let Some(day) = day.flatten() {
            *sequence = Sequence { day, clock: None };
        }
        let days_in =
            (day.flatten().map_or(0, |day| (day - self.first_day()).num_days()) * DAY) as f64;
        let sure = |seconds: f64| match seconds.abs() < FURTHEST_S {
            true => Ok(Placed { at: Time::from_seconds(seconds), doubt: None }),
            false => Err(Fault::new(
                say!("finding-years-away", written = quoted(row.time)),
                say!("finding-years-away-mend"),
            )),
        };
        let placed = match time.unwrap_or(Ok(Spelled::Elapsed(0.0, None))) {
            Ok(Spelled::Elapsed(seconds, _)) => sure(days_in + seconds),
            Ok(Spelled::Local { day: None, clock: Some(clock), offset: None })
                if self.is_elapsed =>
            {
                sure(clock as f64)
            }
            Ok(Spelled::Digits(digits)) if self.digits_are_clock => {
                let clock = cell::clock(&format!("{digits:0>4}"))
                    .and_then(Result::ok)
                    .map(|(clock, _)| clock);
                let faulty = || {
                    Fault::new(
                        say!("finding-not-time-of-day", shown = quoted(row.time)),
                        self.state_unit(),
                    )
                };
                clock
                    .ok_or_else(faulty)
                    .and_then(|clock| self.local(row.time, None, Some(clock), None, sequence))
            }
            Ok(Spelled::Digits(digits)) => {
                self.counted(row.time, digits.parse().unwrap_or(0.0), None)
            }
            Ok(Spelled::Bare { count, from_h }) => self.counted(
                row.time,
                count,
                self.shown_unit.filter(|unit| !from_h || *unit == Unit::HOUR),
            ),
            Ok(Spelled::Local { day, clock, offset }) => {
                self.local(row.time, day, clock, offset, sequence)
            }
            Err(fault) => Err(fault),
        };
        placed.map_err(|fault| (fault, false))
    }

    /// Nothing for a weekday or other words, which only label the day.
    fn day(
        &self,
        spelled: Result<Spelled, Fault>,
        written: &str,
    ) -> Result<Option<NaiveDate>, Fault> {
        match spelled {
            Ok(Spelled::Local { day: Some(day), .. }) => self.date(day, written).map(Some),
            Ok(Spelled::Digits(number)) if number.len() < 3 && number != "0" => {
                self.date(Day::After(number.parse::<i64>().unwrap_or(1) - 1), written).map(Some)
            }
            _ if !written.contains(char::is_numeric) && !written.starts_with('#') => Ok(None),
            _ => Err(Fault::new(
                say!("finding-not-day", written = quoted(written)),
                say!("finding-not-day-mend"),
            )),
        }
    }

    fn date(&self, day: Day, written: &str) -> Result<NaiveDate, Fault> {
        let date = match day {
            Day::After(days) => return Ok(self.first_day() + TimeDelta::days(days)),
            Day::On(date) => date,
        };
        let readings = [DateOrder::DayFirst, DateOrder::MonthFirst]
            .map(|order| date.in_order(order, self.first_day()));
        match (self.order, readings) {
            (None, [Some(one), Some(other)]) if one != other => Err(Fault::new(
                say!(
                    "finding-date-unclear",
                    written = quoted(written),
                    one = day_in_words(one),
                    other = day_in_words(other)
                ),
                self.or_state(
                    say!("finding-date-unclear-mend", date = one),
                    &say!("finding-state-dates"),
                ),
            )),
            (None, [Some(date), _] | [_, Some(date)])
            | (Some(DateOrder::DayFirst), [Some(date), _])
            | (Some(DateOrder::MonthFirst), [_, Some(date)]) => Ok(date),
            _ => Err(Fault::new(
                say!("finding-no-date", written = quoted(written)),
                say!("finding-no-date-mend"),
            )),
        }
    }

    fn counted(&self, written: &str, count: f64, shown: Option<Unit>) -> Result<Placed, Fault> {
        let at = |unit: Unit| Time::from_seconds((count * unit.0).clamp(-FURTHEST_S, FURTHEST_S));
        match (self.unit, shown) {
            (Some(unit), _) => Ok(Placed { at: at(unit), doubt: None }),
            (None, Some(unit)) => {
                let message =
                    say!("finding-unit-taken", written = quoted(written), unit = unit.name());
                Ok(Placed {
                    at: at(unit),
                    doubt: Some(Fault::new(message, say!("finding-unit-taken-mend"))),
                })
            }
            (None, None) => {
                let mend = self.or_state(
                    say!("finding-offset-no-unit-mend", offset = format!("H{count:+}")),
                    "unit = \"min\"",
                );
                Err(Fault::new(say!("finding-offset-no-unit", written = quoted(written)), mend))
            }
        }
    }

    fn local(
        &self,
        written: &str,
        day: Option<Day>,
        clock: Option<i64>,
        offset: Option<i32>,
        sequence: &mut Sequence,
    ) -> Result<Placed, Fault> {
        let mut doubt = None;
        if let Some(day) = day {
            *sequence = Sequence { day: self.date(day, written)?, clock: None };
        }
        let clock = clock.unwrap_or_else(|| {
            let message = say!("finding-clock-taken", written = quoted(written));
            doubt = Some(Fault::new(message, say!("finding-clock-taken-mend")));
            self.sequence(Time::ZERO).clock.unwrap_or(0)
        });
        let moment = |day: NaiveDate| {
            let local = day.and_time(NaiveTime::MIN) + TimeDelta::seconds(clock);
            match offset {
                Some(east) => {
                    Ok(self.calendar.time((local - TimeDelta::seconds(east.into())).and_utc()))
                }
                None => self.calendar.local(local),
            }
        };
        let back = sequence.clock.map_or(0, |before| before - clock);
        let is_before_start = || moment(sequence.day).is_ok_and(|at| at < Time::ZERO);
        if back >= DAY / 2 || (back > DISORDER_S && is_before_start()) {
            sequence.day += TimeDelta::days(1);
        } else if back < DISORDER_S - DAY && clock < DAY && sequence.day > self.first_day() {
            sequence.day -= TimeDelta::days(1);
        } else if back > DISORDER_S {
            let message = say!("finding-row-earlier", written = quoted(written));
            doubt = Some(Fault::new(message, say!("finding-row-earlier-mend", written)));
        }
        sequence.clock = Some(clock % DAY);
        Ok(Placed { at: moment(sequence.day)?, doubt })
    }

    fn state_unit(&self) -> String {
        self.or_state(say!("finding-write-military"), &say!("finding-state-unit"))
    }

    fn or_state(&self, mend: String, line: &str) -> String {
        match self.mapping.file.as_str() {
            "" => mend,
            file => say!("finding-or-state", mend, file, line),
        }
    }
}
