//! A scenario's injects: the rows of its list, tied to its organisations, files and each other.

use std::collections::HashMap;
use std::sync::Arc;

use super::alert::{self, Ground};
use super::roster::Roster;
use super::sheet::columns::{ALERT, ATTACHMENT, EFFECT, TO, TRIGGER};
use super::sheet::{Cue, InjectKind, Sheet, Trigger};
use super::{Channel, Effect, Set, position};
use crate::cap::Alert;
use crate::input::keys::Setting;
use crate::input::settings::Node;
use crate::input::table::Column;
use crate::input::text::quoted;
use crate::input::{Fault, Files, Findings, Origin, Time, suggest};
use crate::language::say;

const SETTABLE: [&str; 15] = [
    "time",
    "simulated",
    "trigger",
    "title",
    "text",
    "from",
    "to",
    "respond",
    "expected",
    "deadline",
    "kind",
    "alert",
    "effect",
    "skip",
    "widen_m",
];

#[derive(Clone)]
pub struct Inject {
    pub cue: Cue,
    pub when: When,
    /// The injects whose triggers name this one.
    pub followers: Vec<usize>,
    /// Organisations. Where the list names nobody, all of them.
    pub to: Vec<usize>,
    pub alert: Option<Handed>,
    pub effects: Vec<Effect>,
    pub attachment: Option<Arc<[u8]>>,
    /// Its time's cell.
    pub origin: Origin,
}

/// Other injects go by their place in the list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum When {
    At(Time),
    ByHand,
    After {
        inject: usize,
        done: bool,
        delay: Time,
    },
    /// Without a time, at the other's deadline.
    NotDone {
        inject: usize,
        by: Option<Time>,
    },
}

/// The alert that an inject hands over, as its file has it.
#[derive(Clone)]
pub struct Handed {
    pub alert: Arc<Alert>,
    pub file: String,
}

impl super::Scenario {
    /// Gives its place in the list.
    pub fn add_inject(&mut self, inject: Inject) -> usize {
        self.inject_places.insert(inject.cue.id.clone(), self.injects.len());
        self.injects.push(inject);
        self.injects.len() - 1
    }
}

impl Inject {
    /// One that is in no file, and has no recipients yet.
    pub fn by_hand(cue: Cue) -> Self {
        Self {
            cue,
            when: When::ByHand,
            followers: Vec::new(),
            to: Vec::new(),
            alert: None,
            effects: Vec::new(),
            attachment: None,
            origin: Origin::default(),
        }
    }

    /// Whether its recipients have something to do, which a simulated one then does.
    pub fn awaits_response(&self, all: &[Self]) -> bool {
        let waits =
            |follower: &usize| !matches!(all[*follower].when, When::After { done: false, .. });
        let Cue { expected, deadline, kind, .. } = &self.cue;
        !expected.is_empty()
            || deadline.is_some()
            || *kind == InjectKind::ExpectedAction
            || self.followers.iter().any(waits)
    }
}

/// What an inject list is read against.
pub(super) struct Reader<'a> {
    pub sheet: &'a Sheet,
    pub files: &'a Files,
    pub sets: &'a [Set],
    pub roster: &'a Roster,
    pub channels: &'a [Channel],
    pub duration: Time,
    pub ground: Ground<'a>,
    /// Files that several injects name are read once.
    pub alerts: HashMap<String, Option<Arc<Alert>>>,
    pub attachments: HashMap<String, Option<Arc<[u8]>>>,
}

impl Reader<'_> {
    pub fn read(mut self, findings: &mut Findings) -> Vec<Inject> {
        let is_skipped = |cue: &&Cue| {
            self.set(cue, "skip").and_then(|node| bool::read(&node, findings)) == Some(true)
        };
        let (skipped, cues): (Vec<&Cue>, Vec<&Cue>) = self.sheet.in_play().partition(is_skipped);
        let places: HashMap<&str, usize> =
            cues.iter().enumerate().map(|(place, cue)| (cue.id.as_str(), place)).collect();
        let mut injects: Vec<Inject> = cues.iter().map(|cue| self.inject(cue, findings)).collect();
        for (place, cue) in cues.iter().enumerate() {
            let named = cue.trigger.as_ref().and_then(Trigger::inject);
            let other = named.and_then(|id| places.get(id).copied());
            if let Some(id) =
                named.filter(|id| other.is_none() && skipped.iter().all(|cue| cue.id != *id))
            {
                let message = say!("sheet-leader-omitted", inject = quoted(id));
                findings.warn(
                    &self.origin(cue, &TRIGGER),
                    message,
                    say!("sheet-leader-omitted-mend"),
                );
            }
            injects[place].when = self.when(cue, other.map(|other| (other, cues[other])), findings);
            other.into_iter().for_each(|other| injects[other].followers.push(place));
        }
        refuse_circles(&injects, findings);
        injects
    }

    fn inject(&mut self, cue: &Cue, findings: &mut Findings) -> Inject {
        let effects = Effect::read_all(&cue.effect, self.roster, self.channels);

        Inject {
            when: When::ByHand,
            followers: Vec::new(),
            to: self.recipients(cue, findings),
            effects: effects
                .into_iter()
                .filter_map(|read| findings.keep(&self.origin(cue, &EFFECT), read))
                .collect(),
            alert: self.alert(cue, findings),
            attachment: self.attachment(cue, findings),
            origin: self.origin(cue, &self.sheet.time_column(cue)),
            cue: cue.clone(),
        }
    }

    fn set(&self, cue: &Cue, key: &str) -> Option<Node> {
        self.sets.iter().rfind(|set| set.on_inject() == Some((&cue.id, key))).map(Set::value)
    }

    fn origin(&self, cue: &Cue, column: &Column) -> Origin {
        self.set(cue, column.name)
            .map_or_else(|| self.sheet.origin(cue, column), |node| node.origin)
    }

    fn when(&self, cue: &Cue, other: Option<(usize, &Cue)>, findings: &mut Findings) -> When {
        match (&cue.trigger, other, cue.at_s) {
            (Some(Trigger::After { done, delay_s, .. }), Some((inject, _)), _) => {
                When::After { inject, done: *done, delay: *delay_s }
            }
            (Some(Trigger::NotDone { by_s, .. }), Some((inject, other)), _) => {
                if by_s.is_none() && other.deadline.is_none() {
                    let mend = say!("sheet-by-when-mend", inject = other.id);
                    findings.error(&self.origin(cue, &TRIGGER), say!("sheet-by-when"), mend);
                }
                When::NotDone { inject, by: *by_s }
            }
            (None, _, Some(at)) => {
                let origin = || self.origin(cue, &self.sheet.time_column(cue));
                if at < Time::ZERO {
                    let message = say!("sheet-before-start", time = Time::ZERO - at);
                    findings.warn(&origin(), message, say!("sheet-before-start-mend"));
                } else if at > self.duration {
                    let message = say!("sheet-after-end", time = at - self.duration);
                    findings.warn(&origin(), message, say!("sheet-after-end-mend"));
                }
                When::At(at.max(Time::ZERO))
            }
            _ => When::ByHand,
        }
    }

    fn recipients(&self, cue: &Cue, findings: &mut Findings) -> Vec<usize> {
        if cue.to.is_empty() {
            return (0..self.roster.organisations.len()).collect();
        }
        // A name may have a comma in it.
        if let Some(one) = self.roster.named(&cue.to.join(" ")) {
            return vec![one];
        }
        let mut to = Vec::new();
        for name in &cue.to {
            let apart = |marks: &[char]| {
                name.split(marks)
                    .filter(|part| !part.is_empty())
                    .map(|part| self.roster.named(part))
                    .collect::<Option<Vec<_>>>()
            };
            match self
                .roster
                .named(name)
                .map(|one| vec![one])
                .or_else(|| apart(&['/', '&', '+']))
                .or_else(|| apart(&[' ']))
            {
                Some(found) => to.extend(found),
                None => drop(findings.keep(&self.origin(cue, &TO), self.roster.recipient(name))),
            }
        }
        to.sort_unstable();
        to.dedup();
        to
    }

    fn alert(&mut self, cue: &Cue, findings: &mut Findings) -> Option<Handed> {
        let file = cue.alert.clone();
        let widen_m = self.set(cue, "widen_m").and_then(|node| {
            let metres = position::distance(f64::read(&node, findings)?).and_then(|metres| {
                let nothing = || Fault::new(say!("sheet-no-alert"), say!("sheet-no-alert-mend"));
                Some(metres).filter(|_| !file.is_empty()).ok_or_else(nothing)
            });
            findings.keep(&node.origin, metres)
        });
        if !file.is_empty() && !self.alerts.contains_key(&file) {
            let bytes = findings.keep(&self.origin(cue, &ALERT), self.files.read(&file))?;
            self.alerts.insert(
                file.clone(),
                alert::read(&file, &bytes, self.ground, findings).map(Arc::new),
            );
        }
        let mut alert = self.alerts.get(&file)?.clone()?;
        if let Some(metres) = widen_m.filter(|metres| *metres > 0.0) {
            alert::widen(Arc::make_mut(&mut alert), metres, self.ground.boundaries);
        }
        Some(Handed { alert, file })
    }

    fn attachment(&mut self, cue: &Cue, findings: &mut Findings) -> Option<Arc<[u8]>> {
        let name = &cue.attachment;
        if !name.is_empty() && !self.attachments.contains_key(name) {
            let read = self.files.read(name).map_err(|Fault { message, mend }| {
                findings.warn(
                    &self.origin(cue, &ATTACHMENT),
                    say!("sheet-name-only", message),
                    mend,
                );
            });
            self.attachments.insert(name.clone(), read.ok().map(Arc::from));
        }
        self.attachments.get(name)?.clone()
    }
}

/// `ids` are those of the whole list.
pub(super) fn check_sets(sets: &[Set], ids: &[&str], findings: &mut Findings) {
    for (set, (id, key)) in sets.iter().filter_map(|set| Some((set, set.on_inject()?))) {
        let origin = set.value().origin;
        if !ids.contains(&id) {
            findings.error(
                &origin,
                say!("refusal-no-inject", inject = quoted(id)),
                suggest(id, ids.iter().copied()),
            );
        }
        if !SETTABLE.contains(&key) {
            findings.error(
                &origin,
                say!("sheet-no-key", key = quoted(key)),
                suggest(key, SETTABLE),
            );
        }
    }
}

fn refuse_circles(injects: &[Inject], findings: &mut Findings) {
    let starts = |place: &usize| {
        !matches!(injects[*place].when, When::After { .. } | When::NotDone { by: None, .. })
    };
    let mut waiting: Vec<usize> = (0..injects.len()).filter(starts).collect();
    let mut reached = vec![false; injects.len()];
    while let Some(place) = waiting.pop() {
        if !std::mem::replace(&mut reached[place], true) {
            waiting.extend(&injects[place].followers);
        }
    }
    for (inject, _) in injects.iter().zip(reached).filter(|(_, reached)| !reached) {
        findings.error(&inject.origin, say!("sheet-circle"), say!("sheet-circle-mend"));
    }
}
