//! The rules of CAP that no schema can express, and advice beyond them.

mod area;
mod info;
pub(super) mod languages;
mod message;
mod resource;
pub(super) mod sequence;
mod wording;
pub(super) mod wrapper;

use super::alert::Alert;
use super::codes::Version;
use super::finding::Rule;
use super::read;
use super::review::Review;

/// The rules that need no profile, under their headings.
pub(crate) static CORE: [(&str, &[&Rule]); 10] = [
    ("The file", read::RULES),
    ("Feeds and envelopes", wrapper::RULES),
    ("The schema", read::schema::RULES),
    ("The message", message::RULES),
    ("Info blocks", info::RULES),
    ("Resources", resource::RULES),
    ("Areas", area::RULES),
    ("Across languages", languages::RULES),
    ("Across messages", sequence::RULES),
    ("As the public reads it", wording::RULES),
];

pub(super) fn check(alert: &Alert, version: Version, review: &mut Review) {
    message::check(alert, version, review);
    for info in &alert.infos {
        info::check(alert, info, version, review);
        info.resources.iter().for_each(|found| resource::check(found, review));
        wording::check(alert, info, review);
    }
    area::check(alert, review);
    languages::check(alert, review);
}
