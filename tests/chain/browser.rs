//! The pages, as a real browser shows them.

use std::process::Command;

use crate::folder::{Folder, program, says};
use crate::organisations::chain;
use crate::server::{ORGANISER, Server};

/// The page once its scripts have run for a few seconds.
fn shown(url: &str) -> String {
    let profile = tempfile::tempdir().unwrap();
    let mut browser = Command::new("chromium");
    browser.args([
        "--headless",
        "--no-first-run",
        "--disable-quic",
        "--disable-background-networking",
    ]);
    browser.args(["--disable-component-update", "--disable-sync", "--enable-unsafe-swiftshader"]);
    #[cfg(unix)]
    if std::os::unix::fs::MetadataExt::uid(&profile.path().metadata().unwrap()) == 0 {
        browser.arg("--no-sandbox");
    }
    browser.arg(format!("--user-data-dir={}", profile.path().display()));
    String::from_utf8(
        browser.args(["--virtual-time-budget=2500", "--dump-dom", url]).output().unwrap().stdout,
    )
    .unwrap()
}

fn demo() -> (Server, String) {
    let server = Server::start(program().args(["demo", "--listen", "127.0.0.1:0"]));
    let link = server
        .greeting
        .split_whitespace()
        .find(|word| word.starts_with("http"))
        .unwrap()
        .to_owned();
    (server, link)
}

#[test]
fn the_demo_is_running_at_its_link_and_carries_its_own_libraries() {
    let (server, link) = demo();
    let (page, token) = link.strip_prefix(&server.origin).unwrap().split_once('#').unwrap();
    assert_eq!(server.get(&format!("/api/v1{page}"), token).json(200)["phase"], "running");
    assert!(!server.get(page, "").text.contains("http"));
    for file in
        ["/libraries/maplibre-gl.mjs", "/libraries/maplibre-gl-worker.mjs", "/assets/tracker.js"]
    {
        says(&server.get(file, "").kind, &["javascript"]);
    }
}

#[test]
#[ignore = "needs chromium"]
fn the_tracker_shows_the_map_the_chain_and_the_curves() {
    let (_server, link) = demo();
    says(
        &shown(&link),
        &["Tsunami on Maravel", "Running", "maplibregl-canvas", "Disaster Office", "<polyline"],
    );
}

#[test]
#[ignore = "needs chromium"]
fn a_players_page_shows_its_own_events_as_text() {
    let folder = chain().edit("injects.csv", "Gauge high", "<i>Gauge high");
    let server = Server::new(&folder);
    let exercise = server.begin(&folder);
    server.jump(&exercise, 120);
    let page = shown(exercise.seat("met")["url"].as_str().unwrap());
    says(&page, &["Weather service", "12:02:00", "&lt;i&gt;Gauge high"]);
    assert!(!page.contains("<polyline"));
}

#[test]
#[ignore = "needs chromium"]
fn home_lists_the_seats_and_explains_a_broken_link() {
    let folder = Folder::new();
    let server = Server::new(&folder);
    let exercise = server.create(&folder);
    says(&shown(&format!("{}/#{ORGANISER}", server.origin)), &["Drill", exercise.token("office")]);
    says(&shown(&server.origin), &["This link is incomplete"]);
}
