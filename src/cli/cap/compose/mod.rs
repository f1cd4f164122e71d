//! `warnchain cap compose`.

mod flags;

use std::path::PathBuf;

use clap::Args;
use flags::{AreaFlags, CodeFlags, WordFlags};

use super::convert::reshape;
use super::diagnostic::{by_element, notes};
use super::{failure, files, profile_parser};
use crate::cap::compose::{self, Basis, Composed, Draft, LANGUAGES, Step, TEMPLATES, Wording};
use crate::cap::{Level, Profile};
use crate::cli::terminal::{self, Done, Failure};

const EXAMPLES: &str = "The status is Exercise or Test, and every text is marked as an exercise.

Examples:
  warnchain cap compose flood --circle \"44.3,8.48 5km\" --place Savona --language en,it -o flood.xml
  warnchain cap compose --update flood.xml --severity Extreme -o update.xml
  warnchain cap compose --all-clear update.xml";

#[derive(Args)]
#[command(after_help = EXAMPLES, arg_required_else_help = true)]
pub struct Arguments {
    /// The hazard, such as flood; --list shows them
    template: Option<String>,
    /// List the templates
    #[arg(long, exclusive = true)]
    list: bool,
    /// Start from JSON with the keys of these flags, or from a whole alert
    #[arg(long, value_name = "FILE")]
    from: Option<String>,
    /// Check the result against a country's or a network's rules too
    #[arg(long, value_name = "NAME", value_delimiter = ',', ignore_case = true, value_parser = profile_parser())]
    profile: Vec<Profile>,
    /// Write to this file instead of standard output
    #[arg(long, short, value_name = "FILE")]
    out: Option<PathBuf>,

    /// Replace this alert with a new version; may be repeated
    #[arg(long, value_name = "FILE", group = "step", help_heading = "After an earlier alert")]
    update: Vec<String>,
    /// Withdraw this alert as a mistake; may be repeated
    #[arg(long, value_name = "FILE", group = "step", help_heading = "After an earlier alert")]
    cancel: Vec<String>,
    /// Say that the danger of this alert is over; may be repeated
    #[arg(long, value_name = "FILE", group = "step", help_heading = "After an earlier alert")]
    all_clear: Vec<String>,

    #[command(flatten)]
    area: AreaFlags,
    #[command(flatten)]
    words: WordFlags,
    #[command(flatten)]
    codes: CodeFlags,
}

pub fn run(arguments: Arguments) -> Done {
    if arguments.list {
        return list();
    }
    let (mut draft, basis) = start(&arguments)?;
    let cancels = matches!(basis, Basis::Earlier(Step::Cancel | Step::AllClear, _));
    draft.template = arguments.template.or(draft.template);
    arguments.words.lay_over(&mut draft)?;
    arguments.codes.lay_over(&mut draft);
    arguments.area.lay_over(&mut draft)?;
    let ground = arguments.area.ground(&draft)?;
    let Composed { mut alert, remarks } =
        compose::compose(&draft, basis, ground).map_err(failure)?;
    notes(remarks);
    // A blemish in the alert must not stand in the way of ending it.
    notes(reshape(&mut alert, arguments.area.repair || cancels, arguments.area.max_points)?);
    let mut findings = alert.check(&arguments.profile);
    for finding in &mut findings {
        finding.mend = finding.mend.replace("cap convert FILE", "cap compose …");
    }
    // What is only a warning on someone else's alert would let this one pass for real.
    let denials = findings.iter_mut().filter(|finding| finding.rule == "exercise-denied");
    denials.for_each(|finding| finding.level = Level::Error);
    by_element(&findings);
    if findings.iter().any(|finding| finding.level == Level::Error) {
        return Err(Failure::Fault("no alert was written, because of the errors above".into()));
    }
    files::write(&alert.to_xml(), arguments.out.as_deref())
}

fn list() -> Done {
    let wording = Wording::of("en");
    let mut text = String::new();
    for template in &TEMPLATES {
        let texts = wording.as_ref().and_then(|wording| wording.hazard.get(template.name));
        text += &format!("{:18}{}\n", template.name, texts.map_or("", |texts| &texts.description));
    }
    terminal::print(&text)?;
    notes([format!("each is in {}", LANGUAGES.map(|(tag, _)| tag).join(", "))]);
    Ok(())
}

fn start(arguments: &Arguments) -> Result<(Draft, Basis), Failure> {
    let steps = [
        (Step::Update, &arguments.update),
        (Step::Cancel, &arguments.cancel),
        (Step::AllClear, &arguments.all_clear),
    ];
    let mut basis = Basis::Nothing;
    if let Some((step, names)) = steps.into_iter().find(|(_, names)| !names.is_empty()) {
        let earlier =
            names.iter().map(|name| files::pick(files::alerts(name, &files::bytes(name)?)?, None));
        basis = Basis::Earlier(step, earlier.collect::<Result<_, _>>()?);
    }
    let Some(name) = &arguments.from else { return Ok((Draft::default(), basis)) };
    let bytes = files::bytes(name)?;
    let is_alert = |json: &String| {
        serde_json::from_str::<serde_json::Value>(json)
            .is_ok_and(|keys| keys.get("info").or(keys.get("msgType")).is_some())
    };
    match (files::json_text(&bytes).filter(|json| !is_alert(json)), basis) {
        (Some(json), basis) => Ok((files::from_json(name, &json)?, basis)),
        (None, Basis::Nothing) => Ok((
            Draft::default(),
            Basis::Copy(files::pick(files::alerts(name, &bytes)?, None)?.into()),
        )),
        (None, _) => Err(Failure::Usage(
            "with an earlier alert, --from takes only what changes, not a whole alert".into(),
        )),
    }
}
