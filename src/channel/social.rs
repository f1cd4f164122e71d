//! Social media: a post that followers see wherever they are.

use serde::{Deserialize, Serialize};
use unicode_segmentation::UnicodeSegmentation;
use utoipa::ToSchema;

use super::text::{Limit, Wording};
use super::{Covers, Kind, Order, Payload, WARNING_DAY};
use crate::input::Figure;
use crate::language::say;

pub(super) const KIND: Kind = Kind {
    name: "social",
    covers: Covers::Everyone,
    own_keys: &[],
    informs: true,
    carries: Some(post),
    defaults: &[
        Figure::assumed("delay", r#""2min""#, "channel-note-social-delay"),
        Figure::second_hand("share", "0.05", WARNING_DAY),
        Figure::assumed("night_share", "0.01", "channel-note-social-night"),
        Figure::assumed("notice", r#"{ mean = "15min" }"#, "channel-note-social-notice"),
    ],
};

struct Network {
    key: &'static str,
    name: &'static str,
    most: usize,
    count: fn(&str) -> usize,
}

const NETWORKS: [Network; 4] = [
    Network { key: "x", name: "X", most: 280, count: on_x },
    Network { key: "mastodon", name: "Mastodon", most: 500, count: on_mastodon },
    Network { key: "bluesky", name: "Bluesky", most: 300, count: on_bluesky },
    Network {
        key: "telegram",
        name: "Telegram",
        most: 4096,
        count: |text| text.encode_utf16().count(),
    },
];
/// What X and Mastodon count for a link of any length.
const LINK: usize = 23;
/// Everyday words that also end addresses, so that X makes a link of the list item "1.政府".
const WORD_ENDINGS: [&str; 7] = [".政府", ".中国", ".公司", ".网络", ".信息", ".新闻", ".健康"];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Post {
    /// `x`, `mastodon`, `bluesky` or `telegram`.
    pub network: String,
    #[serde(flatten)]
    pub wording: Wording,
    /// As that network counts.
    pub length: usize,
    pub limit: usize,
}

fn post(order: &Order, payload: &mut Payload) {
    for brief in &order.briefs {
        for Network { key, name, most, count } in NETWORKS {
            let limit = Limit { name: &say!("channel-the-post", name), most, measure: &count };
            let wording = brief.fit(&limit, &mut payload.findings);
            let length = count(&wording.text);
            payload.social.push(Post { network: key.into(), wording, length, limit: most });
        }
    }
}

/// A word as what stands before a link, whether there is one, and what follows it.
fn around_link(word: &str) -> Option<(&str, &str)> {
    let start = ["https://", "http://"].iter().filter_map(|scheme| word.find(scheme)).min()?;
    let address = word[start..].split(|character: char| !character.is_ascii()).next()?;
    let address = address.trim_end_matches(['.', ',', ';', ':', '!', '?', ')', '"', '\'']);
    address.contains('.').then(|| (&word[..start], &word[start + address.len()..]))
}

fn by_words(text: &str, count: impl Fn(&str) -> usize) -> usize {
    let word = |mut rest: &str| {
        let mut sum = 0;
        while let Some((before, after)) = around_link(rest) {
            (sum, rest) = (sum + count(before) + LINK, after);
        }
        sum + count(rest)
    };
    text.split(' ').map(word).sum::<usize>() + text.matches(' ').count()
}

pub(super) fn on_x(text: &str) -> usize {
    let weight = |character: char| match u32::from(character) {
        0..=0x10ff | 0x2000..=0x200d | 0x2010..=0x201f | 0x2032..=0x2037 => 1,
        _ => 2,
    };
    let is_emoji = |character| matches!(character, '\u{1f000}'..='\u{1faff}' | '\u{fe0f}');
    let letter = |own: &str| if own.contains(is_emoji) { 2 } else { own.chars().map(weight).sum() };
    by_words(text, |word| {
        let links = WORD_ENDINGS.iter().map(|ending| word.matches(ending).count()).sum::<usize>();
        let plain = word.graphemes(true).map(letter).sum::<usize>() + links * (LINK - 6);
        // X makes links of bare addresses too. Without its list of endings, the larger count holds.
        let bare = word.trim_matches(|character: char| !character.is_ascii_alphanumeric());
        let ending = bare.split('/').next().and_then(|host| host.rsplit_once('.'));
        let is_address = !word.contains('@')
            && !bare.contains("..")
            && ending.is_some_and(|(_, end)| {
                end.len() > 1 && end.bytes().all(|b| b.is_ascii_alphabetic())
            });
        if is_address { plain + LINK.saturating_sub(bare.len()) } else { plain }
    })
}

pub(super) fn on_mastodon(text: &str) -> usize {
    by_words(text, |word| {
        // The server's name in a mention is free.
        let mention = word.strip_prefix('@').and_then(|name| name.split_once('@'));
        let free =
            mention.map_or("", |(_, host)| host.trim_end_matches(|c: char| !c.is_alphanumeric()));
        word.graphemes(true).count() - free.graphemes(true).count() - usize::from(!free.is_empty())
    })
}

/// A post may also have no more than 3,000 bytes, which is ten for each grapheme.
fn on_bluesky(text: &str) -> usize {
    text.graphemes(true).count().max(text.len().div_ceil(10))
}
