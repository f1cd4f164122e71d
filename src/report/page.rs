//! `report.html`: one file, with no script and nothing fetched.

use askama::Template;

use super::map::{Layers, Legend, Picture};
use super::{Chain, Curves, Funnel, STYLE, Scored, Table, story};
use crate::exercise::{Entry, Event, Played};
use crate::input::Time;

#[derive(Template)]
#[template(path = "report.html", config = "src/askama.toml")]
struct Report<'a> {
    scored: &'a Scored,
    start: String,
    funnel: Funnel,
    maps: Vec<Picture>,
    legend: Legend,
    curves: Vec<Curves>,
    chains: Vec<(&'a Played, Chain)>,
    tables: Vec<Table>,
    assumptions: Table,
    story: Table,
}

pub fn page(scored: &Scored, log: &[Entry]) -> askama::Result<String> {
    let (state, scenario) = (&scored.situation.state, scored.situation.scenario());
    let tables = [
        Table::channels,
        Table::early_actions,
        Table::responses,
        Table::places,
        Table::organisations,
        Table::alerts,
    ];
    let report = Report {
        scored,
        start: scenario.calendar.date(Time::ZERO).format("%-d %B %Y, %H:%M").to_string(),
        funnel: Funnel::new(scored),
        maps: Layers::new(scored).map(|layers| Picture::all(&layers)).unwrap_or_default(),
        legend: Legend::new(scored),
        curves: Curves::all(scored),
        chains: state
            .alerts
            .iter()
            .map(|played| (played, Chain::new(scored, Some(played))))
            .collect(),
        tables: tables
            .iter()
            .map(|table| table(scored))
            .filter(|table| !table.rows.is_empty())
            .collect(),
        assumptions: Table::assumptions(scored),
        story: story(log.iter().filter(|entry| !is_receipt(&entry.event)), state),
    };
    report.render()
}

/// The charts of the chain show these better than a list does.
fn is_receipt(event: &Event) -> bool {
    matches!(event, Event::Received { .. } | Event::Acknowledged { .. })
}
