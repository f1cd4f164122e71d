//! What sends an inject, where its time alone does not.

use std::collections::HashMap;

use serde::Serialize;
use utoipa::ToSchema;

use super::cue::is_one_of;
use crate::input::text::quoted;
use crate::input::{Calendar, Fault, Time, spelling, units};
use crate::language::say;

const BY_HAND: &str = "by hand|manual|manually|on demand|on call|as needed|reserve|manuel|a la demande|a mano|manuale|manuell|von hand|sob demanda";
const BY_TIME: &str = "time|timed|scheduled|automatic|auto|heure|hora|ora|zeit";
const AFTER: [&str; 8] = ["after", "après", "apres", "tras", "dopo", "nach", "após", "apos"];
const FILLERS: [&str; 5] = ["if", "inject", "is", "event", "no."];

#[derive(Clone, Debug, PartialEq, Serialize, ToSchema)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Trigger {
    ByHand,
    /// So long after another inject is sent, or after its recipients have responded.
    After {
        inject: String,
        done: bool,
        delay_s: Time,
    },
    /// If another inject's recipients have not responded by then, or by its deadline if null.
    NotDone {
        inject: String,
        by_s: Option<Time>,
    },
}

/// The list's ids, in the form that [`key`] gives.
pub type Ids<'a> = HashMap<String, &'a str>;

pub fn forms() -> String {
    say!("sheet-trigger-forms")
}

pub fn key(id: &str) -> String {
    id.trim_start_matches('#').to_lowercase()
}

impl Trigger {
    pub fn inject(&self) -> Option<&str> {
        match self {
            Self::ByHand => None,
            Self::After { inject, .. } | Self::NotDone { inject, .. } => Some(inject),
        }
    }

    pub(super) fn is_timed(written: &str) -> bool {
        written.is_empty() || is_one_of(written, BY_TIME)
    }

    /// Nothing if it has none of a trigger's forms. `above` is the id of the row above.
    pub(super) fn read(
        written: &str,
        ids: &Ids<'_>,
        above: Option<&str>,
        calendar: Calendar,
    ) -> Option<Result<Self, Fault>> {
        if is_one_of(written, BY_HAND) {
            return Some(Ok(Self::ByHand));
        }
        let text = written.to_lowercase();
        let named = |words: &str| {
            let id = words
                .split([' ', ':'])
                .filter(|word| !word.is_empty() && !FILLERS.contains(word))
                .collect::<Vec<_>>()
                .join(" ");
            let found = if id.is_empty() { above } else { ids.get(&key(&id)).copied() };
            let mend = say!("sheet-name-by-id");
            found
                .map(str::to_owned)
                .ok_or_else(|| Fault::new(say!("refusal-no-inject", inject = quoted(&id)), mend))
        };
        if let Some((before, after)) = text.split_once("not done") {
            let (after, by) =
                after.split_once(" by ").map_or((after, None), |(after, by)| (after, Some(by)));
            let by_s = by.map(|by| spelling::moment(by, calendar, Time::ZERO)).transpose();
            return Some(
                named(&format!("{before} {after}"))
                    .and_then(|inject| Ok(Self::NotDone { inject, by_s: by_s? })),
            );
        }
        let padded = format!(" {text}");
        let split = AFTER.iter().find_map(|word| padded.split_once(&format!(" {word} ")));
        let (before, rest) = split.or_else(|| text.contains('+').then_some(("", text.as_str())))?;
        let (id, delay) = rest.split_once('+').unwrap_or((rest, before));
        let (id, done) = id.trim().strip_suffix("done").map_or((id, false), |id| (id, true));
        let delay_s = if delay.trim().is_empty() { Ok(Time::ZERO) } else { units::duration(delay) };
        // Without a word for it, only an id makes this a trigger: H+5min is a time.
        if split.is_none()
            && (id.trim().is_empty()
                || ["h", "t", "d", "j", "m"].contains(&id.trim())
                || named(id).is_err())
        {
            return None;
        }
        Some(named(id).and_then(|inject| Ok(Self::After { inject, done, delay_s: delay_s? })))
    }

    /// As [`Self::read`] takes it.
    pub fn written(&self) -> String {
        match self {
            Self::ByHand => "by hand".to_owned(),
            Self::After { inject, done, delay_s } => {
                format!(
                    "after {inject}{} + {}",
                    if *done { " done" } else { "" },
                    units::written(*delay_s)
                )
            }
            Self::NotDone { inject, by_s: Some(by) } => {
                format!("{inject} not done by {}", units::from_h(*by))
            }
            Self::NotDone { inject, by_s: None } => format!("{inject} not done"),
        }
    }
}
