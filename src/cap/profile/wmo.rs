//! Identifiers under the WMO Register of Alerting Authorities.

use super::Profile;
use crate::cap::alert::Alert;
use crate::cap::finding::rules;
use crate::cap::review::Review;
use crate::cap::syntax::is_digits;
use crate::language::say;

pub const PROFILE: Profile = Profile {
    name: "wmo",
    title: "WMO identifiers",
    provenance: "Second-hand: from WMO's guidance as quoted in the issue tracker of its \
        cap-composer. Not checked: whether the authority is in the register.",
    rules: RULES,
    apply: check,
};

const WMO: &str = "WMO identifiers";

rules! {
    IDENTIFIER = "wmo-identifier", Error, WMO,
        "The identifier is an OID under 2.49.0.1: the country's number, the authority's, then the alert's.";
    URN = "wmo-urn", Warning, WMO, "The identifier begins with urn:oid:.";
    AUTHORITY = "wmo-authority", Warning, WMO, "The identifier is not under 2.49.0.0, which names authorities.";
    NUMBERS = "wmo-numbers", Warning, WMO, "An OID has only numbers and dots.";
}

fn check(alert: &Alert, review: &mut Review) {
    let spot = alert.origin.child("identifier");
    let as_urn = alert.identifier.strip_prefix("urn:oid:");
    let arcs: Vec<&str> = as_urn.unwrap_or(&alert.identifier).split('.').collect();
    let branch = match arcs[..] {
        ["2", "49", "0", branch @ ("0" | "1"), country, authority, _, ..]
            if is_digits(country) && country.len() <= 3 && is_digits(authority) =>
        {
            branch
        }
        _ => {
            let mend = say!("cap-wmo-oid-mend");
            return review.flag(&IDENTIFIER, spot, say!("cap-wmo-oid"), mend);
        }
    };
    if as_urn.is_none() {
        review.flag(&URN, spot, say!("cap-wmo-urn"), say!("cap-wmo-urn-mend"));
    }
    if branch == "0" {
        review.flag(
            &AUTHORITY,
            spot,
            say!("cap-wmo-authority"),
            say!("cap-write", right = "2.49.0.1"),
        );
    }
    if !arcs.iter().all(|arc| is_digits(arc)) {
        review.flag(&NUMBERS, spot, say!("cap-wmo-numbers"), say!("cap-wmo-numbers-mend"));
    }
}
