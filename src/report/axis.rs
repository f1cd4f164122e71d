//! The time axis that the charts share. Places on it are percentages, so a chart takes any width
//! while its text keeps its size.

use crate::input::Time;
use crate::language::figures;
use crate::scenario::Scenario;

const MINUTE: i64 = 60_000;
const STEPS_MIN: [i64; 14] = [1, 2, 5, 10, 15, 30, 60, 120, 240, 360, 720, 1440, 7200, 21_600];
const MOST_TICKS: i64 = 4;

pub struct Axis {
    from: Time,
    until: Time,
    pub ticks: Vec<Mark>,
    /// The hazard's first arrival.
    pub hazard: Option<Mark>,
}

pub struct Mark {
    pub x: f64,
    pub label: String,
}

impl Axis {
    pub fn new(scenario: &Scenario, from: Time, until: Time) -> Self {
        let until = until.max(from + Time::from_millis(MINUTE));
        let mut axis = Self { from, until, ticks: Vec::new(), hazard: None };
        let length = (until - from).millis();
        let fitting = STEPS_MIN.into_iter().find(|step| length / (step * MINUTE) < MOST_TICKS);
        let step = fitting.unwrap_or(STEPS_MIN[STEPS_MIN.len() - 1]) * MINUTE;
        let mark = |axis: &Self, time: Time| {
            let date = scenario.calendar.date(time);
            let hour = date.format("%H:%M");
            let label = match length > 1440 * MINUTE {
                true => format!("{} {hour}", figures::day(&date)),
                false => hour.to_string(),
            };
            Mark { x: axis.x(time), label }
        };
        // Ticks fall on round local times, not on round times from H.
        let local = scenario.calendar.date(from).naive_local().and_utc().timestamp_millis();
        let first = from.millis() + (-local).rem_euclid(step);
        let times = (first..=until.millis()).step_by(step as usize).map(Time::from_millis);
        axis.ticks = times.map(|time| mark(&axis, time)).collect();
        let arrives = scenario.hazard.as_ref().and_then(|hazard| hazard.arrives.iter().min());
        axis.hazard = arrives.filter(|at| (from..=until).contains(at)).map(|at| mark(&axis, *at));
        axis
    }

    pub fn x(&self, time: Time) -> f64 {
        let part = (time - self.from).seconds() / (self.until - self.from).seconds();
        (part.clamp(0.0, 1.0) * 10_000.0).round() / 100.0
    }
}

impl Mark {
    /// Which way its label runs, to stay inside the chart.
    pub fn anchor(&self) -> &'static str {
        match self.x {
            ..6.0 => "start",
            94.0.. => "end",
            _ => "middle",
        }
    }
}
