//! A finished exercise, and its pages and files as their readers see them.

use std::io::{Cursor, Read};

use regex_lite::Regex;
use serde_json::Value;

use crate::folder::Folder;
use crate::plans::relay;
use crate::room::{Room, client};
use crate::server::{ORGANISER, Reply, Server};

pub const END_S: u32 = 7200;

/// The relay, with an objective that its 14 minutes to air miss by far.
pub fn aiming() -> Folder {
    relay().add(
        r#"
        [[objective]]
        id = "air"
        text = "Be on air within 5 minutes"
        measure = "time_to_air"
        target = "5min"
        "#,
    )
}

/// Without its markup.
pub fn words(markup: &str) -> String {
    let text = Regex::new(r"(?s)<style>.*?</style>|<[^>]*>").unwrap().replace_all(markup, " ");
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// The XML of a Word file or a workbook, from the parts whose names hold `wanted`.
pub fn unzipped(file: &[u8], wanted: &str) -> String {
    let (mut archive, mut xml) = (zip::ZipArchive::new(Cursor::new(file)).unwrap(), String::new());
    for index in 0..archive.len() {
        let mut part = archive.by_index(index).unwrap();
        if part.name().unwrap().contains(wanted) {
            part.read_to_string(&mut xml).unwrap();
        }
    }
    xml
}

/// As the pages write a count.
pub fn grouped(number: &Value) -> String {
    match number.as_u64().unwrap() {
        small @ 0..1000 => small.to_string(),
        large => format!("{},{:03}", large / 1000, large % 1000),
    }
}

impl Room {
    pub fn finished(folder: Folder) -> Self {
        let room = Self::new(folder);
        room.jump(END_S);
        room
    }

    pub fn evaluate(&self, seat: &str, evaluation: Value) -> Reply {
        self.post(seat, "evaluations", evaluation)
    }

    /// Gives its number in the log.
    #[track_caller]
    pub fn write(&self, seat: &str, evaluation: Value) -> Value {
        self.evaluate(seat, evaluation).json(200);
        self.log("control").last().unwrap()["seq"].clone()
    }

    pub fn reads(&self, page: &str) -> String {
        words(&self.page("control", page))
    }

    pub fn download(&self, file: &str) -> Vec<u8> {
        let request = client().get(self.server.origin.clone() + &self.path(file));
        let reply = request.bearer_auth(self.exercise.token("control")).send().unwrap();
        reply.error_for_status().unwrap().bytes().unwrap().to_vec()
    }
}

pub fn organiser_gets(server: &Server, path: &str) -> Vec<u8> {
    let reply = client().get(server.origin.clone() + path).bearer_auth(ORGANISER).send().unwrap();
    reply.error_for_status().unwrap().bytes().unwrap().to_vec()
}
