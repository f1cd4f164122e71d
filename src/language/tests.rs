//! The message files against each other, and against the code.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use fluent_syntax::ast::Entry;
use regex_lite::Regex;

use super::{Language, Message, figures, say};

/// Each message's variables, by its id.
fn messages(language: Language) -> BTreeMap<&'static str, BTreeSet<String>> {
    let variable = Regex::new(r#"VariableReference \{ id: Identifier \{ name: "([^"]+)""#).unwrap();
    let mut messages = BTreeMap::new();
    for entry in language.catalogue.entries() {
        assert!(!matches!(entry, Entry::Junk { .. }), "{}: {entry:?}", language.tag());
        let Entry::Message(message) = entry else { continue };
        let tree = format!("{:?}", message.value);
        let id = message.id.name;
        assert!(!(id.starts_with("browser-") && tree.contains("Select")), "{id} has a choice");
        let variables = variable.captures_iter(&tree).map(|found| found[1].to_owned()).collect();
        assert!(messages.insert(id, variables).is_none(), "{}: {id} twice", language.tag());
    }
    messages
}

fn source(path: &Path) -> String {
    match path.extension().and_then(|own| own.to_str()) {
        _ if path.ends_with("node_modules") => String::new(),
        None if path.is_dir() => {
            fs::read_dir(path).unwrap().map(|entry| source(&entry.unwrap().path())).collect()
        }
        Some("rs" | "html" | "svg" | "js" | "toml") => fs::read_to_string(path).unwrap(),
        _ => String::new(),
    }
}

#[test]
fn no_language_lacks_a_message_or_one_of_its_values() {
    let english = messages(Language::english());
    assert!(["fr", "es"].into_iter().all(|tag| Language::find(tag).is_some()));
    for language in Language::all() {
        let own = messages(language);
        let all = english.keys().chain(own.keys());
        let unlike: Vec<_> = all.filter(|id| english.get(*id) != own.get(*id)).collect();
        assert!(unlike.is_empty(), "{}: {unlike:?}", language.tag());
    }
}

/// An id is written whole, or made as `format!("family-{…}")`.
#[test]
fn every_message_that_the_code_says_exists_and_every_message_is_said() {
    let source = source(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));
    let found = |pattern: &str| -> BTreeSet<&str> {
        let all = Regex::new(pattern).unwrap();
        all.captures_iter(&source).map(|found| found.get(1).unwrap().as_str()).collect()
    };
    let english = messages(Language::english());
    let said = found(r#"(?:\bsay!?|Message::new)\(\s*"([a-z0-9]+-[a-z0-9-]+)""#);
    let missing: Vec<_> = said.iter().filter(|id| !english.contains_key(*id)).collect();
    assert!(missing.is_empty(), "no such message: {missing:?}");

    let (written, families) = (found(r#""([a-z0-9-]+)""#), found(r#"["`]([a-z0-9-]+-)\$?\{"#));
    let is_said = |id: &str| written.contains(id) || families.iter().any(|own| id.starts_with(own));
    let unsaid: Vec<_> = english.keys().filter(|id| !is_said(id)).collect();
    assert!(unsaid.is_empty(), "never said: {unsaid:?}");
}

#[test]
fn figures_are_written_the_languages_own_way() {
    let date = chrono::NaiveDate::from_ymd_opt(2027, 8, 4).unwrap();
    let written = |tag: &str| {
        let all = || [figures::count(1_234_567), figures::share(0.125), figures::long_date(&date)];
        Language::find(tag).unwrap().speak(all)
    };
    assert_eq!(written("en"), ["1,234,567", "12.5%", "4 August 2027"]);
    assert_eq!(written("fr-CA"), ["1\u{a0}234\u{a0}567", "12,5\u{a0}%", "4 août 2027"]);
    assert_eq!(written("es"), ["1\u{a0}234\u{a0}567", "12,5\u{a0}%", "4 de agosto de 2027"]);
}

#[test]
fn right_to_left_text_is_kept_apart_from_the_sentence_around_it() {
    let said = || say!("list-and", others = "دبي", last = "2 ports");
    assert_eq!(Language::find("en").unwrap().speak(said), "\u{2068}دبي\u{2069} and 2 ports");
    assert_eq!(said(), "دبي and 2 ports");
}

#[test]
fn values_stay_text_in_a_message_that_holds_html() {
    let said = Message::new("list-and").with("others", "<b>").with("last", "&").markup();
    assert_eq!(said.to_string(), "&#60;b&#62; and &#38;");
}
