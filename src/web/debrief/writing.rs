//! The tabs on which evaluators write: ratings, findings and the improvement plan. Others read.

use askama::Template;
use chrono::NaiveDate;

use super::screen::{Asked, shown};
use crate::exercise::Seat;
use crate::exercise::evaluation::{
    Action, Element, Finding, Nature, Priority, Progress, Rating, Written,
};
use crate::language::{Says, figures};
use crate::report::{AfterAction, Planned};
use crate::score::ObjectiveScore;
use crate::web::live;

/// In place of the name of what is edited.
const NEW: &str = "new";
/// Of a longer log, only the first entries and those already cited can be ticked as evidence.
const MOST_OFFERED: usize = 3000;

#[derive(Template)]
#[template(path = "debrief/objectives.html", config = "src/askama.toml")]
struct Objectives<'a> {
    review: AfterAction<'a>,
    writes: bool,
    /// Each with its HTML.
    objectives: Vec<(&'a ObjectiveScore, String)>,
}

#[derive(Template)]
#[template(path = "debrief/findings.html", config = "src/askama.toml")]
struct Findings<'a> {
    review: AfterAction<'a>,
    writes: bool,
    /// Each with its HTML.
    findings: Vec<(&'a Written<Finding>, String)>,
    /// Its name, and what it says so far.
    edited: Option<(&'a str, Finding)>,
}

#[derive(Template)]
#[template(path = "debrief/plan.html", config = "src/askama.toml")]
struct Plan<'a> {
    writes: bool,
    plan: Vec<Planned>,
    /// HTML, or empty if no action was carried over.
    recurrences: String,
    today: NaiveDate,
    edited: Option<(&'a str, Action)>,
}

pub fn objectives(review: AfterAction<'_>, seat: &Seat) -> askama::Result<String> {
    let each = review
        .scored
        .score
        .objectives
        .iter()
        .map(|own| Ok((own, shown(&review, review.objective(own))?)));
    let objectives = each.collect::<askama::Result<_>>()?;
    Objectives { review, writes: seat.sees_everything(), objectives }.render()
}

pub fn findings(review: AfterAction<'_>, seat: &Seat, asked: &Asked) -> askama::Result<String> {
    let all = &review.evaluations.findings;
    let each = all.iter().map(|own| Ok((own, shown(&review, review.finding(&own.value))?)));
    let edited = edited(seat, asked).map(|name| {
        let finding = match all.iter().find(|own| own.first.to_string() == name) {
            Some(own) => Finding { revises: Some(own.seq), ..own.value.clone() },
            None => {
                Finding { objective: Some(asked.get("objective").to_owned()), ..Finding::default() }
            }
        };
        (name, finding)
    });
    let findings = each.collect::<askama::Result<_>>()?;
    Findings { review, writes: seat.sees_everything(), findings, edited }.render()
}

pub fn plan(review: AfterAction<'_>, seat: &Seat, asked: &Asked) -> askama::Result<String> {
    let plan = review.plan();
    let edited = edited(seat, asked).map(|name| {
        let planned = plan.iter().find(|own| own.key == name);
        (name, planned.map(|own| own.action.clone()).unwrap_or_default())
    });
    let today = live::wall().with_timezone(&review.scenario().calendar.zone()).date_naive();
    let recurrences = shown(&review, review.recurrences())?;
    Plan { recurrences, writes: seat.sees_everything(), plan, today, edited }.render()
}

fn edited<'a>(seat: &Seat, asked: &'a Asked) -> Option<&'a str> {
    Some(asked.get("edit")).filter(|name| seat.sees_everything() && !name.is_empty())
}

impl Findings<'_> {
    /// Each an entry's number, whether the finding cites it, and its words.
    fn evidence(&self, finding: &Finding) -> Vec<(u64, bool, String)> {
        let calendar = self.review.scenario().calendar;
        let offered = self.review.log.iter().enumerate().filter_map(|(index, entry)| {
            let is_cited = finding.evidence.contains(&entry.seq);
            let said =
                (is_cited || index < MOST_OFFERED).then(|| self.review.sentence(entry))??;
            Some((entry.seq, is_cited, format!("{} {said}", calendar.clock(entry.done_at()))))
        });
        offered.collect()
    }

    fn about(&self, finding: &Finding) -> Option<String> {
        let mut objectives = self.review.scored.score.objectives.iter();
        objectives.find(|own| Self::is_about(finding, own)).map(|own| self.review.title(own))
    }

    fn is_about(finding: &Finding, objective: &ObjectiveScore) -> bool {
        finding.objective.as_ref() == Some(&objective.id)
    }
}
