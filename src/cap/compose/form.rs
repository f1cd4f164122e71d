//! An alert as the fields of a form. However it is filled in it gives an alert, so that it can be
//! checked and previewed while it is being typed.

use chrono::TimeDelta;
use serde::{Deserialize, Serialize};

use super::clock::{Clock, Instant};
use super::part::Part;
use super::{Draft, Step, head, mark};
use crate::cap::alert::{Alert, Area, Info, NamedValue, Reference};
use crate::cap::codes::{MsgType, Scope};
use crate::cap::finding::Error;
use crate::cap::time::Time;
use crate::input::text::quoted;
use crate::language::say;

/// The fields have CAP's names. An empty one is left out of the alert.
#[derive(Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct Form {
    /// What it does to the messages in `references`.
    pub step: Option<Step>,
    pub references: Vec<Reference>,
    pub status: String,
    pub scope: String,
    /// The restriction or the addresses, as the scope asks.
    pub recipients: String,
    pub identifier: String,
    pub sender: String,
    pub source: String,
    pub incidents: String,
    pub note: String,
    pub zone: String,
    pub sent: String,
    /// Like `expires`, a date and time or how long after `sent`.
    pub onset: String,
    pub expires: String,
    /// Like `response_type`, one or several with commas between.
    pub category: String,
    pub response_type: String,
    pub urgency: String,
    pub severity: String,
    pub certainty: String,
    pub web: String,
    pub contact: String,
    /// One a line.
    pub code: String,
    /// Like `parameter`, a `name = value` a line.
    pub event_code: String,
    pub parameter: String,
    pub texts: Vec<Words>,
    pub areas: Vec<Part>,
    pub repair: bool,
    pub most_points: String,
}

/// All that is in one language, without the exercise mark.
#[derive(Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct Words {
    pub language: String,
    pub event: String,
    pub headline: String,
    pub description: String,
    pub instruction: String,
    pub area_desc: String,
    pub sender_name: String,
    pub audience: String,
    /// This language's own, such as its text for phones.
    pub own_parameter: String,
}

/// A field that could not be read, and so is not in the alert.
pub struct Unread {
    pub field: &'static str,
    /// Which of `texts` it is in.
    pub text: Option<usize>,
    pub error: Error,
}

pub struct Filled {
    /// An Exercise or a Test, with every text marked and a block for each of `texts`.
    pub alert: Alert,
    pub unread: Vec<Unread>,
    /// What repairing and thinning did to the outlines.
    pub reshaped: Vec<String>,
}

#[derive(Default)]
struct Reader(Vec<Unread>);

impl Reader {
    fn keep<T>(&mut self, field: &'static str, read: Result<T, Error>) -> Option<T> {
        read.map_err(|error| self.0.push(Unread { field, text: None, error })).ok()
    }
}

impl Form {
    /// `now` is for an alert on another clock than this machine's.
    pub fn fill(&self, now: Option<Instant>) -> Filled {
        let mut reader = Reader::default();
        let zone = Clock::in_zone(stated(&self.zone).as_deref());
        let clock = reader.keep("zone", zone).unwrap_or_default();
        let sent = stated(&self.sent).and_then(|sent| reader.keep("sent", clock.instant(&sent)));
        let sent = sent.unwrap_or_else(|| self.after_references(now, &clock));
        let mut alert = self.message(sent, &mut reader);
        let shared = self.block(sent, &clock, &mut reader);
        for (number, words) in self.texts.iter().enumerate() {
            let mut info = words.over(shared.clone());
            match named_values(&words.own_parameter) {
                Ok(own) => info.parameters.extend(own),
                Err(error) => {
                    reader.0.push(Unread { field: "ownParameter", text: Some(number), error });
                }
            }
            mark(&mut info);
            alert.infos.push(info);
        }
        let mut reshaped = if self.repair { alert.repair_polygons() } else { Vec::new() };
        if let Some(most) = stated(&self.most_points) {
            let fault = |_| {
                Error::new(say!("cap-no-whole-number", text = quoted(&most)), say!("cap-try-100"))
            };
            let thinned = most.parse().map_err(fault).and_then(|n| alert.simplify_polygons(n));
            reshaped.extend(reader.keep("mostPoints", thinned).unwrap_or_default());
        }
        alert.upgrade();
        Filled { alert, unread: reader.0, reshaped }
    }

    /// An exercise is often set on a day that is still to come.
    fn after_references(&self, now: Option<Instant>, clock: &Clock) -> Instant {
        let now = now.unwrap_or_else(|| clock.now());
        let earlier = self.references.iter().filter_map(|named| named.sent.as_ref()?.instant());
        let latest = earlier.max().filter(|latest| *latest > now);
        latest.map_or(now, |latest| clock.later(latest, TimeDelta::seconds(1)))
    }

    fn message(&self, sent: Instant, reader: &mut Reader) -> Alert {
        let scope = stated(&self.scope).map(Scope::from);
        let recipients = |own| stated(&self.recipients).filter(|_| scope == Some(own));
        let mut alert = Alert {
            msg_type: self.step.map(|step| match step {
                Step::Cancel => MsgType::Cancel,
                Step::Update | Step::AllClear => MsgType::Update,
            }),
            references: self.references.clone(),
            restriction: recipients(Scope::Restricted),
            addresses: recipients(Scope::Private),
            source: stated(&self.source),
            incidents: stated(&self.incidents),
            scope,
            ..Alert::default()
        };
        let mut draft = Draft {
            status: stated(&self.status).map(Into::into),
            identifier: stated(&self.identifier),
            sender: stated(&self.sender),
            note: stated(&self.note),
            code: self.code.lines().filter_map(stated).collect(),
            ..Draft::default()
        };
        if reader.keep("status", head(&mut alert, &draft, sent)).is_none() {
            (draft.status, alert.status) = (None, None);
            reader.keep("status", head(&mut alert, &draft, sent));
        }
        alert
    }

    /// What every language has in common.
    fn block(&self, sent: Instant, clock: &Clock, reader: &mut Reader) -> Info {
        let mut time = |field, written: &str| {
            Some(Time::at(reader.keep(field, clock.after(sent, &stated(written)?))?))
        };
        let (onset, expires) = (time("onset", &self.onset), time("expires", &self.expires));
        let graded = |word: &str| stated(word).unwrap_or_else(|| "Unknown".to_owned());
        Info {
            onset,
            expires,
            categories: listed(&self.category),
            response_types: listed(&self.response_type),
            urgency: Some(graded(&self.urgency).into()),
            severity: Some(graded(&self.severity).into()),
            certainty: Some(graded(&self.certainty).into()),
            web: stated(&self.web),
            contact: stated(&self.contact),
            event_codes: reader
                .keep("eventCode", named_values(&self.event_code))
                .unwrap_or_default(),
            parameters: reader.keep("parameter", named_values(&self.parameter)).unwrap_or_default(),
            areas: Part::joined(&self.areas).into_iter().collect(),
            ..Info::default()
        }
    }
}

impl Words {
    fn over(&self, shared: Info) -> Info {
        let named = |area: &Area| Area { area_desc: self.area_desc.trim().into(), ..area.clone() };
        Info {
            language: stated(&self.language),
            event: self.event.trim().into(),
            headline: stated(&self.headline),
            description: stated(&self.description),
            instruction: stated(&self.instruction),
            sender_name: stated(&self.sender_name),
            audience: stated(&self.audience),
            areas: shared.areas.iter().map(named).collect(),
            ..shared
        }
    }
}

fn stated(text: &str) -> Option<String> {
    Some(text.trim().to_owned()).filter(|text| !text.is_empty())
}

fn listed<T: From<String>>(words: &str) -> Vec<T> {
    words.split(',').filter_map(stated).map(T::from).collect()
}

fn named_values(lines: &str) -> Result<Vec<NamedValue>, Error> {
    let read = |line: String| match line.split_once('=') {
        Some((name, value)) => Ok(NamedValue::new(name.trim(), value.trim())),
        None => Err(Error::new(
            say!("cap-line-unnamed", line = quoted(&line)),
            say!("cap-line-unnamed-mend"),
        )),
    };
    lines.lines().filter_map(stated).map(read).collect()
}
