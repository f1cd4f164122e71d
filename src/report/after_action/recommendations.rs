//! What to do about it: the fixes that protect most, and what the evaluators advise.

use super::{AfterAction, heading, stopped};
use crate::exercise::evaluation::{Finding, Nature, Rating};
use crate::language::figures::percent;
use crate::language::say;
use crate::report::Table;
use crate::report::cell::{Cell, row};
use crate::report::document::{Block, Passage};
use crate::score::{Fix, ObjectiveScore};

const MOST_ADVISED: usize = 3;

impl<'a> AfterAction<'a> {
    pub fn recommendations(&self) -> Vec<Block> {
        match self.advice() {
            advice if advice.is_empty() => {
                vec![Block::text(format!(
                    "{} {}",
                    self.how_fixes_were_tried(),
                    say!("report-no-advice")
                ))]
            }
            advice => vec![Block::Numbered(advice)],
        }
    }

    pub(super) fn advice(&self) -> Vec<Passage> {
        let fixes = self
            .best_fixes()
            .into_iter()
            .map(|fix| Passage::new(stopped(&fix.change), self.gain(fix)));
        let findings = self.evaluations.findings.iter().map(|own| &own.value);
        let findings = findings.filter(|own| !own.recommendation.trim().is_empty()).map(|own| {
            Passage::new(
                stopped(&own.recommendation),
                say!("report-evaluators-found", finding = stopped(&own.title)),
            )
        });
        let missed = self
            .unexplained_misses()
            .into_iter()
            .map(|own| Passage::new(self.look_into(own), self.miss(own)));
        fixes.chain(findings).chain(missed).collect()
    }

    /// The best for each of a few targets: two fixes to one link would do the same work twice.
    pub(super) fn best_fixes(&self) -> Vec<&'a Fix> {
        let mut best: Vec<&Fix> = Vec::new();
        for fix in self.improvements.iter().flat_map(|own| &own.fixes) {
            if best.len() < MOST_ADVISED && best.iter().all(|other| other.target != fix.target) {
                best.push(fix);
            }
        }
        best
    }

    /// Objectives that were missed by far, and that no finding takes up.
    pub(super) fn unexplained_misses(&self) -> Vec<&'a ObjectiveScore> {
        let is_about = |finding: &Finding, id: &String| {
            finding.nature == Nature::Weakness && finding.objective.as_ref() == Some(id)
        };
        let missed =
            self.scored.score.objectives.iter().filter(|own| self.rating(own) >= Some(Rating::M));
        let findings = &self.evaluations.findings;
        missed
            .filter(|own| !findings.iter().any(|finding| is_about(&finding.value, &own.id)))
            .collect()
    }

    pub(super) fn look_into(&self, missed: &ObjectiveScore) -> String {
        say!("report-look-into", number = self.number(missed))
    }

    pub(super) fn miss(&self, missed: &ObjectiveScore) -> String {
        say!(
            "report-miss",
            objective = stopped(&missed.text),
            found = stopped(&self.reason(missed))
        )
    }

    pub(super) fn gain(&self, fix: &Fix) -> String {
        let at_risk = self.scored.score.at_risk.unwrap_or_default();
        let [before, after] =
            [0, fix.protected_gain].map(|more| percent(at_risk.protected + more, at_risk.people));
        match before == after {
            true => say!("report-gain", count = fix.protected_gain),
            false => say!("report-gain-share", count = fix.protected_gain, before, after),
        }
    }

    pub(super) fn fixes(&self) -> Vec<Block> {
        let Some(tried) = self.improvements.filter(|own| !own.fixes.is_empty()) else {
            return Vec::new();
        };
        let best = tried.fixes[0].protected_gain;
        let rows = tried.fixes.iter().map(|Fix { change, protected_gain, .. }| {
            row![
                change,
                Cell::count(*protected_gain),
                Cell::bar(*protected_gain, best, "protected")
            ]
        });
        let table = Table::headed(say!("report-fixes"), &["change", ">more-protected", ""], rows);
        vec![
            heading(say!("report-every-fix")),
            Block::text(self.how_fixes_were_tried()),
            Block::Table(table),
        ]
    }

    pub fn how_fixes_were_tried(&self) -> String {
        let Some(all) = self.improvements else { return say!("report-fixes-not-yet") };
        let how = say!("report-tried", count = all.tried);
        match (self.scored.why_unmeasured(), all.tried, all.fixes.len()) {
            (Some(why), ..) => say!("report-untried", why),
            (None, 0, _) => {
                say!("report-untried-no-warning")
            }
            (None, _, helped) => {
                let outcome = match helped {
                    0 => say!("report-none-helped"),
                    _ if helped == all.tried => say!("report-each-helped"),
                    _ => say!("report-some-helped", count = helped),
                };
                format!("{how} {outcome}")
            }
        }
    }
}
