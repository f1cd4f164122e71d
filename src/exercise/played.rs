//! An alert in play, and how far it has come.

use std::sync::Arc;

use super::Luck;
use crate::area::Area;
use crate::cap::{Alert, MsgType};
use crate::input::Time;
use crate::language::say;
use crate::scenario::AlertLevel;
use crate::scenario::alert::Gravity;

#[derive(Clone)]
pub struct Played {
    /// Its number in the exercise, from 1.
    pub id: String,
    /// The marked copy.
    pub alert: Arc<Alert>,
    pub original_identifier: String,
    pub area: Arc<Area>,
    /// Nothing for a Cancel or an all-clear.
    pub gravity: Option<Gravity>,
    pub level: Option<AlertLevel>,
    pub sent: Time,
    pub expires: Option<Time>,
    /// The earlier alerts that it replaces or cancels, and those that they did.
    pub ends: Vec<usize>,
    /// The inject that brought it.
    pub inject: Option<usize>,
    pub luck: Luck,
    pub issued: Option<Time>,
    /// By organisation.
    pub handling: Vec<Handling>,
    /// By channel.
    pub airing: Vec<Airing>,
}

#[derive(Clone, Debug, Default)]
pub struct Handling {
    /// The organisation that first passed it here.
    pub from: Option<usize>,
    pub received: Option<Time>,
    pub acknowledged: Option<Time>,
    pub acted: Option<Time>,
    /// When its deputy took over.
    pub escalated: Option<Time>,
    pub told: Vec<usize>,
    pub released: Vec<usize>,
    pub lapsed: bool,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Airing {
    pub released: Option<Time>,
    /// The organisation that released it first.
    pub by: Option<usize>,
    pub on_air: Option<Time>,
    /// Of an SMS, for each recipient.
    pub parts: usize,
}

impl Played {
    pub fn has_expired(&self, at: Time) -> bool {
        self.expires.is_some_and(|expires| expires <= at)
    }

    pub fn is_cancel(&self) -> bool {
        self.alert.msg_type == Some(MsgType::Cancel)
    }

    /// `Update 2`
    pub fn name(&self) -> String {
        let number = &self.id;
        match &self.alert.msg_type {
            None | Some(MsgType::Alert) => say!("story-alert-number", number),
            Some(MsgType::Update) => say!("story-update-number", number),
            Some(MsgType::Cancel) => say!("story-cancel-number", number),
            Some(other) => format!("{} {number}", other.as_str()),
        }
    }

    /// What it says, in a line.
    pub fn headline(&self) -> &str {
        headline(&self.alert)
    }

    /// The alert as it may leave the exercise, or nothing if it could pass for a real one.
    pub fn outgoing_xml(&self) -> Option<String> {
        super::copy::is_marked(&self.alert).then(|| self.alert.to_xml())
    }
}

pub(super) fn headline(alert: &Alert) -> &str {
    let stated = alert.infos.first().and_then(|info| info.headline.as_deref());
    let is_cancel = alert.msg_type == Some(MsgType::Cancel);
    stated.unwrap_or(if is_cancel { "EXERCISE: Cancel" } else { "EXERCISE: Alert" })
}
