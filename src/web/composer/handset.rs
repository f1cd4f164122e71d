//! What a channel sends, as people would meet it.

use askama::Template;

use super::setting::Outlet;
use crate::cap::{Alert, Level, MsgType, mark, primary_language};
use crate::channel::{Country, Finding, Kind, Payload, Sequence, Wording};
use crate::report::list;

/// Each kind's title, and how it looks; in the order in which they are shown.
const LOOKS: [(&str, &str, &str); 8] = [
    ("cell-broadcast", "Cell broadcast", "takeover"),
    ("sms", "SMS", "bubble"),
    ("app", "App", "notification"),
    ("social", "Social media", "post"),
    ("radio", "Radio", "voice"),
    ("tv", "Television", "voice"),
    ("siren", "Sirens", "voice"),
    ("door-knock", "At the door", "voice"),
];

/// It needs `/assets/composer/handset.css`.
#[derive(Template)]
#[template(path = "composer/handset.html", config = "src/askama.toml")]
pub struct Handset {
    pub title: &'static str,
    look: &'static str,
    messages: Vec<Message>,
    /// Whether it also says how long each message is, and what was cut off.
    is_preview: bool,
    channels: Vec<String>,
    findings: Vec<Finding>,
}

struct Message {
    /// What stands above the text.
    heading: String,
    wording: Wording,
    facts: String,
}

impl Handset {
    /// In `language` if the payload has it, and else in every language that it has.
    pub fn new(kind: &Kind, payload: &Payload, language: Option<&str>) -> Self {
        let look = LOOKS.iter().find(|(name, ..)| *name == kind.name);
        let (_, title, look) = look.copied().unwrap_or(("", kind.name, "voice"));
        let mut messages = messages(payload);
        let spoken = || messages.iter().map(|own| own.wording.language.clone());
        let chosen = language.and_then(|wanted| {
            let exact = spoken().find(|own| own.eq_ignore_ascii_case(wanted));
            exact.or_else(|| spoken().find(|own| primary_language(own) == primary_language(wanted)))
        });
        let is_shown = |own: &String| chosen.as_ref().is_none_or(|chosen| chosen == own);
        messages.retain(|own| is_shown(&own.wording.language));
        let mut findings = payload.findings.clone();
        findings.retain(|own| own.language.as_ref().is_none_or(is_shown));
        // What is cut off stands under the message already.
        findings.retain(|own| own.rule != "cut" || own.level != Level::Advice);
        findings.sort_by_key(|own| own.level);
        Self { title, look, messages, is_preview: false, channels: Vec::new(), findings }
    }

    /// One for each outlet that has a text of its own.
    pub(super) fn previews(
        alert: &Alert,
        country: &Country,
        outlets: &[Outlet],
        language: Option<&str>,
    ) -> Vec<Self> {
        let mut alert = alert.clone();
        mark::stamp(&mut alert);
        let follows = matches!(alert.msg_type, Some(MsgType::Update | MsgType::Cancel));
        let sequence =
            Sequence { first: 1, updates: usize::from(follows) * alert.references.len() };
        let preview = |(name, ..): &(&str, &str, &str)| {
            let outlet = outlets.iter().find(|outlet| outlet.kind.name == *name)?;
            let payload = outlet.kind.payload(&alert, country, sequence)?;
            let channels = outlet.channels.clone();
            Some(Self { is_preview: true, channels, ..Self::new(outlet.kind, &payload, language) })
        };
        LOOKS.iter().filter_map(preview).collect()
    }

    pub(super) fn is_cut(&self) -> bool {
        self.messages.iter().any(|own| !own.wording.dropped.is_empty())
    }
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

fn message(heading: &str, wording: &Wording, more: &str) -> Message {
    let facts = counted(wording.text.chars().count(), "character") + more;
    Message { heading: heading.to_owned(), wording: wording.clone(), facts }
}

fn messages(payload: &Payload) -> Vec<Message> {
    let mut all = Vec::new();
    for cell in &payload.cell_broadcast {
        let class = cell.real_class.as_ref().map(|class| format!(". If real: {}", class.name));
        let facts =
            format!(", {}{}", counted(cell.form.pages.len(), "page"), class.unwrap_or_default());
        all.push(message("Exercise alert", &cell.form.wording, &facts));
        let short = cell.short.iter();
        all.extend(short.map(|form| message("Exercise alert, on older phones", &form.wording, "")));
    }
    for sms in &payload.sms {
        let facts = format!(", {} in {}", counted(sms.parts.len(), "part"), sms.alphabet.name());
        all.push(message("EXERCISE", &sms.wording, &facts));
    }
    all.extend(payload.app.iter().map(|wording| message("Warning app", wording, "")));
    for (number, post) in payload.social.iter().enumerate() {
        if payload.social[..number].iter().all(|earlier| earlier.wording != post.wording) {
            let alike = payload.social.iter().filter(|own| own.wording == post.wording);
            let names = alike.map(|own| own.network[..1].to_uppercase() + &own.network[1..]);
            all.push(message(&list(&names.collect::<Vec<_>>()), &post.wording, ""));
        }
    }
    for script in &payload.radio {
        let facts = format!(", about {} s to read", script.reading_s);
        all.push(message("The announcer reads", &script.wording, &facts));
        all.extend(script.rds.iter().map(|rds| {
            let (language, text) = (script.wording.language.clone(), rds.text.clone());
            let wording = Wording { language, text, dropped: rds.dropped.clone() };
            message("On the radio's display", &wording, "")
        }));
    }
    if let Some(siren) = &payload.siren {
        let heading =
            siren.signal.as_ref().map_or("A voice, with no signal".to_owned(), |signal| {
                format!("{} s of {} tone, then a voice", signal.seconds, signal.tone)
            });
        all.extend(siren.voice.iter().map(|wording| message(&heading, wording, "")));
    }
    all.extend(payload.door_knock.iter().map(|wording| message("The team says", wording, "")));
    all
}
