//! A table-top: control presents one inject at a time, and every group answers its questions.
//!
//! The scenario's clock stands still, and moves to each inject's time. The discussion is timed in
//! real time.

use std::collections::BTreeMap;

use chrono::TimeDelta;

use super::record::optional;
use super::{ClockAction, Event, Exercise, Phase, Refusal, Role, Seat, State, Wall};
use crate::input::Time;
use crate::language::say;
use crate::scenario::sheet::{Cue, InjectKind};
use crate::scenario::{Scenario, When};

/// Where the inject list gives no time.
const TO_DISCUSS: Time = Time::from_millis(5 * 60_000);
const MORE_TIME: Time = Time::from_millis(60_000);
/// The clock stops so far short of the end, which would end the discussion with the exercise.
const BEFORE_THE_END: Time = Time::from_millis(1000);

#[derive(Clone, Debug, Default)]
pub struct TableTop {
    /// In the order in which they were first presented.
    rounds: Vec<Round>,
    current: Option<usize>,
}

/// One inject's discussion.
#[derive(Clone, Debug)]
pub struct Round {
    pub inject: usize,
    pub ends: Wall,
    /// Each group's latest, by question. One that it left out is empty.
    pub answers: BTreeMap<Group, Vec<String>>,
    /// Everybody may read the answers, and nobody change them.
    pub is_shown: bool,
    /// The one question that the Wall is narrowed to.
    pub focus: Option<usize>,
}

/// Those who share a player's link.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Group {
    organisation: usize,
    holder: Option<String>,
}

impl Group {
    /// Control, playing an organisation, writes for the group that has its first link.
    pub fn of(seat: &Seat, scenario: &Scenario) -> Option<Self> {
        let holder = seat.holder.clone().filter(|_| seat.role == Role::Player);
        Some(Self { organisation: seat.own(scenario)?, holder })
    }

    pub fn name(&self, scenario: &Scenario) -> String {
        let first = Seat::player(&scenario.organisations[self.organisation].id);
        Seat { holder: self.holder.clone(), ..first }.name(scenario)
    }
}

impl Round {
    pub fn cue<'a>(&self, scenario: &'a Scenario) -> &'a Cue {
        &scenario.injects[self.inject].cue
    }

    /// There is always one.
    pub fn questions(&self, scenario: &Scenario) -> Vec<String> {
        match self.cue(scenario).questions.as_slice() {
            [] => vec![say!("table-top-usual-question")],
            own => own.to_vec(),
        }
    }
}

impl TableTop {
    pub fn rounds(&self) -> &[Round] {
        &self.rounds
    }

    pub fn round(&self, inject: usize) -> Option<&Round> {
        self.rounds.iter().find(|round| round.inject == inject)
    }

    pub fn previous(&self) -> Option<usize> {
        Some(self.rounds[self.current?.checked_sub(1)?].inject)
    }

    fn round_mut(&mut self, inject: usize) -> Option<&mut Round> {
        self.rounds.iter_mut().find(|round| round.inject == inject)
    }
}

impl State {
    /// The round that is on the Wall.
    pub fn presented(&self) -> Option<&Round> {
        let current = self.table_top.current.filter(|_| self.clock.phase.is_in_play());
        self.table_top.rounds.get(current?)
    }

    /// In the order of time. An expected action is not among them, since it gives the answer away.
    pub fn presentable(&self) -> Vec<usize> {
        let mut all = self.injects_in_order();
        all.retain(|own| self.scenario.injects[*own].cue.kind != InjectKind::ExpectedAction);
        all
    }

    /// Reserves, and contingencies that nothing has called for, are left to control's choice.
    pub fn next_to_present(&self, now: Time) -> Option<usize> {
        let TableTop { rounds, current } = &self.table_top;
        if let Some(later) = current.and_then(|current| rounds.get(current + 1)) {
            return Some(later.inject);
        }
        self.presentable().into_iter().find(|index| {
            let (inject, sending) = (&self.scenario.injects[*index], &self.injects[*index]);
            let is_to_come = match (sending.sent, inject.when) {
                (Some(at), When::At(_)) => at >= now,
                // Its trigger may have sent it while the clock moved to another.
                (Some(at), _) => at >= now || current.is_some(),
                (None, When::NotDone { .. }) => false,
                (None, When::ByHand) => inject.cue.kind == InjectKind::Context,
                (None, _) => true,
            };
            is_to_come && !sending.skipped && self.table_top.round(*index).is_none()
        })
    }

    /// Nothing if the event names what is not there.
    pub(super) fn note_table_top(&mut self, event: &Event, wall: Wall) -> Option<()> {
        let (scenario, own) = (&self.scenario, &mut self.table_top);
        let real = |time: &Time| TimeDelta::milliseconds(time.millis());
        match event {
            Event::Presented { inject, allowed_s } => {
                let (inject, ends) = (scenario.inject(inject)?, wall + real(allowed_s));
                match own.round_mut(inject) {
                    Some(round) => round.ends = ends,
                    None => {
                        let answers = BTreeMap::new();
                        own.rounds.push(Round {
                            inject,
                            ends,
                            answers,
                            is_shown: false,
                            focus: None,
                        });
                    }
                }
                own.current = own.rounds.iter().position(|round| round.inject == inject);
            }
            Event::DiscussionExtended { inject, by_s } => {
                let round = own.round_mut(scenario.inject(inject)?)?;
                round.ends = round.ends.max(wall) + real(by_s);
            }
            Event::Answered { inject, organisation, holder, answers } => {
                let organisation = scenario.organisation(organisation)?;
                let group = Group { organisation, holder: holder.clone() };
                own.round_mut(scenario.inject(inject)?)?.answers.insert(group, answers.clone());
            }
            Event::AnswersShown { inject, question } => {
                let round = own.round_mut(scenario.inject(inject)?)?;
                (round.is_shown, round.focus) = (true, *question);
            }
            Event::PresentingStopped => own.current = None,
            _ => {}
        }
        Some(())
    }
}

impl Exercise {
    /// Without an id, the next one. It starts an exercise that has not started.
    pub(super) fn present(&mut self, id: Option<String>, now: Time) -> Result<(), Refusal> {
        let none_left = || Refusal::NotNow(say!("table-top-none-left"));
        let index = match id {
            Some(id) => self.planned_inject(&id)?,
            None => self.state.next_to_present(now).ok_or_else(none_left)?,
        };
        let cue = &self.state.scenario.injects[index].cue;
        if cue.kind == InjectKind::ExpectedAction {
            return Err(Refusal::Faulty(say!("table-top-not-for-players")));
        }
        if self.state.emergency.is_some() {
            return Err(Refusal::NotNow(say!("refusal-emergency")));
        }
        let allowed_s = cue.discuss_s.unwrap_or(TO_DISCUSS);
        let presented = Event::Presented { inject: cue.id.clone(), allowed_s };
        if self.state.clock.phase == Phase::Ready {
            self.work_clock(ClockAction::Start, now)?;
        }
        if self.state.clock.phase == Phase::Running {
            self.work_clock(ClockAction::Hold, now)?;
        }
        let last = self.state.scenario.duration - BEFORE_THE_END;
        let to_s = self.state.coming(index).map_or(now, |at| at.min(last).max(now));
        if to_s > now {
            self.work_clock(ClockAction::Jump { to_s }, now)?;
        }
        // What falls due on the way is the simulation's doing.
        let by = self.by.take();
        self.advance(self.wall)?;
        self.by = by;
        self.send(index, to_s)?;
        Ok(self.record(to_s, presented)?)
    }

    pub(super) fn more_time(&self, inject: String) -> Result<Event, Refusal> {
        self.under_discussion(&inject)?;
        Ok(Event::DiscussionExtended { inject, by_s: MORE_TIME })
    }

    pub(super) fn show_answers(
        &self,
        inject: String,
        question: Option<usize>,
    ) -> Result<Event, Refusal> {
        let count = self.on_the_wall(&inject)?.questions(&self.state.scenario).len();
        match question {
            Some(question) if question >= count => {
                Err(Refusal::Faulty(say!("table-top-so-many-questions", count)))
            }
            _ => Ok(Event::AnswersShown { inject, question }),
        }
    }

    pub(super) fn answer(
        &mut self,
        seat: &Seat,
        inject: String,
        mut answers: Vec<String>,
        now: Time,
    ) -> Result<(), Refusal> {
        let (scenario, round) = (&self.state.scenario, self.under_discussion(&inject)?);
        let group = Group::of(seat, scenario)
            .ok_or_else(|| Refusal::WrongSeat(say!("refusal-only-player")))?;
        let count = round.questions(scenario).len();
        if answers.len() > count {
            return Err(Refusal::Faulty(say!("table-top-so-many-questions", count)));
        }
        answers.resize(count, String::new());
        for answer in &mut answers {
            *answer = answer.trim().to_owned();
            optional(answer)?;
        }
        if answers.iter().all(String::is_empty) {
            return Err(Refusal::Faulty(say!("table-top-write-an-answer")));
        }
        if round.answers.get(&group) == Some(&answers) {
            return Ok(());
        }
        let (index, Group { organisation: own, holder }) = (round.inject, group);
        let planned = &scenario.injects[index];
        // With an alert, acting on it is the response.
        let responds = planned.to.contains(&own)
            && planned.alert.is_none()
            && planned.awaits_response(&scenario.injects);
        let organisation = scenario.organisations[own].id.clone();
        self.record(now, Event::Answered { inject, organisation, holder, answers })?;
        if responds {
            self.respond(index, own, String::new(), now)?;
        }
        Ok(())
    }

    /// Commands name their inject, so that one that comes late is not taken for the next's.
    fn on_the_wall(&self, inject: &str) -> Result<&Round, Refusal> {
        let round = self.state.presented().filter(|own| own.cue(&self.state.scenario).id == inject);
        round.ok_or_else(|| Refusal::NotNow(say!("table-top-not-presented")))
    }

    fn under_discussion(&self, inject: &str) -> Result<&Round, Refusal> {
        let round = Some(self.on_the_wall(inject)?).filter(|round| !round.is_shown);
        round.ok_or_else(|| Refusal::NotNow(say!("table-top-already-shown")))
    }
}
