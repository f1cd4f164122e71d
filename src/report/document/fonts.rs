//! The fonts of painted pictures. The program carries its own, so that every computer paints the
//! same picture. For scripts that those lack, such as Thai and Chinese, it borrows the computer's.

use std::sync::LazyLock;

use resvg::usvg::{Font, FontData, FontKey, FontResolver};
use skrifa::{FontRef, MetadataProvider};

const REGULAR: FontKey = FontKey(0);
const BOLD: FontKey = FontKey(1);
/// The computer's are numbered from here.
const BORROWED: u64 = 2;

/// Looked for only when a letter is missing. Plain upright faces come first.
static INSTALLED: LazyLock<(fontdb::Database, Vec<fontdb::ID>)> = LazyLock::new(|| {
    let mut all = fontdb::Database::new();
    all.load_system_fonts();
    let mut faces: Vec<_> = all.faces().collect();
    faces.sort_by_key(|face| {
        let name = &face.post_script_name;
        let is_slanted = face.style != fontdb::Style::Normal;
        (is_slanted, face.weight.0.abs_diff(400), face.monospaced, name.contains("Serif"), name)
    });
    let order = faces.into_iter().map(|face| face.id).collect();
    (all, order)
});

pub struct Fonts;

impl FontResolver for Fonts {
    fn select_font(&self, font: &Font) -> Option<FontKey> {
        Some(if font.weight() >= 600 { BOLD } else { REGULAR })
    }

    fn select_fallback(&self, letter: char, _: &Font, used: &[FontKey]) -> Option<FontKey> {
        let has = |file: &[u8], index: u32| {
            FontRef::from_index(file, index).is_ok_and(|font| font.charmap().map(letter).is_some())
        };
        if !used.contains(&REGULAR) && has(dejavu::sans::regular(), 0) {
            return Some(REGULAR);
        }
        let (all, order) = &*INSTALLED;
        let mut faces = (BORROWED..).map(FontKey).zip(order).filter(|(key, _)| !used.contains(key));
        faces.find(|(_, id)| all.with_face_data(**id, has) == Some(true)).map(|(key, _)| key)
    }

    fn load(&self, key: FontKey) -> Option<FontData> {
        match key {
            REGULAR => Some(FontData::new(dejavu::sans::regular(), 0)),
            BOLD => Some(FontData::new(dejavu::sans::bold(), 0)),
            FontKey(number) => {
                let (all, order) = &*INSTALLED;
                let id = order.get((number - BORROWED) as usize)?;
                all.with_face_data(*id, |file, index| FontData::new(file.to_vec(), index))
            }
        }
    }
}
