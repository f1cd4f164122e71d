//! What the Tracker is narrowed to. It is all in the address, so that it survives a reload.

use serde::Deserialize;

use crate::exercise::{Entry, Event, Uptime};
use crate::scenario::Place;
use crate::web::screens::view::{View, escaped};

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Filter {
    /// Its number.
    pub place: String,
    pub channel: String,
    /// Of that channel.
    pub site: String,
    pub organisation: String,
    pub alert: Option<String>,
    /// The browser cannot draw the map itself.
    pub picture: Option<String>,
}

impl Filter {
    pub fn place<'a>(&self, view: View<'a>) -> Option<(usize, &'a Place)> {
        let number = self.place.parse().ok()?;
        Some((number, view.scenario.population.places.get(number)?))
    }

    /// Nothing for one that the seat does not run.
    pub fn channel(&self, view: View<'_>) -> Option<usize> {
        view.scenario.channel(&self.channel).filter(|own| view.seat.runs(*own, view.scenario))
    }

    pub fn has_channel(&self, id: &str) -> bool {
        self.channel.is_empty() || self.channel == id
    }

    /// A channel's sites, or those of them that reach some of the place.
    pub fn sites<'a>(
        &self,
        view: View<'a>,
        channel: usize,
    ) -> impl Iterator<Item = (&'a str, &'a Uptime)> + use<'a> {
        let place = self.place(view).map(|(_, place)| place.disc);
        let sites = view.scenario.channels[channel]
            .sites
            .iter()
            .flat_map(|own| own.ids.iter().zip(&own.ranges));
        let near = sites.zip(&view.state.networks[channel].sites).filter(move |((_, range), _)| {
            place.is_none_or(|place| {
                place.centre.distance_m(range.centre) <= place.radius_m + range.radius_m
            })
        });
        near.map(|((id, _), uptime)| (id.as_str(), uptime))
    }

    /// Whether an entry bears on the place and the channel.
    pub fn events<'a>(&'a self, view: View<'a>) -> impl Fn(&Entry) -> bool {
        let place = self.place(view).map(|(_, place)| place.disc);
        move |entry| {
            let covers = |id: &String| {
                let area = view.state.alert(id).map(|index| &view.state.alerts[index].area);
                place.zip(area).is_none_or(|(place, area)| area.touches(&place))
            };
            match &entry.event {
                _ if place.is_none() && self.channel.is_empty() => true,
                Event::Issued { alert, .. } => covers(alert),
                Event::Released { alert, channels, .. } => {
                    covers(alert) && channels.iter().any(|id| self.has_channel(id))
                }
                Event::OnAir { alert, channel, .. }
                | Event::SitesOnAir { alert, channel, .. }
                | Event::Lapsed { alert, target: channel } => {
                    covers(alert) && self.has_channel(channel)
                }
                Event::Failed { target, sites } | Event::Restored { target, sites } => {
                    let is_near = |channel| {
                        self.sites(view, channel).any(|(id, _)| sites.iter().any(|site| site == id))
                    };
                    self.has_channel(target)
                        && view
                            .scenario
                            .channel(target)
                            .is_some_and(|own| sites.is_empty() || is_near(own))
                }
                _ => false,
            }
        }
    }

    /// The address with one key changed. Only one story is told at a time.
    pub fn with(&self, key: &str, value: &str) -> String {
        let mut kept = vec![("place", self.place.as_str()), ("channel", &self.channel)];
        kept.extend(
            [("alert", &self.alert), ("picture", &self.picture)]
                .map(|(key, own)| (key, own.as_deref().unwrap_or_default())),
        );
        let pairs = kept.into_iter().filter(|(other, _)| *other != key).chain([(key, value)]);
        let pair = |(key, value): (&str, &str)| format!("{key}={}", escaped(value));
        format!(
            "?{}",
            pairs.filter(|(_, value)| !value.is_empty()).map(pair).collect::<Vec<_>>().join("&")
        )
    }

    pub fn with_site(&self, channel: &str, site: &str) -> String {
        format!("{}&site={}", self.with("channel", channel), escaped(site))
    }
}
