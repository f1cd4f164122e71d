//! The coded values of CAP: each is one word from a closed list.

use std::borrow::Cow;
use std::fmt;

use serde::{Deserialize, Serialize};
use utoipa::openapi::RefOr;
use utoipa::openapi::schema::{ObjectBuilder, Schema, Type};
use utoipa::{PartialSchema, ToSchema};

macro_rules! code {
    ($(#[doc = $doc:literal])+ $name:ident { $(#[doc = $meaning:literal] $word:ident,)+ }) => {
        $(#[doc = $doc])+
        #[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
        #[serde(from = "String", into = "String")]
        #[non_exhaustive]
        pub enum $name {
            $(#[doc = $meaning] $word,)+
            /// A word that CAP 1.2 does not list, kept as it was written.
            Unlisted(String),
        }

        impl $name {
            pub(crate) const WORDS: &'static [&'static str] = &[$(stringify!($word)),+];

            /// The word as CAP writes it.
            pub fn as_str(&self) -> &str {
                match self {
                    $(Self::$word => stringify!($word),)+
                    Self::Unlisted(word) => word,
                }
            }
        }

        /// Reads the word whatever its capitals.
        impl From<&str> for $name {
            fn from(word: &str) -> Self {
                $(if word.eq_ignore_ascii_case(stringify!($word)) {
                    return Self::$word;
                })+
                Self::Unlisted(word.to_owned())
            }
        }

        impl From<String> for $name {
            fn from(word: String) -> Self {
                word.trim().into()
            }
        }

        impl From<$name> for String {
            fn from(code: $name) -> Self {
                code.as_str().to_owned()
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.write_str(self.as_str())
            }
        }

        impl PartialSchema for $name {
            fn schema() -> RefOr<Schema> {
                let words = Self::WORDS.join(", ");
                let meaning = format!("One of {words}; in a faulty alert, the word as written.");
                ObjectBuilder::new().schema_type(Type::String).description(Some(meaning)).into()
            }
        }

        impl ToSchema for $name {
            fn name() -> Cow<'static, str> {
                concat!("Cap", stringify!($name)).into()
            }
        }
    };
}

code! {
    /// Whether the alert is for real.
    Status {
        /// Everyone who receives it should act on it.
        Actual,
        /// Only those who take part in an exercise should act on it.
        Exercise,
        /// It serves the alerting network itself.
        System,
        /// A technical test that everyone ignores.
        Test,
        /// Not finished, and not to be acted on.
        Draft,
    }
}

code! {
    /// What the message does.
    MsgType {
        /// It is the first message on its subject.
        Alert,
        /// It replaces the messages that it refers to.
        Update,
        /// It withdraws the messages that it refers to.
        Cancel,
        /// It confirms that the messages it refers to were accepted.
        Ack,
        /// It rejects the messages that it refers to.
        Error,
    }
}

code! {
    /// Who may see the alert.
    Scope {
        /// Anyone.
        Public,
        /// Those whom `restriction` describes.
        Restricted,
        /// Those listed in `addresses`.
        Private,
    }
}

code! {
    /// The family of the hazard.
    Category {
        /// Earthquakes, landslides and other movements of the earth.
        Geo,
        /// Weather and floods.
        Met,
        /// General public safety.
        Safety,
        /// Police and military matters.
        Security,
        /// Rescue and recovery.
        Rescue,
        /// Fire.
        Fire,
        /// Public health.
        Health,
        /// Pollution and the environment.
        Env,
        /// Transport.
        Transport,
        /// Power, water, telephones and other infrastructure.
        Infra,
        /// Chemical, biological, radiological, nuclear or explosive threats.
        CBRNE,
        /// Anything else.
        Other,
    }
}

code! {
    /// The kind of action that people should take.
    ResponseType {
        /// Take cover where they are.
        Shelter,
        /// Leave.
        Evacuate,
        /// Get ready.
        Prepare,
        /// Carry out an agreed plan.
        Execute,
        /// Keep away.
        Avoid,
        /// Follow the news.
        Monitor,
        /// Weigh up the information; meant for professionals.
        Assess,
        /// The danger is over.
        AllClear,
        /// Nothing.
        None,
    }
}

code! {
    /// How soon people should act.
    Urgency {
        /// At once.
        Immediate,
        /// Within the hour.
        Expected,
        /// Before long.
        Future,
        /// No longer.
        Past,
        /// Not known.
        Unknown,
    }
}

code! {
    /// How great the threat to life and property is.
    Severity {
        /// Exceptional.
        Extreme,
        /// Serious.
        Severe,
        /// Possible.
        Moderate,
        /// Little or none.
        Minor,
        /// Not known.
        Unknown,
    }
}

code! {
    /// How sure the sender is.
    Certainty {
        /// It has happened or is happening.
        Observed,
        /// More likely than not.
        Likely,
        /// It may happen, but probably will not.
        Possible,
        /// Not expected.
        Unlikely,
        /// Not known.
        Unknown,
    }
}

/// The version of CAP in which an alert was written.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, ToSchema,
)]
#[schema(as = CapVersion)]
#[non_exhaustive]
pub enum Version {
    /// CAP 1.0, of 2004.
    #[serde(rename = "1.0")]
    V1_0,
    /// CAP 1.1, of 2005.
    #[serde(rename = "1.1")]
    V1_1,
    /// CAP 1.2, of 2010.
    #[default]
    #[serde(rename = "1.2")]
    V1_2,
}

impl Version {
    pub(crate) fn namespace(self) -> &'static str {
        match self {
            Self::V1_0 => "http://www.incident.com/cap/1.0",
            Self::V1_1 => "urn:oasis:names:tc:emergency:cap:1.1",
            Self::V1_2 => "urn:oasis:names:tc:emergency:cap:1.2",
        }
    }

    pub(crate) fn of_namespace(namespace: &str) -> Option<Self> {
        [Self::V1_2, Self::V1_1, Self::V1_0].into_iter().find(|v| v.namespace() == namespace)
    }
}

impl fmt::Display for Version {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::V1_0 => "1.0",
            Self::V1_1 => "1.1",
            Self::V1_2 => "1.2",
        })
    }
}
