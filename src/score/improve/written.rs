//! Values as `--set` takes them.

use crate::input::{Delay, Time};

pub fn time(time: Time) -> String {
    time.to_string().replace(' ', "")
}

pub fn half(time: Time) -> Time {
    Time::from_seconds((time.seconds() / 2.0).floor())
}

/// The same form with every time scaled, so that the same luck gives that part of each delay.
pub fn delay(delay: &Delay, factor: f64) -> String {
    let bare = |seconds: f64| time(Time::from_seconds(seconds * factor));
    let text = |seconds: &f64| format!("\"{}\"", bare(*seconds));
    match delay {
        Delay::Fixed(seconds) => bare(*seconds),
        Delay::Exponential { mean } => format!("{{mean={}}}", text(mean)),
        Delay::Triangular { min, likely, max } => {
            format!("{{min={},likely={},max={}}}", text(min), text(likely), text(max))
        }
        Delay::Weibull { scale, shape, after } => {
            format!("{{scale={},shape={shape},after={}}}", text(scale), text(after))
        }
        Delay::Curve(points) => {
            let pairs = points.iter().skip(1).map(|(at, share)| format!("[{},{share}]", text(at)));
            format!("{{curve=[{}]}}", pairs.collect::<Vec<_>>().join(","))
        }
    }
}

/// Of ids or language tags, each once.
pub fn list<'a>(ids: impl IntoIterator<Item = &'a str>) -> String {
    let mut unique = Vec::new();
    for id in ids.into_iter().map(|id| serde_json::Value::from(id).to_string()) {
        if !unique.contains(&id) {
            unique.push(id);
        }
    }
    format!("[{}]", unique.join(","))
}
