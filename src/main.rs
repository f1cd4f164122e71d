//! The `warnchain` program.

/// Checking alerts and making pages are mostly small allocations, on several threads at once.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    warnchain::command_line()
}
