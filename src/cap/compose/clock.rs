//! The times of a composed alert, from the ways in which people type them.

use chrono::{DateTime, FixedOffset, Local, NaiveDateTime, TimeDelta, TimeZone, Utc};
use chrono_tz::{TZ_VARIANTS, Tz};

use crate::cap::finding::Error;
use crate::cap::time::{Spelling, Zone};
use crate::input::text::quoted;
use crate::input::{nearest, units};

pub type Instant = DateTime<FixedOffset>;

/// A named zone, or this machine's.
#[derive(Default)]
pub struct Clock(Option<Tz>);

impl Clock {
    pub fn in_zone(name: Option<&str>) -> Result<Self, Error> {
        let Some(name) = name else { return Ok(Self(None)) };
        let zone = TZ_VARIANTS.iter().find(|zone| zone.name().eq_ignore_ascii_case(name.trim()));
        zone.map(|&zone| Self(Some(zone))).ok_or_else(|| {
            let like =
                nearest(name, TZ_VARIANTS.iter().map(|zone| zone.name())).unwrap_or("Europe/Rome");
            Error::new(
                format!("{} is no time zone", quoted(name)),
                format!("write a name such as {like}"),
            )
        })
    }

    pub fn now(&self) -> Instant {
        match self.0 {
            Some(zone) => Utc::now().with_timezone(&zone).fixed_offset(),
            None => Local::now().fixed_offset(),
        }
    }

    /// Reads a date and time, which is on this clock unless it has an offset of its own.
    pub fn instant(&self, written: &str) -> Result<Instant, Error> {
        let spelling = Spelling::of(written.trim()).ok_or_else(|| {
            let mend = "write year, month and day, then the time: \"2027-03-04 08:00\"";
            Error::new(format!("{} is no date and time", quoted(written)), mend)
        })?;
        if spelling.zone != Zone::Missing {
            return Ok(spelling.instant);
        }
        let local = spelling.instant.naive_local();
        self.0.map_or_else(|| once(&Local, local), |zone| once(&zone, local)).ok_or_else(|| {
            let message = format!("{} comes twice or never, as the clocks change", quoted(written));
            Error::new(message, "add the offset from UTC, such as +01:00")
        })
    }

    /// Reads a date and time, or how long after `sent`.
    pub fn after(&self, sent: Instant, written: &str) -> Result<Instant, Error> {
        let text = written.trim();
        if text.contains(['-', '/']) {
            return self.instant(text);
        }
        if text.contains(':') {
            let mend =
                "write a duration such as 6h, or a date and time such as \"2027-03-04 18:00\"";
            return Err(Error::new(
                format!("{} could be a time of day or a duration", quoted(text)),
                mend,
            ));
        }
        let duration = units::duration(text.trim_start_matches('+')).map_err(Error::of)?;
        Ok(self.later(sent, TimeDelta::milliseconds(duration.millis())))
    }

    /// As short as it can be written for `instant` to read it back. Without a named zone it
    /// may be read on another clock, so it keeps its offset.
    pub fn written(&self, instant: Instant) -> String {
        let local = self.later(instant, TimeDelta::zero());
        let forms =
            ["%Y-%m-%d %H:%M", "%Y-%m-%d %H:%M:%S"].map(|own| local.format(own).to_string());
        let short = forms.into_iter().find(|form| self.instant(form) == Ok(instant));
        short.filter(|_| self.0.is_some()).unwrap_or_else(|| local.to_rfc3339())
    }

    pub fn later(&self, from: Instant, by: TimeDelta) -> Instant {
        let later = from.checked_add_signed(by).unwrap_or(from);
        self.0.map_or(later, |zone| later.with_timezone(&zone).fixed_offset())
    }
}

fn once(zone: &impl TimeZone, local: NaiveDateTime) -> Option<Instant> {
    zone.from_local_datetime(&local).single().map(|instant| instant.fixed_offset())
}
