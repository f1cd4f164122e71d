//! News spreading through a neighbourhood.
//!
//! Each person is told at a rate in proportion to the informed share around them. So all are
//! exposed alike, and each is told when the exposure so far passes a need of their own. Going
//! through the informed and the needs in order is exact, and never looks ahead.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::few::Few;
use super::groups;
use super::marks::{Mark, in_order};
use super::person::{NEVER, Person};
use super::tally::Reach;
use crate::exercise::{Luck, Situation, Spells};
use crate::input::{Delay, Time};
use crate::scenario::Channel;

pub struct WordOfMouth<'a> {
    pub index: usize,
    pub since: Time,
    channel: &'a Channel,
    /// By group.
    shares: Vec<f64>,
    spells: Spells,
    /// A need, in seconds spent in a neighbourhood where everyone else knows.
    needs: Delay,
    reachable: Luck,
    need: Luck,
    delay: Luck,
    notice: Luck,
}

impl<'a> WordOfMouth<'a> {
    /// `since` is when the first alert that counts went on air.
    pub fn new(situation: &'a Situation, index: usize, since: Time) -> Self {
        let (state, scenario) = (&situation.state, situation.scenario());
        let channel = &scenario.channels[index];
        let luck = state.luck().of(&channel.id);
        Self {
            index,
            since,
            channel,
            shares: groups::shares(scenario, index, since),
            spells: state.networks[index].uptime.spells(since, situation.now),
            needs: Delay::Exponential { mean: channel.rate.map_or(NEVER, f64::recip) },
            reachable: luck.of("share"),
            need: luck.of("need"),
            delay: luck.of("delay"),
            notice: luck.of("notice"),
        }
    }

    /// `seek` gives when a person who had a bare alarm knows what to do. The work is done in
    /// the channel's working time, so that an outage stops it.
    pub fn spread(
        &self,
        everyone: &Few,
        people: &mut [Person],
        now: f64,
        seek: impl Fn(&Person, f64) -> f64,
    ) -> Reach {
        let informed = everyone.clone().such_that(|at| people[at].informed <= now);
        let direct: Vec<Mark> =
            informed.places().map(|at| self.mark(people[at].informed, at as u32)).collect();
        if direct.is_empty() || self.spells.is_empty() {
            return Reach::default();
        }
        let share = |at: usize| self.shares[usize::from(people[at].group)];
        let reachable = everyone.clone().lucky(self.reachable, share);
        // A need grows with its draw, and draws are the more evenly spread.
        let draws = reachable.draws(self.need).into_iter().map(f64::to_bits);
        let draws = in_order(draws.zip(reachable.places().map(|at| at as u32)).collect());
        let needs = self.needs.quantiles(draws.iter().map(|own| f64::from_bits(own.0)).collect());

        let mut crowd = Crowd::new(in_order(direct), people.len());
        let mut reach = Reach { covered: people.len() as u64, ..Reach::default() };
        if self.is_instant() {
            // Nothing about a person then matters to the crowd, so they are told in a loop apart.
            let told = needs.into_iter().zip(&draws).map_while(|(need, (_, at))| {
                let told = self.spells.when(crowd.exposed_to(need));
                crowd.learns(*at);
                (told < NEVER).then_some((*at, told))
            });
            let told: Vec<_> = told.collect();
            for (at, noticed) in &told {
                people[*at as usize].notice(self.index as u32, *noticed, true);
            }
            return Reach { reached: told.len() as u64, ..reach };
        }
        for (need, (_, at)) in needs.into_iter().zip(draws) {
            let told = crowd.exposed_to(need);
            if self.spells.when(told) == NEVER {
                break;
            }
            let person = &mut people[at as usize];
            let lag = self.delay.seconds(&self.channel.delay, person.number)
                + self.notice.seconds(&self.channel.notice, person.number);
            let noticed = self.spells.when(told + lag);
            if noticed == NEVER {
                continue;
            }
            reach.reached += 1;
            person.notice(self.index as u32, noticed, self.channel.informs);
            if self.channel.informs && lag == 0.0 {
                crowd.learns(at);
                continue;
            }
            person.informed = person.informed.min(seek(person, noticed));
            if person.informed <= now {
                crowd.later.push(Reverse(self.mark(person.informed, at)));
            }
        }
        reach
    }

    fn is_instant(&self) -> bool {
        let Channel { delay, notice, informs, .. } = self.channel;
        *informs && [delay, notice] == [&Delay::Fixed(0.0); 2]
    }

    fn mark(&self, moment: f64, at: u32) -> Mark {
        (self.spells.worked(moment).abs().to_bits(), at)
    }
}

/// Who knows, as time goes on.
struct Crowd {
    /// Those whom other channels inform, the soonest last.
    direct: Vec<Mark>,
    /// Those who have been told and have yet to take it in.
    later: BinaryHeap<Reverse<Mark>>,
    knows: Vec<bool>,
    knowing: u32,
    /// The share of the crowd that one person is.
    each: f64,
    time: f64,
    exposure: f64,
}

impl Crowd {
    fn new(mut direct: Vec<Mark>, size: usize) -> Self {
        direct.reverse();
        let knows = vec![false; size];
        Self {
            direct,
            later: BinaryHeap::new(),
            knows,
            each: 1.0 / size as f64,
            knowing: 0,
            time: 0.0,
            exposure: 0.0,
        }
    }

    /// Goes on to the time at which the exposure reaches `need`.
    #[inline(always)]
    fn exposed_to(&mut self, need: f64) -> f64 {
        loop {
            let share = f64::from(self.knowing) * self.each;
            let reached = match self.knowing {
                0 => NEVER,
                _ => self.time + (need - self.exposure).max(0.0) / share,
            };
            let Some((bits, at)) = self.next_before(reached) else {
                (self.time, self.exposure) = (reached, need);
                return reached;
            };
            let time = f64::from_bits(bits).max(self.time);
            self.exposure += (time - self.time) * share;
            self.time = time;
            self.learns(at);
        }
    }

    #[inline(always)]
    fn next_before(&mut self, time: f64) -> Option<Mark> {
        let soon = |mark: &Mark| f64::from_bits(mark.0) < time;
        let direct = self.direct.last().copied().filter(soon);
        match self.later.peek().map(|mark| mark.0).filter(soon) {
            Some(later) if direct.is_none_or(|direct| later < direct) => {
                self.later.pop().map(|m| m.0)
            }
            _ => direct.and_then(|_| self.direct.pop()),
        }
    }

    fn learns(&mut self, at: u32) {
        self.knowing += u32::from(!std::mem::replace(&mut self.knows[at as usize], true));
    }
}
