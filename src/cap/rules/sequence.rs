//! Rules across messages: what Updates and Cancels do to the alerts before them.

use std::collections::hash_map::Entry;
use std::collections::{BTreeSet, HashMap, HashSet};

use super::languages::{LANGUAGE_MISSING, is_written_in};
use crate::cap::alert::{Alert, Info, Reference};
use crate::cap::codes::MsgType;
use crate::cap::finding::{Finding, PRACTICE, Rule, rules};
use crate::cap::report::{CheckedAlert, Report};
use crate::cap::time::Time;
use crate::input::text::{escaped, quoted};
use crate::language::say;

/// Of a message's references, and of its languages, only so many are followed further.
const MOST_FOLLOWED: usize = 100;

rules! {
    IDENTIFIER_REUSED = "identifier-reused", Error, "CAP 1.2 §3.2.1",
        "Two different messages of one sender do not have the same identifier.";
    REFERENCE_UNKNOWN = "reference-unknown", Warning, "CAP 1.2 §3.2.1",
        "When several messages are checked together, each reference is to one of them.";
    REFERENCE_MISMATCH = "reference-mismatch", Warning, "CAP 1.2 §3.2.1",
        "A reference gives the sender and the time of the message that it names.";
    LEFT_IN_FORCE = "left-in-force", Warning, PRACTICE,
        "An Update or a Cancel leaves no earlier alert on the same subject in force. Alerts share \
         a subject through references, or through their sender, event and area.";
    REFERENCES_PARTIAL = "references-partial", Advice, PRACTICE,
        "An Update or a Cancel also names the unexpired messages that were replaced before, for \
         receivers that missed a step.";
    UPDATE_AFTER_CANCEL = "update-after-cancel", Warning, PRACTICE,
        "An Update does not bring back an alert that was cancelled.";
}

struct Message<'a> {
    file: &'a str,
    /// The number of its report, and its number in there.
    position: (usize, usize),
    checked: &'a CheckedAlert,
    alert: &'a Alert,
    sent: Option<i64>,
    /// When its last block expires.
    expires: i64,
    /// The messages that its references name.
    targets: Vec<usize>,
}

impl Message<'_> {
    fn replaces(&self) -> bool {
        matches!(self.alert.msg_type, Some(MsgType::Update | MsgType::Cancel))
    }

    fn warns(&self) -> bool {
        matches!(self.alert.msg_type, Some(MsgType::Alert | MsgType::Update))
    }

    fn name(&self) -> String {
        format!("{} ({})", quoted(&self.alert.identifier), escaped(self.file))
    }

    fn as_reference(&self) -> String {
        quoted(&self.alert.reference().to_string())
    }
}

#[derive(Default)]
struct Found(Vec<((usize, usize), Finding)>);

impl Found {
    fn flag(&mut self, rule: &Rule, at: &Message, message: String, mend: impl Into<String>) {
        let place = match rule.id == IDENTIFIER_REUSED.id {
            true => &at.checked.identifier_place,
            false => &at.checked.references_place,
        };
        self.0.push((at.position, place.clone().of(Finding::new(rule, message, mend))));
    }
}

/// Adds to each alert what only shows beside the others.
pub fn check(reports: &mut [Report]) {
    let mut found = Found::default();
    let (mut messages, names) = distinct(reports, &mut found);
    if messages.len() > 1 {
        link(&mut messages, &names, &mut found);
        families(&messages).into_iter().for_each(|family| replay(family, &messages, &mut found));
    }
    for ((report, alert), finding) in found.0 {
        reports[report].alerts[alert].add(finding);
    }
}

type Names<'a> = HashMap<(&'a str, &'a str), usize>;

/// Each message once, however many files it came in.
fn distinct<'a>(reports: &'a [Report], found: &mut Found) -> (Vec<Message<'a>>, Names<'a>) {
    let (mut messages, mut names) = (Vec::<Message>::new(), Names::new());
    for (report_number, report) in reports.iter().enumerate() {
        let named =
            report.alerts.iter().enumerate().filter(|(_, checked)| !checked.identifier.is_empty());
        for (number, checked) in named {
            let alert = &checked.alert;
            let ends = |info: &Info| {
                info.expires.as_ref().and_then(Time::unix_seconds).unwrap_or(i64::MAX)
            };
            let message = Message {
                file: &report.file,
                position: (report_number, number),
                checked,
                alert,
                sent: alert.sent.as_ref().and_then(Time::unix_seconds),
                expires: alert.infos.iter().map(ends).max().unwrap_or(i64::MAX),
                targets: Vec::new(),
            };
            match names.entry((&alert.sender, &alert.identifier)) {
                Entry::Vacant(name) => {
                    name.insert(messages.len());
                    messages.push(message);
                }
                Entry::Occupied(name)
                    if messages[*name.get()].checked.fingerprint != checked.fingerprint =>
                {
                    let first = &mut messages[*name.get()];
                    // The fault lies with whichever was sent later.
                    let later = if message.sent < first.sent {
                        std::mem::replace(first, message)
                    } else {
                        message
                    };
                    let text = say!("cap-reused", other = first.name());
                    let mend = say!("cap-reused-mend");
                    found.flag(&IDENTIFIER_REUSED, &later, text, mend);
                }
                Entry::Occupied(_) => {}
            }
        }
    }
    (messages, names)
}

fn link(messages: &mut [Message], names: &Names, found: &mut Found) {
    let by_identifier: HashMap<&str, usize> = messages
        .iter()
        .enumerate()
        .map(|(number, message)| (message.alert.identifier.as_str(), number))
        .collect();
    for number in 0..messages.len() {
        let (message, mut targets, mut unknown) = (&messages[number], Vec::new(), Vec::new());
        for reference in
            message.alert.references.iter().filter(|reference| reference.sent.is_some())
        {
            let Reference { sender, identifier, sent } = reference;
            let exact = names.get(&(sender.as_str(), identifier.as_str()));
            let Some(&target) = exact.or_else(|| by_identifier.get(identifier.as_str())) else {
                unknown.push(identifier);
                continue;
            };
            if target == number {
                continue;
            }
            if exact.is_none()
                || sent.as_ref().and_then(Time::unix_seconds) != messages[target].sent
            {
                let id = if exact.is_none() { "cap-wrong-sender" } else { "cap-wrong-time" };
                let text = say!(id, target = messages[target].name());
                found.flag(
                    &REFERENCE_MISMATCH,
                    message,
                    text,
                    say!("cap-write", right = messages[target].as_reference()),
                );
            }
            targets.push(target);
        }
        if let Some(first) = unknown.first() {
            let text = match unknown.len() - 1 {
                0 => say!("cap-reference-unknown", first = quoted(first)),
                more => say!("cap-references-unknown", first = quoted(first), more),
            };
            let mend = say!("cap-reference-unknown-mend");
            found.flag(&REFERENCE_UNKNOWN, message, text, mend);
        }
        targets.sort_unstable();
        targets.dedup();
        messages[number].targets = targets;
    }
}

/// The messages on each subject, in the order they were sent.
fn families(messages: &[Message]) -> Vec<Vec<usize>> {
    fn head(heads: &mut [usize], mut member: usize) -> usize {
        while heads[member] != member {
            heads[member] = heads[heads[member]];
            member = heads[member];
        }
        member
    }
    let (mut heads, mut subjects) = ((0..messages.len()).collect::<Vec<_>>(), HashMap::new());
    for (number, Message { alert, targets, .. }) in messages.iter().enumerate() {
        let subject = alert.infos.first().filter(|info| !info.areas.is_empty()).map(|info| {
            let places: Vec<_> = info.areas.iter().map(|area| &area.area_desc).collect();
            *subjects.entry((&alert.sender, &alert.status, &info.event, places)).or_insert(number)
        });
        for &relative in targets.iter().chain(&subject) {
            let (own, theirs) = (head(&mut heads, number), head(&mut heads, relative));
            heads[own] = theirs;
        }
    }
    let dated = (0..messages.len()).filter(|&number| messages[number].sent.is_some());
    let mut members: Vec<_> = dated.map(|number| (head(&mut heads, number), number)).collect();
    members.sort_by_key(|&(head, number)| {
        (head, messages[number].sent, messages[number].targets.len())
    });
    let families = members.chunk_by(|a, b| a.0 == b.0);
    families.map(|family| family.iter().map(|member| member.1).collect()).collect()
}

/// Goes through one subject's messages as a receiver would.
fn replay(family: Vec<usize>, messages: &[Message], found: &mut Found) {
    let (mut in_force, mut cancelled) = (BTreeSet::<(i64, usize)>::new(), HashSet::new());
    for number in family {
        let message = &messages[number];
        let now = message.sent.unwrap_or_default();
        if message.replaces() && !message.targets.is_empty() {
            for &target in &message.targets {
                in_force.remove(&(messages[target].expires, target));
            }
            let left = in_force
                .range((now + 1, 0)..)
                .take(MOST_FOLLOWED)
                .map(|&(_, left)| &messages[left]);
            if let Some(left) = left.into_iter().find(|left| left.sent < message.sent) {
                let text = say!("cap-left-in-force", other = left.name());
                let mend = say!("cap-left-in-force-mend", reference = left.as_reference());
                found.flag(&LEFT_IN_FORCE, message, text, mend);
            }
            steps_back(message, now, messages, found);
            if !message.warns() {
                cancelled.extend(message.targets.iter().copied().chain([number]));
            } else if let Some(&target) =
                message.targets.iter().find(|target| cancelled.contains(*target))
            {
                let text = say!("cap-after-cancel", other = messages[target].name());
                found.flag(&UPDATE_AFTER_CANCEL, message, text, say!("cap-after-cancel-mend"));
            }
        }
        if message.warns() {
            in_force.insert((message.expires, number));
        }
    }
}

/// Compares a message with those that it replaces, and with those that they replaced.
fn steps_back(message: &Message, now: i64, messages: &[Message], found: &mut Found) {
    let replaced = || message.targets.iter().take(MOST_FOLLOWED).map(|&target| &messages[target]);
    let older = replaced().flat_map(|target| target.targets.iter().take(MOST_FOLLOWED));
    let mut unnamed = older
        .filter(|older| message.targets.binary_search(older).is_err())
        .map(|&older| &messages[older]);
    if let Some(older) =
        unnamed.find(|older| older.warns() && older.expires > now && older.sent < message.sent)
    {
        let text = say!("cap-partial", older = older.name());
        found.flag(
            &REFERENCES_PARTIAL,
            message,
            text,
            say!("cap-partial-mend", reference = older.as_reference()),
        );
    }
    if message.warns() && (1..=MOST_FOLLOWED).contains(&message.alert.infos.len()) {
        let earlier =
            replaced().take(1).flat_map(|target| target.alert.infos.iter().take(MOST_FOLLOWED));
        if let Some(lost) =
            earlier.map(Info::language_tag).find(|tag| !is_written_in(message.alert, tag))
        {
            let text = say!("cap-language-lost", language = quoted(lost));
            found.flag(&LANGUAGE_MISSING, message, text, say!("cap-language-lost-mend"));
        }
    }
}
