//! Why people were not protected, and who they were.

use super::{AfterAction, heading};
use crate::language::say;
use crate::report::Table;
use crate::report::cell::{Cell, row};
use crate::report::document::Block;

const MOST_PLACES: usize = 15;

impl AfterAction<'_> {
    pub(super) fn losses(&self) -> Option<Table> {
        let losses = self.scored.score.losses.filter(|own| own.total() > 0)?;
        let lost = losses.total();
        let rows = losses.causes().map(|(key, people)| {
            let cause = Cell::from(say!(format!("score-loss-{key}")))
                .with(say!(format!("report-lost-{key}")));
            row![
                cause,
                Cell::count(people),
                Cell::share(people, lost),
                Cell::bar(people, lost, "all")
            ]
        });
        Some(Table::headed(
            say!("report-causes"),
            &["why-they-were-not-protected", ">people", ">share", ""],
            rows,
        ))
    }

    pub fn why_lost(&self) -> Vec<Block> {
        match (self.scored.why_unmeasured(), self.scored.score.losses.zip(self.losses())) {
            (Some(why), _) => vec![Block::text(say!("report-losses-unmeasured", why))],
            (None, None) => {
                vec![Block::text(say!("report-no-losses"))]
            }
            (None, Some((losses, table))) => {
                let each = say!("report-losses", count = losses.total());
                let unread = (losses.not_understood > 0)
                    .then(|| say!("report-not-understood", count = losses.not_understood));
                let undecided = (losses.undecided > 0)
                    .then(|| say!("report-undecided", count = losses.undecided));
                let notes = unread.into_iter().chain(undecided).map(Block::text);
                [Block::text(each), Block::Table(table)].into_iter().chain(notes).collect()
            }
        }
    }

    pub fn left_out(&self) -> Vec<Block> {
        let mut blocks = Vec::new();
        if self.scored.score.groups.len() > 1 {
            blocks.extend([heading(say!("report-by-group")), Block::Table(self.groups())]);
        }
        let places = Table::places(self.scored);
        if !places.rows.is_empty() {
            let mut worst = places.clone();
            worst.rows.truncate(MOST_PLACES);
            let title = match places.rows.len() {
                ..=MOST_PLACES => say!("report-by-place"),
                _ => say!("report-by-place-worst", count = MOST_PLACES),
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
            if is_known { [">at-risk", ">protected"] } else { [">people", ">acted"] };
        Table::headed(
            say!("report-groups"),
            &["group", whole, ">alerted", ">informed", last, ""],
            rows,
        )
    }
}
