//! X.509 certificates and the PEM files that hold them.

use bergshamra::Key;
use bergshamra::keys::loader::load_x509_cert_der;
use chrono::{DateTime, Utc};
use x509_cert::der::Decode;

use crate::cap::finding::Error;
use crate::cap::syntax::from_base64;
use crate::input::text;
use crate::input::text::escaped;

#[derive(Clone, Debug)]
pub struct Certificate {
    pub der: Vec<u8>,
    pub parsed: x509_cert::Certificate,
}

impl Certificate {
    pub fn from_der(der: Vec<u8>) -> Option<Self> {
        Some(Self { parsed: x509_cert::Certificate::from_der(&der).ok()?, der })
    }

    /// Every certificate in a PEM file, or the one in a DER file.
    pub fn all_in(bytes: &[u8]) -> Result<Vec<Self>, Error> {
        if let Some(certificate) = Self::from_der(bytes.to_vec()) {
            return Ok(vec![certificate]);
        }
        let blocks = pem_blocks(bytes).into_iter().filter(|(label, _)| label == "CERTIFICATE");
        let all: Option<Vec<_>> = blocks.map(|(_, der)| Self::from_der(der?)).collect();
        let mend = "give a file with -----BEGIN CERTIFICATE----- in it, as it was issued";
        match all {
            None => Err(Error::new("a certificate in this file is damaged", mend)),
            Some(all) if all.is_empty() => Err(Error::new("this file holds no certificate", mend)),
            Some(all) => Ok(all),
        }
    }

    pub fn subject(&self) -> String {
        escaped(&self.parsed.tbs_certificate.subject.to_string())
    }

    /// From when and until when it is valid.
    pub fn period(&self) -> [DateTime<Utc>; 2] {
        let validity = &self.parsed.tbs_certificate.validity;
        [validity.not_before, validity.not_after].map(|time| time.to_system_time().into())
    }

    pub fn is_valid_at(&self, time: DateTime<Utc>) -> bool {
        let [from, until] = self.period();
        (from..=until).contains(&time)
    }

    /// The bare public key: whether it is trusted is decided apart from the signature.
    pub fn key(&self) -> Option<Key> {
        let mut key = load_x509_cert_der(&self.der).ok()?;
        key.x509_chain.clear();
        Some(key)
    }
}

/// The label and content of each block, whatever stands between them and however it was saved.
pub fn pem_blocks(bytes: &[u8]) -> Vec<(String, Option<Vec<u8>>)> {
    let Ok(decoded) = text::decode(bytes) else { return Vec::new() };
    let blocks = decoded.text.split("-----BEGIN ").skip(1).filter_map(|block| {
        let (label, rest) = block.split_once("-----")?;
        Some((
            label.to_owned(),
            rest.split_once("-----END").and_then(|(body, _)| from_base64(body)),
        ))
    });
    blocks.collect()
}
