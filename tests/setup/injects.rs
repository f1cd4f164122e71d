//! Uploading an inject sheet, mending how it is read, and changing its rows.

use serde_json::{Value, json};

use crate::folder::{Folder, says};
use crate::workshop::Workshop;

pub fn workbook(rows: &[&[&str]]) -> Vec<u8> {
    let mut book = rust_xlsxwriter::Workbook::new();
    let sheet = book.add_worksheet();
    for (number, row) in (0..).zip(rows) {
        sheet.write_row(number, 0, row.iter().copied()).unwrap();
    }
    book.save_to_buffer().unwrap()
}

fn timetable(workshop: &Workshop, file: &str) -> Value {
    workshop.timetable(file, "2027-03-04 08:00", "Europe/Rome")
}

#[test]
fn a_sheet_with_unknown_headings_is_mapped_and_its_recipients_become_organisations() {
    let workshop = Workshop::blank();
    let sheet = "Klokke;Hvem;Hva\nT+2;Politi;Elva stiger\nT+30;Brannvesen;Broen er stengt\n";
    let page = workshop.upload("injects", "plan.csv", sheet);
    says(&workshop.page(&page), &["Klokke", "Elva stiger · Broen er stengt", "Error"]);
    let twice = json!({"column.A": "time", "column.B": "time"});
    assert_eq!(workshop.refusal(&page, &twice)["field"], "column-B");
    workshop.save(&page, &json!({"column.A": "time", "column.B": "to", "column.C": "title"}));
    says(&workshop.beside(&page, "unit"), &["T+2", "minutes or hours"]);
    workshop.change(&page, &json!({"unit": "min"}));
    assert_eq!(
        timetable(&workshop, "plan.csv"),
        json!([["Elva stiger", 120], ["Broen er stengt", 1800]])
    );
    assert_eq!(workshop.file("plan.csv"), sheet);
    workshop.save("recipients", &json!({}));
    let organisations = workshop.run()["organisations"].clone();
    assert_eq!([&organisations[0]["id"], &organisations[1]["id"]], ["politi", "brannvesen"]);
}

#[test]
fn a_changed_workbook_keeps_its_other_columns_and_the_upload_stays() {
    let workshop = Workshop::blank();
    let book = workbook(&[
        &["Spring drill"],
        &["No.", "Time", "Subject", "Room"],
        &["1", "08:10", "Gauge rises", "Cellar, left"],
        &["2", "#REF!", "School calls", "Attic"],
    ]);
    workshop.upload("injects", "plan.xlsx", book.clone());
    says(&workshop.beside("lists/injects/1", "time"), &["#REF!"]);
    workshop.change("lists/injects/1", &json!({"time": "09:00", "title": "=1+1"}));
    assert_eq!(timetable(&workshop, "plan.csv"), json!([["Gauge rises", 600], ["=1+1", 3600]]));
    says(&workshop.file("plan.csv"), &["Spring drill", "\"Cellar, left\"", ", =1+1,Attic"]);
    assert_eq!(workshop.bytes("download?name=plan.xlsx"), book);
}

#[test]
fn adding_and_removing_rows_leaves_the_others_their_times_and_numbers() {
    let workshop = Workshop::blank();
    let sheet =
        "time,title,trigger\n22:00,Dusk,\n23:30,Late,\n00:30,Night,\n,Follow-up,after 3 + 5min\n";
    workshop.upload("injects", "plan.csv", sheet);
    workshop.save("lists/injects/new", &json!({"time": "23:00", "title": "New"}));
    workshop.save("lists/injects/0", &json!({"do": "remove"}));
    let times = json!([["New", 54_000], ["Late", 55_800], ["Night", 59_400], ["Follow-up", null]]);
    assert_eq!(timetable(&workshop, "plan.csv"), times);
    assert_eq!(workshop.form("lists/injects/2", &json!({}))["id"], "3");
    assert_eq!(workshop.refusal("lists/injects/new", &json!({"time": "09:00"}))["field"], "title");
}

#[test]
fn a_row_that_cannot_be_told_apart_is_not_written_over() {
    let folder = Folder::new()
        .injects("H,office,Warning,alert.xml,\nH+1min,office,Rain, wind, hail, and snow");
    let workshop = Workshop::of(&folder);
    workshop.refusal("lists/injects/0", &json!({"title": "Changed"}));
    assert_eq!(workshop.file("injects.csv"), folder.read("injects.csv"));
}

#[test]
fn uploads_that_are_no_sheet_or_have_no_fit_name_say_so() {
    let workshop = Workshop::blank();
    for name in ["", "..", "a%2Fb.csv", "%20a.csv"] {
        workshop.send(&format!("files?name={name}"), "time,title\n").json(422);
    }
    workshop.send("files?name=empty.csv", "").json(422);
    let page = workshop.upload("injects", "photo.xlsx", *b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0");
    says(&workshop.page(&page), &["Error", "photo.xlsx"]);
}
