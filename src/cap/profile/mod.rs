//! The further rules of a country or a network. A new profile is one file and one line in [`ALL`].

mod australia;
mod canada;
mod demands;
mod eas;
mod google;
mod ipaws;
mod meteoalarm;
mod wea;
mod wmo;

use super::alert::Alert;
use super::finding::Rule;
use super::review::Review;

static ALL: [Profile; 8] = [
    ipaws::PROFILE,
    eas::PROFILE,
    wea::PROFILE,
    canada::PROFILE,
    australia::PROFILE,
    meteoalarm::PROFILE,
    google::PROFILE,
    wmo::PROFILE,
];

/// A set of rules that a country or a network adds to CAP. Passing them is no certification.
///
/// ```
/// use warnchain::cap::{Alert, Profile};
///
/// let canada = Profile::named("cap-cp").unwrap();
/// let findings = Alert::default().check(&[canada]);
/// assert!(findings.iter().any(|finding| finding.rule == "cap-cp-code"));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Profile {
    name: &'static str,
    pub(crate) title: &'static str,
    /// Where its rules were taken from, and what is not checked.
    pub(crate) provenance: &'static str,
    pub(crate) rules: &'static [&'static Rule],
    apply: fn(&Alert, &mut Review),
}

impl Profile {
    /// Every profile.
    pub fn all() -> &'static [Self] {
        &ALL
    }

    /// The profile of this name, whatever its capitals.
    pub fn named(name: &str) -> Option<Self> {
        ALL.iter().find(|profile| profile.name.eq_ignore_ascii_case(name)).copied()
    }

    /// Its name, such as `ipaws` or `meteoalarm`.
    pub fn name(&self) -> &'static str {
        self.name
    }

    pub(super) fn check(&self, alert: &Alert, review: &mut Review) {
        (self.apply)(alert, review);
    }
}
