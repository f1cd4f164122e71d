//! One alert's way through the chain: who told whom, and where it waited.

use askama::Template;

use super::Scored;
use super::axis::Axis;
use crate::channel::Covers;
use crate::exercise::Played;
use crate::input::Time;
use crate::language::say;

/// As `.chain li` has it.
pub(super) const ROW_PX: usize = 40;

#[derive(Template)]
#[template(path = "chain.html", config = "src/askama.toml")]
pub struct Chain {
    pub(super) axis: Axis,
    pub(super) rows: Vec<Row>,
    pub(super) height: usize,
}

pub(super) struct Row {
    pub(super) name: String,
    pub(super) detail: String,
    id: String,
    /// Of its story, on a page that tells them.
    link: Option<String>,
    pub(super) class: &'static str,
    /// The middle of the row, in pixels.
    pub(super) y: usize,
    pub(super) bar: Option<Bar>,
}

pub(super) struct Bar {
    pub(super) x: f64,
    pub(super) width: f64,
    /// It has not left here yet.
    pub(super) open: bool,
    /// Where the line from whoever passed it on starts.
    pub(super) from: Option<(f64, usize)>,
}

/// An organisation or a channel, with the times at which the alert came and went.
struct Link {
    id: String,
    name: String,
    is_channel: bool,
    is_down: bool,
    came: Option<Time>,
    went: Option<Time>,
    /// The organisation that it came from, whose link has the same index.
    from: Option<usize>,
    /// Of a channel, the first organisation that may release it.
    owner: Option<usize>,
}

impl Chain {
    /// Without an alert, the chain as it stands waiting.
    pub fn new(scored: &Scored, played: Option<&Played>) -> Self {
        let (scenario, now) = (scored.situation.scenario(), scored.situation.now);
        let links = links(scored, played);
        let from = played.map_or(Time::ZERO, |played| played.sent);
        let last =
            links.iter().filter(|link| link.came.is_some()).map(|link| link.went.unwrap_or(now));
        let last = last.max().unwrap_or(now);
        // The hazard gives the scale, unless it is so far off that the chain would be a sliver.
        let arrives =
            scenario.hazard.as_ref().and_then(|hazard| hazard.arrives.iter().copied().min());
        let reach = Time::from_millis((last - from).millis().max(300_000) * 4);
        let until = last.max(arrives.filter(|at| *at <= from + reach).unwrap_or(last));
        let axis =
            Axis::new(scenario, from, until + Time::from_millis((until - from).millis() / 25));

        let order = in_order(&links);
        let y = |link: usize| {
            order.iter().position(|other| *other == link).unwrap_or(0) * ROW_PX + ROW_PX / 2
        };
        let row = |&index: &usize| {
            let link = &links[index];
            let bar = link.came.map(|came| Bar {
                x: axis.x(came),
                width: ((axis.x(link.went.unwrap_or(now)) - axis.x(came)) * 100.0).round() / 100.0,
                open: link.went.is_none(),
                from: link.from.map(|from| (axis.x(links[from].went.unwrap_or(came)), y(from))),
            });
            Row {
                name: link.name.clone(),
                id: link.id.clone(),
                link: None,
                detail: link.detail(scored),
                class: if link.is_channel { "channel" } else { "organisation" },
                y: y(index),
                bar,
            }
        };
        Self { rows: order.iter().map(row).collect(), height: order.len() * ROW_PX, axis }
    }

    /// `link` is given `organisation` or `channel`, and an id.
    pub fn linked(mut self, link: impl Fn(&str, &str) -> String) -> Self {
        self.rows.iter_mut().for_each(|row| row.link = Some(link(row.class, &row.id)));
        self
    }
}

impl Link {
    fn detail(&self, scored: &Scored) -> String {
        let said = match (self.came, self.went) {
            (Some(came), Some(went)) => {
                let id = if self.is_channel { "report-link-on-air" } else { "report-link-acted" };
                say!(id, time = scored.clock(Some(went)), took = went - came)
            }
            (Some(came), None) => say!("report-link-holding", time = scored.clock(Some(came))),
            (None, _) if self.is_channel => say!("report-link-not-released"),
            (None, _) => say!("report-link-not-received"),
        };
        if self.is_down { say!("report-link-down", said) } else { said }
    }
}

fn links(scored: &Scored, played: Option<&Played>) -> Vec<Link> {
    let (state, scenario) = (&scored.situation.state, scored.situation.scenario());
    let organisations = scenario.organisations.iter().enumerate().map(|(index, organisation)| {
        let handling = played.map(|played| &played.handling[index]);
        Link {
            id: organisation.id.clone(),
            name: organisation.name.clone(),
            is_channel: false,
            is_down: state.desks[index].uptime.is_down(),
            came: handling.and_then(|handling| handling.received),
            went: handling.and_then(|handling| handling.acted),
            from: handling.and_then(|handling| handling.from),
            owner: None,
        }
    });
    let released =
        scenario.channels.iter().enumerate().filter(|(_, c)| c.kind.covers != Covers::Neighbours);
    let channels = released.map(|(index, channel)| {
        let airing = played.map(|played| played.airing[index]).unwrap_or_default();
        Link {
            id: channel.id.clone(),
            name: channel.name.clone(),
            is_channel: true,
            is_down: state.networks[index].uptime.is_down(),
            came: airing.released,
            went: airing.on_air,
            from: airing.by,
            owner: scenario.organisations.iter().position(|own| own.releases.contains(&index)),
        }
    });
    organisations.chain(channels).collect()
}

/// Each link below the one that it had the alert from, and those that never had it last, or below
/// their owner.
fn in_order(links: &[Link]) -> Vec<usize> {
    let after = |from: Option<usize>| {
        let mut next: Vec<usize> = (0..links.len())
            .filter(|i| links[*i].came.is_some() && links[*i].from == from)
            .collect();
        next.sort_by_key(|index| std::cmp::Reverse((!links[*index].is_channel, *index)));
        next
    };
    let (mut order, mut waiting) = (Vec::new(), after(None));
    while let Some(link) = waiting.pop() {
        order.push(link);
        waiting.extend(after(Some(link)));
    }
    for index in (0..links.len()).filter(|index| links[*index].came.is_none()) {
        let owner = order.iter().position(|other| Some(*other) == links[index].owner);
        order.insert(owner.map_or(order.len(), |place| place + 1), index);
    }
    order
}
