//! Where the minutes went, and what was done on time.

use super::{AfterAction, heading, labelled, titled};
use crate::exercise::Played;
use crate::language::say;
use crate::report::cell::{Cell, row};
use crate::report::document::{Block, Chart};
use crate::report::tables::done_by;
use crate::report::{Chain, Table, list};
use crate::score::Path;

const MOST_CHAINS: usize = 12;
/// A longer chain is no longer legible on one page.
const MOST_LINKS: usize = 60;

impl<'a> AfterAction<'a> {
    pub fn minutes(&self) -> askama::Result<Vec<Block>> {
        let mut blocks = match &self.scored.score.path {
            Some(path) => vec![Block::text(self.way(path)), Block::Table(self.stages(path))],
            None => vec![Block::text(say!("report-no-way"))],
        };
        if let Some(played) = self.main_alert().filter(|_| self.is_drawable()) {
            blocks.push(heading(say!("report-whole-chain", alert = played.name())));
            blocks.push(self.chain(played, say!("report-bars"))?);
        }
        Ok(blocks)
    }

    fn way(&self, path: &Path) -> String {
        let (alert, from) = (self.alert_named(&path.alert), self.scored.clock(Some(path.from_s)));
        match path.person {
            Some(_) => {
                say!("report-way", alert, from, warning = path.warning_s, total = path.total_s)
            }
            None => say!("report-way-to-air", from, alert, total = path.total_s),
        }
    }

    fn stages(&self, path: &Path) -> Table {
        let whole = path.total_s.millis() as u64;
        let rows = path.stages.iter().map(|stage| {
            let [before, took] =
                [stage.from_s - path.from_s, stage.took_s].map(|own| own.millis() as u64);
            let class =
                if stage.to_s <= path.from_s + path.warning_s { "alerted" } else { "acted" };
            row![
                Cell::from(&stage.name).citing(stage.events.clone()),
                self.scored.moment(Some(stage.from_s)),
                Cell::duration(Some(stage.took_s)),
                Cell::share(took, whole),
                Cell::span(before, took, whole, class),
            ]
        });
        Table::headed(
            say!("report-critical-path"),
            &["stage", ">from", ">took", ">share", ""],
            rows,
        )
    }

    fn main_alert(&self) -> Option<&'a Played> {
        let state = self.state();
        let on_path = self.scored.score.path.as_ref().and_then(|path| state.alert(&path.alert));
        on_path.map(|own| &state.alerts[own]).or(state.alerts.first())
    }

    fn is_drawable(&self) -> bool {
        self.scenario().organisations.len() + self.scenario().channels.len() <= MOST_LINKS
    }

    fn chain(&self, played: &Played, caption: String) -> askama::Result<Block> {
        Ok(Block::Charts(vec![Chart::chain(caption, &Chain::new(self.scored, Some(played)))?]))
    }

    pub(super) fn other_chains(&self) -> askama::Result<Vec<Block>> {
        let main = self.main_alert().map(|own| &own.id);
        let others =
            self.state().alerts.iter().filter(|own| Some(&own.id) != main && self.is_drawable());
        let drawn = |own: &Played| self.chain(own, labelled(&own.name(), own.headline()));
        others.take(MOST_CHAINS).map(drawn).collect()
    }

    pub fn timeliness(&self) -> Vec<Block> {
        let mut blocks = Vec::new();
        if let Some(played) = self.main_alert() {
            let title = say!("report-handling", alert = played.name());
            let own = self.handling(|alert| alert == played.id).without_column(1).trimmed();
            blocks.extend([
                heading(&title),
                Block::Excerpt(own),
                Block::Sheet(self.handling(|_| true)),
            ]);
        }
        let tables = [
            self.corrections(),
            Table::early_actions(self.scored),
            Table::every_response(self.scored),
        ];
        blocks.extend(tables.into_iter().flat_map(titled));
        blocks
    }

    fn handling(&self, is_wanted: impl Fn(&str) -> bool) -> Table {
        let each = self
            .scored
            .score
            .organisations
            .iter()
            .flat_map(|desk| desk.handling.iter().map(move |own| (desk, own)));
        let rows = each.filter(|(_, own)| is_wanted(&own.alert)).map(|(desk, own)| {
            let left_out: Vec<String> = own.left_out.iter().map(|id| self.name(id)).collect();
            row![
                Cell::from(&desk.name).with(done_by(own.by)).citing(own.events.clone()),
                self.alert_named(&own.alert),
                self.scored.moment(Some(own.received_s)),
                Cell::duration(own.acknowledge_s),
                Cell::duration(own.decide_s),
                Cell::duration(own.pass_on_s),
                list(&left_out),
            ]
        });
        let headings = [
            "organisation",
            "alert",
            ">received",
            ">to-acknowledge",
            ">to-decide",
            ">to-pass-on",
            "not-passed-to",
        ];
        Table::headed(say!("report-organisations"), &headings, rows)
    }

    fn corrections(&self) -> Table {
        let rows = self.scored.score.corrections.iter().map(|own| {
            let by = own
                .corrected_by
                .as_ref()
                .map_or(say!("report-not-corrected"), |id| self.alert_named(id));
            row![
                Cell::from(self.alert_named(&own.alert)).citing(own.events.clone()),
                self.scored.moment(Some(own.issued_s)),
                self.scored.people(own.reached.unwrap_or_default()),
                by,
                Cell::duration(own.took_s),
            ]
        });
        Table::headed(
            say!("report-false-alerts"),
            &["alert", ">issued", ">people-reached", "corrected-by", ">after"],
            rows,
        )
    }
}
