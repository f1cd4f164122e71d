//! Two results side by side. They are read as JSON, so one stored by an earlier version will do.

use serde::Serialize;
use serde_json::Value;
use utoipa::ToSchema;

use super::Score;
use crate::input::Time;
use crate::language::figures::{count, share};
use crate::language::say;

/// What `compare --json` prints.
#[derive(Serialize, ToSchema)]
pub struct Comparison {
    pub a: Side,
    pub b: Side,
    /// The main difference, in a sentence.
    pub headline: String,
    /// What makes the two unlike in more than their plan or their play.
    pub cautions: Vec<String>,
    /// The figures that either has.
    pub rows: Vec<Row>,
}

#[derive(Serialize, ToSchema)]
#[schema(as = ComparedSide)]
pub struct Side {
    pub name: String,
    pub seed: Option<u64>,
}

#[derive(Serialize, ToSchema)]
#[schema(as = ComparedFigure)]
pub struct Row {
    pub section: String,
    pub label: String,
    /// Where it is in a result, such as `at_risk.protected`.
    pub key: String,
    pub unit: Unit,
    /// Null where it was not measured. A rating is 4 for P, down to 1 for U.
    pub a: Option<f64>,
    pub b: Option<f64>,
    /// B less A.
    pub change: Option<f64>,
    /// Null if they are the same, or if neither way is better.
    pub b_is_better: Option<bool>,
    /// A, B and the change, as people read them.
    pub shown: Vec<String>,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize, ToSchema)]
#[serde(rename_all = "lowercase")]
#[schema(as = ComparedUnit)]
pub enum Unit {
    People,
    Share,
    Seconds,
    Rating,
}

/// Whether more is better.
type Aim = Option<bool>;
const MORE: Aim = Some(true);
const LESS: Aim = Some(false);
const RATINGS: [&str; 4] = ["U", "M", "S", "P"];

/// The section, the label's message, the figure's place in a result, its unit and its aim.
const PEOPLE: [(&str, &str, &str, Unit, Aim); 18] = [
    ("at-risk", "report-step-people", "at_risk.people", Unit::People, None),
    ("at-risk", "report-step-targeted", "at_risk.targeted", Unit::People, MORE),
    ("at-risk", "report-step-alerted", "at_risk.alerted", Unit::People, MORE),
    ("at-risk", "report-step-informed", "at_risk.informed", Unit::People, MORE),
    ("at-risk", "report-step-acted", "at_risk.acted", Unit::People, MORE),
    ("at-risk", "report-step-protected", "at_risk.protected", Unit::People, MORE),
    ("losses", "score-loss-not_targeted", "losses.not_targeted", Unit::People, LESS),
    ("losses", "score-loss-not_covered", "losses.not_covered", Unit::People, LESS),
    ("losses", "score-loss-not_reached", "losses.not_reached", Unit::People, LESS),
    ("losses", "score-loss-too_late", "losses.too_late", Unit::People, LESS),
    // It rises when a better warning reaches people who then ignore it.
    ("losses", "score-loss-did_not_act", "losses.did_not_act", Unit::People, None),
    ("everyone", "report-step-targeted", "people.targeted", Unit::People, None),
    ("everyone", "report-step-alerted", "people.alerted", Unit::People, None),
    ("everyone", "report-step-acted", "people.acted", Unit::People, None),
    ("warning", "score-until-alerted", "path.warning_s", Unit::Seconds, LESS),
    ("warning", "score-until-action", "path.total_s", Unit::Seconds, LESS),
    ("warning", "score-lead-time", "warning.lead_s", Unit::Seconds, MORE),
    ("warning", "score-false-alarm-ratio", "warning.far", Unit::Share, LESS),
];

/// The section, the list in a result, the figure of each item, its unit and its aim.
const LISTS: [(&str, &str, &str, Unit, Aim); 4] = [
    ("objectives", "objectives", "rating", Unit::Rating, MORE),
    ("deciding", "organisations", "handling.0.decide_s", Unit::Seconds, LESS),
    ("reached", "channels", "reached", Unit::People, MORE),
    ("groups", "groups", "at_risk.protected", Unit::People, MORE),
];

impl Comparison {
    pub fn new(a: &Score, b: &Score) -> Self {
        Self::of_json(
            [a, b].map(|score| serde_json::to_value(score).unwrap_or_default()).each_ref(),
        )
    }

    pub fn of_json(both: [&Value; 2]) -> Self {
        let mut rows = Vec::new();
        for (section, label, key, unit, aim) in PEOPLE {
            let figures =
                both.map(|result| figure(result, key).filter(|_| is_measured(result, key)));
            let aim = aim.filter(|_| !(key.starts_with("path.") && have_other_signs(both)));
            rows.extend(Row::new(section, say!(label), key.to_owned(), unit, aim, figures));
        }
        for (section, list, key, unit, aim) in LISTS {
            let items = both.map(|result| result[list].as_array().map_or(&[][..], Vec::as_slice));
            let only_in_b =
                items[1].iter().filter(|own| items[0].iter().all(|other| other["id"] != own["id"]));
            for item in items[0].iter().chain(only_in_b) {
                let figures = [0, 1].map(|side| {
                    let own = items[side].iter().find(|own| own["id"] == item["id"])?;
                    figure(own, key).filter(|_| unit != Unit::People || has_people(both[side]))
                });
                let id = item["id"].as_str().unwrap_or("others");
                let label = ["name", "text"]
                    .iter()
                    .filter_map(|key| item[key].as_str())
                    .find(|text| !text.is_empty());
                let label = match item["id"].is_null() {
                    true => say!("score-everyone-else"),
                    false => label.unwrap_or(id).to_owned(),
                };
                rows.extend(Row::new(
                    section,
                    label,
                    format!("{list}.{id}.{key}"),
                    unit,
                    aim,
                    figures,
                ));
            }
        }
        let [a, b] = both.map(|result| Side {
            name: result["name"].as_str().unwrap_or_default().to_owned(),
            seed: result["seed"].as_u64(),
        });
        Self { a, b, headline: headline(&rows), cautions: cautions(both), rows }
    }
}

impl Row {
    fn new(
        section: &str,
        label: String,
        key: String,
        unit: Unit,
        aim: Aim,
        [a, b]: [Option<f64>; 2],
    ) -> Option<Self> {
        a.or(b)?;
        let change = a.zip(b).map(|(a, b)| ((b - a) * 1e9).round() / 1e9);
        let b_is_better =
            change.filter(|change| *change != 0.0).zip(aim).map(|(by, more)| (by > 0.0) == more);
        let shown = |figure: Option<f64>| {
            figure.map_or_else(|| say!("score-not-measured"), |figure| unit.shown(figure))
        };
        let difference = match change {
            None => String::new(),
            Some(0.0) => say!("score-same"),
            Some(by) if unit == Unit::Rating => {
                say!(if by > 0.0 { "score-up" } else { "score-down" })
            }
            Some(by) => format!("{}{}", if by > 0.0 { '+' } else { '-' }, unit.shown(by.abs())),
        };
        let shown = vec![shown(a), shown(b), difference];
        let section = say!(format!("score-section-{section}"));
        Some(Self { section, label, key, unit, a, b, change, b_is_better, shown })
    }
}

impl Unit {
    fn shown(self, figure: f64) -> String {
        match self {
            Self::People => count(figure as u64),
            Self::Share => share(figure),
            Self::Seconds => Time::from_seconds(figure).to_string(),
            Self::Rating => RATINGS[(figure as usize).clamp(1, RATINGS.len()) - 1].to_owned(),
        }
    }
}

fn figure(within: &Value, key: &str) -> Option<f64> {
    let found = within.pointer(&format!("/{}", key.replace('.', "/")))?;
    found.as_f64().or_else(|| Some(RATINGS.iter().position(|rating| found == rating)? as f64 + 1.0))
}

/// The median person may have been warned by another alert.
fn have_other_signs(both: [&Value; 2]) -> bool {
    let [a, b] = both.map(|result| figure(result, "path.from_s"));
    a.zip(b).is_some_and(|(a, b)| a != b)
}

fn has_people(result: &Value) -> bool {
    figure(result, "people.total") > Some(0.0)
}

/// A result holds some zeros that only say that there was nothing to count.
fn is_measured(result: &Value, key: &str) -> bool {
    let hazard_came = figure(result, "losses.undecided") != figure(result, "at_risk.people");
    match key {
        _ if key.starts_with("path.") => result["path"]["person"].is_u64(),
        _ if key.starts_with("losses.") || key == "at_risk.protected" => {
            has_people(result) && hazard_came
        }
        _ => has_people(result),
    }
}

fn headline(rows: &[Row]) -> String {
    let of =
        |key: &str| rows.iter().find(|row| row.key == key).and_then(|row| Some((row, row.change?)));
    let compared = [("protects", "at_risk.protected"), ("alerts", "people.alerted")];
    match compared.into_iter().find_map(|(verb, key)| Some((verb, of(key)?))) {
        Some((verb, (row, 0.0))) => say!(format!("score-b-{verb}-same"), a = row.shown[0]),
        Some((verb, (row, by))) => {
            let way = if by > 0.0 { "more" } else { "fewer" };
            say!(
                format!("score-b-{verb}-{way}"),
                count = by.abs() as u64,
                a = row.shown[0],
                b = row.shown[1]
            )
        }
        None => {
            let [better, worse] = [true, false]
                .map(|way| rows.iter().filter(|row| row.b_is_better == Some(way)).count());
            say!("score-better-and-worse", better, worse)
        }
    }
}

fn cautions(both: [&Value; 2]) -> Vec<String> {
    let differ = |key: &str| figure(both[0], key) != figure(both[1], key);
    let same_seed = both[0]["seed"] == both[1]["seed"];
    let cautions = [
        (
            differ("people.total") || (same_seed && differ("at_risk.people")),
            say!("score-caution-people"),
        ),
        (!same_seed, say!("score-caution-seeds")),
        (have_other_signs(both), say!("score-caution-signs")),
        (differ("at_s"), say!("score-caution-clocks")),
    ];
    cautions.into_iter().filter(|(holds, _)| *holds).map(|(_, text)| text).collect()
}
