//! Telling which message a text was made from, and with which values.

use crate::language::say;

/// A message in the current language, with its variables left as `{$name}`.
pub struct Wording(String);

impl Wording {
    pub fn of(id: &str) -> Self {
        Self(say!(id))
    }

    /// The words before its first value.
    pub fn opening(&self) -> &str {
        self.0.split("{$").next().unwrap_or_default()
    }

    /// Each variable's name, and the words that follow it.
    fn gaps(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.split("{$").skip(1).filter_map(|gap| gap.split_once('}'))
    }

    pub fn filled(&self, values: &[(&str, impl AsRef<str>)]) -> String {
        let value = |name| values.iter().find(|(own, _)| *own == name).map(|own| own.1.as_ref());
        let rest = self.gaps().flat_map(|(name, words)| [value(name).unwrap_or_default(), words]);
        std::iter::once(self.opening()).chain(rest).collect()
    }

    /// Nothing if the text is another message.
    pub fn values<'a>(&self, text: &'a str) -> Option<Vec<(&str, &'a str)>> {
        let (mut rest, mut values) = (text.strip_prefix(self.opening())?, Vec::new());
        let mut gaps = self.gaps().peekable();
        while let Some((name, words)) = gaps.next() {
            let (value, after) = match gaps.peek() {
                Some(_) => rest.split_once(words)?,
                None => (rest.strip_suffix(words)?, ""),
            };
            values.push((name, value));
            rest = after;
        }
        rest.is_empty().then_some(values)
    }
}

pub fn is(id: &str, text: &str) -> bool {
    Wording::of(id).values(text).is_some()
}

pub fn value<'a>(id: &str, text: &'a str, name: &str) -> Option<&'a str> {
    Some(Wording::of(id).values(text)?.into_iter().find(|(own, _)| *own == name)?.1)
}
