//! Parts of the population that a warning reaches differently: older people, deaf people, visitors.

use serde_json::json;

use super::roster::{self, Roster};
use super::{Population, alert};
use crate::cap::Alert;
use crate::input::keys::{Item, Key, Setting, Share, mismatch, section};
use crate::input::settings::{Node, Value};
use crate::input::text::{plain, quoted};
use crate::input::{Delay, Fault, Findings, Origin, suggest};
use crate::language::say;

const MOST: usize = 100;

section! {
    pub struct GroupKeys {
        /// A short name, of letters, digits, - and _.
        id: String = required,
        /// The name that people see.
        name: String,
        /// Its share of the population. Nobody is in two groups.
        share: Share = required,
        /// The places that it is a share of, by name. All of them if left out.
        places: Vec<Item<String>>,
        /// The only languages that it understands, as tags such as "fr". Any if left out.
        languages: Vec<Item<String>>,
        /// Its own share for each channel named, such as { sirens = 0, cell = 0.4 }.
        reach: Reach,
        /// From a bare alarm, or an alert in another language, to knowing what to do.
        seek: Delay,
        /// The share of its informed who act.
        act_share: Share,
        /// From knowing what to do to beginning it.
        act_delay: Delay,
        /// From beginning the action to being safe.
        action_takes: Delay,
    }
}

/// Shares by channel id.
#[derive(Clone, Debug, Default)]
pub struct Reach(Vec<(String, Item<Share>)>);

/// What it leaves out is as for the public at large.
#[derive(Clone)]
pub struct Group {
    pub id: String,
    pub name: String,
    pub share: f64,
    /// In order. None means everywhere.
    pub places: Vec<usize>,
    /// None means any.
    pub languages: Vec<String>,
    /// By channel.
    pub reach: Vec<Option<f64>>,
    pub seek: Option<Delay>,
    pub act_share: Option<f64>,
    pub act_delay: Option<Delay>,
    pub action_takes: Option<Delay>,
    pub origin: Origin,
}

impl Setting for Reach {
    fn read(node: &Node, findings: &mut Findings) -> Option<Self> {
        let Value::Table(entries) = &node.value else {
            let mend = say!("finding-not-shares-mend");
            return mismatch(node, "finding-not-shares", &mend, findings);
        };
        let share = |(id, node): &(String, Node)| {
            let value = Share::read(node, findings)?;
            Some((id.clone(), Item { origin: node.origin.clone(), value }))
        };
        Some(Self(entries.iter().filter_map(share).collect()))
    }

    fn schema() -> serde_json::Value {
        json!({ "type": "object", "additionalProperties": Share::schema() })
    }
}

impl Group {
    /// Its share of a place's people.
    pub fn share_of(&self, place: usize) -> f64 {
        let lives_there = self.places.is_empty() || self.places.binary_search(&place).is_ok();
        if lives_there { self.share } else { 0.0 }
    }

    pub fn understands(&self, alert: &Alert) -> bool {
        self.languages.is_empty() || self.languages.iter().any(|own| alert::speaks(alert, own))
    }

    fn read(
        section: Item<GroupKeys>,
        roster: &Roster,
        population: Option<&Population>,
        findings: &mut Findings,
    ) -> Option<Self> {
        let Item { origin, value: keys } = section;
        let mut reach = vec![None; roster.channels.len()];
        for (id, share) in keys.reach.value.unwrap_or_default().0 {
            if let Some(channel) = findings.keep(&share.origin, roster.channel(&id)) {
                reach[channel] = Some(share.value.0);
            }
        }
        let named = keys.places.value.unwrap_or_default();
        let found =
            |name: &Item<String>| findings.keep(&name.origin, places(population?, &name.value));
        let mut places: Vec<usize> = named.iter().filter_map(found).flatten().collect();
        places.sort_unstable();
        places.dedup();
        let id = keys.id.value?;
        Some(Self {
            name: keys.name.value.unwrap_or_else(|| id.clone()),
            id,
            share: keys.share.value.map_or(0.0, |share| share.0),
            places,
            languages: languages(keys.languages, findings),
            reach,
            seek: keys.seek.value,
            act_share: keys.act_share.value.map(|share| share.0),
            act_delay: keys.act_delay.value,
            action_takes: keys.action_takes.value,
            origin,
        })
    }
}

pub(super) fn read(
    sections: Vec<Item<GroupKeys>>,
    roster: &Roster,
    population: Option<&Population>,
    findings: &mut Findings,
) -> Vec<Group> {
    if let Some(surplus) = sections.get(MOST) {
        let message = say!("finding-groups-many", most = MOST);
        findings.error(&surplus.origin, message, say!("finding-groups-many-mend"));
        return Vec::new();
    }
    roster::check_ids(sections.iter().map(|section| &section.value.id), findings);
    let read = |section| Group::read(section, roster, population, findings);
    let groups: Vec<Group> = sections.into_iter().filter_map(read).collect();
    // No group names the last of these, so it stands for all the other places.
    let places = groups.iter().flat_map(|group| group.places.iter().copied()).chain([usize::MAX]);
    let sum = |place| groups.iter().map(|group| group.share_of(place)).sum::<f64>();
    let most = places.map(sum).fold(0.0, f64::max);
    if let Some(last) = groups.last().filter(|_| most > 1.0 + 1e-9) {
        let message = say!("finding-groups-sum", sum = (most * 1e6).round() / 1e6);
        findings.error(&last.origin, message, say!("finding-groups-sum-mend"));
    }
    groups
}

/// All the places of that name, in order.
pub(super) fn places(population: &Population, name: &str) -> Result<Vec<usize>, Fault> {
    let named = population.places.iter().enumerate().filter(|(_, place)| place.is_named);
    let wanted = plain(name);
    let found = named.clone().filter(|(_, place)| plain(&place.name) == wanted);
    Some(found.map(|(index, _)| index).collect::<Vec<_>>())
        .filter(|all| !all.is_empty())
        .ok_or_else(|| {
            let mend = suggest(name, named.map(|(_, place)| place.name.as_str()));
            Fault::new(say!("finding-no-place", name = quoted(name)), mend)
        })
}

fn languages(key: Key<Vec<Item<String>>>, findings: &mut Findings) -> Vec<String> {
    let tags = key.value.unwrap_or_default();
    for Item { origin, value: tag } in &tags {
        let primary = tag.split('-').next().unwrap_or_default();
        if !(2..=3).contains(&primary.len()) || !primary.bytes().all(|b| b.is_ascii_alphabetic()) {
            let mend = say!("finding-not-language-mend");
            findings.error(origin, say!("finding-not-language", tag = quoted(tag)), mend);
        }
    }
    tags.into_iter().map(|tag| tag.value).collect()
}
