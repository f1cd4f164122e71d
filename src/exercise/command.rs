//! What people do, checked against their seat and the state.

use std::ops::Range;
use std::sync::Arc;

use super::evaluation::Evaluation;
use super::record::optional;
use super::{BrokenLog, CheckIn, ClockAction, Direction, Duty, Event, Exercise, Seat, Steps, Wall};
use crate::cap::Alert;
use crate::input::text::quoted;
use crate::input::{Time, suggest};
use crate::language::say;

#[derive(Clone, Debug)]
pub enum Command {
    Clock(ClockAction),
    Direct(Direction),
    /// A player's own alert, which has been checked. It is received, passed on and released at
    /// once, or submitted where its organisation asks for approval.
    Issue(Box<Alert>),
    /// One that the organisation's own system has published, and so needs no approval here.
    Follow(Box<Alert>),
    Approve {
        submission: String,
    },
    SendBack {
        submission: String,
        reason: String,
    },
    Acknowledge {
        alert: String,
    },
    /// To all that the organisation tells, unless some are named.
    Pass {
        alert: String,
        to: Option<Vec<String>>,
    },
    Release {
        alert: String,
        channels: Option<Vec<String>>,
    },
    Take {
        organisation: String,
    },
    HandBack {
        organisation: String,
    },
    CompleteEarlyAction {
        organisation: String,
        action: String,
    },
    /// One of the events that people write.
    Record(Event),
    CheckIn {
        participant: String,
        place: usize,
        step: CheckIn,
        alert: Option<String>,
    },
    /// Now, whatever its time or trigger.
    SendInject {
        inject: String,
    },
    Respond {
        inject: String,
        organisation: String,
        text: String,
    },
    /// A group's, to the presented inject's questions.
    Answer {
        inject: String,
        answers: Vec<String>,
    },
    Evaluate(Evaluation),
}

#[derive(Debug, thiserror::Error)]
pub enum Refusal {
    #[error("{0}")]
    WrongSeat(String),
    #[error("{0}")]
    Unknown(String),
    #[error("{0}")]
    NotNow(String),
    #[error("{0}")]
    Faulty(String),
    #[error(transparent)]
    Broken(#[from] BrokenLog),
}

impl Command {
    fn duty(&self) -> Duty<'_> {
        match self {
            Self::Clock(_) => Duty::Clock,
            Self::Direct(_) => Duty::Direct,
            Self::Approve { .. } | Self::SendBack { .. } => Duty::Play,
            Self::CheckIn { .. } => Duty::CheckIn,
            Self::Issue(_)
            | Self::Follow(_)
            | Self::Acknowledge { .. }
            | Self::Pass { .. }
            | Self::Release { .. }
            | Self::Answer { .. } => Duty::Alerts,
            Self::Take { organisation }
            | Self::HandBack { organisation }
            | Self::CompleteEarlyAction { organisation, .. } => Duty::Desk(organisation),
            Self::Record(_) => Duty::Logbook,
            Self::Evaluate(_) => Duty::Any,
            Self::SendInject { .. } => Duty::Injects,
            Self::Respond { organisation, .. } => Duty::Response(organisation),
        }
    }
}

impl Exercise {
    /// Catches up with `wall` and carries the command out. Gives the places in the log of the
    /// command's own events. A refused command adds none.
    pub fn perform(
        &mut self,
        seat: &Seat,
        command: Command,
        wall: Wall,
    ) -> Result<Range<usize>, Refusal> {
        self.perform_late(seat, command, wall, None)
    }

    /// The same, for a command that was `made` earlier and kept until there was a connection.
    /// Only what is written down keeps that time: a step takes effect when it arrives.
    pub fn perform_late(
        &mut self,
        seat: &Seat,
        command: Command,
        wall: Wall,
        made: Option<Wall>,
    ) -> Result<Range<usize>, Refusal> {
        self.advance(wall)?;
        seat.must(command.duty())?;
        let first = self.log.len();
        self.by = Some(seat.clone());
        let is_written =
            matches!(command, Command::Record(_) | Command::CheckIn { .. } | Command::Evaluate(_));
        let made = made.filter(|_| is_written).map(|made| self.time_at(made));
        self.made_at = made.filter(|made| *made < self.now());
        self.decide(seat, command, self.now())?;
        let own = first..self.log.len();
        self.advance(wall)?;
        Ok(own)
    }

    fn decide(&mut self, seat: &Seat, command: Command, now: Time) -> Result<(), Refusal> {
        let scenario = Arc::clone(&self.state.scenario);
        let player = seat.organisation.as_deref().unwrap_or_default();
        match command {
            Command::Clock(action) => self.work_clock(action, now),
            Command::Direct(direction) => self.direct(direction, now),
            Command::Issue(alert) => self.submit(&alert, self.working(player)?, now),
            Command::Follow(alert) => self.issue(&alert, self.working(player)?, now),
            Command::Approve { submission } => self.judge(seat, &submission, None, now),
            Command::SendBack { submission, reason } => {
                self.judge(seat, &submission, Some(reason), now)
            }
            Command::Record(event) => self.write_down(seat, event, now),
            Command::CheckIn { participant, place, step, alert } => {
                self.check_in(participant, place, step, alert, now)
            }
            Command::Acknowledge { alert } => {
                let (alert, own) = self.in_hand(&alert, player)?;
                Ok(self.acknowledge(alert, own, now)?)
            }
            Command::Pass { alert, to } => {
                let (alert, own) = self.in_hand(&alert, player)?;
                let id = |other: usize| scenario.organisations[other].id.as_str();
                let steps = self.state.steps(alert, own);
                let tells = choose(
                    &steps,
                    &steps.tells,
                    to,
                    id,
                    ["refusal-not-told", "refusal-nobody-to-tell"],
                )?;
                Ok(self.act(alert, own, &tells, &[], now)?)
            }
            Command::Release { alert, channels } => {
                let (alert, own) = self.in_hand(&alert, player)?;
                let id = |channel: usize| scenario.channels[channel].id.as_str();
                let steps = self.state.steps(alert, own);
                let channels = choose(
                    &steps,
                    &steps.releases,
                    channels,
                    id,
                    ["refusal-not-released", "refusal-nothing-to-release"],
                )?;
                Ok(self.act(alert, own, &[], &channels, now)?)
            }
            Command::Answer { inject, answers } => self.answer(seat, inject, answers, now),
            Command::Evaluate(evaluation) => {
                evaluation.check(seat, &self.state)?;
                Ok(self.record(now, Event::Evaluated { evaluation })?)
            }
            Command::Take { organisation } => self.seat(organisation, true, now),
            Command::HandBack { organisation } => self.seat(organisation, false, now),
            Command::CompleteEarlyAction { organisation, action } => {
                self.working(&organisation)?;
                let unknown =
                    || Refusal::Unknown(say!("refusal-no-early-action", name = quoted(&action)));
                let (own, action) =
                    self.state.early_action(&organisation, &action).ok_or_else(unknown)?;
                Ok(self.complete(own, action, now)?)
            }
            Command::SendInject { inject } => Ok(self.send(self.inject(&inject, seat)?, now)?),
            Command::Respond { inject, organisation, text } => {
                optional(&text)?;
                let (index, own) = (self.inject(&inject, seat)?, self.organisation(&organisation)?);
                if self.state.injects[index].sent.is_none()
                    || !scenario.injects[index].to.contains(&own)
                {
                    let why = say!(
                        "refusal-not-sent-to",
                        inject = quoted(&inject),
                        name = quoted(&organisation)
                    );
                    return Err(Refusal::NotNow(why));
                }
                Ok(self.respond(index, own, text, now)?)
            }
        }
    }

    pub(super) fn work_clock(&mut self, action: ClockAction, now: Time) -> Result<(), Refusal> {
        use ClockAction::{CatchUp, Jump, Resume, Start};
        let plays_on = matches!(action, Start | Resume | Jump { .. } | CatchUp);
        if plays_on && self.state.emergency.is_some() {
            return Err(Refusal::NotNow(say!("refusal-emergency")));
        }
        if let (CatchUp, Some(to_s)) = (action, self.caught_up()) {
            self.record(now, Event::Resumed)?;
            return Ok(self.record(now, Event::Jumped { to_s })?);
        }
        let event = self.state.clock.decide(action, now, self.state.scenario.duration)?;
        Ok(self.record(now, event)?)
    }

    fn seat(&mut self, organisation: String, taken: bool, now: Time) -> Result<(), Refusal> {
        let own = self.organisation(&organisation)?;
        let phase = self.state.clock.phase;
        if phase.is_over() {
            return Err(phase.refusal());
        }
        match (self.state.desks[own].held, taken) {
            (false, true) => Ok(self.record(now, Event::SeatTaken { organisation })?),
            (true, false) => Ok(self.record(now, Event::SeatHandedBack { organisation })?),
            _ => Ok(()),
        }
    }

    /// An inject that a seat has not been shown is, to it, one that does not exist.
    fn inject(&self, id: &str, seat: &Seat) -> Result<usize, Refusal> {
        if !self.state.clock.phase.is_in_play() {
            return Err(self.state.clock.phase.refusal());
        }
        let known =
            self.state.scenario.inject(id).filter(|inject| seat.has_inject(*inject, &self.state));
        known.ok_or_else(|| Refusal::Unknown(say!("refusal-not-your-inject", inject = quoted(id))))
    }

    pub(super) fn organisation(&self, id: &str) -> Result<usize, Refusal> {
        let unknown = || Refusal::Unknown(say!("refusal-no-organisation", name = quoted(id)));
        self.state.scenario.organisation(id).ok_or_else(unknown)
    }

    /// An organisation that can take a step now.
    pub(super) fn working(&self, id: &str) -> Result<usize, Refusal> {
        let own = self.organisation(id)?;
        if !self.state.clock.phase.is_in_play() {
            Err(self.state.clock.phase.refusal())
        } else if self.state.desks[own].uptime.is_down() {
            Err(Refusal::NotNow(say!("refusal-failed", name = quoted(id))))
        } else {
            Ok(own)
        }
    }

    /// An alert that has not reached the organisation is, to it, one that does not exist.
    fn in_hand(&self, alert: &str, organisation: &str) -> Result<(usize, usize), Refusal> {
        let own = self.working(organisation)?;
        let received = |index: &usize| self.state.alerts[*index].handling[own].received.is_some();
        let found = self.state.alert(alert).filter(received).map(|alert| (alert, own));
        found.ok_or_else(|| Refusal::Unknown(say!("refusal-not-received", alert = quoted(alert))))
    }
}

/// The named ones among those that the plan allows, or all of them. Last come its two refusals.
fn choose<'a>(
    steps: &Steps,
    allowed: &[usize],
    named: Option<Vec<String>>,
    id: impl Fn(usize) -> &'a str,
    [not_yours, nothing]: [&str; 2],
) -> Result<Vec<usize>, Refusal> {
    let ids = || allowed.iter().map(|index| id(*index));
    if let Some(stranger) = named.iter().flatten().find(|name| ids().all(|id| id != *name)) {
        let mend = suggest(stranger, ids());
        return Err(Refusal::Faulty(say!(not_yours, name = quoted(stranger), mend)));
    }
    let is_named = |index: &usize| named.as_ref().is_none_or(|n| n.iter().any(|n| n == id(*index)));
    let chosen: Vec<usize> = allowed.iter().copied().filter(is_named).collect();
    // At the end of the chain, either step is how an organisation says that it has acted.
    if chosen.is_empty() && !steps.is_empty() {
        return Err(Refusal::Faulty(say!(nothing)));
    }
    Ok(chosen)
}
