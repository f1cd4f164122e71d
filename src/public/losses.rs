//! Why each person at risk was not protected.

use serde::Serialize;
use utoipa::ToSchema;

use super::person::{NEVER, Person, Progress};

/// Each person has one cause. With `undecided`, the five add up to those at risk less the protected.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, ToSchema)]
pub struct Losses {
    /// Had no warning in time, and no alert's area ever held them.
    pub not_targeted: u64,
    /// Were targeted, but no channel that carried the alert covered them.
    pub not_covered: u64,
    /// Were covered, but noticed none of those channels, and no neighbour told them in time.
    pub not_reached: u64,
    /// Noticed the warning only after the hazard came, or too late to finish acting.
    pub too_late: u64,
    /// Were alerted in time, and never would have acted.
    pub did_not_act: u64,
    /// Those of `did_not_act` who never learned what to do, for want of their language.
    pub not_understood: u64,
    /// Not yet protected, where the exercise stopped or stands before the hazard came.
    pub undecided: u64,
}

impl Losses {
    /// Each with its key, in the order of the warning's way.
    pub fn causes(&self) -> [(&'static str, u64); 5] {
        [
            ("not_targeted", self.not_targeted),
            ("not_covered", self.not_covered),
            ("not_reached", self.not_reached),
            ("too_late", self.too_late),
            ("did_not_act", self.did_not_act),
        ]
    }

    pub fn total(&self) -> u64 {
        self.causes().iter().map(|(_, people)| people).sum()
    }

    /// `person` is at risk. It has no branch, since no guess at one would be any good.
    #[inline]
    pub(super) fn add(&mut self, person: &Person, is_unprotected: bool, horizon: f64) {
        let is_lost = is_unprotected & (person.arrives <= horizon);
        let heard_in_time = is_lost & (person.alerted <= person.arrives);
        let unwarned = is_lost & !heard_in_time;
        let got = |step: Progress| unwarned & (person.targeted < NEVER) & (person.progress == step);
        self.undecided += u64::from(is_unprotected & !is_lost);
        self.not_targeted += u64::from(unwarned & (person.targeted == NEVER));
        self.not_covered += u64::from(got(Progress::Uncovered));
        self.not_reached += u64::from(got(Progress::Covered));
        self.too_late += u64::from(got(Progress::Reached) | (heard_in_time & person.is_willing));
        self.did_not_act += u64::from(heard_in_time & !person.is_willing);
        self.not_understood += u64::from(heard_in_time & (person.informed == NEVER));
    }
}
