//! Advice on the message as the public reads it.
//!
//! Only the phrases below depend on the language; all else is judged from the structure.

use super::info::texts;
use crate::cap::alert::{Alert, Info, NamedValue};
use crate::cap::codes::{MsgType, ResponseType, Status};
use crate::cap::finding::{PRACTICE, rules};
use crate::cap::mark;
use crate::cap::review::Review;
use crate::input::text::quoted;
use crate::language::say;

rules! {
    SAYS_SOURCE = "says-source", Advice, PRACTICE, "The message says who is warning: it has a senderName.";
    SAYS_HAZARD = "says-hazard", Advice, PRACTICE,
        "The message says what is happening: it has a headline and a description.";
    SAYS_PLACE = "says-place", Advice, PRACTICE, "The message names the place in words, in an areaDesc.";
    SAYS_ACTION = "says-action", Advice, PRACTICE,
        "The message says what to do, in an instruction, unless the response is None or AllClear.";
    SAYS_TIME = "says-time", Advice, PRACTICE, "The message says until when it holds: it expires.";
    ALL_CAPITALS = "all-capitals", Advice, PRACTICE, "No text of 20 letters or more is all in capitals.";
    PHONE_LENGTH = "phone-length", Advice, PRACTICE,
        "Headline and instruction fit the 360 characters of a US wireless alert, and with the \
         description they fit one cell broadcast: 1,395 characters, or 615 beyond the GSM alphabet.";
    PLACEHOLDER = "placeholder", Warning, PRACTICE,
        "No gap from a template, such as {place} or [INSERT TIME], is left in the text.";
    EXERCISE_DENIED = "exercise-denied", Warning, PRACTICE,
        "An Exercise or a Test does not say that it is no drill.";
    EXERCISE_UNMARKED = "exercise-unmarked", Advice, PRACTICE,
        "An Exercise or a Test says so in its headline, since people never see the status.";
    ACTUAL_SAYS_EXERCISE = "actual-says-exercise", Warning, PRACTICE,
        "An Actual alert does not call itself a test or an exercise, unless its SAME code is a test's.";
}

/// In English, French, German, Spanish, Italian, Portuguese and Dutch, as are the next two.
const NO_DRILL: &[&str] = &[
    "not a drill",
    "not a test",
    "not an exercise",
    "no drill",
    "isn't a drill",
    "isn't a test",
    "isn't an exercise",
    "this is a real emergency",
    "this is an actual emergency",
    "pas un exercice",
    "pas d'un exercice",
    "pas un test",
    "pas d'un test",
    "pas une simulation",
    "keine übung",
    "keine uebung",
    "kein test",
    "kein probealarm",
    "no es un simulacro",
    "no es un ejercicio",
    "no es una prueba",
    "no se trata de un simulacro",
    "non è un'esercitazione",
    "non è una esercitazione",
    "non si tratta di un'esercitazione",
    "non è un test",
    "non è una prova",
    "não é um exercício",
    "não é um simulacro",
    "não é um simulado",
    "não é um teste",
    "geen oefening",
    "geen test",
];

const IS_DRILL: &[&str] = &[
    "this is a test",
    "this is only a test",
    "this is a drill",
    "this is an exercise",
    "ceci est un test",
    "ceci est un exercice",
    "dies ist ein test",
    "dies ist eine übung",
    "esto es un simulacro",
    "esto es una prueba",
    "questa è un'esercitazione",
    "questo è un test",
    "isto é um teste",
    "isto é um exercício",
    "dit is een test",
    "dit is een oefening",
];

const DRILL_WORDS: &[&str] = &[
    "test",
    "exercise",
    "drill",
    "exercice",
    "essai",
    "übung",
    "probealarm",
    "probewarnung",
    "testwarnung",
    "simulacro",
    "ejercicio",
    "prueba",
    "esercitazione",
    "prova",
    "exercício",
    "simulado",
    "teste",
    "oefening",
    "testbericht",
];

/// The characters of the GSM alphabet that are not ASCII.
const GSM_LETTERS: &str = "£¥èéùìòÇØøÅåΔΦΓΛΩΠΨΣΘΞÆæßÉ¤¡ÄÖÑÜ§¿äöñüà€";

pub fn check(alert: &Alert, info: &Info, review: &mut Review) {
    if matches!(alert.msg_type, Some(MsgType::Alert | MsgType::Update)) {
        content(info, review);
    }
    legibility(info, review);
    match &alert.status {
        Some(status @ (Status::Exercise | Status::Test)) => exercise(info, status, review),
        Some(Status::Actual) => actual(info, review),
        _ => {}
    }
}

fn content(info: &Info, review: &mut Review) {
    let mut lacks = |rule, message: &str, mend: &str| {
        review.flag(rule, info.origin.spot(), say!(message), say!(mend));
    };
    if info.sender_name.is_none() {
        lacks(&SAYS_SOURCE, "cap-says-source", "cap-says-source-mend");
    }
    match (&info.headline, &info.description) {
        (None, _) => lacks(&SAYS_HAZARD, "cap-says-headline", "cap-says-headline-mend"),
        (_, None) => lacks(&SAYS_HAZARD, "cap-says-description", "cap-says-description-mend"),
        _ => {}
    }
    if !info.areas.iter().any(|area| area.area_desc.contains(char::is_alphabetic)) {
        lacks(&SAYS_PLACE, "cap-says-place", "cap-says-place-mend");
    }
    let calm = |response| matches!(response, &ResponseType::None | &ResponseType::AllClear);
    if info.instruction.is_none() && !info.response_types.iter().any(calm) {
        lacks(&SAYS_ACTION, "cap-says-action", "cap-says-action-mend");
    }
    if info.expires.is_none() {
        lacks(&SAYS_TIME, "cap-says-time", "cap-says-time-mend");
    }
}

fn legibility(info: &Info, review: &mut Review) {
    for (name, text) in texts(info) {
        let spot = info.origin.child(name);
        if !text.contains(char::is_lowercase)
            && mark::unmarked(text).matches(char::is_uppercase).nth(19).is_some()
        {
            let message = say!("cap-capitals", name);
            review.flag(&ALL_CAPITALS, spot, message, say!("cap-capitals-mend"));
        }
        if let Some(gap) = placeholder(text) {
            let message = say!("cap-placeholder", gap = quoted(gap), name);
            review.flag(&PLACEHOLDER, spot.phrase(gap), message, say!("cap-placeholder-mend"));
        }
    }
    // A sender who writes a text for phones has seen to their limits.
    if info.parameter("CMAMtext").is_some() {
        return;
    }
    let length = |text: &Option<String>| text.as_ref().map_or(0, |text| text.chars().count());
    let essentials = length(&info.headline) + length(&info.instruction);
    let whole = essentials + length(&info.description);
    let in_gsm = |(_, text): (_, &str)| {
        text.is_ascii() || text.chars().all(|c| c.is_ascii() || GSM_LETTERS.contains(c))
    };
    let room = if whole <= 615 || texts(info).all(in_gsm) { 1395 } else { 615 };
    let (name, message) = if whole > room {
        ("description", say!("cap-broadcast-length", whole, room))
    } else if essentials > 360 {
        ("instruction", say!("cap-phone-length", essentials))
    } else {
        return;
    };
    let mend = say!("cap-phone-length-mend");
    review.flag(&PHONE_LENGTH, info.origin.child(name).tag(), message, mend);
}

fn placeholder(text: &str) -> Option<&str> {
    const ASKS: [&str; 8] =
        ["insert", "enter", "location", "place", "area", "time", "date", "name"];
    [('{', '}'), ('[', ']')].into_iter().find_map(|(open, close)| {
        text.match_indices(open).find_map(|(start, _)| {
            let length =
                text[start..].bytes().take(40).position(|byte| char::from(byte) == close)?;
            let inside = text[start + 1..start + length].trim();
            let first = inside.split(' ').next().unwrap_or(inside);
            let named =
                !inside.is_empty() && inside.chars().all(|c| c.is_alphabetic() || " _".contains(c));
            let asks = open == '{' || ASKS.iter().any(|word| word.eq_ignore_ascii_case(first));
            (named && asks).then(|| &text[start..=start + length])
        })
    })
}

/// In small letters, with one space around each word and no punctuation. Every phrase is in
/// Latin letters, so those of other scripts count as spaces.
fn words(text: &str) -> String {
    let mut words = String::with_capacity(text.len() + 2);
    for character in " ".chars().chain(text.chars()).chain([' ']) {
        match character {
            'a'..='z' | 'A'..='Z' | '0'..='9' => words.push(character.to_ascii_lowercase()),
            'À'..='ɏ' => words.extend(character.to_lowercase()),
            _ if words.ends_with(' ') => {}
            _ => words.push(' '),
        }
    }
    words
}

fn phrase_in(text: &str, phrases: &[&'static str]) -> Option<&'static str> {
    let words = words(text);
    let words = words.as_bytes();
    let stands_at = |start: usize, phrase: &str| {
        let same =
            |(&found, wanted): (&u8, u8)| found == if wanted == b'\'' { b' ' } else { wanted };
        words[start..].iter().zip(phrase.bytes()).all(same)
            && words.get(start + phrase.len()) == Some(&b' ')
    };
    let mut opens = [false; 256];
    phrases.iter().for_each(|phrase| opens[usize::from(phrase.as_bytes()[0])] = true);
    let mut starts = (1..words.len())
        .filter(|&start| words[start - 1] == b' ' && opens[usize::from(words[start])]);
    starts.find_map(|start| phrases.iter().copied().find(|phrase| stands_at(start, phrase)))
}

fn exercise(info: &Info, status: &Status, review: &mut Review) {
    let for_phones = info.parameters.iter().filter(|found| found.value_name.starts_with("CMAM"));
    let for_phones = for_phones.map(|found| (found.origin.child("value"), found.value.as_str()));
    for (spot, text) in
        texts(info).map(|(name, text)| (info.origin.child(name), text)).chain(for_phones)
    {
        if let Some(phrase) = phrase_in(text, NO_DRILL) {
            let message = say!("cap-denied", status, phrase);
            let mend = say!("cap-denied-mend");
            review.flag(&EXERCISE_DENIED, spot.phrase(phrase), message, mend);
        }
    }
    let (name, first) =
        info.headline.as_ref().map_or(("event", &info.event), |text| ("headline", text));
    if !mark::is_marked(first) && phrase_in(first, DRILL_WORDS).is_none() {
        let message = say!("cap-unmarked", status, name);
        let mend = say!("cap-unmarked-mend", mark = mark::word(info.language_tag()));
        review.flag(&EXERCISE_UNMARKED, info.origin.child(name), message, mend);
    }
}

fn actual(info: &Info, review: &mut Review) {
    let mut same = NamedValue::among(&info.event_codes, "SAME");
    if same.any(|code| matches!(code.value.as_str(), "RWT" | "RMT" | "NPT" | "DMO")) {
        return;
    }
    let says_so = |text: &str| {
        let opening = &text[..text.floor_char_boundary(120)];
        let marked =
            mark::is_marked(text) || text.starts_with("TEST:") || text.starts_with("TEST -");
        marked || phrase_in(opening, IS_DRILL).is_some()
    };
    if let Some((name, _)) = texts(info).find(|(_, text)| says_so(text)) {
        let message = say!("cap-actual", name);
        let mend = say!("cap-actual-mend");
        review.flag(&ACTUAL_SAYS_EXERCISE, info.origin.child(name), message, mend);
    }
}
