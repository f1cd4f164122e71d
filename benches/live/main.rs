//! A live exercise under load, and the opening of a long log.
//!
//! Usage: `cargo bench --bench live`. With `DATABASE=postgres://…` it runs on two servers, and
//! each screen's stream comes from one and its pages from the other.

#![allow(clippy::unwrap_used, clippy::print_stdout)]

mod http;
mod room;
mod stage;

use std::collections::HashMap;
use std::sync::Arc;
use std::time::{Duration, Instant};

use serde_json::{Value, json};
use tokio::task::JoinSet;
use tokio::time::{sleep, sleep_until};

use room::{PHONES, Room, Screen};
use stage::{DESKS, NEWS, ORGANISER, Server};

const MINUTE: Duration = Duration::from_secs(60);
/// Beside the desks: a seat, its page, how often that fetches itself, and how many are open.
const STAFF: [(&str, &str, u64, usize); 4] = [
    ("control", "control", 2, 2),
    ("control", "tracker", 1, 2),
    ("observer", "observer", 10, 5),
    ("wall", "wall", 10, 1),
];

#[tokio::main(flavor = "current_thread")]
async fn main() {
    rlimit::increase_nofile_limit(u64::MAX).unwrap();
    let folder = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    let (database, servers) = match std::env::var("DATABASE") {
        Ok(shared) => (shared, 2),
        Err(_) => (format!("sqlite://{}", folder.path().join("load.db").display()), 1),
    };
    for events in [10_000, 100_000] {
        println!("opening {events:>6} events: {:.0?}", opening(&database, events).await);
    }
    load(&(0..servers).map(|_| Server::start(&database)).collect::<Vec<_>>()).await;
}

/// From a server's start until control has its page, at the quickest of three.
async fn opening(database: &str, events: usize) -> Duration {
    const WRITERS: usize = 100;
    let server = Server::start(database);
    let room = Arc::new(Room { exercise: server.create().await, notes: Default::default() });
    let (mut writers, began) = (JoinSet::new(), Instant::now());
    for writer in 0..WRITERS {
        let mut phone = server.client(room.exercise.token("phone"));
        let room = Arc::clone(&room);
        writers.spawn(async move {
            for own in 0..events / WRITERS {
                let body =
                    json!({"participant": format!("{writer}-{own}"), "place": 0, "step": "joined"});
                room.command(&mut phone, "check-ins", body).await.unwrap();
            }
        });
    }
    writers.join_all().await;
    println!(
        "storing {events:>6} events: {:.0} a second",
        events as f64 / began.elapsed().as_secs_f64()
    );
    drop(server);
    let mut times = Vec::new();
    for _ in 0..3 {
        let (server, began) = (Server::start(database), Instant::now());
        server.client(ORGANISER).page(&format!("{}/control", room.exercise.pages)).await.unwrap();
        times.push(began.elapsed());
        if times.len() == 3 {
            println!("holding {events:>6} events: {}", server.usage().unwrap_or_default());
        }
    }
    times.into_iter().min().unwrap()
}

async fn load(servers: &[Server]) {
    let room = Arc::new(Room { exercise: servers[0].create().await, notes: Default::default() });
    let client = |number: usize, seat: &str| {
        servers[number % servers.len()].client(room.exercise.token(seat))
    };
    let mut control = client(0, "control");
    for action in [json!({"action": "start"}), json!({"action": "jump", "to_s": 1200})] {
        room.command(&mut control, "clock", action).await.unwrap();
    }
    let read = async |seat: &str, after: usize| -> Value {
        let path = format!("{}/events?after={after}", room.exercise.api);
        serde_json::from_slice(&client(0, seat).get(&path).await.unwrap()).unwrap()
    };
    let length = async || read("control", 0).await["events"].as_array().unwrap().len();
    let after = length().await;

    let desks = (0..DESKS).map(|own| (format!("desk-{own}"), "desk", 5));
    let staff = STAFF.iter().flat_map(|own| vec![(own.0.to_owned(), own.1, own.2); own.3]);
    let mut screens = Vec::new();
    for (number, (seat, path, every)) in desks.chain(staff).enumerate() {
        let screen = Arc::new(Screen {
            path: path.to_owned(),
            every: Some(Duration::from_secs(every)),
            has_map: ["tracker", "wall"].contains(&path),
            ..Screen::default()
        });
        room.open(&screen, [number, number + 1].map(|own| client(own, &seat)), after)
            .await
            .unwrap();
        screens.push((seat, screen));
    }
    room.notes.lock().unwrap().commands.clear();

    // Each desk writes one logbook entry in the minute and control sends its news, while the phones come in.
    let began = tokio::time::Instant::now();
    for number in 0..PHONES {
        sleep_until(began + MINUTE.mul_f64(0.9 * number as f64 / PHONES as f64)).await;
        let clients = [number, number + 1, number + 1].map(|own| client(own, "phone"));
        room.spawn(Arc::clone(&room).phone(number, clients, after));
        if number % (PHONES / NEWS) == PHONES / NEWS - 1 {
            let (mut control, own) = (client(number, "control"), Arc::clone(&room));
            let route = format!("injects/news-{}/send", number / (PHONES / NEWS));
            room.spawn(async move { own.command(&mut control, &route, json!({})).await });
        }
        if number % 26 == 0 && number / 26 < DESKS {
            let (mut desk, own) =
                (client(number / 26, &format!("desk-{}", number / 26)), Arc::clone(&room));
            room.spawn(
                async move { own.command(&mut desk, "log", json!({"text": "Noted"})).await },
            );
        }
    }
    sleep_until(began + MINUTE + Duration::from_secs(1)).await;
    room.command(&mut control, "clock", json!({"action": "hold"})).await.unwrap();
    sleep(Duration::from_secs(5)).await;

    let mut last: HashMap<u64, Instant> = HashMap::new();
    for (seq, at) in screens.iter().flat_map(|(_, own)| own.arrivals.lock().unwrap().clone()) {
        last.entry(seq).and_modify(|latest| *latest = at.max(*latest)).or_insert(at);
    }
    let room::Notes { commands, phone_pages, faults } =
        std::mem::take(&mut *room.notes.lock().unwrap());
    println!("{} screens and {PHONES} phones, on {} server(s)", screens.len(), servers.len());
    show(
        "from a command to its event on the last screen",
        commands.iter().map(|sent| last[&sent.seq] - sent.at),
    );
    for path in ["any", "desk"].into_iter().chain(STAFF.map(|own| own.1)) {
        let open =
            screens.iter().map(|(_, own)| own).filter(|own| [&own.path, "any"].contains(&path));
        let shown = commands.iter().filter(|sent| !sent.is_check_in);
        let waits = open.flat_map(|own| shown.clone().filter_map(|sent| own.wait_for_page(sent)));
        show(&format!("from a command to a page that shows it ({path})"), waits);
    }
    show("fetching a phone's page", phone_pages.into_iter());
    servers.iter().filter_map(Server::usage).for_each(|usage| println!("server: {usage}"));
    let mut lacking = 0;
    for (seat, screen) in &screens {
        lacking += usize::from(!screen.has_each_once(&read(seat, after).await));
    }
    println!("{} refused or failed; {lacking} screens missed or doubled an event", faults.len());
    assert_eq!((faults.first(), lacking, commands.len()), (None, 0, 3 * PHONES + DESKS + NEWS + 1));
}

fn show(what: &str, times: impl Iterator<Item = Duration>) {
    let mut times: Vec<_> = times.collect();
    times.sort();
    let [median, p99, most] = [50, 99, 100].map(|own| times[(times.len() * own).div_ceil(100) - 1]);
    println!(
        "{what}, {} times: median {median:.0?}, 99th percentile {p99:.0?}, longest {most:.0?}",
        times.len()
    );
}
