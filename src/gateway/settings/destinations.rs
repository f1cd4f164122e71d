//! The settings' inboxes, hooks and brokers.

use std::time::Duration;

use lettre::message::Mailbox;
use lettre::transport::smtp::authentication::Credentials;
use lettre::{AsyncSmtpTransport, Tokio1Executor};
use reqwest::Url;

use super::keys::{MqttKeys, SettingsKeys, SmtpKeys};
use super::{items, url};
use crate::gateway::destination::{Destination, Interest, Route};
use crate::gateway::email::{Inbox, Relay};
use crate::gateway::http::is_this_computer;
use crate::gateway::mqtt::Broker;
use crate::gateway::webhook::Webhook;
use crate::input::keys::Key;
use crate::input::text::quoted;
use crate::input::{Fault, Findings, Origin};

pub fn read(keys: &SettingsKeys, timeout: Duration, findings: &mut Findings) -> Vec<Destination> {
    let mut named: Vec<(&Key<String>, String, Interest, Route)> = Vec::new();
    let relay = keys.smtp.value.as_ref().and_then(|smtp| relay(smtp, findings));
    if keys.email.stated && !keys.smtp.stated {
        let mend = "add a section [smtp] with url and from";
        findings.error(&keys.email.origin, "e-mail needs a mail server", mend);
    }
    for email in items(&keys.email) {
        let interest = interest(&email.organisation, &email.injects, &email.channel, findings);
        let addresses = email.to.value.as_deref().unwrap_or_default();
        if email.to.stated && addresses.is_empty() {
            findings.error(&email.to.origin, "this names no address", "write one, or a list");
        }
        // Each is a destination, so that one wrong address costs the others nothing.
        for address in addresses {
            let to = mailbox(&address.value, &address.origin, findings);
            let Some((to, relay)) = to.zip(relay.clone()) else { continue };
            let part = if addresses.len() > 1 { format!(" ({})", to.email) } else { String::new() };
            named.push((
                &email.id,
                part,
                interest.clone(),
                Route::Email(Box::new(Inbox { relay, to })),
            ));
        }
    }
    for hook in items(&keys.webhook) {
        let interest = interest(&hook.organisation, &hook.injects, &hook.channel, findings);
        let stated = url(&hook.url, ["http", "https"], findings).zip(hook.secret.value.as_ref());
        let made = stated.and_then(|(url, secret)| {
            findings.keep(&hook.secret.origin, Webhook::new(url, secret))
        });
        named.extend(made.map(|made| (&hook.id, String::new(), interest, Route::Webhook(made))));
    }
    if keys.mqtt.stated && keys.open_feeds.value != Some(true) {
        let message = "a WIS2 notification links to the alert's file, which is not open to others";
        findings.error(&keys.mqtt.origin, message, "add at the top: open_feeds = true");
    }
    for mqtt in items(&keys.mqtt) {
        let route = broker(mqtt, findings).map(Route::Mqtt);
        named.extend(route.map(|route| (&mqtt.id, String::new(), Interest::Issued, route)));
    }

    let mut destinations: Vec<Destination> = Vec::new();
    for (key, part, interest, route) in named {
        let Some(id) = key.value.as_ref().map(|id| format!("{id}{part}")) else { continue };
        if destinations.iter().any(|other| other.id == id) {
            let message = format!("{} is named twice", quoted(&id));
            findings.error(&key.origin, message, "give each destination an id of its own");
        }
        destinations.push(Destination { id, interest, route, timeout });
    }
    destinations
}

fn interest(
    organisation: &Key<String>,
    injects: &Key<bool>,
    channel: &Key<String>,
    findings: &mut Findings,
) -> Interest {
    if organisation.stated && channel.stated {
        let message = "this destination has both an organisation and a channel";
        findings.error(&channel.origin, message, "write a section for each");
    }
    if injects.value == Some(true) && !organisation.stated {
        findings.error(&injects.origin, "injects go to organisations", "add: organisation = …");
    }
    match (organisation.value.clone(), channel.value.clone()) {
        (Some(id), _) => Interest::Organisation { id, injects: injects.value },
        (None, Some(id)) => Interest::Channel(id),
        (None, None) => Interest::Issued,
    }
}

fn mailbox(written: &str, origin: &Origin, findings: &mut Findings) -> Option<Mailbox> {
    let read =
        written.parse().ok().filter(|_| !written.contains(char::is_control)).ok_or_else(|| {
            let mend = "write one address, such as duty@example.org; for several, a list in [ ]";
            Fault::new(format!("{} is not an e-mail address", quoted(written)), mend)
        });
    findings.keep(origin, read)
}

/// The address of a server that takes its login apart, and that login.
fn server(
    [address, user, password]: [&Key<String>; 3],
    schemes: [&str; 2],
    findings: &mut Findings,
) -> Option<(Url, Option<(String, String)>)> {
    if user.stated != password.stated {
        let stated = if user.stated { user } else { password };
        findings.error(&stated.origin, "a login has two parts", "give both user and password");
    }
    let url = url(address, schemes, findings)?;
    if !url.username().is_empty() || url.password().is_some() {
        findings.error(
            &address.origin,
            "the address has a login in it",
            "use the keys user and password",
        );
    }
    Some((url, user.value.clone().zip(password.value.clone())))
}

fn host(url: &Url) -> &str {
    url.host_str().unwrap_or_default().trim_matches(['[', ']'])
}

fn relay(keys: &SmtpKeys, findings: &mut Findings) -> Option<Relay> {
    type Transport = AsyncSmtpTransport<Tokio1Executor>;
    let from = keys.from.value.as_ref().and_then(|from| mailbox(from, &keys.from.origin, findings));
    let (url, login) =
        server([&keys.url, &keys.user, &keys.password], ["smtp", "smtps"], findings)?;
    let is_local = is_this_computer(host(&url));
    let is_plain = url.scheme() == "smtp" && keys.unencrypted.value.unwrap_or(is_local);
    if is_plain && !is_local && login.is_some() {
        let message = "the password would cross the network unencrypted";
        findings.error(&keys.unencrypted.origin, message, "take this key out, or the login");
    }
    let builder = match url.scheme() {
        "smtps" => Transport::relay(host(&url)),
        _ if is_plain => Ok(Transport::builder_dangerous(host(&url))),
        _ => Transport::starttls_relay(host(&url)),
    };
    let builder = builder.map_err(|error| Fault::new(error.to_string(), "check the host's name"));
    let mut builder = findings.keep(&keys.url.origin, builder)?;
    if let Some(port) = url.port() {
        builder = builder.port(port);
    }
    if let Some((user, password)) = login {
        builder = builder.credentials(Credentials::new(user, password));
    }
    Some(Relay { transport: builder.build(), from: from? })
}

fn broker(keys: &MqttKeys, findings: &mut Findings) -> Option<Broker> {
    let is_plain = |own: char| own.is_ascii_lowercase() || own.is_ascii_digit() || own == '-';
    if let Some(centre) = keys.centre.value.as_ref().filter(|centre| !centre.chars().all(is_plain))
    {
        let message = format!("{} is no WIS2 centre identifier", quoted(centre));
        findings.error(&keys.centre.origin, message, "use small letters, digits and hyphens");
    }
    let (url, login) =
        server([&keys.url, &keys.user, &keys.password], ["mqtt", "mqtts"], findings)?;
    let is_secure = url.scheme() == "mqtts";
    let port = url.port().unwrap_or(if is_secure { 8883 } else { 1883 });
    Some(Broker {
        host: host(&url).to_owned(),
        port,
        is_secure,
        login,
        centre: keys.centre.value.clone()?,
    })
}
