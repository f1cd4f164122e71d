//! Where the tiles under every map come from.

use std::io::Read;
use std::path::{Path, PathBuf};

use super::keys::MapKeys;
use crate::input::{Fault, Findings};

/// How a PMTiles file of version 3 begins.
const MAGIC: &[u8; 8] = b"PMTiles\x03";

#[derive(Default)]
pub struct Tiles {
    /// With `{z}`, `{x}` and `{y}`.
    pub address: Option<String>,
    pub(super) origin: Option<String>,
    pub file: Option<PathBuf>,
    pub credit: Option<String>,
}

impl Tiles {
    pub(super) fn read(keys: &MapKeys, folder: &Path, findings: &mut Findings) -> Option<Self> {
        let credited = Self { credit: keys.credit.value.clone(), ..Self::default() };
        match (&keys.tiles.value, &keys.file.value) {
            (Some(address), None) => {
                let url = super::url(&keys.tiles, ["http", "https"], findings)?;
                let origin = findings.keep(&keys.tiles.origin, origin(address, &url))?;
                Some(Self { address: Some(address.clone()), origin: Some(origin), ..credited })
            }
            (None, Some(name)) => {
                let file = findings.keep(&keys.file.origin, archive(folder.join(name)))?;
                Some(Self { file: Some(file), ..credited })
            }
            _ => {
                let message = "the map needs either `tiles` or `file`";
                findings.error(&keys.tiles.origin, message, "give one of them, and not both");
                None
            }
        }
    }
}

/// It goes into the content security policy, so it has to be one plain host.
fn origin(address: &str, url: &reqwest::Url) -> Result<String, Fault> {
    if !["{z}", "{x}", "{y}"].iter().all(|part| address.contains(part)) {
        let mend = "write it as https://host/{z}/{x}/{y}.png; a PMTiles file goes under `file`";
        return Err(Fault::new("the address lacks {z}, {x} or {y}", mend));
    }
    let is_plain = |letter: char| letter.is_ascii_alphanumeric() || ".-".contains(letter);
    if !url.host_str().is_some_and(|host| host.chars().all(is_plain)) || !url.username().is_empty()
    {
        let mend = "name one host, with no user or password; in place of {s}, write a";
        return Err(Fault::new("browsers cannot be allowed this host", mend));
    }
    Ok(url.origin().ascii_serialization())
}

fn archive(path: PathBuf) -> Result<PathBuf, Fault> {
    let mut start = Vec::new();
    std::fs::File::open(&path)
        .and_then(|file| file.take(MAGIC.len() as u64).read_to_end(&mut start))
        .map_err(|error| super::unreadable(&path, &error))?;
    if start != MAGIC {
        let message = format!("{} is no PMTiles file of version 3", path.display());
        return Err(Fault::new(message, "`pmtiles convert` makes one from MBTiles"));
    }
    Ok(path)
}
