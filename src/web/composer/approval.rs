//! A submitted alert, as the second person sees it before approving it or sending it back.

use askama::Template;
use axum::extract::{Query, State};
use axum::http::StatusCode;
use axum::response::Html;
use serde::Deserialize;

use super::check::spoken;
use super::choices::plain;
use super::ground::HeadCount;
use super::handset::Handset;
use super::note::Note;
use super::setting::Setting;
use crate::cap::compose::{Part, Step, step_of};
use crate::cap::{Alert, Info, Level};
use crate::exercise::{self, Duty, Seat, Submission};
use crate::input::text::quoted;
use crate::language::figures::list;
use crate::language::{Says, say};

use crate::scenario::AlertLevel;
use crate::scenario::alert::{ground, outline_geocodes};
use crate::web::caller::Seated;
use crate::web::{App, Frame, Problem, Screen, live, off_thread, pages};

#[derive(Template)]
#[template(path = "composer/approval.html", config = "src/askama.toml")]
struct Approval {
    frame: Frame,
    standing: Standing,
    submission: Submission,
    level: Option<AlertLevel>,
    /// Each a label's message and its value.
    mode: Vec<(&'static str, String)>,
    count: Option<HeadCount>,
    /// As JSON.
    parts: String,
    warnings: Vec<Note>,
    previews: Vec<Handset>,
}

/// Where the submission stands, for the seat that looks at it.
struct Standing {
    author: String,
    /// What has been decided, or who can decide.
    said: String,
    may_approve: bool,
    may_rewrite: bool,
    /// The messages that it replaces.
    earlier: Vec<String>,
}

#[derive(Deserialize)]
pub struct Which {
    submission: String,
}

/// Players, control and observers.
pub fn must_take_part(seat: &Seat) -> Result<(), Problem> {
    Ok(if seat.sees_everything() { Ok(()) } else { seat.must(Duty::Play) }?)
}

pub fn known<'a>(
    state: &'a exercise::State,
    seat: &Seat,
    id: &str,
) -> Result<&'a Submission, Problem> {
    let found = state.submissions.iter().find(|submission| submission.id == id);
    found.filter(|own| seat.answers_for(own.organisation, &state.scenario)).ok_or_else(|| {
        Problem::new(StatusCode::NOT_FOUND, say!("composer-no-submission", id = quoted(id)))
    })
}

pub async fn show(
    State(app): State<App>,
    seated: Seated,
    Query(which): Query<Which>,
) -> Result<Html<String>, Problem> {
    must_take_part(&seated.seat)?;
    let id = seated.exercise.clone();
    let seen = live::look(&app, &id, move |exercise| {
        let submission = known(exercise.state(), &seated.seat, &which.submission)?.clone();
        let frame = Frame::new(exercise, &seated, Screen::first(&seated.seat));
        let standing = Standing::of(&submission, exercise.state(), &seated.seat);
        Ok((frame, standing, Setting::in_play(exercise, submission.organisation), submission))
    });
    let (frame, standing, setting, submission) = seen.await?;
    off_thread(move || {
        let (mut alert, scenario) = (Alert::clone(&submission.alert), &setting.scenario);
        let notes = alert.check(&[]).into_iter().filter_map(Note::of);
        let mut warnings: Vec<Note> = notes.filter(|note| note.level != Level::Advice).collect();
        warnings.dedup();
        let shapes = ground(&alert, &scenario.boundaries);
        outline_geocodes(&mut alert, &scenario.boundaries);
        let mut areas: Vec<_> = alert.infos.iter().flat_map(|info| &info.areas).collect();
        areas.dedup_by(|a, b| (&a.polygons, &a.circles) == (&b.polygons, &b.circles));
        let parts: Vec<Part> = areas.into_iter().flat_map(Part::of_area).collect();
        pages::page(&Approval {
            level: AlertLevel::of(&alert),
            mode: mode(&alert, &standing, &setting),
            count: HeadCount::of(&scenario.population, shapes, setting.luck),
            parts: serde_json::to_string(&parts)?,
            previews: Handset::previews(&alert, scenario.country, &setting.outlets(), None),
            frame,
            standing,
            submission,
            warnings,
        })
    })
    .await?
}

impl Standing {
    fn of(submission: &Submission, state: &exercise::State, seat: &Seat) -> Self {
        let scenario = &state.scenario;
        let organisation = &scenario.organisations[submission.organisation];
        let may_approve = submission.verdict.is_none() && seat.may_approve(submission, scenario);
        let said = match &submission.verdict {
            Some(verdict) => {
                let (by, at) = (verdict.by.name(scenario), scenario.calendar.clock(verdict.at));
                match &verdict.reason {
                    Some(reason) => say!("composer-sent-back-at", by, at, reason),
                    None => say!("composer-approved-at", by, at),
                }
            }
            None if may_approve => {
                say!("composer-decide")
            }
            None => {
                let deputy = organisation.deputy.map(|own| &scenario.organisations[own].name);
                let name = &organisation.name;
                match deputy {
                    Some(deputy) => say!("composer-waits-deputy", name, deputy),
                    None => say!("composer-waits", name),
                }
            }
        };
        let references = submission.alert.references.iter();
        let earlier = references.filter_map(|named| state.alert(&named.identifier));
        let earlier = earlier.map(|index| &state.alerts[index]);
        let is_back = submission.verdict.as_ref().is_some_and(|verdict| verdict.reason.is_some());
        let at = scenario.calendar.clock(submission.at);
        Self {
            author: say!("composer-author", name = submission.author.name(scenario), at),
            said,
            may_approve,
            may_rewrite: is_back && seat.plays(&organisation.id),
            earlier: earlier.map(|played| say!("composer-earlier", id = played.id)).collect(),
        }
    }
}

fn mode(alert: &Alert, standing: &Standing, setting: &Setting) -> Vec<(&'static str, String)> {
    let none = Info::default();
    let lead = alert.infos.first().unwrap_or(&none);
    let step = match step_of(alert) {
        None => say!("composer-is-new"),
        Some(Step::Update) => say!("composer-is-update"),
        Some(Step::Cancel) => say!("composer-is-cancel"),
        Some(Step::AllClear) => say!("composer-is-all-clear"),
    };
    let step = match standing.earlier.is_empty() {
        true => step,
        false => say!("composer-step-for", step, earlier = list(&standing.earlier)),
    };
    let scope = alert.scope.as_ref().map(|scope| {
        let scope = plain(scope.as_str());
        match alert.restriction.as_ref().or(alert.addresses.as_ref()) {
            Some(recipients) => say!("composer-scope-to", scope, recipients),
            None => scope,
        }
    });
    let grades = [
        lead.severity.as_ref().map(|own| say!("composer-severity-is", value = plain(own.as_str()))),
        lead.urgency.as_ref().map(|own| say!("composer-urgency-is", value = plain(own.as_str()))),
        lead.certainty
            .as_ref()
            .map(|own| say!("composer-certainty-is", value = plain(own.as_str()))),
    ];
    let told = setting.writer().into_iter().flat_map(|own| &own.tells);
    let told: Vec<&str> = told.map(|own| &*setting.scenario.organisations[*own].name).collect();
    let channels: Vec<String> =
        setting.outlets().into_iter().flat_map(|own| own.channels).collect();
    let rows = [
        ("composer-written-by", Some(standing.author.clone())),
        ("composer-status", alert.status.as_ref().map(|own| plain(own.as_str()))),
        ("composer-message", Some(step)),
        ("composer-scope", scope),
        ("composer-level", Some(grades.into_iter().flatten().collect::<Vec<_>>().join(", "))),
        ("composer-begins", lead.onset.as_ref().and_then(spoken)),
        ("composer-ends", lead.expires.as_ref().and_then(spoken)),
        ("composer-goes-to", Some(list(&told))),
        ("composer-channels", Some(channels.join("\n"))),
    ];
    rows.into_iter()
        .filter_map(|(name, value)| Some((name, value.filter(|own| !own.is_empty())?)))
        .collect()
}

fn words(info: &Info) -> Vec<(&'static str, &str)> {
    let texts = [
        ("composer-headline", &info.headline),
        ("composer-instruction", &info.instruction),
        ("composer-expected", &info.description),
        ("composer-issued-by", &info.sender_name),
        ("composer-web", &info.web),
    ];
    let texts = texts.into_iter().filter_map(|(name, text)| Some((name, text.as_deref()?)));
    texts.chain(info.areas.iter().map(|area| ("composer-place", area.area_desc.as_str()))).collect()
}
