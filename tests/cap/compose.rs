//! `cap compose`.

use warnchain::cap::{self, Alert, MsgType, NamedValue, ResponseType, Severity, Status};

use crate::program::{Desk, FLOOD, fixture};

const SAVONA: &str = "--circle '44.3,8.48 5km' --place Savona";

#[test]
fn every_template_in_every_language_is_marked_and_faultless() {
    let desk = Desk::new();
    let list = desk.cap("compose --list").done().output;
    let names: Vec<_> = list.lines().map(|line| line.split(' ').next().unwrap()).collect();
    for name in "flood flash-flood storm cyclone heat wildfire tsunami earthquake chemical-release"
        .split(' ')
    {
        assert!(names.contains(&name));
    }
    for name in names {
        let alert = desk
            .cap(&format!("compose {name} {SAVONA} --language en,fr-CA,es,pt-BR,de,it"))
            .alert();
        assert_eq!((alert.check(&[]), &alert.status), (vec![], &Some(Status::Exercise)), "{name}");
        let marks =
            ["EXERCISE:", "EXERCICE:", "EJERCICIO:", "EXERCÍCIO /", "ÜBUNG:", "ESERCITAZIONE:"];
        assert_eq!(alert.infos.len(), marks.len());
        for (info, mark) in alert.infos.into_iter().zip(marks) {
            for text in [Some(info.event), info.headline, info.description, info.instruction] {
                assert!(text.unwrap().starts_with(mark));
            }
        }
    }
}

#[test]
fn flags_and_json_say_the_same() {
    let desk = Desk::new();
    let flags = desk.cap(
        "compose storm --identifier a --sent '2027-03-27 20:00' --zone Europe/Rome --expires 12h --status test \
         --severity extreme --circle -33.9,18.4,500m --place Harbour --place sw=Bandari --language en,sw \
         --event sw=Dhoruba --headline 'sw=Kaa ndani' --parameter CMAMtext=Storm",
    );
    let draft = r#"{"template": "storm", "identifier": "a", "sent": "2027-03-27T20:00:00+01:00",
        "zone": "Europe/Rome", "expires": "2027-03-28 09:00", "status": "Test", "severity": "Extreme",
        "circle": ["-33.9,18.4 0.5"], "place": {"en": "Harbour", "sw": "Bandari"}, "languages": ["en", "sw"],
        "event": {"sw": "Dhoruba"}, "headline": {"sw": "Kaa ndani"},
        "parameter": [{"valueName": "CMAMtext", "value": "Storm"}]}"#;
    let alert = flags.alert();
    assert_eq!(desk.cap_with("compose --from -", draft).alert(), alert);
    // The clocks go forward that night.
    assert_eq!(alert.infos[1].expires, Some("2027-03-28T09:00:00+02:00".into()));
    assert_eq!(alert.infos[1].headline.as_deref(), Some("ZOEZI / EXERCISE: Kaa ndani"));
    assert_eq!(alert.infos[0].parameter("CMAMtext"), Some("EXERCISE: Storm"));
}

#[test]
fn areas_come_from_layers_and_boundary_codes() {
    let (desk, districts) = (Desk::new(), fixture("districts.geojson"));
    let whole = desk.cap(&format!("compose flood --geojson '{districts}'"));
    assert!(whole.remarks.contains("holes"));
    assert_eq!(whole.alert().infos[0].areas[0].area_desc, "Harbour, Old town, Hills");

    let picking =
        |flags: &str| desk.cap(&format!("compose flood --boundaries '{districts}' {flags}"));
    let area = picking("--geocode ID=002").alert().infos.remove(0).areas.remove(0);
    assert_eq!(area.polygons, ["44.2,8.5 44.2,8.6 44.3,8.6 44.3,8.5 44.2,8.5".into()]);
    assert_eq!(
        (area.area_desc.as_str(), area.geocodes),
        ("Old town", vec![NamedValue::new("ID", "002")])
    );
    assert_eq!(picking("--geocode WARD=003").alert().infos[0].areas[0].area_desc, "Hills");
    picking("--geocode WARD=001").refused("--code-property");
    picking("--geocode ID=77").refused("no boundary has the code");
    let joined = picking("--geocode WARD=001,002 --code-property id --max-points 6").alert();
    assert_eq!(joined.infos[0].areas[0].polygons.len(), 1);
}

#[test]
fn a_chain_of_messages_refers_to_all_before_it() {
    let desk = Desk::new();
    desk.cap(&format!("compose flood {SAVONA} --language en,it -o 1.xml")).done();
    desk.cap("compose --update 1.xml --severity Extreme --place Albisola -o 2.xml").done();
    desk.cap("compose --all-clear 2.xml -o 3.xml").done();
    let [first, update, clear] =
        ["1.xml", "2.xml", "3.xml"].map(|name| Alert::read(desk.open(name).as_bytes()).unwrap());
    assert_eq!(
        (&update.msg_type, &update.references),
        (&Some(MsgType::Update), &vec![first.reference()])
    );
    assert_eq!(update.infos[1].severity, Some(Severity::Extreme));
    assert_eq!(
        update.infos[0].headline.as_deref(),
        Some("EXERCISE: Flood (Albisola): move to higher ground")
    );
    assert_eq!(clear.references, [first.reference(), update.reference()]);
    assert_eq!(clear.infos[1].response_types, [ResponseType::AllClear]);
    assert_eq!(
        clear.infos[1].headline.as_deref(),
        Some("ESERCITAZIONE: Alluvione (Albisola): cessato pericolo")
    );
    let report = desk.cap("check . --json").done().json();
    assert!(
        report["files"]
            .as_array()
            .unwrap()
            .iter()
            .all(|file| file["alerts"][0]["findings"][0].is_null())
    );

    let cancel = desk.cap("compose --cancel 1.xml --cancel 2.xml");
    desk.cap_with("compose --update -", &cancel.output).refused("not in force");
    let cancel = cancel.alert();
    assert_eq!((cancel.msg_type, cancel.references), (Some(MsgType::Cancel), clear.references));
}

#[test]
fn nothing_composed_passes_for_real() {
    let desk = Desk::new();
    desk.cap(&format!("compose flood {SAVONA} --status Actual")).refused("Exercise, Test");
    desk.cap_with(&format!("compose flood {SAVONA} --from -"), r#"{"status": "Actual"}"#)
        .refused("real warning");
    desk.cap(&format!("compose flood {SAVONA} --description 'This is not a drill'"))
        .refused("exercise-denied");
    let real =
        FLOOD.replace(">Exercise<", ">Actual</status><status>Actual<").replace("EXERCISE: ", "");
    for flag in ["--from", "--update", "--cancel", "--all-clear"] {
        let output = desk.cap_with(&format!("compose {flag} -"), &real).done().output;
        let alert = &cap::check("", output.as_bytes(), &[]).alerts[0].alert;
        assert!(!output.contains("Actual") && alert.identifier != "flood-1", "{output}");
        assert!(alert.infos[0].instruction.as_ref().unwrap().starts_with("EXERCISE: "));
    }
}

#[test]
fn a_slip_is_refused_with_its_mend() {
    let desk = Desk::new();
    for (flags, mend) in [
        ("flod --circle 1,1,1", "did you mean \"flood\""),
        ("flood", "--circle"),
        ("--circle 1,1,1", "name a template"),
        ("flood --circle '44,3 8,48 5'", "decimal points"),
        ("flood --circle '139.7,35.7 5'", "latitude first"),
        ("flood --polygon '1,1 2,2 1,2 2,1'", "--repair"),
        ("flood --circle 1,1,1 --place P --language cy", "--event"),
        ("flood --circle 1,1,1 --language en,fr --headline Go", "which language"),
        ("flood --circle 1,1,1 --expires 18:00", "time of day"),
        ("flood --circle 1,1,1 --expires '2020-01-01 00:00'", "expires-before-sent"),
        ("flood --circle 1,1,1 --zone Europe/Rom", "Europe/Rome"),
        ("flood --circle 1,1,1 --zone Europe/Rome --sent '2027-03-28 02:30'", "clocks change"),
        ("flood --circle 1,1,1 --sender 'Met Office'", "sender-characters"),
        ("flood --circle 1,1,1 --profile cap-cp", "cap-cp-code"),
    ] {
        desk.cap(&format!("compose {flags}")).refused(mend);
    }
}
