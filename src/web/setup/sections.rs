//! The pages of `scenario.toml`: a form for each section, made from the declaration of its keys.

use askama::Template;
use axum::extract::{Path, State};
use axum::http::StatusCode;
use axum::response::Html;

use super::draft::{self, Draft};
use super::fields::{Control, Field, Fields};
use super::folder::{Folder, at, below, items, split, steps};
use super::listing::List;
use super::notes::Note;
use super::{checklist, controls, files, injects, labels, values};
use crate::input::keys::Setting;
use crate::input::settings::{Node, Value};
use crate::input::shape::{Declared, Shape};
use crate::input::{Origin, text};
use crate::language::{Says, say};
use crate::scenario::ScenarioKeys;
use crate::web::caller::Organiser;
use crate::web::{App, Problem};

/// The root's name in an address.
pub const ROOT: &str = "exercise";
/// In place of a number, for a section that is still to be added.
pub const NEW: &str = "new";
const MOST_FACTS: usize = 4;

#[derive(Template)]
#[template(path = "setup/section.html", config = "src/askama.toml")]
struct SectionPage<'a> {
    draft: &'a Draft,
    page: String,
    title: String,
    /// Nothing on the page of a list.
    fields: Option<Fields>,
    back: Option<String>,
    is_removable: bool,
    /// On the root's page: whether a new start takes the injects along, unless the user says not.
    moves_along: Option<bool>,
    sites: Option<String>,
    lists: Vec<Listed>,
    /// The inject list's recipients that are not organisations yet.
    strangers: Vec<String>,
}

struct Listed {
    title: String,
    about: String,
    add: String,
    new_page: String,
    notes: Vec<Note>,
    rows: Vec<Row>,
    /// The table that has further organisations: its name and its page.
    table: Option<(String, String)>,
}

struct Row {
    heading: String,
    page: String,
    facts: Vec<(String, String)>,
    notes: Vec<Note>,
}

pub fn root() -> Shape {
    ScenarioKeys::shape()
}

pub fn page_of(path: &str) -> String {
    format!("keys/{}", if path.is_empty() { ROOT } else { path })
}

pub fn path_of(asked: &str) -> &str {
    if asked == ROOT { "" } else { asked }
}

/// The declaration of a section or a list of them.
pub fn declared(path: &str) -> Result<Declared, Problem> {
    let top = Declared { name: "", required: true, shape: root() };
    let found = steps(path).try_fold(top, |holder, step| match holder.shape {
        Shape::List(item) if step == NEW || step.parse::<usize>().is_ok() => {
            Some(Declared { shape: *item, ..holder })
        }
        Shape::Section(keys) => keys.into_iter().find(|key| key.name == step),
        _ => None,
    });
    found.filter(|found| found.shape.keys().is_some()).ok_or_else(|| no_section(path))
}

pub fn no_section(path: &str) -> Problem {
    Problem::new(StatusCode::NOT_FOUND, say!("setup-no-part", path = text::quoted(path)))
}

/// The page that lists a section.
pub fn page_above(path: &str) -> String {
    let (list, last) = split(path);
    match (last == NEW || last.parse::<usize>().is_ok(), split(list).0) {
        (true, _) if list == checklist::TASKS => checklist::PAGE.to_owned(),
        (true, "") => page_of(list),
        (true, holder) => page_of(holder),
        (false, _) => page_of(path),
    }
}

/// The keys that a section's form has: those declared, and any others, so that they can be emptied.
pub fn keys_of(shape: &Shape, node: Option<&Node>) -> Vec<(String, Declared)> {
    let all = shape.keys().unwrap_or_default();
    let own = all.iter().filter(|key| key.shape.keys().is_none());
    let mut keys: Vec<_> = own.map(|key| (key.name.to_owned(), key.clone())).collect();
    if let Some(Node { value: Value::Table(entries), .. }) = node {
        let unknown = entries.iter().filter(|(name, _)| all.iter().all(|key| key.name != name));
        let other = Declared { name: "", required: false, shape: Shape::Other };
        keys.extend(unknown.map(|(name, _)| (name.clone(), other.clone())));
    }
    keys
}

pub async fn show(
    State(app): State<App>,
    _: Organiser,
    Path((id, asked)): Path<(String, String)>,
) -> Result<Html<String>, Problem> {
    draft::page(&app, id, move |draft| {
        let (path, folder) = (path_of(&asked), &draft.folder);
        let Some(root) = folder.settings() else { return super::overview::render(draft) };
        let (declared, node, page) = (declared(path)?, at(&root, path), page_of(path));
        let (is_list, last) = (matches!(declared.shape, Shape::List(_)), split(path).1);
        if node.is_none() && last.parse::<usize>().is_ok() {
            return Err(no_section(path));
        }
        let inner = declared.shape.keys().unwrap_or_default().iter();
        let inner =
            inner.filter(|key| matches!(key.shape, Shape::List(_)) && key.shape.keys().is_some());
        let inner = inner.filter(|key| below(path, key.name) != checklist::TASKS);
        let lists = match is_list {
            true => vec![listed(draft, &root, path, &declared)],
            false if path.is_empty() || (node.is_none() && path != "plan") => Vec::new(),
            false => inner.map(|key| listed(draft, &root, &below(path, key.name), key)).collect(),
        };
        let is_far = draft.notes.iter().any(|note| note.is_far);
        let page = SectionPage {
            title: match last {
                NEW => labels::of_list(path, "new"),
                _ => labels::heading(path, node),
            },
            fields: (!is_list).then(|| fields(draft, &root, path, &declared.shape)),
            back: Some(page_above(path)).filter(|above| *above != page),
            is_removable: node.is_some() && !matches!(path, "" | "public" | "plan"),
            moves_along: path.is_empty().then_some(!is_far),
            sites: List::of_channel(path)
                .filter(|list| List::all(folder).any(|own| own == *list))
                .map(List::page),
            strangers: if path == "organisation" { injects::strangers(draft) } else { Vec::new() },
            lists,
            draft,
            page,
        };
        Ok(page.render()?)
    })
    .await
}

fn fields(draft: &Draft, root: &Node, path: &str, shape: &Shape) -> Fields {
    let node = at(root, path);
    let field = |(name, key): (String, Declared)| {
        let (label, control) =
            (labels::of(path, &name), controls::of(path, &key, root, &draft.folder));
        let is_ticked = matches!(control, Control::Several(_));
        let mut help = if key.name.is_empty() { say!("setup-unknown-key") } else { label.help };
        if let Some(default) = default(draft, node, path, &key) {
            help = say!("setup-help-with-default", help, default);
        }
        Field {
            entered: values::shown(
                &name,
                &key.shape,
                node.and_then(|node| node.get(&name)),
                is_ticked,
            ),
            placeholder: if key.shape == Shape::Duration {
                say!("setup-such-as", example = "10min")
            } else {
                String::new()
            },
            required: key.required && name != "id",
            is_rare: label.is_rare,
            only_for: controls::kinds_with(path, &name),
            ..Field::new(&name, &label.label, &help, control)
        }
    };
    Fields::new(
        keys_of(shape, node).into_iter().map(field).collect(),
        draft.notes_at(&page_of(path)),
    )
}

/// The default that stands in for a key, with how well it is known.
fn default(draft: &Draft, section: Option<&Node>, path: &str, key: &Declared) -> Option<String> {
    let id = section.and_then(|node| node.get("id")?.text());
    let own = id.map_or_else(|| path.to_owned(), |id| below(labels::section_of(path), id));
    let assumptions = &draft.scenario.as_ref()?.assumptions;
    let used = assumptions.iter().find(|used| used.key == below(&own, key.name))?;
    let value = match used.key.as_str() {
        "population.radius_m" => used.value_in_words(),
        _ => values::in_words(&key.shape, &Node::parse(used.value, &Origin::default())),
    };
    Some(format!("{value} ({})", used.standing_in_words()))
}

fn listed(draft: &Draft, root: &Node, path: &str, list: &Declared) -> Listed {
    let row = |(place, node): (usize, &Node)| {
        let own = below(path, place);
        let (heading, page) = (labels::heading(&own, Some(node)), page_of(&own));
        let keys = list.shape.keys().unwrap_or_default().iter();
        let facts = keys.filter_map(|key| fact(&draft.folder, root, &own, key));
        let is_within =
            |note: &&Note| note.page == page || note.page.starts_with(&format!("{page}."));
        Row {
            facts: facts.filter(|(_, said)| *said != heading).take(MOST_FACTS).collect(),
            notes: draft.notes.iter().filter(is_within).cloned().collect(),
            heading,
            page,
        }
    };
    let table = draft.folder.file_at("organisations").filter(|_| path == "organisation");
    Listed {
        title: labels::several(path),
        about: labels::of_list(path, "about"),
        add: labels::of_list(path, "add"),
        new_page: page_of(&below(path, NEW)),
        notes: draft.notes_at(&page_of(path)),
        rows: items(at(root, path)).iter().enumerate().map(row).collect(),
        table: table.map(|name| (name.clone(), files::page_of(&name))),
    }
}

fn fact(folder: &Folder, root: &Node, path: &str, key: &Declared) -> Option<(String, String)> {
    let (node, label) = (at(root, path)?.get(key.name)?, labels::of(path, key.name));
    if key.shape.keys().is_some() {
        return Some((labels::several(key.name), items(Some(node)).len().to_string()));
    }
    let choices = match controls::of(path, key, root, folder) {
        Control::One(choices) | Control::Several(choices) => choices,
        _ => Vec::new(),
    };
    let word = |item: &Node| match choices.iter().find(|own| own.value == values::text(item)) {
        Some(choice) => choice.label.clone(),
        None => values::in_words(&key.shape, item),
    };
    let said = items(Some(node)).iter().map(word).collect::<Vec<_>>().join(", ");
    (!label.is_rare && !said.is_empty()).then_some((label.label, said))
}
