//! Who belongs to which group, and how each responds. Lists by group end with everyone else.

use super::few::Few;
use super::person::{NEVER, Person, sooner};
use crate::exercise::{Luck, Played, Situation};
use crate::input::{Delay, Time};
use crate::scenario::{Group, Scenario};

pub struct Groups<'a> {
    stated: &'a [Group],
    ways: Vec<Ways<'a>>,
    belongs: Luck,
    seek: Luck,
    willing: Luck,
    act_delay: Luck,
    action: Luck,
}

struct Ways<'a> {
    seek: &'a Delay,
    /// Seeking finds nothing until an alert in their language is on air.
    finds_from: f64,
    act_share: f64,
    act_delay: &'a Delay,
    action_takes: &'a Delay,
}

impl<'a> Groups<'a> {
    pub fn new(situation: &'a Situation, luck: Luck) -> Self {
        let (state, scenario) = (&situation.state, situation.scenario());
        let public = &scenario.public;
        let understood_from = |group: &Group| {
            let own = state
                .alerts
                .iter()
                .filter(|played| state.counts(played) && group.understands(&played.alert));
            let on_air = own.flat_map(|played| &played.airing).filter_map(|airing| airing.on_air);
            on_air.min().map_or(NEVER, Time::seconds)
        };
        let ways = each(scenario).map(|group| Ways {
            seek: group.and_then(|own| own.seek.as_ref()).unwrap_or(&public.seek),
            finds_from: group.filter(|own| own.seek.is_none()).map_or(0.0, understood_from),
            act_share: group.and_then(|own| own.act_share).unwrap_or(public.act_share),
            act_delay: group.and_then(|own| own.act_delay.as_ref()).unwrap_or(&public.act_delay),
            action_takes: group
                .and_then(|own| own.action_takes.as_ref())
                .unwrap_or(&public.action_takes),
        });
        Self {
            stated: &scenario.groups,
            ways: ways.collect(),
            belongs: luck.of("group"),
            seek: luck.of("seek"),
            willing: luck.of("act_share"),
            act_delay: luck.of("act_delay"),
            action: luck.of("action_takes"),
        }
    }

    pub fn assign(&self, place: usize, people: &mut [Person]) {
        if self.stated.is_empty() {
            return;
        }
        let ends = self.stated.iter().scan(0.0, |so_far, group| {
            *so_far += group.share_of(place);
            Some(*so_far)
        });
        let ends: Vec<f64> = ends.collect();
        for person in people {
            let draw = self.belongs.draw(person.number);
            person.group = ends.partition_point(|end| *end <= draw) as u16;
        }
    }

    /// Those who had only a bare alarm find out what to do.
    pub fn seek(&self, everyone: &Few, people: &mut [Person]) {
        let alarmed = everyone.clone().such_that(|at| people[at].alerted < people[at].informed);
        for (ways, own) in self.divide(alarmed, people) {
            for (at, takes) in own.places().zip(own.seconds(self.seek, ways.seek)) {
                let person = &mut people[at];
                person.informed =
                    sooner((person.alerted + takes).max(ways.finds_from), person.informed);
            }
        }
    }

    /// Those who know what to do, and are willing, do it.
    pub fn act(&self, everyone: &Few, people: &mut [Person]) {
        let informed = everyone.clone().such_that(|at| people[at].informed < NEVER);
        for (ways, own) in self.divide(informed, people) {
            let willing = own.lucky(self.willing, |_| ways.act_share);
            let begins = willing.seconds(self.act_delay, ways.act_delay);
            let takes = willing.seconds(self.action, ways.action_takes);
            for (at, (begins, takes)) in willing.places().zip(begins.into_iter().zip(takes)) {
                let person = &mut people[at];
                person.is_willing = true;
                person.acted = person.informed + begins;
                person.finished = person.acted + takes;
            }
        }
    }

    fn divide(&self, few: Few, people: &[Person]) -> Vec<(&Ways<'a>, Few)> {
        let of = |group: u16| few.clone().such_that(|at| people[at].group == group);
        match &self.ways[..] {
            [only] => vec![(only, few)],
            all => all.iter().zip((0..).map(of)).collect(),
        }
    }

    /// When someone who had a bare alarm knows what to do.
    #[inline]
    pub fn finds_out(&self, person: &Person, alarm: f64) -> f64 {
        let ways = &self.ways[usize::from(person.group)];
        (alarm + self.seek.seconds(ways.seek, person.number)).max(ways.finds_from)
    }

    /// How long they take to begin the action, and then to finish it. Nothing if they never would.
    #[inline]
    pub fn acts(&self, person: &Person) -> Option<(f64, f64)> {
        let (ways, who) = (&self.ways[usize::from(person.group)], person.number);
        (self.willing.draw(who) < ways.act_share).then(|| {
            (
                self.act_delay.seconds(ways.act_delay, who),
                self.action.seconds(ways.action_takes, who),
            )
        })
    }
}

/// By group: who can be reached by a channel that goes on air at this time. By night a group's
/// own reach changes in the same proportion as the channel's.
pub fn shares(scenario: &Scenario, channel: usize, on_air: Time) -> Vec<f64> {
    let own = &scenario.channels[channel];
    let usual = if scenario.is_night(on_air) { own.night_share } else { own.share };
    let at_this_hour = if own.share > 0.0 { usual / own.share } else { 1.0 };
    let stated = each(scenario).map(|group| group?.reach[channel]);
    stated.map(|reach| reach.map_or(usual, |reach| (reach * at_this_hour).min(1.0))).collect()
}

/// Of `shares`, over the whole population.
pub fn mean(scenario: &Scenario, shares: &[f64]) -> f64 {
    let (population, usual) = (&scenario.population, shares[scenario.groups.len()]);
    let size = |group: &Group| match group.places.as_slice() {
        [] => group.share,
        places => {
            let people: u64 = places.iter().map(|place| population.places[*place].people).sum();
            group.share * people as f64 / population.total as f64
        }
    };
    let each = scenario.groups.iter().zip(shares);
    usual + each.map(|(group, share)| size(group) * (share - usual)).sum::<f64>()
}

/// By group.
pub fn understand(scenario: &Scenario, played: &Played) -> impl Iterator<Item = bool> {
    each(scenario).map(|group| group.is_none_or(|group| group.understands(&played.alert)))
}

fn each(scenario: &Scenario) -> impl Iterator<Item = Option<&Group>> {
    scenario.groups.iter().map(Some).chain([None])
}
