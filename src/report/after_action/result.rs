//! The exercise as it was set, and whom the warning reached.

use super::{AfterAction, heading, people, stopped, titled};
use crate::exercise::Event;
use crate::language::{figures, say};
use crate::report::cell::{Cell, row};
use crate::report::document::{Block, Chart};
use crate::report::map::{Layers, Legend, Picture};
use crate::report::{Curves, Funnel, Table, list};
use crate::scenario::plan::Format;

impl AfterAction<'_> {
    pub(super) fn background(&self) -> Vec<Block> {
        let scenario = self.scenario();
        let mut blocks = Vec::from_iter(
            scenario.aim.as_ref().map(|aim| Block::led(say!("report-aim"), stopped(aim))),
        );
        blocks.extend(self.terms());
        blocks.push(Block::led(say!("report-situation"), self.setting()));
        // An unattended run has no real time.
        let started = self.log.iter().find(|entry| entry.event == Event::Started);
        let day = started.map(|entry| entry.recorded_at).filter(|day| day.timestamp() > 0);
        let day = day.map(|day| figures::long_date(&day.with_timezone(&scenario.calendar.zone())));
        let day = day.map(|day| say!("report-played-on", day) + " ").unwrap_or_default();
        blocks.push(Block::led(say!("report-who-took-part"), day + &self.who_took_part()));
        let failures = self.log.iter().filter(|entry| matches!(entry.event, Event::Failed { .. }));
        let failures = failures.filter_map(|entry| {
            let said = self.sentence(entry)?;
            Some(row![
                self.scored.moment(Some(entry.at_s)),
                Cell::from(said).citing(vec![entry.seq])
            ])
        });
        blocks.extend(titled(Table::headed(
            say!("report-failures"),
            &[">time", "event"],
            failures,
        )));
        match Table::alerts(self.scored) {
            alerts if alerts.rows.is_empty() => blocks.push(Block::text(say!("report-no-alert"))),
            alerts => blocks.extend(titled(alerts)),
        }
        blocks
    }

    /// What the plan says of the exercise, as far as it does.
    fn terms(&self) -> impl Iterator<Item = Block> {
        let plan = self.planned;
        let mut held = vec![plan.kind.map(Format::meaning).unwrap_or_default()];
        held.extend([plan.host.clone(), plan.venue.clone()]);
        held.retain(|own| !own.is_empty());
        let artificialities: Vec<_> = plan.artificialities.iter().map(|own| stopped(own)).collect();
        let terms = [
            ("report-held-as", held.join(" · ")),
            ("report-scope", stopped(&plan.scope)),
            ("report-artificialities", artificialities.join(" ")),
        ];
        let stated = terms.into_iter().filter(|(_, text)| !text.is_empty());
        stated.map(|(lead, text)| Block::led(say!(lead), text))
    }

    fn setting(&self) -> String {
        let (scenario, score) = (self.scenario(), &self.scored.score);
        let mut said = vec![match (score.people.total, score.at_risk) {
            (0, _) => say!("report-chain-only"),
            (all, Some(at_risk)) => {
                say!("report-in-the-way", people = people(all), count = at_risk.people)
            }
            (all, None) => {
                say!("report-in-the-area", people = people(all))
            }
        }];
        let arrivals = || scenario.hazard.iter().flat_map(|hazard| hazard.arrives.iter().copied());
        let [first, last] =
            [arrivals().min(), arrivals().max()].map(|time| self.scored.clock(time));
        said.extend(arrivals().next().map(|_| match first == last {
            true => say!("report-arrives", first),
            false => say!("report-arrives-between", first, last),
        }));
        let channels: Vec<&String> = scenario.channels.iter().map(|own| &own.name).collect();
        said.extend(
            (!channels.is_empty()).then(|| say!("report-warned-by", channels = list(&channels))),
        );
        said.join(" ")
    }

    fn funnel(&self) -> Vec<Block> {
        let funnel = Funnel::new(self.scored);
        let Some(whole) = funnel.steps.first().map(|step| step.people) else { return Vec::new() };
        let rows = funnel.steps.iter().map(|step| {
            let (people, bar) = (step.people, Cell::bar(step.people, whole, step.class));
            row![
                Cell::from(&step.name).with(&step.meaning),
                Cell::count(people),
                Cell::share(people, whole),
                bar
            ]
        });
        let table = Table::headed(say!("report-result"), &["step", ">people", ">share", ""], rows);
        [Block::Table(table)].into_iter().chain(funnel.skill.map(Block::text)).collect()
    }

    pub(super) fn result(&self) -> askama::Result<Vec<Block>> {
        let mut blocks = self.funnel();
        if blocks.is_empty() {
            blocks.push(Block::text(say!("report-no-population")));
        }
        let maps = Layers::new(self.scored).map(|layers| Picture::all(&layers)).unwrap_or_default();
        if !maps.is_empty() {
            blocks.push(heading(say!(
                "report-on-the-map",
                time = self.scored.clock(Some(self.scored.score.at_s))
            )));
            blocks.push(Block::Charts(maps.iter().map(Chart::map).collect::<Result<_, _>>()?));
            blocks.push(Block::Charts(vec![Chart::legend(&Legend::new(self.scored))?]));
        }
        let curves = Curves::all(self.scored);
        if !curves.is_empty() {
            let charts = curves.iter().map(Chart::curves).collect::<Result<_, _>>()?;
            blocks.extend([
                heading(say!("report-over-time")),
                Block::Charts(charts),
                Block::Sheet(self.by_the_minute()),
            ]);
        }
        blocks.extend(titled(Table::channels(self.scored)));
        Ok(blocks)
    }

    fn by_the_minute(&self) -> Table {
        let rows = self.scored.score.timeline.iter().map(|row| {
            let at_risk =
                row.at_risk.map(|own| [own.alerted, own.informed, own.acted, own.protected]);
            let counts = [row.alerted, row.informed, row.acted]
                .into_iter()
                .chain(at_risk.into_iter().flatten());
            [self.scored.moment(Some(row.t_s))].into_iter().chain(counts.map(Cell::count)).collect()
        });
        let headings = [
            ">time",
            ">alerted",
            ">informed",
            ">acted",
            ">at-risk-alerted",
            ">at-risk-informed",
            ">at-risk-acted",
            ">protected",
        ];
        Table::headed(
            say!("report-by-the-minute"),
            &headings[..if self.scored.score.at_risk.is_some() { 8 } else { 4 }],
            rows,
        )
    }
}
