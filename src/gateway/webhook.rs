//! A notice as a POST, signed as the Standard Webhooks specification has it.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use chrono::Utc;
use hmac::{Hmac, KeyInit, Mac};
use reqwest::redirect::Policy;
use reqwest::{Client, Url, header};
use sha2::Sha256;

use super::{Notice, Trouble, http};
use crate::input::Fault;

const SHORTEST_SECRET: usize = 16;

pub struct Webhook {
    url: Url,
    key: Hmac<Sha256>,
    client: Client,
}

impl Webhook {
    /// A secret that begins with `whsec_` is in base64; any other is used as it is written.
    pub fn new(url: Url, secret: &str) -> Result<Self, Fault> {
        let mend = format!(
            "write {SHORTEST_SECRET} or more random characters, and give the receiver the same"
        );
        let key =
            secret.strip_prefix("whsec_").map_or(Ok(secret.into()), |key| STANDARD.decode(key));
        let key = key.map_err(|_| Fault::new("what follows whsec_ is not base64", &mend))?;
        let key = Hmac::new_from_slice(&key).ok().filter(|_| key.len() >= SHORTEST_SECRET);
        let key = key.ok_or_else(|| Fault::new("this secret is too short", mend))?;
        let client = http::client(&url, Policy::none())
            .map_err(|error| Fault::new(error.to_string(), "check this computer's certificates"))?;
        Ok(Self { url, key, client })
    }

    pub async fn post(&self, notice: &Notice) -> Result<(), Trouble> {
        let body =
            serde_json::to_string(notice).map_err(|error| Trouble::Lasting(error.to_string()))?;
        let now = Utc::now().timestamp();
        let signed =
            self.key.clone().chain_update(format!("{}.{now}.", notice.id)).chain_update(&body);
        let request = self
            .client
            .post(self.url.clone())
            .header(header::CONTENT_TYPE, "application/json")
            .header("webhook-id", &notice.id)
            .header("webhook-timestamp", now)
            .header(
                "webhook-signature",
                format!("v1,{}", STANDARD.encode(signed.finalize().into_bytes())),
            )
            .body(body);
        http::accepted(request.send().await.map_err(http::unreachable)?).map(drop)
    }
}
