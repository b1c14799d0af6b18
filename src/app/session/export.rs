//! The files that the page hands out.

use std::io;
use std::rc::Rc;

use super::protocol::{Destination, Export, File, Pane, Reply};
use super::screen::SheetRows;
use super::table_state::OrderedRows;
use super::{Done, Session, Work};
use crate::app::words::Notice;
use crate::diagnostics::{Issue, Lang};
use crate::document::Rows;
use crate::export::flat::{Layout, write_separated};
use crate::export::{self, Evaluation, Format, workbook};
use crate::inputs::{Inputs, saved, template};
use crate::methods::table_named;
use crate::model::Text;
use crate::pace::Pace;

pub struct ExportedFile {
    file: File,
    to: Destination,
    /// Whether the user now has the case in a file, and so has no unsaved work.
    saves_case: bool,
}

impl Export {
    pub(super) fn needs_results(&self) -> bool {
        matches!(self, Self::Results(_) | Self::Copy(Pane::List))
    }
}

impl Session {
    /// Starts writing a file, unless there is nothing to put in it.
    pub(super) fn export(&mut self, export: Export, pace: Rc<Pace>) -> Option<Work> {
        let lang = self.focus.lang;
        match export {
            Export::Results(format) => self.export_results(format, pace),
            Export::Case(to) => Some(self.export_case(to, pace)),
            Export::Template { name, to } => export_template(&name, to, lang, pace),
            Export::Templates => Some(export_all_templates(lang, pace)),
            Export::Copy(Pane::List) => self.copy_list(pace),
            Export::Copy(Pane::Grid) => self.copy_grid(pace),
        }
    }

    pub(super) fn hand_out(&mut self, exported: ExportedFile) {
        let ExportedFile {
            file,
            to,
            saves_case,
        } = exported;
        if saves_case {
            self.history.mark_saved();
            self.stale.shell = true;
        }
        self.outbox.push(Reply::File { file, to });
    }

    fn export_results(&mut self, format: Format, pace: Rc<Pace>) -> Option<Work> {
        let whole = self.open_run()?.whole.clone();
        let evaluation = Evaluation {
            inputs: self.dated_inputs(),
            lang: self.focus.lang,
            chosen: self.filtered_ids(),
            ..Evaluation::clone(&whole)
        };
        let name = match format {
            // The file's own first line tells the user to run it under this name.
            Format::Curl => "fairbond-downloads.txt".to_owned(),
            _ => self.file_name(evaluation.method.name(), extension(format)),
        };
        Some(Box::pin(async move {
            let evaluation = evaluation.for_reader(format.into());
            let mut bytes = Vec::new();
            let written = export::write(&evaluation, format, &mut bytes, &pace).await;
            done(name, Destination::Download, written.map(|()| bytes))
        }))
    }

    /// Lists the ids that pass the list's filter, if it has one. Only their working is exported.
    fn filtered_ids(&mut self) -> Option<Vec<Text>> {
        if !self.focus.list.is_filtered() {
            return None;
        }
        let order = self.shown_order(Pane::List)?;
        let list = self.open_run()?.shown.results.as_deref()?.list();
        Some(
            order
                .iter()
                .filter_map(|&index| list.id(index as usize))
                .collect(),
        )
    }

    fn export_case(&self, to: Destination, pace: Rc<Pace>) -> Work {
        // The browser's storage holds work in progress, whose date may still follow its data.
        let inputs = match to {
            Destination::Storage => self.inputs().clone(),
            _ => self.dated_inputs(),
        };
        let name = match to {
            Destination::Page => self.file_name("case", "html"),
            _ => self.file_name("case", "json"),
        };
        let saves_case = matches!(to, Destination::Download | Destination::Page);
        Box::pin(async move {
            let bytes = saved::write(&inputs, &pace).await;
            let file = File { name, bytes };
            Done::Exported(Ok(ExportedFile {
                file,
                to,
                saves_case,
            }))
        })
    }

    fn dated_inputs(&self) -> Inputs {
        self.inputs().dated(self.valuation_date())
    }

    fn file_name(&self, subject: &str, extension: &str) -> String {
        match self.valuation_date() {
            Some(chosen) => format!("fairbond-{subject}-{}.{extension}", chosen.date),
            None => format!("fairbond-{subject}.{extension}"),
        }
    }

    fn copy_list(&mut self, pace: Rc<Pace>) -> Option<Work> {
        let lang = self.focus.lang;
        let order = self.shown_order(Pane::List)?;
        let results = self.open_run()?.shown.results.clone()?;
        Some(Box::pin(async move {
            copy(&results.list(), &order, lang, &pace).await
        }))
    }

    fn copy_grid(&mut self, pace: Rc<Pace>) -> Option<Work> {
        let lang = self.focus.lang;
        let order = self.shown_order(Pane::Grid)?;
        let sheet = self.open_sheet()?.clone();
        Some(Box::pin(async move {
            copy(&SheetRows::new(&sheet, lang), &order, lang, &pace).await
        }))
    }
}

fn extension(format: Format) -> &'static str {
    match format {
        Format::Table | Format::Curl => "txt",
        Format::Csv => "csv",
        Format::Json => "json",
        Format::Xlsx => "xlsx",
        Format::Html => "html",
    }
}

fn export_template(table: &str, to: Destination, lang: Lang, pace: Rc<Pace>) -> Option<Work> {
    let sheet = template::sheet(table_named(table)?);
    let name = format!("{table}.csv");
    let layout = match to {
        Destination::Clipboard => Layout::Clipboard,
        _ => Layout::Template,
    };
    Some(Box::pin(async move {
        let bytes = separated(&SheetRows::new(&sheet, lang), layout, lang, &pace).await;
        done(name, to, bytes)
    }))
}

fn export_all_templates(lang: Lang, pace: Rc<Pace>) -> Work {
    Box::pin(async move {
        let bytes = workbook::templates(lang, &pace).await;
        let name = "fairbond-templates.xlsx".to_owned();
        done(name, Destination::Download, bytes.map_err(io::Error::other))
    })
}

async fn copy(table: &dyn Rows, order: &[u32], lang: Lang, pace: &Pace) -> Done {
    let bytes = separated(&OrderedRows { table, order }, Layout::Clipboard, lang, pace).await;
    done("fairbond.tsv".to_owned(), Destination::Clipboard, bytes)
}

async fn separated(
    table: &dyn Rows,
    layout: Layout,
    lang: Lang,
    pace: &Pace,
) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    write_separated(table, layout, lang, &mut bytes, pace).await?;
    Ok(bytes)
}

/// Ends the work on any file but a saved case.
fn done(name: String, to: Destination, bytes: io::Result<Vec<u8>>) -> Done {
    Done::Exported(match bytes {
        Ok(bytes) => Ok(ExportedFile {
            file: File { name, bytes },
            to,
            saves_case: false,
        }),
        Err(error) => {
            let reason = error.to_string();
            Err(Issue::error(Notice::ExportFailed { reason }))
        }
    })
}
