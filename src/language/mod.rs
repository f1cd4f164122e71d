//! What people read, in their language.
//!
//! Each language is one Fluent file in `messages`. Work is done in the language of whoever asked for
//! it, so that sentences are made in it however deep they are made. What is stored, or shared
//! between people, must not depend on it.

mod catalogue;
pub mod figures;
mod message;
#[cfg(test)]
mod tests;

use std::cell::Cell;
use std::future::poll_fn;
use std::pin::pin;
use std::str::FromStr;

use catalogue::Catalogue;
pub(crate) use message::say;
pub use message::{Message, Says};

#[derive(Clone, Copy)]
pub struct Language {
    catalogue: &'static Catalogue,
    /// A person asked for it. Otherwise the words may be stored or parsed, and get no unseen marks.
    is_chosen: bool,
}

thread_local! {
    static CURRENT: Cell<Option<Language>> = const { Cell::new(None) };
}

/// A message that need not exist, such as the help for a key.
pub fn if_any(id: &str) -> Option<String> {
    Language::english().catalogue.has(id).then(|| say!(id))
}

/// Puts the earlier language back, also after a panic.
struct Earlier(Option<Language>);

impl Language {
    /// English first.
    pub fn all() -> impl Iterator<Item = Self> {
        catalogue::all()
            .iter()
            .map(|catalogue| Self { catalogue, is_chosen: catalogue.tag != "en" })
    }

    pub fn english() -> Self {
        Self { catalogue: &catalogue::all()[0], is_chosen: false }
    }

    pub fn current() -> Self {
        CURRENT.get().unwrap_or_else(Self::english)
    }

    /// By a tag such as `fr`, or `fr-CA` if there is no file for that.
    pub fn find(tag: &str) -> Option<Self> {
        let exactly = |tag: &str| Self::all().find(|own| own.tag().eq_ignore_ascii_case(tag));
        let found = exactly(tag).or_else(|| exactly(tag.split_once('-')?.0))?;
        Some(Self { is_chosen: true, ..found })
    }

    pub fn tag(self) -> &'static str {
        &self.catalogue.tag
    }

    /// As its own speakers call it.
    pub fn name(self) -> String {
        self.speak(|| say!("language-name"))
    }

    /// Does the work in this language. Other threads that it uses are in English.
    pub fn speak<T>(self, work: impl FnOnce() -> T) -> T {
        let _earlier = Earlier(CURRENT.replace(Some(self)));
        work()
    }

    /// The same for work that waits, on whichever thread it wakes.
    pub async fn speak_during<T>(self, work: impl Future<Output = T>) -> T {
        let mut work = pin!(work);
        poll_fn(|context| self.speak(|| work.as_mut().poll(context))).await
    }

    /// The messages for the browser's own code, each with its variables left as `{$name}`.
    pub fn browser_messages(self) -> impl Iterator<Item = (&'static str, String)> {
        let ids = Self::english().catalogue.ids().filter(|id| id.starts_with("browser-"));
        ids.map(move |id| (id, self.speak(|| say!(id))))
    }
}

impl Drop for Earlier {
    fn drop(&mut self) {
        CURRENT.set(self.0);
    }
}

impl PartialEq for Language {
    fn eq(&self, other: &Self) -> bool {
        self.tag() == other.tag()
    }
}

impl FromStr for Language {
    type Err = String;

    fn from_str(tag: &str) -> Result<Self, String> {
        let known = || Self::all().map(Self::tag).collect::<Vec<_>>().join(", ");
        Self::find(tag).ok_or_else(|| format!("there is no such language: choose from {}", known()))
    }
}
