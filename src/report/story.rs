//! The log in words.

use super::Table;
use super::words::list;
use crate::exercise::{Entry, Event, Role, State};
use crate::input::Time;
use crate::scenario::sheet::InjectKind;

/// Of a longer log, only the first entries.
const MOST_ROWS: usize = 5000;

pub fn story<'a>(entries: impl IntoIterator<Item = &'a Entry>, state: &State) -> Table {
    let told = |entry: &Entry| {
        Some(vec![state.scenario.calendar.clock(entry.at_s), Teller(state).sentence(entry)?])
    };
    Table::new(
        "What happened",
        &[">Time", "Event"],
        entries.into_iter().filter_map(told).take(MOST_ROWS),
    )
}

struct Teller<'a>(&'a State);

impl Teller<'_> {
    /// Nothing for an event that another one tells.
    fn sentence(&self, entry: &Entry) -> Option<String> {
        let clock = |time: &Time| self.0.scenario.calendar.clock(*time);
        let step = |who: &str, verb: &str, alert: &str| {
            format!("{} {verb} {}", self.name(who), self.alert(alert))
        };
        Some(match &entry.event {
            Event::Started => "The exercise starts.".to_owned(),
            Event::Held => "The clock is held.".to_owned(),
            Event::Resumed => "The clock runs again.".to_owned(),
            Event::SpeedSet { factor } => format!("The clock's speed is {factor}×."),
            // An unattended run is one jump to the end, which is no news.
            Event::Jumped { to_s } if entry.seq == 2 && *to_s == self.0.scenario.duration => {
                return None;
            }
            Event::Jumped { to_s } => format!("The clock jumps to {}.", clock(to_s)),
            Event::TimeSkipped { to_s } => format!("Time jumps to {}.", clock(to_s)),
            Event::InjectNotNeeded { inject } => format!("Not needed: {}.", self.title(inject)?),
            Event::Responded { inject, organisation, text } => format!(
                "{} responds to \"{}\". {text}",
                self.name(organisation),
                self.title(inject)?
            )
            .trim_end()
            .to_owned(),
            Event::SitesOnAir { alert, channel, sites } => {
                format!("On air with {}: {}.", self.alert(alert), self.sites(channel, sites))
            }
            Event::Ended => "The exercise ends.".to_owned(),
            Event::Aborted => "The exercise is aborted.".to_owned(),
            Event::InjectSent { kind, title, text, to, attachment, .. } => {
                let everybody = to.len() == self.0.scenario.organisations.len();
                let to = if everybody { "everybody".to_owned() } else { self.names(to) };
                let title = title.trim_end_matches('.');
                let what =
                    if *kind == InjectKind::ExpectedAction { "Expected of" } else { "Inject for" };
                let attached = if attachment.is_empty() {
                    String::new()
                } else {
                    format!(" (with {attachment})")
                };
                let stop =
                    if attachment.is_empty() && title.ends_with(['?', '!']) { "" } else { "." };
                format!("{what} {to}: {title}{attached}{stop} {text}").trim_end().to_owned()
            }
            Event::Received { alert, organisation, .. } => {
                step(organisation, "receives", alert) + "."
            }
            Event::Acknowledged { alert, organisation, .. } => {
                step(organisation, "acknowledges", alert) + "."
            }
            Event::Issued { alert, organisation } => step(organisation, "issues", alert) + ".",
            Event::Acted { alert, organisation } => {
                let own =
                    &self.0.scenario.organisations[self.0.scenario.organisation(organisation)?];
                let is_last_link = own.tells.is_empty() && own.releases.is_empty();
                is_last_link.then(|| step(organisation, "acts on", alert) + ".")?
            }
            Event::Passed { alert, organisation, to } => {
                format!("{} to {}.", step(organisation, "passes", alert), self.names(to))
            }
            Event::Released { alert, organisation, channels } => {
                format!("{} on {}.", step(organisation, "releases", alert), self.names(channels))
            }
            Event::OnAir { alert, channel, payload, sites, failed_sites } => {
                let at = match (sites.len(), sites.len() + failed_sites.len()) {
                    (_, 0) => String::new(),
                    (working, all) => format!(", at {working} of {all} sites"),
                };
                let fault = payload.as_ref().and_then(|payload| payload.summary());
                let fault = fault.map(|fault| format!(" Note that {fault}.")).unwrap_or_default();
                format!("On air with {}: {}{at}.{fault}", self.alert(alert), self.name(channel))
            }
            Event::Lapsed { alert, target } => {
                step(target, "drops", alert) + ", which is no longer in force."
            }
            Event::Failed { target, sites } => format!("Failed: {}.", self.sites(target, sites)),
            Event::Restored { target, sites } => {
                format!("Restored: {}.", self.sites(target, sites))
            }
            Event::SeatTaken { organisation } => {
                format!("A person takes the seat of {}.", self.name(organisation))
            }
            Event::SeatHandedBack { organisation } => {
                format!("{} is simulated again.", self.name(organisation))
            }
            Event::EarlyActionCalled { organisation, action, due_s, .. } => {
                format!("Due by {}: {}", clock(due_s), self.action(organisation, action)?)
            }
            Event::EarlyActionCalledOff { organisation, action } => {
                format!("Called off: {}", self.action(organisation, action)?)
            }
            Event::EarlyActionDone { organisation, action } => {
                format!("Done: {}", self.action(organisation, action)?)
            }
            Event::Logged { text } => format!("Logbook of {}: {text}", self.author(entry)),
            Event::AlertPrepared { .. } | Event::Evaluated { .. } => return None,
        })
    }

    fn name<'b>(&'b self, id: &'b str) -> &'b str {
        let scenario = &self.0.scenario;
        let organisation =
            scenario.organisation(id).map(|index| &scenario.organisations[index].name);
        let channel = || scenario.channel(id).map(|index| &scenario.channels[index].name);
        organisation.or_else(channel).map_or(id, String::as_str)
    }

    fn title(&self, inject: &str) -> Option<&str> {
        Some(
            self.0.scenario.injects[self.0.scenario.inject(inject)?]
                .cue
                .title
                .trim_end_matches('.'),
        )
    }

    fn names(&self, ids: &[String]) -> String {
        list(&ids.iter().map(|id| self.name(id)).collect::<Vec<_>>())
    }

    fn alert(&self, id: &str) -> String {
        let kind = self.0.alert(id).and_then(|index| self.0.alerts[index].alert.msg_type.as_ref());
        format!("{} {id}", kind.map_or("Alert", |kind| kind.as_str()))
    }

    fn sites(&self, target: &str, sites: &[String]) -> String {
        match sites {
            [] => self.name(target).to_owned(),
            sites => format!("{}, at {}", self.name(target), list(sites)),
        }
    }

    fn action(&self, organisation: &str, action: &str) -> Option<String> {
        let own = &self.0.scenario.organisations[self.0.scenario.organisation(organisation)?];
        let planned = own.early_actions.iter().find(|planned| planned.id == action)?;
        Some(format!("{} ({}).", planned.action, own.name))
    }

    fn author<'b>(&'b self, entry: &'b Entry) -> &'b str {
        match entry.by.as_ref().map(|seat| (seat.role, &seat.organisation)) {
            Some((_, Some(organisation))) => self.name(organisation),
            Some((Role::Observer, _)) => "an observer",
            _ => "control",
        }
    }
}
