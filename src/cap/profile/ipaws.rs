//! The United States' Integrated Public Alert and Warning System.

use std::collections::HashSet;

use super::{Profile, demands, eas, wea};
use crate::cap::alert::{Alert, Info, NamedValue};
use crate::cap::codes::{MsgType, Scope, Status};
use crate::cap::finding::rules;
use crate::cap::review::Review;
use crate::cap::syntax::is_digits;
use crate::cap::time::Time;
use crate::input::text::quoted;
use crate::language::say;

pub const PROFILE: Profile = Profile {
    name: "ipaws",
    title: "IPAWS, United States",
    provenance: "Second-hand: from what Google's cap-library and SeasonalNet's capgo check, not \
        from the OASIS profile or FEMA's guide. The EAS rules are applied to a block with EAS-ORG, \
        and the WEA rules to one with a CMAM or WEAHandling parameter, unless BLOCKCHANNEL blocks \
        them. Not checked: that sent is within five minutes of now, the list of SAME codes, and \
        the sender's permissions.",
    rules: RULES,
    apply: check,
};

const IPAWS: &str = "IPAWS 1.0";

rules! {
    CODE = "ipaws-code", Error, IPAWS, "The alert has the code IPAWSv1.0.";
    STATUS = "ipaws-status", Warning, IPAWS,
        "A public message is Actual. IPAWS passes no other to the public, which suits an exercise.";
    CHARACTERS = "ipaws-characters", Error, IPAWS,
        "The identifier and the sender have none of the further characters that IPAWS bans.";
    REQUIRED = "ipaws-required", Error, IPAWS,
        "There is an info block, except in a Cancel or a Private message, with expires and an area.";
    RECOMMENDED = "ipaws-recommended", Advice, IPAWS, "A block has a description and an instruction.";
    ONE_HAZARD = "ipaws-one-hazard", Error, IPAWS, "All blocks have the same categories and event codes.";
    SAME_EVENT = "ipaws-same-event", Error, IPAWS, "A block has one SAME event code of three capitals.";
    SAME_GEOCODE = "ipaws-same-geocode", Error, IPAWS, "A SAME geocode has six digits.";
    SAME_GEOCODE_MISSING = "ipaws-same-geocode-missing", Warning, IPAWS, "A block has a SAME geocode.";
    LOCAL_TIME = "ipaws-local-time", Advice, IPAWS, "Times are local, not UTC.";
    IGNORED = "ipaws-ignored", Advice, IPAWS, "No block relies on a later effective or onset, which are ignored.";
    BLOCKCHANNEL = "ipaws-blockchannel", Error, IPAWS, "BLOCKCHANNEL is EAS, NWEM or CMAS.";
    POLYGON = "ipaws-polygon", Error, IPAWS, "A polygon has at most 200 points, and repeats none but the first.";
    NO_CHANNEL = "ipaws-no-channel", Advice, IPAWS, "A block has the parameters for EAS or for WEA, or blocks them.";
}

pub fn check(alert: &Alert, review: &mut Review) {
    let at = |name| alert.origin.child(name);
    demands::code(&CODE, alert, "IPAWSv1.0", review);
    if alert.scope == Some(Scope::Public) && alert.status != Some(Status::Actual) {
        let message = say!("cap-ipaws-status");
        review.flag(&STATUS, at("status"), message, say!("cap-ipaws-status-mend"));
    }
    let names = [
        ("identifier", &alert.identifier, "'>{}|\\/^~[]()"),
        ("sender", &alert.sender, "\">{}|\\^~"),
    ];
    for (name, text, banned) in names {
        if let Some(found) = text.chars().find(|found| banned.contains(*found)) {
            review.flag(
                &CHARACTERS,
                at(name),
                say!("cap-ipaws-banned", found, name),
                say!("cap-take-out"),
            );
        }
    }
    if alert
        .sent
        .as_ref()
        .and_then(Time::instant)
        .is_some_and(|sent| sent.offset().local_minus_utc() == 0)
    {
        let message = say!("cap-ipaws-utc");
        review.flag(&LOCAL_TIME, at("sent"), message, say!("cap-ipaws-utc-mend"));
    }
    if alert.msg_type != Some(MsgType::Cancel) && alert.scope != Some(Scope::Private) {
        demands::info(&REQUIRED, alert, review);
    }
    demands::one_hazard(&ONE_HAZARD, alert, review);
    for info in &alert.infos {
        demands::elements(&REQUIRED, info, &["expires", "area"], review);
        demands::elements(&RECOMMENDED, info, &["description", "instruction"], review);
        block(alert, info, review);
        areas(info, review);
        channels(alert, info, review);
    }
}

fn block(alert: &Alert, info: &Info, review: &mut Review) {
    let sound = |code: &str| code.len() == 3 && code.bytes().all(|byte| byte.is_ascii_uppercase());
    let same: Vec<_> = info.event_codes.iter().filter(|code| code.value_name == "SAME").collect();
    if !matches!(same[..], [code] if sound(&code.value)) {
        let spot = same.last().map_or(info.origin.spot(), |code| code.origin.child("value"));
        let mend = say!("cap-ipaws-event-mend");
        review.flag(&SAME_EVENT, spot, say!("cap-ipaws-event"), mend);
    }
    let sent = alert.sent.as_ref().and_then(Time::instant);
    for (name, time) in [("effective", &info.effective), ("onset", &info.onset)] {
        if time.as_ref().and_then(Time::instant) > sent {
            let message = say!("cap-ipaws-ignored", name);
            review.flag(&IGNORED, info.origin.child(name), message, say!("cap-ipaws-ignored-mend"));
        }
    }
}

fn areas(info: &Info, review: &mut Review) {
    let codes = || info.areas.iter().flat_map(|area| NamedValue::among(&area.geocodes, "SAME"));
    let mend = "cap-ipaws-geocode-mend";
    if codes().next().is_none() {
        review.flag(
            &SAME_GEOCODE_MISSING,
            info.origin.child("area"),
            say!("cap-ipaws-no-geocode"),
            say!(mend),
        );
    }
    for code in codes().filter(|code| code.value.len() != 6 || !is_digits(&code.value)) {
        let message = say!("cap-ipaws-geocode", value = quoted(&code.value));
        review.flag(&SAME_GEOCODE, code.origin.child("value"), message, say!(mend));
    }
    for polygon in info.areas.iter().flat_map(|area| &area.polygons) {
        let (points, spot, mut seen) = (polygon.points(), polygon.origin.spot(), HashSet::new());
        let mut corners = points.iter().take(points.len().saturating_sub(1));
        if points.len() > 200 {
            let message = say!("cap-ipaws-points", points = points.len());
            review.flag(&POLYGON, spot.tag(), message, say!("cap-thin-mend"));
        } else if let Some(number) =
            corners.position(|at| !seen.insert((at.lat.to_bits(), at.lon.to_bits())))
        {
            review.flag(&POLYGON, spot.word(number), say!("cap-ipaws-twice"), say!("cap-take-out"));
        }
    }
}

fn channels(alert: &Alert, info: &Info, review: &mut Review) {
    let blocks = || NamedValue::among(&info.parameters, "BLOCKCHANNEL");
    for block in blocks().filter(|block| !["EAS", "NWEM", "CMAS"].contains(&block.value.as_str())) {
        let message = say!("cap-ipaws-channel", value = quoted(&block.value));
        review.flag(
            &BLOCKCHANNEL,
            block.origin.child("value"),
            message,
            say!("cap-ipaws-channel-mend"),
        );
    }
    let open = |channel: &str| blocks().all(|block| block.value != channel);
    let has = |names: &[&str]| names.iter().any(|name| info.parameter(name).is_some());
    let (for_eas, for_wea) = (has(&["EAS-ORG"]), has(&["CMAMtext", "CMAMlongtext", "WEAHandling"]));
    if for_eas && open("EAS") {
        eas::check_block(alert, info, review);
    }
    if for_wea && open("CMAS") {
        wea::check_block(alert, info, review);
    }
    if !for_eas && !for_wea && blocks().next().is_none() {
        let message = say!("cap-ipaws-nothing");
        let mend = say!("cap-ipaws-nothing-mend");
        review.flag(&NO_CHANNEL, info.origin.spot(), message, mend);
    }
}
