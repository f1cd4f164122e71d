//! What an exercise needs of a CAP alert: where it holds, how grave it is, and that it can be played.

mod area;
mod check;
mod level;

pub use area::{ground, outline_geocodes, widen};
pub use check::{Ground, read};
pub use level::{AlertLevel, Gravity};

use crate::cap::{Alert, Info, MsgType, ResponseType};

/// The blocks that warn of something: none of a Cancel's, and no all-clear.
fn warnings(alert: &Alert) -> impl Iterator<Item = &Info> {
    let cancels = alert.msg_type == Some(MsgType::Cancel);
    let warns =
        move |info: &&Info| !cancels && !info.response_types.contains(&ResponseType::AllClear);
    alert.infos.iter().filter(warns)
}
