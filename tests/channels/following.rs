//! An organisation that plays from its own editor's feed.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};

use crate::folder::{Folder, WHOLE_TOWN, alert, follow_up, says};
use crate::receiver::{Answer, Receiver};
use crate::server::{Exercise, Server, until};
use crate::stage::{control_screen, standing};

struct Editor {
    files: Arc<Mutex<BTreeMap<String, String>>>,
    site: Receiver,
}

impl Editor {
    fn new() -> Self {
        let files = Arc::<Mutex<BTreeMap<String, String>>>::default();
        let served = Arc::clone(&files);
        let site = Receiver::on(0, move |path, _| {
            served.lock().unwrap().get(path).cloned().map_or(Answer::Status(503), Answer::Text)
        });
        Self { files, site }
    }

    fn put(&self, path: &str, content: String) {
        self.files.lock().unwrap().insert(path.into(), content);
    }

    fn list(&self, links: &[&str]) {
        let item = |link: &&str| format!("<item><title>Alert</title><link>{link}</link></item>");
        let items: String = links.iter().map(item).collect();
        self.put("/feed", format!("<rss><channel>{items}</channel></rss>"));
    }

    fn settings(&self) -> String {
        let url = format!("http://127.0.0.1:{}/feed", self.site.port);
        format!("[[follow]]\norganisation = 'office'\nurl = '{url}'\nevery = '1s'\n")
    }

    /// Until a reading that began after now is over.
    fn wait_until_read(&self) {
        let readings = || self.site.requests().iter().filter(|got| got.path == "/feed").count();
        let before = readings();
        until(|| (readings() >= before + 2).then_some(()));
    }
}

fn played(server: &Server, exercise: &Exercise) -> Vec<String> {
    let prepared = server.events(exercise, "alert_prepared");
    prepared.iter().map(|event| event["original_identifier"].as_str().unwrap().into()).collect()
}

#[test]
fn new_alerts_are_played_once_in_order_as_marked_copies() {
    let (folder, editor) = (Folder::new().injects("H,office,Begin,,"), Editor::new());
    editor.put("/old.xml", alert("old", WHOLE_TOWN));
    editor.list(&["old.xml"]);
    let server = Server::with_settings(&folder, &editor.settings());
    editor.wait_until_read();
    let exercise = server.begin(&folder);

    editor.put("/new.xml", alert("new", WHOLE_TOWN));
    editor.put("/end.xml", follow_up("Cancel", "end", "new", WHOLE_TOWN));
    editor.list(&["end.xml", "new.xml", "old.xml"]);
    editor.wait_until_read();
    assert_eq!(played(&server, &exercise), ["new", "end"]);
    assert_eq!(server.events(&exercise, "issued")[0]["by"]["organisation"], "office");
    says(&server.read(&exercise, "wall", "alerts/1").text, &["<status>Exercise", "EXERCISE: Go"]);

    // What appears while the server is down is new; the rest is not, in whatever form it comes.
    server.kill();
    let entry = |id: &str| {
        let inside = alert(id, WHOLE_TOWN).split_once("?>").unwrap().1.to_owned();
        format!("<entry><content type='text/xml'>{inside}</content></entry>")
    };
    let entries = entry("later") + &entry("new");
    editor.put("/feed", format!("<feed xmlns='http://www.w3.org/2005/Atom'>{entries}</feed>"));
    let server = Server::with_settings(&folder, &editor.settings());
    editor.wait_until_read();
    assert_eq!(played(&server, &exercise), ["new", "end", "later"]);
}

#[test]
fn control_is_told_what_cannot_be_read_or_played() {
    let (folder, editor) = (Folder::new().injects("H,office,Begin,,"), Editor::new());
    let (server, elsewhere) =
        (Server::with_settings(&folder, &editor.settings()), Receiver::willing());
    let exercise = server.begin(&folder);
    let seen = standing(&server, &exercise, |all| all["followed"][0]["trouble"].is_string());
    says(seen["followed"][0]["trouble"].as_str().unwrap(), &["503"]);
    editor.list(&[]);
    editor.wait_until_read();

    editor.put("/nowhere.xml", alert("nowhere", ""));
    editor.put("/draft.xml", alert("draft", WHOLE_TOWN).replace("Actual", "Draft"));
    editor.put("/broken.xml", "<alert><identifier>".into());
    editor.put("/sound.xml", alert("sound", WHOLE_TOWN));
    let foreign = format!("http://127.0.0.1:{}/alert.xml", elsewhere.port);
    editor.list(&["sound.xml", "nowhere.xml", "draft.xml", "broken.xml", &foreign]);
    editor.wait_until_read();
    assert_eq!(played(&server, &exercise), ["sound"]);
    assert!(elsewhere.requests().is_empty());
    let panel = control_screen(&server, &exercise);
    says(&panel, &["nowhere", "status is Draft", "broken.xml", "own server"]);
}
