//! The measures that are a share: of people, or of actions.

use super::{Facts, Measured, Reading};
use crate::exercise::Phase;
use crate::exercise::trail::Step;
use crate::input::Time;
use crate::language::figures::{count, share};
use crate::public;
use crate::scenario::Objective;
use crate::scenario::objective::{Among, Measure, Target};
use crate::score::Timeliness;
use crate::score::worded::worded;

const NO_PEOPLE: &str = "score-why-no-population";
const NO_HAZARD: &str = "score-why-no-hazard";
pub const NO_ALERT: &str = "score-why-no-alert";

impl Facts<'_> {
    pub(super) fn people(&self, target: &Target, reading: public::Reading) -> Reading {
        let public::Reading { of, met, open } = reading;
        let (has_hazard, value) = (self.score.at_risk.is_some(), met as f64 / of as f64);
        let (among, events) = (target.among(has_hazard), self.warnings());
        let has_issued =
            self.score.alerts.iter().any(|alert| alert.counts && alert.issued_s.is_some());
        match of {
            _ if self.score.people.total == 0 => Err(NO_PEOPLE),
            _ if among == Among::AtRisk && !has_hazard => Err(NO_HAZARD),
            _ if !has_issued && (target.within.is_some() || among == Among::Targeted) => {
                Err(NO_ALERT)
            }
            0 => Err("score-why-nobody"),
            _ if open > 0 && !target.meets(value, target.thresholds[0]) => {
                Err("score-why-people-had-time")
            }
            _ => {
                let found = worded!(
                    "score-found-people",
                    share = share(value),
                    part = count(met),
                    all = count(of)
                );
                Ok(Measured { value, found, is_unfinished: false, events })
            }
        }
    }

    pub(super) fn skill(&self, measure: Measure) -> Reading {
        let skill = self.score.warning.ok_or(NO_HAZARD)?;
        let everyone = &self.outcome.everyone;
        if everyone.people.total == 0 {
            return Err(NO_PEOPLE);
        }
        let (value, found) = if measure == Measure::LeadTime {
            let lead = skill.lead_s.ok_or("score-why-none-in-time")?;
            (lead.seconds(), worded!("score-found-lead", lead, count = everyone.at_risk.targeted))
        } else {
            let ratio = skill.far.ok_or("score-why-none-targeted")?;
            let (part, all) = (everyone.needlessly_targeted, everyone.people.targeted);
            (
                ratio,
                worded!(
                    "score-found-people",
                    share = share(ratio),
                    part = count(part),
                    all = count(all)
                ),
            )
        };
        let issues = self.score.alerts.iter().filter(|alert| alert.counts);
        let events =
            self.situation.state.trail.events(issues.map(|alert| (Step::Issued, &*alert.id, "")));
        Ok(Measured { value, found, is_unfinished: false, events })
    }

    pub(super) fn early_actions(&self, target: &Target) -> Reading {
        let all = self.score.organisations.iter().enumerate();
        let own = all.filter(|(own, _)| target.organisation.is_none_or(|named| named == *own));
        let actions = own.flat_map(|(_, organisation)| &organisation.early_actions);
        let judged = actions
            .filter_map(|own| Some((self.was_on_time(own.status, own.due_s)?, &*own.events)));
        on_time(judged).ok_or("score-why-no-early-action")
    }

    /// The injects that name an objective and expect a response.
    pub(super) fn expected_of(&self, objective: &Objective) -> Vec<usize> {
        let injects = self.situation.scenario().injects.iter().zip(&self.score.injects).enumerate();
        let own = injects.filter(|(_, (planned, score))| {
            score.status.is_some() && objective.is_named_in(&planned.cue.objective)
        });
        own.map(|(index, _)| index).collect()
    }

    /// Of `own`, or of all injects if there are none. A named organisation answers for its own
    /// response, unless any recipient's would do.
    pub(super) fn expected_actions(&self, target: &Target, own: &[usize]) -> Reading {
        let (state, scenario) = (&self.situation.state, self.situation.scenario());
        let judge = |index: usize| {
            let (planned, score) = (&scenario.injects[index], &self.score.injects[index]);
            let in_all = self.was_on_time(score.status?, score.due_s);
            let Some(named) = target.organisation else { return in_all };
            let mut responses = state.injects[index].responses.iter();
            let in_time = responses.any(|own| {
                own.organisation == named && score.due_s.is_none_or(|due| own.at <= due)
            });
            planned.to.contains(&named).then_some(if in_time { Some(true) } else { in_all })?
        };
        let counted = (0..scenario.injects.len())
            .filter(|index| own.is_empty() || own.binary_search(index).is_ok());
        let judged =
            counted.filter_map(|index| Some((judge(index)?, &*self.score.injects[index].events)));
        on_time(judged).ok_or("score-why-no-expected-action")
    }

    /// Nothing if it cannot be said yet. One without a deadline is due by the end.
    fn was_on_time(&self, status: Timeliness, due: Option<Time>) -> Option<bool> {
        match status {
            Timeliness::OnTime => Some(true),
            Timeliness::Late | Timeliness::Overdue => Some(false),
            Timeliness::Open if due.is_none() && self.score.phase == Phase::Ended => Some(false),
            Timeliness::Open | Timeliness::NotCalled | Timeliness::CalledOff => None,
        }
    }

    /// What the public's figures rest on: alerts issued and on air, and channels that failed.
    fn warnings(&self) -> Vec<u64> {
        let channels = || self.score.channels.iter().map(|channel| channel.id.as_str());
        let alerts = self.score.alerts.iter().filter(|alert| alert.counts).flat_map(|alert| {
            let on_air = channels().map(|channel| (Step::OnAir, alert.id.as_str(), channel));
            on_air.chain([(Step::Issued, alert.id.as_str(), "")])
        });
        let failures = channels().map(|channel| (Step::Failed, channel, ""));
        self.situation.state.trail.events(alerts.chain(failures))
    }
}

fn on_time<'a>(actions: impl Iterator<Item = (bool, &'a [u64])>) -> Option<Measured> {
    let (mut met, mut of, mut events) = (0, 0, Vec::new());
    for (was_on_time, own) in actions {
        (met, of) = (met + u64::from(was_on_time), of + 1);
        events.extend(own);
    }
    let value = met as f64 / of as f64;
    let found =
        worded!("score-found-on-time", share = share(value), part = count(met), all = count(of));
    (of > 0).then_some(Measured { value, found, is_unfinished: false, events })
}
