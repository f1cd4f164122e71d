//! CAP's coded values, as the form offers them.

use crate::cap::{Category, Certainty, ResponseType, Scope, Severity, Urgency};
use crate::language::{if_any, say};

/// Each a value and its label.
pub type Choices = Vec<(&'static str, String)>;

pub fn status() -> Choices {
    labelled(&["Exercise", "Test"], |key| format!("composer-status-{key}"))
}

pub fn scope() -> Choices {
    labelled(Scope::WORDS, |key| format!("composer-scope-{key}"))
}

pub fn severity() -> Choices {
    labelled(Severity::WORDS, |key| format!("composer-severity-{key}"))
}

pub fn urgency() -> Choices {
    Urgency::WORDS.iter().map(|word| (*word, plain(word))).collect()
}

pub fn certainty() -> Choices {
    Certainty::WORDS.iter().map(|word| (*word, plain(word))).collect()
}

pub fn category() -> Choices {
    let usual_first = ["Met", "Geo", "Fire", "Health", "Env"];
    labelled(&led_by(&usual_first, Category::WORDS), |key| format!("composer-category-{key}"))
}

pub fn response() -> Choices {
    let words = led_by(&["Evacuate"], ResponseType::WORDS);
    let stated = labelled(&words, |key| format!("composer-response-{key}"));
    [("", say!("composer-not-stated"))].into_iter().chain(stated).collect()
}

/// A status, scope or grade in a word. One that CAP does not list stays as it was written.
pub fn plain(word: &str) -> String {
    let key = word.to_lowercase();
    let known = if_any(&format!("composer-value-{key}"));
    known.or_else(|| if_any(&format!("composer-status-{key}"))).unwrap_or_else(|| word.to_owned())
}

fn labelled(words: &[&'static str], id: fn(&str) -> String) -> Choices {
    let label = |word: &str| if_any(&id(&word.to_lowercase())).unwrap_or_else(|| plain(word));
    words.iter().map(|word| (*word, label(word))).collect()
}

fn led_by(first: &[&'static str], all: &[&'static str]) -> Vec<&'static str> {
    first.iter().chain(all.iter().filter(|word| !first.contains(word))).copied().collect()
}
