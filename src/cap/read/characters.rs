//! What XML 1.0 allows as a character, a name, an entity and a declaration.

use quick_xml::events::attributes::Attributes;

pub fn is_xml_space(character: char) -> bool {
    matches!(character, ' ' | '\t' | '\n' | '\r')
}

pub fn is_xml_character(character: char) -> bool {
    matches!(character, '\t' | '\n' | '\r' | ' '..='\u{fffd}' | '\u{10000}'..)
}

/// A name without a colon.
pub fn is_name(name: &str) -> bool {
    if name.bytes().all(|byte| byte.is_ascii_alphabetic()) {
        return !name.is_empty();
    }
    let begins = |c: char| c.is_ascii_alphabetic() || c == '_' || (c >= 'À' && c.is_alphabetic());
    let continues =
        |c: char| begins(c) || matches!(c, '0'..='9' | '-' | '.' | '·' | '\u{300}'..='\u{36f}');
    name.starts_with(begins) && name.chars().all(continues)
}

/// The prefix and the name after it, if both are names that XML allows.
pub fn split_name(qualified: &str) -> Option<(&str, &str)> {
    match qualified.bytes().position(|byte| byte == b':') {
        Some(colon) => Some((&qualified[..colon], &qualified[colon + 1..]))
            .filter(|(prefix, name)| is_name(prefix) && is_name(name)),
        None => is_name(qualified).then_some(("", qualified)),
    }
}

pub fn declaration_is_tidy(declaration: &str) -> bool {
    let mut allowed = ["version", "encoding", "standalone"].into_iter();
    Attributes::new(declaration, 3)
        .all(|attribute| attribute.is_ok_and(|found| allowed.any(|name| name == found.key.0)))
}

/// The names that HTML gives to U+00A0 and the 95 characters after it.
const LATIN_1: &str = "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy \
    reg macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 \
    frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml \
    Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute \
    Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute \
    ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash \
    ugrave uacute ucirc uuml yacute thorn yuml";

/// The character that `&name;` stands for, and whether XML knows it or only HTML does.
pub fn entity(name: &str) -> Option<(char, bool)> {
    if let Some(number) = name.strip_prefix('#') {
        let (digits, radix) = number.strip_prefix('x').map_or((number, 10), |digits| (digits, 16));
        let code = u32::from_str_radix(digits, radix).ok().filter(|_| !digits.starts_with('+'))?;
        return char::from_u32(code)
            .filter(|&found| is_xml_character(found))
            .map(|found| (found, true));
    }
    Some(match name {
        "amp" => ('&', true),
        "lt" => ('<', true),
        "gt" => ('>', true),
        "quot" => ('"', true),
        "apos" => ('\'', true),
        "ndash" => ('–', false),
        "mdash" => ('—', false),
        "lsquo" => ('‘', false),
        "rsquo" => ('’', false),
        "ldquo" => ('“', false),
        "rdquo" => ('”', false),
        "bull" => ('•', false),
        "hellip" => ('…', false),
        "euro" => ('€', false),
        "oelig" => ('œ', false),
        _ => (LATIN_1.split(' ').zip('\u{a0}'..).find(|(known, _)| *known == name)?.1, false),
    })
}
