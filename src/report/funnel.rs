//! From at risk to protected, step by step.

use askama::Template;

use super::Scored;
use super::words::{count, percent, width};
use crate::exercise::Phase;
use crate::public::{AtRisk, People};

#[derive(Template)]
#[template(path = "funnel.html", config = "src/askama.toml")]
pub struct Funnel {
    /// The result in a sentence.
    pub headline: String,
    pub steps: Vec<Step>,
    /// The forecaster's scores in a sentence.
    pub skill: Option<String>,
}

pub struct Step {
    pub name: &'static str,
    pub class: &'static str,
    pub count: String,
    pub percent: String,
    pub width: f64,
}

impl Funnel {
    pub fn new(scored: &Scored) -> Self {
        let score = &scored.score;
        let is_over = matches!(score.phase, Phase::Ended | Phase::Aborted);
        let (headline, steps) = match score.at_risk.filter(|at_risk| at_risk.people > 0) {
            Some(at_risk) => of_those_at_risk(&at_risk, is_over),
            None if score.people.total > 0 => of_everyone(&score.people),
            None => {
                let acted =
                    score.organisations.iter().filter(|o| o.steps.acted_s.is_some()).count();
                let all = score.organisations.len();
                (format!("{acted} of {all} organisations acted on an alert."), Vec::new())
            }
        };
        let whole = steps.first().map_or(0, |step| step.2);
        let step = |(name, class, people)| Step {
            name,
            class,
            count: count(people),
            percent: percent(people, whole),
            width: width(people, whole),
        };
        Self { headline, steps: steps.into_iter().map(step).collect(), skill: skill(scored) }
    }
}

type Steps = Vec<(&'static str, &'static str, u64)>;

fn of_those_at_risk(at_risk: &AtRisk, is_over: bool) -> (String, Steps) {
    let headline = format!(
        "{} of the {} people at risk ({}) {}.",
        count(at_risk.protected),
        count(at_risk.people),
        percent(at_risk.protected, at_risk.people),
        if is_over { "were protected in time" } else { "are protected so far" },
    );
    let steps = vec![
        ("At risk", "all", at_risk.people),
        ("Targeted in time", "all", at_risk.targeted),
        ("Alerted in time", "alerted", at_risk.alerted),
        ("Informed in time", "informed", at_risk.informed),
        ("Acted in time", "acted", at_risk.acted),
        ("Protected", "protected", at_risk.protected),
    ];
    (headline, steps)
}

fn of_everyone(people: &People) -> (String, Steps) {
    let headline = format!(
        "{} of {} people ({}) were alerted, and {} acted.",
        count(people.alerted),
        count(people.total),
        percent(people.alerted, people.total),
        count(people.acted),
    );
    let steps = vec![
        ("People", "all", people.total),
        ("Targeted", "all", people.targeted),
        ("Alerted", "alerted", people.alerted),
        ("Informed", "informed", people.informed),
        ("Acted", "acted", people.acted),
    ];
    (headline, steps)
}

fn skill(scored: &Scored) -> Option<String> {
    let (funnel, lead) = (&scored.outcome.everyone, scored.score.warning?.lead_s?);
    Some(format!(
        "The warning was issued {lead} ahead, on average. Of the {} people it targeted, {} were not at risk.",
        count(funnel.people.targeted),
        percent(funnel.needlessly_targeted, funnel.people.targeted),
    ))
}
