//! The result in a screenful of text.

use super::{Funnel, Scored, Table, count};
use crate::input::text::printable;
use crate::input::{Standing, Time};
use crate::language::say;
use crate::score::Improvements;

const BAR: f64 = 30.0;

pub fn summary(scored: &Scored, improvements: &Improvements) -> String {
    let (score, funnel) = (&scored.score, Funnel::new(scored));
    let start = scored.situation.scenario().calendar.date(Time::ZERO).format("%-d %B %Y, %H:%M");
    let mut text = format!(
        "EXERCISE  {}\n{start} ({}), {}, seed {}\n\n{}\n",
        printable(&score.name),
        score.zone,
        score.duration_s,
        score.seed,
        funnel.headline,
    );
    let widest = funnel.steps.first().map_or(0, |step| step.count.len());
    for step in &funnel.steps {
        let bar = "█".repeat((step.width / 100.0 * BAR).round() as usize);
        let line =
            format!("  {:16}  {:>widest$}  {:>4}  {bar}", step.name, step.count, step.percent);
        text += &format!("{}\n", line.trim_end());
    }
    text.extend(funnel.skill.map(|skill| skill + "\n"));
    text.extend(luck(scored).map(|luck| luck + "\n"));
    text += &format!("\n{}\n", printable(&improvements.headline));
    let alerts = Some(Table::alerts(scored)).filter(|alerts| alerts.rows.len() > 1);
    let tables = [
        Table::objectives(scored),
        Table::organisations(scored),
        Table::channels(scored),
        Table::early_actions(scored),
        Table::responses(scored),
    ];
    for table in tables.into_iter().chain(alerts).filter(|table| !table.rows.is_empty()) {
        text += &format!("\n{}\n{}", table.title, table.text());
    }
    if !score.assumptions.is_empty() {
        let assumed =
            score.assumptions.iter().filter(|used| used.standing == Standing::Assumed).count();
        let others = score.assumptions.len() - assumed;
        text += &format!(
            "\nDefaults in use, which the report lists: {assumed} assumed, {others} second-hand.\n"
        );
    }
    text
}

/// The range over several seeds, if they were played.
pub(super) fn luck(scored: &Scored) -> Option<String> {
    let spread = scored.score.spread.as_ref()?;
    let protected = spread.protected.filter(|_| scored.why_unmeasured().is_none());
    let (range, id) = (protected.zip(Some("report-luck-protected")))
        .or(spread.alerted.zip(Some("report-luck-alerted")))?;
    let [low, middle, high] = [range.p05, range.p50, range.p95].map(count);
    Some(say!(id, count = spread.runs.len(), low, middle, high))
}
