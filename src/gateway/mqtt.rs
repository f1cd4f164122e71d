//! An issued alert as a WIS2 notification, published by MQTT.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use chrono::SecondsFormat;
use rumqttc::{AsyncClient, Event, MqttOptions, Packet, PublishOptions, QoS, Transport};
use serde_json::{Value, json};
use sha2::{Digest, Sha512};

use super::{Notice, Trouble};
use crate::area::Bounds;

/// In place of `origin`, to which the real system listens. It cannot be set.
const ROOT: &str = "exercise";
const SUBJECT: &str = "data/core/weather/advisories-warnings";
const MOST_BYTES: usize = 8192;
const MOST_INLINE: usize = 4095;

pub struct Broker {
    pub host: String,
    pub port: u16,
    pub is_secure: bool,
    pub login: Option<(String, String)>,
    /// The WIS2 centre identifier.
    pub centre: String,
}

impl Broker {
    /// Done once the broker has acknowledged it.
    pub async fn publish(&self, notice: &Notice) -> Result<(), Trouble> {
        let failed =
            |error: &dyn std::fmt::Display| Trouble::passing(format!("the broker: {error}"));
        // Brokers need take no more than 23 letters and digits.
        let name = format!("warnchain{}", &notice.id.replace('-', "")[..14]);
        let mut options = MqttOptions::new(name, (self.host.clone(), self.port));
        if self.is_secure {
            options.set_transport(
                Transport::try_tls_with_default_config().map_err(|error| failed(&error))?,
            );
        }
        if let Some((user, password)) = self.login.clone() {
            options.set_credentials(user, password);
        }
        let (client, mut events) = AsyncClient::builder(options).capacity(2).build();
        let topic = format!("{ROOT}/a/wis2/{}/{SUBJECT}", self.centre);
        let (body, once) =
            (self.notification(notice).to_string(), PublishOptions::new(QoS::AtLeastOnce));
        client.publish(topic, body.into_bytes(), once).await.map_err(|error| failed(&error))?;
        while !matches!(
            events.poll().await.map_err(|error| failed(&error))?,
            Event::Incoming(Packet::PubAck(_))
        ) {}
        // It has arrived, whatever becomes of the farewell.
        if client.disconnect().await.is_ok() {
            let _ = events.poll().await;
        }
        Ok(())
    }

    fn notification(&self, notice: &Notice) -> Value {
        let cap = notice.cap.as_deref().unwrap_or_default();
        let alert = notice.alert.as_deref().unwrap_or_default();
        let plain = json!({
            "id": notice.id,
            "type": "Feature",
            "conformsTo": ["http://wis.wmo.int/spec/wnm/1/conf/core"],
            "geometry": notice.bounds.and_then(frame),
            "properties": {
                "data_id": format!("{ROOT}/{}/{SUBJECT}/EXERCISE-{}-{alert}", self.centre, notice.exercise),
                "pubtime": notice.recorded_at.to_rfc3339_opts(SecondsFormat::Secs, true),
                "datetime": notice.date.to_utc().to_rfc3339_opts(SecondsFormat::Secs, true),
                "cache": false,
                "integrity": { "method": "sha512", "value": STANDARD.encode(Sha512::digest(cap)) },
            },
            "links": [{
                "rel": "canonical",
                "href": notice.cap_url,
                "type": "application/cap+xml",
                "length": cap.len(),
                "title": notice.title,
            }],
        });
        let mut full = plain.clone();
        full["properties"]["content"] =
            json!({ "encoding": "utf-8", "size": cap.len(), "value": cap });
        if cap.len() <= MOST_INLINE && full.to_string().len() <= MOST_BYTES { full } else { plain }
    }
}

/// Nothing across the 180th meridian, where one polygon will not do.
fn frame(Bounds { south, west, north, east }: Bounds) -> Option<Value> {
    let ring = [[west, south], [east, south], [east, north], [west, north], [west, south]];
    (west >= -180.0 && east <= 180.0).then(|| json!({ "type": "Polygon", "coordinates": [ring] }))
}
