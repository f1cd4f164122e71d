//! Screens and phones that do what the pages' own code does, and note when each event came.

use std::collections::HashSet;
use std::io;
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use memchr::memmem;
use serde_json::{Value, json};
use tokio::sync::Notify;
use tokio::time::sleep;

use crate::http::Client;
use crate::stage::{Exercise, TOWNS};

pub const PHONES: usize = 5000;
/// A phone's user looks for so long before each tap.
const THINKING: Duration = Duration::from_secs(2);

#[derive(Default)]
pub struct Notes {
    pub commands: Vec<Sent>,
    pub phone_pages: Vec<Duration>,
    pub faults: Vec<String>,
}

/// A command, with the `seq` of its event.
pub struct Sent {
    pub seq: u64,
    pub at: Instant,
    pub is_check_in: bool,
}

pub struct Room {
    pub exercise: Exercise,
    pub notes: Mutex<Notes>,
}

/// One open page.
#[derive(Default)]
pub struct Screen {
    pub path: String,
    /// And so counts check-ins.
    pub has_map: bool,
    /// It fetches itself so often without any event.
    pub every: Option<Duration>,
    /// It lets other phones go first for so long.
    pub stagger: Duration,
    pub arrivals: Mutex<Vec<(u64, Instant)>>,
    /// When each fresh page came, with the last event that had come before it was asked for.
    pub pages: Mutex<Vec<(u64, Instant)>>,
    pub is_stale: Notify,
}

impl Room {
    pub fn spawn(self: &Arc<Self>, work: impl Future<Output = io::Result<()>> + Send + 'static) {
        let room = Arc::clone(self);
        tokio::spawn(async move {
            if let Err(fault) = work.await {
                room.notes.lock().unwrap().faults.push(fault.to_string());
            }
        });
    }

    pub async fn command(&self, client: &mut Client, route: &str, body: Value) -> io::Result<()> {
        let (path, sent) = (format!("{}/{route}", self.exercise.api), Instant::now());
        let reply =
            client.post(&path, &format!("{sent:?}{body}"), body.to_string().as_bytes()).await?;
        let seq = serde_json::from_slice::<Value>(&reply)?["events"][0]["seq"].as_u64();
        let (seq, is_check_in) = (seq.ok_or(io::ErrorKind::InvalidData)?, route == "check-ins");
        self.notes.lock().unwrap().commands.push(Sent { seq, at: sent, is_check_in });
        Ok(())
    }

    pub async fn open(
        self: &Arc<Self>,
        screen: &Arc<Screen>,
        [mut stream, mut pages]: [Client; 2],
        after: usize,
    ) -> io::Result<()> {
        self.fetch(screen, &mut pages).await?;
        stream.follow(&format!("{}/stream?after={after}", self.exercise.api)).await?;
        self.spawn(Arc::clone(screen).listen(stream));
        let (room, screen) = (Arc::clone(self), Arc::clone(screen));
        self.spawn(async move {
            loop {
                screen.is_stale.notified().await;
                sleep(screen.stagger).await;
                room.fetch(&screen, &mut pages).await?;
                sleep(Duration::from_millis(40)).await;
            }
        });
        Ok(())
    }

    async fn fetch(&self, screen: &Screen, client: &mut Client) -> io::Result<()> {
        let (began, heard) = (Instant::now(), screen.arrivals.lock().unwrap().last().copied());
        client.page(&format!("{}/{}", self.exercise.pages, screen.path)).await?;
        screen.pages.lock().unwrap().push((heard.map_or(0, |(seq, _)| seq), Instant::now()));
        if screen.path.starts_with("phone") {
            self.notes.lock().unwrap().phone_pages.push(began.elapsed());
        }
        if screen.has_map {
            client.page(&format!("{}/{}/map", self.exercise.pages, screen.path)).await?;
        }
        Ok(())
    }

    /// Opens the page, chooses a place, and says that the alert was seen and then followed.
    pub async fn phone(
        self: Arc<Self>,
        number: usize,
        [stream, pages, mut taps]: [Client; 3],
        after: usize,
    ) -> io::Result<()> {
        let screen = Arc::new(Screen {
            path: format!("phone?participant=phone-{number}"),
            stagger: Duration::from_micros(600 * (number * 7919 % PHONES) as u64),
            ..Screen::default()
        });
        self.open(&screen, [stream, pages], after).await?;
        for step in ["joined", "seen", "done"] {
            sleep(THINKING).await;
            let participant = format!("phone-{number}");
            let body = json!({"participant": participant, "place": number % TOWNS, "step": step, "alert": "1"});
            self.command(&mut taps, "check-ins", body).await?;
            screen.is_stale.notify_one();
        }
        Ok(())
    }
}

impl Screen {
    async fn listen(self: Arc<Self>, mut stream: Client) -> io::Result<()> {
        let (mut refreshed, mut has_check_ins) = (Instant::now(), false);
        let (ids, check_in) = (memmem::Finder::new("id: "), memmem::Finder::new("\"checked_in\""));
        loop {
            let (text, now) = (stream.chunk().await?, Instant::now());
            let seq = |at: usize| {
                let digits = text[at + 4..].iter().take_while(|own| own.is_ascii_digit());
                (digits.fold(0, |seq, own| seq * 10 + u64::from(own - b'0')), now)
            };
            let starts = ids.find_iter(&text).filter(|at| *at == 0 || text[at - 1] == b'\n');
            let came: Vec<_> = starts.map(seq).collect();
            let check_ins = check_in.find_iter(&text).count();
            has_check_ins |= check_ins > 0 && self.has_map;
            let is_due = self.every.is_some_and(|every| now - refreshed > every.mul_f64(0.8))
                || (has_check_ins && now - refreshed > Duration::from_secs(1));
            if came.len() > check_ins || is_due {
                (refreshed, has_check_ins) = (now, false);
                self.is_stale.notify_one();
            }
            self.arrivals.lock().unwrap().extend(came);
        }
    }

    /// From a command until the first page that has its event, if this seat may know of it.
    pub fn wait_for_page(&self, sent: &Sent) -> Option<Duration> {
        self.arrivals.lock().unwrap().binary_search_by_key(&sent.seq, |(seq, _)| *seq).ok()?;
        let pages = self.pages.lock().unwrap();
        Some(pages.iter().find(|(heard, _)| *heard >= sent.seq).unwrap().1 - sent.at)
    }

    /// Against what its seat reads from the log.
    pub fn has_each_once(&self, log: &Value) -> bool {
        let known: Vec<_> =
            log["events"].as_array().unwrap().iter().map(|own| own["seq"].as_u64()).collect();
        let arrivals = self.arrivals.lock().unwrap();
        let distinct: HashSet<u64> = arrivals.iter().map(|(seq, _)| *seq).collect();
        distinct.len() == arrivals.len() && known.iter().flatten().all(|seq| distinct.contains(seq))
    }
}
