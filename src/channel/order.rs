//! An alert as it is handed to a channel: its texts by language, and what holds for all channels.

use super::text::Brief;
use super::{Country, Finding, Payload, Sequence};
use crate::cap::{Alert, MsgType, NamedValue, Scope, primary_language};
use crate::input::Level;
use crate::input::text::quoted;
use crate::language::say;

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
            let message =
                say!("channel-languages", most_languages = MOST_LANGUAGES, all = briefs.len());
            findings.push(Finding::new(
                Level::Warning,
                "languages",
                message,
                say!("channel-languages-mend"),
            ));
            briefs.truncate(MOST_LANGUAGES);
        }
        let order = Self { alert, country, sequence, briefs };
        order.review(findings);
        order
    }

    fn review(&self, findings: &mut Vec<Finding>) {
        if self.briefs.is_empty() {
            let mend = say!("channel-no-text-mend");
            findings.push(Finding::new(Level::Error, "no-text", say!("channel-no-text"), mend));
            return;
        }
        if let Some(scope) = self.alert.scope.as_ref().filter(|scope| **scope != Scope::Public) {
            let message = say!("channel-scope", scope = quoted(scope.as_str()));
            let mend = say!("channel-scope-mend");
            findings.push(Finding::new(Level::Warning, "blocked", message, mend));
        }
        if let Some(kind @ (MsgType::Ack | MsgType::Error)) = &self.alert.msg_type {
            let message = say!("channel-reply", kind);
            findings.push(Finding::new(
                Level::Warning,
                "blocked",
                message,
                say!("channel-reply-mend"),
            ));
        }
        for (rank, language) in self.country.languages.iter().enumerate() {
            if self.briefs.iter().all(|brief| primary_language(&brief.language) != *language) {
                let level = if rank == 0 { Level::Warning } else { Level::Advice };
                let name = self.country.name();
                let message = say!("channel-language-missing", language, name);
                let mend = say!("channel-language-missing-mend", language);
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
            let message = say!("channel-blocked", system);
            let mend = say!("channel-blocked-mend");
            payload.findings.push(Finding::new(Level::Warning, "blocked", message, mend));
        }
    }

    pub fn is_cancel(&self) -> bool {
        self.alert.msg_type == Some(MsgType::Cancel)
    }
}
