//! A link of the warning chain.

use super::keys::{EarlyActionKeys, OrganisationKeys};
use super::roster::{self, Roster};
use super::{AlertLevel, Contact};
use crate::input::keys::{Item, Key};
use crate::input::{Delay, Fault, Findings, Origin, Time};
use crate::language::say;

#[derive(Clone)]
pub struct Organisation {
    pub id: String,
    pub name: String,
    pub acknowledge: Delay,
    pub delay: Delay,
    pub tells: Vec<usize>,
    pub releases: Vec<usize>,
    pub needs_approval: bool,
    pub deputy: Option<usize>,
    /// Only where there is a deputy.
    pub escalate_after: Option<Time>,
    pub early_actions: Vec<EarlyAction>,
    pub contacts: Vec<Contact>,
    pub origin: Origin,
}

#[derive(Clone)]
pub struct EarlyAction {
    pub id: String,
    pub level: AlertLevel,
    pub action: String,
    pub within: Time,
    pub takes: Delay,
}

impl Organisation {
    /// What is faulty is reported and stands as a default, to keep the roster's numbering.
    pub(super) fn read(
        section: Item<OrganisationKeys>,
        roster: &Roster,
        findings: &mut Findings,
    ) -> Self {
        let Item { origin, value: keys } = section;
        let id = keys.id.value.unwrap_or_default();
        let mut actions = keys.early_action.value.unwrap_or_default();
        for (index, action) in actions.iter_mut().enumerate() {
            action.value.id.value.get_or_insert_with(|| (index + 1).to_string());
        }
        roster::check_ids(actions.iter().map(|action| &action.value.id), findings);
        let deputy = deputy(&keys.deputy, &id, roster, findings);
        let escalate_after = keys.escalate_after.value;
        if escalate_after.is_some() && !keys.deputy.stated {
            let mend = say!("finding-no-deputy-mend");
            findings.error(&keys.escalate_after.origin, say!("finding-no-deputy"), mend);
        }
        Self {
            needs_approval: keys.approval.value.unwrap_or_default(),
            deputy,
            escalate_after,
            name: keys.name.value.unwrap_or_else(|| id.clone()),
            id,
            origin,
            contacts: Vec::new(),
            acknowledge: keys.acknowledge.value.unwrap_or_default(),
            delay: keys.delay.value.unwrap_or_default(),
            tells: look_up(keys.tells, |id| roster.organisation(id), findings),
            releases: look_up(keys.releases, |id| roster.channel(id), findings),
            early_actions: actions
                .into_iter()
                .filter_map(|action| EarlyAction::read(action.value, findings))
                .collect(),
        }
    }
}

impl EarlyAction {
    fn read(keys: EarlyActionKeys, findings: &mut Findings) -> Option<Self> {
        let level = findings.keep(&keys.level.origin, AlertLevel::named(&keys.level.value?))?;
        Some(Self {
            id: keys.id.value?,
            level,
            action: keys.action.value?,
            within: keys.within.value?,
            takes: keys.takes.value.unwrap_or_default(),
        })
    }
}

fn deputy(key: &Key<String>, own: &str, roster: &Roster, findings: &mut Findings) -> Option<usize> {
    let found = match key.value.as_deref()? {
        id if id == own => {
            Err(Fault::new(say!("finding-own-deputy"), say!("finding-own-deputy-mend")))
        }
        id => roster.organisation(id),
    };
    findings.keep(&key.origin, found)
}

fn look_up(
    ids: Key<Vec<Item<String>>>,
    find: impl Fn(&str) -> Result<usize, Fault>,
    findings: &mut Findings,
) -> Vec<usize> {
    let mut found = Vec::new();
    for id in ids.value.unwrap_or_default() {
        let index = findings.keep(&id.origin, find(&id.value));
        found.extend(index.filter(|index| !found.contains(index)));
    }
    found
}
