//! Questionnaires for observers and participants.

use crate::input::Findings;
use crate::input::keys::{Item, section};

section! {
    pub struct FormKeys {
        /// A short name, of letters, digits, - and _.
        id: String = required,
    }
}

#[derive(Clone)]
pub struct Form {
    pub id: String,
}

pub(super) fn read(sections: Vec<Item<FormKeys>>, _: &mut Findings) -> Vec<Form> {
    sections.into_iter().filter_map(|form| Some(Form { id: form.value.id.value? })).collect()
}
