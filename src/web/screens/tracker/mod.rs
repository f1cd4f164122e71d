//! The Tracker. Control and observers see the truth. A player sees what their organisation could
//! know: receipts, its own sites, and participants' check-ins.

mod filter;
mod receipts;
mod scores;
mod story;

use askama::Template;
use axum::Json;
use axum::extract::{Query, State};
use axum::response::Html;
use serde_json::Value;

use filter::Filter;
use receipts::Receipts;
pub use scores::Scores;
use story::Story;

use super::view::{Lines, View};
use super::{Frame, Screen, phone};
use crate::exercise::{CheckIns, Duty, Played, Waiting};
use crate::input::Time;
use crate::language::Says;
use crate::language::say;
use crate::report::map::{Layers, Legend, Picture};
use crate::report::{Chain, Curves, Funnel, Scored, Table};
use crate::web::caller::Seated;
use crate::web::{App, Problem, live, pages};

const MOST_OVERDUE: usize = 20;

#[derive(Template)]
#[template(path = "screens/tracker.html", config = "src/askama.toml")]
struct Tracker<'a> {
    frame: Frame,
    view: View<'a>,
    filter: Filter,
    /// Each an organisation, what it owes and for how long, the longest first.
    overdue: Vec<(usize, String, Time)>,
    story: Option<Story>,
    /// The one whose way through the chain is shown.
    shown: Option<&'a Played>,

    /// In place of the map and the result, where there is no public.
    receipts: Option<Receipts<'a>>,
    truth: Option<Truth>,
    events: Lines,
}

/// What comes of simulating the public.
struct Truth {
    funnel: Funnel,
    curves: Option<Curves>,
    chain: Chain,
    legend: Legend,
    /// In place of the map, where the browser cannot draw one.
    picture: Option<Picture>,
    tables: Vec<Table>,
}

pub async fn show(
    State(app): State<App>,
    seated: Seated,
    Query(filter): Query<Filter>,
) -> Result<Html<String>, Problem> {
    seated.seat.must(Duty::Logbook)?;
    let scored = scores::for_seat(&app, &seated).await?;
    live::look(&app, &seated.exercise.clone(), move |exercise| {
        let (view, scored) = (View::new(exercise, &seated.seat), scored.as_deref());
        let late = |waiting| Some((waiting, Waiting::overdue(waiting, view.now)?));
        let waiting = view.waiting();
        let overdue = waiting
            .iter()
            .filter_map(late)
            .map(|(own, late)| (own.organisation, view.owed(own), late));
        let mut known = view.state.alerts.iter().filter(|played| is_tracked(view, played));
        let asked = known.clone().find(|played| filter.alert.as_ref() == Some(&played.id));
        let shown = asked.or_else(|| known.next_back());
        let has_public = view.scenario.population.total > 0;
        pages::page(&Tracker {
            frame: Frame::new(exercise, &seated, Screen::Tracker),
            view,
            overdue: overdue.take(MOST_OVERDUE).collect(),
            story: Story::asked(view, &filter, scored),
            shown,
            receipts: (!has_public).then(|| Receipts::new(view)),
            truth: scored.map(|scored| Truth::new(scored, shown, &filter)),
            events: view.lines(
                say!("tracker-events"),
                say!("tracker-events-empty"),
                filter.events(view),
            ),
            filter,
        })
    })
    .await
}

fn is_tracked(view: View<'_>, played: &Played) -> bool {
    let own = view.seat.own(view.scenario).filter(|_| !view.seat.sees_everything());
    own.is_none_or(|own| played.handling[own].received.is_some())
}

/// What moves on the map.
pub async fn map(State(app): State<App>, seated: Seated) -> Result<Json<Option<Value>>, Problem> {
    seated.seat.must(Duty::Logbook)?;
    match scores::for_seat(&app, &seated).await? {
        Some(scored) => {
            app.work(&seated.exercise, move || {
                Json(Layers::new(&scored).map(|layers| layers.live()))
            })
            .await
        }
        None => known(&app, seated, |layers| layers.live()).await,
    }
}

/// What stays on the map: land and places, which anyone may know.
pub async fn backdrop(
    State(app): State<App>,
    seated: Seated,
) -> Result<Json<Option<Value>>, Problem> {
    known(&app, seated, |layers| layers.backdrop()).await
}

async fn known(
    app: &App,
    seated: Seated,
    make: fn(Layers<'_>) -> Value,
) -> Result<Json<Option<Value>>, Problem> {
    let situation = live::look(app, &seated.exercise, |exercise| Ok(exercise.situation())).await?;
    let Seated { exercise, seat, .. } = seated;
    app.work(&exercise, move || Json(Layers::known_to(&situation, &seat).map(make))).await
}

impl Truth {
    fn new(scored: &Scored, shown: Option<&Played>, filter: &Filter) -> Self {
        let state = &scored.situation.state;
        let shown =
            shown.and_then(|played| state.alert(&played.id)).map(|index| &state.alerts[index]);
        let layers = filter.picture.as_ref().and_then(|_| Layers::new(scored));
        let tables =
            [Table::channels, Table::early_actions, Table::responses].map(|table| table(scored));
        Self {
            funnel: Funnel::new(scored),
            curves: Curves::all(scored).into_iter().next(),
            chain: Chain::new(scored, shown).linked(|kind, id| filter.with(kind, id)),
            legend: Legend::new(scored),
            picture: layers.and_then(|layers| Picture::all(&layers).into_iter().next()),
            tables: tables.into_iter().filter(|table| !table.rows.is_empty()).collect(),
        }
    }
}

impl<'a> Tracker<'a> {
    fn alerts(&self) -> Vec<&'a Played> {
        self.view.state.alerts.iter().filter(|played| is_tracked(self.view, played)).collect()
    }

    /// The largest, and the one that is chosen.
    fn places(&self) -> Vec<(usize, String)> {
        let mut places = phone::places(self.view.scenario, "");
        let chosen = self
            .filter
            .place(self.view)
            .filter(|(own, _)| places.iter().all(|(other, _)| other != own));
        places.extend(chosen.map(|(number, place)| (number, place.title())));
        places
    }

    fn channels(&self) -> Vec<usize> {
        (0..self.view.scenario.channels.len())
            .filter(|own| self.view.seat.runs(*own, self.view.scenario))
            .collect()
    }

    /// The channels of the filter, each with those of its sites that reach the filter's place, the
    /// failed first.
    fn sites(&self) -> Vec<(usize, Vec<(&'a str, bool)>)> {
        let view = self.view;
        let wanted = self
            .channels()
            .into_iter()
            .filter(|own| self.filter.has_channel(&view.scenario.channels[*own].id));
        let with_sites = |channel: usize| {
            let mut sites: Vec<_> = self
                .filter
                .sites(view, channel)
                .map(|(id, uptime)| (id, uptime.is_down()))
                .collect();
            sites.sort_by_key(|(_, is_down)| !is_down);
            (!sites.is_empty()).then_some((channel, sites))
        };
        wanted.filter_map(with_sites).collect()
    }

    /// Those that the seat's organisation has told, the silent first.
    fn receipts(&self, played: &Played) -> Vec<(usize, Option<Time>)> {
        let told = self
            .view
            .seat
            .own(self.view.scenario)
            .map_or(&[][..], |own| &played.handling[own].told);
        let mut receipts: Vec<_> =
            told.iter().map(|own| (*own, played.handling[*own].acknowledged)).collect();
        receipts.sort_by_key(|(_, acknowledged)| *acknowledged);
        receipts
    }

    fn check_ins(&self) -> Vec<(usize, CheckIns)> {
        let place = self.filter.place(self.view).map(|(number, _)| number);
        self.view
            .state
            .check_ins()
            .into_iter()
            .filter(|(own, _)| place.is_none_or(|place| place == *own))
            .collect()
    }
}
