//! An existing alert, opened in the form.

use chrono::TimeDelta;
use serde::Serialize;

use super::blocks::is_message;
use super::clock::{Clock, Instant};
use super::form::{Form, Words};
use super::part::Part;
use super::{Basis, Draft, Ground, Step, USUAL_HOURS, compose, start};
use crate::cap::alert::{Alert, Info, NamedValue};
use crate::cap::codes::{MsgType, ResponseType};
use crate::cap::finding::Error;
use crate::cap::mark::unmarked;
use crate::cap::time::Time;
use crate::language::say;

#[derive(Clone, Copy)]
pub enum Purpose {
    /// A new alert with the same words and area.
    Copy,
    /// The same message, to be changed.
    Edit,
    Follow(Step),
}

#[derive(Default, Serialize)]
pub struct Opened {
    pub form: Form,
    /// What the form does not hold as it was, a sentence each.
    pub remarks: Vec<String>,
}

impl Opened {
    /// `now` is for an alert on another clock than this machine's.
    pub fn of(
        original: &Alert,
        purpose: Purpose,
        zone: Option<&str>,
        now: Option<Instant>,
    ) -> Result<Self, Error> {
        let (clock, mut remarks) = (Clock::in_zone(zone)?, Vec::new());
        let earlier = |step| Basis::Earlier(step, vec![original.clone()]);
        let mut alert = match purpose {
            Purpose::Copy | Purpose::Edit => {
                start(Basis::Copy(original.clone().into()), &mut remarks)?.0
            }
            Purpose::Follow(Step::Update) => start(earlier(Step::Update), &mut remarks)?.0,
            Purpose::Follow(step) => {
                let composed = compose(&Draft::default(), earlier(step), Ground::default())?;
                remarks = composed.remarks;
                composed.alert
            }
        };
        alert.upgrade();
        let blocks = one_for_each_language(&alert, &mut remarks);
        let mut form = Form::of(&alert, &blocks);
        form.zone = zone.unwrap_or_default().to_owned();
        let lead = blocks.first().copied().cloned().unwrap_or_default();
        let sent = alert.sent.as_ref().and_then(Time::instant);
        let lapse = |time: &Option<Time>| Some(duration(time.as_ref()?.instant()? - sent?));
        (form.onset, form.expires) = (
            lapse(&lead.onset).unwrap_or_default(),
            lapse(&lead.expires).unwrap_or_else(|| format!("{USUAL_HOURS}h")),
        );
        match purpose {
            Purpose::Copy => form.references.clear(),
            Purpose::Edit => {
                form.identifier.clone_from(&original.identifier);
                form.sent = sent.map(|sent| clock.written(sent)).unwrap_or_default();
                form.step = step_of(&alert);
            }
            Purpose::Follow(step) => {
                // It changes the message, and not when the hazard comes or goes.
                let now = now.unwrap_or_else(|| clock.now());
                let at = |time: &Option<Time>| time.as_ref().and_then(Time::instant);
                if let Some(end) =
                    at(&lead.expires).filter(|end| step == Step::Update && *end > now)
                {
                    form.expires = clock.written(end);
                    form.onset = at(&lead.onset).map(|own| clock.written(own)).unwrap_or_default();
                }
                (form.step, form.repair) = (Some(step), step != Step::Update);
            }
        }
        Ok(Self { form, remarks })
    }
}

/// What an alert does to the messages that it refers to.
pub fn step_of(alert: &Alert) -> Option<Step> {
    let is_clear = |info: &Info| info.response_types.contains(&ResponseType::AllClear);
    match alert.msg_type.as_ref()? {
        MsgType::Cancel => Some(Step::Cancel),
        MsgType::Update if !alert.infos.is_empty() && alert.infos.iter().all(is_clear) => {
            Some(Step::AllClear)
        }
        MsgType::Update => Some(Step::Update),
        _ => None,
    }
}

fn one_for_each_language<'a>(alert: &'a Alert, remarks: &mut Vec<String>) -> Vec<&'a Info> {
    let mut blocks: Vec<&Info> = Vec::new();
    for info in &alert.infos {
        if blocks.iter().all(|own| !own.language_tag().eq_ignore_ascii_case(info.language_tag())) {
            blocks.push(info);
        }
    }
    if blocks.len() < alert.infos.len() {
        remarks.push(say!("cap-opened-blocks", blocks = alert.infos.len()));
    }
    let shapes = |info: &Info| {
        let parts: Vec<Part> = info.areas.iter().flat_map(Part::of_area).collect();
        let area = Part::joined(&parts).unwrap_or_default();
        (area.polygons, area.circles, area.geocodes)
    };
    let differ = |pair: &[&Info]| {
        let grades = |info: &Info| (info.severity.clone(), info.expires.clone(), info.web.clone());
        grades(pair[0]) != grades(pair[1]) || shapes(pair[0]) != shapes(pair[1])
    };
    let areas = || blocks.iter().flat_map(|info| &info.areas);
    let lost = [
        (blocks.windows(2).any(differ), "cap-opened-differ"),
        (blocks.iter().any(|info| !info.resources.is_empty()), "cap-opened-resources"),
        (
            blocks.iter().any(|info| info.effective.is_some() && info.effective != alert.sent),
            "cap-opened-effective",
        ),
        (areas().any(|area| area.altitude.is_some()), "cap-opened-altitudes"),
    ];
    remarks.extend(lost.into_iter().filter(|(is, _)| *is).map(|(_, remark)| say!(remark)));
    blocks
}

impl Form {
    /// Without its times and its step.
    fn of(alert: &Alert, blocks: &[&Info]) -> Self {
        let none = Info::default();
        let lead = blocks.first().copied().unwrap_or(&none);
        let is_shared = |own: &&NamedValue| {
            !is_message(own) && blocks.iter().all(|info| info.parameters.contains(own))
        };
        let words = |info: &&Info| {
            let mut places: Vec<&str> = info.areas.iter().map(|own| &*own.area_desc).collect();
            places.dedup();
            let plain = |text: &Option<String>| unmarked(text.as_deref().unwrap_or("")).to_owned();
            Words {
                language: info.language_tag().to_owned(),
                event: unmarked(&info.event).to_owned(),
                headline: plain(&info.headline),
                description: plain(&info.description),
                instruction: plain(&info.instruction),
                area_desc: places.join(", "),
                sender_name: commas(&info.sender_name),
                audience: commas(&info.audience),
                own_parameter: lines(info.parameters.iter().filter(|own| !is_shared(own))),
            }
        };
        Self {
            references: alert.references.clone(),
            status: alert.status.as_ref().map_or("Exercise", |own| own.as_str()).to_owned(),
            scope: commas(&alert.scope),
            recipients: commas(alert.restriction.as_ref().or(alert.addresses.as_ref())),
            sender: alert.sender.clone(),
            source: commas(&alert.source),
            incidents: commas(&alert.incidents),
            note: commas(&alert.note),
            category: commas(&lead.categories),
            response_type: commas(&lead.response_types),
            urgency: commas(&lead.urgency),
            severity: commas(&lead.severity),
            certainty: commas(&lead.certainty),
            web: commas(&lead.web),
            contact: commas(&lead.contact),
            code: alert.codes.join("\n"),
            event_code: lines(lead.event_codes.iter()),
            parameter: lines(lead.parameters.iter().filter(is_shared)),
            texts: blocks.iter().map(words).collect(),
            areas: lead.areas.iter().flat_map(Part::of_area).collect(),
            ..Self::default()
        }
    }
}

fn commas(all: impl IntoIterator<Item = impl ToString>) -> String {
    all.into_iter().map(|own| own.to_string()).collect::<Vec<_>>().join(", ")
}

fn lines<'a>(values: impl Iterator<Item = &'a NamedValue>) -> String {
    let line = |own: &NamedValue| {
        format!("{} = {}", own.value_name, unmarked(&own.value).replace(['\r', '\n'], " "))
    };
    values.map(line).collect::<Vec<_>>().join("\n")
}

/// What came before the alert was sent counts from its sending.
fn duration(lapse: TimeDelta) -> String {
    match lapse.num_seconds().max(0) {
        seconds if seconds > 0 && seconds % 3600 == 0 => format!("{}h", seconds / 3600),
        seconds if seconds % 60 == 0 => format!("{}min", seconds / 60),
        seconds => format!("{seconds}s"),
    }
}
