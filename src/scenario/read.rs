//! Reading a scenario: each part on its own, then how they fit.

use std::collections::HashMap;
use std::sync::Arc;

use chrono_tz::Tz;

use super::alert::Ground;
use super::keys::{OrganisationKeys, ScenarioKeys};
use super::maps::{BEHIND_MAPS, Maps};
use super::night::{self, Night};
use super::plan::Plan;
use super::roster::Roster;
use super::sheet::{Sheet, columns};
use super::{
    Assumption, Boundaries, Channel, MAIN_FILE, Organisation, Public, Scenario, Set, Supposed,
    assumption, fit, group, inject, objective, organisations,
};
use crate::channel::{Country, Covers};
use crate::input::keys::{Item, Key, Setting};
use crate::input::settings::{Node, Value};
use crate::input::table::Opened;
use crate::input::text::quoted;
use crate::input::{Calendar, Files, Finding, Findings, Origin, Time, suggest, zone};
use crate::language::say;

const FORMAT: f64 = 1.0;
pub const LONGEST: Time = Time::from_millis(60 * 86_400_000);

/// What a scenario was read from, so that it can be read again with changes.
#[derive(Clone)]
pub(super) struct Source {
    files: Arc<Files>,
    sets: Vec<Set>,
}

/// The scenario, unless there is an error, and all that was found.
pub fn read(files: &Files, sets: &[Set]) -> (Option<Scenario>, Vec<Finding>) {
    checked(&Source { files: Arc::new(files.clone()), sets: sets.to_vec() }, None)
}

impl Scenario {
    /// As if it had been read with these too. Its maps are read again only if they may differ.
    pub fn with(&self, more: &[Set]) -> Result<Self, Vec<Finding>> {
        let source = Source {
            files: Arc::clone(&self.source.files),
            sets: [&self.source.sets, more].concat(),
        };
        let same_maps = !more.iter().any(|set| BEHIND_MAPS.contains(&set.section()));
        let (scenario, findings) = checked(&source, same_maps.then_some(self));
        scenario.ok_or(findings)
    }
}

fn checked(source: &Source, mapped: Option<&Scenario>) -> (Option<Scenario>, Vec<Finding>) {
    let mut findings = Findings::default();
    let scenario = parts(source, mapped, &mut findings).filter(|_| findings.errors() == 0);
    (scenario, findings.into_sorted())
}

fn parts(source: &Source, mapped: Option<&Scenario>, findings: &mut Findings) -> Option<Scenario> {
    let (files, sets) = (source.files.as_ref(), source.sets.as_slice());
    let (keys, mut assumptions) = settings(files, sets, findings)?;
    let span = span(&keys, findings);
    let night = Night::read(keys.night.value.as_deref().unwrap_or(night::USUAL));
    let night = findings.keep(&keys.night.origin, night);
    let country =
        keys.country.value.as_ref().map_or(Ok(Country::generic()), |code| Country::named(code));
    let country = findings.keep(&keys.country.origin, country);
    let Maps { population, hazard, boundaries, land } = match mapped {
        Some(scenario) => Maps::of(scenario, &mut assumptions),
        None => Maps::read(&keys, files, span, &mut assumptions, findings),
    };
    let public = keys.public.value.clone().and_then(|keys| Public::read(keys, findings));

    let list = Opened::by(&keys.injects, files, findings);
    let sheet = list
        .zip(span)
        .and_then(|(list, (calendar, _))| Sheet::read(&list, calendar, sets, findings));
    if sheet.is_some() || !keys.injects.stated {
        let ids: Vec<&str> =
            sheet.iter().flat_map(|sheet| &sheet.cues).map(|cue| cue.id.as_str()).collect();
        inject::check_sets(sets, &ids, findings);
    }
    let stated = stated_or_offered(&keys, sheet.as_ref(), &mut assumptions, findings);
    let channels = keys.channel.value.clone().unwrap_or_default();
    let roster = Roster::new(&stated, &channels, findings);
    let channels: Vec<Channel> =
        channels.into_iter().filter_map(|item| Channel::read(item, files, findings)).collect();
    warn_of_released_talk(&stated, &channels, findings);
    drop_unused_levels(&mut assumptions, &channels);
    let mut organisations: Vec<_> =
        stated.into_iter().map(|item| Organisation::read(item, &roster, findings)).collect();
    organisations::add_contacts(&keys.contacts, files, &roster, &mut organisations, findings);

    let (errors, none) = (findings.errors(), Boundaries::default());
    let ground = Ground {
        has_public: keys.population.stated,
        boundaries: boundaries.as_deref().unwrap_or(&none),
        is_whole: boundaries.is_some(),
    };
    let mut injects = sheet.as_ref().zip(span).map_or_else(Vec::new, |(sheet, (_, duration))| {
        let (alerts, attachments) = (HashMap::new(), HashMap::new());
        inject::Reader {
            sheet,
            files,
            sets,
            roster: &roster,
            channels: &channels,
            duration,
            ground,
            alerts,
            attachments,
        }
        .read(findings)
    });
    if findings.errors() == errors {
        fit::check_references(&injects, findings);
    }
    if let Some(population) = population.as_ref().filter(|all| all.total > 0 && mapped.is_none()) {
        fit::check_layers(
            population,
            hazard.as_deref(),
            &channels,
            &injects,
            ground.boundaries,
            findings,
        );
    }
    let places = population.as_deref();
    let groups = keys.group.value.unwrap_or_default();
    let groups = group::read(groups, &roster, places, findings);
    let named = objective::Named { roster: &roster, groups: &groups, population: places };
    let objectives = objective::read(keys.objective.value.unwrap_or_default(), named, findings);
    let first_sign = first_sign(keys.first_sign, sheet.as_ref(), findings);
    let supposed = Supposed::read(keys.what_if.value, &roster, findings);
    supposed.spare(&mut injects);
    let forms = super::form::read(keys.form.value.unwrap_or_default(), findings);
    let (calendar, duration) = span?;
    let day = calendar.date(Time::ZERO).date_naive();
    let plan = Plan::read(keys.plan.value, day, (&roster, &injects), findings);
    Some(Scenario {
        name: keys.name.value?,
        aim: keys.aim.value,
        plan: Arc::new(plan?),
        calendar,
        duration,
        pace: sheet.map(|sheet| sheet.pace).unwrap_or_default(),
        night: night?,
        country: country?,
        population: population.unwrap_or_default(),
        hazard,
        boundaries: boundaries?,
        land,
        public: public?,
        groups,
        organisations,
        channels,
        inject_places: injects
            .iter()
            .enumerate()
            .map(|(place, inject)| (inject.cue.id.clone(), place))
            .collect(),
        injects,
        first_sign,
        objectives,
        forms,
        assumptions,
        supposed,
        source: source.clone(),
    })
}

fn first_sign(key: Key<String>, sheet: Option<&Sheet>, findings: &mut Findings) -> Option<String> {
    let (id, ids) = (key.value?, sheet?.cues.iter().map(|cue| cue.id.as_str()));
    if ids.clone().all(|other| other != id) {
        let message = say!("finding-no-inject", id = quoted(&id));
        findings.error(&key.origin, message, suggest(&id, ids));
    }
    Some(id)
}

fn settings(
    files: &Files,
    sets: &[Set],
    findings: &mut Findings,
) -> Option<(ScenarioKeys, Vec<Assumption>)> {
    let bytes = findings.keep(&Origin::file(MAIN_FILE), files.read(MAIN_FILE))?;
    let mut root = Node::read(MAIN_FILE, &bytes, findings)?;
    // A what-if may name the table of organisations, or change one of its rows.
    let (first, later): (Vec<_>, Vec<_>) = sets
        .iter()
        .filter(|set| set.on_inject().is_none())
        .partition(|set| set.is("organisations"));
    first.iter().for_each(|set| set.apply(&mut root, findings));
    organisations::add_table(&mut root, files, findings);
    later.iter().for_each(|set| set.apply(&mut root, findings));
    let assumptions = assumption::fill(&mut root);
    let keys = ScenarioKeys::read(&root, findings)?;
    if let Some(format) = keys.format.value.filter(|format| *format != FORMAT) {
        // Its other faults may be none in its own format.
        *findings = Findings::default();
        let message = say!("finding-format", own = FORMAT, format);
        findings.error(&keys.format.origin, message, say!("finding-format-mend"));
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
        let mend = say!("finding-duration-mend", longest = LONGEST);
        findings.error(&keys.duration.origin, say!("finding-duration", duration), mend);
    }
    let calendar = Calendar::starting(keys.start.value.as_ref()?, zone.unwrap_or(Tz::UTC));
    Some((findings.keep(&keys.start.origin, calendar)?, duration))
}

/// A scenario that states no organisation is played by its inject list's recipients.
fn stated_or_offered(
    keys: &ScenarioKeys,
    sheet: Option<&Sheet>,
    assumptions: &mut Vec<Assumption>,
    findings: &mut Findings,
) -> Vec<Item<OrganisationKeys>> {
    if let Some(stated) = keys.organisation.value.clone().filter(|stated| !stated.is_empty()) {
        return stated;
    }
    let origin = &keys.organisation.origin;
    let offered = sheet.map_or_else(Vec::new, |sheet| {
        sheet
            .recipients()
            .into_iter()
            .map(|(name, cue)| organisations::offered(name, &sheet.origin(cue, &columns::TO)))
            .collect()
    });
    if offered.is_empty() && findings.errors() == 0 {
        findings.error(
            origin,
            say!("finding-organisations-none"),
            say!("finding-organisations-none-mend"),
        );
    } else if !offered.is_empty() {
        let message = say!("finding-organisations-offered");
        findings.advise(origin, message, say!("finding-organisations-offered-mend"));
    }
    let mut root = Node::section(
        origin.clone(),
        [("organisation", Node { origin: origin.clone(), value: Value::List(offered) })],
    );
    assumptions.extend(assumption::fill(&mut root));
    root.get("organisation").and_then(|list| Setting::read(list, findings)).unwrap_or_default()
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
        let mend = say!("finding-released-talk-mend");
        findings.warn(&id.origin, say!("finding-released-talk"), mend);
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
