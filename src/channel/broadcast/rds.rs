//! RDS radio text: the 64 characters on an FM receiver's display.

use serde::{Deserialize, Serialize};
use unicode_normalization::UnicodeNormalization;
use utoipa::ToSchema;

use crate::channel::Finding;
use crate::channel::text::{Brief, Dropped, Limit, characters, listed};
use crate::input::Level;
use crate::language::say;

const MOST: usize = 64;
/// "Alarm test". The real 31 makes receivers switch over by themselves.
const ALARM_TEST: u8 = 30;
/// The basic character set from 0x80. Below that it is ASCII, but for `$`, `^`, `` ` `` and `~`.
const UPPER_HALF: &str = "áàéèíìóòúùÑÇŞß¡Ĳâäêëîïôöûüñçşğıĳªα©‰Ğěňőπ€£$←↑→↓º¹²³±İńűµ¿÷°¼½¾§\
    ÁÀÉÈÍÌÓÒÚÙŘČŠŽÐĿÂÄÊËÎÏÔÖÛÜřčšžđŀÃÅÆŒŷÝÕØÞŊŔĆŚŹŦðãåæœŵýõøþŋŕćśźŧ";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct RadioText {
    pub text: String,
    pub dropped: Vec<Dropped>,
    /// In the RDS character set, in hex: four octets for each group of type 2A.
    pub octets: String,
    /// Always 30, the alarm test.
    pub programme_type: u8,
}

fn octet(character: char) -> Option<u8> {
    match character {
        ' '..='}' if !"$^`".contains(character) => Some(character as u8),
        _ => (0x80..=0xff).zip(UPPER_HALF.chars()).find(|own| own.1 == character).map(|own| own.0),
    }
}

/// The character, or one that reads the same.
fn stand_in(character: char) -> Option<char> {
    let alike = match character {
        '‘' | '’' | '`' => '\'',
        '“' | '”' | '„' | '«' | '»' => '"',
        '–' | '—' => '-',
        'ł' => 'l',
        'Ł' => 'L',
        _ => character.nfd().next().unwrap_or(character),
    };
    [character, alike].into_iter().find(|&candidate| octet(candidate).is_some())
}

impl RadioText {
    pub(super) fn of(brief: &Brief, findings: &mut Vec<Finding>) -> Option<Self> {
        let (mut cuts, language) = (Vec::new(), &brief.language);
        let limit = Limit { name: &say!("channel-the-rds-text"), most: MOST, measure: &characters };
        let wording = brief.fit(&limit, &mut cuts);
        let lacking = || wording.text.chars().filter(|&character| stand_in(character).is_none());
        let mut note = |message: String, mend: &str| {
            let finding = Finding::new(Level::Warning, "character", message, mend);
            findings.push(finding.in_language(language));
        };
        let mark = wording.text.split(':').next().unwrap_or_default();
        if lacking().count() * 5 > characters(&wording.text) || lacking().any(|c| mark.contains(c))
        {
            let message = say!("channel-rds-latin", language);
            note(message, &say!("channel-rds-latin-mend"));
            return None;
        }
        if lacking().next().is_some() {
            let message = say!("channel-rds-lacking", lacking = listed(lacking()), language);
            note(message, &say!("channel-rds-lacking-mend"));
        }
        findings.append(&mut cuts);
        let text: String = wording.text.chars().map(|own| stand_in(own).unwrap_or('?')).collect();
        let mut octets: Vec<u8> = text.chars().filter_map(octet).collect();
        if octets.len() < MOST {
            octets.push(b'\r');
            octets.resize(octets.len().next_multiple_of(4), b' ');
        }
        let (octets, dropped) = (hex::encode(octets), wording.dropped);
        Some(Self { text, dropped, octets, programme_type: ALARM_TEST })
    }
}
