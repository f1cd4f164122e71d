//! Other systems, reached over the network.

pub mod fetch;
