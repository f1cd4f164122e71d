//! What went wrong, named so that it is known again in a later exercise.

use super::AfterAction;
use crate::exercise::evaluation::{Action, Finding, Nature, Priority, Progress, Rating};
use crate::input::text::plain;
use crate::language::say;
use crate::report::cell::{Cell, row};
use crate::report::document::Block;
use crate::report::pack::table;
use crate::scenario::plan::Carried;
use crate::score::{Fix, ObjectiveScore};

/// These begin the keys that scenarios store, so they stay as they are.
const OBJECTIVE: &str = "objective:";
const FIX: &str = "fix:";
const FINDING: &str = "finding:";

#[derive(Clone)]
pub struct Fault {
    /// The same in every language. It rests on users' words and not on ids, which unrelated
    /// scenarios share.
    pub key: String,
    pub words: String,
}

impl AfterAction<'_> {
    /// Objectives that were missed or found weak, the targets of the best fixes, and other weaknesses.
    pub fn faults(&self) -> Vec<Fault> {
        let missed =
            self.scored.score.objectives.iter().filter(|own| self.rating(own) > Some(Rating::P));
        let mut faults: Vec<Fault> = Vec::new();
        let all = (missed.map(of_objective))
            .chain(self.best_fixes().into_iter().map(|fix| self.of_fix(fix)))
            .chain(self.evaluations.findings.iter().filter_map(|own| self.of_finding(&own.value)));
        for fault in all {
            if faults.iter().all(|other| other.key != fault.key) {
                faults.push(fault);
            }
        }
        faults
    }

    /// The key of the fault that a row of the improvement plan answers. Empty for a free row.
    pub fn fault_behind(&self, source: &str) -> String {
        let found = source.split_once('-').and_then(|(kind, id)| match kind {
            "fix" => self
                .best_fixes()
                .into_iter()
                .find(|own| own.target == id)
                .map(|own| self.of_fix(own).key),
            "objective" => self.scored_objective(id).map(|own| of_objective(own).key),
            "finding" => {
                let written =
                    self.evaluations.findings.iter().find(|own| own.first.to_string() == id);
                self.of_finding(&written?.value).map(|own| own.key)
            }
            _ => self.carried(source).map(|own| own.fault.clone()),
        });
        found.unwrap_or_default()
    }

    pub fn carried(&self, source: &str) -> Option<&Carried> {
        let id = source.strip_prefix("carried-")?;
        self.scenario().plan.carried.iter().find(|own| own.id == id)
    }

    /// As rows of the improvement plan.
    pub(super) fn carried_actions(&self) -> impl Iterator<Item = Action> {
        self.scenario().plan.carried.iter().map(|own| Action {
            source: Some(format!("carried-{}", own.id)),
            area: say!("carried-area", source = own.source, problem = own.problem)
                .trim()
                .to_owned(),
            action: own.action.clone(),
            owner: own.owner.clone(),
            due: own.due,
            status: (Progress::ALL.into_iter())
                .find(|status| status.to_string() == own.status.name())
                .unwrap_or_default(),
            capability: own.capability.clone(),
            indicator: own.indicator.clone(),
            priority: (Priority::ALL.into_iter())
                .find(|priority| priority.to_string() == own.priority.name())
                .unwrap_or_default(),
            ..Action::default()
        })
    }

    /// Nothing if this exercise could not show it.
    pub fn came_back(&self, key: &str) -> Option<bool> {
        if self.faults().iter().any(|fault| fault.key == key) {
            return Some(true);
        }
        let (scenario, mut objectives) = (self.scenario(), self.scored.score.objectives.iter());
        let is_tested = match key.strip_prefix(FIX) {
            None => {
                objectives.any(|own| of_objective(own).key == key && self.rating(own).is_some())
            }
            // A fix that adds a channel is named by its kind.
            Some(target) => {
                let channels =
                    scenario.channels.iter().flat_map(|own| [own.name.as_str(), own.kind.name]);
                let mut parts =
                    scenario.organisations.iter().map(|own| own.name.as_str()).chain(channels);
                self.improvements.is_some_and(|own| own.protected.is_some())
                    && parts.any(|name| plain(name) == target)
            }
        };
        is_tested.then_some(false)
    }

    pub fn recurrences(&self) -> Vec<Block> {
        let carried = &self.scenario().plan.carried;
        let verdicts: Vec<_> = carried.iter().map(|own| self.came_back(&own.fault)).collect();
        let rows = carried.iter().zip(&verdicts).map(|(own, verdict)| {
            let verdict = say!(match verdict {
                Some(true) => "carried-came-back",
                Some(false) => "carried-gone",
                None => "carried-untested",
            });
            row![
                Cell::from(&own.action).with(&own.problem),
                &own.source,
                own.status.meaning(),
                verdict
            ]
        });
        let mut table =
            table(&["pack-action", "pack-from", "carried-status", "carried-fault"], rows);
        table.title = say!("carried-title");
        let count = verdicts.iter().filter(|own| **own == Some(true)).count();
        let lead = say!("carried-lead", count, all = carried.len());
        let blocks = [Block::Heading(table.title.clone()), Block::text(lead), Block::Table(table)];
        blocks.into_iter().filter(|_| !carried.is_empty()).collect()
    }

    fn scored_objective(&self, id: &str) -> Option<&ObjectiveScore> {
        self.scored.score.objectives.iter().find(|own| own.id == id)
    }

    fn of_fix(&self, fix: &Fix) -> Fault {
        Fault {
            key: format!("{FIX}{}", plain(&self.name(&fix.target))),
            words: fix.change.to_string(),
        }
    }

    fn of_finding(&self, finding: &Finding) -> Option<Fault> {
        let own = || Fault {
            key: format!("{FINDING}{}", plain(&finding.title)),
            words: finding.title.clone(),
        };
        let objective = finding.objective.as_deref().and_then(|id| self.scored_objective(id));
        (finding.nature == Nature::Weakness).then(|| objective.map_or_else(own, of_objective))
    }
}

pub fn of_objective(objective: &ObjectiveScore) -> Fault {
    let words = if objective.text.is_empty() { &objective.id } else { &objective.text };
    Fault { key: format!("{OBJECTIVE}{}", plain(words)), words: words.clone() }
}
