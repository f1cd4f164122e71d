//! The debrief's first words: where the time went, and what would help most.

use super::{Fix, Kind, Played};
use crate::input::Time;
use crate::language::figures::count;
use crate::language::say;
use crate::score::handling::HandlingScore;
use crate::score::path::{self, Path, Stage};

impl Played<'_> {
    /// `fixes` has the best first.
    pub(super) fn headline(&self, fixes: &[Fix], is_measured: bool) -> String {
        if let Some(slowest) = self.slowest_desk().filter(|_| self.score.channels.is_empty()) {
            return self.without_fixes(slowest, is_measured);
        }
        let longest = self.score.path.as_ref().and_then(|path| Some((path, longest(path)?)));
        let time = match longest {
            Some((path, stage)) => self.whereabouts(stage, &part_of(stage.took_s, path.warning_s)),
            None if self.score.path.is_some() => say!("score-no-time-lost"),
            None if self.score.alerts.iter().any(|own| own.counts && own.issued_s.is_some()) => {
                say!("score-not-on-air")
            }
            None => say!("score-no-warning"),
        };
        let halves = |fix: &&Fix| {
            longest.is_some_and(|(_, stage)| {
                let is_desk =
                    stage.kind == path::Kind::Organisation && fix.kind == Kind::FasterDesk;
                is_desk && stage.id.as_ref() == Some(&fix.target)
            })
        };
        let Some(first) = fixes.iter().find(halves).or(fixes.first()) else {
            return self.without_fixes(time, is_measured);
        };
        let doing = if halves(&first) { say!("fix-halving-that") } else { first.doing.to_string() };
        let mut doing = doing.chars();
        let doing: String =
            doing.next().into_iter().flat_map(char::to_uppercase).chain(doing).collect();

        let other = fixes
            .iter()
            .find(|fix| fix.target != first.target || fix.protected_gain > first.protected_gain);
        let gain = match other.map(|fix| (&fix.doing, count(fix.protected_gain))) {
            Some((other, gain)) => {
                say!("score-gains", doing, count = first.protected_gain, other, gain)
            }
            None => say!("score-gain", doing, count = first.protected_gain),
        };
        format!("{time} {gain}")
    }

    /// For an exercise in which alerts only pass between organisations.
    fn slowest_desk(&self) -> Option<String> {
        let all = self.score.organisations.iter();
        let held = all.flat_map(|desk| desk.handling.iter().map(move |own| (&desk.name, own)));
        let waited = |own: &HandlingScore| own.decide_s.unwrap_or(self.score.at_s - own.received_s);
        let (name, own) = held.max_by_key(|(_, own)| waited(own))?;
        let id =
            if own.decide_s.is_some() { "score-longest-wait" } else { "score-longest-wait-open" };
        Some(say!(id, name, alert = own.alert, time = waited(own)))
    }

    /// `opening`, and then why no fix follows it.
    fn without_fixes(&self, opening: String, is_measured: bool) -> String {
        let why = match self.score.at_risk {
            _ if self.score.people.total == 0 => say!("score-unmeasured-population"),
            None => say!("score-unmeasured-hazard"),
            Some(at_risk) if at_risk.people == 0 => say!("score-nobody-at-risk"),
            Some(at_risk) if at_risk.protected == at_risk.people => say!("score-all-protected"),
            _ if !is_measured => say!("score-unmeasured-clock"),
            _ if self.score.path.is_none() => return opening,
            _ => say!("score-no-fix-helps"),
        };
        format!("{opening} {why}")
    }

    fn is_by_update(&self) -> bool {
        let state = &self.situation.state;
        let alert = self.score.path.as_ref().and_then(|path| state.alert(&path.alert));
        alert.is_some_and(|alert| !state.alerts[alert].ends.is_empty())
    }

    /// Where the warning spent that `part` of its time.
    fn whereabouts(&self, stage: &Stage, part: &str) -> String {
        let (scenario, id) = (self.situation.scenario(), stage.id.as_deref().unwrap_or_default());
        let channel = scenario.channel(id).map_or("", |own| &scenario.channels[own].name);
        let name = scenario.organisation(id).map_or("", |own| &scenario.organisations[own].name);
        match stage.kind {
            path::Kind::Detection if self.is_by_update() => say!("score-spent-until-update", part),
            path::Kind::Detection => say!("score-spent-until-alert", part),
            path::Kind::Outage => say!("score-spent-down", part, name),
            path::Kind::Channel => say!("score-spent-going-on-air", part, channel),
            path::Kind::Notice => say!("score-spent-unnoticed", part, channel),
            path::Kind::WordOfMouth => say!("score-spent-by-mouth", part),
            _ => {
                // The sentence has its own article, and its own word for a desk.
                let name = name.strip_prefix("The ").or(name.strip_prefix("the ")).unwrap_or(name);
                let is_a_desk = name.to_lowercase().ends_with("desk");
                say!(if is_a_desk { "score-spent-at" } else { "score-spent-at-desk" }, part, name)
            }
        }
    }
}

/// Of the stages until the person was alerted.
fn longest(path: &Path) -> Option<&Stage> {
    let warning = path.stages.iter().filter(|stage| stage.to_s <= path.from_s + path.warning_s);
    warning.rev().max_by_key(|stage| stage.took_s).filter(|stage| stage.took_s.seconds() >= 1.0)
}

/// "23 of its 41 minutes", in the largest unit that keeps the figures apart.
fn part_of(part: Time, whole: Time) -> String {
    let (unit, name) = match whole.seconds() {
        ..180.0 => (1.0, "seconds"),
        180.0..18_000.0 => (60.0, "minutes"),
        _ => (3600.0, "hours"),
    };
    let [part, whole] = [part, whole].map(|time| (time.seconds() / unit).round().max(1.0));
    say!(format!("score-part-of-{name}"), part, whole)
}
