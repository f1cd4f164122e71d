//! One cell's time, taken apart but not yet placed: some spellings need the other rows for that.

use std::sync::LazyLock;

use regex_lite::{Captures, Regex};

use super::date::{self, Date};
use crate::input::text::quoted;
use crate::input::{Fault, Unit, units};
use crate::language::say;

pub const DAY: i64 = 86_400;

#[derive(Clone, Debug, PartialEq)]
pub enum Spelled {
    /// Seconds from H, and the unit that its first number is in, where its own form shows that.
    Elapsed(f64, Option<Unit>),
    /// `T+2` or `H+2`, which does not say what it counts.
    Bare { count: f64, from_h: bool },
    /// `930` or `20`: a time of day, or a count.
    Digits(String),
    /// `clock` is in seconds from midnight, and `offset` east of UTC.
    Local { day: Option<Day>, clock: Option<i64>, offset: Option<i32> },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Day {
    /// So many days after the first.
    After(i64),
    On(Date),
}

/// Why a cell that is written like a time is none.
#[derive(Clone, Debug)]
pub enum Slip {
    /// The messages for the cause and the mend.
    Own(&'static str, &'static str),
    InDuration(Fault),
}

macro_rules! patterns {
    ($($name:ident = $pattern:expr;)+) => {
        $(static $name: LazyLock<Option<Regex>> = LazyLock::new(|| Regex::new($pattern).ok());)+
    };
}

patterns! {
    CLOCK = r"^(\d{1,3})(?:(?::|\.| ?h ?)(\d\d)(?:[:.](\d\d)(?:[.,]\d+)?)?|( ?h))? ?(?:([ap])\.? ?m\.?)?$";
    MILITARY = r"^(\d{1,2})(\d\d) ?(?:([ap])\.?m\.?)?$";
    SUFFIX = r"^(.*[\d.m]) ?(?:(z|utc|gmt)|(?:utc|gmt)? ?([+-])(\d\d?)(?::?(\d\d))?|l|lt|loc|local|h|hs|hrs?|hours|uhr|horas|heures)$";
    GROUP = r"^(\d\d) ?(\d\d)(\d\d) ?([a-z])?? ?([a-z]{3}) ?(\d\d|\d{4})$";
    DAY_FIRST = r"^(?:[djgt] ?([+-]) ?(\d{1,3})|(?:day|jour|dia|día|giorno|tag|d) ?(\d{1,3})|d[ -]?day|jour j|j)(?:[ ,/:]+|$)(.*)$";
    TERM = r"^([hm]) ?([+-]) ?(\d{1,4}) ?";
    OFFSET = r"^(t|h|t0|h0|startex|)(?: ?([+-]) ?(.+))?$";
    CLOCK_THEN_DATE = r"^(\d{1,2}[:h]\d\d(?::\d\d)?(?: ?[ap]m)?)[ ,]+(.+)$";
}

fn captures<'t>(pattern: &Option<Regex>, text: &'t str) -> Option<Captures<'t>> {
    pattern.as_ref()?.captures(text)
}

fn number(found: &Captures<'_>, group: usize) -> Option<i64> {
    found.get(group)?.as_str().parse().ok()
}

fn sign(found: &Captures<'_>, group: usize) -> i64 {
    if found.get(group).is_some_and(|sign| sign.as_str() == "-") { -1 } else { 1 }
}

pub fn read(written: &str) -> Result<Spelled, Fault> {
    let text = written
        .to_lowercase()
        .replace(['−', '–'], "-")
        .split_whitespace()
        .collect::<Vec<_>>()
        .join(" ");
    let text = ["at ", "um ", "à ", "às ", "ore "]
        .iter()
        .fold(text.as_str(), |text, word| text.strip_prefix(word).unwrap_or(text));
    if text.bytes().all(|digit| digit.is_ascii_digit()) && (1..=4).contains(&text.len()) {
        return Ok(Spelled::Digits(text.to_owned()));
    }
    let forms = [serial, elapsed, day_and_clock, group, date_and_clock];
    let read = forms.iter().filter(|_| (1..80).contains(&text.len())).find_map(|form| form(text));
    let shown = quoted(written);
    match read {
        Some(Ok(spelled)) => Ok(spelled),
        Some(Err(Slip::Own(cause, mend))) => Err(Fault::new(say!(cause, shown), say!(mend))),
        Some(Err(Slip::InDuration(fault))) => Err(fault),
        None if text.starts_with('#') => Err(Fault::new(
            say!("finding-formula-error", shown),
            say!("finding-formula-error-mend"),
        )),
        None => Err(Fault::new(say!("finding-not-time", shown), say!("finding-not-time-mend"))),
    }
}

/// A spreadsheet's own count of days, in a cell that has lost its format.
fn serial(text: &str) -> Option<Result<Spelled, Slip>> {
    let text = text.replace(',', ".");
    let days = text
        .parse::<f64>()
        .ok()
        .filter(|_| text.bytes().all(|mark| mark.is_ascii_digit() || mark == b'.'))?;
    let decimals = text.split_once('.').map_or(0, |(_, decimals)| decimals.len());
    let clock = Some((days.fract() * DAY as f64).round() as i64);
    match days {
        30_000.0..80_000.0 => {
            let day = Some(Day::On(Date::from_serial(days as i64)?));
            Some(Ok(Spelled::Local { day, clock: clock.filter(|_| decimals > 0), offset: None }))
        }
        ..1.0 if decimals > 2 => Some(Ok(Spelled::Local { day: None, clock, offset: None })),
        ..24.0 if decimals == 1 || (days < 1.0 && decimals == 2) => {
            Some(Err(Slip::Own("finding-time-or-fraction", "finding-time-or-fraction-mend")))
        }
        _ => None,
    }
}

fn elapsed(text: &str) -> Option<Result<Spelled, Slip>> {
    if let Some((seconds, _)) = terms(text).filter(|(_, terms)| *terms > 1 || text.starts_with('m'))
    {
        // Where M counts the minutes, H counts the hours.
        return Some(Ok(Spelled::Elapsed(seconds as f64, Some(Unit::HOUR))));
    }
    let Some(found) = captures(&OFFSET, text) else {
        // Without a sign, 9h30 is a time of day.
        let is_duration = text.starts_with(|first: char| first.is_ascii_digit())
            && text.ends_with(['n', 's', 'd'])
            && !text.ends_with("hrs")
            && !text.ends_with("hours");
        return units::duration(text)
            .ok()
            .filter(|_| is_duration && clock(text).is_none())
            .map(|time| Ok(Spelled::Elapsed(time.seconds(), None)));
    };
    let (Some(rest), sign) = (found.get(3).map(|rest| rest.as_str()), sign(&found, 2) as f64)
    else {
        return Some(Ok(Spelled::Elapsed(0.0, None)));
    };
    if let Some(count) =
        rest.replace(',', ".").parse::<f64>().ok().filter(|count| (0.0..1e7).contains(count))
    {
        let bare = Spelled::Bare { count: sign * count, from_h: found[1].starts_with('h') };
        return Some(Ok(if count == 0.0 { Spelled::Elapsed(0.0, None) } else { bare }));
    }
    let rest =
        rest.strip_suffix(['m', '\'']).map_or(rest.to_owned(), |count| format!("{count}min"));
    if let Some(Ok((seconds, _))) = clock(&rest)
        .filter(|_| !rest.contains('.') && rest.ends_with(|last: char| last.is_ascii_digit()))
    {
        return Some(Ok(Spelled::Elapsed(sign * seconds as f64, Some(Unit::HOUR))));
    }
    let unit = Unit::named(rest.trim_start_matches(|mark: char| !mark.is_alphabetic())).ok();
    let unit = unit.filter(|unit| !found[1].starts_with('h') || *unit == Unit::HOUR);
    let time = units::duration(&rest).map_err(Slip::InDuration);
    Some(time.map(|time| Spelled::Elapsed(sign * time.seconds(), unit)))
}

/// The seconds in `H+3 M+45`, and how many terms it has.
fn terms(mut text: &str) -> Option<(i64, usize)> {
    let (mut seconds, mut count) = (0, 0);
    while !text.is_empty() {
        let found = captures(&TERM, text)?;
        seconds += sign(&found, 2) * number(&found, 3)? * if &found[1] == "h" { 3600 } else { 60 };
        (text, count) = (&text[found[0].len()..], count + 1);
    }
    Some((seconds, count))
}

/// `09:00`, `D+1 09h00`, `Day 2 0900` and `D+2 H+3 M+45`.
fn day_and_clock(text: &str) -> Option<Result<Spelled, Slip>> {
    let local = |day, (clock, offset)| Spelled::Local { day, clock: Some(clock), offset };
    let Some(found) = captures(&DAY_FIRST, text) else {
        return Some(clock(text)?.map(|clock| local(None, clock)));
    };
    let days = number(&found, 2)
        .map(|days| days * sign(&found, 1))
        .or_else(|| number(&found, 3).map(|day| day - 1));
    let (days, rest) = (days.unwrap_or(0), &found[4]);
    if rest.is_empty() {
        return Some(Ok(Spelled::Local { day: Some(Day::After(days)), clock: None, offset: None }));
    }
    let within = match (terms(rest), elapsed(rest)) {
        (Some((seconds, _)), _) => seconds as f64,
        (_, Some(Ok(Spelled::Elapsed(seconds, _)))) => seconds,
        _ => return Some(clock(rest)?.map(|clock| local(Some(Day::After(days)), clock))),
    };
    Some(Ok(Spelled::Elapsed(
        (days * DAY) as f64 + within,
        rest.starts_with('h').then_some(Unit::HOUR),
    )))
}

/// A time of day, in seconds, and its offset from UTC if it states one.
pub fn clock(text: &str) -> Option<Result<(i64, Option<i32>), Slip>> {
    let plain = |text: &str| {
        let (found, half) = captures(&CLOCK, text)
            .map(|found| (found, 5))
            .filter(|(found, _)| [2, 4, 5].iter().any(|g| found.get(*g).is_some()))
            .filter(|(found, _)| found[1].len() < 3 || found.get(2).is_some())
            .or_else(|| captures(&MILITARY, text).map(|found| (found, 3)))?;
        let second = if half == 5 { number(&found, 3) } else { None };
        let (hour, minute, second) =
            (number(&found, 1)?, number(&found, 2).unwrap_or(0), second.unwrap_or(0));
        let hour = match found.get(half).map(|half| half.as_str() == "p") {
            Some(afternoon) if (1..=12).contains(&hour) => hour % 12 + 12 * i64::from(afternoon),
            Some(_) => {
                return Some(Err(Slip::Own("finding-two-clocks", "finding-two-clocks-mend")));
            }
            None => hour,
        };
        if minute > 59 || second > 59 || (hour > 24 && !text.contains([':', 'h'])) {
            return Some(Err(Slip::Own("finding-not-time-of-day", "finding-not-time-of-day-mend")));
        }
        Some(Ok(hour * 3600 + minute * 60 + second))
    };
    if let Some(read) = plain(text) {
        return Some(read.map(|seconds| (seconds, None)));
    }
    let found = captures(&SUFFIX, text)?;
    let stated = number(&found, 4)
        .map(|hours| sign(&found, 3) * (hours * 3600 + number(&found, 5).unwrap_or(0) * 60));
    // 08:00-09:00 is a span of time. Only with a date, or UTC before it, is that an offset.
    if stated.is_some() && &found[3] == "-" && !text.contains(['u', 'g']) {
        return None;
    }
    let offset = found.get(2).map(|_| 0).or(stated.map(|seconds| seconds as i32));
    Some(plain(found[1].trim_end())?.map(|seconds| (seconds, offset)))
}

/// A date-time group: `210900AUG2011`, with or without a letter for the zone.
fn group(text: &str) -> Option<Result<Spelled, Slip>> {
    let found = captures(&GROUP, text)?;
    let day = Some(Day::On(date::read(&format!("{} {} {}", &found[1], &found[5], &found[6]))?));
    // L is officially eleven hours east, and in exercise plans means local time, as J does.
    let hours =
        |letter: &str| "yxwvutsrqponzabcdefghik".find(letter).map(|place| place as i32 - 12);
    let offset = found
        .get(4)
        .and_then(|letter| if letter.as_str() == "m" { Some(12) } else { hours(letter.as_str()) });
    let clock = clock(&format!("{}{}", &found[2], &found[3]))?;
    Some(clock.map(|(clock, _)| Spelled::Local {
        day,
        clock: Some(clock),
        offset: offset.map(|hours| hours * 3600),
    }))
}

fn date_and_clock(text: &str) -> Option<Result<Spelled, Slip>> {
    if let Some(date) = date::read(text) {
        return Some(Ok(Spelled::Local { day: Some(Day::On(date)), clock: None, offset: None }));
    }
    let both = |date: &str, time: &str| {
        let day = Some(Day::On(date::read(
            date.strip_suffix('t').filter(|date| date.ends_with(char::is_numeric)).unwrap_or(date),
        )?));
        let time =
            if time.contains(['u', 'g']) { time.to_owned() } else { time.replace('-', "utc-") };
        Some(clock(&time)?.map(|(clock, offset)| Spelled::Local {
            day,
            clock: Some(clock),
            offset,
        }))
    };
    // The first place at which a date ends and a time begins.
    let mut cuts = text.char_indices().filter(|(at, _)| {
        text[..*at].ends_with([' ', 't', ',', '@'])
            && text[*at..].starts_with(|c: char| c.is_ascii_digit())
    });
    cuts.find_map(|(at, _)| both(&text[..at], &text[at..]))
        .or_else(|| captures(&CLOCK_THEN_DATE, text).and_then(|found| both(&found[2], &found[1])))
}
