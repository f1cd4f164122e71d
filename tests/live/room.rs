//! An exercise with its clock held, and what its seats see and do.

use reqwest::blocking::{Client, RequestBuilder};
use serde_json::{Value, json};

use crate::folder::Folder;
use crate::server::{Exercise, Reply, Server};

pub struct Room {
    pub server: Server,
    pub exercise: Exercise,
    pub folder: Folder,
}

/// The weather service tells the region, who tells the office, who releases. The police stand by.
pub fn chain(met: &str, region: &str) -> Folder {
    Folder::new().injects("H+1min,met,Gauge high,alert.xml,").add(&format!(
        r#"
        [[organisation]]
        id = "met"
        name = "Weather service"
        delay = "2min"
        tells = ["region"]
        {met}

        [[organisation]]
        id = "region"
        delay = "5min"
        tells = ["office"]
        {region}

        [[organisation]]
        id = "police"
        delay = "1min"
        "#
    ))
}

pub fn client() -> Client {
    crate::server::plain_client().redirect(reqwest::redirect::Policy::none()).build().unwrap()
}

impl Room {
    pub fn new(folder: Folder) -> Self {
        let server = Server::new(&folder);
        Self { exercise: server.begin(&folder), server, folder }
    }

    /// Kills the server, and starts another on its database.
    pub fn restart(&mut self) {
        self.server.kill();
        self.server = Server::new(&self.folder);
    }

    pub fn jump(&self, to_s: u32) {
        self.server.jump(&self.exercise, to_s);
    }

    pub fn take(&self, organisation: &str) {
        self.act(organisation, &format!("organisations/{organisation}/take"), json!({})).json(200);
    }

    /// Posts to a route of the API.
    pub fn act(&self, seat: &str, route: &str, body: Value) -> Reply {
        self.server.act(&self.exercise, seat, route, body.to_string())
    }

    /// The address of one of the exercise's pages.
    pub fn path(&self, page: &str) -> String {
        format!("{}/{page}", self.exercise.path.trim_start_matches("/api/v1"))
    }

    /// Posts to a route of the pages.
    pub fn post(&self, seat: &str, route: &str, body: Value) -> Reply {
        self.server.post(&self.path(route), self.exercise.token(seat), body.to_string())
    }

    pub fn direct(&self, direction: Value) -> Reply {
        self.post("control", "directions", direction)
    }

    /// A post that has waited on a device for so long.
    pub fn kept(&self, seat: &str, route: &str, key: &str, age_ms: u32) -> RequestBuilder {
        let request = client().post(self.server.origin.clone() + &self.path(route));
        let request = request.header("Idempotency-Key", key).header("Made-Ago-Ms", age_ms);
        request.bearer_auth(self.exercise.token(seat))
    }

    #[track_caller]
    pub fn page(&self, seat: &str, page: &str) -> String {
        let reply = self.server.get(&self.path(page), self.exercise.token(seat));
        assert_eq!(reply.status, 200, "{}", reply.text);
        reply.text
    }

    pub fn log(&self, seat: &str) -> Vec<Value> {
        let all = self.server.read(&self.exercise, seat, "events").json(200);
        all["events"].as_array().unwrap().clone()
    }

    /// The given keys of every event of one type.
    pub fn all(&self, kind: &str, keys: &[&str]) -> Value {
        let log = self.log("control");
        let wanted = log.iter().filter(|event| event["type"] == kind);
        wanted.map(|event| keys.iter().map(|key| event[key].clone()).collect::<Value>()).collect()
    }

    pub fn result(&self) -> Value {
        self.server.read(&self.exercise, "control", "result").json(200)
    }
}

#[track_caller]
pub fn hides(text: &str, secrets: &[&str]) {
    for secret in secrets {
        assert!(!text.contains(secret), "{secret:?} is in:\n{text}");
    }
}
