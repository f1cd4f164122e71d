//! Where an alert is being written: on its own, for an inject, or for an organisation in play.

use std::sync::Arc;

use axum::http::StatusCode;
use chrono::SubsecRound;

use crate::cap::compose::Instant;
use crate::channel::{KINDS, Kind};
use crate::exercise::{Exercise, Luck, Seat};
use crate::input::Time;
use crate::language::say;
use crate::scenario::{Organisation, Scenario};
use crate::web::Problem;

/// All that the Composer knows of a scenario. It never looks at the hazard.
pub struct Setting {
    pub scenario: Arc<Scenario>,
    pub now: Instant,
    pub luck: Luck,
    /// Who writes; nobody in particular for an inject.
    pub organisation: Option<usize>,
}

/// A kind of channel that an alert can go out on.
pub struct Outlet {
    pub kind: &'static Kind,
    /// Each of the scenario's channels of that kind, and who releases on it.
    pub channels: Vec<String>,
}

impl Setting {
    pub fn of_seat(exercise: &Exercise, seat: &Seat) -> Result<Self, Problem> {
        let own = seat.own(&exercise.state().scenario);
        let stranger = || Problem::new(StatusCode::NOT_FOUND, say!("composer-no-organisation"));
        Ok(Self::in_play(exercise, own.ok_or_else(stranger)?))
    }

    pub fn in_play(exercise: &Exercise, organisation: usize) -> Self {
        let state = exercise.state();
        let now = Self::at(Arc::clone(&state.scenario), exercise.now());
        Self { luck: state.luck(), organisation: Some(organisation), ..now }
    }

    pub fn at(scenario: Arc<Scenario>, time: Time) -> Self {
        let now = scenario.calendar.date(time).trunc_subsecs(0).fixed_offset();
        Self { scenario, now, luck: Luck::new(0), organisation: None }
    }

    pub fn writer(&self) -> Option<&Organisation> {
        self.scenario.organisations.get(self.organisation?)
    }

    /// Under a domain that is reserved, so that it is nobody's real address.
    pub fn sender(&self) -> Option<String> {
        let plain = |own: char| if own.is_alphanumeric() { own } else { '-' };
        let name: String = self.writer()?.id.chars().map(plain).collect();
        Some(format!("{name}@exercise.invalid"))
    }

    pub fn sender_name(&self) -> Option<String> {
        Some(self.writer()?.name.clone())
    }

    pub fn zone(&self) -> &'static str {
        self.scenario.calendar.zone().name()
    }

    /// The writer's own channels, and those of everyone whom the alert is passed on to.
    pub fn outlets(&self) -> Vec<Outlet> {
        let organisations = &self.scenario.organisations;
        let mut reached =
            self.organisation.map_or_else(|| (0..organisations.len()).collect(), |own| vec![own]);
        let mut next = 0;
        while let Some(&teller) = reached.get(next) {
            for told in &organisations[teller].tells {
                reached.extend((!reached.contains(told)).then_some(*told));
            }
            next += 1;
        }
        let outlet = |kind: &'static Kind| {
            let all = self.scenario.channels.iter().enumerate();
            let channels = all.filter(|(_, own)| own.kind.name == kind.name);
            let channels = channels.filter_map(|(index, channel)| {
                let by =
                    *reached.iter().find(|by| organisations[**by].releases.contains(&index))?;
                Some(match Some(by) == self.organisation {
                    true => say!("composer-outlet-own", channel = channel.name),
                    false => {
                        say!(
                            "composer-outlet-other",
                            channel = channel.name,
                            by = organisations[by].name
                        )
                    }
                })
            });
            Outlet { kind, channels: channels.collect() }
        };
        KINDS.into_iter().map(outlet).filter(|own| !own.channels.is_empty()).collect()
    }
}
