//! `cap sign` and `cap verify`.

use warnchain::cap::{self, Alert};

use crate::program::{Desk, FLOOD, fixture};

pub fn desk_with_keys() -> Desk {
    let desk = Desk::new();
    for name in
        ["authority.pem", "signer.key", "signer.pem", "expired.pem", "stranger.key", "stranger.pem"]
    {
        desk.save(name, std::fs::read(fixture(&format!("keys/{name}"))).unwrap());
    }
    desk
}

fn signed(desk: &Desk, key: &str, certificate: &str) -> String {
    desk.cap_with(&format!("sign - --key {key}.key --cert {certificate}.pem"), FLOOD).done().output
}

pub fn verdict(desk: &Desk, xml: impl AsRef<[u8]>, flags: &str) -> String {
    let outcome = desk.cap_with(&format!("verify - --json {flags}"), xml);
    let verdict = outcome.json()["alerts"][0]["verdict"].as_str().unwrap().to_owned();
    assert_eq!(outcome.code == 0, verdict == "trusted");
    verdict
}

fn between<'a>(xml: &'a str, start: &str, end: &str) -> &'a str {
    &xml[xml.find(start).unwrap()..xml.find(end).unwrap() + end.len()]
}

#[test]
fn the_verdicts_are_told_apart() {
    let desk = desk_with_keys();
    let (good, forged) = (signed(&desk, "signer", "signer"), signed(&desk, "stranger", "stranger"));
    let key_info = |xml| between(xml, "<ds:KeyInfo", "</ds:KeyInfo>");
    let authority = "--trust authority.pem";
    for (xml, flags, expected) in [
        (good.clone(), authority, "trusted"),
        (good.clone(), "--trust stranger.pem --trust signer.pem", "trusted"),
        (good.replace(key_info(&good), ""), "--trust signer.pem", "trusted"),
        (signed(&desk, "signer", "expired"), "--trust signer.pem", "trusted"),
        (good.replace("Severe", "Minor"), authority, "edited"),
        (good.replace("<info>", " <info>"), authority, "edited"),
        (forged.replace(key_info(&forged), key_info(&good)), authority, "edited"),
        (good.clone(), "", "unknown-signer"),
        (forged.clone(), "--trust authority.pem --trust signer.pem", "unknown-signer"),
        (good.replace(key_info(&good), ""), authority, "unknown-signer"),
        (good.replace(key_info(&good), ""), "", "unknown-signer"),
        (signed(&desk, "signer", "expired"), authority, "expired"),
        (good.clone(), "--trust signer.pem --at '2200-01-01 00:00'", "expired"),
        (good.clone(), "--trust authority.pem --at '2000-01-01 00:00'", "expired"),
        (good.replace("URI=\"\"", "URI=\"signer.key\""), authority, "unverifiable"),
        (good.replace("ecdsa-sha256", "unheard-of"), authority, "unverifiable"),
        (FLOOD.into(), authority, "unsigned"),
    ] {
        assert_eq!(verdict(&desk, &xml, flags), expected, "{flags}\n{xml}");
        assert_eq!(cap::check("", xml.as_bytes(), &[]).alerts[0].identifier, "flood-1");
    }
}

#[test]
fn a_signature_holds_through_saving_wrapping_and_converting() {
    let desk = desk_with_keys();
    let good = signed(&desk, "signer", "signer");
    assert_eq!(cap::check("", good.as_bytes(), &[]).all_findings().count(), 0);
    let json = desk.cap_with("convert - --to json", &good).done().output;
    let other = signed(&desk, "stranger", "stranger");
    let second = between(&other, "<ds:Signature ", "</ds:Signature>");
    let forms: [Vec<u8>; 5] = [
        format!("\u{feff}{}", good.replace('\n', "\r\n")).into(),
        encoding_rs::WINDOWS_1252.encode(&good.replace("UTF-8", "ISO-8859-1")).0.into(),
        format!(
            "<box xmlns='urn:box' xmlns:b='urn:b'>{}</box>",
            between(&good, "<alert", "</alert>")
        )
        .into(),
        desk.cap_with("convert - --to xml", &json).done().output.into(),
        good.replace("<ds:Signature ", &format!("{second}<ds:Signature ")).into(),
    ];
    for form in forms {
        assert_eq!(verdict(&desk, form, "--trust authority.pem"), "trusted");
    }
    assert_eq!(
        verdict(&desk, json.replacen("Severe", "Minor", 1), "--trust authority.pem"),
        "edited"
    );
}

#[test]
fn a_changed_alert_is_written_without_its_signature() {
    let mut alert = Alert::read(signed(&desk_with_keys(), "signer", "signer").as_bytes()).unwrap();
    assert!(alert.to_xml().contains("SignatureValue"));
    alert.note = Some("Another drill".into());
    assert!(!alert.to_xml().contains("Signature") && alert.to_xml().contains("Another drill"));
}

#[test]
fn a_genuine_alert_inside_a_forged_one_vouches_for_nothing() {
    let desk = desk_with_keys();
    let good = signed(&desk, "signer", "signer");
    let hidden =
        format!("<ds:Object>{}</ds:Object></ds:Signature>", between(&good, "<alert", "</alert>"));
    let forged = good.replace("Severe", "Minor").replace("</ds:Signature>", &hidden);
    assert_eq!(verdict(&desk, forged, "--trust authority.pem"), "unverifiable");
}

#[test]
fn the_wrong_files_are_named() {
    let desk = desk_with_keys();
    desk.save("a.xml", FLOOD);
    desk.cap("sign a.xml --key signer.key --cert stranger.pem").refused("not this key's");
    desk.cap("sign a.xml --key signer.pem --cert signer.pem").refused("no private key");
    desk.cap("sign a.xml --key signer.key --cert signer.key").refused("no certificate");
    desk.cap("verify a.xml --trust a.xml").refused("a.xml: this file holds no certificate");
    assert!(
        desk.cap("sign a.xml --key signer.key --cert expired.pem")
            .remarks
            .contains("not valid today")
    );
}
