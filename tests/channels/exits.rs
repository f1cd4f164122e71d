//! Nothing leaves as real. E-mail and MQTT are held to the same in `peers`.

use serde_json::Value;
use warnchain::cap::{Alert, Status};

use crate::feeds::open;
use crate::folder::{Folder, WHOLE_TOWN, alert};
use crate::receiver::Receiver;
use crate::server::Server;
use crate::stage::{signing, webhook};

/// Actual, with every way in which an unmarked word could ride along.
pub fn actual() -> String {
    let parameter = |name| {
        format!("<parameter><valueName>{name}</valueName><value>Leave now</value></parameter>")
    };
    let extras = ["CMAMtext", "CMAMlongtext", "EASText"].map(parameter).concat()
        + "<resource><resourceDesc>Voice</resourceDesc><mimeType>audio/mpeg</mimeType>\
           <uri>https://weather.example/real.mp3</uri></resource>";
    alert("real", WHOLE_TOWN)
        .replace("The river is flooding", "EXERCISE CAUTION&#13;&#10;Bcc: all@weather.example")
        .replace("<area>", &format!("{extras}<area>"))
}

#[track_caller]
pub fn is_marked_cap(xml: &str) {
    let alert = Alert::read(xml.as_bytes()).unwrap();
    assert_eq!(alert.status, Some(Status::Exercise));
    assert!(alert.identifier.starts_with("EXERCISE-") && !xml.contains("real.mp3"));
    let info = &alert.infos[0];
    let own = [&info.headline, &info.instruction].into_iter().flatten();
    for text in own.chain(info.parameters.iter().map(|parameter| &parameter.value)) {
        assert!(text.starts_with("EXERCISE: "), "{text}");
    }
}

/// Holds every text and identifier in a document to the rule, and counts them.
fn marked_texts(value: &Value) -> usize {
    let in_field = |(key, value): (&String, &Value)| match (key.as_str(), value) {
        ("dropped" | "real_class" | "findings", _) => 0,
        ("text" | "title", Value::String(text)) => {
            assert!(text.starts_with("EXERCISE: "), "{text}");
            1
        }
        ("message_id", id) => {
            assert_eq!(id, 4381);
            1
        }
        ("cap", Value::String(xml)) => {
            is_marked_cap(xml);
            1
        }
        _ => marked_texts(value),
    };
    match value {
        Value::Object(fields) => fields.iter().map(in_field).sum(),
        Value::Array(items) => items.iter().map(marked_texts).sum(),
        _ => 0,
    }
}

#[test]
fn no_exit_emits_an_actual_alert_or_an_unmarked_text() {
    let folder = Folder::new().kind("cell-broadcast").file("alert.xml", actual());
    let receiver = Receiver::willing();
    let hooks = [("all", ""), ("desk", "organisation = 'office'"), ("air", "channel = 'main'")];
    let hooks = hooks.map(|(id, more)| webhook(id, receiver.port, more)).concat();
    let server =
        Server::with_settings(&folder, &format!("open_feeds = true\n{}{hooks}", signing()));
    let exercise = server.begin(&folder);
    server.act(&exercise, "office", "alerts", actual().replace(">real<", ">own<")).json(201);

    for request in receiver.wait_for(6) {
        assert!(marked_texts(&request.json()) >= 2);
    }
    for number in 1..=2 {
        is_marked_cap(&server.get(&open(&exercise, &format!("{number}.xml")), "").text);
        is_marked_cap(&server.read(&exercise, "wall", &format!("alerts/{number}")).text);
    }
    let feeds = ["atom.xml", "rss.xml"].map(|name| server.get(&open(&exercise, name), ""));
    for feed in feeds.into_iter().chain([server.read(&exercise, "wall", "feed.xml")]) {
        let texts =
            ["<title>", "<summary>", "<description>"].map(|tag| feed.text.split(tag).skip(1));
        let texts: Vec<&str> = texts.into_iter().flatten().collect();
        assert!(texts.len() >= 5 && texts.iter().all(|text| text.starts_with("EXERCISE: ")));
        assert!(!feed.text.contains("Actual"));
    }
    assert_eq!(marked_texts(&server.post("/api/v1/cap/preview", "", actual()).json(200)), 13);
}
