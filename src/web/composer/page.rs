//! The Composer's page, and what its form starts with.

use std::collections::BTreeMap;

use askama::Template;
use axum::extract::{Query, State};
use axum::http::StatusCode;
use axum::response::Html;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::choices::{self, Choices};
use super::ending::{Followed, to_follow};
use super::files::refusal;
use super::setting::Setting;
use crate::cap::compose::{Form, LANGUAGES, Opened, Purpose, Step, TEMPLATES, Wording, Words};
use crate::cap::{Profile, mark, primary_language};
use crate::channel::Country;
use crate::exercise::{Duty, Exercise, Seat};
use crate::input::text::quoted;
use crate::language::{Language, Says, say};
use crate::scenario::alert::outline_geocodes;
use crate::web::caller::Seated;
use crate::web::{App, Frame, Problem, Screen, live, pages};

/// The only part of the server that a link can make the Composer post to.
const SET_UP: &str = "/setup/";

#[derive(Template)]
#[template(path = "composer/alone.html", config = "src/askama.toml")]
struct Alone {
    form: Fields,
    back: Option<String>,
}

#[derive(Template)]
#[template(path = "composer/in_play.html", config = "src/askama.toml")]
struct InPlay {
    frame: Frame,
    form: Fields,
}

#[derive(Template)]
#[template(path = "composer/form.html", config = "src/askama.toml")]
struct Fields {
    /// A `Start`, as JSON.
    start: String,
    send: Option<String>,
    is_in_play: bool,
    has_scenario: bool,
    templates: Choices,
    countries: Choices,
    profiles: Choices,
}

/// What the page's script is told. `composer/draft.js` has the same.
#[derive(Default, Serialize)]
struct Start {
    blank: Form,
    opened: Option<Opened>,
    templates: BTreeMap<&'static str, Value>,
    senders: BTreeMap<&'static str, String>,
    languages: Vec<&'static str>,
    check: String,
    ground: Option<String>,
    send: Option<String>,
    back: Option<String>,
    open: Option<String>,
    step: Option<Step>,
    is_in_play: bool,
}

/// Set-up's addresses, where the alert is for an inject.
#[derive(Deserialize)]
pub struct ForInject {
    r#for: Option<String>,
    back: Option<String>,
    open: Option<String>,
    step: Option<Step>,
    scenario: Option<String>,
}

#[derive(Deserialize)]
pub struct Basis {
    update: Option<String>,
    submission: Option<String>,
}

pub async fn alone(Query(asked): Query<ForInject>) -> Result<Html<String>, Problem> {
    let ForInject { r#for: send, back, open, step, scenario } = asked;
    let addresses = [&send, &back, &open, &scenario];
    if let Some(address) = addresses.into_iter().flatten().find(|address| !is_of_set_up(address)) {
        let detail = say!("composer-not-set-up", address = quoted(address));
        return Err(Problem::new(StatusCode::BAD_REQUEST, detail));
    }
    let label = send.as_ref().map(|_| say!("composer-save"));
    let start = Start {
        blank: blank(wording_language(), None),
        check: scenario.clone().unwrap_or_else(|| "/composer/check".to_owned()),
        ground: scenario,
        back: back.clone().or_else(|| send.as_ref().map(|_| "/".to_owned())),
        send,
        open,
        step,
        ..Start::default()
    };
    pages::page(&Alone { form: Fields::new(start, label)?, back })
}

/// A browser takes `..` out of a path however it is spelt, and tabs out of it first.
fn is_of_set_up(address: &str) -> bool {
    let path = address.split(['?', '#']).next().unwrap_or_default().to_lowercase();
    let climbs = path.replace("%2e", ".").split(['/', '\\']).any(|step| step.trim() == "..");
    address.starts_with(SET_UP) && !climbs && !address.contains(char::is_control)
}

pub async fn in_play(
    State(app): State<App>,
    seated: Seated,
    Query(basis): Query<Basis>,
) -> Result<Html<String>, Problem> {
    seated.seat.must(Duty::Alerts)?;
    live::look(&app, &seated.exercise.clone(), move |exercise| {
        let setting = Setting::of_seat(exercise, &seated.seat)?;
        let label = match setting.writer().is_some_and(|own| own.needs_approval) {
            true => say!("composer-submit"),
            false => say!("composer-issue"),
        };
        let language = setting.scenario.country.language().unwrap_or(wording_language());
        let mut blank = blank(language, setting.sender_name());
        blank.sender = setting.sender().unwrap_or_default();
        blank.note.clone_from(&setting.scenario.name);
        let start = Start {
            blank,
            opened: opened(&basis, exercise, &seated.seat, &setting)?,
            check: "composer/check".to_owned(),
            ground: Some("composer/ground".to_owned()),
            send: Some("api/alerts".to_owned()),
            is_in_play: true,
            ..Start::default()
        };
        let frame = Frame::new(exercise, &seated, Screen::Composer);
        pages::page(&InPlay { frame, form: Fields::new(start, Some(label))? })
    })
    .await
}

fn opened(
    basis: &Basis,
    exercise: &Exercise,
    seat: &Seat,
    setting: &Setting,
) -> Result<Option<Opened>, Problem> {
    let open = |alert, purpose| {
        Opened::of(alert, purpose, Some(setting.zone()), Some(setting.now)).map_err(refusal)
    };
    if let Some(id) = &basis.submission {
        let submission = super::approval::known(exercise.state(), seat, id)?;
        let mut opened = open(&submission.alert, Purpose::Edit)?;
        opened.form.identifier.clear();
        opened.form.sent.clear();
        let verdict = submission.verdict.as_ref();
        opened.remarks.extend(verdict.and_then(|verdict| {
            let reason = verdict.reason.as_ref()?.trim_end_matches('.');
            Some(say!("composer-sent-back", by = verdict.by.name(&setting.scenario), reason))
        }));
        return Ok(Some(opened));
    }
    let Some(name) = &basis.update else { return Ok(None) };
    let Followed { alert: mut earlier, is_own } = to_follow(exercise.state(), seat, setting, name)?;
    // The form lists districts with their outlines.
    let mut areas = earlier.infos.iter().flat_map(|info| &info.areas);
    if areas.all(|area| area.polygons.is_empty()) {
        outline_geocodes(&mut earlier, &setting.scenario.boundaries);
    }
    let mut opened = open(&earlier, Purpose::Follow(Step::Update))?;
    opened.form.note.clone_from(&setting.scenario.name);
    if !is_own {
        opened.form.sender = setting.sender().unwrap_or_default();
        for words in &mut opened.form.texts {
            words.sender_name = setting.sender_name().unwrap_or_default();
        }
    }
    Ok(Some(opened))
}

/// The page's, if the templates are in it.
fn wording_language() -> &'static str {
    let page = primary_language(Language::current().tag());
    LANGUAGES.iter().map(|(tag, _)| *tag).find(|tag| *tag == page).unwrap_or("en")
}

fn blank(language: &str, sender_name: Option<String>) -> Form {
    let sender_name = sender_name.unwrap_or_default();
    let unknown = || "Unknown".to_owned();
    Form {
        status: "Exercise".to_owned(),
        scope: "Public".to_owned(),
        category: "Other".to_owned(),
        urgency: unknown(),
        severity: unknown(),
        certainty: unknown(),
        expires: "6h".to_owned(),
        texts: vec![Words { language: language.to_owned(), sender_name, ..Words::default() }],
        ..Form::default()
    }
}

impl Fields {
    fn new(mut start: Start, send: Option<String>) -> Result<Self, Problem> {
        let wordings = LANGUAGES.iter().filter_map(|(tag, _)| Some((*tag, Wording::of(tag)?)));
        let wordings: BTreeMap<&str, Wording> = wordings.collect();
        for template in &TEMPLATES {
            let words = wordings.iter().map(|(tag, own)| (*tag, stock(own, template.name)));
            let codes = json!({
                "category": template.category,
                "responseType": template.response,
                "urgency": template.urgency,
                "severity": template.severity,
                "certainty": template.certainty,
                "expires": format!("{}h", template.hours),
            });
            let words: BTreeMap<_, _> = words.collect();
            start.templates.insert(template.name, json!({ "codes": codes, "words": words }));
        }
        start.senders = wordings.iter().map(|(tag, own)| (*tag, own.sender_name.clone())).collect();
        start.languages = mark::languages().collect();
        let event =
            |name| Some((name, wordings.get(wording_language())?.hazard.get(name)?.event.clone()?));
        let countries = Country::all().iter().skip(1).map(|own| (&*own.code, own.name()));
        let profiles = Profile::all()
            .iter()
            .map(|own| (own.name(), say!(format!("composer-profile-{}", own.name()))));
        Ok(Self {
            send,
            is_in_play: start.is_in_play,
            has_scenario: start.ground.is_some(),
            templates: TEMPLATES.iter().filter_map(|template| event(template.name)).collect(),
            countries: [("", say!("composer-any-country"))].into_iter().chain(countries).collect(),
            profiles: [("", say!("composer-no-profile"))].into_iter().chain(profiles).collect(),
            start: serde_json::to_string(&start)?,
        })
    }
}

fn stock(wording: &Wording, hazard: &str) -> Option<Value> {
    let texts = wording.hazard.get(hazard)?;
    let event = texts.event.as_deref()?;
    Some(json!({
        "event": event,
        "headline": wording.headline(event, "", texts),
        "placed": wording.headline(event, "{place}", texts),
        "description": texts.description,
        "instruction": texts.instruction,
    }))
}
