//! Any bytes are read without a panic, and whatever is read can be written and read again.

#![no_main]

use warnchain::cap::{self, Alert, Profile};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for checked in cap::check("fuzz", bytes, Profile::all()).alerts {
        let mut alert = checked.alert;
        Alert::read(alert.to_xml().as_bytes()).expect("what was written cannot be read");
        let json = serde_json::to_string(&alert).unwrap();
        if checked.schema_valid {
            assert_eq!(serde_json::from_str::<Alert>(&json).unwrap(), alert);
        }
        alert.to_geojson();
        alert.repair_polygons();
        let _ = alert.simplify_polygons(6);
    }
});
