//! The race for one neighbourhood: every alert, on every channel, against the hazard.

use std::cell::LazyCell;

use rayon::prelude::*;

use super::broadcast::{Broadcast, Cover};
use super::groups::Groups;
use super::neighbourhood::{Map, Neighbourhood};
use super::person::{NEVER, Person, Progress};
use super::tally::Tally;
use super::word_of_mouth::WordOfMouth;
use crate::area::{Area, Bounds, Overlap};
use crate::channel::Covers;
use crate::exercise::Situation;
use crate::input::Time;
use crate::scenario::Scenario;

pub struct Race<'a> {
    pub map: Map<'a>,
    pub now: f64,
    /// How far those at risk are followed. An exercise that ran its whole length follows them
    /// until the hazard arrives, even if that is after the end.
    pub horizon: f64,
    scenario: &'a Scenario,
    alerts: Vec<Issued<'a>>,
    talk: Vec<WordOfMouth<'a>>,
    pub groups: Groups<'a>,
}

struct Issued<'a> {
    index: usize,
    at: f64,
    area: &'a Area,
    counts: bool,
    broadcasts: Vec<Broadcast<'a>>,
}

/// A neighbourhood while it is being run.
struct Residents<'a> {
    neighbourhood: &'a Neighbourhood<'a>,
    bounds: Bounds,
    people: &'a mut [Person],
    placed: bool,
    /// By channel, then by person: the furthest that any alert that counts has got.
    progress: Vec<Progress>,
}

impl<'a> Race<'a> {
    pub fn new(situation: &'a Situation) -> Self {
        let (state, scenario) = (&situation.state, situation.scenario());
        let luck = state.luck().of("public");
        let map = Map::new(&scenario.population, luck);
        let channels = 0..scenario.channels.len();
        let issued = state.alerts.iter().enumerate().filter_map(|(index, played)| {
            let in_area = LazyCell::new(|| head_count(&map, &played.area));
            let on = |channel| Broadcast::new(situation, index, channel, || *in_area);
            Some(Issued {
                index,
                at: played.issued?.seconds(),
                area: &played.area,
                counts: state.counts(played),
                broadcasts: channels.clone().filter_map(on).collect(),
            })
        });
        let alerts: Vec<Issued<'a>> = issued.collect();
        let first = counting(&alerts).map(|broadcast| broadcast.on_air).min();
        let talk = channels
            .filter(|index| scenario.channels[*index].kind.covers == Covers::Neighbours)
            .filter_map(|index| Some(WordOfMouth::new(situation, index, first?)));
        let now = situation.now.seconds();
        Self {
            map,
            now,
            horizon: if situation.now >= scenario.duration { f64::MAX } else { now },
            scenario,
            talk: talk.collect(),
            alerts,
            groups: Groups::new(situation, luck),
        }
    }

    /// By channel: when it first carried an alert that counts.
    pub fn on_air(&self) -> Vec<Option<Time>> {
        let sent = || counting(&self.alerts).map(|broadcast| (broadcast.index, broadcast.on_air));
        let all = || sent().chain(self.talk.iter().map(|talk| (talk.index, talk.since)));
        let first = |channel| all().filter(|(index, _)| *index == channel).map(|(_, at)| at).min();
        (0..self.scenario.channels.len()).map(first).collect()
    }

    pub fn is_talk(&self, channel: usize) -> bool {
        self.talk.iter().any(|talk| talk.index == channel)
    }

    /// Fills `people` with the neighbourhood's, and adds each alert's and channel's reach to `tally`.
    pub fn run(
        &self,
        neighbourhood: &Neighbourhood<'_>,
        people: &mut Vec<Person>,
        tally: &mut Tally,
    ) {
        let bounds = neighbourhood.bounds();
        people.clear();
        people.extend(
            neighbourhood.people.clone().map(|number| Person::new(number, bounds.centre())),
        );
        self.groups.assign(neighbourhood.patch.place, people);
        let size = people.len();
        let progress = vec![Progress::Uncovered; size * self.scenario.channels.len()];
        let mut residents = Residents { neighbourhood, bounds, people, placed: false, progress };

        self.threaten(&mut residents);
        for alert in &self.alerts {
            warn(alert, &mut residents, tally);
        }
        for (reach, progress) in tally.channels.iter_mut().zip(residents.progress.chunks(size)) {
            let at_least = |step| progress.iter().filter(|got| **got >= step).count() as u64;
            reach.covered += at_least(Progress::Covered);
            reach.reached += at_least(Progress::Reached);
        }
        self.respond(people, tally);
    }

    /// Some of a neighbourhood's people, with where they are and when the hazard reaches them.
    pub fn threatened(&self, neighbourhood: &Neighbourhood<'_>, most: u64) -> Vec<Person> {
        let (bounds, all) = (neighbourhood.bounds(), neighbourhood.people.clone());
        let numbers = all.clone().step_by((all.end - all.start).div_ceil(most) as usize);
        let mut people: Vec<Person> =
            numbers.map(|number| Person::new(number, bounds.centre())).collect();
        let mut residents = Residents {
            neighbourhood,
            bounds,
            people: &mut people,
            placed: false,
            progress: Vec::new(),
        };
        residents.place();
        self.threaten(&mut residents);
        people
    }

    /// False if nobody in the neighbourhood can be at risk.
    pub fn may_threaten(&self, neighbourhood: &Neighbourhood<'_>) -> bool {
        let bounds = neighbourhood.bounds();
        self.scenario.hazard.as_ref().is_some_and(|hazard| match &hazard.raster {
            Some(raster) => raster.over(bounds).is_some(),
            None => hazard.area.over(bounds).next().is_some(),
        })
    }

    fn threaten(&self, residents: &mut Residents<'_>) {
        let Some(hazard) = &self.scenario.hazard else { return };
        if let Some(raster) = &hazard.raster {
            let Some(arrival) = raster.over(residents.bounds) else { return };
            residents.place();
            return residents
                .people
                .iter_mut()
                .for_each(|person| person.arrives = arrival(person.position));
        }
        for zone in hazard.area.over(residents.bounds) {
            if !zone.whole {
                residents.place();
            }
            let arrives = hazard.arrives[zone.index].seconds();
            for person in residents.people.iter_mut() {
                if arrives < person.arrives && zone.contains(person.position) {
                    person.arrives = arrives;
                }
            }
        }
    }

    fn respond(&self, people: &mut [Person], tally: &mut Tally) {
        let seek = |person: &Person, alarm: f64| self.groups.finds_out(person, alarm);
        for person in people.iter_mut().filter(|person| person.alerted < person.informed) {
            person.informed = person.informed.min(seek(person, person.alerted));
        }
        for talk in &self.talk {
            tally.channels[talk.index] += talk.spread(people, self.now, seek);
        }
        for person in people.iter_mut().filter(|person| person.informed < NEVER) {
            if let Some((begins, takes)) = self.groups.acts(person) {
                person.is_willing = true;
                person.acted = person.informed + begins;
                person.finished = person.acted + takes;
            }
        }
    }
}

impl Residents<'_> {
    /// Most neighbourhoods never need to know where in them each person is.
    fn place(&mut self) {
        if !std::mem::replace(&mut self.placed, true) {
            for person in self.people.iter_mut() {
                person.position = self.neighbourhood.position(person.number);
            }
        }
    }

    fn inside(&mut self, overlaps: &[Overlap<'_>]) -> Vec<bool> {
        if let Some(all) = all_or_none(overlaps) {
            return vec![all; self.people.len()];
        }
        self.place();
        let holds = |person: &Person| overlaps.iter().any(|shape| shape.contains(person.position));
        self.people.iter().map(holds).collect()
    }
}

fn warn(alert: &Issued<'_>, residents: &mut Residents<'_>, tally: &mut Tally) {
    let overlaps: Vec<_> = alert.area.over(residents.bounds).collect();
    let inside = residents.inside(&overlaps);
    if alert.counts {
        for (person, _) in residents.people.iter_mut().zip(&inside).filter(|(_, inside)| **inside) {
            person.targeted = person.targeted.min(alert.at);
        }
    }
    let size = inside.len();
    let mut reached = vec![false; size];
    for broadcast in &alert.broadcasts {
        let cover = broadcast.cover(residents.bounds, &overlaps);
        match cover {
            Cover::Nobody => continue,
            Cover::Sites(_) => residents.place(),
            Cover::Everyone(_) | Cover::Area(_) => {}
        }
        let progress = &mut residents.progress[broadcast.index * size..][..size];
        for (at, person) in residents.people.iter_mut().enumerate() {
            let Some(noticed) = broadcast.reaches(&cover, person, inside[at]) else { continue };
            let got = if noticed < NEVER { Progress::Reached } else { Progress::Covered };
            reached[at] |= got == Progress::Reached;
            if alert.counts {
                progress[at] = progress[at].max(got);
                person.progress = person.progress.max(got);
                let informs = broadcast.informs[usize::from(person.group)];
                if person.notice(broadcast.index, noticed, informs) {
                    person.alert = alert.index as u32;
                }
            }
        }
    }
    let count = |flags: &[bool]| flags.iter().filter(|flag| **flag).count() as u64;
    tally.alerts[alert.index].covered += count(&inside);
    tally.alerts[alert.index].reached += count(&reached);
    if !overlaps.is_empty() && !tally.is_true[alert.index] {
        let mut held = residents.people.iter().zip(&inside);
        tally.is_true[alert.index] = held.any(|(person, inside)| *inside && person.is_at_risk());
    }
}

fn counting<'a, 'b>(alerts: &'a [Issued<'b>]) -> impl Iterator<Item = &'a Broadcast<'b>> {
    alerts.iter().filter(|alert| alert.counts).flat_map(|alert| &alert.broadcasts)
}

fn all_or_none(overlaps: &[Overlap<'_>]) -> Option<bool> {
    let whole = overlaps.iter().any(|shape| shape.whole);
    (whole || overlaps.is_empty()).then_some(whole)
}

/// The people inside an area.
fn head_count(map: &Map<'_>, area: &Area) -> u64 {
    let in_neighbourhood = |index: usize| {
        let neighbourhood = map.neighbourhood(index);
        let overlaps: Vec<_> = area.over(neighbourhood.bounds()).collect();
        let holds = |person: &u64| {
            let position = neighbourhood.position(*person);
            overlaps.iter().any(|shape| shape.contains(position))
        };
        let people = neighbourhood.people.clone();
        match all_or_none(&overlaps) {
            Some(all) => u64::from(all) * (people.end - people.start),
            None => people.filter(holds).count() as u64,
        }
    };
    (0..map.len()).into_par_iter().map(in_neighbourhood).sum()
}
