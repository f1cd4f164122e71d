//! Read, check, write and sign Common Alerting Protocol (CAP) alerts.
//!
//! [`check`] reads CAP 1.0, 1.1 and 1.2, alone or in a feed, and keeps a faulty [`Alert`] with
//! every [`Finding`]. An alert is written with [`Alert::to_xml`], [`Alert::to_geojson`] or serde,
//! signed with a [`Signer`] and verified with [`Trust`]. Nothing here touches a file or the network.
//!
//! ```
//! use warnchain::cap::{self, Alert, Area, Category, Certainty, Info, MsgType};
//! use warnchain::cap::{Scope, Severity, Status, Urgency};
//!
//! let mut area = Area::default();
//! area.area_desc = "The harbour".into();
//! area.polygons.push("44.2,8.4 44.2,8.6 44.4,8.6".into());
//!
//! let mut info = Info::default();
//! info.categories.push(Category::Met);
//! info.event = "EXERCISE: Flood".into();
//! info.urgency = Some(Urgency::Immediate);
//! info.severity = Some(Severity::Severe);
//! info.certainty = Some(Certainty::Likely);
//! info.areas.push(area);
//!
//! let mut alert = Alert::default();
//! alert.identifier = "flood-1".into();
//! alert.sender = "alerts@example.org".into();
//! alert.sent = Some("2027-03-04T08:00:00+01:00".into());
//! alert.status = Some(Status::Test);
//! alert.msg_type = Some(MsgType::Alert);
//! alert.scope = Some(Scope::Public);
//! alert.infos.push(info);
//!
//! assert!(alert.check(&[]).iter().any(|finding| finding.rule == "polygon-open"));
//! alert.repair_polygons();
//!
//! let report = cap::check("flood.xml", alert.to_xml().as_bytes(), &[]);
//! assert!(!report.has_errors());
//! assert_eq!(report.alerts[0].alert, alert);
//! ```

mod alert;
mod codes;
pub(crate) mod compose;
mod finding;
mod geojson;
pub(crate) mod mark;
mod markup;
mod profile;
mod read;
mod report;
mod reshape;
mod review;
mod rules;
mod shape;
mod signature;
mod syntax;
mod time;
mod upgrade;
mod write;

pub use alert::{Alert, Area, Info, NamedValue, Reference, Resource};
pub use codes::{
    Category, Certainty, MsgType, ResponseType, Scope, Severity, Status, Urgency, Version,
};
pub use finding::{Error, Finding};
pub(crate) use finding::{Rule, Rulebook};
pub(crate) use geojson::feature_collection;
pub use markup::{Extension, Signature};
pub use profile::Profile;
pub(crate) use read::MOST_BYTES;
pub use report::{CheckedAlert, Report, check, check_together};
pub(crate) use report::{Reports, check_alone};
pub(crate) use rules::CORE as CORE_RULES;
pub(crate) use rules::sequence::check as check_across;
pub(crate) use rules::wrapper::Link;
pub use shape::{Circle, Point, Polygon};
pub use signature::{Signer, Trust, Verdict, Verification};
pub(crate) use signature::{VerifiedAlert, VerifiedFile};
pub(crate) use syntax::primary_language;
pub use time::Time;

pub use crate::input::Level;
