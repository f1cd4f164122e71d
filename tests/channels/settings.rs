//! Faults in the server's settings.

use crate::folder::{Folder, says};
use crate::stage::fixture;

fn refusal(settings: &str) -> String {
    let folder = Folder::new().file("server.toml", settings);
    let done = folder.call(&["serve", "--listen", "127.0.0.1:0", "--settings", "server.toml"]);
    assert_eq!(done.status.code(), Some(1), "{done:?}");
    assert!(!folder.path().join("warnchain.db").exists());
    String::from_utf8(done.stderr).unwrap()
}

#[test]
fn every_fault_is_named_with_its_line_and_mend() {
    let example = std::fs::read_to_string(fixture("channels/server.toml")).unwrap();
    let cases = [
        ("open_feeds", "open_feed", "line 2", "did you mean \"open_feeds\""),
        ("open_feeds = true", "", "line 18", "open_feeds = true"),
        ("open_feeds = true", "timeout = '0s'", "line 2", "1s to 1h"),
        ("smtp://", "", "line 5", "smtp://host"),
        (
            "\"duty@maravel.example\"",
            r#""a@b.example\r\nBcc: c@d.example""#,
            "line 10",
            "one address",
        ),
        ("replace this with a long random text", "short", "line 16", "16 or more"),
        ("\"dashboard\"", "\"duty-officer\"", "line 14", "named twice"),
        ("xx-maravel", "x/#", "line 21", "small letters"),
        ("mqtt://", "mqtt://me:hidden@", "line 20", "user and password"),
        ("[[follow]]", "[signing]\nkey = 'no.pem'\n[[follow]]", "line 24", "cannot be read"),
    ];
    for (old, new, line, mend) in cases {
        let said = refusal(&example.replacen(old, new, 1));
        says(&said, &[&format!("server.toml, {line}"), mend]);
        assert!(!said.contains("hidden"));
    }
    says(&refusal("[[email]]\nid = 'a'\nto = 'a@b.example'"), &["[smtp]"]);
}

#[test]
fn a_scenario_cannot_name_a_destination() {
    let folder = Folder::new().add("[[webhook]]\nurl = 'http://127.0.0.1:9/'");
    says(&folder.errors(), &["unknown key \"webhook\""]);
}
