//! A server with settings, and ways to wait for what it does unasked.

use std::net::TcpListener;
use std::time::{Duration, Instant};

use serde_json::Value;

use crate::folder::Folder;
use crate::server::{Exercise, Server, serve};

pub const SECRET: &str = "a secret of the tests";

pub fn fixture(name: &str) -> String {
    format!("{}/fixtures/{name}", env!("CARGO_MANIFEST_DIR"))
}

pub fn signing() -> String {
    let [key, certificate] = ["key", "pem"].map(|kind| fixture(&format!("cap/keys/signer.{kind}")));
    format!("[signing]\nkey = '{key}'\ncertificate = '{certificate}'\n")
}

pub fn webhook(id: &str, port: u16, more: &str) -> String {
    let url = format!("http://127.0.0.1:{port}/{id}");
    format!("[[webhook]]\nid = '{id}'\nurl = '{url}'\nsecret = '{SECRET}'\n{more}\n")
}

/// On the folder's database, so that a second call is a restart.
pub fn start(folder: &Folder, settings: &str) -> Server {
    let file = folder.path().join("out.toml");
    std::fs::write(&file, settings).unwrap();
    Server::start(serve(&folder.path().join("out.db")).arg("--settings").arg(file))
}

/// One on which nothing listens, for now.
pub fn free_port() -> u16 {
    TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap().port()
}

/// The limit only keeps a broken build from hanging.
#[track_caller]
pub fn until<T>(mut found: impl FnMut() -> Option<T>) -> T {
    let deadline = Instant::now() + Duration::from_secs(90);
    loop {
        if let Some(found) = found() {
            return found;
        }
        assert!(Instant::now() < deadline, "it never happened");
        std::thread::sleep(Duration::from_millis(25));
    }
}

/// What control is told of deliveries, once it is as wanted.
#[track_caller]
pub fn standing(server: &Server, exercise: &Exercise, is_wanted: impl Fn(&Value) -> bool) -> Value {
    until(|| Some(server.read(exercise, "control", "deliveries").json(200)).filter(&is_wanted))
}

pub fn events(server: &Server, exercise: &Exercise, kind: &str) -> Vec<Value> {
    let all = server.read(exercise, "control", "events").json(200);
    all["events"]
        .as_array()
        .unwrap()
        .iter()
        .filter(|event| event["type"] == kind)
        .cloned()
        .collect()
}

pub fn control_screen(server: &Server, exercise: &Exercise) -> String {
    let page = format!("{}/control", exercise.path.trim_start_matches("/api/v1"));
    server.get(&page, exercise.token("control")).text
}

/// Started with the office's seat taken, so that the simulation does not acknowledge for it.
pub fn begin_seated(server: &Server, folder: &Folder) -> Exercise {
    let exercise = server.create(folder);
    server.act(&exercise, "office", "organisations/office/take", "").json(200);
    server.act(&exercise, "control", "clock", r#"{"action": "start"}"#).json(200);
    exercise
}
