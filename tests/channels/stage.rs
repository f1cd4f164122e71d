//! A server with settings, and ways to wait for what it does unasked.

use std::net::TcpListener;

use serde_json::Value;

use crate::folder::Folder;
use crate::server::{Exercise, Server, until};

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

/// One on which nothing listens, for now.
pub fn free_port() -> u16 {
    TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap().port()
}

/// What control is told of deliveries, once it is as wanted.
#[track_caller]
pub fn standing(server: &Server, exercise: &Exercise, is_wanted: impl Fn(&Value) -> bool) -> Value {
    until(|| Some(server.read(exercise, "control", "deliveries").json(200)).filter(&is_wanted))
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
