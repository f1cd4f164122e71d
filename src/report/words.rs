//! Figures as people read them.

pub use crate::score::words::{count, list, percent, width};
