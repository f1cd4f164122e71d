//! A running `warnchain serve` on a free loopback port, and a client for each seat.

use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::Mutex;

use reqwest::blocking::{Client, RequestBuilder};
use serde_json::{Value, json};

use crate::folder::{Folder, program};

pub const ORGANISER: &str = "organiser-token-of-the-tests";

pub struct Server {
    process: Mutex<Child>,
    pub origin: String,
    /// All that it printed on starting.
    pub greeting: String,
    client: Client,
}

pub struct Reply {
    pub status: u16,
    pub kind: String,
    pub text: String,
}

/// An exercise's path and its seats.
pub struct Exercise {
    pub path: String,
    pub created: Value,
}

pub fn serve(database: &Path) -> Command {
    let mut command = program();
    command
        .args(["serve", "--listen", "127.0.0.1:0", "--database"])
        .arg(format!("sqlite://{}", database.display()));
    command.env("WARNCHAIN_ADMIN_TOKEN", ORGANISER);
    command
}

impl Server {
    pub fn new(folder: &Folder) -> Self {
        Self::start(&mut serve(&folder.path().join("out.db")))
    }

    pub fn start(command: &mut Command) -> Self {
        let mut process = command.stdout(Stdio::piped()).spawn().unwrap();
        let (mut output, mut greeting) =
            (BufReader::new(process.stdout.take().unwrap()), String::new());
        while !greeting.contains("Ctrl-C") {
            assert_ne!(
                output.read_line(&mut greeting).unwrap(),
                0,
                "the server stopped: {greeting}"
            );
        }
        let address = greeting.split("http://").nth(1).unwrap().split(['/', '\n']).next().unwrap();
        let client = Client::builder().no_proxy().build().unwrap();
        Self { process: Mutex::new(process), origin: format!("http://{address}"), greeting, client }
    }

    /// With no chance to tidy up.
    pub fn kill(&self) {
        let mut process = self.process.lock().unwrap();
        let _ = process.kill();
        let _ = process.wait();
    }

    #[cfg(unix)]
    pub fn stop(&self) -> std::process::ExitStatus {
        let mut process = self.process.lock().unwrap();
        Command::new("sh").args(["-c", &format!("kill -TERM {}", process.id())]).status().unwrap();
        process.wait().unwrap()
    }

    pub fn get(&self, path: &str, token: &str) -> Reply {
        Reply::to(self.client.get(format!("{}{path}", self.origin)), token).unwrap()
    }

    pub fn post(&self, path: &str, token: &str, body: impl Into<Vec<u8>>) -> Reply {
        self.try_post(path, token, "", body).unwrap()
    }

    /// With an `Idempotency-Key`, unless `key` is empty.
    pub fn try_post(
        &self,
        path: &str,
        token: &str,
        key: &str,
        body: impl Into<Vec<u8>>,
    ) -> reqwest::Result<Reply> {
        let request = self.client.post(format!("{}{path}", self.origin)).body(body.into());
        Reply::to(
            if key.is_empty() { request } else { request.header("Idempotency-Key", key) },
            token,
        )
    }

    pub fn create(&self, folder: &Folder) -> Exercise {
        let created = self.post("/api/v1/exercises?seed=1", ORGANISER, folder.zip("")).json(201);
        Exercise { path: format!("/api/v1/exercises/{}", created["id"].as_str().unwrap()), created }
    }

    /// Created, and held within its first second, so that only jumps move it.
    pub fn begin(&self, folder: &Folder) -> Exercise {
        let exercise = self.create(folder);
        for action in [
            json!({"action": "speed", "factor": 0.01}),
            json!({"action": "start"}),
            json!({"action": "hold"}),
        ] {
            self.act(&exercise, "control", "clock", action.to_string()).json(200);
        }
        exercise
    }

    pub fn jump(&self, exercise: &Exercise, to_s: u32) {
        self.act(exercise, "control", "clock", json!({"action": "jump", "to_s": to_s}).to_string())
            .json(200);
    }

    pub fn act(
        &self,
        exercise: &Exercise,
        seat: &str,
        route: &str,
        body: impl Into<Vec<u8>>,
    ) -> Reply {
        self.post(&format!("{}/{route}", exercise.path), exercise.token(seat), body)
    }

    pub fn read(&self, exercise: &Exercise, seat: &str, route: &str) -> Reply {
        self.get(&format!("{}/{route}", exercise.path), exercise.token(seat))
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.kill();
    }
}

impl Exercise {
    /// By organisation, role or holder.
    pub fn seat(&self, name: &str) -> &Value {
        let mut seats = self.created["seats"].as_array().unwrap().iter();
        let is_it =
            |seat: &&Value| ["organisation", "role", "holder"].iter().any(|key| seat[key] == name);
        seats.find(is_it).or(Some(&self.created["phone"]).filter(is_it)).unwrap()
    }

    pub fn token(&self, name: &str) -> &str {
        self.seat(name)["token"].as_str().unwrap()
    }
}

impl Reply {
    fn to(request: RequestBuilder, token: &str) -> reqwest::Result<Self> {
        let response =
            if token.is_empty() { request } else { request.bearer_auth(token) }.send()?;
        let kind = response
            .headers()
            .get("content-type")
            .map_or("", |kind| kind.to_str().unwrap())
            .to_owned();
        Ok(Self { status: response.status().as_u16(), kind, text: response.text()? })
    }

    #[track_caller]
    pub fn json(&self, status: u16) -> Value {
        assert_eq!(self.status, status, "{}", self.text);
        let body: Value = serde_json::from_str(&self.text).unwrap();
        if status >= 400 {
            assert_eq!(
                (self.kind.as_str(), &body["status"]),
                ("application/problem+json", &json!(status))
            );
        }
        body
    }
}
