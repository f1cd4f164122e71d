//! Past a limit the refusal is clear, and others go on.

use std::io::{BufRead, BufReader, Write};
use std::net::TcpStream;

use serde_json::json;

use crate::folder::{Folder, says};
use crate::server::{ORGANISER, Reply, Server, until};

fn connect(server: &Server) -> TcpStream {
    TcpStream::connect(server.origin.trim_start_matches("http://")).unwrap()
}

/// Sends a request's head, and leaves its body to the caller.
fn begin(server: &Server, path: &str, token: &str, length: usize) -> TcpStream {
    let mut socket = connect(server);
    let head = format!("host: x\r\nauthorization: Bearer {token}\r\ncontent-length: {length}");
    socket.write_all(format!("POST {path} HTTP/1.1\r\n{head}\r\n\r\n").as_bytes()).unwrap();
    socket
}

fn status(socket: &TcpStream) -> String {
    BufReader::new(socket).lines().next().unwrap().unwrap()[9..12].to_owned()
}

#[test]
fn a_body_that_is_too_large_is_refused_before_it_is_sent_or_once_it_shows() {
    let folder = Folder::new();
    let server = Server::new(&folder);
    let exercise = server.begin(&folder);
    let log = format!("{}/log", exercise.path);
    for (path, mib) in [("/api/v1/exercises", 128), ("/api/v1/cap/check", 16), (&log, 2)] {
        assert_eq!(status(&begin(&server, path, ORGANISER, (mib << 20) + 1)), "413", "{path}");
    }
    assert_eq!(status(&begin(&server, "/api/v1/exercises", "guess", 100 << 20)), "401");
    assert_eq!(status(&begin(&server, &log, &"x".repeat(66_000), 0)), "431");
    let refusal = server.post(&log, ORGANISER, vec![b' '; 9 << 20]).json(413);
    says(refusal["detail"].as_str().unwrap(), &["2 MiB"]);
    let unmeasured = reqwest::blocking::Body::new(std::io::Cursor::new(vec![b' '; 3 << 20]));
    let request = server.client.post(format!("{}{log}", server.origin)).body(unmeasured);
    Reply::to(request, ORGANISER).unwrap().json(413);
}

#[test]
fn strangers_uploads_share_a_cap_on_memory_and_keep_no_seat_out() {
    let folder = Folder::new();
    let server = Server::new(&folder);
    let nearly = vec![b' '; (16 << 20) - 1];
    let stall = || {
        let mut socket = begin(&server, "/api/v1/cap/check", "", nearly.len() + 1);
        drop(socket.write_all(&nearly));
        socket
    };
    let mut stalled: Vec<_> = (0..6).map(|_| stall()).collect();
    let check = || server.post("/api/v1/cap/check", "", vec![b' '; 1 << 20]);
    check().json(200);
    // An upload that is refused gives back what it took, so the last one may need to be made again.
    let refusal = until(|| {
        stalled.push(stall());
        std::thread::sleep(std::time::Duration::from_millis(200));
        Some(check()).filter(|reply| reply.status != 200)
    });
    says(refusal.json(503)["detail"].as_str().unwrap(), &["too many large files"]);
    let padded =
        folder.file("notes.txt", (0..60_000).map(|own| format!("{own} ")).collect::<String>());
    server.begin(&padded);
    drop(stalled);
    until(|| (check().status == 200).then_some(()));
}

#[test]
fn connections_past_the_limit_are_told_so() {
    let folder = Folder::new();
    let server = Server::with_settings(&folder, "limits = { connections = 5 }");
    let open: Vec<_> = (0..5).map(|_| connect(&server)).collect();
    says(server.get("/healthz", "").json(503)["detail"].as_str().unwrap(), &["connections"]);
    drop(open);
    until(|| (server.get("/healthz", "").status == 200).then_some(()));
}

#[test]
fn a_link_that_asks_too_often_is_slowed_and_no_other() {
    let folder = Folder::new();
    let server = Server::with_settings(&folder, "limits = { requests_a_second = 1 }");
    let exercise = server.begin(&folder);
    let answered = |seat| {
        (0..2000).take_while(|_| server.read(&exercise, seat, "events").status == 200).count()
    };
    assert!((10..100).contains(&answered("office")));
    assert!((10..100).contains(&answered("observer")));
    assert!((100..2000).contains(&answered("phone")));
    until(|| (server.read(&exercise, "office", "events").status == 200).then_some(()));
}

#[test]
fn a_full_log_stops_phones_first_and_the_clock_never() {
    let folder = Folder::new();
    let server = Server::with_settings(&folder, "limits = { log_mib = 1 }");
    let exercise = server.begin(&folder);
    let write = || {
        server.act(&exercise, "observer", "log", json!({"text": "x".repeat(10_000)}).to_string())
    };
    let join = || {
        server.act(
            &exercise,
            "phone",
            "check-ins",
            r#"{"participant": "a", "place": 0, "step": "joined"}"#,
        )
    };
    (0..70).for_each(|_| drop(write().json(201)));
    join().json(200);
    (0..10).for_each(|_| drop(write().json(201)));
    says(join().json(409)["detail"].as_str().unwrap(), &["log is full"]);
    assert!((20..25).contains(&(0..99).take_while(|_| write().status == 201).count()));
    server.jump(&exercise, 3600);
}

#[test]
fn more_people_than_live_on_earth_are_refused() {
    let places = format!("lat,lon,people\n{}", "10,20,2000000000\n".repeat(6));
    says(&Folder::new().file("places.csv", places).errors(), &["places.csv", "than live on Earth"]);
}

#[test]
fn a_heavy_exercise_keeps_no_other_waiting() {
    let (light, heavy) = (Folder::new(), Folder::new().edit("places.csv", "20000", "2000000000"));
    let heavy = heavy.edit("scenario.toml", "notice = \"0s\"", "notice = { mean = \"5min\" }");
    let server = Server::new(&light);
    let [light, heavy] = [light, heavy].map(|folder| (server.begin(&folder), folder));
    server.jump(&heavy.0, 1800);
    let ask = |_| {
        let mut socket = connect(&server);
        let head = format!("host: x\r\nauthorization: Bearer {ORGANISER}");
        write!(socket, "GET {}/result HTTP/1.1\r\n{head}\r\n\r\n", heavy.0.path).unwrap();
        socket
    };
    let waiting: Vec<_> = (0..6).map(ask).collect();
    for to_s in [60, 120, 180] {
        server.jump(&light.0, to_s);
        assert_eq!(
            server.read(&light.0, "control", "result").json(200)["people"]["alerted"],
            20_000
        );
    }
    server.act(&heavy.0, "control", "log", r#"{"text": "It takes commands too"}"#).json(201);
    for socket in waiting {
        socket.set_nonblocking(true).unwrap();
        assert!(socket.peek(&mut [0]).is_err(), "the heavy one was done first");
    }
}

#[test]
fn a_null_character_is_no_fault_of_the_servers() {
    let folder = Folder::new().edit("scenario.toml", "\"Drill\"", r#""Dr\u0000ill""#);
    let server = Server::new(&folder);
    let exercise = server.begin(&folder);
    server.act(&exercise, "control", "log", r#"{"text": "a\u0000b"}"#).json(201);
    assert_eq!(server.events(&exercise, "logged")[0]["text"], "a\0b");
    for path in ["/api/v1/exercises/%00", "/setup/%00", "/acknowledge/%00/x", "/api/v1/feeds/%00/x"]
    {
        assert!([404, 422].contains(&server.get(path, ORGANISER).status), "{path}");
    }
}
