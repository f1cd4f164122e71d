//! A whole exercise from one machine to another.

use std::collections::BTreeMap;
use std::io::{Cursor, Write};

use serde_json::{Value, json};
use sha2::{Digest, Sha256};

use crate::folder::{Folder, says};
use crate::reading::{END_S, aiming, organiser_gets};
use crate::room::{Room, hides};
use crate::server::{ORGANISER, Server, database};

const MANIFEST: &str = "warnchain-export.json";

pub type Unpacked = BTreeMap<String, Vec<u8>>;

impl Room {
    pub fn id(&self) -> &str {
        self.exercise.created["id"].as_str().unwrap()
    }

    pub fn export(&self) -> Vec<u8> {
        organiser_gets(&self.server, &format!("/setup/{}/export", self.id()))
    }
}

pub fn unpack(file: &[u8]) -> Unpacked {
    let mut archive = zip::ZipArchive::new(Cursor::new(file)).unwrap();
    let each = |index| {
        let (mut entry, mut bytes) = (archive.by_index(index).unwrap(), Vec::new());
        std::io::copy(&mut entry, &mut bytes).unwrap();
        (entry.name().unwrap().into(), bytes)
    };
    (0..zip::ZipArchive::new(Cursor::new(file)).unwrap().len()).map(each).collect()
}

fn pack(files: &Unpacked) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in files {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(content).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// With one file's text changed, and its checksum left as it was.
fn damaged(file: &[u8], name: &str, change: impl Fn(&str) -> String) -> Vec<u8> {
    let mut files = unpack(file);
    let changed = change(str::from_utf8(&files[name]).unwrap()).into_bytes();
    assert_ne!(files.insert(name.to_owned(), changed.clone()), Some(changed));
    pack(&files)
}

/// As another warnchain might have written it.
pub fn rewritten(file: &[u8], name: &str, change: impl Fn(&str) -> String) -> Vec<u8> {
    let file = damaged(file, name, change);
    let hash = hex::encode(Sha256::digest(&unpack(&file)[name]));
    damaged(&file, MANIFEST, |text| {
        let mut manifest: Value = serde_json::from_str(text).unwrap();
        manifest["sha256"][name] = json!(hash);
        manifest.to_string()
    })
}

/// Gives its id there.
pub fn import(server: &Server, file: &[u8]) -> String {
    let reply = server.post("/setup/import", ORGANISER, file).json(200);
    reply["go"].as_str().unwrap().split('/').nth(2).unwrap().to_owned()
}

fn api(server: &Server, id: &str, route: &str) -> Value {
    server.get(&format!("/api/v1/exercises/{id}/{route}"), ORGANISER).json(200)
}

/// A person plays the region, later than the simulation would, and an observer writes it up.
fn played() -> Room {
    let list = "time,to,title,alert,attachment\nH+1min,met,Gauge high,,map.bin\nH+4min,met,Warning,alert.xml,\n";
    let mut room = Room::new(aiming().file("injects.csv", list).file("map.bin", [0, 159, 255]));
    let created = room.server.post(
        "/api/v1/exercises?seed=18446744073709551557",
        ORGANISER,
        room.folder.zip(""),
    );
    room.exercise.created = created.json(201);
    room.exercise.path = format!("/api/v1/exercises/{}", room.id());
    for action in [json!({"action": "speed", "factor": 0.01}), json!({"action": "start"})] {
        room.act("control", "clock", action).json(200);
    }
    room.take("region");
    room.jump(1400);
    room.act("region", "alerts/1/acknowledge", json!({})).json(200);
    room.act("region", "alerts/1/pass", json!({})).json(200);
    room.jump(END_S);
    room.write("observer", json!({"kind": "finding_written", "title": "المكتب كان فارغًا"}));
    room
}

#[test]
fn every_score_and_event_is_the_same_on_the_other_machine() {
    let (room, there) = (played(), Folder::new());
    let (file, server) = (room.export(), Server::new(&there));
    let id = import(&server, &file);
    assert_eq!(id, room.id());
    assert_ne!(room.result()["at_risk"], room.folder.run(&[])["at_risk"]);
    for route in ["result", "events"] {
        assert_eq!(api(&server, &id, route), api(&room.server, &id, route));
    }
    let report = format!("/exercises/{id}/report.html");
    assert_eq!(server.get(&report, ORGANISER).text, room.server.get(&report, ORGANISER).text);
    let attached = organiser_gets(&server, &format!("/setup/{id}/download?name=map.bin"));
    assert_eq!(attached, [0, 159, 255]);
    assert_eq!(unpack(&organiser_gets(&server, &format!("/setup/{id}/export"))), unpack(&file));

    // Links stay behind.
    let control = room.exercise.token("control");
    hides(
        &String::from_utf8_lossy(&unpack(&file).into_values().flatten().collect::<Vec<_>>()),
        &[control],
    );
    server.get(&format!("/api/v1/exercises/{id}"), control).json(401);
}

#[test]
fn the_commands_do_the_same_and_the_server_then_makes_the_links() {
    let room = played();
    let id = room.id();
    let done = room.folder.call(&[
        "export",
        id,
        "--database",
        &database(&room.folder),
        "--out",
        "out.warnchain",
    ]);
    assert!(done.status.success(), "{done:?}");
    let there = Folder::new()
        .file("drill.warnchain", std::fs::read(room.folder.path().join("out.warnchain")).unwrap());
    for said in ["Imported \"Drill\"", "Nothing was changed"] {
        let done = there.call(&["import", "drill.warnchain", "--database", &database(&there)]);
        says(&String::from_utf8(done.stdout).unwrap(), &[said, id]);
    }
    let server = Server::new(&there);
    assert_eq!(api(&server, id, "result"), room.result());
    let token = api(&server, id, "seats")["seats"][0]["token"].as_str().unwrap().to_owned();
    server.get(&format!("/api/v1/exercises/{id}"), &token).json(200);
    let fixes = there.answer(&["improve", "drill.warnchain"]);
    assert_eq!(fixes["protected"], room.result()["at_risk"]["protected"]);
    says(
        &String::from_utf8(
            room.folder.call(&["export", "--database", &database(&room.folder)]).stderr,
        )
        .unwrap(),
        &[id],
    );
}

#[test]
fn a_running_exercise_waits_on_the_other_machine_and_comes_back_beside_its_original() {
    let (room, there) = (Room::new(aiming()), Folder::new());
    room.jump(300);
    room.act("control", "clock", json!({"action": "resume"})).json(200);
    let server = Server::new(&there);
    let id = import(&server, &room.export());
    let status =
        |server: &Server| server.get(&format!("/api/v1/exercises/{id}"), ORGANISER).json(200);
    assert_eq!([&status(&server)["phase"], &status(&room.server)["phase"]], ["held", "running"]);

    let jump = json!({"action": "jump", "to_s": END_S}).to_string();
    server.post(&format!("/api/v1/exercises/{id}/clock"), ORGANISER, jump).json(200);
    let finished = organiser_gets(&server, &format!("/setup/{id}/export"));
    let back = import(&room.server, &finished);
    assert_ne!(back, id);
    assert_eq!(import(&room.server, &finished), back);
    assert_eq!(api(&room.server, &back, "result"), api(&server, &id, "result"));
    assert_eq!(status(&room.server)["phase"], "running");
}

#[test]
fn a_damaged_or_newer_export_is_refused_and_changes_nothing() {
    let (room, there) = (Room::finished(aiming()), Folder::new());
    let (file, server) = (room.export(), Server::new(&there));
    let without =
        |name: &str| pack(&unpack(&file).into_iter().filter(|own| own.0 != name).collect());
    let shortened = |log: &str| log.lines().take(5).collect::<Vec<_>>().join("\n");
    let cases = [
        (file[..file.len() / 2].to_vec(), "is damaged"),
        (Vec::new(), "is damaged"),
        (without("log.jsonl"), "it lacks \"log.jsonl\""),
        (without("scenario/alert.xml"), "it lacks \"scenario/alert.xml\""),
        (without(MANIFEST), "it lacks"),
        (damaged(&file, "log.jsonl", shortened), "\"log.jsonl\" is not as it was written"),
        (
            damaged(&file, "exercise.json", |text| text.replace("\"1\"", "\"2\"")),
            "is not as it was",
        ),
        (damaged(&file, MANIFEST, |_| r#"{"version": 2, "parts": []}"#.into()), "of version 2"),
        (
            rewritten(&file, "log.jsonl", |log| log.replace("\"held\"", "\"teleported\"")),
            "log.jsonl, line 3",
        ),
        (
            rewritten(&file, "log.jsonl", |log| log.replace("\"region\"", "\"moon\"")),
            "does not know",
        ),
        (rewritten(&file, "scenario/scenario.toml", |text| format!("format = 2\n{text}")), "not 2"),
        (
            rewritten(&file, "exercise.json", |text| text.replace(room.id(), "../up")),
            "exercise.json",
        ),
        (room.folder.zip(""), "not an exercise that warnchain exported"),
        (b"time,title".to_vec(), "not an exercise that warnchain exported"),
    ];
    for (bad, said) in &cases {
        let refusal = server.post("/setup/import", ORGANISER, bad.clone()).json(422);
        says(refusal["detail"].as_str().unwrap(), &[said]);
        std::fs::write(there.path().join("bad.warnchain"), bad).unwrap();
        let done = there.call(&["import", "bad.warnchain", "--database", "other.db"]);
        assert_eq!(done.status.code(), Some(1));
        says(&String::from_utf8(done.stderr).unwrap(), &["bad.warnchain", said, "help:"]);
    }
    assert_eq!(server.get("/api/v1/exercises", ORGANISER).json(200)["exercises"], json!([]));
    assert!(!there.path().join("other.db").exists());

    // A flipped bit is refused, unless it is in a part of the zip that holds nothing.
    for at in (0..file.len()).step_by(file.len() / 60) {
        let mut flipped = file.clone();
        flipped[at] ^= 4;
        if server.post("/setup/import", ORGANISER, flipped).status != 422 {
            assert_eq!(api(&server, room.id(), "result"), room.result());
        }
    }
    assert!(server.get("/api/v1/exercises", ORGANISER).json(200)["exercises"][1].is_null());
}
