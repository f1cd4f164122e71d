//! Injects that wait on others, responses, and a list's own pace.

use serde_json::{Value, json};

use crate::folder::{Folder, says};
use crate::server::Server;
use crate::sheets::read;

/// The office responds at once, and the police after 20 minutes.
pub fn drill() -> Folder {
    Folder::new()
        .add("[[organisation]]\nid = \"police\"\ndelay = \"20min\"")
        .file("map.pdf", "a map")
        .file(
            "injects.csv",
            "id,time,trigger,kind,to,respond,title,expected,deadline,attachment\n\
         all,H+5min,,,office;police,all,Bridge down,Close it,15min,map.pdf\n\
         any,H+5min,,,office;police,any,Press call,Answer,15min,\n\
         chase,,all not done,contingency,police,,Why is it open?,,,\n\
         idle,H+10min,any not done,contingency,police,,Second call,,,\n\
         next,,after all done + 2min,,police,,Traffic builds,,,\n\
         later,10 min after chase,,,office,,Mayor asks,,,\n\
         spare,H+30min,,reserve,office,,Power cut,,,\n",
        )
}

fn each(result: &Value, key: &str) -> Value {
    result["injects"].as_array().unwrap().iter().map(|inject| inject[key].clone()).collect()
}

#[test]
fn each_kind_of_trigger_fires_when_it_should() {
    let result = drill().run(&[]);
    assert_eq!(each(&result, "sent_s"), json!([300, 300, 1200, null, 1620, 1800, null]));
    assert_eq!(each(&result, "status"), json!(["late", "on_time", null, null, null, null, null]));
    let just_in_time =
        drill().run(&["organisation.police.delay=15min", "inject.spare.time=H+1min"]);
    assert_eq!(each(&just_in_time, "sent_s"), json!([300, 300, null, null, 1320, null, 60]));
}

#[test]
fn acting_on_an_alert_is_the_response_to_its_inject() {
    let folder = Folder::new()
        .file("injects.csv", "time,to,title,alert,deadline\nH,office,Warning,alert.xml,5min\n");
    assert_eq!(each(&folder.run(&["organisation.office.delay=7min"]), "done_s"), json!([420]));
}

#[test]
fn faulty_triggers_are_named() {
    says(
        &drill().edit("injects.csv", "after all done", "after 99 done").errors(),
        &["line 6, column trigger", "no inject \"99\""],
    );
    says(&drill().edit("injects.csv", "all not done", "after later").errors(), &["in a circle"]);
    says(
        &drill().edit("injects.csv", "Close it,15min", "Close it,").errors(),
        &["line 4, column trigger", "by when"],
    );
}

#[test]
fn people_respond_and_control_sends_by_hand() {
    let folder = drill().edit("injects.csv", "Press call,Answer", "Press call,Secret answer").edit(
        "injects.csv",
        "any,H+5min,,",
        "any,H+5min,,expected action",
    );
    let server = Server::new(&folder);
    let exercise = server.begin(&folder);
    server.act(&exercise, "police", "organisations/police/take", "").json(200);
    server.act(&exercise, "police", "injects/all/respond", "").json(404);
    server.read(&exercise, "police", "injects/all/attachment").json(404);
    server.jump(&exercise, 400);
    assert_eq!(server.read(&exercise, "police", "injects/all/attachment").text, "a map");
    server
        .act(&exercise, "police", "injects/all/respond", r#"{"organisation": "office"}"#)
        .json(403);
    server.act(&exercise, "police", "injects/all/respond", r#"{"text": "Closed"}"#).json(200);
    server.act(&exercise, "police", "injects/spare/send", "").json(403);
    server.act(&exercise, "control", "injects/spare/send", "").json(200);
    assert_eq!(
        server.act(&exercise, "control", "injects/spare/send", "").json(200)["events"],
        json!([])
    );
    drop(server);

    let server = Server::new(&folder);
    server.jump(&exercise, 3600);
    let result = server.read(&exercise, "control", "result").json(200);
    assert_eq!(each(&result, "sent_s"), json!([300, 300, null, null, 520, null, 400]));
    assert_eq!(result["injects"][0]["responses"][1]["text"], "Closed");
    let known = server.read(&exercise, "police", "events").text;
    assert!(
        known.contains("Bridge down") && !known.contains("Press call") && !known.contains("Secret")
    );
    server.read(&exercise, "police", "injects.xlsx").json(403);
    says(&server.read(&exercise, "observer", "injects.xlsx").kind, &["spreadsheetml"]);
}

const TWO_CLOCKS: &str = "Real time,Simulated time,Title\n09:00,2027-03-04 08:00,a\n09:10,2027-03-04 09:00,b\n\
    09:30,2027-03-04 11:00,c\n09:40,2027-03-05 06:00,d\n10:00,2027-03-05 07:00,e\n";

#[test]
fn real_and_simulated_times_set_the_clocks_compression_and_jumps() {
    let reading = read(&Folder::new().file("list.csv", TWO_CLOCKS), "list.csv");
    assert_eq!(each(&reading, "at_s"), json!([0, 3600, 10_800, 79_200, 82_800]));
    let legs = reading["pace"]
        .as_array()
        .unwrap()
        .iter()
        .map(|leg| json!([leg["real_s"], leg["from_s"], leg["factor"]]));
    let expected =
        json!([[0, 0, 6.0], [2400, 14_400, null], [2400, 79_200, 3.0], [3600, 82_800, 6.0]]);
    assert_eq!(legs.collect::<Value>(), expected);
}
