//! Dates and times as alerts state them.

use std::fmt;

use chrono::{DateTime, Datelike, FixedOffset, NaiveDate, TimeDelta, TimeZone};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

/// A date and time, kept as it was written.
///
/// ```
/// use warnchain::cap::Time;
///
/// let time = Time::from("2027-03-04T08:00:00+01:00");
/// assert_eq!(time.unix_seconds(), Some(1_804_143_600));
/// assert_eq!(Time::from("tomorrow").unix_seconds(), None);
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema)]
#[serde(transparent)]
#[schema(as = CapTime, description = "A date and time such as 2027-03-04T08:00:00+01:00.")]
pub struct Time(String);

/// A time that could be understood, with the ways in which it departs from CAP 1.2.
#[derive(Clone, Copy)]
pub(crate) struct Spelling {
    pub instant: DateTime<FixedOffset>,
    /// It is an XML Schema `dateTime`, which is all that CAP 1.0 and 1.1 ask of it.
    pub schema_form: bool,
    pub fraction: bool,
    pub zone: Zone,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Zone {
    Missing,
    Z,
    PlusZero,
    Offset,
}

impl Time {
    /// The text as it was written.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// Seconds since 1970 began in UTC, unless the text is no time. One without a zone is taken
    /// as UTC.
    pub fn unix_seconds(&self) -> Option<i64> {
        self.instant().map(|instant| instant.timestamp())
    }

    /// The instant, to the second, in the form that CAP 1.2 asks for.
    pub(crate) fn at<Tz: TimeZone>(instant: DateTime<Tz>) -> Self {
        let text = instant.fixed_offset().format("%Y-%m-%dT%H:%M:%S%:z").to_string();
        Self(text.replace("+00:00", "-00:00"))
    }

    pub(crate) fn instant(&self) -> Option<DateTime<FixedOffset>> {
        Spelling::of(&self.0).map(|spelling| spelling.instant)
    }
}

impl From<&str> for Time {
    fn from(text: &str) -> Self {
        Self(text.trim().to_owned())
    }
}

impl fmt::Display for Time {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl Spelling {
    /// Also understands the usual slips: a space for the T, no seconds, no colon in the offset.
    pub fn of(text: &str) -> Option<Self> {
        let mut rest = text;
        let year = digits(&mut rest, "", 4)?;
        let date = NaiveDate::from_ymd_opt(
            year as i32,
            digits(&mut rest, "-", 2)?,
            digits(&mut rest, "-", 2)?,
        )?;
        let mut schema_form = rest.starts_with('T') && year > 0;
        rest = rest.strip_prefix(['T', 't', ' '])?;
        let (hour, minute) = (digits(&mut rest, "", 2)?, digits(&mut rest, ":", 2)?);
        let second = digits(&mut rest, ":", 2);
        schema_form &= second.is_some();
        let second = second.unwrap_or(0);
        let (mut fraction, mut whole) = (false, true);
        if let Some(decimals) = rest.strip_prefix('.') {
            rest = decimals.trim_start_matches(|c: char| c.is_ascii_digit());
            schema_form &= rest.len() < decimals.len();
            whole = decimals[..decimals.len() - rest.len()].bytes().all(|digit| digit == b'0');
            fraction = true;
        }
        let local = if (hour, minute, second, whole) == (24, 0, 0, true) {
            date.and_hms_opt(0, 0, 0)?.checked_add_signed(TimeDelta::days(1))?
        } else {
            date.and_hms_opt(hour, minute, second)?
        };
        schema_form &= !rest.starts_with([' ', 'z']);
        let (zone, east) = match rest.trim_start() {
            "" => (Zone::Missing, 0),
            "Z" | "z" => (Zone::Z, 0),
            offset => {
                rest = offset.strip_prefix(['+', '-'])?;
                let hours = digits(&mut rest, "", 2)?;
                schema_form &= rest.starts_with(':');
                let minutes = digits(&mut rest, ":", 2).or_else(|| digits(&mut rest, "", 2));
                schema_form &= minutes.is_some();
                let minutes = minutes.unwrap_or(0);
                if !rest.is_empty() || minutes > 59 || hours * 60 + minutes > 14 * 60 {
                    return None;
                }
                let seconds = (hours * 3600 + minutes * 60) as i32;
                match (offset.starts_with('+'), seconds) {
                    (true, 0) => (Zone::PlusZero, 0),
                    (true, _) => (Zone::Offset, seconds),
                    (false, _) => (Zone::Offset, -seconds),
                }
            }
        };
        let instant = local.and_local_timezone(FixedOffset::east_opt(east)?).single()?;
        (instant.year() <= 9999).then_some(Self { instant, schema_form, fraction, zone })
    }

    /// Whether the CAP 1.2 schema takes it.
    pub fn strict(&self) -> bool {
        self.schema_form && !self.fraction && matches!(self.zone, Zone::Offset | Zone::PlusZero)
    }
}

/// Takes `lead` and `count` digits from the front, or leaves the text as it is.
fn digits(text: &mut &str, lead: &str, count: usize) -> Option<u32> {
    let (number, rest) = text.strip_prefix(lead)?.split_at_checked(count)?;
    let value = number.chars().try_fold(0, |value, c| Some(value * 10 + c.to_digit(10)?))?;
    *text = rest;
    Some(value)
}
