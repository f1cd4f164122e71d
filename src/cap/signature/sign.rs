//! Signing an alert.

use bergshamra::core::algorithm::{
    ECDSA_SHA256, ECDSA_SHA384, ECDSA_SHA512, EXC_C14N, RSA_SHA256, SHA256,
};
use bergshamra::keys::keyinfo::build_x509_key_info_from_der;
use bergshamra::keys::loader::load_pem_auto;
use bergshamra::{DsigContext, Key, KeysManager};
use chrono::Utc;
use x509_cert::der::asn1::{Any, OctetString};
use x509_cert::der::{Encode, Tag, pem};

use super::ENVELOPED;
use super::certificate::{Certificate, pem_blocks};
use crate::cap::alert::Alert;
use crate::cap::finding::Error;
use crate::cap::read::SIGNATURES;

/// A private key with its certificate.
///
/// ```
/// use warnchain::cap::{Alert, Signer, Trust, Verdict};
///
/// # let key = std::fs::read("fixtures/cap/keys/signer.key")?;
/// # let certificate = std::fs::read("fixtures/cap/keys/signer.pem")?;
/// # let xml = std::fs::read("fixtures/cap/flood.xml")?;
/// let signed = Signer::new(&key, None, &certificate)?.sign(&Alert::read(&xml)?)?;
///
/// let mut trust = Trust::default();
/// trust.add(&certificate)?;
/// let received = Alert::read(signed.as_bytes())?;
/// assert_eq!(trust.verify(&received).verdict, Verdict::Trusted);
///
/// let edited = Alert::read(signed.replace("Severe", "Minor").as_bytes())?;
/// assert_eq!(trust.verify(&edited).verdict, Verdict::Edited);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Signer {
    key: Key,
    algorithm: &'static str,
    /// The signer's own first.
    certificates: Vec<Certificate>,
}

impl Signer {
    /// From the PEM files of an ECDSA or RSA key and of its certificate, which may come with
    /// those that vouch for it.
    ///
    /// # Errors
    ///
    /// If a file does not hold what it should, the password is wrong, or the two do not match.
    pub fn new(key: &[u8], password: Option<&str>, certificates: &[u8]) -> Result<Self, Error> {
        let mut certificates = Certificate::all_in(certificates).map_err(|error| {
            Error::new(format!("the certificate: {}", error.message), error.mend)
        })?;
        let key = private_key(key, password, &certificates)?;
        let algorithm = match key.algorithm_name() {
            "EC-P256" => ECDSA_SHA256,
            "EC-P384" => ECDSA_SHA384,
            "EC-P521" => ECDSA_SHA512,
            "RSA" => RSA_SHA256,
            other => {
                return Err(Error::new(
                    format!("few receivers know {other} keys"),
                    "use an ECDSA key on P-256",
                ));
            }
        };
        let public = key.to_spki_der();
        let own = certificates
            .iter()
            .position(|found| found.key().and_then(|key| key.to_spki_der()) == public);
        let own = own.ok_or_else(|| {
            Error::new(
                "the certificate is not this key's",
                "give the certificate that was issued for the key",
            )
        })?;
        certificates.swap(0, own);
        Ok(Self { key, algorithm, certificates })
    }

    /// Whether receivers will refuse the certificate for its dates.
    pub(crate) fn is_out_of_date(&self) -> bool {
        !self.certificates[0].is_valid_at(Utc::now())
    }

    /// The alert as CAP 1.2, with this signature in place of any that it had.
    ///
    /// # Errors
    ///
    /// If the key cannot sign.
    pub fn sign(&self, alert: &Alert) -> Result<String, Error> {
        let xml = Alert { signature: None, ..alert.clone() }.to_xml();
        let body = xml.trim_end().trim_end_matches("</alert>");
        let certificates: Vec<_> =
            self.certificates.iter().map(|certificate| &certificate.der).collect();
        let (algorithm, key_info) = (self.algorithm, build_x509_key_info_from_der(&certificates));
        let template = format!(
            "{body}  <ds:Signature xmlns:ds=\"{SIGNATURES}\"><ds:SignedInfo>\
             <ds:CanonicalizationMethod Algorithm=\"{EXC_C14N}\"/>\
             <ds:SignatureMethod Algorithm=\"{algorithm}\"/>\
             <ds:Reference URI=\"\"><ds:Transforms>\
             <ds:Transform Algorithm=\"{ENVELOPED}\"/><ds:Transform Algorithm=\"{EXC_C14N}\"/>\
             </ds:Transforms><ds:DigestMethod Algorithm=\"{SHA256}\"/><ds:DigestValue></ds:DigestValue>\
             </ds:Reference></ds:SignedInfo><ds:SignatureValue></ds:SignatureValue>{key_info}\
             </ds:Signature>\n</alert>\n"
        );
        // The library signs the first signature that it meets, and follows its references.
        if body.contains(SIGNATURES) {
            let mend = "remove it: a signature belongs directly in <alert>";
            return Err(Error::new("the alert has a part of a signature in the wrong place", mend));
        }
        let mut keys = KeysManager::new();
        keys.add_key(self.key.clone());
        let signed = bergshamra::sign(&DsigContext::new(keys), &template).map_err(|error| {
            Error::new(format!("the key cannot sign: {error}"), "use an ECDSA key on P-256")
        })?;
        Ok(signed.trim_end().to_owned() + "\n")
    }
}

fn private_key(
    bytes: &[u8],
    password: Option<&str>,
    certificates: &[Certificate],
) -> Result<Key, Error> {
    let mend =
        "give a file with -----BEGIN PRIVATE KEY----- in it; `openssl pkey -in KEY` makes one";
    let block = pem_blocks(bytes).into_iter().find(|(label, _)| label.ends_with("PRIVATE KEY"));
    let (label, der) =
        block.ok_or_else(|| Error::new("the key file holds no private key", mend))?;
    let load = |label: &str, der: &[u8]| {
        let text = pem::encode_string(label, pem::LineEnding::LF, der).ok()?;
        load_pem_auto(text.as_bytes(), password).ok().filter(Key::has_private_key)
    };
    let key = der.and_then(|der| match label.as_str() {
        "EC PRIVATE KEY" => {
            certificates.iter().find_map(|own| load("PRIVATE KEY", &as_pkcs8(&der, own)?))
        }
        _ => load(&label, &der),
    });
    key.ok_or_else(|| match (label.starts_with("ENCRYPTED"), password) {
        (true, None) => Error::new("the key has a password", "put it in WARNCHAIN_KEY_PASSWORD"),
        (true, Some(_)) => Error::new("the password does not open the key", "check the password"),
        (false, _) => Error::new("the key is damaged, or of a kind that cannot be read", mend),
    })
}

/// Wraps the older form of an elliptic key, naming its curve as the certificate does.
fn as_pkcs8(sec1: &[u8], certificate: &Certificate) -> Option<Vec<u8>> {
    let curve = &certificate.parsed.tbs_certificate.subject_public_key_info.algorithm;
    let parts =
        [0_u8.to_der().ok()?, curve.to_der().ok()?, OctetString::new(sec1).ok()?.to_der().ok()?];
    Any::new(Tag::Sequence, parts.concat()).ok()?.to_der().ok()
}
