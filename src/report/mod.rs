//! Figures into pages and documents. The report and the Tracker are made of the same panels.

mod axis;
mod chain;
mod curves;
mod funnel;
pub mod map;
mod page;
pub mod people;
mod story;
mod summary;
mod tables;
mod words;
pub mod workbook;

pub use chain::Chain;
pub use curves::Curves;
pub use funnel::Funnel;
pub use page::page;
pub use story::{sentence, story};
pub use summary::summary;
pub use tables::Table;
pub use words::{count, list};

use crate::exercise::Situation;
use crate::public::{self, Outcome};
use crate::score::Score;

/// Shared by the report and the server's pages.
pub const STYLE: &str = include_str!("style.css");

/// An exercise at one moment, simulated and scored.
pub struct Scored {
    pub situation: Situation,
    pub outcome: Outcome,
    pub score: Score,
}

impl Scored {
    pub fn new(situation: Situation, progress: &(dyn Fn(u64) + Sync)) -> Self {
        let outcome = public::simulate(&situation, progress);
        Self { score: Score::new(&situation, &outcome), situation, outcome }
    }

    /// The local time, or a dash for what never happened.
    fn clock(&self, time: Option<crate::input::Time>) -> String {
        time.map_or_else(|| "–".to_owned(), |time| self.situation.scenario().calendar.clock(time))
    }
}
