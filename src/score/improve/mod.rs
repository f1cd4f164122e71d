//! Realistic fixes, tried one at a time on the same people with the same luck.

mod chain;
mod headline;
mod reach;
mod sirens;
mod written;

use std::cmp::Reverse;

use rayon::prelude::*;
use serde::Serialize;
use utoipa::ToSchema;

use super::{Score, Worded};
use crate::exercise::{Exercise, Situation};
use crate::public;
use crate::scenario::Set;

/// What `improve --json` prints.
#[derive(Serialize, ToSchema)]
pub struct Improvements {
    pub name: String,
    pub seed: u64,
    /// Where the time went and what would help most, in two sentences.
    #[schema(value_type = String)]
    pub headline: Worded,
    /// As played. Null if it was not measured, and no fix is then tried.
    pub protected: Option<u64>,
    pub tried: usize,
    /// Those that protect more people, the best first. Each gain is that of the fix alone.
    pub fixes: Vec<Fix>,
}

#[derive(Clone, Serialize, ToSchema)]
pub struct Fix {
    pub kind: Kind,
    #[schema(value_type = String)]
    pub change: Worded,
    /// The id of what is sped up, bypassed, mended or added to.
    pub target: String,
    /// For `--set`, each as KEY=VALUE.
    pub set: Vec<String>,
    pub protected_gain: u64,
    /// The change as the subject of a sentence: "mending the 5 sirens".
    #[serde(skip)]
    doing: Worded,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize, ToSchema)]
#[serde(rename_all = "snake_case")]
#[schema(as = FixKind)]
pub enum Kind {
    FasterDesk,
    /// A player left out some of their organisation's steps.
    FollowedPlan,
    SkippedHop,
    Mended,
    FasterChannel,
    WiderArea,
    AnotherChannel,
    AnotherLanguage,
    NewSirens,
}

/// What fixes are thought up from.
struct Played<'a> {
    situation: &'a Situation,
    score: &'a Score,
}

impl Fix {
    fn new(kind: Kind, target: &str, change: Worded, doing: Worded, set: Vec<String>) -> Self {
        Self { kind, change, target: target.to_owned(), set, protected_gain: 0, doing }
    }
}

/// `score` is the exercise's own, at the clock's time.
pub fn improve(exercise: &Exercise, score: &Score) -> Improvements {
    let situation = exercise.situation();
    let played = Played { situation: &situation, score };
    let at_risk = score.at_risk.filter(|at_risk| at_risk.people > 0);
    let is_told =
        score.losses.is_some_and(|losses| at_risk.is_some_and(|all| losses.undecided < all.people));
    let protected = at_risk.filter(|_| is_told).map(|at_risk| at_risk.protected);
    let ideas = match protected {
        Some(_) if situation.state.alerts.iter().any(|own| situation.state.counts(own)) => {
            [played.in_the_chain(), played.in_reach(), played.new_sirens().into_iter().collect()]
                .concat()
        }
        _ => Vec::new(),
    };
    let tried = ideas.len();
    let gain = |mut fix: Fix| {
        let sets: Vec<Set> = fix.set.iter().map(|set| set.parse().ok()).collect::<Option<_>>()?;
        let after = public::protected(&exercise.what_if(&sets).ok()?);
        fix.protected_gain = after.checked_sub(protected?).filter(|gain| *gain > 0)?;
        Some(fix)
    };
    let mut fixes: Vec<Fix> = ideas.into_par_iter().filter_map(gain).collect();
    // Of two widths, the greater must earn its false alarms.
    fixes.dedup_by(|wider, kept| {
        [wider.kind, kept.kind] == [Kind::WiderArea; 2]
            && wider.protected_gain * 10 <= kept.protected_gain * 11
    });
    fixes.sort_by_key(|fix| Reverse(fix.protected_gain));
    Improvements {
        name: score.name.clone(),
        seed: score.seed,
        headline: Worded::new(|| played.headline(&fixes, protected.is_some())),
        protected,
        tried,
        fixes,
    }
}
