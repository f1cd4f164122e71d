//! Whether a scenario's parts fit together: its layers lie on its people, and its Updates and
//! Cancels name its alerts.

use std::collections::HashSet;

use super::{Boundaries, Channel, Hazard, Inject, Population, alert};
use crate::area::{Area, Disc};
use crate::cap::MsgType;
use crate::input::text::quoted;
use crate::input::{Findings, Origin};
use crate::language::say;

#[derive(Clone, Copy, PartialEq)]
enum Lies {
    OnThePeople,
    /// It would lie on them if latitude and longitude changed places.
    Mirrored,
    Elsewhere,
}

struct Layer {
    /// As the ids of its messages say it.
    what: &'static str,
    origin: Origin,
    lies: Lies,
}

/// Swapped coordinates are mostly valid ones, so only the other layers can give them away.
pub fn check_layers(
    population: &Population,
    hazard: Option<&Hazard>,
    channels: &[Channel],
    injects: &[Inject],
    boundaries: &Boundaries,
    findings: &mut Findings,
) {
    let mut layers = Vec::new();
    let mut add = |what, origin: &Origin, area: &Area| {
        if layers.iter().all(|layer: &Layer| layer.origin != *origin) {
            layers.push(Layer { what, origin: origin.clone(), lies: lies(area, population) });
        }
    };
    let mut seen = HashSet::new();
    for handed in injects
        .iter()
        .filter_map(|inject| inject.alert.as_ref())
        .filter(|handed| seen.insert(&handed.file))
    {
        let shapes = alert::ground(&handed.alert, boundaries);
        let areas = handed.alert.infos.iter().flat_map(|info| &info.areas);
        let mut lines = areas.flat_map(|area| {
            let circles = area.circles.iter().map(|circle| circle.origin.line);
            area.polygons.iter().map(|polygon| polygon.origin.line).chain(circles)
        });
        if !shapes.is_empty() {
            let origin = Origin::line(&handed.file, lines.next().unwrap_or(1).max(1));
            add("alert", &origin, &Area::new(shapes));
        }
    }
    if let Some(hazard) = hazard {
        add("hazard", &hazard.origin, &hazard.area);
    }
    for sites in channels.iter().filter_map(|channel| channel.sites.as_ref()) {
        add("sites", &sites.origin, &sites.area);
    }
    report(&layers, population, findings);
}

fn report(layers: &[Layer], population: &Population, findings: &mut Findings) {
    let count = |lies: Lies| layers.iter().filter(|layer| layer.lies == lies).count();
    let places = &population.origin;
    let alone = count(Lies::OnThePeople) == 0;
    if alone && count(Lies::Mirrored) > 1 {
        return findings.error(
            places,
            say!("finding-places-swapped"),
            say!("finding-places-swapped-mend"),
        );
    }
    for Layer { what, origin, lies } in layers {
        let order = say!(format!("finding-order-{what}"));
        match lies {
            Lies::OnThePeople => {}
            Lies::Mirrored => findings.error(
                origin,
                say!(format!("finding-mirrored-{what}")),
                match alone {
                    true => say!("finding-swap-either", order, places),
                    false => say!("finding-swap", order),
                },
            ),
            Lies::Elsewhere => findings.warn(
                origin,
                say!(format!("finding-empty-{what}")),
                say!("finding-check-signs", file = places.file),
            ),
        }
    }
}

fn lies(area: &Area, population: &Population) -> Lies {
    let discs = || population.patches.iter().map(|patch| patch.spread.disc());
    let mirror = |disc: Disc| Some(Disc::new(disc.centre.swapped()?, disc.radius_m));
    if discs().any(|disc| area.touches(&disc)) {
        Lies::OnThePeople
    } else if discs().filter_map(mirror).any(|disc| area.touches(&disc)) {
        Lies::Mirrored
    } else {
        Lies::Elsewhere
    }
}

pub fn check_references(injects: &[Inject], findings: &mut Findings) {
    let mut handed: Vec<_> = injects
        .iter()
        .filter_map(|inject| Some((inject.cue.at_s, inject.alert.as_ref()?)))
        .collect();
    // An inject without a time may come before any other, or after.
    handed.sort_by_key(|(at, handed)| (at.is_none() && !handed.alert.references.is_empty(), *at));
    let handed: Vec<_> = handed.into_iter().map(|(_, handed)| handed).collect();
    for (index, later) in handed.iter().enumerate() {
        let earlier = || handed[..index].iter().map(|handed| &handed.alert);
        let ends_one = later.alert.references.iter().any(|named| {
            earlier()
                .any(|alert| alert.sender == named.sender && alert.identifier == named.identifier)
        });
        let Some(kind @ (MsgType::Update | MsgType::Cancel)) = &later.alert.msg_type else {
            continue;
        };
        if !ends_one {
            let mend = match earlier().next_back() {
                Some(alert) => say!(
                    "finding-ends-none-mend",
                    reference = quoted(&alert.reference().to_string())
                ),
                None => say!("finding-hand-first"),
            };
            let message = say!("finding-ends-none", kind);
            findings.warn(&Origin::line(&later.file, later.alert.origin.line), message, mend);
        }
    }
}
