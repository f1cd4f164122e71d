//! The word that tells the public, in their language, that an alert is only an exercise.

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
