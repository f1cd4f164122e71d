//! Read, check and write Common Alerting Protocol (CAP) alerts.

mod alert;
mod codes;
mod finding;
pub(crate) mod mark;
mod markup;
mod profile;
mod read;
mod report;
mod review;
mod shape;
mod syntax;
mod time;
mod upgrade;
mod write;

pub use alert::{Alert, Area, Info, NamedValue, Reference, Resource};
pub use codes::{
    Category, Certainty, MsgType, ResponseType, Scope, Severity, Status, Urgency, Version,
};
pub use finding::Finding;
pub(crate) use finding::Rule;
pub use markup::{Extension, Signature};
pub use profile::Profile;
pub use report::{CheckedAlert, Report, check};
pub use shape::{Circle, Point, Polygon};
pub use time::Time;

pub use crate::input::Level;
