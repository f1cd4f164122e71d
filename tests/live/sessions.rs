//! Links, cookies and requests from other sites.

use reqwest::blocking::Response;
use serde_json::{Value, json};

use crate::folder::says;
use crate::room::{Room, chain, client};

/// As a link's page does it. Gives the cookie as it is set, and the folder of the seat's pages.
fn open(room: &Room, seat: &str) -> (String, String) {
    let origin = &room.server.origin;
    let body = json!({"token": room.exercise.token(seat)}).to_string();
    let request = client().post(format!("{origin}/session")).header("Origin", origin);
    let reply = request.body(body).send().unwrap();
    let cookie = header(&reply, "set-cookie");
    let opened: Value = serde_json::from_str(&reply.text().unwrap()).unwrap();
    let (folder, _) = opened["page"].as_str().unwrap().rsplit_once('/').unwrap();
    (cookie, format!("{origin}{folder}"))
}

fn header(reply: &Response, name: &str) -> String {
    reply.headers()[name].to_str().unwrap().to_owned()
}

fn sent_back(cookie: &str) -> &str {
    cookie.split(';').next().unwrap()
}

#[test]
fn a_link_becomes_a_cookie_that_scripts_cannot_read_and_that_opens_its_own_seat_alone() {
    let room = Room::new(chain("", ""));
    let ((cookie, desk), (_, control)) = (open(&room, "region"), open(&room, "control"));
    says(&cookie, &["HttpOnly", "SameSite=Lax"]);
    assert!(!desk.contains(room.exercise.token("region")));

    let get = |url: String| client().get(url).header("Cookie", sent_back(&cookie)).send().unwrap();
    let page = get(format!("{desk}/desk"));
    says(
        &header(&page, "content-security-policy"),
        &["default-src 'self'", "frame-ancestors 'none'"],
    );
    assert!(!page.text().unwrap().contains(room.exercise.token("region")));
    assert_eq!(get(format!("{desk}/control")).status(), 403);
    assert_eq!(get(format!("{desk}/for/met/desk")).status(), 403);
    assert_eq!(get(format!("{control}/control")).status(), 401);
}

#[test]
fn a_cookie_counts_only_for_posts_from_the_servers_own_pages() {
    let room = Room::new(chain("", ""));
    let (cookie, desk) = open(&room, "region");
    let own = room.server.origin.as_str();
    for (headers, status) in [
        (vec![], 403),
        (vec![("Origin", "http://elsewhere.example")], 403),
        (vec![("Origin", "null")], 403),
        (vec![("Origin", own), ("Sec-Fetch-Site", "same-site")], 403),
        (vec![("Origin", own)], 201),
        (vec![("Sec-Fetch-Site", "same-origin")], 201),
    ] {
        let post = client().post(format!("{desk}/api/log")).header("Cookie", sent_back(&cookie));
        let post = headers.iter().fold(post, |post, (name, value)| post.header(*name, *value));
        assert_eq!(
            post.body(r#"{"text": "Ours"}"#).send().unwrap().status(),
            status,
            "{headers:?}"
        );
    }
    assert_eq!(room.all("logged", &["text"]), json!([["Ours"], ["Ours"]]));
}

#[test]
fn a_browser_with_no_link_is_told_so_in_a_page() {
    let room = Room::new(chain("", ""));
    let request = client().get(room.server.origin.clone() + &room.path("control"));
    let reply = request.header("Accept", "text/html").send().unwrap();
    assert_eq!(reply.status(), 401);
    says(&reply.text().unwrap(), &["<html", "link"]);
}

#[test]
fn each_seat_in_a_browser_is_answered_in_its_own_language_and_a_program_in_english() {
    let room = Room::new(chain("", ""));
    room.take("region");
    room.jump(300);
    let ((player, desk), (staff, control)) = (open(&room, "region"), open(&room, "control"));
    // A browser sends the cookie with the longer path first.
    let cookies = |seat: &str, own: &str| format!("{}; {own}language=es", sent_back(seat));
    let (player, staff) = (cookies(&player, "language=fr; "), cookies(&staff, ""));
    let get = |url: String, cookies: &str| {
        client().get(url).header("Cookie", cookies).send().unwrap().text().unwrap()
    };
    says(&get(format!("{desk}/desk"), &player), &["Accuser réception", "Alerte 1", "PAUSE"]);
    says(&get(format!("{control}/control"), &staff), &["Inyectos", "Participantes"]);
    says(&get(format!("{control}/tracker"), &staff), &["Weather service transmite Alerta 1"]);

    let post = client().post(format!("{desk}/api/log")).header("Origin", &room.server.origin);
    let refused = post.header("Cookie", &player).body(r#"{"text": " "}"#).send().unwrap();
    says(&refused.text().unwrap(), &["écrivez une entrée"]);
    let program = client().post(format!("{}{}/log", room.server.origin, room.exercise.path));
    let program =
        program.bearer_auth(room.exercise.token("region")).header("Accept-Language", "fr");
    says(&program.body(r#"{"text": " "}"#).send().unwrap().text().unwrap(), &["write an entry"]);
}
