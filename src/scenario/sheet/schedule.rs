//! When each inject is sent and due: its time, its trigger and its deadline.

use super::columns::{DAY, DEADLINE, DISCUSS, SIMULATED, TIME, TRIGGER};
use super::cue::OtherCell;
use super::rows::Line;
use super::trigger::{self, Ids};
use super::{Cue, Deadline, InjectKind, Pace, Trigger};
use crate::input::spelling::{self, Placed, Unplaced, Written};
use crate::input::table::{Column, Table};
use crate::input::text::{plain, quoted};
use crate::input::{Calendar, Fault, Findings, Level, Mapping, Time, Unit, units};
use crate::language::say;

const LONGEST_DISCUSSION_S: f64 = 86_400.0;

type Times = Vec<Option<Result<Placed, Unplaced>>>;

pub fn read(
    tables: &[Table],
    lines: &[Line<'_>],
    cues: &mut [Cue],
    calendar: Calendar,
    mapping: &Mapping,
    findings: &mut Findings,
) -> Pace {
    let ids: Ids<'_> =
        lines.iter().map(|line| (trigger::key(&line.id), line.id.as_str())).collect();
    let above = |index: usize| index.checked_sub(1).map(|above| lines[above].id.as_str());
    let in_time_cell =
        |index: usize, text: &str| Trigger::read(text, &ids, above(index), calendar)?.ok();
    let times = |column: &Column, with_day: bool| {
        let cell = |(index, line): (usize, &Line<'_>)| {
            let is_time =
                |text: &String| !cues[index].is_omitted() && in_time_cell(index, text).is_none();
            let day = Some(line.text(&DAY))
                .filter(|day| !day.is_empty())
                .unwrap_or_else(|| line.day.to_owned());
            (
                if with_day { day } else { String::new() },
                Some(line.text(column)).filter(is_time).unwrap_or_default(),
            )
        };
        let cells: Vec<(String, String)> = lines.iter().enumerate().map(cell).collect();
        let written: Vec<_> = cells.iter().map(|(day, time)| Written { day, time }).collect();
        let headings = format!("{} {}", tables[0].heading(column), tables[0].heading(&DAY));
        spelling::column(&written, headings.trim(), true, calendar, mapping)
    };
    let simulated = times(&SIMULATED, true);
    let is_read = |time: &&Option<Result<Placed, Unplaced>>| {
        matches!(time, Some(Ok(Placed { doubt: None, .. })))
    };
    let simulated_rules = simulated.iter().filter(is_read).count() * 2
        > simulated.iter().flatten().count()
        || !tables[0].has(&TIME);
    let real = times(&TIME, !simulated_rules);
    let (column, scheduled, real): (_, Times, Times) =
        if simulated_rules { (SIMULATED, simulated, real) } else { (TIME, real, Vec::new()) };

    for (index, ((line, cue), time)) in lines.iter().zip(cues.iter_mut()).zip(scheduled).enumerate()
    {
        let written = line.text(&column);
        if !simulated_rules {
            cue.label = line.text(&SIMULATED);
        }
        if cue.is_omitted() {
            cue.unread_time = written;
            continue;
        }
        cue.trigger = in_time_cell(index, &written);
        cue.at_s = time.and_then(|time| place(time, line, &column, Level::Error, findings));
        if cue.at_s.is_none() && cue.trigger.is_none() {
            cue.unread_time = written;
        }
        read_trigger(
            line,
            cue,
            &column,
            Trigger::read(&line.text(&TRIGGER), &ids, above(index), calendar),
            findings,
        );
        read_deadline(line, cue, tables[line.place.0].heading(&DEADLINE), calendar, findings);
        read_discussion(line, cue, findings);
    }
    pace(lines, cues, real, findings)
}

fn place(
    time: Result<Placed, Unplaced>,
    line: &Line<'_>,
    column: &Column,
    level: Level,
    findings: &mut Findings,
) -> Option<Time> {
    let Placed { at, doubt } = match time {
        Ok(placed) => placed,
        Err((fault, in_day)) => {
            findings.add(
                level,
                &line.origin(if in_day && !line.text(&DAY).is_empty() { &DAY } else { column }),
                fault,
            );
            return None;
        }
    };
    doubt.into_iter().for_each(|doubt| findings.add(Level::Warning, &line.origin(column), doubt));
    Some(at)
}

fn read_trigger(
    line: &Line<'_>,
    cue: &mut Cue,
    time: &Column,
    read: Option<Result<Trigger, Fault>>,
    findings: &mut Findings,
) {
    let (written, is_retimed) =
        (line.text(&TRIGGER), line.set(time.name).is_some() && cue.at_s.is_some());
    if is_retimed && line.set(TRIGGER.name).is_none() {
        return;
    }
    let is_timeless = cue.at_s.is_none() && cue.unread_time.is_empty();
    match read {
        Some(Ok(trigger)) => cue.trigger = Some(trigger),
        None if Trigger::is_timed(&written) => {}
        // Words that name no inject describe the moment for a controller to watch for.
        faulty => {
            let fault = faulty.and_then(Result::err).filter(|_| written.contains(char::is_numeric));
            if fault.is_some() {
                findings.keep::<()>(&line.origin(&TRIGGER), fault.map_or(Ok(()), Err));
            } else {
                let trigger = quoted(&written);
                let message = match is_timeless {
                    true => say!("sheet-unwatched-by-hand", trigger),
                    false => say!("sheet-unwatched-at-time", trigger),
                };
                findings.warn(&line.origin(&TRIGGER), message, trigger::forms());
            }
            cue.other.push(OtherCell { heading: "Trigger as written".to_owned(), text: written });
            cue.trigger = cue.trigger.take().or(is_timeless.then_some(Trigger::ByHand));
        }
    }
    match (&mut cue.trigger, cue.kind) {
        (Some(Trigger::NotDone { by_s: by @ None, .. }), _) => *by = cue.at_s,
        (Some(_), _) => {}
        (None, InjectKind::Reserve) => cue.trigger = Some(Trigger::ByHand),
        (None, InjectKind::Contingency) => {
            let message = say!("sheet-contingency");
            findings.warn(&line.origin(time), message, say!("sheet-contingency-mend"));
            cue.trigger = Some(Trigger::ByHand);
        }
        (None, _) if is_timeless => findings.error(
            &line.origin(time),
            say!("sheet-no-time"),
            say!("sheet-no-time-mend", forms = trigger::forms()),
        ),
        (None, _) => {}
    }
}

fn read_deadline(
    line: &Line<'_>,
    cue: &mut Cue,
    heading: &str,
    calendar: Calendar,
    findings: &mut Findings,
) {
    let written = line.text(&DEADLINE);
    if written.is_empty() {
        return;
    }
    let text = written.to_lowercase();
    let leading = ["within ", "in ", "sous ", "en ", "entro ", "em ", "+", "<", "by "];
    let bare = leading.iter().find_map(|word| text.strip_prefix(word)).unwrap_or(&text).trim();
    let unit =
        plain(heading).split(' ').find_map(|word| Unit::named(word).ok()).map_or("", Unit::name);
    // 10h30 is a time of day, as a duration has a unit after each number.
    let within = units::duration(bare)
        .or_else(|fault| units::duration(&format!("{bare}{unit}")).map_err(|_| fault));
    let deadline = match within {
        Ok(time) if !text.starts_with("by ") => Ok(Deadline::Within(time)),
        Err(fault) if bare.len() < 4 && bare.parse::<f64>().is_ok() => Err(fault),
        _ => spelling::moment(bare, calendar, cue.at_s.unwrap_or_default()).map(Deadline::By),
    };
    let is_hours_off = |deadline: &Deadline| {
        bare.starts_with("00:")
            && matches!(deadline, Deadline::By(by) if (*by - cue.at_s.unwrap_or_default()).seconds() > 6.0 * 3600.0)
    };
    match deadline {
        Ok(deadline) if !is_hours_off(&deadline) => cue.deadline = Some(deadline),
        unread => {
            let cause = unread.err().map_or_else(
                || say!("sheet-time-or-duration", text = quoted(&written)),
                |fault| fault.message,
            );
            findings.warn(
                &line.origin(&DEADLINE),
                say!("sheet-no-deadline", cause),
                say!("sheet-no-deadline-mend"),
            );
            cue.other.push(OtherCell { heading: "Deadline as written".to_owned(), text: written });
        }
    }
}

/// What cannot be read is no error: lists had such a column before it meant anything.
fn read_discussion(line: &Line<'_>, cue: &mut Cue, findings: &mut Findings) {
    let written = line.text(&DISCUSS);
    if written.is_empty() {
        return;
    }
    let read = units::duration(&written).or_else(|_| units::duration(&format!("{written}min")));
    cue.discuss_s = read.ok().filter(|time| (1.0..=LONGEST_DISCUSSION_S).contains(&time.seconds()));
    if cue.discuss_s.is_none() {
        let message = say!("sheet-no-discussion-time", text = quoted(&written));
        findings.warn(&line.origin(&DISCUSS), message, say!("sheet-no-discussion-time-mend"));
        cue.other.push(OtherCell { heading: "Discussion as written".to_owned(), text: written });
    }
}

fn pace(lines: &[Line<'_>], cues: &mut [Cue], real: Times, findings: &mut Findings) -> Pace {
    for ((line, cue), time) in lines.iter().zip(cues.iter_mut()).zip(real) {
        cue.real_s = time.and_then(|time| place(time, line, &TIME, Level::Warning, findings));
    }
    let first = cues.iter().filter_map(|cue| cue.real_s).min().unwrap_or_default();
    cues.iter_mut().for_each(|cue| cue.real_s = cue.real_s.map(|real| real - first));
    let timed = cues.iter().zip(lines).filter(|(cue, _)| cue.trigger.is_none());
    let mut pairs: Vec<_> =
        timed.filter_map(|(cue, line)| Some((cue.at_s?, cue.real_s?, line))).collect();
    pairs.sort_by_key(|(simulated, real, _)| (*simulated, *real));
    let mut latest = Time::ZERO;
    pairs.retain(|(_, real, line)| {
        if *real < latest {
            let message = say!("sheet-out-of-order");
            findings.warn(&line.origin(&TIME), message, say!("sheet-out-of-order-mend"));
        }
        latest = latest.max(*real);
        *real == latest
    });
    Pace::new(pairs.into_iter().map(|(simulated, real, _)| (simulated, real)).collect())
}
