//! The server is killed again and again amid writes, while the clock runs.

use std::collections::BTreeMap;
use std::sync::Mutex;

use serde_json::{Value, json};

use crate::folder::Folder;
use crate::server::Server;

const KILLS: usize = 100;
const WRITERS: usize = 4;
const INJECTS: usize = 300;

#[test]
fn a_hundred_kills_lose_nothing_acknowledged_and_double_nothing() {
    let rows: Vec<_> =
        (0..INJECTS).map(|own| format!("H+{}s,office,Inject {own},,", 5 * own)).collect();
    let folder = Folder::new().injects(&rows.join("\n"));
    let mut server = Server::new(&folder);
    let exercise = server.create(&folder);
    for action in [json!({"action": "speed", "factor": 40}), json!({"action": "start"})] {
        server.act(&exercise, "control", "clock", action.to_string()).json(200);
    }
    let path = format!("{}/log", exercise.path);
    let write = |server: &Server, text: &str| {
        server.try_post(
            &path,
            exercise.token("observer"),
            text,
            json!({ "text": text }).to_string(),
        )
    };
    let (acknowledged, mut written) = (Mutex::new(BTreeMap::new()), [0; WRITERS]);
    for kill in 0..KILLS {
        let enough = acknowledged.lock().unwrap().len() + 1 + kill * 7 % 23;
        std::thread::scope(|threads| {
            for (writer, count) in written.iter_mut().enumerate() {
                let (server, acknowledged) = (&server, &acknowledged);
                // What got no reply is sent again to the next server, as a browser does.
                threads.spawn(move || {
                    while let Ok(reply) = write(server, &format!("{writer}-{count}")) {
                        let entry = reply.json(201)["events"][0].clone();
                        acknowledged.lock().unwrap().insert(format!("{writer}-{count}"), entry);
                        *count += 1;
                    }
                });
            }
            let began = std::time::Instant::now();
            while acknowledged.lock().unwrap().len() < enough && began.elapsed().as_secs() < 60 {
                std::thread::sleep(std::time::Duration::from_micros(300));
            }
            server.kill();
        });
        server = Server::new(&folder);
    }
    let mut acknowledged = acknowledged.into_inner().unwrap();
    for (writer, count) in written.iter().enumerate() {
        let text = format!("{writer}-{count}");
        acknowledged
            .insert(text.clone(), write(&server, &text).unwrap().json(201)["events"][0].clone());
    }
    let mut acknowledged: Vec<Value> = acknowledged.into_values().collect();
    acknowledged.sort_by_key(|entry| entry["seq"].as_u64());
    assert!(acknowledged.len() > 10 * KILLS);
    assert_eq!(server.events(&exercise, "logged"), acknowledged);

    // On a slow machine the clock has run out by now.
    server.act(&exercise, "control", "clock", r#"{"action": "jump", "to_s": 3600}"#);
    let sent = server.events(&exercise, "inject_sent");
    assert!(
        sent.iter()
            .map(|own| own["at_s"].as_u64().unwrap())
            .eq((0..INJECTS as u64).map(|own| 5 * own))
    );
}
