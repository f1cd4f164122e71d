//! How well the warning matched the hazard: the forecaster's scores, counted by people.

use serde::Serialize;
use utoipa::ToSchema;

use crate::input::Time;
use crate::public::Funnel;

/// A hit is someone at risk who was targeted in time. A ratio of nobody is null.
#[derive(Clone, Copy, Serialize, ToSchema)]
pub struct Skill {
    /// Probability of detection: hits, of those at risk.
    pub pod: Option<f64>,
    /// False alarm ratio: those not at risk, of those targeted.
    pub far: Option<f64>,
    /// Critical success index: hits, of hits, misses and false alarms.
    pub csi: Option<f64>,
    /// From issue to the hazard's arrival, as a mean over the hits.
    pub lead_s: Option<Time>,
}

impl Skill {
    pub fn new(funnel: &Funnel) -> Self {
        let ratio = |part: u64, whole: u64| (whole > 0).then(|| part as f64 / whole as f64);
        let (hits, at_risk) = (funnel.at_risk.targeted, funnel.at_risk.people);
        let lead_ms = funnel.lead_ms.checked_div(u128::from(hits));
        Self {
            pod: ratio(hits, at_risk),
            far: ratio(funnel.needlessly_targeted, funnel.people.targeted),
            csi: ratio(hits, at_risk + funnel.needlessly_targeted),
            lead_s: lead_ms.map(|millis| Time::from_millis(millis as i64)),
        }
    }
}
