//! One exercise in set-up, on a server of its own.

use std::fs;

use serde_json::{Value, json};

use crate::folder::{Folder, json};
use crate::server::{ORGANISER, Reply, Server};

pub struct Workshop {
    pub server: Server,
    pub id: String,
    /// It holds the database.
    pub folder: Folder,
}

impl Workshop {
    pub fn blank() -> Self {
        let form = json!({"name": "Drill", "start": "2027-03-04T08:00", "zone": "Europe/Rome", "duration": "3h"});
        Self::begin("/setup", form.to_string())
    }

    pub fn example(name: &str) -> Self {
        Self::begin("/setup", json!({ "example": name }).to_string())
    }

    pub fn of(scenario: &Folder) -> Self {
        Self::begin("/setup/zip", scenario.zip("My drill/"))
    }

    fn begin(path: &str, body: impl Into<Vec<u8>>) -> Self {
        let folder = Folder::new();
        let server = Server::new(&folder);
        let id = id_in(&server.post(path, ORGANISER, body));
        Self { server, id, folder }
    }

    fn path(&self, page: &str) -> String {
        format!("/setup/{}/{page}", self.id).trim_end_matches('/').replace("/?", "?")
    }

    #[track_caller]
    pub fn page(&self, page: &str) -> String {
        let reply = self.server.get(&self.path(page), ORGANISER);
        assert_eq!(reply.status, 200, "{page}: {}", reply.text);
        reply.text
    }

    pub fn send(&self, page: &str, body: impl Into<Vec<u8>>) -> Reply {
        self.server.post(&self.path(page), ORGANISER, body)
    }

    /// Gives the page that is shown next.
    #[track_caller]
    pub fn save(&self, page: &str, form: &Value) -> String {
        self.next_page(&self.send(page, form.to_string()))
    }

    #[track_caller]
    pub fn refusal(&self, page: &str, form: &Value) -> Value {
        self.send(page, form.to_string()).json(422)
    }

    #[track_caller]
    pub fn upload(&self, list: &str, name: &str, content: impl Into<Vec<u8>>) -> String {
        let list = if list.is_empty() { String::new() } else { format!("&list={list}") };
        self.next_page(&self.send(&format!("files?name={name}{list}"), content))
    }

    #[track_caller]
    fn next_page(&self, reply: &Reply) -> String {
        let go = reply.json(200)["go"].as_str().unwrap().to_owned();
        go.strip_prefix(&self.path("")).unwrap().trim_start_matches('/').to_owned()
    }

    pub fn file(&self, name: &str) -> String {
        self.page(&format!("download?name={name}"))
    }

    pub fn bytes(&self, page: &str) -> Vec<u8> {
        let request = self.server.client.get(format!("{}{}", self.server.origin, self.path(page)));
        let reply = request.bearer_auth(ORGANISER).send().unwrap().error_for_status().unwrap();
        reply.bytes().unwrap().into()
    }

    /// What `warnchain run` makes of the download.
    pub fn run(&self) -> Value {
        fs::write(self.folder.path().join("out.zip"), self.bytes("download")).unwrap();
        json(&self.folder.call(&["run", "out.zip", "--json"]))
    }

    /// Each inject's title and seconds from H, as `warnchain injects` reads the download.
    pub fn timetable(&self, file: &str, start: &str, zone: &str) -> Value {
        let unpacked = Folder::new();
        let zip = zip::ZipArchive::new(std::io::Cursor::new(self.bytes("download")));
        zip.unwrap().extract(unpacked.path()).unwrap();
        let read =
            json(&unpacked.call(&["injects", file, "--start", start, "--zone", zone, "--json"]));
        let injects = read["injects"].as_array().unwrap().iter();
        injects.map(|inject| json!([inject["title"], inject["at_s"]])).collect()
    }

    /// What a browser would send from a page's main form, with these fields changed.
    pub fn form(&self, page: &str, changes: &Value) -> Value {
        let html = self.page(page);
        let html = &html[html.find("<fieldset class=\"stack\"").unwrap()..];
        let mut form = json!({});
        for part in html[..html.find("</form>").unwrap()].split('<') {
            // Options follow their list, and are looked up from it.
            let (tag, text) = part.split_once('>').unwrap_or_default();
            let Some(name) = attribute(tag, "name") else { continue };
            let value = match tag.split(' ').next().unwrap() {
                "textarea" => Some(unescaped(text)),
                "select" => chosen(&html[html.find(tag).unwrap()..]),
                "input" if !tag.contains("checkbox") => attribute(tag, "value"),
                "input" if tag.contains(" checked") => {
                    attribute(tag, "value").or(Some("on".into()))
                }
                _ => None,
            };
            match (name.strip_suffix("[]"), value) {
                (Some(list), Some(value)) => match form[list].as_array_mut() {
                    Some(values) => values.push(value.into()),
                    None => form[list] = json!([value]),
                },
                (None, Some(value)) => form[name] = value.into(),
                (_, None) => {}
            }
        }
        form.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
        form
    }

    #[track_caller]
    pub fn change(&self, page: &str, changes: &Value) -> String {
        self.save(page, &self.form(page, changes))
    }

    /// The text beside a field.
    pub fn beside(&self, page: &str, field: &str) -> String {
        let html = self.page(page);
        let after = html.split(&format!("<div id=\"about-{field}\">")).nth(1).unwrap();
        unescaped(after.split("</div>").next().unwrap())
    }
}

#[track_caller]
pub fn id_in(reply: &Reply) -> String {
    reply.json(200)["go"].as_str().unwrap().strip_prefix("/setup/").unwrap().to_owned()
}

pub fn attribute(tag: &str, name: &str) -> Option<String> {
    Some(unescaped(tag.split(&format!(" {name}=\"")).nth(1)?.split('"').next()?))
}

fn chosen(select: &str) -> Option<String> {
    let mut options = select.split("</select>").next()?.split("<option");
    attribute(options.find(|option| option.contains(" selected>"))?, "value")
}

fn unescaped(html: &str) -> String {
    let escapes = [("&#34;", "\""), ("&#39;", "'"), ("&#60;", "<"), ("&#62;", ">"), ("&#38;", "&")];
    escapes.iter().fold(html.to_owned(), |text, (escape, letter)| text.replace(escape, letter))
}
