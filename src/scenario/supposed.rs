//! Changes to what happened that no other key can make, such as to what players and control did.

use super::roster::Roster;
use super::{Inject, position};
use crate::input::keys::{Item, section};
use crate::input::text::quoted;
use crate::input::{Findings, Time, suggest};
use crate::language::say;

section! {
    pub struct WhatIfKeys {
        /// Organisations and channels that do not fail, and nor do their sites.
        never_fails: Vec<Item<String>>,
        /// Grows the area of the alerts that players wrote, in metres.
        widen_m: f64,
        /// The alerts that players wrote are issued so much sooner.
        sooner: Time,
    }
}

#[derive(Clone, Default)]
pub struct Supposed {
    pub never_fails: Vec<String>,
    pub widen_m: f64,
    pub sooner: Time,
}

impl Supposed {
    pub(super) fn read(keys: Option<WhatIfKeys>, roster: &Roster, findings: &mut Findings) -> Self {
        let Some(keys) = keys else { return Self::default() };
        let ids = roster.organisation_ids().chain(roster.channels.iter().map(String::as_str));
        let spared = keys.never_fails.value.unwrap_or_default();
        for Item { origin, value: id } in &spared {
            if ids.clone().all(|other| other != id) {
                let message = say!("finding-no-link", name = quoted(id));
                findings.error(origin, message, suggest(id, ids.clone()));
            }
        }
        let widen_m = keys.widen_m.value.map(position::distance);
        Self {
            never_fails: spared.into_iter().map(|id| id.value).collect(),
            widen_m: widen_m.and_then(|m| findings.keep(&keys.widen_m.origin, m)).unwrap_or(0.0),
            sooner: keys.sooner.value.unwrap_or_default(),
        }
    }

    /// Takes the failures that do not happen out of the injects.
    pub fn spare(&self, injects: &mut [Inject]) {
        for inject in injects {
            inject.effects.retain(|effect| !self.never_fails.contains(&effect.target));
        }
    }
}
