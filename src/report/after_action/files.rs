//! The files of a debrief, which `run` writes and the server serves.

use rayon::prelude::*;

use super::AfterAction;
use crate::exercise::Exercise;
use crate::report::Scored;
use crate::report::document::Unwritable;
use crate::score::improve;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum File {
    ReportPage,
    ReportWord,
    Workbook,
    BriefPage,
    BriefWord,
}

impl File {
    pub const ALL: [Self; 5] =
        [Self::ReportPage, Self::ReportWord, Self::Workbook, Self::BriefPage, Self::BriefWord];

    pub fn name(self) -> &'static str {
        match self {
            Self::ReportPage => "report.html",
            Self::ReportWord => "report.docx",
            Self::Workbook => "results.xlsx",
            Self::BriefPage => "brief.html",
            Self::BriefWord => "brief.docx",
        }
    }

    pub fn media_type(self) -> &'static str {
        match self {
            Self::ReportPage | Self::BriefPage => "text/html; charset=utf-8",
            Self::ReportWord | Self::BriefWord => {
                "application/vnd.openxmlformats-officedocument.wordprocessingml.document"
            }
            Self::Workbook => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        }
    }
}

impl AfterAction<'_> {
    /// The content of each, in order.
    pub fn files(&self, wanted: &[File]) -> Result<Vec<Vec<u8>>, Unwritable> {
        let (report, brief) = (self.report()?, self.brief());
        let write = |file: &File| match file {
            File::ReportPage => report.html().map(String::into_bytes),
            File::ReportWord => report.word(),
            File::Workbook => report.workbook(),
            File::BriefPage => brief.html().map(String::into_bytes),
            File::BriefWord => brief.word(),
        };
        wanted.par_iter().map(write).collect()
    }
}

/// The report of a finished exercise as a web page, with its fixes tried.
pub fn page(scored: &Scored, exercise: &Exercise) -> Result<String, Unwritable> {
    AfterAction::new(exercise, scored, Some(&improve(exercise, &scored.score))).report()?.html()
}
