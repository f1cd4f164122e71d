//! The files of a scenario, in a folder, a zip or the program itself.

use std::collections::BTreeMap;
use std::io::{self, Cursor, Read, Write};
use std::path::PathBuf;

use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use super::text::quoted;
use super::{Fault, nearest};

const UNPACKED_BYTES: u64 = 512 << 20;
const ENTRIES: usize = 10_000;

pub enum Files {
    Folder(PathBuf),
    /// Held in memory, so nothing outside it can be named.
    Packed(BTreeMap<String, Vec<u8>>),
}

impl Files {
    /// Unpacks the folder that holds `main`, which zip programs often put one level down.
    pub fn from_zip(bytes: &[u8], main: &str) -> Result<Self, Fault> {
        let broken = |error: &dyn std::fmt::Display| {
            let mend = "zip the scenario's folder again, without a password";
            Fault::new(format!("this is not a readable zip archive ({error})"), mend)
        };
        let too_large = |what: String| Fault::new(what, "leave out what the scenario does not use");
        let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|error| broken(&error))?;
        if archive.len() > ENTRIES {
            return Err(too_large(format!("the zip holds over {ENTRIES} files")));
        }
        let mut files = BTreeMap::new();
        let mut room = UNPACKED_BYTES;
        for index in 0..archive.len() {
            let entry = archive.by_index(index).map_err(|error| broken(&error))?;
            // Many programs write UTF-8 names without saying so.
            let name = tidy(&String::from_utf8_lossy(entry.name_raw()));
            if entry.is_dir() || name.starts_with("__MACOSX/") {
                continue;
            }
            let mut content = Vec::new();
            entry.take(room + 1).read_to_end(&mut content).map_err(|error| broken(&error))?;
            room = room.checked_sub(content.len() as u64).ok_or_else(|| {
                too_large(format!("the zip unpacks to over {} MiB", UNPACKED_BYTES >> 20))
            })?;
            files.insert(name, content);
        }
        let roots: Vec<String> = files
            .keys()
            .filter_map(|name| name.strip_suffix(main))
            .filter(|root| root.is_empty() || root.ends_with('/'))
            .map(str::to_owned)
            .collect();
        let root = match roots.as_slice() {
            [root] => root.as_str(),
            roots if roots.is_empty() || roots.contains(&String::new()) => "",
            _ => return Err(Fault::new("the zip holds several scenarios", "zip one at a time")),
        };
        let within = files
            .into_iter()
            .filter_map(|(name, content)| Some((name.strip_prefix(root)?.to_owned(), content)));
        Ok(Self::Packed(within.collect()))
    }

    pub fn zip(files: &BTreeMap<String, Vec<u8>>) -> io::Result<Vec<u8>> {
        let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
        for (name, content) in files {
            archive.start_file(name, SimpleFileOptions::default())?;
            archive.write_all(content)?;
        }
        Ok(archive.finish()?.into_inner())
    }

    pub fn read(&self, name: &str) -> Result<Vec<u8>, Fault> {
        let tidied = tidy(name);
        match self {
            Self::Packed(files) => files.get(&tidied).cloned().ok_or_else(|| self.missing(name)),
            Self::Folder(folder) => {
                let path = folder.join(tidied);
                if !path.is_file() {
                    return Err(self.missing(name));
                }
                std::fs::read(path).map_err(|error| {
                    let message = format!("the file {} cannot be read: {error}", quoted(name));
                    Fault::new(message, "close it in other programs, and check its permissions")
                })
            }
        }
    }

    fn missing(&self, name: &str) -> Fault {
        let names: Vec<String> = match self {
            Self::Packed(files) => files.keys().cloned().collect(),
            Self::Folder(folder) => std::fs::read_dir(folder)
                .into_iter()
                .flatten()
                .flatten()
                .map(|entry| entry.file_name().to_string_lossy().into_owned())
                .collect(),
        };
        let mend = match nearest(name, names.iter().map(String::as_str)) {
            Some(meant) => format!("did you mean \"{meant}\"?"),
            None => "put the file in the scenario's folder, or correct its name".to_owned(),
        };
        Fault::new(format!("there is no file {}", quoted(name)), mend)
    }
}

fn tidy(name: &str) -> String {
    name.replace('\\', "/").trim_start_matches("./").to_owned()
}
