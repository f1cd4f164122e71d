//! The Debrief screen: its tabs, and those of them that only show the report's chapters.

use askama::Template;
use axum::extract::{Query, State};
use axum::response::Html;

use super::study::Study;
use super::{compare, replay, what_if, writing};
use crate::exercise::{Role, Seat};
use crate::language::{Says, say};
use crate::report::{AfterAction, Block, Blocks};
use crate::web::caller::Seated;
use crate::web::screens::{Frame, Screen};
use crate::web::{App, Problem, off_thread, pages};

/// Where citations lead.
const LOG: &str = "debrief?tab=log";

#[derive(Clone, Copy, PartialEq)]
enum Tab {
    Summary,
    Replay,
    Objectives,
    Minutes,
    LeftOut,
    Fixes,
    Findings,
    Plan,
    Compare,
    Log,
}

/// Each with its name in the address.
const TABS: [(Tab, &str); 10] = [
    (Tab::Summary, "summary"),
    (Tab::Replay, "replay"),
    (Tab::Objectives, "objectives"),
    (Tab::Minutes, "minutes"),
    (Tab::LeftOut, "left-out"),
    (Tab::Fixes, "fixes"),
    (Tab::Findings, "findings"),
    (Tab::Plan, "plan"),
    (Tab::Compare, "compare"),
    (Tab::Log, "log"),
];

/// The address's query, in which a name may come more than once.
pub struct Asked(pub Vec<(String, String)>);

#[derive(Template)]
#[template(path = "debrief/tabs.html", config = "src/askama.toml")]
struct Page<'a> {
    frame: Frame,
    seated: &'a Seated,
    tab: Tab,
    is_open: bool,
    content: String,
}

#[derive(Template)]
#[template(path = "debrief/summary.html", config = "src/askama.toml")]
struct Summary<'a> {
    summary: String,
    recommendations: String,
    /// Nothing for a seat that may not write it.
    conclusion: Option<&'a str>,
}

#[derive(Template)]
#[template(path = "debrief/chapters.html", config = "src/askama.toml")]
struct Chapters {
    /// Each a heading, and its HTML.
    chapters: Vec<(String, String)>,
}

impl Asked {
    /// Empty if it is not there.
    pub fn get(&self, name: &str) -> &str {
        self.0.iter().find(|(own, _)| own == name).map_or("", |(_, value)| value)
    }
}

impl Page<'_> {
    /// Each with its name and its label.
    fn tabs(&self) -> Vec<(Tab, &'static str, String)> {
        let own = TABS.into_iter().filter(|own| own.0 != Tab::Compare || self.seated.is_organiser);
        own.map(|(tab, name)| (tab, name, say!(format!("debrief-tab-{name}")))).collect()
    }

    /// Players get no event when an evaluator writes, so their page asks now and then.
    fn follows(&self) -> bool {
        let is_written =
            matches!(self.tab, Tab::Summary | Tab::Objectives | Tab::Findings | Tab::Plan);
        is_written && !self.seated.seat.sees_everything()
    }
}

pub async fn show(
    State(app): State<App>,
    seated: Seated,
    Query(query): Query<Vec<(String, String)>>,
) -> Result<Html<String>, Problem> {
    let asked = Asked(query);
    let tab = TABS.iter().find(|own| own.1 == asked.get("tab")).map_or(Tab::Summary, |own| own.0);
    let mut study = Study::open(&app, &seated).await?;
    if matches!(tab, Tab::Summary | Tab::Fixes | Tab::Plan) {
        study = study.with_fixes().await?;
    }
    let frame = Frame::new(&study.exercise, &seated, Screen::Debrief);
    let is_open = study.exercise.state().evaluations.is_open;
    let content = match tab {
        Tab::Replay => replay::tab(&study, &asked).await?,
        Tab::Fixes => what_if::tab(&study, &asked).await?,
        Tab::Compare => compare::tab(&app, &seated, &study, &asked).await?,
        _ => {
            let seat = seated.seat.clone();
            off_thread(move || written(tab, study.review(), &seat, &asked)).await??
        }
    };
    pages::page(&Page { frame, seated: &seated, tab, is_open, content })
}

/// The tabs that need no other simulation.
fn written(
    tab: Tab,
    review: AfterAction<'_>,
    seat: &Seat,
    asked: &Asked,
) -> askama::Result<String> {
    let chapters = match tab {
        Tab::Objectives => return writing::objectives(review, seat),
        Tab::Findings => return writing::findings(review, seat, asked),
        Tab::Plan => return writing::plan(review, seat, asked),
        Tab::Minutes => {
            vec![
                (say!("report-part-minutes"), review.minutes()?),
                (say!("debrief-who-acted"), review.timeliness()),
            ]
        }
        Tab::LeftOut => {
            vec![
                (say!("debrief-why-lost"), review.why_lost()),
                (say!("debrief-left-out"), review.left_out()),
            ]
        }
        Tab::Log => vec![(say!("debrief-everything"), review.whole_log())],
        _ => return summary(review, seat),
    };
    let chapters = chapters.into_iter().filter(|(_, blocks)| !blocks.is_empty());
    let chapters = chapters.map(|(heading, blocks)| Ok((heading, shown(&review, blocks)?)));
    Chapters { chapters: chapters.collect::<askama::Result<_>>()? }.render()
}

fn summary(review: AfterAction<'_>, seat: &Seat) -> askama::Result<String> {
    let summary = Summary {
        summary: shown(&review, review.summary())?,
        recommendations: shown(&review, review.recommendations())?,
        conclusion: seat.sees_everything().then_some(&review.evaluations.conclusion),
    };
    summary.render()
}

/// As HTML, with links to the log.
pub fn shown(review: &AfterAction<'_>, mut blocks: Vec<Block>) -> askama::Result<String> {
    review.resolve(&mut blocks);
    Blocks::new(&blocks, LOG).render()
}
