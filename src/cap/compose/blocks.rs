//! The info blocks of a composed alert: their languages, words, codes and areas.

use super::Step;
use super::draft::{Draft, Text};
use super::template::{LANGUAGES, Template, Texts, Wording};
use crate::cap::alert::{Alert, Area, Info, NamedValue};
use crate::cap::codes::{Category, Certainty, ResponseType, Severity, Urgency};
use crate::cap::finding::Error;
use crate::cap::mark::unmarked;
use crate::cap::syntax::{is_language_tag, primary_language, same_language};
use crate::input::text::quoted;
use crate::language::say;

pub struct Blocks<'a> {
    pub draft: &'a Draft,
    pub template: Option<&'static Template>,
    pub step: Option<Step>,
    /// In place of any earlier one.
    pub area: Option<Area>,
    pub remarks: &'a mut Vec<String>,
}

/// Whether a parameter is a text that people read, as CMAMtext and EASText are.
pub fn is_message(parameter: &NamedValue) -> bool {
    parameter.value_name.to_ascii_lowercase().ends_with("text")
}

fn given(text: &Option<Text>, language: &str) -> Option<String> {
    text.as_ref()?.in_language(language).filter(|text| !text.is_empty()).map(String::from)
}

impl Blocks<'_> {
    pub fn fill(mut self, alert: &mut Alert) -> Result<(), Error> {
        let earlier = std::mem::take(&mut alert.infos);
        if earlier.is_empty()
            && !alert.references.is_empty()
            && self.template.is_none()
            && self.draft.event.is_none()
        {
            return Ok(());
        }
        for language in self.languages(&earlier)? {
            let exact =
                earlier.iter().any(|info| info.language_tag().eq_ignore_ascii_case(&language));
            let in_it = |info: &&Info| match exact {
                true => info.language_tag().eq_ignore_ascii_case(&language),
                false => same_language(info.language_tag(), &language),
            };
            let mut blocks: Vec<Info> = earlier.iter().filter(in_it).cloned().collect();
            if blocks.is_empty() {
                blocks.push(self.untranslated(earlier.first()));
            }
            for mut info in blocks {
                info.language = Some(language.clone());
                let wording = Wording::of(&language);
                self.place(&mut info, wording.as_ref())?;
                self.words(&mut info, wording.as_ref())?;
                self.codes(&mut info);
                alert.infos.push(info);
            }
        }
        Ok(())
    }

    fn ends_the_alert(&self) -> bool {
        matches!(self.step, Some(Step::Cancel | Step::AllClear))
    }

    fn languages(&mut self, earlier: &[Info]) -> Result<Vec<String>, Error> {
        let draft = self.draft;
        let mut languages = draft.languages.clone();
        if languages.is_empty() {
            languages.extend(earlier.iter().map(|info| info.language_tag().to_owned()));
            for tag in draft.messages().flat_map(|(_, text)| text.languages()) {
                if !languages.iter().any(|known| same_language(known, tag)) {
                    languages.push(tag.clone());
                }
            }
            if self.ends_the_alert() {
                languages.retain(|tag| {
                    let worded =
                        Wording::of(tag).is_some() || given(&draft.headline, tag).is_some();
                    if !worded {
                        let remark = say!("cap-text-left-out", tag = quoted(tag));
                        self.remarks.push(remark);
                    }
                    worded
                });
            }
        }
        let mut seen = std::collections::HashSet::new();
        languages.retain(|tag| seen.insert(tag.to_lowercase()));
        if languages.is_empty() {
            languages.push("en".into());
        }
        if let Some(tag) =
            languages.iter().find(|tag| !is_language_tag(tag) || primary_language(tag).len() > 3)
        {
            return Err(Error::new(say!("cap-no-tag", tag = quoted(tag)), say!("cap-no-tag-mend")));
        }
        for (name, text) in draft.messages() {
            if text.has_unlabelled() && languages.len() > 1 {
                let mend = format!("give one for each, as in --{name} \"{}=…\"", languages[0]);
                return Err(Error::new(
                    format!("the {name} does not say which language it is in"),
                    mend,
                ));
            }
            if let Some(tag) = text
                .languages()
                .find(|tag| !languages.iter().any(|known| same_language(known, tag)))
            {
                let message = format!(
                    "there is a {name} in {}, which is not among the languages",
                    quoted(tag)
                );
                return Err(Error::new(message, "add that language, or take the text out"));
            }
        }
        Ok(languages)
    }

    /// A block for a new language, with all of the earlier one but its words.
    fn untranslated(&self, earlier: Option<&Info>) -> Info {
        let Some(earlier) = earlier else { return Info::default() };
        let mut info =
            Info { headline: None, description: None, instruction: None, ..earlier.clone() };
        if !self.ends_the_alert() {
            info.event.clear();
        }
        info.parameters.retain(|found| !is_message(found));
        info
    }

    fn place(&mut self, info: &mut Info, wording: Option<&Wording>) -> Result<(), Error> {
        let before = info.areas.first().map(|area| area.area_desc.clone()).unwrap_or_default();
        if let Some(area) = &self.area {
            info.areas = vec![area.clone()];
        } else if info.areas.is_empty() && self.step.is_none() {
            let mend = "give it with --circle, --polygon, --geojson or --geocode";
            return Err(Error::new("the alert has no area", mend));
        }
        let place = given(&self.draft.place, info.language_tag());
        for area in &mut info.areas {
            if let Some(place) = &place {
                area.area_desc.clone_from(place);
            } else if area.area_desc.is_empty() {
                let unnamed = || Error::new("the area has no name", "give it with --place");
                area.area_desc.clone_from(&wording.ok_or_else(unnamed)?.place);
                self.remarks.push(say!("cap-area-unnamed"));
            }
        }
        if let (Some(headline), Some(area)) = (&mut info.headline, info.areas.first()) {
            *headline = headline.replace(&format!("({before})"), &format!("({})", area.area_desc));
        }
        Ok(())
    }

    fn words(&mut self, info: &mut Info, wording: Option<&Wording>) -> Result<(), Error> {
        let (draft, language) = (self.draft, info.language_tag().to_owned());
        let hazard = wording
            .zip(self.template)
            .and_then(|(wording, template)| wording.hazard.get(template.name));
        let stock: Option<&Texts> = match self.step {
            Some(Step::Cancel) => wording.map(|wording| &wording.cancel),
            Some(Step::AllClear) => wording.map(|wording| &wording.all_clear),
            _ => hazard,
        };
        let event = given(&draft.event, &language).or_else(|| hazard?.event.clone());
        info.event = event.unwrap_or_else(|| unmarked(&info.event).into());
        if info.event.is_empty() {
            return Err(self.wordless(&language));
        }
        // What was said before must not outlive the advice that replaces it.
        if self.ends_the_alert() || self.template.is_some() {
            (info.headline, info.description, info.instruction) = (None, None, None);
        }
        if self.ends_the_alert() || self.template.is_some() || draft.messages().next().is_some() {
            let before = info.parameters.len() + info.resources.len();
            info.parameters.retain(|found| !is_message(found));
            info.resources.clear();
            if info.parameters.len() < before {
                self.remarks.push(say!("cap-resources-left-out"));
            }
        }
        if let Some((wording, texts)) = wording.zip(stock) {
            let place = if let [area] = &info.areas[..] { area.area_desc.as_str() } else { "" };
            info.headline = Some(wording.headline(&info.event, place, texts));
            info.description = Some(texts.description.clone());
            info.instruction = Some(texts.instruction.clone());
        }
        let texts = [
            (&mut info.headline, &draft.headline),
            (&mut info.description, &draft.description),
            (&mut info.instruction, &draft.instruction),
            (&mut info.sender_name, &draft.sender_name),
        ];
        for (text, drafted) in texts {
            *text = given(drafted, &language).or(text.take());
        }
        info.sender_name = info.sender_name.take().or_else(|| Some(wording?.sender_name.clone()));
        // Words for a language without a template are its translation, and no change of message.
        let changes = |text: &Text| {
            self.step.is_some() || text.languages().any(|tag| Wording::of(tag).is_some())
        };
        for (name, _) in draft
            .messages()
            .filter(|(_, text)| text.in_language(&language).is_none() && changes(text))
        {
            self.remarks.push(format!(
                "no {name} was given in {language}: see that it still says the same"
            ));
        }
        Ok(())
    }

    fn wordless(&self, language: &str) -> Error {
        let own = say!("cap-own-words", language);
        match self.template {
            None => Error::new(say!("cap-no-hazard", language), say!("cap-no-hazard-mend", own)),
            Some(_) => {
                let known = LANGUAGES.map(|(tag, _)| tag).join(", ");
                Error::new(
                    format!("the templates are in {known}, and not in {language}"),
                    format!("give {own}"),
                )
            }
        }
    }

    fn codes(&self, info: &mut Info) {
        let draft = self.draft;
        if let Some(template) = self.template {
            info.categories = vec![template.category.clone()];
            info.response_types = vec![template.response.clone()];
            info.urgency = Some(template.urgency.clone());
            info.severity = Some(template.severity.clone());
            info.certainty = Some(template.certainty.clone());
        }
        if self.step.is_some() {
            info.effective = None;
        }
        if self.ends_the_alert() {
            let clear = self.step == Some(Step::AllClear);
            info.response_types =
                vec![if clear { ResponseType::AllClear } else { ResponseType::None }];
            (info.urgency, info.severity, info.onset) =
                (Some(Urgency::Past), Some(Severity::Minor), None);
            for level in
                info.parameters.iter_mut().filter(|found| found.value_name == "awareness_level")
            {
                level.value = "1; green; Minor".into();
            }
        }
        if !draft.category.is_empty() {
            info.categories.clone_from(&draft.category);
        } else if info.categories.is_empty() {
            info.categories.push(Category::Other);
        }
        if !draft.response_type.is_empty() {
            info.response_types.clone_from(&draft.response_type);
        }
        info.urgency = draft.urgency.clone().or(info.urgency.take()).or(Some(Urgency::Unknown));
        info.severity = draft.severity.clone().or(info.severity.take()).or(Some(Severity::Unknown));
        info.certainty =
            draft.certainty.clone().or(info.certainty.take()).or(Some(Certainty::Unknown));
        info.web = draft.web.clone().or(info.web.take());
        info.contact = draft.contact.clone().or(info.contact.take());
        for (values, drafted) in
            [(&mut info.event_codes, &draft.event_code), (&mut info.parameters, &draft.parameter)]
        {
            values.retain(|old| drafted.iter().all(|new| new.value_name != old.value_name));
            values.extend(drafted.iter().cloned());
        }
    }
}
