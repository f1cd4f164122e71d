//! The document pack, from the command and from a server.

use std::collections::BTreeMap;
use std::fs;

use crate::folder::{Folder, WHOLE_TOWN, alert, program, says};
use crate::reading::{organiser_gets, unzipped, words};
use crate::room::{Room, hides};
use crate::server::{ORGANISER, database};

/// Each of these is for control alone.
const SECRETS: [&str; 12] = [
    "SECRET-expected",
    "SECRET-note",
    "SECRET-controller",
    "SECRET-unprompted",
    "SECRET-hidden-text",
    "SECRET-phase",
    "SECRET-truth",
    "SECRET-task",
    "SECRET-carried",
    "SECRET-form",
    "47 min",
    "Out of service",
];
/// These are told at their time, and so not in what players get beforehand.
const STORY: [&str; 4] =
    ["Gauge high", "It rises fast", "Nobody has called", "The river is flooding"];

fn planned() -> Folder {
    let list = "id,time,trigger,event,kind,from,to,title,text,expected,deadline,notes,controller,alert,effect,attachment\n\
        1,H+1min,,SECRET-phase,,Gauge keeper,office,Gauge high,It rises fast,SECRET-expected,5min,SECRET-note,SECRET-controller,alert.xml,fail main,map.txt\n\
        2,,1 not done,SECRET-phase,contingency,Mayor,office,Nobody has called,,,,,,,,\n\
        3,H+9min,,SECRET-phase,expected action,Control,office,SECRET-unprompted,SECRET-hidden-text,,,,,,,\n";
    let folder =
        Folder::new().file("injects.csv", list).file("map.txt", "The ford is at Mill Lane");
    folder.setting("delay = \"0s\"\nreleases", "delay = \"47min\"\nreleases").add(
        r#"
        [[form]]
        id = "watch"
        title = "SECRET-form"
        question = [{ text = "Was it on time?", scale = 5 }]

        [plan]
        date = "2027-06-15"
        codeword = "BLUE HERON"
        control_notes = "SECRET-truth"
        safety = ["Stay off the <b>ice</b>"]
        currency = "EUR"
        budget = [
          { name = "Lunch", quantity = 20, days = 2, price = 12.5, sponsor = "Town" },
          { name = "Room", price = 1000.25 },
        ]
        person = [
          { name = "Duty officer", roles = "player", plays = "office" },
          { name = "Trainer", roles = ["designer", "controller"] },
        ]
        brief = [{ name = "Gauge keeper", if_asked = "ASKED-only" }]
        task = [{ id = "own", name = "SECRET-task" }]
        carried = [{ id = "a", name = "SECRET-carried" }]
        "#,
    )
}

/// All that each file holds, by its name.
fn printed(folder: &Folder, arguments: &[&str]) -> BTreeMap<String, String> {
    let done = folder.call(&[&["pack", "--out", "out"], arguments].concat());
    assert!(done.status.success(), "{done:?}");
    let read = |entry: std::io::Result<fs::DirEntry>| {
        let name = entry.unwrap().file_name().into_string().unwrap();
        let bytes = fs::read(folder.out(&name)).unwrap();
        let text = if name.ends_with(".docx") {
            unzipped(&bytes, ".xml")
        } else {
            String::from_utf8(bytes).unwrap()
        };
        (name, text)
    };
    fs::read_dir(folder.out("")).unwrap().map(read).collect()
}

#[test]
fn nothing_meant_for_control_is_in_a_document_that_others_get() {
    for language in ["en", "fr"] {
        let files = printed(&planned(), &[".", "--language", language]);
        assert_eq!(files.len(), 24);
        for (name, text) in files.iter().filter(|(name, _)| !name.starts_with("green-")) {
            hides(text, &SECRETS);
            hides(text, if name.starts_with("white-") { &STORY } else { &[] });
            hides(text, if name.starts_with("blue-") { &[] } else { &["ASKED-only"] });
        }
    }
    // The test would pass on an empty pack, too.
    let files = printed(&planned(), &["."]);
    for ending in ["html", "docx"] {
        let of = |colour: &str| -> String {
            let own =
                files.iter().filter(|(name, _)| name.starts_with(colour) && name.ends_with(ending));
            own.map(|(_, text)| words(text)).collect()
        };
        says(&of("green"), &SECRETS);
        says(&of("pink"), &STORY);
        says(&of("pink"), &["EXERCISE: The river is flooding", "The ford is at Mill Lane"]);
        says(&of("blue"), &["ASKED-only", "It rises fast"]);
    }
}

#[test]
fn in_no_example_do_players_documents_hold_an_expected_action_or_a_note() {
    for example in
        ["tsunami", "flood", "wildfire", "comms-check", "search-and-rescue", "port-security"]
    {
        let folder = Folder::new();
        let list =
            format!("{}/fixtures/examples/{example}/injects.csv", env!("CARGO_MANIFEST_DIR"));
        let rows: Vec<BTreeMap<String, String>> =
            csv::Reader::from_path(list).unwrap().deserialize().map(Result::unwrap).collect();
        let cells = rows.iter().flat_map(|row| ["expected", "notes"].map(|name| row.get(name)));
        let letters =
            |text: &str| text.replace("&#39;", "").replace(|own: char| !own.is_alphabetic(), "");
        // A short one, such as "Confirm receipt", may well be in an objective too.
        let secrets: Vec<String> =
            cells.flatten().map(|own| letters(own)).filter(|own| own.len() > 30).collect();
        assert!(secrets.len() > 5, "{example}");
        for (name, text) in
            printed(&folder, &[example]).iter().filter(|own| own.0.ends_with(".html"))
        {
            let text = letters(&words(text));
            let leaked: Vec<_> = secrets.iter().filter(|own| text.contains(*own)).collect();
            match name.as_str() {
                "green-inject-list.html" => assert_eq!(leaked.len(), secrets.len(), "{example}"),
                _ => assert!(
                    name.starts_with("green-") || leaked.is_empty(),
                    "{example}, {name}: {leaked:?}"
                ),
            }
        }
    }
}

#[test]
fn each_document_has_the_mark_and_its_readers_and_keeps_text_as_text() {
    let folder = planned().setting("BLUE HERON", "HERON</style><img src=x>");
    for (name, text) in printed(&folder, &["."]) {
        hides(&text, &["<img", "<b>ice"]);
        says(&text, &["EXERCISE HERON"]);
        let colour = name.split('-').next().unwrap().to_uppercase();
        assert!(
            text.contains(&format!("{colour}: ")) || name == "white-certificates.docx",
            "{name}"
        );
    }
}

#[test]
fn the_concept_note_adds_up_the_budget_and_is_for_control_if_nobody_is_told() {
    let note = words(&printed(&planned(), &["."])["white-concept-note.html"]);
    says(
        &note,
        &[
            "In all: 1,500.25 EUR.",
            "Town pays 500 EUR.",
            "15 June 2027",
            "8 Jun 2027 1 week before",
        ],
    );
    let files = printed(&planned(), &[".", "--set", "plan.announced=false", "--language", "fr"]);
    says(
        &files["green-concept-note.html"],
        &["1\u{a0}500,25 EUR", "Note de cadrage", "modèle de langage"],
    );
    assert!(!files.contains_key("white-concept-note.html"));
}

#[test]
fn a_cancel_without_details_and_a_scenario_without_a_plan_still_print() {
    let cancel = crate::folder::follow_up("Cancel", "second", "first", WHOLE_TOWN);
    let cancel = format!("{}</alert>", cancel.split("<info>").next().unwrap());
    let folder =
        Folder::new().file("alert.xml", alert("first", WHOLE_TOWN)).file("cancel.xml", cancel);
    let files = printed(
        &folder.injects("H,office,Warning,alert.xml,\nH+5min,office,Off,cancel.xml,"),
        &["."],
    );
    says(&words(&files["pink-inject-cards.html"]), &["CAP: Cancel"]);
    says(&files["white-players-badges.html"], &["no QR codes"]);
}

#[test]
fn badges_carry_their_own_seats_links_and_players_never_get_controls() {
    let room = Room::new(planned());
    let id = room.exercise.created["id"].as_str().unwrap();
    let served = |file: &str| room.server.get(&format!("/setup/{id}/pack/{file}"), ORGANISER).text;
    let [player, control, observer] =
        ["office", "control", "observer"].map(|seat| room.exercise.token(seat));
    says(&served("white-players-badges.html"), &["Duty officer", player, "<svg"]);
    says(&served("green-staff-badges.html"), &["Trainer", control, observer]);
    let whole = organiser_gets(&room.server, &format!("/setup/{id}/pack/pack.zip"));
    let mut archive = zip::ZipArchive::new(std::io::Cursor::new(whole)).unwrap();
    for index in 0..archive.len() {
        let (mut file, mut bytes) = (archive.by_index(index).unwrap(), Vec::new());
        std::io::copy(&mut file, &mut bytes).unwrap();
        let name = file.name().unwrap();
        let text = if name.ends_with(".docx") {
            unzipped(&bytes, ".xml")
        } else {
            String::from_utf8(bytes).unwrap()
        };
        hides(&text, &if name.starts_with("green-") { vec![] } else { vec![control, observer] });
    }

    let command = |token: &str| {
        let database = database(&room.folder);
        let words =
            ["pack", id, "--database", &database, "--address", "192.0.2.7:8080", "--out", "out"];
        program()
            .current_dir(room.folder.path())
            .args(words)
            .env("WARNCHAIN_ADMIN_TOKEN", token)
            .output()
            .unwrap()
    };
    says(
        &String::from_utf8(command("another").stderr).unwrap(),
        &["cannot be shown with this token"],
    );
    assert!(command(ORGANISER).status.success());
    says(&room.folder.read("out/white-players-badges.html"), &["http://192.0.2.7:8080", player]);
    room.server.get(&format!("/setup/{id}/pack/white-inject-list.html"), ORGANISER).json(404);
    assert_eq!(archive.len(), 24);
}
