//! Calls into other libraries' readers of binary files, some of which panic on a damaged one.

use std::cell::Cell;
use std::fmt::Display;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use super::Fault;
use crate::language::say;

thread_local! {
    static GUARDED: Cell<bool> = const { Cell::new(false) };
}

/// Gives an error or a panic alike as a fault of the file. `kind` is "workbook", for instance.
pub fn read<T, E: Display>(kind: &str, reader: impl FnOnce() -> Result<T, E>) -> Result<T, Fault> {
    static QUIETENED: Once = Once::new();
    QUIETENED.call_once(|| {
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |panic| {
            if !GUARDED.get() {
                report(panic);
            }
        }));
    });
    let before = GUARDED.replace(true);
    let done = panic::catch_unwind(AssertUnwindSafe(reader));
    GUARDED.set(before);
    let cause = match done {
        Ok(Ok(value)) => return Ok(value),
        Ok(Err(error)) => error.to_string(),
        Err(_) => say!("finding-damaged"),
    };
    let mend = say!("finding-unreadable-mend");
    Err(Fault::new(say!(format!("finding-unreadable-{kind}"), cause), mend))
}
