//! Reading a scenario: each part on its own, then how they fit.

use chrono_tz::{TZ_VARIANTS, Tz};

use super::keys::{OrganisationKeys, ScenarioKeys};
use super::night::{self, Night};
use super::roster::Roster;
use super::{
    Assumption, Channel, Hazard, MAIN_FILE, Organisation, Population, Public, Scenario, Set,
    assumption, fit, hazard, inject,
};
use crate::channel::Covers;
use crate::input::keys::{Item, Setting};
use crate::input::settings::Node;
use crate::input::text::quoted;
use crate::input::{Calendar, Fault, Files, Finding, Findings, Origin, Time, nearest};

const FORMAT: f64 = 1.0;
const LONGEST: Time = Time::from_millis(60 * 86_400_000);

/// The scenario, unless there is an error, and all that was found.
pub fn read(files: &Files, sets: &[Set]) -> (Option<Scenario>, Vec<Finding>) {
    let mut findings = Findings::default();
    let scenario = parts(files, sets, &mut findings).filter(|_| findings.errors() == 0);
    (scenario, findings.into_sorted())
}

fn parts(files: &Files, sets: &[Set], findings: &mut Findings) -> Option<Scenario> {
    let (keys, mut assumptions) = settings(files, sets, findings)?;
    let span = span(&keys, findings);
    let night = Night::read(keys.night.value.as_deref().unwrap_or(night::USUAL));
    let night = findings.keep(&keys.night.origin, night);
    let has_public = keys.population.stated;
    let population =
        keys.population.value.and_then(|k| Population::read(k, files, &mut assumptions, findings));
    let hazard = keys.hazard.value.and_then(|k| Hazard::read(&k.file, files, span, findings));
    let land = keys.map.value.and_then(|keys| hazard::polygons(&keys.land, files, findings));
    let public = keys.public.value.and_then(|keys| Public::read(keys, findings));

    let organisations = keys.organisation.value.unwrap_or_default();
    let channels = keys.channel.value.unwrap_or_default();
    if organisations.is_empty() {
        let mend = "add a section [[organisation]] with an id and a delay";
        findings.error(&keys.organisation.origin, "the scenario has no organisation", mend);
    }
    let roster = Roster::new(&organisations, &channels, findings);
    let channels: Vec<Channel> = channels
        .into_iter()
        .filter_map(|item| Channel::read(item.value, files, findings))
        .collect();
    warn_of_released_talk(&organisations, &channels, findings);
    let organisations = organisations
        .into_iter()
        .map(|item| Organisation::read(item.value, &roster, findings))
        .collect();
    drop_unused_levels(&mut assumptions, &channels);

    let errors = findings.errors();
    let reader =
        inject::Reader { files, sets, roster: &roster, channels: &channels, span, has_public };
    let injects = reader.read(&keys.injects, findings);
    if findings.errors() == errors {
        fit::check_references(&injects, findings);
    }
    if let Some(population) = population.as_ref().filter(|population| population.total > 0) {
        fit::check_layers(population, hazard.as_ref(), &channels, &injects, findings);
    }
    let (calendar, duration) = span?;
    Some(Scenario {
        name: keys.name.value?,
        calendar,
        duration,
        night: night?,
        population: population.unwrap_or_default(),
        hazard,
        land: land.map(|features| features.into_iter().flat_map(|(_, shapes)| shapes).collect()),
        public: public?,
        organisations,
        channels,
        injects,
        assumptions,
    })
}

fn settings(
    files: &Files,
    sets: &[Set],
    findings: &mut Findings,
) -> Option<(ScenarioKeys, Vec<Assumption>)> {
    let bytes = findings.keep(&Origin::file(MAIN_FILE), files.read(MAIN_FILE))?;
    let mut root = Node::read(MAIN_FILE, &bytes, findings)?;
    for set in sets.iter().filter(|set| set.on_inject().is_none()) {
        set.apply(&mut root, findings);
    }
    let assumptions = assumption::fill(&mut root);
    let keys = ScenarioKeys::read(&root, findings)?;
    if let Some(format) = keys.format.value.filter(|format| *format != FORMAT) {
        // Its other faults may be none in its own format.
        *findings = Findings::default();
        let message = format!("this warnchain reads format {FORMAT}, not {format}");
        findings.error(&keys.format.origin, message, "open the scenario with a newer warnchain");
        return None;
    }
    Some((keys, assumptions))
}

/// The calendar and the duration. Faulty ones are stood in for, so that times can still be checked.
fn span(keys: &ScenarioKeys, findings: &mut Findings) -> Option<(Calendar, Time)> {
    let zone =
        keys.zone.value.as_ref().and_then(|name| findings.keep(&keys.zone.origin, zone(name)));
    let duration = keys.duration.value.unwrap_or(LONGEST);
    if duration <= Time::ZERO || duration > LONGEST {
        let mend = format!("give a duration above zero and up to {LONGEST}");
        findings.error(
            &keys.duration.origin,
            format!("a duration of {duration} is out of range"),
            mend,
        );
    }
    let calendar = Calendar::starting(keys.start.value.as_ref()?, zone.unwrap_or(Tz::UTC));
    Some((findings.keep(&keys.start.origin, calendar)?, duration))
}

fn zone(name: &str) -> Result<Tz, Fault> {
    name.parse().map_err(|_| {
        let names = || TZ_VARIANTS.iter().map(|zone| zone.name());
        let city = format!("/{}", name.to_lowercase().replace(' ', "_"));
        let meant = names().find(|known| known.to_lowercase().ends_with(&city));
        let mend = match meant.or_else(|| nearest(name, names())) {
            Some(meant) if !name.contains(['+', '-']) => format!("did you mean \"{meant}\"?"),
            _ => "name it by continent and city, such as \"Europe/Rome\", or write \"UTC\"".into(),
        };
        Fault::new(format!("{} is not a time zone", quoted(name)), mend)
    })
}

fn warn_of_released_talk(
    organisations: &[Item<OrganisationKeys>],
    channels: &[Channel],
    findings: &mut Findings,
) {
    let talk =
        |id: &str| channels.iter().any(|c| c.id == id && c.kind.covers == Covers::Neighbours);
    let released = organisations.iter().flat_map(|item| item.value.releases.value.iter().flatten());
    for id in released.filter(|id| talk(&id.value)) {
        let mend = "take it out of \"releases\": it starts by itself";
        findings.warn(&id.origin, "nobody releases word of mouth", mend);
    }
}

/// A default level that no siren takes is nothing the result rests on.
fn drop_unused_levels(assumptions: &mut Vec<Assumption>, channels: &[Channel]) {
    for channel in channels {
        if channel.sites.as_ref().is_some_and(|sites| !sites.uses_default) {
            let key = format!("channel.{}.db", channel.id);
            assumptions.retain(|assumption| assumption.key != key);
        }
    }
}
