//! The Composer with no token and no exercise.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};
use serde_json::{Value, json};

use crate::folder::{Folder, says};
use crate::form::{check, flood, passed, start};
use crate::server::Server;

#[test]
fn a_form_gives_a_marked_alert_that_the_checker_passes() {
    let folder = Folder::new();
    let mut form = flood();
    form["sent"] = json!("2027-03-04 08:00");
    form["onset"] = json!("2027-03-04 09:15");
    let alert = passed(check(&Server::new(&folder), &form)["xml"].as_str().unwrap());
    assert_eq!(alert["status"], "Exercise");
    assert_eq!(alert["sent"], "2027-03-04T08:00:00+05:45");
    assert_eq!(alert["info"][0]["onset"], "2027-03-04T09:15:00+05:45");
    assert_eq!(alert["info"][1]["expires"], "2027-03-04T10:00:00+05:45");
    assert_eq!(alert["info"][1]["instruction"], "EXERCICE: Montez.");
}

#[test]
fn each_fault_stands_beside_its_field_and_no_alert_leaves() {
    let folder = Folder::new();
    let server = Server::new(&folder);
    let cases = [
        ("/status", json!("Actual"), "status", None, "Exercise or Test"),
        ("/expires", json!("14:00"), "expires", None, "time of day or a duration"),
        ("/expires", json!("2001-01-01 00:00"), "expires", None, "has expired"),
        ("/zone", json!("Asia/Katmandou"), "zone", None, "no time zone"),
        ("/scope", json!("Restricted"), "recipients", None, "who may see it"),
        ("/severity", json!("Awful"), "severity", None, "Awful"),
        ("/texts/1/headline", json!(" "), "headline", Some(1), "needs a headline"),
        ("/texts/1/language", json!("fr FR"), "language", Some(1), "fr FR"),
        ("/texts/0/instruction", json!("This is not a drill."), "instruction", Some(0), "drill"),
        ("/areas", json!([]), "area", None, "needs an area"),
        ("/areas/0/polygons/0", json!("1,1 3,3 1,3 3,1 1,1"), "area", None, "Repair outlines"),
    ];
    for (pointer, value, field, text, said) in cases {
        let mut form = flood();
        *form.pointer_mut(pointer).unwrap() = value;
        let checked = check(&server, &form);
        let notes = checked["notes"].as_array().unwrap();
        let errors: Vec<&Value> = notes.iter().filter(|note| note["level"] == "error").collect();
        assert_eq!(errors.len(), 1, "{pointer}: {errors:?}");
        assert_eq!((&errors[0]["field"], &errors[0]["text"]), (&json!(field), &json!(text)));
        says(&errors[0].to_string(), &[said]);
        assert_eq!(checked["xml"], Value::Null, "{pointer}");
    }
}

#[test]
fn a_crossing_outline_can_be_repaired_and_a_profile_adds_its_rules() {
    let folder = Folder::new();
    let (server, mut form) = (Server::new(&folder), flood());
    form["areas"][0]["polygons"][0] = json!("1,1 3,3 1,3 3,1 1,1");
    form["repair"] = json!(true);
    let alert = passed(check(&server, &form)["xml"].as_str().unwrap());
    assert_eq!(alert["info"][0]["area"][0]["polygon"].as_array().unwrap().len(), 2);
    let asked = json!({ "form": form, "profile": "meteoalarm" }).to_string();
    let checked = server.post("/composer/check", "", asked).json(200);
    says(&checked["notes"].to_string(), &["awareness_level"]);
}

#[test]
fn previews_say_what_cap_preview_says_and_keep_text_as_text() {
    let mut form = flood();
    form["texts"][1]["instruction"] = json!("Montez <b>vite</b> au refuge. ".repeat(15));
    let folder = Folder::new();
    let server = Server::new(&folder);
    let asked = json!({ "form": form, "language": "fr", "country": "US" }).to_string();
    let checked = server.post("/composer/check", "", asked).json(200);
    let xml = checked["xml"].as_str().unwrap();
    let cell =
        &server.post("/api/v1/cap/preview?country=US", "", xml).json(200)["cell_broadcast"][1];
    let html = checked["previews"][0]["html"].as_str().unwrap();
    assert!(!html.contains("<b>vite") && !html.contains("uphill"));
    let texts = [&cell["text"], &cell["dropped"][0]["text"]].map(|text| text.as_str().unwrap());
    says(&quick_xml::escape::unescape(html).unwrap(), &texts);
    assert_eq!(checked["previews"][0]["is_cut"], true);
}

#[test]
fn whatever_is_typed_the_alert_is_an_exercise_or_does_not_leave() {
    let folder = Folder::new();
    let server = Server::new(&folder);
    let fields = ["/status", "/scope", "/expires", "/zone", "/category", "/texts/0/headline"];
    let fields =
        [&fields[..], &["/texts/1/language", "/texts/1/instruction", "/areas/0/polygons/0"]];
    let typed = prop_oneof!["\\PC{0,20}", "[-0-9., :+hd\\x00<&]{0,24}", "[0-9]{1,24}d", "Actual"];
    let rng = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    let config = Config { cases: 150, failure_persistence: None, ..Config::default() };
    let each = (prop::sample::select(fields.concat()), typed);
    let tried = TestRunner::new_with_rng(config, rng).run(&each, |(pointer, typed)| {
        let mut form = flood();
        *form.pointer_mut(pointer).unwrap() = json!(typed);
        if let Some(xml) = check(&server, &form)["xml"].as_str() {
            let report = warnchain::cap::check("made", xml.as_bytes(), &[]);
            prop_assert!(!report.has_errors(), "{xml}");
            prop_assert!(xml.contains("<status>Exercise<") && xml.contains("<headline>EXERCISE"));
        }
        Ok(())
    });
    tried.unwrap();
}

#[test]
fn a_link_can_make_it_post_only_to_set_up() {
    let folder = Folder::new();
    let server = Server::new(&folder);
    let page = server.get("/composer?for=/setup/a/alert%3Finject%3D3&back=/setup/a", "");
    assert_eq!(start(&page.text)["send"], "/setup/a/alert?inject=3");
    for key in ["for", "back", "open", "scenario"] {
        for address in ["//other.invalid/setup/", "/api/v1/exercises", "/setup/%252E./session"] {
            server.get(&format!("/composer?{key}={address}"), "").json(400);
        }
    }
}

#[test]
fn the_page_is_in_the_readers_language_and_a_new_draft_starts_in_it() {
    let folder = Folder::new();
    let server = Server::new(&folder);
    for (tag, said) in [("fr", ["Grave (orange)", "Inondation"]), ("es", ["Gravedad", "Plantilla"])]
    {
        let page = server.get(&format!("/composer?lang={tag}"), "").text;
        says(&page, &said);
        says(&page, &["<option value=\"Severe\">"]);
        assert_eq!(start(&page)["blank"]["texts"][0]["language"], tag);
    }
}

#[test]
fn the_readers_language_changes_the_words_of_findings_and_nothing_else() {
    let folder = Folder::new();
    let (server, mut form) = (Server::new(&folder), flood());
    (form["identifier"], form["sent"]) = (json!("flood-1"), json!("2027-03-04 08:00"));
    let in_language = |tag: &str, form: &Value, profile: &str| {
        let asked = json!({ "form": form, "profile": profile }).to_string();
        server.post(&format!("/composer/check?lang={tag}"), "", asked).json(200)
    };
    assert!(in_language("en", &form, "")["xml"].is_string());
    assert_eq!(in_language("fr", &form, "")["xml"], in_language("en", &form, "")["xml"]);

    form["areas"][0]["polygons"][0] = json!("1,1 3,3 1,3 3,1 1,1");
    says(&in_language("fr", &form, "").to_string(), &["se croise", "Réparer les contours"]);
    says(&in_language("es", &form, "").to_string(), &["se cruza", "Reparar contornos"]);
    for profile in ["eas", "wea", "cap-cp", "cap-au", "meteoalarm", "google", "wmo"] {
        let [english, french, spanish] = ["en", "fr", "es"].map(|tag| {
            let mut notes = in_language(tag, &form, profile)["notes"].take();
            let words = |note: &mut Value| [note["message"].take(), note["mend"].take()];
            let words: Vec<_> = notes.as_array_mut().unwrap().iter_mut().flat_map(words).collect();
            (notes, words)
        });
        for (notes, words) in [french, spanish] {
            assert_eq!(notes, english.0, "{profile}");
            assert!(words.iter().all(|own| !english.1.contains(own)), "{words:?}");
        }
    }
}
