//! The record behind the findings: injects, messages, assumptions and the log.

use std::collections::BTreeSet;

use super::{AfterAction, labelled};
use crate::channel::{Payload, Wording};
use crate::exercise::{Entry, Event};
use crate::language::{if_any, say};
use crate::report::cell::{Cell, Value, row};
use crate::report::{Block, Table, list, sentence, workbook};

/// A longer log is printed as far as this, and from there on only where it is cited.
const MOST_PRINTED: usize = 1000;

impl AfterAction<'_> {
    pub(super) fn injects(&self) -> Vec<Block> {
        let scenario = self.scenario();
        let rows = scenario.injects.iter().zip(&self.scored.score.injects).map(|(planned, own)| {
            let cue = &planned.cue;
            let to = planned.to.iter().map(|own| scenario.organisations[*own].name.as_str());
            let to = match planned.to.len() == scenario.organisations.len() {
                true => say!("report-everybody"),
                false => list(&to.collect::<Vec<_>>()),
            };
            let from = if cue.from.is_empty() {
                String::new()
            } else {
                say!("report-inject-from", sender = cue.from)
            };
            let responses = own.responses.iter().filter(|own| !own.text.is_empty());
            let responses: Vec<String> =
                responses.map(|own| labelled(&self.name(&own.organisation), &own.text)).collect();
            row![
                &cue.id,
                self.scored.moment(own.sent_s),
                Cell::from(&cue.title).with(&cue.text),
                Cell::from(to).with(from),
                &cue.expected,
                Cell::from(workbook::outcome(own)).with(responses.join("\n")),
            ]
        });
        let table = Table::headed(
            say!("report-injects"),
            &["no", ">sent", "inject", "to", "expected", "outcome"],
            rows,
        );
        if table.rows.is_empty() { Vec::new() } else { vec![Block::Table(table.trimmed())] }
    }

    pub(super) fn messages(&self) -> Vec<Block> {
        let (mut blocks, mut all) = (Vec::new(), Vec::new());
        for played in &self.state().alerts {
            let aired = self.log.iter().filter_map(|entry| match &entry.event {
                Event::OnAir { alert, channel, payload, .. } if *alert == played.id => {
                    Some((entry, channel, payload.as_deref()?))
                }
                _ => None,
            });
            let aired = aired.map(|(entry, channel, payload)| {
                let said = Cell::from(as_sent(payload)).with(payload.summary().unwrap_or_default());
                row![self.name(channel), self.scored.moment(Some(entry.at_s)), said]
            });
            let written = played.alert.infos.iter().map(|info| {
                let texts = [&info.headline, &info.description, &info.instruction];
                let text = texts.into_iter().flatten().map(String::as_str).collect::<Vec<_>>();
                let form = Cell::from(say!("report-as-written"))
                    .with(info.language.clone().unwrap_or_default());
                row![form, self.scored.moment(played.issued), text.join("\n")]
            });
            let rows: Vec<Vec<Cell>> = written.chain(aired).collect();
            let name = played.name();
            all.extend(rows.iter().map(|row| [row![&name], row.clone()].concat()));
            blocks.push(Block::Heading(labelled(&name, played.headline())));
            blocks.push(match rows.is_empty() {
                true => Block::text(say!("report-no-text")),
                false => {
                    Block::Excerpt(Table::headed(&name, &["channel", ">time", "message"], rows))
                }
            });
        }
        let sheet =
            Table::headed(say!("report-messages"), &["alert", "channel", ">time", "message"], all);
        blocks.extend((!sheet.rows.is_empty()).then_some(Block::Sheet(sheet)));
        blocks
    }

    pub(super) fn assumptions(&self) -> Vec<Block> {
        let mut blocks = vec![Block::text(say!("report-model"))];
        let table = Table::assumptions(self.scored);
        if !table.rows.is_empty() {
            blocks.push(Block::text(say!("report-defaults")));
            blocks.push(Block::Table(table));
        }
        blocks
    }

    /// What a report may tell. Notes between the staff are theirs alone.
    pub fn sentence(&self, entry: &Entry) -> Option<String> {
        sentence(entry, self.state()).filter(|_| !matches!(entry.event, Event::StaffNoted { .. }))
    }

    /// The entries that tell of these. One without words is told by the next of its moment.
    pub fn cite(&self, events: &[u64]) -> Vec<u64> {
        let told = events.iter().filter_map(|seq| {
            let from = self.log.get((*seq as usize).checked_sub(1)?..)?;
            let mut moment = from.iter().take_while(|entry| entry.at_s == from[0].at_s);
            moment.find(|entry| self.sentence(entry).is_some()).map(|entry| entry.seq)
        });
        told.collect::<BTreeSet<u64>>().into_iter().collect()
    }

    /// Receipts are left to the charts of the chain, unless they are cited.
    pub(super) fn printed_log(&self, cited: &BTreeSet<u64>) -> Vec<Block> {
        let is_receipt = |entry: &Entry| {
            matches!(entry.event, Event::Received { .. } | Event::Acknowledged { .. })
        };
        let table = self.log_table(|entry| {
            cited.contains(&entry.seq) || (entry.seq as usize <= MOST_PRINTED && !is_receipt(entry))
        });
        let whole = self.log_table(|_| true);
        if whole.rows.is_empty() {
            return Vec::new();
        }
        let note = match self.log.len() > MOST_PRINTED {
            true => say!("report-log-note-cut", count = MOST_PRINTED),
            false => say!("report-log-note"),
        };
        vec![Block::text(note), Block::Excerpt(table), Block::Sheet(whole)]
    }

    pub fn whole_log(&self) -> Vec<Block> {
        match self.log_table(|_| true) {
            table if table.rows.is_empty() => vec![Block::text(say!("report-nothing-yet"))],
            table => vec![Block::Table(table)],
        }
    }

    fn log_table(&self, is_wanted: impl Fn(&Entry) -> bool) -> Table {
        let rows = self.log.iter().filter(|entry| is_wanted(entry)).filter_map(|entry| {
            let number = Cell::of(entry.seq.to_string(), Value::Entry(entry.seq));
            Some(row![number, self.scored.moment(Some(entry.done_at())), self.sentence(entry)?])
        });
        Table::headed(say!("report-log"), &[">no", ">time", "event"], rows)
    }
}

/// Each different text once, and a siren's signal.
fn as_sent(payload: &Payload) -> String {
    let signal = payload.siren.as_ref().and_then(|siren| siren.signal.as_ref());
    let mut lines: Vec<String> = signal
        .iter()
        .map(|own| {
            let tone = if_any(&format!("report-tone-{}", own.tone));
            say!("report-signal", tone = tone.as_ref().unwrap_or(&own.tone), seconds = own.seconds)
        })
        .collect();
    let wordings = (payload.cell_broadcast.iter().map(|own| &own.form.wording))
        .chain(payload.sms.iter().map(|own| &own.wording))
        .chain(payload.radio.iter().map(|own| &own.wording))
        .chain(payload.siren.iter().flat_map(|own| &own.voice))
        .chain(fullest_posts(payload))
        .chain(&payload.app)
        .chain(&payload.door_knock);
    for wording in wordings {
        if !lines.contains(&wording.text) {
            lines.push(wording.text.clone());
        }
    }
    if lines.is_empty() { say!("report-nothing-sent") } else { lines.join("\n") }
}

/// One for each language: the other networks' posts are the same words, cut shorter.
fn fullest_posts(payload: &Payload) -> impl Iterator<Item = &Wording> {
    let languages = payload.social.chunk_by(|a, b| a.wording.language == b.wording.language);
    languages.filter_map(|posts| Some(&posts.iter().max_by_key(|own| own.limit)?.wording))
}
