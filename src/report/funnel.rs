//! From at risk to protected, step by step.

use askama::Template;

use super::Scored;
use super::words::{count, percent, width};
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
    pub name: &'static str,
    pub meaning: &'static str,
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
                (format!("{acted} of {all} organisations acted on an alert."), Vec::new())
            }
        };
        let whole = steps.first().map_or(0, |step| step.3);
        let step = |(name, meaning, class, people)| Step {
            name,
            meaning,
            class,
            people,
            count: count(people),
            percent: percent(people, whole),
            width: width(people, whole),
        };
        Self { headline, steps: steps.into_iter().map(step).collect(), skill: skill(scored) }
    }
}

/// Each a name, its meaning, a class and the people.
type Steps = Vec<(&'static str, &'static str, &'static str, u64)>;

const TARGETED: &str = "Inside the area of an issued alert";
const ALERTED: &str = "Noticed a warning";
const INFORMED: &str = "Knew what to do";
const ACTED: &str = "Began to do it";

fn of_those_at_risk(at_risk: &AtRisk, score: &Score) -> (String, Steps) {
    let of_all = |part: u64| {
        let share = percent(part, at_risk.people);
        format!("{} of the {} people at risk ({share})", count(part), count(at_risk.people))
    };
    let undecided = score.losses.map_or(0, |losses| losses.undecided);
    let mut steps = vec![
        ("At risk", "In the hazard's way", "all", at_risk.people),
        ("Targeted in time", TARGETED, "all", at_risk.targeted),
        ("Alerted in time", ALERTED, "alerted", at_risk.alerted),
        ("Informed in time", INFORMED, "informed", at_risk.informed),
        ("Acted in time", ACTED, "acted", at_risk.acted),
        ("Protected", "Finished before the hazard came", "protected", at_risk.protected),
    ];
    let headline = match undecided {
        _ if !score.phase.is_over() => {
            format!("{} are protected so far.", of_all(at_risk.protected))
        }
        0 => format!("{} were protected in time.", of_all(at_risk.protected)),
        _ if undecided == at_risk.people => {
            steps.pop();
            format!(
                "People protected were not measured: the clock stopped before the hazard came. By then {} had been alerted.",
                of_all(at_risk.alerted)
            )
        }
        _ => format!(
            "{} were protected when the clock stopped. Another {} still had time.",
            of_all(at_risk.protected),
            count(undecided)
        ),
    };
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
        ("People", "Everyone in the scenario", "all", people.total),
        ("Targeted", TARGETED, "all", people.targeted),
        ("Alerted", ALERTED, "alerted", people.alerted),
        ("Informed", INFORMED, "informed", people.informed),
        ("Acted", ACTED, "acted", people.acted),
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
