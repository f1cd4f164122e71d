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

    /// `person` is at risk, and not protected.
    #[inline]
    pub(super) fn add(&mut self, person: &Person, horizon: f64) {
        let in_time = person.alerted <= person.arrives;
        self.not_understood +=
            u64::from(in_time && person.informed == NEVER && person.arrives <= horizon);
        *match person.progress {
            _ if person.arrives > horizon => &mut self.undecided,
            _ if in_time && person.is_willing => &mut self.too_late,
            _ if in_time => &mut self.did_not_act,
            _ if person.targeted == NEVER => &mut self.not_targeted,
            Progress::Uncovered => &mut self.not_covered,
            Progress::Covered => &mut self.not_reached,
            Progress::Reached => &mut self.too_late,
        } += 1;
    }
}
