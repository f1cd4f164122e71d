//! The servers, and the exercise that is played on them.

use std::io::{BufRead, BufReader, Cursor, Write};
use std::process::{Child, Command, Stdio};

use serde_json::{Value, json};

use crate::http::Client;

const PROGRAM: &str = env!("CARGO_BIN_EXE_warnchain");
pub const ORGANISER: &str = "organiser-token-of-the-benchmark";
pub const NEWS: usize = 5;
pub const TOWNS: usize = 200;
pub const DESKS: usize = 190;

pub struct Server {
    process: Child,
    pub address: String,
}

pub struct Exercise {
    /// Of its routes, and of its pages.
    pub api: String,
    pub pages: String,
    created: Value,
}

impl Server {
    pub fn start(database: &str) -> Self {
        let mut command = Command::new(PROGRAM);
        command.args(["serve", "--listen", "127.0.0.1:0", "--log", "warn", "--database", database]);
        let command = command.env("WARNCHAIN_ADMIN_TOKEN", ORGANISER).stdout(Stdio::piped());
        let (mut process, mut line) = (command.spawn().unwrap(), String::new());
        BufReader::new(process.stdout.as_mut().unwrap()).read_line(&mut line).unwrap();
        Self { address: line.split("http://").nth(1).unwrap().trim().to_owned(), process }
    }

    pub fn client(&self, token: &str) -> Client {
        Client::new(&self.address, token)
    }

    /// Where the system tells.
    pub fn usage(&self) -> Option<String> {
        let read =
            |file: &str| std::fs::read_to_string(format!("/proc/{}/{file}", self.process.id()));
        let (status, stat) = (read("status").ok()?, read("stat").ok()?);
        let peak = status.split("VmHWM:").nth(1)?.split_whitespace().next()?.parse::<u64>().ok()?;
        let ticks: u64 = stat.split(' ').skip(13).take(2).flat_map(str::parse::<u64>).sum();
        Some(format!(
            "{} MiB at most, {:.1} s of processor time",
            peak / 1024,
            ticks as f64 / 100.0
        ))
    }

    pub async fn create(&self) -> Exercise {
        let reply = self.client(ORGANISER).post("/api/v1/exercises", "", &scenario()).await;
        let created: Value = serde_json::from_slice(&reply.unwrap()).unwrap();
        let pages = format!("/exercises/{}", created["id"].as_str().unwrap());
        Exercise { api: format!("/api/v1{pages}"), pages, created }
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        drop((self.process.kill(), self.process.wait()));
    }
}

impl Exercise {
    /// By role or organisation.
    pub fn token(&self, name: &str) -> &str {
        let mut seats =
            self.created["seats"].as_array().unwrap().iter().chain([&self.created["phone"]]);
        let seat = seats.find(|seat| seat["role"] == name || seat["organisation"] == name);
        seat.unwrap()["token"].as_str().unwrap()
    }
}

/// A million people in 200 towns, on five channels. The weather service tells every desk, and
/// control has news for everybody. After 20 minutes a second alert is issued.
fn scenario() -> Vec<u8> {
    let desks: Vec<String> = (1..DESKS).map(|number| format!("desk-{number}")).collect();
    let listed: String =
        desks.iter().map(|id| format!("{{ id = '{id}', delay = '2min' }},")).collect();
    let settings = format!(
        "name = 'Load'\nstart = '2027-03-04 08:00'\nzone = 'UTC'\nduration = '2h'\n\
         injects = 'injects.csv'\npopulation = {{ file = 'places.csv', radius_m = 500 }}\n\
         hazard = {{ file = 'hazard.geojson' }}\n\
         organisation = [{listed} {{ id = 'desk-0', delay = '0s', tells = {desks:?}, \
         releases = ['cell', 'sirens', 'radio', 'social'] }}]\n\
         channel = [{{ id = 'cell', kind = 'cell-broadcast', delay = '5s' }}, \
         {{ id = 'sirens', kind = 'siren', sites = 'sirens.csv', db = 112, delay = '10s' }}, \
         {{ id = 'radio', kind = 'radio' }}, {{ id = 'social', kind = 'social' }}, \
         {{ id = 'talk', kind = 'word-of-mouth' }}]\n"
    );
    let towns = |heading: &str, row: fn(usize, f64, f64) -> String| {
        let at =
            |own: usize| row(own, 9.5 + (own / 15) as f64 / 15.0, 19.5 + (own % 15) as f64 / 15.0);
        heading.to_owned() + &(0..TOWNS).map(at).collect::<String>()
    };
    let ring = [[19.4, 9.4], [20.2, 9.4], [20.2, 10.6], [19.4, 10.6], [19.4, 9.4]];
    let geometry = json!({"type": "Polygon", "coordinates": [ring]});
    let hazard =
        json!({"type": "Feature", "properties": {"arrives": "H+90min"}, "geometry": geometry});
    let news: String = (0..NEWS).map(|own| format!("news-{own},H+100min,,News {own},\n")).collect();
    let alerts = "1,H,desk-0,Warning,first.xml\n2,H+1230s,desk-0,Second warning,second.xml\n";
    let alert = |hazard: &str| {
        let words = ["cap", "compose", hazard, "--circle", "10,20 100km", "--place", "The plain"];
        String::from_utf8(Command::new(PROGRAM).args(words).output().unwrap().stdout).unwrap()
    };
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in [
        ("scenario.toml", settings),
        (
            "places.csv",
            towns("name,lat,lon,people\n", |n, a, b| format!("Town {n},{a},{b},5000\n")),
        ),
        ("sirens.csv", towns("id,lat,lon\n", |n, a, b| format!("S{n},{a},{b}\n"))),
        ("hazard.geojson", json!({"type": "FeatureCollection", "features": [hazard]}).to_string()),
        ("injects.csv", format!("id,time,to,title,alert\n{alerts}{news}")),
        ("first.xml", alert("flood")),
        ("second.xml", alert("tsunami")),
    ] {
        zip.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}
