//! Findings as a compiler shows them, with the line that they are about.

use std::collections::{HashMap, HashSet};
use std::io::{self, IsTerminal};

use annotate_snippets::{AnnotationKind, Level as Heading, Origin, Renderer, Snippet};

use crate::cap::{Finding, Level};
use crate::cli::terminal;
use crate::input::text::{escaped, is_unprintable};

/// Whole alerts come on one line, so only this many bytes are shown on either side of a finding.
const CONTEXT: usize = 40;
const MOST_UNDERLINED: usize = 60;

pub struct Painter(Renderer);

impl Painter {
    pub fn for_output() -> Self {
        Self::new(io::stdout().is_terminal())
    }

    pub fn for_remarks() -> Self {
        Self::new(io::stderr().is_terminal())
    }

    fn new(terminal: bool) -> Self {
        // The classic Windows console prints colour codes as they are.
        let understood = !cfg!(windows) || std::env::var_os("WT_SESSION").is_some();
        let coloured = terminal && understood && std::env::var_os("NO_COLOR").is_none();
        Self(if coloured { Renderer::styled() } else { Renderer::plain() }.term_width(200))
    }

    /// Shows each finding with its line of `text`, the file as it was decoded. Findings that say
    /// the same are shown once, with the lines of the others.
    pub fn paint_all<'a>(
        &self,
        findings: impl Iterator<Item = &'a Finding>,
        file: &str,
        text: &str,
    ) -> String {
        let (mut groups, mut numbers) = (Vec::<(&Finding, Vec<String>)>::new(), HashMap::new());
        for finding in findings {
            let number = *numbers.entry((finding.rule, &finding.message)).or_insert(groups.len());
            match groups.get_mut(number) {
                Some((_, others)) => others.push(format!("{}:{}", finding.line, finding.column)),
                None => groups.push((finding, Vec::new())),
            }
        }
        groups.iter().map(|(finding, others)| self.paint(finding, others, file, text)).collect()
    }

    fn paint(&self, finding: &Finding, others: &[String], file: &str, text: &str) -> String {
        let level = match finding.level {
            Level::Error => Heading::ERROR,
            Level::Warning => Heading::WARNING,
            Level::Advice => Heading::NOTE.with_name("advice"),
        };
        let title = level.primary_title(escaped(&finding.message)).id(finding.rule);
        let (group, drawn_column) = match excerpt(finding, text) {
            None => (title.element(Origin::path(escaped(file))), finding.column),
            Some([before, marked, after]) => {
                let mark = AnnotationKind::Primary.span(before.len()..before.len() + marked.len());
                let column = before.chars().count() + 1;
                let line =
                    Snippet::source([before, marked, after].concat()).line_start(finding.line);
                (title.element(line.path(escaped(file)).annotation(mark)), column)
            }
        };
        let mut help = escaped(&finding.mend);
        if finding.section.contains(char::is_numeric) {
            help += &format!(" ({})", finding.section);
        }
        let also = (!others.is_empty()).then(|| format!("also at {}", others.join(", ")));
        let group = group.element(Heading::HELP.message(help));
        let painted =
            self.0.render(&[group.elements(also.map(|also| Heading::NOTE.message(also)))]);
        // The renderer counts columns in the excerpt, not in the file.
        let place = |column| format!(":{}:{column}\n", finding.line);
        painted.replacen(&place(drawn_column), &place(finding.column), 1) + "\n\n"
    }
}

/// The part of the line before the finding, the part it is about, and the part after.
fn excerpt(finding: &Finding, text: &str) -> Option<[String; 3]> {
    let (before, rest) = text.split_at_checked(finding.span.start).filter(|_| !text.is_empty())?;
    let near = &before[before.floor_char_boundary(before.len().saturating_sub(CONTEXT))..];
    let lead = match near.rsplit_once('\n') {
        Some((_, lead)) => lead.to_owned(),
        None if near.len() < before.len() => format!("…{near}"),
        None => near.to_owned(),
    };
    let shown =
        &rest[..rest.floor_char_boundary(finding.span.len().min(MOST_UNDERLINED) + CONTEXT)];
    let (line, cut) =
        shown.split_once('\n').map_or((shown, shown.len() < rest.len()), |(line, _)| (line, false));
    let (marked, after) = line.split_at(line.floor_char_boundary(finding.span.len()));
    let after = if cut { format!("{after}…") } else { after.to_owned() };
    let safe = |text: &str| text.replace('\t', " ").replace(is_unprintable, "\u{fffd}");
    Some([safe(&lead), safe(marked), safe(&after)])
}

/// Says each thing once, on standard error.
pub fn notes(sentences: impl IntoIterator<Item = String>) {
    let mut said = HashSet::new();
    for sentence in sentences.into_iter().filter(|sentence| said.insert(sentence.clone())) {
        terminal::remark(&format!("note: {}\n", escaped(&sentence)));
    }
}

/// Shows findings on an alert that is not yet in any file, so by element and not by line.
pub fn by_element<'a>(findings: impl IntoIterator<Item = &'a Finding>) {
    let (painter, mut said) = (Painter::for_remarks(), HashSet::new());
    for finding in findings.into_iter().filter(|finding| said.insert(&finding.message)) {
        terminal::remark(&painter.paint(finding, &[], &finding.path, ""));
    }
}

pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
