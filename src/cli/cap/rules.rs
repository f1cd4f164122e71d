//! `warnchain cap rules`. Its text is also `docs/cap-rules.md`.

use clap::Args;

use crate::cap::{CORE_RULES, Profile, Rule, Rulebook};
use crate::cli::terminal::{self, Done};

const OPENING: &str = "# CAP rules

Every rule of `warnchain cap check`, as `warnchain cap rules` prints them. An id never changes.

An **error** breaks a rule. A **warning** can be used, but probably not as its author meant.
**Advice** is on an alert that is right and could be better. A rule under \"good practice\" is
warnchain's own judgement, and no standard's.
";

#[derive(Args)]
pub struct Arguments {
    /// Print one JSON document
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: Arguments) -> Done {
    if arguments.json {
        let core = CORE_RULES.iter().flat_map(|(_, rules)| *rules);
        let rules = core.chain(Profile::all().iter().flat_map(|profile| profile.rules)).copied();
        return terminal::print_json(&Rulebook { rules: rules.collect() });
    }
    let mut text = String::from(OPENING);
    for (heading, rules) in CORE_RULES {
        text += &format!("\n## {heading}\n\n{}", table(rules));
    }
    text +=
        "\n## Profiles\n\nEach applies with `--profile NAME`. Passing one is no certification.\n";
    for profile in Profile::all() {
        let Profile { title, provenance, rules, .. } = profile;
        text += &format!("\n### `{}`: {title}\n\n{provenance}\n\n{}", profile.name(), table(rules));
    }
    terminal::print(&text)
}

fn table(rules: &[&Rule]) -> String {
    let row = |Rule { id, level, section, summary }: &Rule| {
        format!("| `{id}` | {level} | {section} | {summary} |\n")
    };
    let rows: String = rules.iter().map(|rule| row(rule)).collect();
    format!("| Rule | Level | From | What must hold |\n|---|---|---|---|\n{rows}")
}
