//! Rules on what carries alerts: Atom and RSS feeds, EDXL-DE envelopes and any other XML.

use std::collections::HashSet;

use crate::cap::finding::{PRACTICE, Rule, rules};
use crate::cap::read::tree::Node;
use crate::cap::read::{NOT_CAP, alerts_in};
use crate::cap::review::Review;
use crate::input::text::quoted;
use crate::language::say;

rules! {
    NO_ALERT = "no-alert", Advice, PRACTICE,
        "A feed or envelope has an alert inside. One that is empty, or only links to alerts, is legal.";
    ATOM_REQUIRED = "atom-required", Error, "RFC 4287 §4.1",
        "An Atom feed and each of its entries have an id, a title and an updated time.";
    ATOM_ID_REPEATED = "atom-id-repeated", Error, PRACTICE, "No two Atom entries have the same id.";
    RSS_REQUIRED = "rss-required", Error, "RSS 2.0",
        "An RSS feed has a channel, and each item a title or a description.";
    RSS_RECOMMENDED = "rss-recommended", Advice, PRACTICE, "An RSS item has a pubDate and a guid.";
    ENTRY_EMPTY = "entry-empty", Error, PRACTICE, "An entry or item holds an alert, or links to one.";
    EDXL_CONTENT = "edxl-content", Error, PRACTICE,
        "An EDXL-DE envelope has a content object, which holds an alert or points to one.";
}

/// Where an entry says that its alert is.
#[derive(Clone, Debug)]
pub struct Link {
    pub address: String,
    /// The entry's id and date, which tell when the same address has come to hold another alert.
    pub stamp: String,
}

impl Link {
    fn new(address: &str, entry: Node) -> Self {
        let stamp =
            ["id", "guid", "updated", "pubDate"].map(|name| text(entry, name).unwrap_or(""));
        Self { address: address.to_owned(), stamp: stamp.join(" ") }
    }
}

/// Gives the links of the entries that hold no alert.
pub fn check(root: Node, has_alerts: bool, review: &mut Review) -> Vec<Link> {
    let links = match root.name() {
        "feed" => atom(root, review),
        "entry" => entry(root, review).into_iter().collect(),
        "rss" => rss(root, review),
        "EDXLDistribution" => edxl(root, review),
        _ if has_alerts => return Vec::new(),
        name => {
            let what = match name {
                "kml" => say!("cap-kml"),
                "schema" => say!("cap-xsd"),
                "svg" => say!("cap-svg"),
                _ => say!("cap-other-xml", name = quoted(name)),
            };
            let mend = say!("cap-other-xml-mend");
            review.flag(&NOT_CAP, root.spot().tag(), say!("cap-without-alert", what), mend);
            return Vec::new();
        }
    };
    match links.first() {
        _ if has_alerts => {}
        None => review.flag(
            &NO_ALERT,
            root.spot().tag(),
            say!("cap-empty-feed"),
            say!("cap-empty-feed-mend"),
        ),
        Some(first) => {
            let message = say!("cap-only-links", links = links.len());
            let mend = say!("cap-only-links-mend", first = quoted(&first.address));
            review.flag(&NO_ALERT, root.spot().tag(), message, mend);
        }
    }
    links
}

fn text<'t>(parent: Node<'t>, name: &str) -> Option<&'t str> {
    let own = |child: &Node| child.namespace() == parent.namespace();
    let child = parent.children_named(name).find(own)?;
    Some(child.text().trim()).filter(|text| !text.is_empty() || child.children().next().is_some())
}

fn require(rule: &'static Rule, parent: Node, names: &[&str], review: &mut Review) {
    for name in names.iter().filter(|name| text(parent, name).is_none()) {
        let message = say!("cap-feed-lacks", parent = parent.name(), name);
        review.flag(rule, parent.spot().tag(), message, say!("cap-feed-lacks-mend"));
    }
}

fn leads_somewhere(entry: Node, link: Option<&str>, review: &mut Review) -> Option<Link> {
    if !alerts_in(entry).is_empty() {
        return None;
    }
    if link.is_none() {
        let message = say!("cap-entry-empty", entry = entry.name());
        review.flag(&ENTRY_EMPTY, entry.spot().tag(), message, say!("cap-entry-empty-mend"));
    }
    Some(Link::new(link?, entry))
}

fn atom(feed: Node, review: &mut Review) -> Vec<Link> {
    require(&ATOM_REQUIRED, feed, &["id", "title", "updated"], review);
    let (mut ids, mut links) = (HashSet::new(), Vec::new());
    for node in feed.children_named("entry") {
        if let Some(id) = text(node, "id").filter(|id| !ids.insert(*id)) {
            let message = say!("cap-entry-id", id = quoted(id));
            review.flag(&ATOM_ID_REPEATED, node.spot().tag(), message, say!("cap-entry-id-mend"));
        }
        links.extend(entry(node, review));
    }
    links
}

fn entry(entry: Node, review: &mut Review) -> Option<Link> {
    require(&ATOM_REQUIRED, entry, &["id", "title", "updated"], review);
    let links = || entry.children_named("link");
    let to_cap =
        links().find(|link| link.attribute("type").is_some_and(|kind| kind.contains("cap")));
    let link = to_cap.or_else(|| links().next()).and_then(|link| link.attribute("href"));
    let link = link.or_else(|| entry.child("content")?.attribute("src"));
    leads_somewhere(entry, link, review)
}

fn rss(rss: Node, review: &mut Review) -> Vec<Link> {
    require(&RSS_REQUIRED, rss, &["channel"], review);
    let items = rss.children_named("channel").flat_map(|channel| channel.children_named("item"));
    let links = items.filter_map(|item| {
        if text(item, "description").is_none() {
            require(&RSS_REQUIRED, item, &["title"], review);
        }
        require(&RSS_RECOMMENDED, item, &["pubDate", "guid"], review);
        let link = text(item, "link").or_else(|| item.child("enclosure")?.attribute("url"));
        leads_somewhere(item, link, review)
    });
    links.collect()
}

fn edxl(envelope: Node, review: &mut Review) -> Vec<Link> {
    let mend = "cap-edxl-mend";
    let mut objects = envelope
        .descendants()
        .filter(|node| node.name().eq_ignore_ascii_case("contentObject"))
        .peekable();
    if objects.peek().is_none() {
        review.flag(&EDXL_CONTENT, envelope.spot().tag(), say!("cap-edxl-empty"), say!(mend));
    }
    let links = objects.filter(|&object| alerts_in(object).is_empty()).filter_map(|object| {
        let uri = object.descendants().find(|node| node.name().eq_ignore_ascii_case("uri"));
        if uri.is_none() {
            let message = say!("cap-edxl-object");
            review.flag(&EDXL_CONTENT, object.spot().tag(), message, say!(mend));
        }
        uri.map(|uri| Link::new(uri.text().trim(), object))
    });
    links.collect()
}
