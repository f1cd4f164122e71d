//! What the OASIS schemas ask of an alert, with a reason for each breach.

use super::grammar::{ALERT, Field, GROUPS, Group, Kind, NAMED_VALUE, word_exists_in};
use super::tree::Node;
use super::{SIGNATURES, belongs_to_cap};
use crate::cap::codes::Version;
use crate::cap::finding::rules;
use crate::cap::review::Review;
use crate::cap::syntax::{is_decimal, is_integer, is_language_tag, is_uri_reference};
use crate::cap::time::{Spelling, Time, Zone};
use crate::input::nearest;
use crate::input::text::quoted;
use crate::language::say;

const SCHEMA: &str = "CAP 1.2 §3.4";
const SCHEMA_INSTANCE: &str = "http://www.w3.org/2001/XMLSchema-instance";

rules! {
    NAMESPACE = "namespace", Error, "CAP 1.2 §3.2.1",
        "The alert and its elements are in the namespace of one version of CAP, under any prefix.";
    ELEMENT_MISSING = "element-missing", Error, SCHEMA, "Every required element is there.";
    ELEMENT_ORDER = "element-order", Error, SCHEMA, "Elements come in the order of the schema.";
    ELEMENT_REPEATED = "element-repeated", Error, SCHEMA,
        "An element that may come once is not repeated.";
    ELEMENT_UNKNOWN = "element-unknown", Error, SCHEMA,
        "Every element has a place in this version of CAP.";
    ATTRIBUTE_UNKNOWN = "attribute-unknown", Error, SCHEMA, "Elements have no attributes.";
    TEXT_MISPLACED = "text-misplaced", Error, SCHEMA,
        "An element holds either text or other elements, as the schema says.";
    CODE_VALUE = "code-value", Error, SCHEMA,
        "A coded value is a word from its list, with its capitals and without spaces.";
    CERTAINTY_VERY_LIKELY = "certainty-very-likely", Error, "CAP 1.2 §3.2.2",
        "Certainty \"Very Likely\" belongs to CAP 1.0 only. It is read as Likely.";
    TIME_FORMAT = "time-format", Error, "CAP 1.2 §3.3.2",
        "A time has a date, whole seconds and a numeric offset.";
    LANGUAGE_TAG = "language-tag", Error, "CAP 1.2 §3.2.2", "A language is an RFC 3066 tag.";
    NUMBER_FORMAT = "number-format", Error, SCHEMA,
        "A size is a whole number; an altitude or ceiling is a decimal number.";
    URI_SYNTAX = "uri-syntax", Error, SCHEMA, "A web address is a well-formed URI.";
    SIGNATURE_VERSION = "signature-version", Warning, "CAP 1.1 §3.3.2",
        "Only the CAP 1.2 schema has a place for a signature, although the text of 1.1 allows one.";
}

/// Flags whatever the schema of this version would refuse, and nothing else.
pub fn check(alert: Node, version: Version, review: &mut Review) {
    if alert.namespace() != version.namespace() {
        let message = match alert.namespace() {
            "" => say!("cap-no-namespace"),
            other => {
                say!("cap-other-namespace", namespace = quoted(other))
            }
        };
        let mend = say!("cap-namespace-mend", namespace = version.namespace());
        review.flag(&NAMESPACE, alert.spot(), message, mend);
    }
    Schema { version, namespace: alert.namespace(), review }.element(alert, Kind::Group(&ALERT));
}

struct Schema<'r, 't> {
    version: Version,
    namespace: &'r str,
    review: &'r mut Review<'t>,
}

impl Schema<'_, '_> {
    fn element(&mut self, node: Node, kind: Kind) {
        let name = node.name();
        for attribute in node.attributes() {
            let hint = node.tree.namespace(attribute.namespace) == SCHEMA_INSTANCE
                && match attribute.name {
                    "type" => matches!(kind, Kind::Text) && attribute.value.ends_with(":string"),
                    other => matches!(other, "schemaLocation" | "noNamespaceSchemaLocation"),
                };
            if !hint {
                let message = say!("cap-attribute", name, attribute = quoted(attribute.name));
                let mend = say!("cap-attribute-mend");
                self.review.flag(&ATTRIBUTE_UNKNOWN, node.spot().tag(), message, mend);
            }
        }
        match kind {
            Kind::Group(group) => self.group(node, group),
            Kind::NamedValue if self.version > Version::V1_0 => self.group(node, &NAMED_VALUE),
            _ => match node.children().next() {
                None if matches!(kind, Kind::Text) => {}
                None => self.value(node, kind),
                Some(child) => {
                    let message = say!("cap-holds-element", name, child = quoted(child.name()));
                    let mend = say!("cap-holds-element-mend");
                    self.review.flag(&TEXT_MISPLACED, child.spot().tag(), message, mend);
                }
            },
        }
    }

    fn group(&mut self, parent: Node, group: &Group) {
        let (version, fields) = (self.version, group.fields);
        let stray = parent.text().trim_ascii();
        if !stray.is_empty() {
            let message = say!("cap-loose", text = quoted(stray), parent = parent.name());
            let mend = match group.name {
                "parameter" => say!("cap-loose-parameter-mend"),
                _ => say!("cap-loose-mend"),
            };
            self.review.flag(&TEXT_MISPLACED, parent.spot().tag(), message, mend);
        }
        let (mut seen, mut latest, mut in_order) = (0_u32, 0, true);
        for child in parent.children() {
            let Some(slot) = self.slot(child, group) else {
                self.unknown(child, parent, group);
                continue;
            };
            let Some(field) = fields.get(slot) else {
                latest = slot;
                if version < Version::V1_2 {
                    let message = say!("cap-signature-version", version);
                    let mend = say!("cap-signature-version-mend");
                    self.review.flag(&SIGNATURE_VERSION, child.spot().tag(), message, mend);
                }
                continue;
            };
            if child.namespace() != self.namespace {
                let message = say!("cap-mixed-namespace", name = field.name);
                let mend = say!("cap-mixed-namespace-mend");
                self.review.flag(&NAMESPACE, child.spot().tag(), message, mend);
            }
            if !field.exists_in(version) {
                let message = say!("cap-not-in-version", version, name = field.name);
                let mend = match field.name {
                    "password" => say!("cap-remove"),
                    _ => say!("cap-use-namespace"),
                };
                self.review.flag(&ELEMENT_UNKNOWN, child.spot().tag(), message, mend);
                continue;
            }
            if seen & (1 << slot) != 0 && !field.repeats {
                let message = say!("cap-repeated", parent = parent.name(), name = field.name);
                self.review.flag(
                    &ELEMENT_REPEATED,
                    child.spot().tag(),
                    message,
                    say!("cap-repeated-mend"),
                );
                continue;
            }
            in_order &= slot >= latest;
            (seen, latest) = (seen | 1 << slot, slot);
            self.element(child, field.kind);
        }
        if !in_order {
            self.order(parent, group);
        }
        for (slot, field) in fields.iter().enumerate() {
            if seen & (1 << slot) == 0
                && field.is_required_in(version)
                && !self.review.only_counts(&ELEMENT_MISSING)
            {
                let message = say!("cap-missing", parent = parent.name(), name = field.name);
                let mend = how_to_add(field, &whereabouts(slot, seen, fields));
                self.review.flag(&ELEMENT_MISSING, parent.spot().tag(), message, mend);
            }
        }
    }

    /// The child's number among the group's fields; a signature comes after them all.
    fn slot(&self, child: Node, group: &Group) -> Option<usize> {
        if !belongs_to_cap(child, self.namespace) {
            let signature = group.name == "alert" && child.namespace() == SIGNATURES;
            return signature.then_some(group.fields.len());
        }
        group.fields.iter().position(|field| field.name == child.name())
    }

    fn unknown(&mut self, child: Node, parent: Node, group: &Group) {
        if self.review.only_counts(&ELEMENT_UNKNOWN) {
            return;
        }
        let name = child.name();
        let home = GROUPS.iter().find(|home| home.fields.iter().any(|field| field.name == name));
        let like = nearest(name, group.fields.iter().map(|field| field.name));
        let mend = match (home, like) {
            _ if !belongs_to_cap(child, self.namespace) => {
                say!("cap-foreign-mend")
            }
            (Some(home), _) => say!("cap-move-into", home = home.name),
            (None, Some(like)) => say!("cap-write-element", like),
            (None, None) => say!("cap-unknown-mend"),
        };
        let message = say!("cap-unknown", parent = parent.name(), name = quoted(name));
        self.review.flag(&ELEMENT_UNKNOWN, child.spot().tag(), message, mend);
    }

    /// Blames the fewest elements whose moving would put the rest in order.
    fn order(&mut self, parent: Node, group: &Group) {
        let mut seen = 0_u32;
        let children: Vec<(Node, usize)> = parent
            .children()
            .filter_map(|child| Some((child, self.slot(child, group)?)))
            .filter(|&(_, slot)| {
                let first = seen & (1 << slot) == 0;
                seen |= 1 << slot;
                let counts =
                    |field: &Field| field.exists_in(self.version) && (first || field.repeats);
                group.fields.get(slot).is_none_or(counts)
            })
            .collect();
        let (mut ends, mut before) = (Vec::<usize>::new(), Vec::new());
        for (number, &(_, slot)) in children.iter().enumerate() {
            let length = ends.partition_point(|&end| children[end].1 <= slot);
            before.push(length.checked_sub(1).map(|shorter| ends[shorter]));
            match ends.get_mut(length) {
                Some(end) => *end = number,
                None => ends.push(number),
            }
        }
        let (mut stays, mut staying) = (vec![false; children.len()], 0);
        for number in std::iter::successors(ends.last().copied(), |&number| before[number]) {
            stays[number] = true;
            staying |= 1 << children[number].1;
        }
        for (&(child, slot), _) in children.iter().zip(stays).filter(|(_, stays)| !stays) {
            let message = say!("cap-order", name = child.name());
            let mend = say!("cap-order-mend", place = whereabouts(slot, staying, group.fields));
            self.review.flag(&ELEMENT_ORDER, child.spot().tag(), message, mend);
        }
    }

    fn value(&mut self, node: Node, kind: Kind) {
        let (name, text) = (node.name(), node.text().trim_ascii());
        let (rule, problem, mend): (_, &str, String) = match kind {
            Kind::Code(words) => return self.code(node, words),
            Kind::Time => match Spelling::of(text) {
                Some(time) if time.strict() => return,
                Some(time) if time.schema_form && self.version < Version::V1_2 => return,
                Some(time) if time.zone == Zone::Missing => {
                    let local = time.instant.format("%Y-%m-%dT%H:%M:%S");
                    let mend = say!("cap-value-zone-mend", local);
                    (&TIME_FORMAT, "cap-value-zone", mend)
                }
                Some(time) => {
                    let problem = match (time.zone, time.fraction) {
                        (Zone::Z, _) => "cap-value-z",
                        (_, true) => "cap-value-fraction",
                        _ => "cap-value-form",
                    };
                    (&TIME_FORMAT, problem, say!("cap-write", right = Time::at(time.instant)))
                }
                None => {
                    let mend = say!("cap-value-time-mend");
                    (&TIME_FORMAT, "cap-value-time", mend)
                }
            },
            Kind::Language if !node.text().is_empty() && !is_language_tag(text) => {
                let hyphenated = text.replace('_', "-");
                let mend = match is_language_tag(&hyphenated) {
                    true => say!("cap-write", right = hyphenated),
                    false => say!("cap-value-tag-mend"),
                };
                (&LANGUAGE_TAG, "cap-value-tag", mend)
            }
            Kind::Uri if !is_uri_reference(text) => {
                let mend = say!("cap-value-uri-mend");
                (&URI_SYNTAX, "cap-value-uri", mend)
            }
            Kind::Integer if !is_integer(text) => {
                (&NUMBER_FORMAT, "cap-value-integer", say!("cap-value-integer-mend"))
            }
            Kind::Decimal if self.version >= Version::V1_2 && !is_decimal(text) => {
                let mend = say!("cap-value-number-mend");
                (&NUMBER_FORMAT, "cap-value-number", mend)
            }
            _ => return,
        };
        if text.is_empty() {
            let mend = if name == "sent" { mend } else { say!("cap-remove-or", mend) };
            return self.review.flag(rule, node.spot(), say!("cap-empty", name), mend);
        }
        self.review.flag(rule, node.spot(), say!(problem, name, text = quoted(text)), mend);
    }

    fn code(&mut self, node: Node, words: &[&'static str]) {
        let (name, text, version) = (node.name(), node.text(), self.version);
        if name == "certainty" && text == "Very Likely" {
            if version > Version::V1_0 {
                let message = say!("cap-very-likely");
                self.review.flag(
                    &CERTAINTY_VERY_LIKELY,
                    node.spot(),
                    message,
                    say!("cap-write", right = "Likely"),
                );
            }
            return;
        }
        if (words.contains(&text) && word_exists_in(text, version))
            || self.review.only_counts(&CODE_VALUE)
        {
            return;
        }
        let listed = || words.iter().copied().filter(|word| word_exists_in(word, version));
        let all = listed().collect::<Vec<_>>().join(", ");
        let mend = match nearest(text.trim(), listed()) {
            _ if words.contains(&text) => {
                say!("cap-newer-word-mend")
            }
            Some(word) if word == text.trim() => say!("cap-spaced-word-mend", word),
            Some(word) if word.eq_ignore_ascii_case(text.trim()) => say!("cap-write", right = word),
            Some(word) => say!("cap-near-word-mend", word, all),
            None => say!("cap-write-one-of", all),
        };
        let message = say!("cap-code", text = quoted(text), name, version);
        self.review.flag(&CODE_VALUE, node.spot(), message, mend);
    }
}

/// Where a field belongs among those that are present.
fn whereabouts(slot: usize, present: u32, fields: &[Field]) -> String {
    match (0..slot).rfind(|earlier| present & (1 << earlier) != 0) {
        _ if slot == fields.len() => say!("cap-last"),
        Some(earlier) => say!("cap-after", name = fields[earlier].name),
        None => say!("cap-first"),
    }
}

fn how_to_add(field: &Field, place: &str) -> String {
    match (field.kind, field.name) {
        (Kind::Code(words), _) => say!("cap-missing-code-mend", place, words = words.join(", ")),
        (Kind::Time, _) => say!("cap-missing-time-mend", place),
        (_, "sender") => say!("cap-missing-sender-mend", place),
        (_, "mimeType") => say!("cap-missing-type-mend", place),
        _ => say!("cap-missing-mend", place),
    }
}
