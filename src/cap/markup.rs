//! The parts of an alert that are kept as XML: unknown elements and the signed original.

use std::fmt::Write;

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::read::tree::{Node, Tree, XML};
use super::write::{DECLARATION, escape};

/// An element for which CAP has no place, as XML that declares its own namespaces.
#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, ToSchema)]
#[serde(try_from = "String")]
#[schema(as = CapExtension)]
pub struct Extension(String);

impl Extension {
    /// The element as XML.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    pub(super) fn of(node: Node) -> Self {
        let mut xml = String::new();
        write_element(node, None, &mut xml);
        Self(xml)
    }
}

impl TryFrom<String> for Extension {
    type Error = String;

    fn try_from(xml: String) -> Result<Self, String> {
        let tree = Tree::parse(&xml);
        match (tree.root(), tree.faults.first()) {
            (Some(root), None) => Ok(Self::of(root)),
            _ => Err("an extension must be one well-formed XML element".into()),
        }
    }
}

fn write_element(node: Node, inherited: Option<&str>, xml: &mut String) {
    let _ = write!(xml, "<{}", node.name());
    if inherited != Some(node.namespace()) {
        write_attribute("xmlns", node.namespace(), xml);
    }
    let mut declared = Vec::new();
    for attribute in node.attributes() {
        let namespace = node.tree.namespace(attribute.namespace);
        if namespace.is_empty() {
            write_attribute(attribute.name, &attribute.value, xml);
            continue;
        }
        if namespace != XML && !declared.contains(&attribute.prefix) {
            write_attribute(&format!("xmlns:{}", attribute.prefix), namespace, xml);
            declared.push(attribute.prefix);
        }
        write_attribute(&format!("{}:{}", attribute.prefix, attribute.name), &attribute.value, xml);
    }
    xml.push('>');
    let mut written = 0;
    for child in node.children() {
        escape(&node.text()[written..child.text_before()], xml);
        written = child.text_before();
        write_element(child, Some(node.namespace()), xml);
    }
    escape(&node.text()[written..], xml);
    let _ = write!(xml, "</{}>", node.name());
}

fn write_attribute(name: &str, value: &str, xml: &mut String) {
    let mut escaped = String::new();
    escape(value, &mut escaped);
    let escaped = escaped.replace('"', "&quot;").replace('\n', "&#10;").replace('\t', "&#9;");
    let _ = write!(xml, " {name}=\"{escaped}\"");
}

/// A signed alert as it was read, since a signature covers even the layout of the XML.
#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, ToSchema)]
#[serde(transparent)]
#[schema(as = CapSignedXml)]
pub struct Signature(String);

impl Signature {
    /// The signed alert as a document of its own, in UTF-8.
    pub fn document(&self) -> &str {
        &self.0
    }

    pub(super) fn of(alert: Node) -> Self {
        Self(standalone(alert))
    }
}

/// The alert's own characters as a document in UTF-8, out of whatever wraps it.
pub(super) fn standalone(alert: Node) -> String {
    let text = alert.tree.text;
    if alert.parent().is_none() {
        // A signature covers the instructions before the root too, such as a style sheet.
        return format!("{DECLARATION}{}", text[alert.tree.prologue_end..].trim_start());
    }
    let span = alert.span();
    let name_end = span.start + 1 + alert.qualified_name().len();
    let mut xml = format!("{DECLARATION}{}", &text[span.start..name_end]);
    for (prefix, namespace) in alert.borrowed_namespaces() {
        let colon = if prefix.is_empty() { "" } else { ":" };
        write_attribute(&format!("xmlns{colon}{prefix}"), namespace, &mut xml);
    }
    xml + &text[name_end..span.end] + "\n"
}
