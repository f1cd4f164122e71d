//! The parts of an alert, under the names that CAP gives them.

use std::fmt;
use std::hash::{Hash, Hasher};

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::codes::{Category, Certainty, MsgType, ResponseType, Scope, Severity, Status, Urgency};
use super::markup::{Extension, Signature};
use super::shape::{Circle, CircleText, Polygon, PolygonText};
use super::time::Time;

/// Where a part stood in the file it was read from. It is no part of the value: all are equal.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Origin {
    pub(super) element: usize,
    /// From 1; 0 for a part that was not read from a file.
    pub line: usize,
}

impl PartialEq for Origin {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Hash for Origin {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

/// One CAP message. A faulty one fits too: what is missing is empty, what is wrong is kept.
#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, Deserialize, ToSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
#[schema(as = CapAlert)]
#[non_exhaustive]
pub struct Alert {
    /// The sender's own name for this message.
    pub identifier: String,
    /// Who sent it, in a form that is unique in the world, such as an e-mail address.
    pub sender: String,
    /// When it was sent.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sent: Option<Time>,
    /// Whether it is for real.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub status: Option<Status>,
    /// Whether it is new, or replaces or withdraws others.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub msg_type: Option<MsgType>,
    /// The operator or device that it came from.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub source: Option<String>,
    /// Who may see it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub scope: Option<Scope>,
    /// Who may see a restricted alert.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub restriction: Option<String>,
    /// The recipients, with spaces between them.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub addresses: Option<String>,
    /// Marks for special handling, such as the profile that it follows.
    #[serde(rename = "code", skip_serializing_if = "Vec::is_empty")]
    pub codes: Vec<String>,
    /// The name of the exercise, or the reason for a Cancel or an Error.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
    /// The earlier messages that it acts on.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub references: Vec<Reference>,
    /// The incidents that it belongs to, with spaces between them.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub incidents: Option<String>,
    /// What it says: a block for each language, hazard or level.
    #[serde(rename = "info", skip_serializing_if = "Vec::is_empty")]
    pub infos: Vec<Info>,
    /// Elements for which CAP has no place here, a second `status` for instance.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub extensions: Vec<Extension>,
    /// The signed original. It is written for as long as nothing else is changed.
    #[serde(rename = "signedXml", skip_serializing_if = "Option::is_none")]
    pub signature: Option<Signature>,
    #[serde(skip)]
    pub(crate) origin: Origin,
}

impl Alert {
    /// How a later message names this one.
    pub fn reference(&self) -> Reference {
        Reference::new(&self.sender, &self.identifier, self.sent.clone())
    }

    /// Drops the signature and every extension, so that the typed fields are all that is written.
    /// A marked copy needs this, since an extension can hold a second, unmarked status or text.
    pub(crate) fn drop_markup(&mut self) {
        self.signature = None;
        self.extensions.clear();
        for info in &mut self.infos {
            info.extensions.clear();
            info.resources.iter_mut().for_each(|resource| resource.extensions.clear());
            info.areas.iter_mut().for_each(|area| area.extensions.clear());
        }
    }
}

/// What an alert says about one hazard, in one language.
#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, Deserialize, ToSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
#[schema(as = CapInfo)]
#[non_exhaustive]
pub struct Info {
    /// A language tag such as `fr-CA`. None means `en-US`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub language: Option<String>,
    /// The families of the hazard.
    #[serde(rename = "category", skip_serializing_if = "Vec::is_empty")]
    pub categories: Vec<Category>,
    /// The hazard, in a few words.
    pub event: String,
    /// The kinds of action to take.
    #[serde(rename = "responseType", skip_serializing_if = "Vec::is_empty")]
    pub response_types: Vec<ResponseType>,
    /// How soon to act.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub urgency: Option<Urgency>,
    /// How great the threat is.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub severity: Option<Severity>,
    /// How sure the sender is.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub certainty: Option<Certainty>,
    /// Whom it is meant for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub audience: Option<String>,
    /// The hazard, in the codes of other systems.
    #[serde(rename = "eventCode", skip_serializing_if = "Vec::is_empty")]
    pub event_codes: Vec<NamedValue>,
    /// From when it holds. None means from when it was sent.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub effective: Option<Time>,
    /// When the hazard is expected to begin.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub onset: Option<Time>,
    /// Until when it holds.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub expires: Option<Time>,
    /// The sender's name as the public knows it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sender_name: Option<String>,
    /// The message in one line.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub headline: Option<String>,
    /// What is happening.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub description: Option<String>,
    /// What to do.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub instruction: Option<String>,
    /// A page that says more.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub web: Option<String>,
    /// Whom to ask.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub contact: Option<String>,
    /// Values that other systems have agreed on.
    #[serde(rename = "parameter", skip_serializing_if = "Vec::is_empty")]
    pub parameters: Vec<NamedValue>,
    /// Pictures, recordings and other files.
    #[serde(rename = "resource", skip_serializing_if = "Vec::is_empty")]
    pub resources: Vec<Resource>,
    /// Where it holds: the union of these.
    #[serde(rename = "area", skip_serializing_if = "Vec::is_empty")]
    pub areas: Vec<Area>,
    /// Elements for which CAP has no place here.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub extensions: Vec<Extension>,
    #[serde(skip)]
    pub(crate) origin: Origin,
}

impl Info {
    /// The language, which is `en-US` where none is stated.
    pub fn language_tag(&self) -> &str {
        self.language.as_deref().unwrap_or("en-US")
    }

    /// The first parameter of this name, whatever its capitals.
    pub fn parameter(&self, name: &str) -> Option<&str> {
        NamedValue::among(&self.parameters, name).next().map(|found| found.value.as_str())
    }
}

/// A file that goes with an alert.
#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, Deserialize, ToSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
#[schema(as = CapResource)]
#[non_exhaustive]
pub struct Resource {
    /// What it is, for people.
    pub resource_desc: String,
    /// What it is, for programs: `image/png`, for instance.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mime_type: Option<String>,
    /// Its size in bytes, as written.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub size: Option<String>,
    /// Where to fetch it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub uri: Option<String>,
    /// The file itself, in base64.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub deref_uri: Option<String>,
    /// The SHA-1 of the file.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub digest: Option<String>,
    /// Elements for which CAP has no place here.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub extensions: Vec<Extension>,
    #[serde(skip)]
    pub(crate) origin: Origin,
}

/// A place where an alert holds: the union of its polygons, circles and geocodes.
#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, Deserialize, ToSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
#[schema(as = CapArea)]
#[non_exhaustive]
pub struct Area {
    /// The place, in words.
    pub area_desc: String,
    /// Its outlines.
    #[serde(rename = "polygon", skip_serializing_if = "Vec::is_empty")]
    #[schema(value_type = Vec<PolygonText>)]
    pub polygons: Vec<Polygon>,
    /// Its circles.
    #[serde(rename = "circle", skip_serializing_if = "Vec::is_empty")]
    #[schema(value_type = Vec<CircleText>)]
    pub circles: Vec<Circle>,
    /// The codes of its districts.
    #[serde(rename = "geocode", skip_serializing_if = "Vec::is_empty")]
    pub geocodes: Vec<NamedValue>,
    /// Its height, or with `ceiling` its lowest, in feet above mean sea level, as written.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub altitude: Option<String>,
    /// Its greatest height, in feet above mean sea level, as written.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ceiling: Option<String>,
    /// Elements for which CAP has no place here.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub extensions: Vec<Extension>,
    #[serde(skip)]
    pub(crate) origin: Origin,
}

/// An event code, a parameter or a geocode.
#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
#[schema(as = CapNamedValue)]
#[non_exhaustive]
pub struct NamedValue {
    /// The list or system that the value belongs to.
    pub value_name: String,
    /// The value.
    pub value: String,
    #[serde(skip)]
    pub(crate) origin: Origin,
}

impl NamedValue {
    /// A value under a name.
    pub fn new(value_name: &str, value: &str) -> Self {
        Self { value_name: value_name.into(), value: value.into(), origin: Origin::default() }
    }

    /// Those of one name, whatever its capitals.
    pub(crate) fn among<'a>(values: &'a [Self], name: &str) -> impl Iterator<Item = &'a Self> {
        values.iter().filter(move |value| value.value_name.eq_ignore_ascii_case(name))
    }
}

/// The name of an earlier message. One that is not written as CAP asks is kept in `identifier`.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
#[schema(as = CapReference)]
#[non_exhaustive]
pub struct Reference {
    /// Its sender.
    pub sender: String,
    /// Its identifier.
    pub identifier: String,
    /// When it was sent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub sent: Option<Time>,
}

impl Reference {
    /// The message that this sender sent under this identifier.
    pub fn new(sender: &str, identifier: &str, sent: Option<Time>) -> Self {
        Self { sender: sender.into(), identifier: identifier.into(), sent }
    }
}

/// Reads `sender,identifier,sent`.
impl From<&str> for Reference {
    fn from(text: &str) -> Self {
        match text.split_once(',') {
            Some((sender, rest)) if !sender.is_empty() => match rest.rsplit_once(',') {
                Some((identifier, sent)) => Self::new(sender, identifier, Some(sent.into())),
                None => Self::new(sender, rest, None),
            },
            _ => Self::new("", text, None),
        }
    }
}

impl fmt::Display for Reference {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { sender, identifier, sent } = self;
        match sent {
            Some(sent) => write!(formatter, "{sender},{identifier},{sent}"),
            None if sender.is_empty() => formatter.write_str(identifier),
            None => write!(formatter, "{sender},{identifier}"),
        }
    }
}
