//! Groups: their own reach, language and time to act.

use crate::folder::{Folder, PEOPLE, WHOLE_TOWN, alert, follow_up, is_share};
use crate::plans::{ALL_AROUND, items, losses_add_up, relay, with};

fn guests(keys: &str) -> Folder {
    let group = format!("[[group]]\nid = 'guests'\nshare = 0.25\n{keys}");
    Folder::new().hazard(&[(ALL_AROUND, "H+30min")]).add(&group)
}

#[test]
fn a_group_has_its_own_reach_and_time_to_act() {
    let keys = "reach = { main = 0.4 }\nact_share = 0.5\nact_delay = { curve = [['1h', 1]] }";
    let result = guests(keys).run(&[]);
    let (own, others) = (&result["groups"][0], &result["groups"][1]);
    is_share(&own["people"]["total"], 0.25);
    is_share(&own["people"]["alerted"], 0.25 * 0.4);
    is_share(&own["at_risk"]["protected"], 0.25 * 0.4 * 0.5 * 0.5);
    assert_eq!(others["at_risk"]["protected"], others["people"]["total"]);
    losses_add_up(&result);
}

#[test]
fn without_the_alerts_language_people_are_alerted_and_not_informed() {
    let folder = guests("languages = ['fr', 'de']");
    let result = folder.run(&[]);
    let own = &result["groups"][0];
    assert_eq!(own["people"]["alerted"], own["people"]["total"]);
    assert_eq!(own["people"]["informed"], 0);
    assert_eq!(result["losses"]["not_understood"], own["people"]["total"]);

    let in_german = alert("first", WHOLE_TOWN).replace(">en<", ">de-AT<");
    is_share(&folder.file("alert.xml", in_german).run(&[])["people"]["informed"], 1.0);
}

#[test]
fn a_later_alert_in_their_language_informs_them_from_then() {
    let in_french = follow_up("Update", "second", "first", WHOLE_TOWN).replace(">en<", ">fr<");
    let result = guests("languages = ['fr']")
        .file("update.xml", in_french)
        .injects("H,office,Warning,alert.xml,\nH+10min,office,Update,update.xml,")
        .run(&[]);
    is_share(&result["timeline"][9]["informed"], 0.75);
    is_share(&result["timeline"][10]["informed"], 1.0);
}

#[test]
fn a_group_with_its_own_seek_finds_out_in_that_time() {
    let result = guests("languages = ['fr']\nseek = '20min'").run(&[]);
    is_share(&result["timeline"][19]["informed"], 0.75);
    is_share(&result["timeline"][20]["informed"], 1.0);
}

#[test]
fn a_group_lives_only_in_its_places() {
    let result = guests("places = ['beach']\nreach = { main = 0 }")
        .edit("places.csv", "Town,", &format!("Beach,10.05,20,{PEOPLE},500\nTown,"))
        .run(&[]);
    is_share(&result["groups"][0]["people"]["total"], 0.25);
    is_share(&result["places"][0]["losses"]["not_reached"], 0.25);
    is_share(&with(&result["places"], "name", "Town")["at_risk"]["protected"], 1.0);
}

#[test]
fn a_group_like_everyone_else_changes_no_figure() {
    let plan = || relay().add("[[channel]]\nid = 'talk'\nkind = 'word-of-mouth'");
    let sets =
        ["channel.main.share=0.3", "channel.main.informs=false", "public.seek={mean='3min'}"];
    let (plain, divided) =
        (plan().run(&sets), plan().add("[[group]]\nid = 'odd'\nshare = 0.5").run(&sets));
    for key in ["people", "at_risk", "losses", "channels", "timeline", "path"] {
        assert_eq!(plain[key], divided[key], "{key}");
    }
    assert!(items(&plain["groups"]).is_empty());
}
