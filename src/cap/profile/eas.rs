//! The United States' Emergency Alert System, on radio and television.

use super::{Profile, demands, ipaws};
use crate::cap::alert::{Alert, Info, NamedValue};
use crate::cap::finding::rules;
use crate::cap::review::Review;
use crate::input::text::quoted;
use crate::language::say;

pub const PROFILE: Profile = Profile {
    name: "eas",
    title: "IPAWS for the Emergency Alert System",
    provenance: "Second-hand: from what capgo checks, which cites FEMA's interface guide. It \
        includes `ipaws`, and applies these rules to every block. Not checked: whether a message \
        is a governor's and so must be carried, and the narrower shapes of weather radio (NWEM).",
    rules: RULES,
    apply: |alert, review| {
        ipaws::check(alert, review);
        alert.infos.iter().for_each(|info| check_block(alert, info, review));
    },
};

const EAS: &str = "IPAWS EAS";

rules! {
    ORIGINATOR = "eas-originator", Error, EAS, "The parameter EAS-ORG is PEP, EAS, WXR or CIV.";
    DESCRIPTION = "eas-description", Error, EAS, "There is a description.";
    LIFE = "eas-life", Error, EAS, "The alert lasts at most 99.5 hours.";
    GEOCODES = "eas-geocodes", Warning, EAS, "There are at most 31 SAME geocodes.";
    LENGTH = "eas-length", Warning, EAS, "Description and instruction have at most 1,800 characters.";
    MUST_CARRY = "eas-must-carry", Error, EAS, "The parameter EAS-Must-Carry, if given, is TRUE or FALSE.";
    AUDIO = "eas-audio", Error, EAS,
        "A recording for broadcast is described as \"EAS Broadcast Content\" and has an x-ipaws MIME type.";
}

pub fn check_block(alert: &Alert, info: &Info, review: &mut Review) {
    let named = |name| NamedValue::among(&info.parameters, name).next();
    let originator = named("EAS-ORG");
    if !originator.is_some_and(|found| ["PEP", "EAS", "WXR", "CIV"].contains(&found.value.as_str()))
    {
        let spot = originator.map_or(info.origin.spot(), |found| found.origin.child("value"));
        let mend = say!("cap-eas-originator-mend");
        review.flag(&ORIGINATOR, spot, say!("cap-eas-originator"), mend);
    }
    demands::elements(&DESCRIPTION, info, &["description"], review);
    if demands::life(alert, info) > Some(99.5 * 60.0) {
        let mend = say!("cap-life-mend");
        review.flag(&LIFE, info.origin.child("expires"), say!("cap-eas-life"), mend);
    }
    let mut geocodes = info.areas.iter().flat_map(|area| NamedValue::among(&area.geocodes, "SAME"));
    if let Some(first_lost) = geocodes.nth(31) {
        let message = say!("cap-eas-geocodes");
        review.flag(&GEOCODES, first_lost.origin.spot(), message, say!("cap-eas-geocodes-mend"));
    }
    let length: usize =
        info.description.iter().chain(&info.instruction).map(|text| text.chars().count()).sum();
    if length > 1800 {
        let message = say!("cap-eas-length", length);
        review.flag(&LENGTH, info.origin.child("description").tag(), message, say!("cap-shorten"));
    }
    let is_flag =
        |value: &str| ["TRUE", "FALSE"].iter().any(|flag| flag.eq_ignore_ascii_case(value));
    if let Some(found) = named("EAS-Must-Carry").filter(|found| !is_flag(&found.value)) {
        let message = say!("cap-eas-must-carry", value = quoted(&found.value));
        review.flag(
            &MUST_CARRY,
            found.origin.child("value"),
            message,
            say!("cap-eas-must-carry-mend"),
        );
    }
    for resource in &info.resources {
        let typed = resource.mime_type.as_ref().is_some_and(|kind| kind.contains("/x-ipaws-"));
        if typed != (resource.resource_desc == "EAS Broadcast Content") {
            let mend = say!("cap-eas-audio-mend");
            review.flag(&AUDIO, resource.origin.spot(), say!("cap-eas-audio"), mend);
        }
    }
}
