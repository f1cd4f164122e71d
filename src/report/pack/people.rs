//! Badges, the attendance list and certificates.

use super::cards::BLANK;
use super::{Pack, blank_rows, form, joined, untitled};
use crate::exercise::{Role, Seat};
use crate::language::{figures, say};
use crate::report::cell::row;
use crate::report::document::{Block, Card, Cut, Part, Passage};
use crate::scenario::plan::{Part as Does, Person};

const SPARE_ROWS: usize = 6;
/// So many fill the first page.
const LEAST_ROWS: usize = 15;

pub fn players_badges(pack: &Pack<'_>) -> Vec<Part> {
    pack.badges(|person| !person.is_staff(), |seat| !seat.sees_everything())
}

/// Apart from the players', as these links open the inject list.
pub fn staff_badges(pack: &Pack<'_>) -> Vec<Part> {
    pack.badges(Person::is_staff, Seat::sees_everything)
}

pub fn attendance(pack: &Pack<'_>) -> Vec<Part> {
    let people = &pack.plan().people;
    let rows = people.iter().map(|own| row![&own.name, pack.agency(own), own.roles_in_words()]);
    let rows = rows.chain(blank_rows(SPARE_ROWS.max(LEAST_ROWS.saturating_sub(people.len()))));
    let headings = ["pack-name", "pack-agency", "pack-role", "pack-contact", "pack-signature"];
    vec![untitled(vec![form(&headings, rows)])]
}

/// One for each but the visitors, and one to fill in by hand.
pub fn certificates(pack: &Pack<'_>) -> Vec<Part> {
    let plan = pack.plan();
    let line = BLANK.repeat(3);
    let certificate = |name: &str, role: Option<String>| Card {
        title: say!("pack-certificate"),
        passages: vec![
            Passage::new(name, ""),
            Passage::new("", say!("pack-took-part", exercise = pack.scenario.name)),
            Passage::new(
                "",
                joined(
                    role.into_iter().chain([figures::long_date(&plan.date), plan.venue.clone()]),
                    " · ",
                ),
            ),
            Passage::new(
                "",
                format!("\n{line}\n{}", joined([say!("pack-signed"), plan.host.clone()], ", ")),
            ),
        ],
        ..Card::default()
    };
    let named = plan.people.iter().filter(|own| own.roles != [Does::Visitor]);
    let named = named.map(|own| certificate(&own.name, Some(own.roles_in_words())));
    let cards = named.chain([certificate(&line, None)]).collect();
    vec![untitled(vec![Block::Cards(Cut::Pages, cards)])]
}

impl Pack<'_> {
    /// One for each of some people, then one for each of some seats that none of them has.
    fn badges(&self, is_theirs: fn(&Person) -> bool, is_here: fn(&Seat) -> bool) -> Vec<Part> {
        let mut seats: Vec<Seat> = self.links.iter().map(|(seat, _)| seat.clone()).collect();
        if seats.is_empty() {
            seats = Seat::all(self.scenario);
        }
        let people = self.plan().people.iter().filter(|own| is_theirs(own));
        let people: Vec<_> = people.map(|own| (own, self.seat_of(own, &seats))).collect();
        let named = people.iter().map(|(own, seat)| {
            let desk = own.plays.map_or(own.agency.clone(), |desk| self.names(&[desk]));
            self.badge(own.name.clone(), joined([own.roles_in_words(), desk], " · "), seat.as_ref())
        });
        let is_free = |seat: &&Seat| people.iter().all(|(_, own)| own.as_ref() != Some(seat));
        let free = seats.iter().filter(|seat| is_here(seat)).filter(is_free).map(|seat| {
            let about = match seat.role {
                Role::Wall => say!("pack-badge-wall"),
                Role::Phone => say!("pack-badge-phone"),
                _ => say!("pack-badge-name", blank = BLANK.repeat(3)),
            };
            self.badge(seat.name(self.scenario), about, Some(seat))
        });
        let how = if self.links.is_empty() { "pack-badges-no-links" } else { "pack-badges-how" };
        let cards = named.chain(free).collect();
        vec![untitled(vec![Block::Note(say!(how)), Block::Cards(Cut::Badges, cards)])]
    }

    fn agency(&self, person: &Person) -> String {
        let desk = person.plays.filter(|_| person.agency.is_empty());
        desk.map_or_else(|| person.agency.clone(), |desk| self.names(&[desk]))
    }

    /// A further link that was made in their name goes before the usual one.
    fn seat_of(&self, person: &Person, seats: &[Seat]) -> Option<Seat> {
        let has = |roles: &[Does]| roles.iter().any(|role| person.roles.contains(role));
        let post = match person.plays {
            Some(desk) => Seat::player(&self.scenario.organisations[desk].id),
            None if has(&[Does::Director, Does::Controller, Does::Facilitator]) => Seat::CONTROL,
            None if has(&[Does::Observer, Does::Evaluator]) => {
                Seat { role: Role::Observer, ..Seat::CONTROL }
            }
            None => return None,
        };
        let own = Seat { holder: Some(person.name.clone()), ..post.clone() };
        Some(if seats.contains(&own) { own } else { post })
    }

    fn badge(&self, title: String, about: String, seat: Option<&Seat>) -> Card {
        let link = self.links.iter().find(|(own, _)| Some(own) == seat).map(|(_, link)| link);
        let typed = link.and_then(|link| {
            let (page, code) = link.rsplit_once('#')?;
            let address = page.rsplit_once("/exercises/")?.0;
            Some(Passage::new("", say!("pack-badge-typed", address, code)))
        });
        Card {
            title,
            facts: vec![(String::new(), about)],
            link: link.cloned(),
            passages: typed.into_iter().collect(),
            small_print: say!("pack-badge-real", word = self.plan().call("real")),
        }
    }
}
