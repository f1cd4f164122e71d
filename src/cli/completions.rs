//! `warnchain completions`

use clap::CommandFactory;
use clap_complete::Shell;

use super::terminal::{self, Done};

const HELP: &str = "Add one line to your shell's start-up file:
  ~/.bashrc     source <(warnchain completions bash)
  ~/.zshrc      source <(warnchain completions zsh)
  config.fish   warnchain completions fish | source
  $PROFILE      warnchain completions powershell | Out-String | Invoke-Expression";

#[derive(clap::Args)]
#[command(after_help = HELP)]
pub struct Arguments {
    shell: Shell,
}

pub fn run(arguments: &Arguments) -> Done {
    let mut script = Vec::new();
    let mut all = super::Arguments::command();
    clap_complete::generate(arguments.shell, &mut all, "warnchain", &mut script);
    terminal::print(&String::from_utf8_lossy(&script))
}
