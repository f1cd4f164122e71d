//! Bytes as people save them, into text, tables, times and map layers, with positions.

mod level;

pub use level::Level;
