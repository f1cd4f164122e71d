//! Each objective with its rating, its evidence and the evaluators' findings.

use super::{AfterAction, heading, labelled, stopped};
use crate::exercise::evaluation::{Finding, Overrule, Rating, Written};
use crate::exercise::{Event, Expected};
use crate::language::say;
use crate::report::Table;
use crate::report::cell::{Cell, row};
use crate::report::document::{Block, Passage};
use crate::report::table::column;
use crate::report::tables::letter;
use crate::score::ObjectiveScore;

impl<'a> AfterAction<'a> {
    /// The evaluator's, if there is one, and else the measured one.
    pub fn rating(&self, objective: &ObjectiveScore) -> Option<Rating> {
        self.overrule(objective).and_then(|own| own.value.rating).or(objective.rating)
    }

    pub fn overrule(&self, objective: &ObjectiveScore) -> Option<&'a Written<Overrule>> {
        self.evaluations.overrules_of(&objective.id).pop().filter(|own| own.value.rating.is_some())
    }

    /// What its rating rests on.
    pub(super) fn reason(&self, objective: &ObjectiveScore) -> String {
        self.overrule(objective).map_or(&*objective.found, |own| &own.value.reason).to_owned()
    }

    /// Its place in the scenario, from 1.
    pub(super) fn number(&self, objective: &ObjectiveScore) -> usize {
        self.scored.score.objectives.iter().take_while(|own| own.id != objective.id).count() + 1
    }

    pub fn title(&self, objective: &ObjectiveScore) -> String {
        say!("report-objective", number = self.number(objective), text = objective.text)
    }

    pub(super) fn ratings(&self) -> Vec<Block> {
        let objectives = &self.scored.score.objectives;
        if objectives.is_empty() {
            return Vec::new();
        }
        let rows = objectives.iter().map(|own| {
            let overruled = self.overrule(own).map(|_| match own.rating {
                Some(measured) => say!("report-measured", measured),
                None => say!("report-by-evaluator"),
            });
            let rating = Cell::from(letter(self.rating(own))).with(overruled.unwrap_or_default());
            row![Cell::count(self.number(own) as u64), &own.text, &own.found, rating]
        });
        let whole = objectives.iter().map(|own| {
            let overrule = self.overrule(own).map(|own| &own.value);
            row![
                Cell::count(self.number(own) as u64),
                &own.text,
                &own.capability,
                &own.wanted,
                Cell::from(&own.found).citing(own.events.clone()),
                &own.scale,
                letter(own.rating),
                overrule.map(|own| letter(own.rating)).unwrap_or_default(),
                overrule.map_or("", |own| &own.reason),
            ]
        });
        let headings = [
            ">no",
            "objective",
            "capability",
            "target",
            "found",
            "thresholds",
            "measured-rating",
            "evaluators-rating",
            "reason",
        ];

        vec![
            Block::Excerpt(Table::headed(
                say!("report-objectives"),
                &[">no", "objective", "found", "rating"],
                rows,
            )),
            Block::Note(say!("report-rating-key")),
            Block::Sheet(Table::headed(say!("report-objectives"), &headings, whole)),
        ]
    }

    pub(super) fn findings(&self) -> Vec<Block> {
        let mut blocks = Vec::new();
        let written = |objective: Option<&String>| {
            let own = self
                .evaluations
                .findings
                .iter()
                .filter(|own| own.value.objective.as_ref() == objective);
            own.flat_map(|own| self.finding(&own.value)).collect::<Vec<_>>()
        };
        for objective in &self.scored.score.objectives {
            blocks.push(heading(self.title(objective)));
            blocks
                .extend(self.objective(objective).into_iter().chain(written(Some(&objective.id))));
        }
        let others = written(None);
        blocks.extend(
            (!others.is_empty() && !blocks.is_empty())
                .then(|| heading(say!("report-other-findings"))),
        );
        blocks.extend(others);
        let rows = self.evaluations.findings.iter().map(|written| {
            let own = &written.value;
            let objective = own.objective.clone().unwrap_or_default();
            let title = Cell::from(&own.title).citing(own.evidence.clone());
            row![
                objective,
                own.nature.meaning(),
                title,
                &own.text,
                &own.recommendation,
                written.author(self.scenario())
            ]
        });
        let sheet = Table::headed(
            say!("report-findings"),
            &["objective", "kind", "finding", "analysis", "recommendation", "by"],
            rows,
        );
        blocks.extend((!sheet.rows.is_empty()).then_some(Block::Sheet(sheet)));
        let key = say!("report-brackets");
        blocks.splice(..0, (!blocks.is_empty()).then_some(Block::Note(key)));
        blocks
    }

    pub fn objective(&self, objective: &ObjectiveScore) -> Vec<Block> {
        let key = self.rating(objective).map(|own| own.to_string().to_lowercase());
        let verdict = say!(format!("report-rated-{}", key.as_deref().unwrap_or("not")));
        let found =
            Passage::new(verdict, stopped(&objective.found)).citing(objective.events.clone());
        let mut blocks = vec![Block::Paragraph(found)];
        for written in self.evaluations.overrules_of(&objective.id) {
            let by = written.author(self.scenario());
            let lead = match (written.value.rating, objective.rating) {
                (Some(own), Some(measured)) => {
                    say!("report-overruled", by, measured, own)
                }
                (Some(own), None) => say!("report-evaluator-rated", by, own),
                (None, _) => say!("report-overrule-withdrawn", by),
            };
            blocks.push(Block::led(lead, stopped(&written.value.reason)));
        }
        let seen = self.quoted(&self.observed(&objective.id));
        blocks.extend((!seen.is_empty()).then_some(Block::Bullets(seen)));
        let terms = [
            (column("capability"), &*objective.capability),
            (column("target"), &*objective.wanted),
            (say!("report-scale"), &*objective.scale),
        ];
        let terms = terms.iter().filter(|(_, text)| !text.is_empty());
        let terms: Vec<String> =
            terms.map(|(label, text)| labelled(label, &stopped(text))).collect();
        blocks.extend((!terms.is_empty()).then(|| Block::Note(terms.join(" "))));
        blocks
    }

    /// What observers noted of the injects that serve an objective.
    fn observed(&self, objective: &str) -> Vec<u64> {
        let scenario = self.scenario();
        let objective = scenario.objectives.iter().find(|own| own.id == objective);
        let serves = |inject: &str| {
            let named = scenario.inject(inject).map(|own| &scenario.injects[own].cue.objective);
            named.zip(objective).is_some_and(|(named, objective)| objective.is_named_in(named))
        };
        let noted = self.log.iter().filter(|entry| {
            matches!(&entry.event, Event::Observed { expected: Some(Expected::Inject { inject, .. }), .. } if serves(inject))
        });
        noted.map(|entry| entry.seq).collect()
    }

    pub fn finding(&self, finding: &Finding) -> Vec<Block> {
        let lead = labelled(&finding.nature.meaning(), &stopped(&finding.title));
        let mut blocks = vec![Block::led(lead, &finding.text)];
        let evidence = self.quoted(&finding.evidence);
        blocks.extend((!evidence.is_empty()).then_some(Block::Bullets(evidence)));
        let advice = stopped(&finding.recommendation);
        blocks.extend(
            (!advice.is_empty()).then(|| Block::led(say!("report-recommendation"), advice)),
        );
        blocks
    }

    fn quoted(&self, events: &[u64]) -> Vec<Passage> {
        let entries = self.cite(events).into_iter().map(|seq| &self.log[seq as usize - 1]);
        let quoted = entries.filter_map(|entry| {
            let text =
                format!("{} {}", self.scored.clock(Some(entry.done_at())), self.sentence(entry)?);
            Some(Passage::new("", text).citing(vec![entry.seq]))
        });
        quoted.collect()
    }
}
