//! How often exercises are due.

use std::str::FromStr;

use crate::language::say;
use crate::scenario::plan::{Counts, Handbook, HandbookId, Interval};

pub const MOST_MONTHS: u32 = 120;
const USUAL_MONTHS: u32 = 12;

#[derive(Clone, Copy)]
pub enum Rule {
    Handbook(&'static Handbook),
    Months(u32),
    /// Nobody has stated one.
    Assumed,
}

impl Rule {
    /// Those of the handbooks that have one.
    pub fn handbooks() -> impl Iterator<Item = &'static Handbook> {
        Handbook::all().iter().filter(|own| !own.intervals.is_empty())
    }

    pub(super) fn following(handbook: Option<HandbookId>) -> Self {
        handbook.and_then(|id| id.name().parse().ok()).unwrap_or(Self::Assumed)
    }

    pub(super) fn intervals(self) -> Vec<Interval> {
        let every = |months| vec![Interval { counts: Counts::All, months, each_year: false }];
        match self {
            Self::Handbook(handbook) => handbook.intervals.clone(),
            Self::Months(months) => every(months),
            Self::Assumed => every(USUAL_MONTHS),
        }
    }

    pub fn meaning(self) -> String {
        let each = self.intervals().into_iter().map(|own| {
            let id = match (own.counts, own.each_year) {
                (Counts::Drills, _) => "programme-every-drill",
                (_, true) => "programme-every-year",
                (Counts::Exercises, false) => "programme-every-exercise",
                (Counts::All, false) => "programme-every",
            };
            say!(id, count = own.months)
        });
        let terms = each.collect::<Vec<_>>().join("; ");
        match self {
            Self::Handbook(own) => {
                say!("programme-rule-handbook", terms, handbook = own.id.to_uppercase())
            }
            Self::Months(_) => say!("programme-rule-own", terms),
            Self::Assumed => say!("programme-rule-assumed", terms),
        }
    }
}

impl FromStr for Rule {
    type Err = String;

    fn from_str(written: &str) -> Result<Self, String> {
        let written = written.trim();
        let handbook = Self::handbooks().find(|own| own.id.eq_ignore_ascii_case(written));
        let months = written.parse().ok().filter(|own| (1..=MOST_MONTHS).contains(own));
        handbook.map(Self::Handbook).or(months.map(Self::Months)).ok_or_else(|| {
            let handbooks: Vec<&str> = Self::handbooks().map(|own| own.id.as_str()).collect();
            say!("programme-no-rule", most = MOST_MONTHS, handbooks = handbooks.join(", "))
        })
    }
}
