//! Who takes part, and as what.

use super::keys::PersonKeys;
use super::{Part, each, is_same_name, text};
use crate::input::text::quoted;
use crate::input::{Findings, Origin};
use crate::language::say;
use crate::scenario::roster::Roster;

#[derive(Clone)]
pub struct Person {
    pub name: String,
    pub agency: String,
    pub roles: Vec<Part>,
    /// An organisation.
    pub plays: Option<usize>,
    pub contact: String,
}

impl Person {
    pub fn is_player(&self) -> bool {
        self.roles.contains(&Part::Player)
    }

    pub fn is_staff(&self) -> bool {
        self.roles.iter().any(|role| !matches!(role, Part::Player | Part::Visitor))
    }

    pub fn roles_in_words(&self) -> String {
        self.roles.iter().map(|role| role.meaning()).collect::<Vec<_>>().join(", ")
    }
}

pub(super) fn read(
    sections: impl Iterator<Item = PersonKeys>,
    roster: &Roster,
    findings: &mut Findings,
) -> Vec<Person> {
    let (people, origins): (Vec<_>, Vec<_>) =
        sections.map(|keys| person(keys, roster, findings)).unzip();
    for (player, origin) in people.iter().zip(origins).filter(|(own, _)| own.is_player()) {
        // One person may be listed once for each role.
        let entries = people.iter().filter(|other| is_same_name(&other.name, &player.name));
        if let Some(role) = entries.flat_map(|own| &own.roles).find(|own| own.knows_the_script()) {
            let role = role.meaning().to_lowercase();
            let message = say!("plan-also-plays", name = quoted(&player.name), role);
            findings.warn(&origin, message, say!("plan-also-plays-mend"));
        }
    }
    people
}

fn person(keys: PersonKeys, roster: &Roster, findings: &mut Findings) -> (Person, Origin) {
    let origin = keys.roles.origin.clone();
    let plays = keys.plays.value.as_ref();
    let plays = plays.and_then(|name| findings.keep(&keys.plays.origin, roster.recipient(name)));
    let mut roles: Vec<Part> = each(keys.roles).chain(plays.map(|_| Part::Player)).collect();
    roles.sort_by_key(|role| *role as u8);
    roles.dedup();
    let (name, agency, contact) = (text(keys.name), text(keys.agency), text(keys.contact));
    (Person { name, agency, roles, plays, contact }, origin)
}
