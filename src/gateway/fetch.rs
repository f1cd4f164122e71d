//! Reading a document from a web address that the user gave.

use std::error::Error;
use std::io::Read;
use std::time::{Duration, Instant};

use reqwest::blocking::Client;
use reqwest::redirect::Policy;

use crate::input::Fault;

pub(super) const USER_AGENT: &str = concat!("warnchain/", env!("CARGO_PKG_VERSION"));
pub(super) const ACCEPT: &str =
    "application/cap+xml, application/atom+xml, application/rss+xml, application/xml, */*;q=0.1";
const PATIENCE: Duration = Duration::from_secs(30);

pub fn is_address(name: &str) -> bool {
    name.split_once("://")
        .is_some_and(|(scheme, _)| ["http", "https"].contains(&scheme.to_lowercase().as_str()))
}

/// The document, or its first `most_bytes`. It blocks, so it is not for use inside the server's tasks.
pub fn fetch(address: &str, most_bytes: usize) -> Result<Vec<u8>, Fault> {
    let failed = |cause: &dyn std::fmt::Display| {
        let mend =
            "check the address and the connection, or save the file from a browser and give that";
        Fault::new(format!("the address cannot be read: {cause}"), mend)
    };
    let deadline = Instant::now() + PATIENCE;
    let client = Client::builder()
        .user_agent(USER_AGENT)
        .timeout(PATIENCE)
        .redirect(Policy::limited(5))
        .build();
    let reply = client.and_then(|client| client.get(address).header("Accept", ACCEPT).send());
    let reply = reply.map_err(|error| failed(root_cause(&error)))?;
    if !reply.status().is_success() {
        return Err(failed(&format_args!("the server answered {}", reply.status())));
    }
    let (mut body, mut bytes) = (reply.take(most_bytes as u64), Vec::new());
    let mut piece = [0; 1 << 14];
    // The client's own limit starts anew with every piece, so a trickle would never end.
    while Instant::now() < deadline {
        match body.read(&mut piece).map_err(|error| failed(root_cause(&error)))? {
            0 => return Ok(bytes),
            length => bytes.extend(&piece[..length]),
        }
    }
    Err(failed(&"it took more than 30 seconds"))
}

pub(super) fn root_cause<'a>(error: &'a (dyn Error + 'static)) -> &'a (dyn Error + 'static) {
    error.source().map_or(error, root_cause)
}
