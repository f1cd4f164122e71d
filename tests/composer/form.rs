//! A form as the page sends it, and what becomes of it.

use base64::Engine;
use serde_json::{Value, json};

use crate::folder::{Folder, json};
use crate::server::Server;

/// A flood in the eastern half of the town.
pub fn flood() -> Value {
    let words = |language: &str, headline: &str, instruction: &str| {
        json!({
            "language": language, "event": "Flood", "headline": headline, "areaDesc": "East bank",
            "instruction": instruction, "description": format!("{headline}."), "senderName": "Office",
        })
    };
    json!({
        "status": "Exercise", "scope": "Public", "category": "Met", "responseType": "Evacuate",
        "urgency": "Immediate", "severity": "Severe", "certainty": "Likely", "expires": "2h",
        "zone": "Asia/Kathmandu",
        "texts": [words("en", "The river rises", "Go uphill."), words("fr", "La crue", "Montez.")],
        "areas": [{ "polygons": ["9.9,20 9.9,20.1 10.1,20.1 10.1,20 9.9,20"] }],
    })
}

pub fn check(server: &Server, form: &Value) -> Value {
    server.post("/composer/check", "", json!({ "form": form }).to_string()).json(200)
}

pub fn files(all: &[(&str, &[u8])]) -> Value {
    let encoded = |bytes| base64::engine::general_purpose::STANDARD.encode(bytes);
    all.iter().map(|(name, bytes)| ((*name).to_owned(), Value::from(encoded(bytes)))).collect()
}

/// The alert as JSON, once `cap check` has passed it.
pub fn passed(xml: &str) -> Value {
    let folder = Folder::new().file("made.xml", xml);
    let checked = folder.call(&["cap", "check", "made.xml"]);
    assert!(checked.status.success(), "{checked:?}");
    json(&folder.call(&["cap", "convert", "made.xml", "--to", "json"]))
}

/// What a Composer's page hands to its script.
pub fn start(page: &str) -> Value {
    let escaped = page.split("data-start=\"{").nth(1).unwrap().split('"').next().unwrap();
    let text = quick_xml::escape::unescape(escaped).unwrap();
    serde_json::from_str(&format!("{{{text}")).unwrap()
}
