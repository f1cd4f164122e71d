//! The address at which the room reaches this server.

use std::net::{IpAddr, SocketAddr};

use axum::http::uri::Authority;
use axum::http::{HeaderMap, header};
use reqwest::Url;

use crate::input::text::quoted;
use crate::language::say;
use crate::web::{App, Problem};

const SETTING: &str = "room_address";

/// The one by which this request came.
pub fn asked(headers: &HeaderMap) -> String {
    let secure = headers.get("x-forwarded-proto").is_some_and(|scheme| scheme == "https");
    let host = headers.get(header::HOST).and_then(|host| Authority::try_from(host.as_bytes()).ok());
    host.map(|host| format!("{}://{host}", if secure { "https" } else { "http" }))
        .unwrap_or_default()
}

/// Whether a link works on this computer only.
pub fn is_local(link: &str) -> bool {
    let Some(host) = Url::parse(link).ok().and_then(|url| url.host_str().map(str::to_owned)) else {
        return true;
    };
    match host.trim_matches(['[', ']']).parse::<IpAddr>() {
        Ok(ip) => ip.is_loopback() || ip.is_unspecified(),
        Err(_) => host == "localhost" || host.ends_with(".localhost"),
    }
}

/// The one that the organiser chose, or else the first that is of use to others.
pub async fn for_room(app: &App, headers: &HeaderMap) -> Result<String, Problem> {
    let best = || candidates(app, headers).into_iter().next().unwrap_or_else(|| asked(headers));
    Ok(chosen(app).await?.unwrap_or_else(best))
}

pub async fn chosen(app: &App) -> Result<Option<String>, Problem> {
    Ok(app.store.setting(SETTING).await?.filter(|address| !address.is_empty()))
}

/// An empty text leaves the choice to the server again.
pub async fn choose(app: &App, written: &str) -> Result<(), Problem> {
    let address = if written.is_empty() { String::new() } else { origin(written)? };
    Ok(app.store.set(SETTING, &address).await?)
}

pub fn origin(written: &str) -> Result<String, Problem> {
    let scheme = if written.contains("://") { "" } else { "http://" };
    let is_plain = |url: &Url| {
        matches!(url.scheme(), "http" | "https") && url.path() == "/" && url.username().is_empty()
    };
    let url = Url::parse(&format!("{scheme}{written}")).ok().filter(is_plain);
    url.map(|url| url.origin().ascii_serialization())
        .ok_or_else(|| Problem::faulty(say!("setup-not-an-address", written = quoted(written)), []))
}

/// Addresses that other devices may reach, the likeliest first.
pub fn candidates(app: &App, headers: &HeaderMap) -> Vec<String> {
    let mut own = vec![app.listening.ip()];
    if app.listening.ip().is_unspecified() {
        let interfaces = if_addrs::get_if_addrs().unwrap_or_default();
        own = interfaces.iter().map(if_addrs::Interface::ip).filter(IpAddr::is_ipv4).collect();
        own.sort_by_key(|ip| unlikeliness(*ip));
    }
    let own =
        own.into_iter().map(|ip| format!("http://{}", SocketAddr::new(ip, app.listening.port())));
    let mut found = Vec::new();
    for address in [app.settings.address.clone(), asked(headers)].into_iter().chain(own) {
        if !is_local(&address) && !found.contains(&address) {
            found.push(address);
        }
    }
    found
}

/// Routers and hotspots hand out 192.168 and 10; 172 is more often a virtual machine's network.
fn unlikeliness(ip: IpAddr) -> u8 {
    match ip {
        IpAddr::V4(ip) if ip.is_private() => match ip.octets()[0] {
            192 => 0,
            10 => 1,
            _ => 2,
        },
        _ => 3,
    }
}
