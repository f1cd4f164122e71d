//! Heavy work, such as a simulation or a report, off the request threads.
//!
//! Each exercise has a lane of its own, and each job its own threads, which the system shares out.
//! So a nation's simulation slows a village's, and never keeps it waiting.

use std::sync::Arc;

use tokio::sync::Semaphore;

use super::{Problem, Server};
use crate::exercise::Situation;
use crate::language::{Language, say};
use crate::report::Scored;
use crate::store::Queues;

/// For what anybody may ask, with no token.
pub const ANYBODY: &str = " anybody";
/// For what belongs to no one exercise.
pub const ORGANISER: &str = " organiser";

/// What is being written is checked without waiting for the exercise's simulations.
pub fn typing(exercise: &str) -> String {
    format!("{exercise} typing")
}

/// A simulation uses every core, so more at once would only use more memory.
const IN_A_LANE: usize = 2;
const IN_ALL: usize = 12;
const MOST_WAITING: usize = 500;

pub struct Lanes {
    each: Queues,
    all: Arc<Semaphore>,
}

impl Default for Lanes {
    fn default() -> Self {
        Self { each: Queues::default(), all: Arc::new(Semaphore::new(IN_ALL)) }
    }
}

impl Server {
    /// Simulates the public, and makes something of the result.
    pub(super) async fn score<T: Send + 'static>(
        &self,
        lane: &str,
        situation: Situation,
        make: impl FnOnce(Scored) -> T + Send + 'static,
    ) -> Result<T, Problem> {
        self.work(lane, move || make(Scored::new(situation, &|_| ()))).await
    }

    /// It waits for its turn, and keeps that even if the request goes away.
    pub(super) async fn work<T: Send + 'static>(
        &self,
        lane: &str,
        work: impl FnOnce() -> T + Send + 'static,
    ) -> Result<T, Problem> {
        let own = self.lanes.each.named(lane, IN_A_LANE);
        if Arc::strong_count(&own) > IN_A_LANE + MOST_WAITING {
            return Err(Problem::unavailable(say!("refusal-busy")));
        }
        let own = own.acquire_owned().await.map_err(Problem::internal)?;
        let any = Arc::clone(&self.lanes.all).acquire_owned().await.map_err(Problem::internal)?;
        let language = Language::current();
        off_thread(move || {
            let _turn = (own, any);
            let threads = rayon::ThreadPoolBuilder::new().build().map_err(Problem::internal)?;
            Ok(threads.install(|| language.speak(work)))
        })
        .await?
    }
}

pub async fn off_thread<T: Send + 'static>(
    work: impl FnOnce() -> T + Send + 'static,
) -> Result<T, Problem> {
    let language = Language::current();
    tokio::task::spawn_blocking(move || language.speak(work)).await.map_err(Problem::internal)
}
