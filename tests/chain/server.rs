//! A running `warnchain serve` on a free loopback port, and a client for each seat.

use std::io::{BufRead, BufReader, Lines};
use std::process::{Child, Command, Stdio};
use std::sync::Mutex;
use std::time::{Duration, Instant};

use reqwest::blocking::{Client, ClientBuilder, RequestBuilder, Response};
use serde_json::{Value, json};
use sqlx::{Connection, Executor};

use crate::folder::{Folder, program};

pub const ORGANISER: &str = "organiser-token-of-the-tests";

pub struct Server {
    pub process: Mutex<Child>,
    pub origin: String,
    /// All that it printed on starting.
    pub greeting: String,
    pub client: Client,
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

/// Without the system's certificates, which take longer to read than a request does.
pub fn plain_client() -> ClientBuilder {
    Client::builder().no_proxy().tls_certs_only([])
}

pub fn serve(database: &str) -> Command {
    let mut command = program();
    command.args(["serve", "--listen", "127.0.0.1:0", "--database", database]);
    command.env("WARNCHAIN_ADMIN_TOKEN", ORGANISER).env("WARNCHAIN_LOG", "error");
    command
}

pub fn sqlite(folder: &Folder, file: &str) -> String {
    format!("sqlite://{}", folder.path().join(file).display())
}

/// The folder's own. With `TEST_POSTGRES` it is a schema there, unless the folder holds a file.
pub fn database(folder: &Folder) -> String {
    let shared = std::env::var("TEST_POSTGRES").ok();
    let Some(url) = shared.filter(|_| !folder.path().join("out.db").exists()) else {
        return sqlite(folder, "out.db");
    };
    let schema =
        format!("test_{}", hex::encode(folder.path().file_name().unwrap().as_encoded_bytes()));
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build().unwrap();
    runtime.block_on(async {
        let create = sqlx::AssertSqlSafe(format!("CREATE SCHEMA IF NOT EXISTS {schema}"));
        sqlx::PgConnection::connect(&url).await.unwrap().execute(create).await.unwrap();
    });
    format!("{url}?options[search_path]={schema}")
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

impl Server {
    pub fn new(folder: &Folder) -> Self {
        Self::start(&mut serve(&database(folder)))
    }

    /// On the folder's database, so that a second call is a restart.
    pub fn with_settings(folder: &Folder, settings: &str) -> Self {
        let file = folder.path().join("out.toml");
        std::fs::write(&file, settings).unwrap();
        Self::start(serve(&database(folder)).arg("--settings").arg(file))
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
        let client = plain_client().build().unwrap();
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

    /// Every entry of this type, or with an empty one the whole log.
    pub fn events(&self, exercise: &Exercise, kind: &str) -> Vec<Value> {
        let all = self.read(exercise, "control", "events").json(200);
        let all = all["events"].as_array().unwrap().iter();
        all.filter(|event| kind.is_empty() || event["type"] == kind).cloned().collect()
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
    pub fn to(request: RequestBuilder, token: &str) -> reqwest::Result<Self> {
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

/// A seat's server-sent events.
pub struct Stream(Lines<BufReader<Response>>);

impl Stream {
    pub fn open(server: &Server, exercise: &Exercise, seat: &str, last: Option<&Value>) -> Self {
        let request = server.client.get(format!("{}{}/stream", server.origin, exercise.path));
        let request = match last {
            Some(entry) => request.header("Last-Event-ID", entry["seq"].to_string()),
            None => request,
        };
        Self(BufReader::new(request.bearer_auth(exercise.token(seat)).send().unwrap()).lines())
    }

    /// The entries up to and with the next of this type, or to the stream's end.
    pub fn until(&mut self, kind: &str) -> Vec<Value> {
        let mut entries = Vec::<Value>::new();
        while entries.last().is_none_or(|last| last["type"] != kind)
            && let Some(Ok(line)) = self.0.next()
        {
            let data = line.strip_prefix("data: ").and_then(|data| serde_json::from_str(data).ok());
            entries.extend(data.filter(|data: &Value| data["seq"].is_u64()));
        }
        entries
    }
}
