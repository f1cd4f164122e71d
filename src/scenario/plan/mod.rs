//! The plan around an exercise: who takes part, on what terms, at what cost and by when. Nothing in
//! it changes how the exercise plays.

mod checklist;
mod handbook;
mod keys;
mod people;
mod terms;

use chrono::NaiveDate;

pub use checklist::{Phase, Task};
pub use handbook::{Counts, Handbook, Interval};
pub use keys::PlanKeys;
pub use people::Person;
pub use terms::{Format, HandbookId, Part, Priority, Progress, Status, Tier};

use super::Inject;
use super::roster::{Roster, check_ids};
use crate::input::keys::{Item, Key, Setting};
use crate::input::settings::Node;
use crate::input::text::{plain, quoted};
use crate::input::{Findings, Origin, suggest, time_of_day};
use crate::language::say;

/// Of a quantity, a number of days or a price, so that every sum stays exact to the cent.
const LARGEST_FIGURE: f64 = 1e12;

/// Texts that are left out are empty.
#[derive(Clone)]
pub struct Plan {
    /// Nothing where the planner has chosen none, and the checklist is the usual one.
    pub handbook: Option<HandbookId>,
    pub kind: Option<Format>,
    pub date: NaiveDate,
    pub host: String,
    pub venue: String,
    pub is_announced: bool,
    pub scope: String,
    pub background: String,
    pub control_notes: String,
    pub artificialities: Vec<String>,
    pub safety: Vec<String>,
    pub codeword: Option<String>,
    /// In the order of [`CALLS`].
    calls: [Option<String>; 6],
    pub currency: String,
    pub people: Vec<Person>,
    /// From the highest level down.
    pub stakeholders: Vec<Stakeholder>,
    pub agenda: Vec<Session>,
    pub budget: Vec<Cost>,
    pub briefs: Vec<Brief>,
    /// By their dates.
    pub tasks: Vec<Task>,
    pub carried: Vec<Carried>,
}

/// What a codeword can be for.
const CALLS: [&str; 6] = ["start", "hold", "go", "abort", "end", "real"];

#[derive(Clone)]
pub struct Stakeholder {
    pub name: String,
    pub tier: Tier,
    pub interest: String,
}

#[derive(Clone)]
pub struct Session {
    pub when: String,
    pub name: String,
    pub lead: String,
}

#[derive(Clone)]
pub struct Cost {
    pub name: String,
    pub quantity: f64,
    pub days: f64,
    pub price: f64,
    pub sponsor: String,
}

#[derive(Clone)]
pub struct Brief {
    pub name: String,
    pub manner: String,
    pub if_asked: String,
}

/// An improvement action that an earlier exercise left open.
#[derive(Clone)]
pub struct Carried {
    pub id: String,
    pub action: String,
    pub source: String,
    pub problem: String,
    pub capability: String,
    pub priority: Priority,
    pub indicator: String,
    pub fault: String,
    pub owner: String,
    pub due: Option<NaiveDate>,
    pub status: Progress,
}

impl Plan {
    /// `start` is the day on which the story begins.
    pub(super) fn read(
        section: Option<PlanKeys>,
        start: NaiveDate,
        (roster, injects): (&Roster, &[Inject]),
        findings: &mut Findings,
    ) -> Option<Self> {
        let empty = || PlanKeys::read(&Node::section(Origin::default(), []), findings);
        let keys = section.or_else(empty)?;
        let (handbook, date) = (keys.handbook.value, keys.date.value.unwrap_or(start));
        let mut stakeholders: Vec<_> = each(keys.stakeholder)
            .filter_map(|own| {
                let (name, tier) = own.name.value.zip(own.tier.value)?;
                Some(Stakeholder { name, tier, interest: text(own.interest) })
            })
            .collect();
        stakeholders.sort_by_key(|own| own.tier as u8);
        let session = |own: keys::AgendaKeys| Session {
            when: text(own.when),
            name: text(own.name),
            lead: text(own.lead),
        };
        let mut agenda: Vec<_> = each(keys.agenda).map(session).collect();
        if agenda.iter().all(|own| time_of_day(&own.when).is_some()) {
            agenda.sort_by_key(|own| time_of_day(&own.when));
        }
        let carried: Vec<_> = each(keys.carried).collect();
        check_ids(carried.iter().map(|own| &own.id), findings);
        let calls = [
            keys.say_start,
            keys.say_hold,
            keys.say_go,
            keys.say_abort,
            keys.say_end,
            keys.say_real,
        ];
        refuse_like_calls(&calls, findings);
        Some(Self {
            handbook,
            kind: keys.kind.value,
            date,
            host: text(keys.host),
            venue: text(keys.venue),
            is_announced: keys.announced.value.unwrap_or(true),
            scope: text(keys.scope),
            background: text(keys.background),
            control_notes: text(keys.control_notes),
            artificialities: each(keys.artificialities).collect(),
            safety: each(keys.safety).collect(),
            codeword: keys.codeword.value,
            calls: calls.map(|key| key.value),
            currency: text(keys.currency),
            people: people::read(each(keys.person), roster, findings),
            stakeholders,
            agenda,
            budget: each(keys.budget).map(|own| Cost::read(own, findings)).collect(),
            briefs: each(keys.brief).map(|own| Brief::read(own, injects, findings)).collect(),
            tasks: checklist::read(
                Handbook::of(handbook),
                date,
                each(keys.task).collect(),
                findings,
            ),
            carried: carried.into_iter().map(Carried::read).collect(),
        })
    }

    /// As far as it can be read without the rest of the scenario, whose root this is.
    pub fn alone(root: &Node, start: NaiveDate) -> Option<Self> {
        let findings = &mut Findings::default();
        let keys = root.get("plan").and_then(|node| PlanKeys::read(node, findings));
        Self::read(keys, start, (&Roster::new(&[], &[], findings), &[]), findings)
    }

    /// The codeword for one of [`CALLS`].
    pub fn call(&self, call: &str) -> String {
        let own = CALLS.iter().zip(&self.calls).find(|(own, _)| **own == call);
        own.and_then(|(_, word)| word.clone()).unwrap_or_else(|| say!(format!("plan-call-{call}")))
    }

    /// Each codeword with what it means.
    pub fn calls(&self) -> [(String, String); 6] {
        CALLS.map(|call| (self.call(call), say!(format!("plan-call-{call}-means"))))
    }
}

impl Cost {
    fn read(keys: keys::CostKeys, findings: &mut Findings) -> Self {
        let [quantity, days, price] = [keys.quantity, keys.days, keys.price].map(|key| {
            let figure = key.value.unwrap_or(1.0);
            if !(0.0..LARGEST_FIGURE).contains(&figure) {
                let message = say!("plan-figure-out-of-range", figure);
                findings.error(&key.origin, message, say!("plan-figure-out-of-range-mend"));
            }
            figure
        });
        Self { name: text(keys.name), quantity, days, price, sponsor: text(keys.sponsor) }
    }

    /// To the cent, so that a total is the sum of the lines as they are printed.
    pub fn amount(&self) -> f64 {
        (self.quantity * self.days * self.price * 100.0).round() / 100.0
    }
}

impl Brief {
    fn read(keys: keys::BriefKeys, injects: &[Inject], findings: &mut Findings) -> Self {
        let origin = keys.name.origin.clone();
        let brief = Self {
            name: text(keys.name),
            manner: text(keys.manner),
            if_asked: text(keys.if_asked),
        };
        let senders = || injects.iter().map(|inject| inject.cue.from.as_str());
        if !injects.is_empty() && !senders().any(|sender| brief.is_for(sender)) {
            let message = say!("plan-brief-unsent", name = quoted(&brief.name));
            findings.advise(&origin, message, suggest(&brief.name, senders()));
        }
        brief
    }

    pub fn is_for(&self, sender: &str) -> bool {
        is_same_name(&self.name, sender)
    }
}

impl Carried {
    fn read(keys: keys::CarriedKeys) -> Self {
        Self {
            id: text(keys.id),
            action: text(keys.name),
            source: text(keys.source),
            problem: text(keys.problem),
            capability: text(keys.capability),
            priority: keys.priority.value.unwrap_or(Priority::Medium),
            indicator: text(keys.indicator),
            fault: text(keys.fault),
            owner: text(keys.owner),
            due: keys.due.value,
            status: keys.status.value.unwrap_or(Progress::Agreed),
        }
    }
}

/// A word for two things could have a real emergency taken for a pause.
fn refuse_like_calls(calls: &[Key<String>], findings: &mut Findings) {
    for (place, key) in calls.iter().enumerate() {
        let Some(word) = &key.value else { continue };
        if calls[..place].iter().flat_map(|own| &own.value).any(|own| is_same_name(own, word)) {
            let message = say!("plan-call-twice", word = quoted(word));
            findings.error(&key.origin, message, say!("plan-call-twice-mend"));
        }
    }
}

fn is_same_name(one: &str, other: &str) -> bool {
    one == other || (plain(one) == plain(other) && !plain(one).is_empty())
}

fn text(key: Key<String>) -> String {
    key.value.unwrap_or_default()
}

fn each<T>(list: Key<Vec<Item<T>>>) -> impl Iterator<Item = T> {
    list.value.into_iter().flatten().map(|item| item.value)
}
