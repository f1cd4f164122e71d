//! What CAP 1.2 requires and an older alert may lack.

use super::alert::{Alert, Info, NamedValue};
use super::codes::{Category, Scope};
use super::syntax::is_decimal;
use super::time::{Spelling, Time, Zone};
use crate::input::text::quoted;

impl Alert {
    /// Fills what CAP 1.2 requires, and older versions did not, with neutral values, and spells
    /// times as 1.2 does. Returns a sentence on each change.
    ///
    /// ```
    /// use warnchain::cap::{Alert, Scope};
    ///
    /// let mut alert = Alert::default();
    /// alert.scope = Some(Scope::Public);
    /// alert.sent = Some("2027-03-04T08:00:00Z".into());
    /// assert_eq!(alert.upgrade().len(), 1);
    /// assert_eq!(alert.sent, Some("2027-03-04T08:00:00-00:00".into()));
    /// ```
    pub fn upgrade(&mut self) -> Vec<String> {
        let mut changes = Vec::new();
        respell("sent", &mut self.sent, &mut changes);
        if self.scope.is_none() {
            let scope = match (&self.restriction, &self.addresses) {
                (Some(_), _) => Scope::Restricted,
                (None, Some(_)) => Scope::Private,
                (None, None) => Scope::Public,
            };
            changes.push(format!("scope was missing, and is now {scope}"));
            self.scope = Some(scope);
        }
        self.infos.iter_mut().for_each(|info| upgrade_info(info, &mut changes));
        changes
    }
}

fn upgrade_info(info: &mut Info, changes: &mut Vec<String>) {
    if info.categories.is_empty() {
        info.categories.push(Category::Other);
        changes.push("category was missing, and is now Other".into());
    }
    respell("effective", &mut info.effective, changes);
    respell("onset", &mut info.onset, changes);
    respell("expires", &mut info.expires, changes);
    for resource in info.resources.iter_mut().filter(|resource| resource.mime_type.is_none()) {
        resource.mime_type = Some("application/octet-stream".into());
        let name = quoted(&resource.resource_desc);
        changes.push(format!(
            "the mimeType of {name} was missing, and is now application/octet-stream"
        ));
    }
    for area in &mut info.areas {
        for (name, height) in [("altitude", &mut area.altitude), ("ceiling", &mut area.ceiling)] {
            if let Some(text) = height.take_if(|text| !is_decimal(text)) {
                changes
                    .push(format!("{name} {} is no number, and is now a parameter", quoted(&text)));
                info.parameters.push(NamedValue::new(name, &text));
            }
        }
    }
}

fn respell(name: &str, time: &mut Option<Time>, changes: &mut Vec<String>) {
    let Some(time) = time else { return };
    let Some(spelling) = Spelling::of(time.as_str()) else { return };
    let respelt = Time::at(spelling.instant);
    if respelt != *time {
        let guess =
            if spelling.zone == Zone::Missing { ": it had no zone, so UTC is assumed" } else { "" };
        changes.push(format!("{name} {} is now {respelt}{guess}", quoted(time.as_str())));
        *time = respelt;
    }
}
