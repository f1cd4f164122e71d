//! The form of one inject. It shows the row's cells as they are written.

use askama::Template;

use super::draft::Draft;
use super::fields::{Choice, Control, Field, Fields};
use super::folder::Folder;
use super::listing::{List, Listing};
use super::{alerts, controls, injects};
use crate::input::table::Column;
use crate::language::Says;
use crate::language::{if_any, say};
use crate::scenario::sheet::Cue;
use crate::scenario::sheet::columns::*;
use crate::web::Problem;

const MOST_SITES: usize = 100;

const USUAL: [Column; 15] = [
    TITLE, DAY, TIME, SIMULATED, TRIGGER, TO, FROM, TEXT, EXPECTED, DEADLINE, QUESTIONS, DISCUSS,
    EFFECT, ATTACHMENT, ALERT,
];
const RARE: [Column; 9] = [ID, KIND, RESPOND, MEANS, EVENT, OBJECTIVE, CONTROLLER, NOTES, STATUS];

#[derive(Template)]
#[template(path = "setup/inject.html", config = "src/askama.toml")]
struct InjectPage<'a> {
    draft: &'a Draft,
    page: String,
    cue: Option<&'a Cue>,
    fields: Fields,
    /// What the Composer can be opened for.
    compose: Vec<Choice>,
}

/// Those that the form has. A day and a simulated time are only for lists that use them.
pub fn columns(listing: &Listing) -> impl Iterator<Item = Column> {
    let all = USUAL.iter().chain(&RARE).copied();
    all.filter(|column| is_offered(column, Some(listing)))
}

pub fn label(column: &str) -> String {
    if_any(&format!("inject-label-{column}")).unwrap_or_else(|| super::labels::in_words(column))
}

fn is_offered(column: &Column, listing: Option<&Listing>) -> bool {
    ![DAY.name, SIMULATED.name].contains(&column.name)
        || listing.is_some_and(|listing| listing.tables.iter().any(|table| table.has(column)))
}

/// Each by its id, or as it is written if it is not an organisation.
pub fn recipients(folder: &Folder, cue: &Cue) -> Vec<String> {
    let all = folder.named("organisation");
    let id = |written: &str| injects::organisation(&all, written).map(|own| own.id.clone());
    match id(&cue.to.join(" ")).filter(|_| !cue.to.is_empty()) {
        Some(one) => vec![one],
        None => cue.to.iter().map(|name| id(name).unwrap_or_else(|| name.clone())).collect(),
    }
}

pub fn render(draft: &Draft, asked: &str) -> Result<String, Problem> {
    let (folder, list) = (&draft.folder, List::Injects);
    let listing = Listing::open(folder, list);
    if listing.is_none() && (asked != super::sections::NEW || folder.file_at(&list.key()).is_some())
    {
        return injects::render(draft, Default::default());
    }
    let cue = listing
        .as_ref()
        .map(|own| injects::cued(own, asked))
        .transpose()?
        .flatten()
        .map(|cued| &cued.cue);
    let row = listing.as_ref().map(|listing| listing.row(asked)).transpose()?.flatten();
    let field = |column: &Column| {
        let label = if column.name == TRIGGER.name {
            say!("inject-or-send-it")
        } else {
            label(column.name)
        };
        let help = say!(format!("inject-help-{}", column.name));
        let mut field = Field::new(column.name, &label, &help, control(column, draft));
        match (cue, row) {
            (Some(cue), _) if column.name == TO.name => {
                recipients(folder, cue).iter().for_each(|id| field.entered.add(TO.name, id));
                field
            }
            (_, Some((_, row))) => field.holding(row.text(column)),
            _ => field,
        }
    };
    let is_offered = |column: &&Column| is_offered(column, listing.as_ref());
    let fields =
        USUAL.iter().filter(is_offered).map(&field).chain(RARE.iter().map(&field).map(Field::rare));
    let page = list.row_page(asked);
    let page = InjectPage {
        fields: Fields::new(fields.collect(), draft.notes_at(&page)),
        compose: alerts::choices(listing.as_ref(), cue),
        draft,
        page,
        cue,
    };
    Ok(page.render()?)
}

fn control(column: &Column, draft: &Draft) -> Control {
    let folder = &draft.folder;
    let one = |values: &[&str]| {
        let label = |value: &str| say!(format!("inject-choice-{}", value.replace(' ', "-")));
        Control::One(values.iter().map(|value| Choice::new(*value, label(value))).collect())
    };
    match column.name {
        "to" => Control::Several(controls::named(folder, "organisation")),
        "text" | "notes" | "questions" => Control::Lines,
        "trigger" => Control::Line(vec!["by hand".to_owned()]),
        "effect" => Control::Line(effects(draft)),
        "objective" => {
            Control::Line(folder.named("objective").into_iter().map(|own| own.id).collect())
        }
        "alert" => Control::File(Choice::files(folder, alerts::is_alert)),
        "attachment" => Control::File(Choice::files(folder, |_| true)),
        "kind" => one(&["context", "expected action", "contingency", "reserve"]),
        "respond" => one(&["all", "any"]),
        "status" => one(&["omitted"]),
        _ => Control::Line(Vec::new()),
    }
}

fn effects(draft: &Draft) -> Vec<String> {
    let links =
        ["channel", "organisation"].into_iter().flat_map(|section| draft.folder.named(section));
    let sites = draft.scenario.iter().flat_map(|scenario| &scenario.channels).flat_map(|channel| {
        channel.site_ids().iter().take(MOST_SITES).map(|site| match site.contains([' ', ',']) {
            true => format!("{} \"{site}\"", channel.id),
            false => format!("{} {site}", channel.id),
        })
    });
    let targets: Vec<String> = links.map(|own| own.id).chain(sites).collect();
    ["fail", "restore"]
        .iter()
        .flat_map(|verb| targets.iter().map(move |own| format!("{verb} {own}")))
        .collect()
}
