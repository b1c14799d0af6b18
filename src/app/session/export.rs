//! The files that the page hands out.

use std::io;
use std::rc::Rc;

use super::lens::Seen;
use super::protocol::{Destination, Export, File, Pane};
use super::windows::{SheetRows, name_in};
use super::{Done, Session, Work, sample};
use crate::app::words::Said;
use crate::diagnostics::{Issue, Lang};
use crate::document::Rows;
use crate::export::flat::{Layout, write_separated};
use crate::export::workbook;
use crate::export::{Evaluation, Format};
use crate::inputs::words::Run;
use crate::inputs::{Inputs, saved, template};
use crate::methods::table_named;
use crate::pace::Pace;

fn done(name: String, to: Destination, bytes: io::Result<Vec<u8>>) -> Done {
    Done::Exported(
        bytes
            .map(|bytes| (File { name, bytes }, to))
            .map_err(|error| {
                Issue::error(Said::ExportFailed {
                    reason: error.to_string(),
                })
            }),
    )
}

async fn separated(
    table: &dyn Rows,
    layout: Layout,
    lang: Lang,
    pace: &Pace,
) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    write_separated(table, layout, lang, &mut bytes, pace)
        .await
        .map(|()| bytes)
}

impl Export {
    pub(super) fn needs_results(&self) -> bool {
        matches!(self, Self::Results(_) | Self::Copy(Pane::List))
    }
}

impl Session {
    /// The inputs with the date that they are valued at, so that they give the same results on any later day.
    pub(super) fn dated_inputs(&self) -> Inputs {
        Inputs {
            date: Some(self.date().0),
            ..self.history.inputs.clone()
        }
    }

    pub(super) fn export(&mut self, export: Export, pace: Rc<Pace>) -> Option<Work> {
        let (lang, date) = (self.lang, self.date().0);
        Some(match export {
            Export::Results(format) => {
                let report = self.report_to_export()?;
                let extension = if format == Format::Table {
                    "txt".to_owned()
                } else {
                    format!("{format:?}").to_lowercase()
                };
                let name = format!("fairbond-{}-{date}.{extension}", report.method.name());
                Box::pin(async move {
                    let mut bytes = Vec::new();
                    let written = crate::export::write(
                        &report.for_reader(format.into()),
                        format,
                        &mut bytes,
                        &pace,
                    )
                    .await;
                    done(name, Destination::Download, written.map(|()| bytes))
                })
            }
            Export::Case(to) => {
                // The browser's storage holds work in progress, whose date may still follow its data.
                let inputs = if to == Destination::Storage {
                    self.history.inputs.clone()
                } else {
                    self.dated_inputs()
                };
                Box::pin(async move {
                    done(
                        format!("fairbond-case-{date}.json"),
                        to,
                        Ok(saved::write(&inputs, &pace).await),
                    )
                })
            }
            Export::Template { name, to } => {
                let sheet = template::sheet(table_named(&name)?);
                let layout = if to == Destination::Clipboard {
                    Layout::Clipboard
                } else {
                    Layout::Template
                };
                Box::pin(async move {
                    done(
                        format!("{name}.csv"),
                        to,
                        separated(&SheetRows(&sheet, lang), layout, lang, &pace).await,
                    )
                })
            }
            Export::Templates => Box::pin(async move {
                let bytes = workbook::templates(lang, &pace)
                    .await
                    .map_err(io::Error::other);
                done(
                    "fairbond-templates.xlsx".to_owned(),
                    Destination::Download,
                    bytes,
                )
            }),
            Export::Copy(pane) => {
                let (results, sheet) = (
                    self.report().and_then(|report| report.results.clone()),
                    self.open_sheet().cloned(),
                );
                let order = self.order(pane)?;
                Box::pin(async move {
                    let grid = sheet.as_deref().map(|sheet| SheetRows(sheet, lang));
                    let list = results.as_deref().map(|results| results.list());
                    let table = match pane {
                        Pane::List => list.as_ref().map(|list| list as &dyn Rows),
                        Pane::Grid => grid.as_ref().map(|grid| grid as &dyn Rows),
                    };
                    let bytes = match table {
                        Some(table) => {
                            separated(&Seen(table, &order), Layout::Clipboard, lang, &pace).await
                        }
                        None => Ok(Vec::new()),
                    };
                    done("fairbond.tsv".to_owned(), Destination::Clipboard, bytes)
                })
            }
        })
    }

    /// The rows of a pane as they are shown.
    pub(super) fn order(&mut self, pane: Pane) -> Option<Vec<u32>> {
        let (report, sheet, lang) = (
            self.report().cloned(),
            self.open_sheet().cloned(),
            self.lang,
        );
        Some(match pane {
            Pane::List => self
                .list
                .order(
                    &report.as_ref()?.results.as_deref()?.list(),
                    &name_in(&report.as_ref()?.case),
                    lang,
                )
                .to_vec(),
            Pane::Grid => self
                .grid
                .order(&SheetRows(sheet.as_ref()?, lang), &|_| String::new(), lang)
                .to_vec(),
        })
    }

    /// A filter on the list chooses whose working is exported.
    fn report_to_export(&mut self) -> Option<Evaluation> {
        let report = self.report()?.clone();
        let order = self.order(Pane::List).filter(|_| self.list.is_filtered());
        let ids = |order: Vec<u32>| {
            order
                .iter()
                .filter_map(|&index| report.results.as_deref()?.list().id(index as usize))
                .collect()
        };
        let invented = self
            .history
            .inputs
            .sheets
            .iter()
            .any(|sheet| sample::is_sample(sheet))
            .then(|| Issue::note(Run::Sample));
        let issues = [invented.as_slice(), &self.cautions, &report.issues].concat();
        Some(Evaluation {
            inputs: self.dated_inputs(),
            lang: self.lang,
            chosen: order.map(ids),
            issues,
            ..(*report).clone()
        })
    }
}
