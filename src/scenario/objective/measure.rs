//! What an objective can be measured by, and the amounts that its target is given in.

use serde_json::json;

use crate::input::choice::choice;
use crate::input::keys::{Setting, Share};
use crate::input::settings::{Node, Value};
use crate::input::{Findings, Time};

choice! {
    Measure, "target-unknown-measure" {
        Targeted = "targeted",
        Alerted = "alerted",
        Informed = "informed",
        Acted = "acted",
        Protected = "protected",
        FalseAlarmRatio = "false_alarm_ratio",
        LeadTime = "lead_time",
        TimeToIssue = "time_to_issue",
        TimeToAir = "time_to_air",
        TimeToAcknowledge = "time_to_acknowledge",
        TimeToDecide = "time_to_decide",
        TimeToPassOn = "time_to_pass_on",
        TimeToCorrect = "time_to_correct",
        EarlyActionsOnTime = "early_actions_on_time",
        ExpectedActionsOnTime = "expected_actions_on_time",
    }
}

choice! {
    /// The people whom a share is of.
    Among, "target-unknown-people" {
        AtRisk = "at_risk",
        Targeted = "targeted",
        Everyone = "everyone",
    }
}

impl Measure {
    /// Whether it is a share of people who took a step.
    pub fn is_of_people(self) -> bool {
        use Measure::{Acted, Alerted, Informed, Protected, Targeted};
        matches!(self, Targeted | Alerted | Informed | Acted | Protected)
    }

    pub fn is_time(self) -> bool {
        self == Self::LeadTime || self.name().starts_with("time_to_")
    }

    /// Whether less is better.
    pub fn is_limit(self) -> bool {
        self == Self::FalseAlarmRatio || (self.is_time() && self != Self::LeadTime)
    }

    /// The keys that can narrow it.
    pub fn keys(self) -> &'static [&'static str] {
        match self {
            Self::Protected => &["within", "group", "place"],
            _ if self.is_of_people() => &["among", "within", "group", "place"],
            Self::TimeToAir => &["channel"],
            Self::TimeToAcknowledge
            | Self::TimeToDecide
            | Self::TimeToPassOn
            | Self::EarlyActionsOnTime
            | Self::ExpectedActionsOnTime => &["organisation"],
            _ => &[],
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Amount {
    Share(f64),
    Time(Time),
}

impl Setting for Amount {
    fn read(node: &Node, findings: &mut Findings) -> Option<Self> {
        let share = |node: &Node, findings: &mut Findings| {
            Share::read(node, findings).map(|share| Self::Share(share.0))
        };
        let Value::Text(text) = &node.value else { return share(node, findings) };
        let number = |text: &str| text.trim().replace(',', ".").parse::<f64>().ok();
        match text.trim().strip_suffix('%').map(number) {
            Some(Some(percent)) if (0.0..=100.0).contains(&percent) => {
                Some(Self::Share(percent / 100.0))
            }
            Some(_) => share(node, findings),
            None => Time::read(node, findings).map(Self::Time),
        }
    }

    fn schema() -> serde_json::Value {
        json!({ "type": ["string", "number"], "examples": ["90%", "10min"] })
    }
}
