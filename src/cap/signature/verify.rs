//! Verifying an alert's signatures.

use bergshamra::keys::x509::{CertValidationConfig, validate_cert_chain};
use bergshamra::{DsigContext, KeysManager, VerifyResult};
use chrono::{DateTime, Utc};
use serde::Serialize;
use utoipa::ToSchema;

use super::certificate::Certificate;
use super::covers_the_alert;
use crate::cap::alert::Alert;
use crate::cap::finding::Error;
use crate::cap::read::tree::{Node, Tree};
use crate::cap::read::{SIGNATURES, model};
use crate::cap::syntax::from_base64;
use crate::input::text::escaped;

/// Of an alert's signatures, and of the certificates in each, only so many are tried.
const MOST_TRIED: usize = 8;

/// What a signature says of an alert.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, ToSchema)]
#[serde(rename_all = "kebab-case")]
#[schema(as = CapVerdict)]
#[non_exhaustive]
pub enum Verdict {
    /// It is unchanged, and its signer is trusted.
    Trusted,
    /// It is unchanged and its signer is trusted, but a certificate has expired or is not yet valid.
    Expired,
    /// It was signed by someone for whom no trusted certificate vouches.
    UnknownSigner,
    /// It was changed after it was signed.
    Edited,
    /// Its signature is damaged, covers only a part of it, or is of a kind that cannot be checked.
    Unverifiable,
    /// It has no signature.
    Unsigned,
}

/// A verdict with its reason.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, ToSchema)]
#[schema(as = CapVerification)]
#[non_exhaustive]
pub struct Verification {
    /// The verdict.
    pub verdict: Verdict,
    /// The reason, in a sentence.
    pub message: String,
    /// The name in the certificate whose key signed. Unless it is trusted, anyone could claim it.
    pub signer: Option<String>,
}

/// What `cap verify --json` prints.
#[derive(Serialize, ToSchema)]
#[schema(as = CapVerifiedFile)]
pub(crate) struct VerifiedFile {
    /// The name that the file was given.
    pub file: String,
    pub alerts: Vec<VerifiedAlert>,
}

#[derive(Serialize, ToSchema)]
#[schema(as = CapVerifiedAlert)]
pub(crate) struct VerifiedAlert {
    pub identifier: String,
    #[serde(flatten)]
    pub verification: Verification,
}

impl Verification {
    fn new(verdict: Verdict, message: impl Into<String>) -> Self {
        Self { verdict, message: message.into(), signer: None }
    }
}

/// The certificates of signers, or of those who vouch for them. [`Signer`](super::Signer) has an
/// example. Revocation is not checked, since that needs the network.
#[derive(Clone, Debug, Default)]
pub struct Trust {
    certificates: Vec<Certificate>,
}

impl Trust {
    /// Trusts every certificate in a PEM or DER file.
    ///
    /// # Errors
    ///
    /// If the file holds none, or a damaged one.
    pub fn add(&mut self, file: &[u8]) -> Result<(), Error> {
        self.certificates.extend(Certificate::all_in(file)?);
        Ok(())
    }

    /// The verdict on an alert, today. Of several signatures, the best counts.
    pub fn verify(&self, alert: &Alert) -> Verification {
        self.verify_at(alert, Utc::now())
    }

    pub(crate) fn verify_at(&self, alert: &Alert, time: DateTime<Utc>) -> Verification {
        let Some(signature) = &alert.signature else {
            return Verification::new(Verdict::Unsigned, "the alert has no signature");
        };
        let tree = Tree::parse(signature.document());
        let Some(root) = tree.root().filter(|_| tree.faults.is_empty()) else {
            return Verification::new(Verdict::Unverifiable, "the signed XML is not well formed");
        };
        if model::alert(root) != *alert {
            return Verification::new(
                Verdict::Edited,
                "the alert is no longer the one that was signed",
            );
        }
        let signatures: Vec<Node> = root.descendants().filter(|&node| is_signature(node)).collect();
        let sound = |node: &Node| {
            node.parent().is_some_and(|parent| parent.index == 0) && covers_the_alert(*node)
        };
        let refusal = "the signature is not an enveloped one over the whole alert";
        if signatures.len() > MOST_TRIED || !signatures.iter().all(sound) {
            return Verification::new(Verdict::Unverifiable, refusal);
        }
        let verifications = (0..signatures.len()).flat_map(|number| {
            // A second signer signs either the alert alone, or the alert with the signatures before.
            let others: Vec<_> = [&signatures[..number], &signatures[number + 1..]].concat();
            let mut removals = vec![others];
            if number > 0 {
                removals.push(signatures[number + 1..].to_vec());
            }
            let (signature, text) = (signatures[number], tree.text);
            removals
                .into_iter()
                .map(move |removed| self.judge(signature, &without(text, &removed), time))
        });
        let best = verifications.min_by_key(|verification| verification.verdict as u8);
        best.unwrap_or_else(|| Verification::new(Verdict::Unverifiable, refusal))
    }

    /// Judges the last signature in `document`.
    fn judge(&self, signature: Node, document: &str, time: DateTime<Utc>) -> Verification {
        let enclosed = signature
            .descendants()
            .filter(|node| node.name() == "X509Certificate")
            .take(MOST_TRIED);
        let enclosed: Vec<_> =
            enclosed.filter_map(|node| Certificate::from_der(from_base64(node.text())?)).collect();
        let candidates: Vec<_> = self.certificates.iter().chain(&enclosed).collect();
        let mut keys = KeysManager::new();
        for (number, candidate) in candidates.iter().enumerate() {
            keys.add_keys(candidate.key().map(|key| key.with_name(number.to_string())));
        }
        let result =
            bergshamra::verify_all(&DsigContext::new(keys), document).map(|mut all| all.pop());
        let reason = match result {
            Ok(Some(VerifyResult::Valid { key_info, .. })) => {
                let used =
                    key_info.key_name.and_then(|name| candidates.get(name.parse::<usize>().ok()?));
                // A renewed certificate has the same key as the old one.
                let key = |found: &Certificate| {
                    found.parsed.tbs_certificate.subject_public_key_info.clone()
                };
                let twins = candidates
                    .iter()
                    .filter(|twin| used.is_some_and(|used| key(used) == key(twin)));
                let best = twins
                    .map(|signer| self.standing(signer, &enclosed, time))
                    .min_by_key(|found| found.verdict as u8);
                return best.unwrap_or_else(|| {
                    Verification::new(Verdict::Unverifiable, "the signer's key is unknown")
                });
            }
            Ok(Some(VerifyResult::Invalid { reason })) => reason,
            Ok(None) => String::new(),
            Err(error) => error.to_string(),
        };
        // The library tells its refusals apart only by their wording; tests pin each of these.
        let wrong_key =
            ["signature value verification failed", "no keys in manager", "no trusted key"];
        if reason.starts_with("Reference digest failed") {
            Verification::new(
                Verdict::Edited,
                "the alert was changed after it was signed; even a space counts",
            )
        } else if !wrong_key.iter().any(|words| reason.contains(words)) {
            Verification::new(
                Verdict::Unverifiable,
                format!("the signature cannot be checked: {}", escaped(&reason)),
            )
        } else if enclosed.is_empty() {
            let message =
                "the signature has no certificate with it, and was made by none that is trusted";
            Verification::new(Verdict::UnknownSigner, message)
        } else {
            Verification::new(Verdict::Edited, "the signature does not match its own certificate")
        }
    }

    fn standing(
        &self,
        signer: &Certificate,
        enclosed: &[Certificate],
        time: DateTime<Utc>,
    ) -> Verification {
        let ders = |all: &[Certificate]| all.iter().map(|one| one.der.clone()).collect::<Vec<_>>();
        let trusted = ders(&self.certificates);
        let vouched = |time: Option<String>| {
            let config = CertValidationConfig {
                trusted_certs: &trusted,
                untrusted_certs: &[],
                crls: &[],
                verification_time: time.as_deref(),
                skip_time_checks: time.is_none(),
            };
            trusted.contains(&signer.der)
                || validate_cert_chain(&signer.der, &ders(enclosed), &config).is_ok()
        };
        let (name, [from, until]) = (signer.subject(), signer.period());
        let day = |time: DateTime<Utc>| time.format("%Y-%m-%d %H:%M UTC");
        let (verdict, message) = if !vouched(None) {
            (
                Verdict::UnknownSigner,
                format!(
                    "the signer claims to be {name}, and no trusted certificate vouches for that"
                ),
            )
        } else if time > until {
            (
                Verdict::Expired,
                format!("signed by {name}, whose certificate expired on {}", day(until)),
            )
        } else if time < from {
            (
                Verdict::Expired,
                format!("signed by {name}, whose certificate is not valid before {}", day(from)),
            )
        } else if !vouched(Some(time.format("%Y-%m-%d+%H:%M:%S").to_string())) {
            (
                Verdict::Expired,
                format!("signed by {name}, but a certificate that vouches for it is out of date"),
            )
        } else {
            (Verdict::Trusted, format!("signed by {name}, and unchanged since"))
        };
        Verification { verdict, message, signer: Some(name) }
    }
}

fn is_signature(node: Node) -> bool {
    node.name() == "Signature" && node.namespace() == SIGNATURES
}

fn without(text: &str, elements: &[Node]) -> String {
    let mut text = text.to_owned();
    elements.iter().rev().for_each(|element| text.replace_range(element.span(), ""));
    text
}
