//! A text as the 88-octet pages of 3GPP TS 23.041.

use crate::cap::primary_language;
use crate::channel::gsm::Alphabet;

pub const MOST_PAGES: usize = 15;
const CARRIAGE_RETURN: u16 = 0x0d;
/// The languages that have a coding scheme of their own, from 0x00 and from 0x20.
const FIRST_GROUP: [&str; 15] =
    ["de", "en", "it", "fr", "es", "nl", "sv", "da", "pt", "fi", "no", "el", "tr", "hu", "pl"];
const SECOND_GROUP: [&str; 5] = ["cs", "he", "ar", "ru", "is"];

/// How a text and its language are written on a page.
pub struct Coding {
    pub alphabet: Alphabet,
    pub scheme: u8,
    /// What each page opens with, where the scheme itself does not name the language.
    prefix: Vec<u16>,
}

impl Coding {
    pub fn of(text: &str, language: &str) -> Self {
        let (alphabet, language) = (Alphabet::of(text), primary_language(language));
        let first = (0x00..).zip(FIRST_GROUP);
        let own = first.chain((0x20..).zip(SECOND_GROUP)).find(|(_, own)| *own == language);
        let letters = match language.as_bytes() {
            &[one @ b'a'..=b'z', two @ b'a'..=b'z'] => Some([one, two].map(u16::from)),
            _ => None,
        };
        let (scheme, prefix) = match (alphabet, own, letters) {
            (Alphabet::Gsm7, Some((scheme, _)), _) => (scheme, vec![]),
            (Alphabet::Gsm7, None, Some([one, two])) => (0x10, vec![one, two, CARRIAGE_RETURN]),
            (Alphabet::Gsm7, None, None) => (0x0f, vec![]),
            // Two packed septets take the place of the first character.
            (Alphabet::Ucs2, _, Some([one, two])) => (0x11, vec![(one | two << 7).swap_bytes()]),
            (Alphabet::Ucs2, _, None) => (0x48, vec![]),
        };
        Self { alphabet, scheme, prefix }
    }

    fn units_a_page(&self) -> usize {
        if self.alphabet == Alphabet::Gsm7 { 93 } else { 41 }
    }

    pub fn split(&self, text: &str) -> Vec<Vec<u16>> {
        self.alphabet.split(text, self.units_a_page() - self.prefix.len())
    }

    /// The text must fit [`MOST_PAGES`].
    pub fn pages(&self, text: &str, serial: u16, identifier: u16) -> Vec<Vec<u8>> {
        let runs = self.split(text);
        let page = |(number, run): (u8, &Vec<u16>)| {
            let mut units = [&self.prefix[..], run].concat();
            units.resize(self.units_a_page(), CARRIAGE_RETURN);
            let head = [self.scheme, number << 4 | runs.len() as u8];
            let mut page = [serial.to_be_bytes(), identifier.to_be_bytes(), head].concat();
            page.extend(self.alphabet.pack(&units, 0));
            page
        };
        (1..).zip(&runs).map(page).collect()
    }
}
