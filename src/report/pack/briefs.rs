//! A brief for each sender whom somebody must play. It has their own lines, and not what players
//! are expected to do.

use super::{Pack, facts, joined, passages, untitled};
use crate::input::text::plain;
use crate::language::say;
use crate::report::document::{Block, Card, Cut, Part, Passage};
use crate::scenario::sheet::InjectKind;

/// What inject lists call control itself, in [`plain`] form.
const CONTROL: [&str; 8] = [
    "control",
    "exercise control",
    "excon",
    "facilitator",
    "animation",
    "diranim",
    "control del ejercicio",
    "regia",
];

pub fn parts(pack: &Pack<'_>) -> Vec<Part> {
    let briefs = &pack.plan().briefs;
    let mut senders: Vec<&str> = briefs.iter().map(|brief| brief.name.as_str()).collect();
    for sender in pack.shown().map(|inject| inject.cue.from.as_str()) {
        let is_known = senders.contains(&sender) || briefs.iter().any(|own| own.is_for(sender));
        if !is_known && !sender.is_empty() && !CONTROL.contains(&plain(sender).as_str()) {
            senders.push(sender);
        }
    }
    let how = match senders.is_empty() {
        true => say!("pack-briefs-none"),
        false => say!("pack-briefs-how", mark = pack.mark()),
    };
    let cards = senders.into_iter().map(|sender| pack.brief(sender)).collect();
    vec![untitled(vec![Block::Note(how), Block::Cards(Cut::Slips, cards)])]
}

impl Pack<'_> {
    fn brief(&self, sender: &str) -> Card {
        let brief = self.plan().briefs.iter().find(|own| own.is_for(sender));
        let own = self.injects().into_iter().filter(|inject| {
            let from = &inject.cue.from;
            inject.cue.kind != InjectKind::ExpectedAction
                && brief.map_or(from == sender, |brief| brief.is_for(from))
        });
        let lines = own.map(|inject| {
            let cue = &inject.cue;
            let when = match inject.when {
                crate::scenario::When::At(time) => self.clock(time),
                _ => say!("pack-when-told"),
            };
            let lead = say!("pack-line", inject = cue.id, when, to = self.names(&inject.to));
            let lead = joined([lead, cue.means.clone()], " · ");
            Passage::new(lead, format!("\n{}", joined([cue.title.clone(), cue.text.clone()], "\n")))
        });
        let [manner, if_asked] =
            brief.map_or_else(Default::default, |own| [own.manner.clone(), own.if_asked.clone()]);
        let mut said = passages(facts([("pack-manner", manner)]));
        said.extend(lines.chain(passages(facts([("pack-if-asked", if_asked)]))));
        Card { title: self.sender(sender), passages: said, ..Card::default() }
    }
}
