//! Shapes on the globe, and who is inside them.

mod disc;
mod fence;
mod grid;
pub mod outline;
mod position;
mod shape;
pub mod tiles;

pub use disc::Disc;
pub use fence::{Area, Overlap};
pub use position::{Bounds, METRES_PER_DEGREE, Position};
pub use shape::Shape;
