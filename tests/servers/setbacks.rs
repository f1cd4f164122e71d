//! A full disk, and a database that goes away.

use std::net::{Shutdown, TcpListener, TcpStream};
use std::sync::{Arc, Mutex};

use serde_json::json;

use crate::folder::{Folder, says};
use crate::server::{Exercise, ORGANISER, Reply, Server, database, serve, sqlite, until};

fn write(server: &Server, exercise: &Exercise, text: &str) -> Reply {
    server.act(exercise, "observer", "log", json!({ "text": text }).to_string())
}

/// `fail` begins the trouble with `true`, and ends it with `false`. Gives the refusal's words.
fn is_refused_and_then_plays_on(server: &Server, folder: &Folder, fail: impl Fn(bool)) -> String {
    let exercise = server.begin(folder);
    write(server, &exercise, "before").json(201);
    fail(true);
    let refusals = [(); 2].map(|()| write(server, &exercise, "during").json(503));
    fail(false);
    until(|| (server.get("/healthz", "").status == 200).then_some(()));
    write(server, &exercise, "after").json(201);
    server.jump(&exercise, 3600);
    let log = server.events(&exercise, "");
    let texts = log.iter().filter(|own| own["type"] == "logged").map(|own| own["text"].clone());
    assert_eq!(texts.collect::<Vec<_>>(), ["before", "after"]);
    server.kill();
    assert_eq!(Server::new(folder).events(&exercise, ""), log);
    refusals[1]["detail"].as_str().unwrap().to_owned()
}

/// A limit on the size of its files makes each write fail, as a full disk does.
#[cfg(target_os = "linux")]
#[test]
fn a_disk_that_takes_no_more() {
    let folder = Folder::new();
    let plain = serve(&sqlite(&folder, "out.db"));
    let mut command = std::process::Command::new("sh");
    command.args(["-c", "trap '' XFSZ; exec \"$@\" 2>/dev/null", "sh"]);
    command.arg(plain.get_program()).args(plain.get_args()).env("WARNCHAIN_ADMIN_TOKEN", ORGANISER);
    let server = Server::start(&mut command);
    let process = server.process.lock().unwrap().id() as i32;
    let said = is_refused_and_then_plays_on(&server, &folder, |is_full| {
        let limits = (if is_full { 1 } else { rlimit::INFINITY }, rlimit::INFINITY);
        rlimit::prlimit(process, rlimit::Resource::FSIZE, Some(limits), None).unwrap();
    });
    says(&said, &["disk has space"]);
}

#[cfg(unix)]
#[test]
fn a_file_that_is_taken_away() {
    let folder = Folder::new();
    let server = Server::start(&mut serve(&sqlite(&folder, "out.db")));
    let [here, there] = ["out.db", "out.moved"].map(|name| folder.path().join(name));
    let said = is_refused_and_then_plays_on(&server, &folder, |is_gone| {
        let (from, to) = if is_gone { (&here, &there) } else { (&there, &here) };
        std::fs::rename(from, to).unwrap();
        assert_eq!(server.get("/healthz", "").status, if is_gone { 503 } else { 200 });
    });
    says(&said, &["moved, deleted or replaced"]);
}

/// Leads to the database, and holds its open sockets, or nothing while it is cut.
fn cable(to: String) -> (u16, Arc<Mutex<Option<Vec<TcpStream>>>>) {
    let (listener, open) =
        (TcpListener::bind("127.0.0.1:0").unwrap(), Arc::new(Mutex::new(Some(Vec::new()))));
    let ends = (listener.local_addr().unwrap().port(), Arc::clone(&open));
    std::thread::spawn(move || {
        for near in listener.incoming().flatten() {
            let Some(open) = &mut *open.lock().unwrap() else { continue };
            let far = TcpStream::connect(&to).unwrap();
            for (from, to) in [(&near, &far), (&far, &near)] {
                let [mut from, mut to] = [from, to].map(|own| own.try_clone().unwrap());
                to.set_nodelay(true).unwrap();
                std::thread::spawn(move || {
                    (std::io::copy(&mut from, &mut to), to.shutdown(Shutdown::Both))
                });
            }
            open.push(near);
        }
    });
    ends
}

#[test]
#[ignore = "needs PostgreSQL in TEST_POSTGRES"]
fn a_database_server_that_is_cut_off() {
    let folder = Folder::new();
    let mut address = reqwest::Url::parse(&database(&folder)).unwrap();
    let (port, open) =
        cable(format!("{}:{}", address.host().unwrap(), address.port().unwrap_or(5432)));
    address.set_port(Some(port)).unwrap();
    let server = Server::start(&mut serve(address.as_str()));
    let said = is_refused_and_then_plays_on(&server, &folder, |is_cut| {
        let before = std::mem::replace(&mut *open.lock().unwrap(), (!is_cut).then(Vec::new));
        before.iter().flatten().for_each(|socket| drop(socket.shutdown(Shutdown::Both)));
        // A connection that was in use a moment ago is not tried first.
        std::thread::sleep(std::time::Duration::from_millis(150));
    });
    says(&said, &["lost its database", "play goes on"]);
}

#[test]
fn a_database_that_cannot_be_reached_is_named_without_its_password() {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let place = listener.local_addr().unwrap();
    std::thread::spawn(move || listener.incoming().for_each(drop));
    for address in [format!("u:hunter2@{place}/drills"), format!("{place}/drills?password=hunter2")]
    {
        let done = serve(&format!("postgres://{address}")).output().unwrap();
        let said = String::from_utf8(done.stderr).unwrap();
        says(&said, &[&format!("cannot open the database postgres://{place}/drills"), "help: "]);
        assert!(done.status.code() == Some(1) && !said.contains("hunter2"), "{said}");
    }
}

#[test]
fn a_backup_made_in_play_is_whole_and_gives_a_running_server_its_exercise_back() {
    let folder = Folder::new();
    let address = sqlite(&folder, "out.db");
    let server = Server::start(&mut serve(&address));
    let exercise = server.begin(&folder);
    write(&server, &exercise, "before").json(201);
    let (log, id) = (server.events(&exercise, ""), exercise.created["id"].as_str().unwrap());
    let back_up = || folder.call(&["backup", "out.copy", "--database", &address]);
    assert!(back_up().status.success());
    write(&server, &exercise, "after").json(201);
    says(&String::from_utf8(back_up().stderr).unwrap(), &["out.copy is there already"]);
    assert_eq!(Server::start(&mut serve(&sqlite(&folder, "out.copy"))).events(&exercise, ""), log);

    let elsewhere = Folder::new();
    let running = Server::new(&elsewhere);
    assert!(
        folder.call(&["export", id, "--database", "out.copy", "--out", "out.zip"]).status.success()
    );
    assert!(
        folder.call(&["import", "out.zip", "--database", &database(&elsewhere)]).status.success()
    );
    let events = running.get(&format!("{}/events", exercise.path), ORGANISER).json(200);
    assert_eq!(events["events"], json!(log));
}

#[cfg(unix)]
#[test]
fn a_running_exercise_can_be_rescued_from_a_server_whose_file_was_deleted() {
    let (folder, elsewhere) = (Folder::new(), Folder::new());
    let server = Server::start(&mut serve(&sqlite(&folder, "out.db")));
    let exercise = server.begin(&folder);
    server.act(&exercise, "control", "clock", r#"{"action": "resume"}"#).json(200);
    write(&server, &exercise, "before").json(201);
    std::fs::remove_file(folder.path().join("out.db")).unwrap();
    until(|| (server.read(&exercise, "control", "events").status == 503).then_some(()));
    let set_up = format!("/setup/{}", exercise.created["id"].as_str().unwrap());
    says(&server.get("/", ORGANISER).text, &[&format!("{set_up}/export")]);
    let request = server.client.get(format!("{}{set_up}/export", server.origin));
    let file = request.bearer_auth(ORGANISER).send().unwrap().bytes().unwrap();
    let other = Server::new(&elsewhere);
    other.post("/setup/import", ORGANISER, file).json(200);
    says(&other.get(&format!("{}/events", exercise.path), ORGANISER).text, &["before"]);
}
