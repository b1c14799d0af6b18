//! The working, with its discounting in live formulas, and a sheet that checks each sum against ours.

use rust_xlsxwriter::{Formula, XlsxError};

use super::cells::{Page, Styles, Written};
use crate::diagnostics::{Column, Discounted, Entry, Msg, Show, Trace, Value, Verdict, plain};
use crate::document::Label;
use crate::export::Evaluation;
use crate::export::selection;
use crate::export::words::Word;
use crate::math::day_count::DayCount;
use crate::methods::Results;
use crate::model::pricing::Compounding;
use crate::model::{Spread, Text};
use crate::pace::Pace;

/// Well inside Excel's 1,048,576 rows: a row of formulas costs about 2 kB while the file is being made,
/// and Excel recalculates every one on opening.
const MOST_ROWS: usize = 100_000;

struct Sheets<'a> {
    working: Page<'a>,
    check: Page<'a>,
}

pub async fn pages<'a>(
    styles: &'a Styles,
    report: &Evaluation,
    results: &dyn Results,
    notes: &mut Vec<Msg>,
    pace: &Pace,
) -> Result<[Page<'a>; 2], XlsxError> {
    let mut sheets = Sheets {
        working: Page::new(styles, &Label::Working)?,
        check: Page::new(styles, &Word::Check)?,
    };
    let labels: [Msg; 6] = [
        Label::Security.into(),
        Word::What.into(),
        Label::Date.into(),
        Word::ByExcel.into(),
        Word::ByFairbond.into(),
        Word::Difference.into(),
    ];
    sheets
        .check
        .header(&labels.map(|label| Column::new("", label)))?;
    let (ids, all) = selection::ids(report, pace).await;
    for (name, trace) in selection::line_traces(results, report.lang) {
        sheets.security(&name, &trace)?;
    }
    let mut shown = 0;
    for id in &ids {
        pace.tick(shown, ids.len()).await;
        let trace = results.whole_trace(id);
        let room = if shown == 0 {
            super::MOST_ROWS
        } else {
            MOST_ROWS
        };
        if sheets.working.row as usize + height(&trace) > room {
            break;
        }
        sheets.security(id, &trace)?;
        shown += 1;
    }
    notes.extend((shown < all).then(|| Word::WorkingCut { shown, all }.into()));
    sheets
        .working
        .sheet
        .set_column_range_width(0, 7, 18)?
        .set_column_width(0, 32)?;
    sheets.check.finish_table(6)?;
    sheets.check.sheet.set_column_range_width(3, 5, 20)?;
    Ok([sheets.working, sheets.check])
}

/// The most rows that a trace can take.
fn height(trace: &Trace) -> usize {
    let rows = |entry: &Entry| match entry {
        Entry::Table(table) => table.rows.len() + 3,
        Entry::Discounted(flows) => flows.rows.len() + 4,
        _ => 1,
    };
    2 + trace.issues.len() + trace.entries.iter().map(rows).sum::<usize>()
}

impl Sheets<'_> {
    fn security(&mut self, id: &Text, trace: &Trace) -> Written {
        self.working.heading(id)?;
        let mut heading = Value::Empty;
        for entry in &trace.entries {
            match entry {
                Entry::Decision { .. } => {}
                Entry::Heading(text) => {
                    heading = Value::Words(text.clone());
                    self.working.heading(text)?;
                }
                Entry::Step {
                    clause,
                    verdict,
                    message,
                } => {
                    let verdict = if *verdict == Verdict::Stated {
                        Value::Empty
                    } else {
                        Value::words(*verdict)
                    };
                    self.working.values(
                        0,
                        &[(*clause).into(), verdict, Value::Words(message.clone())],
                    )?;
                }
                Entry::Table(table) => {
                    self.working.heading(&table.title)?;
                    self.working.table(table)?;
                    self.working.row += 1;
                }
                Entry::Discounted(flows) => {
                    let total_row = discounted(&mut self.working, flows)?;
                    self.check(id, &heading, flows, total_row)?;
                }
                // The cells' own formulas stand for these.
                Entry::Formula(_) => {}
            }
        }
        for issue in &trace.issues {
            self.working.values(
                1,
                &[
                    Value::words(issue.severity),
                    Value::Words(issue.message.clone()),
                ],
            )?;
        }
        self.working.row += 1;
        Ok(())
    }

    fn check(&mut self, id: &Text, heading: &Value, flows: &Discounted, total_row: u32) -> Written {
        let (page, total) = (&mut self.check, flows.total);
        let row = page.row + 1;
        formula(
            page,
            3,
            format!("='{}'!H{total_row}", Label::Working.show(page.styles.lang)),
            total,
            6,
        )?;
        formula(page, 5, format!("=D{row}-E{row}"), 0.0, 8)?;
        page.values(
            0,
            &[
                id.into(),
                heading.clone(),
                flows.date.into(),
                Value::Empty,
                Value::Number(total, 6),
            ],
        )
    }
}

/// A formula with its computed value stored beside it, for readers that do not recalculate.
fn formula(page: &mut Page, column: u16, source: String, value: f64, decimals: usize) -> Written {
    let formula = Formula::new(source).set_result(plain(value, crate::diagnostics::Lang::En));
    page.sheet
        .write_formula_with_format(page.row, column, formula, &page.styles.numbers[decimals])
        .map(drop)
}

/// The days from cell `from` to cell `to`. Excel's own US `DAYS360` differs from the rule at the end of
/// February, so the 30/360 counts are spelt out.
fn days(count: DayCount, from: &str, to: &str) -> String {
    let thirty = |first: &str, last: &str| {
        format!("=360*(YEAR({to})-YEAR({from}))+30*(MONTH({to})-MONTH({from}))+{last}-{first}")
    };
    let ends_february = |cell: &str| format!("AND(MONTH({cell})=2,DAY({cell}+1)=1)");
    let last = |first: &str| format!("IF({first}=30,MIN(DAY({to}),30),DAY({to}))");
    let first = format!("MIN(DAY({from}),30)");
    match count {
        DayCount::Act365 | DayCount::Act360 | DayCount::ActActIcma => format!("={to}-{from}"),
        DayCount::Thirty360E => thirty(&first, &format!("MIN(DAY({to}),30)")),
        DayCount::Thirty360Bond => thirty(&first, &last(&first)),
        DayCount::Thirty360Us => {
            let first = format!("IF({},30,{first})", ends_february(from));
            thirty(
                &first,
                &format!(
                    "IF(AND({},{}),30,{})",
                    ends_february(from),
                    ends_february(to),
                    last(&first)
                ),
            )
        }
    }
}

/// Writes the table, and returns the row of its sum as Excel numbers it.
fn discounted(page: &mut Page, flows: &Discounted) -> Result<u32, XlsxError> {
    // The date and the spread stand once, so that changing either moves the whole table.
    let head = page.row + 1;
    let (label, spread) = if flows.at_yield {
        (Label::Yield, flows.spread * 100.0)
    } else {
        (Label::Spread, Spread(flows.spread).bp())
    };
    page.values(
        0,
        &[
            Value::words(Label::Date),
            flows.date.into(),
            Value::words(label),
            Value::Number(spread, 6),
        ],
    )?;
    let continuous = flows.compounding == Compounding::Continuous;
    let rate: Msg = if continuous {
        Word::ContinuousRate.into()
    } else {
        Label::Rate.into()
    };
    let labels = [
        Label::Date.into(),
        Label::Days.into(),
        Word::Years.into(),
        Label::Payment.into(),
        rate,
        Word::FullRate.into(),
        Word::Factor.into(),
        Label::PresentValue.into(),
    ];
    page.header(&labels.map(|label| Column::new("", label)))?;
    let count = flows.day_count;
    for flow in &flows.rows {
        let row = page.row + 1;
        formula(
            page,
            1,
            days(count, &format!("$B${head}"), &format!("A{row}")),
            flow.days.into(),
            0,
        )?;
        formula(page, 2, format!("=B{row}/{}", count.year()), flow.years, 6)?;
        let full = if flows.at_yield {
            format!("=$D${head}")
        } else {
            format!("=E{row}+$D${head}/100")
        };
        formula(page, 5, full, (flow.rate + flows.spread) * 100.0, 6)?;
        let factor = if continuous {
            format!("=EXP(-F{row}/100*C{row})")
        } else {
            format!("=1/(1+F{row}/100)^C{row}")
        };
        formula(page, 6, factor, flow.factor, 10)?;
        formula(
            page,
            7,
            format!("=D{row}*G{row}"),
            flow.amount * flow.factor,
            6,
        )?;
        let rate = if flows.at_yield {
            Value::Empty
        } else {
            Value::Number(flow.rate * 100.0, 6)
        };
        page.values(
            0,
            &[
                flow.date.into(),
                Value::Empty,
                Value::Empty,
                Value::Number(flow.amount, 2),
                rate,
            ],
        )?;
    }
    let total_row = page.row + 1;
    formula(
        page,
        7,
        format!("=SUM(H{}:H{})", head + 2, total_row - 1),
        flows.total,
        6,
    )?;
    page.heading(&Label::Total)?;
    page.row += 1;
    Ok(total_row)
}
