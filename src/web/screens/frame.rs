//! What every screen of an exercise carries: its name, the clock, the way to the seat's other
//! screens, and the codewords.

use std::sync::Arc;

use crate::exercise::{Exercise, Phase, Role, Seat, State};
use crate::input::Time;
use crate::language::{figures, say};
use crate::scenario::plan::Plan;
use crate::web::caller::Seated;
use crate::web::live::Reading;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Screen {
    Control,
    TableTop,
    Desk,
    Composer,
    Observer,
    Phone,
    Wall,
    Tracker,
    Forms,
    Debrief,
}

pub struct Frame {
    pub name: String,
    pub seat_name: String,
    pub screen: Screen,
    pub phase: Phase,
    /// Each an address and its label.
    pub links: Vec<(String, String)>,
    /// The log's length: the stream goes on from there.
    pub seq: usize,
    pub time: String,
    pub day: String,
    pub zone: &'static str,
    /// H, in milliseconds since 1970.
    pub start_ms: i64,
    pub duration_s: f64,
    /// As JSON.
    pub reading: String,
    pub emergency: Option<String>,
    pub plan: Arc<Plan>,
    pub is_control: bool,
    is_presenting: bool,
    /// What has held the clock, if control did not.
    outage: Option<String>,
}

impl Screen {
    pub fn name(self) -> String {
        say!(format!("screen-name-{}", self.path()))
    }

    pub fn path(self) -> &'static str {
        match self {
            Self::Control => "control",
            Self::TableTop => "table-top",
            Self::Desk => "desk",
            Self::Composer => "composer",
            Self::Observer => "observer",
            Self::Phone => "phone",
            Self::Wall => "wall",
            Self::Tracker => "tracker",
            Self::Forms => "forms",
            Self::Debrief => "debrief",
        }
    }

    /// Where a seat's link leads.
    pub fn first(seat: &Seat) -> Self {
        Self::of(seat)[0]
    }

    fn of(seat: &Seat) -> &'static [Self] {
        use Screen::*;
        match (seat.role, &seat.organisation) {
            (Role::Control, None) => &[Control, TableTop, Tracker, Observer, Wall, Forms, Debrief],
            (Role::Control, Some(_)) => &[Desk, Composer],
            (Role::Player, _) => &[Desk, Composer, Tracker, Forms, Debrief],
            (Role::Observer, _) => &[Observer, TableTop, Tracker, Forms, Debrief],
            (Role::Wall, _) => &[Wall, Forms, Debrief],
            (Role::Phone, _) => &[Phone, Forms],
        }
    }

    fn is_open(self, seat: &Seat, state: &State) -> bool {
        self != Self::Debrief || seat.sees_everything() || state.evaluations.is_open
    }
}

impl Frame {
    pub fn new(exercise: &Exercise, seated: &Seated, screen: Screen) -> Self {
        let (state, seat) = (exercise.state(), &seated.seat);
        let (scenario, is_control) = (&state.scenario, seat.role == Role::Control);
        let date = scenario.calendar.date(exercise.now());
        let open = Screen::of(seat).iter().filter(|own| own.is_open(seat, state));
        let mut links: Vec<_> = open.map(|own| (own.path().to_owned(), own.name())).collect();
        if is_control && seat.organisation.is_some() {
            links.push(("../../control".to_owned(), say!("screen-back-to-control")));
        } else if seated.is_organiser {
            links.push((format!("/setup/{}/seats", exercise.id()), say!("screen-seat-links")));
            links.push(("/".to_owned(), say!("screen-home")));
        }
        Self {
            name: scenario.name.clone(),
            seat_name: seat.name(scenario),
            screen,
            phase: state.clock.phase,
            links,
            seq: exercise.log().len(),
            time: date.format("%H:%M:%S").to_string(),
            day: figures::date(&date),
            zone: scenario.calendar.zone().name(),
            start_ms: scenario.calendar.date(Time::ZERO).timestamp_millis(),
            duration_s: scenario.duration.seconds(),
            reading: serde_json::to_string(&Reading::of(exercise)).unwrap_or_default(),
            plan: Arc::clone(&state.scenario.plan),
            emergency: state.emergency.clone(),
            is_control,
            outage: state.outage.map(|outage| crate::report::outage(outage.away)),
            is_presenting: state.presented().is_some(),
        }
    }

    /// The codeword that holds now, and what it means.
    pub fn codeword(&self) -> Option<(String, String)> {
        match self.phase {
            Phase::Ready => Some((say!("screen-stand-by"), say!("screen-not-started"))),
            Phase::Running => None,
            Phase::Held if let Some(outage) = &self.outage => {
                let next =
                    if self.is_control { "screen-outage-choose" } else { "screen-stopped-wait" };
                Some((self.plan.call("hold"), format!("{outage} {}", say!(next))))
            }
            Phase::Held if self.is_presenting => {
                Some((say!("table-top-codeword"), say!("table-top-clock")))
            }
            Phase::Held if self.is_control => {
                Some((self.plan.call("hold"), say!("screen-stopped")))
            }
            Phase::Held => Some((self.plan.call("hold"), say!("screen-stopped-wait"))),
            Phase::Ended => Some((self.plan.call("end"), say!("screen-over"))),
            Phase::Aborted => Some((self.plan.call("abort"), say!("screen-stopped-early"))),
        }
    }
}
