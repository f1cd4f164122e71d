//! Other systems, reached over the network.

mod destination;
mod email;
mod feed;
pub mod fetch;
mod http;
mod mqtt;
mod notice;
pub mod settings;
mod webhook;

pub use destination::{Destination, Trouble};
pub use feed::{Feed, Listing};
pub use notice::Notice;
pub use settings::Settings;
