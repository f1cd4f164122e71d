//! The word that tells the public, in their language, that an alert is only an exercise.

use super::alert::{Alert, Info, NamedValue, Resource};
use super::codes::Status;
use super::syntax::{is_letter, primary_language};

/// Beyond the first five languages the English word follows, as a safeguard.
const MARKS: &[(&str, &str)] = &[
    ("en", "EXERCISE"),
    ("fr", "EXERCICE"),
    ("de", "ÜBUNG"),
    ("it", "ESERCITAZIONE"),
    ("es", "EJERCICIO"),
    ("ar", "تمرين / EXERCISE"),
    ("cs", "CVIČENÍ / EXERCISE"),
    ("da", "ØVELSE / EXERCISE"),
    ("el", "ΑΣΚΗΣΗ / EXERCISE"),
    ("fi", "HARJOITUS / EXERCISE"),
    ("he", "תרגיל / EXERCISE"),
    ("hu", "GYAKORLAT / EXERCISE"),
    ("id", "LATIHAN / EXERCISE"),
    ("ja", "訓練 / EXERCISE"),
    ("ko", "훈련 / EXERCISE"),
    ("nl", "OEFENING / EXERCISE"),
    ("no", "ØVELSE / EXERCISE"),
    ("pl", "ĆWICZENIA / EXERCISE"),
    ("pt", "EXERCÍCIO / EXERCISE"),
    ("ro", "EXERCIȚIU / EXERCISE"),
    ("ru", "УЧЕНИЯ / EXERCISE"),
    ("sv", "ÖVNING / EXERCISE"),
    ("sw", "ZOEZI / EXERCISE"),
    ("tr", "TATBİKAT / EXERCISE"),
    ("uk", "НАВЧАННЯ / EXERCISE"),
    ("zh", "演练 / EXERCISE"),
];

/// The languages that have a mark of their own.
pub(crate) fn languages() -> impl Iterator<Item = &'static str> {
    MARKS.iter().map(|(language, _)| *language)
}

/// The mark for a language tag such as `fr-CA`; the English one for a language not listed.
pub(crate) fn word(language: &str) -> &'static str {
    let language = primary_language(language);
    MARKS.iter().find(|(listed, _)| *listed == language).map_or("EXERCISE", |(_, word)| word)
}

/// The text with the mark of its language in front, unless it already has a mark.
pub(crate) fn marked(text: &str, language: &str) -> String {
    match text.trim() {
        text if is_marked(text) => text.into(),
        "" => word(language).into(),
        text => format!("{}: {text}", word(language)),
    }
}

/// The text without the mark that [`marked`] put in front.
pub(crate) fn unmarked(text: &str) -> &str {
    MARKS.iter().find_map(|(_, mark)| text.strip_prefix(mark)?.strip_prefix(": ")).unwrap_or(text)
}

/// Whether a text begins with the mark of any language, set apart from what follows:
/// "EXERCISE CAUTION" is not marked.
pub(crate) fn is_marked(text: &str) -> bool {
    let text = text.trim_start_matches(|character| !is_letter(character));
    let alike =
        MARKS.iter().filter(|(_, mark)| mark.as_bytes().get(..2) == text.as_bytes().get(..2));
    let mut words = alike.filter_map(|(_, mark)| mark.split(' ').next());
    words.any(|word| {
        text.strip_prefix(word).map(|rest| rest.trim_start_matches(' ')).is_some_and(|rest| {
            let apart = [':', '-', '–', '—', '/', '.', '!', ']', ')', '*', '\n', '：', '】'];
            rest.is_empty() || rest.starts_with(apart) || rest.starts_with(word)
        })
    })
}

/// Makes an alert one that cannot pass for real: its status, its texts, and no recording or
/// signature. Its identifier and references are left to the caller.
pub(crate) fn stamp(alert: &mut Alert) {
    alert.drop_markup();
    if alert.status != Some(Status::Test) {
        alert.status = Some(Status::Exercise);
    }
    for info in &mut alert.infos {
        let language = info.language_tag().to_owned();
        info.headline.get_or_insert_with(|| info.event.clone());
        let spoken = info.parameters.iter_mut().filter(|parameter| is_spoken(parameter));
        let own = [&mut info.headline, &mut info.description, &mut info.instruction];
        for text in own.into_iter().flatten().chain(spoken.map(|parameter| &mut parameter.value)) {
            *text = marked(text, &language);
        }
        // A recording cannot be marked.
        info.resources.retain(|resource| !is_recording(resource));
    }
}

/// Whether all that [`stamp`] does still holds.
pub(crate) fn is_stamped(alert: &Alert) -> bool {
    let info_is_marked = |info: &Info| {
        let spoken = info.parameters.iter().filter(|parameter| is_spoken(parameter));
        let own = [&info.headline, &info.description, &info.instruction];
        let mut texts = own.into_iter().flatten().chain(spoken.map(|parameter| &parameter.value));
        info.headline.is_some()
            && texts.all(|text| is_marked(text))
            && !info.resources.iter().any(is_recording)
    };
    matches!(alert.status, Some(Status::Exercise | Status::Test))
        && alert.signature.is_none()
        && alert.infos.iter().all(info_is_marked)
}

/// Phones and radios present `CMAMtext`, `EASText`, `…:Broadcast_Text` and their like in place
/// of the alert's own texts.
fn is_spoken(parameter: &NamedValue) -> bool {
    parameter.value_name.to_ascii_lowercase().ends_with("text")
}

fn is_recording(resource: &Resource) -> bool {
    let kind = resource.mime_type.as_deref().unwrap_or_default().to_ascii_lowercase();
    kind.starts_with("audio/") || kind.starts_with("video/")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_text_is_marked_once_in_its_language() {
        assert_eq!(marked("Crue", "fr-CA"), "EXERCICE: Crue");
        assert_eq!(marked("Flood", "tlh"), "EXERCISE: Flood");
        for (language, _) in MARKS {
            let once = marked("Flood", language);
            assert!(is_marked(&once));
            assert_eq!(marked(&once, language), once);
        }
    }

    #[test]
    fn the_word_in_a_sentence_is_no_mark() {
        for text in ["EXERCISE CAUTION", "Exercise: none", "Avoid EXERCISE.", "EXERCISES: 3"] {
            assert!(!is_marked(text), "{text}");
        }
    }
}
