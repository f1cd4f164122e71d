//! Bytes into text, whichever way they were saved.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;
use unicode_segmentation::UnicodeSegmentation;

use super::{Fault, Findings, Origin};
use crate::language::say;

pub struct Decoded<'a> {
    pub text: Cow<'a, str>,
    pub encoding: &'static Encoding,
    /// Nothing in the file says that it is in this legacy code page.
    pub guessed: bool,
}

/// Decodes by the byte-order mark, else as UTF-8 or UTF-16, else in the likeliest code page.
pub fn decode(bytes: &[u8]) -> Result<Decoded<'_>, Fault> {
    if let Some(kind) = binary_kind(bytes) {
        return Err(Fault::new(say!("finding-other-kind", kind), say!("finding-save-as-text")));
    }
    let (encoding, body, guessed) = match Encoding::for_bom(bytes) {
        Some((encoding, mark)) => (encoding, &bytes[mark..], false),
        None => match unmarked_utf16(bytes) {
            Some(encoding) => (encoding, bytes, false),
            None if is_meant_as_utf8(bytes) => (UTF_8, bytes, false),
            None => (likeliest_code_page(bytes), bytes, true),
        },
    };
    let (text, broken) = encoding.decode_without_bom_handling(body);
    if text.contains('\0') {
        return Err(Fault::new(say!("finding-binary"), say!("finding-save-as-text")));
    }
    if broken {
        let line = text.find('\u{fffd}').map_or(1, |offset| Lines::of(&text).at(offset));
        let message = say!("finding-bad-bytes", line, encoding = encoding.name());
        return Err(Fault::new(message, say!("finding-bad-bytes-mend")));
    }
    Ok(Decoded { text, encoding, guessed })
}

/// A file's text with plain line ends, and a warning if its code page had to be guessed.
pub fn read(file: &str, bytes: &[u8], findings: &mut Findings) -> Option<String> {
    let decoded = findings.keep(&Origin::file(file), decode(bytes))?;
    let text = decoded.text.replace("\r\n", "\n").replace('\r', "\n");
    if decoded.guessed {
        let offset = text.find(|letter: char| !letter.is_ascii()).unwrap_or(0);
        findings.warn(
            &Origin::line(file, Lines::of(&text).at(offset)),
            say!("finding-encoding", encoding = decoded.encoding.name()),
            say!("finding-encoding-mend"),
        );
    }
    // DOS programs end a text with Ctrl-Z.
    Some(text.trim_end_matches('\u{1a}').to_owned())
}

/// What a file that is not text is, by its first bytes.
pub fn binary_kind(bytes: &[u8]) -> Option<String> {
    const SIGNATURES: [(&[u8], &str); 9] = [
        (b"%PDF-", "finding-kind-pdf"),
        (b"PK\x03\x04", "finding-kind-zip"),
        (b"\xd0\xcf\x11\xe0", "finding-kind-office"),
        (b"\x89PNG", "finding-kind-png"),
        (b"\xff\xd8\xff", "finding-kind-jpeg"),
        (b"II*\0", "finding-kind-tiff"),
        (b"MM\0*", "finding-kind-tiff"),
        (b"\x1f\x8b", "finding-kind-gzip"),
        (b"\0\0\x27\x0a", "finding-kind-shapefile"),
    ];
    SIGNATURES.iter().find(|(start, _)| bytes.starts_with(start)).map(|(_, kind)| say!(kind))
}

/// Our formats open with ASCII, which UTF-16 writes with a zero in every other byte.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    match bytes {
        [1..=255, 0, 1..=255, 0, ..] => Some(UTF_16LE),
        [0, 1..=255, 0, 1..=255, ..] => Some(UTF_16BE),
        _ => None,
    }
}

/// A stray byte in UTF-8 is a fault to name, not a reason to garble every other letter.
fn is_meant_as_utf8(bytes: &[u8]) -> bool {
    let (mut sound, mut stray) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().len() - chunk.valid().chars().count();
        stray += chunk.invalid().len();
    }
    stray == 0 || sound > 2 * stray
}

pub fn likeliest_code_page(bytes: &[u8]) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    detector.guess(None, Utf8Detection::Deny)
}

/// Whether a character could steer a terminal or reorder the text around it.
pub fn is_unprintable(character: char) -> bool {
    character.is_control() || matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// A user's text, on one line, with each such character spelt out.
pub fn escaped(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        match is_unprintable(character) {
            true => shown.extend(character.escape_default()),
            false => shown.push(character),
        }
    }
    shown
}

/// A user's text inside a message: in quotation marks, short and safe to show.
pub fn quoted(text: &str) -> String {
    match text.char_indices().nth(100) {
        Some((most, _)) => {
            let ends = text.grapheme_indices(true).map(|(at, _)| at).take_while(|at| *at <= most);
            format!("\"{}…\"", escaped(&text[..ends.last().unwrap_or(most)]))
        }
        None => format!("\"{}\"", escaped(text)),
    }
}

/// A user's text on one line, with a space for each such character, as a name or title needs.
pub fn printable(text: &str) -> String {
    text.replace(is_unprintable, " ")
}

/// Lower case, without accents, and with one space wherever there were spaces or punctuation:
/// the form in which users' words are compared with known ones.
pub fn plain(text: &str) -> String {
    let mut words = String::with_capacity(text.len());
    for letter in
        text.nfkd().filter(|letter| !is_combining_mark(*letter)).flat_map(char::to_lowercase)
    {
        match letter {
            'ß' => words.push_str("ss"),
            '#' => {
                words.push_str(if words.is_empty() || words.ends_with(' ') { "# " } else { " # " })
            }
            letter if letter.is_alphanumeric() => words.push(letter),
            _ if words.is_empty() || words.ends_with(' ') => {}
            _ => words.push(' '),
        }
    }
    words.truncate(words.trim_end().len());
    words
}

/// Turns byte offsets into line numbers.
pub struct Lines(Vec<usize>);

impl Lines {
    pub fn of(text: &str) -> Self {
        Self(text.match_indices('\n').map(|(offset, _)| offset).collect())
    }

    pub fn at(&self, offset: usize) -> usize {
        self.0.partition_point(|end| *end < offset) + 1
    }
}
