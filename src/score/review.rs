//! A review of a scenario's design: what would make a poor exercise, though it runs.

use std::collections::{HashMap, HashSet};

use crate::area::Area;
use crate::channel::Covers;
use crate::exercise::Situation;
use crate::input::text::quoted;
use crate::input::{Finding, Findings, Origin, Time};
use crate::language::say;
use crate::public;
use crate::scenario::alert::{self, Gravity};
use crate::scenario::sheet::InjectKind;
use crate::scenario::{Inject, Scenario};

/// These are in real time, and are our own judgement.
const IDLE: Time = Time::from_millis(60 * 60_000);
const BURST: Time = Time::from_millis(10 * 60_000);
const MOST_IN_A_BURST: usize = 5;
/// The share of those at risk whom no alert may hold before it is remarked on.
const MISSED: f64 = 0.05;

/// `rehearsal` is the scenario played unattended.
pub fn review(rehearsal: &Situation) -> Vec<Finding> {
    let mut findings = Findings::default();
    objectives(rehearsal.scenario(), &mut findings);
    languages(rehearsal.scenario(), &mut findings);
    workload(rehearsal, &mut findings);
    reach(rehearsal.scenario(), &mut findings);
    aim(rehearsal, &mut findings);
    findings.into_sorted()
}

fn objectives(scenario: &Scenario, findings: &mut Findings) {
    let mut written: HashMap<&str, &Inject> = HashMap::new();
    for inject in scenario.injects.iter().filter(|inject| !inject.cue.objective.is_empty()) {
        written.entry(&inject.cue.objective).or_insert(inject);
    }
    for objective in scenario
        .objectives
        .iter()
        .filter(|objective| objective.target.is_none())
        .filter(|objective| !written.keys().any(|cell| objective.is_named_in(cell)))
    {
        let mend = say!("design-untested-mend");
        findings.warn(&objective.origin, say!("design-untested", id = quoted(&objective.id)), mend);
    }
    for (cell, inject) in written.into_iter().filter(|_| !scenario.objectives.is_empty()) {
        if !scenario.objectives.iter().any(|objective| objective.is_named_in(cell)) {
            let mend = say!("design-no-objective-mend");
            findings.warn(&row_of(inject), say!("design-no-objective", id = quoted(cell)), mend);
        }
    }
}

fn languages(scenario: &Scenario, findings: &mut Findings) {
    let alerts = || scenario.injects.iter().filter_map(|inject| inject.alert.as_ref());
    for group in scenario.groups.iter().filter(|group| !group.languages.is_empty()) {
        if alerts().next().is_some() && !alerts().any(|handed| group.understands(&handed.alert)) {
            let message = say!("design-language", group = quoted(&group.name));
            let mend = say!("design-language-mend");
            findings.advise(&group.origin, message, mend);
        }
    }
}

fn workload(rehearsal: &Situation, findings: &mut Findings) {
    let (state, scenario) = (&rehearsal.state, rehearsal.scenario());
    let shown = || {
        scenario
            .injects
            .iter()
            .zip(&state.injects)
            .filter(|(inject, _)| inject.cue.kind != InjectKind::ExpectedAction)
    };
    let mut times: Vec<Vec<Time>> = vec![Vec::new(); scenario.organisations.len()];
    let mut has_inject = vec![false; times.len()];
    for (inject, sending) in shown() {
        for &own in &inject.to {
            has_inject[own] = true;
            times[own].extend(sending.sent);
        }
    }
    let last = times.iter().flatten().copied().max().unwrap_or_default();
    let (real, clock) =
        (|time: Time| scenario.pace.real(time), |time: Time| scenario.calendar.clock(time));
    for (own, (organisation, mut times)) in scenario.organisations.iter().zip(times).enumerate() {
        let (name, origin) = (quoted(&organisation.name), &organisation.origin);
        if !has_inject[own] {
            findings.advise(origin, say!("design-no-inject", name), say!("design-no-inject-mend"));
            continue;
        }
        times.sort_unstable();
        if let Some(burst) = times
            .windows(MOST_IN_A_BURST + 1)
            .find(|burst| real(burst[MOST_IN_A_BURST]) - real(burst[0]) < BURST)
        {
            let message = say!(
                "design-swamped",
                name,
                most_in_a_burst = MOST_IN_A_BURST,
                burst = BURST,
                from = clock(burst[0])
            );
            findings.advise(origin, message, say!("design-swamped-mend"));
        }
        times.extend(
            state
                .alerts
                .iter()
                .filter_map(|played| played.handling[own].received)
                .chain([Time::ZERO, last]),
        );
        times.sort_unstable();
        let gaps = times.windows(2).map(|pair| (real(pair[1]) - real(pair[0]), pair[0], pair[1]));
        if let Some((gap, from, until)) = gaps.max().filter(|(gap, ..)| *gap > IDLE) {
            let message = say!("design-idle", name, gap, from = clock(from), until = clock(until));
            findings.advise(origin, message, say!("design-idle-mend"));
        }
    }
}

/// By the plan, whatever fails on the day.
fn reach(scenario: &Scenario, findings: &mut Findings) {
    let handed = scenario.injects.iter().filter(|inject| inject.alert.is_some());
    let mut waiting: Vec<usize> = handed.flat_map(|inject| inject.to.iter().copied()).collect();
    // With no alert in the list, any player may be the one who issues it.
    if waiting.is_empty() {
        waiting.extend(0..scenario.organisations.len());
    }
    let mut reached = HashSet::new();
    while let Some(own) = waiting.pop() {
        if reached.insert(own) {
            waiting.extend(&scenario.organisations[own].tells);
        }
    }
    for (_, organisation) in
        scenario.organisations.iter().enumerate().filter(|(own, _)| !reached.contains(own))
    {
        let mend = say!("design-unreached-mend", id = organisation.id);
        findings.warn(
            &organisation.origin,
            say!("design-unreached", name = quoted(&organisation.name)),
            mend,
        );
    }
    for (index, channel) in scenario
        .channels
        .iter()
        .enumerate()
        .filter(|(_, channel)| channel.kind.covers != Covers::Neighbours)
    {
        if !reached.iter().any(|own| scenario.organisations[*own].releases.contains(&index)) {
            let mend = say!("design-unreleased-mend", id = channel.id);
            findings.warn(
                &channel.origin,
                say!("design-unreleased", name = quoted(&channel.name)),
                mend,
            );
        }
    }
}

fn aim(rehearsal: &Situation, findings: &mut Findings) {
    let (state, scenario) = (&rehearsal.state, rehearsal.scenario());
    let Some(hazard) = &scenario.hazard else { return };
    let mut missed = public::at_risk(rehearsal);
    let (at_risk, mut seen) = (missed.clone(), HashSet::new());
    // A false alarm that the list itself withdraws is meant to miss.
    let cancelled = |index: usize| state.enders(index).any(|(_, later)| later.is_cancel());
    let withdrawn: HashSet<usize> = (0..state.alerts.len())
        .filter(|index| cancelled(*index))
        .filter_map(|index| state.alerts[index].inject)
        .collect();
    for (index, handed) in scenario
        .injects
        .iter()
        .enumerate()
        .filter_map(|(index, inject)| Some((index, inject.alert.as_ref()?)))
    {
        if Gravity::of(&handed.alert) < Some(scenario.public.acts_from)
            || !seen.insert(&handed.file)
        {
            continue;
        }
        let area = Area::new(alert::ground(&handed.alert, &scenario.boundaries));
        missed.retain(|(position, _)| !area.contains(*position));
        if !at_risk.is_empty()
            && !withdrawn.contains(&index)
            && !at_risk.iter().any(|(position, _)| area.contains(*position))
        {
            let origin = Origin::line(&handed.file, handed.alert.origin.line);
            findings.warn(&origin, say!("design-misses-all"), say!("design-misses-all-mend"));
        }
    }
    let people = |sample: &[(_, f64)]| sample.iter().map(|(_, weight)| weight).sum::<f64>();
    let share = people(&missed) / people(&at_risk);
    if share > MISSED && !seen.is_empty() {
        let message = say!("design-missed", share = format!("{:.0}", share * 100.0));
        findings.warn(&hazard.origin, message, say!("design-missed-mend"));
    }
}

fn row_of(inject: &Inject) -> Origin {
    Origin { cell: None, heading: None, ..inject.origin.clone() }
}
