//! Rules across the languages of one alert: everybody must get the same warning.

use std::collections::hash_map::Entry;
use std::collections::{BTreeMap, HashMap, HashSet};
use std::hash::{DefaultHasher, Hash, Hasher};

use crate::cap::alert::{Alert, Info};
use crate::cap::finding::{Finding, PRACTICE, rules};
use crate::cap::report::Report;
use crate::cap::review::Review;
use crate::cap::syntax::same_language;
use crate::cap::time::Time;
use crate::input::text::quoted;
use crate::language::say;

rules! {
    LANGUAGES_DISAGREE = "languages-disagree", Warning, PRACTICE,
        "Translations have the same categories, responses, urgency, severity, certainty, event \
         codes and times.";
    LANGUAGES_AREA = "languages-area", Warning, PRACTICE, "Translations have the same shapes and geocodes.";
    LANGUAGE_UNTRANSLATED = "language-untranslated", Warning, PRACTICE,
        "The same description or instruction does not stand under two languages.";
    LANGUAGE_INCOMPLETE = "language-incomplete", Advice, PRACTICE,
        "Each language has as many blocks as the others, and every text that they have.";
    LANGUAGE_MISSING = "language-missing", Advice, PRACTICE,
        "An alert is in every language asked for with --language, and an Update in every language \
         of the message that it replaces.";
}

/// The coded elements of a block, in the order of [`coded`].
const CODED: [&str; 9] = [
    "category",
    "responseType",
    "urgency",
    "severity",
    "certainty",
    "eventCode",
    "effective",
    "onset",
    "expires",
];

/// A fingerprint of a set: the order of its members does not count.
pub fn fingerprint(members: impl IntoIterator<Item = impl Hash>) -> u64 {
    members.into_iter().fold(0, |sum: u64, member| {
        let mut hasher = DefaultHasher::new();
        member.hash(&mut hasher);
        sum.wrapping_add(hasher.finish())
    })
}

pub fn event_codes(info: &Info) -> u64 {
    fingerprint(info.event_codes.iter().map(|code| (&code.value_name, &code.value)))
}

pub fn coded(info: &Info) -> [u64; 9] {
    let time = |time: &Option<Time>| fingerprint(time.as_ref().and_then(Time::unix_seconds));
    [
        fingerprint(&info.categories),
        fingerprint(&info.response_types),
        fingerprint(&info.urgency),
        fingerprint(&info.severity),
        fingerprint(&info.certainty),
        event_codes(info),
        time(&info.effective),
        time(&info.onset),
        time(&info.expires),
    ]
}

fn ground(info: &Info) -> u64 {
    fingerprint(info.areas.iter().flat_map(|area| {
        let polygons = area.polygons.iter().map(|polygon| ("", polygon.as_str()));
        let circles = area.circles.iter().map(|circle| ("", circle.as_str()));
        let geocodes =
            area.geocodes.iter().map(|code| (code.value_name.as_str(), code.value.as_str()));
        polygons.chain(circles).chain(geocodes)
    }))
}

/// The blocks of each language, the language of the first block first.
pub fn by_language(alert: &Alert) -> Vec<Vec<&Info>> {
    let mut languages = BTreeMap::<String, Vec<&Info>>::new();
    for info in &alert.infos {
        languages.entry(info.language_tag().to_ascii_lowercase()).or_default().push(info);
    }
    let mut languages: Vec<_> = languages.into_values().collect();
    languages.sort_by_key(|blocks| blocks[0].origin.element);
    languages
}

pub fn check(alert: &Alert, review: &mut Review) {
    if alert.infos.len() < 2 {
        return;
    }
    let languages = by_language(alert);
    let [originals, translations @ ..] = &languages[..] else { return };
    if translations.is_empty() {
        return;
    }
    let traits: Vec<_> = originals.iter().map(|info| (ground(info), coded(info))).collect();
    let twins: HashSet<_> = traits.iter().collect();
    let most = languages.iter().max_by_key(|blocks| blocks.len()).unwrap_or(originals);
    for blocks in translations {
        for (number, info) in blocks.iter().enumerate().filter(|_| blocks.len() == originals.len())
        {
            let own = (ground(info), coded(info));
            if !twins.contains(&own) {
                disagree((info, own), (originals[number], traits[number]), review);
            }
            complete(info, originals[number], review);
            if translations.len() == 1 {
                complete(originals[number], info, review);
            }
        }
    }
    for blocks in languages.iter().filter(|blocks| blocks.len() < most.len()) {
        let (few, many) = (quoted(blocks[0].language_tag()), quoted(most[0].language_tag()));
        let message = say!("cap-fewer-blocks", many, most = most.len(), few, fewer = blocks.len());
        let spot = blocks[0].origin.child("language");
        review.flag(&LANGUAGE_INCOMPLETE, spot, message, say!("cap-fewer-blocks-mend"));
    }
    translated(alert, review);
}

type Traits<'a> = (&'a Info, (u64, [u64; 9]));

fn disagree((info, own): Traits, (original, other): Traits, review: &mut Review) {
    let (language, first) = (quoted(info.language_tag()), quoted(original.language_tag()));
    let mend = say!("cap-disagree-mend", line = original.origin.line);
    for (name, _) in CODED.iter().zip(own.1.iter().zip(other.1)).filter(|(_, (a, b))| *a != b) {
        let message = say!("cap-disagree", name, language, first);
        review.flag(&LANGUAGES_DISAGREE, info.origin.child(name), message, &mend);
    }
    if own.0 != other.0 {
        let message = say!("cap-areas-disagree", language, first);
        review.flag(&LANGUAGES_AREA, info.origin.child("area"), message, mend);
    }
}

fn texts(info: &Info) -> [(&'static str, Option<&String>); 3] {
    [
        ("headline", info.headline.as_ref()),
        ("description", info.description.as_ref()),
        ("instruction", info.instruction.as_ref()),
    ]
}

fn complete(info: &Info, other: &Info, review: &mut Review) {
    for ((name, own), (_, theirs)) in texts(info).into_iter().zip(texts(other)) {
        if own.is_none() && theirs.is_some() {
            let (has, lacks) = (quoted(other.language_tag()), quoted(info.language_tag()));
            let message = say!("cap-incomplete", name, has, lacks);
            review.flag(
                &LANGUAGE_INCOMPLETE,
                info.origin.spot(),
                message,
                say!("cap-incomplete-mend"),
            );
        }
    }
}

fn translated(alert: &Alert, review: &mut Review) {
    let mut seen = HashMap::new();
    for info in &alert.infos {
        for (name, text) in texts(info).into_iter().skip(1) {
            // A few words may be a name, which is the same in every language.
            let Some(text) = text.filter(|text| text.len() >= 20) else { continue };
            match seen.entry(text) {
                Entry::Vacant(first) => drop(first.insert(info.language_tag())),
                Entry::Occupied(first) if !same_language(first.get(), info.language_tag()) => {
                    let (language, first) = (quoted(info.language_tag()), quoted(first.get()));
                    let message = say!("cap-untranslated", name, language, first);
                    let mend = say!("cap-untranslated-mend");
                    review.flag(&LANGUAGE_UNTRANSLATED, info.origin.child(name), message, mend);
                }
                Entry::Occupied(_) => {}
            }
        }
    }
}

pub fn is_written_in(alert: &Alert, language: &str) -> bool {
    alert.infos.iter().any(|info| same_language(info.language_tag(), language))
}

impl Report {
    /// Adds advice on each alert that has text, and none in one of these languages.
    pub(crate) fn expect_languages(&mut self, languages: &[String]) {
        for checked in self.alerts.iter_mut().filter(|checked| !checked.alert.infos.is_empty()) {
            for language in languages {
                if !is_written_in(&checked.alert, language) {
                    let message = format!("the alert has no text in {}", quoted(language));
                    let finding =
                        Finding::new(&LANGUAGE_MISSING, message, "add an <info> in that language");
                    checked.add(checked.identifier_place.clone().of(finding));
                }
            }
        }
    }
}
