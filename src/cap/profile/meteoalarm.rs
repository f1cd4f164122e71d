//! What Europe's weather services send to MeteoAlarm.

use super::{Profile, demands};
use crate::cap::alert::{Alert, Info, NamedValue};
use crate::cap::codes::{MsgType, Severity};
use crate::cap::finding::rules;
use crate::cap::review::Review;
use crate::cap::rules::languages::by_language;
use crate::input::text::quoted;
use crate::language::say;

pub const PROFILE: Profile = Profile {
    name: "meteoalarm",
    title: "MeteoAlarm, Europe",
    provenance: "Second-hand: from MET Norway's CAP profile and from alerts that members have \
        published, not from MeteoAlarm's own specification. Only the awareness types seen there \
        have their names checked.",
    rules: RULES,
    apply: check,
};

const METEOALARM: &str = "MeteoAlarm";

rules! {
    LEVEL = "meteoalarm-level", Error, METEOALARM,
        "awareness_level is \"1; green; Minor\", \"2; yellow; Moderate\", \"3; orange; Severe\" or \"4; red; Extreme\".";
    SEVERITY = "meteoalarm-severity", Error, METEOALARM, "The severity is the one in awareness_level.";
    TYPE = "meteoalarm-type", Error, METEOALARM, "awareness_type is a number and its name, such as \"1; wind\".";
    AREA = "meteoalarm-area", Error, METEOALARM, "Each block has areas with a shape or an EMMA_ID or NUTS geocode.";
    EXPECTED = "meteoalarm-expected", Warning, METEOALARM, "Each block has language, onset and expires.";
    ONE_BLOCK = "meteoalarm-one-block", Warning, METEOALARM, "There is one block for each language.";
    CANCEL = "meteoalarm-cancel", Advice, METEOALARM,
        "A Cancel is kept for mistakes; the end of a hazard is an Update with AllClear.";
}

const LEVELS: [(&str, Severity); 4] = [
    ("1; green; Minor", Severity::Minor),
    ("2; yellow; Moderate", Severity::Moderate),
    ("3; orange; Severe", Severity::Severe),
    ("4; red; Extreme", Severity::Extreme),
];

const TYPES: [(u8, &str); 9] = [
    (1, "wind"),
    (2, "snow-ice"),
    (3, "thunderstorm"),
    (4, "fog"),
    (5, "high-temperature"),
    (6, "low-temperature"),
    (8, "forest-fire"),
    (10, "rain"),
    (12, "flooding"),
];

fn check(alert: &Alert, review: &mut Review) {
    if alert.msg_type == Some(MsgType::Cancel) {
        let mend = say!("cap-meteoalarm-cancel-mend");
        review.flag(&CANCEL, alert.origin.child("msgType"), say!("cap-meteoalarm-cancel"), mend);
    }
    for second in by_language(alert).iter().filter_map(|blocks| blocks.get(1)) {
        let message = say!("cap-meteoalarm-second", language = quoted(second.language_tag()));
        review.flag(&ONE_BLOCK, second.origin.spot(), message, say!("cap-meteoalarm-second-mend"));
    }
    for info in &alert.infos {
        demands::elements(&EXPECTED, info, &["language", "onset", "expires"], review);
        demands::elements(&AREA, info, &["area"], review);
        level(info, review);
        kind(info, review);
        for area in
            info.areas.iter().filter(|area| area.polygons.is_empty() && area.circles.is_empty())
        {
            if !area
                .geocodes
                .iter()
                .any(|code| code.value_name == "EMMA_ID" || code.value_name.starts_with("NUTS"))
            {
                let mend = say!("cap-meteoalarm-area-mend");
                review.flag(&AREA, area.origin.spot(), say!("cap-meteoalarm-area"), mend);
            }
        }
    }
}

/// Members differ in their capitals, spaces and hyphens.
fn alike(one: &str, other: &str) -> bool {
    let plain = |text: &str| text.to_lowercase().replace([' ', '-'], "");
    plain(one) == plain(other)
}

fn level(info: &Info, review: &mut Review) {
    let fitting = LEVELS.iter().find(|(_, severity)| info.severity.as_ref() == Some(severity));
    let mend = || say!("cap-meteoalarm-level-mend", level = fitting.unwrap_or(&LEVELS[1]).0);
    let Some(stated) = NamedValue::among(&info.parameters, "awareness_level").next() else {
        return review.flag(&LEVEL, info.origin.spot(), say!("cap-meteoalarm-no-level"), mend());
    };
    let (spot, shown) = (stated.origin.child("value"), quoted(&stated.value));
    match LEVELS.iter().find(|(level, _)| alike(level, &stated.value)) {
        None => review.flag(&LEVEL, spot, say!("cap-meteoalarm-level", shown), mend()),
        Some((_, severity)) if info.severity.as_ref() != Some(severity) => {
            let mend = say!("cap-meteoalarm-severity-mend", severity);
            review.flag(&SEVERITY, spot, say!("cap-meteoalarm-severity", shown), mend);
        }
        Some(_) => {}
    }
}

fn kind(info: &Info, review: &mut Review) {
    let sound = |value: &str| {
        let (number, name) = value.split_once(';')?;
        let number: u8 = number.trim().parse().ok()?;
        let agrees =
            |&(known, known_name): &(u8, &str)| (known == number) == alike(known_name, name);
        (!name.trim().is_empty() && TYPES.iter().all(agrees)).then_some(())
    };
    let (spot, message) = match NamedValue::among(&info.parameters, "awareness_type").next() {
        Some(stated) if sound(&stated.value).is_some() => return,
        Some(stated) => (
            stated.origin.child("value"),
            say!("cap-meteoalarm-type", value = quoted(&stated.value)),
        ),
        None => (info.origin.spot(), say!("cap-meteoalarm-no-type")),
    };
    let known = TYPES.map(|(number, name)| format!("\"{number}; {name}\"")).join(", ");
    review.flag(&TYPE, spot, message, say!("cap-meteoalarm-type-mend", known));
}
