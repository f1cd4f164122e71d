//! Bad input to objectives, groups and the commands that analyse.

use crate::folder::says;
use crate::plans::relay;

#[test]
fn a_faulty_objective_is_an_error_that_says_how_to_mend_it() {
    for (keys, said) in [
        ("measure = 'alertd'\ntarget = '90%'", &["unknown measure \"alertd\"", "\"alerted\""][..]),
        ("measure = 'happiness'\ntarget = '90%'", &["unknown measure"]),
        ("measure = 'alerted'", &["no target"]),
        ("target = '90%'", &["needs a measure"]),
        ("measure = 'alerted'\ntarget = '5min'", &["measured as a share"]),
        ("measure = 'time_to_air'\ntarget = '90%'", &["measured as a time"]),
        ("measure = 'alerted'\ntarget = '140%'", &["140"]),
        ("measure = 'alerted'\ntarget = 0.5\nsome_challenges = 0.7", &["out of order"]),
        ("measure = 'alerted'\ntarget = 0.5\nchannel = 'main'", &["has no key \"channel\""]),
        ("measure = 'alerted'\ntarget = 0.5\ngroup = 'deaf'", &["no group \"deaf\""]),
        ("measure = 'alerted'\ntarget = 0.5\nplace = 'Twon'", &["no place \"Twon\""]),
        ("measure = 'time_to_decide'\ntarget = '1min'\norganisation = 'regio'", &["\"region\""]),
    ] {
        let errors = relay().add(&format!("[[objective]]\nid = 'o'\n{keys}")).errors();
        says(&errors, &[said, &["scenario.toml", "help:"]].concat());
    }
}

#[test]
fn a_faulty_group_is_an_error_that_says_how_to_mend_it() {
    for (keys, said) in [
        ("", "share"),
        ("share = 1.5", "1.5"),
        ("share = 0.6\n[[group]]\nid = 'h'\nshare = 0.6", "add up to 1.2"),
        ("share = 0.1\n[[group]]\nid = 'g'\nshare = 0.1", "\"g\""),
        ("share = 0.1\nreach = { mian = 0.5 }", "\"mian\""),
        ("share = 0.1\nreach = 0.5", "a table of shares"),
        ("share = 0.1\nlanguages = ['French']", "not a language tag"),
        ("share = 0.1\nplaces = ['Nowhere']", "no place"),
    ] {
        let errors = relay().add(&format!("[[group]]\nid = 'g'\n{keys}")).errors();
        says(&errors, &[said, "scenario.toml", "help:"]);
    }
    says(
        &relay().setting("first_sign = \"1\"", "first_sign = \"9\"").errors(),
        &["no inject \"9\""],
    );
}

#[test]
fn the_commands_refuse_what_they_cannot_use() {
    let folder = relay().file("broken.json", "{").file("other.json", "[1]");
    for (command, status, said) in [
        ("compare . broken.json", 1, "not JSON"),
        ("compare other.json .", 1, "not an exercise's result"),
        ("compare . missing.json", 1, "cannot be read"),
        ("compare . nowhere", 1, "no such folder"),
        ("compare . other.json --set duration=1h", 2, "name a scenario"),
        ("compare a b --database sqlite://none.db", 1, "no database"),
        ("compare .", 2, "<B>"),
        ("improve nowhere", 1, "no such folder"),
        ("improve . --set what_if.never_fails=['regio']", 1, "\"region\""),
        ("run . --runs 0", 2, "--runs"),
    ] {
        let done = folder.call(&command.split(' ').collect::<Vec<_>>());
        assert_eq!(done.status.code(), Some(status), "{command}: {done:?}");
        says(&String::from_utf8_lossy(&done.stderr), &[said]);
    }
    assert!(!folder.path().join("none.db").exists());
}
