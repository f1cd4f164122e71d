//! The communications plan: who tells whom and by what means. It has no simulated delays, which
//! would show players where the chain is weak.

use super::{Pack, cells, form, joined, listed, part};
use crate::language::say;
use crate::report::cell::{Cell, row};
use crate::report::document::{Block, Part};

pub fn parts(pack: &Pack<'_>) -> Vec<Part> {
    let scenario = pack.scenario;
    let organisations = || scenario.organisations.iter();
    let chain = organisations().map(|own| {
        let channels = own.releases.iter().map(|channel| scenario.channels[*channel].name.clone());
        let deputy = own.deputy.map(|deputy| pack.names(&[deputy])).unwrap_or_default();
        let approval = if own.needs_approval { say!("pack-needs-approval") } else { String::new() };
        let name = Cell::from(&own.name).with(approval);
        row![name, pack.names(&own.tells), joined(channels, ", "), deputy]
    });
    let desks = organisations().flat_map(|own| {
        own.contacts.iter().map(|contact| cells([&own.name].into_iter().chain(&contact.cells)))
    });
    let people = pack.plan().people.iter().filter(|own| !own.contact.is_empty());
    let people = people.map(|own| row![&own.name, own.roles_in_words(), &own.contact]);
    let contacts = [
        listed(
            &[
                "pack-organisation",
                "pack-name",
                "pack-role",
                "pack-phone",
                "pack-email",
                "pack-other",
            ],
            desks,
        ),
        listed(&["pack-name", "pack-role", "pack-contact"], people),
    ];
    let check = form(
        &[
            "pack-organisation",
            "pack-check-means",
            "pack-check-called",
            "pack-check-answered",
            "pack-check-by",
        ],
        organisations().map(|own| row![&own.name]),
    );
    let how = Block::text(say!("pack-chain-how"));
    let headings = ["pack-organisation", "pack-tells", "pack-releases", "pack-deputy"];
    vec![
        part("pack-chain", [how].into_iter().chain(listed(&headings, chain))),
        part("pack-contacts", contacts.into_iter().flatten()),
        part("pack-codewords", pack.codewords()),
        part("pack-check", [Block::text(say!("pack-check-how")), check]),
    ]
}
