//! The record behind the findings: injects, messages, assumptions and the log.

use std::collections::BTreeSet;

use super::AfterAction;
use crate::channel::{Payload, Wording};
use crate::exercise::{Entry, Event};
use crate::report::cell::{Cell, Value, row};
use crate::report::{Block, Table, count, list, sentence, workbook};

/// A longer log is printed as far as this, and from there on only where it is cited.
const MOST_PRINTED: usize = 1000;

impl AfterAction<'_> {
    pub(super) fn injects(&self) -> Vec<Block> {
        let scenario = self.scenario();
        let rows = scenario.injects.iter().zip(&self.scored.score.injects).map(|(planned, own)| {
            let cue = &planned.cue;
            let to = planned.to.iter().map(|own| scenario.organisations[*own].name.as_str());
            let to = match planned.to.len() == scenario.organisations.len() {
                true => "everybody".to_owned(),
                false => list(&to.collect::<Vec<_>>()),
            };
            let from =
                if cue.from.is_empty() { String::new() } else { format!("from {}", cue.from) };
            let responses = own.responses.iter().filter(|own| !own.text.is_empty());
            let responses: Vec<String> = responses
                .map(|own| format!("{}: {}", self.name(&own.organisation), own.text))
                .collect();
            row![
                &cue.id,
                self.scored.moment(own.sent_s),
                Cell::from(&cue.title).with(&cue.text),
                Cell::from(to).with(from),
                &cue.expected,
                Cell::from(workbook::outcome(own)).with(responses.join("\n")),
            ]
        });
        let table =
            Table::of("Injects", &["No.", ">Sent", "Inject", "To", "Expected", "Outcome"], rows);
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
                let form = Cell::from("As written").with(info.language.clone().unwrap_or_default());
                row![form, self.scored.moment(played.issued), text.join("\n")]
            });
            let rows: Vec<Vec<Cell>> = written.chain(aired).collect();
            let name = played.name();
            all.extend(rows.iter().map(|row| [row![&name], row.clone()].concat()));
            blocks.push(Block::Heading(format!("{name}: {}", played.headline())));
            blocks.push(match rows.is_empty() {
                true => Block::text("It has no text, and no channel carried it."),
                false => Block::Excerpt(Table::of(&name, &["Channel", ">Time", "Message"], rows)),
            });
        }
        let sheet = Table::of("Messages", &["Alert", "Channel", ">Time", "Message"], all);
        blocks.extend((!sheet.rows.is_empty()).then_some(Block::Sheet(sheet)));
        blocks
    }

    pub(super) fn assumptions(&self) -> Vec<Block> {
        let mut blocks = vec![Block::text(
            "Figures about the public are the results of a model, not measurements. They are as good as the delays and shares that the scenario states, and are best used to compare one plan with another. The model counts people protected in time; it says nothing about casualties.",
        )];
        let table = Table::assumptions(self.scored);
        if !table.rows.is_empty() {
            blocks.push(Block::text(
                "The scenario leaves the values below to their defaults. One that is assumed is a guess, not research. One that is second-hand was seen in a transcription or a news report, not in the original.",
            ));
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
        let cut = match self.log.len() > MOST_PRINTED {
            true => format!(", and everything after number {}", count(MOST_PRINTED as u64)),
            false => String::new(),
        };
        let note = format!(
            "The numbers in square brackets throughout this report lead here. Receipts{cut} are left out unless they are cited; the workbook has them."
        );
        vec![Block::text(note), Block::Excerpt(table), Block::Sheet(whole)]
    }

    pub fn whole_log(&self) -> Vec<Block> {
        match self.log_table(|_| true) {
            table if table.rows.is_empty() => vec![Block::text("Nothing has happened yet.")],
            table => vec![Block::Table(table)],
        }
    }

    fn log_table(&self, is_wanted: impl Fn(&Entry) -> bool) -> Table {
        let rows = self.log.iter().filter(|entry| is_wanted(entry)).filter_map(|entry| {
            let number = Cell::of(entry.seq.to_string(), Value::Entry(entry.seq));
            Some(row![number, self.scored.moment(Some(entry.done_at())), self.sentence(entry)?])
        });
        Table::of("Log", &[">No.", ">Time", "Event"], rows)
    }
}

/// Each different text once, and a siren's signal.
fn as_sent(payload: &Payload) -> String {
    let signal = payload.siren.as_ref().and_then(|siren| siren.signal.as_ref());
    let mut lines: Vec<String> =
        signal.iter().map(|own| format!("Signal: {}, for {} s", own.tone, own.seconds)).collect();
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
    if lines.is_empty() { "Nothing was sent.".to_owned() } else { lines.join("\n") }
}

/// One for each language: the other networks' posts are the same words, cut shorter.
fn fullest_posts(payload: &Payload) -> impl Iterator<Item = &Wording> {
    let languages = payload.social.chunk_by(|a, b| a.wording.language == b.wording.language);
    languages.filter_map(|posts| Some(&posts.iter().max_by_key(|own| own.limit)?.wording))
}
