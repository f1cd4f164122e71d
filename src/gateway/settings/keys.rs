//! Every key of the server's settings.

use crate::input::Time;
use crate::input::keys::{Item, section};

section! {
    pub struct SettingsKeys {
        /// How others reach this server, for the links that it sends: "http://192.168.1.20:8080".
        address: String,
        /// Whether anyone who can reach the server may read the feeds of issued public alerts.
        open_feeds: bool,
        /// How long one attempt to deliver, or to read a feed, may take: "20s" if left out.
        timeout: Time,
        /// The key with which every CAP file that leaves is signed.
        signing: SigningKeys,
        /// The mail server.
        smtp: SmtpKeys,
        /// Inboxes.
        email: Vec<Item<EmailKeys>>,
        /// Addresses that are sent a signed POST.
        webhook: Vec<Item<WebhookKeys>>,
        /// Brokers that are sent a WIS2 notification of each issued public alert.
        mqtt: Vec<Item<MqttKeys>>,
        /// CAP feeds whose new alerts an organisation issues.
        follow: Vec<Item<FollowKeys>>,
        /// Streets and names under every map, in place of the bare coastline.
        map: MapKeys,
        /// How much the server takes on.
        limits: LimitKeys,
    }
}

section! {
    pub struct LimitKeys {
        /// Open at once: 16000 if left out. Each screen and each phone keeps one.
        connections: f64,
        /// For each seat's link: 2000 if left out. The phones' shared link has ten times as many.
        requests_a_second: f64,
        /// The size of one exercise's log, which is held in memory: 256 if left out.
        log_mib: f64,
    }
}

section! {
    pub struct MapKeys {
        /// A tile server's address, with {z}, {x} and {y}. Vector tiles end in .pbf or .mvt.
        tiles: String,
        /// Or a PMTiles file, beside the settings, which needs no internet.
        file: String,
        /// The credit that the map's maker asks for.
        credit: String,
    }
}

section! {
    pub struct SigningKeys {
        /// The private key's PEM file, beside the settings. Its password is WARNCHAIN_KEY_PASSWORD.
        key: String = required,
        /// The certificate's PEM file.
        certificate: String = required,
    }
}

section! {
    pub struct SmtpKeys {
        /// "smtp://host:587", which must offer STARTTLS, or "smtps://host:465".
        url: String = required,
        /// The sender: "Exercise control <control@example.org>".
        from: String = required,
        /// Whether smtp:// goes without encryption. It does by default only to this computer.
        unencrypted: bool,
        /// The name to log in with.
        user: String,
        /// Its password.
        password: String,
    }
}

section! {
    pub struct EmailKeys {
        /// The name under which control sees it.
        id: String = required,
        /// An address, or a list of them.
        to: Vec<Item<String>> = required,
        /// It gets what reaches this organisation. Without this or `channel`, every issued public alert.
        organisation: String,
        /// Whether it gets all the organisation's injects, or none. If left out, those meant for e-mail.
        injects: bool,
        /// It gets what goes on air on this channel.
        channel: String,
    }
}

section! {
    pub struct WebhookKeys {
        /// The name under which control sees it.
        id: String = required,
        /// Where to POST.
        url: String = required,
        /// What the POST is signed with: 16 characters or more.
        secret: String = required,
        /// It gets what reaches this organisation. Without this or `channel`, every issued public alert.
        organisation: String,
        /// Whether it gets the organisation's injects too: true if left out.
        injects: bool,
        /// It gets what goes on air on this channel, with the payload.
        channel: String,
    }
}

section! {
    pub struct MqttKeys {
        /// The name under which control sees it.
        id: String = required,
        /// "mqtt://host:1883" or "mqtts://host:8883".
        url: String = required,
        /// The WIS2 centre identifier in the topic, such as "xx-weather-service".
        centre: String = required,
        /// The name to log in with.
        user: String,
        /// Its password.
        password: String,
    }
}

section! {
    pub struct FollowKeys {
        /// The organisation that issues the feed's new alerts.
        organisation: String = required,
        /// An Atom or RSS feed, or one CAP file that changes.
        url: String = required,
        /// How often it is read: "10s" if left out.
        every: Time,
    }
}
