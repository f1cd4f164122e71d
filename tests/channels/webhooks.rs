//! The outbox, seen from an HTTP receiver.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use chrono::{SubsecRound, TimeDelta, Utc};
use serde_json::json;
use sha2::{Digest, Sha256};

use crate::folder::{Folder, WHOLE_TOWN, alert, says};
use crate::receiver::{Answer, Receiver};
use crate::server::Server;
use crate::stage::{SECRET, begin_seated, control_screen, free_port, standing, webhook};

/// RFC 2104, written out, so that the server's library is not its own judge.
fn hmac(key: &[u8], message: &str) -> Vec<u8> {
    let pad = |with: u8| (0..64).map(|at| key.get(at).unwrap_or(&0) ^ with).collect::<Vec<_>>();
    let inner = Sha256::new().chain_update(pad(0x36)).chain_update(message).finalize();
    Sha256::new().chain_update(pad(0x5c)).chain_update(inner).finalize().to_vec()
}

fn two_alerts() -> Folder {
    let folder = Folder::new().file("second.xml", alert("second", WHOLE_TOWN));
    folder.injects("H,office,First,alert.xml,\nH,office,Second,second.xml,")
}

#[test]
fn each_hook_gets_what_it_asked_for_signed() {
    let (folder, receiver) = (Folder::new().kind("sms"), Receiver::willing());
    let hooks = [("all", ""), ("desk", "organisation = 'office'"), ("air", "channel = 'main'")];
    let server = Server::with_settings(
        &folder,
        &hooks.map(|(id, more)| webhook(id, receiver.port, more)).concat(),
    );
    let exercise = server.begin(&folder);
    let mut got = Vec::new();
    for request in receiver.wait_for(4) {
        let [id, time] = ["webhook-id", "webhook-timestamp"].map(|name| request.header(name));
        let signature = hmac(SECRET.as_bytes(), &format!("{id}.{time}.{}", request.body));
        assert_eq!(
            request.header("webhook-signature"),
            format!("v1,{}", STANDARD.encode(signature))
        );
        let body = request.json();
        assert_eq!(body["id"], id);
        if body["type"] == "on_air" {
            assert_eq!(body["payload"]["sms"][0]["parts"].as_array().unwrap().len(), 1);
            assert_eq!(body["payload"], server.events(&exercise, "on_air")[0]["payload"]);
        }
        got.push(format!("{} {}", request.path, body["type"].as_str().unwrap()));
    }
    got.sort();
    assert_eq!(got, ["/air on_air", "/all issued", "/desk inject_sent", "/desk received"]);
    server.read(&exercise, "office", "deliveries").json(403);
    server.act(&exercise, "observer", "deliveries/retry", "").json(403);
}

#[test]
fn a_destination_that_is_down_loses_nothing_and_holds_up_no_other() {
    let (folder, alive, port) = (two_alerts(), Receiver::willing(), free_port());
    let mute = Receiver::on(0, |_, _| Answer::Silence);
    let hooks = [("down", port), ("mute", mute.port), ("up", alive.port)];
    let hooks = hooks.map(|(id, port)| webhook(id, port, "")).concat();
    let server = Server::with_settings(&folder, &format!("timeout = '1h'\n{hooks}"));
    let exercise = server.begin(&folder);
    alive.wait_for(2);
    let seen = standing(&server, &exercise, |all| all["destinations"][0]["trouble"].is_string());
    assert_eq!(seen["destinations"][0]["waiting"], 2);
    let page = control_screen(&server, &exercise);
    says(&page, &["Trouble with down:", "cannot be reached", "Try again"]);

    let back = Receiver::on(port, |_, _| Answer::Status(200));
    let order: Vec<_> = back.wait_for(2).iter().map(|got| got.json()["alert"].clone()).collect();
    assert_eq!(order, ["1", "2"]);
    standing(&server, &exercise, |all| all["destinations"][0]["delivered"] == 2);
    assert!(!control_screen(&server, &exercise).contains("Trouble with"));
}

#[test]
fn a_server_killed_in_the_middle_sends_again_under_the_same_id() {
    let receiver =
        Receiver::on(0, |_, n| if n == 0 { Answer::Silence } else { Answer::Status(200) });
    let (folder, settings) = (two_alerts(), webhook("hook", receiver.port, ""));
    let server = Server::with_settings(&folder, &settings);
    server.begin(&folder);
    receiver.wait_for(1);
    server.kill();
    let _again = Server::with_settings(&folder, &settings);
    let got = receiver.wait_for(3);
    assert_eq!(got[0].body, got[1].body);
    assert_ne!(got[1].header("webhook-id"), got[2].header("webhook-id"));
    assert_eq!(got[2].json()["alert"], "2");
}

#[test]
fn an_exercise_runs_on_unwatched_after_a_restart() {
    let (folder, receiver) =
        (Folder::new().injects("H+2s,office,Late,alert.xml,"), Receiver::willing());
    let settings = webhook("hook", receiver.port, "");
    let server = Server::with_settings(&folder, &settings);
    let exercise = server.create(&folder);
    server.act(&exercise, "control", "clock", r#"{"action": "start"}"#).json(200);
    server.kill();
    let _again = Server::with_settings(&folder, &settings);
    assert_eq!(receiver.wait_for(1)[0].json()["at_s"].as_f64(), Some(2.0));
}

#[test]
fn retry_after_is_honoured_and_silence_times_out() {
    let date = Utc::now().trunc_subsecs(0) + TimeDelta::seconds(5);
    let as_date = date.format("%a, %d %b %Y %H:%M:%S GMT").to_string();
    let firsts = [Some("3".to_owned()), Some(as_date), None].map(|wait| {
        Receiver::on(0, move |_, before| match (before, &wait) {
            (0, Some(wait)) => Answer::Header(429, "retry-after", wait.clone()),
            (0, None) => Answer::Silence,
            _ => Answer::Status(200),
        })
    });
    let hooks = firsts.iter().map(|own| webhook(&own.port.to_string(), own.port, ""));
    let folder = Folder::new();
    let server =
        Server::with_settings(&folder, &format!("timeout = '2s'\n{}", hooks.collect::<String>()));
    server.begin(&folder);
    let [in_seconds, by_date, mute] = firsts.each_ref().map(|own| own.wait_for(2));
    let rounding = TimeDelta::milliseconds(5);
    assert!(in_seconds[1].at - in_seconds[0].at + rounding >= TimeDelta::seconds(3));
    assert!(by_date[1].at + rounding >= date);
    assert_eq!(mute[0].body, mute[1].body);
}

#[test]
fn a_refusal_is_shown_and_not_repeated_until_control_asks() {
    let elsewhere = Receiver::willing();
    let moved = format!("http://127.0.0.1:{}/", elsewhere.port);
    let receiver = Receiver::on(0, move |_, before| match before {
        0 => Answer::Header(307, "location", moved.clone()),
        _ => Answer::Status(200),
    });
    let folder = two_alerts();
    let server = Server::with_settings(&folder, &webhook("hook", receiver.port, ""));
    let exercise = server.begin(&folder);
    let seen = standing(&server, &exercise, |all| all["destinations"][0]["delivered"] == 1);
    assert_eq!(seen["deliveries"][0]["state"], "failed");
    says(seen["deliveries"][0]["trouble"].as_str().unwrap(), &["307"]);
    server.act(&exercise, "control", "deliveries/retry", "").json(200);
    standing(&server, &exercise, |all| all["destinations"][0]["delivered"] == 2);
    assert_eq!((receiver.requests().len(), elsewhere.requests().len()), (3, 0));
}

#[test]
fn an_aborted_exercise_sends_no_more() {
    let (folder, port) = (Folder::new(), free_port());
    let server = Server::with_settings(&folder, &webhook("hook", port, ""));
    let exercise = server.begin(&folder);
    server.act(&exercise, "control", "clock", json!({"action": "abort"}).to_string()).json(200);
    let seen = standing(&server, &exercise, |all| all["destinations"][0]["failed"] == 1);
    assert_eq!(seen["destinations"][0]["trouble"], "the exercise was aborted");
}

#[test]
fn only_the_button_acknowledges() {
    let folder = Folder::new().edit("alert.xml", "Go uphill", "&lt;b&gt;Go uphill");
    let receiver = Receiver::willing();
    let server = Server::with_settings(
        &folder,
        &webhook("desk", receiver.port, "organisation = 'office'\ninjects = false"),
    );
    let exercise = begin_seated(&server, &folder);
    let body = receiver.wait_for(1)[0].json();
    let link = body["acknowledge_url"].as_str().unwrap().strip_prefix(&server.origin).unwrap();

    let page = server.get(link, "").text;
    says(&page, &["<form method=\"post\">", "EXERCISE: The river is flooding"]);
    assert!(!page.contains("<b>"));
    assert_eq!(server.post(&link[..link.len() - 1], "", "").status, 404);
    assert!(server.events(&exercise, "acknowledged").is_empty());

    for _ in 0..2 {
        says(&server.post(link, "", "").text, &["Acknowledged at 12:0"]);
    }
    let [receipt] = &server.events(&exercise, "acknowledged")[..] else { panic!("not once") };
    assert_eq!(receipt["by"]["organisation"], "office");
}

#[test]
fn an_inject_goes_only_to_those_who_may_know_it() {
    let injects = "time,to,kind,title,attachment\n\
        H,office,expected action,Secret,\nH,school,,Not ours,\nH,office,,Ours,alert.xml\n";
    let folder = Folder::new().add("[[organisation]]\nid = 'school'").file("injects.csv", injects);
    let receiver = Receiver::willing();
    let server =
        Server::with_settings(&folder, &webhook("desk", receiver.port, "organisation = 'office'"));
    let exercise = server.begin(&folder);
    assert_eq!(standing(&server, &exercise, |_| true)["deliveries"].as_array().unwrap().len(), 1);
    let expected = "EXERCISE: Ours\n\nAsk exercise control for the attachment: alert.xml";
    assert_eq!(receiver.wait_for(1)[0].json()["text"], expected);
}
