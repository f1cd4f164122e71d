//! The answer to every change in the form: the alert, its findings, its people and its previews.

use askama::Template;
use chrono::Datelike;
use serde::{Deserialize, Serialize};

use super::ground::HeadCount;
use super::handset::Handset;
use super::note::Note;
use super::setting::{Outlet, Setting};
use crate::cap::compose::{Filled, Form};
use crate::cap::{Alert, Level, Profile, Time};
use crate::channel::{Country, KINDS};
use crate::input::text::quoted;
use crate::language::{figures, say};
use crate::scenario::alert::{self, AlertLevel, Gravity};
use crate::web::Problem;
use crate::web::screens::view;

/// What the route that issues alerts takes.
const MOST_BYTES: usize = 2 << 20;
const MOST_LANGUAGES: usize = 32;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Asked {
    form: Form,
    profile: String,
    /// A scenario has its own.
    country: String,
    /// Of the previews.
    language: String,
    /// Counting takes the longest, so it is asked for only when the area has changed.
    count: bool,
}

#[derive(Serialize)]
pub struct Checked {
    /// Only an alert without errors leaves.
    xml: Option<String>,
    identifier: String,
    notes: Vec<Note>,
    level: Option<AlertLevel>,
    /// The level in the reader's language.
    level_name: Option<String>,
    onset: Option<Moment>,
    expires: Option<Moment>,
    count: Option<HeadCount>,
    previews: Vec<Shown>,
}

#[derive(Serialize)]
struct Moment {
    spoken: String,
    /// As a browser's calendar takes it.
    local: String,
}

#[derive(Serialize)]
struct Shown {
    title: String,
    is_cut: bool,
    html: String,
}

pub fn check(asked: Asked, setting: Option<&Setting>) -> Result<Checked, Problem> {
    let Asked { mut form, profile, country, language, count } = asked;
    if form.texts.len() > MOST_LANGUAGES {
        return Err(Problem::faulty(
            say!("composer-most-languages", most_languages = MOST_LANGUAGES),
            [],
        ));
    }
    if let Some(setting) = setting {
        setting.zone().clone_into(&mut form.zone);
    }
    let unknown = |id: &str, name: &str| Problem::faulty(say!(id, name = quoted(name)), []);
    let profile = (!profile.is_empty()).then(|| {
        Profile::named(&profile).ok_or_else(|| unknown("composer-unknown-profile", &profile))
    });
    let country = match setting {
        Some(setting) => setting.scenario.country,
        None if country.is_empty() => Country::generic(),
        None => {
            Country::named(&country).map_err(|_| unknown("composer-unknown-country", &country))?
        }
    };
    let Filled { alert, unread, reshaped } = form.fill(setting.map(|setting| setting.now));
    let xml = alert.to_xml();
    let mut notes = Note::gaps(&form);
    let is_begun =
        form.texts.iter().any(|words| !(words.event.clone() + &words.headline).is_empty());
    notes.extend(unread.into_iter().map(Note::unread));
    notes.extend(alert.check(profile.transpose()?.as_slice()).into_iter().filter_map(Note::of));
    notes.extend(reshaped.into_iter().map(|change| Note::new(Level::Advice, "area", change, "")));
    notes.extend(colour_note(&alert));
    if let Some(setting) = setting {
        let is_sound = notes.iter().all(|note| note.level != Level::Error);
        notes.extend(in_play(&alert, &xml, setting).into_iter().filter(|_| is_sound));
    }
    let notes = once_each(notes);
    let count = setting.filter(|_| count).and_then(|setting| {
        let shapes = alert::ground(&alert, &setting.scenario.boundaries);
        HeadCount::of(&setting.scenario.population, shapes, setting.luck)
    });
    let every_kind = || KINDS.map(|kind| Outlet { kind, channels: Vec::new() }).into();
    let outlets = if is_begun { setting.map_or_else(every_kind, Setting::outlets) } else { vec![] };
    let previews = Handset::previews(&alert, country, &outlets, Some(&language));
    let shown =
        |own: Handset| Ok(Shown { is_cut: own.is_cut(), html: own.render()?, title: own.title });
    let lead = alert.infos.first();
    Ok(Checked {
        xml: notes.iter().all(|note| note.level != Level::Error).then_some(xml),
        level: AlertLevel::of(&alert),
        level_name: AlertLevel::of(&alert).map(|level| view::level(&level)),
        onset: lead.and_then(|info| moment(info.onset.as_ref()?)),
        expires: lead.and_then(|info| moment(info.expires.as_ref()?)),
        previews: previews.into_iter().map(shown).collect::<Result<_, Problem>>()?,
        identifier: alert.identifier,
        notes,
        count,
    })
}

fn moment(time: &Time) -> Option<Moment> {
    Some(Moment { spoken: spoken(time)?, local: time.instant()?.format("%FT%R").to_string() })
}

/// A time on its own clock, as people say it.
pub fn spoken(time: &Time) -> Option<String> {
    let (at, weekdays) = (time.instant()?, say!("composer-weekdays"));
    let weekday = weekdays.split(", ").nth(at.weekday().num_days_from_monday() as usize)?;
    Some(say!(
        "composer-moment",
        weekday,
        day = figures::day(&at),
        time = at.format("%H:%M UTC%:z")
    ))
}

/// The gravest first. Each language repeats the area and the codes, and so their findings.
fn once_each(all: Vec<Note>) -> Vec<Note> {
    let mut notes: Vec<Note> = Vec::new();
    for note in all {
        let is_said = |own: &Note| {
            let is_same_field = (own.field, own.text) == (note.field, note.text);
            *own == note || (is_same_field && own.level == Level::Error && note.is_blank)
        };
        if !notes.iter().any(is_said) {
            notes.push(note);
        }
    }
    notes.sort_by_key(|note| note.level);
    notes
}

/// A colour that came with an opened alert outranks the severity, which is easily overlooked.
fn colour_note(alert: &Alert) -> Option<Note> {
    let level = AlertLevel::of(alert)?;
    (level as usize != Gravity::of(alert)? as usize).then(|| {
        let message = say!("composer-colour", level = view::level(&level));
        Note::new(Level::Warning, "severity", message, say!("composer-colour-mend"))
    })
}

fn in_play(alert: &Alert, xml: &str, setting: &Setting) -> Vec<Note> {
    let obstacles = setting.scenario.ground().obstacles(alert).into_iter();
    let obstacles = obstacles.map(|obstacle| obstacle.finding(""));
    let mut notes: Vec<Note> =
        obstacles.map(|own| Note::new(Level::Error, "area", own.message, own.mend)).collect();
    if xml.len() > MOST_BYTES {
        let mend = say!("composer-too-detailed-mend");
        let note = Note::new(Level::Error, "area", say!("composer-too-detailed"), mend);
        notes.push(Note { opens_outlines: true, ..note });
    }
    notes
}
