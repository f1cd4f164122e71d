//! What an exercise needs of a CAP alert: where it holds, how grave it is, and that it can be played.

mod area;
mod check;
mod level;

pub use area::{ground, outline_geocodes, widen};
pub use check::{Ground, read};
pub use level::{AlertLevel, Gravity};

use crate::cap::{Alert, Info, MsgType, ResponseType};

/// Whether it warns in a language, whatever the region: `fr` is met by `fr-CA`.
pub fn speaks(alert: &Alert, language: &str) -> bool {
    languages(alert).any(|own| primary(own).eq_ignore_ascii_case(primary(language)))
}

pub fn languages(alert: &Alert) -> impl Iterator<Item = &str> {
    warnings(alert).map(Info::language_tag)
}

fn primary(tag: &str) -> &str {
    tag.split(['-', '_']).next().unwrap_or(tag)
}

/// The blocks that warn of something: none of a Cancel's, and no all-clear.
fn warnings(alert: &Alert) -> impl Iterator<Item = &Info> {
    let cancels = alert.msg_type == Some(MsgType::Cancel);
    let warns =
        move |info: &&Info| !cancels && !info.response_types.contains(&ResponseType::AllClear);
    alert.infos.iter().filter(warns)
}
