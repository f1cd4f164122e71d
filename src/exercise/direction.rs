//! What control does to the exercise as it runs.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::agenda::Task;
use super::record::{optional, required};
use super::{Event, Exercise, Phase, Refusal, Sending, State};
use crate::input::text::quoted;
use crate::input::{Fault, Time, spelling, suggest, units};
use crate::language::say;
use crate::scenario::sheet::{Cue, Deadline};
use crate::scenario::{Inject, When};

/// Times are as control types them: `09:15`, `H+20min`, or `+5min` from now.
#[derive(Clone, Debug, Deserialize)]
#[serde(tag = "direction", rename_all = "snake_case")]
pub enum Direction {
    CallEmergency {
        #[serde(default)]
        text: String,
    },
    LiftEmergency,
    Jump {
        #[serde(default)]
        to: String,
    },
    Skip {
        inject: String,
    },
    Retime {
        inject: String,
        #[serde(default)]
        at: String,
    },
    Edit {
        inject: String,
        #[serde(flatten)]
        wording: Rewording,
    },
    /// Without a time, it is sent now.
    Add {
        at: Option<String>,
        #[serde(flatten)]
        wording: Rewording,
    },
    Repeat {
        inject: String,
    },
    Fail {
        target: String,
        #[serde(default)]
        sites: Vec<String>,
    },
    Restore {
        target: String,
        #[serde(default)]
        sites: Vec<String>,
    },
    /// Without an inject, the next one.
    Present {
        inject: Option<String>,
    },
    MoreTime {
        inject: String,
    },
    ShowAnswers {
        inject: String,
        question: Option<usize>,
    },
    StopPresenting,
}

/// The parts of an inject that control can write in play.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(default)]
pub struct Rewording {
    pub title: String,
    pub text: String,
    pub from: String,
    /// Nobody means everybody.
    pub to: Vec<String>,
    pub expected: String,
    /// The time allowed for the response, such as `10min`. If empty, it stays as it was.
    pub within: String,
}

fn faulty(Fault { message, mend }: Fault) -> Refusal {
    Refusal::Faulty(say!("refusal-with-mend", message, mend))
}

impl Exercise {
    pub(super) fn direct(&mut self, direction: Direction, now: Time) -> Result<(), Refusal> {
        let phase = self.state.clock.phase;
        let event = match direction {
            Direction::CallEmergency { text } => {
                optional(&text)?;
                if phase == Phase::Running {
                    self.record(now, Event::Held)?;
                }
                Event::EmergencyCalled { text }
            }
            Direction::LiftEmergency if self.state.emergency.is_none() => return Ok(()),
            Direction::LiftEmergency => Event::EmergencyLifted,
            _ if phase.is_over() => return Err(phase.refusal()),
            Direction::Jump { to } => {
                let jump = super::ClockAction::Jump { to_s: self.moment(&to, now)? };
                return self.work_clock(jump, now);
            }
            Direction::Skip { inject } => Event::InjectSkipped { inject: self.unsent(inject)? },
            Direction::Retime { inject, at } => {
                Event::InjectRetimed { inject: self.unsent(inject)?, to_s: self.moment(&at, now)? }
            }
            Direction::Edit { inject, wording } => {
                Event::InjectEdited { inject: self.unsent(inject)?, wording: self.sound(wording)? }
            }
            Direction::Add { at, wording } => {
                let at = at.map(|at| self.moment(&at, now)).transpose()?.unwrap_or(now);
                return self.add("new", None, self.sound(wording)?, at, now);
            }
            Direction::Repeat { inject } => {
                let original = &self.state.scenario.injects[self.planned_inject(&inject)?];
                let (cue, to) = (&original.cue, self.organisation_ids(&original.to));
                let [title, text, from, expected] =
                    [&cue.title, &cue.text, &cue.from, &cue.expected].map(String::clone);
                let wording = Rewording { title, text, from, to, expected, within: String::new() };
                return self.add(&format!("{inject}-again"), Some(inject), wording, now, now);
            }
            Direction::Fail { target, sites } => {
                self.must_have(&target, &sites)?;
                Event::Failed { target, sites }
            }
            Direction::Restore { target, sites } => {
                self.must_have(&target, &sites)?;
                return Ok(self.restore(target, sites, now)?);
            }
            Direction::Present { inject } => return self.present(inject, now),
            Direction::MoreTime { inject } => self.more_time(inject)?,
            Direction::ShowAnswers { inject, question } => self.show_answers(inject, question)?,
            Direction::StopPresenting if self.state.presented().is_none() => return Ok(()),
            Direction::StopPresenting => Event::PresentingStopped,
        };
        Ok(self.record(now, event)?)
    }

    fn add(
        &mut self,
        stem: &str,
        repeats: Option<String>,
        wording: Rewording,
        to_s: Time,
        now: Time,
    ) -> Result<(), Refusal> {
        let mut ids = (1..).map(|number| format!("{stem}-{number}"));
        let inject = ids.find(|id| self.state.scenario.inject(id).is_none()).unwrap_or_default();
        self.record(now, Event::InjectAdded { inject: inject.clone(), repeats, wording })?;
        Ok(self.record(now, Event::InjectRetimed { inject, to_s })?)
    }

    pub(super) fn planned_inject(&self, id: &str) -> Result<usize, Refusal> {
        let unknown = || Refusal::Unknown(say!("refusal-no-inject", inject = quoted(id)));
        self.state.scenario.inject(id).ok_or_else(unknown)
    }

    fn unsent(&self, id: String) -> Result<String, Refusal> {
        match self.state.injects[self.planned_inject(&id)?].sent {
            Some(_) => Err(Refusal::NotNow(say!("refusal-already-sent", inject = quoted(&id)))),
            None => Ok(id),
        }
    }

    fn moment(&self, written: &str, now: Time) -> Result<Time, Refusal> {
        required(written, "refusal-write-time")?;
        let (calendar, end) = (self.state.scenario.calendar, self.state.scenario.duration);
        let at = match written.trim().strip_prefix('+') {
            Some(later) => units::duration(later).map(|later| now + later),
            None => spelling::moment(written, calendar, now),
        };
        let at = at.map_err(faulty)?;
        if !(now..=end).contains(&at) {
            let (now, end) = (calendar.clock(now), calendar.clock(end));
            let why = say!("refusal-not-between", time = quoted(written), now, end);
            return Err(Refusal::Faulty(why));
        }
        Ok(at)
    }

    fn sound(&self, wording: Rewording) -> Result<Rewording, Refusal> {
        required(&wording.title, "refusal-write-title")?;
        for text in [&wording.text, &wording.from, &wording.expected] {
            optional(text)?;
        }
        if !wording.within.is_empty() {
            units::duration(&wording.within).map_err(faulty)?;
        }
        wording.to.iter().try_for_each(|id| self.organisation(id).map(drop))?;
        Ok(wording)
    }

    fn must_have(&self, target: &str, sites: &[String]) -> Result<(), Refusal> {
        let scenario = &self.state.scenario;
        let known = match scenario.channel(target) {
            Some(channel) => scenario.channels[channel].site_ids(),
            None => self.organisation(target).map(|_| &[][..])?,
        };
        sites.iter().find(|site| !known.contains(site)).map_or(Ok(()), |site| {
            let mend = suggest(site, known.iter().map(String::as_str));
            Err(Refusal::Faulty(say!(
                "refusal-no-site",
                name = quoted(target),
                site = quoted(site),
                mend
            )))
        })
    }
}

impl State {
    /// With no time, it is skipped.
    pub(super) fn retime(&mut self, inject: usize, at: Option<Time>) {
        self.agenda.remove(Task::Send { inject });
        self.agenda.remove(Task::Check { inject });
        self.injects[inject] = Sending { skipped: at.is_none(), ..Sending::default() };
        if let Some(at) = at {
            // From now on its trigger no longer sends it.
            Arc::make_mut(&mut self.scenario).injects[inject].when = When::At(at);
            self.agenda.add(Task::Send { inject }, at);
        }
    }

    pub(super) fn add_inject(&mut self, id: &str, repeats: Option<&str>) -> Option<usize> {
        let mut inject = match repeats {
            Some(original) => self.scenario.injects[self.scenario.inject(original)?].clone(),
            None => Inject::by_hand(Cue::default()),
        };
        (inject.when, inject.cue.trigger, inject.cue.at_s) = (When::ByHand, None, None);
        inject.cue.deadline.take_if(|deadline| matches!(deadline, Deadline::By(_)));
        inject.followers.clear();
        id.clone_into(&mut inject.cue.id);
        self.injects.push(Sending::default());
        Some(Arc::make_mut(&mut self.scenario).add_inject(inject))
    }

    pub(super) fn reword(&mut self, index: usize, wording: &Rewording) -> Option<()> {
        let scenario = Arc::make_mut(&mut self.scenario);
        let named: Option<Vec<_>> = wording.to.iter().map(|id| scenario.organisation(id)).collect();
        let (named, everybody) = (named?, 0..scenario.organisations.len());
        let Inject { cue, to, .. } = &mut scenario.injects[index];
        *to = everybody.filter(|own| named.is_empty() || named.contains(own)).collect();
        let within;
        Rewording {
            title: cue.title,
            text: cue.text,
            from: cue.from,
            to: cue.to,
            expected: cue.expected,
            within,
        } = wording.clone();
        cue.deadline = units::duration(&within).ok().map(Deadline::Within).or(cue.deadline);
        Some(())
    }

    /// By their times. One that has no time yet stays below the one above it in the list.
    pub fn injects_in_order(&self) -> Vec<usize> {
        let mut above = Time::ZERO;
        let timed = |(index, sending): (usize, &Sending)| {
            above = sending.sent.or(self.coming(index)).unwrap_or(above);
            (above, index)
        };
        let mut all: Vec<_> = self.injects.iter().enumerate().map(timed).collect();
        all.sort_unstable();
        all.into_iter().map(|(_, index)| index).collect()
    }

    /// When an unsent inject is due, as far as is known.
    pub fn coming(&self, inject: usize) -> Option<Time> {
        self.agenda.due(Task::Send { inject }).or(self.agenda.due(Task::Check { inject }))
    }
}
