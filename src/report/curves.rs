//! How many had taken each step, minute by minute.

use askama::Template;

use super::Scored;
use super::axis::Axis;
use crate::input::Time;
use crate::language::figures::{count, width};
use crate::language::{Says, figures, say};
use crate::score::TimelineRow;

/// More points than a screen has pixels add nothing.
const MOST_POINTS: usize = 600;

#[derive(Template)]
#[template(
    source = r#"<figure><figcaption>{{ title }}</figcaption>{{ uncaptioned()|safe }}</figure>"#,
    ext = "html",
    config = "src/askama.toml"
)]
pub struct Curves {
    pub title: String,
    pub(super) axis: Axis,
    pub(super) lines: Vec<Line>,
}

#[derive(Template)]
#[template(path = "curves.html", config = "src/askama.toml")]
pub(super) struct Uncaptioned<'a> {
    title: &'a str,
    axis: &'a Axis,
    lines: &'a [Line],
}

pub(super) struct Line {
    pub name: String,
    pub class: &'static str,
    /// In a square of 1 by 1, from its top left.
    points: Vec<(f64, f64)>,
    pub latest: String,
}

impl Line {
    pub fn points(&self, width: f64, height: f64) -> String {
        self.points.iter().map(|(x, y)| format!("{:.2},{:.2} ", x * width, y * height)).collect()
    }
}

/// The step, which is also its class.
type Series = (&'static str, fn(&TimelineRow) -> u64);

const EVERYONE: [Series; 3] =
    [("alerted", |row| row.alerted), ("informed", |row| row.informed), ("acted", |row| row.acted)];
const AT_RISK: [Series; 4] = [
    ("alerted", |row| row.at_risk.map_or(0, |so_far| so_far.alerted)),
    ("informed", |row| row.at_risk.map_or(0, |so_far| so_far.informed)),
    ("acted", |row| row.at_risk.map_or(0, |so_far| so_far.acted)),
    ("protected", |row| row.at_risk.map_or(0, |so_far| so_far.protected)),
];

impl Curves {
    /// Those at risk, where there are any, and then everyone, where there is anyone.
    pub fn all(scored: &Scored) -> Vec<Self> {
        let (at_risk, total) = (scored.outcome.everyone.at_risk.people, scored.score.people.total);
        let charts = [
            (say!("report-curves-at-risk", people = count(at_risk)), at_risk, &AT_RISK[..]),
            (say!("report-curves-everyone", people = count(total)), total, &EVERYONE[..]),
        ];
        let peopled = charts.into_iter().filter(|(_, whole, _)| *whole > 0);
        peopled.map(|(title, whole, series)| Self::new(scored, title, whole, series)).collect()
    }

    pub(super) fn uncaptioned(&self) -> Uncaptioned<'_> {
        Uncaptioned { title: &self.title, axis: &self.axis, lines: &self.lines }
    }

    fn new(scored: &Scored, title: String, whole: u64, series: &[Series]) -> Self {
        let (scenario, rows) = (scored.situation.scenario(), &scored.score.timeline);
        let axis = Axis::new(scenario, Time::ZERO, scenario.duration);
        let latest = TimelineRow::latest(&scored.score);
        let line = |&(class, value): &Series| {
            let name = say!(format!("report-step-{class}"));
            let shown = rows.iter().step_by(rows.len().div_ceil(MOST_POINTS)).chain([&latest]);
            let point = |row: &TimelineRow| {
                (axis.x(row.t_s) / 100.0, 1.0 - width(value(row), whole) / 100.0)
            };
            let points = shown.map(point).collect();
            Line { name, class, points, latest: count(value(&latest)) }
        };
        Self { title, lines: series.iter().map(line).collect(), axis }
    }
}
