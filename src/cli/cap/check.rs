//! `warnchain cap check`.

use clap::{Args, ValueEnum};
use rayon::prelude::*;

use super::diagnostic::{Painter, counted};
use super::{files, json, profile_parser};
use crate::cap::{self, Level, Profile, Report};
use crate::cli::terminal::{self, Done, Failure};
use crate::input::text::escaped;

#[derive(Args)]
#[command(after_help = "Files that are checked together are also checked against each other.\n\
    The exit status is 1 if there is an error.")]
pub struct Arguments {
    /// Alerts, feeds or envelopes: files, folders, web addresses, or - for standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<String>,
    /// Check against a country's or a network's rules too
    #[arg(long, value_name = "NAME", value_delimiter = ',', ignore_case = true, value_parser = profile_parser())]
    profile: Vec<Profile>,
    /// The languages that every alert should be in, such as en,fr
    #[arg(long, value_name = "TAGS", value_delimiter = ',')]
    language: Vec<String>,
    /// Leave out findings that matter less than this
    #[arg(long, default_value = "advice")]
    level: Least,
    /// Let a warning fail the check too
    #[arg(long)]
    strict: bool,
    /// Print one JSON document
    #[arg(long)]
    json: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum Least {
    Error,
    Warning,
    Advice,
}

pub fn run(arguments: Arguments) -> Done {
    let names = files::unfolded(arguments.files);
    let read =
        names.par_iter().map(|name| files::report(name, &arguments.profile, !arguments.json));
    let (mut reports, texts): (Vec<Report>, Vec<String>) = read.unzip();
    cap::check_across(&mut reports);
    let failing = if arguments.strict { Level::Warning } else { Level::Error };
    let failed =
        reports.iter().flat_map(Report::all_findings).any(|finding| finding.level <= failing);
    let least = [Level::Error, Level::Warning, Level::Advice][arguments.level as usize];
    let painter = Painter::for_output();
    for (report, text) in reports.iter_mut().zip(texts) {
        report.expect_languages(&arguments.language);
        if !arguments.json {
            let shown = report.all_findings().filter(|finding| finding.level <= least);
            let painted = painter.paint_all(shown, &report.file, &text);
            terminal::print(&format!("{painted}{}\n", summary(report)))?;
        }
        let lists =
            report.alerts.iter_mut().map(|alert| &mut alert.findings).chain([&mut report.findings]);
        lists.for_each(|findings| findings.retain(|finding| finding.level <= least));
    }
    if arguments.json {
        print_json(reports)?;
    } else if reports.len() > 1 {
        let faulty = reports.iter().filter(|report| report.has_errors()).count();
        terminal::print(&format!(
            "\n{} checked, {faulty} with errors\n",
            counted(reports.len(), "file")
        ))?;
    }
    if failed { Err(Failure::Reported) } else { Ok(()) }
}

/// Prints a [`cap::Reports`], whose files are written side by side.
fn print_json(reports: Vec<Report>) -> Done {
    let files =
        reports.into_par_iter().map(|report| Ok(json(&report)?.trim_end().replace('\n', "\n    ")));
    let files: Vec<String> = files.collect::<Result<_, Failure>>()?;
    terminal::print("{\n  \"files\": [\n    ")?;
    terminal::print(&files.join(",\n    "))?;
    terminal::print("\n  ]\n}\n")
}

fn summary(report: &Report) -> String {
    let count = |level| report.all_findings().filter(|finding| finding.level == level).count();
    let invalid = report.alerts.iter().filter(|alert| !alert.schema_valid).count();
    let holds = match (&report.alerts[..], invalid) {
        ([], _) => "no alert".into(),
        ([one], 0) => format!("CAP {}, fits the schema", one.version),
        ([one], _) => format!("CAP {}, breaks the schema", one.version),
        (many, 0) => format!("{} alerts, all fit the schema", many.len()),
        (many, _) => format!("{} alerts, {invalid} against the schema", many.len()),
    };
    let (errors, warnings) =
        (counted(count(Level::Error), "error"), counted(count(Level::Warning), "warning"));
    let advice = counted(count(Level::Advice), "piece");
    format!("{}: {holds}; {errors}, {warnings}, {advice} of advice", escaped(&report.file))
}
