//! The ids of a scenario's organisations and channels, which its other parts refer to.
//!
//! A faulty section still has its id here, so one fault does not set off others.

use std::collections::HashMap;

use super::id_for;
use super::keys::{ChannelKeys, OrganisationKeys};
use crate::input::keys::{Item, Key};
use crate::input::text::quoted;
use crate::input::{Fault, Findings, nearest, suggest};
use crate::language::say;

pub struct Roster {
    /// Each id with its name.
    pub organisations: Vec<(String, String)>,
    pub channels: Vec<String>,
    by_plain_name: HashMap<String, usize>,
}

impl Roster {
    pub fn new(
        organisations: &[Item<OrganisationKeys>],
        channels: &[Item<ChannelKeys>],
        findings: &mut Findings,
    ) -> Self {
        let ids = organisations.iter().map(|item| &item.value.id);
        check_ids(ids.chain(channels.iter().map(|item| &item.value.id)), findings);
        let text = |key: &Key<String>| key.value.clone().unwrap_or_default();
        let named = |item: &Item<OrganisationKeys>| (text(&item.value.id), text(&item.value.name));
        let organisations: Vec<_> = organisations.iter().map(named).collect();
        let names = organisations
            .iter()
            .enumerate()
            .rev()
            .flat_map(|(index, (id, name))| [(id_for(name), index), (id_for(id), index)]);
        Self {
            by_plain_name: names.filter(|(name, _)| !name.is_empty()).collect(),
            organisations,
            channels: channels.iter().map(|item| text(&item.value.id)).collect(),
        }
    }

    pub fn organisation_ids(&self) -> impl Iterator<Item = &str> + Clone {
        self.organisations.iter().map(|(id, _)| id.as_str())
    }

    pub fn organisation(&self, id: &str) -> Result<usize, Fault> {
        find("finding-no-organisation", id, self.organisation_ids())
    }

    pub fn channel(&self, id: &str) -> Result<usize, Fault> {
        find("finding-no-channel", id, self.channels.iter().map(String::as_str))
    }

    /// An organisation as a sheet names it: by id or by name, whatever its case and punctuation.
    pub fn named(&self, written: &str) -> Option<usize> {
        let by_id = || self.organisation_ids().position(|id| id == written);
        by_id().or_else(|| self.by_plain_name.get(&id_for(written)).copied())
    }

    pub fn recipient(&self, written: &str) -> Result<usize, Fault> {
        self.named(written).ok_or_else(|| {
            let names = self.organisations.iter().flat_map(|(id, name)| [id.as_str(), name]);
            let mend = match nearest(written, names) {
                Some(meant) => say!("finding-meant", meant),
                None => say!(
                    "finding-no-organisation-mend",
                    mend = suggest(written, self.organisation_ids()),
                    id = id_for(written),
                    name = quoted(written)
                ),
            };
            Fault::new(say!("finding-no-organisation", name = quoted(written)), mend)
        })
    }
}

fn find<'a>(
    missing: &str,
    id: &str,
    known: impl Iterator<Item = &'a str> + Clone,
) -> Result<usize, Fault> {
    known
        .clone()
        .position(|other| other == id)
        .ok_or_else(|| Fault::new(say!(missing, name = quoted(id)), suggest(id, known)))
}

/// Ids stand in routes, effects and `--set` paths, so each is one plain word and unlike the rest.
pub fn check_ids<'a>(ids: impl Iterator<Item = &'a Key<String>>, findings: &mut Findings) {
    let mut seen: Vec<(&str, &Key<String>)> = Vec::new();
    for (id, key) in ids.filter_map(|key| Some((key.value.as_deref()?, key))) {
        if !id.chars().all(|letter| letter.is_alphanumeric() || matches!(letter, '-' | '_')) {
            let mend = say!("finding-not-id-mend");
            findings.error(&key.origin, say!("finding-not-id", id = quoted(id)), mend);
        }
        if let Some((_, first)) = seen.iter().find(|(other, _)| *other == id) {
            let mend = say!("finding-id-twice-mend", origin = first.origin);
            findings.error(&key.origin, say!("finding-id-twice", id = quoted(id)), mend);
        }
        seen.push((id, key));
    }
}
