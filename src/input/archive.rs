//! Zip and gzip, unpacked into memory within limits. Nothing is ever written to disk.

use std::collections::BTreeMap;
use std::io::{self, Cursor, Read};

use zip::ZipArchive;

use super::Fault;
use super::files::tidy;
use super::text::quoted;
use crate::language::say;

/// Of a file that is read whole, and of all that an archive unpacks to.
pub const MOST_BYTES: u64 = 512 << 20;
const MOST_ENTRIES: usize = 10_000;

pub fn is_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
}

pub fn names(bytes: &[u8]) -> Option<Vec<String>> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).ok()?;
    let name = |index| {
        Some(String::from_utf8_lossy(archive.by_index_raw(index).ok()?.name_raw()).into_owned())
    };
    Some((0..MOST_ENTRIES).map_while(name).collect())
}

pub fn unzip(bytes: &[u8]) -> Result<BTreeMap<String, Vec<u8>>, Fault> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|error| broken("zip", &error))?;
    if archive.len() > MOST_ENTRIES {
        return Err(too_large(say!("finding-zip-many", most_entries = MOST_ENTRIES)));
    }
    let (mut sizes, mut room) = (Vec::new(), MOST_BYTES);
    for index in 0..archive.len() {
        let entry = archive.by_index(index).map_err(|error| broken("zip", &error))?;
        // Many programs write UTF-8 names without saying so.
        let name = tidy(&String::from_utf8_lossy(entry.name_raw()));
        if name.starts_with('/') || name.split('/').any(|step| step == ".." || step.ends_with(':'))
        {
            let message = say!("finding-zip-outside", name = quoted(&name));
            return Err(Fault::new(message, say!("finding-zip-outside-mend")));
        }
        if !entry.is_dir() && !name.starts_with("__MACOSX/") {
            let size = measure(entry, room, "zip")?;
            room -= size;
            sizes.push((index, name, size));
        }
    }
    let unpacked = |(index, name, size)| {
        let entry = archive.by_index(index).map_err(|error| broken("zip", &error))?;
        Ok((name, unpack(entry, size, "zip")?))
    };
    sizes.into_iter().map(unpacked).collect()
}

/// The content of a gzip file; any other file as it is.
pub fn gunzip(bytes: Vec<u8>) -> Result<Vec<u8>, Fault> {
    if bytes.starts_with(b"\x1f\x8b") {
        let packed = || flate2::read::MultiGzDecoder::new(&bytes[..]);
        return unpack(packed(), measure(packed(), MOST_BYTES, "gzip")?, "gzip");
    }
    Ok(bytes)
}

/// By what really comes out, since the size that an archive states may be false. Nothing is kept,
/// so one that is too large takes no memory.
fn measure(packed: impl Read, room: u64, kind: &str) -> Result<u64, Fault> {
    let size = io::copy(&mut packed.take(room + 1), &mut io::sink());
    match size.map_err(|error| broken(kind, &error))? {
        size if size <= room => Ok(size),
        _ => Err(too_large(say!("finding-archive-large", kind, size = MOST_BYTES >> 20))),
    }
}

fn unpack(mut packed: impl Read, size: u64, kind: &str) -> Result<Vec<u8>, Fault> {
    let mut content = vec![0; size as usize];
    packed.read_exact(&mut content).map_err(|error| broken(kind, &error))?;
    Ok(content)
}

fn broken(kind: &str, error: &dyn std::fmt::Display) -> Fault {
    Fault::new(say!("finding-archive-broken", kind, error), say!("finding-archive-broken-mend"))
}

fn too_large(message: String) -> Fault {
    Fault::new(message, say!("finding-archive-large-mend"))
}
