//! The feeds that aggregators read.

use warnchain::cap::{self, Alert, Trust, Verdict};

use crate::folder::{Folder, WHOLE_TOWN, alert, says};
use crate::server::{Exercise, Server};
use crate::stage::{fixture, signing};

pub fn open(exercise: &Exercise, file: &str) -> String {
    format!("{}/{file}", exercise.path.replace("exercises", "feeds"))
}

pub fn is_trusted(xml: &str) -> bool {
    let mut trust = Trust::default();
    trust.add(&std::fs::read(fixture("cap/keys/signer.pem")).unwrap()).unwrap();
    trust.verify(&Alert::read(xml.as_bytes()).unwrap()).verdict == Verdict::Trusted
}

#[test]
fn open_feeds_link_to_signed_files_of_public_alerts() {
    let private = alert("private", WHOLE_TOWN)
        .replace("Public</scope>", "Private</scope><addresses>office</addresses>");
    let folder = Folder::new()
        .edit("alert.xml", "The river", "Tom &amp; the &lt;river&gt;")
        .file("private.xml", private)
        .injects("H,office,Open,alert.xml,\nH,office,Closed,private.xml,");
    let server = Server::with_settings(&folder, &format!("open_feeds = true\n{}", signing()));
    let exercise = server.begin(&folder);
    let file = open(&exercise, "1.xml");
    for (name, kind) in [("atom.xml", "application/atom+xml"), ("rss.xml", "application/rss+xml")] {
        let feed = server.get(&open(&exercise, name), "");
        assert!(feed.kind.starts_with(kind));
        says(&feed.text, &[&format!("{}{file}", server.origin), "EXERCISE: Tom"]);
        assert!(!feed.text.contains("/2.xml"));
        let report = cap::check(name, feed.text.as_bytes(), &[]);
        assert_eq!(
            report.findings.iter().map(|found| found.rule).collect::<Vec<_>>(),
            ["no-alert"]
        );
    }
    let signed = server.get(&file, "").text;
    assert!(is_trusted(&signed));
    assert_eq!(server.read(&exercise, "office", "alerts/1").text, signed);
    server.get(&open(&exercise, "2.xml"), "").json(404);
    server.get("/api/v1/feeds/none/atom.xml", "").json(404);
}

#[test]
fn without_settings_nothing_is_open_or_sent() {
    let folder = Folder::new();
    let server = Server::new(&folder);
    let exercise = server.begin(&folder);
    server.get(&open(&exercise, "atom.xml"), "").json(404);
    server.get(&open(&exercise, "1.xml"), "").json(404);
    let standing = server.read(&exercise, "control", "deliveries").json(200);
    assert!(standing.as_object().unwrap().values().all(|list| *list == serde_json::json!([])));
}
