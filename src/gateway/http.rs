//! What webhooks and followed feeds share: a client that stays where it was sent, and its failures.

use std::net::IpAddr;
use std::time::Duration;

use chrono::{DateTime, Utc};
use reqwest::redirect::Policy;
use reqwest::{Client, Response, Url, header};

use super::Trouble;
use super::fetch::{USER_AGENT, root_cause};

pub fn is_this_computer(host: &str) -> bool {
    let address = host.trim_matches(['[', ']']).parse::<IpAddr>();
    host.eq_ignore_ascii_case("localhost") || address.is_ok_and(|address| address.is_loopback())
}

/// Whether `other` is the server that the settings name, if need be by HTTPS.
pub fn is_same_site(named: &Url, other: &Url) -> bool {
    let is_upgrade = other.scheme() == "https" && named.port().is_none() && other.port().is_none();
    named.origin() == other.origin() || (is_upgrade && named.host() == other.host())
}

pub fn client(url: &Url, redirects: Policy) -> reqwest::Result<Client> {
    let builder = Client::builder().user_agent(USER_AGENT).redirect(redirects);
    let is_local = url.host_str().is_some_and(is_this_computer);
    if is_local { builder.no_proxy() } else { builder }.build()
}

/// The cause alone, since an address may hold a secret.
pub fn unreachable(error: reqwest::Error) -> Trouble {
    Trouble::passing(format!("it cannot be reached: {}", root_cause(&error.without_url())))
}

pub fn accepted(reply: Response) -> Result<Response, Trouble> {
    let why = format!("it answered {}", reply.status());
    match reply.status().as_u16() {
        200..300 => Ok(reply),
        408 | 425 | 429 | 500.. => Err(Trouble::Passing { why, wait: retry_after(&reply) }),
        300..400 => Err(Trouble::Lasting(format!("{why}: put its new address in the settings"))),
        _ => Err(Trouble::Lasting(why)),
    }
}

/// In seconds, or as a date.
fn retry_after(reply: &Response) -> Option<Duration> {
    let stated = reply.headers().get(header::RETRY_AFTER)?.to_str().ok()?.trim();
    let by_date =
        || (DateTime::parse_from_rfc2822(stated).ok()?.to_utc() - Utc::now()).to_std().ok();
    stated.parse().ok().map(Duration::from_secs).or_else(by_date)
}
