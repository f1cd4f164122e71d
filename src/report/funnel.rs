//! From at risk to protected, step by step.

use askama::Template;

use super::Scored;
use crate::language::figures::{count, percent, width};
use crate::language::{Message, say};
use crate::public::{AtRisk, People};
use crate::score::Score;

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
    pub name: String,
    pub meaning: String,
    pub class: &'static str,
    pub people: u64,
    pub count: String,
    pub percent: String,
    pub width: f64,
}

impl Funnel {
    pub fn new(scored: &Scored) -> Self {
        let score = &scored.score;
        let (headline, steps) = match score.at_risk.filter(|at_risk| at_risk.people > 0) {
            Some(at_risk) => of_those_at_risk(&at_risk, score),
            None if score.people.total > 0 => of_everyone(&score.people),
            None => {
                let acted =
                    score.organisations.iter().filter(|o| o.steps.acted_s.is_some()).count();
                let all = score.organisations.len();
                (say!("report-organisations-acted", acted, all), Vec::new())
            }
        };
        let whole = steps.first().map_or(0, |step| step.2);
        let step = |(key, class, people): (&str, _, _)| Step {
            name: say!(format!("report-step-{key}")),
            meaning: say!(format!("report-meaning-{}", key.trim_end_matches("-in-time"))),
            class,
            people,
            count: count(people),
            percent: percent(people, whole),
            width: width(people, whole),
        };
        Self { headline, steps: steps.into_iter().map(step).collect(), skill: skill(scored) }
    }
}

/// Each the key of its words, a class and the people.
type Steps = Vec<(&'static str, &'static str, u64)>;

fn of_those_at_risk(at_risk: &AtRisk, score: &Score) -> (String, Steps) {
    let of_all = |id: &str, part: u64| {
        let (all, share) = (count(at_risk.people), percent(part, at_risk.people));
        Message::new(id).count(part).with("all", all).with("share", share)
    };
    let undecided = score.losses.map_or(0, |losses| losses.undecided);
    let mut steps = vec![
        ("at-risk", "all", at_risk.people),
        ("targeted-in-time", "all", at_risk.targeted),
        ("alerted-in-time", "alerted", at_risk.alerted),
        ("informed-in-time", "informed", at_risk.informed),
        ("acted-in-time", "acted", at_risk.acted),
        ("protected", "protected", at_risk.protected),
    ];
    let headline = match undecided {
        _ if !score.phase.is_over() => of_all("report-protected-so-far", at_risk.protected),
        0 => of_all("report-protected-in-time", at_risk.protected),
        _ if undecided == at_risk.people => {
            steps.pop();
            of_all("report-protected-unmeasured", at_risk.alerted)
        }
        _ => of_all("report-protected-when-stopped", at_risk.protected)
            .with("others", count(undecided)),
    };
    (headline.to_string(), steps)
}

fn of_everyone(people: &People) -> (String, Steps) {
    let headline = say!(
        "report-everyone-alerted",
        alerted = count(people.alerted),
        all = count(people.total),
        share = percent(people.alerted, people.total),
        acted = count(people.acted)
    );
    let steps = vec![
        ("people", "all", people.total),
        ("targeted", "all", people.targeted),
        ("alerted", "alerted", people.alerted),
        ("informed", "informed", people.informed),
        ("acted", "acted", people.acted),
    ];
    (headline, steps)
}

fn skill(scored: &Scored) -> Option<String> {
    let (funnel, lead) = (&scored.outcome.everyone, scored.score.warning?.lead_s?);
    Some(say!(
        "report-skill",
        lead,
        targeted = count(funnel.people.targeted),
        share = percent(funnel.needlessly_targeted, funnel.people.targeted)
    ))
}
