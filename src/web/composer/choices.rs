//! CAP's coded values, as the form offers them.

type Choices = &'static [(&'static str, &'static str)];

pub const STATUS: Choices = &[("Exercise", "Exercise"), ("Test", "Test")];
pub const SCOPE: Choices = &[
    ("Public", "Anyone (Public)"),
    ("Restricted", "Some (Restricted)"),
    ("Private", "Named (Private)"),
];
pub const SEVERITY: Choices = &[
    ("Extreme", "Extreme (red)"),
    ("Severe", "Severe (orange)"),
    ("Moderate", "Moderate (yellow)"),
    ("Minor", "Minor (green)"),
    ("Unknown", "Unknown"),
];
pub const URGENCY: Choices = &[
    ("Immediate", "Immediate"),
    ("Expected", "Expected"),
    ("Future", "Future"),
    ("Past", "Past"),
    ("Unknown", "Unknown"),
];
pub const CERTAINTY: Choices = &[
    ("Observed", "Observed"),
    ("Likely", "Likely"),
    ("Possible", "Possible"),
    ("Unlikely", "Unlikely"),
    ("Unknown", "Unknown"),
];
pub const CATEGORY: Choices = &[
    ("Met", "Weather, flood"),
    ("Geo", "Earthquake, landslide"),
    ("Fire", "Fire"),
    ("Health", "Health"),
    ("Env", "Environment"),
    ("Safety", "Public safety"),
    ("Security", "Security"),
    ("Rescue", "Rescue"),
    ("Transport", "Transport"),
    ("Infra", "Infrastructure"),
    ("CBRNE", "Chemical, nuclear (CBRNE)"),
    ("Other", "Other"),
];
pub const RESPONSE: Choices = &[
    ("", "Not stated"),
    ("Evacuate", "Evacuate"),
    ("Shelter", "Shelter"),
    ("Prepare", "Prepare"),
    ("Execute", "Carry out a plan"),
    ("Avoid", "Avoid"),
    ("Monitor", "Monitor"),
    ("Assess", "Assess"),
    ("AllClear", "All clear"),
    ("None", "None"),
];

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cap::{Category, Certainty, ResponseType, Scope, Severity, Urgency};

    #[test]
    fn every_value_of_cap_is_offered() {
        let lists = [
            (SCOPE, Scope::WORDS),
            (SEVERITY, Severity::WORDS),
            (URGENCY, Urgency::WORDS),
            (CERTAINTY, Certainty::WORDS),
            (CATEGORY, Category::WORDS),
            (&RESPONSE[1..], ResponseType::WORDS),
        ];
        for (offered, words) in lists {
            assert_eq!(offered.len(), words.len());
            assert!(words.iter().all(|word| offered.iter().any(|(value, _)| value == word)));
        }
    }
}
