//! `warnchain new`

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use super::terminal::{self, Done, Failure};
use super::{injects, out, scenario};
use crate::input::{Calendar, Fault, Time, stem, units};
use crate::scenario::sheet::Sheet;
use crate::scenario::{LONGEST, MAIN_FILE, example, id_for};

const HOUR_MS: i64 = 3_600_000;

#[derive(clap::Args)]
pub struct Arguments {
    /// The folder to make
    #[arg(required_unless_present = "list")]
    dir: Option<PathBuf>,
    /// The example to start from
    #[arg(long, value_name = "EXAMPLE", default_value = example::STARTER)]
    from: String,
    /// Start from your inject list instead, with its recipients as the organisations
    #[arg(long, value_name = "FILE", conflicts_with = "from", requires_all = ["start", "zone"])]
    injects: Option<PathBuf>,
    /// With --injects: H, in local time, as "2027-03-04 08:00"
    #[arg(long, requires = "injects")]
    start: Option<String>,
    /// With --injects: the time zone, as Europe/Rome
    #[arg(long, requires = "injects")]
    zone: Option<String>,
    /// Print the examples' names
    #[arg(long, conflicts_with_all = ["dir", "from", "injects"])]
    list: bool,
}

type Contents = BTreeMap<String, Vec<u8>>;

pub fn run(arguments: &Arguments) -> Done {
    let Some(folder) = &arguments.dir else {
        return terminal::print(
            &example::names().into_iter().map(|name| name + "\n").collect::<String>(),
        );
    };
    let files = match (&arguments.injects, &arguments.start, &arguments.zone) {
        (Some(list), Some(start), Some(zone)) => {
            from_list(list, start, injects::calendar(start, zone)?)?
        }
        _ => example::files(&arguments.from).map_err(|Fault { message, mend }| {
            Failure::Fault(format!("{message}\n  help: {mend}"))
        })?,
    };
    let differs = |(name, content): &(&String, &Vec<u8>)| {
        let path = folder.join(name);
        path.exists() && std::fs::read(path).ok().as_ref() != Some(content)
    };
    if let Some((name, _)) = files.iter().find(differs) {
        let path = folder.join(name);
        return Err(Failure::Fault(format!(
            "{} is there already\n  help: name a new folder; nothing was written",
            path.display()
        )));
    }
    for (name, content) in files.iter().filter(|(name, _)| !folder.join(name).exists()) {
        out::write(&folder.join(name), content)?;
    }
    let (main, folder) = (folder.join(MAIN_FILE), folder.display());
    terminal::print(&format!(
        "Made {folder}. Edit {}, then:\n\n  warnchain check {folder}\n  warnchain run {folder}\n",
        main.display()
    ))
}

/// The list, its mapping, and the alerts and attachments beside it that it names.
fn from_list(list: &Path, start: &str, calendar: Calendar) -> Result<Contents, Failure> {
    let (read, findings) = injects::read(list, calendar, &injects::Stated::default());
    scenario::show(&findings);
    let (sheet, mapping) = read.ok_or(Failure::Reported)?;
    let own_name =
        |path: &Path| path.file_name().unwrap_or_default().to_string_lossy().into_owned();
    let named = sheet.in_play().flat_map(|cue| [&cue.alert, &cue.attachment]).cloned();
    let is_within = |name: &String| {
        Path::new(name).components().all(|step| matches!(step, std::path::Component::Normal(_)))
    };
    let names = [own_name(list), own_name(Path::new(&mapping.file))]
        .into_iter()
        .chain(named.filter(is_within));
    let mut files: Contents = names
        .filter_map(|name| Some((name.clone(), std::fs::read(list.parent()?.join(name)).ok()?)))
        .collect();
    files.insert(
        MAIN_FILE.to_owned(),
        settings(&own_name(list), &sheet, start, calendar).into_bytes(),
    );
    Ok(files)
}

fn settings(file: &str, sheet: &Sheet, start: &str, calendar: Calendar) -> String {
    let text = |text: &str| toml::Value::from(text).to_string();
    let last = sheet.in_play().filter_map(|cue| cue.at_s).max().unwrap_or_default().millis().max(0);
    let duration = Time::from_millis((last / HOUR_MS + 2) * HOUR_MS).min(LONGEST);
    let mut settings = format!(
        "format = 1\nname = {}\nstart = {}\nzone = {}\nduration = {}\ninjects = {}\n",
        text(stem(file)),
        text(start),
        text(calendar.zone().name()),
        text(&units::written(duration)),
        text(file),
    );
    let mut names: Vec<&str> = sheet.recipients().into_iter().map(|(name, _)| name).collect();
    if names.is_empty() {
        names.push("Players");
    }
    for name in names {
        let delay = "# delay = \"5min\"   # how long it takes to respond when nobody plays it";
        settings += &format!(
            "\n[[organisation]]\nid = {}\nname = {}\n{delay}\n",
            text(&id_for(name)),
            text(name)
        );
    }
    settings
}
