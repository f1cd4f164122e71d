//! Gathers the findings on one alert or one file, and gives each its place.

use std::ops::Range;

use super::alert::Origin;
use super::finding::{Finding, Rule};
use super::read::tree::Node;
use crate::language::say;

/// Past this many findings of one rule, the rest are only counted.
const MOST_OF_A_RULE: usize = 100;

/// What a finding points at. Where that is missing, it points at the element that should hold it.
#[derive(Clone, Copy)]
pub(super) struct Spot<'a> {
    element: usize,
    child: Option<&'a str>,
    part: Part<'a>,
}

#[derive(Clone, Copy)]
enum Part<'a> {
    Whole,
    Tag,
    Word(usize),
    Phrase(&'a str),
}

impl<'a> Spot<'a> {
    /// The word of this number, from 0.
    pub fn word(self, number: usize) -> Self {
        Self { part: Part::Word(number), ..self }
    }

    pub fn phrase(self, phrase: &'a str) -> Self {
        Self { part: Part::Phrase(phrase), ..self }
    }

    pub fn tag(self) -> Self {
        Self { part: Part::Tag, ..self }
    }
}

impl Origin {
    pub(super) fn spot<'a>(self) -> Spot<'a> {
        Spot { element: self.element, child: None, part: Part::Whole }
    }

    pub(super) fn child(self, name: &str) -> Spot<'_> {
        Spot { child: Some(name), ..self.spot() }
    }
}

impl Node<'_> {
    pub(super) fn spot<'a>(self) -> Spot<'a> {
        Spot { element: self.index, child: None, part: Part::Whole }
    }
}

/// A spot, resolved, for findings that are made once the XML is gone.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Place {
    line: usize,
    column: usize,
    path: String,
    span: Range<usize>,
}

impl Place {
    pub fn of(self, finding: Finding) -> Finding {
        let Self { line, column, path, span } = self;
        Finding { line, column, path, span, ..finding }
    }
}

pub(super) struct Review<'t> {
    root: Node<'t>,
    findings: Vec<Finding>,
    /// For each rule that was broken: how often, and its last finding that was kept.
    tally: Vec<(&'static Rule, usize, usize)>,
}

impl<'t> Review<'t> {
    pub fn new(root: Node<'t>) -> Self {
        Self { root, findings: Vec::new(), tally: Vec::new() }
    }

    pub fn flag(
        &mut self,
        rule: &'static Rule,
        spot: Spot,
        message: impl Into<String>,
        mend: impl Into<String>,
    ) {
        if self.count(rule) {
            self.findings.push(self.place(spot).of(Finding::new(rule, message, mend)));
        }
    }

    /// Counts a breach whose finding would not be kept, so that a costly mend need not be made.
    pub fn only_counts(&mut self, rule: &'static Rule) -> bool {
        let full = |(seen, count, _): &(&Rule, usize, usize)| {
            std::ptr::eq(*seen, rule) && *count >= MOST_OF_A_RULE
        };
        self.tally.iter().any(full) && !self.count(rule)
    }

    /// Counts a breach, and tells whether there is room for its finding.
    fn count(&mut self, rule: &'static Rule) -> bool {
        let next = self.findings.len();
        match self.tally.iter_mut().find(|(seen, ..)| std::ptr::eq(*seen, rule)) {
            None => self.tally.push((rule, 1, next)),
            Some((_, count, last)) => {
                *count += 1;
                if *count > MOST_OF_A_RULE {
                    return false;
                }
                *last = next;
            }
        }
        true
    }

    /// How many breaches there have been so far, kept or only counted.
    pub fn breaches(&self) -> usize {
        self.tally.iter().map(|(_, count, _)| count).sum()
    }

    /// The element behind a part of the alert.
    pub fn node(&self, origin: Origin) -> Node<'t> {
        self.root.tree.node(origin.element)
    }

    fn element(&self, spot: Spot) -> Node<'t> {
        let parent = self.root.tree.node(spot.element);
        spot.child.and_then(|name| parent.child(name)).unwrap_or(parent)
    }

    pub fn place(&self, spot: Spot) -> Place {
        let (tree, node) = (self.root.tree, self.element(spot));
        let content = node.content_span();
        let source = &tree.text[content.clone()];
        let part = match spot.part {
            Part::Tag => None,
            _ if node.children().next().is_some() => None,
            Part::Whole => Some(source.trim()),
            Part::Word(number) => source.split_whitespace().nth(number).or(Some(source.trim())),
            Part::Phrase(phrase) => source.matches(phrase).next().or(Some(source.trim())),
        };
        let span = match part.filter(|part| !part.is_empty()) {
            Some(part) => tree.span_of(part),
            None => node.span().start..content.start,
        };
        let (line, column) = tree.lines.position(span.start);
        Place { line, column, path: node.path(self.root), span }
    }

    /// The findings, in the order of the file.
    pub fn finish(mut self) -> Vec<Finding> {
        for (_, count, last) in self.tally {
            if count > MOST_OF_A_RULE {
                let more = count - MOST_OF_A_RULE;
                let message = &mut self.findings[last].message;
                *message = say!("cap-and-more", message, more);
            }
        }
        self.findings.sort_by_key(|finding| (finding.span.start, finding.level));
        self.findings
    }
}
