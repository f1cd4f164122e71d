//! Inject lists: their layouts and headings, the mapping, the export, and playing one as it is.

use calamine::Reader;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

use crate::folder::{Folder, follows_schema, json, says};

const WHEN: [&str; 4] = ["--start", "2027-03-04 08:00", "--zone", "Europe/Rome"];

/// A file that another program wrote.
pub fn saved(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/fixtures/saved/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

pub fn read_with(folder: &Folder, file: &str, flags: &[&str]) -> Value {
    let done = folder.call(&[&["injects", file, "--json"], &WHEN[..], flags].concat());
    let reading: Value =
        serde_json::from_slice(&done.stdout).unwrap_or_else(|_| panic!("{done:?}"));
    let has_errors =
        reading["findings"].as_array().unwrap().iter().any(|finding| finding["level"] == "error");
    assert_eq!(done.status.code(), Some(i32::from(has_errors)));
    reading
}

pub fn read(folder: &Folder, file: &str) -> Value {
    read_with(folder, file, &[])
}

fn each(reading: &Value, key: &str) -> Value {
    reading["injects"].as_array().unwrap().iter().map(|inject| inject[key].clone()).collect()
}

#[test]
fn each_kind_of_workbook_with_a_title_merged_cells_and_a_hidden_sheet() {
    for name in ["injects.xlsx", "injects.xls", "injects.ods"] {
        let reading = read(&Folder::new().file(name, saved(name)), name);
        follows_schema("injects", &reading);
        assert_eq!(each(&reading, "at_s"), json!([900, 56_400, 58_800]), "{name}");
        assert_eq!(each(&reading, "event"), json!(["Veille", "Veille", "Crise"]), "{name}");
        assert_eq!(reading["injects"][1]["to"], json!(["Mairie", "Pompiers"]));
        assert_eq!(reading["injects"][0]["other"], json!([{"heading": "Météo", "text": "pluie"}]));
        assert_eq!(reading["findings"], json!([]));
    }
}

#[test]
fn headings_in_six_languages() {
    for header in [
        "MSEL #;Inject DTG;Send from (simulated);Intended player;Inject mode;Event synopsis;Expected response",
        "N°;Heure;Émetteur;Destinataires;Moyen;Objet;Réaction attendue",
        "Nº;Hora;Remitente;Destinatario;Medio;Título;Acción esperada",
        "N.;Orario;Mittente;Destinatari;Mezzo;Oggetto;Azione attesa",
        "Lfd. Nr.;Uhrzeit;Absender;Empfänger;Übermittlung;Betreff;Erwartete Maßnahme",
        "Número;Horário;Remetente;Destinatário;Meio;Assunto;Ação esperada",
    ] {
        let reading = read(
            &Folder::new().file("list.csv", format!("{header}\n7;09:00;A;B;Radio;Title;Act\n")),
            "list.csv",
        );
        let inject = &reading["injects"][0];
        let cells =
            ["id", "at_s", "from", "to", "means", "title", "expected"].map(|key| &inject[key]);
        assert_eq!(
            json!(cells),
            json!(["7", 3600, "A", ["B"], "Radio", "Title", "Act"]),
            "{header}"
        );
    }
}

#[test]
fn rows_that_are_no_injects_are_passed_over_and_ids_are_made_unique() {
    let table = "Our exercise\n\n,ID,No.,Time,Status,Title\n,Phase one\n,E1,1,08:10,,First\n,---,---,---,---,---\n\
        ,ID,No.,Time,Status,Title\n,E1,2,never,Omitted,Dropped\n,E2,1,08:30,,Again\n,E2,,08:40,,Blank\n,E2,5,,,\n";
    let reading = read(&Folder::new().file("list.csv", table), "list.csv");
    assert_eq!(each(&reading, "id"), json!(["1", "1-row-9", "row-10"]));
    assert_eq!(each(&reading, "event"), json!(["E1", "E2", "E2"]));
    assert_eq!(reading["findings"].as_array().unwrap().len(), 1);
}

#[test]
fn a_mapping_is_stated_once_and_then_found_beside_the_file() {
    let folder = Folder::new().file("injects.csv", "Zeitplan,Was,Time\nT+5,Probe,unused\n");
    says(
        &read(&folder, "injects.csv")["findings"].to_string(),
        &["no column \\\"title\\\"", "injects.mapping.toml"],
    );
    says(
        &read_with(&folder, "injects.csv", &["--map", "title=Wass"])["findings"].to_string(),
        &["did you mean \\\"Was\\\"?"],
    );
    let stated = read_with(
        &folder,
        "injects.csv",
        &["--map", "title=Was", "--map", "time=A", "--unit", "min", "--save-mapping"],
    );
    assert_eq!(json!([each(&stated, "title"), each(&stated, "at_s")]), json!([["Probe"], [300]]));
    assert_eq!(read(&folder, "injects.csv"), stated);
    assert_eq!(folder.run(&[])["injects"][0]["sent_s"], 300);
    follows_schema(
        "mapping",
        &serde_json::to_value(folder.read("injects.mapping.toml").parse::<toml::Table>().unwrap())
            .unwrap(),
    );
}

#[test]
fn a_second_sheet_like_the_first_is_named_and_can_be_read_too() {
    let mut book = rust_xlsxwriter::Workbook::new();
    book.add_worksheet()
        .set_name("Cover")
        .unwrap()
        .write_column(0, 0, ["Exercise", "Date"])
        .unwrap();
    for day in ["Day 1", "Day 2"] {
        book.add_worksheet()
            .set_name(day)
            .unwrap()
            .write_row_matrix(0, 0, [["Time", "Title"], ["09:00", day]])
            .unwrap();
    }
    let folder = Folder::new().file("list.xlsx", book.save_to_buffer().unwrap());
    assert_eq!(read(&folder, "list.xlsx")["findings"][0]["sheet"], "Day 2");
    let both = read_with(&folder, "list.xlsx", &["--sheet", "Day 1", "--sheet", "day 2"]);
    assert_eq!(json!([each(&both, "at_s"), both["findings"]]), json!([[3600, 90_000], []]));
}

#[test]
fn a_list_without_alerts_is_played_by_its_recipients() {
    let folder = Folder::new().file("crue.ods", saved("injects.ods"));
    assert!(
        folder
            .call(&[&["new", "drill", "--injects", "crue.ods"], &WHEN[..]].concat())
            .status
            .success()
    );
    let result = json(&folder.call(&["run", "drill", "--json"]));
    assert_eq!(each(&result, "sent_s"), json!([900, 56_400, 58_800]));
    assert_eq!(
        json!([result["organisations"][0]["id"], result["organisations"][1]["name"]]),
        json!(["mairie", "Pompiers"])
    );

    let bare = "name = \"x\"\nstart = \"2027-03-04 08:00\"\nzone = \"UTC\"\nduration = \"1d\"\ninjects = \"crue.ods\"\n";
    assert_eq!(
        folder.file("scenario.toml", bare).run(&[])["organisations"],
        result["organisations"]
    );
}

#[test]
fn organisations_and_contacts_come_from_tables_too() {
    let folder = Folder::new()
        .edit("scenario.toml", "[population]", "organisations = \"chain.csv\"\ncontacts = \"phones.csv\"\n[population]")
        .file("chain.csv", "Organisme;Délai (min);Prévient\nMétéo nationale;4;Préfecture\nPréfecture;6;office\nOffice;99;\n")
        .file("phones.csv", "Agency,Name,Mobile,Radio\nPréfecture,Duty desk,+00 1234,Channel 4\n")
        .injects("H,meteo nationale,Warning,alert.xml,");
    assert_eq!(folder.run_out()["channels"][0]["on_air_s"], 600);
    assert_eq!(folder.run(&["organisation.prefecture.delay=1min"])["channels"][0]["on_air_s"], 300);
    let mut book: calamine::Xlsx<_> =
        calamine::open_workbook(folder.out("injects-played.xlsx")).unwrap();
    let row: Vec<_> = book
        .worksheet_range("Contacts")
        .unwrap()
        .rows()
        .nth(1)
        .unwrap()
        .iter()
        .map(ToString::to_string)
        .collect();
    assert_eq!(row, ["Préfecture", "Duty desk", "", "+00 1234", "", "Radio: Channel 4"]);
    says(
        &folder.edit("chain.csv", ";6;", ";soon;").errors(),
        &["chain.csv, line 3, column Délai (min)"],
    );
}

#[test]
fn a_played_list_has_what_happened_and_reads_back_the_same() {
    let folder = crate::triggers::drill();
    folder.run_out();
    let mut book: calamine::Xlsx<_> =
        calamine::open_workbook(folder.out("injects-played.xlsx")).unwrap();
    let cells: Vec<String> =
        book.worksheet_range("Injects").unwrap().cells().map(|cell| cell.2.to_string()).collect();
    says(&cells.join("|"), &["done 5 min late", "not needed", "not sent", "12:25:00 police"]);
    assert_eq!(read(&folder, "out/injects-played.xlsx")["injects"].as_array().unwrap().len(), 7);
    let before = folder.run(&[]);
    assert_eq!(folder.run(&["injects=out/injects-played.xlsx"]), before);
}

#[test]
fn a_zip_holds_nothing_from_outside_its_folder() {
    let folder = Folder::new();
    let done = Folder::new().file("drill.zip", folder.zip("../")).call(&["run", "drill.zip"]);
    assert_eq!(done.status.code(), Some(1));
    says(&String::from_utf8_lossy(&done.stderr), &["outside its own folder"]);
}

fn cell() -> impl Strategy<Value = String> {
    prop_oneof![
        "[a-zé =+@'\"\n,;<&_-]{0,12}",
        Just("=SUM(A1)".to_owned()),
        Just("_x0041_".to_owned()),
        Just("007".to_owned())
    ]
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 40, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn an_export_reads_back_the_same_and_has_no_formula(
        rows in prop::collection::vec((
            prop_oneof![(0..2_200_000_u32).prop_map(|tens| format!("H+{tens}0s")), Just("2027-10-31 02:30+01:00".to_owned()), Just("soon".to_owned())],
            prop::sample::select(&["", "by hand", "after 1 done + 90s", "1 not done by H+1h", "when they call"][..]),
            prop::sample::select(&["", "reserve", "expected action", "Slide"][..]),
            prop::sample::select(&["", "10min", "H+2h", "at once"][..]),
            [cell(), cell(), cell(), cell()],
        ), 1..6),
    ) {
        let mut table = csv::Writer::from_writer(Vec::new());
        table.write_record(["Title", "Time", "Trigger", "Type", "Deadline", "Text", "To", "Notes", "Weather"]).unwrap();
        for (time, trigger, kind, deadline, texts) in &rows {
            table.write_record(["=1+1", time, trigger, kind, deadline].into_iter().chain(texts.iter().map(String::as_str))).unwrap();
        }
        let folder = Folder::new().file("list.csv", table.into_inner().unwrap());
        let sorted = |mut reading: Value| {
            for inject in reading["injects"].as_array_mut().unwrap() {
                inject["other"].as_array_mut().unwrap().sort_by_key(Value::to_string);
            }
            reading["injects"].take()
        };
        let first = sorted(read_with(&folder, "list.csv", &["--export", "list.xlsx"]));
        prop_assert_eq!(sorted(read(&folder, "list.xlsx")), first);
        let mut book: calamine::Xlsx<_> = calamine::open_workbook(folder.path().join("list.xlsx")).unwrap();
        prop_assert!(book.worksheet_formula("Injects").unwrap().is_empty());
    }
}
