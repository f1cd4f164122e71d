//! Tiles, as the server's settings name them.

use crate::folder::{Folder, says};
use crate::server::{Server, database, serve};

fn serving(folder: &Folder) -> Server {
    let settings = folder.path().join("server.toml");
    Server::start(serve(&database(folder)).arg("--settings").arg(settings))
}

fn get(server: &Server, path: &str, range: &str) -> reqwest::blocking::Response {
    let request = server.client.get(format!("{}{path}", server.origin));
    request.header("Range", range).header("Accept-Encoding", "gzip").send().unwrap()
}

#[test]
fn a_pmtiles_file_is_served_in_ranges() {
    let content = format!("PMTiles\x03{}", "0123456789".repeat(10));
    let folder =
        Folder::new().file("server.toml", "[map]\nfile = 'a.pmtiles'").file("a.pmtiles", &content);
    let server = serving(&folder);
    for (asked, first, last) in [("bytes=8-11", 8, 11), ("bytes=0-16383", 0, 107)] {
        let reply = get(&server, "/basemap/tiles.pmtiles", asked);
        assert_eq!(reply.status(), 206);
        assert_eq!(reply.headers()["content-range"], format!("bytes {first}-{last}/108"));
        assert_eq!(reply.text().unwrap(), content[first..=last]);
    }
    for asked in ["", "bytes=108-200", "bytes=9-8", "bytes=0-18446744073709551615"] {
        assert_eq!(get(&server, "/basemap/tiles.pmtiles", asked).status(), 416, "{asked}");
    }
}

#[test]
fn the_policy_allows_the_tile_server_and_no_other_host() {
    let settings = "[map]\ntiles = 'https://tiles.invalid:8443/a/{z}/{x}/{y}.png?key=1'";
    let folder = Folder::new().file("server.toml", settings);
    let page = get(&serving(&folder), "/composer", "");
    let policy = page.headers()["content-security-policy"].to_str().unwrap();
    let hosts: Vec<&str> = policy.split([' ', ';']).filter(|word| word.contains("//")).collect();
    assert_eq!(hosts, ["https://tiles.invalid:8443"; 2]);
}

#[test]
fn a_faulty_setting_is_named_with_its_mend() {
    let cases = [
        ("tiles = 'https://tiles.invalid/a.pmtiles'", "goes under `file`"),
        ("tiles = 'https://{s}.tiles.invalid/{z}/{x}/{y}.png'", "in place of {s}"),
        ("file = 'places.csv'", "no PMTiles file"),
        ("file = 'absent.pmtiles'", "cannot be read"),
        ("credit = 'Ours'", "either `tiles` or `file`"),
    ];
    for (line, mend) in cases {
        let folder = Folder::new().file("server.toml", format!("[map]\n{line}"));
        let done = folder.call(&["serve", "--listen", "127.0.0.1:0", "--settings", "server.toml"]);
        says(&String::from_utf8_lossy(&done.stderr), &["server.toml, line", mend]);
    }
}
