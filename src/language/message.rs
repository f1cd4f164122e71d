//! One message, with the values that go into it.

use std::fmt;

use askama::filters::{Html, HtmlSafe, escape};
use fluent_bundle::{FluentArgs, FluentValue};

use super::Language;

/// A message in words: `say!("id", name, other = value)`. The value called `count` is a whole
/// number, and chooses between singular and plural.
macro_rules! say {
    ($id:expr $(, $name:ident $(= $value:expr)?)* $(,)?) => {{
        let message = $crate::language::Message::new($id);
        $(let message = $crate::language::say!(@with message, $name, $($value,)? $name);)*
        message.to_string()
    }};
    (@with $message:ident, count, $value:expr $(, $unused:ident)?) => {
        $message.count(&$value)
    };
    (@with $message:ident, $name:ident, $value:expr $(, $unused:ident)?) => {
        $message.with(stringify!($name), &$value)
    };
}
pub(crate) use say;

/// It is put into words when it is displayed.
pub struct Message {
    id: String,
    values: Vec<(&'static str, FluentValue<'static>)>,
}

/// A message that holds HTML of its own. Its values stay text.
pub struct Markup(Message);

/// Lets any template write `{{ say("id").with("name", value) }}`.
pub trait Says {
    fn say(&self, id: impl AsRef<str>) -> Message {
        Message::new(id)
    }
}

impl<T: askama::Template> Says for T {}

/// A whole number, however it is handed over.
pub trait Count {
    fn whole(&self) -> u64;
}

impl Message {
    pub fn new(id: impl AsRef<str>) -> Self {
        Self { id: id.as_ref().to_owned(), values: Vec::new() }
    }

    pub fn with(self, name: &'static str, value: impl fmt::Display) -> Self {
        self.with_text(name, value.to_string())
    }

    fn with_text(mut self, name: &'static str, mut text: String) -> Self {
        // Else it would pull the words and figures beside it into its own direction.
        if Language::current().is_chosen && text.chars().any(is_right_to_left) {
            text = format!("\u{2068}{text}\u{2069}");
        }
        self.values.push((name, text.into()));
        self
    }

    pub fn count(mut self, count: impl Count) -> Self {
        self.values.push(("count", count.whole().into()));
        self
    }

    pub fn markup(mut self) -> Markup {
        for (_, value) in &mut self.values {
            if let FluentValue::String(text) = value {
                let Ok(escaped) = escape(&*text, Html);
                *text = escaped.to_string().into();
            }
        }
        Markup(self)
    }
}

fn is_right_to_left(letter: char) -> bool {
    matches!(letter, '\u{590}'..='\u{8ff}' | '\u{fb1d}'..='\u{fdff}' | '\u{fe70}'..='\u{fefc}')
}

impl fmt::Display for Message {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let values: FluentArgs<'_> = self.values.iter().cloned().collect();
        let said = |language: Language| language.catalogue.format(&self.id, &values);
        let said = said(Language::current()).or_else(|| said(Language::english()));
        debug_assert!(said.is_some(), "there is no message {}", self.id);
        formatter.pad(said.as_deref().unwrap_or(&self.id))
    }
}

impl fmt::Display for Markup {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}

impl HtmlSafe for Markup {}

macro_rules! counts {
    ($($number:ty),*) => {$(
        impl Count for $number {
            fn whole(&self) -> u64 {
                u64::try_from(*self).unwrap_or_default()
            }
        }
    )*};
}
counts!(u32, u64, usize, i32, i64);

impl<T: Count> Count for &T {
    fn whole(&self) -> u64 {
        T::whole(self)
    }
}
