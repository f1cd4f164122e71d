//! Rules on one info block: its times, its codes and its text.

use super::message;
use crate::cap::alert::{Alert, Info, NamedValue, Origin};
use crate::cap::codes::{MsgType, ResponseType, Scope, Version};
use crate::cap::finding::{PRACTICE, rules};
use crate::cap::review::Review;
use crate::cap::syntax::{is_language_tag, scheme};
use crate::cap::time::Time;
use crate::input::text::quoted;
use crate::language::say;

const INFO: &str = "CAP 1.2 §3.2.2";

rules! {
    TEXT_EMPTY = "text-empty", Warning, INFO,
        "The event, and the description of each area and resource, are not empty.";
    LANGUAGE_UNKNOWN = "language-unknown", Warning, INFO,
        "A language tag begins with a code of ISO 639. Codes of three letters are not looked up.";
    EXPIRES_BEFORE_SENT = "expires-before-sent", Error, INFO,
        "An alert does not expire before it is sent, nor a first Alert as it is sent.";
    EXPIRES_BEFORE_EFFECTIVE = "expires-before-effective", Error, INFO,
        "An alert does not expire before it takes effect.";
    ONSET_AFTER_EXPIRES = "onset-after-expires", Advice, INFO,
        "An alert lasts until its hazard begins. Some services renew theirs instead, which is legal.";
    RESPONSE_ASSESS = "response-assess", Warning, INFO, "A public alert does not ask people to Assess.";
    RESPONSE_CONFLICT = "response-conflict", Warning, PRACTICE,
        "AllClear and None do not stand beside Evacuate or Shelter.";
    VALUE_NAME_ACRONYM = "value-name-acronym", Advice, INFO,
        "An acronym in a valueName is in capitals, without dots.";
    VALUE_NAME_EMPTY = "value-name-empty", Warning, INFO,
        "Each event code, parameter and geocode has a name.";
    HEADLINE_LENGTH = "headline-length", Advice, INFO, "A headline has at most 160 characters.";
    WEB_ABSOLUTE = "web-absolute", Error, INFO, "The web address is a full one.";
    TEXT_HTML = "text-html", Warning, PRACTICE, "Text has no HTML tags.";
    TEXT_ENTITY = "text-entity", Warning, "CAP 1.2 §3.3.3", "Text has no HTML entities.";
    TEXT_GARBLED = "text-garbled", Warning, PRACTICE,
        "Text shows no sign of having been saved in one encoding and read in another.";
}

const ISO_639_1: &str = "aa ab ae af ak am an ar as av ay az ba be bg bh bi bm bn bo br bs ca ce \
    ch co cr cs cu cv cy da de dv dz ee el en eo es et eu fa ff fi fj fo fr fy ga gd gl gn gu gv \
    ha he hi ho hr ht hu hy hz ia id ie ig ii ik io is it iu ja jv ka kg ki kj kk kl km kn ko kr \
    ks ku kv kw ky la lb lg li ln lo lt lu lv mg mh mi mk ml mn mr ms mt my na nb nd ne ng nl nn \
    no nr nv ny oc oj om or os pa pi pl ps pt qu rm rn ro ru rw sa sc sd se sg si sk sl sm sn so \
    sq sr ss st su sv sw ta te tg th ti tk tl tn to tr ts tt tw ty ug uk ur uz ve vi vo wa wo xh \
    yi yo za zh zu";

pub fn check(alert: &Alert, info: &Info, version: Version, review: &mut Review) {
    let at = |name| info.origin.child(name);
    filled(info.origin, "event", &info.event, review);
    language(info, review);
    times(alert, info, version, review);
    responses(alert, info, review);
    let geocodes = info.areas.iter().flat_map(|area| &area.geocodes);
    for pair in info.event_codes.iter().chain(&info.parameters).chain(geocodes) {
        value_name(pair, review);
    }
    let length = info.headline.as_ref().map_or(0, |headline| headline.chars().count());
    if length > 160 {
        let message = say!("cap-headline-length", length);
        review.flag(&HEADLINE_LENGTH, at("headline"), message, say!("cap-headline-length-mend"));
    }
    if let Some(web) = info.web.as_ref().filter(|web| !is_absolute(web)) {
        let message = say!("cap-web", web = quoted(web));
        let mend = say!("cap-web-mend");
        review.flag(&WEB_ABSOLUTE, at("web"), message, mend);
    }
    texts(info).for_each(|(name, text)| plain(info.origin, name, text, review));
    for area in &info.areas {
        filled(area.origin, "areaDesc", &area.area_desc, review);
        plain(area.origin, "areaDesc", &area.area_desc, review);
    }
    for resource in &info.resources {
        filled(resource.origin, "resourceDesc", &resource.resource_desc, review);
    }
}

/// What people read, by the name of its element.
pub fn texts(info: &Info) -> impl Iterator<Item = (&'static str, &str)> {
    let texts = [
        ("event", Some(&info.event)),
        ("headline", info.headline.as_ref()),
        ("description", info.description.as_ref()),
        ("instruction", info.instruction.as_ref()),
    ];
    texts.into_iter().filter_map(|(name, text)| Some((name, text?.as_str())))
}

pub fn is_absolute(uri: &str) -> bool {
    scheme(uri).is_some_and(|(scheme, rest)| {
        let located = rest.strip_prefix("//").is_some_and(|host| !host.is_empty());
        // "example.org:8080/page" and "C:\page" have a scheme only by accident.
        let real = scheme.len() > 1 && !scheme.contains('.');
        real && !uri.contains(char::is_whitespace) && (located || !scheme.starts_with("http"))
    })
}

fn filled(parent: Origin, name: &str, text: &str, review: &mut Review) {
    if text.is_empty() && review.node(parent).child(name).is_some() {
        review.flag(
            &TEXT_EMPTY,
            parent.child(name),
            say!("cap-empty", name),
            say!("cap-empty-mend"),
        );
    }
}

fn language(info: &Info, review: &mut Review) {
    let Some(tag) = info.language.as_ref().filter(|tag| is_language_tag(tag)) else { return };
    let code = tag.split('-').next().unwrap_or(tag).to_ascii_lowercase();
    let known = match code.len() {
        1 => code == "x" || code == "i",
        2 => ISO_639_1.contains(&code),
        length => length == 3,
    };
    if !known {
        let message = say!("cap-language-unknown", code = quoted(&code));
        let mend = say!("cap-language-unknown-mend");
        review.flag(&LANGUAGE_UNKNOWN, info.origin.child("language"), message, mend);
    }
}

fn times(alert: &Alert, info: &Info, version: Version, review: &mut Review) {
    let at = |name| info.origin.child(name);
    let stated =
        [("effective", &info.effective), ("onset", &info.onset), ("expires", &info.expires)];
    for (name, time) in stated {
        message::time(time.as_ref(), at(name), version, review);
    }
    let instant = |time: &Option<Time>| time.as_ref().and_then(Time::instant);
    let Some(expires) = instant(&info.expires) else { return };
    let first = alert.msg_type == Some(MsgType::Alert);
    let mend = "cap-expires-mend";
    if let Some(sent) =
        instant(&alert.sent).filter(|&sent| expires < sent || (expires == sent && first))
    {
        let message = say!("cap-expires-before-sent", time = Time::at(sent));
        review.flag(&EXPIRES_BEFORE_SENT, at("expires"), message, say!(mend));
    } else if let Some(effective) =
        instant(&info.effective).filter(|&effective| expires < effective)
    {
        let message = say!("cap-expires-before-effective", time = Time::at(effective));
        review.flag(&EXPIRES_BEFORE_EFFECTIVE, at("expires"), message, say!(mend));
    } else if instant(&info.onset) > Some(expires) {
        let mend = say!("cap-onset-mend");
        review.flag(&ONSET_AFTER_EXPIRES, at("onset"), say!("cap-onset"), mend);
    }
}

fn responses(alert: &Alert, info: &Info, review: &mut Review) {
    let spot = info.origin.child("responseType");
    let among = |wanted: [ResponseType; 2]| {
        info.response_types.iter().find(move |found| wanted.contains(found))
    };
    if alert.scope == Some(Scope::Public) && info.response_types.contains(&ResponseType::Assess) {
        let mend = say!("cap-assess-mend");
        review.flag(&RESPONSE_ASSESS, spot, say!("cap-assess"), mend);
    }
    let calm = among([ResponseType::AllClear, ResponseType::None]);
    if let Some((calm, urgent)) = calm.zip(among([ResponseType::Evacuate, ResponseType::Shelter])) {
        let message = say!("cap-response-conflict", calm, urgent);
        review.flag(&RESPONSE_CONFLICT, spot, message, say!("cap-response-conflict-mend"));
    }
}

fn value_name(pair: &NamedValue, review: &mut Review) {
    let (name, spot) = (pair.value_name.as_str(), pair.origin.child("valueName"));
    if name.is_empty() && !pair.value.is_empty() {
        let message = say!("cap-value-unnamed", value = quoted(&pair.value));
        return review.flag(&VALUE_NAME_EMPTY, spot, message, say!("cap-value-unnamed-mend"));
    }
    let dotted = name.len() > 2
        && name
            .split_terminator('.')
            .all(|part| part.len() == 1 && part.as_bytes()[0].is_ascii_alphabetic());
    let known = ["SAME", "FIPS", "FIPS6", "ZIP", "UGC", "HSAS", "NUTS2", "NUTS3", "EMMA_ID"];
    if dotted || known.iter().any(|known| known.eq_ignore_ascii_case(name) && *known != name) {
        let message = say!("cap-value-name", name = quoted(name));
        let mend = say!("cap-write", right = name.replace('.', "").to_ascii_uppercase());
        review.flag(&VALUE_NAME_ACRONYM, spot, message, mend);
    }
}

fn plain(parent: Origin, name: &str, text: &str, review: &mut Review) {
    let spot = parent.child(name);
    if let Some(tag) = text.split('<').skip(1).find_map(html_tag) {
        let message = say!("cap-html", name, tag);
        review.flag(&TEXT_HTML, spot, message, say!("cap-html-mend"));
    }
    let entity = text.split('&').skip(1).find_map(|rest| {
        let end = rest.find(|c: char| !c.is_ascii_alphanumeric() && c != '#')?;
        ((2..=8).contains(&end) && rest[end..].starts_with(';')).then(|| &rest[..=end])
    });
    if let Some(entity) = entity {
        let message = say!("cap-entity", entity, name);
        review.flag(&TEXT_ENTITY, spot.phrase(entity), message, say!("cap-entity-mend"));
    }
    if let Some(garble) = (!text.is_ascii()).then(|| garble(text)).flatten() {
        let message = say!("cap-garbled", text = quoted(garble), name);
        let mend = say!("cap-garbled-mend");
        review.flag(&TEXT_GARBLED, spot.phrase(garble), message, mend);
    }
}

/// The name of the HTML tag that this text would finish, if it followed a `<`.
fn html_tag(rest: &str) -> Option<&str> {
    const TAGS: &str =
        "a b br div em font h1 h2 h3 h4 hr html i img li ol p script span strong table td tr u ul";
    let name = rest.split_once('>')?.0.trim_start_matches('/').split([' ', '/', '\n']).next()?;
    TAGS.split(' ').any(|tag| tag.eq_ignore_ascii_case(name)).then_some(name)
}

/// What UTF-8 looks like when it is read as a Western code page, or the mark of a lost letter.
fn garble(text: &str) -> Option<&str> {
    text.char_indices().find_map(|(start, first)| {
        let next = || text[start + first.len_utf8()..].chars().next();
        let length = match first {
            '\u{fffd}' => 0,
            'Ã' | 'Ð' => next().filter(|next| ('\u{80}'..='\u{ba}').contains(next))?.len_utf8(),
            'â' => next().filter(|&next| next == '€')?.len_utf8(),
            _ => return None,
        };
        Some(&text[start..start + first.len_utf8() + length])
    })
}
