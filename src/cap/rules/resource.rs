//! Rules on the files that go with an alert.

use sha1::{Digest, Sha1};

use super::info::is_absolute;
use crate::cap::alert::Resource;
use crate::cap::finding::rules;
use crate::cap::review::Review;
use crate::cap::syntax::from_base64;
use crate::input::text::quoted;
use crate::language::say;

const RESOURCE: &str = "CAP 1.2 §3.2.3";

rules! {
    MIME_TYPE = "mime-type", Error, RESOURCE, "A MIME type is a known type, a slash and a subtype.";
    RESOURCE_EMPTY = "resource-empty", Warning, RESOURCE, "A resource has an address or its content.";
    RESOURCE_URI = "resource-uri", Error, RESOURCE,
        "A resource's address is a full one, unless the content comes with it.";
    RESOURCE_SIZE = "resource-size", Warning, RESOURCE,
        "A size is not negative, and is within a tenth of the content, encoded or not.";
    RESOURCE_SIZE_MISSING = "resource-size-missing", Advice, RESOURCE,
        "A resource that has to be fetched states its size.";
    RESOURCE_BASE64 = "resource-base64", Error, RESOURCE, "The content in derefUri is base64.";
    RESOURCE_EMBEDDED = "resource-embedded", Advice, RESOURCE,
        "Content in derefUri has a full address too, since forwarders may strip it.";
    DIGEST_FORMAT = "digest-format", Warning, RESOURCE, "A digest is a SHA-1, in hex or base64.";
    DIGEST_MISMATCH = "digest-mismatch", Error, RESOURCE, "The digest is the SHA-1 of the content.";
}

pub fn check(resource: &Resource, review: &mut Review) {
    let at = |name| resource.origin.child(name);
    let stated = review.node(resource.origin).child("mimeType").is_some();
    let mime_type = resource.mime_type.as_deref().unwrap_or_default();
    if stated && !is_mime_type(mime_type) {
        let mend = say!("cap-mime-mend");
        review.flag(&MIME_TYPE, at("mimeType"), say!("cap-mime", text = quoted(mime_type)), mend);
    }
    let size = resource.size.as_ref().and_then(|size| size.parse::<f64>().ok());
    if size.is_some_and(|size| size < 0.0) {
        review.flag(
            &RESOURCE_SIZE,
            at("size"),
            say!("cap-size-negative"),
            say!("cap-size-negative-mend"),
        );
    }
    match (&resource.deref_uri, &resource.uri) {
        (Some(encoded), _) => return embedded(resource, encoded, size, review),
        (None, None) => {
            let message = say!("cap-resource-empty");
            let mend = say!("cap-resource-empty-mend");
            review.flag(&RESOURCE_EMPTY, resource.origin.spot(), message, mend);
        }
        (None, Some(uri)) if !is_absolute(uri) => {
            let message = say!("cap-uri", uri = quoted(uri));
            let mend = say!("cap-uri-mend");
            review.flag(&RESOURCE_URI, at("uri"), message, mend);
        }
        (None, Some(_)) if resource.size.is_none() => {
            let message = say!("cap-size-missing");
            review.flag(&RESOURCE_SIZE_MISSING, at("uri"), message, say!("cap-size-missing-mend"));
        }
        _ => {}
    }
    if resource.digest.as_ref().is_some_and(|digest| sha1_in(digest).is_none()) {
        let mend = say!("cap-digest-mend");
        review.flag(&DIGEST_FORMAT, at("digest"), say!("cap-digest"), mend);
    }
}

fn embedded(resource: &Resource, encoded: &str, size: Option<f64>, review: &mut Review) {
    let at = |name| resource.origin.child(name);
    let Some(content) = from_base64(encoded) else {
        let mend = say!("cap-base64-mend");
        return review.flag(&RESOURCE_BASE64, at("derefUri"), say!("cap-base64"), mend);
    };
    if !resource.uri.as_deref().is_some_and(is_absolute) {
        let message = say!("cap-embedded");
        review.flag(&RESOURCE_EMBEDDED, at("derefUri").tag(), message, say!("cap-embedded-mend"));
    }
    let about = |size: f64| {
        size < 0.0 || (0.9 * content.len() as f64..=1.1 * encoded.len() as f64).contains(&size)
    };
    if size.is_some_and(|size| !about(size)) {
        let mend = say!("cap-write", right = content.len());
        review.flag(&RESOURCE_SIZE, at("size"), say!("cap-size-wrong"), mend);
    }
    if let Some(digest) = &resource.digest {
        let right = Sha1::digest(&content);
        if sha1_in(digest).is_none_or(|stated| stated != right[..]) {
            let mend = say!("cap-digest-wrong-mend", right = hex::encode(right));
            review.flag(&DIGEST_MISMATCH, at("digest"), say!("cap-digest-wrong"), mend);
        }
    }
}

fn sha1_in(digest: &str) -> Option<Vec<u8>> {
    hex::decode(digest).ok().or_else(|| from_base64(digest)).filter(|bytes| bytes.len() == 20)
}

fn is_mime_type(text: &str) -> bool {
    const TYPES: &str = "application audio font haptics image message model multipart text video";
    let essence = text.split(';').next().unwrap_or(text).trim_end().to_ascii_lowercase();
    essence.split_once('/').is_some_and(|(kind, subtype)| {
        let allowed = |byte: u8| byte.is_ascii_alphanumeric() || b"!#$&-^_.+".contains(&byte);
        let known = kind.starts_with("x-") || TYPES.split(' ').any(|known| known == kind);
        known && !subtype.is_empty() && subtype.bytes().all(allowed)
    })
}
