//! Two results side by side.

use super::counted;
use crate::report::Table;
use crate::report::cell::row;
use crate::report::document::Block;
use crate::score::{Comparison, Score};

/// Two exercises.
pub fn compared(other: &Score, this: &Score) -> Vec<Block> {
    let comparison = Comparison::new(other, this);
    let sides = format!(
        "A is the other exercise, {}. B is this one. Ratings are the measured ones.",
        other.name
    );
    let mut blocks = vec![Block::Lead(comparison.headline.clone()), Block::Note(sides)];
    blocks.extend(comparison.cautions.iter().map(|caution| Block::led("Take care.", caution)));
    blocks.extend(tables(&comparison, ["A: the other", "B: this one"]));
    blocks
}

/// What a what-if changes.
pub fn supposed(played: &Score, changed: &Score) -> Vec<Block> {
    let mut comparison = Comparison::new(played, changed);
    let protected = comparison.rows.iter().find(|own| own.key == "at_risk.protected");
    let lead = match protected.and_then(|own| Some((own.change?, &own.shown))) {
        None => "People protected are not measured in this exercise.".to_owned(),
        Some((0.0, shown)) => format!("As many people are protected as before: {}.", shown[0]),
        Some((by, shown)) => {
            let way = if by > 0.0 { "more" } else { "fewer" };
            let people = counted(
                by.abs() as usize,
                &format!("{way} person is"),
                &format!("{way} people are"),
            );
            format!("{people} protected: {} against {}.", shown[1], shown[0])
        }
    };
    comparison.rows.retain(|own| own.a != own.b);
    let note = if comparison.rows.is_empty() {
        "No figure changes."
    } else {
        "Only the figures that change are shown."
    };
    let mut blocks = vec![Block::Lead(lead), Block::Note(note.to_owned())];
    blocks.extend(comparison.cautions.iter().map(|caution| Block::Note(caution.clone())));
    blocks.extend(tables(&comparison, ["As played", "Changed"]));
    blocks
}

/// One for each section.
fn tables(comparison: &Comparison, sides: [&str; 2]) -> Vec<Block> {
    let [a, b] = sides.map(|name| format!(">{name}"));
    let sections = comparison.rows.chunk_by(|one, next| one.section == next.section);
    let tables = sections.map(|section| {
        let rows = section.iter().map(|own| {
            let verdict = own
                .b_is_better
                .map_or("", |is_better| if is_better { ", better" } else { ", worse" });
            row![&own.label, &own.shown[0], &own.shown[1], format!("{}{verdict}", own.shown[2])]
        });
        Block::Table(Table::of(section[0].section, &[section[0].section, &a, &b, ">Change"], rows))
    });
    tables.collect()
}
