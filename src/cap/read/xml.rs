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

/// Past this many faults in the XML, more of them tell nothing new.
const MOST_FAULTS: usize = 100;
const NO_NAMESPACE: usize = 0;
const EXPORT_AGAIN: &str = "correct the XML here, or export the alert again from its editor";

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
    fn fault(&mut self, rule: &Rule, span: Range<usize>, message: impl Into<String>, mend: &str) {
        if self.tree.faults.len() < MOST_FAULTS {
            self.stop(rule, span, message, mend);
        }
    }

    fn stop(
        &mut self,
        rule: &Rule,
        span: Range<usize>,
        message: impl Into<String>,
        mend: &str,
    ) -> Stopped {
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
                let message = "the file has a document type declaration (DTD), which is refused";
                let mend = "remove it: CAP needs none, and one can pull in other files";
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
            Error::Syntax(SyntaxError::UnclosedComment) => "this comment never ends",
            Error::Syntax(SyntaxError::UnclosedCData) => "this CDATA section never ends",
            Error::Syntax(SyntaxError::InvalidBangMarkup) => "\"<!\" begins no comment here",
            Error::Syntax(_) => "this tag never ends: a > or a quotation mark is missing",
            _ if self.tree.text[start..].starts_with("<!--") => "this comment has -- inside it",
            _ => "the XML cannot be read from here on",
        };
        self.stop(&XML_SYNTAX, start..start + 1, message, EXPORT_AGAIN)
    }

    fn declaration(&mut self, span: Range<usize>, sound: bool) {
        if span.start > 0 {
            let message = "the XML declaration is not the very first thing in the file";
            let mend = "remove whatever comes before <?xml, blank lines and spaces too";
            self.fault(&XML_DECLARATION, span.clone(), message, mend);
        } else if !sound {
            let mend = "write <?xml version=\"1.0\" encoding=\"UTF-8\"?>";
            self.fault(&XML_DECLARATION, span.clone(), "the XML declaration is garbled", mend);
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
            let mend = "where < means \"less than\", write &lt;";
            return Err(self.stop(
                &XML_SYNTAX,
                span.start..span.start + 1,
                "this < begins no tag",
                mend,
            ));
        };
        if self.open.is_empty() && index > 0 {
            let message = "a second document begins here, after the first has ended";
            let mend = "keep each alert in a file of its own, or put them in an Atom feed";
            return Err(self.stop(&XML_SYNTAX, span, message, mend));
        }
        if self.open.len() == MOST_DEPTH {
            let message = format!("elements are nested more than {MOST_DEPTH} deep");
            return Err(self.stop(&LIMIT, span, message, "CAP needs five levels: remove the rest"));
        }
        if index == MOST_ELEMENTS {
            let message = "the file has more than 1,000,000 elements";
            return Err(self.stop(&LIMIT, span, message, "split it into smaller files"));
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
                let message = "this tag has an attribute that is garbled or given twice";
                let mend = "write each attribute once, as name=\"value\" with straight quotation \
                            marks, and & as &amp;; where < means \"less than\", write &lt;";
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
                let message = format!("this tag has over {MOST_NAMES} attributes or namespaces");
                return Err(self.stop(&LIMIT, span.clone(), message, "remove those not needed"));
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
            let message = format!("the prefix {} is never declared", quoted(prefix));
            let mend = format!(
                "declare it with xmlns:{prefix}=\"…\" on this tag, or remove it from every tag"
            );
            self.fault(&XML_PREFIX, span.clone(), message, &mend);
        }
        self.resolve("", span)
    }

    fn end(&mut self, span: Range<usize>) -> Result<(), Stopped> {
        let name = self.tree.text[span.start + 2..span.end - 1].trim_end_matches(is_xml_space);
        let Some(&(index, _)) = self.open.last() else {
            let message = format!("{} closes nothing", quoted(&self.tree.text[span.clone()]));
            return Err(self.stop(&XML_SYNTAX, span, message, "remove it"));
        };
        if self.tree.elements[index].qualified_name != name {
            let (open, line) = self.opening(index);
            let message =
                format!("<{open}> of line {line} is still open when {} closes", quoted(name));
            let mend = format!("close it with </{open}>, spelt the same way");
            return Err(self.stop(&XML_SYNTAX, span, message, &mend));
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
            self.fault(&XML_SYNTAX, start..start + 3, "text may not hold ]]>", "write ]]&gt;");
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
            "a bare & is not allowed in XML",
            "write &amp;",
        );
    }

    fn reference(&mut self, span: Range<usize>) {
        let written = &self.tree.text[span.clone()];
        let name = &written[1..written.len() - 1];
        match entity(name) {
            Some((character, true)) => return self.append(character.to_string().into(), span),
            Some((character, false)) => {
                let message = format!("{written} belongs to HTML, and XML does not know it");
                let mend =
                    format!("type the character itself, or write &#{};", u32::from(character));
                self.fault(&XML_ENTITY, span.clone(), message, &mend);
                return self.append(character.to_string().into(), span);
            }
            None if name.starts_with('#') || is_name(name) => {
                let message = format!("{} stands for no character in XML", quoted(written));
                let mend = "type the character itself; write & as &amp;";
                self.fault(&XML_ENTITY, span.clone(), message, mend);
            }
            None => self.bare_ampersand(span.start),
        }
        self.append(written.into(), span);
    }

    fn append(&mut self, text: Cow<'t, str>, span: Range<usize>) {
        let Some(&(index, _)) = self.open.last() else {
            if let Some(offset) = text.find(|character| !is_xml_space(character)) {
                let message = format!("{} stands outside the document", quoted(text.trim()));
                self.fault(&XML_SYNTAX, span.start + offset..span.end, message, "remove it");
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
            None => "the file holds no XML element".into(),
            Some(&(index, _)) => {
                let (open, line) = self.opening(index);
                format!("the file ends while <{open}> of line {line} is still open")
            }
        };
        let mend = "the file may have been cut short: fetch or export it again";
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
            let message =
                format!("XML forbids the invisible character U+{:04X}", u32::from(character));
            let mend = "delete it; it often comes with text pasted from another program";
            self.fault(&XML_CHARACTER, offset..offset + 1, message, mend);
        }
    }
}
