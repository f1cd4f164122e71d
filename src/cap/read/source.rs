//! From a file's bytes to XML text, in whatever encoding it was saved.

use std::borrow::Cow;

use encoding_rs::{Encoding, REPLACEMENT, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use memchr::memchr;

use super::lines::Lines;
use super::{ENCODING, ENCODING_LABEL, LIMIT, MOST_BYTES, NOT_CAP};
use crate::cap::finding::{Finding, Rule};
use crate::input::text::quoted;
use crate::input::text::{self, Decoded};
use crate::language::say;

const LOST: char = char::REPLACEMENT_CHARACTER;

pub struct Source<'b> {
    /// Every line ends in a single line feed, as XML reads it.
    pub text: Cow<'b, str>,
    pub finding: Option<Finding>,
}

pub fn decode(bytes: &[u8]) -> Result<Source<'_>, Box<Finding>> {
    let not_cap = |what: &str, mend: &str| {
        Box::new(Finding::new(&NOT_CAP, say!("cap-not-cap", what), say!(mend)))
    };
    if let Some(kind) = text::binary_kind(bytes) {
        return Err(not_cap(&kind, "cap-export"));
    }
    if bytes.len() > MOST_BYTES {
        let mend = say!("cap-large-mend");
        return Err(Finding::new(&LIMIT, say!("cap-large"), mend).into());
    }
    let (mut text, fault) = characters(bytes)?;
    if memchr(b'\r', text.as_bytes()).is_some() {
        text = with_line_feeds(&text).into();
    }
    if let Some((what, mend)) = other_format(&text) {
        return Err(not_cap(&say!(what), mend));
    }
    let finding = fault.map(|(rule, message)| {
        let suspect = text.find(LOST).or_else(|| text.find(|letter: char| !letter.is_ascii()));
        let start = suspect.filter(|_| rule.id == ENCODING.id).unwrap_or(0);
        let (line, column) = Lines::of(&text).position(start);
        let span = start..text.ceil_char_boundary(start + 1);
        Finding { line, column, span, ..Finding::new(rule, message, say!("cap-save-as-utf8")) }
    });
    Ok(Source { text, finding })
}

type Fault = Option<(&'static Rule, String)>;

/// Believes the declaration, unless the bytes speak against it.
fn characters(bytes: &[u8]) -> Result<(Cow<'_, str>, Fault), Box<Finding>> {
    let as_utf8 = UTF_8.decode_without_bom_handling_and_without_replacement(bytes);
    let utf8 = as_utf8.is_some();
    // Nearly every file is UTF-8 and says so, or says nothing.
    if let Some(text) = as_utf8.filter(|text| text.starts_with('<') && memchr(0, bytes).is_none())
        && declared(&text).is_none_or(|label| label.eq_ignore_ascii_case("UTF-8"))
    {
        return Ok((text, None));
    }
    let head = WINDOWS_1252.decode_without_bom_handling(&bytes[..bytes.len().min(200)]).0;
    let legacy = declared(&head).and_then(known).filter(|found| found.output_encoding() != UTF_8);
    if let Some(legacy) = legacy.filter(|legacy| !utf8 || !legacy.is_ascii_compatible())
        && let Some(text) = legacy.decode_without_bom_handling_and_without_replacement(bytes)
    {
        let ascii = declared(&text).is_some_and(|label| label.to_lowercase().contains("ascii"));
        let fault = ascii.then(|| (&ENCODING, say!("cap-not-ascii")));
        return Ok((text, fault));
    }
    if let Some(text) = (!utf8).then(|| nearly_utf8(bytes)).flatten() {
        return Ok((text.into(), Some((&ENCODING, say!("cap-stray-byte")))));
    }
    let Decoded { text, encoding, guessed } = text::decode(bytes).map_err(|fault| {
        Finding::new(if utf8 { &NOT_CAP } else { &ENCODING }, fault.message, fault.mend)
    })?;
    let (label, name) = (declared(&text), encoding.name());
    let wide = |encoding| encoding == UTF_16LE || encoding == UTF_16BE;
    let fault = match label.map(|label| (quoted(label), known(label))) {
        Some((label, None)) => Some((&ENCODING, say!("cap-encoding-unknown", label, name))),
        _ if guessed => {
            let expected = label.map_or("UTF-8".into(), quoted);
            Some((&ENCODING, say!("cap-encoding-guessed", expected, name)))
        }
        None if wide(encoding) && Encoding::for_bom(bytes).is_none() => {
            Some((&ENCODING, say!("cap-utf16")))
        }
        Some((label, Some(stated))) if wide(stated) && !wide(encoding) => {
            Some((&ENCODING, say!("cap-encoding-other", label, name)))
        }
        Some((label, Some(stated))) if !wide(stated) && stated != encoding && !bytes.is_ascii() => {
            Some((&ENCODING_LABEL, say!("cap-encoding-other", label, name)))
        }
        _ => None,
    };
    Ok((text, fault))
}

/// The text of a UTF-8 file into which a few bytes of another encoding were pasted. Each of them
/// becomes the mark of a lost letter.
fn nearly_utf8(bytes: &[u8]) -> Option<String> {
    let text = String::from_utf8_lossy(bytes);
    let lost = text.matches(LOST).count();
    let sound = text.matches(|letter: char| !letter.is_ascii()).count() - lost;
    (sound > lost && !text.contains('\0')).then(|| text.trim_start_matches('\u{feff}').into())
}

fn known(label: &str) -> Option<&'static Encoding> {
    Encoding::for_label(label.as_bytes()).filter(|&encoding| encoding != REPLACEMENT)
}

fn declared(text: &str) -> Option<&str> {
    let declaration = text.trim_start().strip_prefix("<?xml")?.split_once("?>")?.0;
    declaration.split_once("encoding")?.1.split(['"', '\'']).nth(1)
}

fn with_line_feeds(text: &str) -> String {
    let mut pieces = text.split('\r');
    let mut plain = String::with_capacity(text.len());
    plain.extend(pieces.next());
    for piece in pieces {
        plain.push('\n');
        plain.push_str(piece.strip_prefix('\n').unwrap_or(piece));
    }
    plain
}

/// The messages on what the text is and what to do about it, if it is plainly no XML alert.
fn other_format(text: &str) -> Option<(&'static str, &'static str)> {
    let text = text.trim_start();
    let head = text[..text.floor_char_boundary(300)].to_ascii_lowercase();
    let export = "cap-export";
    Some(match text.chars().next() {
        None => ("cap-empty-file", export),
        Some('{') if head.starts_with("{\\rtf") => ("cap-rtf", "cap-rtf-mend"),
        Some('{' | '[') if head.contains("\"feature") || head.contains("\"coordinates\"") => {
            ("cap-geojson", "cap-geojson-mend")
        }
        Some('{' | '[') => ("cap-json", "cap-json-mend"),
        _ if (head.contains("<!doctype html") || head.contains("<html"))
            && !head.contains("alert xmlns") =>
        {
            ("cap-html-page", "cap-html-page-mend")
        }
        _ if !text.contains('<') => ("cap-plain-text", export),
        _ => return None,
    })
}
