//! An alert's words, and the one way in which every channel shortens them.

mod brief;
mod fit;

pub(super) use brief::Brief;
pub use fit::{Dropped, Wording};
pub(super) use fit::{Limit, characters, is_unspaced};

/// Up to eight of these characters, each once and with its code point, for a message.
pub(super) fn listed(characters: impl Iterator<Item = char>) -> String {
    let mut distinct = Vec::new();
    for character in characters {
        if distinct.len() < 8 && !distinct.contains(&character) {
            distinct.push(character);
        }
    }
    let named = distinct.iter().map(|&found| format!("{found} (U+{:04X})", u32::from(found)));
    named.collect::<Vec<_>>().join(", ")
}
