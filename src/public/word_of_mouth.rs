//! News spreading through a neighbourhood.
//!
//! Each person is told at a rate in proportion to the informed share around them. So all are
//! exposed alike, and each is told when the exposure so far passes a need of their own. Going
//! through the informed and the needs in order is exact, and never looks ahead.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::groups;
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

/// A time that is not negative, whose bits therefore sort as it does, and a place in the crowd.
type Mark = (u64, u32);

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
        people: &mut [Person],
        now: f64,
        seek: impl Fn(&Person, f64) -> f64,
    ) -> Reach {
        let informed = people.iter().zip(0..).filter(|(person, _)| person.informed <= now);
        let mut direct: Vec<Mark> =
            informed.map(|(person, at)| self.mark(person.informed, at)).collect();
        if direct.is_empty() || self.spells.is_empty() {
            return Reach::default();
        }
        let reachable = people.iter().zip(0..).filter(|(person, _)| {
            self.reachable.draw(person.number) < self.shares[usize::from(person.group)]
        });
        let need = |person: &Person| self.need.seconds(&self.needs, person.number).to_bits();
        let mut needs: Vec<Mark> = reachable.map(|(person, at)| (need(person), at)).collect();
        direct.sort_unstable();
        needs.sort_unstable();

        let mut crowd = Crowd::new(direct, people.len());
        let mut reach = Reach { covered: people.len() as u64, ..Reach::default() };
        for (need, at) in needs {
            let told = crowd.exposed_to(f64::from_bits(need));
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
            person.notice(self.index, noticed, self.channel.informs);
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
    time: f64,
    exposure: f64,
}

impl Crowd {
    fn new(mut direct: Vec<Mark>, size: usize) -> Self {
        direct.reverse();
        let knows = vec![false; size];
        Self { direct, later: BinaryHeap::new(), knows, knowing: 0, time: 0.0, exposure: 0.0 }
    }

    /// Goes on to the time at which the exposure reaches `need`.
    fn exposed_to(&mut self, need: f64) -> f64 {
        loop {
            let share = f64::from(self.knowing) / self.knows.len() as f64;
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
