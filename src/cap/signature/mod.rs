//! Enveloped XML signatures.

mod certificate;
mod sign;
mod verify;

pub use sign::Signer;
pub use verify::{Trust, Verdict, Verification};
pub(crate) use verify::{VerifiedAlert, VerifiedFile};

use super::read::tree::Node;

const ENVELOPED: &str = "http://www.w3.org/2000/09/xmldsig#enveloped-signature";

/// Whether a signature is over the whole document and points at nothing outside it. Any other
/// could vouch for a part of an alert and pass for all of it.
pub(super) fn covers_the_alert(signature: Node) -> bool {
    let mut whole = false;
    for reference in
        signature.children_named("SignedInfo").flat_map(|info| info.children_named("Reference"))
    {
        let transforms = reference.descendants().filter(|node| node.name() == "Transform");
        let algorithms: Vec<_> =
            transforms.map(|node| node.attribute("Algorithm").unwrap_or_default()).collect();
        let harmless = |name: &&str| {
            *name == ENVELOPED || (name.starts_with("http://www.w3.org/") && name.contains("c14n"))
        };
        let uri = reference.attribute("URI").unwrap_or_default();
        // An attribute of the same name in another namespace could be read in place of the real one.
        let plain =
            reference.descendants().flat_map(Node::attributes).all(|found| found.prefix.is_empty());
        if !plain || !algorithms.iter().all(harmless) || !(uri.is_empty() || uri.starts_with('#')) {
            return false;
        }
        whole |= uri.is_empty()
            && algorithms.contains(&ENVELOPED)
            && reference.namespace() == signature.namespace();
    }
    whole && signature.children_named("SignedInfo").count() == 1
}
