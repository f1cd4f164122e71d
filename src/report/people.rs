//! `people.csv`: a row a person, written as they are made.

use std::io::{self, Write};

use crate::area::Position;
use crate::exercise::Situation;
use crate::public::{self, Person};

const HEADER: &str = "person,place,lat,lon,first_channel,targeted_s,alerted_s,informed_s,acted_s,\
                      finished_s,arrives_s,protected\n";

pub fn write(
    situation: &Situation,
    file: &mut impl Write,
    progress: &(dyn Fn(u64) + Sync),
) -> io::Result<()> {
    let scenario = situation.scenario();
    let channels: Vec<String> =
        scenario.channels.iter().map(|channel| as_text(&channel.id)).collect();
    let rows = |place: usize, people: &[Person], positions: &[Position]| -> io::Result<Vec<u8>> {
        let place = as_text(&scenario.population.places[place].title());
        let mut rows = csv::Writer::from_writer(Vec::new());
        for (person, at) in people.iter().zip(positions) {
            let at = at.beside(0.0);
            let times = [
                person.targeted,
                person.alerted,
                person.informed,
                person.acted,
                person.finished,
                person.arrives,
            ];
            let channel = person.first.map_or("", |channel| &channels[channel as usize]);
            let protected = person.is_at_risk().then(|| person.is_protected());
            let degrees = [at.lat, at.lon].map(|degrees| (degrees * 1e7).round() / 1e7);
            rows.serialize((
                person.number + 1,
                &place,
                degrees,
                channel,
                times.map(seconds),
                protected,
            ))?;
        }
        progress(people.len() as u64);
        rows.into_inner().map_err(csv::IntoInnerError::into_error)
    };
    file.write_all(HEADER.as_bytes())?;
    public::list(situation, rows, |rows| file.write_all(&rows?))
}

/// Rounded up, so that counting the rows up to a whole second gives the timeline's figure.
fn seconds(time: f64) -> Option<f64> {
    time.is_finite().then(|| (time * 1000.0).ceil() / 1000.0)
}

/// A spreadsheet would run a cell that begins like a formula.
fn as_text(cell: &str) -> String {
    let guard = if cell.starts_with(['=', '+', '-', '@', '\t', '\r']) { "'" } else { "" };
    format!("{guard}{cell}")
}
