//! The scenarios that come with the program.

use std::collections::{BTreeMap, BTreeSet};

use rust_embed::Embed;

use crate::input::text::quoted;
use crate::input::{Fault, suggest};
use crate::language::say;

/// The one that `demo` plays.
pub const DEMO: &str = "tsunami";
/// The one that `new` starts from.
pub const STARTER: &str = "starter";

#[derive(Embed)]
#[folder = "fixtures/examples"]
struct Examples;

pub fn names() -> BTreeSet<String> {
    Examples::iter().filter_map(|path| Some(path.split_once('/')?.0.to_owned())).collect()
}

pub fn files(name: &str) -> Result<BTreeMap<String, Vec<u8>>, Fault> {
    let file = |path: &str| {
        let within = path.strip_prefix(name)?.strip_prefix('/')?;
        Some((within.to_owned(), Examples::get(path)?.data.into_owned()))
    };
    let files: BTreeMap<_, _> = Examples::iter().filter_map(|path| file(&path)).collect();
    if files.is_empty() {
        let mend = suggest(name, names().iter().map(String::as_str));
        return Err(Fault::new(say!("finding-no-example", name = quoted(name)), mend));
    }
    Ok(files)
}
