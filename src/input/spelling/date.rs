//! Dates in figures or with a month's name, in six languages.

use chrono::{Datelike, NaiveDate, TimeDelta};

use crate::input::DateOrder;
use crate::input::text::plain;

/// English, French, Spanish, Italian, German and Portuguese. Any three letters or more will do.
const MONTHS: [&str; 12] = [
    "january janvier enero gennaio januar janner janeiro",
    "february fevrier febrero febbraio februar fevereiro",
    "march mars marzo marz maerz mrz marco",
    "april avril abril aprile",
    "may mai mayo maggio maio",
    "june juin junio giugno juni junho",
    "july juillet julio luglio juli julho",
    "august aout agosto",
    "september septembre septiembre settembre setembro",
    "october octobre octubre ottobre oktober outubro",
    "november novembre noviembre novembro",
    "december decembre diciembre dicembre dezember dezembro",
];
const WEEKDAYS: &str = "monday tuesday wednesday thursday friday saturday sunday lundi mardi mercredi jeudi \
    vendredi samedi dimanche lunes martes miercoles jueves viernes sabado domingo lunedi martedi mercoledi giovedi \
    venerdi sabato domenica montag dienstag mittwoch donnerstag freitag samstag sonntag segunda terca quarta quinta sexta";
const FILLERS: [&str; 14] =
    ["de", "del", "of", "the", "le", "den", "at", "um", "a", "as", "las", "alle", "ore", "feira"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Date {
    /// The day and the month, if `order` is known; else the two as they were written.
    figures: (u32, u32),
    year: Option<i32>,
    is_settled: bool,
}

pub fn read(written: &str) -> Option<Date> {
    let text = plain(written);
    let words = text.split(' ').filter(|word| !FILLERS.contains(word)).map(|word| {
        let figures =
            ["st", "nd", "rd", "th", "er", "o"].iter().find_map(|ending| word.strip_suffix(ending));
        figures.filter(|figures| figures.parse::<u8>().is_ok()).unwrap_or(word)
    });
    let mut words: Vec<&str> = words.flat_map(figures_apart).collect();
    let is_weekday =
        |word: &str| word.len() > 1 && WEEKDAYS.split(' ').any(|day| day.starts_with(word));
    // "mar" is a Tuesday only if a month follows.
    if words.first().is_some_and(|first| {
        is_weekday(first)
            && (month(first).is_none() || words[1..].iter().any(|w| month(w).is_some()))
    }) {
        words.remove(0);
    }
    let figure = |word: &str| word.parse::<u32>().ok().filter(|_| word.len() <= 2);
    let year = |word: &str| match (word.len(), word.parse::<i32>().ok()?) {
        (2, year) => Some(2000 + year),
        (4, year @ 1900..=2199) => Some(year),
        _ => None,
    };
    let (first, second, year) = match words[..] {
        [first, second] => (first, second, None),
        [first, month, day] if first.len() == 4 && year(first).is_some() => {
            let figures = (figure(day)?, figure(month).or_else(|| self::month(month))?);
            return Some(Date { figures, year: year(first), is_settled: true });
        }
        [first, second, last] => (first, second, Some(year(last)?)),
        _ => return None,
    };
    let (figures, is_settled) = match (month(first), month(second)) {
        (_, Some(month)) => ((figure(first)?, month), true),
        (Some(month), _) => ((figure(second)?, month), true),
        // Nobody writes the month first with points.
        _ if written.contains('/')
            || (written.contains(['.', '-']) && year.is_some())
            || written.trim_end().ends_with('.') =>
        {
            ((figure(first)?, figure(second)?), !written.contains(['/', '-']))
        }
        _ => return None,
    };
    Some(Date { figures, year, is_settled })
}

/// `04mar27` as its three parts.
fn figures_apart(word: &str) -> Vec<&str> {
    let runs = word.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
    runs.filter_map(|run| std::str::from_utf8(run).ok()).collect()
}

fn month(word: &str) -> Option<u32> {
    let mut fitting = (1..)
        .zip(MONTHS)
        .filter(|(_, names)| word.len() > 2 && names.split(' ').any(|name| name.starts_with(word)));
    fitting.next().filter(|_| fitting.next().is_none()).map(|(number, _)| number)
}

impl Date {
    pub fn from_serial(days: i64) -> Option<Self> {
        let date = NaiveDate::from_ymd_opt(1899, 12, 30)? + TimeDelta::days(days);
        Some(Self {
            figures: (date.day(), date.month()),
            year: Some(date.year()),
            is_settled: true,
        })
    }

    /// Whether it is a different date in the other order.
    pub fn depends_on_order(self) -> bool {
        !self.is_settled && self.figures.0 != self.figures.1
    }

    /// Without a year, the one nearest to `near`. Nothing if there is no such date.
    pub fn in_order(self, order: DateOrder, near: NaiveDate) -> Option<NaiveDate> {
        let (day, month) = match order {
            DateOrder::MonthFirst if !self.is_settled => (self.figures.1, self.figures.0),
            _ => self.figures,
        };
        let years = self.year.map_or(near.year() - 1..=near.year() + 1, |year| year..=year);
        years
            .filter_map(|year| NaiveDate::from_ymd_opt(year, month, day))
            .min_by_key(|date| (*date - near).abs())
    }
}
