//! Who takes part, and what each may do.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::Refusal;
use crate::language::say;
use crate::scenario::Scenario;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "lowercase")]
pub enum Role {
    Control,
    Player,
    Observer,
    Wall,
    /// Drill participants, who all share one link.
    Phone,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema)]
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
    Direct,
    /// Players', and control's.
    Play,
    /// Control's and observers'.
    Staff,
    CheckIn,
    Injects,
    /// Noting this organisation's response to an inject.
    Response(&'a str),
}

/// The holder of an organisation's second link. It is stored, and part of the link's token.
const APPROVER: &str = "Approver";

impl Role {
    /// In the reader's language.
    pub fn label(self) -> String {
        say!(format!("screen-role-{}", self.name().to_lowercase()))
    }

    /// The same in every language: tokens are made from it.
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

    pub const WALL: Self = Self { role: Role::Wall, organisation: None, holder: None };

    pub fn player(organisation: &str) -> Self {
        Self { role: Role::Player, organisation: Some(organisation.to_owned()), holder: None }
    }

    pub fn all(scenario: &Scenario) -> Vec<Self> {
        let of = |role| Self { role, organisation: None, holder: None };
        let players = scenario.organisations.iter().flat_map(|organisation| {
            let approver = organisation.needs_approval.then(|| Some(APPROVER.to_owned()));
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
            (Role::Control, Some(own)) => say!("screen-seat-control-as", own),
            (role, own) => own.map_or_else(|| role.label(), str::to_owned),
        };
        match self.holder.as_deref() {
            Some(APPROVER) => say!("screen-seat-approver", post),
            Some(holder) => say!("screen-seat-holder", post, holder),
            None => post,
        }
    }

    pub fn must(&self, duty: Duty<'_>) -> Result<(), Refusal> {
        let (may, only) = match duty {
            Duty::Any => (true, ""),
            Duty::Clock => (self.role == Role::Control, "refusal-only-clock"),
            Duty::Alerts => (self.organisation.is_some(), "refusal-only-player"),
            Duty::Direct => (self.role == Role::Control, "refusal-only-control"),
            Duty::Play => (matches!(self.role, Role::Player | Role::Control), "refusal-only-play"),
            Duty::Staff => (self.sees_everything(), "refusal-only-staff"),
            Duty::CheckIn => (self.role == Role::Phone, "refusal-only-phone"),
            Duty::Desk(organisation) => {
                (self.role == Role::Control || self.plays(organisation), "refusal-only-desk")
            }
            Duty::Injects => (self.role == Role::Control, "refusal-only-injects"),
            Duty::Response(organisation) => {
                (self.sees_everything() || self.plays(organisation), "refusal-only-response")
            }
            Duty::Logbook => (!matches!(self.role, Role::Wall | Role::Phone), "refusal-no-logbook"),
        };
        if may { Ok(()) } else { Err(Refusal::WrongSeat(say!(only))) }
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
}
