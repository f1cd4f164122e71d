//! One alert on one channel: whom it covers, and when each of them notices.

use std::collections::HashMap;

use super::groups;
use super::person::{NEVER, Person};
use crate::area::{Bounds, Overlap};
use crate::channel::Covers;
use crate::exercise::{Luck, Situation, Spells, Uptime};
use crate::input::Time;
use crate::scenario::{Channel, Sites};

pub struct Broadcast<'a> {
    pub index: usize,
    pub channel: &'a Channel,
    pub on_air: Time,
    /// By group.
    shares: Vec<f64>,
    /// By group: whether noticing it tells them what to do.
    pub informs: Vec<bool>,
    /// When the channel as a whole was sending it.
    spells: Spells,
    /// The different ways in which its sites were sending it: usually there is one.
    site_spells: Vec<Spells>,
    /// By site: which of those. Nothing if it never sent, or lies out of reach of the area.
    sending: Vec<Option<usize>>,
    /// How long the queue takes from end to end.
    queue_s: f64,
    reachable: Luck,
    fenced: Luck,
    turn: Luck,
    notice: Luck,
}

/// How a broadcast covers one neighbourhood.
pub enum Cover<'a> {
    Nobody,
    Everyone(&'a Spells),
    /// Those inside the alert's area.
    Area(&'a Spells),
    Sites(Vec<(Overlap<'a>, &'a Spells)>),
}

impl<'a> Broadcast<'a> {
    /// Nothing unless the alert has gone on air on this channel. `in_area` counts its people.
    pub fn new(
        situation: &'a Situation,
        alert: usize,
        index: usize,
        in_area: impl FnOnce() -> u64,
    ) -> Option<Self> {
        let (state, scenario) = (&situation.state, situation.scenario());
        let (played, channel) = (&state.alerts[alert], &scenario.channels[index]);
        let on_air =
            played.airing[index].on_air.filter(|_| channel.kind.covers != Covers::Neighbours)?;
        let until = state.stops(alert, index).map_or(situation.now, |stop| stop.min(situation.now));
        let shares = groups::shares(scenario, index, on_air);
        let share = groups::mean(scenario, &shares);
        let parts = if channel.rate_is_of_parts { played.airing[index].parts } else { 1 };
        let network = &state.networks[index];

        let mut site_spells = Vec::new();
        let mut known: HashMap<&Uptime, Option<usize>> = HashMap::new();
        let ranges = channel.sites.iter().flat_map(|sites| &sites.ranges);
        let sending = ranges.zip(&network.sites).map(|(range, uptime)| {
            let kind = *known.entry(uptime).or_insert_with(|| {
                let spells =
                    Some(uptime.spells(on_air, until)).filter(|spells| !spells.is_empty())?;
                site_spells.push(spells);
                Some(site_spells.len() - 1)
            });
            kind.filter(|_| played.area.touches(range))
        });
        let sending = sending.collect();

        let (for_all_alerts, for_this) =
            (state.luck().of(&channel.id), played.luck.of(&channel.id));
        Some(Self {
            index,
            channel,
            on_air,
            shares,
            informs: groups::understand(scenario, played)
                .map(|understands| understands && channel.informs)
                .collect(),
            spells: network.uptime.spells(on_air, until),
            site_spells,
            sending,
            queue_s: channel
                .rate
                .map_or(0.0, |rate| share * in_area() as f64 * parts as f64 / rate),
            reachable: for_all_alerts.of("share"),
            fenced: for_all_alerts.of("geofence"),
            turn: for_this.of("queue"),
            notice: for_this.of("notice"),
        })
    }

    /// `area` is how the alert's own area overlaps the same bounds.
    pub fn cover(&self, bounds: Bounds, area: &[Overlap<'_>]) -> Cover<'_> {
        match (&self.channel.sites, self.channel.kind.covers) {
            (Some(sites), _) => self.by_sites(sites, bounds),
            (None, Covers::Everyone) => Cover::Everyone(&self.spells),
            (None, _) if area.is_empty() => Cover::Nobody,
            (None, _) => Cover::Area(&self.spells),
        }
    }

    fn by_sites<'b>(&'b self, sites: &'b Sites, bounds: Bounds) -> Cover<'b> {
        let sent = |range: Overlap<'b>| {
            let spells = &self.site_spells[self.sending[range.index]?];
            Some((range, spells))
        };
        let ranges: Vec<_> = sites.area.over(bounds).filter_map(sent).collect();
        let alike = ranges.windows(2).all(|pair| std::ptr::eq(pair[0].1, pair[1].1));
        match ranges.iter().find(|(range, _)| range.whole) {
            Some((_, spells)) if alike => Cover::Everyone(spells),
            _ if ranges.is_empty() => Cover::Nobody,
            _ => Cover::Sites(ranges),
        }
    }

    /// When a person notices, which may be never; nothing if they are not covered.
    #[inline]
    pub fn reaches(&self, cover: &Cover<'_>, person: &Person, in_area: bool) -> Option<f64> {
        let ranges = match cover {
            Cover::Nobody => return None,
            Cover::Area(_) if !in_area => return None,
            Cover::Everyone(spells) | Cover::Area(spells) => {
                return Some(self.noticed(spells, person, in_area));
            }
            Cover::Sites(ranges) => ranges,
        };
        let first = ranges.iter().position(|(range, _)| range.contains(person.position))?;
        let mut spells = std::borrow::Cow::Borrowed(ranges[first].1);
        for (range, other) in &ranges[first + 1..] {
            if !std::ptr::eq(*other, ranges[first].1) && range.contains(person.position) {
                spells = std::borrow::Cow::Owned(spells.with(other));
            }
        }
        Some(self.noticed(&spells, person, in_area))
    }

    #[inline]
    fn noticed(&self, spells: &Spells, person: &Person, in_area: bool) -> f64 {
        let (share, person) = (self.shares[usize::from(person.group)], person.number);
        if self.reachable.draw(person) >= share
            || (!in_area && self.fenced.draw(person) < self.channel.geofence_share)
        {
            return NEVER;
        }
        let waits = if self.queue_s > 0.0 { self.turn.draw(person) * self.queue_s } else { 0.0 };
        spells.when(waits + self.notice.seconds(&self.channel.notice, person))
    }
}
