//! An exercise as the debrief studies it. Once it is over, a whole room asks the same questions,
//! so the latest answers are kept.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex};

use tokio::sync::OnceCell;

use crate::exercise::{Event, Exercise, Refusal, Role, Seat, Situation};
use crate::language::say;
use crate::report::{AfterAction, Scored};
use crate::score::{Improvements, improve};
use crate::web::caller::Seated;
use crate::web::{App, Problem, live, locked};

const MOST_KEPT: usize = 6;

#[derive(Default)]
pub struct Studies {
    results: Shelf<Scored>,
    /// Of other moments and what-ifs, apart so that they do not push the results out.
    variants: Shelf<Scored>,
    fixes: Shelf<Improvements>,
}

pub struct Study {
    app: App,
    /// A copy, so that no simulation holds the exercise up.
    pub exercise: Arc<Exercise>,
    pub scored: Arc<Scored>,
    improvements: Option<Arc<Improvements>>,
}

#[derive(PartialEq)]
struct Question {
    exercise: String,
    /// The last entry that can change a figure.
    seq: u64,
    variant: String,
}

type Slot<T> = Arc<OnceCell<Arc<T>>>;

/// The one asked for last comes first.
struct Shelf<T>(Mutex<VecDeque<(Question, Slot<T>)>>);

impl Study {
    /// For a seat that may see the debrief now.
    pub async fn open(app: &App, seated: &Seated) -> Result<Self, Problem> {
        let seat = seated.seat.clone();
        let exercise = live::look(app, &seated.exercise, move |exercise| {
            must_be_open(&seat, exercise)?;
            Ok(Arc::new(exercise.clone()))
        });
        let exercise = exercise.await?;
        let played = Arc::clone(&exercise);
        let score = move || Ok(Scored::new(played.situation(), &|_| ()));
        let question = Question::new(&exercise, "");
        let scored = app.studies.results.answer((app, exercise.id()), question, score).await?;
        Ok(Self { app: Arc::clone(app), exercise, scored, improvements: None })
    }

    /// Fixes are not tried while the exercise is in play.
    pub async fn with_fixes(mut self) -> Result<Self, Problem> {
        if let Some(question) = Question::new(&self.exercise, "") {
            let (exercise, scored) = (Arc::clone(&self.exercise), Arc::clone(&self.scored));
            let work = move || Ok(improve(&exercise, &scored.score));
            self.improvements =
                Some(self.app.studies.fixes.answer(self.lane(), Some(question), work).await?);
        }
        Ok(self)
    }

    /// The score of another situation, which `name` tells from all others.
    pub async fn variant(
        &self,
        name: &str,
        situation: impl FnOnce(&Exercise) -> Result<Situation, Problem> + Send + 'static,
    ) -> Result<Arc<Scored>, Problem> {
        let (exercise, question) =
            (Arc::clone(&self.exercise), Question::new(&self.exercise, name));
        let score = move || Ok(Scored::new(situation(&exercise)?, &|_| ()));
        self.app.studies.variants.answer(self.lane(), question, score).await
    }

    fn lane(&self) -> (&App, &str) {
        (&self.app, self.exercise.id())
    }

    pub fn review(&self) -> AfterAction<'_> {
        AfterAction::new(&self.exercise, &self.scored, self.improvements.as_deref())
    }
}

fn must_be_open(seat: &Seat, exercise: &Exercise) -> Result<(), Refusal> {
    match seat.role {
        Role::Phone => Err(Refusal::WrongSeat(say!("debrief-not-for-phones"))),
        _ if seat.sees_everything() || exercise.state().evaluations.is_open => Ok(()),
        _ => Err(Refusal::WrongSeat(say!("debrief-not-opened"))),
    }
}

impl Question {
    /// Nothing while the answer may still change with the clock.
    fn new(exercise: &Exercise, variant: &str) -> Option<Self> {
        let last = exercise.log().iter().rfind(|own| !matches!(own.event, Event::Evaluated { .. }));
        let seq = last.filter(|_| exercise.state().clock.phase.is_over())?.seq;
        Some(Self { exercise: exercise.id().to_owned(), seq, variant: variant.to_owned() })
    }
}

impl<T> Default for Shelf<T> {
    fn default() -> Self {
        Self(Mutex::default())
    }
}

impl<T: Send + Sync + 'static> Shelf<T> {
    async fn answer(
        &self,
        (app, lane): (&App, &str),
        question: Option<Question>,
        work: impl FnOnce() -> Result<T, Problem> + Send + 'static,
    ) -> Result<Arc<T>, Problem> {
        let (app, slot) = (Arc::clone(app), question.map(|own| self.slot(own)).unwrap_or_default());
        let lane = lane.to_owned();
        // A browser that gives up waiting finds the answer when it asks again.
        live::to_the_end(async move {
            let worked = || async move { app.work(&lane, work).await?.map(Arc::new) };
            slot.get_or_try_init(worked).await.cloned()
        })
        .await
    }

    fn slot(&self, question: Question) -> Slot<T> {
        let mut kept = locked(&self.0);
        let earlier = kept.iter().position(|(own, _)| *own == question);
        let slot =
            earlier.and_then(|place| kept.remove(place)).map(|(_, slot)| slot).unwrap_or_default();
        kept.push_front((question, Arc::clone(&slot)));
        kept.truncate(MOST_KEPT);
        slot
    }
}
