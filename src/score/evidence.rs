//! The events behind each organisation's and inject's times. They stand apart from those times
//! because their numbers shift with every move of the clock, and the times do not.

use serde::Serialize;
use utoipa::ToSchema;

use super::Score;

/// `events` are the `seq` numbers of the log's events.
#[derive(Serialize, ToSchema)]
#[serde(tag = "of", rename_all = "snake_case")]
pub enum Evidence {
    Handling { organisation: String, alert: String, events: Vec<u64> },
    EarlyAction { organisation: String, action: String, events: Vec<u64> },
    Inject { inject: String, events: Vec<u64> },
}

pub(super) fn all(score: &Score) -> Vec<Evidence> {
    let desks = score.organisations.iter().flat_map(|desk| {
        let handling = desk.handling.iter().map(|own| Evidence::Handling {
            organisation: desk.steps.id.clone(),
            alert: own.alert.clone(),
            events: own.events.clone(),
        });
        handling.chain(desk.early_actions.iter().map(|own| Evidence::EarlyAction {
            organisation: desk.steps.id.clone(),
            action: own.id.clone(),
            events: own.events.clone(),
        }))
    });
    let injects = score.injects.iter();
    let injects =
        injects.map(|own| Evidence::Inject { inject: own.id.clone(), events: own.events.clone() });
    desks.chain(injects).collect()
}
