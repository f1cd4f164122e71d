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
    /// When each command was sent, by the `seq` of its event.
    pub commands: Vec<(u64, Instant)>,
    /// How long each took to fetch: the seats', and the phones'.
    pub pages: [Vec<Duration>; 2],
    pub faults: Vec<String>,
}

pub struct Room {
    pub exercise: Exercise,
    pub notes: Mutex<Notes>,
}

/// One open page.
#[derive(Default)]
pub struct Screen {
    pub paths: Vec<String>,
    /// It fetches itself so often without any event.
    pub every: Option<Duration>,
    pub counts_check_ins: bool,
    /// It lets other phones go first for so long.
    pub stagger: Duration,
    pub arrivals: Mutex<Vec<(u64, Instant)>>,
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
        self.notes.lock().unwrap().commands.push((seq.ok_or(io::ErrorKind::InvalidData)?, sent));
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
                sleep(Duration::from_millis(120)).await;
            }
        });
        Ok(())
    }

    async fn fetch(&self, screen: &Screen, client: &mut Client) -> io::Result<()> {
        for path in &screen.paths {
            let began = Instant::now();
            client.page(&format!("{}/{path}", self.exercise.pages)).await?;
            self.notes.lock().unwrap().pages[usize::from(path.starts_with("phone"))]
                .push(began.elapsed());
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
            paths: vec![format!("phone?participant=phone-{number}")],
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
            has_check_ins |= check_ins > 0 && self.counts_check_ins;
            let is_due = self.every.is_some_and(|every| now - refreshed > every.mul_f64(0.8))
                || (has_check_ins && now - refreshed > Duration::from_secs(1));
            if came.len() > check_ins || is_due {
                (refreshed, has_check_ins) = (now, false);
                self.is_stale.notify_one();
            }
            self.arrivals.lock().unwrap().extend(came);
        }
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
