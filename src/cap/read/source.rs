//! From a file's bytes to XML text, in whatever encoding it was saved.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::{ENCODING, LIMIT, MOST_BYTES, NOT_CAP};
use crate::cap::finding::Finding;

pub struct Source<'b> {
    /// Every line ends in a single line feed, as XML reads it.
    pub text: Cow<'b, str>,
    pub finding: Option<Finding>,
}

pub fn decode(bytes: &[u8]) -> Result<Source<'_>, Box<Finding>> {
    if bytes.len() > MOST_BYTES {
        return Err(Finding::new(&LIMIT, "the file is larger than 16 MB", "split it").into());
    }
    let declared = declared(bytes).and_then(|label| Encoding::for_label(label.as_bytes()));
    let encoding = match bytes {
        [b'<', 0, ..] => UTF_16LE,
        [0, b'<', ..] => UTF_16BE,
        _ => declared.map_or(UTF_8, Encoding::output_encoding),
    };
    let (mut text, _, garbled) = encoding.decode(bytes);
    let mut finding = None;
    if garbled {
        text = WINDOWS_1252.decode(bytes).0;
        finding =
            Some(Finding::new(&ENCODING, "the file is not in its encoding", "save it as UTF-8"));
    }
    if !text.contains('<') {
        return Err(Finding::new(&NOT_CAP, "this is not XML", "give a CAP file").into());
    }
    if text.contains('\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n").into();
    }
    Ok(Source { text, finding })
}

fn declared(bytes: &[u8]) -> Option<String> {
    let head = String::from_utf8_lossy(&bytes[..bytes.len().min(200)]);
    let declaration = head.trim_start().strip_prefix("<?xml")?.split_once("?>")?.0;
    Some(declaration.split_once("encoding")?.1.split(['"', '\'']).nth(1)?.into())
}
