//! What a director reads: the summary, and the brief of one page.

use unicode_segmentation::UnicodeSegmentation;

use super::{AfterAction, people, stopped, translation_note};
use crate::exercise::evaluation::Rating;
use crate::language::{if_any, say};
use crate::report::document::{Block, Document, Part, Passage};
use crate::report::summary::luck;

use crate::language::figures::percent;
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
            (!conclusion.is_empty()).then(|| Block::led(say!("report-conclusion"), conclusion)),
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
            (!conclusion.is_empty()).then(|| Block::led(say!("report-conclusion"), conclusion)),
        );
        let mut why = vec![Block::Bullets(short(self.main_points()))];
        why.extend(self.losses().map(|table| Block::Excerpt(table.without_details())));
        let (mut advice, note) = (short(self.advice()), translation_note());
        // A translation is longer, and has the same one page.
        advice.truncate(BRIEF_ITEMS - usize::from(note.is_some()));
        let mut next = Vec::from_iter((!advice.is_empty()).then_some(Block::Numbered(advice)));
        if next.is_empty() { &mut why } else { &mut next }.extend(self.model_note());
        let parts = vec![
            Part::chapter("result", say!("report-brief-result"), result),
            Part::chapter("why", say!("report-brief-why"), why),
            Part::chapter("next", say!("report-brief-next"), next),
        ];
        let mut brief = self.document(say!("report-brief"), parts);
        brief.credit.extend(note.map(|note| format!(" {note}")));
        brief
    }

    fn opening(&self) -> Vec<Block> {
        let mut blocks = Vec::from_iter(self.caveat());
        let result = Funnel::new(self.scored).headline;
        blocks.extend(match self.improvements {
            Some(own) => vec![Block::Lead(own.headline.to_string()), Block::text(result)],
            None => vec![Block::Lead(result)],
        });
        blocks.extend(luck(self.scored).map(Block::text));
        blocks.push(Block::KeyFigures(self.key_figures()));
        blocks
    }

    fn model_note(&self) -> Option<Block> {
        let note = say!("report-simulated");
        (self.scored.score.people.total > 0).then_some(Block::Note(note))
    }

    fn key_figures(&self) -> Vec<(String, String)> {
        let score = &self.scored.score;
        let at_risk = score.at_risk.filter(|_| self.scored.why_unmeasured().is_none());
        let alerted = match at_risk {
            Some(own) => (Some(percent(own.alerted, own.people)), "alerted-in-time"),
            None => {
                let all = Some(score.people).filter(|own| own.total > 0);
                (all.map(|own| percent(own.alerted, own.total)), "alerted")
            }
        };
        let waited = match &score.path {
            Some(path) if path.person.is_none() => "until-on-air",
            _ => "until-alerted",
        };
        let ratings: Vec<Rating> =
            score.objectives.iter().filter_map(|own| self.rating(own)).collect();
        let met = ratings.iter().filter(|rating| **rating == Rating::P).count();
        let objectives =
            (!ratings.is_empty()).then(|| say!("report-met", met, all = ratings.len()));
        let rated =
            if ratings.len() < score.objectives.len() { "rated-objectives" } else { "objectives" };
        let figures = [
            (at_risk.map(|own| percent(own.protected, own.people)), "protected"),
            alerted,
            (score.path.as_ref().map(|path| path.warning_s.to_string()), waited),
        ];
        let figures = figures
            .into_iter()
            .chain((!score.objectives.is_empty()).then_some((objectives, rated)));
        let shown = |(figure, key): (Option<String>, &str)| {
            let what = say!(format!("report-figure-{key}"));
            match figure {
                Some(figure) => (figure, what),
                None => (
                    say!("score-not-measured"),
                    if_any(&format!("report-lacking-{key}")).unwrap_or(what),
                ),
            }
        };
        figures.map(shown).collect()
    }

    /// The weightiest first.
    fn main_points(&self) -> Vec<Passage> {
        let findings = self.evaluations.findings.iter().map(|own| &own.value);
        let findings = findings.map(|own| {
            Passage::new(say!("report-lead-in", label = own.nature.meaning()), stopped(&own.title))
        });
        let measured =
            [self.chief_loss(), self.worst_served(), self.false_alerts(), self.deadlines()];
        let mut points: Vec<Passage> = measured.into_iter().flatten().chain(findings).collect();
        if points.is_empty() {
            points.push(Passage::new("", self.who_took_part()));
        }
        points
    }

    fn chief_loss(&self) -> Option<Passage> {
        let losses = self.scored.score.losses.filter(|own| own.total() > 0)?;
        let (cause, most) = losses.causes().into_iter().rev().max_by_key(|own| own.1)?;
        let (lost, share) = (people(losses.total()), percent(most, losses.total()));
        let text = say!(format!("report-most-{cause}"), lost, count = most, share);
        Some(Passage::new(say!(format!("report-chief-{cause}")), text))
    }

    fn worst_served(&self) -> Option<Passage> {
        let score = &self.scored.score;
        let everyone = score.at_risk.filter(|_| self.scored.why_unmeasured().is_none())?;
        let lost = |part: &Portion| part.losses.map_or(0, |own| own.total());
        let places = score.places.iter().filter(|own| lost(own) > 0 && score.places.len() > 1);
        let places: Vec<String> =
            places.take(3).map(|own| format!("{} ({})", own.name, count(lost(own)))).collect();
        let places =
            (!places.is_empty()).then(|| say!("report-worst-places", places = list(&places)));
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
            say!("report-worst-group", group = group.name, theirs, all)
        });
        let text = places.into_iter().chain(group).collect::<Vec<_>>().join(" ");
        (!text.is_empty()).then(|| Passage::new(say!("report-left-out"), text))
    }

    fn false_alerts(&self) -> Option<Passage> {
        let all = &self.scored.score.corrections;
        let worst = all.iter().max_by_key(|own| (own.took_s.is_none(), own.took_s))?;
        let alert = self.alert_named(&worst.alert);
        let text = match (worst.reached.map(people), worst.took_s) {
            (Some(people), Some(took)) => {
                say!("report-false-reached-corrected", alert, people, took)
            }
            (Some(people), None) => say!("report-false-reached", alert, people),
            (None, Some(took)) => say!("report-false-corrected", alert, took),
            (None, None) => say!("report-false-uncorrected", alert),
        };
        Some(Passage::new(say!("report-false-count", count = all.len()), text))
    }

    fn deadlines(&self) -> Option<Passage> {
        let score = &self.scored.score;
        let early =
            score.organisations.iter().flat_map(|own| &own.early_actions).map(|own| own.status);
        let all: Vec<Timeliness> =
            early.chain(score.injects.iter().filter_map(|own| own.status)).collect();
        let [on_time, late, undone] = [Timeliness::OnTime, Timeliness::Late, Timeliness::Overdue]
            .map(|status| all.iter().filter(|own| **own == status).count());
        let said = [
            (on_time, "report-were-on-time"),
            (late, "report-were-late"),
            (undone, "report-were-undone"),
        ];
        let said: Vec<String> =
            said.into_iter().filter(|own| own.0 > 0).map(|(count, id)| say!(id, count)).collect();
        let text =
            say!("report-called-for", count = on_time + late + undone, outcomes = list(&said));
        (!said.is_empty()).then(|| Passage::new(say!("report-deadlines"), text))
    }
}

fn shortened(text: &str) -> String {
    let text = text.replace('\n', " ");
    match text.grapheme_indices(true).nth(BRIEF_CHARACTERS) {
        Some((end, _)) => format!("{}…", text[..end].trim_end()),
        None => text,
    }
}
