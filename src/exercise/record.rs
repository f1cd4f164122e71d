//! What people write down: logbooks, messages, calls and observations. Each is its own event.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::{Duty, Event, Exercise, Refusal, Seat};
use crate::input::Time;
use crate::input::text::quoted;
use crate::language::{if_any, say};

const LONGEST_ENTRY: usize = 10_000;

/// What a decision rested on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "lowercase")]
pub enum Basis {
    Procedure,
    Regulation,
    Judgement,
}

/// Something that an organisation should do.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema)]
#[serde(tag = "of", rename_all = "snake_case")]
pub enum Expected {
    Inject { inject: String, organisation: String },
    EarlyAction { action: String, organisation: String },
    Alert { alert: String, organisation: String },
}

impl Basis {
    pub fn name(self) -> String {
        match self {
            Self::Procedure => say!("story-basis-procedure"),
            Self::Regulation => say!("story-basis-regulation"),
            Self::Judgement => say!("story-basis-judgement"),
        }
    }
}

/// The means that the forms offer are stored in English. Any other is the writer's own word.
pub fn means_in_words(means: &str) -> String {
    if_any(&format!("story-means-{}", means.replace(' ', "-"))).unwrap_or_else(|| means.to_owned())
}

impl Expected {
    pub fn organisation(&self) -> &str {
        let (Self::Inject { organisation, .. }
        | Self::EarlyAction { organisation, .. }
        | Self::Alert { organisation, .. }) = self;
        organisation
    }
}

pub(super) fn optional(text: &str) -> Result<(), Refusal> {
    match text.chars().count() {
        0..=LONGEST_ENTRY => Ok(()),
        _ => Err(Refusal::Faulty(say!("refusal-too-long", longest_entry = LONGEST_ENTRY))),
    }
}

/// `refusal` is the id of the message that asks for it.
pub(super) fn required(text: &str, refusal: &str) -> Result<(), Refusal> {
    if text.trim().is_empty() { Err(Refusal::Faulty(say!(refusal))) } else { optional(text) }
}

impl Exercise {
    pub(super) fn write_down(
        &mut self,
        seat: &Seat,
        event: Event,
        now: Time,
    ) -> Result<(), Refusal> {
        let all_known =
            |to: &[String]| to.iter().try_for_each(|id| self.organisation(id).map(drop));
        match &event {
            Event::Logged { text } => required(text, "refusal-write-entry")?,
            Event::MessageSent { to, text } => {
                seat.must(Duty::Play)?;
                all_known(to).and(required(text, "refusal-write-message"))?;
            }
            Event::SituationReported { to, situation, actions, needs } => {
                seat.must(Duty::Alerts)?;
                all_known(to).and(required(situation, "refusal-write-situation"))?;
                optional(actions).and(optional(needs))?;
            }
            Event::Decided { text, reference, .. } => {
                required(text, "refusal-write-decision").and(optional(reference))?;
            }
            Event::CallLogged { with, means, text } => {
                required(with, "refusal-write-whom").and(required(text, "refusal-write-said"))?;
                optional(means)?;
            }
            Event::StaffNoted { text } => {
                seat.must(Duty::Staff).and(required(text, "refusal-write-note"))?
            }
            Event::CommsCheckCalled => seat.must(Duty::Direct)?,
            Event::CommsCheckAnswered { organisation, means } => {
                seat.must(Duty::Desk(organisation))?;
                self.organisation(organisation)?;
                required(means, "refusal-write-means")?;
                if !self.log.iter().any(|entry| entry.event == Event::CommsCheckCalled) {
                    let why = say!("refusal-no-check");
                    return Err(Refusal::NotNow(why));
                }
            }
            Event::Observed { expected, done, rating, note } => {
                seat.must(Duty::Staff)?;
                match (expected, done, rating) {
                    (None, ..) | (_, false, None) => required(note, "refusal-write-note")?,
                    _ => optional(note)?,
                }
                if let Some(expected) = expected.clone() {
                    return self.observe(&expected, *done, event, now);
                }
            }
            _ => return Err(Refusal::Faulty(say!("refusal-not-an-entry"))),
        }
        Ok(self.record(now, event)?)
    }

    /// Where players work on paper, the observer's stamp is the record that it was done.
    fn observe(
        &mut self,
        expected: &Expected,
        is_done: bool,
        event: Event,
        now: Time,
    ) -> Result<(), Refusal> {
        let (own, state) = (self.organisation(expected.organisation())?, &self.state);
        let (id, found) = match expected {
            Expected::Inject { inject, .. } => {
                let is_for_it = |index: &usize| state.scenario.injects[*index].to.contains(&own);
                (inject, state.scenario.inject(inject).filter(is_for_it))
            }
            Expected::EarlyAction { action, organisation } => {
                (action, state.early_action(organisation, action).map(|(_, action)| action))
            }
            Expected::Alert { alert, .. } => (alert, state.alert(alert)),
        };
        let unknown = || Refusal::Unknown(say!("refusal-not-expected", name = quoted(id)));
        let index = found.ok_or_else(unknown)?;
        let counts = is_done && (state.clock.phase.is_in_play() || self.made_at.is_some());
        self.record(now, event)?;
        match expected {
            Expected::Inject { .. } if counts && self.state.injects[index].sent.is_some() => {
                self.respond(index, own, String::new(), now)?;
            }
            Expected::EarlyAction { .. } if counts => self.complete(own, index, now)?,
            _ => {}
        }
        Ok(())
    }
}
