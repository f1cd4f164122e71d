//! A real inbox, hook or broker, and which events go to it.

use std::time::Duration;

use super::Notice;
use super::email::Inbox;
use super::mqtt::Broker;
use super::webhook::Webhook;
use crate::cap::Scope;
use crate::exercise::{Entry, Event, Seat, State};

pub struct Destination {
    pub id: String,
    pub(super) interest: Interest,
    pub(super) route: Route,
    /// How long one attempt may take.
    pub(super) timeout: Duration,
}

#[derive(Clone)]
pub(super) enum Interest {
    /// Every public alert, when it is issued.
    Issued,
    /// What reaches this organisation. `injects` is as the settings state it.
    Organisation { id: String, injects: Option<bool> },
    /// What goes on air on this channel.
    Channel(String),
}

pub(super) enum Route {
    Webhook(Webhook),
    Email(Box<Inbox>),
    Mqtt(Broker),
}

/// Why an attempt failed, in words for control. They never hold an address's secret parts.
#[derive(Debug)]
pub enum Trouble {
    /// It may work later, and not before `wait` where the destination named one.
    Passing { why: String, wait: Option<Duration> },
    /// The same message would be refused again.
    Lasting(String),
}

impl Trouble {
    pub(super) fn passing(why: impl ToString) -> Self {
        Self::Passing { why: why.to_string(), wait: None }
    }

    pub fn why(&self) -> &str {
        let (Self::Passing { why, .. } | Self::Lasting(why)) = self;
        why
    }
}

impl Destination {
    pub fn kind(&self) -> &'static str {
        match self.route {
            Route::Webhook(_) => "webhook",
            Route::Email(_) => "email",
            Route::Mqtt(_) => "mqtt",
        }
    }

    pub fn wants(&self, entry: &Entry, state: &State) -> bool {
        match (&self.interest, &entry.event) {
            (Interest::Issued, Event::Issued { alert, .. }) => state
                .alert(alert)
                .is_some_and(|index| state.alerts[index].alert.scope == Some(Scope::Public)),
            // A player's own alert is received too, and is no news to them.
            (Interest::Organisation { id, .. }, Event::Received { organisation, .. }) => {
                id == organisation && !entry.by.as_ref().is_some_and(|seat| seat.plays(id))
            }
            (Interest::Organisation { id, injects }, Event::InjectSent { means, .. }) => {
                let seat = Seat::player(id);
                let suits = !matches!(self.route, Route::Email(_)) || is_for_mail(means);
                injects.unwrap_or(suits)
                    && state.scenario.organisation(id).is_some()
                    && seat.may_know(entry, &state.scenario)
            }
            (Interest::Channel(id), Event::OnAir { channel, .. }) => id == channel,
            _ => false,
        }
    }

    /// What it waits for that the scenario does not have, so that it will never be sent anything.
    pub fn lacks(&self, state: &State) -> Option<String> {
        match &self.interest {
            Interest::Organisation { id, .. } if state.scenario.organisation(id).is_none() => {
                Some(format!("this scenario has no organisation \"{id}\""))
            }
            Interest::Channel(id) if state.scenario.channel(id).is_none() => {
                Some(format!("this scenario has no channel \"{id}\""))
            }
            _ => None,
        }
    }

    pub async fn send(&self, notice: &Notice) -> Result<(), Trouble> {
        let attempt = async {
            match &self.route {
                Route::Webhook(webhook) => webhook.post(notice).await,
                Route::Email(inbox) => inbox.mail(notice).await,
                Route::Mqtt(broker) => broker.publish(notice).await,
            }
        };
        let late = || Trouble::passing(format!("no answer in {} s", self.timeout.as_secs_f64()));
        tokio::time::timeout(self.timeout, attempt).await.map_err(|_| late())?
    }
}

/// An inject that the list wants telephoned or shown on a slide is left to control.
fn is_for_mail(means: &str) -> bool {
    let means = means.to_lowercase();
    means.is_empty()
        || ["mail", "courriel", "correo", "correio", "posta"]
            .iter()
            .any(|word| means.contains(word))
}
