//! Another system's CAP feed, which an organisation's seat follows.

use std::time::Duration;

use reqwest::redirect::Policy;
use reqwest::{Client, Url, header};

use super::fetch::ACCEPT;
use super::{Trouble, http};
use crate::cap::{self, Alert, Level, Link, MOST_BYTES};
use crate::input::Fault;

pub struct Feed {
    pub organisation: String,
    pub url: Url,
    pub every: Duration,
    timeout: Duration,
    client: Client,
}

/// The alerts inside a document, and its entries that only link to one.
pub struct Listing {
    pub alerts: Vec<Alert>,
    pub links: Vec<Link>,
}

impl Feed {
    pub(super) fn new(
        organisation: String,
        url: Url,
        every: Duration,
        timeout: Duration,
    ) -> Result<Self, Fault> {
        let named = url.clone();
        let redirects = Policy::custom(move |attempt| {
            let is_allowed =
                attempt.previous().len() <= 5 && http::is_same_site(&named, attempt.url());
            if is_allowed { attempt.follow() } else { attempt.stop() }
        });
        let client = http::client(&url, redirects)
            .map_err(|error| Fault::new(error.to_string(), "check this computer's certificates"))?;
        Ok(Self { organisation, url, every, timeout, client })
    }

    pub async fn list(&self) -> Result<Listing, Trouble> {
        self.read(self.url.clone()).await
    }

    /// Only on the feed's own server: a feed does not decide where this one connects.
    pub async fn open(&self, link: &Link) -> Result<Vec<Alert>, Trouble> {
        let url =
            self.url.join(&link.address).ok().filter(|url| http::is_same_site(&self.url, url));
        let url =
            url.ok_or_else(|| Trouble::Lasting("it is not on the feed's own server".into()))?;
        let alerts = self.read(url).await?.alerts;
        if alerts.is_empty() {
            Err(Trouble::Lasting("it holds no alert".into()))
        } else {
            Ok(alerts)
        }
    }

    async fn read(&self, url: Url) -> Result<Listing, Trouble> {
        let request = self.client.get(url).header(header::ACCEPT, ACCEPT).timeout(self.timeout);
        let mut reply = http::accepted(request.send().await.map_err(http::unreachable)?)?;
        let mut bytes = Vec::new();
        while bytes.len() <= MOST_BYTES
            && let Some(piece) = reply.chunk().await.map_err(http::unreachable)?
        {
            bytes.extend(piece);
        }
        tokio::task::spawn_blocking(move || listing(&bytes)).await.map_err(Trouble::passing)?
    }
}

fn listing(bytes: &[u8]) -> Result<Listing, Trouble> {
    let report = cap::check_alone("feed", bytes, &[]).0;
    // A feed's own blemishes are no reason to miss an alert, but broken XML could be misread.
    let is_blemish =
        |rule: &str| ["atom-", "rss-", "entry-"].iter().any(|own| rule.starts_with(own));
    let mut errors = report.findings.iter().filter(|finding| finding.level == Level::Error);
    if let Some(error) = errors.find(|finding| !is_blemish(finding.rule)) {
        return Err(Trouble::Lasting(format!("line {}: {}", error.line, error.message)));
    }
    let alerts = report.alerts.into_iter().map(|checked| checked.alert).collect();
    Ok(Listing { alerts, links: report.links })
}
