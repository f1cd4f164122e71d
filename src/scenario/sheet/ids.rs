//! An id for every inject, from lists whose own are missing, repeated or the main event's.

use std::collections::HashSet;

use super::columns::{EVENT, ID};
use super::cue::{OMITTED, is_one_of};
use super::rows::Line;
use super::trigger;
use crate::input::Findings;
use crate::input::table::Table;
use crate::input::text::{plain, quoted};
use crate::language::say;

/// Of two columns of ids, the one that repeats itself more numbers the main events.
pub fn tell_from_events(table: &mut Table) {
    let is_id = |text: &str| ID.fit(&plain(text), "").is_some();
    let candidates = table.headings().filter(|heading| {
        heading.read_as.is_none_or(|name| name == ID.name) && is_id(heading.text)
    });
    let distinct = |letter: String| {
        (table.rows().map(|row| row.under(&letter)).collect::<HashSet<_>>().len(), letter)
    };
    let counted: Vec<(usize, String)> =
        candidates.map(|heading| distinct(heading.letter)).collect();
    if let [first, second] = counted.as_slice() {
        let (events, injects) = if first.0 <= second.0 { (first, second) } else { (second, first) };
        table.reread(&injects.1, &ID);
        if !table.has(&EVENT) && events.0 < injects.0 {
            table.reread(&events.1, &EVENT);
        }
    }
}

pub fn assign(lines: &mut [Line<'_>], findings: &mut Findings) {
    // A data tool writes a column of whole numbers as 1.0, 2.0.
    if lines.iter().all(|line| line.id.is_empty() || line.id.ends_with(".0")) {
        lines.iter_mut().for_each(|line| line.id.truncate(line.id.len().saturating_sub(2)));
    }
    let is_numbered = lines.iter().any(|line| !line.id.is_empty());
    let written: HashSet<String> = lines.iter().map(|line| trigger::key(&line.id)).collect();
    let mut given = HashSet::new();
    for (index, line) in lines.iter_mut().enumerate() {
        if !is_numbered {
            line.id = (index + 1).to_string();
        } else if line.id.is_empty()
            || (given.contains(&trigger::key(&line.id)) && !is_one_of(&line.id, OMITTED))
        {
            let mut own = format!(
                "{}{}row-{}",
                line.id,
                if line.id.is_empty() { "" } else { "-" },
                line.row.line()
            );
            while given.contains(&trigger::key(&own)) || written.contains(&trigger::key(&own)) {
                own.push('b');
            }
            if !line.id.is_empty() {
                let message = say!("sheet-same-id", id = quoted(&line.id), name = quoted(&own));
                findings.warn(&line.row.origin(&ID), message, say!("sheet-same-id-mend"));
            }
            line.id = own;
        }
        given.insert(trigger::key(&line.id));
    }
}
