//! Findings as the form shows them: beside a field, and with mends that can be made there.

use serde::Serialize;

use crate::cap::compose::{Form, Unread};
use crate::cap::{Finding, Level};
use crate::language::say;

/// CAP's elements that have a field of the same name in each language's tab.
const IN_A_TAB: [&str; 8] = [
    "language",
    "event",
    "headline",
    "description",
    "instruction",
    "areaDesc",
    "senderName",
    "audience",
];
const SHARED: [&str; 19] = [
    "status",
    "scope",
    "identifier",
    "sender",
    "source",
    "incidents",
    "note",
    "sent",
    "onset",
    "expires",
    "category",
    "responseType",
    "urgency",
    "severity",
    "certainty",
    "web",
    "contact",
    "eventCode",
    "code",
];
/// Rules on something that is absent, with the field for it and the mend.
const ABSENCES: [(&str, &str, &str); 6] = [
    ("says-source", "senderName", "composer-mend-source"),
    ("says-hazard", "description", "composer-mend-hazard"),
    ("says-action", "instruction", "composer-mend-action"),
    ("says-time", "expires", "composer-mend-time"),
    ("restriction-missing", "recipients", "composer-mend-restriction"),
    ("addresses-missing", "recipients", "composer-mend-addresses"),
];

/// The command line's mends, with the form's own.
const OUTLINE_MENDS: [(&str, &str); 2] =
    [("FILE --repair", "composer-mend-repair"), ("FILE --max-points", "composer-mend-corners")];

#[derive(PartialEq, Serialize)]
pub struct Note {
    pub level: Level,
    /// Empty for the alert as a whole.
    pub field: &'static str,
    /// The language's tab, by its number.
    pub text: Option<usize>,
    pub message: String,
    pub mend: String,
    /// The field is merely not filled in yet.
    pub is_blank: bool,
    /// What a blank field that has to be filled in wants, in two or three words.
    pub wanted: Option<String>,
    /// Its mend is made with the fields on outlines, which are folded away.
    pub opens_outlines: bool,
}

impl Note {
    pub fn new(
        level: Level,
        field: &'static str,
        message: impl Into<String>,
        mend: impl Into<String>,
    ) -> Self {
        let (message, mend) = (message.into(), mend.into());
        Self {
            level,
            field,
            text: None,
            message,
            mend,
            is_blank: false,
            wanted: None,
            opens_outlines: false,
        }
    }

    pub fn unread(Unread { field, text, error }: Unread) -> Self {
        Self { text, ..Self::new(Level::Error, field, error.message, error.mend) }
    }

    /// CAP would let these pass, but nobody could act on the alert.
    pub fn gaps(form: &Form) -> Vec<Self> {
        let gap = |field, text, wanted: &str, mend: &str| Self {
            text,
            is_blank: true,
            wanted: Some(say!(wanted)),
            ..Self::new(
                Level::Error,
                field,
                say!("composer-needs", wanted = say!(wanted)),
                say!(mend),
            )
        };
        let mut gaps = Vec::new();
        if form.texts.is_empty() {
            gaps.push(gap(
                "language",
                None,
                "composer-wants-language",
                "composer-wants-language-mend",
            ));
        }
        for (number, words) in form.texts.iter().enumerate() {
            let fields = [
                (&words.event, "event", "composer-wants-hazard", "composer-wants-hazard-mend"),
                (
                    &words.headline,
                    "headline",
                    "composer-wants-headline",
                    "composer-wants-headline-mend",
                ),
                (&words.area_desc, "areaDesc", "composer-wants-place", "composer-wants-place-mend"),
            ];
            let is_wanted = |field: &str| field != "areaDesc" || !form.areas.is_empty();
            let empty =
                fields.into_iter().filter(|own| own.0.trim().is_empty() && is_wanted(own.1));
            gaps.extend(empty.map(|(_, field, what, mend)| gap(field, Some(number), what, mend)));
        }
        if form.areas.is_empty() && form.step.is_none() {
            gaps.push(gap("area", None, "composer-wants-area", "composer-wants-area-mend"));
        }
        gaps
    }

    /// Nothing for what `gaps` has said.
    pub fn of(finding: Finding) -> Option<Self> {
        if matches!(finding.rule, "text-empty" | "says-place" | "info-missing") {
            return None;
        }
        let steps =
            finding.path.split('/').map(|step| step.split_once('[').unwrap_or((step, "1]")));
        let steps: Vec<(&str, &str)> = steps.collect();
        let block = steps.iter().find(|(name, _)| *name == "info");
        let text = block.and_then(|(_, own)| own.trim_end_matches(']').parse::<usize>().ok());
        let absence = ABSENCES.iter().find(|(rule, ..)| *rule == finding.rule);
        let field = absence.map(|own| own.1);
        let field = field.or_else(|| steps.iter().rev().find_map(|(name, _)| field_for(name)));
        let field = field.or_else(|| named_in(&finding.mend)).unwrap_or_default();
        // A mend's commands and elements are the same in every language.
        let on_outlines = OUTLINE_MENDS.iter().find(|(flag, _)| finding.mend.contains(flag));
        let own_mend = absence.map(|own| own.2).or(on_outlines.map(|own| own.1));
        let opens_outlines = on_outlines.is_some();
        let mend = own_mend.map_or(finding.mend, |id| say!(id));
        // What is only a warning on someone else's alert would let this one pass for real.
        let level = if finding.rule == "exercise-denied" { Level::Error } else { finding.level };
        let is_in_a_tab = IN_A_TAB.contains(&field) || finding.rule.starts_with("language-");
        let text = text.filter(|_| is_in_a_tab).map(|number| number.saturating_sub(1));
        let is_blank = absence.is_some() && level == Level::Advice;
        Some(Self {
            text,
            is_blank,
            opens_outlines,
            ..Self::new(level, field, finding.message, mend)
        })
    }
}

fn field_for(element: &str) -> Option<&'static str> {
    match element {
        "area" => Some("area"),
        "parameter" => Some("parameter"),
        "restriction" | "addresses" => Some("recipients"),
        _ => IN_A_TAB.into_iter().chain(SHARED).find(|field| *field == element),
    }
}

/// A finding on a missing element stands on its parent, and its mend names the element.
fn named_in(mend: &str) -> Option<&'static str> {
    mend.split('<').skip(1).find_map(|rest| field_for(rest.split_once('>')?.0))
}
