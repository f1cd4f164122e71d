//! Two results side by side. They are read as JSON, so one stored by an earlier version will do.

use serde::Serialize;
use serde_json::Value;
use utoipa::ToSchema;

use super::Score;
use super::words::{count, share};
use crate::input::Time;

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
    pub section: &'static str,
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

const PEOPLE: [(&str, &str, &str, Unit, Aim); 18] = [
    ("At risk", "People", "at_risk.people", Unit::People, None),
    ("At risk", "Targeted", "at_risk.targeted", Unit::People, MORE),
    ("At risk", "Alerted", "at_risk.alerted", Unit::People, MORE),
    ("At risk", "Informed", "at_risk.informed", Unit::People, MORE),
    ("At risk", "Acted", "at_risk.acted", Unit::People, MORE),
    ("At risk", "Protected", "at_risk.protected", Unit::People, MORE),
    ("Why people were lost", "Not targeted", "losses.not_targeted", Unit::People, LESS),
    ("Why people were lost", "Not covered", "losses.not_covered", Unit::People, LESS),
    ("Why people were lost", "Not reached", "losses.not_reached", Unit::People, LESS),
    ("Why people were lost", "Too late", "losses.too_late", Unit::People, LESS),
    // It rises when a better warning reaches people who then ignore it.
    ("Why people were lost", "Did not act", "losses.did_not_act", Unit::People, None),
    ("Everyone", "Targeted", "people.targeted", Unit::People, None),
    ("Everyone", "Alerted", "people.alerted", Unit::People, None),
    ("Everyone", "Acted", "people.acted", Unit::People, None),
    ("The warning", "First sign to alerted", "path.warning_s", Unit::Seconds, LESS),
    ("The warning", "First sign to action", "path.total_s", Unit::Seconds, LESS),
    ("The warning", "Mean lead time", "warning.lead_s", Unit::Seconds, MORE),
    ("The warning", "False alarm ratio", "warning.far", Unit::Share, LESS),
];

/// The section, the list in a result, the figure of each item, its unit and its aim.
const LISTS: [(&str, &str, &str, Unit, Aim); 4] = [
    ("Objectives", "objectives", "rating", Unit::Rating, MORE),
    (
        "Time to decide on the first alert",
        "organisations",
        "handling.0.decide_s",
        Unit::Seconds,
        LESS,
    ),
    ("People reached", "channels", "reached", Unit::People, MORE),
    ("Protected, by group", "groups", "at_risk.protected", Unit::People, MORE),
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
            rows.extend(Row::new(section, label, key.to_owned(), unit, aim, figures));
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
                rows.extend(Row::new(
                    section,
                    label.unwrap_or(id),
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
        section: &'static str,
        label: &str,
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
            figure.map_or_else(|| "not measured".to_owned(), |figure| unit.shown(figure))
        };
        let difference = match change {
            None => String::new(),
            Some(0.0) => "same".to_owned(),
            Some(by) if unit == Unit::Rating => if by > 0.0 { "up" } else { "down" }.to_owned(),
            Some(by) => format!("{}{}", if by > 0.0 { '+' } else { '-' }, unit.shown(by.abs())),
        };
        let shown = vec![shown(a), shown(b), difference];
        Some(Self { section, label: label.to_owned(), key, unit, a, b, change, b_is_better, shown })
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
        Some((verb, (row, 0.0))) => format!("B {verb} as many people as A: {}.", row.shown[0]),
        Some((verb, (row, by))) => {
            let (people, more) = (count(by.abs() as u64), if by > 0.0 { "more" } else { "fewer" });
            let noun = if by.abs() == 1.0 { "person" } else { "people" };
            format!(
                "B {verb} {people} {more} {noun} than A: {} against {}.",
                row.shown[1], row.shown[0]
            )
        }
        None => {
            let [better, worse] = [true, false]
                .map(|way| rows.iter().filter(|row| row.b_is_better == Some(way)).count());
            format!("B is better than A in {better} of these figures, and worse in {worse}.")
        }
    }
}

fn cautions(both: [&Value; 2]) -> Vec<String> {
    let differ = |key: &str| figure(both[0], key) != figure(both[1], key);
    let same_seed = both[0]["seed"] == both[1]["seed"];
    let cautions = [
        (
            differ("people.total") || (same_seed && differ("at_risk.people")),
            "The populations or the hazards differ, so the counts are not like for like.",
        ),
        (!same_seed, "The seeds differ, so part of the difference is luck."),
        (have_other_signs(both), "The warning's times are counted from different first signs."),
        (differ("at_s"), "The clocks stopped at different times."),
    ];
    cautions.into_iter().filter(|(holds, _)| *holds).map(|(_, text)| text.to_owned()).collect()
}
