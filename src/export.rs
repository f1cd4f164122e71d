//! A whole exercise as one file, to keep or to take to another machine: a zip of its scenario's
//! files and its log, with a manifest. It holds no link and no token.

use std::collections::BTreeMap;
use std::io;

use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use crate::exercise::{ClockAction, Command, Entry, Exercise, Phase, Seat, Wall};
use crate::input::text::quoted;
use crate::input::{Fault, Files, archive};
use crate::language::say;
use crate::scenario::MAIN_FILE;
use crate::store::{self, Contents, Link, Store, Stored};

pub const ENDING: &str = "warnchain";
const VERSION: u64 = 1;
const MANIFEST: &str = "warnchain-export.json";
const EXERCISE: &str = "exercise.json";
const LOG: &str = "log.jsonl";
const SCENARIO: &str = "scenario/";
const LONGEST_ID: usize = 64;

#[derive(Serialize, Deserialize)]
struct Manifest {
    version: u64,
    /// The program's version.
    #[serde(default)]
    made_by: String,
    /// Of every other file, by its name.
    #[serde(default)]
    sha256: BTreeMap<String, String>,
}

#[derive(Serialize, Deserialize)]
struct About {
    id: String,
    /// In decimal, as other programs round large numbers.
    seed: String,
    created_at: String,
}

/// An export that has been read whole and replayed.
pub struct Export {
    /// Without a salt.
    stored: Stored,
    files: Contents,
    pub exercise: Exercise,
}

pub enum Kept {
    /// Under this id, which is its own unless another exercise has that.
    New(String),
    /// All of it is in the exercise of this id.
    Already(String),
}

/// Whether a file is meant as one, damaged or not.
pub fn is_one(bytes: &[u8]) -> bool {
    archive::is_zip(bytes) && memchr::memmem::find(bytes, MANIFEST.as_bytes()).is_some()
}

/// A running exercise is held in the file, so that it waits on the other machine.
pub fn write(stored: &Stored, mut exercise: Exercise) -> io::Result<Vec<u8>> {
    if exercise.state().clock.phase == Phase::Running {
        let hold = Command::Clock(ClockAction::Hold);
        exercise.perform(&Seat::CONTROL, hold, exercise.wall()).map_err(io::Error::other)?;
    }
    let scenario =
        Files::unzip(&stored.zip, MAIN_FILE).map_err(|fault| io::Error::other(fault.message))?;
    let mut files: Contents = scenario
        .into_iter()
        .map(|(name, content)| (format!("{SCENARIO}{name}"), content))
        .collect();
    let mut log = Vec::new();
    for entry in exercise.log() {
        serde_json::to_writer(&mut log, entry)?;
        log.push(b'\n');
    }
    let (id, created_at) = (stored.id.clone(), stored.created_at.clone());
    let about = About { id, seed: stored.seed.to_string(), created_at };
    files
        .extend([(LOG.to_owned(), log), (EXERCISE.to_owned(), serde_json::to_vec_pretty(&about)?)]);
    let manifest = Manifest {
        version: VERSION,
        made_by: env!("CARGO_PKG_VERSION").to_owned(),
        sha256: files.iter().map(|(name, content)| (name.clone(), sha256(content))).collect(),
    };
    files.insert(MANIFEST.to_owned(), serde_json::to_vec_pretty(&manifest)?);
    Files::zip(&files)
}

impl Export {
    pub fn read(bytes: &[u8]) -> Result<Self, Fault> {
        let (made_by, mut files) = unpack(bytes)?;
        // From here on every byte is as it was written, so what cannot be read is not damage.
        let unknown = |what: String| {
            Fault::new(
                say!("export-unknown", what, made_by = quoted(&made_by)),
                say!("export-newer-mend"),
            )
        };
        let mut take = |name: &str| files.remove(name).ok_or_else(|| lacks(name));
        let (about, log) = (take(EXERCISE)?, take(LOG)?);
        let about: Option<About> = serde_json::from_slice(&about).ok();
        let (seed, About { id, created_at, .. }) = about
            .filter(|own| is_id(&own.id) && own.created_at.parse::<Wall>().is_ok())
            .and_then(|own| Some((own.seed.parse().ok()?, own)))
            .ok_or_else(|| unknown(EXERCISE.to_owned()))?;
        let at_line = |line: u64| unknown(say!("export-line", file = LOG, line));
        let lines = log.split(|byte| *byte == b'\n').filter(|line| !line.is_empty());
        let entry = |(seq, line): (u64, &[u8])| {
            let entry: Option<Entry> = serde_json::from_slice(line).ok();
            entry.filter(|own| own.seq == seq).ok_or_else(|| at_line(seq))
        };
        let log = (1..).zip(lines).map(entry).collect::<Result<Vec<_>, _>>()?;
        let within = |(name, content): (String, Vec<u8>)| {
            Some((name.strip_prefix(SCENARIO)?.to_owned(), content))
        };
        let files: Contents = files.into_iter().filter_map(within).collect();
        let zip = Files::zip(&files).map_err(|error| damaged(error.to_string()))?;
        let mut stored =
            Stored { id, name: String::new(), seed, created_at, salt: String::new(), zip };
        let exercise = stored.replay(log).map_err(|why| match why {
            store::Unplayable::Log(broken) => at_line(broken.seq),
            store::Unplayable::Scenario(why) => unknown(why),
        })?;
        stored.name.clone_from(&exercise.state().scenario.name);
        Ok(Self { stored, files, exercise })
    }

    /// Stores it whole or not at all, and never changes an exercise that is there.
    pub async fn keep(
        mut self,
        store: &Store,
        (spare_id, salt): (String, String),
        links: &[Link],
    ) -> Result<Kept, store::Error> {
        // A copy that was taken in under another id keeps the time of its creation.
        for (id, _, created_at) in store.exercises().await? {
            if created_at == self.stored.created_at && self.is_within(store, &id).await? {
                return Ok(Kept::Already(id));
            }
        }
        let is_taken = store.has_exercise(&self.stored.id).await?
            || !store.revisions(&self.stored.id).await?.is_empty();
        if is_taken {
            self.stored.id = spare_id;
        }
        self.stored.salt = salt;
        store.import(&self.stored, links, &self.exercise).await?;
        Ok(Kept::New(self.stored.id))
    }

    async fn is_within(&self, store: &Store, id: &str) -> Result<bool, store::Error> {
        let Some(there) = store.exercise(id).await? else { return Ok(false) };
        Ok(there.seed == self.stored.seed
            && Files::unzip(&there.zip, MAIN_FILE).is_ok_and(|files| files == self.files)
            && store.log(id).await?.starts_with(self.exercise.log()))
    }
}

/// The version that made it, and its files once each is found unchanged.
fn unpack(bytes: &[u8]) -> Result<(String, Contents), Fault> {
    let other_kind = || Fault::new(say!("export-other-kind"), say!("export-other-kind-mend"));
    if !archive::is_zip(bytes) && !bytes.is_empty() {
        return Err(other_kind());
    }
    let mut files = archive::unzip(bytes).map_err(|fault| damaged(fault.message))?;
    let manifest = files.remove(MANIFEST);
    let manifest = manifest
        .ok_or_else(|| if files.contains_key(LOG) { lacks(MANIFEST) } else { other_kind() })?;
    let changed = |name: &str| damaged(say!("export-changed", file = quoted(name)));
    // A later version may have other keys.
    let manifest: serde_json::Value =
        serde_json::from_slice(&manifest).map_err(|_| changed(MANIFEST))?;
    if let Some(version) = manifest["version"].as_u64().filter(|own| *own > VERSION) {
        let message = say!("export-newer", version, known = VERSION);
        return Err(Fault::new(message, say!("export-newer-mend")));
    }
    let manifest = Manifest::deserialize(manifest).ok().filter(|own| own.version == VERSION);
    let Manifest { made_by, sha256: hashes, .. } = manifest.ok_or_else(|| changed(MANIFEST))?;
    if let Some(name) = hashes.keys().find(|name| !files.contains_key(*name)) {
        return Err(lacks(name));
    }
    match files.iter().find(|(name, content)| hashes.get(*name) != Some(&sha256(content))) {
        Some((name, _)) => Err(changed(name)),
        None => Ok((made_by, files)),
    }
}

fn lacks(name: &str) -> Fault {
    damaged(say!("export-lacks", file = quoted(name)))
}

fn damaged(why: String) -> Fault {
    Fault::new(say!("export-damaged", why), say!("export-damaged-mend"))
}

/// Ids stand in addresses.
fn is_id(id: &str) -> bool {
    (1..=LONGEST_ID).contains(&id.len())
        && id.bytes().all(|own| own.is_ascii_alphanumeric() || own == b'-')
}

fn sha256(content: &[u8]) -> String {
    hex::encode(Sha256::digest(content))
}
