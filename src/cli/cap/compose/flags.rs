//! The flags that say what to compose, and how they are laid over a draft.

use std::collections::BTreeMap;

use clap::Args;
use clap::builder::PossibleValuesParser as Words;

use crate::cap::compose::{Draft, Ground, Text};
use crate::cap::{Category, Certainty, Error, NamedValue, ResponseType, Severity, Urgency};
use crate::cli::cap::{failure, failure_in, files};
use crate::cli::terminal::{self, Done, Failure};
use crate::input::Findings;
use crate::input::layer::{self, Feature};

const MOST_LAYER_BYTES: usize = 512 << 20;

#[derive(Args)]
#[command(next_help_heading = "Where")]
pub struct AreaFlags {
    /// The area in words
    #[arg(long, value_name = "[LANG=]TEXT")]
    place: Vec<String>,
    /// Latitude, longitude and radius, such as "44.3,8.48 5km"
    #[arg(long, allow_hyphen_values = true)]
    circle: Vec<String>,
    /// Corners as latitude,longitude, such as "44.2,8.4 44.2,8.6 44.4,8.6"
    #[arg(long, allow_hyphen_values = true)]
    polygon: Vec<String>,
    /// Every polygon in this map layer: GeoJSON, KML or a shapefile
    #[arg(long, value_name = "FILE")]
    geojson: Vec<String>,
    /// Districts by their codes, such as ISTAT=009056,009003
    #[arg(long, value_name = "NAME=CODES", value_parser = named_value)]
    geocode: Vec<NamedValue>,
    /// A map layer that gives the geocodes their shapes and names
    #[arg(long, value_name = "FILE")]
    boundaries: Option<String>,
    /// The property of the boundaries that holds the codes, if it cannot be told
    #[arg(long, value_name = "NAME", requires = "boundaries")]
    code_property: Option<String>,
    /// Untangle polygons that cross themselves
    #[arg(long)]
    pub repair: bool,
    /// Redraw the polygons with so many points in all, around at least the same ground
    #[arg(long, value_name = "N")]
    pub max_points: Option<usize>,
}

#[derive(Args)]
#[command(next_help_heading = "Words (with several languages, repeat a flag: --headline \"fr=…\")")]
pub struct WordFlags {
    /// The languages, such as en,fr [default: en]
    #[arg(long, value_name = "TAGS", value_delimiter = ',')]
    language: Vec<String>,
    /// The sender as the public knows it
    #[arg(long, value_name = "[LANG=]TEXT")]
    sender_name: Vec<String>,
    /// The hazard in a few words
    #[arg(long, value_name = "[LANG=]TEXT")]
    event: Vec<String>,
    /// The message in one line
    #[arg(long, value_name = "[LANG=]TEXT")]
    headline: Vec<String>,
    /// What is happening
    #[arg(long, value_name = "[LANG=]TEXT")]
    description: Vec<String>,
    /// What to do
    #[arg(long, value_name = "[LANG=]TEXT")]
    instruction: Vec<String>,
    /// A page that says more
    #[arg(long, value_name = "URL")]
    web: Option<String>,
    /// Whom to ask
    #[arg(long, value_name = "TEXT")]
    contact: Option<String>,
    /// The name of the exercise
    #[arg(long, value_name = "TEXT")]
    note: Option<String>,
}

#[derive(Args)]
#[command(next_help_heading = "Times and codes")]
pub struct CodeFlags {
    /// When it is sent, such as "2027-03-04 08:00" [default: now]
    #[arg(long, value_name = "TIME")]
    sent: Option<String>,
    /// When the hazard begins: a time, or how long after sending, such as 90min
    #[arg(long, value_name = "TIME")]
    onset: Option<String>,
    /// When the alert ends: a time, or how long after sending, such as 6h
    #[arg(long, value_name = "TIME")]
    expires: Option<String>,
    /// The time zone, such as Europe/Rome [default: this machine's]
    #[arg(long)]
    zone: Option<String>,
    /// Never Actual [default: Exercise]
    #[arg(long, ignore_case = true, value_parser = ["Exercise", "Test"])]
    status: Option<String>,
    /// How soon to act
    #[arg(long, ignore_case = true, value_parser = Words::new(Urgency::WORDS))]
    urgency: Option<String>,
    /// How great the threat is
    #[arg(long, ignore_case = true, value_parser = Words::new(Severity::WORDS))]
    severity: Option<String>,
    /// How sure the sender is
    #[arg(long, ignore_case = true, value_parser = Words::new(Certainty::WORDS))]
    certainty: Option<String>,
    /// The family of the hazard
    #[arg(long, ignore_case = true, value_delimiter = ',', value_parser = Words::new(Category::WORDS))]
    category: Vec<String>,
    /// The kind of action to take
    #[arg(long, value_name = "ACTION", ignore_case = true, value_delimiter = ',', value_parser = Words::new(ResponseType::WORDS))]
    response_type: Vec<String>,
    /// The sender's address, such as alerts@example.org
    #[arg(long)]
    sender: Option<String>,
    /// [default: made from the time and a random part]
    #[arg(long)]
    identifier: Option<String>,
    /// A mark for special handling, such as IPAWSv1.0
    #[arg(long)]
    code: Vec<String>,
    /// The hazard in another system's code, such as SAME=FLW
    #[arg(long, value_name = "NAME=VALUE", value_parser = named_value)]
    event_code: Vec<NamedValue>,
    /// A value that another system has agreed on, such as EAS-ORG=CIV
    #[arg(long, value_name = "NAME=VALUE", value_parser = named_value)]
    parameter: Vec<NamedValue>,
}

fn named_value(text: &str) -> Result<NamedValue, &'static str> {
    match text.split_once('=').map(|(name, value)| (name.trim(), value.trim())) {
        Some((name, value)) if !name.is_empty() && !value.is_empty() => {
            Ok(NamedValue::new(name, value))
        }
        _ => Err("write the name, an equals sign and the value"),
    }
}

/// Lays flags such as `fr=Crue` over a draft's text.
fn lay_text(name: &str, flags: &[String], text: &mut Option<Text>) -> Done {
    let mut given = BTreeMap::new();
    for flag in flags {
        let is_tag = |tag: &str| {
            let language = tag.split('-').next().unwrap_or(tag);
            (2..=3).contains(&language.len())
                && language.bytes().all(|byte| byte.is_ascii_lowercase())
                && tag.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-')
        };
        let (tag, words) =
            flag.split_once('=').filter(|(tag, _)| is_tag(tag)).unwrap_or(("", flag));
        if given.insert(tag.to_owned(), words.to_owned()).is_some() {
            return Err(Failure::Usage(format!(
                "--{name} is given twice for one language; begin each with its own, as in \"fr=…\""
            )));
        }
    }
    if !given.is_empty() {
        let mut texts = match text.take() {
            _ if given.contains_key("") => BTreeMap::new(),
            None => BTreeMap::new(),
            Some(Text::One(one)) => BTreeMap::from([(String::new(), one)]),
            Some(Text::ByLanguage(texts)) => texts,
        };
        texts.append(&mut given);
        *text = Some(Text::ByLanguage(texts));
    }
    Ok(())
}

fn lay_list<T>(flags: impl IntoIterator<Item = T>, list: &mut Vec<T>) {
    let flags: Vec<T> = flags.into_iter().collect();
    if !flags.is_empty() {
        *list = flags;
    }
}

fn lay<T: From<String>>(flag: Option<String>, value: &mut Option<T>) {
    *value = flag.map(T::from).or(value.take());
}

impl WordFlags {
    pub fn lay_over(self, draft: &mut Draft) -> Done {
        lay_list(self.language.iter().map(|tag| tag.trim().to_owned()), &mut draft.languages);
        lay(self.web, &mut draft.web);
        lay(self.contact, &mut draft.contact);
        lay(self.note, &mut draft.note);
        lay_text("sender-name", &self.sender_name, &mut draft.sender_name)?;
        lay_text("event", &self.event, &mut draft.event)?;
        lay_text("headline", &self.headline, &mut draft.headline)?;
        lay_text("description", &self.description, &mut draft.description)?;
        lay_text("instruction", &self.instruction, &mut draft.instruction)
    }
}

impl CodeFlags {
    pub fn lay_over(self, draft: &mut Draft) {
        lay(self.sent, &mut draft.sent);
        lay(self.onset, &mut draft.onset);
        lay(self.expires, &mut draft.expires);
        lay(self.zone, &mut draft.zone);
        lay(self.status, &mut draft.status);
        lay(self.urgency, &mut draft.urgency);
        lay(self.severity, &mut draft.severity);
        lay(self.certainty, &mut draft.certainty);
        lay(self.sender, &mut draft.sender);
        lay(self.identifier, &mut draft.identifier);
        lay_list(self.category.into_iter().map(Category::from), &mut draft.category);
        lay_list(self.response_type.into_iter().map(ResponseType::from), &mut draft.response_type);
        draft.code.extend(self.code);
        draft.event_code.extend(self.event_code);
        draft.parameter.extend(self.parameter);
    }
}

impl AreaFlags {
    pub fn lay_over(&self, draft: &mut Draft) -> Done {
        draft.circle.extend_from_slice(&self.circle);
        draft.polygon.extend_from_slice(&self.polygon);
        for NamedValue { value_name, value, .. } in &self.geocode {
            draft
                .geocode
                .extend(value.split(',').map(|code| NamedValue::new(value_name, code.trim())));
        }
        lay_text("place", &self.place, &mut draft.place)
    }

    pub fn ground(&self, draft: &Draft) -> Result<Ground, Failure> {
        let mut ground = Ground::default();
        for name in &self.geojson {
            features(name)?.iter().try_for_each(|feature| ground.add(feature)).map_err(failure)?;
        }
        if let Some(name) = &self.boundaries {
            if draft.geocode.is_empty() {
                return Err(Failure::Usage(
                    "--boundaries needs --geocode to pick from it; for all of it, use --geojson"
                        .into(),
                ));
            }
            let boundaries = features(name)?;
            for code in &draft.geocode {
                ground
                    .add_district(code, &boundaries, self.code_property.as_deref())
                    .map_err(|error| failure_in(name, error))?;
            }
        }
        Ok(ground)
    }
}

fn features(name: &str) -> Result<Vec<Feature>, Failure> {
    let bytes =
        files::read(name, MOST_LAYER_BYTES).map_err(|fault| failure_in(name, Error::of(fault)))?;
    if bytes.len() > MOST_LAYER_BYTES {
        return Err(failure_in(
            name,
            Error::new("the layer is larger than 512 MB", "export only the districts needed"),
        ));
    }
    let mut findings = Findings::default();
    let features = layer::read(name, &bytes, &mut findings).filter(|_| findings.errors() == 0);
    findings.into_sorted().iter().for_each(|finding| terminal::remark(&finding.to_string()));
    match features {
        Some(features) if features.is_empty() => {
            Err(failure_in(name, Error::new("the layer is empty", "draw the area in it")))
        }
        features => features.ok_or(Failure::Reported),
    }
}
