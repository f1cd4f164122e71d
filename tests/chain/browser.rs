//! The pages: what the program carries for them, and the tests in `tests/browser`.

use std::process::Command;

use crate::folder::{program, says};
use crate::server::Server;

#[test]
fn the_demo_is_running_at_its_link_and_carries_its_own_libraries() {
    let server = Server::start(program().args(["demo", "--listen", "127.0.0.1:0"]));
    let link = server.greeting.split_whitespace().find(|word| word.starts_with("http")).unwrap();
    let (page, token) = link.strip_prefix(&server.origin).unwrap().split_once('#').unwrap();
    assert_eq!(server.get(&format!("/api/v1{page}"), token).json(200)["phase"], "running");
    assert!(!server.get(page, "").text.contains("http"));
    for file in
        ["/libraries/maplibre-gl.mjs", "/libraries/maplibre-gl-worker.mjs", "/assets/shell.js"]
    {
        says(&server.get(file, "").kind, &["javascript"]);
    }
}

#[test]
#[ignore = "needs chromium, and `npm ci` in tests/browser"]
fn the_pages_work_in_a_browser() {
    let mut node = Command::new("node");
    node.args(["--test", "--test-concurrency=1", "--test-reporter=spec"]);
    node.current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/browser"));
    assert!(node.env("WARNCHAIN", program().get_program()).status().unwrap().success());
}
