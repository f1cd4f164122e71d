//! What the writer of an unknown name probably meant.

use crate::language::say;

/// The known name that is a slip of the pen away from `written`, if there is one.
pub fn nearest<'a>(written: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let written: String = written.to_lowercase().chars().take(100).collect();
    let likeness = |name: &str| {
        let name = name.to_lowercase();
        let by_edits = strsim::normalized_damerau_levenshtein(&written, &name);
        let shorter = written.len().min(name.len());
        let one_begins_the_other = written.starts_with(&name) || name.starts_with(&written);
        if one_begins_the_other && shorter >= 3 { by_edits.max(0.65) } else { by_edits }
    };
    known
        .into_iter()
        .map(|name| (likeness(name), name))
        .filter(|(likeness, _)| *likeness >= 0.6)
        .min_by(|a, b| b.0.total_cmp(&a.0))
        .map(|(_, name)| name)
}

/// A mend for an unknown name: the nearest known one, or else what there is to choose from.
pub fn suggest<'a>(written: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    const LISTED: usize = 16;
    let known: Vec<&str> = known.into_iter().collect();
    if let Some(name) = nearest(written, known.iter().copied()) {
        return say!("finding-meant", meant = name);
    }
    match known.as_slice() {
        [] => say!("finding-none-to-choose"),
        few if few.len() <= LISTED => say!("finding-one-of", names = few.join(", ")),
        many => {
            say!(
                "finding-one-of-many",
                names = many[..LISTED].join(", "),
                more = many.len() - LISTED
            )
        }
    }
}
