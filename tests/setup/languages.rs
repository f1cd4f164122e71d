//! Set-up in French and Spanish. What it stores does not depend on the language.

use serde_json::json;

use crate::folder::says;
use crate::workshop::Workshop;

#[test]
fn forms_and_their_errors_are_in_the_readers_language() {
    let workshop = Workshop::example("starter");
    assert_eq!(
        workshop
            .save("keys/channel.new?lang=fr", &json!({"name": "Haut-parleurs"}))
            .split('.')
            .next(),
        Some("keys/channel")
    );
    says(
        &workshop.page("?lang=fr"),
        &["Haut-parleurs, Type", "n’est pas rempli", "Remplissez-le."],
    );
    says(&workshop.page("?lang=es"), &["Falta completar «Tipo».", "Complételo."]);
    says(&workshop.page(""), &["“Kind” is not filled in."]);
    says(&workshop.page("keys/channel.new?lang=es"), &["Nuevo canal", "Difusión celular"]);
}

#[test]
fn steps_are_shown_in_the_readers_language_whoever_took_them() {
    let workshop = Workshop::example("starter");
    workshop.save("keys/organisation.new?lang=fr", &json!({"name": "St. Anne"}));
    let moved = workshop.form("keys/exercise", &json!({"start": "2028-08-04T09:00"}));
    workshop.save("keys/exercise?lang=fr", &moved);
    workshop.save("history?lang=fr", &json!({}));
    says(
        &workshop.page("history"),
        &["Added the organisation “St. Anne”.", "Undone: Moved the start to 4 August 2028"],
    );
    says(
        &workshop.page("history?lang=es"),
        &[
            "Se añadió la organización «St. Anne».",
            "Deshecho: Se movió el inicio al 4 de agosto de 2028, 09:00",
            "quedan como estaban.",
        ],
    );
}

#[test]
fn faults_of_an_upload_are_found_in_the_readers_language() {
    let workshop = Workshop::example("starter");
    workshop.upload("injects", "list.csv", "time,to,title\nT+2,,Rain\n25:61,,Flood\n");
    workshop.upload("places", "towns.csv", "name,lat,lon,people\nTown,45,9,many\n");
    let parts = [
        "list.csv, ligne 3, colonne time",
        "n’est pas une heure de la journée",
        "n’est pas un nombre",
    ];
    says(&workshop.page("?lang=fr"), &parts);
    says(
        &workshop.beside("reading/injects?lang=es", "unit"),
        &["no tiene unidad", "o indíquelo en «Cómo se lee»"],
    );
}
