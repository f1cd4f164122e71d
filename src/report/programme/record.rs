//! One finished exercise, as the record book keeps it.

use chrono::NaiveDate;

use crate::exercise::evaluation::{Action, Rating};
use crate::exercise::{Event, Exercise, Phase, Wall};
use crate::input::Time;
use crate::language::figures;
use crate::report::Scored;
use crate::report::after_action::{AfterAction, Fault, of_objective};
use crate::scenario::id_for;
use crate::scenario::plan::{Format, HandbookId};
use crate::score::improve;

pub struct Record {
    pub id: String,
    pub name: String,
    /// When it was really played, whatever its story says.
    pub started: Wall,
    pub date: NaiveDate,
    pub lasted: Time,
    pub was_aborted: bool,
    pub kind: Option<Format>,
    pub handbook: Option<HandbookId>,
    /// The organisations whose seats people took.
    pub played_by: Vec<String>,
    pub objectives: Vec<(Fault, Option<Rating>)>,
    /// Those protected, and those at risk.
    pub protected: Option<(u64, u64)>,
    pub faults: Vec<Fault>,
    pub actions: Vec<Followed>,
}

/// A row of an improvement plan, which can be followed from one exercise to the next.
#[derive(Clone)]
pub struct Followed {
    pub id: String,
    /// The exercise that it first came from, in words.
    pub source: String,
    /// The id of the last one that had it.
    pub exercise: String,
    pub problem: String,
    pub fault: String,
    pub action: Action,
}

impl Record {
    /// Simulates the public, and tries the fixes.
    pub fn new(exercise: &Exercise) -> Self {
        let scored = Scored::new(exercise.situation(), &|_| ());
        let improvements = improve(exercise, &scored.score);
        let review = AfterAction::new(exercise, &scored, Some(&improvements));
        let (scenario, score, log) = (review.scenario(), &scored.score, exercise.log());
        let when = |is: fn(&Event) -> bool| {
            log.iter().find(|own| is(&own.event)).map(|own| own.recorded_at)
        };
        let started = when(|own| matches!(own, Event::Started)).unwrap_or_default();
        let ended = when(|own| matches!(own, Event::Ended | Event::Aborted)).unwrap_or(started);
        let date = started.with_timezone(&scenario.calendar.zone()).date_naive();
        let was_taken = |id: &String| {
            log.iter().any(
                |own| matches!(&own.event, Event::SeatTaken { organisation } if organisation == id),
            )
        };
        let played = scenario.organisations.iter().filter(|own| was_taken(&own.id));
        let follow = |crate::report::Planned { key, action }| {
            let carried = review.carried(&key);
            Followed {
                id: carried.map_or_else(
                    || id_for(&format!("{} {key}", exercise.id())),
                    |own| own.id.clone(),
                ),
                source: carried.map_or_else(
                    || format!("{}, {}", scenario.name, figures::date(&date)),
                    |own| own.source.clone(),
                ),
                exercise: exercise.id().to_owned(),
                problem: carried.map_or(&action.area, |own| &own.problem).clone(),
                fault: review.fault_behind(&key),
                action,
            }
        };
        Self {
            id: exercise.id().to_owned(),
            name: scenario.name.clone(),
            started,
            date,
            lasted: Time::from_millis((ended - started).num_minutes().max(1) * 60_000),
            was_aborted: score.phase == Phase::Aborted,
            kind: scenario.plan.kind,
            handbook: scenario.plan.handbook,
            played_by: played.map(|own| own.name.clone()).collect(),
            objectives: score
                .objectives
                .iter()
                .map(|own| (of_objective(own), review.rating(own)))
                .collect(),
            protected: improvements.protected.zip(score.at_risk.map(|own| own.people)),
            faults: review.faults(),
            actions: review.plan().into_iter().map(follow).collect(),
        }
    }

    /// The objectives rated P, and all that were rated.
    pub(super) fn met(&self) -> (u64, u64) {
        let rated = || self.objectives.iter().filter_map(|(_, rating)| *rating);
        (rated().filter(|rating| *rating == Rating::P).count() as u64, rated().count() as u64)
    }

    pub(super) fn has(&self, fault: &Fault) -> bool {
        self.faults.iter().any(|own| own.key == fault.key)
    }
}
