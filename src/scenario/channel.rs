//! One of a scenario's channels.

use std::sync::Arc;

use super::keys::ChannelKeys;
use super::site;
use crate::area::{Area, Disc};
use crate::channel::{KINDS, Kind};
use crate::input::keys::Item;
use crate::input::text::quoted;
use crate::input::{Delay, Files, Findings, Origin, suggest};
use crate::language::say;

#[derive(Clone)]
pub struct Channel {
    pub id: String,
    pub name: String,
    pub kind: &'static Kind,
    pub delay: Delay,
    pub share: f64,
    pub night_share: f64,
    pub notice: Delay,
    pub informs: bool,
    pub sites: Option<Sites>,
    pub geofence_share: f64,
    /// So many a second.
    pub rate: Option<f64>,
    /// `rate` counts message parts, not recipients.
    pub rate_is_of_parts: bool,
    pub origin: Origin,
}

#[derive(Clone)]
pub struct Sites {
    pub ids: Vec<String>,
    /// What each reaches.
    pub ranges: Vec<Disc>,
    /// The same ranges, indexed.
    pub area: Arc<Area>,
    /// Whether any site takes its level or range from the channel.
    pub uses_default: bool,
    pub origin: Origin,
}

impl Channel {
    /// `keys` has been filled from its kind's defaults.
    pub(super) fn read(
        section: Item<ChannelKeys>,
        files: &Files,
        findings: &mut Findings,
    ) -> Option<Self> {
        let Item { origin, value: keys } = section;
        let name = keys.kind.value.as_ref()?;
        let Some(kind) = Kind::named(name) else {
            let mend = suggest(name, KINDS.map(|kind| kind.name));
            findings.error(
                &keys.kind.origin,
                say!("finding-unknown-kind", name = quoted(name)),
                mend,
            );
            return None;
        };
        refuse_foreign_keys(&keys, kind, findings);
        let errors = findings.errors();
        let sites = site::read(&keys, kind, files, findings);
        let id = keys.id.value.filter(|_| findings.errors() == errors)?;
        let share = keys.share.value.map_or(0.0, |share| share.0);
        Some(Self {
            name: keys.name.value.unwrap_or_else(|| id.clone()),
            id,
            kind,
            delay: keys.delay.value.unwrap_or_default(),
            share,
            night_share: keys.night_share.value.map_or(share, |share| share.0),
            notice: keys.notice.value.unwrap_or_default(),
            informs: keys.informs.value.unwrap_or(kind.informs),
            sites,
            geofence_share: keys.geofence_share.value.map_or(0.0, |share| share.0),
            rate: keys.rate.value.or(keys.part_rate.value).map(|rate| rate.0),
            rate_is_of_parts: keys.part_rate.stated,
            origin,
        })
    }

    pub fn site_ids(&self) -> &[String] {
        self.sites.as_ref().map_or(&[], |sites| &sites.ids)
    }
}

fn refuse_foreign_keys(keys: &ChannelKeys, kind: &Kind, findings: &mut Findings) {
    let own = [
        ("sites", keys.sites.stated, &keys.sites.origin),
        ("extra_sites", keys.extra_sites.stated, &keys.extra_sites.origin),
        ("db", keys.db.stated, &keys.db.origin),
        ("threshold_db", keys.threshold_db.stated, &keys.threshold_db.origin),
        ("range_m", keys.range_m.stated, &keys.range_m.origin),
        ("geofence_share", keys.geofence_share.stated, &keys.geofence_share.origin),
        ("rate", keys.rate.stated, &keys.rate.origin),
    ];
    if keys.part_rate.stated && (keys.rate.stated || kind.name != "sms") {
        findings.error(
            &keys.part_rate.origin,
            say!("finding-part-rate"),
            say!("finding-part-rate-mend"),
        );
    }
    for (key, stated, origin) in own {
        if stated && !kind.own_keys.contains(&key) {
            let takers = KINDS.iter().filter(|other| other.own_keys.contains(&key));
            let takers: Vec<&str> = takers.map(|other| other.name).collect();
            findings.error(
                origin,
                say!("finding-foreign-key", kind = kind.name, key),
                say!("finding-foreign-key-mend", kinds = takers.join(", ")),
            );
        }
    }
}
