//! From XML elements to the typed alert. It takes elements in any order and refuses nothing.

use super::tree::Node;
use super::{SIGNATURES, belongs_to_cap};
use crate::cap::alert::{Alert, Area, Info, NamedValue, Origin, Reference, Resource};
use crate::cap::codes::Certainty;
use crate::cap::markup::{Extension, Signature};
use crate::cap::shape::{Circle, Polygon, tightened};

pub fn alert(node: Node) -> Alert {
    let mut alert = Alert { origin: origin(node), ..Alert::default() };
    let (mut identifier, mut sender, mut references) = (None, None, None::<String>);
    let mut signed = false;
    alert.extensions = fill(node, |name, child| match name {
        "identifier" => once(&mut identifier, child),
        "sender" => once(&mut sender, child),
        "sent" => once(&mut alert.sent, child),
        "status" => once(&mut alert.status, child),
        "msgType" => once(&mut alert.msg_type, child),
        // A secret of CAP 1.0, which must not travel further.
        "password" => true,
        "source" => once(&mut alert.source, child),
        "scope" => once(&mut alert.scope, child),
        "restriction" => once(&mut alert.restriction, child),
        "addresses" => once(&mut alert.addresses, child),
        "code" => more(&mut alert.codes, value(child)),
        "note" => once(&mut alert.note, child),
        "references" => once(&mut references, child),
        "incidents" => once(&mut alert.incidents, child),
        "info" => more(&mut alert.infos, Some(info(child))),
        _ => {
            signed |= child.namespace() == SIGNATURES;
            child.namespace() == SIGNATURES
        }
    });
    alert.signature = signed.then(|| Signature::of(node));
    (alert.identifier, alert.sender) = (identifier.unwrap_or_default(), sender.unwrap_or_default());
    if let Some(references) = references {
        alert.references = tightened(&references).split_whitespace().map(Reference::from).collect();
    }
    alert
}

fn info(node: Node) -> Info {
    let mut info = Info { origin: origin(node), ..Info::default() };
    let mut event = None;
    info.extensions = fill(node, |name, child| match name {
        "language" => once(&mut info.language, child),
        "category" => more(&mut info.categories, value(child)),
        "event" => once(&mut event, child),
        "responseType" => more(&mut info.response_types, value(child)),
        "urgency" => once(&mut info.urgency, child),
        "severity" => once(&mut info.severity, child),
        "certainty" => once(&mut info.certainty, child),
        "audience" => once(&mut info.audience, child),
        "eventCode" => named_values(&mut info.event_codes, child),
        "effective" => once(&mut info.effective, child),
        "onset" => once(&mut info.onset, child),
        "expires" => once(&mut info.expires, child),
        "senderName" => once(&mut info.sender_name, child),
        "headline" => once(&mut info.headline, child),
        "description" => once(&mut info.description, child),
        "instruction" => once(&mut info.instruction, child),
        "web" => once(&mut info.web, child),
        "contact" => once(&mut info.contact, child),
        "parameter" => named_values(&mut info.parameters, child),
        "resource" => more(&mut info.resources, Some(resource(child))),
        "area" => more(&mut info.areas, Some(area(child))),
        _ => false,
    });
    info.event = event.unwrap_or_default();
    if info.certainty.as_ref().is_some_and(|word| word.as_str() == "Very Likely") {
        info.certainty = Some(Certainty::Likely);
    }
    info
}

fn resource(node: Node) -> Resource {
    let mut resource = Resource { origin: origin(node), ..Resource::default() };
    let mut description = None;
    resource.extensions = fill(node, |name, child| match name {
        "resourceDesc" => once(&mut description, child),
        "mimeType" => once(&mut resource.mime_type, child),
        "size" => once(&mut resource.size, child),
        "uri" => once(&mut resource.uri, child),
        "derefUri" => once(&mut resource.deref_uri, child),
        "digest" => once(&mut resource.digest, child),
        _ => false,
    });
    Resource { resource_desc: description.unwrap_or_default(), ..resource }
}

fn area(node: Node) -> Area {
    let mut area = Area { origin: origin(node), ..Area::default() };
    let mut description = None;
    area.extensions = fill(node, |name, child| match name {
        "areaDesc" => once(&mut description, child),
        "polygon" => {
            let mut polygon = value::<Polygon>(child);
            polygon.iter_mut().for_each(|polygon| polygon.origin = origin(child));
            more(&mut area.polygons, polygon)
        }
        "circle" => {
            let mut circle = value::<Circle>(child);
            circle.iter_mut().for_each(|circle| circle.origin = origin(child));
            more(&mut area.circles, circle)
        }
        "geocode" => named_values(&mut area.geocodes, child),
        "altitude" => once(&mut area.altitude, child),
        "ceiling" => once(&mut area.ceiling, child),
        _ => false,
    });
    Area { area_desc: description.unwrap_or_default(), ..area }
}

/// Adds the pairs that an element holds: one, unless it is faulty. One with anything else in it
/// is left to be kept whole, as an extension.
fn named_values(values: &mut Vec<NamedValue>, node: Node) -> bool {
    let pair = |name: &str, value: &str| NamedValue {
        origin: origin(node),
        ..NamedValue::new(name.trim(), value.trim())
    };
    let loose = node.text().trim();
    if node.children().next().is_none() {
        let (name, value) = loose.split_once('=').unwrap_or(("", loose));
        return more(values, (!loose.is_empty()).then(|| pair(name, value)));
    }
    if !loose.is_empty()
        || node.children().any(|child| !matches!(child.name(), "valueName" | "value"))
    {
        return false;
    }
    let (mut names, mut texts) = (node.children_named("valueName"), node.children_named("value"));
    let mut name = "";
    loop {
        let (named, text) = (names.next(), texts.next());
        if named.is_none() && text.is_none() {
            return true;
        }
        name = named.map_or(name, text_of);
        values.push(pair(name, text.map_or("", text_of)));
    }
}

/// Offers each child to `take`, and returns those that it did not want.
fn fill(parent: Node, mut take: impl FnMut(&str, Node) -> bool) -> Vec<Extension> {
    let name =
        |child| if belongs_to_cap(child, parent.namespace()) { Node::name(child) } else { "" };
    parent.children().filter(|&child| !take(name(child), child)).map(Extension::of).collect()
}

fn once<T: for<'a> From<&'a str>>(slot: &mut Option<T>, node: Node) -> bool {
    let free = slot.is_none();
    if free {
        *slot = value(node);
    }
    free
}

fn more<T>(list: &mut Vec<T>, item: Option<T>) -> bool {
    list.extend(item);
    true
}

/// An empty element is the same as none.
fn value<T: for<'a> From<&'a str>>(node: Node) -> Option<T> {
    Some(text_of(node)).filter(|text| !text.is_empty()).map(T::from)
}

/// Markup where only text belongs is kept as text.
fn text_of(node: Node<'_>) -> &str {
    match node.children().next() {
        None => node.text().trim(),
        Some(_) => node.tree.text[node.content_span()].trim(),
    }
}

fn origin(node: Node) -> Origin {
    Origin { element: node.index, line: node.line() }
}
