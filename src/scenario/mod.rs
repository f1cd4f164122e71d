//! A scenario folder into one checked value.

pub mod alert;
mod assumption;
mod boundaries;
mod channel;
mod effect;
pub mod example;
mod fit;
pub mod form;
mod group;
mod hazard;
mod inject;
mod keys;
mod maps;
mod night;
pub mod objective;
mod organisation;
mod organisations;
pub mod plan;
mod polygons;
mod population;
mod position;
mod preset;
mod read;
mod roster;
mod set;
pub mod sheet;
mod site;
mod supposed;

use std::collections::HashMap;
use std::sync::Arc;

pub use alert::AlertLevel;
pub use assumption::Assumption;
pub use boundaries::{Boundaries, Layer};
pub use channel::{Channel, Sites};
pub use effect::Effect;
pub use group::Group;
pub use hazard::{ARRIVES, Hazard};
pub use inject::{Inject, When};
pub use keys::ScenarioKeys;
pub use objective::Objective;
pub use organisation::Organisation;
pub use organisations::{Contact, add_table as add_organisations, id_for};
pub use population::{PLACE_COLUMNS, Patch, Place, Population, Spread, Triangle};
pub use preset::{PRESETS, Public};
pub use read::{LONGEST, read};
pub use set::Set;
pub use site::{CELL, RANGE_COLUMNS, SIREN_COLUMNS};
pub use supposed::Supposed;
#[cfg(test)]
pub use {assumption::ORGANISATION_DELAY, population::DENSITY};

use crate::area::Shape;
use crate::channel::Country;
use crate::input::{Calendar, Time};

/// The file that makes a folder a scenario.
pub const MAIN_FILE: &str = "scenario.toml";

/// Control's changes to the inject list make a copy, which shares the maps.
#[derive(Clone)]
pub struct Scenario {
    pub name: String,
    pub aim: Option<String>,
    pub plan: Arc<plan::Plan>,
    pub calendar: Calendar,
    pub duration: Time,
    pub pace: sheet::Pace,
    pub night: night::Night,
    pub country: &'static Country,
    pub population: Arc<Population>,
    pub hazard: Option<Arc<Hazard>>,
    pub boundaries: Arc<Boundaries>,
    /// The land to draw under the map, where the world's coastlines will not do.
    pub land: Option<Vec<Shape>>,
    pub public: Public,
    pub groups: Vec<Group>,
    pub organisations: Vec<Organisation>,
    pub channels: Vec<Channel>,
    /// In the list's order.
    pub injects: Vec<Inject>,
    inject_places: HashMap<String, usize>,
    /// An inject's id.
    pub first_sign: Option<String>,
    pub objectives: Vec<Objective>,
    pub forms: Vec<form::Form>,
    pub assumptions: Vec<Assumption>,
    pub supposed: Supposed,
    source: read::Source,
}

impl Scenario {
    pub fn organisation(&self, id: &str) -> Option<usize> {
        self.organisations.iter().position(|organisation| organisation.id == id)
    }

    pub fn channel(&self, id: &str) -> Option<usize> {
        self.channels.iter().position(|channel| channel.id == id)
    }

    pub fn inject(&self, id: &str) -> Option<usize> {
        self.inject_places.get(id).copied()
    }

    pub fn ground(&self) -> alert::Ground<'_> {
        alert::Ground {
            has_public: self.population.total > 0,
            boundaries: &self.boundaries,
            is_whole: true,
        }
    }

    pub fn is_night(&self, time: Time) -> bool {
        self.night.holds(self.calendar.date(time).time())
    }
}
