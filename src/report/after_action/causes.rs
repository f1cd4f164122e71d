//! Why people were not protected, and who they were.

use super::{AfterAction, heading, people};
use crate::report::cell::{Cell, row};
use crate::report::document::Block;
use crate::report::{Table, count};

const MOST_PLACES: usize = 15;
/// In the order of `Losses::causes`.
const MEANINGS: [&str; 5] = [
    "were outside the area of every alert",
    "were in an alert's area, but no channel that carried it covered them",
    "were covered by a channel, but noticed nothing",
    "were warned too late to finish acting",
    "were warned in time, but would not have acted",
];

impl AfterAction<'_> {
    /// Each with its meaning and its people.
    pub(super) fn causes(&self) -> Option<Vec<(&'static str, &'static str, u64)>> {
        let causes = self.scored.score.losses?.causes().into_iter().zip(MEANINGS);
        Some(causes.map(|((name, people), meaning)| (name, meaning, people)).collect())
    }

    pub(super) fn losses(&self) -> Option<Table> {
        let lost = self.scored.score.losses.filter(|own| own.total() > 0)?.total();
        let rows = self.causes()?.into_iter().map(|(name, meaning, people)| {
            let cause = Cell::from(name).with(format!("They {meaning}."));
            row![
                cause,
                Cell::count(people),
                Cell::share(people, lost),
                Cell::bar(people, lost, "all")
            ]
        });
        Some(Table::of(
            "Causes of loss",
            &["Why they were not protected", ">People", ">Share", ""],
            rows,
        ))
    }

    pub fn why_lost(&self) -> Vec<Block> {
        match (self.scored.why_unmeasured(), self.scored.score.losses.zip(self.losses())) {
            (Some(why), _) => vec![Block::text(format!(
                "Who was not protected, and why, is not measured: {why}."
            ))],
            (None, None) => {
                vec![Block::text("The hazard has reached nobody who was not protected.")]
            }
            (None, Some((losses, table))) => {
                let each = format!(
                    "The hazard reached {} who had not finished acting. Each is counted under one cause.",
                    people(losses.total())
                );
                let unread = (losses.not_understood > 0).then(|| {
                    format!("Of those who did not act, {} had no alert in a language that they understand.", count(losses.not_understood))
                });
                let undecided = (losses.undecided > 0).then(|| {
                    format!("The clock stopped before the hazard reached another {}, who were not yet protected.", count(losses.undecided))
                });
                let notes = unread.into_iter().chain(undecided).map(Block::text);
                [Block::text(each), Block::Table(table)].into_iter().chain(notes).collect()
            }
        }
    }

    pub fn left_out(&self) -> Vec<Block> {
        let mut blocks = Vec::new();
        if self.scored.score.groups.len() > 1 {
            blocks.extend([heading("By group"), Block::Table(self.groups())]);
        }
        let places = Table::places(self.scored);
        if !places.rows.is_empty() {
            let mut worst = places.clone();
            worst.rows.truncate(MOST_PLACES);
            let title = match places.rows.len() {
                ..=MOST_PLACES => "By place".to_owned(),
                _ => format!("By place: the {MOST_PLACES} served worst"),
            };
            blocks.extend([Block::Heading(title), Block::Excerpt(worst), Block::Sheet(places)]);
        }
        blocks
    }

    /// Of those at risk if their fate is known, and else of everyone.
    fn groups(&self) -> Table {
        let is_known = self.scored.why_unmeasured().is_none();
        let rows = self.scored.score.groups.iter().map(|group| {
            let (all, class) = (group.people, if is_known { "protected" } else { "acted" });
            let (whole, steps) = match group.at_risk.filter(|_| is_known) {
                Some(own) => (own.people, [own.alerted, own.informed, own.protected]),
                None => (all.total, [all.alerted, all.informed, all.acted]),
            };
            let [alerted, informed, last] = steps.map(|people| Cell::share(people, whole));
            row![
                &group.name,
                Cell::count(whole),
                alerted,
                informed,
                last,
                Cell::bar(steps[2], whole, class)
            ]
        });
        let [whole, last] =
            if is_known { [">At risk", ">Protected"] } else { [">People", ">Acted"] };
        Table::of("Groups", &["Group", whole, ">Alerted", ">Informed", last, ""], rows)
    }
}
