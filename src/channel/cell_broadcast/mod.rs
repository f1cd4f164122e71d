//! Cell broadcast: one message to every phone in the cells that touch the area.

mod area;
pub(super) mod coordinates;
pub(super) mod pages;

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use self::area::WarningArea;
use self::pages::{Coding, MOST_PAGES};
use super::gsm::{self, Alphabet};
use super::text::{Brief, Limit, Wording, characters, listed};
use super::{Covers, Finding, HALF_BY_NIGHT, Kind, Order, Payload};
use crate::cap::{Area, Certainty, Info, ResponseType, Severity, Status, Urgency};
use crate::input::{Figure, Level};
use crate::language::{if_any, say};

pub(super) const KIND: Kind = Kind {
    name: "cell-broadcast",
    covers: Covers::Area,
    own_keys: &["sites", "extra_sites", "range_m", "geofence_share"],
    informs: true,
    carries: Some(broadcast),
    defaults: &[
        Figure::assumed("delay", r#""1min""#, "channel-note-cell-delay"),
        Figure::second_hand("share", "0.73", "channel-note-warning-day-2024"),
        Figure::assumed("night_share", "0.4", HALF_BY_NIGHT),
        Figure::assumed("notice", r#"{ mean = "1min" }"#, "channel-note-cell-notice"),
    ],
};

const EXERCISE: u16 = 4381;
const TEST: u16 = 4398;
/// In the serial number: the message is the same in every cell of the network.
const WHOLE_NETWORK: u16 = 1 << 14;

/// One language's broadcast.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct CellMessage {
    /// The exercise's 4381 or the test's 4398; for a further language, 4394 or 4399.
    pub message_id: u16,
    /// The class that the real alert would have. None if it would not be broadcast.
    pub real_class: Option<Class>,
    /// Two bits of scope, ten of message code, and the update number.
    pub serial_number: u16,
    pub update_number: u8,
    #[serde(flatten)]
    pub form: Form,
    /// The 90-character form for older networks, where the country has one.
    pub short: Option<Form>,
    /// None if the alert has no shapes to make it from.
    pub area: Option<WarningArea>,
}

/// A text and its pages.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[schema(as = CellForm)]
pub struct Form {
    #[serde(flatten)]
    pub wording: Wording,
    pub alphabet: Alphabet,
    /// The data coding scheme, which tells the alphabet and the language.
    pub coding_scheme: u8,
    /// Each of 88 octets, in hex.
    pub pages: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[schema(as = CellClass)]
pub struct Class {
    pub name: String,
    pub message_id: u16,
}

impl Class {
    /// In the reader's language, unless it is a system's own name such as AMBER.
    pub fn title(&self) -> String {
        let key = self.name.to_lowercase().replace(' ', "-");
        if_any(&format!("channel-class-{key}")).unwrap_or_else(|| self.name.clone())
    }
}

fn broadcast(order: &Order, payload: &mut Payload) {
    order.note_block("CMAS", payload);
    let findings = &mut payload.findings;
    review(order, findings);
    let rules = &order.country.cell_broadcast;
    let own_id = if order.alert.status == Some(Status::Test) { TEST } else { EXERCISE };
    let update_number = (order.sequence.updates % 16) as u8;
    let mut fenced: Option<(Vec<&Area>, Option<WarningArea>)> = None;
    for (number, brief) in order.briefs.iter().enumerate() {
        let in_language = |id: u16| match id {
            _ if number == 0 => id,
            4396.. => id + 1,
            _ => id + 13,
        };
        // The further languages share an identifier, so their message codes must differ.
        let code = (order.sequence.first + 31 * number.saturating_sub(1)) % 1024;
        let serial_number = WHOLE_NETWORK | (code as u16) << 4 | u16::from(update_number);
        let message_id = in_language(own_id);
        let mut write = |name: &str, most: usize, parameters: &[&str]| {
            let wording = fit(&brief.or_authored(parameters), name, most, &rules.refused, findings);
            let coding = Coding::of(&wording.text, &brief.language);
            let pages = coding.pages(&wording.text, serial_number, message_id);
            let pages = pages.iter().map(hex::encode).collect();
            Form { wording, alphabet: coding.alphabet, coding_scheme: coding.scheme, pages }
        };
        let form = write(
            &say!("channel-the-broadcast"),
            rules.characters,
            &["CMAMlongtext", "WirelessText"],
        );
        let short = rules
            .short_characters
            .map(|most| write(&say!("channel-the-short-broadcast"), most, &["CMAMtext"]));
        findings.extend(gsm::stray_characters(&form.wording));

        let areas = areas(brief);
        // Translations repeat their shapes, and redrawing them is the slow part.
        let alike = |(a, b): (&&Area, &&Area)| a.polygons == b.polygons && a.circles == b.circles;
        let area = match fenced.take() {
            Some((last, area))
                if last.len() == areas.len() && last.iter().zip(&areas).all(alike) =>
            {
                area
            }
            _ => WarningArea::of(&areas, findings),
        };
        fenced = Some((areas, area.clone()));
        let real_class = brief.infos.first().and_then(|info| class(order, info));
        let real_class = real_class.map(|(name, id)| Class { name, message_id: in_language(id) });
        payload.cell_broadcast.push(CellMessage {
            message_id,
            real_class,
            serial_number,
            update_number,
            form,
            short,
            area,
        });
    }
}

fn review(order: &Order, findings: &mut Vec<Finding>) {
    let lead = order.briefs.first().and_then(|brief| brief.infos.first());
    if order.is_cancel() {
        let message = say!("channel-cancel");
        let mend = say!("channel-cancel-mend");
        findings.push(Finding::new(Level::Advice, "cancel", message, mend));
    } else if lead.is_some_and(|info| class(order, info).is_none()) {
        let message = say!("channel-no-class", country = order.country.name());
        let mend = say!("channel-no-class-mend");
        findings.push(Finding::new(Level::Warning, "no-class", message, mend));
    }
    if order.sequence.updates >= 16 {
        let message = say!("channel-update-number");
        let mend = say!("channel-update-number-mend");
        findings.push(Finding::new(Level::Warning, "update-number", message, mend));
    }
}

/// In an alert that both warns and gives the all-clear, only where it warns.
fn areas<'a>(brief: &Brief<'a>) -> Vec<&'a Area> {
    let counts = |info: &&&Info| {
        brief.is_all_clear() || !info.response_types.contains(&ResponseType::AllClear)
    };
    brief.infos.iter().filter(counts).flat_map(|info| &info.areas).collect()
}

fn fit(
    brief: &Brief,
    name: &str,
    most: usize,
    refused: &str,
    findings: &mut Vec<Finding>,
) -> Wording {
    // UCS-2 ends at U+FFFF.
    let is_refused = |own: char| refused.contains(own) || own > '\u{ffff}';
    let stand_in = |own: char| match own {
        _ if !is_refused(own) => own,
        '[' | '{' => '(',
        ']' | '}' => ')',
        _ => '?',
    };
    let measure = |text: &str| {
        let text: String = text.chars().map(stand_in).collect();
        let pages = Coding::of(&text, &brief.language).split(&text).len();
        if pages > MOST_PAGES { most + 1 } else { characters(&text) }
    };
    let mut wording = brief.fit(&Limit { name, most, measure: &measure }, findings);
    if wording.text.contains(is_refused) {
        let found = listed(wording.text.chars().filter(|&own| is_refused(own)));
        let message = say!("channel-refused", name, language = brief.language, found);
        let finding =
            Finding::new(Level::Warning, "character", message, say!("channel-refused-mend"));
        findings.push(finding.in_language(&brief.language));
        wording.text = wording.text.chars().map(stand_in).collect();
    }
    wording
}

/// The name and identifier that the alert would have if it were real.
fn class(order: &Order, info: &Info) -> Option<(String, u16)> {
    let rules = &order.country.cell_broadcast;
    let handling = info.parameter("WEAHandling");
    let severity = info.severity.as_ref().map_or("Unknown", Severity::as_str);
    let classes = || rules.classes.iter();
    let chosen =
        classes().find(|class| handling.is_some() && class.handling.as_deref() == handling);
    let by_severity = classes().find(|class| class.severity.iter().any(|own| own == severity));
    let [chosen, by_severity] =
        [chosen, by_severity].map(|class| class.map(|class| (class.name.clone(), class.id)));
    chosen.or_else(|| graded(info).filter(|_| rules.graded)).or(by_severity)
}

fn graded(info: &Info) -> Option<(String, u16)> {
    fn step<T: PartialEq>(stated: Option<&T>, steps: [T; 2]) -> Option<u16> {
        (0..).zip(steps).find(|(_, step)| Some(step) == stated).map(|(number, _)| number)
    }
    let id = 4371
        + 4 * step(info.severity.as_ref(), [Severity::Extreme, Severity::Severe])?
        + 2 * step(info.urgency.as_ref(), [Urgency::Immediate, Urgency::Expected])?
        + step(info.certainty.as_ref(), [Certainty::Observed, Certainty::Likely])?;
    Some((if id <= 4372 { "Extreme" } else { "Severe" }.to_owned(), id))
}
