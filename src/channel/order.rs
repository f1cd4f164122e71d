//! An alert as it is handed to a channel: its texts by language, and what holds for all channels.

use super::text::Brief;
use super::{Country, Finding, Payload, Sequence};
use crate::cap::{Alert, MsgType, NamedValue, Scope, primary_language};
use crate::input::Level;
use crate::input::text::quoted;

const MOST_LANGUAGES: usize = 32;

pub(super) struct Order<'a> {
    pub alert: &'a Alert,
    pub country: &'a Country,
    pub sequence: Sequence,
    /// The country's own language leads.
    pub briefs: Vec<Brief<'a>>,
}

impl<'a> Order<'a> {
    pub fn new(
        alert: &'a Alert,
        country: &'a Country,
        sequence: Sequence,
        findings: &mut Vec<Finding>,
    ) -> Self {
        let mut briefs = Brief::all(alert);
        let rank = |brief: &Brief| {
            let language = primary_language(&brief.language);
            country.languages.iter().position(|own| *own == language).unwrap_or(usize::MAX)
        };
        briefs.sort_by_key(rank);
        if briefs.len() > MOST_LANGUAGES {
            let message = format!("only {MOST_LANGUAGES} of {} languages are sent", briefs.len());
            findings.push(Finding::new(Level::Warning, "languages", message, "split the alert"));
            briefs.truncate(MOST_LANGUAGES);
        }
        let order = Self { alert, country, sequence, briefs };
        order.review(findings);
        order
    }

    fn review(&self, findings: &mut Vec<Finding>) {
        if self.briefs.is_empty() {
            let mend = "add an info block with a headline and an instruction";
            findings.push(Finding::new(Level::Error, "no-text", "the alert says nothing", mend));
            return;
        }
        if let Some(scope) = self.alert.scope.as_ref().filter(|scope| **scope != Scope::Public) {
            let message = format!(
                "the scope is {}, so no public channel would carry it",
                quoted(scope.as_str())
            );
            let mend = "make the scope Public, or do not release it";
            findings.push(Finding::new(Level::Warning, "blocked", message, mend));
        }
        if let Some(kind @ (MsgType::Ack | MsgType::Error)) = &self.alert.msg_type {
            let message = format!("an {kind} is for its sender, and no public channel carries it");
            findings.push(Finding::new(Level::Warning, "blocked", message, "do not release it"));
        }
        for (rank, language) in self.country.languages.iter().enumerate() {
            if self.briefs.iter().all(|brief| primary_language(&brief.language) != *language) {
                let level = if rank == 0 { Level::Warning } else { Level::Advice };
                let name = &self.country.name;
                let message = format!("there is no text in \"{language}\", which {name} expects");
                let mend = format!("add an info block with the language {language}");
                findings.push(Finding::new(level, "language-missing", message, mend));
            }
        }
        findings.extend(self.briefs.iter().flat_map(Brief::findings));
    }

    /// Notes it if the alert's `BLOCKCHANNEL` names this system.
    pub fn note_block(&self, system: &str, payload: &mut Payload) {
        let infos = self.alert.infos.iter();
        let mut blocks = infos.flat_map(|info| NamedValue::among(&info.parameters, "BLOCKCHANNEL"));
        if blocks.any(|block| block.value.trim().eq_ignore_ascii_case(system)) {
            let message =
                format!("BLOCKCHANNEL is {system}, so the real alert would not go out here");
            let mend = "take that parameter out if it should";
            payload.findings.push(Finding::new(Level::Warning, "blocked", message, mend));
        }
    }

    pub fn is_cancel(&self) -> bool {
        self.alert.msg_type == Some(MsgType::Cancel)
    }
}
