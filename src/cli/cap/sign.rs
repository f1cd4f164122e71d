//! `warnchain cap sign`.

use std::path::PathBuf;

use clap::Args;

use super::diagnostic::{by_element, notes};
use super::{failure, files};
use crate::cap::{Level, Signer, Status};
use crate::cli::terminal::Done;

#[derive(Args)]
#[command(after_help = "A key's password is read from WARNCHAIN_KEY_PASSWORD.\n\n\
    To make a key and a certificate for an exercise:\n  \
    openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 365 \\\n    \
    -subj \"/CN=Exercise control\" -keyout key.pem -out cert.pem")]
pub struct Arguments {
    /// The alert: a file, a web address, or - for standard input
    file: String,
    /// The private key, ECDSA or RSA
    #[arg(long, value_name = "PEM")]
    key: String,
    /// The key's certificate, with any that vouch for it
    #[arg(long, value_name = "PEM")]
    cert: String,
    /// Write to this file instead of standard output
    #[arg(long, short, value_name = "FILE")]
    out: Option<PathBuf>,
}

pub fn run(arguments: Arguments) -> Done {
    let mut alert =
        files::pick(files::alerts(&arguments.file, &files::bytes(&arguments.file)?)?, None)?;
    let password = std::env::var("WARNCHAIN_KEY_PASSWORD").ok();
    let (key, certificate) = (files::bytes(&arguments.key)?, files::bytes(&arguments.cert)?);
    let signer = Signer::new(&key, password.as_deref(), &certificate).map_err(failure)?;
    notes(alert.upgrade());
    let errors: Vec<_> =
        alert.check(&[]).into_iter().filter(|finding| finding.level == Level::Error).collect();
    by_element(&errors);
    let remarks = [
        (
            !errors.is_empty(),
            "the alert is signed with these errors in it; mend them and sign again",
        ),
        (alert.signature.is_some(), "the earlier signature is replaced"),
        (
            alert.status == Some(Status::Actual),
            "the status is Actual: whoever trusts this key will take it as real",
        ),
        (
            signer.is_out_of_date(),
            "the certificate is not valid today, so receivers will not trust the signature",
        ),
    ];
    notes(remarks.into_iter().filter(|(applies, _)| *applies).map(|(_, remark)| remark.into()));
    files::write(&signer.sign(&alert).map_err(failure)?, arguments.out.as_deref())
}
