//! Figures into pages and documents. The report and the Tracker are made of the same panels.

mod after_action;
mod axis;
mod cell;
mod chain;
mod curves;
mod document;
mod funnel;
pub mod map;
pub mod pack;
pub mod people;
pub mod programme;
mod story;
mod summary;
mod table;
mod tables;

pub mod workbook;

pub use after_action::{
    AfterAction, File, Planned, compared, form_tallies, page, poll_tally, supposed,
};
pub use chain::Chain;
pub use curves::Curves;
pub use document::{Block, Blocks, Passage, qr};
pub use funnel::Funnel;
pub use story::{outage, sentence};
pub use summary::summary;
pub use table::Table;

pub use crate::language::figures::{count, list};

use crate::exercise::Situation;
use crate::input::Time;
use crate::language::say;
use crate::public::{self, Outcome};
use crate::score::Score;
use cell::Cell;

/// Shared by the report and the server's pages.
pub const STYLE: &str = include_str!("style.css");
/// What documents and the Debrief screen add to it.
pub const DOCUMENT_STYLE: &str = include_str!("document.css");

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
    fn clock(&self, time: Option<Time>) -> String {
        self.moment(time).text
    }

    fn moment(&self, time: Option<Time>) -> Cell {
        Cell::moment(time, self.situation.scenario().calendar)
    }

    /// Without a population, a dash and not a zero.
    fn people(&self, number: u64) -> Cell {
        if self.score.people.total > 0 { Cell::count(number) } else { cell::NEVER.into() }
    }

    /// Of an organisation or a channel.
    fn name(&self, id: &str) -> String {
        let scenario = self.situation.scenario();
        let organisation = scenario.organisation(id).map(|own| &scenario.organisations[own].name);
        let channel = || scenario.channel(id).map(|own| &scenario.channels[own].name);
        organisation.or_else(channel).map_or(id, String::as_str).to_owned()
    }

    /// Why nothing can be said of who was protected.
    fn why_unmeasured(&self) -> Option<String> {
        let undecided = self.score.losses.map_or(0, |losses| losses.undecided);
        match self.score.at_risk {
            _ if self.score.people.total == 0 => Some(say!("report-why-no-population")),
            None => Some(say!("report-why-no-hazard")),
            Some(own) if own.people == 0 => Some(say!("report-why-nobody-at-risk")),
            Some(own) if own.people > undecided => None,
            Some(_) if self.score.phase.is_over() => Some(say!("report-why-stopped")),
            Some(_) => Some(say!("report-why-not-yet")),
        }
    }
}
