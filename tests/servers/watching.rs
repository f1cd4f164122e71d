//! The log, the metrics, and the OpenAPI document as a tool reads it.

use std::fs::File;
use std::process::Command;

use serde_json::Value;

use crate::folder::{Folder, says};
use crate::server::{ORGANISER, Server, Stream, database, serve};

#[test]
fn the_log_is_json_and_like_the_metrics_holds_no_secret() {
    let folder = Folder::new();
    let log = File::create(folder.path().join("out.log")).unwrap();
    let server = Server::start(serve(&database(&folder)).args(["--log", "debug"]).stderr(log));
    let exercise = server.begin(&folder);
    let token = exercise.token("office");
    for path in
        [format!("/acknowledge/1/{token}"), format!("/{token}"), format!("/healthz?{token}")]
    {
        server.get(&path, token);
    }
    let _stream = Stream::open(&server, &exercise, "office", None);
    server.get("/metrics", token).json(403);
    let metrics = server.get("/metrics", ORGANISER).text;
    let stored = format!("warnchain_events_total {}\n", server.events(&exercise, "").len());
    let clock = r#"_count{method="POST",route="/api/v1/exercises/{id}/clock",status="200"} 3"#;
    says(
        &metrics,
        &[&stored, clock, "warnchain_streams 1\n", "warnchain_database_up 1\n", "# EOF"],
    );

    let log = folder.read("out.log");
    let lines: Vec<Value> = log.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let has = |key: &str, value: &Value| lines.iter().any(|line| line[key] == *value);
    assert!(has("exercise", &exercise.created["id"]) && has("status", &403.into()), "{log}");
    for secret in [ORGANISER, token, exercise.token("control")] {
        assert!(!log.contains(secret) && !metrics.contains(secret));
    }
}

const HOOKS: &str = "import schemathesis
@schemathesis.serializer('application/zip')
def as_bytes(context, value):
    return str(value).encode()";

#[test]
#[ignore = "needs schemathesis"]
fn schemathesis_finds_no_server_error_and_no_reply_outside_the_document() {
    let (folder, desk) = (Folder::new(), Folder::new().file("hooks.py", HOOKS));
    let server = Server::new(&folder);
    // The clock has a turn of its own, since it may end the exercise.
    for (seat, routes) in [
        ("organiser", "--exclude-path-regex=/(stream|clock)$"),
        ("control", "--include-path-regex=/clock$"),
        ("office", "--include-path-regex=/alerts|/submissions"),
        ("phone", "--include-path-regex=/check-ins"),
    ] {
        let exercise = server.begin(&folder);
        let known = format!(
            "hooks = 'hooks'\n[parameters]\n'path.id' = {}\n'path.alert' = '1'\n'path.inject' = {}\n\
             'path.organisation' = 'office'",
            exercise.created["id"],
            server.events(&exercise, "inject_sent")[0]["inject"]
        );
        std::fs::write(desk.path().join("schemathesis.toml"), known).unwrap();
        let token = if seat == "organiser" { ORGANISER } else { exercise.token(seat) };
        let mut run = Command::new("schemathesis");
        run.current_dir(desk.path()).env("NO_PROXY", "127.0.0.1");
        run.args(["run", &format!("{}/api/openapi.json", server.origin), routes]);
        run.args(["--header", &format!("Authorization: Bearer {token}")]);
        run.arg("--checks=not_a_server_error,content_type_conformance,response_schema_conformance");
        run.args(["--phases=coverage,fuzzing", "--max-examples=25", "--seed=1"]);
        let done = run.output().unwrap();
        assert!(done.status.success(), "{seat}: {}", String::from_utf8_lossy(&done.stdout));
    }
}
