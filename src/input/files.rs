//! The files of a scenario, in a folder, a zip or the program itself.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::File;
use std::io::{self, BufRead, BufReader, Cursor, Read, Seek, Write};
use std::path::PathBuf;
use std::sync::{Arc, Mutex};

use sha2::{Digest, Sha256};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::archive::{self, MOST_BYTES};
use super::text::quoted;
use super::{Fault, nearest};
use crate::language::say;

pub trait Source: Read + Seek {}

impl<T: Read + Seek> Source for T {}

#[derive(Clone)]
pub enum Files {
    Folder(PathBuf),
    /// Held in memory, so nothing outside it can be named.
    Packed(BTreeMap<String, Vec<u8>>),
    /// With the names of those that have been opened.
    Noted(Box<Self>, Arc<Mutex<BTreeSet<String>>>),
}

impl Files {
    pub fn from_zip(bytes: &[u8], main: &str) -> Result<Self, Fault> {
        Self::unzip(bytes, main).map(Self::Packed)
    }

    /// Unpacks the folder that holds `main`, which zip programs often put one level down.
    pub fn unzip(bytes: &[u8], main: &str) -> Result<BTreeMap<String, Vec<u8>>, Fault> {
        let files = archive::unzip(bytes)?;
        let roots: Vec<String> = files
            .keys()
            .filter_map(|name| name.strip_suffix(main))
            .filter(|root| root.is_empty() || root.ends_with('/'))
            .map(str::to_owned)
            .collect();
        let root = match roots.as_slice() {
            [root] => root.as_str(),
            roots if roots.is_empty() || roots.contains(&String::new()) => "",
            _ => {
                return Err(Fault::new(
                    say!("finding-zip-several"),
                    say!("finding-zip-several-mend"),
                ));
            }
        };
        let within = files
            .into_iter()
            .filter_map(|(name, content)| Some((name.strip_prefix(root)?.to_owned(), content)));
        Ok(within.collect())
    }

    pub fn zip(files: &BTreeMap<String, Vec<u8>>) -> io::Result<Vec<u8>> {
        let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
        for (name, content) in files {
            archive.start_file(name, SimpleFileOptions::default())?;
            archive.write_all(content)?;
        }
        Ok(archive.finish()?.into_inner())
    }

    /// For a file that is read in parts, and so may be of any size.
    pub fn open(&self, name: &str) -> Result<Box<dyn Source + '_>, Fault> {
        match self {
            Self::Packed(files) => {
                let content = files.get(&tidy(name)).ok_or_else(|| self.missing(name))?;
                Ok(Box::new(Cursor::new(content)))
            }
            Self::Folder(folder) if self.has(name) => {
                let file = File::open(folder.join(tidy(name)))
                    .map_err(|error| unreadable(name, &error))?;
                Ok(Box::new(BufReader::new(file)))
            }
            Self::Folder(_) => Err(self.missing(name)),
            Self::Noted(files, opened) => {
                let file = files.open(name)?;
                drop(opened.lock().map(|mut opened| opened.insert(tidy(name))));
                Ok(file)
            }
        }
    }

    pub fn noted(self) -> Self {
        Self::Noted(Box::new(self), Arc::default())
    }

    /// Without carriage returns, which a copy to another system may add or drop.
    pub fn hash_those_opened(self, hash: &mut Sha256) -> Result<(), Fault> {
        let Self::Noted(files, opened) = self else { return Ok(()) };
        for name in opened.lock().map(|opened| opened.clone()).unwrap_or_default() {
            hash.update(format!("\n{name}\n"));
            for part in BufReader::new(files.open(&name)?).split(b'\r') {
                hash.update(part.map_err(|error| unreadable(&name, &error))?);
            }
        }
        Ok(())
    }

    pub fn read(&self, name: &str) -> Result<Vec<u8>, Fault> {
        let mut content = Vec::new();
        let read = self.open(name)?.take(MOST_BYTES + 1).read_to_end(&mut content);
        if read.map_err(|error| unreadable(name, &error))? as u64 > MOST_BYTES {
            let message = say!("finding-file-large", name = quoted(name), size = MOST_BYTES >> 20);
            return Err(Fault::new(message, say!("finding-cut-down")));
        }
        Ok(content)
    }

    pub fn has(&self, name: &str) -> bool {
        match self {
            Self::Packed(files) => files.contains_key(&tidy(name)),
            Self::Folder(folder) => folder.join(tidy(name)).is_file(),
            Self::Noted(files, _) => files.has(name),
        }
    }

    /// The name of the file beside `name` that has another ending, in either case.
    pub fn beside(&self, name: &str, ending: &str) -> Option<String> {
        let names = [ending.to_owned(), ending.to_uppercase()]
            .map(|ending| format!("{}.{ending}", stem(name)));
        names.into_iter().find(|name| self.has(name))
    }

    fn missing(&self, name: &str) -> Fault {
        let names: Vec<String> = match self {
            Self::Noted(files, _) => return files.missing(name),
            Self::Packed(files) => files.keys().cloned().collect(),
            Self::Folder(folder) => std::fs::read_dir(folder)
                .into_iter()
                .flatten()
                .flatten()
                .map(|entry| entry.file_name().to_string_lossy().into_owned())
                .collect(),
        };
        let mend = match nearest(name, names.iter().map(String::as_str)) {
            Some(meant) => say!("finding-meant", meant),
            None => say!("finding-no-file-mend"),
        };
        Fault::new(say!("finding-no-file", name = quoted(name)), mend)
    }
}

/// A file's name without its last ending.
pub fn stem(name: &str) -> &str {
    name.rsplit_once('.')
        .filter(|(_, ending)| !ending.contains(['/', '\\']))
        .map_or(name, |(stem, _)| stem)
}

pub(super) fn tidy(name: &str) -> String {
    name.replace('\\', "/").trim_start_matches("./").to_owned()
}

fn unreadable(name: &str, error: &io::Error) -> Fault {
    let message = say!("finding-file-unreadable", name = quoted(name), error);
    Fault::new(message, say!("finding-file-unreadable-mend"))
}
