//! Forms, polls and the hot wash, with their tallies.

use serde_json::{Value, json};

use crate::folder::{Folder, says};
use crate::reading::{END_S, aiming};
use crate::room::{Room, hides};

const FORM: &str = r#"
[[form]]
id = "desk"
title = "At the desk"

[[form.question]]
id = "checked"
text = "What was checked?"
choices = ["Sender", "Area", "Language"]
several = true

[[form.question]]
id = "calm"
text = "How calm was it?"
scale = 4
"#;

fn filled(respondent: &str, checked: &[&str], calm: Value) -> Value {
    json!({"form": "desk", "respondent": respondent, "answer-checked": checked, "answer-calm": calm})
}

#[test]
fn each_respondents_last_answers_are_tallied() {
    let room = Room::finished(aiming().add(FORM));
    for (respondent, checked, calm) in [
        ("a", &["Language"][..], 1),
        ("a", &["Sender", "Area"], 4),
        ("b", &["Sender"], 3),
        ("c", &["Sender"], 3),
        ("d", &["Area"], 2),
    ] {
        room.post("observer", "forms", filled(respondent, checked, json!(calm))).json(200);
    }
    for page in ["forms", "report.html"] {
        let tallies =
            ["4 forms returned", "Sender 3 75% Area 2 50% Language 0 0%", "it? 0 1 2 1 3.0"];
        says(&room.reads(page), &tallies);
    }
}

#[test]
fn an_answer_that_the_form_does_not_offer_is_refused() {
    let room = Room::finished(aiming().add(FORM));
    let refusal = |seat, answers| room.post(seat, "forms", answers).text;
    says(&refusal("observer", filled("a", &[], json!(5))), &["a mark from 1 to 4"]);
    says(&refusal("observer", filled("a", &["Aera"], json!(""))), &["no choice", "Area"]);
    says(&refusal("observer", filled("a", &[], json!(""))), &["at least one question"]);
    says(&refusal("region", filled("a", &["Area"], json!(1))), &["you have no form"]);
    hides(&room.page("region", "forms"), &["At the desk"]);
    says(&room.page("phone", "forms"), &["Participant survey"]);
}

#[test]
fn a_faulty_form_is_an_error_at_check() {
    for (old, new, said) in [
        ("scale = 4", "scale = 11", "a scale cannot end at 11"),
        ("several = true", "scale = 3", "choices and a scale"),
        ("\"Area\"", "\"Sender\"", "listed twice"),
        ("title =", "answered_by = [\"player\"]\ntitle =", "players"),
    ] {
        says(&Folder::new().add(&FORM.replace(old, new)).errors(), &[said]);
    }
}

#[test]
fn a_poll_counts_each_voter_once_and_shows_voters_nothing_until_it_closes() {
    let room = Room::new(aiming());
    let asked = json!({"kind": "poll_asked", "question": "Ready?", "choices": ["Yes", "No"]});
    let poll = room.write("control", asked);
    let vote = |seat, respondent, choice| {
        let vote =
            json!({"kind": "voted", "poll": poll, "respondent": respondent, "choice": choice});
        room.evaluate(seat, vote).status
    };
    let votes =
        [("phone", "a", "No"), ("phone", "a", "Yes"), ("phone", "b", "No"), ("met", "c", "Yes")];
    assert_eq!(votes.map(|(seat, respondent, choice)| vote(seat, respondent, choice)), [200; 4]);
    says(&room.reads("forms"), &["Yes 2 67% No 1 33%"]);
    hides(&room.page("phone", "forms"), &["67%"]);
    room.write("control", json!({"kind": "poll_closed", "poll": poll}));
    says(&room.page("phone", "forms"), &["67%"]);
    assert_eq!(vote("phone", "d", "No"), 409);
}

#[test]
fn players_see_each_others_notes_only_once_the_exercise_is_over() {
    let room = Room::new(aiming());
    let note = room.write("met", json!({"kind": "noted", "prompt": "stop", "text": "Faxing"}));
    hides(&room.page("region", "forms"), &["Faxing"]);
    room.jump(END_S);
    says(&room.page("region", "forms"), &["Faxing"]);
    hides(&room.page("phone", "forms"), &["Faxing"]);
    says(&room.reads("report.html"), &["What should we stop? Faxing"]);
    let withdraw = |seat| room.evaluate(seat, json!({"kind": "withdrawn", "entry": note})).status;
    assert_eq!([withdraw("region"), withdraw("met")], [403, 200]);
}
