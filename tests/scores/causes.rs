//! Why people were lost, and where the minutes went.

use serde_json::{Value, json};

use crate::folder::{EAST_HALF, Folder, WHOLE_TOWN, follow_up, is_share};
use crate::plans::{ALL_AROUND, items, losses_add_up, pick, relay, stages_add_up, whole};

fn stages(result: &Value) -> Vec<Value> {
    stages_add_up(&result["path"]);
    items(&result["path"]["stages"])
        .iter()
        .map(|own| pick(own, &["kind", "id", "took_s"]))
        .collect()
}

#[test]
fn each_cause_has_the_share_that_arithmetic_gives() {
    // Half are targeted, and one cell covers the middle quarter of the town.
    let result = Folder::new()
        .hazard(&[(ALL_AROUND, "H+20min")])
        .edit("alert.xml", WHOLE_TOWN, EAST_HALF)
        .kind("cell-broadcast")
        .add("extra_sites = [[10, 20]]\nrange_m = 500\ngeofence_share = 1")
        .run(&[
            "channel.main.share=0.8",
            "public.act_share=0.75",
            "public.act_delay={curve=[[\"40min\",1]]}",
        ]);
    let (losses, covered) = (&result["losses"], 0.5 * 0.25);
    is_share(&losses["not_targeted"], 0.5);
    is_share(&losses["not_covered"], 0.5 * 0.75);
    is_share(&losses["not_reached"], covered * 0.2);
    is_share(&losses["did_not_act"], covered * 0.8 * 0.25);
    is_share(&losses["too_late"], covered * 0.8 * 0.75 * 0.5);
    losses_add_up(&result);
}

#[test]
fn a_warning_that_comes_after_the_hazard_is_too_late_for_all() {
    let result = relay().run(&["organisation.region.delay=50min"]);
    is_share(&result["losses"]["too_late"], 1.0);
}

#[test]
fn without_an_alert_nobody_is_targeted_and_there_is_no_path() {
    let result = relay().run(&["inject.2.skip=true"]);
    is_share(&result["losses"]["not_targeted"], 1.0);
    assert_eq!(result["path"], Value::Null);
}

#[test]
fn the_path_has_each_stated_delay_and_ends_at_the_median_persons_action() {
    let folder = relay();
    let result = folder.run_out();
    let all = stages(&result);
    let chain = json!([
        ["detection", null, 180],
        ["organisation", "met", 120],
        ["organisation", "region", 600],
        ["organisation", "office", 180],
        ["channel", "main", 60],
    ]);
    assert_eq!((json!(all[..5]), &all[5][0], all.len()), (chain, &json!("decide"), 6));
    assert_eq!(pick(&result["path"], &["from_s", "warning_s"]), json!([60, 1140]));

    let people = folder.read("out/people.csv");
    let mut rows = people.lines().map(|line| line.split(',').collect::<Vec<_>>());
    let column = rows.next().unwrap().iter().position(|name| *name == "acted_s").unwrap();
    let mut acted: Vec<f64> = rows.map(|row| row[column].parse().unwrap()).collect();
    let own = acted[whole(&result["path"]["person"]) as usize - 1];
    acted.sort_by(f64::total_cmp);
    let end = 60.0 + result["path"]["total_s"].as_f64().unwrap();
    assert!((end - own).abs() <= 1.0, "{end} {own}");
    // The median is found to within a 2,000th of the exercise's two hours.
    assert!((end - acted[acted.len() / 2]).abs() <= 5.0, "{end}");
}

#[test]
fn an_outage_and_the_search_after_a_bare_alarm_are_stages() {
    let rows = "H+1min,met,Gauge high,,\nH+4min,met,Warning,alert.xml,\n\
        H+5min,,Down,,fail region\nH+13min,,Up,,restore region";
    let result = relay().injects(rows).run(&["channel.main.informs=false", "public.seek=4min"]);
    let all = stages(&result);
    assert_eq!(
        json!(all[2..4]),
        json!([["outage", "region", 420], ["organisation", "region", 600]])
    );
    assert_eq!(all[6], json!(["seek", null, 240]));
}

#[test]
fn the_path_follows_the_way_that_the_warning_really_took() {
    let result = relay().run(&["organisation.met.tells=[\"region\",\"office\"]"]);
    assert_eq!(
        json!(stages(&result)[1..3]),
        json!([["organisation", "met", 120], ["organisation", "office", 180]])
    );
}

#[test]
fn the_time_runs_from_the_first_alert_of_a_series_that_people_were_to_act_on() {
    let folder = relay()
        .setting("first_sign = \"1\"", "")
        .file(
            "update.xml",
            follow_up("Update", "second", "first", WHOLE_TOWN).replace("Severe", "Extreme"),
        )
        .injects("H+1min,met,Warning,alert.xml,\nH+9min,met,Worse,update.xml,");
    let path = |sets: &[&str]| pick(&folder.run(sets)["path"], &["alert", "from_s", "warning_s"]);
    assert_eq!(path(&["public.acts_from=Extreme"]), json!(["2", 540, 960]));
    // The first is replaced after 8 minutes on air, before anyone has noticed it.
    assert_eq!(path(&["channel.main.notice=9min"]), json!(["2", 60, 1980]));
}

#[test]
fn the_parts_add_up_whatever_the_plan() {
    let talk = "[[channel]]\nid = 'talk'\nkind = 'word-of-mouth'\n\
        [[group]]\nid = 'guests'\nshare = 0.3\nlanguages = ['fr']";
    let folder = relay().add(talk).edit("places.csv", "Town,", "Hamlet,10.2,20,900,300\nTown,");
    let changes = [
        "channel.main.share=0.05",
        "channel.main.notice={mean=\"9min\"}",
        "channel.main.informs=false",
        "public.act_share=0.4",
        "organisation.region.delay={mean=\"25min\"}",
        "duration=30min",
    ];
    // A fixed spread of the 64 combinations, each with its own seed.
    for choice in (0..64).step_by(5) {
        let chosen = changes.iter().enumerate().filter(|(bit, _)| choice >> bit & 1 == 1);
        let seed = choice.to_string();
        let mut arguments = vec!["run", ".", "--seed", &seed];
        arguments.extend(chosen.flat_map(|(_, set)| ["--set", *set]));
        let result = folder.answer(&arguments);
        losses_add_up(&result);
        if result["people"]["alerted"] != 0 {
            stages_add_up(&result["path"]);
        }
    }
}
