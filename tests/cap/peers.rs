//! Against other implementations. Run with `cargo test --test cap -- --ignored`.

use warnchain::cap;

use crate::program::{Desk, FLOOD};
use crate::rules::cases;
use crate::signatures::verdict;

#[test]
#[ignore = "needs xmllint"]
fn xmllint_agrees_on_what_is_well_formed() {
    let desk = Desk::new();
    for file in cases().iter().flat_map(|case| case.all_files()) {
        let report = cap::check("", &file, &[]);
        let broke =
            |rule: &str| report.findings.iter().any(|finding| finding.rule.starts_with(rule));
        // xmllint reads a DTD, and only remarks on an undeclared prefix.
        if !broke("xml-doctype") && !broke("xml-prefix") {
            let refused = desk.run("xmllint", "--noout -", &file).code != 0;
            let ours = broke("xml-")
                || broke("not-cap")
                || (broke("encoding") && !broke("encoding-label"));
            assert_eq!(ours, refused, "{}", String::from_utf8_lossy(&file));
        }
    }
}

/// The OASIS schemas are not ours to ship: CAP_SCHEMAS names a folder with cap10.xsd, cap11.xsd
/// and cap12.xsd.
#[test]
#[ignore = "needs xmllint and CAP_SCHEMAS"]
fn xmllint_agrees_on_what_the_oasis_schemas_accept() {
    let (desk, folder) =
        (Desk::new(), std::env::var("CAP_SCHEMAS").expect("CAP_SCHEMAS is not set"));
    for file in cases().iter().flat_map(|case| case.all_files()) {
        let alone = file.trim_ascii_end().ends_with(b"</alert>");
        if let Some(checked) = cap::check("", &file, &[]).alerts.first().filter(|_| alone) {
            let line = format!(
                "--noout --schema '{folder}/cap{}.xsd' -",
                checked.version.to_string().replace('.', "")
            );
            let accepted = desk.run("xmllint", &line, &file).code == 0;
            assert_eq!(checked.schema_valid, accepted, "{}", String::from_utf8_lossy(&file));
        }
    }
}

#[test]
#[ignore = "needs openssl and xmlsec1"]
fn xmlsec1_agrees_both_ways_for_each_kind_of_key() {
    for making in [
        "genpkey -algorithm EC -pkeyopt ec_paramgen_curve:P-256",
        "genpkey -algorithm EC -pkeyopt ec_paramgen_curve:P-384 -aes256 -pass pass:opensesame",
        "ecparam -genkey -name prime256v1",
        "genpkey -algorithm RSA",
        "genrsa -traditional",
    ] {
        let desk = Desk::new();
        desk.save("key.pem", desk.run("openssl", making, b"").done().output);
        desk.run(
            "openssl",
            "req -x509 -key key.pem -passin pass:opensesame -subj /CN=Drill -out cert.pem",
            b"",
        )
        .done();
        let ours = desk.cap_with("sign - --key key.pem --cert cert.pem", FLOOD).done().output;
        let verifying = "--verify --enabled-key-data x509 --trusted-pem cert.pem -";
        desk.run("xmlsec1", verifying, ours.as_bytes()).done();
        assert_ne!(
            desk.run("xmlsec1", verifying, ours.replace("Severe", "Minor").as_bytes()).code,
            0
        );

        let signing = "--sign --pwd opensesame --privkey-pem key.pem,cert.pem -";
        let theirs =
            desk.run("xmlsec1", signing, ours.replace("Severe", "Minor").as_bytes()).done().output;
        assert_eq!(verdict(&desk, theirs, "--trust cert.pem"), "trusted", "{making}");
    }
}
