//! Text into a [`Tree`]. Slips whose meaning is plain are reported and read past.

use std::borrow::Cow;
use std::ops::Range;

use memchr::memchr;
use quick_xml::errors::{Error, SyntaxError};
use quick_xml::events::Event;
use quick_xml::events::attributes::Attributes;
use quick_xml::{Reader, XmlVersion};

use super::characters::{
    declaration_is_tidy, entity, is_name, is_xml_character, is_xml_space, split_name,
};
use super::lines::Lines;
use super::tree::{Attribute, Binding, Element, Tree, XML};
use super::{DOCTYPE, LIMIT, MOST_DEPTH, MOST_ELEMENTS, MOST_NAMES, XML_CHARACTER};
use super::{XML_DECLARATION, XML_ENTITY, XML_PREFIX, XML_SYNTAX};
use crate::cap::finding::{Finding, Rule};
use crate::input::text::quoted;
use crate::language::say;

/// Past this many faults in the XML, more of them tell nothing new.
const MOST_FAULTS: usize = 100;
const NO_NAMESPACE: usize = 0;

/// A fault that cannot be read past has been reported.
struct Stopped;

struct Parser<'t> {
    tree: Tree<'t>,
    /// The elements that are open, each with the length of `scope` before it.
    open: Vec<(usize, usize)>,
    scope: Vec<usize>,
    undeclared: Vec<&'t str>,
}

impl<'t> Tree<'t> {
    /// Expects line ends to be single line feeds already.
    pub fn parse(text: &'t str) -> Self {
        let built_in = |prefix, namespace: &str| Binding {
            prefix,
            namespace: namespace.into(),
            element: None,
        };
        let tree = Tree {
            text,
            lines: Lines::of(text),
            prologue_end: 0,
            numbers: Default::default(),
            faults: Vec::new(),
            elements: Vec::with_capacity((text.len() / 48).min(1024)),
            bindings: vec![built_in("", ""), built_in("xml", XML)],
        };
        let mut parser =
            Parser { tree, open: Vec::new(), scope: vec![0, 1], undeclared: Vec::new() };
        if parser.document().is_err() {
            parser.tree.elements.clear();
        } else {
            parser.characters();
        }
        parser.tree.faults.sort_by_key(|fault| fault.span.start);
        parser.tree
    }
}

impl<'t> Parser<'t> {
    fn fault(&mut self, rule: &Rule, span: Range<usize>, message: String, mend: String) {
        if self.tree.faults.len() < MOST_FAULTS {
            self.stop(rule, span, message, mend);
        }
    }

    fn stop(&mut self, rule: &Rule, span: Range<usize>, message: String, mend: String) -> Stopped {
        let text = self.tree.text;
        let span = text.floor_char_boundary(span.start)..text.ceil_char_boundary(span.end);
        let (line, column) = self.tree.lines.position(span.start);
        self.tree.faults.push(Finding { line, column, span, ..Finding::new(rule, message, mend) });
        Stopped
    }

    fn document(&mut self) -> Result<(), Stopped> {
        let text = self.tree.text;
        // quick-xml would pass over the mark without counting it.
        let skipped = text.len() - text.trim_start_matches('\u{feff}').len();
        let mut reader = Reader::from_str(&text[skipped..]);
        let config = reader.config_mut();
        (config.allow_dangling_amp, config.check_comments) = (true, true);
        (config.check_end_names, config.allow_unmatched_ends) = (false, true);
        loop {
            let start = skipped + reader.buffer_position() as usize;
            let ahead = text.as_bytes().get(start..start + 9);
            if ahead.is_some_and(|ahead| ahead.eq_ignore_ascii_case(b"<!DOCTYPE")) {
                let message = say!("cap-xml-doctype");
                let mend = say!("cap-xml-doctype-mend");
                return Err(self.stop(&DOCTYPE, start..start + 9, message, mend));
            }
            let event = reader.read_event();
            let span = start..skipped + reader.buffer_position() as usize;
            match event.map_err(|error| self.unreadable(&error, start))? {
                Event::Start(tag) => self.start(tag.name().as_ref().len(), span, 1)?,
                Event::Empty(tag) => {
                    self.start(tag.name().as_ref().len(), span.clone(), 2)?;
                    self.close(span.end..span.end);
                }
                Event::End(_) => self.end(span)?,
                Event::Text(_) => self.text(span),
                Event::CData(_) => self.append(text[span.start + 9..span.end - 3].into(), span),
                Event::GeneralRef(_) => self.reference(span),
                Event::Decl(declaration) => {
                    let known =
                        declaration.version().is_ok_and(|version| version.starts_with("1."));
                    self.declaration(span, known && declaration_is_tidy(&declaration));
                }
                Event::Comment(_) | Event::PI(_) | Event::DocType(_) => {}
                Event::Eof => return self.finish(),
            }
        }
    }

    fn unreadable(&mut self, error: &Error, start: usize) -> Stopped {
        let message = match error {
            Error::Syntax(SyntaxError::UnclosedComment) => say!("cap-xml-comment"),
            Error::Syntax(SyntaxError::UnclosedCData) => say!("cap-xml-cdata"),
            Error::Syntax(SyntaxError::InvalidBangMarkup) => say!("cap-xml-bang"),
            Error::Syntax(_) => say!("cap-xml-tag"),
            _ if self.tree.text[start..].starts_with("<!--") => say!("cap-xml-dashes"),
            _ => say!("cap-xml-unreadable"),
        };
        self.stop(&XML_SYNTAX, start..start + 1, message, say!("cap-xml-export"))
    }

    fn declaration(&mut self, span: Range<usize>, sound: bool) {
        if span.start > 0 {
            let message = say!("cap-xml-late");
            let mend = say!("cap-xml-late-mend");
            self.fault(&XML_DECLARATION, span.clone(), message, mend);
        } else if !sound {
            let mend = say!("cap-xml-declaration-mend");
            self.fault(&XML_DECLARATION, span.clone(), say!("cap-xml-declaration"), mend);
        }
        if self.tree.elements.is_empty() {
            self.tree.prologue_end = span.end;
        }
    }

    fn start(
        &mut self,
        name_length: usize,
        span: Range<usize>,
        closer: usize,
    ) -> Result<(), Stopped> {
        let tag = &self.tree.text[span.start + 1..span.end - closer];
        let qualified_name = &tag[..name_length];
        let index = self.tree.elements.len();
        let Some((prefix, name)) = split_name(qualified_name) else {
            let mend = say!("cap-xml-less-than-mend");
            return Err(self.stop(
                &XML_SYNTAX,
                span.start..span.start + 1,
                say!("cap-xml-less-than"),
                mend,
            ));
        };
        if self.open.is_empty() && index > 0 {
            let message = say!("cap-xml-second");
            let mend = say!("cap-xml-second-mend");
            return Err(self.stop(&XML_SYNTAX, span, message, mend));
        }
        if self.open.len() == MOST_DEPTH {
            let message = say!("cap-xml-deep", most_depth = MOST_DEPTH);
            return Err(self.stop(&LIMIT, span, message, say!("cap-xml-deep-mend")));
        }
        if index == MOST_ELEMENTS {
            let message = say!("cap-xml-elements");
            return Err(self.stop(&LIMIT, span, message, say!("cap-split-file")));
        }
        let parent = self.open.last().map(|&(parent, _)| parent);
        self.open.push((index, self.scope.len()));
        let attributes = match tag.len() > name_length {
            true => self.attributes(tag, name_length, &span)?,
            false => Vec::new(),
        };
        let element = Element {
            qualified_name,
            name,
            namespace: self.resolve(prefix, &span),
            attributes,
            text: Cow::Borrowed(""),
            text_before: parent.map_or(0, |parent| self.tree.elements[parent].text.len()),
            content_span: span.end..span.end,
            span,
            parent,
            next: index + 1,
        };
        self.tree.elements.push(element);
        Ok(())
    }

    fn attributes(
        &mut self,
        tag: &'t str,
        name_length: usize,
        span: &Range<usize>,
    ) -> Result<Vec<Attribute<'t>>, Stopped> {
        let mut attributes = Vec::new();
        for attribute in Attributes::new(tag, name_length) {
            let read =
                attribute.ok().filter(|found| !found.value.contains('<')).and_then(|found| {
                    let before = tag.as_bytes()
                        [..self.tree.span_of(found.key.0).start - span.start - 1]
                        .last();
                    before.filter(|byte| byte.is_ascii_whitespace())?;
                    let value = found.normalized_value(XmlVersion::Implicit1_0).ok()?;
                    Some((split_name(found.key.0)?, value.into_owned()))
                });
            let Some(((prefix, name), value)) = read else {
                let message = say!("cap-xml-attribute");
                let mend = say!("cap-xml-attribute-mend");
                return Err(self.stop(&XML_SYNTAX, span.clone(), message, mend));
            };
            if let ("xmlns", prefix) | (prefix @ "", "xmlns") = (prefix, name) {
                self.scope.push(self.tree.bindings.len());
                let element = Some(self.tree.elements.len());
                self.tree.bindings.push(Binding { prefix, namespace: value, element });
            } else {
                attributes.push(Attribute { prefix, name, namespace: NO_NAMESPACE, value });
            }
            if attributes.len().max(self.scope.len()) > MOST_NAMES {
                let message = say!("cap-xml-names", most_names = MOST_NAMES);
                return Err(self.stop(&LIMIT, span.clone(), message, say!("cap-xml-names-mend")));
            }
        }
        for attribute in attributes.iter_mut().filter(|attribute| !attribute.prefix.is_empty()) {
            attribute.namespace = self.resolve(attribute.prefix, span);
        }
        Ok(attributes)
    }

    fn resolve(&mut self, prefix: &'t str, span: &Range<usize>) -> usize {
        // Byte by byte, since memcmp is very slow on an empty text on some processors.
        let binds = |&&found: &&usize| self.tree.bindings[found].prefix.bytes().eq(prefix.bytes());
        if let Some(&binding) = self.scope.iter().rfind(binds) {
            return binding;
        }
        if self.undeclared.len() < MOST_FAULTS && !self.undeclared.contains(&prefix) {
            self.undeclared.push(prefix);
            let message = say!("cap-xml-prefix", prefix = quoted(prefix));
            let mend = say!("cap-xml-prefix-mend", prefix);
            self.fault(&XML_PREFIX, span.clone(), message, mend);
        }
        self.resolve("", span)
    }

    fn end(&mut self, span: Range<usize>) -> Result<(), Stopped> {
        let name = self.tree.text[span.start + 2..span.end - 1].trim_end_matches(is_xml_space);
        let Some(&(index, _)) = self.open.last() else {
            let message =
                say!("cap-xml-closes-nothing", tag = quoted(&self.tree.text[span.clone()]));
            return Err(self.stop(&XML_SYNTAX, span, message, say!("cap-remove")));
        };
        if self.tree.elements[index].qualified_name != name {
            let (open, line) = self.opening(index);
            let message = say!("cap-xml-open", open, line, name = quoted(name));
            let mend = say!("cap-xml-open-mend", open);
            return Err(self.stop(&XML_SYNTAX, span, message, mend));
        }
        self.close(span);
        Ok(())
    }

    fn opening(&self, index: usize) -> (String, usize) {
        let node = self.tree.node(index);
        (node.qualified_name().chars().take(100).collect(), node.line())
    }

    fn close(&mut self, end_tag: Range<usize>) {
        if let Some((index, scope)) = self.open.pop() {
            self.scope.truncate(scope);
            let next = self.tree.elements.len();
            let element = &mut self.tree.elements[index];
            (element.content_span.end, element.span.end) = (end_tag.start, end_tag.end);
            element.next = next;
        }
    }

    fn text(&mut self, span: Range<usize>) {
        let text = &self.tree.text[span.clone()];
        if text.starts_with('&') {
            self.bare_ampersand(span.start);
        }
        if self.is_indentation(&span) {
            return;
        }
        if let Some(offset) = memchr(b'>', text.as_bytes()).and_then(|_| text.find("]]>")) {
            let start = span.start + offset;
            self.fault(
                &XML_SYNTAX,
                start..start + 3,
                say!("cap-xml-brackets"),
                say!("cap-xml-brackets-mend"),
            );
        }
        self.append(text.into(), span);
    }

    /// A blank line start between the tags of an element that holds only other elements so far.
    fn is_indentation(&self, span: &Range<usize>) -> bool {
        let (Tree { text, elements, .. }, open) = (&self.tree, self.open.last());
        let (blank, ahead) = text.as_bytes()[span.start..].split_at(span.len());
        let tag_follows = matches!(ahead, [b'<', b'a'..=b'z' | b'A'..=b'Z', ..]);
        let among_tags = |&(parent, _): &(usize, usize)| {
            elements[parent].text.is_empty() && (tag_follows || parent + 1 < elements.len())
        };
        blank.starts_with(b"\n") && open.is_some_and(among_tags) && blank.trim_ascii().is_empty()
    }

    fn bare_ampersand(&mut self, offset: usize) {
        self.fault(
            &XML_ENTITY,
            offset..offset + 1,
            say!("cap-xml-ampersand"),
            say!("cap-xml-ampersand-mend"),
        );
    }

    fn reference(&mut self, span: Range<usize>) {
        let written = &self.tree.text[span.clone()];
        let name = &written[1..written.len() - 1];
        match entity(name) {
            Some((character, true)) => return self.append(character.to_string().into(), span),
            Some((character, false)) => {
                let message = say!("cap-xml-html", written);
                let mend = say!("cap-xml-html-mend", code = u32::from(character));
                self.fault(&XML_ENTITY, span.clone(), message, mend);
                return self.append(character.to_string().into(), span);
            }
            None if name.starts_with('#') || is_name(name) => {
                let message = say!("cap-xml-entity", text = quoted(written));
                let mend = say!("cap-xml-entity-mend");
                self.fault(&XML_ENTITY, span.clone(), message, mend);
            }
            None => self.bare_ampersand(span.start),
        }
        self.append(written.into(), span);
    }

    fn append(&mut self, text: Cow<'t, str>, span: Range<usize>) {
        let Some(&(index, _)) = self.open.last() else {
            if let Some(offset) = text.find(|character| !is_xml_space(character)) {
                let message = say!("cap-xml-outside", text = quoted(text.trim()));
                self.fault(&XML_SYNTAX, span.start + offset..span.end, message, say!("cap-remove"));
            }
            return;
        };
        match &mut self.tree.elements[index].text {
            earlier if earlier.is_empty() => *earlier = text,
            earlier => earlier.to_mut().push_str(&text),
        }
    }

    fn finish(&mut self) -> Result<(), Stopped> {
        let end = self.tree.text.trim_end().len();
        let message = match self.open.last() {
            None if !self.tree.elements.is_empty() => return Ok(()),
            None => say!("cap-xml-none"),
            Some(&(index, _)) => {
                let (open, line) = self.opening(index);
                say!("cap-xml-ends", open, line)
            }
        };
        let mend = say!("cap-xml-ends-mend");
        Err(self.stop(&XML_SYNTAX, end.saturating_sub(1)..end, message, mend))
    }

    fn characters(&mut self) {
        let text = self.tree.text;
        // No early exit, so that the compiler looks at many bytes at once.
        let suspect = |byte: u8| (byte < b' ') & (byte != b'\n') & (byte != b'\t') | (byte == 0xEF);
        if !text.bytes().fold(false, |found, byte| found | suspect(byte)) {
            return;
        }
        let forbidden = text.char_indices().filter(|&(_, character)| !is_xml_character(character));
        for (offset, character) in forbidden.take(MOST_FAULTS) {
            let message = say!("cap-xml-character", code = format!("{:04X}", u32::from(character)));
            let mend = say!("cap-xml-character-mend");
            self.fault(&XML_CHARACTER, offset..offset + 1, message, mend);
        }
    }
}
