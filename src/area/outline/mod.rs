//! A drawn outline: where it crosses itself, its repair and its simplification.
