//! `cap preview` and its route.

use geo::{Contains, Point, Polygon};
use serde_json::{Value, json};

use crate::folder::{self, Folder, WHOLE_TOWN, alert, says};
use crate::server::Server;
use crate::stage::fixture;

pub fn storm() -> String {
    std::fs::read_to_string(fixture("channels/storm.xml")).unwrap()
}

pub fn preview(xml: &str, country: &str) -> Value {
    let folder = Folder::new().file("alert.xml", xml);
    folder::json(&folder.call(&["cap", "preview", "alert.xml", "--json", "--country", country]))
}

fn found(preview: &Value, rule: &str) -> String {
    let findings = preview["findings"].as_array().unwrap().iter();
    findings.filter(|own| own["rule"] == rule).map(|own| own["message"].as_str().unwrap()).collect()
}

#[test]
fn the_short_form_keeps_the_mark_the_place_and_the_action() {
    let shown = preview(&storm(), "US");
    let [english, spanish] = &shown["cell_broadcast"].as_array().unwrap()[..] else { panic!() };
    let short = english["short"]["text"].as_str().unwrap();
    assert!(short.starts_with("EXERCISE: ") && short.len() <= 90);
    says(short, &["torm", "North shore", "Go into a solid building now."]);
    assert!(english["text"].as_str().unwrap().len() <= 360);
    assert_eq!(english["dropped"][0]["element"], "description");
    assert!(spanish["text"].as_str().unwrap().starts_with("EJERCICIO: "));
    let facts = |own: &Value| {
        json!([own["message_id"], own["real_class"]["message_id"], own["coding_scheme"]])
    };
    assert_eq!(
        [facts(english), facts(spanish)],
        [json!([4381, 4376, 1]), json!([4394, 4389, 0x11])]
    );
    assert_eq!(shown["radio"][0]["same_header"], "ZCZC-CIV-DMO-015003+0130-0702334-EXERCISE-");
    assert_eq!(shown["radio"][0]["reading_s"], 28);
    assert!(shown["radio"][0]["rds"]["text"].as_str().unwrap().len() <= 64);
}

#[test]
fn countries_differ_in_class_language_and_signal() {
    let xml = alert("a", WHOLE_TOWN);
    for (country, id, missing) in
        [("GB", 4376, ""), ("de", 4378, "de"), ("NL", 4371, "nl"), ("IT", 4375, "it")]
    {
        let shown = preview(&xml, country);
        assert_eq!(shown["cell_broadcast"][0]["real_class"]["message_id"], id);
        assert_eq!(found(&shown, "language-missing").split('"').nth(1).unwrap_or(""), missing);
    }
    let minor = preview(&xml.replace("Severe", "Minor").replace("Actual", "Test"), "US");
    assert_eq!(minor["cell_broadcast"][0]["message_id"], 4398);
    says(&found(&minor, "no-class"), &["would not be broadcast"]);
    let clear = xml.replace("Evacuate", "AllClear");
    let tones = [(&xml, "DE"), (&clear, "DE"), (&clear, "US")]
        .map(|(xml, country)| preview(xml, country)["siren"]["signal"]["tone"].clone());
    assert_eq!(json!(tones), json!(["wail", "steady", null]));
}

#[test]
fn what_cannot_be_sent_is_a_finding() {
    let odd = storm().replace("Go into", "Go 🌊 [now] into").replace(
        "</web>",
        "</web>\
        <parameter><valueName>BLOCKCHANNEL</valueName><value>CMAS</value></parameter>",
    );
    let shown = preview(&odd, "US");
    says(shown["cell_broadcast"][0]["text"].as_str().unwrap(), &["Go ? (now) into"]);
    says(&found(&shown, "character"), &["U+1F30A", "U+005B", "RDS shows"]);
    says(&found(&shown, "blocked"), &["CMAS"]);
    says(shown["sms"][0]["text"].as_str().unwrap(), &["🌊 [now]"]);

    let endless =
        alert("a", "").replace(">en<", ">zh<").replace("Go uphill now.", &"立即撤离".repeat(9000));
    let shown = preview(&endless, "GB");
    assert_eq!(shown["cell_broadcast"][0]["pages"].as_array().unwrap().len(), 15);
    assert_eq!(shown["sms"][0]["parts"].as_array().unwrap().len(), 10);
    assert!(shown["radio"][0]["rds"].is_null());
    for rule in ["cut", "no-fence", "reading-time", "character"] {
        assert_ne!(found(&shown, rule), "", "{rule}");
    }
}

#[test]
fn a_redrawn_area_fits_and_covers_the_original() {
    let wrapped = |lon: f64| (lon + 180.0).rem_euclid(360.0) - 180.0;
    let star = |lon: f64, lat: f64, corners: u32, size: f64| -> Vec<(f64, f64)> {
        let corner = |number: u32| {
            let angle = std::f64::consts::TAU * f64::from(number % corners) / f64::from(corners);
            let reach = size * (1.0 + 0.4 * (7.0 * angle).sin() + 0.02 * (301.0 * angle).sin());
            (lon + reach * angle.cos(), lat + reach * angle.sin())
        };
        (0..=corners).map(corner).collect()
    };
    let islands = |lon: f64| {
        (0..25).map(move |n| star(lon + 0.1 * f64::from(n % 5), f64::from(n / 5) * 0.1, 9, 0.02))
    };
    let cases: [Vec<_>; 4] = [
        vec![star(20.0, 10.0, 3000, 1.0)],
        vec![star(20.0, 60.0, 150, 0.002)],
        islands(20.0).collect(),
        islands(179.8).collect(),
    ];
    for rings in cases {
        let text = |ring: &Vec<(f64, f64)>| {
            let pairs = ring.iter().map(|(lon, lat)| format!("{lat},{} ", wrapped(*lon)));
            format!("<polygon>{}</polygon>", pairs.collect::<String>())
        };
        let (lon, lat) = rings[0][0];
        let circle = format!("<circle>{},{lon} 0.5</circle>", lat - 0.05);
        let shown =
            preview(&alert("a", &(rings.iter().map(text).collect::<String>() + &circle)), "US");
        says(&found(&shown, "area-redrawn"), &["more ground"]);
        let read = |polygon: &Value| {
            let pairs =
                polygon.as_str().unwrap().split(' ').map(|pair| pair.split_once(',').unwrap());
            let at = |(lat, lon): (&str, &str)| {
                (lon.parse::<f64>().unwrap().rem_euclid(360.0), lat.parse().unwrap())
            };
            Polygon::new(pairs.map(at).collect(), Vec::new())
        };
        let fence: Vec<Polygon> = shown["cell_broadcast"][0]["area"]["polygons"]
            .as_array()
            .unwrap()
            .iter()
            .map(read)
            .collect();
        assert!(
            fence.len() <= 10
                && fence.iter().map(|own| own.exterior().0.len()).sum::<usize>() <= 100
        );
        for at in rings.concat().into_iter().chain([(lon, lat - 0.05 - 0.5 / 111.2)]) {
            assert!(fence.iter().any(|polygon| polygon.contains(&Point::from(at))), "{at:?}");
        }
    }
}

#[test]
fn audio_is_written_only_on_request() {
    let folder = Folder::new().file("alert.xml", storm());
    let call = |flags: &[&str]| folder.call(&[&["cap", "preview", "alert.xml"], flags].concat());
    says(&String::from_utf8(call(&["--out", "out"]).stdout).unwrap(), &["Severe (4376)", "ZCZC"]);
    assert!(folder.out("sms.hex").exists() && !folder.out("same-demonstration-1.wav").exists());
    let heard = folder::json(&call(&["--out", "out", "--audio", "--json"]));
    assert!(folder.out(heard["radio"][0]["audio"].as_str().unwrap()).exists());
    assert_eq!(
        [call(&["--audio"]), call(&["--country", "XY"])].map(|done| done.status.code()),
        [Some(2); 2]
    );
}

#[test]
fn the_route_answers_as_the_command_does() {
    let folder = Folder::new();
    let server = Server::new(&folder);
    assert_eq!(
        server.post("/api/v1/cap/preview?country=de", "", storm()).json(200),
        preview(&storm(), "DE")
    );
    server.post("/api/v1/cap/preview?country=xy", "", storm()).json(422);
    server.post("/api/v1/cap/preview", "", &storm()[..900]).json(422);
}
