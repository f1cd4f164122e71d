//! Bytes as people save them, into text, tables, times and map layers, with positions.

mod delay;
mod figure;
mod files;
mod finding;
pub mod keys;
pub mod layer;
mod level;
mod moment;
mod nearest;
mod number;
pub mod settings;
pub mod table;
pub mod text;
mod time;
pub mod units;

pub use delay::Delay;
pub use figure::{Figure, Standing};
pub use files::Files;
pub use finding::{Fault, Finding, Findings, Origin};
pub use level::Level;
pub use moment::{Calendar, time_of_day};
pub use nearest::{nearest, suggest};
pub use time::Time;
