//! Reads one feed again and again, and has its organisation issue each new alert.
//!
//! An alert is new if it appears while an exercise is in play. Feeds keep their old alerts, whose
//! own times say little, since editors are often set to the scenario's date.

use std::collections::{HashMap, HashSet};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use axum::http::StatusCode;

use super::now_ms;
use crate::cap::{Alert, Status, Time};
use crate::exercise::{Command, Seat};
use crate::gateway::{Feed, Listing, Trouble};
use crate::input::text::quoted;
use crate::scenario::Scenario;
use crate::web::idempotency::Key;
use crate::web::token::digest;
use crate::web::{App, Problem, live, locked};

/// The sighting that says that a feed has been read before.
const READ_BEFORE: &str = "";

/// By the feed's place in the settings: why its last reading failed.
#[derive(Default)]
pub struct Readings(Mutex<HashMap<usize, String>>);

impl Readings {
    pub fn trouble(&self, number: usize) -> Option<String> {
        locked(&self.0).get(&number).cloned()
    }

    fn note(&self, number: usize, trouble: Option<&Trouble>) {
        let mut troubles = locked(&self.0);
        match trouble {
            Some(trouble) => troubles.insert(number, trouble.why().to_owned()),
            None => troubles.remove(&number),
        };
    }
}

/// An exercise in play that has the feed's organisation.
struct Stage {
    id: String,
    started_s: i64,
    scenario: Arc<Scenario>,
}

pub fn feed_hash(feed: &Feed) -> String {
    digest(&[feed.organisation.as_bytes(), feed.url.as_str().as_bytes()])
}

fn alert_hash(alert: &Alert) -> String {
    digest(&[alert.reference().to_string().as_bytes()])
}

fn sent_s(alert: &Alert) -> Option<i64> {
    alert.sent.as_ref().and_then(Time::unix_seconds)
}

pub async fn run(app: App, number: usize) {
    let feed = &app.settings.feeds[number];
    loop {
        let trouble = match feed.list().await {
            Ok(listing) => take_in(&app, feed, listing).await.unwrap_or_else(|problem| {
                Some(Trouble::Passing { why: problem.to_string(), wait: None })
            }),
            Err(trouble) => Some(trouble),
        };
        app.readings.note(number, trouble.as_ref());
        let asked = if let Some(Trouble::Passing { wait, .. }) = trouble { wait } else { None };
        tokio::time::sleep(asked.unwrap_or_default().clamp(feed.every, Duration::from_secs(3600)))
            .await;
    }
}

/// Gives the trouble with whatever is left for the next reading.
async fn take_in(app: &App, feed: &Feed, listing: Listing) -> Result<Option<Trouble>, Problem> {
    let hash = feed_hash(feed);
    let (seen, stages) = (app.store.sightings(&hash).await?, stages(app, feed).await?);
    let is_first = !seen.contains(READ_BEFORE);
    let (mut sightings, mut trouble) = (Vec::new(), None);
    // Each with the hash of the link that led to it. Feeds list the newest first.
    let mut alerts: Vec<_> = listing.alerts.into_iter().rev().map(|alert| (alert, None)).collect();
    for link in listing.links.iter().rev() {
        let link_hash = digest(&[link.address.as_bytes(), link.stamp.as_bytes()]);
        match seen.contains(&link_hash) {
            true => {}
            false if stages.is_empty() => sightings.push((link_hash, String::new())),
            false => match feed.open(link).await {
                Ok(found) => {
                    alerts.extend(found.into_iter().map(|own| (own, Some(link_hash.clone()))))
                }
                Err(Trouble::Lasting(why)) => {
                    let remark = format!("{} is not played: {why}", quoted(&link.address));
                    sightings.push((link_hash, remark));
                }
                Err(passing) => trouble = Some(passing),
            },
        }
    }
    alerts.sort_by_key(|(alert, _)| sent_s(alert));
    let mut handled = HashSet::new();
    for (alert, link_hash) in alerts {
        let own_hash = alert_hash(&alert);
        if !seen.contains(&own_hash) && handled.insert(own_hash.clone()) {
            // With no earlier reading to compare, only its time can tell that an alert is new.
            let is_new = |stage: &&Stage| !is_first || sent_s(&alert) >= Some(stage.started_s);
            let stages: Vec<&Stage> = stages.iter().filter(is_new).collect();
            match play(app, feed, &alert, &stages).await {
                Ok(remark) => sightings.push((own_hash, remark)),
                // The later ones wait too, so that no Update overtakes its alert.
                Err(problem) => {
                    let why = format!("{} waits: {problem}", quoted(&alert.identifier));
                    trouble = Some(Trouble::Passing { why, wait: None });
                    sightings.retain(|(hash, _)| Some(hash) != link_hash.as_ref());
                    break;
                }
            }
        }
        sightings.extend(link_hash.map(|hash| (hash, String::new())));
    }
    if is_first && trouble.is_none() {
        sightings.push((READ_BEFORE.to_owned(), String::new()));
    }
    if !sightings.is_empty() {
        app.store.add_sightings(&hash, &sightings, now_ms()).await?;
    }
    Ok(trouble)
}

async fn stages(app: &App, feed: &Feed) -> Result<Vec<Stage>, Problem> {
    let mut stages = Vec::new();
    for id in app.store.exercises_in_play().await? {
        let organisation = feed.organisation.clone();
        let stage = live::look(app, &id, move |exercise| {
            let (state, id) = (exercise.state(), exercise.id().to_owned());
            let is_open = state.clock.phase.is_in_play()
                && state.scenario.organisation(&organisation).is_some();
            let started_s = live::span(exercise).0 / 1000;
            Ok(is_open.then_some(Stage { id, started_s, scenario: Arc::clone(&state.scenario) }))
        });
        match stage.await {
            // Or its new alerts would be taken as seen.
            Err(problem) if problem.is(StatusCode::SERVICE_UNAVAILABLE) => return Err(problem),
            stage => stages.extend(stage.ok().flatten()),
        }
    }
    Ok(stages)
}

/// Gives the remark for control, or the reason to try again later. Trying again doubles nothing,
/// since the key is stored with the alert's events.
async fn play(app: &App, feed: &Feed, alert: &Alert, stages: &[&Stage]) -> Result<String, Problem> {
    let name = quoted(&alert.identifier);
    let is_echo = |stage: &&Stage| alert.identifier.starts_with(&format!("EXERCISE-{}-", stage.id));
    if stages.is_empty() || stages.iter().any(is_echo) {
        return Ok(String::new());
    }
    if let Some(status @ (Status::Draft | Status::System)) = &alert.status {
        return Ok(format!("{name} is not played: its status is {status}"));
    }
    let mut remark = String::new();
    for stage in stages {
        if let Some(obstacle) = stage.scenario.ground().obstacles(alert).into_iter().next() {
            let finding = obstacle.finding("");
            remark = format!("{name} is not played: {}; {}", finding.message, finding.mend);
            continue;
        }
        let seat = Seat::player(&feed.organisation);
        let key = Key::own(&[&stage.id, &feed.organisation, &alert_hash(alert)]);
        let command = Command::Follow(Box::new(alert.clone()));
        match live::perform(app, &stage.id, seat, command, Some(key), |_, _| ()).await {
            Ok(_) => {}
            Err(problem) if problem.is(StatusCode::UNPROCESSABLE_ENTITY) => {
                remark = format!("{name} is not played: {problem}");
            }
            Err(problem) => return Err(problem),
        }
    }
    Ok(remark)
}
