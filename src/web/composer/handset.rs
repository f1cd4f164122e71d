//! What a channel sends, as people would meet it.

use askama::Template;
use askama::filters::HtmlSafe;

use super::setting::Outlet;
use crate::cap::{Alert, Level, MsgType, mark, primary_language};
use crate::channel::{Country, Finding, Kind, Payload, Sequence, Wording};
use crate::language::figures::list;
use crate::language::{Says, say};

/// How each kind looks, in the order in which they are shown.
const LOOKS: [(&str, &str); 8] = [
    ("cell-broadcast", "takeover"),
    ("sms", "bubble"),
    ("app", "notification"),
    ("social", "post"),
    ("radio", "voice"),
    ("tv", "voice"),
    ("siren", "voice"),
    ("door-knock", "voice"),
];

/// It needs `/assets/composer/handset.css`.
#[derive(Template)]
#[template(path = "composer/handset.html", config = "src/askama.toml")]
pub struct Handset {
    pub title: String,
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
        let look = look.map_or("voice", |(_, look)| look);
        let title =
            if kind.name == "door-knock" { say!("composer-at-the-door") } else { kind.title() };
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
        let preview = |(name, _): &(&str, &str)| {
            let outlet = outlets.iter().find(|outlet| outlet.kind.name == *name)?;
            let payload = outlet.kind.preview(&alert, country, sequence)?;
            let channels = outlet.channels.clone();
            Some(Self { is_preview: true, channels, ..Self::new(outlet.kind, &payload, language) })
        };
        LOOKS.iter().filter_map(preview).collect()
    }

    fn said(&self, finding: &Finding) -> impl HtmlSafe {
        let id = match finding.level {
            Level::Error => "composer-finding-error",
            Level::Warning => "composer-finding-warning",
            Level::Advice => "composer-finding-advice",
        };
        self.say(id).with("message", &finding.message).with("mend", &finding.mend).markup()
    }

    pub(super) fn is_cut(&self) -> bool {
        self.messages.iter().any(|own| !own.wording.dropped.is_empty())
    }
}

fn message(heading: &str, wording: &Wording) -> Message {
    let facts = say!("composer-characters", count = wording.text.chars().count());
    Message { heading: heading.to_owned(), wording: wording.clone(), facts }
}

fn messages(payload: &Payload) -> Vec<Message> {
    let mut all = Vec::new();
    for cell in &payload.cell_broadcast {
        let mut long = message(&say!("composer-cell"), &cell.form.wording);
        long.facts = say!("composer-pages", length = long.facts, count = cell.form.pages.len());
        if let Some(class) = &cell.real_class {
            long.facts = say!("composer-if-real", facts = long.facts, class = class.title());
        }
        all.push(long);
        let short = cell.short.iter();
        all.extend(short.map(|form| message(&say!("composer-cell-short"), &form.wording)));
    }
    for sms in &payload.sms {
        let (sent, alphabet) = (message("EXERCISE", &sms.wording), sms.alphabet.name());
        let facts =
            say!("composer-sms-parts", length = sent.facts, count = sms.parts.len(), alphabet);
        all.push(Message { facts, ..sent });
    }
    all.extend(payload.app.iter().map(|wording| message(&say!("composer-app"), wording)));
    for (number, post) in payload.social.iter().enumerate() {
        if payload.social[..number].iter().all(|earlier| earlier.wording != post.wording) {
            let alike = payload.social.iter().filter(|own| own.wording == post.wording);
            let names = alike.map(|own| own.network[..1].to_uppercase() + &own.network[1..]);
            all.push(message(&list(&names.collect::<Vec<_>>()), &post.wording));
        }
    }
    for script in &payload.radio {
        let read = message(&say!("composer-announcer"), &script.wording);
        let facts = say!("composer-reading-time", length = read.facts, seconds = script.reading_s);
        all.push(Message { facts, ..read });
        all.extend(script.rds.iter().map(|rds| {
            let (language, text) = (script.wording.language.clone(), rds.text.clone());
            let wording = Wording { language, text, dropped: rds.dropped.clone() };
            message(&say!("composer-rds"), &wording)
        }));
    }
    if let Some(siren) = &payload.siren {
        let heading = siren.signal.as_ref().map_or(say!("composer-voice"), |signal| {
            say!(format!("composer-tone-{}", signal.tone), seconds = signal.seconds)
        });
        all.extend(siren.voice.iter().map(|wording| message(&heading, wording)));
    }
    all.extend(payload.door_knock.iter().map(|wording| message(&say!("composer-team"), wording)));
    all
}
