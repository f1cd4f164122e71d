//! One alert on every kind of channel.

use serde::Serialize;
use utoipa::ToSchema;

use super::broadcast::{self, Script};
use super::cell_broadcast::CellMessage;
use super::order::Order;
use super::siren::Sounding;
use super::sms::Sms;
use super::social::Post;
use super::text::Wording;
use super::{Country, Finding, KINDS, Payload, Sequence};
use crate::cap::{Alert, MsgType, mark};
use crate::input::Level;

/// What each kind of channel would send for an alert in an exercise, an entry for each language.
#[derive(Debug, Serialize, ToSchema)]
#[schema(as = CapPreview)]
pub struct Preview {
    /// The alert's own.
    pub identifier: String,
    /// The code of the country profile.
    pub country: String,
    /// What the profile rests on, and what in it is assumed.
    pub basis: String,
    pub cell_broadcast: Vec<CellMessage>,
    pub sms: Vec<Sms>,
    pub radio: Vec<Script>,
    pub siren: Option<Sounding>,
    pub social: Vec<Post>,
    pub app: Vec<Wording>,
    pub door_knock: Vec<Wording>,
    /// What was cut, changed or could not be sent, the gravest first.
    pub findings: Vec<Finding>,
}

impl Preview {
    /// Of the alert's marked copy, whatever its own status.
    pub fn of(original: &Alert, country: &Country) -> Self {
        let mut alert = original.clone();
        alert.upgrade();
        mark::stamp(&mut alert);
        let follows = matches!(alert.msg_type, Some(MsgType::Update | MsgType::Cancel));
        let updates = if follows { alert.references.len().max(1) } else { 0 };
        let mut all = Payload::default();
        let order = Order::new(&alert, country, Sequence { first: 1, updates }, &mut all.findings);
        // Television would only repeat radio's script.
        for kind in KINDS.into_iter().filter(|kind| kind.name != broadcast::TV.name) {
            kind.add_to(&mut all, &order);
        }
        let Payload { cell_broadcast, sms, radio, siren, social, app, door_knock, mut findings } =
            all;
        findings.extend(own_errors(original));
        findings.sort_by_key(|finding| finding.level);
        Self {
            identifier: original.identifier.clone(),
            country: country.code.clone(),
            basis: country.basis.clone(),
            cell_broadcast,
            sms,
            radio,
            siren,
            social,
            app,
            door_knock,
            findings,
        }
    }

    pub fn has_errors(&self) -> bool {
        self.findings.iter().any(|finding| finding.level == Level::Error)
    }
}

/// A faulty alert is still shown, since that is how its faults come to be understood.
fn own_errors(alert: &Alert) -> Option<Finding> {
    let findings = alert.check(&[]);
    let mut errors = findings.iter().filter(|finding| finding.level == Level::Error);
    let first = &errors.next()?.message;
    let message = format!("a network may refuse the alert, which has errors; the first: {first}");
    Some(Finding::new(Level::Warning, "alert-faulty", message, "see `warnchain cap check`"))
}
