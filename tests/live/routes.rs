//! Every route with every seat, and with none, against the tables in `routes/`.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use regex_lite::Regex;
use reqwest::Method;

use crate::room::{Room, chain, client};
use crate::server::{Exercise, ORGANISER};

struct Row {
    method: Method,
    path: String,
    let_in: Vec<String>,
}

fn files(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let own = entries.filter(|path| !path.ends_with("node_modules"));
    own.flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] }).collect()
}

fn texts(folder: &str, extension: &str) -> String {
    let all = files(&Path::new(env!("CARGO_MANIFEST_DIR")).join(folder));
    let wanted = all.iter().filter(|path| path.extension().is_some_and(|own| own == extension));
    wanted.map(|path| fs::read_to_string(path).unwrap() + "\n").collect()
}

fn table() -> Vec<Row> {
    let row = |line: &str| {
        let mut words = line.split('#').next()?.split_whitespace().map(str::to_owned);
        let method = words.next()?.parse().unwrap();
        Some(Row { method, path: words.next().unwrap(), let_in: words.collect() })
    };
    texts("tests/live/routes", "txt").lines().filter_map(row).collect()
}

/// The address without the names of its variables.
fn shape(path: &str) -> String {
    Regex::new(r"\{[^}]*\}").unwrap().replace_all(path, "1").into_owned()
}

fn status(room: &Room, exercise: &Exercise, method: &Method, path: &str, token: &str) -> u16 {
    let id = exercise.created["id"].as_str().unwrap();
    let path = shape(&path.replace("{id}", id).replace("{organisation}", "region"));
    let request = client().request(method.clone(), format!("{}{path}", room.server.origin));
    let request = request.header("Origin", &room.server.origin);
    let request = if token.is_empty() { request } else { request.bearer_auth(token) };
    request.send().unwrap().status().as_u16()
}

#[test]
fn each_route_lets_in_its_own_seats_and_no_other() {
    let (room, mut faults) = (Room::new(chain("", "")), Vec::new());
    for Row { method, path, let_in } in table() {
        // Its own exercise, since a route that lets a seat in may change it.
        let exercise = room.server.begin(&room.folder);
        let seats = [
            ("nobody", ""),
            ("a guess", "guess"),
            ("another exercise's control", room.exercise.token("control")),
            ("phone", exercise.token("phone")),
            ("wall", exercise.token("wall")),
            ("other-player", exercise.token("police")),
            ("player", exercise.token("region")),
            ("observer", exercise.token("observer")),
            ("control", exercise.token("control")),
            ("organiser", ORGANISER),
        ];
        for (seat, token) in seats {
            let got = status(&room, &exercise, &method, &path, token);
            let is_right = match seat {
                _ if let_in.iter().any(|own| own == seat || own == "anyone") => {
                    ![401, 403, 405].contains(&got) && got < 500
                }
                "nobody" | "a guess" => got == 401,
                _ => got == 403,
            };
            faults.extend((!is_right).then(|| format!("{method} {path}: {got} for {seat}")));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn the_tables_have_every_route_and_method() {
    let (room, table) = (Room::new(chain("", "")), table());
    let declared = Regex::new(r#"(?:\.route\(\s*|path = )"(/[^"]*)""#).unwrap();
    let source = texts("src/web", "rs");
    let served: BTreeSet<_> = declared.captures_iter(&source).map(|own| shape(&own[1])).collect();
    let listed = table.iter().map(|row| shape(row.path.split('?').next().unwrap())).collect();
    assert_eq!(served.symmetric_difference(&listed).collect::<Vec<_>>(), [""; 0]);

    for Row { path, .. } in &table {
        for method in [Method::GET, Method::POST, Method::PUT, Method::PATCH, Method::DELETE] {
            if !table.iter().any(|row| row.method == method && shape(&row.path) == shape(path)) {
                let got = status(&room, &room.exercise, &method, path, ORGANISER);
                assert_eq!(got, 405, "{method} {path} is served and not listed");
            }
        }
    }
}
