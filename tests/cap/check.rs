//! `cap check` on the terminal.

use std::io::{BufRead, BufReader, Write};
use std::net::TcpListener;

use serde_json::json;

use crate::program::{Desk, FLOOD};

/// A server on this machine that gives one answer.
fn serve(status: &'static str, body: &'static str) -> String {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = format!("http://{}/alert.xml", listener.local_addr().unwrap());
    std::thread::spawn(move || {
        let mut stream = listener.accept().unwrap().0;
        BufReader::new(&stream)
            .lines()
            .map_while(Result::ok)
            .take_while(|line| !line.is_empty())
            .count();
        write!(stream, "HTTP/1.1 {status}\r\nContent-Length: {}\r\n\r\n{body}", body.len())
            .unwrap();
    });
    address
}

#[test]
fn a_finding_shows_its_line_as_a_compiler_does() {
    let outcome =
        Desk::new().save("a.xml", FLOOD.replace(">Severe<", ">Sever<")).cap("check a.xml");
    let expected = r#"error[code-value]: "Sever" is no severity in CAP 1.2
  --> a.xml:16:15
   |
16 |     <severity>Sever</severity>
   |               ^^^^^
   |
   = help: did you mean Severe? The list is Extreme, Severe, Moderate, Minor, Unknown (CAP 1.2 §3.4)

a.xml: CAP 1.2, breaks the schema; 1 error, 0 warnings, 0 pieces of advice
"#;
    assert_eq!((outcome.code, outcome.output.as_str()), (1, expected));
}

#[test]
fn a_long_line_is_cut_and_keeps_its_column() {
    let xml = FLOOD.replace('\n', "").replace("https://", "");
    let column = xml.split("example.org/w").next().unwrap().chars().count() + 1;
    let output = Desk::new().cap_with("check -", xml).output;
    assert!(output.contains(&format!("--> -:1:{column}\n")), "{output}");
    assert!(output.lines().all(|line| line.chars().count() < 160), "{output}");
}

#[test]
fn json_has_the_promised_keys() {
    let outcome = Desk::new().cap_with(
        "check - --json",
        FLOOD.replace("08:00:00+01:00</sent>", "07:00:00+00:00</sent>"),
    );
    let finding = json!({
        "rule": "time-utc", "level": "warning", "line": 5, "column": 9, "path": "/alert/sent",
        "message": "CAP writes UTC as -00:00, not +00:00",
        "mend": "write 2027-03-04T07:00:00-00:00", "section": "CAP 1.2 §3.3.2",
    });
    let alert = json!({"identifier": "flood-1", "version": "1.2", "schema_valid": true, "findings": [finding]});
    assert_eq!(
        outcome.done().json(),
        json!({"files": [{"file": "-", "findings": [], "alerts": [alert]}]})
    );
}

#[test]
fn flags_choose_what_is_checked_shown_and_failed() {
    let desk = Desk::new();
    desk.save("a.xml", FLOOD.replace("<note>Spring drill</note>", ""));
    assert!(desk.cap("check a.xml").done().output.contains("exercise-note"));
    assert!(!desk.cap("check a.xml --level error").done().output.contains("exercise-note"));
    assert_eq!(desk.cap("check a.xml --strict").code, 1);
    assert!(desk.cap("check a.xml --language en,cy").output.contains("no text in \"cy\""));
    assert_eq!(
        desk.cap("check a.xml --profile IPAWS,wea").output.matches("[ipaws-code]").count(),
        1
    );
    assert_eq!(desk.cap("check a.xml --profile mars").code, 2);
}

#[test]
fn a_folder_is_checked_as_a_whole_and_a_missing_file_stops_nothing() {
    let desk = Desk::new();
    desk.save("a.xml", FLOOD).save("b.CAP", FLOOD.replace("Severe", "Minor")).save("notes.txt", "");
    let outcome = desk.cap("check missing.xml . --json");
    let files = &outcome.json()["files"];
    assert_eq!((outcome.code, files.as_array().unwrap().len()), (1, 3));
    assert_eq!(files[0]["findings"][0]["rule"], "unreadable");
    assert_eq!(files[2]["alerts"][0]["findings"][0]["rule"], "identifier-reused");
}

#[test]
fn an_alert_cannot_steer_the_terminal() {
    let xml =
        FLOOD.replace(">Severe<", ">\u{1b}[2J\u{9b}31m\u{202e}<").replace("flood-1", "a b&#x9b;");
    for command in ["check -", "convert -", "verify -"] {
        let outcome = Desk::new().cap_with(command, &xml);
        assert!(!outcome.remarks.contains('\u{202e}'), "{outcome:?}");
        assert!(!(outcome.output + &outcome.remarks).contains(['\u{1b}', '\u{9b}']), "{command}");
    }
}

#[test]
fn an_address_is_read_like_a_file() {
    let desk = Desk::new();
    assert!(
        desk.cap(&format!("check {}", serve("200 OK", FLOOD)))
            .done()
            .output
            .contains("fits the schema")
    );
    assert!(
        desk.cap(&format!("check {}", serve("404 Not Found", FLOOD)))
            .output
            .contains("answered 404")
    );
}

#[test]
fn no_entity_is_ever_fetched() {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    listener.set_nonblocking(true).unwrap();
    let dtd = format!(
        "<!DOCTYPE alert SYSTEM 'http://{}/a.dtd' [<!ENTITY e SYSTEM 'secret.txt'>]><alert ",
        listener.local_addr().unwrap()
    );
    let xml = FLOOD.replace("<alert ", &dtd).replace("flood-1", "&e;");
    let outcome = Desk::new().save("secret.txt", "swordfish").cap_with("check - --json", xml);
    assert_eq!(outcome.json()["files"][0]["findings"][0]["rule"], "xml-doctype");
    assert!(!outcome.output.contains("swordfish") && listener.accept().is_err());
}
