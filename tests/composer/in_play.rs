//! Writing, approving and ending alerts in an exercise.

use serde_json::{Value, json};

use crate::folder::{Folder, SOUTH_HALF, says};
use crate::form::{flood, passed, start};
use crate::server::{Exercise, Reply, Server};

struct Room {
    server: Server,
    exercise: Exercise,
    _folder: Folder,
}

impl Room {
    /// The office tells the town, and nobody tells the port.
    fn new(office: &str) -> Self {
        let others = "[[organisation]]\nid = 'town'\nname = 'Town hall'\ndelay = '50min'\n\
                      [[organisation]]\nid = 'port'\nreleases = ['horn']\n\
                      [[channel]]\nid = 'horn'\nkind = 'radio'";
        let folder = Folder::new()
            .injects("H+50min,office,A call,,")
            .edit(
                "scenario.toml",
                "id = \"office\"",
                &format!("id = 'office'\ntells = ['town']\n{office}"),
            )
            .add(others)
            .hazard(&[(SOUTH_HALF, "H+30min")]);
        let server = Server::new(&folder);
        Self { exercise: server.begin(&folder), server, _folder: folder }
    }

    fn token(&self, seat: &str) -> &str {
        let seats = self.exercise.created["seats"].as_array().unwrap();
        let holder = seats.iter().find(|own| own["holder"] == seat);
        holder.map_or_else(|| self.exercise.token(seat), |own| own["token"].as_str().unwrap())
    }

    fn address(&self, route: &str) -> String {
        format!("{}/{route}", self.exercise.path.trim_start_matches("/api/v1"))
    }

    fn get(&self, seat: &str, route: &str) -> Reply {
        self.server.get(&self.address(route), self.token(seat))
    }

    fn post(&self, seat: &str, route: &str, body: &str) -> Reply {
        self.server.post(&self.address(route), self.token(seat), body)
    }

    fn check(&self, seat: &str, form: &Value) -> Value {
        let asked = json!({ "form": form, "count": true }).to_string();
        self.post(seat, "composer/check", &asked).json(200)
    }

    fn send(&self, seat: &str, form: &Value) -> Value {
        self.post(seat, "api/alerts", self.check(seat, form)["xml"].as_str().unwrap()).json(201)
    }

    fn alert(&self, id: &str) -> Value {
        passed(&self.get("control", &format!("api/alerts/{id}")).text)
    }
}

#[test]
fn the_head_count_is_of_those_whom_the_simulation_targets() {
    let room = Room::new("");
    let checked = room.check("office", &flood());
    room.send("office", &flood());
    room.server.jump(&room.exercise, 60);
    let result = room.get("control", "api/result").json(200);
    assert_eq!(checked["count"]["people"], result["people"]["targeted"]);
    assert_eq!(room.alert("1")["info"][0]["expires"], "2027-03-04T14:00:00+01:00");
    let titles: Vec<_> =
        checked["previews"].as_array().unwrap().iter().map(|p| &p["title"]).collect();
    assert_eq!(titles, [&json!("App")]);
}

#[test]
fn a_player_is_shown_places_and_no_hazard() {
    let room = Room::new("");
    let ground = room.get("office", "composer/ground").json(200);
    assert_eq!(
        ground["places"][0]["properties"],
        json!({"name": "Town", "people": 20000, "radius_m": 1000.0})
    );
    assert_eq!((&ground["land"], &ground["districts"]), (&Value::Null, &json!([])));
    assert!(!ground.to_string().contains("19.9,9.9"));
    says(&room.get("office", "composer").text, &["Issue the alert"]);
    says(&room.get("control", "for/office/composer").text, &["Issue the alert"]);
    room.get("control", "composer").json(403);
}

#[test]
fn an_update_opens_filled_in_and_keeps_the_end() {
    let room = Room::new("");
    room.send("office", &flood());
    room.server.jump(&room.exercise, 600);
    let mut form = start(&room.get("town", "composer?update=1").text)["opened"]["form"].take();
    assert_eq!(form["texts"][1]["headline"], "La crue");
    form["severity"] = json!("Extreme");
    room.send("town", &form);
    let (first, update) = (room.alert("1"), room.alert("2"));
    assert_eq!(update["references"][0]["identifier"], first["identifier"]);
    assert_eq!(update["info"][0]["expires"], first["info"][0]["expires"]);
    assert_eq!(update["info"][0]["senderName"], "Town hall");
    room.get("town", "composer?update=1").json(409);
    room.get("port", "composer?update=2").json(404);
}

#[test]
fn an_alert_is_ended_in_one_step_and_only_once() {
    for (route, kind, said) in
        [("cancel", "Cancel", "withdrawn"), ("all-clear", "Update", "is over")]
    {
        let room = Room::new("");
        room.send("office", &flood());
        let route = format!("alerts/1/{route}");
        room.post("port", &route, "").json(404);
        for _ in 0..2 {
            let reply =
                room.server.try_post(&room.address(&route), room.token("office"), "key", "");
            assert_eq!(reply.unwrap().json(201), json!({ "id": "2" }));
        }
        let ending = room.alert("2");
        assert_eq!(
            (&ending["msgType"], &ending["info"][1]["language"]),
            (&json!(kind), &json!("fr"))
        );
        says(ending["info"][0]["headline"].as_str().unwrap(), &["EXERCISE", said]);
        room.post("office", &route, "").json(409);
        room.post("office", "alerts/2/cancel", "").json(409);
    }
}

#[test]
fn the_approval_page_offers_the_decision_to_a_second_person_only() {
    let room = Room::new("approval = true\ndeputy = 'town'");
    says(&room.get("office", "composer").text, &["Submit for approval"]);
    let mut form = flood();
    form["texts"][0]["headline"] = json!("Flood & <mud>");
    assert_eq!(room.send("office", &form)["submission"], "1");
    let seats = [
        ("office", false),
        ("observer", false),
        ("Approver", true),
        ("town", true),
        ("control", true),
    ];
    for (seat, may) in seats {
        let page = room.get(seat, "approval?submission=1").text;
        assert_eq!(page.contains("Approve and issue"), may, "{seat}");
        says(&page, &["EXERCICE: Montez.", "Public", "orange", "of 20,000 people", "Town hall"]);
        assert!(!page.contains("<mud>"));
    }
    room.get("port", "approval?submission=1").json(404);
    room.get("port", "composer?submission=1").json(404);

    room.post("town", "api/submissions/1/send-back", r#"{"reason": "Too wide"}"#).json(200);
    let opened = start(&room.get("office", "composer?submission=1").text)["opened"].take();
    assert_eq!(opened["remarks"], json!(["Town hall sent it back: Too wide"]));
    assert_eq!(room.send("office", &opened["form"])["submission"], "2");
    room.post("Approver", "api/submissions/2/approve", "").json(200);
    assert_eq!(room.alert("1")["info"][0]["headline"], "EXERCISE: Flood & <mud>");

    assert_eq!(room.post("office", "alerts/1/cancel", "").json(201), json!({ "submission": "3" }));
    room.post("office", "alerts/1/all-clear", "").json(409);
    says(&room.get("town", "approval?submission=3").text, &["A cancellation for alert 1"]);
}
