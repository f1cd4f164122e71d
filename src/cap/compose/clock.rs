//! The times of a composed alert, from the ways in which people type them.

use chrono::{DateTime, FixedOffset, Local, NaiveDateTime, TimeDelta, TimeZone, Utc};
use chrono_tz::{TZ_VARIANTS, Tz};

use crate::cap::finding::Error;
use crate::cap::time::{Spelling, Zone};
use crate::input::text::quoted;
use crate::input::{nearest, units};
use crate::language::say;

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
            Error::new(say!("cap-no-zone", name = quoted(name)), say!("cap-no-zone-mend", like))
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
            let mend = say!("cap-no-date-mend");
            Error::new(say!("cap-no-date", text = quoted(written)), mend)
        })?;
        if spelling.zone != Zone::Missing {
            return Ok(spelling.instant);
        }
        let local = spelling.instant.naive_local();
        self.0.map_or_else(|| once(&Local, local), |zone| once(&zone, local)).ok_or_else(|| {
            let message = say!("cap-clocks-change", text = quoted(written));
            Error::new(message, say!("cap-clocks-change-mend"))
        })
    }

    /// Reads a date and time, or how long after `sent`.
    pub fn after(&self, sent: Instant, written: &str) -> Result<Instant, Error> {
        let text = written.trim();
        if text.contains(['-', '/']) {
            return self.instant(text);
        }
        if text.contains(':') {
            let mend = say!("cap-time-or-duration-mend");
            return Err(Error::new(say!("cap-time-or-duration", text = quoted(text)), mend));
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
