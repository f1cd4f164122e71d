//! A player's own alert: issued at once, or once a second person has approved it.

use std::sync::Arc;

use super::record::required;
use super::{Entry, Event, Exercise, Refusal, Role, Seat, State, copy};
use crate::cap::{Alert, MsgType, mark};
use crate::input::Time;
use crate::input::text::quoted;
use crate::language::say;
use crate::scenario::Scenario;

#[derive(Clone)]
pub struct Submission {
    /// Its number in the exercise, from 1.
    pub id: String,
    pub organisation: usize,
    pub author: Seat,
    pub at: Time,
    /// Marked as an exercise.
    pub alert: Arc<Alert>,
    pub verdict: Option<Verdict>,
}

#[derive(Clone)]
pub struct Verdict {
    pub by: Seat,
    pub at: Time,
    /// Why it was sent back; nothing if it was approved.
    pub reason: Option<String>,
}

impl Submission {
    pub fn headline(&self) -> &str {
        super::played::headline(&self.alert)
    }
}

impl Seat {
    /// Whether it may see the organisation's submissions.
    pub fn answers_for(&self, organisation: usize, scenario: &Scenario) -> bool {
        let deputy = scenario.organisations[organisation].deputy;
        self.sees_everything()
            || self.own(scenario).is_some_and(|own| own == organisation || Some(own) == deputy)
    }

    /// A colleague, the deputy or control, and never the link that wrote it.
    pub fn may_approve(&self, submission: &Submission, scenario: &Scenario) -> bool {
        let author = &submission.author;
        let is_author = match self.role {
            Role::Control => author.role == Role::Control && author.holder == self.holder,
            Role::Player => author == self,
            _ => return false,
        };
        !is_author && self.answers_for(submission.organisation, scenario)
    }
}

impl Exercise {
    pub(super) fn submit(&mut self, alert: &Alert, own: usize, now: Time) -> Result<(), Refusal> {
        let planned = &self.state.scenario.organisations[own];
        if !planned.needs_approval {
            return self.issue(alert, own, now);
        }
        self.must_name_an_alert(alert)?;
        let mut marked = alert.clone();
        marked.upgrade();
        mark::stamp(&mut marked);
        let submitted = Event::Submitted {
            submission: (self.state.submissions.len() + 1).to_string(),
            organisation: planned.id.clone(),
            xml: marked.to_xml(),
        };
        Ok(self.record(now, submitted)?)
    }

    /// With a reason it is sent back, and without one approved.
    pub(super) fn judge(
        &mut self,
        seat: &Seat,
        id: &str,
        reason: Option<String>,
        now: Time,
    ) -> Result<(), Refusal> {
        let scenario = Arc::clone(&self.state.scenario);
        let found = self.state.submissions.iter().find(|submission| submission.id == id);
        let waiting = found
            .filter(|submission| seat.answers_for(submission.organisation, &scenario))
            .ok_or_else(|| Refusal::Unknown(say!("refusal-no-submission", number = quoted(id))))?;
        if !seat.may_approve(waiting, &scenario) {
            return Err(Refusal::WrongSeat(say!("refusal-second-person")));
        }
        if let Some(verdict) = &waiting.verdict {
            let name = verdict.by.name(&scenario);
            return Err(Refusal::NotNow(match verdict.reason {
                Some(_) => say!("refusal-sent-back", name),
                None => say!("refusal-approved", name),
            }));
        }
        let (alert, submission) = (Arc::clone(&waiting.alert), id.to_owned());
        let organisation = scenario.organisations[waiting.organisation].id.clone();
        let own = self.working(&organisation)?;
        if let Some(reason) = reason {
            required(&reason, "refusal-write-why")?;
            return Ok(self.record(now, Event::SentBack { submission, organisation, reason })?);
        }
        self.record(now, Event::Approved { submission, organisation })?;
        self.issue(&alert, own, now)
    }

    pub(super) fn issue(&mut self, alert: &Alert, own: usize, now: Time) -> Result<(), Refusal> {
        let scenario = Arc::clone(&self.state.scenario);
        self.must_name_an_alert(alert)?;
        self.prepare(alert, None, &[own], now)?;
        let (alert, planned) = (self.state.alerts.len() - 1, &scenario.organisations[own]);
        self.receive(alert, own, now)?;
        self.acknowledge(alert, own, now)?;
        Ok(self.act(alert, own, &planned.tells, &planned.releases, now)?)
    }

    fn must_name_an_alert(&self, alert: &Alert) -> Result<(), Refusal> {
        let is_known = |named| copy::named(named, &self.state).next().is_some();
        if alert.msg_type == Some(MsgType::Cancel) && !alert.references.iter().any(is_known) {
            let why = say!("refusal-cancel-unknown");
            return Err(Refusal::Faulty(why));
        }
        Ok(())
    }
}

impl State {
    pub(super) fn note_submitted(
        &mut self,
        id: &str,
        organisation: &str,
        xml: &str,
        entry: &Entry,
    ) -> Option<()> {
        self.submissions.push(Submission {
            id: id.to_owned(),
            organisation: self.scenario.organisation(organisation)?,
            author: entry.by.clone()?,
            at: entry.at_s,
            alert: Arc::new(Alert::read(xml.as_bytes()).ok()?),
            verdict: None,
        });
        Some(())
    }

    pub(super) fn note_verdict(
        &mut self,
        id: &str,
        reason: Option<&String>,
        entry: &Entry,
    ) -> Option<()> {
        let submission = self.submissions.iter_mut().find(|submission| submission.id == id)?;
        let (by, at) = (entry.by.clone()?, entry.at_s);
        submission.verdict = Some(Verdict { by, at, reason: reason.cloned() });
        Some(())
    }
}
