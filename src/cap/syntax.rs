//! The small forms that CAP borrows from XML Schema and the RFCs.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

pub fn is_language_tag(text: &str) -> bool {
    text.split('-').enumerate().all(|(number, part)| {
        let allowed =
            |byte: u8| byte.is_ascii_alphabetic() || (number > 0 && byte.is_ascii_digit());
        (1..=8).contains(&part.len()) && part.bytes().all(allowed)
    })
}

/// The language of a tag, without its region: `fr` of `fr-CA`.
pub fn primary_language(tag: &str) -> String {
    let language = tag.split(['-', '_']).next().unwrap_or(tag).to_ascii_lowercase();
    match language.as_str() {
        "eng" => "en",
        "fra" | "fre" => "fr",
        "deu" | "ger" => "de",
        "spa" => "es",
        "ita" => "it",
        "por" => "pt",
        "nb" | "nn" => "no",
        _ => return language,
    }
    .into()
}

pub fn same_language(tag: &str, other: &str) -> bool {
    primary_language(tag) == primary_language(other)
}

/// A letter or a digit, near enough, and without Unicode's tables, which are slow.
pub fn is_letter(character: char) -> bool {
    matches!(character, '0'..='9' | 'A'..='Z' | 'a'..='z' | 'À'..='\u{1fff}' | '\u{3040}'..='\u{d7ff}')
}

pub fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

pub fn is_integer(text: &str) -> bool {
    is_digits(text.strip_prefix(['+', '-']).unwrap_or(text))
}

pub fn is_decimal(text: &str) -> bool {
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
    match unsigned.split_once('.') {
        Some(("", digits) | (digits, "")) => is_digits(digits),
        Some((whole, fraction)) => is_digits(whole) && is_digits(fraction),
        None => is_digits(unsigned),
    }
}

/// The scheme of a URI, if it has one, and what follows the colon.
pub fn scheme(uri: &str) -> Option<(&str, &str)> {
    uri.split_once(':').filter(|(scheme, _)| {
        scheme.starts_with(|c: char| c.is_ascii_alphabetic())
            && scheme.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"+-.".contains(&byte))
    })
}

/// XML Schema's `anyURI`: RFC 3986, once spaces and letters beyond ASCII have been escaped.
pub fn is_uri_reference(text: &str) -> bool {
    let escaped =
        |rest: &str| rest.get(..2).is_some_and(|hex| hex.bytes().all(|b| b.is_ascii_hexdigit()));
    let (address, fragment) = text.split_once('#').unwrap_or((text, ""));
    if fragment.contains('#') || !text.split('%').skip(1).all(escaped) {
        return false;
    }
    let mut rest = match scheme(address) {
        Some((_, rest)) => rest,
        None if address.split(['/', '?']).next().is_some_and(|first| first.contains(':')) => {
            return false;
        }
        None => address,
    };
    if let Some(located) = rest.strip_prefix("//") {
        let authority;
        (authority, rest) = located.split_at(located.find(['/', '?']).unwrap_or(located.len()));
        let (user, host) = authority.split_once('@').unwrap_or(("", authority));
        let (name, port) = match host.strip_prefix('[').and_then(|host| host.split_once(']')) {
            Some((_, port)) => ("", port),
            None => host.split_at(host.find(':').unwrap_or(host.len())),
        };
        let port_is_sound = port.is_empty() || port.strip_prefix(':').is_some_and(is_digits);
        if user.contains(['[', ']']) || name.contains(['[', ']', '@']) || !port_is_sound {
            return false;
        }
    }
    !rest.contains(['[', ']'])
}

/// Decodes base64 that may be broken into lines.
pub fn from_base64(text: &str) -> Option<Vec<u8>> {
    let packed: Vec<u8> = text.bytes().filter(|byte| !byte.is_ascii_whitespace()).collect();
    STANDARD.decode(packed).ok()
}
