//! New sirens, each where it is heard by the most people who could still be saved.

use rayon::prelude::*;

use super::{Fix, Kind, Played};
use crate::area::{Disc, METRES_PER_DEGREE, Position};
use crate::channel::Covers;
use crate::language::figures::list;
use crate::public::{self, Gap};
use crate::scenario::Set;
use crate::score::worded::worded;

const MOST: usize = 3;
/// A further siren is proposed only if it is heard by this part of those who hear the first.
const WORTHWHILE: f64 = 0.1;
/// People are gathered in squares, so many to a siren's range.
const SQUARES: f64 = 4.0;

impl Played<'_> {
    pub(super) fn new_sirens(&self) -> Option<Fix> {
        let scenario = self.situation.scenario();
        let own = scenario.channels.iter().find(|channel| channel.kind.covers == Covers::Earshot);
        let id = own.map_or_else(|| self.free_id("sirens"), |channel| channel.id.clone());
        let sites = own.and_then(|channel| channel.sites.as_ref());
        let sets = |new: &[Position]| {
            let each = sites.iter().flat_map(|sites| sites.ids.iter().zip(&sites.ranges));
            let kept =
                each.filter(|(id, _)| id.starts_with("extra-")).map(|(_, range)| &range.centre);
            let pairs: Vec<String> =
                kept.chain(new).map(|at| format!("[{},{}]", at.lat, at.lon)).collect();
            let pairs = format!("[{}]", pairs.join(","));
            Some(match own {
                Some(_) => vec![format!("channel.{id}.extra_sites={pairs}")],
                None => vec![
                    format!("channel.{id}={{kind=\"siren\",extra_sites={pairs}}}"),
                    self.also_releases(self.releaser()?, &id),
                ],
            })
        };
        // The scenario itself says how far an added siren is heard, wherever it stands.
        let anywhere = scenario.population.places.first()?.disc.centre.beside(0.0);
        let trial: Vec<Set> =
            sets(&[anywhere])?.iter().filter_map(|set| set.parse().ok()).collect();
        let trial = scenario.with(&trial).ok()?;
        let range_m = trial.channels[trial.channel(&id)?].sites.as_ref()?.ranges.last()?.radius_m;

        let gaps = public::gaps(self.situation, sites.map(|sites| &*sites.area), range_m / SQUARES);
        let best = best_places(gaps, range_m);
        let mut near: Vec<&str> = best.iter().filter_map(|at| self.place_near(*at)).collect();
        near.sort_unstable();
        near.dedup();
        let (count, set) = (best.len(), sets(&best).filter(|_| !best.is_empty())?);
        let change = match near.is_empty() {
            true => worded!("fix-put-up", count),
            false => worded!("fix-put-up-at", count, places = list(&near)),
        };
        Some(Fix::new(Kind::NewSirens, &id, change, worded!("fix-putting-up", count), set))
    }

    fn place_near(&self, at: Position) -> Option<&str> {
        let places =
            self.situation.scenario().population.places.iter().filter(|place| place.is_named);
        let outside =
            places.map(|place| (place.disc.centre.distance_m(at) - place.disc.radius_m, place));
        outside.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, place)| place.name.as_str())
    }
}

/// Each in turn is the best for those whom the earlier ones leave out.
fn best_places(mut gaps: Vec<Gap>, range_m: f64) -> Vec<Position> {
    gaps.sort_by(|a, b| a.middle.lat.total_cmp(&b.middle.lat));
    let (mut best, mut least) = (Vec::new(), 1);
    while best.len() < MOST {
        let heard = |at: Position| {
            let (earshot, band) = (Disc::new(at, range_m), range_m / METRES_PER_DEGREE);
            let from = gaps.partition_point(|gap| gap.middle.lat < at.lat - band);
            let near = gaps[from..].iter().take_while(|gap| gap.middle.lat <= at.lat + band);
            let (mut people, mut squared_m) = (0, 0.0);
            for gap in near.filter(|gap| earshot.contains(gap.middle.beside(at.lon))) {
                people += gap.people;
                squared_m += gap.people as f64 * at.distance_m(gap.middle).powi(2);
            }
            // Of places that do equally well, the one in the people's midst.
            (people, -squared_m as i64)
        };
        let scored = gaps.par_iter().map(|gap| (heard(gap.middle), gap.middle));
        let Some(((people, _), at)) = scored.max_by_key(|(heard, _)| *heard) else { break };
        if people < least {
            break;
        }
        least = least.max((people as f64 * WORTHWHILE) as u64);
        let earshot = Disc::new(at, range_m);
        gaps.retain(|gap| !earshot.contains(gap.middle.beside(at.lon)));
        best.push(at);
    }
    best
}
