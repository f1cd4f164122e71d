//! What several profiles ask for, each under a rule of its own.

use std::collections::HashMap;

use crate::cap::alert::{Alert, Info};
use crate::cap::finding::Rule;
use crate::cap::review::Review;
use crate::cap::rules::languages::{event_codes, fingerprint};
use crate::cap::time::Time;
use crate::input::text::quoted;
use crate::language::say;

type Under = &'static Rule;

/// The alert names the profile in a `code`.
pub fn code(rule: Under, alert: &Alert, wanted: &str, review: &mut Review) {
    if !alert.codes.iter().any(|code| code == wanted) {
        let mend = say!("cap-profile-code-mend", wanted);
        review.flag(rule, alert.origin.child("code"), say!("cap-profile-code"), mend);
    }
}

pub fn info(rule: Under, alert: &Alert, review: &mut Review) {
    if alert.infos.is_empty() {
        let message = say!("cap-profile-info", section = rule.section);
        review.flag(rule, alert.origin.child("msgType"), message, say!("cap-profile-info-mend"));
    }
}

/// The block has each of these elements, with something in it.
pub fn elements(rule: Under, info: &Info, names: &[&str], review: &mut Review) {
    let node = review.node(info.origin);
    for name in names {
        let filled = |name| {
            node.children_named(name)
                .any(|child| !child.text().trim().is_empty() || child.children().next().is_some())
        };
        if !filled(name) {
            let message = say!("cap-profile-element", section = rule.section, name);
            review.flag(rule, info.origin.spot(), message, say!("cap-profile-element-mend"));
        }
    }
}

/// All blocks are about one hazard.
pub fn one_hazard(rule: Under, alert: &Alert, review: &mut Review) {
    let hazard = |info: &Info| {
        [("category", fingerprint(&info.categories)), ("eventCode", event_codes(info))]
    };
    let Some(first) = alert.infos.first().map(hazard) else { return };
    for info in &alert.infos[1..] {
        for ((name, _), _) in
            hazard(info).into_iter().zip(first).filter(|(own, first)| own != first)
        {
            let message = say!("cap-one-hazard", name);
            review.flag(rule, info.origin.child(name), message, say!("cap-one-hazard-mend"));
        }
    }
}

/// Blocks of one language call the event by one name.
pub fn one_event_text(rule: Under, alert: &Alert, review: &mut Review) {
    let mut events = HashMap::new();
    for info in &alert.infos {
        let first = *events.entry(info.language_tag()).or_insert(&info.event);
        if *first != info.event {
            let message = say!("cap-one-event", first = quoted(first));
            review.flag(rule, info.origin.child("event"), message, say!("cap-one-event-mend"));
        }
    }
}

/// The minutes from sending to expiry.
pub fn life(alert: &Alert, info: &Info) -> Option<f64> {
    let seconds = |time: &Option<Time>| time.as_ref().and_then(Time::unix_seconds);
    Some((seconds(&info.expires)? - seconds(&alert.sent)?) as f64 / 60.0)
}
