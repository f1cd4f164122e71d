//! Changes to a TOML file that leave the rest of it as its author wrote it.

use std::fmt;

use toml_edit::{Array, ArrayOfTables, DocumentMut, InlineTable, Item, Table, TableLike, Value};

use super::folder::{split, steps};
use super::refusal;
use crate::language::say;
use crate::web::Problem;

pub struct Document(DocumentMut);

impl Document {
    pub fn parse(text: &str) -> Option<Self> {
        text.parse().ok().map(Self)
    }

    /// Without a value, takes the key out.
    pub fn set(&mut self, path: &str, value: Option<Value>) -> Result<(), Problem> {
        let (section, key) = split(path);
        self.set_key(section, key, value)
    }

    pub fn set_key(&mut self, section: &str, key: &str, new: Option<Value>) -> Result<(), Problem> {
        let section = self.section(section)?;
        match (section.get_mut(key), new) {
            (_, None) => drop(section.remove(key)),
            (Some(Item::Value(old)), Some(mut new)) => {
                *new.decor_mut() = old.decor().clone();
                *old = new;
            }
            (_, Some(new)) => {
                section.remove(key);
                section.insert(key, Item::Value(new));
            }
        }
        Ok(())
    }

    /// Adds an empty section to a list of them, and gives its place.
    pub fn push(&mut self, list: &str) -> Result<usize, Problem> {
        let (section, key) = split(list);
        let item = self.section(section)?.entry(key).or_insert(ArrayOfTables::new().into());
        match as_list(item) {
            Item::ArrayOfTables(tables) => {
                tables.push(Table::new());
                Ok(tables.len() - 1)
            }
            Item::Value(Value::Array(values)) => {
                // On a line of its own, since findings are placed by their lines.
                values.push_formatted(Value::from(InlineTable::new()).decorated("\n  ", ""));
                values.set_trailing_comma(true);
                if !values.trailing().as_str().is_some_and(|own| own.contains('\n')) {
                    values.set_trailing("\n");
                }
                Ok(values.len() - 1)
            }
            _ => Err(no_section(list)),
        }
    }

    /// A section, or one of a list of them.
    pub fn remove(&mut self, path: &str) -> Result<(), Problem> {
        let (list, last) = split(path);
        let Ok(place) = last.parse::<usize>() else { return self.set(path, None) };
        match self.item(list).map(as_list) {
            Some(Item::ArrayOfTables(tables)) if place < tables.len() => drop(tables.remove(place)),
            Some(Item::Value(Value::Array(values))) if place < values.len() => {
                values.remove(place);
            }
            _ => return Err(no_section(path)),
        }
        Ok(())
    }

    /// Takes a text out of a list of them, or the key out if that is all it holds.
    pub fn drop_text(&mut self, section: &str, key: &str, text: &str) -> Result<(), Problem> {
        let section = self.section(section)?;
        match section.get_mut(key) {
            Some(Item::Value(Value::Array(values))) => {
                let before = values.len();
                values.retain(|value| value.as_str() != Some(text));
                if values.len() < before {
                    values.fmt();
                }
            }
            Some(item) if item.as_str() == Some(text) => drop(section.remove(key)),
            _ => {}
        }
        Ok(())
    }

    fn section(&mut self, path: &str) -> Result<&mut dyn TableLike, Problem> {
        self.item(path).and_then(Item::as_table_like_mut).ok_or_else(|| no_section(path))
    }

    /// Makes the sections on the way, but for those in lists.
    fn item(&mut self, path: &str) -> Option<&mut Item> {
        steps(path).try_fold(self.0.as_item_mut(), |item, step| match step.parse::<usize>() {
            Ok(0) if item.is_table_like() => Some(item),
            Ok(place) => item.get_mut(place),
            Err(_) => Some(item.as_table_like_mut()?.entry(step).or_insert(Table::new().into())),
        })
    }
}

/// A list of one may have been written without its brackets.
fn as_list(item: &mut Item) -> &mut Item {
    *item = match std::mem::take(item) {
        Item::Table(one) => ArrayOfTables::from_iter([one]).into(),
        Item::Value(Value::InlineTable(one)) => Array::from_iter([one]).into(),
        other => other,
    };
    item
}

fn no_section(path: &str) -> Problem {
    refusal(say!("setup-no-section", path))
}

impl fmt::Display for Document {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}
