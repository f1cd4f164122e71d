//! The measures that are a time along the chain. Of several cases, the slowest counts.

use super::shares::NO_ALERT;
use super::{Facts, Measured, Reading};
use crate::exercise::trail::Step;
use crate::input::Time;
use crate::scenario::objective::{Measure, Target};
use crate::score::path::first_sign;
use crate::score::worded::{Worded, worded};

struct Wait {
    /// Whose it was, or for what.
    case: Worded,
    since: Time,
    /// Nothing if it has not ended.
    took: Option<Time>,
    events: Vec<u64>,
}

impl Facts<'_> {
    pub(super) fn longest_wait(&self, target: &Target) -> Reading {
        let (waits, none) = match target.measure {
            Measure::TimeToIssue => (self.issue().into_iter().collect(), NO_ALERT),
            Measure::TimeToAir => (self.airings(target.channel), NO_ALERT),
            Measure::TimeToCorrect => (self.corrections(), "score-why-no-false-alert"),
            _ => (self.handlings(target), "score-why-none-handled"),
        };
        if waits.is_empty() {
            return Err(none);
        }
        let so_far = |wait: &Wait| wait.took.unwrap_or(self.situation.now - wait.since);
        let is_told = |wait: &&Wait| {
            wait.took.is_some() || !target.meets(so_far(wait).seconds(), target.thresholds[0])
        };
        let told: Vec<&Wait> = waits.iter().filter(is_told).collect();
        let is_unfinished = told.iter().any(|wait| wait.took.is_none());
        let longest = told.iter().rev().max_by_key(|wait| so_far(wait));
        let longest = longest.ok_or("score-why-time-left")?;
        let (time, case) = (so_far(longest), &longest.case);
        Ok(Measured {
            value: time.seconds(),
            found: match (longest.took, told.len()) {
                (None, _) => worded!("score-found-undone", time, case),
                (Some(_), 1) => Worded::new(|| format!("{time} ({case})")),
                (Some(_), cases) => worded!("score-found-slowest", time, cases, case),
            },
            is_unfinished,
            events: told.iter().flat_map(|wait| &wait.events).copied().collect(),
        })
    }

    /// Of the first alert that was not false or, if the first sign is stated, of none so far.
    fn issue(&self) -> Option<Wait> {
        let state = &self.situation.state;
        let is_false = |id: &str| self.score.corrections.iter().any(|own| own.alert == id);
        let alerts = state.alerts.iter().enumerate().filter(|(_, played)| state.counts(played));
        let first =
            alerts.min_by_key(|(_, own)| (is_false(&own.id), own.issued.is_none(), own.issued));
        let Some((alert, played)) = first else {
            let sign = state.trail.first(Step::Sent, state.scenario.first_sign.as_ref()?, "")?;
            return Some(Wait {
                case: worded!("score-case-no-alert"),
                since: sign.at,
                took: None,
                events: vec![sign.seq],
            });
        };
        let (since, sign) = first_sign(state, alert);
        Some(Wait {
            case: worded!("score-case-alert", id = played.id),
            since,
            took: played.issued.map(|issued| issued - since),
            events: state.trail.events([(Step::Sent, sign, ""), (Step::Issued, &played.id, "")]),
        })
    }

    /// An alert that was replaced before it went on air is not waited for.
    fn airings(&self, channel: Option<usize>) -> Vec<Wait> {
        let state = &self.situation.state;
        let channels = || {
            let all = state.scenario.channels.iter().enumerate();
            all.filter(|(own, _)| channel.is_none_or(|named| named == *own))
        };
        let alerts = state.alerts.iter().enumerate().filter(|(_, played)| state.counts(played));
        let waits = alerts.filter_map(|(alert, played)| {
            let (id, since) = (played.id.as_str(), played.issued?);
            let on_air = channels().filter_map(|(own, _)| played.airing[own].on_air).min();
            let steps = channels().map(|(_, own)| (Step::OnAir, id, own.id.as_str()));
            (on_air.is_some() || state.enders(alert).next().is_none()).then(|| Wait {
                case: worded!("score-case-alert", id),
                since,
                took: on_air.map(|on_air| on_air - since),
                events: state.trail.events(steps.chain([(Step::Issued, id, "")])),
            })
        });
        waits.collect()
    }

    fn corrections(&self) -> Vec<Wait> {
        let waits = self.score.corrections.iter().map(|correction| Wait {
            case: worded!("score-case-alert", id = correction.alert),
            since: correction.issued_s,
            took: correction.took_s,
            events: correction.events.clone(),
        });
        waits.collect()
    }

    fn handlings(&self, target: &Target) -> Vec<Wait> {
        let all = self.score.organisations.iter().enumerate();
        let own = all.filter(|(own, _)| target.organisation.is_none_or(|named| named == *own));
        let handled = own.flat_map(|(_, desk)| desk.handling.iter().map(move |own| (desk, own)));
        let waits = handled.filter(|(_, own)| own.is_tested).filter_map(|(desk, own)| {
            let took = match target.measure {
                Measure::TimeToAcknowledge => own.acknowledge_s,
                Measure::TimeToDecide => own.decide_s,
                _ if own.pass_on_s.is_none() && own.left_out.is_empty() => return None,
                _ => own.pass_on_s,
            };
            let case = worded!("score-case-desk", name = desk.name, id = own.alert);
            Some(Wait { case, since: own.received_s, took, events: own.events.clone() })
        });
        waits.collect()
    }
}
