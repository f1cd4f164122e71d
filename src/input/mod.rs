//! Bytes as people save them, into text, tables, times and map layers, with positions.

pub mod archive;
mod calendar;
pub mod choice;
pub mod degrees;
mod delay;
pub mod elementary;
mod figure;
mod files;
mod finding;
mod foreign;
pub mod keys;
pub mod layer;
mod level;
mod mapping;
mod nearest;
mod number;
mod projection;
pub mod raster;
pub mod settings;
pub mod shape;
pub mod spelling;
pub mod table;
pub mod text;
mod time;
pub mod units;

pub use calendar::{Calendar, day, time_of_day, zone};
pub use delay::Delay;
pub use figure::{Figure, Standing};
pub use files::{Files, stem};
pub use finding::{Fault, Finding, Findings, Origin};
pub use level::Level;
pub use mapping::{DateOrder, Mapping, Unit};
pub use nearest::{nearest, suggest};
pub use time::Time;
