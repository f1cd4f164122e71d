//! The log in words.

use super::words::list;
use crate::exercise::{Entry, Event, Expected, Seat, State};
use crate::input::Time;
use crate::scenario::sheet::InjectKind;

/// Nothing for an event that another one tells.
pub fn sentence(entry: &Entry, state: &State) -> Option<String> {
    Teller(state).sentence(entry)
}

struct Teller<'a>(&'a State);

impl Teller<'_> {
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
            Event::EmergencyCalled { text } => {
                format!("NO DUFF: a real emergency stops play. {text}").trim_end().to_owned()
            }
            Event::EmergencyLifted => "The real emergency is over.".to_owned(),
            Event::InjectSkipped { inject } => {
                format!("Control skips \"{}\".", self.title(inject)?)
            }
            Event::InjectRetimed { to_s, .. } if *to_s == entry.at_s => return None,
            Event::InjectRetimed { inject, to_s } => {
                format!("Control times \"{}\" for {}.", self.title(inject)?, clock(to_s))
            }
            Event::InjectEdited { wording, .. } => format!("Control edits \"{}\".", wording.title),
            Event::InjectAdded { repeats, wording, .. } => {
                format!(
                    "Control {} \"{}\".",
                    if repeats.is_some() { "repeats" } else { "adds" },
                    wording.title
                )
            }
            Event::Submitted { submission, .. } => {
                format!("{} submits {} for approval.", self.author(entry), self.draft(submission)?)
            }
            Event::Approved { submission, .. } => {
                format!("{} approves {}.", self.author(entry), self.draft(submission)?)
            }
            Event::SentBack { submission, reason, .. } => {
                format!("{} sends {} back: {reason}", self.author(entry), self.draft(submission)?)
            }
            Event::Escalated { alert, organisation, to } => {
                format!(
                    "{}, so {} takes over.",
                    step(organisation, "has not acknowledged", alert),
                    self.name(to)
                )
            }
            Event::MessageSent { to, text } => {
                format!("{} to {}: {text}", self.author(entry), self.recipients(to))
            }
            Event::SituationReported { to, situation, actions, needs } => {
                let (from, to) = (self.author(entry), self.recipients(to));
                format!(
                    "Situation report of {from} to {to}: {situation}{}{}",
                    part("Done", actions),
                    part("Needed", needs)
                )
            }
            Event::Decided { text, basis, reference } => {
                format!(
                    "Decision of {}, on {}: {text}{}",
                    self.author(entry),
                    basis.name(),
                    part("See", reference)
                )
            }
            Event::CallLogged { with, means, text } => {
                format!("{} spoke with {with}: {text}{}", self.author(entry), part("By", means))
            }
            Event::StaffNoted { text } => format!("{} to the staff: {text}", self.author(entry)),
            Event::CommsCheckCalled => "Control calls a communications check.".to_owned(),
            Event::CommsCheckAnswered { organisation, means } => {
                format!("{} answers the communications check, by {means}.", self.name(organisation))
            }
            Event::Observed { expected, done, rating, note } => {
                let what = expected.as_ref().and_then(|expected| self.expected(expected));
                let rating = rating.map(|rating| format!("{rating}, {}", rating.meaning()));
                let verb = if *done { "sees done" } else { "notes" };
                let said = [what, rating, Some(note.clone()).filter(|note| !note.is_empty())];
                format!(
                    "{} {verb}: {}",
                    self.author(entry),
                    said.into_iter().flatten().collect::<Vec<_>>().join(" · ")
                )
            }
            // There may be thousands, which are counted instead.
            Event::CheckedIn { .. } => return None,
            Event::AlertPrepared { .. } | Event::Evaluated { .. } => return None,
        })
    }

    fn recipients(&self, ids: &[String]) -> String {
        if ids.is_empty() { "control".to_owned() } else { self.names(ids) }
    }

    fn draft(&self, id: &str) -> Option<String> {
        let found = self.0.submissions.iter().find(|submission| submission.id == id)?;
        Some(format!("\"{}\"", found.headline()))
    }

    fn expected(&self, expected: &Expected) -> Option<String> {
        let who = self.name(expected.organisation());
        Some(match expected {
            Expected::Inject { inject, .. } => {
                format!("{who} responds to \"{}\"", self.title(inject)?)
            }
            Expected::EarlyAction { action, organisation } => self.action(organisation, action)?,
            Expected::Alert { alert, .. } => format!("{who} acts on {}", self.alert(alert)),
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
        self.0.alert(id).map(|index| self.0.alerts[index].name()).unwrap_or_default()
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

    fn author(&self, entry: &Entry) -> String {
        entry.by.as_ref().unwrap_or(&Seat::CONTROL).name(&self.0.scenario)
    }
}

/// A labelled part of an entry, if it was filled in.
fn part(label: &str, text: &str) -> String {
    if text.is_empty() { String::new() } else { format!(" · {label}: {text}") }
}
