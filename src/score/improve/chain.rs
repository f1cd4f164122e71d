//! Fixes before the warning is on air: faster desks, skipped hops, and what failed mended.

use std::cmp::Reverse;

use super::written::{self, half};
use super::{Fix, Kind, Played};
use crate::channel::Covers;
use crate::exercise::trail::Step;
use crate::input::Time;
use crate::score::handling::{By, HandlingScore};
use crate::score::path::first_sign;
use crate::score::words::{list, several};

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
            let change = format!("Have {name} pass on and release each alert as the plan says");
            return Some(fix(
                Kind::FollowedPlan,
                change,
                format!("following the plan at {name}"),
                delay,
            ));
        }
        let delay =
            if is_played { written::time(half(took)) } else { written::delay(&desk.delay, 0.5) };
        let change = match handling.decide_s {
            Some(_) => format!("Halve the time that {name} takes, from {took} to {}", half(took)),
            None => format!("Halve the time that {name} takes"),
        };
        (half(took) > Time::ZERO)
            .then(|| fix(Kind::FasterDesk, change, format!("halving the time at {name}"), delay))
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
        let (mut set, mut steps) = (Vec::new(), Vec::new());
        if !tells.is_empty() {
            let ids = before.tells.iter().chain(&tells).map(|to| all[*to].id.as_str());
            set.push(format!("organisation.{}.tells={}", before.id, written::list(ids)));
            steps.push(match tells.as_slice() {
                [] | [_] | [_, _] => format!(
                    "tell {}",
                    list(&tells.iter().map(|to| &all[*to].name).collect::<Vec<_>>())
                ),
                many => format!("tell the next {}", several(many.len() as u64, "organisation")),
            });
        }
        if !releases.is_empty() {
            let ids = before.releases.iter().chain(&releases).map(|on| channels[*on].id.as_str());
            set.push(format!("organisation.{}.releases={}", before.id, written::list(ids)));
            steps.push(format!(
                "release {}",
                list(&releases.iter().map(|on| &channels[*on].name).collect::<Vec<_>>())
            ));
        }
        let change =
            format!("Let {} {} without waiting for {}", before.name, list(&steps), desk.name);
        let doing = format!("not waiting for {}", desk.name);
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
        let change = format!(
            "Halve the time that {name} takes to issue the alert, from {took} to {}",
            took - saved
        );
        let set = vec![format!("what_if.sooner={}", written::time(saved))];
        let doing = format!("halving the time at {name}");
        (saved > Time::ZERO).then(|| Fix::new(Kind::FasterDesk, &desk.id, change, doing, set))
    }

    fn mended(&self) -> Vec<Fix> {
        let (state, scenario) = (&self.situation.state, self.situation.scenario());
        let channels = scenario.channels.iter().zip(&state.networks).map(|(channel, network)| {
            let sites =
                network.sites.iter().filter(|site| **site != Default::default()).count() as u64;
            let what = match (channel.kind.covers, sites) {
                _ if sites == 0 || network.uptime != Default::default() => channel.name.clone(),
                (Covers::Earshot, 1) => "the siren that failed".to_owned(),
                (Covers::Earshot, _) => format!("the {sites} sirens that failed"),
                _ => format!("the {} of {} that failed", several(sites, "site"), channel.name),
            };
            (&channel.id, format!("Mend {what}"), format!("mending {what}"))
        });
        let desks = scenario.organisations.iter().map(|desk| {
            (
                &desk.id,
                format!("Keep {} working", desk.name),
                format!("keeping {} working", desk.name),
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
