//! Files as people, Windows and spreadsheets save them give the clean files' result.

use crate::folder::{Folder, SOUTH_HALF, says};

fn clean() -> Folder {
    Folder::new()
        .file("places.csv", "name,lat,lon,people,radius_m\nCafé,10.001,20.002,12500,1500.5\n")
        .hazard(&[(SOUTH_HALF, "H+30min")])
}

#[test]
fn a_table_of_places_in_other_forms() {
    let expected = clean().run(&[]);
    for table in [
        "name;lat;lon;people;radius_m\r\nCafé;10,001;20,002;12.500;1.500,5\r\n;;;;\r\n",
        "sep=;\nName;Latitude;Longitude;Population;Radius (m)\nCafé;10,001;20,002;12 500;1500,5",
        "Places in the valley\n\n,NAME,Y,X,Pop,radius_m\n,\"Café\", 10.001 , 20.002 ,\"12,500\",\"1,500.5\"\n",
        "people\tlon\tlat\tradius_m\tnotes\tname\r1.25E+04\t20.002\t10.001\t1500.5\tchecked\tCafé\r",
    ] {
        assert_eq!(clean().file("places.csv", table).run(&[]), expected, "{table}");
    }
}

#[test]
fn every_file_in_other_encodings() {
    let expected = clean().run(&[]);
    let encodings: [fn(&str) -> Vec<u8>; 2] = [
        |text| format!("\u{feff}{}", text.replace('\n', "\r\n")).into_bytes(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
    ];
    for encode in encodings {
        let mut folder = clean();
        for name in ["scenario.toml", "places.csv", "injects.csv", "hazard.geojson"] {
            let bytes = encode(&folder.read(name));
            folder = folder.file(name, bytes);
        }
        assert_eq!(folder.run(&[]), expected);
    }
}

#[test]
fn a_legacy_code_page_is_read_and_named() {
    let folder = clean();
    let bytes = encoding_rs::WINDOWS_1252.encode(&folder.read("places.csv")).0.into_owned();
    let folder = folder.file("places.csv", bytes);
    says(&folder.warnings(), &["places.csv, line 2", "windows-1252"]);
    folder.run_out();
    says(&folder.read("out/report.html"), &["Café"]);
}

#[test]
fn a_zip_of_the_folder_or_of_its_files() {
    let (folder, expected) = (clean(), clean().run(&[]));
    for root in ["", "My drill/"] {
        let zipped = Folder::new().file("drill.zip", folder.zip(root));
        assert_eq!(crate::folder::json(&zipped.call(&["run", "drill.zip", "--json"])), expected);
    }
}
