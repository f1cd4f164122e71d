//! From bytes to alerts.

mod characters;
mod grammar;
mod lines;
pub(super) mod model;
pub(super) mod schema;
pub(super) mod source;
pub(super) mod tree;
mod xml;

pub(super) use characters::is_xml_character;
use tree::Node;

use super::codes::Version;
use super::finding::rules;

pub(crate) const MOST_BYTES: usize = 16 * 1024 * 1024;
pub(super) const MOST_POINTS: usize = 200_000;
pub(super) const MOST_ALERTS: usize = 10_000;
const MOST_DEPTH: usize = 64;
const MOST_ELEMENTS: usize = 1_000_000;
const MOST_NAMES: usize = 256;

pub(super) const SIGNATURES: &str = "http://www.w3.org/2000/09/xmldsig#";
const OUR_LIMITS: &str = "warnchain's limits";

rules! {
    UNREADABLE = "unreadable", Error, OUR_LIMITS, "The file or address can be opened.";
    NOT_CAP = "not-cap", Error, "CAP 1.2 §3.2.1",
        "The file is a CAP alert, a feed, an envelope, or other XML with an alert inside.";
    LIMIT = "limit", Error, OUR_LIMITS,
        "A file has at most 16 MB, 64 levels, 10,000 alerts, 1,000,000 elements and 256 attributes on a tag; \
         an alert has at most 200,000 points.";
    DOCTYPE = "xml-doctype", Error, OUR_LIMITS,
        "There is no document type declaration. No entity is ever fetched or expanded.";
    ENCODING = "encoding", Error, "XML 1.0 §4.3.3",
        "The bytes are in the encoding that the file declares, or in UTF-8 if it declares none.";
    ENCODING_LABEL = "encoding-label", Warning, "XML 1.0 §4.3.3",
        "A file saved as UTF-8 or UTF-16 does not declare another encoding.";
    XML_DECLARATION = "xml-declaration", Error, "XML 1.0 §2.8",
        "The XML declaration, if there is one, is well formed and comes first.";
    XML_SYNTAX = "xml-syntax", Error, "XML 1.0 §2.1", "The file is well-formed XML.";
    XML_CHARACTER = "xml-character", Error, "XML 1.0 §2.2", "There are no control characters.";
    XML_ENTITY = "xml-entity", Error, "XML 1.0 §4.1",
        "An & begins a character reference or one of XML's five entities.";
    XML_PREFIX = "xml-prefix", Error, "Namespaces in XML §5", "Every prefix is declared.";
}

/// An alert, as a document holds it.
pub(super) enum Held<'t> {
    Element(Node<'t>, Version),
    /// Escaped as the text of this element, as some feeds carry it.
    Text(Node<'t>),
}

/// The alerts in a document. One that lacks a CAP namespace is known by its shape.
pub(super) fn alerts_in(node: Node<'_>) -> Vec<Held<'_>> {
    if node.name() == "alert" {
        let shaped = || node.child("identifier").or(node.child("msgType")).map(|_| Version::V1_2);
        if let Some(version) = Version::of_namespace(node.namespace()).or_else(shaped) {
            return vec![Held::Element(node, version)];
        }
    }
    let text = node.text().trim_ascii();
    if text.starts_with('<') && text.ends_with("alert>") {
        return vec![Held::Text(node)];
    }
    node.children().flat_map(alerts_in).collect()
}

/// Whether an element is meant as CAP's, even if its author slipped on the namespace.
fn belongs_to_cap(node: Node, alerts_namespace: &str) -> bool {
    let namespace = node.namespace();
    std::ptr::eq(namespace, alerts_namespace)
        || namespace == alerts_namespace
        || namespace.is_empty()
        || Version::of_namespace(namespace).is_some()
}
