//! Other people's decoders read what the channels send.

use std::process::Command;

use crate::folder::{self, Folder, WHOLE_TOWN, alert};
use crate::preview::storm;

/// What a shell line prints, in the folder.
pub fn shell(folder: &Folder, line: &str) -> String {
    let done = Command::new("sh").args(["-c", line]).current_dir(folder.path()).output().unwrap();
    assert!(done.status.success(), "{}", String::from_utf8_lossy(&done.stderr));
    String::from_utf8(done.stdout).unwrap()
}

fn tshark(folder: &Folder, file: &str, protocol: &str, fields: &str) -> String {
    let link = format!(r#"uat:user_dlts:"User 0 (DLT=147)","{protocol}","0","","0","""#);
    shell(
        folder,
        &format!(
            "text2pcap -q -l 147 out/{file}.hex frames.pcap >&2 && tshark -r frames.pcap \
             -o '{link}' -o gsm_sms.reassemble:FALSE {fields}"
        ),
    )
}

#[test]
#[ignore = "needs tshark"]
fn tshark_reads_the_pages_and_parts() {
    let alphabet =
        "@£$¥èéùìòÇØøÅåΔ_ΦΓΛΩΠΨΣΘΞÆæßÉ!\"#¤%&amp;'()*+,-./09:;&lt;=>?¡AZÄÖÑÜ§¿azäöñüà ^{}[~]|€ ";
    for (language, text) in
        [("de", alphabet.repeat(5)), ("haw", "E hoʻi i uka ā paʻa. ".repeat(12))]
    {
        let xml = alert("a", WHOLE_TOWN).replace(">en<", &format!(">{language}<"));
        let xml = xml.replace("Go uphill now.", &text).replace("06:00:00-00:00", "06:07:08-03:30");
        let folder = Folder::new().file("alert.xml", xml);
        let flags = ["cap", "preview", "alert.xml", "--country", "GB", "--json", "--out", "out"];
        let shown = folder::json(&folder.call(&flags));
        let fields = "-T fields -Y gsm_cbs.message_content -e gsm_cbs.message-identifier -e gsm_cbs.message_content";
        let read = tshark(&folder, "cell-broadcast", "gsm_cbs", fields);
        let sent = shown["cell_broadcast"][0]["text"].as_str().unwrap();
        assert_eq!(read.replace("\\r", "").trim_end(), format!("4381\t{sent}"));

        let read = tshark(&folder, "sms", "gsm_sms", "-T fields -e gsm_sms.sms_text");
        assert!(read.lines().count() > 2);
        assert_eq!(read.replace('\n', ""), shown["sms"][0]["text"]);
        let head = tshark(&folder, "sms", "gsm_sms", "-c 1 -V");
        folder::says(&head, &["(EXERCISE)", "Minutes: 7", "GMT - 3 hours 30 minutes"]);
    }
}

#[test]
#[ignore = "needs sox and multimon-ng"]
fn multimon_hears_the_longest_header() {
    let code =
        |n| format!("<geocode><valueName>SAME</valueName><value>0150{n:02}</value></geocode>");
    let codes: String = (10..50).map(code).collect();
    let folder =
        Folder::new().file("alert.xml", storm().replacen("</area>", &(codes + "</area>"), 1));
    let shown = folder::json(&folder.call(&[
        "cap",
        "preview",
        "alert.xml",
        "--json",
        "-o",
        "out",
        "--audio",
    ]));
    let [header, file] =
        ["same_header", "audio"].map(|key| shown["radio"][0][key].as_str().unwrap());
    assert_eq!(header.len(), 252);
    let raw = "-t raw -e signed -b 16 -r 22050 -c 1";
    let heard =
        shell(&folder, &format!("sox -D out/{file} {raw} - | multimon-ng -q -a EAS -t raw -"));
    folder::says(&heard, &[header, "NNNN"]);
}
