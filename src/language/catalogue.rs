//! The message files, each read when it is first needed.

use std::sync::{Arc, LazyLock, OnceLock};

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use fluent_syntax::ast::Entry;
use rust_embed::Embed;

use super::figures;

#[derive(Embed)]
#[folder = "src/language/messages"]
struct Files;

pub struct Catalogue {
    pub tag: String,
    read: OnceLock<Messages>,
}

struct Messages {
    resource: Arc<FluentResource>,
    bundle: FluentBundle<Arc<FluentResource>>,
}

static ALL: LazyLock<Vec<Catalogue>> = LazyLock::new(|| {
    let unread = |name: &str| {
        Some(Catalogue { tag: name.strip_suffix(".ftl")?.to_owned(), read: OnceLock::new() })
    };
    let mut all: Vec<_> = Files::iter().filter_map(|name| unread(&name)).collect();
    all.sort_by_key(|own| (own.tag != "en", own.tag.clone()));
    all
});

pub fn all() -> &'static [Catalogue] {
    &ALL
}

impl Catalogue {
    /// What cannot be read is left out, and said in English. A test finds it.
    fn messages(&self) -> &Messages {
        self.read.get_or_init(|| {
            let file =
                Files::get(&format!("{}.ftl", self.tag)).map(|own| own.data).unwrap_or_default();
            let resource = FluentResource::try_new(String::from_utf8_lossy(&file).into_owned());
            let resource = Arc::new(resource.unwrap_or_else(|(rest, _)| rest));
            let locale = self.tag.parse().unwrap_or_default();
            let mut bundle = FluentBundle::new_concurrent(vec![locale]);
            // Messages isolate only the text that needs it, so that the rest can be searched.
            bundle.set_use_isolating(false);
            bundle.set_formatter(Some(|value, _| match value {
                FluentValue::Number(number) => Some(figures::count(number.value as u64)),
                _ => None,
            }));
            bundle.add_resource_overriding(Arc::clone(&resource));
            Messages { resource, bundle }
        })
    }

    pub fn entries(&self) -> impl Iterator<Item = &Entry<&str>> {
        self.messages().resource.entries()
    }

    pub fn ids(&self) -> impl Iterator<Item = &str> {
        self.entries().filter_map(|entry| match entry {
            Entry::Message(message) => Some(message.id.name),
            _ => None,
        })
    }

    pub fn has(&self, id: &str) -> bool {
        self.messages().bundle.has_message(id)
    }

    pub fn format(&self, id: &str, values: &FluentArgs<'_>) -> Option<String> {
        let bundle = &self.messages().bundle;
        let pattern = bundle.get_message(id)?.value()?;
        Some(bundle.format_pattern(pattern, Some(values), &mut Vec::new()).into_owned())
    }
}
