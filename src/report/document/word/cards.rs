//! Cards in a Word file: each a framed cell that stays on one page.

use docx_rs::TableBorderPosition::{Bottom, InsideV, Left, Right, Top};
use docx_rs::{AlignmentType, HeightRule, Paragraph, Shading, TableCell};

use super::Writer;
use super::table::{ruled, sized};
use super::text::{said, styled};
use crate::report::document::{Card, Cut, Paper, Passage, Readers, Unwritable, picture};

/// These are in twips.
const CODE: usize = 1900;
const PAGE_HEIGHT: f32 = 8800.0;

impl Writer {
    pub(super) fn cards(
        &mut self,
        cut: Cut,
        cards: &[Card],
        paper: &Paper,
    ) -> Result<(), Unwritable> {
        let across = if cut == Cut::Badges { 2 } else { 1 };
        let widths = vec![self.width / across; across];
        for row in cards.chunks(across) {
            let mut cells = Vec::new();
            for card in row {
                let lines = self.card(cut, card, paper)?;
                cells.push(lines.into_iter().fold(TableCell::new(), TableCell::add_paragraph));
            }
            cells.resize(across, TableCell::new().add_paragraph(Paragraph::new()));
            let mut row = sized(cells.into_iter(), &widths);
            if cut == Cut::Pages {
                row = row.row_height(PAGE_HEIGHT).height_rule(HeightRule::AtLeast);
            }
            self.grid(
                vec![row],
                widths.clone(),
                ruled(&[Top, Bottom, Left, Right, InsideV], "quiet"),
            );
        }
        Ok(())
    }

    fn card(&mut self, cut: Cut, card: &Card, paper: &Paper) -> Result<Vec<Paragraph>, Unwritable> {
        let tint = Shading::new().fill(paper.readers.map_or("ffffff", Readers::tint));
        let mark = |text: &str| {
            let mut line = styled("CardMark", text);
            line.property = line.property.shading(tint.clone());
            line
        };
        let (title, body) = match cut {
            Cut::Pages => ("CertificateTitle", "CertificateText"),
            Cut::Slips | Cut::Badges => ("CardTitle", "BodyText"),
        };
        let mut lines = vec![styled(title, &card.title)];
        let fact =
            |(label, value): &(String, String)| said("TableText", &Passage::new(label, value));
        lines.extend(card.facts.iter().map(fact));
        lines.push(Paragraph::new().style("TableGap"));
        if let Some(png) = card.link.as_deref().map(picture::qr).transpose()? {
            lines.push(Paragraph::new().add_run(self.picture(png, (CODE, CODE), "QR")));
        }
        lines.extend(card.passages.iter().map(|passage| said(body, passage)));
        lines.extend((!card.small_print.is_empty()).then(|| styled("Note", &card.small_print)));
        if cut != Cut::Slips {
            lines = lines.into_iter().map(|line| line.align(AlignmentType::Center)).collect();
        }
        Ok([vec![mark(&paper.mark())], lines, vec![mark(&paper.card_end(cut))]].concat())
    }
}
