//! A trace as HTML: each step with its verdict and clause, and each table of discounted flows.

use super::{Html, put};
use crate::diagnostics::{Column, Discounted, DiscountedRow, Entry, Table, Trace, Value, Verdict};
use crate::document::Label;
use crate::export::words::Word;
use crate::model::pricing::Compounding;

/// A supporting table with more rows than this starts folded.
const OPEN_ROWS: usize = 24;

impl Html {
    pub(super) fn working(&mut self, trace: &Trace) {
        self.out.push_str(r#"<div class="working">"#);
        let mut cited = None;
        for entry in &trace.entries {
            match entry {
                Entry::Decision { .. } => {}
                Entry::Heading(text) => {
                    cited = None;
                    self.element("h4", text);
                }
                Entry::Step {
                    clause,
                    verdict,
                    message,
                } => {
                    let class = format!("{verdict:?}").to_lowercase();
                    let badge = if *verdict == Verdict::Stated {
                        String::new()
                    } else {
                        format!("<b>{}</b> ", self.say(verdict))
                    };
                    // A clause is cited once for a run of steps under it.
                    let cite = if cited.replace(clause) == Some(clause) {
                        String::new()
                    } else {
                        self.say(clause)
                    };
                    put!(
                        self.out,
                        r#"<div class="step {class}"><p>{badge}{}</p><cite>{cite}</cite></div>"#,
                        self.say(message)
                    );
                }
                Entry::Formula(formula) => self.formula(formula),
                Entry::Table(table) => self.supporting(table, None),
                Entry::Discounted(flows) => {
                    let (table, total) = discounted(flows);
                    self.supporting(&table, Some(&total));
                }
            }
        }
        for issue in &trace.issues {
            self.alert(issue);
        }
        self.out.push_str("</div>");
    }

    fn supporting(&mut self, table: &Table, footer: Option<&[Value]>) {
        if table.rows.len() <= OPEN_ROWS || self.medium == super::Medium::Paper {
            return self.captioned(table, footer);
        }
        let title = Word::LongTable {
            title: table.title.clone(),
            rows: table.rows.len(),
        };
        self.fold(&title, false, |html| html.captioned(table, footer));
    }
}

/// The rows, and their total.
fn discounted(flows: &Discounted) -> (Table, Vec<Value>) {
    let rate = match flows.compounding {
        Compounding::Annual => Column::new("rate_pct", Label::Rate),
        Compounding::Continuous => Column::new("rate_pct", Word::ContinuousRate),
    };
    let mut columns = vec![
        Column::new("date", Label::Date),
        Column::new("days", Label::Days),
        Column::new("amount", Label::Payment),
        rate,
    ];
    columns.extend((!flows.at_yield).then(|| Column::new("spread_bp", Label::Spread)));
    columns.extend([
        Column::new("factor", Word::Factor),
        Column::new("present_value", Label::PresentValue),
    ]);
    let row = |row: &DiscountedRow| {
        let rate = if flows.at_yield {
            flows.spread
        } else {
            row.rate
        };
        let mut cells = vec![
            row.date.into(),
            row.days.into(),
            Value::Number(row.amount, 2),
            Value::Number(rate * 100.0, 4),
        ];
        cells.extend((!flows.at_yield).then(|| crate::model::Spread(flows.spread).into()));
        cells.extend([
            Value::Number(row.factor, 8),
            Value::Number(row.amount * row.factor, 4),
        ]);
        cells
    };
    let mut total = vec![Value::from(""); columns.len()];
    total[0] = Value::words(Label::Total);
    total[2] = Value::Number(flows.rows.iter().map(|row| row.amount).sum(), 2);
    total[columns.len() - 1] = Value::Number(flows.total, 4);
    (
        Table {
            title: Word::Discounted { date: flows.date }.into(),
            columns,
            rows: flows.rows.iter().map(row).collect(),
        },
        total,
    )
}
