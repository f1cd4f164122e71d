//! The United States' Wireless Emergency Alerts, on phones.

use super::{Profile, demands, ipaws};
use crate::cap::alert::{Alert, Info, NamedValue};
use crate::cap::codes::{Certainty, Severity, Urgency};
use crate::cap::finding::rules;
use crate::cap::review::Review;
use crate::input::text::quoted;
use crate::language::say;

pub const PROFILE: Profile = Profile {
    name: "wea",
    title: "IPAWS for Wireless Emergency Alerts",
    provenance: "Second-hand: from what capgo checks, which cites FEMA's interface guide. It \
        includes `ipaws`, and applies these rules to every block. Not checked: which event codes \
        a sender may use for Imminent Threat and Public Safety.",
    rules: RULES,
    apply: |alert, review| {
        ipaws::check(alert, review);
        alert.infos.iter().for_each(|info| check_block(alert, info, review));
    },
};

const WEA: &str = "IPAWS WEA";

rules! {
    LANGUAGE = "wea-language", Error, WEA, "The language is en-US or es-US.";
    THRESHOLD = "wea-threshold", Error, WEA,
        "Urgency is Immediate or Expected, severity Extreme or Severe, certainty Observed or Likely.";
    TEXT = "wea-text", Error, WEA,
        "CMAMtext is there, with at most 90 characters; CMAMlongtext has at most 360.";
    CHARACTERS = "wea-characters", Error, WEA, "The texts for phones have no brace, square bracket, bar, backslash, ^ or ~.";
    HANDLING = "wea-handling", Error, WEA, "There is one WEAHandling, and it fits the SAME event code.";
    LIFE = "wea-life", Error, WEA, "The alert lasts at most 24 hours.";
    SHAPES = "wea-shapes", Error, WEA, "There are at most 10 shapes and 100 pairs in all.";
    DECIMALS = "wea-decimals", Warning, WEA, "Coordinates have at most four decimals.";
}

/// Each kind of handling, with the event codes that it is kept for; none means all the others.
const HANDLINGS: [(&str, &[&str]); 6] = [
    ("Imminent Threat", &[]),
    ("Public Safety", &[]),
    ("Amber", &["CAE"]),
    ("WEA Test", &["DMO", "NPT", "RMT", "RWT"]),
    ("Presidential", &["EAN"]),
    ("Earthquake", &["EQW"]),
];

pub fn check_block(alert: &Alert, info: &Info, review: &mut Review) {
    let at = |name| info.origin.child(name);
    if !["en-US", "es-US"].iter().any(|tag| tag.eq_ignore_ascii_case(info.language_tag())) {
        let message = say!("cap-wea-language", language = quoted(info.language_tag()));
        review.flag(&LANGUAGE, at("language"), message, say!("cap-wea-language-mend"));
    }
    let thresholds = [
        (
            "urgency",
            matches!(info.urgency, Some(Urgency::Immediate | Urgency::Expected)),
            ["Immediate", "Expected"],
        ),
        (
            "severity",
            matches!(info.severity, Some(Severity::Extreme | Severity::Severe)),
            ["Extreme", "Severe"],
        ),
        (
            "certainty",
            matches!(info.certainty, Some(Certainty::Observed | Certainty::Likely)),
            ["Observed", "Likely"],
        ),
    ];
    for (name, _, needed) in thresholds.into_iter().filter(|(_, met, _)| !met) {
        let message = say!("cap-wea-threshold", name, needed = either(&needed));
        review.flag(&THRESHOLD, at(name), message, say!("cap-wea-threshold-mend"));
    }
    if demands::life(alert, info) > Some(24.0 * 60.0) {
        let mend = say!("cap-life-mend");
        review.flag(&LIFE, at("expires"), say!("cap-wea-life"), mend);
    }
    texts(info, review);
    handling(info, review);
    shapes(info, review);
}

fn either(words: &[&str]) -> String {
    let words = words.iter().map(ToString::to_string);
    words.reduce(|one, other| say!("cap-either", one, other)).unwrap_or_default()
}

fn texts(info: &Info, review: &mut Review) {
    if info.parameter("CMAMtext").is_none_or(str::is_empty) {
        let mend = say!("cap-wea-text-mend");
        review.flag(&TEXT, info.origin.spot(), say!("cap-wea-text"), mend);
    }
    for (name, most) in [("CMAMtext", 90), ("CMAMlongtext", 360)] {
        for text in NamedValue::among(&info.parameters, name) {
            let (spot, length) = (text.origin.child("value"), text.value.chars().count());
            if length > most {
                review.flag(
                    &TEXT,
                    spot,
                    say!("cap-wea-length", name, length),
                    say!("cap-wea-length-mend", most),
                );
            }
            if let Some(found) = text.value.chars().find(|found| "{}|\\^~[]".contains(*found)) {
                review.flag(
                    &CHARACTERS,
                    spot,
                    say!("cap-wea-banned", found, name),
                    say!("cap-take-out"),
                );
            }
        }
    }
}

fn handling(info: &Info, review: &mut Review) {
    let stated: Vec<_> = NamedValue::among(&info.parameters, "WEAHandling").collect();
    let code = NamedValue::among(&info.event_codes, "SAME").next().map_or("", |code| &code.value);
    // An earthquake may also go out as an ordinary threat.
    let kept = code != "EQW" && HANDLINGS.iter().any(|(_, codes)| codes.contains(&code));
    let fits = |codes: &[&str]| codes.contains(&code) || (codes.is_empty() && !kept);
    let fitting: Vec<&str> =
        HANDLINGS.iter().filter(|(_, codes)| fits(codes)).map(|(name, _)| *name).collect();
    let (spot, message) = match stated[..] {
        [one] if fitting.contains(&one.value.as_str()) => return,
        [one] => (one.origin.child("value"), say!("cap-wea-handling", value = quoted(&one.value))),
        _ => (info.origin.spot(), say!("cap-wea-handlings", stated = stated.len())),
    };
    review.flag(
        &HANDLING,
        spot,
        message,
        say!("cap-wea-handling-mend", fitting = either(&fitting)),
    );
}

fn shapes(info: &Info, review: &mut Review) {
    let polygons = || info.areas.iter().flat_map(|area| &area.polygons);
    let circles = || info.areas.iter().flat_map(|area| &area.circles);
    let shapes = polygons().count() + circles().count();
    let pairs = polygons().map(|polygon| polygon.points().len()).sum::<usize>() + circles().count();
    if shapes > 10 || pairs > 100 {
        let message = say!("cap-wea-shapes", shapes, pairs);
        let mend = say!("cap-thin-mend");
        review.flag(&SHAPES, info.origin.child("area"), message, mend);
    }
    let texts = polygons().map(|polygon| (polygon.origin, polygon.as_str()));
    for (origin, text) in texts.chain(circles().map(|circle| (circle.origin, circle.as_str()))) {
        let fine =
            |number: &str| number.split_once('.').is_some_and(|(_, decimals)| decimals.len() > 4);
        if let Some(number) =
            text.split(' ').position(|pair| pair.contains(',') && pair.split(',').any(fine))
        {
            let message = say!("cap-wea-decimals");
            review.flag(
                &DECIMALS,
                origin.spot().word(number),
                message,
                say!("cap-wea-decimals-mend"),
            );
        }
    }
}
