//! The debrief's first words: where the time went, and what would help most.

use super::{Fix, Kind, Played};
use crate::input::Time;
use crate::score::handling::HandlingScore;
use crate::score::path::{self, Path, Stage};
use crate::score::words::count;

impl Played<'_> {
    /// `fixes` has the best first.
    pub(super) fn headline(&self, fixes: &[Fix], is_measured: bool) -> String {
        if let Some(slowest) = self.slowest_desk().filter(|_| self.score.channels.is_empty()) {
            return slowest + self.without_fixes(is_measured);
        }
        let longest = self.score.path.as_ref().and_then(|path| Some((path, longest(path)?)));
        let time = match longest {
            Some((path, stage)) => {
                format!(
                    "The warning spent {} {}.",
                    part_of(stage.took_s, path.warning_s),
                    self.whereabouts(stage)
                )
            }
            None if self.score.path.is_some() => "The warning lost no time on its way.".to_owned(),
            None if self.score.alerts.iter().any(|own| own.counts && own.issued_s.is_some()) => {
                "The warning was issued, but did not go on air.".to_owned()
            }
            None => "No warning was issued to the public.".to_owned(),
        };
        let halves = |fix: &&Fix| {
            longest.is_some_and(|(_, stage)| {
                let is_desk =
                    stage.kind == path::Kind::Organisation && fix.kind == Kind::FasterDesk;
                is_desk && stage.id.as_ref() == Some(&fix.target)
            })
        };
        let Some(first) = fixes.iter().find(halves).or(fixes.first()) else {
            return format!("{time}{}", self.without_fixes(is_measured));
        };
        let mut doing = if halves(&first) { "halving that" } else { &first.doing }.chars();
        let doing: String =
            doing.next().into_iter().flat_map(char::to_uppercase).chain(doing).collect();
        let people = if first.protected_gain == 1 { "person" } else { "people" };
        let other = fixes
            .iter()
            .find(|fix| fix.target != first.target || fix.protected_gain > first.protected_gain);
        let other = other.map(|fix| format!("; {}, {}", fix.doing, count(fix.protected_gain)));
        let gain = count(first.protected_gain);
        format!("{time} {doing} protects {gain} more {people}{}.", other.unwrap_or_default())
    }

    /// For an exercise in which alerts only pass between organisations.
    fn slowest_desk(&self) -> Option<String> {
        let all = self.score.organisations.iter();
        let held = all.flat_map(|desk| desk.handling.iter().map(move |own| (&desk.name, own)));
        let waited = |own: &HandlingScore| own.decide_s.unwrap_or(self.score.at_s - own.received_s);
        let (name, own) = held.max_by_key(|(_, own)| waited(own))?;
        let end = if own.decide_s.is_some() { "before acting on it" } else { "and took no step" };
        Some(format!("The longest wait: {name} had alert {} for {} {end}.", own.alert, waited(own)))
    }

    fn without_fixes(&self, is_measured: bool) -> &'static str {
        match self.score.at_risk {
            _ if self.score.people.total == 0 => {
                " People protected were not measured: there is no population."
            }
            None => " People protected were not measured: there is no hazard.",
            Some(at_risk) if at_risk.people == 0 => " Nobody was at risk.",
            Some(at_risk) if at_risk.protected == at_risk.people => {
                " Everyone at risk was protected."
            }
            _ if !is_measured => {
                " People protected were not measured: the clock stopped before the hazard came."
            }
            _ if self.score.path.is_none() => "",
            _ => " None of the fixes tried protects more people.",
        }
    }

    fn is_by_update(&self) -> bool {
        let state = &self.situation.state;
        let alert = self.score.path.as_ref().and_then(|path| state.alert(&path.alert));
        alert.is_some_and(|alert| !state.alerts[alert].ends.is_empty())
    }

    fn whereabouts(&self, stage: &Stage) -> String {
        let channel = self.score.channels.iter().find(|own| stage.id.as_ref() == Some(&own.id));
        let (channel, name) = (channel.map_or("", |own| &own.name), &stage.name);
        match stage.kind {
            path::Kind::Detection if self.is_by_update() => {
                "between the first sign and the update that reached the median person".to_owned()
            }
            path::Kind::Detection => "between the first sign and the alert".to_owned(),
            path::Kind::Outage => format!("waiting while {name}"),
            path::Kind::Channel => format!("waiting to go on air by {channel}"),
            path::Kind::Notice => format!("on air by {channel} before it was noticed"),
            path::Kind::WordOfMouth => "passing by word of mouth".to_owned(),
            _ => {
                let bare = name.strip_prefix("The ").or(name.strip_prefix("the ")).unwrap_or(name);
                format!(
                    "at the {bare}{}",
                    if bare.to_lowercase().ends_with("desk") { "" } else { " desk" }
                )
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
    format!("{part} of its {whole} {name}")
}
