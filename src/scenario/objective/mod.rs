//! What an exercise is to test, and the target that says whether it was met.

mod measure;

use measure::Amount;
pub use measure::{Among, Measure};

use super::roster::Roster;
use super::{Group, Population, group};
use crate::input::keys::{Item, Key, section};
use crate::input::text::{plain, quoted};
use crate::input::{Fault, Findings, Origin, Time, suggest};
use crate::language::say;

/// The ratings S and M begin at these parts of a target; for a limit, at the limit over them.
const STEPS_DOWN: [f64; 2] = [0.8, 0.5];

section! {
    pub struct ObjectiveKeys {
        /// What the inject list calls it.
        id: String = required,
        /// The objective, in a sentence.
        text: String,
        /// The capability that it tests, such as "Public warning".
        capability: String,
        /// What is measured. If left out, whether its injects were answered in time.
        measure: Measure,
        /// What must be reached for the rating P: a share such as "90%", or a time such as "5min".
        target: Amount,
        /// What must be reached for the rating S, performed with some challenges.
        some_challenges: Amount,
        /// What must be reached for the rating M, performed with major challenges.
        major_challenges: Amount,
        /// Whom a share of people is of: those at risk if left out, or without a hazard the targeted.
        among: Among,
        /// Counts only those who took the step within this time of the alert's issue.
        within: Time,
        /// Counts only this group's people.
        group: String,
        /// Counts only this place's people.
        place: String,
        /// Measures only this organisation.
        organisation: String,
        /// Measures only this channel.
        channel: String,
    }
}

#[derive(Clone)]
pub struct Objective {
    pub id: String,
    pub text: String,
    pub capability: String,
    pub target: Option<Target>,
    pub origin: Origin,
}

#[derive(Clone)]
pub struct Target {
    pub measure: Measure,
    /// What P, S and M need: shares, or seconds.
    pub thresholds: [f64; 3],
    pub among: Option<Among>,
    pub within: Option<Time>,
    pub group: Option<usize>,
    /// Those of one name, in order. None means everywhere.
    pub places: Vec<usize>,
    pub organisation: Option<usize>,
    pub channel: Option<usize>,
}

/// What objectives can name.
#[derive(Clone, Copy)]
pub(super) struct Named<'a> {
    pub roster: &'a Roster,
    pub groups: &'a [Group],
    pub population: Option<&'a Population>,
}

impl Objective {
    /// Whether a cell of the inject list's objective column means this one.
    pub fn is_named_in(&self, written: &str) -> bool {
        if written.is_empty() {
            return false;
        }
        let mut parts = written.split([',', ';', '/', '\n']).chain([written]).map(plain);
        let (id, text) = (plain(&self.id), plain(&self.text));
        parts.any(|part| {
            part == id
                || part.starts_with(&format!("{id} "))
                || part.ends_with(&format!(" {id}"))
                || (part == text && !text.is_empty())
        })
    }
}

impl Target {
    /// With the usual thresholds.
    pub fn new(measure: Measure, target: f64) -> Self {
        let [some, major] = STEPS_DOWN.map(|part| match measure.is_limit() {
            true if measure.is_time() => target / part,
            true => (target / part).min(1.0),
            false => target * part,
        });
        Self {
            measure,
            thresholds: [target, some, major],
            among: None,
            within: None,
            group: None,
            places: Vec::new(),
            organisation: None,
            channel: None,
        }
    }

    /// Whether `value` is as good as `threshold`, give or take rounding.
    pub fn meets(&self, value: f64, threshold: f64) -> bool {
        if self.measure.is_limit() {
            value <= threshold + 1e-12
        } else {
            value >= threshold - 1e-12
        }
    }

    pub fn among(&self, has_hazard: bool) -> Among {
        match (self.among, self.measure) {
            (Some(among), _) => among,
            (None, measure) if has_hazard || measure == Measure::Protected => Among::AtRisk,
            (None, Measure::Targeted) => Among::Everyone,
            (None, _) => Among::Targeted,
        }
    }

    fn read(keys: &ObjectiveKeys, named: Named<'_>, findings: &mut Findings) -> Option<Self> {
        refuse_foreign_keys(keys, findings);
        let measure = keys.measure.value?;
        if !keys.target.stated {
            let mend = say!("target-missing-mend", example = example(measure));
            findings.error(&keys.measure.origin, say!("target-missing"), mend);
        }
        let stated = [&keys.target, &keys.some_challenges, &keys.major_challenges];
        let [target, some, major] = stated.map(|key| amount(key, measure, findings));
        let mut own = Self::new(measure, target?);
        let [best, usual_some, usual_major] = own.thresholds;
        // One that is left out gives way to one that is stated.
        let some =
            some.or(major.filter(|major| own.meets(*major, usual_some))).unwrap_or(usual_some);
        let major = major.unwrap_or(if own.meets(usual_major, some) { some } else { usual_major });
        own.thresholds = [best, some, major];
        if !own.meets(best, some) || !own.meets(some, major) {
            let mend = say!("target-order-mend");
            findings.error(&keys.target.origin, say!("target-order"), mend);
        }
        let group = |id: &str| {
            named.groups.iter().position(|group| group.id == id).ok_or_else(|| {
                let ids = named.groups.iter().map(|group| group.id.as_str());
                Fault::new(say!("target-no-group", id = quoted(id)), suggest(id, ids))
            })
        };
        let places =
            |name: &str| named.population.map_or(Ok(Vec::new()), |all| group::places(all, name));
        Some(Self {
            among: keys.among.value,
            within: keys.within.value,
            group: look_up(&keys.group, group, findings),
            places: look_up(&keys.place, places, findings).unwrap_or_default(),
            organisation: look_up(&keys.organisation, |id| named.roster.organisation(id), findings),
            channel: look_up(&keys.channel, |id| named.roster.channel(id), findings),
            ..own
        })
    }
}

pub(super) fn read(
    sections: Vec<Item<ObjectiveKeys>>,
    named: Named<'_>,
    findings: &mut Findings,
) -> Vec<Objective> {
    let mut objectives: Vec<Objective> = Vec::new();
    for Item { origin, value: keys } in sections {
        let target = Target::read(&keys, named, findings);
        let Some(id) = keys.id.value else { continue };
        if objectives.iter().any(|other| other.id == id) {
            let mend = say!("target-twins-mend");
            findings.warn(&keys.id.origin, say!("target-twins", id = quoted(&id)), mend);
        }
        let [text, capability] =
            [keys.text, keys.capability].map(|key| key.value.unwrap_or_default());
        objectives.push(Objective { id, text, capability, target, origin });
    }
    objectives
}

fn look_up<T>(
    key: &Key<String>,
    find: impl Fn(&str) -> Result<T, Fault>,
    findings: &mut Findings,
) -> Option<T> {
    findings.keep(&key.origin, find(key.value.as_ref()?))
}

fn amount(key: &Key<Amount>, measure: Measure, findings: &mut Findings) -> Option<f64> {
    let id = match (key.value?, measure.is_time()) {
        (Amount::Share(share), false) => return Some(share),
        (Amount::Time(time), true) => return Some(time.seconds()),
        (_, true) => "target-is-a-time",
        (_, false) => "target-is-a-share",
    };
    let mend = say!("target-amount-mend", example = example(measure));
    findings.error(&key.origin, say!(id, measure = measure.name()), mend);
    None
}

fn example(measure: Measure) -> &'static str {
    if measure.is_time() { "\"5min\"" } else { "\"90%\"" }
}

fn refuse_foreign_keys(keys: &ObjectiveKeys, findings: &mut Findings) {
    let thresholds = [
        ("target", keys.target.stated, &keys.target.origin),
        ("some_challenges", keys.some_challenges.stated, &keys.some_challenges.origin),
        ("major_challenges", keys.major_challenges.stated, &keys.major_challenges.origin),
    ];
    let narrowing = [
        ("among", keys.among.stated, &keys.among.origin),
        ("within", keys.within.stated, &keys.within.origin),
        ("group", keys.group.stated, &keys.group.origin),
        ("place", keys.place.stated, &keys.place.origin),
        ("organisation", keys.organisation.stated, &keys.organisation.origin),
        ("channel", keys.channel.stated, &keys.channel.origin),
    ];
    if !keys.measure.stated
        && let Some((key, _, origin)) = thresholds.iter().chain(&narrowing).find(|key| key.1)
    {
        let mend = say!("target-no-measure-mend");
        findings.error(origin, say!("target-no-measure", key), mend);
    }
    let Some(measure) = keys.measure.value else { return };
    for (key, stated, origin) in narrowing {
        if stated && !measure.keys().contains(&key) {
            let message = say!("target-foreign", measure = measure.name(), key);
            let mend = match measure.keys() {
                [] => say!("target-foreign-mend"),
                own => say!("target-foreign-mend-keys", keys = own.join(", ")),
            };
            findings.error(origin, message, mend);
        }
    }
}
