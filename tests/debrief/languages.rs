//! One finished exercise, read in several languages.

use serde_json::json;

use crate::folder::{Folder, says};
use crate::reading::{aiming, unzipped, words};
use crate::room::{Room, hides};

const MODEL_MADE: &str = "modèle de langage";

#[test]
fn each_reader_has_the_shared_result_and_fixes_in_their_own_language() {
    let room = Room::finished(aiming());
    let french = room.reads("debrief?lang=fr");
    says(&french, &["Réduire de moitié le délai", "(alerte 1)", "personnes exposées"]);
    says(&room.reads("debrief?lang=es"), &["Reducir a la mitad el tiempo", "(alerta 1)"]);
    says(&room.reads("debrief"), &["Halve the time", "(alert 1)"]);
    hides(&french, &["Halve", "protected"]);
    assert_eq!(room.result()["objectives"][0]["found"], "14 min (alert 1)");
}

#[test]
fn a_translated_file_says_once_that_a_model_translated_it() {
    let room = Room::finished(aiming());
    let pages = ["report.html", "brief.html"].map(|file| room.reads(&format!("{file}?lang=fr")));
    let files = ["report.docx", "brief.docx", "results.xlsx"]
        .map(|file| words(&unzipped(&room.download(&format!("{file}?lang=fr")), ".xml")));
    for text in pages.iter().chain(&files) {
        says(text, &["personnes exposées", "EXERCICE"]);
        assert_eq!(text.matches(MODEL_MADE).count(), 1, "{text}");
    }
    hides(&room.reads("report.html"), &["language model"]);
}

#[test]
fn answers_to_the_usual_survey_are_tallied_in_any_language() {
    let room = Room::finished(aiming());
    let answers = json!({ "form": "survey", "respondent": "a", "answer-purpose": 5 });
    room.post("control", "forms?lang=fr", answers).json(200);
    says(&room.reads("forms?lang=es"), &["Entendí para qué era", "1 cuestionario recibido."]);
    says(&room.reads("report.html"), &["I understood what", "1 form returned."]);
}

#[test]
fn run_writes_the_report_in_the_language_asked_for_and_the_same_json() {
    let written = |tag: &str| {
        let folder = Folder::new();
        let done = folder.call(&["run", "tsunami", "--out", "out", "--language", tag]);
        assert!(done.status.success());
        ["result.json", "report.html"]
            .map(|file| std::fs::read_to_string(folder.out(file)).unwrap())
    };
    let ([result, english], [same, spanish]) = (written("en"), written("es"));
    assert_eq!(result, same);
    says(&words(&english), &["Share who act on a warning public.act_share"]);
    says(&words(&spanish), &["Proporción que actúa ante un aviso public.act_share"]);
}
