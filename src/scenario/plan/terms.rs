//! The fixed choices of a plan.

use crate::input::choice::choice;
use crate::language::say;

choice! {
    HandbookId, "plan-unknown-choice" {
        Cima = "cima",
        Itu = "itu",
        Ardex = "ardex",
        Sarex = "sarex",
        Isps = "isps",
    }
}

choice! {
    /// The type of exercise.
    Format, "plan-unknown-choice" {
        Drill = "drill",
        Discussion = "discussion",
        TableTop = "table_top",
        CommandPost = "command_post",
        Field = "field",
        FullScale = "full_scale",
    }
}

choice! {
    /// What a person does in the exercise.
    Part, "plan-unknown-choice" {
        Director = "director",
        Designer = "designer",
        Controller = "controller",
        Facilitator = "facilitator",
        RolePlayer = "role_player",
        Observer = "observer",
        Evaluator = "evaluator",
        SafetyOfficer = "safety_officer",
        Player = "player",
        Visitor = "visitor",
    }
}

choice! {
    /// A territorial level.
    Tier, "plan-unknown-choice" {
        International = "international",
        National = "national",
        Regional = "regional",
        Local = "local",
        Community = "community",
    }
}

choice! {
    Status, "plan-unknown-choice" {
        ToDo = "to_do",
        UnderWay = "under_way",
        Done = "done",
        NotNeeded = "not_needed",
    }
}

choice! {
    /// Of an improvement action, by the same names as in the debrief.
    Progress, "plan-unknown-choice" {
        Proposed = "proposed",
        Agreed = "agreed",
        UnderWay = "under_way",
        Done = "done",
        Dropped = "dropped",
    }
}

choice! {
    /// Of an improvement action.
    Priority, "plan-unknown-choice" {
        High = "high",
        Medium = "medium",
        Low = "low",
    }
}

impl Progress {
    pub fn is_open(self) -> bool {
        !matches!(self, Self::Done | Self::Dropped)
    }

    pub fn meaning(self) -> String {
        say!(format!("plan-progress-{}", self.name()))
    }
}

impl Format {
    pub fn meaning(self) -> String {
        say!(format!("plan-kind-{}", self.name()))
    }
}

impl Part {
    pub fn meaning(self) -> String {
        say!(format!("plan-role-{}", self.name()))
    }

    /// Whether it gives sight of the inject list before play.
    pub fn knows_the_script(self) -> bool {
        !matches!(self, Self::SafetyOfficer | Self::Player | Self::Visitor)
    }
}

impl Tier {
    pub fn meaning(self) -> String {
        say!(format!("plan-tier-{}", self.name()))
    }
}

impl Status {
    pub fn meaning(self) -> String {
        say!(format!("plan-status-{}", self.name()))
    }

    pub fn is_open(self) -> bool {
        matches!(self, Self::ToDo | Self::UnderWay)
    }
}
