//! The fixes, and the exercise played again with several of them, or with one's own figures.

use std::collections::BTreeSet;

use askama::Template;
use axum::http::StatusCode;

use super::screen::{Asked, shown};
use super::study::Study;
use crate::channel::Covers;
use crate::input::Finding;
use crate::input::text::quoted;
use crate::language::{Says, say};
use crate::report::supposed;
use crate::scenario::{Scenario, Set};
use crate::score::Fix;
use crate::web::Problem;

/// Widens the alerts that players wrote. Each inject has a key of its own.
const WIDEN: &str = "what_if.widen_m";

#[derive(Template)]
#[template(path = "debrief/fixes.html", config = "src/askama.toml")]
struct Fixes<'a> {
    asked: &'a Asked,
    is_over: bool,
    /// What was tried, and how.
    tried: String,
    fixes: &'a [Fix],
    groups: Vec<(String, Vec<Dial>)>,
    /// The result as HTML, or why there is none. Nothing until something is changed.
    answer: Option<Result<String, String>>,
}

/// A figure that the user may set.
struct Dial {
    /// The key that it sets, which is also its field's name.
    key: String,
    label: String,
    unit: Unit,
}

#[derive(Clone, Copy)]
enum Unit {
    Minutes,
    Percent,
    Metres,
}

impl Unit {
    fn most(self) -> f64 {
        match self {
            Self::Minutes => 10_000.0,
            Self::Percent => 100.0,
            Self::Metres => 100_000.0,
        }
    }

    /// As a scenario has it.
    fn written(self, figure: f64) -> String {
        match self {
            Self::Minutes => format!("{}s", (figure * 60.0).round()),
            Self::Percent => (figure / 100.0).to_string(),
            Self::Metres => figure.to_string(),
        }
    }
}

impl Fixes<'_> {
    fn is_ticked(&self, number: usize) -> bool {
        is_ticked(self.asked, number)
    }

    fn has_own_figures(&self) -> bool {
        self.groups
            .iter()
            .flat_map(|(_, dials)| dials)
            .any(|dial| !self.asked.get(&dial.key).is_empty())
    }
}

pub async fn tab(study: &Study, asked: &Asked) -> Result<String, Problem> {
    let review = study.review();
    let fixes = review.improvements.map_or(&[][..], |own| &own.fixes);
    let groups = dials(review.scenario());
    let answer = match changes(asked, fixes, &groups, review.scenario()) {
        Ok(sets) if sets.is_empty() => None,
        Ok(sets) => Some(play(study, sets).await?),
        Err(why) => Some(Err(why)),
    };
    let (is_over, tried) = (study.scored.score.phase.is_over(), review.how_fixes_were_tried());
    Ok(Fixes { asked, is_over, tried, fixes, groups, answer }.render()?)
}

async fn play(study: &Study, sets: Vec<Set>) -> Result<Result<String, String>, Problem> {
    let name = format!("{sets:?}");
    let refusal = |findings: Vec<Finding>| {
        let said = findings
            .first()
            .map(|own| say!("report-labelled", label = own.message, text = own.mend));
        Problem::faulty(said.unwrap_or_default(), [])
    };
    match study.variant(&name, move |exercise| exercise.what_if(&sets).map_err(refusal)).await {
        Ok(after) => Ok(Ok(shown(&study.review(), supposed(&study.scored.score, &after.score))?)),
        Err(problem) if problem.is(StatusCode::UNPROCESSABLE_ENTITY) => {
            Ok(Err(problem.to_string()))
        }
        Err(problem) => Err(problem),
    }
}

fn is_ticked(asked: &Asked, number: usize) -> bool {
    asked.0.iter().any(|(name, value)| name == "fix" && *value == number.to_string())
}

fn dials(scenario: &Scenario) -> Vec<(String, Vec<Dial>)> {
    let dial = |key: String, label: &str, unit| Dial { key, label: label.to_owned(), unit };
    let links = scenario
        .organisations
        .iter()
        .filter(|own| !own.tells.is_empty() || !own.releases.is_empty());
    let channels = || scenario.channels.iter().filter(|own| own.kind.covers != Covers::Neighbours);
    let desks =
        links.map(|own| dial(format!("organisation.{}.delay", own.id), &own.name, Unit::Minutes));
    let delays =
        channels().map(|own| dial(format!("channel.{}.delay", own.id), &own.name, Unit::Minutes));
    let shares =
        channels().map(|own| dial(format!("channel.{}.share", own.id), &own.name, Unit::Percent));
    let mut groups = vec![
        (say!("debrief-dial-desks"), desks.collect()),
        (say!("debrief-dial-delays"), delays.collect()),
        (say!("debrief-dial-shares"), shares.collect()),
        (
            say!("debrief-dial-metres"),
            vec![dial(WIDEN.to_owned(), &say!("debrief-dial-area"), Unit::Metres)],
        ),
    ];
    groups.retain(|(_, dials): &(_, Vec<Dial>)| !dials.is_empty());
    groups
}

/// The ticked fixes, and then the user's own figures, which overrule them.
fn changes(
    asked: &Asked,
    fixes: &[Fix],
    groups: &[(String, Vec<Dial>)],
    scenario: &Scenario,
) -> Result<Vec<Set>, String> {
    let mut all = Changes::default();
    // The best fix has the last word.
    let ticked = fixes.iter().enumerate().rev().filter(|(index, _)| is_ticked(asked, index + 1));
    for (key, value) in ticked.flat_map(|(_, fix)| &fix.set).filter_map(|set| set.split_once('=')) {
        all.add(key, value.to_owned());
    }
    for Dial { key, label, unit } in groups.iter().flat_map(|(_, dials)| dials) {
        let typed = asked.get(key).trim();
        if typed.is_empty() {
            continue;
        }
        let figure = typed.parse().ok().filter(|figure| (0.0..=unit.most()).contains(figure));
        let why = || say!("debrief-dial-refused", label, typed = quoted(typed), most = unit.most());
        let value = unit.written(figure.ok_or_else(why)?);
        if key == WIDEN {
            for inject in scenario.injects.iter().filter(|own| !own.cue.alert.is_empty()) {
                all.add(&format!("inject.{}.widen_m", inject.cue.id), value.clone());
            }
        }
        all.add(key, value);
    }
    all.0.iter().map(|(key, value)| format!("{key}={value}").parse()).collect()
}

/// Keys with their values, each key once.
#[derive(Default)]
struct Changes(Vec<(String, String)>);

impl Changes {
    /// Two fixes may each add to one list, such as the channels that a desk releases.
    fn add(&mut self, key: &str, value: String) {
        let Some((_, earlier)) = self.0.iter_mut().find(|(own, _)| own == key) else {
            return self.0.push((key.to_owned(), value));
        };
        let ids = |written: &str| serde_json::from_str::<BTreeSet<String>>(written).ok();
        *earlier = match ids(earlier).zip(ids(&value)) {
            Some((these, those)) => serde_json::Value::from_iter(&these | &those).to_string(),
            None => value,
        };
    }
}
