//! What a server takes on at most. Nothing goes by address, since a whole room shares one.

pub mod bodies;
mod connections;
mod rates;

pub use bodies::Allowances;
pub use connections::listen;
pub use rates::Rates;
