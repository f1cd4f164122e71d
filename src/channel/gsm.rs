//! The two alphabets of mobile networks (3GPP TS 23.038).

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::Finding;
use super::text::{Wording, listed};
use crate::input::Level;
use crate::language::say;

const BASIC: &str = "@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞ\u{1b}ÆæßÉ !\"#¤%&'()*+,-./0123456789:;<=>?\
    ¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà";
const ESCAPE: u16 = 0x1b;
const EXTENSION: [(char, u16); 10] = [
    ('\u{c}', 0x0a),
    ('^', 0x14),
    ('{', 0x28),
    ('}', 0x29),
    ('\\', 0x2f),
    ('[', 0x3c),
    ('~', 0x3d),
    (']', 0x3e),
    ('|', 0x40),
    ('€', 0x65),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
pub enum Alphabet {
    /// Seven bits a character.
    #[serde(rename = "GSM-7")]
    Gsm7,
    /// Sixteen bits a character. One character that GSM-7 lacks brings it on the whole text.
    #[serde(rename = "UCS-2")]
    Ucs2,
}

/// A character's septet, after the escape if it needs one.
fn septets(character: char) -> Option<(Option<u16>, u16)> {
    if character.is_ascii_alphanumeric() || character == ' ' {
        return Some((None, character as u16));
    }
    let basic = (0..).zip(BASIC.chars()).find(|&(code, own)| own == character && code != ESCAPE);
    let extended = || EXTENSION.iter().find(|(own, _)| *own == character);
    basic.map(|(code, _)| (None, code)).or_else(|| Some((Some(ESCAPE), extended()?.1)))
}

impl Alphabet {
    pub(super) fn of(text: &str) -> Self {
        if text.chars().all(|character| septets(character).is_some()) {
            Self::Gsm7
        } else {
            Self::Ucs2
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Gsm7 => "GSM-7",
            Self::Ucs2 => "UCS-2",
        }
    }

    /// The text's septets or 16-bit units, in runs of at most `room`. A character that takes two
    /// is never parted, since each run is decoded by itself.
    pub(super) fn split(self, text: &str, room: usize) -> Vec<Vec<u16>> {
        let (mut runs, mut run, mut units) = (Vec::new(), Vec::new(), Vec::new());
        for character in text.chars() {
            match (self, septets(character)) {
                (Self::Gsm7, Some((escape, code))) => {
                    units.extend(escape.into_iter().chain([code]))
                }
                _ => units.extend_from_slice(character.encode_utf16(&mut [0; 2])),
            }
            if run.len() + units.len() > room {
                runs.push(std::mem::take(&mut run));
            }
            run.append(&mut units);
        }
        runs.push(run);
        runs
    }

    /// Septets go into a little-endian stream of bits, after `fill` zero bits.
    pub(super) fn pack(self, units: &[u16], fill: usize) -> Vec<u8> {
        if self == Self::Ucs2 {
            return units.iter().flat_map(|unit| unit.to_be_bytes()).collect();
        }
        let mut octets = vec![0; (fill + 7 * units.len()).div_ceil(8)];
        for (number, septet) in units.iter().enumerate() {
            let bit = fill + 7 * number;
            let [low, high] = (septet << (bit % 8)).to_le_bytes();
            octets[bit / 8] |= low;
            if high != 0 {
                octets[bit / 8 + 1] |= high;
            }
        }
        octets
    }
}

/// Advice where a few stray characters more than double a text's size.
pub(super) fn stray_characters(wording: &Wording) -> Option<Finding> {
    let strays = || wording.text.chars().filter(|&character| septets(character).is_none());
    (1..=wording.text.chars().count() / 10).contains(&strays().count()).then(|| {
        let message = say!("channel-ucs2", language = wording.language, strays = listed(strays()));
        let mend = say!("channel-ucs2-mend");
        Finding::new(Level::Advice, "ucs-2", message, mend).in_language(&wording.language)
    })
}
