//! How far a long simulation has got.

use std::io::IsTerminal;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

use super::terminal;

/// A run shorter than this needs no progress shown.
const PATIENCE: Duration = Duration::from_millis(700);

/// A bar on a terminal, and elsewhere a line for each tenth.
pub fn with_progress<T>(
    doing: &str,
    people: u64,
    work: impl FnOnce(&(dyn Fn(u64) + Sync)) -> T,
) -> T {
    let style = ProgressStyle::with_template(
        "{msg} {wide_bar} {human_pos} of {human_len} people, {eta} left",
    );
    let bar =
        ProgressBar::new(people).with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()));
    let (began, done, on_terminal) =
        (Instant::now(), AtomicU64::new(0), std::io::stderr().is_terminal());
    let made = work(&|more| {
        let before = done.fetch_add(more, Ordering::Relaxed);
        let step = |steps: u64| {
            Some((before + more) * steps / people).filter(|now| *now > before * steps / people)
        };
        if step(1000).is_none() || began.elapsed() < PATIENCE {
            return;
        }
        if on_terminal {
            bar.set_message(doing.to_owned());
            bar.set_position(before + more);
        } else if let Some(tenth) = step(10) {
            terminal::remark(&format!("{doing}: {}%\n", tenth * 10));
        }
    });
    bar.finish_and_clear();
    made
}
