//! The forms of `scenario.toml`.

use serde_json::json;

use crate::folder::{Folder, is_share, says};
use crate::workshop::{Workshop, attribute};

#[test]
fn saving_each_form_as_it_is_shown_changes_nothing() {
    let workshop = Workshop::example("starter");
    let mut pages =
        ["exercise", "public", "population", "hazard"].map(|key| format!("keys/{key}")).to_vec();
    for list in [
        "keys/organisation",
        "keys/organisation.2",
        "keys/channel",
        "lists/injects",
        "lists/places",
        "lists/hazard",
    ] {
        let own = format!("/setup/{}/", workshop.id);
        let html = workshop.page(list);
        let links = html.split('<').filter_map(|tag| attribute(tag, "href"));
        let rows = links.filter(|link| link.ends_with(|last: char| last.is_ascii_digit()));
        pages.extend(rows.filter_map(|link| Some(link.strip_prefix(&own)?.to_owned())));
    }
    pages.retain(|page| !page.starts_with("lists/sites"));
    assert!(pages.len() >= 22, "{pages:?}");
    for page in pages {
        let form = workshop.form(&page, &json!({}));
        assert_eq!(workshop.send(&page, form.to_string()).json(200)["revision"], 1, "{page}");
    }
}

#[test]
fn a_change_keeps_the_files_comments_and_line_ends() {
    let folder =
        Folder::new().edit("scenario.toml", "share = 1\nnotice", "share = 1  # a guess\nnotice");
    let before = format!("# Ours\n{}", folder.read("scenario.toml")).replace('\n', "\r\n");
    let workshop = Workshop::of(&folder.file("scenario.toml", &before));
    workshop.change("keys/channel.0", &json!({"share": "57"}));
    assert_eq!(workshop.file("scenario.toml"), before.replace("1  # a guess", "0.57  # a guess"));
}

#[test]
fn a_faulty_entry_is_kept_and_its_error_stands_beside_it() {
    let workshop = Workshop::of(&Folder::new());
    let page =
        workshop.save("keys/organisation.new", &json!({"name": "Police", "delay.fixed": "soon"}));
    assert_eq!(page, "keys/organisation.1");
    assert_eq!(workshop.form(&page, &json!({}))["delay.fixed"], "soon");
    says(&workshop.beside(&page, "delay"), &["Error", "soon"]);
    let range = json!({"delay.form": "range", "delay.min": "1min", "delay.likely": "2min", "delay.max": "5min"});
    assert_eq!(workshop.change(&page, &range), "keys/organisation");
    says(
        &workshop.file("scenario.toml"),
        &[r#"delay = { min = "1min", likely = "2min", max = "5min" }"#],
    );
    assert_eq!(workshop.refusal("keys/channel.0", &json!({"share": 140}))["field"], "share");
}

#[test]
fn removing_an_organisation_takes_it_out_of_the_chain() {
    let workshop = Workshop::of(&Folder::new());
    workshop.save("keys/organisation.new", &json!({"name": "Night desk"}));
    let stand_in = json!({"tells": ["night-desk"], "deputy": "night-desk", "escalate_after": "5min", "approval": "true"});
    workshop.change("keys/organisation.0", &stand_in);
    says(
        &workshop.file("scenario.toml"),
        &["approval = true", "deputy = \"night-desk\"", "escalate_after = \"5min\""],
    );
    assert_eq!(workshop.run()["organisations"][1]["received_s"], 0);
    workshop.save("keys/organisation.1", &json!({"do": "remove"}));
    assert!(!workshop.file("scenario.toml").contains("night-desk"));
    assert_eq!(workshop.run()["organisations"].as_array().unwrap().len(), 1);
}

#[test]
fn organisations_from_a_table_can_be_chosen() {
    let folder = Folder::new().file("who.csv", "name,delay\nHarbour master,2min\n");
    let workshop = Workshop::of(&folder.edit(
        "scenario.toml",
        "injects =",
        "organisations = \"who.csv\"\ninjects =",
    ));
    for page in ["keys/organisation.0", "lists/injects/0"] {
        says(&workshop.page(page), &["value=\"harbour-master\">Harbour master"]);
    }
}

#[test]
fn a_questionnaire_is_built_a_question_at_a_time() {
    let workshop = Workshop::of(&Folder::new());
    let page = workshop
        .save("keys/form.new", &json!({"title": "At the desk", "answered_by": ["observers"]}));
    says(&workshop.page(&page), &["Add question"]);
    workshop.save(
        "keys/form.0.question.new",
        &json!({"text": "Who decided?", "choices": "The chief\nThe deputy"}),
    );
    says(
        &workshop.file("scenario.toml"),
        &["[[form.question]]", r#"choices = ["The chief", "The deputy"]"#],
    );
    says(&workshop.page(""), &["It can be played"]);
}

#[test]
fn a_group_and_an_objective_about_it_are_made_in_forms() {
    let workshop = Workshop::of(&Folder::new());
    workshop.save("keys/group.new", &json!({"name": "No phone", "share": 25, "reach.main": 0}));
    assert_eq!(workshop.form("keys/group.0", &json!({}))["reach.main"], "0");
    let objective =
        json!({"text": "Warn them", "measure": "alerted", "target": "90%", "group": "no-phone"});
    workshop.save("keys/objective.new", &objective);
    let result = workshop.run();
    is_share(&result["people"]["alerted"], 0.75);
    assert_eq!(result["objectives"][0]["rating"], "U");
}
