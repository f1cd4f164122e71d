//! The result's tables, which the Tracker, the terminal and the report share.

use super::cell::{Cell, row};
use super::{Scored, Table, list};
use crate::exercise::{Played, Rating};
use crate::input::{Figure, Time};
use crate::language::say;
use crate::public::Funnel;
use crate::scenario::AlertLevel;
use crate::score::{AlertScore, By, Timeliness};

const MOST_PLACES: usize = 10_000;
const MOST_RESPONSES: usize = 100;

impl Table {
    /// As measured, whatever evaluators make of them.
    pub fn objectives(scored: &Scored) -> Self {
        let rows = scored.score.objectives.iter().map(|own| {
            row![&own.text, Cell::from(&own.found).citing(own.events.clone()), letter(own.rating)]
        });
        Self::headed(say!("report-objectives"), &["objective", "found", "rating"], rows)
    }

    pub fn organisations(scored: &Scored) -> Self {
        let rows = scored.score.organisations.iter().map(|organisation| {
            let steps = &organisation.steps;
            let took = steps.acted_s.zip(steps.received_s).map(|(acted, had)| acted - had);
            row![
                &organisation.name,
                scored.moment(steps.received_s),
                scored.moment(steps.acknowledged_s),
                scored.moment(steps.acted_s),
                Cell::duration(took),
            ]
        });
        let headings = ["organisation", ">received", ">acknowledged", ">acted-at", ">took"];
        Self::headed(say!("report-chain"), &headings, rows)
    }

    pub fn channels(scored: &Scored) -> Self {
        let rows = scored.score.channels.iter().map(|channel| {
            let counts = [channel.covered, channel.reached, channel.first];
            let [covered, reached, first] = counts.map(|people| scored.people(people));
            row![&channel.name, scored.moment(channel.on_air_s), covered, reached, first]
        });
        Self::headed(
            say!("report-channels"),
            &["channel", ">on-air", ">covered", ">reached", ">reached-first"],
            rows,
        )
    }

    pub fn alerts(scored: &Scored) -> Self {
        let row = |(played, alert): (&Played, &AlertScore)| {
            let level = match alert.level.map(level_name) {
                Some(level) if alert.counts => level,
                Some(level) => say!("report-too-low", level),
                None => "–".to_owned(),
            };
            let what = played.name();
            let [targeted, reached] = [alert.targeted, alert.reached].map(|n| scored.people(n));
            row![what, &alert.headline, level, scored.moment(alert.issued_s), targeted, reached]
        };
        let headings = ["alert", "headline", "level", ">issued", ">targeted", ">reached"];
        let alerts = scored.situation.state.alerts.iter().zip(&scored.score.alerts);
        Self::headed(say!("report-alerts"), &headings, alerts.map(row))
    }

    /// Overdue ones first.
    pub fn early_actions(scored: &Scored) -> Self {
        let organisations = scored.score.organisations.iter();
        let mut actions: Vec<_> = organisations
            .flat_map(|o| o.early_actions.iter().map(move |action| (o, action)))
            .collect();
        actions.sort_by_key(|(_, action)| action.status != Timeliness::Overdue);
        let rows = actions.into_iter().map(|(organisation, action)| {
            let outcome = Cell::from(verdict(action.status, action.due_s, action.done_s));
            row![
                &organisation.name,
                format!("{} ({})", action.action, level_name(action.level)),
                scored.moment(action.due_s),
                outcome.with(done_by(action.by)).citing(action.events.clone()),
            ]
        });
        Self::headed(
            say!("report-early-actions"),
            &["organisation", "action", ">due", "outcome"],
            rows,
        )
    }

    /// As many of [`Self::every_response`] as a screen can use.
    pub fn responses(scored: &Scored) -> Self {
        let mut table = Self::every_response(scored);
        if table.rows.len() > MOST_RESPONSES {
            table.rows.truncate(MOST_RESPONSES);
            table.title = say!("report-expected-first", count = MOST_RESPONSES);
        }
        table
    }

    /// The injects that expect a response, the overdue and the late first.
    pub(super) fn every_response(scored: &Scored) -> Self {
        let injects = scored.score.injects.iter();
        let mut expected: Vec<_> = injects.filter_map(|own| Some((own, own.status?))).collect();
        expected.sort_by_key(|(_, status)| {
            (*status != Timeliness::Overdue, *status != Timeliness::Late)
        });
        let rows = expected.into_iter().map(|(inject, status)| {
            let by: Vec<String> =
                inject.responses.iter().map(|own| scored.name(&own.organisation)).collect();
            let awaited: Vec<String> = inject.awaited.iter().map(|id| scored.name(id)).collect();
            let who = [("report-done-by", by), ("report-not-done-by", awaited)]
                .into_iter()
                .filter(|(_, names)| !names.is_empty());
            let who: Vec<String> = who.map(|(id, names)| say!(id, names = list(&names))).collect();
            let outcome = Cell::from(verdict(status, inject.due_s, inject.done_s));
            row![
                format!("{} {}", inject.id, inject.title),
                &inject.expected,
                scored.moment(inject.sent_s),
                scored.moment(inject.due_s),
                outcome.with(who.join("; ")).citing(inject.events.clone()),
            ]
        });
        Self::headed(
            say!("report-expected"),
            &["inject", "expected", ">sent", ">due", "outcome"],
            rows,
        )
    }

    /// Those with the most people left unprotected, or else unwarned, first.
    pub fn places(scored: &Scored) -> Self {
        let (scenario, outcome) = (scored.situation.scenario(), &scored.outcome);
        let mut places: Vec<_> = match scenario.boundaries.first() {
            Some(layer) => {
                layer.districts.iter().map(|own| &own.name).zip(&outcome.districts).collect()
            }
            None => scenario
                .population
                .places
                .iter()
                .map(|own| &own.name)
                .zip(&outcome.places)
                .collect(),
        };
        places.retain(|(_, funnel)| funnel.people.total > 0);
        places.sort_by_key(|(_, funnel)| {
            let unprotected = funnel.at_risk.people - funnel.at_risk.protected;
            let unwarned = funnel.people.targeted.saturating_sub(funnel.people.alerted);
            std::cmp::Reverse((unprotected, unwarned))
        });
        let columns = if scored.why_unmeasured().is_none() { 7 } else { 4 };
        let rows = places.into_iter().take(MOST_PLACES).map(
            |(place, &Funnel { people, at_risk, losses, .. })| {
                let mut cells = row![
                    place,
                    Cell::count(people.total),
                    Cell::share(people.targeted, people.total),
                    Cell::share(people.alerted, people.total),
                    Cell::count(at_risk.people),
                    Cell::share(at_risk.protected, at_risk.people),
                    Cell::count(losses.total()),
                ];
                cells.truncate(columns);
                cells
            },
        );
        let headings = [
            "place",
            ">people",
            ">targeted",
            ">alerted-by-the-end",
            ">at-risk",
            ">protected",
            ">not-protected",
        ];
        Self::headed(say!("report-places"), &headings[..columns], rows)
    }

    pub fn assumptions(scored: &Scored) -> Self {
        let rows = scored.score.assumptions.iter().map(|used| {
            let label = Cell::from(used.label(scored.situation.scenario())).with(&used.key);
            row![label, used.value_in_words(), used.standing_in_words(), Figure::note(used.source)]
        });
        Self::headed(
            say!("report-assumptions"),
            &["assumption", "value", "standing", "source-or-reason"],
            rows,
        )
    }
}

fn level_name(level: AlertLevel) -> String {
    say!(format!("screen-level-{level}"))
}

pub(super) fn letter(rating: Option<Rating>) -> String {
    rating.map_or(say!("score-not-measured"), |own| own.to_string())
}

pub(super) fn verdict(status: Timeliness, due: Option<Time>, done: Option<Time>) -> String {
    match (status, due.zip(done)) {
        (Timeliness::Late, Some((due, done))) => say!("report-done-late", by = done - due),
        (Timeliness::OnTime, Some((due, done))) if done < due => {
            say!("report-done-early", by = due - done)
        }
        (Timeliness::OnTime, None) => say!("report-done"),
        (Timeliness::OnTime | Timeliness::Late, _) => say!("report-done-in-time"),
        (Timeliness::NotCalled, _) => say!("report-not-called"),
        (Timeliness::CalledOff, _) => say!("report-called-off"),
        (Timeliness::Open, _) => say!("report-not-done-yet"),
        (Timeliness::Overdue, _) => say!("report-overdue"),
    }
}

/// Nothing for the simulation, which is the rule.
pub(super) fn done_by(by: Option<By>) -> String {
    match by {
        Some(By::Player) => say!("report-by-player"),
        Some(By::Staff) => say!("report-by-staff"),
        Some(By::Simulation) | None => String::new(),
    }
}
