//! Fixes before the warning is on air: faster desks, skipped hops, and what failed mended.

use std::cmp::Reverse;

use super::written::{self, half};
use super::{Fix, Kind, Played};
use crate::channel::Covers;
use crate::exercise::trail::Step;
use crate::input::Time;
use crate::language::figures::list;
use crate::language::say;
use crate::score::handling::{By, HandlingScore};
use crate::score::path::first_sign;
use crate::score::worded::{Worded, worded};

/// Only so many are tried, the slowest or the first, which bounds the cost.
const MOST_DESKS: usize = 6;
const MOST_MENDED: usize = 4;

impl Played<'_> {
    pub(super) fn in_the_chain(&self) -> Vec<Fix> {
        let all = &self.situation.scenario().organisations;
        let links = (0..all.len())
            .filter(|own| !(all[*own].tells.is_empty() && all[*own].releases.is_empty()));
        let mut desks: Vec<_> = links.filter_map(|own| Some((own, self.typical(own)?))).collect();
        let on_path = |own: usize| {
            let mut stages = self.score.path.iter().flat_map(|path| &path.stages);
            stages.any(|stage| stage.id.as_ref() == Some(&all[own].id))
        };
        desks.sort_by_key(|(own, handling)| Reverse((on_path(*own), self.took(handling))));
        let at_desks = desks
            .into_iter()
            .take(MOST_DESKS)
            .flat_map(|(own, handling)| [self.faster(own, handling), self.bypass(own, handling)]);
        at_desks.chain([self.written_sooner()]).flatten().chain(self.mended()).collect()
    }

    /// Its handling of the alert on the critical path, or else of the first that counts.
    fn typical(&self, own: usize) -> Option<&HandlingScore> {
        let state = &self.situation.state;
        let counts = |handling: &&HandlingScore| {
            handling.is_tested
                && state.alert(&handling.alert).is_some_and(|at| state.counts(&state.alerts[at]))
        };
        let is_elsewhere = |handling: &&HandlingScore| {
            self.score.path.as_ref().is_none_or(|path| path.alert != handling.alert)
        };
        self.score.organisations[own].handling.iter().filter(counts).min_by_key(is_elsewhere)
    }

    fn took(&self, handling: &HandlingScore) -> Time {
        handling.pass_on_s.or(handling.decide_s).unwrap_or(self.situation.now - handling.received_s)
    }

    fn faster(&self, own: usize, handling: &HandlingScore) -> Option<Fix> {
        let (state, desk) = (&self.situation.state, &self.situation.scenario().organisations[own]);
        let (name, took) = (&desk.name, self.took(handling));
        let is_played = handling.by.map_or(state.desks[own].held, |by| by != By::Simulation);
        let fix = |kind, change, doing, delay: String| {
            Fix::new(
                kind,
                &desk.id,
                change,
                doing,
                vec![format!("organisation.{}.delay={delay}", desk.id)],
            )
        };
        if is_played && !handling.left_out.is_empty() {
            let delay =
                handling.decide_s.map_or_else(|| written::delay(&desk.delay, 1.0), written::time);
            let change = worded!("fix-follow-plan", name);
            return Some(fix(
                Kind::FollowedPlan,
                change,
                worded!("fix-following-plan", name),
                delay,
            ));
        }
        let delay =
            if is_played { written::time(half(took)) } else { written::delay(&desk.delay, 0.5) };
        let change = match handling.decide_s {
            Some(_) => worded!("fix-halve-desk-from", name, took, half = half(took)),
            None => worded!("fix-halve-desk", name),
        };
        (half(took) > Time::ZERO)
            .then(|| fix(Kind::FasterDesk, change, worded!("fix-halving-desk", name), delay))
    }

    /// The organisation before it takes its steps too. It is still told.
    fn bypass(&self, own: usize, handling: &HandlingScore) -> Option<Fix> {
        let (state, scenario) = (&self.situation.state, self.situation.scenario());
        let (all, channels) = (&scenario.organisations, &scenario.channels);
        let from = state.alerts[state.alert(&handling.alert)?].handling[own].from?;
        let (before, desk) = (&all[from], &all[own]);
        let tells: Vec<usize> = desk
            .tells
            .iter()
            .copied()
            .filter(|to| *to != from && !before.tells.contains(to))
            .collect();
        let releases: Vec<usize> =
            desk.releases.iter().copied().filter(|on| !before.releases.contains(on)).collect();
        let mut set = Vec::new();
        if !tells.is_empty() {
            let ids = before.tells.iter().chain(&tells).map(|to| all[*to].id.as_str());
            set.push(format!("organisation.{}.tells={}", before.id, written::list(ids)));
        }
        if !releases.is_empty() {
            let ids = before.releases.iter().chain(&releases).map(|on| channels[*on].id.as_str());
            set.push(format!("organisation.{}.releases={}", before.id, written::list(ids)));
        }
        let told: Vec<&String> = tells.iter().map(|to| &all[*to].name).collect();
        let released: Vec<&String> = releases.iter().map(|on| &channels[*on].name).collect();
        let change = Worded::new(|| {
            let told = match told.len() {
                ..=2 => list(&told),
                count => say!("fix-next-organisations", count),
            };
            let (who, released, skipped) = (&before.name, list(&released), &desk.name);
            match (tells.is_empty(), releases.is_empty()) {
                (true, _) => say!("fix-skip-release", who, released, skipped),
                (false, true) => say!("fix-skip-tell", who, told, skipped),
                (false, false) => say!("fix-skip-both", who, told, released, skipped),
            }
        });
        let doing = worded!("fix-skipping", name = desk.name);
        (!set.is_empty()).then(|| Fix::new(Kind::SkippedHop, &desk.id, change, doing, set))
    }

    /// For a player who wrote the alert, the desk's time runs from the first sign.
    fn written_sooner(&self) -> Option<Fix> {
        let state = &self.situation.state;
        let on_path = self.score.path.iter().filter_map(|path| state.alert(&path.alert));
        let mut alerts =
            on_path.chain(0..state.alerts.len()).filter(|own| state.counts(&state.alerts[*own]));
        let (alert, author) = alerts.find_map(|alert| Some((alert, state.author(alert)?)))?;
        let (desk, took) = (
            &state.scenario.organisations[author],
            state.alerts[alert].sent - first_sign(state, alert).0,
        );
        let (name, saved) = (&desk.name, half(took));
        let change = worded!("fix-halve-issuing", name, took, half = took - saved);
        let set = vec![format!("what_if.sooner={}", written::time(saved))];
        let doing = worded!("fix-halving-desk", name);
        (saved > Time::ZERO).then(|| Fix::new(Kind::FasterDesk, &desk.id, change, doing, set))
    }

    fn mended(&self) -> Vec<Fix> {
        let (state, scenario) = (&self.situation.state, self.situation.scenario());
        let channels = scenario.channels.iter().zip(&state.networks).map(|(channel, network)| {
            let sites =
                network.sites.iter().filter(|site| **site != Default::default()).count() as u64;
            let what = || match channel.kind.covers {
                _ if sites == 0 || network.uptime != Default::default() => {
                    say!("fix-channel", name = channel.name)
                }
                Covers::Earshot => say!("fix-failed-sirens", count = sites),
                _ => say!("fix-failed-sites", count = sites, name = channel.name),
            };
            (&channel.id, worded!("fix-mend", what = what()), worded!("fix-mending", what = what()))
        });
        let desks = scenario.organisations.iter().map(|desk| {
            (
                &desk.id,
                worded!("fix-keep-working", name = desk.name),
                worded!("fix-keeping-working", name = desk.name),
            )
        });
        let failed = channels.chain(desks).filter_map(|(id, change, doing)| {
            let spared = scenario.supposed.never_fails.iter().chain([id]).map(String::as_str);
            let set = vec![format!("what_if.never_fails={}", written::list(spared))];
            Some((
                state.trail.first(Step::Failed, id, "")?.seq,
                Fix::new(Kind::Mended, id, change, doing, set),
            ))
        });
        let mut failed: Vec<(u64, Fix)> = failed.collect();
        failed.sort_by_key(|(seq, _)| *seq);
        failed.into_iter().take(MOST_MENDED).map(|(_, fix)| fix).collect()
    }
}
