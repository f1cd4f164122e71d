//! Alerts as people save them and as feeds carry them, and files that are no alerts.

use proptest::prelude::*;
use warnchain::cap::{self, Alert, Certainty, NamedValue, Profile, Report, Severity, Version};

use crate::program::{FLOOD, SQUARE, fixture, seeded};

fn check(bytes: impl AsRef<[u8]>) -> Report {
    cap::check("alert.xml", bytes.as_ref(), &[])
}

fn rules(report: &Report) -> Vec<&str> {
    report.all_findings().map(|finding| finding.rule).collect()
}

fn flood() -> Alert {
    Alert::read(FLOOD.as_bytes()).unwrap()
}

fn bare() -> &'static str {
    &FLOOD[FLOOD.find("<alert").unwrap()..]
}

fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}

#[test]
fn however_it_is_saved_it_reads_the_same() {
    let declaring = |label| FLOOD.replace("UTF-8", label);
    let western = |text: &str| encoding_rs::WINDOWS_1252.encode(text).0.into_owned();
    let saved: [(Vec<u8>, &[&str]); 13] = [
        (format!("\u{feff}{FLOOD}").into(), &[]),
        (FLOOD.replace('\n', "\r\n").into(), &[]),
        (FLOOD.replace('\n', "\r").into(), &[]),
        (bare().into(), &[]),
        (format!("\n{}", bare()).into(), &[]),
        (format!("\r\n{FLOOD}").into(), &["xml-declaration"]),
        (utf16(&format!("\u{feff}{}", declaring("UTF-16")), u16::to_le_bytes), &[]),
        (utf16(&declaring("UTF-16BE"), u16::to_be_bytes), &[]),
        (utf16(&format!("\u{feff}{FLOOD}"), u16::to_be_bytes), &["encoding-label"]),
        (declaring("UTF-16").into(), &["encoding"]),
        (western(&declaring("ISO-8859-1")), &[]),
        (western(FLOOD), &["encoding"]),
        (FLOOD.replace('é', "&eacute;").replacen("&eacute;", "&#xE9;", 1).into(), &["xml-entity"]),
    ];
    for (number, (bytes, expected)) in saved.into_iter().enumerate() {
        let report = check(bytes);
        assert_eq!(rules(&report), expected, "form {number}");
        assert_eq!(report.alerts[0].alert, flood(), "form {number}");
    }
}

#[test]
fn a_declared_code_page_is_believed() {
    for (label, word) in [("KOI8-R", "Паводок"), ("Shift_JIS", "洪水"), ("windows-1256", "فيضان")]
    {
        let xml = FLOOD.replace("UTF-8", label).replace(">Flood<", &format!(">{word}<"));
        let bytes = encoding_rs::Encoding::for_label(label.as_bytes()).unwrap().encode(&xml).0;
        assert_eq!(Alert::read(&bytes).unwrap().infos[0].event, word);
    }
}

#[test]
fn a_stray_byte_spoils_only_itself() {
    let (head, tail) = FLOOD.split_once("Walk").unwrap();
    let report = check([head.as_bytes(), b"\x92Walk", tail.as_bytes()].concat());
    assert_eq!(
        (report.findings[0].rule, report.findings[0].line, report.findings[0].column),
        ("encoding", 23, 18)
    );
    assert_eq!(report.alerts[0].alert.infos[0].description, flood().infos[0].description);
}

#[test]
fn any_prefix_and_any_wrapper_give_the_same_alert() {
    let prefixed = bare()
        .replace("</", "<\0")
        .replace('<', "<w:")
        .replace("<w:\0", "</w:")
        .replace("xmlns=", "xmlns:w=");
    let escaped = bare().replace('<', "&lt;");
    for alert in [bare(), &prefixed, &escaped, &format!("<![CDATA[{FLOOD}]]>")] {
        let head = "<id>1</id><title>T</title><updated>2027-03-04T07:00:00Z</updated>";
        for wrapped in [
            format!(
                "<feed xmlns='http://www.w3.org/2005/Atom'>{head}<entry>{head}<content>{alert}</content></entry></feed>"
            ),
            format!(
                "<rss><channel><item><description>{alert}</description></item></channel></rss>"
            ),
            format!(
                "<EDXLDistribution><contentObject><xmlContent>{alert}</xmlContent></contentObject></EDXLDistribution>"
            ),
            format!("<s:Envelope xmlns:s='urn:soap'><s:Body>{alert}</s:Body></s:Envelope>"),
        ] {
            let report = check(&wrapped);
            assert!(!report.has_errors() && report.alerts[0].schema_valid, "{report:#?}");
            assert_eq!(
                report.alerts.iter().map(|checked| &checked.alert).collect::<Vec<_>>(),
                [&flood()]
            );
        }
    }
}

#[test]
fn cap_1_0_is_read_into_the_same_model() {
    let report = check(std::fs::read(fixture("version-1.0.xml")).unwrap());
    let checked = &report.alerts[0];
    assert_eq!((checked.version, checked.schema_valid), (Version::V1_0, true));
    assert_eq!(checked.alert.infos[0].certainty, Some(Certainty::Likely));
    assert_eq!(checked.alert.infos[0].parameters, [NamedValue::new("gust", "a=120 km/h")]);
}

#[test]
fn a_faulty_alert_is_kept_with_every_fault() {
    let report = check(std::fs::read(fixture("faulty.xml")).unwrap());
    let checked = &report.alerts[0];
    assert!(!checked.schema_valid);
    assert_eq!(checked.alert.infos[0].severity, Some(Severity::Unlisted("Red".into())));
    let errors = checked.findings.iter().filter(|finding| finding.level == cap::Level::Error);
    assert_eq!(
        errors
            .map(|found| (found.rule, found.line, found.column, found.path.as_str()))
            .collect::<Vec<_>>(),
        [
            ("identifier-characters", 3, 15, "/alert/identifier"),
            ("time-format", 5, 9, "/alert/sent"),
            ("references-missing", 7, 12, "/alert/msgType"),
            ("code-value", 13, 15, "/alert/info[1]/severity"),
            ("element-unknown", 15, 5, "/alert/info[1]/level"),
            ("polygon-open", 18, 43, "/alert/info[1]/area[1]/polygon[1]"),
        ]
    );
}

#[test]
fn columns_count_characters_even_on_one_long_line() {
    let xml = FLOOD.replace('\n', "").replace("Walk", &"é".repeat(3000)).replace("https://", "");
    let report = check(&xml);
    let finding = report.all_findings().find(|finding| finding.rule == "web-absolute").unwrap();
    assert_eq!(
        (finding.line, finding.column),
        (1, xml.split("example.org/w").next().unwrap().chars().count() + 1)
    );
}

#[test]
fn what_is_not_cap_is_named() {
    let files: [(&[u8], &str); 8] = [
        (b"%PDF-1.7\n\xe2\xe3", "PDF"),
        (b"PK\x03\x04word", "office document"),
        (b"\n<!DOCTYPE html><html><body><br></body></html>", "HTML page"),
        (br#"{"identifier": "a"}"#, "JSON"),
        (br#"{"type": "FeatureCollection"}"#, "GeoJSON"),
        (b"<kml/>", "KML"),
        (b"Flood warning", "plain text"),
        (b" \n", "empty"),
    ];
    for (bytes, name) in files {
        let finding = Alert::read(bytes).unwrap_err();
        assert!(finding.rule == "not-cap" && finding.message.contains(name), "{finding}");
    }
}

#[test]
fn broken_xml_is_an_error_at_its_line() {
    let slips = [
        ("</event>", "</evnt>", 13),
        ("Walk", "Depth < 2 m", 23),
        ("<info>", "<info a=b>", 10),
        ("<info>", "<info a='1'b='2'>", 10),
        ("<info>", "<info a='1' a='2'>", 10),
        ("<info>", "<!-- a -- b --><info>", 10),
        ("Walk", "]]>", 23),
        ("</alert>", "", 30),
        ("</alert>", "</alert><alert/>", 31),
        ("</alert>", "</alert>sent from my phone", 31),
    ];
    for (old, new, line) in slips {
        let report = check(FLOOD.replace(old, new));
        assert_eq!((rules(&report), report.findings[0].line), (vec!["xml-syntax"], line), "{new}");
        assert!(report.alerts.iter().all(|alert| !alert.schema_valid));
    }
}

#[test]
fn past_a_limit_nothing_is_read() {
    let points = |count: usize| FLOOD.replace(SQUARE, &"1,1 ".repeat(count));
    assert_eq!(check(points(200_000)).alerts.len(), 1);
    let too_much = [
        points(200_001),
        FLOOD.to_owned() + &" ".repeat(16 << 20),
        "<a>".repeat(100_000),
        format!("<a>{}</a>", "<alert><identifier/></alert>".repeat(10_001)),
        format!("<a>{}</a>", "<b/>".repeat(1_000_000)),
        format!("<a {}/>", (0..300).map(|number| format!("a{number}='' ")).collect::<String>()),
    ];
    for file in too_much {
        let report = check(file);
        assert_eq!((rules(&report), report.alerts.len()), (vec!["limit"], 0));
    }
}

#[test]
fn a_path_is_numbered_in_a_large_alert_too() {
    let circles = "<circle>1,1 1</circle>".repeat(2500) + "<circle>1,1 -1</circle></area>";
    let report = check(FLOOD.replace("</area>", &circles));
    assert_eq!(report.alerts[0].findings[0].path, "/alert/info[1]/area[1]/circle[2501]");
}

#[test]
fn a_flood_of_one_fault_is_counted() {
    let report = check(FLOOD.replace("<area>", &format!("{}<area>", "<odd/>".repeat(130))));
    let findings = &report.alerts[0].findings;
    assert_eq!((findings.len(), findings[99].path.as_str()), (100, "/alert/info[1]/odd[100]"));
    assert!(findings[99].message.ends_with("(and 30 more like this)"));
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn a_damaged_file_gives_an_alert_or_an_error(
        damage in prop::collection::vec((0..FLOOD.len() - 40, 0..8_usize, "[<>&;/\"'=:, é0-9a-z!?\\[\\]-]{0,4}"), 1..4),
    ) {
        let mut bytes = FLOOD.as_bytes().to_vec();
        for (start, length, text) in damage {
            bytes.splice(start..start + length, text.bytes());
        }
        let report = cap::check("alert.xml", &bytes, Profile::all());
        prop_assert!(!report.alerts.is_empty() || report.has_errors());
    }
}
