//! The concept note: why the exercise is held, by whom, and at what cost. It tells nothing of the story.

use super::{Pack, bullets, cells, facts, joined, listed, part, passages, prose, untitled};
use crate::input::Time;
use crate::language::{figures, say};
use crate::report::cell::{Cell, row};
use crate::report::document::{Block, Part};
use crate::scenario::plan::{Cost, Format, Handbook, Plan};

pub fn parts(pack: &Pack<'_>) -> Vec<Part> {
    let (scenario, plan) = (pack.scenario, pack.plan());
    let real = scenario.pace.real(scenario.duration);
    let real = Time::from_seconds((real.seconds() / 300.0).round().max(1.0) * 300.0);
    let lasts = match pack.is_compressed() {
        true => say!("pack-lasts-compressed", real, story = scenario.duration),
        false => scenario.duration.to_string(),
    };
    let outline = facts([
        ("pack-kind", plan.kind.map(Format::meaning).unwrap_or_default()),
        ("pack-lasts", lasts),
        (
            "pack-notice",
            say!(if plan.is_announced { "pack-announced" } else { "pack-unannounced" }),
        ),
        (
            "pack-handbook",
            plan.handbook.map(|id| Handbook::of(Some(id)).name()).unwrap_or_default(),
        ),
    ]);
    let objectives = scenario
        .objectives
        .iter()
        .map(|own| cells([if own.text.is_empty() { &own.id } else { &own.text }, &own.capability]));
    let stakeholders =
        (plan.stakeholders.iter()).map(|own| row![own.tier.meaning(), &own.name, &own.interest]);
    let staff = plan.people.iter().filter(|own| own.is_staff());
    let staff = staff.map(|own| row![own.roles_in_words(), &own.name, &own.agency]);
    let players = scenario.organisations.iter().map(|own| own.name.clone());
    let milestones = plan.tasks.iter().filter(|task| task.is_milestone);
    let milestones = milestones
        .map(|task| row![figures::date(&task.due), task.distance(plan.date), task.name()]);
    vec![
        part("pack-aim", scenario.aim.clone().map(Block::Lead)),
        untitled(vec![Block::Bullets(passages(outline))]),
        part("pack-objectives", listed(&["pack-objective", "pack-capability"], objectives)),
        part("pack-scope", prose(&plan.scope)),
        part("pack-artificialities", bullets(plan.artificialities.clone())),
        part("pack-who-plays", prose(&joined(players, ", "))),
        part(
            "pack-stakeholders",
            listed(&["pack-tier", "pack-name", "pack-interest"], stakeholders),
        ),
        part("pack-staff", listed(&["pack-role", "pack-name", "pack-agency"], staff)),
        pack.agenda(),
        part("pack-milestones", listed(&["pack-date", "pack-when", "pack-what"], milestones)),
        part("pack-budget", budget(plan)),
    ]
}

fn budget(plan: &Plan) -> Vec<Block> {
    let sum = |costs: &[&Cost]| costs.iter().map(|cost| cost.amount()).sum::<f64>();
    let with_currency = |amount: f64| joined([money(amount), plan.currency.clone()], " ");
    let costs: Vec<&Cost> = plan.budget.iter().collect();
    let line = |cost: &&Cost| -> Vec<Cell> {
        let [quantity, days] = [cost.quantity, cost.days].map(figures::decimal);
        row![&cost.name, &cost.sponsor, quantity, days, money(cost.price), money(cost.amount())]
    };
    let headings = [
        "pack-item",
        "pack-sponsor",
        ">pack-quantity",
        ">pack-days",
        ">pack-price",
        ">pack-amount",
    ];
    let Some(lines) = listed(&headings, costs.iter().map(line)) else { return Vec::new() };
    let mut by_sponsor = costs.clone();
    by_sponsor.sort_by_key(|cost| (cost.sponsor.is_empty(), &cost.sponsor));
    let share = |same: &[&Cost]| match (same[0].sponsor.as_str(), with_currency(sum(same))) {
        ("", amount) => say!("pack-unsponsored", amount),
        (sponsor, amount) => say!("pack-sponsored", sponsor, amount),
    };
    let shares = by_sponsor.chunk_by(|one, next| one.sponsor == next.sponsor).map(share);
    let is_sponsored = costs.iter().any(|cost| !cost.sponsor.is_empty());
    let shares = joined(shares.filter(|_| is_sponsored), " ");
    vec![lines, Block::led(say!("pack-total", amount = with_currency(sum(&costs))), shares)]
}

/// With cents only where there are any.
fn money(amount: f64) -> String {
    let whole = figures::count((amount + 0.005).trunc() as u64);
    match ((amount.fract() * 100.0).round() as u64) % 100 {
        0 => whole,
        cents => whole + &figures::decimal(format!(".{cents:02}")),
    }
}
