//! Making an exercise alert from a template, a draft or an earlier alert.

mod blocks;
mod clock;
mod draft;
mod form;
mod ground;
mod opening;
mod part;
mod template;

use chrono::TimeDelta;
pub use clock::{Clock, Instant};
pub use draft::{Draft, Text};
pub use form::{Filled, Form, Unread, Words};
pub use ground::Ground;
pub use opening::{Opened, Purpose, step_of};
pub use part::Part;
use serde::{Deserialize, Serialize};
pub use template::{LANGUAGES, TEMPLATES, Wording};

use super::alert::{Alert, Info};
use super::codes::{MsgType, Scope, Status};
use super::finding::Error;
use super::mark::marked;
use super::time::{Spelling, Time};
use crate::input::text::quoted;
use crate::language::say;
use template::Template;

/// How long an alert lasts when neither its draft, its template nor an earlier alert says.
const USUAL_HOURS: i64 = 6;

/// What a composed message starts from.
pub enum Basis {
    Nothing,
    /// A whole alert, to be completed and marked.
    Copy(Box<Alert>),
    /// The messages that it follows.
    Earlier(Step, Vec<Alert>),
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Step {
    Update,
    Cancel,
    AllClear,
}

pub struct Composed {
    /// An Exercise or a Test, with every text marked. It has not been checked.
    pub alert: Alert,
    /// What was assumed or left out, a sentence each.
    pub remarks: Vec<String>,
}

pub fn compose(draft: &Draft, basis: Basis, ground: Ground) -> Result<Composed, Error> {
    let mut remarks = Vec::new();
    let template = draft.template.as_deref().map(Template::named).transpose()?;
    let clock = Clock::in_zone(draft.zone.as_deref())?;
    let (mut alert, step) = start(basis, &mut remarks)?;
    let earlier_sent = alert.sent.as_ref().and_then(Time::instant);
    let sent = match (&draft.sent, earlier_sent, step) {
        (Some(written), ..) => clock.instant(written)?,
        (None, Some(earlier), None) => earlier,
        // An exercise is often set on a day that is still to come.
        (None, Some(earlier), Some(_)) if earlier.timestamp() >= clock.now().timestamp() => {
            clock.later(earlier, TimeDelta::seconds(1))
        }
        (None, ..) => clock.now(),
    };
    head(&mut alert, draft, sent)?;
    if ground.holes > 0 {
        remarks.push(format!(
            "CAP has no holes, so the area takes in the {} of the layer",
            ground.holes
        ));
    }
    let area = ground.area(draft)?;
    blocks::Blocks { draft, template, step, area, remarks: &mut remarks }.fill(&mut alert)?;
    for info in &mut alert.infos {
        let usual = TimeDelta::hours(template.map_or(USUAL_HOURS, |template| template.hours));
        let expires = info.expires.as_ref().and_then(Time::instant);
        let life = expires
            .zip(earlier_sent)
            .map(|(end, start)| end - start)
            .filter(|life| *life > TimeDelta::zero());
        let expires = match (&draft.expires, expires) {
            (Some(written), _) => clock.after(sent, written)?,
            // An end that its author gave stands, even a wrong one, for the check to judge.
            (None, Some(expires)) if expires > sent || (step.is_none() && draft.sent.is_none()) => {
                expires
            }
            (None, _) => clock.later(sent, life.unwrap_or(usual)),
        };
        if info.expires.is_none() || draft.expires.is_some() || life.is_some() || step.is_some() {
            info.expires = Some(Time::at(expires));
        }
        if let Some(written) = &draft.onset {
            info.onset = Some(Time::at(clock.after(sent, written)?));
        }
        mark(info);
    }
    alert.upgrade();
    Ok(Composed { alert, remarks })
}

fn is_drill(alert: &Alert) -> bool {
    matches!(alert.status, None | Some(Status::Exercise | Status::Test))
}

fn start(basis: Basis, remarks: &mut Vec<String>) -> Result<(Alert, Option<Step>), Error> {
    let (mut alert, step) = match basis {
        Basis::Nothing => (Alert::default(), None),
        Basis::Copy(alert) => (*alert, None),
        Basis::Earlier(step, earlier) => (following(step, earlier)?, Some(step)),
    };
    alert.drop_markup();
    if let Some(status) = alert.status.clone().filter(|_| !is_drill(&alert)) {
        remarks.push(say!("cap-was-real", status = quoted(status.as_str())));
        (alert.status, alert.note, alert.identifier) = (None, None, String::new());
        // A recording or a picture cannot be marked.
        alert.infos.iter_mut().for_each(|info| info.resources.clear());
    }
    Ok((alert, step))
}

/// The latest of the earlier messages, made to name them all and all that they replaced.
fn following(step: Step, mut earlier: Vec<Alert>) -> Result<Alert, Error> {
    earlier.sort_by_key(|alert| alert.sent.as_ref().and_then(Time::unix_seconds));
    let mut references = Vec::new();
    for alert in &mut earlier {
        let name = quoted(&alert.identifier);
        if !matches!(alert.msg_type, Some(MsgType::Alert | MsgType::Update)) {
            let mend = say!("cap-not-in-force-mend");
            return Err(Error::new(say!("cap-not-in-force", name), mend));
        }
        // Some receivers match a reference letter by letter, so +00:00 stays as it was written.
        if !alert
            .sent
            .as_ref()
            .and_then(|sent| Spelling::of(sent.as_str()))
            .is_some_and(|sent| sent.strict())
        {
            alert.upgrade();
        }
        if alert.identifier.is_empty() || alert.sender.is_empty() || alert.sent.is_none() {
            let message = say!("cap-unnamed", name);
            return Err(Error::new(message, say!("cap-unnamed-mend")));
        }
        let replaced = alert.references.iter().filter(|_| alert.msg_type == Some(MsgType::Update));
        references.extend(
            replaced.filter(|found| found.sent.is_some()).cloned().chain([alert.reference()]),
        );
    }
    let mut named = std::collections::HashSet::new();
    references.retain(|found| named.insert((found.sender.clone(), found.identifier.clone())));
    let latest =
        earlier.pop().ok_or_else(|| Error::new("there is no earlier alert", "give one"))?;
    let msg_type = Some(if step == Step::Cancel { MsgType::Cancel } else { MsgType::Update });
    Ok(Alert { identifier: String::new(), msg_type, references, ..latest })
}

fn head(alert: &mut Alert, draft: &Draft, sent: Instant) -> Result<(), Error> {
    alert.status = draft.status.clone().or(alert.status.take()).or(Some(Status::Exercise));
    if !is_drill(alert) {
        let mend = say!("cap-status-mend");
        return Err(Error::new(say!("cap-status"), mend));
    }
    if let Some(identifier) = &draft.identifier {
        alert.identifier.clone_from(identifier);
    } else if alert.identifier.is_empty() {
        let random = getrandom::u32().unwrap_or_else(|_| std::process::id());
        alert.identifier = format!("exercise-{}-{random:08x}", sent.format("%Y%m%d-%H%M%S"));
    }
    if let Some(sender) = &draft.sender {
        alert.sender.clone_from(sender);
    } else if alert.sender.is_empty() {
        alert.sender = "exercise@warnchain.invalid".into();
    }
    alert.sent = Some(Time::at(sent));
    alert.msg_type.get_or_insert(MsgType::Alert);
    alert.note = draft.note.clone().or(alert.note.take()).or_else(|| Some("Exercise".into()));
    if alert.restriction.is_none() && alert.addresses.is_none() {
        alert.scope.get_or_insert(Scope::Public);
    }
    let new: Vec<_> =
        draft.code.iter().filter(|code| !alert.codes.contains(code)).cloned().collect();
    alert.codes.extend(new);
    Ok(())
}

fn mark(info: &mut Info) {
    let language = info.language_tag().to_owned();
    let for_phones = info.parameters.iter_mut().filter(|found| blocks::is_message(found));
    let texts =
        [&mut info.headline, &mut info.description, &mut info.instruction].into_iter().flatten();
    for text in texts.chain([&mut info.event]).chain(for_phones.map(|found| &mut found.value)) {
        *text = marked(text, &language);
    }
}
