//! Two servers on one database, under a clock that the test turns, through thousands of histories
//! of commands, repeats, restarts, outages and failing writes.

use std::collections::BTreeSet;

use axum::http::StatusCode;
use futures_util::future::{join_all, try_join_all};
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use serde_json::{Value, json};

use super::{look, perform};
use crate::exercise::tests::seeded;
use crate::exercise::{ClockAction, Command, Entry, Event, Seat};
use crate::gateway::Settings;
use crate::input::{Files, Time};
use crate::score::Score;
use crate::store::{Store, Stored};
use crate::web::idempotency::Key;
use crate::web::{App, Problem, Server};

const HISTORIES: usize = 2000;
const INJECTS: i64 = 8;
const SETTINGS: &str = "name = 'x'\nstart = '2027-03-04 08:00'\nzone = 'UTC'\nduration = '20min'\n\
    organisation = [{ id = 'met', delay = '40s' }]";

#[derive(Clone, Debug)]
enum Move {
    /// All at once, each on one of the servers.
    Ask(Vec<(usize, Request)>),
    Look(usize),
    /// Milliseconds, which are below zero when the clock is set back.
    Pass(i64),
    Restart(usize),
    Break(&'static str, &'static str),
    Mend,
}

#[derive(Clone, Debug)]
enum Request {
    /// The same number is the same request again.
    Write(u8),
    Clock(ClockAction),
    Seat(bool),
    /// An inject, at so many seconds.
    Plan(i64),
}

fn moves() -> impl Strategy<Value = Vec<Move>> {
    use ClockAction::{CatchUp, Hold, Jump, Resume, Speed};
    let request = prop_oneof![
        6 => (0..12_u8).prop_map(Request::Write),
        3 => prop::sample::select(vec![Hold, Resume, Resume, CatchUp]).prop_map(Request::Clock),
        1 => (0.5..8.0).prop_map(|factor| Request::Clock(Speed { factor })),
        1 => (0..600_000_i64).prop_map(|ms| Request::Clock(Jump { to_s: Time::from_millis(ms) })),
        1 => any::<bool>().prop_map(Request::Seat),
    ];
    // After ROLLBACK no transaction is left, as on a full disk.
    let writes = ["INSERT ON events", "INSERT ON replies", "UPDATE ON exercises"];
    let failure =
        (prop::sample::select(writes.to_vec()), prop::sample::select(vec!["ABORT", "ROLLBACK"]));
    let any_move = prop_oneof![
        6 => prop::collection::vec((0..2_usize, request), 1..4).prop_map(Move::Ask),
        3 => (0..2_usize).prop_map(Move::Look),
        4 => prop_oneof![4 => 0..30_000_i64, 1 => 30_000..400_000_i64, 1 => -60_000..-5_000_i64].prop_map(Move::Pass),
        1 => (0..2_usize).prop_map(Move::Restart),
        1 => failure.prop_map(|(write, how)| Move::Break(write, how)),
        2 => Just(Move::Mend),
    ];
    prop::collection::vec(any_move, 5..25)
}

struct History {
    store: Store,
    id: String,
    servers: [App; 2],
    is_broken: bool,
    /// Each request's number and its reply.
    acknowledged: Vec<(u8, String)>,
    /// The latest scenario time that anybody was shown.
    shown: Time,
}

fn server(store: &Store) -> App {
    Server::new(store.clone(), String::new(), Settings::default(), ([127, 0, 0, 1], 0).into())
}

impl History {
    async fn begin(store: &Store, id: String, zip: Vec<u8>) -> Self {
        let [name, created_at, salt] = Default::default();
        let stored = Stored { id: id.clone(), name, seed: 1, created_at, salt, zip };
        store.create(&stored, &[], None).await.unwrap();
        let (store, servers) = (store.clone(), [server(store), server(store)]);
        let history = Self {
            store,
            id,
            servers,
            is_broken: false,
            acknowledged: Vec::new(),
            shown: Time::ZERO,
        };
        let planned: Vec<_> = (0..INJECTS).map(|own| Request::Plan(own * 70)).collect();
        try_join_all(planned.iter().map(|own| history.ask(1, own))).await.unwrap();
        history.ask(0, &Request::Clock(ClockAction::Start)).await.unwrap();
        history
    }

    async fn ask(&self, server: usize, request: &Request) -> Result<String, Problem> {
        let organisation = "met".to_owned();
        let (command, key) = match *request {
            Request::Write(number) => {
                let (text, key) =
                    (number.to_string(), Key::own(&[&self.id, &number.to_string(), ""]));
                (Command::Record(Event::Logged { text }), Some(key))
            }
            Request::Clock(action) => (Command::Clock(action), None),
            Request::Plan(at_s) => {
                let add = json!({"direction": "add", "at": format!("+{at_s}s"), "title": "x", "expected": "y"});
                (Command::Direct(serde_json::from_value(add).unwrap()), None)
            }
            Request::Seat(true) => (Command::Take { organisation }, None),
            Request::Seat(false) => (Command::HandBack { organisation }, None),
        };
        let answer = |_: &_, own: &[Entry]| own.to_vec();
        perform(&self.servers[server], &self.id, Seat::CONTROL, command, key, answer).await
    }

    async fn make(&mut self, next: &Move) {
        match next {
            Move::Ask(all) => {
                let replies = join_all(all.iter().map(|(at, own)| self.ask(*at, own))).await;
                for ((_, request), reply) in all.iter().zip(replies) {
                    match (request, reply) {
                        (Request::Write(number), Ok(reply)) => {
                            self.acknowledged.push((*number, reply))
                        }
                        (_, Err(problem)) => self.must_be_fair(&problem),
                        _ => {}
                    }
                }
            }
            Move::Look(server) => {
                match look(&self.servers[*server], &self.id, |own| Ok(own.now())).await {
                    Ok(now) => {
                        assert!(std::mem::replace(&mut self.shown, now) <= now, "time went back")
                    }
                    Err(problem) => self.must_be_fair(&problem),
                }
            }
            Move::Pass(ms) => {
                self.store.run(&format!("UPDATE fake_clock SET ms = ms + {ms}")).await
            }
            Move::Restart(number) => self.servers[*number] = server(&self.store),
            Move::Break(write, how) => {
                let fail = format!("BEFORE {write} BEGIN SELECT RAISE({how}, 'broken'); END");
                self.store.run(&format!("CREATE TRIGGER IF NOT EXISTS fail {fail}")).await;
                self.is_broken = true;
            }
            Move::Mend => {
                self.store.run("DROP TRIGGER IF EXISTS fail").await;
                self.is_broken = false;
            }
        }
    }

    fn must_be_fair(&self, problem: &Problem) {
        let is_the_users =
            problem.is(StatusCode::CONFLICT) || problem.is(StatusCode::UNPROCESSABLE_ENTITY);
        assert!(
            is_the_users || (self.is_broken && problem.is(StatusCode::SERVICE_UNAVAILABLE)),
            "{problem:?}"
        );
    }

    async fn seen_by(&self, server: &App) -> (Vec<Entry>, Value) {
        let seen = look(server, &self.id, |own| {
            let situation = own.situation();
            let score = Score::new(&situation, &crate::public::simulate(&situation, &|_| ()));
            Ok((own.log().to_vec(), json!(score)))
        });
        seen.await.unwrap()
    }

    /// Gives the log.
    async fn end(mut self) -> Vec<Entry> {
        let to_the_end = Request::Clock(ClockAction::Jump { to_s: Time::from_millis(i64::MAX) });
        self.make(&Move::Mend).await;
        self.make(&Move::Ask(vec![(1, to_the_end)])).await;
        let (log, replayed) =
            (self.store.log(&self.id).await.unwrap(), self.seen_by(&server(&self.store)).await);
        assert_eq!(replayed.0, log);
        for server in &self.servers {
            assert_eq!(self.seen_by(server).await, replayed);
        }
        assert!(
            log.iter().map(|own| own.seq).eq(1..=log.len() as u64)
                && log.is_sorted_by_key(|own| own.at_s)
        );

        let of = |is: fn(&Event) -> bool| log.iter().filter(move |entry| is(&entry.event));
        let sent =
            of(|event| matches!(event, Event::InjectSent { .. })).map(|own| own.at_s.millis());
        assert!(sent.eq((0..INJECTS).map(|own| own * 70_000)), "an inject was lost or doubled");
        let written: Vec<_> = of(|event| matches!(event, Event::Logged { .. })).collect();
        let numbers: BTreeSet<_> = self.acknowledged.iter().map(|(number, _)| number).collect();
        assert_eq!(written.len(), numbers.len(), "a refused or repeated entry was stored");
        for (_, reply) in &self.acknowledged {
            let [entry]: [Entry; 1] = serde_json::from_str(reply).unwrap();
            assert!(written.contains(&&entry), "an acknowledged entry was lost");
        }
        log
    }
}

#[test]
fn no_history_loses_or_doubles_an_event_and_each_replays_as_it_was_played() {
    let mut runner = TestRunner::new(seeded(0));
    let all = (0..HISTORIES).map(|_| moves().new_tree(&mut runner).unwrap().current());
    let all: Vec<_> = all.enumerate().collect();
    let outages: usize = std::thread::scope(|threads| {
        let each = all.chunks(HISTORIES / 4).map(|some| threads.spawn(|| play(some)));
        each.collect::<Vec<_>>().into_iter().map(|thread| thread.join().unwrap()).sum()
    });
    assert!(outages > HISTORIES / 5, "only {outages} histories had an outage");
}

/// Gives how many of them had an outage.
#[tokio::main(flavor = "current_thread")]
async fn play(histories: &[(usize, Vec<Move>)]) -> usize {
    let folder = tempfile::tempdir().unwrap();
    let store = Store::on_fake_clock(&folder.path().join("test.db")).await;
    store.run("UPDATE fake_clock SET ms = 1800000000000").await;
    let zip = Files::zip(&[("scenario.toml".into(), SETTINGS.into())].into()).unwrap();
    let mut outages = 0;
    for (number, moves) in histories {
        let mut history = History::begin(&store, number.to_string(), zip.clone()).await;
        let own = moves.clone();
        let played = tokio::spawn(async move {
            for next in &own {
                history.make(next).await;
            }
            history.end().await
        });
        let log = played.await.unwrap_or_else(|_| panic!("history {number}: {moves:?}"));
        outages +=
            usize::from(log.iter().any(|own| matches!(own.event, Event::Interrupted { .. })));
    }
    outages
}
