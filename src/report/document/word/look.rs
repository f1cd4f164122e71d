//! The Word file's page, styles and lists.

use docx_rs::{
    AbstractNumbering, AlignmentType, Docx, FieldCharType, Footer, Header, InstrPAGE, InstrText,
    Level, LevelJc, LevelText, LineSpacing, NumberFormat, PageMargin, PageOrientationType, Run,
    RunFonts, Shading, SpecialIndentType, Start, Style, StyleType,
};

use super::text::styled;
use crate::input::Time;
use crate::language::say;
use crate::report::document::{Document, Paper, picture};

/// A4, in twips.
const PAGE: (u32, u32) = (11_906, 16_838);
const MARGIN: i32 = 1020;
/// The kinds of list. The library keeps the first id for itself.
pub const BULLETS: usize = 2;
pub const NUMBERS: usize = 3;

/// One of the stylesheet's colours, as Word writes them.
pub fn colour(name: &str) -> &'static str {
    picture::colour(name).trim_start_matches('#')
}

fn page(paper: &Paper) -> (u32, u32) {
    if paper.is_wide { (PAGE.1, PAGE.0) } else { PAGE }
}

pub fn text_width(paper: &Paper) -> usize {
    page(paper).0 as usize - 2 * MARGIN as usize
}

pub fn blank(document: &Document) -> Docx {
    let paper = &document.paper;
    let (top, bottom, edge) = (MARGIN + 120, MARGIN, MARGIN / 2);
    let margin = PageMargin {
        top,
        bottom,
        left: MARGIN,
        right: MARGIN,
        header: edge,
        footer: edge,
        gutter: 0,
    };
    let page_number = Run::new()
        .add_field_char(FieldCharType::Begin, false)
        .add_instr_text(InstrText::PAGE(InstrPAGE::new()))
        .add_field_char(FieldCharType::End, false);
    let footer = styled(
        "Footer",
        &format!("{} · {} · {} ", paper.mark(), document.title, say!("document-page")),
    );
    let mut banner = styled("Header", &paper.banner());
    if let Some(readers) = paper.readers {
        banner.property = banner.property.shading(Shading::new().fill(readers.tint()));
    }
    // Dated at H and not now, so that the same exercise gives the same bytes.
    let date = document.calendar.date(Time::ZERO).to_utc().format("%FT%TZ").to_string();
    let mut docx = Docx::new()
        .created_at(&date)
        .updated_at(&date)
        .page_size(page(paper).0, page(paper).1)
        .page_margin(margin)
        .default_fonts(RunFonts::new().ascii("Arial").hi_ansi("Arial").cs("Arial"))
        .default_size(20)
        .add_abstract_numbering(list(BULLETS, "bullet", "•"))
        .add_abstract_numbering(list(NUMBERS, "decimal", "%1."));
    if paper.is_wide {
        docx = docx.page_orient(PageOrientationType::Landscape);
    }
    if !paper.is_bare {
        docx = docx
            .header(Header::new().add_paragraph(banner))
            .footer(Footer::new().add_paragraph(footer.add_run(page_number)));
    }
    styles().into_iter().fold(docx, Docx::add_style)
}

fn list(id: usize, format: &str, sign: &str) -> AbstractNumbering {
    let (format, sign) = (NumberFormat::new(format), LevelText::new(sign));
    let level = Level::new(0, Start::new(1), format, sign, LevelJc::new("left"));
    let hanging = Some(SpecialIndentType::Hanging(360));
    AbstractNumbering::new(id).add_level(level.indent(Some(360), hanging, None, None))
}

fn styles() -> Vec<Style> {
    // The size is in half points, and the room before and after in twips.
    let style = |id: &str, name: &str, size: usize, (before, after): (u32, u32)| {
        let spacing = LineSpacing::new().before(before).after(after);
        Style::new(id, StyleType::Paragraph)
            .name(name)
            .based_on("Normal")
            .size(size)
            .line_spacing(spacing)
    };
    let with_next = |mut style: Style| {
        style.paragraph_property = style.paragraph_property.keep_next(true);
        style.next("BodyText")
    };
    let quiet = colour("quiet");
    vec![
        style("Kind", "Document Kind", 20, (0, 40)).color(quiet),
        style("Title", "Title", 44, (0, 60)).bold(),
        style("Subtitle", "Subtitle", 20, (0, 120)).color(quiet),
        with_next(style("Heading1", "heading 1", 28, (320, 120)).bold().outline_lvl(0))
            .color(colour("informed")),
        with_next(style("Heading2", "heading 2", 21, (240, 80)).bold().outline_lvl(1)),
        with_next(style("Lead", "Lead", 24, (0, 120)).bold()),
        with_next(style("Caption", "caption", 16, (40, 40)).color(quiet)),
        style("BodyText", "Body Text", 20, (0, 120)),
        style("ListParagraph", "List Paragraph", 20, (0, 80)),
        style("Note", "Small Print", 16, (40, 120)).color(quiet),
        style("KeyFigure", "Key Figure", 28, (80, 0)).bold(),
        style("TableText", "Table Text", 17, (0, 0)),
        style("TableDetail", "Table Detail", 15, (20, 0)).color(quiet),
        style("TableHeading", "Table Heading", 16, (0, 0)).color(quiet).bold(),
        style("TableGap", "Table Gap", 10, (0, 0)),
        style("CardMark", "Card Mark", 16, (0, 0)).bold().align(AlignmentType::Center),
        style("CardTitle", "Card Title", 26, (100, 60)).bold(),
        style("CertificateTitle", "Certificate Title", 64, (1700, 600)).bold(),
        style("CertificateText", "Certificate Text", 30, (0, 360)),
        style("Header", "header", 16, (0, 0)).color(quiet).align(AlignmentType::Center),
        style("Footer", "footer", 16, (0, 0)).color(quiet).align(AlignmentType::Center),
        Style::new("Citation", StyleType::Character)
            .name("Citation")
            .size(15)
            .color(colour("informed")),
    ]
}
