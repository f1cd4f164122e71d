//! Organisations from elsewhere than their sections: a table of them, an inject list's
//! recipients, and a table of contacts.

use super::Organisation;
use super::roster::Roster;
use crate::input::keys::Key;
use crate::input::settings::{Node, Value};
use crate::input::table::{Column, Opened, Row};
use crate::input::text::plain;
use crate::input::{Files, Findings, Origin, Unit};
use crate::language::say;

const ORGANISATION: &str = "organisation|organization|agency|organisme|organizacion|organizzazione|ente|organizacao|entidad|stelle";

const NAME: Column = Column::new(
    "name",
    "organisation|organization|agency|nom|organisme|nombre|organizacion|nome|organizzazione|ente|organizacao|stelle",
);
const ID: Column = Column::new("id", "code|short name|sigle|sigla|kurzel").exact();
const DELAY: Column = Column::new("delay", "delai|demora|retraso|ritardo|verzogerung|atraso");
const ACKNOWLEDGE: Column = Column::new(
    "acknowledge",
    "acknowledges|accuse de reception|acuse|conferma|quittierung|confirmacao",
);
const TELLS: Column =
    Column::new("tells", "informs|notifies|informe|previent|informa|avisa|avvisa|informiert");
const RELEASES: Column = Column::new("releases", "channels|canaux|canales|canali|kanale|canais");

const OF: Column = Column::new("organisation", ORGANISATION).required();
const PERSON: Column = Column::new("name", "contact|person|nom|nombre|nome|ansprechpartner");
const ROLE: Column =
    Column::new("role", "position|function|fonction|cargo|funcion|ruolo|funktion|funcao");
const PHONE: Column = Column::new("phone", "telephone|tel|mobile|telefono|telefon|telefone");
const EMAIL: Column = Column::new("email", "e mail|mail|courriel|correo");

/// Whom to call. It is for people to read: nothing is ever sent here.
#[derive(Clone)]
pub struct Contact {
    /// Under [`Contact::headings`].
    pub cells: [String; 5],
}

impl Contact {
    pub fn headings() -> [String; 5] {
        ["name", "role", "phone", "email", "other"].map(|cell| say!(format!("contact-{cell}")))
    }
}

/// An id for a name: `Fire brigade` is `fire-brigade`.
pub fn id_for(name: &str) -> String {
    plain(name).replace('#', "").split_whitespace().collect::<Vec<_>>().join("-")
}

pub fn offered(name: &str, origin: &Origin) -> Node {
    let text = |text: String| Node { origin: origin.clone(), value: Value::Text(text) };
    Node::section(origin.clone(), [("id", text(id_for(name))), ("name", text(name.to_owned()))])
}

/// Adds a section for each row of the table of organisations. Where there is one with the same
/// id already, the row fills what that leaves out.
pub fn add_table(root: &mut Node, files: &Files, findings: &mut Findings) -> Option<()> {
    let key = Key::<String>::read(root, "organisations", false, findings);
    let table = Opened::by(&key, files, findings)?
        .table(&[NAME, ID, DELAY, ACKNOWLEDGE, TELLS, RELEASES], findings)?;
    let mut sections = match root.get("organisation").cloned() {
        Some(Node { value: Value::List(sections), .. }) => sections,
        one => one.into_iter().collect(),
    };
    let stated = sections.len();
    let id = |row: &Row<'_>| {
        if row.text(&ID).is_empty() { id_for(row.text(&NAME)) } else { row.text(&ID).to_owned() }
    };
    let by_name = |name: &str| {
        table
            .rows()
            .find(|row| plain(row.text(&NAME)) == plain(name))
            .map_or(name.to_owned(), |row| id(&row))
    };
    for row in table.rows() {
        let text = |column: &Column, text: String| Node {
            origin: row.origin(column),
            value: Value::Text(text),
        };
        let delay = |column: &Column| {
            let unit =
                plain(table.heading(column)).split(' ').find_map(|word| Unit::named(word).ok());
            let unit = unit.filter(|_| row.small_number(column).is_ok()).map_or("", Unit::name);
            Node::parse(&format!("{}{unit}", row.text(column)), &row.origin(column))
        };
        let list = |column: &Column| {
            let names = row
                .text(column)
                .split([',', ';', '\n'])
                .map(str::trim)
                .filter(|name| !name.is_empty());
            Node {
                origin: row.origin(column),
                value: Value::List(names.map(|name| text(column, by_name(name))).collect()),
            }
        };
        let cells = [
            (NAME, text(&NAME, row.text(&NAME).to_owned())),
            (DELAY, delay(&DELAY)),
            (ACKNOWLEDGE, delay(&ACKNOWLEDGE)),
            (TELLS, list(&TELLS)),
            (RELEASES, list(&RELEASES)),
        ];
        let cells = cells
            .into_iter()
            .filter(|(column, _)| !row.text(column).is_empty())
            .map(|(column, node)| (column.name, node));
        match sections[..stated]
            .iter_mut()
            .find(|section| section.get("id").and_then(Node::text) == Some(id(&row)))
        {
            Some(section) => {
                for (key, node) in
                    cells.filter(|(key, _)| section.get(key).is_none()).collect::<Vec<_>>()
                {
                    findings.keep(&row.whole(), section.set(&[key], node));
                }
            }
            None => sections
                .push(Node::section(row.whole(), cells.chain([("id", text(&ID, id(&row)))]))),
        }
    }
    findings.keep(
        &key.origin,
        root.set(&["organisation"], Node { origin: table.origin(), value: Value::List(sections) }),
    )
}

pub fn add_contacts(
    file: &Key<String>,
    files: &Files,
    roster: &Roster,
    all: &mut [Organisation],
    findings: &mut Findings,
) -> Option<()> {
    let table =
        Opened::by(file, files, findings)?.table(&[OF, PERSON, ROLE, PHONE, EMAIL], findings)?;
    for row in table.entries(findings) {
        let Some(own) = row.keep(&OF, roster.recipient(row.text(&OF)), findings) else { continue };
        let [name, role, phone, email] =
            [PERSON, ROLE, PHONE, EMAIL].map(|column| row.text(&column).to_owned());
        let other: Vec<_> =
            row.others().map(|(heading, text)| format!("{heading}: {text}")).collect();
        all[own].contacts.push(Contact { cells: [name, role, phone, email, other.join("; ")] });
    }
    Some(())
}
