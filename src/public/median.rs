//! The person who began to act halfway through all those who did.
//!
//! People are not kept, so their starts are counted in slots of time, each with the number of one
//! person in it. That person's neighbourhood is then run again.

use super::person::Person;
use super::race::Race;
use super::tally::Tally;
use crate::exercise::Situation;

/// A slot is a whole number of seconds, and there are at most about so many.
const SLOTS: f64 = 2000.0;

pub struct Median {
    pub person: Person,
    /// The alert and the channel that brought the warning to them or, if they had it by word of
    /// mouth, to the first in their neighbourhood.
    pub alert: usize,
    pub channel: usize,
}

pub struct Starts {
    slot_s: f64,
    /// For those at risk, then for the others: by first channel, then by time. Filled when needed.
    slots: [Vec<Vec<Slot>>; 2],
}

#[derive(Clone, Copy)]
struct Slot {
    people: u64,
    lowest_number: u64,
}

impl Slot {
    const EMPTY: Self = Self { people: 0, lowest_number: u64::MAX };

    #[inline]
    fn add(slots: &mut Vec<Self>, at: usize, more: Self) {
        if slots.len() <= at {
            slots.resize(at + 1, Self::EMPTY);
        }
        slots[at].people += more.people;
        slots[at].lowest_number = slots[at].lowest_number.min(more.lowest_number);
    }
}

impl Starts {
    pub fn new(situation: &Situation) -> Self {
        let (now, channels) = (situation.now.seconds(), situation.scenario().channels.len());
        let slots = [(); 2].map(|()| vec![Vec::new(); channels]);
        Self { slot_s: (now / SLOTS).ceil().max(1.0), slots }
    }

    /// `person` has acted by the clock's time.
    #[inline]
    pub fn add(&mut self, person: &Person, channel: usize) {
        let slots = &mut self.slots[usize::from(!person.is_at_risk())][channel];
        let at = (person.acted / self.slot_s) as u32 as usize;
        Slot::add(slots, at, Slot { people: 1, lowest_number: person.number });
    }

    pub fn merge(&mut self, other: Self) {
        for (own, more) in self.slots.iter_mut().flatten().zip(other.slots.into_iter().flatten()) {
            more.into_iter().enumerate().rev().for_each(|(at, slot)| Slot::add(own, at, slot));
        }
    }

    /// Of those at risk or, if none of them acted, of the others. Of the people in the middle
    /// slot, it is one who was alerted by the commonest channel among them.
    pub fn median(&self, race: &Race<'_>, situation: &Situation) -> Option<Median> {
        let number = self.slots.iter().find_map(|by_channel| middle(by_channel))?;
        let (home, mut people) = (race.map.home_of(number)?, Vec::new());
        race.run(&home, &mut people, &mut Tally::new(situation));
        let person = people[(number - home.people.start) as usize];
        let is_direct =
            |person: &&Person| person.first.is_some_and(|first| !race.is_talk(first as usize));
        let first_here =
            || people.iter().filter(is_direct).min_by(|a, b| a.alerted.total_cmp(&b.alerted));
        let source = Some(&person).filter(is_direct).or_else(first_here)?;
        Some(Median { person, alert: source.alert as usize, channel: source.first? as usize })
    }
}

fn middle(by_channel: &[Vec<Slot>]) -> Option<u64> {
    let total: u64 = by_channel.iter().flatten().map(|slot| slot.people).sum();
    let at = |time: usize| by_channel.iter().filter_map(move |slots| slots.get(time));
    let mut so_far = 0;
    let time = (0..by_channel.iter().map(Vec::len).max()?).find(|time| {
        so_far += at(*time).map(|slot| slot.people).sum::<u64>();
        2 * so_far >= total
    })?;
    at(time).max_by_key(|slot| slot.people).map(|slot| slot.lowest_number)
}
