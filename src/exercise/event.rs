//! What the log holds. These are stored as JSON: add to them, and never rename or remove.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::evaluation::Evaluation;
use super::{Basis, CheckIn, Expected, Rating, Rewording, Seat, Wall};
use crate::channel::Payload;
use crate::input::Time;
use crate::scenario::sheet::InjectKind;

/// One line of an exercise's log.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Entry {
    /// Its place in the log, from 1.
    pub seq: u64,
    /// When it happened, in scenario time.
    pub at_s: Time,
    /// When it was made, if it was kept on a device without a connection and sent later.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub made_at_s: Option<Time>,
    /// When it was written down, in real time.
    #[schema(value_type = String, format = DateTime)]
    pub recorded_at: Wall,
    /// Who did it; null for the simulation.
    pub by: Option<Seat>,
    #[serde(flatten)]
    pub event: Event,
}

impl Entry {
    /// When what it tells of was done.
    pub fn done_at(&self) -> Time {
        self.made_at_s.unwrap_or(self.at_s)
    }
}

/// Alerts, organisations, channels, sites and early actions go by their ids.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Event {
    Started,
    Held,
    Resumed,
    SpeedSet {
        factor: f64,
    },
    Jumped {
        to_s: Time,
    },
    Ended,
    Aborted,
    /// No server could keep the running clock for a while, so it is held where it stood.
    Interrupted {
        /// In real time. Below zero if the server's own clock was set back.
        away_s: Time,
    },
    /// A jump that the inject list plans.
    TimeSkipped {
        to_s: Time,
    },
    InjectSent {
        inject: String,
        kind: InjectKind,
        title: String,
        text: String,
        from: String,
        to: Vec<String>,
        means: String,
        attachment: String,
    },
    /// What a contingency was to remind of had been done.
    InjectNotNeeded {
        inject: String,
    },
    Responded {
        inject: String,
        organisation: String,
        text: String,
    },
    /// The marked copy of an alert was made, and handed to `to`.
    AlertPrepared {
        alert: String,
        /// Null if a player brought it.
        inject: Option<String>,
        original_identifier: String,
        xml: String,
        to: Vec<String>,
    },
    Received {
        alert: String,
        organisation: String,
        /// Null where it entered the chain.
        from: Option<String>,
    },
    Acknowledged {
        alert: String,
        organisation: String,
        /// Who gets the receipt.
        to: Option<String>,
    },
    /// The first organisation acted on it.
    Issued {
        alert: String,
        organisation: String,
    },
    Acted {
        alert: String,
        organisation: String,
    },
    Passed {
        alert: String,
        organisation: String,
        to: Vec<String>,
    },
    Released {
        alert: String,
        organisation: String,
        channels: Vec<String>,
    },
    OnAir {
        alert: String,
        channel: String,
        /// What it sent.
        payload: Option<Box<Payload>>,
        /// The sites that sent it.
        sites: Vec<String>,
        /// Those that should have, and were down.
        failed_sites: Vec<String>,
    },
    /// Restored sites took up an alert that their channel was sending.
    SitesOnAir {
        alert: String,
        channel: String,
        sites: Vec<String>,
    },
    /// When an organisation or channel could take the alert up, it was no longer in force.
    Lapsed {
        alert: String,
        target: String,
    },
    /// An organisation or a channel; with `sites`, only those.
    Failed {
        target: String,
        sites: Vec<String>,
    },
    Restored {
        target: String,
        sites: Vec<String>,
    },
    SeatTaken {
        organisation: String,
    },
    SeatHandedBack {
        organisation: String,
    },
    EarlyActionCalled {
        organisation: String,
        action: String,
        alert: String,
        due_s: Time,
    },
    /// The level fell before it was done.
    EarlyActionCalledOff {
        organisation: String,
        action: String,
    },
    EarlyActionDone {
        organisation: String,
        action: String,
    },
    /// A logbook entry.
    Logged {
        text: String,
    },
    /// "No duff": something real has happened, and play stops.
    EmergencyCalled {
        text: String,
    },
    EmergencyLifted,
    /// Control will not send it, unless it gives it a new time.
    InjectSkipped {
        inject: String,
    },
    InjectRetimed {
        inject: String,
        to_s: Time,
    },
    InjectEdited {
        inject: String,
        wording: Rewording,
    },
    /// It waits to be sent or given a time.
    InjectAdded {
        inject: String,
        /// The inject that it repeats, with its alert, effects and attachment.
        repeats: Option<String>,
        wording: Rewording,
    },
    /// An alert waits for a second person.
    Submitted {
        submission: String,
        organisation: String,
        /// Marked as an exercise.
        xml: String,
    },
    Approved {
        submission: String,
        organisation: String,
    },
    SentBack {
        submission: String,
        organisation: String,
        reason: String,
    },
    /// It went unacknowledged, so the deputy has it and may take the organisation's steps.
    Escalated {
        alert: String,
        organisation: String,
        to: String,
    },
    /// To nobody, it is for control.
    MessageSent {
        #[serde(default)]
        to: Vec<String>,
        #[serde(default)]
        text: String,
    },
    SituationReported {
        #[serde(default)]
        to: Vec<String>,
        #[serde(default)]
        situation: String,
        #[serde(default)]
        actions: String,
        #[serde(default)]
        needs: String,
    },
    Decided {
        #[serde(default)]
        text: String,
        basis: Basis,
        /// Which procedure or regulation.
        #[serde(default)]
        reference: String,
    },
    /// A call or a spoken exchange, noted by hand.
    CallLogged {
        #[serde(default)]
        with: String,
        #[serde(default)]
        means: String,
        #[serde(default)]
        text: String,
    },
    /// Between control and observers.
    StaffNoted {
        #[serde(default)]
        text: String,
    },
    CommsCheckCalled,
    CommsCheckAnswered {
        organisation: String,
        #[serde(default)]
        means: String,
    },
    Observed {
        /// Null for a free note.
        expected: Option<Expected>,
        /// The observer saw it done, at this entry's time.
        #[serde(default)]
        done: bool,
        rating: Option<Rating>,
        #[serde(default)]
        note: String,
    },
    /// By a real person with a phone.
    CheckedIn {
        /// What their phone calls itself.
        participant: String,
        /// Its position among the scenario's places, from 0.
        place: usize,
        step: CheckIn,
        /// Null on joining.
        alert: Option<String>,
    },
    Evaluated {
        evaluation: Evaluation,
    },

    /// In a table-top: every group is shown the inject, and asked its questions.
    Presented {
        inject: String,
        /// For the discussion, in real time from `recorded_at`.
        allowed_s: Time,
    },
    DiscussionExtended {
        inject: String,
        by_s: Time,
    },
    /// It replaces the group's earlier answers.
    Answered {
        inject: String,
        organisation: String,
        /// Of the group's link, if that is not the organisation's first.
        holder: Option<String>,
        /// By question.
        answers: Vec<String>,
    },
    AnswersShown {
        inject: String,
        /// The one that the Wall shows, from 0. Null for all.
        question: Option<usize>,
    },
    PresentingStopped,
}
