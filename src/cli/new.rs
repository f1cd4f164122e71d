//! `warnchain new`

use std::path::PathBuf;

use super::out;
use super::terminal::{self, Done, Failure};
use crate::input::Fault;
use crate::scenario::{MAIN_FILE, example};

#[derive(clap::Args)]
pub struct Arguments {
    /// The folder to make
    #[arg(required_unless_present = "list")]
    dir: Option<PathBuf>,
    /// The example to start from
    #[arg(long, value_name = "EXAMPLE", default_value = example::STARTER)]
    from: String,
    /// Print the examples' names
    #[arg(long, conflicts_with_all = ["dir", "from"])]
    list: bool,
}

pub fn run(arguments: &Arguments) -> Done {
    let Some(folder) = &arguments.dir else {
        return terminal::print(
            &example::names().into_iter().map(|name| name + "\n").collect::<String>(),
        );
    };
    let unknown = |Fault { message, mend }| Failure::Fault(format!("{message}\n  help: {mend}"));
    let files = example::files(&arguments.from).map_err(unknown)?;
    if let Some(path) = files.keys().map(|name| folder.join(name)).find(|path| path.exists()) {
        let path = path.display();
        return Err(Failure::Fault(format!(
            "{path} is there already\n  help: name a new folder; nothing was written"
        )));
    }
    for (name, content) in &files {
        out::write(&folder.join(name), content)?;
    }
    let (main, folder) = (folder.join(MAIN_FILE), folder.display());
    terminal::print(&format!(
        "Made {folder} from the example \"{}\". Edit {}, then:\n\n  warnchain check {folder}\n  warnchain run {folder}\n",
        arguments.from,
        main.display(),
    ))
}
