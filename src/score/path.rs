//! Where the minutes went: the way of the warning from the first sign to the median person's action.

use serde::Serialize;
use utoipa::ToSchema;

use super::worded::{Worded, worded};
use crate::exercise::State;
use crate::exercise::trail::Step;
use crate::input::Time;
use crate::public::{Outcome, Person};
use crate::scenario::sheet::InjectKind;

/// Each stage begins where the last one ended, so they add up to `total_s`.
#[derive(Serialize, ToSchema)]
#[schema(as = CriticalPath)]
pub struct Path {
    /// The alert whose way this is.
    pub alert: String,
    /// The median person, as `people.csv` numbers them. Null if nobody has begun to act: the path
    /// then ends where an alert first went on air.
    pub person: Option<u64>,
    /// The first sign.
    pub from_s: Time,
    pub total_s: Time,
    /// The part of it until the person was alerted.
    pub warning_s: Time,
    pub stages: Vec<Stage>,
}

#[derive(Serialize, ToSchema)]
#[schema(as = PathStage)]
pub struct Stage {
    pub kind: Kind,
    /// Of the organisation or the channel.
    pub id: Option<String>,
    #[schema(value_type = String)]
    pub name: Worded,
    pub from_s: Time,
    pub to_s: Time,
    pub took_s: Time,
    /// The `seq` of the events behind it. The public's stages have none of their own.
    pub events: Vec<u64>,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize, ToSchema)]
#[serde(rename_all = "snake_case")]
#[schema(as = StageKind)]
pub enum Kind {
    /// From the first sign until the alert entered the chain.
    Detection,
    /// Waiting for an organisation that had failed.
    Outage,
    Organisation,
    /// From release to on air.
    Channel,
    /// From on air until it was noticed.
    Notice,
    WordOfMouth,
    /// From a bare alarm to knowing what to do.
    Seek,
    /// From knowing what to do to beginning it.
    Decide,
}

impl Path {
    pub(super) fn new(state: &State, outcome: &Outcome) -> Option<Self> {
        let median = outcome.median.as_ref();
        let (alert, channel) =
            median.map(|own| (own.alert, own.channel)).or_else(|| first_on_air(state))?;
        let (played, on) = (&state.alerts[alert], &state.scenario.channels[channel]);
        let opener = median.map_or(alert, |own| first_to_hold(state, alert, &own.person));
        let (from_s, sign) = first_sign(state, opener);
        let mut path = Self {
            alert: played.id.clone(),
            person: median.map(|own| own.person.number + 1),
            from_s,
            total_s: Time::ZERO,
            warning_s: Time::ZERO,
            stages: Vec::new(),
        };
        let mut opening =
            state.trail.events([(Step::Sent, sign, ""), (Step::Prepared, &*played.id, "")]);
        // Otherwise this time is the author's own, and belongs to their desk.
        if state.author(alert).is_none() || opener != alert {
            let id =
                if played.ends.is_empty() { "score-stage-alert" } else { "score-stage-update" };
            let name = worded!(id, alert = played.id);
            path.add(Kind::Detection, None, name, played.sent, std::mem::take(&mut opening));
        }
        path.through_the_chain(state, alert, channel, opening)?;
        let events = state
            .trail
            .events([Step::Released, Step::OnAir].map(|step| (step, &*played.id, &*on.id)));
        let name = worded!("score-stage-on-air", channel = on.name);
        path.add(Kind::Channel, Some(&on.id), name, played.airing[channel].on_air?, events);
        path.warning_s = path.total_s;
        if let Some(median) = median {
            path.through_the_public(state, &median.person, channel);
        }
        Some(path)
    }

    /// `opening` is the events that the first desk's time begins with.
    fn through_the_chain(
        &mut self,
        state: &State,
        alert: usize,
        channel: usize,
        mut opening: Vec<u64>,
    ) -> Option<()> {
        let (played, trail, all) =
            (&state.alerts[alert], &state.trail, &state.scenario.organisations);
        let (id, airing) = (played.id.as_str(), played.airing[channel]);
        let back = std::iter::successors(airing.by, |own| played.handling[*own].from);
        let mut desks: Vec<usize> = back.take(all.len()).collect();
        desks.reverse();
        for (place, &own) in desks.iter().enumerate() {
            let (desk, received) = (&all[own], played.handling[own].received?);
            if state.author(alert) != Some(own) {
                let events =
                    trail.events([(Step::Failed, &*desk.id, ""), (Step::Received, id, &desk.id)]);
                self.add(
                    Kind::Outage,
                    Some(&desk.id),
                    worded!("score-stage-down", name = desk.name),
                    received,
                    events,
                );
            }
            let left = match desks.get(place + 1) {
                Some(&next) => {
                    let told = trail.first(Step::Told, id, &all[next].id).map(|mark| mark.at);
                    let escalated =
                        played.handling[own].escalated.filter(|_| desk.deputy == Some(next));
                    [told, escalated, played.handling[next].received].into_iter().flatten().min()?
                }
                None => airing.released?,
            };
            let steps =
                [Step::Received, Step::Acted, Step::PassedOn].map(|step| (step, id, &*desk.id));
            let events = [std::mem::take(&mut opening), trail.events(steps)].concat();
            self.add(Kind::Organisation, Some(&desk.id), desk.name.as_str().into(), left, events);
        }
        Some(())
    }

    fn through_the_public(&mut self, state: &State, person: &Person, channel: usize) {
        let first = person.first.map_or(channel, |own| own as usize);
        let by = &state.scenario.channels[first];
        let [alerted, informed, acted] =
            [person.alerted, person.informed, person.acted].map(Time::from_seconds);
        let (kind, name) = match first == channel {
            true => (Kind::Notice, worded!("score-stage-notice", channel = by.name)),
            false => (Kind::WordOfMouth, by.name.as_str().into()),
        };
        self.add(kind, Some(&by.id), name, alerted, Vec::new());
        self.warning_s = self.total_s;
        self.add(Kind::Seek, None, worded!("score-stage-seek"), informed, Vec::new());
        self.add(Kind::Decide, None, worded!("score-stage-decide"), acted, Vec::new());
    }

    /// A stage that took no time is left out, unless it is a link of the chain.
    fn add(&mut self, kind: Kind, id: Option<&str>, name: Worded, until: Time, events: Vec<u64>) {
        let from_s = self.from_s + self.total_s;
        let (to_s, id) = (until.max(from_s), id.map(str::to_owned));
        if to_s > from_s || matches!(kind, Kind::Organisation | Kind::Channel) {
            self.stages.push(Stage { kind, id, name, from_s, to_s, took_s: to_s - from_s, events });
            self.total_s = to_s - self.from_s;
        }
    }
}

/// When the danger that an alert warns of was first to be seen, and the id of the inject that
/// showed it, which is empty if none did.
pub(super) fn first_sign(state: &State, alert: usize) -> (Time, &str) {
    let (scenario, played) = (&state.scenario, &state.alerts[alert]);
    let sent = |inject: usize| {
        let sent = state.injects[inject].sent.filter(|sent| *sent <= played.sent)?;
        Some((sent, scenario.injects[inject].cue.id.as_str()))
    };
    let stated = scenario.first_sign.as_ref().and_then(|id| sent(scenario.inject(id)?));
    let author = state.author(alert);
    let is_prompt = |inject: &usize| {
        let planned = &scenario.injects[*inject];
        let is_shown = planned.cue.kind != InjectKind::ExpectedAction;
        is_shown && author.is_some_and(|author| planned.to.contains(&author))
    };
    let prompts = (0..scenario.injects.len()).filter(is_prompt).filter_map(sent);
    let found = match (played.inject, played.ends.last()) {
        (Some(inject), _) => sent(inject),
        (None, None) => prompts.min(),
        // What came before the alert that it replaces had been answered by that one.
        (None, Some(earlier)) => prompts.max().filter(|(at, _)| *at > state.alerts[*earlier].sent),
    };
    stated.or(found).unwrap_or((played.sent, ""))
}

/// The alert of a series that first held a person: a later one only repeated it to them.
fn first_to_hold(state: &State, alert: usize, person: &Person) -> usize {
    let held = |earlier: &usize| {
        let played = &state.alerts[*earlier];
        state.counts(played) && played.issued.is_some_and(|at| at.seconds() == person.targeted)
    };
    state.alerts[alert].ends.iter().copied().find(held).unwrap_or(alert)
}

/// The alert and the channel.
fn first_on_air(state: &State) -> Option<(usize, usize)> {
    let alerts = state.alerts.iter().enumerate().filter(|(_, played)| state.counts(played));
    let airings = alerts.flat_map(|(alert, played)| {
        let each = played.airing.iter().enumerate();
        each.filter_map(move |(channel, airing)| Some((airing.on_air?, alert, channel)))
    });
    airings.min().map(|(_, alert, channel)| (alert, channel))
}
