//! The story of one organisation, site, place or channel, as far as the seat may know it.

use super::Filter;
use crate::exercise::{Entry, Event};
use crate::language::figures::count;
use crate::language::say;
use crate::report::Scored;
use crate::web::screens::view::{Lines, View};

pub struct Story {
    pub title: String,
    /// Each a label and its value.
    pub facts: Vec<(String, String)>,
    /// Nothing where the Tracker's own events are narrowed to it.
    pub lines: Option<Lines>,
    /// The address without it.
    pub close: String,
}

impl Story {
    /// The narrowest that the filter names.
    pub fn asked(view: View<'_>, filter: &Filter, scored: Option<&Scored>) -> Option<Self> {
        Self::organisation(view, filter)
            .or_else(|| Self::site(view, filter))
            .or_else(|| Self::place(view, filter, scored))
            .or_else(|| Self::channel(view, filter, scored))
    }

    fn organisation(view: View<'_>, filter: &Filter) -> Option<Self> {
        let own = view.scenario.organisation(&filter.organisation)?;
        let (planned, desk) = (&view.scenario.organisations[own], &view.state.desks[own]);
        let mut facts = Vec::new();
        if view.seat.sees_everything() {
            let played =
                if desk.held { say!("tracker-a-person") } else { say!("tracker-the-simulation") };
            facts.push(fact("tracker-played-by", played));
            facts.extend(
                desk.uptime.is_down().then(|| fact("tracker-state", say!("screen-cut-off"))),
            );
        }
        facts.extend(
            (!planned.tells.is_empty()).then(|| fact("tracker-tells", view.names(&planned.tells))),
        );
        facts.extend(planned.deputy.map(|deputy| fact("tracker-deputy", view.name(&deputy))));
        for waiting in view.waiting().iter().filter(|waiting| waiting.organisation == own).take(10)
        {
            let owed = view.owed(waiting);
            let late = waiting.overdue(view.now).map(|late| say!("tracker-owed-late", owed, late));
            facts.push(fact("tracker-to-do", late.unwrap_or(owed)));
        }
        let lines = view.lines(say!("tracker-story"), say!("tracker-story-empty"), |entry| {
            involves(entry, &planned.id)
        });
        Some(Self {
            title: planned.name.clone(),
            facts,
            lines: Some(lines),
            close: filter.with("organisation", ""),
        })
    }

    fn site(view: View<'_>, filter: &Filter) -> Option<Self> {
        let index = filter.channel(view)?;
        let (channel, id) = (&view.scenario.channels[index], &filter.site);
        let site = channel.site_ids().iter().position(|own| own == id)?;
        let range = channel.sites.as_ref()?.ranges[site];
        let is_down = view.state.networks[index].sites[site].is_down();
        let facts = vec![
            fact(
                "tracker-state",
                if is_down { say!("screen-down") } else { say!("tracker-working") },
            ),
            fact("tracker-reaches", format!("{} m", count(range.radius_m.round() as u64))),
            fact("tracker-at", format!("{:.4}, {:.4}", range.centre.lat, range.centre.lon)),
        ];
        let sent = |entry: &Entry| match &entry.event {
            Event::OnAir { alert, channel: own, sites, failed_sites, .. } if *own == channel.id => {
                let label = if sites.contains(id) {
                    "tracker-sent"
                } else {
                    failed_sites.contains(id).then_some("tracker-could-not-send")?
                };
                let name = view.state.alerts[view.state.alert(alert)?].name();
                Some(fact(label, say!("tracker-alert-at", name, time = view.clock(&entry.at_s))))
            }
            _ => None,
        };
        let facts = facts.into_iter().chain(view.entries().filter_map(sent)).collect();
        let names_it = |entry: &Entry| match &entry.event {
            Event::Failed { target, sites }
            | Event::Restored { target, sites }
            | Event::SitesOnAir { channel: target, sites, .. } => {
                *target == channel.id && (sites.is_empty() || sites.contains(id))
            }
            _ => false,
        };
        let lines = view.lines(say!("tracker-story"), say!("tracker-not-failed"), names_it);
        Some(Self {
            title: format!("{}, {id}", channel.name),
            facts,
            lines: Some(lines),
            close: filter.with("site", ""),
        })
    }

    fn place(view: View<'_>, filter: &Filter, scored: Option<&Scored>) -> Option<Self> {
        let (number, place) = filter.place(view)?;
        let mut facts = vec![fact("tracker-people", count(place.people))];
        if let Some(funnel) = scored.and_then(|scored| scored.outcome.places.get(number)) {
            let (people, at_risk) = (funnel.people, funnel.at_risk);
            let steps = [
                ("tracker-targeted", people.targeted),
                ("tracker-alerted", people.alerted),
                ("tracker-informed", people.informed),
                ("tracker-acted", people.acted),
            ];
            facts.extend(steps.map(|(label, people)| fact(label, count(people))));
            if at_risk.people > 0 {
                facts.push(fact(
                    "tracker-protected",
                    say!(
                        "tracker-of-at-risk",
                        some = count(at_risk.protected),
                        all = count(at_risk.people)
                    ),
                ));
            }
        }
        let heard = view.state.heard_at(place.disc.centre, view.now);
        let known = heard.iter().filter(|heard| {
            view.seat.runs(heard.channel, view.scenario)
                && filter.has_channel(&view.scenario.channels[heard.channel].id)
        });
        let before = facts.len();
        facts.extend(known.map(|heard| {
            let (alert, channel) = (
                view.state.alerts[heard.alert].name(),
                &view.scenario.channels[heard.channel].name,
            );
            (view.clock(&heard.at), say!("tracker-reaches-centre", alert, channel))
        }));
        if facts.len() == before {
            let none = if scored.is_some() && filter.channel.is_empty() {
                say!("tracker-none-any")
            } else {
                say!("tracker-none-these")
            };
            facts.push(fact("tracker-alerts", none));
        }
        Some(Self { title: place.title(), facts, lines: None, close: filter.with("place", "") })
    }

    fn channel(view: View<'_>, filter: &Filter, scored: Option<&Scored>) -> Option<Self> {
        let index = filter.channel(view)?;
        let mut facts = vec![fact(
            "tracker-state",
            view.trouble(&index).unwrap_or_else(|| say!("tracker-working")),
        )];
        if let Some(own) = scored.and_then(|scored| scored.score.channels.get(index)) {
            let reach = [
                ("tracker-covered", own.covered),
                ("tracker-reached", own.reached),
                ("tracker-reached-first", own.first),
            ];
            facts.extend(reach.map(|(label, people)| fact(label, count(people))));
        }
        let title = view.scenario.channels[index].name.clone();
        Some(Self { title, facts, lines: None, close: filter.with("channel", "") })
    }
}

/// `label` is a message's id.
fn fact(label: &str, value: impl Into<String>) -> (String, String) {
    (say!(label), value.into())
}

fn involves(entry: &Entry, id: &str) -> bool {
    let is_named = |to: &[String]| to.iter().any(|other| other == id);
    entry.by.as_ref().is_some_and(|seat| seat.plays(id))
        || match &entry.event {
            Event::InjectSent { to, .. }
            | Event::MessageSent { to, .. }
            | Event::SituationReported { to, .. } => is_named(to),
            Event::Escalated { organisation, to, .. } => organisation == id || to == id,
            Event::Observed { expected, .. } => {
                expected.as_ref().is_some_and(|own| own.organisation() == id)
            }
            Event::Responded { organisation, .. }
            | Event::Received { organisation, .. }
            | Event::Acknowledged { organisation, .. }
            | Event::Issued { organisation, .. }
            | Event::Acted { organisation, .. }
            | Event::Passed { organisation, .. }
            | Event::Released { organisation, .. }
            | Event::Approved { organisation, .. }
            | Event::SentBack { organisation, .. }
            | Event::SeatTaken { organisation }
            | Event::SeatHandedBack { organisation }
            | Event::CommsCheckAnswered { organisation, .. }
            | Event::EarlyActionCalled { organisation, .. }
            | Event::EarlyActionCalledOff { organisation, .. }
            | Event::EarlyActionDone { organisation, .. }
            | Event::Lapsed { target: organisation, .. }
            | Event::Failed { target: organisation, .. }
            | Event::Restored { target: organisation, .. } => organisation == id,
            _ => false,
        }
}
