//! What was acknowledged is on disk, once.

use std::sync::Mutex;

use serde_json::json;

use crate::folder::{Folder, says};
use crate::organisations::chain;
use crate::server::{ORGANISER, Server, serve};

#[test]
fn a_kill_amid_writes_loses_nothing_acknowledged_and_a_repeat_doubles_nothing() {
    let folder = chain();
    let server = Server::new(&folder);
    let exercise = server.begin(&folder);
    let write = |server: &Server, number: usize| {
        let text = json!({ "text": format!("entry {number}.") }).to_string();
        server.try_post(
            &format!("{}/log", exercise.path),
            exercise.token("observer"),
            &format!("key-{number}"),
            text,
        )
    };
    let acknowledged = Mutex::new(Vec::new());
    std::thread::scope(|threads| {
        for first in 0..4 {
            let (client, acknowledged) = (&server, &acknowledged);
            threads.spawn(move || {
                for number in (first..200).step_by(4) {
                    let Ok(reply) = write(client, number) else { break };
                    acknowledged.lock().unwrap().push((number, reply.json(201)));
                }
            });
        }
        while acknowledged.lock().unwrap().len() < 40 {
            std::thread::yield_now();
        }
        server.kill();
    });

    let server = Server::new(&folder);
    let after_the_kill = server.read(&exercise, "control", "events").text;
    for (number, reply) in acknowledged.into_inner().unwrap() {
        says(&after_the_kill, &[&format!("entry {number}.")]);
        assert_eq!(write(&server, number).unwrap().json(201), reply);
    }
    (0..200).for_each(|number| drop(write(&server, number).unwrap().json(201)));
    let events = server.read(&exercise, "control", "events").text;
    assert!((0..200).all(|number| events.matches(&format!("entry {number}.")).count() == 1));
}

#[test]
fn a_write_that_cannot_be_stored_is_not_acknowledged_and_leaves_no_trace() {
    let folder = chain();
    let (one, other) = (Server::new(&folder), Server::new(&folder));
    let exercise = one.begin(&folder);
    other.act(&exercise, "control", "log", r#"{"text": "stored"}"#).json(201);
    one.act(&exercise, "control", "log", r#"{"text": "too late"}"#).json(500);
    let events = one.read(&exercise, "control", "events").text;
    assert!(events.contains("stored") && !events.contains("too late"));
}

#[test]
fn a_key_belongs_to_one_request_of_one_caller() {
    let folder = chain();
    let server = Server::new(&folder);
    let zip = folder.zip("");
    let create = |key: &str| {
        server.try_post("/api/v1/exercises", ORGANISER, key, zip.clone()).unwrap().json(201)
    };
    assert_eq!(create("one"), create("one"));
    assert_ne!(create("one")["id"], create("two")["id"]);

    let exercise = server.begin(&folder);
    let write = |seat: &str, text: &str| {
        server
            .try_post(
                &format!("{}/log", exercise.path),
                exercise.token(seat),
                "1",
                json!({ "text": text }).to_string(),
            )
            .unwrap()
    };
    write("met", "first").json(201);
    write("met", "second").json(422);
    says(&write("region", "third").text, &["third"]);
}

#[test]
fn no_token_is_stored_and_the_organisers_is_shown_once() {
    let (folder, zip) = (Folder::new(), Folder::new().zip(""));
    let start = |more: &[&str]| {
        Server::start(
            serve(&folder.path().join("a?b%.db")).env_remove("WARNCHAIN_ADMIN_TOKEN").args(more),
        )
    };
    let token =
        |server: &Server| server.greeting.split_once("/#").map(|(_, rest)| rest[..40].to_owned());
    let first = start(&[]);
    let organiser = token(&first).unwrap();
    let created = first.try_post("/api/v1/exercises", &organiser, "key", zip).unwrap().json(201);
    drop(first);
    let stored: String = ["", "-wal"]
        .map(|end| {
            String::from_utf8_lossy(
                &std::fs::read(folder.path().join(format!("a?b%.db{end}"))).unwrap(),
            )
            .into_owned()
        })
        .concat();
    says(&stored, &[created["id"].as_str().unwrap()]);
    let seats =
        created["seats"].as_array().unwrap().iter().map(|seat| seat["token"].as_str().unwrap());
    assert!(seats.chain([organiser.as_str()]).all(|token| !stored.contains(token)));

    let again = start(&[]);
    assert_eq!((token(&again), again.get("/api/v1/exercises", &organiser).status), (None, 200));
    drop(again);
    let renewed = start(&["--new-token"]);
    renewed.get("/api/v1/exercises", &organiser).json(401);
    renewed.get("/api/v1/exercises", &token(&renewed).unwrap()).json(200);
}

#[cfg(unix)]
#[test]
fn it_stops_cleanly_when_told_to() {
    let folder = Folder::new();
    let server = Server::new(&folder);
    server.begin(&folder);
    assert!(server.stop().success());
    assert!(!folder.path().join("out.db-wal").exists());
}

#[test]
fn a_file_that_is_no_database_is_left_as_it_is() {
    let folder = Folder::new();
    let (before, done) =
        (folder.read("alert.xml"), serve(&folder.path().join("alert.xml")).output().unwrap());
    assert_eq!(done.status.code(), Some(1));
    says(&String::from_utf8_lossy(&done.stderr), &["cannot open the database", "help: "]);
    assert_eq!(folder.read("alert.xml"), before);
}
