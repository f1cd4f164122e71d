//! The bundled examples each have a weakness, and the figures find it.

use serde_json::Value;

use crate::folder::Folder;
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
