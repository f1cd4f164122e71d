//! What Google Public Alerts asks of those who publish to it.

use super::{Profile, demands};
use crate::cap::alert::{Alert, Info};
use crate::cap::codes::{Certainty, Severity, Status, Urgency};
use crate::cap::finding::rules;
use crate::cap::review::Review;
use crate::language::say;

pub const PROFILE: Profile = Profile {
    name: "google",
    title: "Google Public Alerts",
    provenance: "Second-hand: from what Google's cap-library checks, not from Google's present \
        terms for publishers.",
    rules: RULES,
    apply: check,
};

const GOOGLE: &str = "Google Public Alerts";

rules! {
    REQUIRED = "google-required", Error, GOOGLE, "There is an info block, with description, web, expires and area.";
    LOCATED = "google-located", Error, GOOGLE, "Each area has a shape or a geocode.";
    ONE_HAZARD = "google-one-hazard", Error, GOOGLE, "All blocks have the same categories and event codes.";
    ONE_EVENT = "google-one-event", Advice, GOOGLE, "Each language has one event text.";
    RECOMMENDED = "google-recommended", Advice, GOOGLE, "A block has senderName, responseType, instruction and contact.";
    HEADLINE = "google-headline", Advice, GOOGLE, "The headline has at most 140 characters.";
    REPEATED_TEXT = "google-repeated-text", Advice, GOOGLE, "The description repeats neither the headline nor the instruction.";
    UNKNOWN = "google-unknown", Advice, GOOGLE, "Urgency, severity and certainty are not Unknown.";
    EMPTY_PLACE = "google-empty-place", Advice, GOOGLE, "No geocode is empty, and no radius is 0.";
    TEST = "google-test", Advice, GOOGLE, "The status is not Test.";
}

fn check(alert: &Alert, review: &mut Review) {
    demands::info(&REQUIRED, alert, review);
    demands::one_hazard(&ONE_HAZARD, alert, review);
    demands::one_event_text(&ONE_EVENT, alert, review);
    if alert.status == Some(Status::Test) {
        let message = say!("cap-google-test");
        review.flag(&TEST, alert.origin.child("status"), message, say!("cap-google-test-mend"));
    }
    for info in &alert.infos {
        demands::elements(&REQUIRED, info, &["description", "web", "expires", "area"], review);
        demands::elements(
            &RECOMMENDED,
            info,
            &["senderName", "responseType", "instruction", "contact"],
            review,
        );
        texts(info, review);
        areas(info, review);
    }
}

fn texts(info: &Info, review: &mut Review) {
    let at = |name| info.origin.child(name);
    if info.headline.as_ref().is_some_and(|headline| headline.chars().count() > 140) {
        review.flag(&HEADLINE, at("headline"), say!("cap-google-headline"), say!("cap-shorten"));
    }
    for (name, text) in [("headline", &info.headline), ("instruction", &info.instruction)] {
        if text.is_some() && *text == info.description {
            let message = say!("cap-google-repeated", name);
            review.flag(&REPEATED_TEXT, at(name), message, say!("cap-google-repeated-mend"));
        }
    }
    let unknowns = [
        ("urgency", info.urgency == Some(Urgency::Unknown)),
        ("severity", info.severity == Some(Severity::Unknown)),
        ("certainty", info.certainty == Some(Certainty::Unknown)),
    ];
    for (name, _) in unknowns.into_iter().filter(|(_, unknown)| *unknown) {
        review.flag(
            &UNKNOWN,
            at(name),
            say!("cap-google-unknown", name),
            say!("cap-google-unknown-mend"),
        );
    }
}

fn areas(info: &Info, review: &mut Review) {
    for area in &info.areas {
        if area.polygons.is_empty() && area.circles.is_empty() && area.geocodes.is_empty() {
            let message = say!("cap-google-located");
            review.flag(&LOCATED, area.origin.spot(), message, say!("cap-google-located-mend"));
        }
        let points = area
            .circles
            .iter()
            .filter(|circle| circle.radius_km() == Some(0.0))
            .map(|circle| circle.origin);
        let blanks =
            area.geocodes.iter().filter(|code| code.value.is_empty()).map(|code| code.origin);
        for origin in points.chain(blanks) {
            review.flag(
                &EMPTY_PLACE,
                origin.spot(),
                say!("cap-google-empty"),
                say!("cap-google-empty-mend"),
            );
        }
    }
}
