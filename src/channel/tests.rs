//! The encoders against decoders that share no code with them, on seeded random texts.

use chrono::DateTime;
use geo::Coord;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::cell_broadcast::coordinates::Figure;
use super::cell_broadcast::pages::Coding;
use super::text::{Brief, Limit, characters};
use super::{Country, KINDS, Payload, Sequence, sms, social};
use crate::cap::Alert;
use crate::language::Language;

/// The table of TS 23.038, a column of the standard to a line.
const COLUMNS: [&str; 8] = [
    "@£$¥èéùìòÇ\nØø\rÅå",
    "Δ_ΦΓΛΩΠΨΣΘΞ\u{1b}ÆæßÉ",
    " !\"#¤%&'()*+,-./",
    "0123456789:;<=>?",
    "¡ABCDEFGHIJKLMNO",
    "PQRSTUVWXYZÄÖÑÜ§",
    "¿abcdefghijklmno",
    "pqrstuvwxyzäöñüà",
];

fn unpack(octets: &[u8], first_bit: usize, count: usize) -> String {
    let bit = |at: usize| usize::from(octets[at / 8] >> (at % 8) & 1);
    let mut septets = (0..count).map(|n| (0..7).map(|b| bit(first_bit + 7 * n + b) << b).sum());
    let mut text = String::new();
    while let Some(septet) = septets.next() {
        text.push(match septet {
            27 => {
                let code = septets.next().expect("an escape ends the page");
                let place = [20, 40, 41, 47, 60, 61, 62, 64, 101].iter().position(|c| *c == code);
                "^{}\\[~]|€".chars().nth(place.unwrap()).unwrap()
            }
            _ => COLUMNS[septet / 16].chars().nth(septet % 16).unwrap(),
        });
    }
    text
}

fn utf16(octets: &[u8]) -> String {
    let units: Vec<u16> =
        octets.chunks(2).map(|two| u16::from_be_bytes([two[0], two[1]])).collect();
    String::from_utf16(&units).expect("a surrogate pair is parted")
}

fn text(foreign: &str) -> impl Strategy<Value = String> + use<> {
    let letters =
        COLUMNS.concat().replace(['\r', '\u{1b}'], "") + &"^{}\\[~]|€".repeat(3) + foreign;
    prop::collection::vec(prop::sample::select(letters.chars().collect::<Vec<_>>()), 1..500)
        .prop_map(String::from_iter)
}

/// As a phone reads the bits: each element's tag, and its 22- and 20-bit fields.
fn read_element(octets: &[u8]) -> (u32, Vec<u32>) {
    let bits: String = octets.iter().map(|octet| format!("{octet:08b}")).collect();
    let field =
        |from: usize, width: usize| u32::from_str_radix(&bits[from..from + width], 2).unwrap();
    assert_eq!(field(4, 10) as usize, octets.len());
    (field(0, 4), (0..(bits.len() - 16) / 22).map(|number| field(16 + 22 * number, 22)).collect())
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 100, rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..ProptestConfig::default()
    })]

    #[test]
    fn pages_unpack_to_their_text(
        text in prop_oneof![text(""), text("ŵ’水")],
        language in prop::sample::select(vec!["de", "en-GB", "ru", "cy", "haw"]),
    ) {
        let pages = Coding::of(&text, language).pages(&text, 0x4011, 4381);
        let mut read = String::new();
        for (number, page) in pages.iter().enumerate() {
            prop_assert_eq!(page.len(), 88);
            prop_assert_eq!(&page[..4], [0x40, 0x11, 0x11, 0x1d]);
            prop_assert_eq!(usize::from(page[5]), (number + 1) * 16 + pages.len());
            let (named, content) = match page[4] {
                0x48 => ("haw".into(), utf16(&page[6..])),
                0x11 => (unpack(&page[6..], 0, 2), utf16(&page[8..])),
                0x10 => (unpack(&page[6..], 0, 2), unpack(&page[6..], 21, 90)),
                scheme => {
                    let known = [(0, "de"), (1, "en"), (0x23, "ru"), (0x0f, "haw")];
                    (known.iter().find(|own| own.0 == scheme).unwrap().1.into(), unpack(&page[6..], 0, 93))
                }
            };
            prop_assert!(language.starts_with(&named));
            read += content.trim_end_matches('\r');
        }
        prop_assert_eq!(read, text);
    }

    #[test]
    fn sms_parts_unpack_to_their_text(text in prop_oneof![text(""), text("ŵ🌊🌊🌊")]) {
        let (parts, mut read) = (sms::deliver(&text, 9, DateTime::default()), String::new());
        for (number, part) in (1..).zip(&parts) {
            let (scheme, length, data) = (part[11], usize::from(part[19]), &part[20..]);
            prop_assert!(data.len() <= 140);
            let joined = usize::from(part[0] & 0x40 != 0);
            prop_assert!(parts.len() == 1 || data[..6] == [5, 0, 3, 9, parts.len() as u8, number]);
            read += &match scheme {
                0 => unpack(data, 49 * joined, length - 7 * joined),
                _ => utf16(&data[6 * joined..length]),
            };
        }
        prop_assert_eq!(read, text);
    }

    #[test]
    fn coordinates_unpack_to_within_a_step(
        corners in prop::collection::vec((-180.0..=180.0, -90.0..=90.0), 3..100),
    ) {
        let figure = Figure::Polygon(corners.iter().map(|&at| Coord::from(at)).collect());
        let (tag, fields) = read_element(&figure.octets());
        prop_assert_eq!((tag, fields.len()), (2, 2 * corners.len()));
        for ((lon, lat), steps) in corners.into_iter().zip(fields.chunks(2)) {
            prop_assert!((f64::from(steps[0]) * 180.0 / 4_194_304.0 - 90.0 - lat).abs() < 4.3e-5);
            prop_assert!((f64::from(steps[1]) * 360.0 / 4_194_304.0 - 180.0 - lon).abs() < 8.6e-5);
        }
    }

    #[test]
    fn a_text_fits_is_cut_at_words_and_accounts_for_the_rest(
        place in "[A-F]{3,9}(,? [A-F]{3,9}){0,12}",
        instruction in "[g-m]{2,9}(\\.? [g-m]{2,9}){0,40}",
        description in "[n-z]{2,9}( [n-z]{2,9}){0,40}",
        most in 64_usize..500,
    ) {
        let written = [("areaDesc", &place), ("instruction", &instruction), ("description", &description)];
        let brief = Brief {
            language: "it".into(),
            place: place.clone(),
            instruction: instruction.clone(),
            description: description.clone(),
            ..Brief::default()
        };
        let mut findings = Vec::new();
        let fitted = brief.fit(&Limit { name: "it", most, measure: &characters }, &mut findings);
        prop_assert!(characters(&fitted.text) <= most);
        prop_assert_eq!(findings.is_empty(), fitted.dropped.is_empty());
        let words = |text: &str| -> Vec<String> {
            text.split([' ', '.', ',']).filter(|word| !word.is_empty()).map(str::to_owned).collect()
        };
        let mut expected = vec!["ESERCITAZIONE:".to_owned()];
        for (element, whole) in written {
            let lost = fitted.dropped.iter().find(|lost| lost.element == element);
            let kept = whole.strip_suffix(lost.map_or("", |lost| &lost.text)).unwrap();
            prop_assert!(element == "description" || !kept.is_empty(), "no {element}");
            prop_assert!(words(whole).starts_with(&words(kept)));
            expected.extend(words(kept));
        }
        prop_assert_eq!(words(&fitted.text), expected);
    }
}

/// The expected bytes are those that Android's own tests decode to these shapes.
#[test]
fn coordinates_match_androids_vectors() {
    let centre = Coord { y: 37.414_627_075_195_31, x: -122.080_936_431_884_77 };
    assert_eq!(hex::encode(Figure::Circle(centre, 1.546_875).octets()), "3028b53640a4bf600063");
    let corners = [(22.22, 11.11), (44.44, 33.33), (-56.56, 55.55)].map(Coord::from);
    let polygon = Figure::Polygon(corners.into()).octets();
    assert_eq!(hex::encode(polygon), "204c8fcd063f341af67167e683cf01215f1e40");
    let corner = Figure::Polygon(vec![Coord { x: 180.0, y: 90.0 }; 3]);
    assert_eq!(read_element(&corner.octets()).1, [4_194_303; 6]);
}

#[test]
fn sms_parts_are_counted_by_splitting() {
    let cases = [("a", 160, 1), ("a", 161, 2), ("a", 306, 2), ("a", 307, 3), ("]", 80, 1)];
    let more = [("]", 153, 3), ("ŵ", 70, 1), ("ŵ", 71, 2), ("🌊", 35, 1), ("🌊", 67, 3)];
    for (letter, times, parts) in cases.into_iter().chain(more) {
        let split = sms::deliver(&letter.repeat(times), 0, DateTime::default());
        assert_eq!(split.len(), parts, "{times} of {letter}");
    }
}

#[test]
fn each_network_counts_by_its_own_rule() {
    let link = "see https://weather.example/a/very/long/address/indeed.";
    assert_eq!((social::on_x(link), social::on_mastodon(link)), (28, 28));
    assert_eq!(social::on_x("é€…水"), 7);
    assert_eq!(social::on_x("👨‍👩‍👧🇮🇹"), 4);
    assert_eq!(["weather.org", "1.政府", "WHAT...Wind"].map(social::on_x), [23, 23, 11]);
    assert_eq!(social::on_mastodon("👨‍👩‍👧 @duty@weather.example"), 7);
}

#[test]
fn every_country_profile_reads() {
    for country in Country::all() {
        assert_eq!(Country::named(&country.code.to_lowercase()), Ok(country));
        assert!(country.cell_broadcast.characters >= 90 && country.siren.warning.seconds > 0);
    }
    assert_eq!(Country::named("uk").unwrap().code, "GB");
}

#[test]
fn a_kind_makes_only_its_own_payload_and_the_log_keeps_it() {
    let alert = Alert::read(include_bytes!("../../fixtures/channels/storm.xml")).unwrap();
    let sequence = Sequence { first: 3, updates: 18 };
    for kind in KINDS {
        let Some(payload) = kind.payload(&alert, Country::generic(), sequence) else {
            assert_eq!(kind.name, "word-of-mouth");
            continue;
        };
        let stored = serde_json::to_value(&payload).unwrap();
        assert_eq!(stored.as_object().unwrap().len(), 2, "{}", kind.name);
        assert_eq!(payload.sms_parts().is_some(), kind.name == "sms");
        if let [first, second] = &payload.cell_broadcast[..] {
            assert_eq!((first.serial_number, second.message_id), (0x4032, 4394));
            assert!(payload.summary().unwrap().contains("come round"));
        }
        assert_eq!(serde_json::from_value::<Payload>(stored).unwrap(), payload);
    }
}

#[test]
fn what_is_logged_is_the_same_in_every_readers_language() {
    let (alert, sequence) = (Alert::default(), Sequence { first: 1, updates: 0 });
    let logged = || KINDS[0].payload(&alert, Country::generic(), sequence).unwrap();
    let (english, french) = (logged(), Language::find("fr").unwrap());
    assert_eq!(french.speak(logged), english);
    assert_eq!(english.summary().unwrap(), "the alert says nothing");
    assert_eq!(french.speak(|| english.summary()).unwrap(), "l’alerte ne disait rien");
}
