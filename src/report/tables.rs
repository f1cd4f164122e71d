//! The result's tables, for a page or a terminal.

use askama::Template;

use super::Scored;
use super::words::{count, percent};
use crate::input::Time;
use crate::input::text::printable;
use crate::score::{AlertScore, Timeliness};

const MOST_PLACES: usize = 20;
const MOST_RESPONSES: usize = 100;

#[derive(Template)]
#[template(path = "table.html", config = "src/askama.toml")]
pub struct Table {
    pub title: &'static str,
    /// A heading that starts with `>` is over figures, which line up on the right.
    headings: Vec<&'static str>,
    pub rows: Vec<Vec<String>>,
}

impl Table {
    pub fn new(
        title: &'static str,
        headings: &[&'static str],
        rows: impl IntoIterator<Item = Vec<String>>,
    ) -> Self {
        Self { title, headings: headings.to_vec(), rows: rows.into_iter().collect() }
    }

    pub fn organisations(scored: &Scored) -> Self {
        let rows = scored.score.organisations.iter().map(|organisation| {
            let steps = &organisation.steps;
            let took =
                steps.acted_s.zip(steps.received_s).map(|(acted, received)| acted - received);
            let times =
                [steps.received_s, steps.acknowledged_s, steps.acted_s].map(|t| scored.clock(t));
            let took = took.map_or_else(|| "–".to_owned(), |took| took.to_string());
            [organisation.name.clone()].into_iter().chain(times).chain([took]).collect()
        });
        let headings = ["Organisation", ">Received", ">Acknowledged", ">Acted", ">Took"];
        Self::new("The chain, with the first alert to reach each", &headings, rows)
    }

    pub fn channels(scored: &Scored) -> Self {
        let rows = scored.score.channels.iter().map(|channel| {
            let counts = [channel.covered, channel.reached, channel.first].map(count);
            [channel.name.clone(), scored.clock(channel.on_air_s)]
                .into_iter()
                .chain(counts)
                .collect()
        });
        Self::new(
            "Channels",
            &["Channel", ">On air", ">Covered", ">Reached", ">Reached first"],
            rows,
        )
    }

    pub fn alerts(scored: &Scored) -> Self {
        let row = |alert: &AlertScore| {
            let level = match alert.level {
                Some(level) if alert.counts => level.to_string(),
                Some(level) => format!("{level}, too low to act on"),
                None => "–".to_owned(),
            };
            let what = format!("{} {}", alert.msg_type, alert.id);
            let issued = scored.clock(alert.issued_s);
            vec![
                what,
                alert.headline.clone(),
                level,
                issued,
                count(alert.targeted),
                count(alert.reached),
            ]
        };
        let headings = ["Alert", "Headline", "Level", ">Issued", ">Targeted", ">Reached"];
        Self::new("Alerts", &headings, scored.score.alerts.iter().map(row))
    }

    /// Overdue ones first.
    pub fn early_actions(scored: &Scored) -> Self {
        let organisations = scored.score.organisations.iter();
        let mut actions: Vec<_> = organisations
            .flat_map(|o| o.early_actions.iter().map(move |action| (o, action)))
            .collect();
        actions.sort_by_key(|(_, action)| action.status != Timeliness::Overdue);
        let rows = actions.into_iter().map(|(organisation, action)| {
            let (what, due) =
                (format!("{} ({})", action.action, action.level), scored.clock(action.due_s));
            vec![
                organisation.name.clone(),
                what,
                due,
                verdict(action.status, action.due_s, action.done_s),
            ]
        });
        Self::new("Early actions", &["Organisation", "Action", ">Due", "Outcome"], rows)
    }

    /// The injects that expect a response, the overdue and the late first.
    pub fn responses(scored: &Scored) -> Self {
        let planned = &scored.situation.scenario().injects;
        let mut expected: Vec<_> = planned
            .iter()
            .zip(&scored.score.injects)
            .filter_map(|(p, s)| Some((&p.cue, s, s.status?)))
            .collect();
        expected.sort_by_key(|(.., status)| {
            (*status != Timeliness::Overdue, *status != Timeliness::Late)
        });
        let title = if expected.len() > MOST_RESPONSES {
            "Expected actions, the first 100"
        } else {
            "Expected actions"
        };
        let rows = expected.into_iter().take(MOST_RESPONSES).map(|(cue, inject, status)| {
            let outcome = verdict(status, inject.due_s, inject.done_s);
            vec![
                format!("{} {}", cue.id, cue.title),
                cue.expected.clone(),
                scored.clock(inject.sent_s),
                scored.clock(inject.due_s),
                outcome,
            ]
        });
        Self::new(title, &["Inject", "Expected", ">Sent", ">Due", "Outcome"], rows)
    }

    /// Those with the most people left unprotected, or else unwarned, first.
    pub fn places(scored: &Scored) -> Self {
        let (scenario, outcome) = (scored.situation.scenario(), &scored.outcome);
        let mut places: Vec<_> = match scenario.boundaries.first() {
            Some(layer) => layer
                .districts
                .iter()
                .map(|district| &district.name)
                .zip(&outcome.districts)
                .collect(),
            None => scenario
                .population
                .places
                .iter()
                .map(|place| &place.name)
                .zip(&outcome.places)
                .collect(),
        };
        places.retain(|(_, funnel)| funnel.people.total > 0);
        places.sort_by_key(|(_, funnel)| {
            let unprotected = funnel.at_risk.people - funnel.at_risk.protected;
            std::cmp::Reverse((
                unprotected,
                funnel.people.targeted.saturating_sub(funnel.people.alerted),
            ))
        });
        let title =
            if places.len() > MOST_PLACES { "The 20 places served worst" } else { "Places" };
        let columns = if scored.score.at_risk.is_some() { 7 } else { 4 };
        let rows = places.into_iter().take(MOST_PLACES).map(|(place, funnel)| {
            let (people, at_risk) = (funnel.people, funnel.at_risk);
            let cells = [
                place.clone(),
                count(people.total),
                percent(people.targeted, people.total),
                percent(people.alerted, people.total),
                count(at_risk.people),
                percent(at_risk.protected, at_risk.people),
                count(at_risk.people - at_risk.protected),
            ];
            cells[..columns].to_vec()
        });
        let headings = [
            "Place",
            ">People",
            ">Targeted",
            ">Alerted",
            ">At risk",
            ">Protected",
            ">Not protected",
        ];
        Self::new(title, &headings[..columns], rows)
    }

    pub fn assumptions(scored: &Scored) -> Self {
        let rows = scored.score.assumptions.iter().map(|used| {
            vec![
                used.key.clone(),
                used.value.to_owned(),
                used.standing.to_string(),
                used.source.to_owned(),
            ]
        });
        Self::new(
            "Defaults that this result rests on",
            &["Key", "Value", "Standing", "Source or reason"],
            rows,
        )
    }

    fn is_figure(&self, column: usize) -> bool {
        self.headings[column].starts_with('>')
    }

    fn names(&self) -> Vec<String> {
        self.headings.iter().map(|heading| heading.trim_start_matches('>').to_owned()).collect()
    }

    /// In columns, for a terminal.
    pub fn text(&self) -> String {
        const WIDEST: usize = 48;
        let fitted = |cell: &String| match cell.char_indices().nth(WIDEST) {
            Some(_) => printable(cell).chars().take(WIDEST - 1).chain(['…']).collect(),
            None => printable(cell),
        };
        let names = self.names();
        let rows: Vec<Vec<String>> = std::iter::once(&names)
            .chain(&self.rows)
            .map(|row| row.iter().map(fitted).collect())
            .collect();
        let width =
            |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
        let widths: Vec<usize> = (0..names.len()).map(width).collect();
        let line = |row: &Vec<String>| {
            let cells = row.iter().zip(&widths).enumerate().map(|(column, (cell, width))| {
                if self.is_figure(column) {
                    format!("  {cell:>width$}")
                } else {
                    format!("  {cell:width$}")
                }
            });
            cells.collect::<String>().trim_end().to_owned() + "\n"
        };
        rows.iter().map(line).collect()
    }
}

pub(super) fn verdict(status: Timeliness, due: Option<Time>, done: Option<Time>) -> String {
    match (status, due.zip(done)) {
        (Timeliness::Late, Some((due, done))) => format!("done {} late", done - due),
        (Timeliness::OnTime, Some((due, done))) if done < due => {
            format!("done {} early", due - done)
        }
        (Timeliness::OnTime, None) => "done".to_owned(),
        (Timeliness::OnTime | Timeliness::Late, _) => "done in time".to_owned(),
        (Timeliness::NotCalled, _) => "not called for".to_owned(),
        (Timeliness::CalledOff, _) => "called off".to_owned(),
        (Timeliness::Open, _) => "not done yet".to_owned(),
        (Timeliness::Overdue, _) => "OVERDUE".to_owned(),
    }
}
