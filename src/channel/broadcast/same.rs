//! The header of the Emergency Alert System (47 CFR 11.31), and its sound.

use std::collections::HashSet;
use std::f64::consts::TAU;
use std::io::Cursor;

use crate::cap::{Alert, Info, NamedValue, Time};
use crate::channel::Finding;
use crate::input::Level;
use crate::input::text::quoted;
use crate::language::say;

const ORIGINATORS: [&str; 4] = ["CIV", "EAS", "WXR", "PEP"];
const MOST_PLACES: usize = 31;
const SAMPLES_A_SECOND: u32 = 22_050;
const BIT_S: f64 = 0.00192;

/// With the demonstration's event code, whatever the alert's own. Nothing without SAME codes.
pub(super) fn header(
    alert: &Alert,
    infos: &[&Info],
    findings: &mut Vec<Finding>,
) -> Option<String> {
    let info = infos.first()?;
    let mut note = |level, message: String, mend: &str| {
        findings.push(Finding::new(level, "same", message, mend).in_language(info.language_tag()));
    };
    let areas = infos.iter().flat_map(|info| &info.areas);
    let codes = areas.flat_map(|area| &area.geocodes).filter(|code| {
        ["SAME", "FIPS6"].iter().any(|name| code.value_name.eq_ignore_ascii_case(name))
    });
    let mut seen = HashSet::new();
    let (mut places, faulty): (Vec<&str>, Vec<&str>) = codes
        .map(|code| code.value.trim())
        .filter(|code| seen.insert(*code))
        .partition(|code| code.len() == 6 && code.bytes().all(|byte| byte.is_ascii_digit()));
    if let Some(code) = faulty.first() {
        let message = say!("channel-same-geocode", code = quoted(code));
        note(Level::Warning, message, &say!("channel-same-geocode-mend"));
    }
    let has_event = NamedValue::among(&info.event_codes, "SAME").next().is_some();
    if places.is_empty() {
        if has_event {
            let message = say!("channel-same-no-geocode");
            note(Level::Advice, message, &say!("channel-same-no-geocode-mend"));
        }
        return None;
    }
    if !has_event {
        let message = say!("channel-same-no-event");
        note(Level::Warning, message, &say!("channel-same-no-event-mend"));
    }
    if places.len() > MOST_PLACES {
        let lost = places.split_off(MOST_PLACES);
        let message = say!("channel-same-places", lost = quoted(&lost.join(" ")));
        note(Level::Warning, message, &say!("channel-same-places-mend"));
    }
    let stated = info.parameter("EAS-ORG").map_or("CIV", str::trim);
    let originator = ORIGINATORS.into_iter().find(|own| *own == stated).unwrap_or_else(|| {
        let message = say!("channel-same-originator", stated = quoted(stated));
        note(Level::Warning, message, &say!("channel-same-originator-mend"));
        "CIV"
    });
    let Some(sent) = alert.sent.as_ref().and_then(Time::instant) else {
        note(Level::Warning, say!("channel-same-sent"), &say!("channel-same-sent-mend"));
        return None;
    };
    let life = info.expires.as_ref().and_then(Time::instant).map(|end| (end - sent).num_seconds());
    let seconds = life.and_then(|life| u64::try_from(life).ok()).filter(|life| *life > 0);
    let seconds = seconds.unwrap_or_else(|| {
        let message = say!("channel-same-life");
        note(Level::Warning, message, &say!("channel-same-life-mend"));
        3600
    });
    let step = if seconds <= 3600 { 15 } else { 30 };
    let minutes = seconds.div_ceil(60).next_multiple_of(step).min(99 * 60 + 30);
    let (places, sent) = (places.join("-"), sent.to_utc().format("%j%H%M"));
    let (hours, minutes) = (minutes / 60, minutes % 60);
    Some(format!("ZCZC-{originator}-DMO-{places}+{hours:02}{minutes:02}-{sent}-EXERCISE-"))
}

/// A WAV file of the header and the end of message, three times each. It has no message, and so
/// no attention signal.
pub fn recording(header: &str) -> Result<Vec<u8>, hound::Error> {
    let format = hound::WavSpec {
        channels: 1,
        sample_rate: SAMPLES_A_SECOND,
        bits_per_sample: 16,
        sample_format: hound::SampleFormat::Int,
    };
    let mut file = Cursor::new(Vec::new());
    let mut writer = hound::WavWriter::new(&mut file, format)?;
    let second = || std::iter::repeat_n(0, SAMPLES_A_SECOND as usize);
    let bursts = [header, "NNNN"].into_iter().flat_map(|text| [text; 3]);
    for sample in second().chain(bursts.flat_map(|text| burst(text).chain(second()))) {
        writer.write_sample(sample)?;
    }
    writer.finalize()?;
    Ok(file.into_inner())
}

/// A bit is no whole number of samples, so each sample finds its bit from its time.
fn burst(text: &str) -> impl Iterator<Item = i16> {
    let octets = [&[0xab; 16], text.as_bytes()].concat();
    (0..).map_while(move |sample: u32| {
        let bits = f64::from(sample) / f64::from(SAMPLES_A_SECOND) / BIT_S;
        let bit = octets.get(bits as usize / 8)? >> (bits as usize % 8) & 1;
        Some((16_000.0 * libm::sin(TAU * f64::from(3 + bit) * bits.fract())) as i16)
    })
}
