//! The bundled examples each have a weakness, and the figures find it.

use serde_json::Value;

use crate::folder::{Folder, says};
use crate::plans::{items, losses_add_up, stages_add_up, whole, with};

fn played(example: &str) -> Value {
    let result = Folder::new().answer(&["run", example]);
    losses_add_up(&result);
    stages_add_up(&result["path"]);
    assert!((15..=40).contains(&items(&result["injects"]).len()));
    assert!(items(&result["objectives"]).iter().all(|own| own["rating"].is_string()));
    result
}

fn protected_share(part: &Value) -> f64 {
    whole(&part["at_risk"]["protected"]) as f64 / whole(&part["at_risk"]["people"]) as f64
}

#[test]
fn the_tsunamis_cell_broadcast_is_late_and_its_east_coast_left_out() {
    let result = played("tsunami");
    let rating = |id| &with(&result["objectives"], "id", id)["rating"];
    assert_eq!([rating("issue"), rating("cell")], ["P", "M"]);
    let place = |name| protected_share(with(&result["places"], "name", name));
    assert!(place("Seren Bay") < place("Ansel Harbour") / 2.0);
}

#[test]
fn the_floods_warning_waits_at_the_region_and_misses_the_pickers() {
    let result = played("flood");
    assert_eq!(Folder::new().answer(&["improve", "flood"])["fixes"][0]["target"], "region");
    assert!(
        protected_share(with(&result["groups"], "id", "pickers")) < protected_share(&result) / 2.0
    );
    assert_ne!(with(&result["places"], "name", "Sedge Lock")["losses"]["not_targeted"], 0);
}

#[test]
fn the_wildfires_visitors_lack_the_alerts_language() {
    let result = played("wildfire");
    let visitors = with(&result["groups"], "id", "visitors");
    assert!(protected_share(visitors) < protected_share(&result) / 2.0);
    let best = &Folder::new().answer(&["improve", "wildfire"])["fixes"][0];
    assert_eq!(best["kind"], "another_language");
}

#[test]
fn without_a_public_the_headline_names_the_slow_desk_and_an_objective_fails() {
    for (example, slow) in [
        ("comms-check", "Farlow Islands"),
        ("search-and-rescue", "Air base duty office"),
        ("port-security", "Ship's agent"),
    ] {
        let headline = Folder::new().answer(&["improve", example])["headline"].to_string();
        says(&headline, &[&format!("The longest wait: {slow} had")]);
        let result = Folder::new().answer(&["run", example]);
        says(with(&result["objectives"], "rating", "U")["found"].as_str().unwrap(), &[slow]);
    }
}
