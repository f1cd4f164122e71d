//! How the public responds, and the defaults for each kind of hazard.

use super::alert::Gravity;
use super::keys::PublicKeys;
use crate::input::text::quoted;
use crate::input::{Delay, Figure, Findings, suggest};
use crate::language::say;

#[derive(Clone)]
pub struct Public {
    pub acts_from: Gravity,
    pub seek: Delay,
    pub act_share: f64,
    pub act_delay: Delay,
    pub action_takes: Delay,
}

pub struct Preset {
    pub name: &'static str,
    pub defaults: [Figure; 4],
}

const FLOODS: &str = "assumption-note-floods";
const SEEK: Figure = Figure::assumed("seek", r#"{ mean = "5min" }"#, "assumption-note-seek");
const LEAVING: Figure = Figure::assumed("action_takes", r#""20min""#, "assumption-note-leaving");
const MOST_ACT: Figure = Figure::assumed("act_share", "0.85", "assumption-note-most-act");

pub const PRESETS: [Preset; 6] = [
    Preset {
        name: "general",
        defaults: [
            SEEK,
            MOST_ACT,
            Figure::assumed(
                "act_delay",
                r#"{ scale = "25min", shape = 2 }"#,
                "assumption-note-urgent",
            ),
            LEAVING,
        ],
    },
    Preset {
        name: "flood",
        defaults: [
            SEEK,
            Figure::second_hand("act_share", "0.888", FLOODS),
            Figure::second_hand("act_delay", r#"{ scale = "75min", shape = 2 }"#, FLOODS),
            LEAVING,
        ],
    },
    Preset {
        name: "flood-unprepared",
        defaults: [
            SEEK,
            Figure::second_hand("act_share", "0.743", FLOODS),
            Figure::second_hand("act_delay", r#"{ scale = "150min", shape = 2 }"#, FLOODS),
            LEAVING,
        ],
    },
    Preset {
        name: "flood-fastest",
        defaults: [
            SEEK,
            Figure::second_hand("act_share", "1", FLOODS),
            Figure::second_hand("act_delay", r#"{ scale = "25min", shape = 2 }"#, FLOODS),
            LEAVING,
        ],
    },
    Preset {
        name: "tsunami",
        defaults: [
            SEEK,
            MOST_ACT,
            Figure::assumed(
                "act_delay",
                r#"{ after = "10min", scale = "2.3min", shape = 2 }"#,
                "assumption-note-tsunami",
            ),
            Figure::assumed("action_takes", r#""15min""#, "assumption-note-high-ground"),
        ],
    },
    Preset {
        name: "wildfire",
        defaults: [
            SEEK,
            MOST_ACT,
            Figure::second_hand(
                "act_delay",
                r#"{ curve = [["15min", 0.79], ["30min", 0.91], ["45min", 0.93], ["60min", 0.97], ["90min", 1]] }"#,
                "assumption-note-wildfire",
            ),
            LEAVING,
        ],
    },
];

impl Preset {
    pub(super) fn or_general(name: Option<&str>) -> &'static Self {
        PRESETS.iter().find(|preset| Some(preset.name) == name).unwrap_or(&PRESETS[0])
    }
}

impl Public {
    /// `keys` has been filled from its preset.
    pub(super) fn read(keys: PublicKeys, findings: &mut Findings) -> Option<Self> {
        if let Some(name) = &keys.preset.value
            && Preset::or_general(Some(name)).name != name
        {
            let mend = suggest(name, PRESETS.iter().map(|preset| preset.name));
            findings.error(
                &keys.preset.origin,
                say!("finding-unknown-preset", name = quoted(name)),
                mend,
            );
        }
        let acts_from = match &keys.acts_from.value {
            Some(name) => findings.keep(&keys.acts_from.origin, Gravity::named(name))?,
            None => Gravity::Minor,
        };
        Some(Self {
            acts_from,
            seek: keys.seek.value?,
            act_share: keys.act_share.value?.0,
            act_delay: keys.act_delay.value?,
            action_takes: keys.action_takes.value?,
        })
    }
}
