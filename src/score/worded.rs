//! Words in a result. Seats share one result whatever they speak, so it holds every language.

use std::fmt;
use std::ops::Deref;

use serde::{Serialize, Serializer};

use crate::language::Language;

/// It reads in the current language, and is English in JSON.
#[derive(Clone, Default)]
pub struct Worded(Vec<String>);

/// As `say!`, in every language.
macro_rules! worded {
    ($($message:tt)+) => {
        $crate::score::Worded::new(|| $crate::language::say!($($message)+))
    };
}
pub(super) use worded;

impl Worded {
    pub fn new(words: impl Fn() -> String) -> Self {
        Self(Language::all().map(|language| language.speak(&words)).collect())
    }
}

/// A user's own words, which are the same in every language.
impl From<&str> for Worded {
    fn from(text: &str) -> Self {
        Self(vec![text.to_owned()])
    }
}

impl Deref for Worded {
    type Target = str;

    fn deref(&self) -> &str {
        let own = Language::all().zip(&self.0).find(|(own, _)| *own == Language::current());
        own.map(|(_, text)| text).or(self.0.first()).map_or("", String::as_str)
    }
}

impl fmt::Display for Worded {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self)
    }
}

impl Serialize for Worded {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Language::english().speak(|| serializer.serialize_str(self))
    }
}
