//! What a check found, and the rule behind it.

use std::fmt;
use std::ops::Range;

use serde::Serialize;
use utoipa::ToSchema;

use super::Level;
use crate::input::Fault;

/// One thing that is checked.
#[derive(Debug, Serialize, ToSchema)]
#[schema(as = CapRule)]
pub(crate) struct Rule {
    /// Its name, which never changes.
    pub id: &'static str,
    pub level: Level,
    /// The section of the standard or profile that it comes from.
    pub section: &'static str,
    /// What must hold.
    pub summary: &'static str,
}

/// What `cap rules --json` prints.
#[derive(Serialize, ToSchema)]
#[schema(as = CapRulebook)]
pub(crate) struct Rulebook {
    #[schema(value_type = Vec<Rule>)]
    pub rules: Vec<&'static Rule>,
}

/// Declares a file's rules, and `RULES`, the list of them.
macro_rules! rules {
    ($($name:ident = $id:literal, $level:ident, $section:expr, $summary:literal;)+) => {
        $(pub(in crate::cap) static $name: $crate::cap::Rule = $crate::cap::Rule {
            id: $id,
            level: $crate::cap::Level::$level,
            section: $section,
            summary: $summary,
        };)+
        pub(in crate::cap) const RULES: &[&$crate::cap::Rule] = &[$(&$name),+];
    };
}
pub(super) use rules;

/// The section of a rule that is our own judgement and no standard's.
pub(super) const PRACTICE: &str = "good practice";

/// One thing that is wrong with an alert or its file, or that could be better.
#[derive(Clone, Debug, PartialEq, Serialize, ToSchema)]
#[schema(as = CapFinding)]
#[non_exhaustive]
pub struct Finding {
    /// The name of the rule, which never changes.
    pub rule: &'static str,
    /// How much it matters.
    pub level: Level,
    /// What is wrong.
    pub message: String,
    /// How to put it right.
    pub mend: String,
    /// The section of the standard or profile that the rule comes from.
    pub section: &'static str,
    /// The line in the file, from 1.
    pub line: usize,
    /// The character in that line, from 1.
    pub column: usize,
    /// The element, such as `/alert/info[2]/expires`; `/` for the file as a whole.
    pub path: String,
    /// The bytes to underline, in the decoded text.
    #[serde(skip)]
    pub(crate) span: Range<usize>,
}

impl Finding {
    /// A finding on the file as a whole.
    pub(super) fn new(rule: &Rule, message: impl Into<String>, mend: impl Into<String>) -> Self {
        Self {
            rule: rule.id,
            level: rule.level,
            message: message.into(),
            mend: mend.into(),
            section: rule.section,
            line: 1,
            column: 1,
            path: "/".into(),
            span: 0..0,
        }
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "line {}: {}; {}", self.line, self.message, self.mend)
    }
}

impl std::error::Error for Finding {}

/// Why something that was asked for could not be done.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}; {mend}")]
#[non_exhaustive]
pub struct Error {
    /// What is wrong.
    pub message: String,
    /// How to put it right.
    pub mend: String,
}

impl Error {
    pub(crate) fn new(message: impl Into<String>, mend: impl Into<String>) -> Self {
        Self { message: message.into(), mend: mend.into() }
    }

    pub(crate) fn of(fault: Fault) -> Self {
        Self::new(fault.message, fault.mend)
    }
}
