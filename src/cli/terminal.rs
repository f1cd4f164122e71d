//! What every command writes, and how it ends.

use std::io::{self, Write};
use std::process::ExitCode;

use serde::Serialize;

/// Why a command did not finish its work.
pub enum Failure {
    /// The input has errors, and they have been shown.
    Reported,
    /// The input or the machine is at fault; the text says where and how to mend it.
    Fault(String),
    /// The command was called wrongly.
    Usage(String),
}

pub type Done = Result<(), Failure>;

pub fn exit_code(done: Done) -> ExitCode {
    let (message, code) = match done {
        Ok(()) => return ExitCode::SUCCESS,
        Err(Failure::Reported) => return ExitCode::from(1),
        Err(Failure::Fault(message)) => (message, 1),
        Err(Failure::Usage(message)) => (message, 2),
    };
    remark(&format!("error: {message}\n"));
    ExitCode::from(code)
}

/// Writes to standard output. A reader that stops early, as `head` does, is no failure.
pub fn print(text: &str) -> Done {
    let mut output = io::stdout().lock();
    match output.write_all(text.as_bytes()).and_then(|()| output.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::Fault(format!("cannot write the output: {error}")))
        }
        _ => Ok(()),
    }
}

pub fn print_json(value: &impl Serialize) -> Done {
    let json = serde_json::to_string_pretty(value)
        .map_err(|error| Failure::Fault(format!("cannot write JSON: {error}")))?;
    print(&(json + "\n"))
}

/// Writes to standard error, where a failure has nobody left to be told of it.
pub fn remark(text: &str) {
    let _ = io::stderr().lock().write_all(text.as_bytes());
}
