//! The sheet of working, and a sheet that checks each of its sums against ours.

use rust_xlsxwriter::XlsxError;

use super::book::{self, Book};
use super::cells::{Page, Styles, Written};
use super::{discounted, live};
use crate::diagnostics::{Entry, Msg, Show, Text, Trace, Value, Verdict};
use crate::document::Label;
use crate::export::words::Word;
use crate::export::{Evaluation, selection};
use crate::methods::Results;
use crate::model::Date;
use crate::pace::Pace;

/// This is well inside Excel's limit, since a row of formulas costs about 2 kB while the file is
/// being made, and Excel recalculates every one on opening.
const MOST_ROWS: usize = 100_000;

/// The columns of the Check sheet. Its formulas name them by these letters.
mod check {
    pub const A_SECURITY: u16 = 0;
    pub const B_FIGURE: u16 = 1;
    pub const C_DATE: u16 = 2;
    pub const D_BY_EXCEL: u16 = 3;
    pub const E_BY_FAIRBOND: u16 = 4;
    pub const F_DIFFERENCE: u16 = 5;
    pub const COLUMN_COUNT: usize = 6;
}

/// Adds the Working and Check sheets, with whole securities for as long as there is room.
pub async fn add_sheets(
    book: &mut Book<'_>,
    evaluation: &Evaluation,
    results: &dyn Results,
    pace: &Pace,
) -> Written {
    let mut sheets = Sheets::new(book.styles)?;
    let wanted = selection::wanted(evaluation, pace).await;
    for line in selection::line_traces(results, evaluation.lang) {
        sheets.write_trace(&line.name, &line.trace)?;
    }
    let mut shown = 0;
    for id in &wanted.ids {
        pace.tick(shown, wanted.ids.len()).await;
        let trace = results.whole_trace(id);
        // The first security may fill the whole sheet, so that any one's working can be exported.
        let room = if shown == 0 {
            book::MOST_ROWS
        } else {
            MOST_ROWS
        };
        if sheets.working.row as usize + most_rows_of(&trace) > room {
            break;
        }
        sheets.write_trace(id, &trace)?;
        shown += 1;
    }
    let all = wanted.listed_count;
    if shown < all {
        book.note(Word::WorkingCut { shown, all });
    }
    sheets.fit_columns()?;
    book.pages.push(sheets.working);
    book.pages.push(sheets.check);
    Ok(())
}

/// Counts the rows that a trace can take, with its headings and the blank rows after its tables.
fn most_rows_of(trace: &Trace) -> usize {
    let rows = |entry: &Entry| match entry {
        Entry::Table(table) => table.rows.len() + 3,
        Entry::Discounted(flows) => flows.rows.len() + 4,
        Entry::Live(table) => live::row_count(table),
        _ => 1,
    };
    2 + trace.issues.len() + trace.entries.iter().map(rows).sum::<usize>()
}

struct Sheets<'a> {
    working: Page<'a>,
    check: Page<'a>,
}

impl<'a> Sheets<'a> {
    fn new(styles: &'a Styles) -> Result<Self, XlsxError> {
        let working = Page::new(styles, &Label::Working)?;
        let mut check = Page::new(styles, &Word::Check)?;
        let labels: [Msg; check::COLUMN_COUNT] = [
            Label::Security.into(),
            Word::Figure.into(),
            Label::Date.into(),
            Word::ByExcel.into(),
            Word::ByFairbond.into(),
            Word::Difference.into(),
        ];
        check.header(labels)?;
        Ok(Self { working, check })
    }

    fn write_trace(&mut self, id: &Text, trace: &Trace) -> Written {
        self.working.heading(id)?;
        let mut last_heading = Value::Empty;
        for entry in &trace.entries {
            match entry {
                Entry::Heading(text) => {
                    last_heading = Value::Words(text.clone());
                    self.working.heading(text)?;
                }
                Entry::Step {
                    clause,
                    verdict,
                    message,
                } => {
                    let text = Value::Words(message.clone());
                    self.working
                        .values(&[(*clause).into(), verdict_cell(*verdict), text])?;
                }
                Entry::Table(table) => {
                    self.working.heading(&table.title)?;
                    self.working.table(table)?;
                    self.working.next_row();
                }
                Entry::Discounted(flows) => {
                    let total_cell = discounted::write(&mut self.working, flows)?;
                    self.write_check(id, &last_heading, flows.date, flows.total, &total_cell)?;
                }
                Entry::Live(table) => {
                    let result_cell = live::write(&mut self.working, table)?;
                    if let Some(result) = table.below.last()
                        && let Some(ours) = result.cell.value.number()
                    {
                        let label = Value::Words(result.label.clone());
                        self.write_check(id, &label, table.date, ours, &result_cell)?;
                    }
                }
                // The steps tell the decisions, and the cells have formulas of their own.
                Entry::Decision { .. } | Entry::Formula(_) => {}
            }
        }
        for issue in &trace.issues {
            let text = Value::Words(issue.message.clone());
            self.working
                .values(&[Value::Empty, Value::words(issue.severity), text])?;
        }
        self.working.next_row();
        Ok(())
    }

    /// Sets the figure in a cell of the Working sheet beside our own.
    fn write_check(
        &mut self,
        id: &Text,
        name: &Value,
        date: Date,
        ours: f64,
        cell: &str,
    ) -> Written {
        let page = &mut self.check;
        let row = page.row_number();
        let working = Label::Working.show(page.styles.lang);
        let by_excel = format!("='{working}'!{cell}");
        page.value(check::A_SECURITY, &id.into())?;
        page.value(check::B_FIGURE, name)?;
        page.date(check::C_DATE, date)?;
        page.formula(check::D_BY_EXCEL, &by_excel, ours, 6)?;
        page.value(check::E_BY_FAIRBOND, &Value::Number(ours, 6))?;
        page.formula(check::F_DIFFERENCE, &format!("=D{row}-E{row}"), 0.0, 8)?;
        page.next_row();
        Ok(())
    }

    fn fit_columns(&mut self) -> Written {
        let working = &mut self.working.sheet;
        working.set_column_range_width(0, discounted::H_PRESENT_VALUE, 18)?;
        working.set_column_width(0, 44)?;
        self.check.finish_table(check::COLUMN_COUNT)?;
        let check = &mut self.check.sheet;
        check.set_column_range_width(check::D_BY_EXCEL, check::F_DIFFERENCE, 20)?;
        Ok(())
    }
}

fn verdict_cell(verdict: Verdict) -> Value {
    if verdict == Verdict::Stated {
        Value::Empty
    } else {
        Value::words(verdict)
    }
}
