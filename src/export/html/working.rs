//! A trace as HTML: each step with its verdict and clause, and each table of discounted flows.

use super::{Html, Medium, put, verdict_class};
use crate::diagnostics::{
    Clause, Column, Discounted, DiscountedRow, Entry, Msg, Table, Trace, Value, Verdict,
};
use crate::document::Label;
use crate::export::words::{Word, base_rate_label};
use crate::model::{Money, Rate, Spread};

/// A supporting table with more rows than this starts folded.
const OPEN_ROWS: usize = 24;

impl Html {
    pub(super) fn working(&mut self, trace: &Trace) {
        self.out.push_str(r#"<div class="working">"#);
        let mut last_cited = None;
        for entry in &trace.entries {
            match entry {
                // The route's diagram shows these.
                Entry::Decision { .. } => {}
                Entry::Heading(text) => {
                    last_cited = None;
                    self.element("h4", text);
                }
                Entry::Step {
                    clause,
                    verdict,
                    message,
                } => {
                    // A clause is cited once for a run of steps under it.
                    let citation = if last_cited == Some(clause) {
                        None
                    } else {
                        Some(clause)
                    };
                    self.step(*verdict, message, citation);
                    last_cited = Some(clause);
                }
                Entry::Formula(formula) => self.formula(formula),
                Entry::Table(table) => self.supporting_table(table, None),
                Entry::Live(table) => self.supporting_table(&table.figures(), None),
                Entry::Discounted(flows) => {
                    let table = discounted_table(flows);
                    let total = discounted_total(flows, table.columns.len());
                    self.supporting_table(&table, Some(&total));
                }
            }
        }
        for issue in &trace.issues {
            self.alert(issue);
        }
        self.out.push_str("</div>");
    }

    fn step(&mut self, verdict: Verdict, message: &Msg, citation: Option<&Clause>) {
        put!(
            self.out,
            r#"<div class="step {}"><p>"#,
            verdict_class(verdict)
        );
        if verdict != Verdict::Stated {
            put!(self.out, "<b>{}</b> ", self.escaped(&verdict));
        }
        put!(self.out, "{}</p><cite>", self.escaped(message));
        if let Some(clause) = citation {
            put!(self.out, "{}", self.escaped(clause));
        }
        self.out.push_str("</cite></div>");
    }

    fn supporting_table(&mut self, table: &Table, footer: Option<&[Value]>) {
        if self.medium == Medium::Paper && footer.is_none() {
            self.table(table);
            return;
        }
        if table.rows.len() <= OPEN_ROWS || self.medium == Medium::Paper {
            self.table_with_footer(table, footer);
            return;
        }
        let title = Word::LongTable {
            title: table.title.clone(),
            rows: table.rows.len(),
        };
        self.fold(&title, |html| html.table_with_footer(table, footer));
    }
}

fn discounted_table(flows: &Discounted) -> Table {
    let mut columns = vec![
        Column::new("date", Label::Date),
        Column::new("days", Label::Days),
        Column::new("amount", Label::Payment),
        Column::new("rate_pct", base_rate_label(flows.compounding)),
    ];
    if !flows.at_yield {
        columns.push(Column::new("spread_bp", Label::Spread));
    }
    columns.push(Column::new("factor", Word::Factor));
    columns.push(Column::new("present_value", Label::PresentValue));
    let rows = flows.rows.iter().map(|row| discounted_row(flows, row));
    Table {
        title: Word::Discounted { date: flows.date }.into(),
        columns,
        rows: rows.collect(),
    }
}

fn discounted_row(flows: &Discounted, row: &DiscountedRow) -> Vec<Value> {
    let mut cells = vec![row.date.into(), row.days.into(), Money(row.amount).into()];
    if flows.at_yield {
        cells.push(Rate(flows.spread).into());
    } else {
        cells.push(Rate(row.rate).into());
        cells.push(Spread(flows.spread).into());
    }
    cells.push(Value::Number(row.factor, 8));
    cells.push(Value::Number(row.amount * row.factor, 4));
    cells
}

/// Makes the last row: the sum of the payments, and in the last column that of the present values.
fn discounted_total(flows: &Discounted, column_count: usize) -> Vec<Value> {
    let blank = Value::from("");
    let paid: Money = flows.rows.iter().map(|row| Money(row.amount)).sum();
    let mut cells = vec![Value::words(Label::Total), blank.clone(), paid.into()];
    cells.resize(column_count - 1, blank);
    cells.push(Value::Number(flows.total, 4));
    cells
}
