//! `warnchain cap preview`.

use std::path::{Path, PathBuf};

use clap::Args;

use super::{failure, files, json};
use crate::cap::Error;
use crate::channel::{self, Country, Preview, Wording};
use crate::cli::out;
use crate::cli::terminal::{self, Done, Failure};
use crate::input::text::escaped;

#[derive(Args)]
#[command(after_help = "Whatever its status, the alert is shown as an exercise would send it: \
    marked, and under the exercise's identifiers. Nothing is sent.")]
pub struct Arguments {
    /// An alert or a feed: a file, a web address, or - for standard input
    file: String,
    /// Whose classes, lengths and siren signals to use: AT, DE, GB, IT, NL or US
    #[arg(long, value_name = "CC", default_value = "generic")]
    country: String,
    /// Take one alert out of a feed, by its identifier or its number
    #[arg(long, value_name = "WHICH")]
    alert: Option<String>,
    /// Also write preview.txt, preview.json, and the pages and parts in hex, into this folder
    #[arg(long, short, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Write each SAME header as a WAV file there. Never play one near a radio or on air
    #[arg(long, requires = "out")]
    audio: bool,
    /// Print every payload and finding as JSON
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: &Arguments) -> Done {
    let country = Country::named(&arguments.country)
        .map_err(|fault| Failure::Usage(format!("{}\n  help: {}", fault.message, fault.mend)))?;
    let alerts = files::alerts(&arguments.file, &files::bytes(&arguments.file)?)?;
    let mut preview = Preview::of(&files::pick(alerts, arguments.alert.as_deref())?, country);
    if let Some(folder) = &arguments.out {
        if arguments.audio {
            record(&mut preview, folder)?;
        }
        save(&preview, folder)?;
    }
    terminal::print(&if arguments.json { json(&preview)? } else { for_people(&preview) })?;
    if preview.has_errors() { Err(Failure::Reported) } else { Ok(()) }
}

fn record(preview: &mut Preview, folder: &Path) -> Done {
    for (number, script) in (1..).zip(&mut preview.radio) {
        let Some(header) = &script.same_header else { continue };
        let sound = channel::recording(header)
            .map_err(|error| failure(Error::new(error.to_string(), "leave out --audio")))?;
        let name = format!("same-demonstration-{number}.wav");
        out::write(&folder.join(&name), &sound)?;
        script.audio = Some(name);
    }
    terminal::remark(match preview.radio.iter().any(|script| script.audio.is_some()) {
        true => {
            "warning: SAME tones can set off receivers, and broadcasting them is against US law\n"
        }
        false => "note: no audio was written, since the alert has no SAME geocodes\n",
    });
    Ok(())
}

fn save(preview: &Preview, folder: &Path) -> Done {
    // A frame a line, as text2pcap reads them.
    let dump = |frames: Vec<&String>| {
        let line = |frame: &String| {
            let octets: Vec<&str> =
                (0..frame.len()).step_by(2).map(|at| &frame[at..at + 2]).collect();
            format!("000000 {}\n", octets.join(" "))
        };
        frames.into_iter().map(line).collect::<String>()
    };
    let pages = preview.cell_broadcast.iter().flat_map(|message| &message.form.pages);
    let files = [
        ("preview.txt", for_people(preview)),
        ("preview.json", json(preview)?),
        ("cell-broadcast.hex", dump(pages.collect())),
        ("sms.hex", dump(preview.sms.iter().flat_map(|sms| &sms.parts).collect())),
    ];
    files.iter().try_for_each(|(name, text)| out::write(&folder.join(name), text.as_bytes()))
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

fn entry(title: &str, facts: &str, wording: &Wording) -> String {
    let mut shown = format!("\n{title} ({}){facts}\n  {}\n", wording.language, wording.text);
    let lost =
        wording.dropped.iter().map(|lost| format!("{} of {}", lost.characters, lost.element));
    if !wording.dropped.is_empty() {
        shown += &format!("  characters dropped: {}\n", lost.collect::<Vec<_>>().join(", "));
    }
    shown
}

fn phones(preview: &Preview) -> String {
    let mut shown = String::new();
    for message in &preview.cell_broadcast {
        let forms =
            [("Cell broadcast", Some(&message.form)), ("Its short form", message.short.as_ref())];
        for (title, form) in forms.into_iter().filter_map(|(title, form)| Some((title, form?))) {
            let facts =
                format!(": {} in {}", counted(form.pages.len(), "page"), form.alphabet.name());
            shown += &entry(title, &facts, &form.wording);
        }
        let real = message.real_class.as_ref().map_or("not be broadcast".into(), |class| {
            format!("be {} ({})", class.name, class.message_id)
        });
        shown += &format!(
            "\n  Sent as {}, serial number {}, update {}. The real alert would {real}.\n",
            message.message_id, message.serial_number, message.update_number
        );
        if let Some(area) = &message.area {
            let shapes = counted(area.polygons.len() + area.circles.len(), "shape");
            shown += &format!("  Its area has {shapes} and {}.\n", counted(area.points, "point"));
        }
    }
    for sms in &preview.sms {
        let facts = format!(": {} in {}", counted(sms.parts.len(), "part"), sms.alphabet.name());
        shown += &entry("SMS", &facts, &sms.wording);
    }
    shown.extend(preview.app.iter().map(|wording| entry("App", "", wording)));
    shown
}

fn voices(preview: &Preview) -> String {
    let mut shown = String::new();
    for script in &preview.radio {
        let facts = format!(": about {} s to read", script.reading_s);
        shown += &entry("Radio and television", &facts, &script.wording);
        let rds = script.rds.as_ref().map(|rds| &rds.text);
        let extras =
            [("RDS", rds), ("SAME", script.same_header.as_ref()), ("Audio", script.audio.as_ref())];
        shown.extend(
            extras.iter().filter_map(|(name, text)| Some(format!("  {name}: {}\n", (*text)?))),
        );
    }
    if let Some(siren) = &preview.siren {
        let facts = siren.signal.as_ref().map_or(": no signal, only a voice".into(), |signal| {
            format!(": {} s of {} tone, then a voice", signal.seconds, signal.tone)
        });
        shown.extend(siren.voice.iter().map(|wording| entry("Sirens", &facts, wording)));
    }
    shown.extend(preview.door_knock.iter().map(|wording| entry("At the door", "", wording)));
    shown
}

fn for_people(preview: &Preview) -> String {
    let mut shown = format!(
        "Alert {}, as an exercise would send it\nCountry profile: {}. {}\n",
        escaped(&preview.identifier),
        preview.country,
        preview.basis
    );
    shown += &(phones(preview) + &voices(preview));
    for post in &preview.social {
        let facts = format!(": {} of {}", post.length, post.limit);
        shown += &entry(&format!("Post on {}", post.network), &facts, &post.wording);
    }
    for finding in &preview.findings {
        let channel = finding.channel.as_ref().map_or(String::new(), |name| format!("{name}: "));
        let (message, mend) = (escaped(&finding.message), escaped(&finding.mend));
        shown += &format!("\n{}: {channel}{message}\n  help: {mend}\n", finding.level);
    }
    shown
}
