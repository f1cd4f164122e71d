//! An XML document as elements that know where they stand in the text.

use std::borrow::Cow;
use std::cell::OnceCell;
use std::collections::HashMap;
use std::fmt::Write;
use std::ops::Range;

use super::lines::Lines;
use crate::cap::Finding;

pub const XML: &str = "http://www.w3.org/XML/1998/namespace";

/// Past this many elements, all are numbered at once rather than counted for each path.
const MOST_TO_WALK: usize = 2_000;

/// Elements that may come several times, and so are numbered in a path even when alone.
const NUMBERED: &[&str] = &[
    "info",
    "area",
    "resource",
    "parameter",
    "eventCode",
    "geocode",
    "polygon",
    "circle",
    "entry",
    "item",
    "contentObject",
];

pub struct Tree<'t> {
    pub text: &'t str,
    pub lines: Lines<'t>,
    /// Where the XML declaration ends, if there is one.
    pub prologue_end: usize,
    /// What is wrong with the XML itself, in the order of the text.
    pub faults: Vec<Finding>,
    /// In the order of the text. Empty if a fault was too grave to read past.
    pub(super) elements: Vec<Element<'t>>,
    pub(super) bindings: Vec<Binding<'t>>,
    pub(super) numbers: OnceCell<Vec<usize>>,
}

pub(super) struct Element<'t> {
    pub qualified_name: &'t str,
    pub name: &'t str,
    pub namespace: usize,
    pub attributes: Vec<Attribute<'t>>,
    /// Its own text, without that of its children.
    pub text: Cow<'t, str>,
    /// How much of the parent's text comes before it.
    pub text_before: usize,
    pub span: Range<usize>,
    pub content_span: Range<usize>,
    pub parent: Option<usize>,
    /// The first element after its last descendant.
    pub next: usize,
}

pub struct Attribute<'t> {
    pub prefix: &'t str,
    pub name: &'t str,
    pub namespace: usize,
    pub value: String,
}

/// One declaration of a namespace.
pub(super) struct Binding<'t> {
    pub prefix: &'t str,
    pub namespace: String,
    /// The element that declares it; none for those that XML itself declares.
    pub element: Option<usize>,
}

impl<'t> Tree<'t> {
    pub fn root(&self) -> Option<Node<'_>> {
        (!self.elements.is_empty()).then(|| self.node(0))
    }

    pub fn node(&self, index: usize) -> Node<'_> {
        Node { tree: self, index }
    }

    pub fn namespace(&self, binding: usize) -> &str {
        &self.bindings[binding].namespace
    }

    /// Where a slice of the text stands in it.
    pub fn span_of(&self, slice: &str) -> Range<usize> {
        let start = slice.as_ptr().addr() - self.text.as_ptr().addr();
        start..start + slice.len()
    }
}

#[derive(Clone, Copy)]
pub struct Node<'t> {
    pub tree: &'t Tree<'t>,
    pub index: usize,
}

impl<'t> Node<'t> {
    fn element(self) -> &'t Element<'t> {
        &self.tree.elements[self.index]
    }

    /// The name without its prefix.
    pub fn name(self) -> &'t str {
        self.element().name
    }

    pub fn qualified_name(self) -> &'t str {
        self.element().qualified_name
    }

    pub fn namespace(self) -> &'t str {
        self.tree.namespace(self.element().namespace)
    }

    pub fn attributes(self) -> &'t [Attribute<'t>] {
        &self.element().attributes
    }

    pub fn attribute(self, name: &str) -> Option<&'t str> {
        self.attributes().iter().find(|found| found.name == name).map(|found| found.value.as_str())
    }

    pub fn text(self) -> &'t str {
        &self.element().text
    }

    pub fn text_before(self) -> usize {
        self.element().text_before
    }

    pub fn span(self) -> Range<usize> {
        self.element().span.clone()
    }

    pub fn content_span(self) -> Range<usize> {
        self.element().content_span.clone()
    }

    pub fn line(self) -> usize {
        self.tree.lines.line(self.element().span.start)
    }

    pub fn parent(self) -> Option<Self> {
        self.element().parent.map(|index| self.tree.node(index))
    }

    pub fn children(self) -> impl Iterator<Item = Self> {
        let (mut index, end) = (self.index + 1, self.element().next);
        std::iter::from_fn(move || {
            let child = (index < end).then(|| self.tree.node(index))?;
            index = child.element().next;
            Some(child)
        })
    }

    pub fn children_named(self, name: &str) -> impl Iterator<Item = Self> {
        self.children().filter(move |child| child.name() == name)
    }

    pub fn child(self, name: &str) -> Option<Self> {
        self.children_named(name).next()
    }

    /// This element and all inside it, in the order of the text.
    pub fn descendants(self) -> impl Iterator<Item = Self> {
        (self.index..self.element().next).map(move |index| self.tree.node(index))
    }

    /// The prefixes that are used inside this element and declared outside it.
    pub fn borrowed_namespaces(self) -> Vec<(&'t str, &'t str)> {
        let mut used: Vec<usize> = self
            .descendants()
            .flat_map(|node| {
                let of_attributes = node.attributes().iter().map(|attribute| attribute.namespace);
                of_attributes.chain([node.element().namespace])
            })
            .collect();
        used.sort_unstable();
        used.dedup();
        used.into_iter()
            .map(|binding| &self.tree.bindings[binding])
            .filter(|binding| binding.element.is_some_and(|element| element < self.index))
            .map(|binding| (binding.prefix, binding.namespace.as_str()))
            .collect()
    }

    /// Its number among the children of the same name, from 1.
    fn number_in(self, parent: Self) -> usize {
        if self.index - parent.index <= MOST_TO_WALK {
            let earlier = parent.children().take_while(|sibling| sibling.index < self.index);
            return 1 + earlier.filter(|sibling| sibling.name() == self.name()).count();
        }
        let numbers = self.tree.numbers.get_or_init(|| {
            let mut counts = HashMap::new();
            let number = |element: &Element<'t>| {
                *counts
                    .entry((element.parent, element.name))
                    .and_modify(|count| *count += 1)
                    .or_insert(1)
            };
            self.tree.elements.iter().map(number).collect()
        });
        numbers[self.index]
    }

    /// The way here from `root`, such as `/alert/info[2]/expires`.
    pub fn path(self, root: Self) -> String {
        let parent = self.parent().filter(|_| self.index != root.index);
        let mut path = parent.map_or_else(|| String::with_capacity(48), |parent| parent.path(root));
        let name = self.name();
        path.push('/');
        path.push_str(&name[..name.floor_char_boundary(100)]);
        let number = parent.map(|parent| self.number_in(parent));
        if let Some(number) = number.filter(|&number| number > 1 || NUMBERED.contains(&name)) {
            let _ = write!(path, "[{number}]");
        }
        path
    }
}
