//! From a file's bytes to XML text, in whatever encoding it was saved.

use std::borrow::Cow;

use encoding_rs::{Encoding, REPLACEMENT, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use memchr::memchr;

use super::lines::Lines;
use super::{ENCODING, ENCODING_LABEL, LIMIT, MOST_BYTES, NOT_CAP};
use crate::cap::finding::{Finding, Rule};
use crate::input::text::quoted;
use crate::input::text::{self, Decoded};

const SAVE_AS_UTF_8: &str =
    "save the file as UTF-8, and declare encoding=\"UTF-8\" in its first line";

const LOST: char = char::REPLACEMENT_CHARACTER;

pub struct Source<'b> {
    /// Every line ends in a single line feed, as XML reads it.
    pub text: Cow<'b, str>,
    pub finding: Option<Finding>,
}

pub fn decode(bytes: &[u8]) -> Result<Source<'_>, Box<Finding>> {
    let not_cap = |what: &str, mend: &str| {
        Box::new(Finding::new(&NOT_CAP, format!("this is {what}, not a CAP alert"), mend))
    };
    if let Some(kind) = text::binary_kind(bytes) {
        return Err(not_cap(kind, "export the alert from its editor as CAP XML"));
    }
    if bytes.len() > MOST_BYTES {
        let mend =
            "split a feed, simplify the polygons, or link to resources instead of embedding them";
        return Err(Finding::new(&LIMIT, "the file is larger than 16 MB", mend).into());
    }
    let (mut text, fault) = characters(bytes)?;
    if memchr(b'\r', text.as_bytes()).is_some() {
        text = with_line_feeds(&text).into();
    }
    if let Some((what, mend)) = other_format(&text) {
        return Err(not_cap(what, mend));
    }
    let finding = fault.map(|(rule, message)| {
        let suspect = text.find(LOST).or_else(|| text.find(|letter: char| !letter.is_ascii()));
        let start = suspect.filter(|_| rule.id == ENCODING.id).unwrap_or(0);
        let (line, column) = Lines::of(&text).position(start);
        let span = start..text.ceil_char_boundary(start + 1);
        Finding { line, column, span, ..Finding::new(rule, message, SAVE_AS_UTF_8) }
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
        let fault = ascii.then(|| (&ENCODING, "the file declares ASCII, and is not".into()));
        return Ok((text, fault));
    }
    if let Some(text) = (!utf8).then(|| nearly_utf8(bytes)).flatten() {
        return Ok((
            text.into(),
            Some((&ENCODING, "this byte is not UTF-8, as the rest of the file is".into())),
        ));
    }
    let Decoded { text, encoding, guessed } = text::decode(bytes).map_err(|fault| {
        Finding::new(if utf8 { &NOT_CAP } else { &ENCODING }, fault.message, fault.mend)
    })?;
    let (label, name) = (declared(&text), encoding.name());
    let wide = |encoding| encoding == UTF_16LE || encoding == UTF_16BE;
    let fault = match label.map(|label| (quoted(label), known(label))) {
        Some((label, None)) => Some((
            &ENCODING,
            format!("the encoding {label} is unknown; the file was read as {name}"),
        )),
        _ if guessed => {
            let expected = label.map_or("UTF-8".into(), quoted);
            Some((
                &ENCODING,
                format!("the file is not in {expected}; it was read as {name}, which is a guess"),
            ))
        }
        None if wide(encoding) && Encoding::for_bom(bytes).is_none() => {
            Some((&ENCODING, "the file is in UTF-16, and nothing in it says so".into()))
        }
        Some((label, Some(stated))) if wide(stated) && !wide(encoding) => {
            Some((&ENCODING, format!("the file declares {label}, and is in {name}")))
        }
        Some((label, Some(stated))) if !wide(stated) && stated != encoding && !bytes.is_ascii() => {
            Some((&ENCODING_LABEL, format!("the file declares {label}, and is in {name}")))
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

/// What the text is and what to do about it, if it is plainly no XML alert.
fn other_format(text: &str) -> Option<(&'static str, &'static str)> {
    let text = text.trim_start();
    let head = text[..text.floor_char_boundary(300)].to_ascii_lowercase();
    let export = "export the alert from its editor as CAP XML";
    Some(match text.chars().next() {
        None => ("an empty file", export),
        Some('{') if head.starts_with("{\\rtf") => {
            ("a rich-text document", "save it as plain text")
        }
        Some('{' | '[') if head.contains("\"feature") || head.contains("\"coordinates\"") => (
            "GeoJSON",
            "to make an alert for this area, use `warnchain cap compose --geojson FILE`",
        ),
        Some('{' | '[') => (
            "JSON",
            "give the XML; JSON from `warnchain cap convert` turns back into it with `--to xml`",
        ),
        _ if (head.contains("<!doctype html") || head.contains("<html"))
            && !head.contains("alert xmlns") =>
        {
            ("an HTML page", "look on the page for its link to the CAP file or feed, and give that")
        }
        _ if !text.contains('<') => ("plain text", export),
        _ => return None,
    })
}
