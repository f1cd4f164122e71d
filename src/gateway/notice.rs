//! What leaves the server for one event. Every exit takes it from here, where the marks are checked.

use std::sync::Arc;

use chrono::{DateTime, FixedOffset};
use serde::Serialize;
use utoipa::ToSchema;

use super::Settings;
use crate::area::{Bounds, Shape};
use crate::cap::{self, Info, mark};
use crate::channel::Payload;
use crate::exercise::{Entry, Event, Exercise, Played, Wall};
use crate::input::Time;
use crate::scenario::alert;

/// Mail servers commonly refuse more, once it is encoded.
const LARGEST_ATTACHMENT: usize = 7 << 20;
const DOCUMENTS: &str =
    "pdf txt csv doc docx odt rtf xls xlsx ods ppt pptx odp png jpg jpeg gif geojson kml kmz";

/// A file's name and contents.
type Enclosure = (String, Arc<[u8]>);

/// The body of a webhook.
#[derive(Serialize, ToSchema)]
#[schema(as = WebhookNotice)]
pub struct Notice {
    /// The same when a delivery is repeated.
    pub id: String,
    /// The event's type in the log: `issued`, `received`, `on_air` or `inject_sent`.
    pub r#type: &'static str,
    /// The exercise's id.
    pub exercise: String,
    /// The event's place in the log.
    pub seq: u64,
    pub at_s: Time,
    /// One line, which opens with the exercise mark.
    pub title: String,
    /// For people to read. It opens with the mark too.
    pub text: String,
    /// Who issued or received the alert.
    pub organisation: Option<String>,
    pub channel: Option<String>,
    /// The alert's id in the exercise.
    pub alert: Option<String>,
    /// The alert's CAP file, signed if the server has a key.
    pub cap: Option<String>,
    /// For `on_air`, what the channel sends.
    pub payload: Option<Box<Payload>>,
    /// For `received`: a POST here acknowledges the alert, and a GET shows a page that offers to.
    pub acknowledge_url: Option<String>,
    #[serde(skip)]
    pub(super) scenario: String,
    #[serde(skip)]
    pub(super) date: DateTime<FixedOffset>,
    #[serde(skip)]
    pub(super) recorded_at: Wall,
    #[serde(skip)]
    pub(super) bounds: Option<Bounds>,
    /// Where anyone can fetch `cap`, if the feeds are open.
    #[serde(skip)]
    pub(super) cap_url: String,
    /// An inject's file, under a marked name.
    #[serde(skip)]
    pub(super) attachment: Option<Enclosure>,
}

impl Notice {
    /// The error says why nothing may be sent.
    pub fn new(
        id: &str,
        exercise: &Exercise,
        entry: &Entry,
        settings: &Settings,
        acknowledge_url: String,
    ) -> Result<Self, String> {
        let state = exercise.state();
        let blank = Self {
            id: id.to_owned(),
            r#type: "inject_sent",
            exercise: exercise.id().to_owned(),
            seq: entry.seq,
            at_s: entry.at_s,
            title: String::new(),
            text: String::new(),
            organisation: None,
            channel: None,
            alert: None,
            cap: None,
            payload: None,
            acknowledge_url: None,
            scenario: one_line(&state.scenario.name),
            date: state.scenario.calendar.date(entry.at_s).fixed_offset(),
            recorded_at: entry.recorded_at,
            bounds: None,
            cap_url: String::new(),
            attachment: None,
        };
        let (alert, notice) = match &entry.event {
            Event::InjectSent { inject, title, text, from, attachment, .. } => {
                let title = mark::marked(&one_line(title), "en");
                let from = if from.is_empty() { String::new() } else { format!("From: {from}") };
                let planned = state.scenario.inject(inject).map(|own| &state.scenario.injects[own]);
                let (note, attachment) =
                    enclosed(attachment, planned.and_then(|own| own.attachment.clone()));
                let text = paragraphs([&title, &from, text, &note]);
                return Ok(Self { text, title, attachment, ..blank });
            }
            Event::Issued { alert, organisation, .. } => (
                alert,
                Self { r#type: "issued", organisation: Some(organisation.clone()), ..blank },
            ),
            Event::Received { alert, organisation, .. } => {
                let (organisation, acknowledge_url) =
                    (Some(organisation.clone()), Some(acknowledge_url));
                (alert, Self { r#type: "received", organisation, acknowledge_url, ..blank })
            }
            Event::OnAir { alert, channel, payload, .. } => {
                let (channel, payload) = (Some(channel.clone()), payload.clone());
                (alert, Self { r#type: "on_air", channel, payload, ..blank })
            }
            _ => return Err("this kind of event is not delivered".into()),
        };
        let played = &state.alerts[state.alert(alert).ok_or("the log has no such alert")?];
        let shapes = alert::ground(&played.alert, &state.scenario.boundaries);
        Ok(Self {
            title: one_line(played.headline()),
            text: Self::wording(played),
            alert: Some(played.id.clone()),
            cap: Some(settings.cap_file(played)?),
            bounds: shapes.iter().map(Shape::bounds).reduce(Bounds::with),
            cap_url: format!("{}/{}.xml", settings.feeds_url(exercise.id()), played.id),
            ..notice
        })
    }

    /// All that an alert tells people, in each of its languages.
    pub fn wording(played: &Played) -> String {
        let said = |info: &Info| {
            let places: Vec<&str> = info.areas.iter().map(|area| area.area_desc.as_str()).collect();
            let [headline, instruction, description, sender] =
                [&info.headline, &info.instruction, &info.description, &info.sender_name]
                    .map(|text| text.clone().unwrap_or_default());
            paragraphs([&headline, &places.join(", "), &instruction, &description, &sender])
        };
        match played.alert.infos.as_slice() {
            [] => paragraphs([&played.headline().to_owned()].into_iter().chain(&played.alert.note)),
            infos => infos.iter().map(said).collect::<Vec<_>>().join("\n\n* * *\n\n"),
        }
    }
}

/// A line on an inject's attachment, and the file if it may leave. Its contents cannot be marked,
/// so what a machine or a loudspeaker could take for real stays behind.
fn enclosed(path: &str, file: Option<Arc<[u8]>>) -> (String, Option<Enclosure>) {
    if path.is_empty() {
        return (String::new(), None);
    }
    let name = one_line(path.rsplit(['/', '\\']).next().unwrap_or(path));
    let ending = name.rsplit('.').next().unwrap_or_default().to_lowercase();
    let may_leave = |file: &Arc<[u8]>| {
        file.len() <= LARGEST_ATTACHMENT
            && DOCUMENTS.split(' ').any(|known| known == ending)
            && cap::check_alone(&name, file, &[]).0.alerts.is_empty()
    };
    match file.filter(may_leave) {
        Some(file) => (format!("Attachment: {name}"), Some((format!("EXERCISE-{name}"), file))),
        None => (format!("Ask exercise control for the attachment: {}", one_line(path)), None),
    }
}

fn paragraphs<'a>(texts: impl IntoIterator<Item = &'a String>) -> String {
    let filled = texts.into_iter().map(|text| text.trim()).filter(|text| !text.is_empty());
    filled.collect::<Vec<_>>().join("\n\n")
}

/// Fit for a header: no line break or control character, and no longer than a subject.
fn one_line(text: &str) -> String {
    let words =
        text.split(|own: char| own.is_whitespace() || crate::input::text::is_unprintable(own));
    let line = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ");
    match line.char_indices().nth(200) {
        Some((end, _)) => format!("{}…", &line[..end]),
        None => line,
    }
}
