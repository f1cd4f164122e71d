//! The improvement plan: what people have written, and what the findings and fixes propose.

use super::{AfterAction, labelled, stopped};
use crate::exercise::evaluation::{
    Action, Element, Finding, Nature, Priority, Progress, Rating, Written,
};
use crate::language::figures;
use crate::language::say;
use crate::report::Table;
use crate::report::cell::{Cell, Value, row};
use crate::report::document::Block;
use crate::report::table::column;
use crate::score::{Fix, FixKind, ObjectiveScore};

pub struct Planned {
    /// Names the row, however it is edited.
    pub key: String,
    /// Its `revises` is the version to replace; nothing for a proposal.
    pub action: Action,
}

impl AfterAction<'_> {
    /// A proposal keeps its place when someone takes it up, so that a room can go by the numbers.
    pub fn plan(&self) -> Vec<Planned> {
        let fixes = self.best_fixes();
        let best = fixes.first().map_or(0, |fix| fix.protected_gain);
        let proposals = (fixes.iter().map(|fix| self.for_fix(fix, best)))
            .chain(self.unexplained_misses().into_iter().map(|own| self.for_miss(own)))
            .chain(self.evaluations.findings.iter().filter_map(|own| self.for_finding(own)));
        // A fault that came back needs no second action while its first is open.
        let is_new = |action: &Action| {
            let fault = self.fault_behind(action.source.as_deref().unwrap_or_default());
            let carried = &self.scenario().plan.carried;
            fault.is_empty()
                || !carried.iter().any(|own| own.fault == fault && own.status.is_open())
        };
        let mut plan: Vec<Planned> = (proposals.filter(is_new).chain(self.carried_actions()))
            .map(|action| Planned { key: action.source.clone().unwrap_or_default(), action })
            .collect();
        for written in &self.evaluations.actions {
            let key = written.value.source.clone().unwrap_or_else(|| written.first.to_string());
            let action = Action { revises: Some(written.seq), ..written.value.clone() };
            match plan.iter_mut().find(|own| own.key == key) {
                Some(proposal) => proposal.action = action,
                None => plan.push(Planned { key, action }),
            }
        }
        plan
    }

    fn for_fix(&self, fix: &Fix, best: u64) -> Action {
        let (capability, element) = match fix.kind {
            FixKind::FasterDesk => (say!("report-capability-deciding"), Element::Organisation),
            FixKind::FollowedPlan => (say!("report-capability-deciding"), Element::Training),
            FixKind::SkippedHop => (say!("report-capability-levels"), Element::Planning),
            FixKind::WiderArea | FixKind::AnotherLanguage => {
                (say!("report-capability-issuing"), Element::Planning)
            }
            FixKind::FasterChannel => {
                (say!("report-capability-dissemination"), Element::Organisation)
            }
            FixKind::Mended | FixKind::AnotherChannel | FixKind::NewSirens => {
                (say!("report-capability-dissemination"), Element::Equipment)
            }
        };
        let scenario = self.scenario();
        let channel = scenario.channel(&fix.target);
        let owner = scenario.organisations.iter().find(|own| {
            own.id == fix.target || channel.is_some_and(|channel| own.releases.contains(&channel))
        });
        Action {
            source: Some(format!("fix-{}", fix.target)),
            capability,
            area: self.gain(fix),
            element: Some(element),
            action: stopped(&fix.change),
            priority: if fix.protected_gain * 2 >= best {
                Priority::High
            } else {
                Priority::Medium
            },
            owner: owner.map(|own| own.name.clone()).unwrap_or_default(),
            indicator: say!("report-fix-indicator"),
            ..Action::default()
        }
    }

    fn for_miss(&self, objective: &ObjectiveScore) -> Action {
        Action {
            source: Some(format!("objective-{}", objective.id)),
            area: self.miss(objective),
            element: Some(Element::Exercise),
            action: self.look_into(objective),
            ..self.serving(Some(objective))
        }
    }

    fn for_finding(&self, written: &Written<Finding>) -> Option<Action> {
        let finding = &written.value;
        let action = match (stopped(&finding.recommendation), finding.nature) {
            (advice, _) if !advice.is_empty() => advice,
            (_, Nature::Weakness) => say!("report-put-right"),
            (_, Nature::Strength) => return None,
        };
        let mut objectives = self.scored.score.objectives.iter();
        Some(Action {
            source: Some(format!("finding-{}", written.first)),
            area: stopped(&finding.title),
            action,
            ..self.serving(objectives.find(|own| finding.objective.as_ref() == Some(&own.id)))
        })
    }

    /// What an action takes from its objective.
    fn serving(&self, objective: Option<&ObjectiveScore>) -> Action {
        let Some(objective) = objective else { return Action::default() };
        Action {
            capability: objective.capability.clone(),
            priority: if self.rating(objective) == Some(Rating::U) {
                Priority::High
            } else {
                Priority::Medium
            },
            indicator: stopped(&objective.wanted),
            ..Action::default()
        }
    }

    pub(super) fn plan_blocks(&self) -> Vec<Block> {
        let plan = self.plan();
        let numbered = || (1..).map(Cell::count).zip(plan.iter().map(|own| &own.action));
        let printed = numbered().map(|(number, own)| {
            let [owner, due] =
                [own.owner.as_str().into(), due(own)].map(|cell: Cell| match cell.text.as_str() {
                    "" => Cell::from(say!("report-to-agree")),
                    _ => cell,
                });
            let indicator = (!own.indicator.is_empty())
                .then(|| format!("\n{}", labelled(&column("indicator"), &own.indicator)));
            let action = Cell::from(&own.action)
                .with(format!("{}{}", own.area, indicator.unwrap_or_default()).trim());
            let capability = Cell::from(&own.capability).with(element(own));
            row![
                number,
                action,
                capability,
                own.priority.meaning(),
                owner,
                due,
                own.status.meaning()
            ]
        });
        let whole = numbered().map(|(number, own)| {
            let (priority, status) = (own.priority.meaning(), own.status.meaning());
            row![
                number,
                &own.capability,
                &own.area,
                element(own),
                &own.action,
                priority,
                &own.owner,
                due(own),
                &own.indicator,
                status
            ]
        });
        let title = say!("report-part-plan");
        let headings = [
            ">no",
            "capability",
            "area-for-improvement",
            "element",
            "action",
            "priority",
            "owner",
            "due",
            "indicator",
            "status",
        ];
        let is_open = plan.iter().any(|own| own.action.status == Progress::Proposed);
        let note = say!("report-proposed");
        let tables = [
            Block::Excerpt(Table::headed(
                &title,
                &[">no", "action", "capability", "priority", "owner", "due", "status"],
                printed,
            )),
            Block::Sheet(Table::headed(&title, &headings, whole)),
        ];
        is_open
            .then(|| Block::text(note))
            .into_iter()
            .chain(tables)
            .filter(|_| !plan.is_empty())
            .collect()
    }
}

fn element(action: &Action) -> String {
    action.element.map(Element::meaning).unwrap_or_default()
}

fn due(action: &Action) -> Cell {
    action.due.map(|day| Cell::of(figures::date(&day), Value::Day(day))).unwrap_or_default()
}
