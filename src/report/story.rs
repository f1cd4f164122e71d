//! The log in words.

use crate::exercise::{Entry, Event, Expected, Seat, State, means_in_words};
use crate::input::Time;
use crate::language::figures::{decimal, list};
use crate::language::say;
use crate::scenario::sheet::InjectKind;

/// Nothing for an event that another one tells.
pub fn sentence(entry: &Entry, state: &State) -> Option<String> {
    Teller(state).sentence(entry)
}

/// `away` is below zero if the server's clock was set back.
pub fn outage(away: Time) -> String {
    match away < Time::ZERO {
        true => say!("story-set-back", by = Time::ZERO - away),
        false => say!("story-away", away),
    }
}

struct Teller<'a>(&'a State);

impl Teller<'_> {
    fn sentence(&self, entry: &Entry) -> Option<String> {
        let clock = |time: &Time| self.0.scenario.calendar.clock(*time);
        let step = |id: &str, who: &str, alert: &str| {
            say!(id, who = self.name(who), alert = self.alert(alert))
        };
        Some(match &entry.event {
            Event::Started => say!("story-started"),
            Event::Held => say!("story-held"),
            Event::Interrupted { away_s } => outage(*away_s),
            Event::Resumed => say!("story-resumed"),
            Event::SpeedSet { factor } => say!("story-speed", factor = decimal(factor)),
            // An unattended run is one jump to the end, which is no news.
            Event::Jumped { to_s } if entry.seq == 2 && *to_s == self.0.scenario.duration => {
                return None;
            }
            Event::Jumped { to_s } => say!("story-jumped", time = clock(to_s)),
            Event::TimeSkipped { to_s } => say!("story-time-skipped", time = clock(to_s)),
            Event::InjectNotNeeded { inject } => {
                say!("story-not-needed", title = self.title(inject)?)
            }
            Event::Responded { inject, organisation, text } => say!(
                "story-responds",
                who = self.name(organisation),
                title = self.title(inject)?,
                text
            )
            .trim_end()
            .to_owned(),
            Event::SitesOnAir { alert, channel, sites } => {
                say!("story-on-air", alert = self.alert(alert), place = self.sites(channel, sites))
            }
            Event::Ended => say!("story-ended"),
            Event::Aborted => say!("story-aborted"),
            Event::InjectSent { kind, title, text, to, attachment, .. } => {
                let everybody = to.len() == self.0.scenario.organisations.len();
                let to = if everybody { say!("screen-everybody") } else { self.names(to) };
                let title = title.trim_end_matches('.');
                let what = match attachment.as_str() {
                    "" if title.ends_with(['?', '!']) => title.to_owned(),
                    "" => format!("{title}."),
                    attachment => say!("story-attached", title, attachment),
                };
                let said = match kind {
                    InjectKind::ExpectedAction => say!("story-expected-of", to, what, text),
                    _ => say!("story-inject-for", to, what, text),
                };
                said.trim_end().to_owned()
            }
            Event::Received { alert, organisation, .. } => {
                step("story-receives", organisation, alert)
            }
            Event::Acknowledged { alert, organisation, .. } => {
                step("story-acknowledges", organisation, alert)
            }
            Event::Issued { alert, organisation } => step("story-issues", organisation, alert),
            Event::Acted { alert, organisation } => {
                let own =
                    &self.0.scenario.organisations[self.0.scenario.organisation(organisation)?];
                let is_last_link = own.tells.is_empty() && own.releases.is_empty();
                is_last_link.then(|| step("story-acts", organisation, alert))?
            }
            Event::Passed { alert, organisation, to } => {
                say!(
                    "story-passes",
                    who = self.name(organisation),
                    alert = self.alert(alert),
                    to = self.names(to)
                )
            }
            Event::Released { alert, organisation, channels } => {
                say!(
                    "story-releases",
                    who = self.name(organisation),
                    alert = self.alert(alert),
                    channels = self.names(channels)
                )
            }
            Event::OnAir { alert, channel, payload, sites, failed_sites } => {
                let channel = self.name(channel);
                let place = match (sites.len(), sites.len() + failed_sites.len()) {
                    (_, 0) => channel.to_owned(),
                    (working, all) => say!("story-at-some-sites", channel, working, all),
                };
                let said = say!("story-on-air", alert = self.alert(alert), place);
                match payload.as_ref().and_then(|payload| payload.summary()) {
                    Some(fault) => say!("story-note-that", said, fault),
                    None => said,
                }
            }
            Event::Lapsed { alert, target } => step("story-drops", target, alert),
            Event::Failed { target, sites } => {
                say!("story-failed", what = self.sites(target, sites))
            }
            Event::Restored { target, sites } => {
                say!("story-restored", what = self.sites(target, sites))
            }
            Event::SeatTaken { organisation } => {
                say!("story-seat-taken", who = self.name(organisation))
            }
            Event::SeatHandedBack { organisation } => {
                say!("story-handed-back", who = self.name(organisation))
            }
            Event::EarlyActionCalled { organisation, action, due_s, .. } => {
                say!(
                    "story-due-by",
                    time = clock(due_s),
                    action = self.action(organisation, action)?
                )
            }
            Event::EarlyActionCalledOff { organisation, action } => {
                say!("story-called-off", action = self.action(organisation, action)?)
            }
            Event::EarlyActionDone { organisation, action } => {
                say!("story-done", action = self.action(organisation, action)?)
            }
            Event::Logged { text } => say!("story-logged", who = self.author(entry), text),
            Event::EmergencyCalled { text } => say!("story-emergency", text).trim_end().to_owned(),
            Event::EmergencyLifted => say!("story-emergency-over"),
            Event::InjectSkipped { inject } => {
                say!("story-skips", title = self.title(inject)?)
            }
            Event::InjectRetimed { to_s, .. } if *to_s == entry.at_s => return None,
            Event::InjectRetimed { inject, to_s } => {
                say!("story-retimes", title = self.title(inject)?, time = clock(to_s))
            }
            Event::InjectEdited { wording, .. } => say!("story-edits", title = wording.title),
            Event::InjectAdded { repeats: Some(_), wording, .. } => {
                say!("story-repeats", title = wording.title)
            }
            Event::InjectAdded { wording, .. } => say!("story-adds", title = wording.title),
            Event::Submitted { submission, .. } => {
                say!("story-submits", who = self.author(entry), alert = self.draft(submission)?)
            }
            Event::Approved { submission, .. } => {
                say!("story-approves", who = self.author(entry), alert = self.draft(submission)?)
            }
            Event::SentBack { submission, reason, .. } => {
                say!(
                    "story-sends-back",
                    who = self.author(entry),
                    alert = self.draft(submission)?,
                    reason
                )
            }
            Event::Escalated { alert, organisation, to } => {
                say!(
                    "story-escalated",
                    who = self.name(organisation),
                    alert = self.alert(alert),
                    deputy = self.name(to)
                )
            }
            Event::MessageSent { to, text } => {
                say!("story-message", who = self.author(entry), to = self.recipients(to), text)
            }
            Event::SituationReported { to, situation, actions, needs } => {
                let (from, to) = (self.author(entry), self.recipients(to));
                say!("story-situation", from, to, situation)
                    + &part("story-part-done", actions)
                    + &part("story-part-needed", needs)
            }
            Event::Decided { text, basis, reference } => {
                say!("story-decision", who = self.author(entry), basis = basis.name(), text)
                    + &part("story-part-see", reference)
            }
            Event::CallLogged { with, means, text } => {
                say!("story-spoke", who = self.author(entry), other = with, text)
                    + &part("story-part-by", &means_in_words(means))
            }
            Event::StaffNoted { text } => say!("story-staff-note", who = self.author(entry), text),
            Event::CommsCheckCalled => say!("story-check-called"),
            Event::CommsCheckAnswered { organisation, means } => {
                say!(
                    "story-check-answered",
                    who = self.name(organisation),
                    means = means_in_words(means)
                )
            }
            Event::Observed { expected, done, rating, note } => {
                let what = expected.as_ref().and_then(|expected| self.expected(expected));
                let rating = rating.map(|rating| format!("{rating}, {}", rating.meaning()));
                let said = [what, rating, Some(note.clone()).filter(|note| !note.is_empty())];
                let what = said.into_iter().flatten().collect::<Vec<_>>().join(" · ");
                let id = if *done { "story-sees-done" } else { "story-notes" };
                say!(id, who = self.author(entry), what)
            }
            Event::Presented { inject, .. } => {
                say!("table-top-story-presented", title = self.title(inject)?)
            }
            // The answers themselves are not told, since they may not have been shown.
            Event::Answered { inject, .. } => say!(
                "table-top-story-answered",
                who = self.author(entry),
                title = self.title(inject)?
            ),
            Event::AnswersShown { inject, question: None } => {
                say!("table-top-story-shown", title = self.title(inject)?)
            }
            Event::AnswersShown { .. }
            | Event::DiscussionExtended { .. }
            | Event::PresentingStopped => return None,
            // There may be thousands, which are counted instead.
            Event::CheckedIn { .. } => return None,
            Event::AlertPrepared { .. } | Event::Evaluated { .. } => return None,
        })
    }

    fn recipients(&self, ids: &[String]) -> String {
        if ids.is_empty() { say!("story-control") } else { self.names(ids) }
    }

    fn draft(&self, id: &str) -> Option<String> {
        let found = self.0.submissions.iter().find(|submission| submission.id == id)?;
        Some(say!("story-quoted", text = found.headline()))
    }

    fn expected(&self, expected: &Expected) -> Option<String> {
        let who = self.name(expected.organisation());
        Some(match expected {
            Expected::Inject { inject, .. } => {
                say!("story-expected-response", who, title = self.title(inject)?)
            }
            Expected::EarlyAction { action, organisation } => self.action(organisation, action)?,
            Expected::Alert { alert, .. } => {
                say!("story-expected-act", who, alert = self.alert(alert))
            }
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
            sites => say!("story-at-sites", channel = self.name(target), sites = list(sites)),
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
fn part(id: &str, text: &str) -> String {
    if text.is_empty() { String::new() } else { format!(" · {}", say!(id, text)) }
}
