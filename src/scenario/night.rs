//! The hours in which people sleep.

use chrono::NaiveTime;

use crate::input::text::quoted;
use crate::input::{Fault, time_of_day};
use crate::language::say;

pub const USUAL: &str = "22:00-06:00";

#[derive(Clone, Copy, Debug, Default)]
pub struct Night {
    from: NaiveTime,
    until: NaiveTime,
}

impl Night {
    pub fn read(written: &str) -> Result<Self, Fault> {
        if written == "none" {
            return Ok(Self::default());
        }
        let hour = |text: &str| time_of_day(&text.trim().replace("24:00", "00:00"));
        let hours = written.split_once(['-', '–']).and_then(|(a, b)| hour(a).zip(hour(b)));
        hours.map(|(from, until)| Self { from, until }).ok_or_else(|| {
            let message = say!("finding-not-hours", written = quoted(written));
            Fault::new(message, say!("finding-not-hours-mend", usual = USUAL))
        })
    }

    pub fn holds(self, time: NaiveTime) -> bool {
        if self.from <= self.until {
            self.from <= time && time < self.until
        } else {
            self.from <= time || time < self.until
        }
    }
}
