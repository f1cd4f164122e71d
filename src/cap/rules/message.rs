//! Rules on the alert's own elements: its name, its audience and what it refers to.

use crate::cap::alert::{Alert, Reference};
use crate::cap::codes::{MsgType, Scope, Status, Version};
use crate::cap::finding::{PRACTICE, rules};
use crate::cap::read::SIGNATURES;
use crate::cap::review::{Review, Spot};
use crate::cap::signature::covers_the_alert;
use crate::cap::time::{Spelling, Time, Zone};
use crate::input::text::quoted;
use crate::language::say;

const ALERT: &str = "CAP 1.2 §3.2.1";

rules! {
    NAME_EMPTY = "name-empty", Error, ALERT, "The identifier and the sender are not empty.";
    IDENTIFIER_CHARACTERS = "identifier-characters", Error, ALERT,
        "The identifier has no space, comma, < or &.";
    SENDER_CHARACTERS = "sender-characters", Error, ALERT, "The sender has no space, comma, < or &.";
    SENDER_UNIQUE = "sender-unique", Advice, ALERT,
        "The sender is unique in the world, as a domain name or an e-mail address is.";
    TIME_UTC = "time-utc", Warning, "CAP 1.2 §3.3.2",
        "UTC is written -00:00. Many feeds write +00:00, so this is no error.";
    TIME_ZONE = "time-zone", Error, "CAP 1.1 §3.2.1",
        "In older versions too a time has a zone, which from CAP 1.1 on is not Z.";
    EXERCISE_NOTE = "exercise-note", Warning, ALERT, "An Exercise names the exercise in its note.";
    ERROR_NOTE = "error-note", Warning, ALERT, "An Error explains itself in its note.";
    INFO_MISSING = "info-missing", Warning, ALERT, "An Alert or an Update has an info block.";
    PASSWORD = "password", Warning, PRACTICE,
        "A CAP 1.0 alert has no password, which every receiver could read.";
    RESTRICTION_MISSING = "restriction-missing", Error, ALERT,
        "A Restricted alert states its restriction.";
    RESTRICTION_UNUSED = "restriction-unused", Warning, ALERT,
        "Only a Restricted alert has a restriction.";
    ADDRESSES_MISSING = "addresses-missing", Error, ALERT, "A Private alert lists its addresses.";
    LIST_QUOTES = "list-quotes", Error, ALERT,
        "In addresses and incidents, double quotation marks enclose whole items.";
    LIST_SEPARATOR = "list-separator", Warning, ALERT,
        "Addresses and incidents are separated by spaces, not by commas or semicolons.";
    REFERENCES_MISSING = "references-missing", Error, ALERT,
        "An Update, Cancel, Ack or Error names the messages that it acts on.";
    REFERENCES_FORMAT = "references-format", Error, ALERT,
        "References are sender,identifier,sent, with spaces between them.";
    REFERENCES_UNUSED = "references-unused", Advice, ALERT,
        "A first Alert refers to nothing, since it replaces nothing.";
    REFERENCE_TO_SELF = "reference-to-self", Error, ALERT, "A message does not refer to itself.";
    REFERENCE_LATER = "reference-later", Warning, ALERT,
        "A message does not refer to one that was sent after it.";
    ELEMENT_EMPTY = "element-empty", Advice, "CAP 1.2 §3.2",
        "References, polygons and circles are left out rather than left empty.";
    SIGNATURE_ENVELOPED = "signature-enveloped", Error, "CAP 1.2 §3.3.4.1",
        "A signature is an enveloped one over the whole alert.";
}

pub fn check(alert: &Alert, version: Version, review: &mut Review) {
    names(alert, review);
    time(alert.sent.as_ref(), alert.origin.child("sent"), version, review);
    purpose(alert, version, review);
    audience(alert, review);
    references(alert, version, review);
    let signatures = review.node(alert.origin).children_named("Signature");
    for signature in signatures.filter(|node| node.namespace() == SIGNATURES) {
        if !covers_the_alert(signature) {
            let message = say!("cap-signature");
            let mend = say!("cap-signature-mend");
            review.flag(&SIGNATURE_ENVELOPED, signature.spot().tag(), message, mend);
        }
    }
}

fn names(alert: &Alert, review: &mut Review) {
    for (name, rule) in [("identifier", &IDENTIFIER_CHARACTERS), ("sender", &SENDER_CHARACTERS)] {
        let Some(node) = review.node(alert.origin).child(name) else { continue };
        let text = node.text();
        if text.trim().is_empty() {
            let mend = say!("cap-name-empty-mend");
            review.flag(&NAME_EMPTY, node.spot(), say!("cap-name-empty", name), mend);
        } else if let Some(found) = text.chars().find(|c| c.is_whitespace() || ",<&".contains(*c)) {
            let what = match found {
                ',' => say!("cap-a-comma"),
                '<' => say!("cap-a-less-than"),
                '&' => say!("cap-an-ampersand"),
                '\n' => say!("cap-a-line-break"),
                _ => say!("cap-a-space"),
            };
            let message = say!("cap-name-character", name, text = quoted(text), what);
            review.flag(rule, node.spot(), message, say!("cap-name-character-mend"));
        } else if name == "sender" && !text.contains(['.', '@', ':']) {
            let message = say!("cap-sender-unique", text = quoted(text));
            let mend = say!("cap-sender-unique-mend");
            review.flag(&SENDER_UNIQUE, node.spot(), message, mend);
        }
    }
}

/// What the schemas let through in a time.
pub fn time(time: Option<&Time>, spot: Spot, version: Version, review: &mut Review) {
    let spelling = time.and_then(|time| Spelling::of(time.as_str()));
    let Some(spelling) = spelling.filter(|spelling| spelling.schema_form) else { return };
    let right = || say!("cap-write", right = Time::at(spelling.instant));
    match (spelling.zone, version) {
        (Zone::PlusZero, Version::V1_2) => {
            review.flag(&TIME_UTC, spot, say!("cap-time-utc"), right());
        }
        (Zone::Z, Version::V1_1) => {
            review.flag(&TIME_ZONE, spot, say!("cap-time-z"), right());
        }
        (Zone::Missing, Version::V1_0 | Version::V1_1) => {
            let mend = say!("cap-time-zone-mend");
            review.flag(&TIME_ZONE, spot, say!("cap-time-zone"), mend);
        }
        _ => {}
    }
}

fn purpose(alert: &Alert, version: Version, review: &mut Review) {
    let at = |name| alert.origin.child(name);
    if alert.status == Some(Status::Exercise) && alert.note.is_none() {
        let mend = say!("cap-exercise-note-mend");
        review.flag(&EXERCISE_NOTE, at("status"), say!("cap-exercise-note"), mend);
    }
    match &alert.msg_type {
        Some(MsgType::Error) if alert.note.is_none() => {
            let mend = say!("cap-error-note-mend");
            review.flag(&ERROR_NOTE, at("msgType"), say!("cap-error-note"), mend);
        }
        Some(kind @ (MsgType::Alert | MsgType::Update)) if alert.infos.is_empty() => {
            let message = say!("cap-info-missing", kind);
            let mend = say!("cap-info-missing-mend");
            review.flag(&INFO_MISSING, at("msgType"), message, mend);
        }
        _ => {}
    }
    if version == Version::V1_0 && review.node(alert.origin).child("password").is_some() {
        let mend = say!("cap-password-mend");
        review.flag(&PASSWORD, at("password").tag(), say!("cap-password"), mend);
    }
}

fn audience(alert: &Alert, review: &mut Review) {
    let at = |name| alert.origin.child(name);
    match (&alert.scope, &alert.restriction) {
        (Some(Scope::Restricted), None) => {
            let message = say!("cap-restriction-missing");
            let mend = say!("cap-restriction-missing-mend");
            review.flag(&RESTRICTION_MISSING, at("scope"), message, mend);
        }
        (Some(scope @ (Scope::Public | Scope::Private)), Some(_)) => {
            let message = say!("cap-restriction-unused", scope);
            let mend = say!("cap-restriction-unused-mend");
            review.flag(&RESTRICTION_UNUSED, at("restriction"), message, mend);
        }
        _ => {}
    }
    if alert.scope == Some(Scope::Private) && alert.addresses.is_none() {
        let mend = say!("cap-addresses-missing-mend");
        review.flag(&ADDRESSES_MISSING, at("scope"), say!("cap-addresses-missing"), mend);
    }
    for (name, list) in [("addresses", &alert.addresses), ("incidents", &alert.incidents)] {
        let Some(list) = list else { continue };
        let pieces: Vec<&str> = list.split('"').collect();
        let outside = || pieces.iter().enumerate().step_by(2);
        let apart = |(number, piece): (usize, &&str)| {
            let (first, last) = (number == 0, number + 1 == pieces.len());
            (piece.is_empty() && (first || last))
                || ((first || piece.starts_with(char::is_whitespace))
                    && (last || piece.ends_with(char::is_whitespace)))
        };
        let listed = |piece: &str| {
            piece.contains(", ")
                || piece.contains(';')
                || piece.split(',').skip(1).any(|next| next.contains('@'))
        };
        let mend = "cap-list-mend";
        if outside().any(|(_, piece)| listed(piece)) {
            let message = say!("cap-list-separator", name);
            review.flag(&LIST_SEPARATOR, at(name), message, say!(mend));
        } else if pieces.len().is_multiple_of(2) || !outside().all(apart) {
            let message = say!("cap-list-quotes", name);
            review.flag(&LIST_QUOTES, at(name), message, say!(mend));
        }
    }
}

fn references(alert: &Alert, version: Version, review: &mut Review) {
    let spot = alert.origin.child("references");
    let written = review.node(alert.origin).child("references").map(|node| node.text());
    match (&alert.msg_type, alert.references.is_empty()) {
        (
            Some(kind @ (MsgType::Update | MsgType::Cancel | MsgType::Ack | MsgType::Error)),
            true,
        ) => {
            let message = say!("cap-references-missing", kind);
            let mend = say!("cap-references-missing-mend");
            review.flag(&REFERENCES_MISSING, alert.origin.child("msgType"), message, mend);
        }
        (Some(MsgType::Alert), false) => {
            let message = say!("cap-references-unused");
            review.flag(&REFERENCES_UNUSED, spot, message, say!("cap-references-unused-mend"));
        }
        (_, true) if written.is_some() => empty(spot, "references", review),
        _ => {}
    }
    // CAP 1.0 wrote identifier/sender.
    if version == Version::V1_0 {
        return;
    }
    let mend = "cap-references-mend";
    if written.is_some_and(|text| text.split_whitespace().count() != alert.references.len()) {
        review.flag(&REFERENCES_FORMAT, spot, say!("cap-references-space"), say!(mend));
    }
    let sent = alert.sent.as_ref().and_then(Time::instant);
    for (number, reference) in alert.references.iter().enumerate() {
        let (spot, shown) = (spot.word(number), || quoted(&reference.to_string()));
        if reference.sender == alert.sender && reference.identifier == alert.identifier {
            let mend = say!("cap-reference-to-self-mend");
            review.flag(&REFERENCE_TO_SELF, spot, say!("cap-reference-to-self"), mend);
        }
        if let Some(fault) = malformed(reference, version) {
            review.flag(&REFERENCES_FORMAT, spot, say!(fault, reference = shown()), say!(mend));
        } else if sent.is_some() && reference.sent.as_ref().and_then(Time::instant) > sent {
            let message = say!("cap-reference-later", reference = shown());
            review.flag(&REFERENCE_LATER, spot, message, say!("cap-reference-later-mend"));
        }
    }
}

/// The id of the message that says how.
fn malformed(reference: &Reference, version: Version) -> Option<&'static str> {
    let Some(sent) = reference.sent.as_ref().filter(|_| !reference.identifier.is_empty()) else {
        return Some("cap-reference-short");
    };
    let sound = |time: Spelling| time.strict() || (time.schema_form && version < Version::V1_2);
    if reference.identifier.contains(',') {
        Some("cap-reference-long")
    } else {
        (!Spelling::of(sent.as_str()).is_some_and(sound)).then_some("cap-reference-time")
    }
}

pub fn empty(spot: Spot, name: &str, review: &mut Review) {
    let message = say!("cap-element-empty", name);
    review.flag(&ELEMENT_EMPTY, spot, message, say!("cap-element-empty-mend"));
}
