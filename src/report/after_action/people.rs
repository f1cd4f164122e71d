//! What real people did and wrote during play, apart from all that was simulated.

use super::{AfterAction, titled};
use crate::exercise::{Entry, Event, Role, means_in_words};
use crate::language::say;
use crate::report::cell::{Cell, row};
use crate::report::{Block, Table, list, sentence};

impl AfterAction<'_> {
    /// The organisations in whose name a person did anything.
    pub(super) fn players(&self) -> Vec<&str> {
        let is_played = |id: &str| {
            self.log.iter().any(|entry| match &entry.event {
                Event::SeatTaken { organisation } => organisation == id,
                Event::Evaluated { .. } => false,
                _ => entry.by.as_ref().is_some_and(|by| by.role == Role::Player && by.plays(id)),
            })
        };
        let played = self.scenario().organisations.iter().filter(|own| is_played(&own.id));
        played.map(|own| own.name.as_str()).collect()
    }

    pub(super) fn who_took_part(&self) -> String {
        let (players, all) = (self.players(), &self.scenario().organisations);
        let others = all.iter().map(|own| own.name.as_str()).filter(|own| !players.contains(own));
        let others = list(&others.collect::<Vec<_>>());
        let mut said = match (players.is_empty(), others.is_empty()) {
            (true, true) => String::new(),
            (true, false) => say!("report-nobody-played", others),
            (false, true) => say!("report-all-played", players = list(&players)),
            (false, false) => {
                say!("report-some-played", players = list(&players), others)
            }
        };
        let phones = self.state().participants.len();
        if phones > 0 {
            said += &format!(" {}", say!("report-by-phone", count = phones));
        }
        said
    }

    pub(super) fn records(&self) -> Vec<Block> {
        let tables = [self.observations(), self.decisions(), self.exchanges(), self.comms_checks()];
        let mut blocks: Vec<Block> = tables.into_iter().flat_map(titled).collect();
        let drill = self.drill();
        if !drill.rows.is_empty() {
            let apart = say!("report-real-people");
            blocks.extend([
                Block::Heading(drill.title.clone()),
                Block::text(apart),
                Block::Table(drill),
            ]);
        }
        blocks
    }

    fn when(&self, entry: &Entry) -> Cell {
        self.scored.moment(Some(entry.done_at()))
    }

    fn writer(&self, entry: &Entry) -> String {
        entry.by.as_ref().map(|seat| seat.name(self.scenario())).unwrap_or_default()
    }

    fn told(&self, title: String, is_of_it: fn(&Event) -> bool) -> Table {
        let rows = self.log.iter().filter(|entry| is_of_it(&entry.event)).filter_map(|entry| {
            let said = Cell::from(sentence(entry, self.state())?).citing(vec![entry.seq]);
            Some(row![self.when(entry), said])
        });
        Table::headed(title, &[">time", "entry"], rows)
    }

    fn observations(&self) -> Table {
        self.told(say!("report-observations"), |event| matches!(event, Event::Observed { .. }))
    }

    fn exchanges(&self) -> Table {
        self.told(say!("report-exchanges"), |event| {
            matches!(event, Event::SituationReported { .. } | Event::CallLogged { .. })
        })
    }

    fn decisions(&self) -> Table {
        let rows = self.log.iter().filter_map(|entry| match &entry.event {
            Event::Decided { text, basis, reference } => Some(row![
                self.when(entry),
                self.writer(entry),
                Cell::from(text).citing(vec![entry.seq]),
                Cell::from(basis.name()).with(reference),
            ]),
            _ => None,
        });
        Table::headed(say!("report-decisions"), &[">time", "by", "decision", "rested-on"], rows)
    }

    /// Each organisation's first answer to each call.
    fn comms_checks(&self) -> Table {
        let is_call = |entry: &Entry| entry.event == Event::CommsCheckCalled;
        let checks = self.log.chunk_by(|_, next| !is_call(next)).filter(|own| is_call(&own[0]));
        let mut rows = Vec::new();
        for check in checks {
            for own in &self.scenario().organisations {
                let answer = check.iter().find_map(|entry| match &entry.event {
                    Event::CommsCheckAnswered { organisation, means }
                        if *organisation == own.id =>
                    {
                        Some((entry, Cell::from(means_in_words(means)).citing(vec![entry.seq])))
                    }
                    _ => None,
                });
                // In real time: a check is often made before the clock starts.
                let took =
                    answer.as_ref().map(|(entry, _)| entry.recorded_at - check[0].recorded_at);
                let took =
                    took.map(|took| crate::input::Time::from_millis(took.num_milliseconds()));
                let means = answer.map_or(Cell::from(say!("report-no-answer")), |(_, means)| means);
                rows.push(row![self.when(&check[0]), &own.name, means, Cell::duration(took)]);
            }
        }
        Table::headed(
            say!("report-comms-check"),
            &[">called", "organisation", "answered-by", ">after"],
            rows,
        )
    }

    fn drill(&self) -> Table {
        let places = &self.scenario().population.places;
        let rows = self.state().check_ins().into_iter().map(|(place, own)| {
            let [joined, seen, done] = [own.joined, own.seen, own.done].map(Cell::count);
            row![&places[place].title(), joined, seen, done]
        });
        Table::headed(
            say!("report-phones"),
            &["place", ">joined", ">saw-an-alert", ">did-what-it-said"],
            rows,
        )
    }
}
