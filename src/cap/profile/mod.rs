//! The further rules of a country or a network.

/// A set of rules that a country or a network adds to CAP.
#[derive(Clone, Copy, Debug)]
pub struct Profile(());
