//! Which elements each version of CAP has, in what order and of what kind.

use crate::cap::codes::Version::{self, V1_0, V1_1, V1_2};
use crate::cap::codes::{Category, Certainty, MsgType, ResponseType, Scope, Severity};
use crate::cap::codes::{Status, Urgency};

#[derive(Clone, Copy)]
pub enum Kind {
    Text,
    Time,
    Code(&'static [&'static str]),
    Language,
    Uri,
    Integer,
    /// Free text before CAP 1.2.
    Decimal,
    /// One `name=value` text in CAP 1.0.
    NamedValue,
    Group(&'static Group),
}

pub struct Group {
    pub name: &'static str,
    pub fields: &'static [Field],
}

#[derive(Clone, Copy)]
pub struct Field {
    pub name: &'static str,
    pub kind: Kind,
    pub repeats: bool,
    required_since: Option<Version>,
    versions: (Version, Version),
}

const fn optional(name: &'static str, kind: Kind) -> Field {
    Field { name, kind, repeats: false, required_since: None, versions: (V1_0, V1_2) }
}

const fn required(name: &'static str, kind: Kind) -> Field {
    Field { required_since: Some(V1_0), ..optional(name, kind) }
}

const fn any(name: &'static str, kind: Kind) -> Field {
    Field { repeats: true, ..optional(name, kind) }
}

impl Field {
    pub fn exists_in(&self, version: Version) -> bool {
        (self.versions.0..=self.versions.1).contains(&version)
    }

    pub fn is_required_in(&self, version: Version) -> bool {
        self.required_since.is_some_and(|since| since <= version)
    }
}

/// Whether a word of CAP 1.2 was already in its list in this version.
pub fn word_exists_in(word: &str, version: Version) -> bool {
    match word {
        "Draft" | "CBRNE" | "Observed" => version >= V1_1,
        "Avoid" | "AllClear" => version >= V1_2,
        _ => true,
    }
}

pub static ALERT: Group = Group {
    name: "alert",
    fields: &[
        required("identifier", Kind::Text),
        required("sender", Kind::Text),
        required("sent", Kind::Time),
        required("status", Kind::Code(Status::WORDS)),
        required("msgType", Kind::Code(MsgType::WORDS)),
        Field { versions: (V1_0, V1_0), ..optional("password", Kind::Text) },
        optional("source", Kind::Text),
        Field { required_since: Some(V1_1), ..optional("scope", Kind::Code(Scope::WORDS)) },
        optional("restriction", Kind::Text),
        optional("addresses", Kind::Text),
        any("code", Kind::Text),
        optional("note", Kind::Text),
        optional("references", Kind::Text),
        optional("incidents", Kind::Text),
        any("info", Kind::Group(&INFO)),
    ],
};

pub static INFO: Group = Group {
    name: "info",
    fields: &[
        optional("language", Kind::Language),
        Field { required_since: Some(V1_1), ..any("category", Kind::Code(Category::WORDS)) },
        required("event", Kind::Text),
        Field { versions: (V1_1, V1_2), ..any("responseType", Kind::Code(ResponseType::WORDS)) },
        required("urgency", Kind::Code(Urgency::WORDS)),
        required("severity", Kind::Code(Severity::WORDS)),
        required("certainty", Kind::Code(Certainty::WORDS)),
        optional("audience", Kind::Text),
        any("eventCode", Kind::NamedValue),
        optional("effective", Kind::Time),
        optional("onset", Kind::Time),
        optional("expires", Kind::Time),
        optional("senderName", Kind::Text),
        optional("headline", Kind::Text),
        optional("description", Kind::Text),
        optional("instruction", Kind::Text),
        optional("web", Kind::Uri),
        optional("contact", Kind::Text),
        any("parameter", Kind::NamedValue),
        any("resource", Kind::Group(&RESOURCE)),
        any("area", Kind::Group(&AREA)),
    ],
};

pub static RESOURCE: Group = Group {
    name: "resource",
    fields: &[
        required("resourceDesc", Kind::Text),
        Field { required_since: Some(V1_2), ..optional("mimeType", Kind::Text) },
        optional("size", Kind::Integer),
        optional("uri", Kind::Uri),
        Field { versions: (V1_1, V1_2), ..optional("derefUri", Kind::Text) },
        optional("digest", Kind::Text),
    ],
};

pub static AREA: Group = Group {
    name: "area",
    fields: &[
        required("areaDesc", Kind::Text),
        any("polygon", Kind::Text),
        any("circle", Kind::Text),
        any("geocode", Kind::NamedValue),
        optional("altitude", Kind::Decimal),
        optional("ceiling", Kind::Decimal),
    ],
};

pub static NAMED_VALUE: Group = Group {
    name: "parameter",
    fields: &[required("valueName", Kind::Text), required("value", Kind::Text)],
};

pub static GROUPS: [&Group; 5] = [&ALERT, &INFO, &RESOURCE, &AREA, &NAMED_VALUE];
