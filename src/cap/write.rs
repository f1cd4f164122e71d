//! From an alert to CAP 1.2 XML.

use std::fmt::{Display, Write};

use super::alert::{Alert, Area, Info, NamedValue, Reference, Resource};
use super::codes::Version;
use super::markup::Extension;
use super::read::tree::Tree;
use super::read::{is_xml_character, model};
use super::shape::{Circle, Polygon};

pub(super) const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

impl Alert {
    /// The alert as CAP 1.2, after [`upgrade`](Self::upgrade).
    ///
    /// A signed CAP 1.2 alert that has not been changed comes out as it was read, so that its
    /// signature still holds. Any other is written without one.
    pub fn to_xml(&self) -> String {
        if let Some(original) = self.signed_original() {
            return original.into();
        }
        let mut alert = self.clone();
        alert.upgrade();
        alert.to_xml_as_it_is()
    }

    /// The signed document, if it is CAP 1.2 and still says what this alert says.
    pub(crate) fn signed_original(&self) -> Option<&str> {
        let document = self.signature.as_ref()?.document();
        let tree = Tree::parse(document);
        let root = tree.root().filter(|_| tree.faults.is_empty())?;
        let current = root.name() == "alert" && root.namespace() == Version::V1_2.namespace();
        (current && model::alert(root) == *self).then_some(document)
    }

    /// With nothing filled in or respelt, so that a check sees every fault.
    pub(super) fn to_xml_as_it_is(&self) -> String {
        let mut xml = Xml { text: DECLARATION.into(), depth: 1 };
        let _ = writeln!(xml.text, "<alert xmlns=\"{}\">", Version::V1_2.namespace());
        xml.values("identifier", [&self.identifier]);
        xml.values("sender", [&self.sender]);
        xml.values("sent", &self.sent);
        xml.values("status", &self.status);
        xml.values("msgType", &self.msg_type);
        xml.values("source", &self.source);
        xml.values("scope", &self.scope);
        xml.values("restriction", &self.restriction);
        xml.values("addresses", &self.addresses);
        xml.values("code", &self.codes);
        xml.values("note", &self.note);
        let references: Vec<String> = self.references.iter().map(Reference::to_string).collect();
        xml.values("references", (!references.is_empty()).then(|| references.join(" ")));
        xml.values("incidents", &self.incidents);
        xml.groups("info", &self.infos, Xml::info);
        xml.extensions(&self.extensions);
        xml.text + "</alert>\n"
    }
}

struct Xml {
    text: String,
    depth: usize,
}

impl Xml {
    fn info(&mut self, info: &Info) {
        self.values("language", &info.language);
        self.values("category", &info.categories);
        self.values("event", [&info.event]);
        self.values("responseType", &info.response_types);
        self.values("urgency", &info.urgency);
        self.values("severity", &info.severity);
        self.values("certainty", &info.certainty);
        self.values("audience", &info.audience);
        self.groups("eventCode", &info.event_codes, Self::named_value);
        self.values("effective", &info.effective);
        self.values("onset", &info.onset);
        self.values("expires", &info.expires);
        self.values("senderName", &info.sender_name);
        self.values("headline", &info.headline);
        self.values("description", &info.description);
        self.values("instruction", &info.instruction);
        self.values("web", &info.web);
        self.values("contact", &info.contact);
        self.groups("parameter", &info.parameters, Self::named_value);
        self.groups("resource", &info.resources, Self::resource);
        self.groups("area", &info.areas, Self::area);
        self.extensions(&info.extensions);
    }

    fn resource(&mut self, resource: &Resource) {
        self.values("resourceDesc", [&resource.resource_desc]);
        self.values("mimeType", &resource.mime_type);
        self.values("size", &resource.size);
        self.values("uri", &resource.uri);
        self.values("derefUri", &resource.deref_uri);
        self.values("digest", &resource.digest);
        self.extensions(&resource.extensions);
    }

    fn area(&mut self, area: &Area) {
        self.values("areaDesc", [&area.area_desc]);
        self.values("polygon", area.polygons.iter().map(Polygon::as_str));
        self.values("circle", area.circles.iter().map(Circle::as_str));
        self.groups("geocode", &area.geocodes, Self::named_value);
        self.values("altitude", &area.altitude);
        self.values("ceiling", &area.ceiling);
        self.extensions(&area.extensions);
    }

    fn named_value(&mut self, pair: &NamedValue) {
        self.values("valueName", [&pair.value_name]);
        self.values("value", [&pair.value]);
    }

    fn values(&mut self, name: &str, values: impl IntoIterator<Item = impl Display>) {
        for value in values {
            let _ = write!(self.text, "{:1$}<{name}>", "", 2 * self.depth);
            escape(&value.to_string(), &mut self.text);
            let _ = writeln!(self.text, "</{name}>");
        }
    }

    fn groups<T>(&mut self, name: &str, groups: &[T], write: fn(&mut Self, &T)) {
        for group in groups {
            self.line(format_args!("<{name}>"));
            self.depth += 1;
            write(self, group);
            self.depth -= 1;
            self.line(format_args!("</{name}>"));
        }
    }

    fn extensions(&mut self, extensions: &[Extension]) {
        extensions.iter().for_each(|extension| self.line(extension.as_str()));
    }

    fn line(&mut self, line: impl Display) {
        let _ = writeln!(self.text, "{:1$}{line}", "", 2 * self.depth);
    }
}

/// Appends text so that XML reads it back the same. What XML cannot carry becomes a space.
pub(super) fn escape(text: &str, xml: &mut String) {
    for character in text.chars() {
        match character {
            '&' => xml.push_str("&amp;"),
            '<' => xml.push_str("&lt;"),
            '>' => xml.push_str("&gt;"),
            '\r' | '\u{7f}'..='\u{9f}' => xml.push_str(&format!("&#{};", u32::from(character))),
            _ if is_xml_character(character) => xml.push(character),
            _ => xml.push(' '),
        }
    }
}
