//! What the forms call the scenario's keys. One that is not listed goes by its own name, and each
//! is explained by its declaration unless that speaks of files or syntax.

use super::folder::{split, steps};
use crate::input::settings::Node;

pub struct Label {
    pub label: String,
    /// Empty if the declaration's will do.
    pub help: &'static str,
    /// Most exercises leave it alone.
    pub is_rare: bool,
}

/// Each section's key, what one of them is called, and what several are.
pub const SECTIONS: [(&str, &str, &str); 12] = [
    ("organisation", "organisation", "Organisations"),
    ("channel", "channel", "Channels"),
    ("public", "the public", "Public"),
    ("group", "group", "Groups"),
    ("objective", "objective", "Objectives"),
    ("form", "form", "Forms"),
    ("early_action", "early action", "Early actions"),
    ("question", "question", "Questions"),
    ("population", "the population's file", "Population file"),
    ("hazard", "the hazard's file", "Hazard file"),
    ("boundaries", "layer of boundaries", "Boundaries"),
    ("map", "the land under the map", "Own coastline"),
];

const USUAL: &[(&str, &str, &str)] = &[
    ("name", "Name", ""),
    (
        "start",
        "Start",
        "The local date and time at which the story begins. Times such as H+10min count from it.",
    ),
    ("zone", "Time zone", "Type your nearest large city, such as Europe/Rome."),
    ("duration", "Duration", "How long the story lasts, such as 3h or 1h30min."),
    ("country", "Country", "Whose rules cell broadcast and sirens follow."),
    (
        "organisation.acknowledge",
        "Time to acknowledge",
        "From receiving an alert to acknowledging it, when nobody plays this organisation. At once if left empty.",
    ),
    (
        "organisation.delay",
        "Time to act",
        "From receiving an alert to passing it on and releasing it, when nobody plays this organisation.",
    ),
    ("organisation.tells", "Passes alerts to", " "),
    ("organisation.releases", "Releases alerts on", " "),
    (
        "organisation.approval",
        "Alerts need a second person's approval",
        "With approval, the organisation gets a second seat link.",
    ),
    ("organisation.deputy", "Deputy", ""),
    (
        "organisation.escalate_after",
        "Deputy takes over after",
        "How long an alert may go unacknowledged, such as 10min.",
    ),
    ("early_action.level", "From alert level", "It is also called for at the higher levels."),
    ("early_action.action", "Action", ""),
    (
        "early_action.within",
        "Deadline",
        "From when the organisation receives an alert of that level, such as 30min.",
    ),
    ("early_action.takes", "Time it takes", ""),
    (
        "channel.kind",
        "Kind",
        "It decides whom the channel covers, and fills in what you leave empty.",
    ),
    ("channel.delay", "Time to go on air", ""),
    ("channel.share", "Share it can reach", ""),
    ("channel.night_share", "Share at night", ""),
    ("channel.notice", "Time until people notice", ""),
    ("channel.db", "Loudness of a siren (dB)", ""),
    ("channel.range_m", "Range of a site (m)", ""),
    (
        "channel.rate",
        "Rate",
        "Recipients served in a given time, such as 50/s. For word of mouth, how fast news spreads, such as 0.05/min.",
    ),
    ("public.preset", "Kind of hazard", "It fills in what you leave empty below."),
    ("public.acts_from", "People act from severity", "Alerts below it are sent, but move nobody."),
    ("seek", "Time to find out what to do", ""),
    ("act_share", "Share who act", ""),
    ("act_delay", "Time before they begin", ""),
    ("action_takes", "Time to reach safety", ""),
    ("group.share", "Share of the population", "Nobody is in two groups."),
    ("group.places", "Only in these places", "One name on each line. Everywhere if left empty."),
    (
        "group.languages",
        "Understands only",
        "One language on each line, as in fr or pt-BR. Any if left empty.",
    ),
    (
        "group.reach",
        "Share of them that each channel can reach",
        "As for everybody else, where left empty.",
    ),
    ("objective.text", "Objective", ""),
    (
        "objective.measure",
        "Measured by",
        "If left empty: whether its injects were answered in time.",
    ),
    (
        "objective.target",
        "Target",
        "For the rating P, performed without challenges: a share such as 90%, or a time such as 5min.",
    ),
    (
        "objective.among",
        "Among",
        "Those at risk if left empty, or without a hazard those targeted.",
    ),
    (
        "objective.within",
        "Within",
        "Counts only those who took the step so soon after the alert was issued.",
    ),
    ("objective.group", "Only this group", " "),
    ("objective.place", "Only this place", "By its name."),
    ("objective.organisation", "Only this organisation", " "),
    ("objective.channel", "Only this channel", " "),
    ("form.answered_by", "Who fills it in", "Observers, if you tick nobody."),
    ("question.text", "Question", ""),
    ("question.choices", "Choices", "The answers to choose from, one on each line."),
    ("question.several", "Several may be ticked", " "),
    ("question.scale", "Or a scale up to", ""),
    ("question.low", "The lowest mark means", " "),
    ("question.high", "The highest mark means", " "),
    ("population.radius_m", "Radius of a place (m)", ""),
    ("population.people", "Column with the count", ""),
    ("population.table", "Census table", ""),
    ("population.key", "Polygons' code", ""),
    (
        "population.table_key",
        "Census table's code",
        "The column that it is joined to, if it has another name.",
    ),
    (
        "population.clip",
        "Cut down to",
        "Leaves out whoever is outside it: the name of a file of polygons, or { south = 44, west = 8, north = 45, east = 9 }.",
    ),
    ("hazard.arrives", "Property with the time", ""),
    ("hazard.no_data", "Value for never", ""),
    ("boundaries.name", "Property with the name", ""),
    ("boundaries.code", "Property with the code", ""),
];

const RARE: &[(&str, &str, &str)] = &[
    (
        "id",
        "Short name",
        "What the inject list and other sections call it. It is made from the name if left empty.",
    ),
    ("format", "Format", ""),
    (
        "first_sign",
        "First sign of the hazard",
        "The inject from which the warning's time is counted.",
    ),
    (
        "objective.some_challenges",
        "Enough for S",
        "The rating “performed with some challenges”. It follows from the target if left empty.",
    ),
    (
        "objective.major_challenges",
        "Enough for M",
        "The rating “performed with major challenges”. It follows from the target if left empty.",
    ),
    ("night", "Night hours", "When fewer people are reached: 22:00-06:00 if left empty, or none."),
    ("injects", "Inject list", " "),
    (
        "organisations",
        "Table of organisations",
        "With the columns name, delay, tells and releases.",
    ),
    ("contacts", "Table of contacts", ""),
    (
        "channel.informs",
        "Tells people what to do",
        "If not, as with a siren, they must first find out.",
    ),
    ("channel.sites", "File of sites", ""),
    (
        "channel.extra_sites",
        "Further sites",
        "Pairs of latitude and longitude, such as [[44.3, 8.48]].",
    ),
    ("channel.threshold_db", "Heard down to (dB)", ""),
    ("channel.geofence_share", "Share of phones that are geo-fenced", ""),
    (
        "channel.part_rate",
        "Or a rate of message parts",
        "In place of the rate, such as 200/s. A longer text is then slower.",
    ),
];

/// The last key in a path: `early_action` for `organisation.2.early_action.0`.
pub fn section_of(path: &str) -> &str {
    steps(path).rfind(|step| step.parse::<usize>().is_err() && *step != "new").unwrap_or_default()
}

pub fn of(path: &str, key: &str) -> Label {
    let listed = |wanted: &str| {
        let all = USUAL.iter().map(|row| (row, false)).chain(RARE.iter().map(|row| (row, true)));
        all.into_iter().find(|((name, ..), _)| *name == wanted)
    };
    match listed(&format!("{}.{key}", section_of(path))).or_else(|| listed(key)) {
        Some(((_, label, help), is_rare)) => Label { label: (*label).to_owned(), help, is_rare },
        None => Label { label: in_words(key), help: "", is_rare: false },
    }
}

pub fn one(path: &str) -> String {
    let key = section_of(path);
    let listed = SECTIONS.iter().find(|(name, ..)| *name == key);
    listed.map_or_else(|| key.replace('_', " "), |(_, one, _)| (*one).to_owned())
}

pub fn several(path: &str) -> String {
    match (section_of(path), SECTIONS.iter().find(|(name, ..)| *name == section_of(path))) {
        ("", _) => "Name and date".to_owned(),
        (_, Some((.., several))) => (*several).to_owned(),
        (key, None) => in_words(key),
    }
}

/// What a section is called: one of a list by its own name.
pub fn heading(path: &str, node: Option<&Node>) -> String {
    let Ok(place) = split(path).1.parse::<usize>() else { return several(path) };
    let keys: &[&str] = match section_of(path) {
        "boundaries" => &["file"],
        _ => &["name", "title", "action", "text", "id"],
    };
    let own = keys.iter().find_map(|key| node?.get(key)?.text().filter(|text| !text.is_empty()));
    own.unwrap_or_else(|| format!("{} {}", capital(&one(path)), place + 1))
}

pub fn in_words(name: &str) -> String {
    capital(&name.replace(['_', '-'], " "))
}

pub fn capital(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().map(|first| first.to_uppercase().chain(letters).collect()).unwrap_or_default()
}
