//! A table-top's questions, with the groups' answers side by side.

use super::{AfterAction, heading};
use crate::exercise::Round;
use crate::language::say;
use crate::report::Table;
use crate::report::cell::{Cell, NEVER, row};
use crate::report::document::Block;
use crate::report::table::column;

/// As many as fit across a page.
const GROUPS_ABREAST: usize = 4;

impl AfterAction<'_> {
    /// While play goes on, answers that the room has not been shown are left out.
    pub(super) fn table_top(&self) -> Vec<Block> {
        let state = self.state();
        let is_told = |round: &&Round| {
            !round.answers.is_empty() && (round.is_shown || state.clock.phase.is_over())
        };
        let rounds: Vec<_> = state.table_top.rounds().iter().filter(is_told).collect();
        let mut blocks: Vec<_> = rounds.iter().flat_map(|round| self.round(round)).collect();
        blocks.extend((!rounds.is_empty()).then(|| Block::Sheet(self.every_answer(&rounds))));
        blocks
    }

    fn round(&self, round: &Round) -> Vec<Block> {
        let scenario = self.scenario();
        let (cue, questions) = (round.cue(scenario), round.questions(scenario));
        let mut blocks = vec![heading(say!("observer-inject", number = cue.id, title = cue.title))];
        blocks.extend((!cue.text.is_empty()).then(|| Block::text(&cue.text)));
        if !cue.expected.is_empty() {
            let lead = say!("screen-label", label = say!("inject-label-expected"));
            blocks.push(Block::led(lead, &cue.expected));
        }
        for groups in round.answers.iter().collect::<Vec<_>>().chunks(GROUPS_ABREAST) {
            let names = groups.iter().map(|(group, _)| group.name(scenario));
            let headings: Vec<_> = [column("question")].into_iter().chain(names).collect();
            let row = |(number, question): (usize, &String)| {
                let answers = groups.iter().map(|(_, all)| {
                    all.get(number).filter(|own| !own.is_empty()).map_or(NEVER, String::as_str)
                });
                [question.as_str()].into_iter().chain(answers).map(Cell::from).collect()
            };
            let rows = questions.iter().enumerate().map(row);
            blocks.push(Block::Excerpt(Table::of(&cue.title, &headings, rows)));
        }
        blocks
    }

    /// One to a row, to sort and filter.
    fn every_answer(&self, rounds: &[&Round]) -> Table {
        let (scenario, mut rows) = (self.scenario(), Vec::new());
        for round in rounds {
            let title = &round.cue(scenario).title;
            for (number, question) in round.questions(scenario).iter().enumerate() {
                let given =
                    round.answers.iter().filter_map(|(group, all)| Some((group, all.get(number)?)));
                rows.extend(
                    given
                        .map(|(group, answer)| row![title, question, group.name(scenario), answer]),
                );
            }
        }
        Table::headed(
            say!("table-top-report-part"),
            &["inject", "question", "group", "answer"],
            rows,
        )
    }
}
