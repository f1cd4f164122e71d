//! A scenario folder into one checked value.

pub mod alert;
mod assumption;
mod channel;
mod effect;
pub mod example;
mod fit;
mod hazard;
mod inject;
mod keys;
mod night;
mod organisation;
mod population;
mod position;
mod preset;
mod read;
mod roster;
mod set;
mod site;

pub use alert::AlertLevel;
pub use assumption::Assumption;
pub use channel::{Channel, Sites};
pub use effect::Effect;
pub use hazard::Hazard;
pub use inject::Inject;
pub use organisation::Organisation;
pub use population::{Place, Population};
pub use preset::Public;
pub use read::read;
pub use set::Set;
#[cfg(test)]
pub use {
    assumption::ORGANISATION_DELAY, keys::ScenarioKeys, population::DENSITY, preset::PRESETS,
};

use crate::area::Shape;
use crate::input::{Calendar, Time};

/// The file that makes a folder a scenario.
pub const MAIN_FILE: &str = "scenario.toml";

pub struct Scenario {
    pub name: String,
    pub calendar: Calendar,
    pub duration: Time,
    pub night: night::Night,
    pub population: Population,
    pub hazard: Option<Hazard>,
    /// The land to draw under the map, where the world's coastlines will not do.
    pub land: Option<Vec<Shape>>,
    pub public: Public,
    pub organisations: Vec<Organisation>,
    pub channels: Vec<Channel>,
    /// In the order of their times.
    pub injects: Vec<Inject>,
    pub assumptions: Vec<Assumption>,
}

impl Scenario {
    pub fn organisation(&self, id: &str) -> Option<usize> {
        self.organisations.iter().position(|organisation| organisation.id == id)
    }

    pub fn channel(&self, id: &str) -> Option<usize> {
        self.channels.iter().position(|channel| channel.id == id)
    }

    pub fn is_night(&self, time: Time) -> bool {
        self.night.holds(self.calendar.date(time).time())
    }
}
