//! Text into paragraphs and runs, in whichever direction it is written.

use docx_rs::{BreakType, Hyperlink, HyperlinkType, Paragraph, Run};
use unicode_bidi::{Direction, Level, ParagraphBidiInfo, get_base_direction};

use crate::report::document::{Passage, is_xml};

/// The library has no call for a run from right to left, so one is marked with this style.
const RIGHT_TO_LEFT: &str = "RightToLeft";

pub fn styled(style: &str, text: &str) -> Paragraph {
    written(style, &[(text, Weight::Plain)])
}

pub fn said(style: &str, passage: &Passage) -> Paragraph {
    let lead = if passage.lead.is_empty() { String::new() } else { format!("{} ", passage.lead) };
    let pieces = [(lead.as_str(), Weight::Bold), (&passage.text, Weight::Plain)];
    cite(written(style, &pieces), &passage.events)
}

/// Adds links to the log's entries.
pub fn cite(mut paragraph: Paragraph, events: &[u64]) -> Paragraph {
    let small = |text: &str| Run::new().add_text(text).style("Citation");
    for (index, seq) in events.iter().enumerate() {
        let link = Hyperlink::new(format!("e{seq}"), HyperlinkType::Anchor);
        paragraph = paragraph
            .add_run(small(if index == 0 { " [" } else { ", " }))
            .add_hyperlink(link.add_run(small(&seq.to_string())));
    }
    if events.is_empty() { paragraph } else { paragraph.add_run(small("]")) }
}

/// Turns the marks in a part's XML into what Word reads.
pub fn with_directions(xml: &[u8]) -> String {
    String::from_utf8_lossy(xml)
        .replace(&format!(r#"<w:rStyle w:val="{RIGHT_TO_LEFT}" />"#), "<w:rtl />")
}

#[derive(Clone, Copy, PartialEq)]
enum Weight {
    Plain,
    Bold,
}

/// Word does not work out a text's direction, as a browser does: each run must say its own.
fn written(style: &str, pieces: &[(&str, Weight)]) -> Paragraph {
    let whole: String = pieces.iter().map(|(text, _)| *text).collect();
    let is_from_right = get_base_direction(whole.as_str()) == Direction::Rtl;
    let base = if is_from_right { Level::rtl() } else { Level::ltr() };
    let mut paragraph = Paragraph::new().style(style);
    paragraph.property.bidi = is_from_right.then_some(true);
    for (text, weight) in pieces {
        for (index, line) in text.lines().enumerate() {
            if index > 0 {
                paragraph = paragraph.add_run(Run::new().add_break(BreakType::TextWrapping));
            }
            for run in runs(line, base) {
                paragraph =
                    paragraph.add_run(if *weight == Weight::Bold { run.bold() } else { run });
            }
        }
    }
    paragraph
}

fn runs(line: &str, base: Level) -> Vec<Run> {
    let line = line.replace(|own| !is_xml(own), " ");
    let levels = ParagraphBidiInfo::new(&line, Some(base)).levels;
    // Word shows the marks that isolate a text as boxes.
    let letters = line.char_indices().filter(|(_, own)| !matches!(own, '\u{2066}'..='\u{2069}'));
    let letters: Vec<_> = letters.map(|(at, own)| (levels[at].is_rtl(), own)).collect();
    let run = |same: &[(bool, char)]| {
        let run = Run::new().add_text(same.iter().map(|(_, own)| own).collect::<String>());
        if same[0].0 { run.style(RIGHT_TO_LEFT) } else { run }
    };
    letters.chunk_by(|one, next| one.0 == next.0).map(run).collect()
}
