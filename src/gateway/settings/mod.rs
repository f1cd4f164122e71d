//! The server's own settings, the only place where real destinations are named.

mod destinations;
pub mod keys;
mod limits;
mod tiles;

use std::path::Path;
use std::time::Duration;

use keys::{FollowKeys, SettingsKeys, SigningKeys};
use limits::Limits;
use reqwest::Url;
use tiles::Tiles;

use super::{Destination, Feed};
use crate::cap::Signer;
use crate::exercise::Played;
use crate::input::keys::{Item, Key, Setting};
use crate::input::settings::Node;
use crate::input::{Fault, Findings, Origin, Time};

/// As it comes, nothing leaves the server.
#[derive(Default)]
pub struct Settings {
    /// How others reach the server, without a slash at its end.
    pub address: String,
    pub open_feeds: bool,
    pub destinations: Vec<Destination>,
    pub feeds: Vec<Feed>,
    pub tiles: Option<Tiles>,
    pub limits: Limits,
    signer: Option<Signer>,
}

impl Settings {
    /// `own_address` stands in for `address`, where the server listens on only one.
    pub fn read(path: &Path, own_address: Option<&str>, findings: &mut Findings) -> Option<Self> {
        let file = path.to_string_lossy();
        let bytes = findings.keep(&Origin::file(&file), contents(path))?;
        let keys = SettingsKeys::read(&Node::read(&file, &bytes, findings)?, findings)?;
        let timeout = period(&keys.timeout, 20, findings);
        let folder = path.parent().unwrap_or(Path::new(""));
        let follow = items(&keys.follow).filter_map(|keys| feed(keys, timeout, findings));
        let settings = Self {
            feeds: follow.collect(),
            address: address(&keys, own_address, findings).unwrap_or_default(),
            open_feeds: keys.open_feeds.value == Some(true),
            destinations: destinations::read(&keys, timeout, findings),
            tiles: keys.map.value.as_ref().and_then(|own| Tiles::read(own, folder, findings)),
            limits: (keys.limits.value.as_ref())
                .map_or_else(Limits::default, |own| Limits::read(own, findings)),
            signer: keys.signing.value.as_ref().and_then(|keys| signer(keys, folder, findings)),
        };
        (findings.errors() == 0).then_some(settings)
    }

    /// The one way in which an alert's XML leaves the server: checked for its marks, then signed.
    pub fn cap_file(&self, played: &Played) -> Result<String, String> {
        let xml = played.outgoing_xml().ok_or("the alert is not marked as an exercise")?;
        let Some(signer) = &self.signer else { return Ok(xml) };
        signer.sign(&played.alert).map_err(|error| error.to_string())
    }

    /// The one other host that a page may load from.
    pub fn tile_origin(&self) -> Option<String> {
        self.tiles.as_ref()?.origin.clone()
    }

    /// The folder of an exercise's open feeds and CAP files.
    pub fn feeds_url(&self, exercise: &str) -> String {
        format!("{}/api/v1/feeds/{exercise}", self.address)
    }
}

fn items<T>(key: &Key<Vec<Item<T>>>) -> impl Iterator<Item = &T> {
    key.value.iter().flatten().map(|item| &item.value)
}

fn contents(path: &Path) -> Result<Vec<u8>, Fault> {
    std::fs::read(path).map_err(|error| unreadable(path, &error))
}

fn unreadable(path: &Path, error: &std::io::Error) -> Fault {
    Fault::new(format!("{} cannot be read: {error}", path.display()), "check its name and folder")
}

/// The message does not repeat the address, which may hold a secret.
fn url(key: &Key<String>, schemes: [&str; 2], findings: &mut Findings) -> Option<Url> {
    let url = Url::parse(key.value.as_ref()?).ok();
    let url = url.filter(|url| {
        schemes.contains(&url.scheme()) && url.host_str().is_some_and(|host| !host.is_empty())
    });
    let mend =
        format!("write {}://host or {}://host, with :port if need be", schemes[0], schemes[1]);
    findings
        .keep(&key.origin, url.ok_or(Fault::new("this is not an address of the right kind", mend)))
}

fn period(key: &Key<Time>, default_s: u64, findings: &mut Findings) -> Duration {
    let stated = key.value.map(|time| Duration::from_millis(time.millis().unsigned_abs()));
    if stated.is_some_and(|stated| !(1..=3600).contains(&stated.as_secs())) {
        findings.error(&key.origin, "this is out of range", "write a duration from 1s to 1h");
    }
    stated.unwrap_or(Duration::from_secs(default_s))
}

fn address(keys: &SettingsKeys, own: Option<&str>, findings: &mut Findings) -> Option<String> {
    if keys.address.stated {
        let url = url(&keys.address, ["http", "https"], findings)?;
        if url.path() != "/" || url.query().is_some() || url.fragment().is_some() {
            findings.error(
                &keys.address.origin,
                "the address goes on after the port",
                "end it there",
            );
        }
        return Some(url.origin().ascii_serialization());
    }
    let sends_links =
        keys.email.stated || keys.webhook.stated || keys.open_feeds.value == Some(true);
    if own.is_none() && sends_links {
        let message = "the server listens on every address, so links need to be told which to use";
        let mend =
            "add at the top this computer's address on the network: address = \"http://…:8080\"";
        findings.error(&keys.address.origin, message, mend);
    }
    own.map(str::to_owned)
}

fn signer(keys: &SigningKeys, folder: &Path, findings: &mut Findings) -> Option<Signer> {
    let [key, certificate] = [&keys.key, &keys.certificate]
        .map(|file| findings.keep(&file.origin, contents(&folder.join(file.value.as_ref()?))));
    let password = std::env::var("WARNCHAIN_KEY_PASSWORD").ok();
    let signer = Signer::new(&key?, password.as_deref(), &certificate?);
    let signer =
        findings.keep(&keys.key.origin, signer.map_err(|own| Fault::new(own.message, own.mend)))?;
    if signer.is_out_of_date() {
        let message = "the certificate is not valid today, so receivers will not trust it";
        findings.warn(&keys.certificate.origin, message, "make a new one");
    }
    Some(signer)
}

fn feed(keys: &FollowKeys, timeout: Duration, findings: &mut Findings) -> Option<Feed> {
    let every = period(&keys.every, 10, findings);
    let url = url(&keys.url, ["http", "https"], findings)?;
    findings
        .keep(&keys.url.origin, Feed::new(keys.organisation.value.clone()?, url, every, timeout))
}
