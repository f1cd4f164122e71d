//! Who has acknowledged each alert. With no public to follow, that is the exercise's result.

use crate::exercise::{Owed, Played, Waiting};
use crate::language::say;
use crate::web::screens::view::View;

const MOST_ALERTS: usize = 6;

pub struct Receipts<'a> {
    /// The latest.
    pub alerts: Vec<&'a Played>,
    /// Each an organisation, and by alert how it stands.
    pub rows: Vec<(usize, Vec<Option<Receipt>>)>,
}

pub struct Receipt {
    pub class: &'static str,
    pub text: String,
}

impl<'a> Receipts<'a> {
    /// A player is shown only those that it has told.
    pub fn new(view: View<'a>) -> Self {
        let (own, waiting) = (view.seat.own(view.scenario), view.waiting());
        let all = view.state.alerts.iter().enumerate();
        let mut alerts: Vec<_> =
            all.filter(|(_, played)| super::is_tracked(view, played)).collect();
        alerts.drain(..alerts.len().saturating_sub(MOST_ALERTS));
        let receipt = |organisation: usize, alert: usize, played: &Played| {
            let is_told = own.is_some_and(|own| played.handling[own].told.contains(&organisation));
            let handling = &played.handling[organisation];
            let is_owed = |owed: &&Waiting| {
                owed.organisation == organisation && owed.owed == Owed::Receipt { alert }
            };
            let owed = waiting.iter().find(is_owed);
            let (class, text) = match (handling.received, handling.acknowledged) {
                _ if !is_told && !view.seat.sees_everything() => return None,
                (Some(received), Some(at))
                    if at - received > view.state.time_to_acknowledge(organisation) =>
                {
                    ("", say!("tracker-acknowledged-late", time = at - received))
                }
                (Some(received), Some(at)) => ("good", (at - received).to_string()),
                (None, _) if owed.is_none() => return None,
                _ => match owed.and_then(|owed| owed.overdue(view.now)) {
                    Some(time) => ("urgent", say!("desk-overdue", time)),
                    None => ("", say!("desk-no-answer")),
                },
            };
            Some(Receipt { class, text })
        };
        let row = |organisation: usize| {
            let each = alerts.iter().map(|(alert, played)| receipt(organisation, *alert, played));
            (organisation, each.collect::<Vec<_>>())
        };
        let rows = (0..view.scenario.organisations.len()).map(row);
        let is_listed = |cells: &[Option<Receipt>]| {
            view.seat.sees_everything() || cells.iter().any(Option::is_some)
        };
        let rows = rows.filter(|(_, cells)| is_listed(cells)).collect();
        Self { alerts: alerts.into_iter().map(|(_, played)| played).collect(), rows }
    }
}
