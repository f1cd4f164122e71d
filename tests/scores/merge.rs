//! `--runs` in parts.

use std::process::Output;

use crate::folder::{Folder, SOUTH_HALF, says};

fn lucky() -> Folder {
    let folder = Folder::new().hazard(&[(SOUTH_HALF, "H+20min")]);
    folder.edit(
        "scenario.toml",
        "delay = \"0s\"\nreleases",
        "delay = { mean = \"15min\" }\nreleases",
    )
}

fn call(folder: &Folder, words: &str) -> Output {
    folder.call(&words.split(' ').collect::<Vec<_>>())
}

fn part(folder: Folder, name: &str, flags: &str) -> Folder {
    let done = call(&folder, &format!("run . --json {flags}"));
    assert!(done.status.success(), "{done:?}");
    folder.file(name, done.stdout)
}

#[test]
fn parts_in_any_order_and_from_any_copy_merge_to_the_bytes_of_one_run() {
    let folder = part(lucky(), "b.json", "--seed 8 --runs 1");
    assert!(call(&folder, "run . --seed 9 --runs 4 --out out").status.success());
    // As a Windows machine would have the files, and save the part.
    let copy = lucky();
    let places = copy.read("places.csv").replace('\n', "\r\n");
    let copy = part(copy.file("places.csv", places), "a.json", "--seed 5 --runs 3");
    let wide = "\u{feff}".to_owned() + &copy.read("a.json");
    let folder =
        folder.file("a.json", wide.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());

    let whole = call(&folder, "run . --seed 5 --runs 8 --json");
    let merged = call(&folder, "merge . out a.json b.json --json");
    assert_eq!((merged.status.code(), &merged.stdout), (Some(0), &whole.stdout), "{merged:?}");
    let said = call(&folder, "merge . a.json b.json out --out out-all").stdout;
    says(&String::from_utf8(said).unwrap(), &["8 seeds", "report.html"]);
}

#[test]
fn parts_that_do_not_make_one_run_are_refused() {
    let parts = [
        ("a.json", "--seed 1 --runs 2"),
        ("overlap.json", "--seed 2 --runs 2"),
        ("late.json", "--seed 6 --runs 1"),
        ("set.json", "--seed 3 --runs 1 --set channel.main.share=0.5"),
        ("single.json", "--seed 3"),
    ];
    let folder = parts.iter().fold(lucky(), |folder, (name, flags)| part(folder, name, flags));
    let cut = folder.read("a.json")[..500].to_owned();
    let folder = folder.file("cut.json", cut);
    let refused = |folder: &Folder, parts: &str, wanted: &str| {
        let done = call(folder, &format!("merge . {parts} --json"));
        assert_eq!((done.status.code(), done.stdout.len()), (Some(1), 0), "{parts}");
        says(&String::from_utf8(done.stderr).unwrap(), &[wanted, "help: "]);
    };
    refused(&folder, "a.json overlap.json", "overlap.json: seed 2 is in a.json too");
    refused(&folder, "a.json late.json", "--seed 3 --runs 3");
    refused(&folder, "a.json set.json", "set.json: it comes from other files");
    refused(&folder, "a.json single.json", "single.json: it holds no result of --runs");
    refused(&folder, "cut.json", "cut.json: this is not a whole result");
    refused(&folder, "none.json", "none.json");
    refused(&folder.edit("places.csv", "20000", "20001"), "a.json", "other files");
}
