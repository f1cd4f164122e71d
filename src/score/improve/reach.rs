//! Fixes to whom the warning reaches: faster channels, more of them, a wider area, more languages.

use std::cmp::Reverse;

use super::{Fix, Kind, Played, written};
use crate::channel::Covers;
use crate::language::say;
use crate::scenario::{Channel, Organisation, alert};
use crate::score::path;
use crate::score::worded::worded;

const WIDTHS_M: [u32; 2] = [500, 2000];
/// Tried in this order where the scenario has none of the kind, with the kind's defaults.
const NEW_CHANNELS: [&str; 4] = ["cell-broadcast", "sms", "app", "radio"];
const TO_ANY_PHONE: [&str; 2] = ["cell-broadcast", "sms"];
/// Of each kind of fix here, which bounds the cost.
const MOST: usize = 2;

impl Played<'_> {
    pub(super) fn in_reach(&self) -> Vec<Fix> {
        let scenario = self.situation.scenario();
        let mut channels: Vec<usize> = (0..scenario.channels.len()).collect();
        channels.retain(|own| scenario.channels[*own].kind.covers != Covers::Neighbours);
        channels.sort_by_key(|own| Reverse(self.score.channels[*own].first));
        let faster = channels.iter().filter_map(|own| self.faster_channel(*own)).take(MOST + 1);
        let unused = channels.iter().filter_map(|own| self.unused_channel(*own)).take(MOST);
        let new = NEW_CHANNELS.iter().filter_map(|kind| self.new_channel(kind));
        let wider = WIDTHS_M.into_iter().filter_map(|metres| self.wider(metres));
        faster.chain(unused).chain(new.take(MOST)).chain(wider).chain(self.languages()).collect()
    }

    fn faster_channel(&self, own: usize) -> Option<Fix> {
        let channel = &self.situation.scenario().channels[own];
        let (id, name) = (&channel.id, &channel.name);
        self.score.channels[own].on_air_s?;
        let (change, doing, set) = match channel.rate {
            Some(rate) => {
                let key = if channel.rate_is_of_parts { "part_rate" } else { "rate" };
                let an_hour = (rate * 7200.0 * 1000.0).round() / 1000.0;
                let set = format!("channel.{id}.{key}={an_hour}/h");
                (worded!("fix-double-rate", name), worded!("fix-doubling-rate", name), set)
            }
            None if channel.delay.quantile(0.5) < 2.0 => return None,
            None => {
                let set = format!("channel.{id}.delay={}", written::delay(&channel.delay, 0.5));
                (worded!("fix-halve-channel", name), worded!("fix-halving-channel", name), set)
            }
        };
        Some(Fix::new(Kind::FasterChannel, id, change, doing, vec![set]))
    }

    /// One that the plan gives to nobody.
    fn unused_channel(&self, own: usize) -> Option<Fix> {
        let scenario = self.situation.scenario();
        let (channel, desk) = (&scenario.channels[own], self.releaser()?);
        let change = worded!("fix-use", who = desk.name, name = channel.name);
        let (doing, set) = (
            worded!("fix-using", name = channel.name),
            vec![self.also_releases(desk, &channel.id)],
        );
        let is_unused = scenario.organisations.iter().all(|desk| !desk.releases.contains(&own));
        is_unused.then(|| Fix::new(Kind::AnotherChannel, &channel.id, change, doing, set))
    }

    fn new_channel(&self, kind: &str) -> Option<Fix> {
        let is_new = self.situation.scenario().channels.iter().all(|own| own.kind.name != kind);
        let (desk, id) = (self.releaser().filter(|_| is_new)?, self.free_id(kind));
        let (what, who) = (|| say!(format!("fix-new-{kind}")), &desk.name);
        let (keys, change) = match self.fewer_phones(kind, &id) {
            Some(like) => (
                format!(",share={},night_share={}", like.share, like.night_share),
                worded!("fix-add-like", what = what(), who, like = like.name),
            ),
            None => (String::new(), worded!("fix-add", what = what(), who)),
        };
        let set =
            vec![format!("channel.{id}={{kind=\"{kind}\"{keys}}}"), self.also_releases(desk, &id)];
        Some(Fix::new(Kind::AnotherChannel, &id, change, worded!("fix-adding", what = what()), set))
    }

    /// The channel which shows that fewer people have a phone than a new one's default supposes.
    fn fewer_phones(&self, kind: &str, id: &str) -> Option<&Channel> {
        let scenario = self.situation.scenario();
        let to_phones =
            scenario.channels.iter().filter(|own| TO_ANY_PHONE.contains(&own.kind.name));
        let best =
            to_phones.max_by(|a, b| a.share.total_cmp(&b.share)).filter(|_| kind != "radio")?;
        let trial =
            scenario.with(&[format!("channel.{id}={{kind=\"{kind}\"}}").parse().ok()?]).ok()?;
        (best.share < trial.channels[trial.channel(id)?].share).then_some(best)
    }

    /// Who would be given another channel: the last desk on the critical path, or else the last to act.
    pub(super) fn releaser(&self) -> Option<&Organisation> {
        let scenario = self.situation.scenario();
        let stages = self.score.path.iter().flat_map(|path| &path.stages);
        let mut desks = stages.filter(|stage| stage.kind == path::Kind::Organisation);
        let on_path = desks.next_back().and_then(|stage| scenario.organisation(stage.id.as_ref()?));
        let acted = self.score.organisations.iter().enumerate();
        let last = acted.filter_map(|(own, desk)| Some((desk.steps.acted_s?, own))).max();
        Some(&scenario.organisations[on_path.or(last.map(|(_, own)| own))?])
    }

    pub(super) fn also_releases(&self, desk: &Organisation, channel: &str) -> String {
        let own =
            desk.releases.iter().map(|own| self.situation.scenario().channels[*own].id.as_str());
        format!("organisation.{}.releases={}", desk.id, written::list(own.chain([channel])))
    }

    pub(super) fn free_id(&self, kind: &str) -> String {
        let scenario = self.situation.scenario();
        let mut id = format!("new-{kind}");
        while scenario.channel(&id).or(scenario.organisation(&id)).is_some() {
            id.insert_str(0, "new-");
        }
        id
    }

    /// Of every alert that was not false.
    fn wider(&self, metres: u32) -> Option<Fix> {
        let (state, at_risk) = (&self.situation.state, self.score.at_risk?);
        let is_false = |id: &str| self.score.corrections.iter().any(|own| own.alert == id);
        let all_false =
            state.alerts.iter().all(|played| !state.counts(played) || is_false(&played.id));
        let alerts = state
            .alerts
            .iter()
            .filter(|own| state.counts(own) && (all_false || !is_false(&own.id)));
        let (mut set, mut target) = (Vec::new(), None);
        for played in alerts.filter(|_| at_risk.targeted < at_risk.people) {
            let inject = played.inject.map(|own| &state.scenario.injects[own].cue.id);
            let key = inject.map_or("what_if".to_owned(), |id| format!("inject.{id}"));
            target = target.or(inject).or(Some(&played.id));
            set.extend(Some(format!("{key}.widen_m={metres}")).filter(|new| !set.contains(new)));
        }
        let by =
            if metres < 1000 { format!("{metres} m") } else { format!("{} km", metres / 1000) };
        let (change, doing) = (worded!("fix-widen", by), worded!("fix-widening", by));
        Some(Fix::new(Kind::WiderArea, target?, change, doing, set))
    }

    /// An alert in a group's language is, to the model, one that the group understands.
    fn languages(&self) -> Vec<Fix> {
        let state = &self.situation.state;
        let alerts = || state.alerts.iter().filter(|played| state.counts(played));
        let groups = state
            .scenario
            .groups
            .iter()
            .filter(|own| alerts().any(|played| !own.understands(&played.alert)));
        let fixes = groups.take(MOST).map(|group| {
            let spoken = alerts().filter_map(|played| alert::languages(&played.alert).next());
            let all = written::list(group.languages.iter().map(String::as_str).chain(spoken));
            let (name, tags) = (&group.name, group.languages.join(", "));
            let set = vec![format!("group.{}.languages={all}", group.id)];
            Fix::new(
                Kind::AnotherLanguage,
                &group.id,
                worded!("fix-translate", name, tags),
                worded!("fix-translating", name, tags),
                set,
            )
        });
        fixes.collect()
    }
}
