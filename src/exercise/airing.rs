//! Going on air: the record of what each channel, and each of its sites, sent.

use std::borrow::Cow;

use super::{BrokenLog, Event, Exercise, State};
use crate::area::Position;
use crate::channel::{Covers, Payload, Sequence};
use crate::input::Time;
use crate::scenario::alert;

/// An alert as it came to one spot.
pub struct Heard {
    pub alert: usize,
    pub channel: usize,
    pub at: Time,
}

impl Exercise {
    pub(super) fn go_on_air(
        &mut self,
        alert: usize,
        channel: usize,
        at: Time,
    ) -> Result<(), BrokenLog> {
        let state = &self.state;
        let is_down = |site: usize| state.networks[channel].sites[site].is_down();
        let on_air = Event::OnAir {
            alert: state.alerts[alert].id.clone(),
            channel: state.scenario.channels[channel].id.clone(),
            payload: state.payload(alert, channel).map(Box::new),
            sites: state.sites_for(alert, channel, |site| !is_down(site)),
            failed_sites: state.sites_for(alert, channel, is_down),
        };
        self.record(at, on_air)
    }

    /// Sites that come back take up the alerts that their channel is still sending.
    pub(super) fn restore(
        &mut self,
        target: String,
        sites: Vec<String>,
        at: Time,
    ) -> Result<(), BrokenLog> {
        let channel = self.state.scenario.channel(&target);
        let before = channel.map(|channel| self.state.networks[channel].sites.clone());
        self.record(at, Event::Restored { target: target.clone(), sites })?;
        let Some((channel, before)) = channel.zip(before) else { return Ok(()) };
        for alert in 0..self.state.alerts.len() {
            let (state, played) = (&self.state, &self.state.alerts[alert]);
            let is_sending = played.airing[channel].on_air.is_some()
                && state.stops(alert, channel).is_none_or(|stop| at < stop);
            let is_back = |site: usize| {
                is_sending
                    && before[site].is_down()
                    && !state.networks[channel].sites[site].is_down()
            };
            let sites = state.sites_for(alert, channel, is_back);
            if !sites.is_empty() {
                self.record(
                    at,
                    Event::SitesOnAir { alert: played.id.clone(), channel: target.clone(), sites },
                )?;
            }
        }
        Ok(())
    }
}

impl State {
    /// All that has been on air at a position by `now`, the earliest first.
    pub fn heard_at(&self, position: Position, now: Time) -> Vec<Heard> {
        let pairs =
            (0..self.alerts.len()).flat_map(|a| (0..self.networks.len()).map(move |c| (a, c)));
        let heard = |(alert, channel): (usize, usize)| {
            let (played, own) = (&self.alerts[alert], &self.scenario.channels[channel]);
            let on_air = played.airing[channel].on_air?;
            let until = self.stops(alert, channel).map_or(now, |stop| stop.min(now));
            let at = match &own.sites {
                Some(sites) => (sites.ranges.iter().zip(&self.networks[channel].sites))
                    .filter(|(range, _)| range.contains(position) && played.area.touches(range))
                    .map(|(_, uptime)| uptime.spells(on_air, until).when(0.0))
                    .filter(|seconds| seconds.is_finite())
                    .map(Time::from_seconds)
                    .min()?,
                None if own.kind.covers == Covers::Everyone || played.area.contains(position) => {
                    on_air
                }
                None => return None,
            };
            Some(Heard { alert, channel, at })
        };
        let mut all: Vec<_> = pairs.filter_map(heard).collect();
        all.sort_by_key(|heard| heard.at);
        all
    }

    fn payload(&self, alert: usize, channel: usize) -> Option<Payload> {
        let (played, scenario) = (&self.alerts[alert], &self.scenario);
        let sequence = Sequence {
            first: played.ends.first().unwrap_or(&alert) + 1,
            updates: played.ends.len(),
        };
        let mut drawn = Cow::Borrowed(played.alert.as_ref());
        if scenario.boundaries.first().is_some() {
            alert::outline_geocodes(drawn.to_mut(), &scenario.boundaries);
        }
        scenario.channels[channel].kind.payload(&drawn, scenario.country, sequence)
    }

    /// The ids of the wanted sites whose range touches the alert's area.
    fn sites_for(
        &self,
        alert: usize,
        channel: usize,
        is_wanted: impl Fn(usize) -> bool,
    ) -> Vec<String> {
        let Some(sites) = &self.scenario.channels[channel].sites else { return Vec::new() };
        let touches = |site: &usize| {
            is_wanted(*site) && self.alerts[alert].area.touches(&sites.ranges[*site])
        };
        (0..sites.ids.len()).filter(touches).map(|site| sites.ids[site].clone()).collect()
    }
}
