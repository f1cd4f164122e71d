//! One alert on one channel: whom it covers, and when each of them notices.

use std::borrow::Cow;
use std::collections::HashMap;

use super::few::Few;
use super::groups;
use super::person::{NEVER, Person};
use crate::area::{Bounds, Overlap, Position};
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
        match ranges.iter().find(|(range, _)| range.whole) {
            Some((_, spells)) if are_alike(&ranges) => Cover::Everyone(spells),
            _ if ranges.is_empty() => Cover::Nobody,
            _ => Cover::Sites(ranges),
        }
    }

    /// Of `covered`, those who can notice it, each with the working time that it takes them.
    pub fn waits(&self, covered: Few, people: &[Person], inside: &[bool]) -> (Few, Vec<f64>) {
        let mut few = match self.shares[..] {
            [share] => covered.lucky(self.reachable, |_| share),
            _ => covered.lucky(self.reachable, |at| self.shares[usize::from(people[at].group)]),
        };
        if self.channel.geofence_share > 0.0 && inside.contains(&false) {
            let rings =
                |at: usize| self.fenced.draw(people[at].number) >= self.channel.geofence_share;
            few = few.such_that(|at| inside[at] | rings(at));
        }
        let mut waits = few.seconds(self.notice, &self.channel.notice);
        if self.queue_s > 0.0 {
            let turns = waits.iter_mut().zip(few.draws(self.turn));
            turns.for_each(|(wait, turn)| *wait += turn * self.queue_s);
        }
        (few, waits)
    }
}

impl<'a> Cover<'a> {
    /// The time in which it was sent, if that is the same for all whom it covers.
    pub fn spells(&self) -> Option<&'a Spells> {
        match self {
            Self::Nobody => None,
            Self::Everyone(spells) | Self::Area(spells) => Some(spells),
            Self::Sites(ranges) => are_alike(ranges).then(|| ranges[0].1),
        }
    }

    /// When someone notices who needs `wait` of it, from whichever sites cover their position.
    pub fn when(&self, position: Position, wait: f64) -> f64 {
        let Self::Sites(ranges) = self else {
            return self.spells().map_or(NEVER, |own| own.when(wait));
        };
        let mut heard = ranges.iter().filter(|own| own.0.contains(position)).map(|own| own.1);
        let Some(first) = heard.next() else { return NEVER };
        let others = heard.filter(|other| !std::ptr::eq(*other, first));
        others.fold(Cow::Borrowed(first), |all, other| Cow::Owned(all.with(other))).when(wait)
    }
}

fn are_alike(ranges: &[(Overlap<'_>, &Spells)]) -> bool {
    ranges.windows(2).all(|pair| std::ptr::eq(pair[0].1, pair[1].1))
}
