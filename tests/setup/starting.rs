//! Home, and the ways to begin.

use std::collections::BTreeSet;

use serde_json::json;

use crate::folder::{Folder, WHOLE_TOWN, alert, json, program, says};
use crate::server::{ORGANISER, Server};
use crate::workshop::{Workshop, attribute, id_in};

#[test]
fn from_nothing_the_forms_make_an_exercise_whose_result_can_be_worked_out() {
    let workshop = Workshop::blank();
    says(&workshop.page(""), &["Add the first organisation"]);
    says(&workshop.page("rehearsal"), &["Add the first organisation"]);
    let at_once = json!({"name": "Phones", "kind": "app", "delay.fixed": "1min", "share": 100, "notice.fixed": "0s"});
    workshop.save("keys/channel.new", &at_once);
    let office = json!({"name": "Duty office", "delay.fixed": "4min", "releases": ["phones"]});
    workshop.save("keys/organisation.new", &office);
    let prompt = json!({"act_share": 100, "act_delay.fixed": "0s", "action_takes.fixed": "10min"});
    workshop.save("keys/public", &prompt);
    for (name, lon, people) in [("West", 19.97, 700), ("East", 20.03, 500)] {
        let place = json!({"name": name, "lat": 10, "lon": lon, "people": people, "radius_m": 500});
        workshop.save("lists/places/new", &place);
    }
    // The alert is on air at H+10min, so people are safe at H+20min: too late in the east.
    for (arrives, edge) in [("H+21min", 19.9), ("H+19min", 20.1)] {
        let corners = format!("9.9, 20\n9.9, {edge}\n10.1, {edge}\n10.1, 20");
        workshop.save("lists/hazard/new", &json!({"arrives": arrives, "corners": corners}));
    }
    let inject = json!({"title": "The river rises", "time": "08:05", "to": ["duty-office"]});
    workshop.save("lists/injects/new", &inject);
    workshop.send("alert?inject=1", alert("first", WHOLE_TOWN)).json(200);

    let result = workshop.run();
    assert_eq!(result["channels"][0]["on_air_s"], 600);
    assert_eq!([&result["at_risk"]["people"], &result["at_risk"]["protected"]], [1200, 700]);
    says(&workshop.page("rehearsal"), &["1,200", "700", "Duty office"]);
    says(&workshop.page("report"), &["700", "Duty office"]);
    says(&workshop.server.get("/", ORGANISER).text, &["Drill", "Ready to play"]);
}

#[test]
fn an_example_downloads_as_the_same_scenario() {
    let direct = json(&program().args(["run", "starter", "--json"]).output().unwrap());
    assert_eq!(Workshop::example("starter").run()["at_risk"], direct["at_risk"]);
}

#[test]
fn every_link_leads_to_a_page_whether_or_not_the_scenario_can_be_read() {
    let broken = Folder::new().add("[[channel");
    let faulty = Folder::new()
        .add("speed = 3")
        .file("places.csv", "a,b\n1,2\n")
        .injects("x,y,z,none.xml,fail");
    for workshop in [
        Workshop::blank(),
        Workshop::of(&broken),
        Workshop::of(&faulty),
        Workshop::example("starter"),
    ] {
        let (own, mut seen) = (format!("/setup/{}/", workshop.id), BTreeSet::new());
        let mut waiting = vec![String::new()];
        while let Some(page) = waiting.pop() {
            for link in workshop.page(&page).split('<').filter_map(|tag| attribute(tag, "href")) {
                let page = link.split('#').next().unwrap().strip_prefix(&own).unwrap_or_default();
                if !page.starts_with("download") && seen.insert(page.to_owned()) {
                    waiting.push(page.to_owned());
                }
            }
        }
        assert!(seen.len() > 10, "{seen:?}");
    }
}

#[test]
fn a_zip_with_errors_is_taken_in_and_mended_here() {
    let workshop = Workshop::of(&Folder::new().edit("scenario.toml", "\"1h\"", "\"an hour\""));
    says(&workshop.server.get("/", ORGANISER).text, &["In set-up", "1 thing"]);
    says(&workshop.beside("keys/exercise", "duration"), &["Error", "an hour"]);
    workshop.change("keys/exercise", &json!({"duration": "1h"}));
    assert_eq!(workshop.run()["people"]["acted"], 20_000);
}

#[test]
fn what_cannot_begin_an_exercise_is_refused_with_its_field() {
    let folder = Folder::new();
    let server = Server::new(&folder);
    for (field, text) in [("name", " "), ("start", "soon"), ("zone", "Atlantis"), ("duration", "3")]
    {
        let mut form =
            json!({"name": "A", "start": "2027-03-04T08:00", "zone": "UTC", "duration": "3h"});
        form[field] = text.into();
        assert_eq!(server.post("/setup", ORGANISER, form.to_string()).json(422)["field"], field);
    }
    server.post("/setup", ORGANISER, r#"{"example": "volcano"}"#).json(422);
    server.post("/setup", ORGANISER, r#"{"copy": "0123"}"#).json(404);
    server.post("/setup/zip", ORGANISER, "time,title\n").json(422);
    says(&server.get("/", ORGANISER).text, &["None yet"]);
}

#[test]
fn a_repeated_request_makes_one_exercise_and_a_copy_goes_its_own_way() {
    let workshop = Workshop::of(&Folder::new());
    let form = json!({"copy": workshop.id}).to_string();
    let copy =
        || id_in(&workshop.server.try_post("/setup", ORGANISER, "once", form.clone()).unwrap());
    let id = copy();
    assert_eq!(copy(), id);
    workshop.change("keys/channel.0", &json!({"share": 0}));
    assert_eq!(workshop.run()["people"]["alerted"], 0);
    let copied = Workshop { id, ..workshop };
    says(&copied.page(""), &["Drill (copy)"]);
    assert_eq!(copied.run()["people"]["alerted"], 20_000);
}

#[test]
fn users_text_stays_text() {
    let (workshop, text) = (Workshop::example("starter"), "<script>\"'&");
    workshop.change("keys/exercise", &json!({"name": text}));
    workshop.change("keys/organisation.0", &json!({"name": text}));
    workshop.change("lists/places/0", &json!({"name": text}));
    workshop.change("lists/injects/0", &json!({"title": text}));
    let pages = [
        "",
        "keys/organisation",
        "lists/places",
        "lists/injects",
        "reading/injects",
        "history",
        "seats",
        "cards",
        "rehearsal",
    ];
    for html in pages.map(|page| workshop.page(page)) {
        assert!(html.contains("&#60;script&#62;") && !html.contains("<script>\""), "{html}");
    }
    assert_eq!(workshop.form("keys/organisation.0", &json!({}))["name"], text);
}
