//! QR codes, for pages and for Word files.

use qrcode::QrCode;
use qrcode::render::svg;

/// An `<svg>` element, or nothing for a text that is too long for a QR code.
pub fn qr(text: &str) -> String {
    let drawn = QrCode::new(text).map(|code| code.render::<svg::Color<'_>>().build());
    let drawn = drawn.unwrap_or_default();
    drawn.find("<svg").map_or("", |start| &drawn[start..]).to_owned()
}
