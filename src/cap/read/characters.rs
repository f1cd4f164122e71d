//! What XML 1.0 allows as a character, a name and an entity.

pub fn is_xml_space(character: char) -> bool {
    matches!(character, ' ' | '\t' | '\n' | '\r')
}

pub fn is_xml_character(character: char) -> bool {
    matches!(character, '\t' | '\n' | '\r' | ' '..='\u{fffd}' | '\u{10000}'..)
}

/// A name without a colon.
pub fn is_name(name: &str) -> bool {
    let begins = |c: char| c.is_ascii_alphabetic() || c == '_' || (c >= 'À' && c.is_alphabetic());
    let continues =
        |c: char| begins(c) || matches!(c, '0'..='9' | '-' | '.' | '·' | '\u{300}'..='\u{36f}');
    name.starts_with(begins) && name.chars().all(continues)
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
