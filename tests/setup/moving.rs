//! Moving the exercise to another date.

use serde_json::json;

use crate::folder::{Folder, SOUTH_HALF};
use crate::workshop::Workshop;

/// Each has injects 10 minutes and 14 hours after 12:00 on 4 March 2027.
const SHEETS: [&str; 5] = [
    "time,title\n12:10,A\n02:00,B\n",
    "time,title\n2027-03-04 12:10,A\n2027-03-05 02:00,B\n",
    "day,time,title\n4 March 2027,1210,A\n5 March 2027,0200,B\n",
    "time,title\nDay 1,\n12:10,A\nDay 2,\n02:00,B\n",
    "time,title\nH+10min,A\nH+14h,B\n",
];
/// Another day, another hour and zone, and the nights in which the clocks change.
const STARTS: [(&str, &str); 4] = [
    ("2027-09-14 12:00", "Africa/Ndjamena"),
    ("2028-01-01 23:55", "Pacific/Fiji"),
    ("2027-03-27 20:00", "Europe/Rome"),
    ("2027-10-30 12:30", "Europe/Rome"),
];

#[test]
fn injects_stay_as_long_after_the_start_however_their_times_are_written() {
    for sheet in SHEETS {
        let folder =
            Folder::new().edit("scenario.toml", "\"1h\"", "\"1d\"").file("injects.csv", sheet);
        let workshop = Workshop::of(&folder);
        for (start, zone) in STARTS {
            workshop
                .change("keys/exercise", &json!({"start": start.replace(' ', "T"), "zone": zone}));
            let times = workshop.timetable("injects.csv", start, zone);
            assert_eq!(times, json!([["A", 600], ["B", 50_400]]), "{sheet} to {start}");
        }
        assert_eq!(workshop.file("injects.csv") == sheet, sheet.contains("H+"));
    }
}

#[test]
fn the_hazard_moves_along_unless_the_trainer_says_not() {
    let workshop = Workshop::of(&Folder::new().hazard(&[(SOUTH_HALF, "12:40")]));
    workshop.change("keys/exercise", &json!({"start": "2027-03-04T12:10", "move-along": false}));
    assert_eq!(workshop.run()["warning"]["lead_s"].as_f64(), Some(1800.0));
    workshop.change("keys/exercise", &json!({"start": "2027-06-01T07:00"}));
    assert_eq!(workshop.run()["warning"]["lead_s"].as_f64(), Some(1800.0));
}
