//! Two servers on one database, as behind a load balancer.

use serde_json::{Value, json};

use crate::folder::{Folder, says};
use crate::receiver::Receiver;
use crate::server::{Exercise, ORGANISER, Server, Stream, until};

fn clock(server: &Server, exercise: &Exercise, action: Value) {
    server.act(exercise, "control", "clock", action.to_string()).json(200);
}

fn page(exercise: &Exercise, name: &str) -> String {
    format!("{}/{name}", exercise.path.trim_start_matches("/api/v1"))
}

#[test]
fn when_one_is_killed_every_inject_fires_once_and_streams_resume_on_the_other() {
    let rows: Vec<_> =
        (0..120).map(|own| format!("H+{}s,office,Inject {own},,", 30 * own)).collect();
    let folder = Folder::new().injects(&rows.join("\n"));
    let (one, other) = (Server::new(&folder), Server::new(&folder));
    let exercise = one.create(&folder);
    let mut dying = Stream::open(&one, &exercise, "control", None);
    let mut lasting = Stream::open(&other, &exercise, "control", None);
    clock(&other, &exercise, json!({"action": "speed", "factor": 600}));
    clock(&one, &exercise, json!({"action": "start"}));
    let mut seen: Vec<Value> = (0..40).flat_map(|_| dying.until("inject_sent")).collect();
    one.kill();
    seen.extend(dying.until("ended"));
    if seen.last().unwrap()["type"] != "ended" {
        seen.extend(Stream::open(&other, &exercise, "control", seen.last()).until("ended"));
    }
    let log = other.events(&exercise, "");
    assert_eq!((&seen, &lasting.until("ended")), (&log, &log));
    let sent = log.iter().filter(|own| own["type"] == "inject_sent");
    assert!(sent.map(|own| own["at_s"].as_u64().unwrap()).eq((0..120).map(|own| 30 * own)));
}

#[test]
fn commands_that_race_on_both_are_each_stored_once_and_read_from_either() {
    let folder = Folder::new();
    let servers = [Server::new(&folder), Server::new(&folder)];
    let exercise = servers[0].begin(&folder);
    let write = |server: &Server, number: usize| {
        let (path, text) = (format!("{}/log", exercise.path), json!({"text": number.to_string()}));
        let token = exercise.token("observer");
        let send = || server.try_post(&path, token, &number.to_string(), text.to_string()).unwrap();
        // SQLite has no turns, so a server may lose the race too often.
        let is_fair = std::env::var_os("TEST_POSTGRES").is_some();
        until(|| Some(send()).filter(|reply| is_fair || reply.status != 503)).json(201)
    };
    let replies: Vec<Vec<Value>> = std::thread::scope(|threads| {
        // Each request goes to both servers at once.
        let writer = |own: usize| {
            let server = &servers[own % 2];
            threads.spawn(move || {
                (0..40).map(|number| write(server, 40 * (own / 2) + number)).collect()
            })
        };
        let writers: Vec<_> = (0..6).map(writer).collect();
        writers.into_iter().map(|writer| writer.join().unwrap()).collect()
    });
    assert!(replies.chunks(2).all(|pair| pair[0] == pair[1]));
    assert_eq!(servers[0].events(&exercise, "logged").len(), 120);
    assert_eq!(servers[0].events(&exercise, ""), servers[1].events(&exercise, ""));
}

#[test]
fn set_up_on_one_holds_on_the_other() {
    let folder = Folder::new();
    let (one, other) = (Server::new(&folder), Server::new(&folder));
    let exercise = one.create(&folder);
    let set_up = format!("/setup/{}", exercise.created["id"].as_str().unwrap());
    assert_eq!(other.get(&exercise.path, ORGANISER).json(200)["name"], "Drill");
    let renamed = folder.read("scenario.toml").replace("Drill", "Renamed");
    one.post(&format!("{set_up}/files?name=scenario.toml"), ORGANISER, renamed).json(200);
    assert_eq!(other.get(&exercise.path, ORGANISER).json(200)["name"], "Renamed");

    let mut stream = Stream::open(&other, &exercise, "control", None);
    let links = one.get(&format!("{set_up}/seats"), ORGANISER).text;
    let first = links.split("name=\"link\" value=\"").nth(1).unwrap().split('"').next();
    let revoke = json!({"do": "revoke", "link": first}).to_string();
    one.post(&format!("{set_up}/seats"), ORGANISER, revoke).json(200);
    one.post(&format!("{}/clock", exercise.path), ORGANISER, r#"{"action": "start"}"#).json(200);
    assert_eq!(stream.until("started"), [json!(null); 0]);
    other.read(&exercise, "control", "events").json(401);
}

#[test]
fn the_organisers_cookie_from_one_opens_the_other() {
    let folder = Folder::new();
    let (one, other) = (Server::new(&folder), Server::new(&folder));
    let entering = one.client.post(format!("{}/session", one.origin)).header("Origin", &one.origin);
    let entered = entering.body(json!({ "token": ORGANISER }).to_string()).send().unwrap();
    let cookie = entered.headers()["set-cookie"].to_str().unwrap().split(';').next().unwrap();
    let home =
        other.client.get(&other.origin).header("Cookie", format!("organiser-1=00; {cookie}"));
    assert_eq!(home.send().unwrap().status(), 200);
}

#[test]
#[ignore = "needs PostgreSQL in TEST_POSTGRES"]
fn control_sees_a_screen_that_is_open_on_the_other() {
    let folder = Folder::new();
    let (one, other) = (Server::new(&folder), Server::new(&folder));
    let exercise = one.begin(&folder);
    one.act(&exercise, "office", "organisations/office/take", "").json(200);
    let is_away =
        || one.get(&page(&exercise, "control"), ORGANISER).text.contains("no screen open");
    assert!(is_away());
    let _stream = Stream::open(&other, &exercise, "office", None);
    until(|| (!is_away()).then_some(()));
    other.kill();
    until(|| is_away().then_some(()));
}

#[test]
#[ignore = "needs PostgreSQL in TEST_POSTGRES"]
fn each_delivery_is_made_once_and_in_order() {
    let rows: Vec<_> = (0..30).map(|own| format!("H+{own}min,office,Inject {own},,")).collect();
    let (folder, receiver) = (Folder::new().injects(&rows.join("\n")), Receiver::willing());
    let hook = format!(
        "[[webhook]]\nid = 'desk'\nurl = 'http://127.0.0.1:{}'\nsecret = 'a secret of the tests'\n\
         organisation = 'office'",
        receiver.port
    );
    let servers = [(); 2].map(|()| Server::with_settings(&folder, &hook));
    let exercise = servers[0].begin(&folder);
    (1..=10).for_each(|own| servers[own as usize % 2].jump(&exercise, 180 * own));
    let standing = || servers[1].read(&exercise, "control", "deliveries").json(200);
    until(|| (standing()["destinations"][0]["delivered"] == 30).then_some(()));
    let times = receiver.requests().into_iter().map(|own| own.json()["at_s"].as_u64().unwrap());
    assert!(times.eq((0..30).map(|own| 60 * own)));
    says(&servers[0].get("/metrics", ORGANISER).text, &["warnchain_undelivered 0"]);
}
