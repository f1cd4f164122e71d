//! Every rule against the cases in `rules.txt`, which explains their notation.

use std::collections::BTreeSet;

use warnchain::cap::{self, Finding, Level, Profile};

use crate::program::{Desk, FLOOD};

const CASES: &str = include_str!("rules.txt");

pub struct Case {
    rule: &'static str,
    profiles: Vec<Profile>,
    base: &'static str,
    failing: &'static str,
    passing: &'static str,
}

pub fn cases() -> Vec<Case> {
    let (mut profile, mut base, mut cases) = ("", "", Vec::new());
    for line in CASES.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
        if let Some(heading) = line.strip_prefix('[') {
            (profile, base) = heading.split_once(']').unwrap();
            continue;
        }
        let [rule, failing, passing] = line.split('|').map(str::trim).collect::<Vec<_>>()[..]
        else {
            panic!("{line}")
        };
        cases.push(Case {
            rule,
            profiles: Profile::named(profile).into_iter().collect(),
            base,
            failing,
            passing,
        });
    }
    cases
}

impl Case {
    pub fn all_files(&self) -> Vec<Vec<u8>> {
        [self.files(self.failing), self.files(self.passing)].concat()
    }

    fn files(&self, edits: &str) -> Vec<Vec<u8>> {
        edits.split("++").map(|edits| edited(&format!("{} && {edits}", self.base))).collect()
    }

    fn findings(&self, edits: &str) -> Vec<Finding> {
        let files = self.files(edits);
        let named: Vec<_> = files.iter().map(|bytes| ("case.xml", &bytes[..])).collect();
        let reports = cap::check_together(&named, &self.profiles);
        reports.iter().flat_map(|report| report.all_findings()).cloned().collect()
    }
}

fn spelt_out(edits: &str) -> String {
    let mut text = edits.replace("\\n", "\n").replace("\\t", "\t").replace("\\u{b}", "\u{b}");
    while let Some((start, end)) = text.find('«').zip(text.find('»')) {
        let (piece, count) = text[start + 2..end].rsplit_once('×').unwrap();
        let repeated = piece.repeat(count.parse().unwrap());
        text.replace_range(start..end + 2, &repeated);
    }
    for (own, earlier) in [(2, 1), (3, 1), (3, 2)] {
        let time = |number: u8| format!("2027-03-04T{:02}:00:00+01:00", 7 + number);
        let update = format!(
            "identifier=flood-{own} && sent={} && msgType=Update && \
             note+<references>alerts@example.org,flood-{earlier},{}</references>",
            time(own),
            time(earlier)
        );
        text = text.replace(&format!("UPDATE-{own}-OF-{earlier}"), &update);
    }
    text
}

fn edited(edits: &str) -> Vec<u8> {
    let mut xml = FLOOD.to_owned();
    for edit in spelt_out(edits)
        .split("&&")
        .map(|edit| edit.trim_matches(' '))
        .filter(|edit| !edit.is_empty())
    {
        let (name, rest) = edit.split_at(edit.find(|c: char| !c.is_alphabetic()).unwrap());
        let (sign, text) = rest.split_at(1);
        let span = || {
            let end = format!("</{name}>");
            xml.find(&format!("<{name}>")).expect(edit)..xml.find(&end).unwrap() + end.len()
        };
        let (span, new) = match (name, sign) {
            ("", "=") => (0..xml.len(), text.to_owned()),
            ("", "^") => (xml.find("<alert").map(|start| start..start).unwrap(), text.to_owned()),
            ("", "$") => (xml.len()..xml.len(), text.to_owned()),
            ("", "@") => {
                return encoding_rs::Encoding::for_label(text.as_bytes())
                    .unwrap()
                    .encode(&xml)
                    .0
                    .into();
            }
            ("", "~") => {
                let (old, new) = text.split_once('~').unwrap();
                (xml.find(old).map(|start| start..start + old.len()).expect(edit), new.to_owned())
            }
            (_, "=") => (span(), format!("<{name}>{text}</{name}>")),
            (_, "-") => (span(), String::new()),
            (_, "*") => (span(), xml[span()].repeat(2)),
            (_, "+") if text.starts_with('(') => {
                let pairs =
                    text.replace('=', "</valueName><value>").replace('(', "<parameter><valueName>");
                (span().end..span().end, pairs.replace(')', "</value></parameter>"))
            }
            (_, "+") => (span().end..span().end, text.to_owned()),
            _ => panic!("{edit}"),
        };
        xml.replace_range(span, &new);
    }
    xml.into()
}

#[test]
fn each_rule_fails_and_passes_where_it_should() {
    let mut wrong = Vec::new();
    for case in cases() {
        for (edits, breaks) in [(case.failing, true), (case.passing, false)] {
            let findings = case.findings(edits);
            if findings.iter().any(|finding| finding.rule == case.rule) != breaks {
                wrong.push(format!("{}: {edits}", case.rule));
            }
            for finding in findings {
                assert!(
                    finding.line > 0 && finding.column > 0 && finding.path.starts_with('/'),
                    "{finding:?}"
                );
                assert!(!finding.mend.is_empty() && !finding.section.is_empty(), "{finding:?}");
            }
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn each_profile_has_an_alert_that_meets_it() {
    for case in cases() {
        let findings = case.findings("");
        assert!(findings.iter().all(|finding| finding.level == Level::Advice), "{findings:#?}");
    }
    assert_eq!(cap::check("flood.xml", FLOOD.as_bytes(), &[]).all_findings().count(), 0);
}

#[test]
fn every_rule_has_a_case_and_an_id_of_its_own() {
    let book = Desk::new().cap("rules --json").json();
    let ids: Vec<_> =
        book["rules"].as_array().unwrap().iter().map(|rule| rule["id"].as_str().unwrap()).collect();
    // A file that cannot be opened has no content to edit; `check.rs` has its test.
    let tested: BTreeSet<_> = cases().iter().map(|case| case.rule).chain(["unreadable"]).collect();
    assert_eq!(ids.iter().copied().collect::<BTreeSet<_>>(), tested);
    assert_eq!(ids.len(), tested.len());
}

#[test]
fn the_manual_lists_the_rules_as_they_are() {
    let listed = include_str!("../../docs/cap-rules.md").replace("\r\n", "\n");
    assert!(
        listed == Desk::new().cap("rules").output,
        "run `warnchain cap rules > docs/cap-rules.md`"
    );
}
