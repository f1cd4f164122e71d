//! Server-sent events, against the log that the same seat reads.

use serde_json::{Value, json};

use crate::room::{Room, chain};
use crate::server::Stream;

#[test]
fn each_seats_stream_is_its_log_with_no_gap_across_a_restart() {
    let mut room = Room::new(chain("", ""));
    let seats = ["control", "met", "office", "police", "wall", "phone"];
    let mut streams = seats.map(|seat| Stream::open(&room.server, &room.exercise, seat, None));
    room.jump(200);
    let before = streams.each_mut().map(|stream| stream.until("jumped"));

    room.restart();
    room.post("control", "records", json!({"type": "staff_noted", "text": "Ours"})).json(201);
    room.jump(900);
    let resume = |(seat, had): (&&str, &Vec<Value>)| {
        Stream::open(&room.server, &room.exercise, seat, had.last())
    };
    let streams: Vec<_> = seats.iter().zip(&before).map(resume).collect();
    room.act("control", "clock", json!({"action": "end"})).json(200);

    for ((seat, before), mut stream) in seats.into_iter().zip(before).zip(streams) {
        let whole = [before, stream.until("ended")].concat();
        assert_eq!(whole, room.log(seat), "{seat}");
        let has = |kind: &str| whole.iter().any(|entry| entry["type"] == kind);
        assert_eq!(has("staff_noted"), seat == "control", "{seat}");
        assert_eq!(has("inject_sent"), ["control", "met"].contains(&seat), "{seat}");
    }
}

#[test]
fn an_inject_reaches_a_stream_though_nobody_asks_for_anything() {
    let room = Room::new(chain("", ""));
    let mut stream = Stream::open(&room.server, &room.exercise, "met", None);
    room.act("control", "clock", json!({"action": "speed", "factor": 120})).json(200);
    room.act("control", "clock", json!({"action": "resume"})).json(200);
    assert_eq!(stream.until("inject_sent").last().unwrap()["at_s"], 60);
}
