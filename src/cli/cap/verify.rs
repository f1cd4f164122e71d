//! `warnchain cap verify`.

use chrono::Utc;
use clap::Args;

use super::{failure, failure_in, files};
use crate::cap::compose::Clock;
use crate::cap::{Trust, Verdict, VerifiedAlert, VerifiedFile};
use crate::cli::terminal::{self, Done, Failure};
use crate::input::text::{escaped, quoted};

#[derive(Args)]
#[command(
    after_help = "The verdict is trusted, edited, unknown signer, expired, unverifiable or unsigned.\n\
    The exit status is 0 only if every alert in the file is trusted."
)]
pub struct Arguments {
    /// An alert or a feed: a file, a web address, or - for standard input
    file: String,
    /// The certificate of a signer, or of an authority that vouches for signers; may be repeated
    #[arg(long, value_name = "PEM")]
    trust: Vec<String>,
    /// Judge the certificates as on this date, such as "2027-03-04 08:00", instead of today
    #[arg(long, value_name = "TIME")]
    at: Option<String>,
    /// Print one JSON document
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: Arguments) -> Done {
    let mut trust = Trust::default();
    for name in &arguments.trust {
        trust.add(&files::bytes(name)?).map_err(|error| failure_in(name, error))?;
    }
    let time = match &arguments.at {
        Some(written) => {
            Clock::in_zone(None).and_then(|clock| clock.instant(written)).map_err(failure)?.to_utc()
        }
        None => Utc::now(),
    };
    let alerts = files::alerts(&arguments.file, &files::bytes(&arguments.file)?)?;
    let verified = alerts.into_iter().map(|alert| VerifiedAlert {
        verification: trust.verify_at(&alert, time),
        identifier: alert.identifier,
    });
    let file = VerifiedFile { alerts: verified.collect(), file: arguments.file };
    if arguments.json {
        terminal::print_json(&file)?;
    } else {
        for VerifiedAlert { identifier, verification } in &file.alerts {
            let (verdict, help) = explained(verification.verdict);
            let (file, identifier) = (escaped(&file.file), quoted(identifier));
            let help = help.map(|help| format!("  help: {help}\n")).unwrap_or_default();
            terminal::print(&format!(
                "{verdict}: {}\n  --> {file}, alert {identifier}\n{help}",
                verification.message
            ))?;
        }
    }
    let trusted = file.alerts.iter().all(|alert| alert.verification.verdict == Verdict::Trusted);
    if trusted { Ok(()) } else { Err(Failure::Reported) }
}

fn explained(verdict: Verdict) -> (&'static str, Option<&'static str>) {
    let (name, help) = match verdict {
        Verdict::Trusted => return ("trusted", None),
        Verdict::Expired => {
            ("expired", "ask the sender for a current certificate; for an old alert, use --at")
        }
        Verdict::UnknownSigner => (
            "unknown signer",
            "get the certificate from the sender directly, and give it with --trust",
        ),
        Verdict::Edited => {
            ("edited", "fetch the alert again from its sender, and do not save it from an editor")
        }
        Verdict::Unverifiable => {
            ("unverifiable", "confirm the alert with its sender in another way")
        }
        Verdict::Unsigned => {
            ("unsigned", "CAP does not require a signature; `warnchain cap sign` adds one")
        }
    };
    (name, Some(help))
}
