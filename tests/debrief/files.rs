//! The report and the brief: as a page, for Word and as a workbook.

use std::collections::BTreeSet;
use std::fs;
use std::process::Command;

use regex_lite::Regex;
use serde_json::json;

use crate::folder::{Folder, says};
use crate::reading::{aiming, grouped, unzipped, words};
use crate::room::{Room, hides};

const TABS: [&str; 9] =
    ["summary", "replay", "objectives", "minutes", "left-out", "fixes", "findings", "plan", "log"];
const OFFICE_FILES: [&str; 3] = ["report.docx", "brief.docx", "results.xlsx"];

/// The words of every tab and file, once each has been served.
fn everything(room: &Room) -> String {
    let pages = TABS.map(|tab| room.reads(&format!("debrief?tab={tab}"))).join(" ");
    let files = OFFICE_FILES.map(|file| words(&unzipped(&room.download(file), ".xml"))).join(" ");
    pages + &room.reads("report.html") + &room.reads("brief.html") + &files
}

#[test]
fn every_file_gives_the_results_figure_and_the_mark() {
    let room = Room::finished(aiming());
    let protected = format!("{} of the 20,000", grouped(&room.result()["at_risk"]["protected"]));
    let pages = ["report.html", "brief.html"].map(|file| room.reads(file));
    let files = OFFICE_FILES.map(|file| words(&unzipped(&room.download(file), ".xml")));
    for text in pages.iter().chain(&files) {
        says(text, &[&protected, "EXERCISE", "Region"]);
    }
}

#[test]
fn the_page_stands_alone_and_each_citation_leads_to_its_event() {
    let folder = Folder::new();
    assert!(folder.call(&["run", "tsunami", "--out", "out"]).status.success());
    let page = fs::read_to_string(folder.out("report.html")).unwrap();
    let all = |pattern| -> BTreeSet<String> {
        Regex::new(pattern).unwrap().captures_iter(&page).map(|own| own[1].to_owned()).collect()
    };
    let (links, targets) = (all(r##"href="#([^"]*)""##), all(r#" id="([^"]*)""#));
    assert!(links.len() > 30, "{links:?}");
    assert_eq!(links.difference(&targets).collect::<Vec<_>>(), [""; 0]);
    assert!(all(r##"(?:src|href)="([^#"][^"]*)""##).iter().all(|own| own.starts_with("data:")));
    hides(&page, &["<script"]);
}

#[test]
fn users_words_stay_text() {
    let said = "=1+1<img src=x>&\u{1}\u{fffe}";
    let room = Room::finished(aiming().setting("\"Region\"", "\"<img src=x>\""));
    room.write(
        "observer",
        json!({"kind": "finding_written", "title": said, "recommendation": said}),
    );
    room.write("met", json!({"kind": "noted", "prompt": "why", "text": said}));
    room.write("control", json!({"kind": "concluded", "text": said}));
    let tabs = TABS.map(|tab| format!("debrief?tab={tab}"));
    for page in tabs.iter().map(String::as_str).chain(["report.html", "brief.html", "forms"]) {
        hides(&room.page("control", page), &["<img src=x"]);
    }
    for file in OFFICE_FILES {
        let xml = unzipped(&room.download(file), ".xml");
        says(&xml, &["=1+1&lt;img src=x&gt;&amp;"]);
        hides(&xml, &["<f>", "\u{1}", "\u{fffe}"]);
    }
}

#[test]
fn an_aborted_exercise_says_so_and_claims_nothing_about_the_hazard() {
    let room = Room::new(aiming());
    room.jump(600);
    room.act("control", "clock", json!({"action": "abort"})).json(200);
    let said = everything(&room);
    says(&said, &["was aborted at 12:10:00", "People protected were not measured"]);
    hides(&said, &["were protected in time", "0% of those at risk protected"]);
}

#[test]
fn without_an_alert_there_is_no_time_to_report() {
    let room = Room::finished(aiming().edit("injects.csv", "alert.xml", ""));
    says(&everything(&room), &["Not rated.", "not measured from the first sign"]);
}

#[test]
fn without_a_population_no_share_of_people_is_a_zero() {
    let room = Room::finished(aiming().setting("[population]\nfile = \"places.csv\"", ""));
    let said = everything(&room);
    says(&said, &["not measured share of those at risk protected", "has no population"]);
    hides(&said, &[" 0%", " 0 people"]);
}

#[test]
fn an_exercise_that_has_not_started_has_a_report_that_says_so() {
    let mut room = Room::new(aiming());
    room.exercise = room.server.create(&room.folder);
    says(&everything(&room), &["The exercise has not started."]);
}

#[test]
#[ignore = "needs LibreOffice and pdftotext"]
fn libreoffice_opens_the_word_files_and_the_brief_is_one_page() {
    let folder = Folder::new();
    assert!(folder.call(&["run", "tsunami", "--out", "out"]).status.success());
    let mut office = Command::new("soffice");
    office.arg(format!("-env:UserInstallation=file://{}", folder.out("profile").display()));
    office.args(["--headless", "--convert-to", "pdf", "report.docx", "brief.docx"]);
    assert!(office.current_dir(folder.out("")).output().unwrap().status.success());
    let pages = |file| {
        let read = Command::new("pdftotext").arg(folder.out(file)).arg("-").output().unwrap();
        let text = String::from_utf8(read.stdout).unwrap();
        text.split_terminator('\u{c}').map(str::to_owned).collect::<Vec<_>>()
    };
    assert_eq!(pages("brief.pdf").len(), 1);
    let report = pages("report.pdf");
    assert!(report.iter().all(|page| page.contains("EXERCISE")));
    says(&report.concat(), &["Findings by objective", "Improvement plan", "Messages as sent"]);
}
