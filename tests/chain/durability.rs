//! What a server stores, and what it never does.

use serde_json::json;

use crate::folder::{Folder, says};
use crate::organisations::chain;
use crate::server::{ORGANISER, Server, serve, sqlite};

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
            serve(&sqlite(&folder, "a?b%.db")).env_remove("WARNCHAIN_ADMIN_TOKEN").args(more),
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
    let server = Server::start(&mut serve(&sqlite(&folder, "out.db")));
    server.begin(&folder);
    assert!(server.stop().success());
    assert!(!folder.path().join("out.db-wal").exists());
}

#[test]
fn a_file_that_is_no_database_is_left_as_it_is() {
    let folder = Folder::new();
    let (before, done) =
        (folder.read("alert.xml"), serve(&sqlite(&folder, "alert.xml")).output().unwrap());
    assert_eq!(done.status.code(), Some(1));
    says(&String::from_utf8_lossy(&done.stderr), &["not a database", "help: "]);
    assert_eq!(folder.read("alert.xml"), before);
}

#[test]
fn a_database_may_be_in_memory_or_have_any_name() {
    let folder = Folder::new();
    for address in ["sqlite::memory:", "sqlite://été 1 a&b.db"] {
        Server::start(serve(address).current_dir(folder.path())).begin(&folder);
    }
    assert!(
        folder.path().join("été 1 a&b.db").exists() && !folder.path().join(":memory:").exists()
    );
}
