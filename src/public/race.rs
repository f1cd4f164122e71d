//! The race for one neighbourhood: every alert, on every channel, against the hazard.

use std::cell::{LazyCell, OnceCell};
use std::hint::select_unpredictable;

use rayon::prelude::*;

use super::broadcast::{Broadcast, Cover};
use super::few::Few;
use super::groups::Groups;
use super::neighbourhood::{Map, Neighbourhood};
use super::person::{NEVER, Person, Progress, sooner};
use super::tally::Tally;
use super::word_of_mouth::WordOfMouth;
use crate::area::{Area, Bounds, Overlap, Position};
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
    everyone: Few,
    /// Most neighbourhoods never need to know where in them each person is.
    positions: OnceCell<Vec<Position>>,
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
        people.clear();
        people.extend(neighbourhood.people.clone().map(Person::new));
        self.groups.assign(neighbourhood.patch.place, people);
        let size = people.len();
        let mut residents = Residents::new(neighbourhood, people, self.scenario.channels.len());

        self.threaten(&mut residents);
        for alert in &self.alerts {
            warn(alert, &mut residents, tally);
        }
        let Residents { everyone, progress, .. } = residents;
        let mut furthest = vec![Progress::Uncovered; size];
        for (reach, progress) in tally.channels.iter_mut().zip(progress.chunks(size)) {
            reach.covered += count(progress.iter().map(|got| *got >= Progress::Covered));
            reach.reached += count(progress.iter().map(|got| *got >= Progress::Reached));
            furthest.iter_mut().zip(progress).for_each(|(most, got)| *most = got.further(*most));
        }
        people.iter_mut().zip(furthest).for_each(|(person, most)| person.progress = most);

        self.groups.seek(&everyone, people);
        for talk in &self.talk {
            let seek = |person: &Person, alarm: f64| self.groups.finds_out(person, alarm);
            tally.channels[talk.index] += talk.spread(&everyone, people, self.now, seek);
        }
        self.groups.act(&everyone, people);
    }

    /// Where some of a neighbourhood's people are, and whether the hazard reaches them.
    pub fn threatened(
        &self,
        neighbourhood: &Neighbourhood<'_>,
        most: u64,
    ) -> Vec<(Position, bool)> {
        let all = neighbourhood.people.clone();
        let numbers = all.clone().step_by((all.end - all.start).div_ceil(most) as usize);
        let mut people: Vec<Person> = numbers.clone().map(Person::new).collect();
        let positions: Vec<_> = numbers.map(|number| neighbourhood.position(number)).collect();
        let mut residents = Residents::new(neighbourhood, &mut people, 0);
        residents.positions = positions.clone().into();
        self.threaten(&mut residents);
        positions.into_iter().zip(people.iter().map(Person::is_at_risk)).collect()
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
            let positions = residents.positions.get_or_init(|| residents.neighbourhood.positions());
            let each = residents.people.iter_mut().zip(positions);
            return each.for_each(|(person, position)| person.arrives = arrival(*position));
        }
        for zone in hazard.area.over(residents.bounds) {
            let (arrives, inside) =
                (hazard.arrives[zone.index].seconds(), residents.inside([&zone]));
            for (person, inside) in residents.people.iter_mut().zip(inside) {
                person.arrives =
                    sooner(select_unpredictable(inside, arrives, NEVER), person.arrives);
            }
        }
    }
}

impl<'a> Residents<'a> {
    fn new(
        neighbourhood: &'a Neighbourhood<'a>,
        people: &'a mut [Person],
        channels: usize,
    ) -> Self {
        Self {
            neighbourhood,
            bounds: neighbourhood.bounds(),
            everyone: Few::all(neighbourhood.people.start, people.len()),
            positions: OnceCell::new(),
            progress: vec![Progress::Uncovered; people.len() * channels],
            people,
        }
    }

    fn positions(&self) -> &[Position] {
        self.positions.get_or_init(|| self.neighbourhood.positions())
    }

    fn inside<'b>(
        &self,
        shapes: impl IntoIterator<Item = &'b Overlap<'b>, IntoIter: Clone>,
    ) -> Vec<bool> {
        let shapes = shapes.into_iter();
        let is_whole = shapes.clone().any(|shape| shape.whole);
        let mut inside = vec![is_whole; self.people.len()];
        shapes.filter(|_| !is_whole).for_each(|shape| shape.mark(self.positions(), &mut inside));
        inside
    }

    /// By person: whether a broadcast covers them. Nothing if it covers nobody.
    fn covered(&self, cover: &Cover<'_>, in_area: &[bool]) -> Option<Vec<bool>> {
        match cover {
            Cover::Nobody => None,
            Cover::Everyone(_) => Some(vec![true; in_area.len()]),
            Cover::Area(_) => Some(in_area.to_vec()),
            Cover::Sites(ranges) => Some(self.inside(ranges.iter().map(|(range, _)| range))),
        }
    }
}

fn warn(alert: &Issued<'_>, residents: &mut Residents<'_>, tally: &mut Tally) {
    let overlaps: Vec<_> = alert.area.over(residents.bounds).collect();
    let inside = residents.inside(&overlaps);
    if alert.counts && !overlaps.is_empty() {
        for (person, inside) in residents.people.iter_mut().zip(&inside) {
            person.targeted =
                sooner(select_unpredictable(*inside, alert.at, NEVER), person.targeted);
        }
    }
    let size = inside.len();
    let mut reached = vec![false; size];
    for broadcast in &alert.broadcasts {
        let cover = broadcast.cover(residents.bounds, &overlaps);
        let Some(covered) = residents.covered(&cover, &inside) else { continue };
        let mut few = residents.everyone.clone();
        if covered.contains(&false) {
            few = few.such_that(|at| covered[at]);
        }
        let (few, mut times) = broadcast.waits(few, residents.people, &inside);
        match cover.spells() {
            Some(spells) => times.iter_mut().for_each(|time| *time = spells.when(*time)),
            None => (times.iter_mut().zip(few.places()))
                .for_each(|(time, at)| *time = cover.when(residents.positions()[at], *time)),
        }
        let noticed = few.places().zip(times).filter(|(_, time)| *time < NEVER);
        if !alert.counts {
            noticed.for_each(|(at, _)| reached[at] = true);
            continue;
        }
        let progress = &mut residents.progress[broadcast.index * size..][..size];
        for (got, covered) in progress.iter_mut().zip(covered) {
            *got = got.further(if covered { Progress::Covered } else { Progress::Uncovered });
        }
        for (at, time) in noticed {
            let person = &mut residents.people[at];
            (reached[at], progress[at]) = (true, Progress::Reached);
            let informs = broadcast.informs[usize::from(person.group)];
            let is_first = person.notice(broadcast.index as u32, time, informs);
            person.alert = select_unpredictable(is_first, alert.index as u32, person.alert);
        }
    }
    tally.alerts[alert.index].covered += count(inside.iter().copied());
    tally.alerts[alert.index].reached += count(reached.into_iter());
    if !overlaps.is_empty() && !tally.is_true[alert.index] {
        let mut held = residents.people.iter().zip(&inside);
        tally.is_true[alert.index] = held.any(|(person, inside)| *inside && person.is_at_risk());
    }
}

/// A neighbourhood is small enough for a narrow sum, which is the quicker.
fn count(flags: impl Iterator<Item = bool>) -> u64 {
    flags.map(u32::from).sum::<u32>().into()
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
