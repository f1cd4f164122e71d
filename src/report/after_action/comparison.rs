//! Two results side by side.

use crate::language::say;
use crate::report::Table;
use crate::report::cell::row;
use crate::report::document::Block;
use crate::report::table::column;
use crate::score::{Comparison, Score};

/// Two exercises.
pub fn compared(other: &Score, this: &Score) -> Vec<Block> {
    let comparison = Comparison::new(other, this);
    let sides = say!("report-sides", name = other.name);
    let mut blocks = vec![Block::Lead(comparison.headline.clone()), Block::Note(sides)];
    blocks.extend(
        comparison.cautions.iter().map(|caution| Block::led(say!("report-take-care"), caution)),
    );
    blocks.extend(tables(&comparison, [say!("report-side-a"), say!("report-side-b")]));
    blocks
}

/// What a what-if changes.
pub fn supposed(played: &Score, changed: &Score) -> Vec<Block> {
    let mut comparison = Comparison::new(played, changed);
    let protected = comparison.rows.iter().find(|own| own.key == "at_risk.protected");
    let lead = match protected.and_then(|own| Some((own.change?, &own.shown))) {
        None => say!("report-what-if-unmeasured"),
        Some((0.0, shown)) => say!("report-what-if-same", people = shown[0]),
        Some((by, shown)) => {
            let id = if by > 0.0 { "report-what-if-more" } else { "report-what-if-fewer" };
            say!(id, count = by.abs() as u64, after = shown[1], before = shown[0])
        }
    };
    comparison.rows.retain(|own| own.a != own.b);
    let note = if comparison.rows.is_empty() {
        say!("report-no-change")
    } else {
        say!("report-only-changes")
    };
    let mut blocks = vec![Block::Lead(lead), Block::Note(note)];
    blocks.extend(comparison.cautions.iter().map(|caution| Block::Note(caution.clone())));
    blocks.extend(tables(&comparison, [say!("report-as-played"), say!("report-changed")]));
    blocks
}

/// One for each section.
fn tables(comparison: &Comparison, sides: [String; 2]) -> Vec<Block> {
    let [a, b] = sides.map(|name| format!(">{name}"));
    let sections = comparison.rows.chunk_by(|one, next| one.section == next.section);
    let tables = sections.map(|section| {
        let rows = section.iter().map(|own| {
            let change = match own.b_is_better {
                Some(true) => say!("report-better", change = own.shown[2]),
                Some(false) => say!("report-worse", change = own.shown[2]),
                None => own.shown[2].clone(),
            };
            row![&own.label, &own.shown[0], &own.shown[1], change]
        });
        let title = &section[0].section;
        Block::Table(Table::of(title, &[title, &a, &b, &column(">difference")], rows))
    });
    tables.collect()
}
