//! Charts and maps, as a page shows them and as pictures for a word processor.

use askama::Template;
use resvg::tiny_skia;
use resvg::usvg;

use super::Unwritable;
use super::fonts::Fonts;
use crate::language::{Says, say};
use crate::report::cell::Bar;
use crate::report::map::{Legend, Picture};
use crate::report::{Chain, Curves, STYLE};

/// The width of a page's text, in a picture's own pixels.
const PAGE_PX: u32 = 800;
const MAP: (u32, u32) = (PAGE_PX, 600);

pub struct Chart {
    pub caption: String,
    /// For a reader who cannot see it.
    pub description: String,
    pub html: String,
    /// The same as SVG elements alone, which can be painted without a browser.
    drawing: String,
    pub size: (u32, u32),
}

#[derive(Template)]
#[template(path = "document/curves.svg", config = "src/askama.toml")]
struct DrawnCurves<'a> {
    curves: &'a Curves,
}

#[derive(Template)]
#[template(path = "document/chain.svg", config = "src/askama.toml")]
struct DrawnChain<'a> {
    chain: &'a Chain,
}

#[derive(Template)]
#[template(path = "document/legend.svg", config = "src/askama.toml")]
struct DrawnLegend<'a> {
    legend: &'a Legend,
}

impl Chart {
    pub fn map(map: &Picture) -> askama::Result<Self> {
        let html = map.render()?;
        Ok(Self {
            caption: map.title.clone(),
            description: say!("document-map", title = map.title),
            drawing: format!(
                r#"<rect width="100%" height="100%" fill="{}"/>{html}"#,
                colour("sea")
            ),
            html,
            size: MAP,
        })
    }

    pub fn is_map(&self) -> bool {
        self.size == MAP
    }

    pub fn legend(legend: &Legend) -> askama::Result<Self> {
        Ok(Self {
            caption: String::new(),
            description: say!("document-legend"),
            html: legend.render()?,
            drawing: DrawnLegend { legend }.render()?,
            size: (PAGE_PX, 64),
        })
    }

    pub fn curves(curves: &Curves) -> askama::Result<Self> {
        Ok(Self {
            caption: curves.title.clone(),
            description: say!("document-curves", title = curves.title),
            html: curves.uncaptioned().render()?,
            drawing: DrawnCurves { curves }.render()?,
            size: (PAGE_PX / 2, 260),
        })
    }

    pub fn chain(caption: String, chain: &Chain) -> askama::Result<Self> {
        Ok(Self {
            description: say!("document-chain", caption),
            caption,
            html: chain.render()?,
            drawing: DrawnChain { chain }.render()?,
            size: (PAGE_PX, chain.height as u32 + 44),
        })
    }

    /// As a PNG that is `width` pixels wide.
    pub(super) fn paint(&self, width: u32) -> Result<Vec<u8>, Unwritable> {
        let options =
            usvg::Options { style_sheet: Some(plain_style()), ..usvg::Options::default() };
        let resolvers = usvg::Resolvers { font: &Fonts, ..usvg::Resolvers::default() };
        let (across, down) = self.size;
        let drawing = self.drawing.replace(|own: char| !super::is_xml(own), " ");
        let svg = format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{across}" height="{down}">{drawing}</svg>"#
        );
        let tree = usvg::Tree::from_str(&svg, &options, &resolvers).map_err(unpainted)?;
        let scale = width as f32 / across as f32;
        let mut canvas = canvas(width, (down as f32 * scale).ceil() as u32, "panel")?;
        resvg::render(&tree, tiny_skia::Transform::from_scale(scale, scale), &mut canvas.as_mut());
        canvas.encode_png().map_err(unpainted)
    }
}

impl Bar {
    /// As a PNG, one pixel high.
    pub(super) fn paint(self) -> Result<Vec<u8>, Unwritable> {
        const LENGTH: u32 = 400;
        let mut bar = canvas(LENGTH, 1, "ground")?;
        let ink = canvas(1, 1, if self.class == "all" { "unwarned" } else { self.class })?;
        let pixel = |percent: f64| (percent.min(100.0) / 100.0 * f64::from(LENGTH)).ceil() as usize;
        bar.pixels_mut()[pixel(self.from)..pixel(self.from + self.width)].fill(ink.pixels()[0]);
        bar.encode_png().map_err(unpainted)
    }
}

/// A QR code as a PNG.
pub(super) fn qr(text: &str) -> Result<Vec<u8>, Unwritable> {
    const PIXELS: usize = 8;
    const BORDER: usize = 4;
    let code = qrcode::QrCode::new(text).map_err(unpainted)?;
    let side = (code.width() + 2 * BORDER) * PIXELS;
    let mut picture = canvas(side as u32, side as u32, "panel")?;
    let ink = canvas(1, 1, "ink")?.pixels()[0];
    let module =
        |pixel: usize| (pixel / PIXELS).checked_sub(BORDER).filter(|own| *own < code.width());
    for (index, pixel) in picture.pixels_mut().iter_mut().enumerate() {
        let at = module(index % side).zip(module(index / side));
        if at.is_some_and(|at| code[at] == qrcode::Color::Dark) {
            *pixel = ink;
        }
    }
    picture.encode_png().map_err(unpainted)
}

fn canvas(width: u32, height: u32, ground: &str) -> Result<tiny_skia::Pixmap, Unwritable> {
    let mut canvas = tiny_skia::Pixmap::new(width, height).ok_or_else(|| unpainted("no size"))?;
    let [_, red, green, blue] =
        u32::from_str_radix(&colour(ground)[1..], 16).map_err(unpainted)?.to_be_bytes();
    canvas.fill(tiny_skia::Color::from_rgba8(red, green, blue, u8::MAX));
    Ok(canvas)
}

fn unpainted(why: impl std::fmt::Display) -> Unwritable {
    Unwritable::Word(format!("a picture cannot be painted: {why}"))
}

/// The stylesheet's named colours, each as `#rrggbb`.
fn colours() -> impl Iterator<Item = (&'static str, &'static str)> {
    let declared =
        |line: &'static str| line.trim().strip_prefix("--")?.strip_suffix(';')?.split_once(": ");
    STYLE.lines().filter_map(declared).filter(|(_, value)| value.starts_with('#'))
}

pub(super) fn colour(name: &str) -> &'static str {
    colours().find(|(own, _)| *own == name).map_or("#000000", |(_, value)| value)
}

/// The pages' stylesheet without variables, which the painter does not know. The two that a class
/// sets become the element's own colour.
fn plain_style() -> String {
    let mut style = STYLE.to_owned();
    for (name, value) in colours() {
        style = style.replace(&format!("var(--{name})"), value);
    }
    for name in ["step", "level"] {
        style = style.replace(&format!("--{name}:"), "color:");
        style = style.replace(&format!("var(--{name})"), "currentColor");
    }
    style
}
