//! The Canadian Profile, CAP-CP.

use std::collections::HashSet;

use super::{Profile, demands};
use crate::cap::alert::{Alert, Info, NamedValue};
use crate::cap::codes::MsgType;
use crate::cap::finding::rules;
use crate::cap::review::Review;
use crate::cap::rules::languages::{by_language, coded, is_written_in};
use crate::input::text::quoted;
use crate::language::say;

pub const PROFILE: Profile = Profile {
    name: "cap-cp",
    title: "CAP-CP, Canada",
    provenance: "Second-hand: from what Google's cap-library and capgo check, with the rule \
        numbers as they cite them. Any version of the profile is accepted. Not checked: whether \
        a code is in the event list or the location list.",
    rules: RULES,
    apply: check,
};

const PREFIX: &str = "profile:CAP-CP:";

rules! {
    ONE_EVENT = "cap-cp-one-event", Error, "CAP-CP rule 2", "An alert is about one event.";
    CODE = "cap-cp-code", Error, "CAP-CP rule 3", "A code names the profile and its version.";
    INFO = "cap-cp-info", Error, "CAP-CP rule 5", "An Alert, Update or Cancel has an info block.";
    LANGUAGE = "cap-cp-language", Error, "CAP-CP rule 6",
        "Each block states its language, and the coded values are the same in every language.";
    EVENT_CODE = "cap-cp-event-code", Error, "CAP-CP rule 8",
        "Each block has an event code of the profile, of 4 to 12 characters without spaces.";
    LOCATION = "cap-cp-location", Error, "CAP-CP rule 9", "Each area has a location code of the profile.";
    AREA = "cap-cp-area", Error, "CAP-CP rule 10", "Each block has an area.";
    SENDER = "cap-cp-sender", Error, "CAP-CP rule 11", "People can read the sender: it has letters.";
    MINOR_CHANGE = "cap-cp-minor-change", Error, "CAP-CP rule 16",
        "MinorChange is only in an Update, in every block, and is none, text, correction, resource, layer or other.";
    AUTO_TRANSLATED = "cap-cp-auto-translated", Error, "CAP-CP rule 17",
        "AutoTranslated is yes or no, once in a block.";
    BILINGUAL = "cap-cp-bilingual", Advice, "CAP-CP", "The alert is in English and in French.";
    RECOMMENDED = "cap-cp-recommended", Advice, "CAP-CP",
        "A block has expires, senderName, responseType and instruction (rules 13 to 15).";
}

fn check(alert: &Alert, review: &mut Review) {
    if !alert
        .codes
        .iter()
        .any(|code| code.strip_prefix(PREFIX).is_some_and(|version| !version.is_empty()))
    {
        demands::code(&CODE, alert, "profile:CAP-CP:0.4", review);
    }
    if !matches!(alert.msg_type, Some(MsgType::Ack | MsgType::Error)) {
        demands::info(&INFO, alert, review);
    }
    if !alert.sender.contains(char::is_alphabetic) {
        let message = say!("cap-cp-unreadable-sender");
        review.flag(&SENDER, alert.origin.child("sender"), message, say!("cap-cp-sender-mend"));
    }
    let first_event = alert.infos.iter().flat_map(events).next();
    let minor = alert.infos.iter().any(|info| parameters(info, ":MinorChange").next().is_some());
    for info in &alert.infos {
        demands::elements(&LANGUAGE, info, &["language"], review);
        demands::elements(&AREA, info, &["area"], review);
        demands::elements(
            &RECOMMENDED,
            info,
            &["expires", "senderName", "responseType", "instruction"],
            review,
        );
        codes(info, first_event, review);
        flags(alert, info, minor, review);
    }
    languages(alert, review);
}

fn events(info: &Info) -> impl Iterator<Item = &NamedValue> {
    info.event_codes.iter().filter(|code| code.value_name.starts_with("profile:CAP-CP:Event:"))
}

fn parameters<'a>(info: &'a Info, ending: &str) -> impl Iterator<Item = &'a NamedValue> {
    info.parameters.iter().filter(move |found| {
        found.value_name.starts_with(PREFIX) && found.value_name.ends_with(ending)
    })
}

fn codes(info: &Info, first_event: Option<&NamedValue>, review: &mut Review) {
    let mend = "cap-cp-event-mend";
    if events(info).next().is_none() {
        review.flag(&EVENT_CODE, info.origin.spot(), say!("cap-cp-no-event"), say!(mend));
    }
    for NamedValue { value, origin, .. } in events(info) {
        if !(4..=12).contains(&value.chars().count()) || value.contains(char::is_whitespace) {
            review.flag(
                &EVENT_CODE,
                origin.child("value"),
                say!("cap-cp-bad-event", value = quoted(value)),
                say!(mend),
            );
        }
        if let Some(first) = first_event.filter(|first| !first.value.eq_ignore_ascii_case(value)) {
            let message = say!("cap-cp-second-event", first = quoted(&first.value));
            review.flag(
                &ONE_EVENT,
                origin.child("value"),
                message,
                say!("cap-cp-second-event-mend"),
            );
        }
    }
    for area in &info.areas {
        if !area.geocodes.iter().any(|code| code.value_name.starts_with("profile:CAP-CP:Location:"))
        {
            let mend = say!("cap-cp-location-mend");
            review.flag(&LOCATION, area.origin.spot(), say!("cap-cp-no-location"), mend);
        }
    }
}

fn flags(alert: &Alert, info: &Info, minor: bool, review: &mut Review) {
    let among =
        |value: &str, words: &str| words.split(", ").any(|word| word.eq_ignore_ascii_case(value));
    let kinds = "none, text, correction, resource, layer, other";
    match parameters(info, ":MinorChange").next() {
        None if minor => {
            review.flag(
                &MINOR_CHANGE,
                info.origin.spot(),
                say!("cap-cp-minor-some"),
                say!("cap-cp-minor-some-mend"),
            );
        }
        Some(found) if alert.msg_type != Some(MsgType::Update) => {
            review.flag(
                &MINOR_CHANGE,
                found.origin.spot(),
                say!("cap-cp-minor-update"),
                say!("cap-remove"),
            );
        }
        Some(found) if !among(&found.value, kinds) => {
            let message = say!("cap-cp-minor-kind", value = quoted(&found.value));
            review.flag(
                &MINOR_CHANGE,
                found.origin.child("value"),
                message,
                say!("cap-write-one-of", all = kinds),
            );
        }
        _ => {}
    }
    for (number, found) in parameters(info, ":AutoTranslated").enumerate() {
        if number > 0 || !among(&found.value, "yes, no") {
            let message = say!("cap-cp-translated");
            review.flag(
                &AUTO_TRANSLATED,
                found.origin.child("value"),
                message,
                say!("cap-cp-translated-mend"),
            );
        }
    }
}

fn languages(alert: &Alert, review: &mut Review) {
    let languages = by_language(alert);
    let [originals, translations @ ..] = &languages[..] else { return };
    let twins: HashSet<_> = originals.iter().map(|info| coded(info)).collect();
    for info in translations.iter().flatten().filter(|info| !twins.contains(&coded(info))) {
        let message = say!("cap-cp-coded", language = quoted(originals[0].language_tag()));
        review.flag(&LANGUAGE, info.origin.spot(), message, say!("cap-cp-coded-mend"));
    }
    for (tag, id) in [("en-CA", "cap-cp-no-english"), ("fr-CA", "cap-cp-no-french")] {
        if !is_written_in(alert, tag) {
            let (message, mend) = (say!(id), say!("cap-cp-bilingual-mend", tag));
            review.flag(&BILINGUAL, originals[0].origin.child("language"), message, mend);
        }
    }
}
