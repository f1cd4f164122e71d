//! What an inject breaks or mends: `fail sirens S2 S7`.

use super::Channel;
use super::roster::Roster;
use crate::input::text::quoted;
use crate::input::{Fault, nearest, suggest};
use crate::language::say;

#[derive(Clone, Debug)]
pub struct Effect {
    pub fails: bool,
    /// The id of an organisation or a channel.
    pub target: String,
    /// None means the whole of it.
    pub sites: Vec<String>,
}

impl Effect {
    /// Reads effects that are set apart by semicolons or lines.
    pub(super) fn read_all(
        written: &str,
        roster: &Roster,
        channels: &[Channel],
    ) -> Vec<Result<Self, Fault>> {
        let each = written.split([';', '\n']).filter(|effect| !effect.trim().is_empty());
        each.flat_map(|effect| match Self::read(effect, roster) {
            Ok(effect) => {
                effect.unknown_sites(roster, channels).map(Err).chain([Ok(effect)]).collect()
            }
            Err(fault) => vec![Err(fault)],
        })
        .collect()
    }

    fn read(written: &str, roster: &Roster) -> Result<Self, Fault> {
        let apart = |letter: char| letter.is_whitespace() || letter == ',';
        // Every second piece is in quotation marks, and is one id whatever it holds.
        let pieces = written.split(['"', '“', '”']).zip([false, true].into_iter().cycle());
        let words =
            pieces.flat_map(|(piece, is_one)| piece.split(move |letter| !is_one && apart(letter)));
        let mut words = words.filter(|word| !word.is_empty());
        let verb = words.next().unwrap_or_default().to_lowercase();
        let (Some(target), "fail" | "restore") = (words.next(), verb.as_str()) else {
            return Err(Fault::new(
                say!("finding-not-effect", written = quoted(written.trim())),
                say!("finding-not-effect-mend"),
            ));
        };
        let ids = || roster.organisation_ids().chain(roster.channels.iter().map(String::as_str));
        if !ids().any(|id| id == target) {
            let message = say!("finding-no-link", name = quoted(target));
            return Err(Fault::new(message, suggest(target, ids())));
        }
        let sites = words.map(str::to_owned).collect();
        Ok(Self { fails: verb == "fail", target: target.to_owned(), sites })
    }

    fn unknown_sites(&self, roster: &Roster, channels: &[Channel]) -> std::vec::IntoIter<Fault> {
        let Self { target, .. } = self;
        let channel = channels.iter().find(|channel| channel.id == *target);
        // A channel that could not be read has been faulted already.
        if channel.is_none() && roster.channel(target).is_ok() {
            return Vec::new().into_iter();
        }
        let known = channel.map_or(&[][..], Channel::site_ids);
        let file = channel.and_then(|channel| Some(&channel.sites.as_ref()?.origin.file));
        let fault = |site: &String| {
            let slip = nearest(site, known.iter().map(String::as_str));
            let mend = match (file, known) {
                (Some(file), [first, .., last]) => match slip {
                    Some(meant) => say!("finding-sites-meant", file, first, last, meant),
                    None => say!("finding-sites-span", file, first, last),
                },
                (Some(file), [only]) => say!("finding-sites-only", file, only),
                _ => say!("finding-sites-none", target),
            };
            Fault::new(say!("finding-no-site", channel = quoted(target), site = quoted(site)), mend)
        };
        let unknown = self.sites.iter().filter(|site| !known.contains(site));
        unknown.map(fault).collect::<Vec<_>>().into_iter()
    }
}
