//! Runs `warnchain cap` as a user would, in a folder of its own.

use std::io::Write;
use std::process::{Command, Stdio};

use proptest::test_runner::{Config, RngSeed};
use serde_json::Value;
use tempfile::TempDir;
use warnchain::cap::Alert;

/// An alert on which there is nothing to say.
pub const FLOOD: &str = include_str!("../../fixtures/cap/flood.xml");
pub const SQUARE: &str = "44.2,8.4 44.2,8.6 44.4,8.6 44.4,8.4 44.2,8.4";

pub fn fixture(name: &str) -> String {
    format!("{}/fixtures/cap/{name}", env!("CARGO_MANIFEST_DIR"))
}

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

pub struct Desk(TempDir);

#[derive(Debug)]
pub struct Outcome {
    pub code: i32,
    pub output: String,
    pub remarks: String,
}

impl Desk {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub fn save(&self, name: &str, content: impl AsRef<[u8]>) -> &Self {
        std::fs::write(self.0.path().join(name), content).unwrap();
        self
    }

    pub fn open(&self, name: &str) -> String {
        std::fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    /// Words are split at spaces, except between single quotation marks.
    pub fn cap(&self, line: &str) -> Outcome {
        self.cap_with(line, "")
    }

    pub fn cap_with(&self, line: &str, input: impl AsRef<[u8]>) -> Outcome {
        self.run(env!("CARGO_BIN_EXE_warnchain"), &format!("cap {line}"), input.as_ref())
    }

    pub fn run(&self, program: &str, line: &str, input: &[u8]) -> Outcome {
        let words = line.split('\'').enumerate().flat_map(|(number, part)| match number % 2 {
            0 => part.split_whitespace().collect(),
            _ => vec![part],
        });
        let mut child = Command::new(program)
            .args(words)
            .current_dir(self.0.path())
            .env("NO_PROXY", "127.0.0.1")
            .env("WARNCHAIN_KEY_PASSWORD", "opensesame")
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        // The program may stop reading, as it does past its limit.
        let _ = child.stdin.take().unwrap().write_all(input);
        let done = child.wait_with_output().unwrap();
        let text = |bytes: Vec<u8>| String::from_utf8_lossy(&bytes).into_owned();
        Outcome {
            code: done.status.code().unwrap(),
            output: text(done.stdout),
            remarks: text(done.stderr),
        }
    }
}

impl Outcome {
    #[track_caller]
    pub fn done(self) -> Self {
        assert_eq!(self.code, 0, "{self:#?}");
        self
    }

    /// It failed, wrote nothing, and said this.
    #[track_caller]
    pub fn refused(&self, words: &str) {
        assert!(
            self.code != 0 && self.output.is_empty() && self.remarks.contains(words),
            "{self:#?}"
        );
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.output).unwrap_or_else(|_| panic!("{self:#?}"))
    }

    #[track_caller]
    pub fn alert(self) -> Alert {
        Alert::read(self.done().output.as_bytes()).unwrap()
    }
}
