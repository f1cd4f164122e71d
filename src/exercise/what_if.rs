//! An exercise played again, with changes or only up to some moment.
