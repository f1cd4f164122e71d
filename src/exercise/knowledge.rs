//! What each seat may know. Every route, page and stream is filtered by this.

use super::{Entry, Event, Owed, Played, Role, Seat, State, Waiting};
use crate::cap::Scope;
use crate::scenario::Scenario;
use crate::scenario::sheet::InjectKind;

impl Seat {
    /// Whether it releases on a channel, and so knows how its sites stand.
    pub fn runs(&self, channel: usize, scenario: &Scenario) -> bool {
        self.sees_everything()
            || self
                .own(scenario)
                .is_some_and(|own| scenario.organisations[own].releases.contains(&channel))
    }

    /// This depends on the entry alone, so a reader who pages through the log misses nothing.
    pub fn may_know(&self, entry: &Entry, scenario: &Scenario) -> bool {
        let runs = |target: &str| {
            self.plays(target)
                || scenario.channel(target).is_some_and(|own| self.runs(own, scenario))
        };
        let author = entry.by.as_ref().and_then(|seat| seat.organisation.as_deref());
        let is_own = author.is_some_and(|id| self.plays(id));
        let is_phone = self.role == Role::Phone;
        self.sees_everything()
            || match &entry.event {
                Event::Started
                | Event::Held
                | Event::Resumed
                | Event::SpeedSet { .. }
                | Event::Jumped { .. }
                | Event::Interrupted { .. }
                | Event::TimeSkipped { .. }
                | Event::Ended
                | Event::Aborted
                | Event::EmergencyCalled { .. }
                | Event::EmergencyLifted => true,
                Event::Issued { .. }
                | Event::CommsCheckCalled
                | Event::CheckedIn { .. }
                | Event::Presented { .. }
                | Event::DiscussionExtended { .. }
                | Event::AnswersShown { .. }
                | Event::PresentingStopped => !is_phone,
                Event::Answered { organisation, holder, .. } => {
                    self.plays(organisation) && self.holder == *holder
                }
                Event::InjectSent { kind: InjectKind::ExpectedAction, .. }
                | Event::InjectSkipped { .. }
                | Event::InjectRetimed { .. }
                | Event::InjectEdited { .. }
                | Event::InjectAdded { .. }
                | Event::StaffNoted { .. }
                | Event::Observed { .. }
                | Event::InjectNotNeeded { .. } => false,
                Event::InjectSent { .. } if is_phone => false,
                Event::Responded { inject, organisation, .. } => {
                    let is_shown = |inject: usize| {
                        scenario.injects[inject].cue.kind != InjectKind::ExpectedAction
                    };
                    self.plays(organisation) && scenario.inject(inject).is_some_and(is_shown)
                }
                Event::Evaluated { evaluation } => evaluation.is_known_to(self, entry),
                Event::SitesOnAir { channel, .. } => is_phone || runs(channel),
                Event::InjectSent { to, .. } => {
                    to.len() == scenario.organisations.len() || to.iter().any(|id| self.plays(id))
                }
                Event::AlertPrepared { .. }
                | Event::Logged { .. }
                | Event::Decided { .. }
                | Event::CallLogged { .. } => is_own,
                Event::MessageSent { to, .. } | Event::SituationReported { to, .. } => {
                    is_own || to.iter().any(|id| self.plays(id))
                }
                Event::Submitted { organisation, .. }
                | Event::Approved { organisation, .. }
                | Event::SentBack { organisation, .. } => scenario
                    .organisation(organisation)
                    .is_some_and(|its| self.answers_for(its, scenario)),
                Event::Escalated { organisation, to, .. } => {
                    self.plays(organisation) || self.plays(to)
                }
                Event::Received { organisation, from: other, .. }
                | Event::Acknowledged { organisation, to: other, .. } => {
                    self.plays(organisation) || other.as_deref().is_some_and(|id| self.plays(id))
                }
                Event::OnAir { channel, .. } => {
                    self.role == Role::Wall || is_phone || runs(channel)
                }
                Event::Lapsed { target, .. }
                | Event::Failed { target, .. }
                | Event::Restored { target, .. } => runs(target),
                Event::Acted { organisation, .. }
                | Event::Passed { organisation, .. }
                | Event::Released { organisation, .. }
                | Event::CommsCheckAnswered { organisation, .. }
                | Event::SeatTaken { organisation }
                | Event::SeatHandedBack { organisation }
                | Event::EarlyActionCalled { organisation, .. }
                | Event::EarlyActionCalledOff { organisation, .. }
                | Event::EarlyActionDone { organisation, .. } => self.plays(organisation),
            }
    }

    /// Its own work, and the receipts that it waits for.
    pub fn knows_of(&self, waiting: &Waiting, state: &State) -> bool {
        let own = self.own(&state.scenario);
        let is_own = own == Some(waiting.organisation);
        self.sees_everything()
            || match waiting.owed {
                Owed::Receipt { alert } => own.is_some_and(|own| {
                    let handling = &state.alerts[alert].handling[own];
                    handling.received.is_some()
                        && (is_own || handling.told.contains(&waiting.organisation))
                }),
                Owed::Response { inject } => is_own && self.has_inject(inject, state),
                Owed::Steps { .. } | Owed::EarlyAction { .. } => is_own,
            }
    }

    /// An inject that it was shown.
    pub fn has_inject(&self, inject: usize, state: &State) -> bool {
        let (planned, everybody) = (&state.scenario.injects[inject], state.desks.len());
        let is_for_it = planned.to.len() == everybody
            || self.own(&state.scenario).is_some_and(|own| planned.to.contains(&own));
        self.sees_everything()
            || (is_for_it
                && self.role != Role::Phone
                && state.injects[inject].sent.is_some()
                && planned.cue.kind != InjectKind::ExpectedAction)
    }

    /// One that it was sent, or that was presented to the room.
    pub fn has_seen_inject(&self, inject: usize, state: &State) -> bool {
        self.has_inject(inject, state)
            || (self.role != Role::Phone && state.table_top.round(inject).is_some())
    }

    pub fn may_read(&self, played: &Played, scenario: &Scenario) -> bool {
        let own = self.own(scenario);
        self.sees_everything()
            || own.is_some_and(|own| played.handling[own].received.is_some())
            || (played.issued.is_some() && played.alert.scope == Some(Scope::Public))
    }
}
