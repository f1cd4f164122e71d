//! Users' text in Arabic, Thai and Chinese, as other programs print it.

use std::fs;
use std::process::Command;

use crate::folder::{Folder, says};
use crate::reading::{aiming, unzipped};

const ARABIC: &str = "تمرين الفيضان";
const THAI: &str = "น้ำท่วม";
const CHINESE: &str = "洪水预警演练";

fn written() -> Folder {
    let folder = aiming()
        .setting("\"Drill\"", &format!("\"{ARABIC}\""))
        .setting("\"Region\"", &format!("\"{THAI} {CHINESE}\""))
        .edit("injects.csv", "Gauge high", &format!("{ARABIC} (2) {THAI} {CHINESE}"));
    for command in ["run", "pack"] {
        assert!(folder.call(&[command, ".", "--out", "out"]).status.success());
    }
    folder
}

#[test]
fn word_is_told_which_runs_go_from_right_to_left() {
    let xml = unzipped(&fs::read(written().out("pink-inject-cards.docx")).unwrap(), "document.xml");
    let paragraph = xml.split("<w:p ").find(|own| own.contains(THAI)).unwrap();
    says(paragraph, &["<w:bidi"]);
    let run = |text: &str| paragraph.split("<w:r>").find(|own| own.contains(text)).unwrap();
    assert!(run(ARABIC).contains("<w:rtl />") && !run(CHINESE).contains("<w:rtl />"));
}

#[test]
#[ignore = "needs LibreOffice, pdftotext and fonts for these scripts"]
fn libreoffice_prints_every_letter() {
    let folder = written();
    let mut office = Command::new("soffice");
    office.arg(format!("-env:UserInstallation=file://{}", folder.out("profile").display()));
    office.args(["--headless", "--convert-to", "pdf", "pink-inject-cards.docx"]);
    assert!(office.current_dir(folder.out("")).output().unwrap().status.success());
    let read = Command::new("pdftotext").arg(folder.out("pink-inject-cards.pdf")).arg("-").output();
    let text = String::from_utf8(read.unwrap().stdout).unwrap();
    says(&text, &[CHINESE, "تمرين", "วม"]);
}

#[test]
#[ignore = "needs fonts for Thai and Chinese"]
fn pictures_in_the_word_report_paint_letters_and_not_boxes() {
    // Boxes would look the same for any two names of one length.
    let pictures = |name: &str| {
        let folder = aiming().setting("\"Region\"", &format!("\"{name}\""));
        assert!(folder.call(&["run", ".", "--out", "out"]).status.success());
        let mut files = crate::export::unpack(&fs::read(folder.out("report.docx")).unwrap());
        files.retain(|name, _| name.ends_with(".png"));
        files
    };
    assert!(pictures("กขค") != pictures("งจฉ"));
    assert!(pictures("洪水") != pictures("预警"));
}
