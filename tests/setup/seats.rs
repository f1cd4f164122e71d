//! Making, revoking and printing seat links.

use serde_json::json;

use crate::folder::{Folder, says};
use crate::workshop::{Workshop, attribute};

struct Link {
    key: String,
    url: Option<String>,
}

fn link(workshop: &Workshop, name: &str) -> Link {
    let html = workshop.page("seats");
    let row = html.split("<li>").skip(1).find(|row| row.contains(name)).unwrap();
    let value = |mark: &str| {
        attribute(row.split("</li>").next()?.split('<').find(|tag| tag.contains(mark))?, "value")
    };
    Link { key: value("name=\"link\"").unwrap(), url: value("class=\"address\"") }
}

fn status(workshop: &Workshop, link: &Link) -> u16 {
    let (_, token) = link.url.as_ref().unwrap().split_once('#').unwrap();
    workshop.server.get(&format!("/api/v1/exercises/{}", workshop.id), token).status
}

#[test]
fn a_revoked_link_stops_and_its_replacement_works() {
    let workshop = Workshop::example("starter");
    let (town, other) = (link(&workshop, "Town hall"), link(&workshop, "Prefecture"));
    assert_eq!(status(&workshop, &town), 200);
    workshop.save("seats", &json!({"do": "revoke", "link": town.key}));
    workshop.change("keys/exercise", &json!({"name": "Changed since"}));
    assert_eq!((status(&workshop, &town), status(&workshop, &other)), (401, 200));
    assert!(!workshop.page("cards").contains("Town hall"));

    workshop.save("seats", &json!({"do": "replace", "link": town.key}));
    assert_eq!(
        (status(&workshop, &town), status(&workshop, &link(&workshop, "Town hall"))),
        (401, 200)
    );
    workshop.send("seats", json!({"do": "revoke", "link": town.key}).to_string()).json(409);
}

#[test]
fn printed_links_outlast_changes_and_follow_their_organisation() {
    let workshop = Workshop::of(&Folder::new());
    workshop.save("keys/organisation.new", &json!({"name": "Police"}));
    let police = link(&workshop, "Police");
    workshop.change("keys/organisation.1", &json!({"name": "River police"}));
    assert_eq!(link(&workshop, "River police").url, police.url);
    workshop.save("keys/organisation.1", &json!({"do": "remove"}));
    assert_eq!(status(&workshop, &police), 401);
    workshop.save("history", &json!({}));
    assert_eq!(status(&workshop, &police), 200);
}

#[test]
fn a_second_person_gets_a_link_of_their_own() {
    let workshop = Workshop::example("starter");
    let night = json!({"do": "make", "post": "player:town", "holder": "Night duty"});
    workshop.save("seats", &night);
    let own = link(&workshop, "Night duty");
    assert_eq!(status(&workshop, &own), 200);
    assert_ne!(own.url, link(&workshop, "Town hall").url);
    workshop.refusal("seats", &night);
    workshop.refusal("seats", &json!({"do": "make", "post": "player:nobody", "holder": "A"}));
}

#[test]
fn cards_say_when_phones_cannot_reach_them_and_carry_the_rooms_address() {
    let workshop = Workshop::example("starter");
    says(&workshop.page("cards"), &["this computer only", "--listen 0.0.0.0:"]);
    workshop.refusal("seats", &json!({"do": "address", "address": "javascript:alert(1)"}));
    workshop.save("seats", &json!({"do": "address", "address": "room.example:8080"}));
    let cards = workshop.page("cards");
    says(&cards, &["open <b>http://room.example:8080</b>"]);
    says(
        &workshop.page("seats"),
        &[&format!("http://room.example:8080/exercises/{}#", workshop.id)],
    );
    assert!(!cards.contains("127.0.0.1"));
}
