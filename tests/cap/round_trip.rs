//! Whatever is written is read back the same.

use proptest::collection::vec;
use proptest::option::of;
use proptest::prelude::*;
use serde_json::{Value, json};
use warnchain::cap::{self, Alert};

use crate::program::seeded;

/// Anything that XML can carry, but for spaces at either end, which mean nothing in CAP.
fn text() -> impl Strategy<Value = String> {
    let piece = prop_oneof![
        "[^\\x00-\\x1f\\x{fffe}\\x{ffff}]",
        "[<>&\"' \n\r\t]",
        "]]>|&amp;|<!--|[a-z]{3}"
    ];
    vec(piece, 0..8).prop_map(|pieces| format!("a{}z", pieces.concat()))
}

fn time() -> impl Strategy<Value = String> {
    "20[0-9]{2}-0[1-9]-[12][0-8]T[01][0-9]:[0-5][0-9]:[0-5][0-9](-00:00|[+-]0[1-9]:[03]0)"
}

fn pairs() -> impl Strategy<Value = Vec<Value>> {
    vec((text(), text()).prop_map(|(name, value)| json!({"valueName": name, "value": value})), 0..3)
}

fn area() -> impl Strategy<Value = Value> {
    let pair =
        || (-90.0..90.0, -180.0..180.0).prop_map(|(lat, lon): (f64, f64)| format!("{lat},{lon}"));
    let polygon = vec(pair(), 1..6).prop_map(|pairs| pairs.join(" "));
    let circle = (pair(), 0..900).prop_map(|(centre, radius)| format!("{centre} {radius}"));
    let height = || of("-?[0-9]{1,4}(\\.[0-9])?");
    (text(), vec(polygon, 0..3), vec(circle, 0..3), pairs(), height(), height()).prop_map(|all| {
        json!({"areaDesc": all.0, "polygon": all.1, "circle": all.2, "geocode": all.3, "altitude": all.4, "ceiling": all.5})
    })
}

fn resource() -> impl Strategy<Value = Value> {
    (text(), text(), of("[0-9]{1,9}"), of("[a-z]{1,9}"), of(text()), of(text())).prop_map(|all| {
        json!({"resourceDesc": all.0, "mimeType": all.1, "size": all.2, "uri": all.3, "derefUri": all.4, "digest": all.5})
    })
}

fn info() -> impl Strategy<Value = Value> {
    let codes = (
        vec("Geo|Met|CBRNE|Other", 1..3),
        vec("Shelter|AllClear|None", 0..3),
        "Past|Unknown",
        "Minor|Extreme",
        "Observed|Likely",
    );
    let lists = (pairs(), pairs(), vec(resource(), 0..2), vec(area(), 0..3));
    (
        of("[a-z]{2}(-[A-Z]{2})?"),
        text(),
        codes,
        vec(of(time()), 3),
        vec(of(text()), 6),
        of("https://[a-z]{3}"),
        lists,
    )
        .prop_map(|(language, event, codes, times, texts, web, lists)| {
            json!({
                "language": language, "event": event, "web": web,
                "category": codes.0, "responseType": codes.1,
                "urgency": codes.2, "severity": codes.3, "certainty": codes.4,
                "effective": times[0], "onset": times[1], "expires": times[2],
                "audience": texts[0], "senderName": texts[1], "headline": texts[2],
                "description": texts[3], "instruction": texts[4], "contact": texts[5],
                "eventCode": lists.0, "parameter": lists.1, "resource": lists.2, "area": lists.3,
            })
        })
}

fn alert() -> impl Strategy<Value = Alert> {
    let reference = ("[a-z@.]{1,9}", "[a-z0-9:]{1,9}", time())
        .prop_map(|(sender, identifier, sent)| json!({"sender": sender, "identifier": identifier, "sent": sent}));
    let codes = ("Test|Exercise|Draft", "Alert|Update|Ack", "Public|Private");
    (
        text(),
        text(),
        time(),
        codes,
        vec(of(text()), 5),
        vec(text(), 0..3),
        vec(reference, 0..3),
        vec(info(), 0..3),
    )
        .prop_map(|(identifier, sender, sent, codes, texts, code, references, info)| {
            let alert = json!({
                "identifier": identifier, "sender": sender, "sent": sent,
                "status": codes.0, "msgType": codes.1, "scope": codes.2,
                "source": texts[0], "restriction": texts[1], "addresses": texts[2],
                "note": texts[3], "incidents": texts[4],
                "code": code, "references": references, "info": info,
            });
            serde_json::from_value(alert).unwrap()
        })
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn xml_and_json_are_read_back_the_same(alert in alert()) {
        let report = cap::check("alert.xml", alert.to_xml().as_bytes(), &[]);
        prop_assert!(report.alerts[0].schema_valid, "{:#?}", report.alerts[0].findings);
        prop_assert_eq!(&report.alerts[0].alert, &alert);
        let json = serde_json::to_string(&alert).unwrap();
        prop_assert_eq!(serde_json::from_str::<Alert>(&json).unwrap(), alert);
    }
}
