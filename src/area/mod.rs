//! Shapes on the globe, and who is inside them.

pub mod outline;
