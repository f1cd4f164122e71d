//! Delivery to a real broker and a real mail server, which the tests start on loopback.

use std::net::TcpStream;
use std::process::{Child, Command, Stdio};

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde_json::Value;
use sha2::{Digest, Sha512};

use crate::decoders::shell;
use crate::exits::{actual, is_marked_cap};
use crate::feeds::is_trusted;
use crate::folder::{Folder, says};
use crate::server::{Server, until};
use crate::stage::{begin_seated, fixture, free_port, signing, standing};

/// The system's, for which its packages are installed.
const PYTHON: &str = "/usr/bin/python3";
/// Prints each letter in the mail folder as Python's own parser reads it.
const READ_MAIL: &str = r#"
import email, email.policy, glob, json
letters = [email.message_from_binary_file(open(name, "rb"), policy=email.policy.default)
           for name in glob.glob("out-mail/new/*")]
print(json.dumps([{
    "headers": {name: str(value) for name, value in letter.items()},
    "text": letter.get_body().get_content(),
    "files": [part.get_payload(decode=True).decode() for part in letter.iter_attachments()],
} for letter in letters]))
"#;

struct Peer(Child);

impl Peer {
    fn listening(folder: &Folder, port: u16, program: &str, arguments: &str) -> Self {
        let mut command = Command::new(program);
        // Debian keeps the broker outside an ordinary user's path.
        command.env("PATH", format!("{}:/usr/sbin", std::env::var("PATH").unwrap()));
        command.args(arguments.split(' ')).current_dir(folder.path()).stderr(Stdio::null());
        let peer = Self(command.spawn().unwrap());
        until(|| TcpStream::connect(("127.0.0.1", port)).ok());
        peer
    }
}

impl Drop for Peer {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

#[test]
#[ignore = "needs aiosmtpd"]
fn mail_outlasts_a_dead_mail_server_and_a_killed_one_of_ours() {
    let injects = "time,to,title,text,alert,means,attachment\n\
        H,office,\"Ça déborde\r\nBcc: all@weather.example\",\"One\n.\nTwo\",alert.xml,E-mail,roads.txt\n\
        H,office,A call,,,Telephone,\n";
    let folder = Folder::new()
        .file("alert.xml", actual())
        .file("injects.csv", injects)
        .file("roads.txt", "Closed");
    let port = free_port();
    let settings = format!(
        "[smtp]\nurl = 'smtp://127.0.0.1:{port}'\nfrom = 'Control <control@drill.example>'\n\
         [[email]]\nid = 'desk'\nto = 'duty@drill.example'\norganisation = 'office'\n{}",
        signing()
    );
    let server = Server::with_settings(&folder, &settings);
    let exercise = begin_seated(&server, &folder);
    standing(&server, &exercise, |all| all["destinations"][0]["trouble"].is_string());
    server.kill();

    let sink = format!("-m aiosmtpd -n -l 127.0.0.1:{port} -c aiosmtpd.handlers.Mailbox out-mail");
    let _sink = Peer::listening(&folder, port, PYTHON, &sink);
    let server = Server::with_settings(&folder, &settings);
    let seen = standing(&server, &exercise, |all| all["destinations"][0]["delivered"] == 2);
    let folder = folder.file("out.py", READ_MAIL);
    let letters: Vec<Value> =
        serde_json::from_str(&shell(&folder, &format!("{PYTHON} out.py"))).unwrap();
    let [inject, alert] = [0, 1].map(|number| {
        let id = format!("<{}@drill.example>", seen["deliveries"][number]["id"].as_str().unwrap());
        letters.iter().find(|letter| letter["headers"]["Message-ID"] == id).unwrap()
    });
    for letter in &letters {
        assert!(letter["headers"]["Bcc"].is_null());
        assert_eq!(letter["headers"]["X-RcptTo"], "duty@drill.example");
        let texts = [&letter["headers"]["Subject"], &letter["text"]];
        assert!(texts.iter().all(|text| text.as_str().unwrap().starts_with("EXERCISE: ")));
    }
    assert_eq!(inject["headers"]["Subject"], "EXERCISE: Ça déborde Bcc: all@weather.example");
    says(&inject["text"].as_str().unwrap().replace('\r', ""), &["One\n.\nTwo"]);
    assert_eq!((letters.len(), &inject["files"][0]), (2, &"Closed".into()));
    let file = alert["files"][0].as_str().unwrap();
    is_marked_cap(file);
    assert!(is_trusted(file));

    let link =
        alert["text"].as_str().unwrap().lines().find(|line| line.starts_with("http")).unwrap();
    says(&server.post(&link[link.find("/acknowledge").unwrap()..], "", "").text, &["Acknowledged"]);
    assert_eq!(server.events(&exercise, "acknowledged").len(), 1);
}

#[test]
#[ignore = "needs mosquitto and xmlsec1"]
fn a_broker_that_comes_late_gets_the_notification_under_the_exercise_topic() {
    let port = free_port();
    let config = format!("listener {port} 127.0.0.1\nallow_anonymous true\n");
    let folder = Folder::new().file("alert.xml", actual()).file("out.conf", config);
    let settings = format!(
        "open_feeds = true\n[[mqtt]]\nid = 'wis2'\nurl = 'mqtt://127.0.0.1:{port}'\ncentre = 'xx-drill'\n{}",
        signing()
    );
    let server = Server::with_settings(&folder, &settings);
    let exercise = server.begin(&folder);
    standing(&server, &exercise, |all| all["destinations"][0]["trouble"].is_string());
    server.kill();

    let _broker = Peer::listening(&folder, port, "mosquitto", "-c out.conf");
    // A lasting session, so that the broker keeps the message until it is fetched.
    let subscribe = format!("mosquitto_sub -h 127.0.0.1 -p {port} -c -i reader -q 1 -t '#'");
    shell(&folder, &format!("{subscribe} -E"));
    let server = Server::with_settings(&folder, &settings);
    let seen = standing(&server, &exercise, |all| all["destinations"][0]["delivered"] == 1);
    let heard = shell(&folder, &format!("{subscribe} -v -C 1 -W 60"));
    let (topic, body) = heard.split_once(' ').unwrap();
    assert_eq!(topic, "exercise/a/wis2/xx-drill/data/core/weather/advisories-warnings");
    assert!(body.len() <= 8192);
    let notification: Value = serde_json::from_str(body).unwrap();
    assert_eq!(notification["id"], seen["deliveries"][0]["id"]);
    assert_eq!(notification["geometry"]["coordinates"][0][0], serde_json::json!([19.9, 9.9]));

    let link = notification["links"][0]["href"].as_str().unwrap();
    let file = server.get(link.strip_prefix(&server.origin).unwrap(), "").text;
    is_marked_cap(&file);
    assert_eq!(notification["properties"]["content"]["value"], file);
    assert_eq!(
        notification["properties"]["integrity"]["value"],
        STANDARD.encode(Sha512::digest(&file))
    );
    let trusted = fixture("cap/keys/authority.pem");
    let verify =
        format!("xmlsec1 --verify --enabled-key-data x509 --trusted-pem '{trusted}' out.xml");
    shell(&folder.file("out.xml", file), &verify);
}
