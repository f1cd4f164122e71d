//! A scenario folder to change and run. As it comes, one office sends one alert at H by an app
//! that reaches everyone at once, so that each test adds one thing and can work out the result.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use serde_json::Value;
use tempfile::TempDir;

pub const PEOPLE: f64 = 20_000.0;
/// The town's centre is at 10° N, 20° E, and its radius is 1 km.
pub const WHOLE_TOWN: &str = "<polygon>9.9,19.9 9.9,20.1 10.1,20.1 10.1,19.9 9.9,19.9</polygon>";
pub const EAST_HALF: &str = "<polygon>9.9,20 9.9,20.1 10.1,20.1 10.1,20 9.9,20</polygon>";
pub const SOUTH_HALF: &str = "[[19.9, 9.9], [20.1, 9.9], [20.1, 10], [19.9, 10], [19.9, 9.9]]";
pub const KM: f64 = 1.0 / 111.195;

const SCENARIO: &str = r#"name = "Drill"
start = "2027-03-04 12:00"
zone = "Africa/Ndjamena"
duration = "1h"
injects = "injects.csv"

[population]
file = "places.csv"

[public]
seek = "0s"
act_share = 1
act_delay = "0s"
action_takes = "0s"

[[organisation]]
id = "office"
delay = "0s"
releases = ["main"]

[[channel]]
id = "main"
kind = "app"
delay = "0s"
share = 1
notice = "0s"
"#;

pub struct Folder(TempDir);

pub fn program() -> Command {
    Command::new(env!("CARGO_BIN_EXE_warnchain"))
}

pub fn alert(identifier: &str, area: &str) -> String {
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<alert xmlns="urn:oasis:names:tc:emergency:cap:1.2">
  <identifier>{identifier}</identifier>
  <sender>desk@weather.example</sender>
  <sent>2020-01-01T06:00:00-00:00</sent>
  <status>Actual</status>
  <msgType>Alert</msgType>
  <scope>Public</scope>
  <info>
    <language>en</language>
    <category>Met</category>
    <event>Flood</event>
    <responseType>Evacuate</responseType>
    <urgency>Immediate</urgency>
    <severity>Severe</severity>
    <certainty>Likely</certainty>
    <expires>2020-01-01T18:00:00-00:00</expires>
    <senderName>Weather service</senderName>
    <headline>The river is flooding</headline>
    <instruction>Go uphill now.</instruction>
    <area>
      <areaDesc>Town</areaDesc>
      {area}
    </area>
  </info>
</alert>
"#
    )
}

/// An Update or a Cancel of the alert called `earlier`.
pub fn follow_up(kind: &str, identifier: &str, earlier: &str, area: &str) -> String {
    let references = format!(
        "<references>desk@weather.example,{earlier},2020-01-01T05:00:00-00:00</references>"
    );
    alert(identifier, area)
        .replace(">Alert<", &format!(">{kind}<"))
        .replace("<info>", &format!("{references}<info>"))
}

impl Folder {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
            .file("scenario.toml", SCENARIO)
            .file("places.csv", format!("name,lat,lon,people,radius_m\nTown,10,20,{PEOPLE},1000\n"))
            .file("alert.xml", alert("first", WHOLE_TOWN))
            .injects("H,office,Warning,alert.xml,")
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    pub fn out(&self, name: &str) -> PathBuf {
        self.path().join("out").join(name)
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path().join(name)).unwrap()
    }

    pub fn file(self, name: &str, content: impl AsRef<[u8]>) -> Self {
        fs::write(self.path().join(name), content).unwrap();
        self
    }

    pub fn edit(self, name: &str, old: &str, new: &str) -> Self {
        let text = self.read(name);
        assert!(text.contains(old), "{name} has no {old}");
        self.file(name, text.replacen(old, new, 1))
    }

    /// Adds to `scenario.toml`, whose last section is the channel.
    pub fn add(self, toml: &str) -> Self {
        let text = self.read("scenario.toml") + toml + "\n";
        self.file("scenario.toml", text)
    }

    pub fn kind(self, kind: &str) -> Self {
        self.edit("scenario.toml", "\"app\"", &format!("\"{kind}\""))
    }

    /// Rows of time, to, title, alert and effect.
    pub fn injects(self, rows: &str) -> Self {
        self.file("injects.csv", format!("time,to,title,alert,effect\n{rows}\n"))
    }

    /// Each a ring and when it arrives.
    pub fn hazard(self, zones: &[(&str, &str)]) -> Self {
        let feature = |(ring, arrives): &(&str, &str)| {
            let geometry = format!(r#"{{"type": "Polygon", "coordinates": [{ring}]}}"#);
            format!(
                r#"{{"type": "Feature", "properties": {{"arrives": "{arrives}"}}, "geometry": {geometry}}}"#
            )
        };
        let features = zones.iter().map(feature).collect::<Vec<_>>().join(",\n");
        self.file(
            "hazard.geojson",
            format!("{{\"type\": \"FeatureCollection\", \"features\": [\n{features}\n]}}\n"),
        )
        .edit(
            "scenario.toml",
            "[public]",
            "[hazard]\nfile = \"hazard.geojson\"\n\n[public]",
        )
    }

    pub fn call(&self, arguments: &[&str]) -> Output {
        program().current_dir(self.path()).args(arguments).output().unwrap()
    }

    /// The result, with these what-ifs.
    pub fn run(&self, sets: &[&str]) -> Value {
        let sets = sets.iter().flat_map(|set| ["--set", set]);
        json(&self.call(&["run", ".", "--json"].into_iter().chain(sets).collect::<Vec<_>>()))
    }

    /// Runs it, and writes every file under `out`.
    pub fn run_out(&self) -> Value {
        json(&self.call(&["run", ".", "--json", "--people", "--out", "out"]))
    }

    /// What `check` says of a scenario that it refuses.
    pub fn errors(&self) -> String {
        let done = self.call(&["check", "."]);
        assert_eq!(done.status.code(), Some(1), "{done:?}");
        String::from_utf8(done.stderr).unwrap()
    }

    pub fn warnings(&self) -> String {
        let done = self.call(&["check", "."]);
        assert!(done.status.success(), "{done:?}");
        String::from_utf8(done.stderr).unwrap()
    }

    /// With every name under `root`.
    pub fn zip(&self, root: &str) -> Vec<u8> {
        let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
        for entry in fs::read_dir(self.path()).unwrap().flatten().filter(is_input) {
            let name = format!("{root}{}", entry.file_name().display());
            archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
            archive.write_all(&fs::read(entry.path()).unwrap()).unwrap();
        }
        archive.finish().unwrap().into_inner()
    }
}

fn is_input(entry: &fs::DirEntry) -> bool {
    !entry.file_name().to_string_lossy().starts_with("out")
}

pub fn json(done: &Output) -> Value {
    assert!(done.status.success(), "{}", String::from_utf8_lossy(&done.stderr));
    serde_json::from_slice(&done.stdout).unwrap()
}

/// Within four standard deviations of a share of the town, by the binomial law.
#[track_caller]
pub fn is_share(count: &Value, share: f64) {
    let (count, mean) = (count.as_f64().unwrap(), PEOPLE * share);
    let allowed = 4.0 * (PEOPLE * share * (1.0 - share)).sqrt();
    assert!((count - mean).abs() <= allowed, "{count} is not {mean:.0} ± {allowed:.0}");
}

#[track_caller]
pub fn says(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "{part:?} is not in:\n{text}");
    }
}

#[track_caller]
pub fn follows_schema(name: &str, value: &Value) {
    let path = format!("{}/schemas/{name}.schema.json", env!("CARGO_MANIFEST_DIR"));
    let schema = serde_json::from_str(&fs::read_to_string(path).unwrap()).unwrap();
    jsonschema::validate(&schema, value).unwrap();
}
