//! A section's form into `scenario.toml`. Only the keys that the user changed are written.

use axum::extract::Path;
use toml_edit::Value as Toml;

use super::change::{Changed, Editor, Sent};
use super::fields::Entered;
use super::folder::{Folder, at, below, items, split, unlike};
use super::sections::{self, NEW, page_above, page_of};
use super::{labels, moving, refusal, summary, values};
use crate::input::settings::Node;
use crate::input::shape::Shape;
use crate::language::{Language, if_any};
use crate::scenario::{MAIN_FILE, id_for};
use crate::web::Problem;
use crate::web::idempotency::Posted;

/// The keys by which an organisation names other organisations, and channels.
const REFERENCES: [&str; 3] = ["tells", "releases", "deputy"];
const MOST_ID_WORDS: usize = 4;

pub async fn save(
    editor: Editor,
    Path((_, asked)): Path<(String, String)>,
    posted: Posted,
) -> Sent {
    let entered = Entered::read(&posted)?;
    editor
        .change(move |folder| {
            let path = sections::path_of(&asked);
            let shape = sections::declared(path)?.shape;
            // Editing says what is wrong with a file that cannot be read.
            folder.edit(MAIN_FILE, |_| Ok(()))?;
            let root = folder.settings().ok_or_else(|| sections::no_section(path))?;
            match (entered.text("do"), &shape) {
                (_, Shape::List(_)) => Err(sections::no_section(path)),
                ("remove", _) if !path.is_empty() => remove(folder, &root, path),
                _ if path.is_empty() => save_root(folder, &root, &shape, entered),
                _ => save_section(folder, &root, path, &shape, entered),
            }
        })
        .await
}

fn save_root(
    folder: &mut Folder,
    root: &Node,
    shape: &Shape,
    entered: Entered,
) -> Result<Changed, Problem> {
    let before = folder.clone();
    write(folder, "", shape, Some(root), &entered)?;
    let start = |folder: &Folder| (folder.stated("start"), folder.stated("zone"));
    let summary = match entered.has("move-along") && start(&before) != start(folder) {
        true => moving::along(&before, folder)?,
        false => summary::of("root-changed", &[]),
    };
    Ok(Changed::new(summary, "").at(page_of("")))
}

fn save_section(
    folder: &mut Folder,
    root: &Node,
    path: &str,
    shape: &Shape,
    mut entered: Entered,
) -> Result<Changed, Problem> {
    let (list, last) = split(path);
    let needs_id =
        shape.keys().unwrap_or_default().iter().any(|key| key.name == "id" && key.required);
    if needs_id && !entered.has("id") {
        let kept = at(root, path).and_then(|node| node.get("id")?.text());
        let name = ["name", "title", "kind"]
            .into_iter()
            .map(|key| entered.text(key))
            .find(|text| !text.is_empty());
        let id = kept.unwrap_or_else(|| new_id(folder, list, name.unwrap_or_default()));
        entered.add("id", &id);
    }
    let own = match last {
        NEW => below(list, folder.edit(MAIN_FILE, |document| document.push(list))?),
        _ => path.to_owned(),
    };
    write(folder, &own, shape, at(root, path), &entered)?;
    let heading = stored_heading(&own, folder.settings().as_ref().and_then(|root| at(root, &own)));
    let section = labels::section_of(path);
    let is_worded =
        labels::SECTIONS.contains(&section) && if_any(&format!("step-added-{section}")).is_some();
    let step = match last {
        NEW if is_worded => &format!("added-{section}"),
        NEW => "added",
        _ => "changed",
    };
    let summary = summary::of(step, &[("heading", &heading)]);
    Ok(Changed::new(summary, page_above(path)).at(page_of(&own)))
}

fn stored_heading(path: &str, node: Option<&Node>) -> String {
    Language::english().speak(|| labels::heading(path, node))
}

/// From its name, or else its number.
pub fn new_id(folder: &Folder, section: &str, name: &str) -> String {
    let taken: Vec<_> =
        ["organisation", "channel", section].iter().flat_map(|own| folder.named(own)).collect();
    let id = id_for(name).split('-').take(MOST_ID_WORDS).collect::<Vec<_>>().join("-");
    let wanted = match (id.as_str(), section) {
        ("", "organisation" | "channel") => section.to_owned(),
        ("", _) => (folder.named(section).len() + 1).to_string(),
        _ => id,
    };
    unlike(&wanted, |id| taken.iter().any(|other| other.id == id))
}

fn write(
    folder: &mut Folder,
    path: &str,
    shape: &Shape,
    node: Option<&Node>,
    entered: &Entered,
) -> Result<(), Problem> {
    folder.edit(MAIN_FILE, |document| {
        for (name, key) in sections::keys_of(shape, node) {
            let faulty = |cause: String| refusal(cause).beside(&name);
            let mut new = values::value(&name, &key.shape, entered).map_err(faulty)?;
            if (path, key.name) == ("", "start") {
                new = new.map(|_| entered.text("start").replacen('T', " ", 1).into());
            }
            let old = node.and_then(|node| node.get(&name));
            let shown = values::shown(&name, &key.shape, old, false);
            let old = values::value(&name, &key.shape, &shown).map_err(drop);
            let meaning = |value: &Toml| meaning(value, entered.all(&name).len() > 1);
            if old.map(|old| old.as_ref().map(meaning)) != Ok(new.as_ref().map(meaning)) {
                document.set_key(path, &name, new)?;
            }
        }
        Ok(())
    })
}

/// Boxes are ticked in the page's order, which need not be the file's.
fn meaning(value: &Toml, is_ticked: bool) -> Vec<String> {
    match value.as_array().filter(|_| is_ticked) {
        Some(values) => {
            let mut ids: Vec<String> =
                values.iter().filter_map(Toml::as_str).map(str::to_owned).collect();
            ids.sort();
            ids
        }
        None => vec![value.to_string()],
    }
}

fn remove(folder: &mut Folder, root: &Node, path: &str) -> Result<Changed, Problem> {
    let node = at(root, path).ok_or_else(|| sections::no_section(path))?;
    let is_link = matches!(split(path).0, "organisation" | "channel");
    folder.edit(MAIN_FILE, |document| {
        if let Some(id) = node.get("id").and_then(Node::text).filter(|_| is_link) {
            for place in 0..items(root.get("organisation")).len() {
                let organisation = below("organisation", place);
                let deputy = at(root, &below(&organisation, "deputy")).and_then(Node::text);
                if deputy.as_ref() == Some(&id) {
                    document.set_key(&organisation, "escalate_after", None)?;
                }
                REFERENCES
                    .iter()
                    .try_for_each(|key| document.drop_text(&organisation, key, &id))?;
            }
        }
        document.remove(path)
    })?;
    let summary = summary::of("removed", &[("heading", &stored_heading(path, Some(node)))]);
    Ok(Changed::new(summary, page_above(path)))
}
