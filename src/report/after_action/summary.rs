//! What a director reads: the summary, and the brief of one page.

use super::{AfterAction, counted, people, stopped};
use crate::exercise::evaluation::Rating;
use crate::report::document::{Block, Document, Part, Passage};
use crate::report::summary::luck;
use crate::report::tables::NOT_MEASURED;
use crate::report::words::percent;
use crate::report::{Funnel, count, list};
use crate::score::{Part as Portion, Timeliness};

/// So much fits on the brief's one page.
const BRIEF_ITEMS: usize = 4;
const BRIEF_CHARACTERS: usize = 230;

impl AfterAction<'_> {
    pub fn summary(&self) -> Vec<Block> {
        let mut blocks = self.opening();
        let conclusion = &self.evaluations.conclusion;
        blocks.extend(
            (!conclusion.is_empty()).then(|| Block::led("The evaluators' conclusion.", conclusion)),
        );
        blocks.push(Block::Bullets(self.main_points()));
        blocks.extend(self.model_note());
        blocks.extend(self.ratings());
        blocks
    }

    pub fn brief(&self) -> Document {
        let short = |passages: Vec<Passage>| -> Vec<Passage> {
            let cut = |own: Passage| Passage::new(shortened(&own.lead), shortened(&own.text));
            passages.into_iter().take(BRIEF_ITEMS).map(cut).collect()
        };
        let mut result = self.opening();
        let conclusion = shortened(&self.evaluations.conclusion);
        result.extend(
            (!conclusion.is_empty()).then(|| Block::led("The evaluators' conclusion.", conclusion)),
        );
        let mut why = vec![Block::Bullets(short(self.main_points()))];
        why.extend(self.losses().map(|table| Block::Excerpt(table.without_details())));
        let advice = short(self.advice());
        let mut next = Vec::from_iter((!advice.is_empty()).then_some(Block::Numbered(advice)));
        if next.is_empty() { &mut why } else { &mut next }.extend(self.model_note());
        let parts = vec![
            Part::chapter("result", "The result", result),
            Part::chapter("why", "What we found", why),
            Part::chapter("next", "What to do first", next),
        ];
        self.document("Exercise brief", parts)
    }

    fn opening(&self) -> Vec<Block> {
        let mut blocks = Vec::from_iter(self.caveat());
        let result = Funnel::new(self.scored).headline;
        blocks.extend(match self.improvements {
            Some(own) => vec![Block::Lead(own.headline.clone()), Block::text(result)],
            None => vec![Block::Lead(result)],
        });
        blocks.extend(luck(self.scored).map(Block::text));
        blocks.push(Block::KeyFigures(self.key_figures()));
        blocks
    }

    fn model_note(&self) -> Option<Block> {
        let note = "The public is simulated: figures about it come from a model and the scenario's assumptions, and are not measurements.";
        (self.scored.score.people.total > 0).then(|| Block::Note(note.to_owned()))
    }

    fn key_figures(&self) -> Vec<(String, String)> {
        let score = &self.scored.score;
        let at_risk = score.at_risk.filter(|_| self.scored.why_unmeasured().is_none());
        let alerted = match at_risk {
            Some(own) => {
                (Some(percent(own.alerted, own.people)), "of those at risk alerted in time")
            }
            None => {
                let all = Some(score.people).filter(|own| own.total > 0);
                (all.map(|own| percent(own.alerted, own.total)), "of all people alerted")
            }
        };
        let waited = match &score.path {
            Some(path) if path.person.is_none() => "from the first sign until a warning was on air",
            _ => "from the first sign until the median person was alerted",
        };
        let ratings: Vec<Rating> =
            score.objectives.iter().filter_map(|own| self.rating(own)).collect();
        let met = ratings.iter().filter(|rating| **rating == Rating::P).count();
        let objectives = (!ratings.is_empty()).then(|| format!("{met} of {}", ratings.len()));
        let rated = if ratings.len() < score.objectives.len() {
            "rated objectives fully met"
        } else {
            "objectives fully met"
        };
        let figures = [
            (at_risk.map(|own| percent(own.protected, own.people)), "of those at risk protected"),
            alerted,
            (score.path.as_ref().map(|path| path.warning_s.to_string()), waited),
        ];
        let figures = figures
            .into_iter()
            .chain((!score.objectives.is_empty()).then_some((objectives, rated)));
        let shown = |(figure, what): (Option<String>, &str)| match figure {
            Some(figure) => (figure, what.to_owned()),
            None => (
                NOT_MEASURED.to_owned(),
                what.replacen("of ", "share of ", usize::from(what.starts_with("of "))),
            ),
        };
        figures.map(shown).collect()
    }

    /// The weightiest first.
    fn main_points(&self) -> Vec<Passage> {
        let findings = self.evaluations.findings.iter().map(|own| &own.value);
        let findings = findings
            .map(|own| Passage::new(format!("{}:", own.nature.meaning()), stopped(&own.title)));
        let measured =
            [self.chief_loss(), self.worst_served(), self.false_alerts(), self.deadlines()];
        let mut points: Vec<Passage> = measured.into_iter().flatten().chain(findings).collect();
        if points.is_empty() {
            points.push(Passage::new("", self.who_took_part()));
        }
        points
    }

    fn chief_loss(&self) -> Option<Passage> {
        let lost = self.scored.score.losses.filter(|own| own.total() > 0)?.total();
        let (cause, meaning, most) = self.causes()?.into_iter().rev().max_by_key(|own| own.2)?;
        let text = format!(
            "Of the {} not protected, {} ({}) {meaning}.",
            people(lost),
            count(most),
            percent(most, lost)
        );
        Some(Passage::new(format!("The chief cause of loss: {}.", cause.to_lowercase()), text))
    }

    fn worst_served(&self) -> Option<Passage> {
        let score = &self.scored.score;
        let everyone = score.at_risk.filter(|_| self.scored.why_unmeasured().is_none())?;
        let lost = |part: &Portion| part.losses.map_or(0, |own| own.total());
        let places = score.places.iter().filter(|own| lost(own) > 0 && score.places.len() > 1);
        let places: Vec<String> =
            places.take(3).map(|own| format!("{} ({})", own.name, count(lost(own)))).collect();
        let places = (!places.is_empty())
            .then(|| format!("Most of those not protected were in {}.", list(&places)));
        let share = |protected: u64, people: u64| protected as f64 / people as f64;
        let groups = score.groups.iter().filter(|own| own.id.is_some());
        let groups =
            groups.filter_map(|own| Some((own, own.at_risk.filter(|own| own.people > 0)?)));
        let worst = groups.min_by(|(_, a), (_, b)| {
            share(a.protected, a.people).total_cmp(&share(b.protected, b.people))
        });
        let worst = worst.filter(|(_, own)| {
            share(own.protected, own.people) < share(everyone.protected, everyone.people)
        });
        let group = worst.map(|(group, own)| {
            let [theirs, all] = [own, everyone].map(|own| percent(own.protected, own.people));
            format!(
                "{} fared worst: {theirs} were protected, against {all} of all at risk.",
                group.name
            )
        });
        let text = places.into_iter().chain(group).collect::<Vec<_>>().join(" ");
        (!text.is_empty()).then(|| Passage::new("Who was left out.", text))
    }

    fn false_alerts(&self) -> Option<Passage> {
        let all = &self.scored.score.corrections;
        let worst = all.iter().max_by_key(|own| (own.took_s.is_none(), own.took_s))?;
        let reached =
            worst.reached.map(|own| format!(" reached {} and", people(own))).unwrap_or_default();
        let end = worst
            .took_s
            .map_or("was not corrected".to_owned(), |took| format!("was corrected after {took}"));
        let lead = format!("{}.", counted(all.len(), "false alert", "false alerts"));
        let text = format!("{}{reached} {end}.", self.alert_named(&worst.alert));
        Some(Passage::new(lead, text))
    }

    fn deadlines(&self) -> Option<Passage> {
        let score = &self.scored.score;
        let early =
            score.organisations.iter().flat_map(|own| &own.early_actions).map(|own| own.status);
        let all: Vec<Timeliness> =
            early.chain(score.injects.iter().filter_map(|own| own.status)).collect();
        let [on_time, late, undone] = [Timeliness::OnTime, Timeliness::Late, Timeliness::Overdue]
            .map(|status| all.iter().filter(|own| **own == status).count());
        let said = [(on_time, "done on time"), (late, "done late"), (undone, "not done")];
        let said: Vec<String> = said
            .iter()
            .filter(|own| own.0 > 0)
            .map(|(number, how)| format!("{} {how}", counted(*number, "was", "were")))
            .collect();
        let due = counted(on_time + late + undone, "action", "actions");
        (!said.is_empty())
            .then(|| Passage::new("Deadlines.", format!("Of {due} called for, {}.", list(&said))))
    }
}

fn shortened(text: &str) -> String {
    let text = text.replace('\n', " ");
    match text.char_indices().nth(BRIEF_CHARACTERS) {
        Some((end, _)) => format!("{}…", text[..end].trim_end()),
        None => text,
    }
}
