//! The Australian profile, CAP-AU.

use super::{Profile, demands};
use crate::cap::alert::{Alert, Info};
use crate::cap::codes::{MsgType, Status};
use crate::cap::finding::rules;
use crate::cap::review::Review;
use crate::language::say;

pub const PROFILE: Profile = Profile {
    name: "cap-au",
    title: "CAP-AU, Australia",
    provenance: "Second-hand: from what Google's cap-library checks. Not checked: whether an \
        event code is in AUeventLIST, and whether the event's text is the one listed there.",
    rules: RULES,
    apply: check,
};

const AU: &str = "CAP-AU 1.0";
const EVENT_LIST: &str = "https://govshare.gov.au/xmlui/handle/10772/6495";

rules! {
    CODE = "cap-au-code", Error, AU, "A code names the profile.";
    REQUIRED = "cap-au-required", Error, AU, "There is an info block with an area, except in an Ack or an Error.";
    ONE_HAZARD = "cap-au-one-hazard", Error, AU,
        "All blocks have the same categories and event codes, and one event text in each language.";
    EVENT_CODE = "cap-au-event-code", Error, AU, "A block has one event code under the name of AUeventLIST.";
    CANCEL_EFFECTIVE = "cap-au-cancel-effective", Error, AU, "A Cancel has no effective time.";
    SENDER = "cap-au-sender", Advice, AU, "The sender is an e-mail address.";
    TEST = "cap-au-test", Advice, AU, "The status is not Test, which is only logged.";
    GEOCODE = "cap-au-geocode", Advice, AU, "Geocodes are from G-NAF, ISO 3166-2, the gazetteer or the postcodes.";
    RECOMMENDED = "cap-au-recommended", Advice, AU, "A block has expires, senderName, responseType and instruction.";
}

fn check(alert: &Alert, review: &mut Review) {
    let at = |name| alert.origin.child(name);
    demands::code(&CODE, alert, "urn:oasis:names:tc:emergency:cap:1.2:profile:CAP-AU:1.0", review);
    if !matches!(alert.msg_type, Some(MsgType::Ack | MsgType::Error)) {
        demands::info(&REQUIRED, alert, review);
    }
    if !alert
        .sender
        .split_once('@')
        .is_some_and(|(user, domain)| !user.is_empty() && domain.contains('.'))
    {
        review.flag(&SENDER, at("sender"), say!("cap-au-no-email"), say!("cap-au-no-email-mend"));
    }
    if alert.status == Some(Status::Test) {
        let message = say!("cap-au-only-logged");
        review.flag(&TEST, at("status"), message, say!("cap-au-only-logged-mend"));
    }
    demands::one_hazard(&ONE_HAZARD, alert, review);
    demands::one_event_text(&ONE_HAZARD, alert, review);
    for info in &alert.infos {
        demands::elements(&REQUIRED, info, &["area"], review);
        demands::elements(
            &RECOMMENDED,
            info,
            &["expires", "senderName", "responseType", "instruction"],
            review,
        );
        if alert.msg_type == Some(MsgType::Cancel) && info.effective.is_some() {
            review.flag(
                &CANCEL_EFFECTIVE,
                info.origin.child("effective"),
                say!("cap-au-at-once"),
                say!("cap-remove"),
            );
        }
        codes(info, review);
    }
}

fn codes(info: &Info, review: &mut Review) {
    let listed = |name: &str| name == EVENT_LIST || name.contains("AUeventLIST");
    let count = info
        .event_codes
        .iter()
        .filter(|code| listed(&code.value_name) && !code.value.is_empty())
        .count();
    if count != 1 {
        let message = say!("cap-au-event-codes", count);
        review.flag(
            &EVENT_CODE,
            info.origin.child("eventCode"),
            message,
            say!("cap-au-event-codes-mend", event_list = EVENT_LIST),
        );
    }
    let known = |name: &str| {
        let name = name.to_lowercase().replace(['-', ' ', '_'], "");
        ["gnaf", "psma", "iso3166", "gazetteer", "placename", "postcode"]
            .iter()
            .any(|list| name.contains(list))
    };
    for area in info.areas.iter().filter(|area| !area.geocodes.is_empty()) {
        if !area.geocodes.iter().any(|code| known(&code.value_name)) {
            let message = say!("cap-au-unlisted");
            let mend = say!("cap-au-unlisted-mend");
            review.flag(&GEOCODE, area.origin.child("geocode"), message, mend);
        }
    }
}
