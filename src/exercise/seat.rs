//! Who takes part, and what each may know.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::{Entry, Event, Played, Refusal, State};
use crate::cap::Scope;
use crate::scenario::Scenario;
use crate::scenario::sheet::InjectKind;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "lowercase")]
pub enum Role {
    Control,
    Player,
    Observer,
    Wall,
    /// Drill participants, who all share one link.
    Phone,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
pub struct Seat {
    pub role: Role,
    /// A player's organisation, or the one that control plays for a step; else null.
    pub organisation: Option<String>,
    /// Tells a further link of the same role and organisation from the first.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub holder: Option<String>,
}

/// What only some seats may do.
#[derive(Clone, Copy)]
pub enum Duty<'a> {
    Any,
    Clock,
    Alerts,
    /// The seat and the early actions of this organisation.
    Desk(&'a str),
    Logbook,
    Injects,
    /// Noting this organisation's response to an inject.
    Response(&'a str),
}

impl Role {
    pub fn name(self) -> &'static str {
        match self {
            Self::Control => "Control",
            Self::Player => "Player",
            Self::Observer => "Observer",
            Self::Wall => "Wall",
            Self::Phone => "Phone",
        }
    }
}

impl Seat {
    pub const CONTROL: Self = Self { role: Role::Control, organisation: None, holder: None };

    pub fn all(scenario: &Scenario) -> Vec<Self> {
        let of = |role| Self { role, organisation: None, holder: None };
        let players = scenario.organisations.iter().flat_map(|organisation| {
            let approver = organisation.needs_approval.then(|| Some("Approver".to_owned()));
            [None].into_iter().chain(approver).map(|holder| Self {
                role: Role::Player,
                organisation: Some(organisation.id.clone()),
                holder,
            })
        });
        let staff = [Role::Control, Role::Observer, Role::Wall].map(of);
        let phone = (scenario.population.total > 0).then(|| of(Role::Phone));
        staff.into_iter().chain(players).chain(phone).collect()
    }

    pub fn name(&self, scenario: &Scenario) -> String {
        let own = self.own(scenario).map(|own| scenario.organisations[own].name.as_str());
        let post = match (self.role, own) {
            (Role::Control, Some(own)) => format!("Control, as {own}"),
            (role, own) => own.unwrap_or(role.name()).to_owned(),
        };
        self.holder.as_ref().map_or(post.clone(), |holder| format!("{post} ({holder})"))
    }

    pub fn must(&self, duty: Duty<'_>) -> Result<(), Refusal> {
        let (may, only) = match duty {
            Duty::Any => (true, ""),
            Duty::Clock => (self.role == Role::Control, "only control works the clock"),
            Duty::Alerts => (self.role == Role::Player, "only a player handles alerts"),
            Duty::Desk(organisation) => (
                self.role == Role::Control || self.plays(organisation),
                "only this organisation's player, or control, does that",
            ),
            Duty::Injects => (self.role == Role::Control, "only control sends injects"),
            Duty::Response(organisation) => (
                self.sees_everything() || self.plays(organisation),
                "only this organisation's player, control or an observer notes its response",
            ),
            Duty::Logbook => (self.role != Role::Wall, "the wall does not write"),
        };
        if may { Ok(()) } else { Err(Refusal::WrongSeat(only)) }
    }

    pub fn own(&self, scenario: &Scenario) -> Option<usize> {
        scenario.organisation(self.organisation.as_deref()?)
    }

    /// Control and observers see the truth: the hazard, the public and everyone's steps.
    pub fn sees_everything(&self) -> bool {
        matches!(self.role, Role::Control | Role::Observer)
    }

    pub fn plays(&self, organisation: &str) -> bool {
        self.organisation.as_deref() == Some(organisation)
    }

    /// This depends on the entry alone, so a reader who pages through the log misses nothing.
    pub fn may_know(&self, entry: &Entry, scenario: &Scenario) -> bool {
        let own = self.own(scenario);
        let runs = |target: &str| {
            let releases = own.map_or(&[][..], |own| &scenario.organisations[own].releases);
            self.plays(target)
                || releases.iter().any(|index| scenario.channels[*index].id == target)
        };
        self.sees_everything()
            || match &entry.event {
                Event::Started
                | Event::Held
                | Event::Resumed
                | Event::SpeedSet { .. }
                | Event::Jumped { .. }
                | Event::TimeSkipped { .. }
                | Event::Ended
                | Event::Aborted
                | Event::Issued { .. } => true,
                Event::InjectSent { kind: InjectKind::ExpectedAction, .. }
                | Event::InjectNotNeeded { .. } => false,
                Event::Responded { inject, organisation, .. } => {
                    let is_shown = |inject: usize| {
                        scenario.injects[inject].cue.kind != InjectKind::ExpectedAction
                    };
                    self.plays(organisation) && scenario.inject(inject).is_some_and(is_shown)
                }
                Event::Evaluated { evaluation } => evaluation.is_known_to(self, entry),
                Event::SitesOnAir { channel, .. } => runs(channel),
                Event::InjectSent { to, .. } => {
                    to.len() == scenario.organisations.len() || to.iter().any(|id| self.plays(id))
                }
                Event::AlertPrepared { .. } | Event::Logged { .. } => {
                    entry.by.as_ref() == Some(self)
                }
                Event::Received { organisation, from: other, .. }
                | Event::Acknowledged { organisation, to: other, .. } => {
                    self.plays(organisation) || other.as_deref().is_some_and(|id| self.plays(id))
                }
                Event::OnAir { channel, .. } => self.role == Role::Wall || runs(channel),
                Event::Lapsed { target, .. }
                | Event::Failed { target, .. }
                | Event::Restored { target, .. } => runs(target),
                Event::Acted { organisation, .. }
                | Event::Passed { organisation, .. }
                | Event::Released { organisation, .. }
                | Event::SeatTaken { organisation }
                | Event::SeatHandedBack { organisation }
                | Event::EarlyActionCalled { organisation, .. }
                | Event::EarlyActionCalledOff { organisation, .. }
                | Event::EarlyActionDone { organisation, .. } => self.plays(organisation),
            }
    }

    /// An inject that it was shown.
    pub fn has_inject(&self, inject: usize, state: &State) -> bool {
        let (planned, everybody) = (&state.scenario.injects[inject], state.desks.len());
        let is_for_it = planned.to.len() == everybody
            || self.own(&state.scenario).is_some_and(|own| planned.to.contains(&own));
        self.sees_everything()
            || (is_for_it
                && state.injects[inject].sent.is_some()
                && planned.cue.kind != InjectKind::ExpectedAction)
    }

    pub fn may_read(&self, played: &Played, scenario: &Scenario) -> bool {
        let own = self.own(scenario);
        self.sees_everything()
            || own.is_some_and(|own| played.handling[own].received.is_some())
            || (played.issued.is_some() && played.alert.scope == Some(Scope::Public))
    }
}
