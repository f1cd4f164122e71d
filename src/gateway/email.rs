//! A notice as an e-mail, by SMTP.

use lettre::message::header::{ContentTransferEncoding, ContentType, HeaderName, HeaderValue};
use lettre::message::{Attachment, Body, Mailbox, MultiPart, SinglePart};
use lettre::{AsyncSmtpTransport, AsyncTransport, Message, Tokio1Executor};

use super::{Notice, Trouble};
use crate::input::text::printable;

#[derive(Clone)]
pub struct Relay {
    pub transport: AsyncSmtpTransport<Tokio1Executor>,
    pub from: Mailbox,
}

pub struct Inbox {
    pub relay: Relay,
    pub to: Mailbox,
}

impl Inbox {
    pub async fn mail(&self, notice: &Notice) -> Result<(), Trouble> {
        let letter = self.letter(notice).map_err(|error| Trouble::Lasting(error.to_string()))?;
        self.relay.transport.send(letter).await.map(drop).map_err(|error| {
            let why = format!("the mail server: {}", printable(&error.to_string()));
            if error.is_permanent() { Trouble::Lasting(why) } else { Trouble::passing(why) }
        })
    }

    /// Of users' text, only the subject and a file's name are in headers, and each is one line.
    fn letter(&self, notice: &Notice) -> Result<Message, Box<dyn std::error::Error>> {
        let mut text = notice.text.clone();
        if let Some(url) = &notice.acknowledge_url {
            text += &format!("\n\nTo acknowledge this alert, open:\n{url}");
        }
        text += &format!(
            "\n\n-- \nEXERCISE. Nothing here is a real warning.\n{}, at {} in the scenario.\n",
            notice.scenario,
            notice.date.format("%Y-%m-%d %H:%M")
        );
        let automatic = HeaderName::new_from_ascii_str("Auto-Submitted");
        let head = Message::builder()
            .from(self.relay.from.clone())
            .to(self.to.clone())
            .subject(&notice.title)
            .message_id(Some(format!("<{}@{}>", notice.id, self.relay.from.email.domain())))
            .raw_header(HeaderValue::new(automatic, "auto-generated".into()));
        let text = SinglePart::plain(text);
        let (name, content, kind) =
            match (&notice.attachment, notice.alert.as_ref().zip(notice.cap.as_ref())) {
                (Some((name, file)), _) => {
                    (name.clone(), file.to_vec(), "application/octet-stream")
                }
                (_, Some((alert, cap))) => (
                    format!("exercise-alert-{alert}.xml"),
                    cap.clone().into_bytes(),
                    "application/cap+xml",
                ),
                _ => return Ok(head.singlepart(text)?),
            };
        // In base64, so that an alert's line ends stay as they were signed.
        let content = Body::new_with_encoding(content, ContentTransferEncoding::Base64)
            .map_err(|_| "the file cannot be attached")?;
        let file = Attachment::new(name).body(content, ContentType::parse(kind)?);
        Ok(head.multipart(MultiPart::mixed().singlepart(text).singlepart(file))?)
    }
}
