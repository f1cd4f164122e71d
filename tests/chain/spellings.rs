//! Times as people write them. H is Thursday 4 March 2027, 08:00 in Rome.

use serde_json::{Value, json};

use crate::folder::{Folder, says};
use crate::sheets::{read, read_with};

const DAY: i64 = 86_400;

fn list(heading: &str, times: &[&str]) -> Folder {
    let rows: String = times.iter().map(|time| format!("{time}\tSomething\n")).collect();
    Folder::new().file("list.txt", format!("{heading}\tTitle\n{rows}"))
}

fn times(reading: &Value) -> Value {
    reading["injects"].as_array().unwrap().iter().map(|inject| inject["at_s"].clone()).collect()
}

#[test]
fn each_spelling_of_a_time() {
    let same_day = [
        "09:30",
        "9:30",
        "9:30:00",
        "0930",
        "930",
        "0930L",
        "0930 hrs",
        "09h30",
        "9 h 30",
        "9.30",
        "9.30am",
        "9:30 AM",
        "9:30 a.m.",
        "09:30 Uhr",
        "0830Z",
        "08:30 UTC",
        "0.395833333",
        "46450.395833333",
        "H+1:30",
        "H+90min",
        "H + 1h30min",
        "H+1h30",
        "T+90m",
        "+90 min",
        "90min",
        "H+1 M+30",
        "H+2 M-30",
        "M+90",
        "D+0 09:30",
        "Day 1 0930",
        "040930MAR2027",
        "040830ZMAR27",
        "04 0930 MAR 27",
        "2027-03-04 09:30",
        "2027-03-04T08:30:00Z",
        "2027-03-04T03:30:00-05:00",
        "04.03.2027 09:30",
        "04/03/2027 09:30",
        "3/4/27 9:30 AM",
        "4-Mar 09:30",
        "Thu 4 March 2027, 09:30",
        "March 4th, 2027 at 9:30am",
        "jeudi 4 mars 2027 à 09h30",
        "4 de marzo de 2027 09:30",
        "4. März 2027 09:30",
        "09:30 04/03/2027",
    ];
    let others = [
        ("H", 0),
        ("M-5", -300),
        ("H-1:00", -3600),
        ("12:00 AM", -8 * 3600 + DAY),
        ("12 pm", 4 * 3600),
        ("14h", 6 * 3600),
        ("J+1 09h00", DAY + 3600),
        ("D+2 H+3 M+45", 2 * DAY + 13_500),
        ("Day 2 07:00", DAY - 3600),
        ("24:00", 16 * 3600),
    ];
    for (written, at_s) in same_day.map(|written| (written, 5400)).into_iter().chain(others) {
        let reading = read(&list("Time", &[written]), "list.txt");
        assert_eq!(
            (times(&reading), &reading["findings"]),
            (json!([at_s]), &json!([])),
            "{written}"
        );
    }
}

#[test]
fn what_one_cell_leaves_open_is_settled_by_the_heading_or_the_other_rows() {
    for (heading, written, at_s) in [
        ("T+min", &["T+5", "20", "120"][..], json!([300, 1200, 7200])),
        ("Time (min)", &["0", "2.5"], json!([0, 150])),
        ("T+ (h)", &["T+1", "1,5"], json!([3600, 5400])),
        ("Elapsed", &["0:30", "1:15"], json!([1800, 4500])),
        ("Time", &["H+1:30", "H+2"], json!([5400, 7200])),
        ("Time", &["M-5", "H+1"], json!([-300, 3600])),
        ("Time", &["T+5min", "T+20"], json!([300, 1200])),
        ("Time", &["0.375", "0.5"], json!([3600, 14_400])),
        ("Time", &["8.15", "9", "10.3"], json!([900, 3600, 9000])),
        ("Time", &["2330", "15", "0130"], json!([55_800, 58_500, 63_000])),
        ("Time", &["23:30", "00:15", "23:45"], json!([55_800, 58_500, 56_700])),
        ("Time", &["10:00", "09:30"], json!([7200, 5400])),
        (
            "Time",
            &["05/06/2027 08:00", "13/06/2027 08:00"],
            json!([93 * DAY - 3600, 101 * DAY - 3600]),
        ),
        ("Date and time (mm/dd)", &["05/06/2027 08:00"], json!([63 * DAY - 3600])),
    ] {
        assert_eq!(
            times(&read(&list(heading, written), "list.txt")),
            at_s,
            "{heading}: {written:?}"
        );
    }
}

#[test]
fn what_nothing_settles_is_never_guessed_and_the_other_rows_are_kept() {
    for (written, expected) in [
        ("T+2", "unit = \"min\""),
        ("H+2", "minutes or hours"),
        ("20", "minutes or hours"),
        ("05/06/2027 09:00", "5 June or 6 May"),
        ("8.5", "a fraction"),
        ("23:15 AM", "AM or PM"),
        ("09:75", "not a time of day"),
        ("08:00-09:00", "not a time"),
        ("31/02/2027 09:00", "no such date"),
        ("#REF!", "formula"),
        ("after lunch", "not a time"),
        ("2027-03-28 02:30", "does not exist"),
    ] {
        let reading = read(&list("Time", &["08:10", written, "2027-03-04 08:20"]), "list.txt");
        assert_eq!(times(&reading), json!([600, null, 1200]), "{written}");
        let finding = &reading["findings"][0];
        assert_eq!(json!([finding["level"], finding["cell"]]), json!(["error", "A3"]), "{written}");
        says(
            &format!(
                "{} {}",
                finding["message"].as_str().unwrap(),
                finding["mend"].as_str().unwrap()
            ),
            &[expected],
        );
    }
}

#[test]
fn what_is_taken_for_granted_is_said() {
    for written in [&["4-Mar"][..], &["16:00", "09:00"], &["T+5min", "T+20"]] {
        assert_eq!(
            read(&list("Time", written), "list.txt")["findings"][0]["level"],
            "warning",
            "{written:?}"
        );
    }
}

#[test]
fn flags_settle_it() {
    let folder = list("Time", &["T+2", "05/06/2027 08:00"]);
    let reading = read_with(&folder, "list.txt", &["--unit", "h", "--dates", "month-first"]);
    assert_eq!(times(&reading), json!([7200, 63 * DAY - 3600]));
}

#[test]
fn a_day_holds_for_the_rows_below_it() {
    let table = "Day,Time,Title\n1,09:00,a\n,23:00,b\n,01:00,c\n3,08:00,d\nDay 4,,\n,08:00,e\nFriday,09:00,f\n";
    let reading = read(&Folder::new().file("list.csv", table), "list.csv");
    assert_eq!(times(&reading), json!([3600, 54_000, 61_200, 2 * DAY, 3 * DAY, 3 * DAY + 3600]));
}
