//! The portfolio's totals as a table, by scenario, currency and quarter.

use super::words::StressText;
use super::{losses, scenario_name};
use crate::diagnostics::{Column, Table, Value};
use crate::document::Label;
use crate::methods::stress::scenario::Plan;
use crate::methods::stress::totals::{Amounts, QuarterTotal};
use crate::model::Money;

/// A column of money: its key, its heading, and the amount that it shows.
type AmountColumn = (&'static str, StressText, fn(Amounts) -> Money);

const AMOUNTS: [AmountColumn; 8] = [
    ("start_value", StressText::StartValue, |amounts| {
        amounts.start
    }),
    ("value", StressText::Value, |amounts| amounts.value),
    ("cash_received", StressText::Cash, |amounts| amounts.cash),
    ("cash_to_date", StressText::CashToDate, |amounts| {
        amounts.cash_to_date
    }),
    ("change", StressText::Change, |amounts| amounts.change),
    ("change_time", StressText::ByTime, |amounts| {
        amounts.from_time
    }),
    ("change_rates", StressText::ByRates, |amounts| {
        amounts.from_rates
    }),
    ("change_spread", StressText::BySpread, |amounts| {
        amounts.from_spread
    }),
];

pub fn table<'a>(plan: &Plan, totals: impl Iterator<Item = &'a QuarterTotal>) -> Table {
    let mut columns = vec![
        Column::new("scenario", StressText::Scenario),
        Column::new("currency", Label::Currency),
        Column::new("quarter", StressText::Quarter),
        Column::new("date", Label::Date),
    ];
    columns.extend(AMOUNTS.map(|(key, label, _)| Column::new(key, label)));
    columns.push(Column::new("complete", Label::Complete));
    columns.extend(losses::columns(StressText::Loss));
    let rows = totals.map(|total| row(plan, total)).collect();
    Table {
        title: StressText::Totals.into(),
        columns,
        rows,
    }
}

fn row(plan: &Plan, total: &QuarterTotal) -> Vec<Value> {
    let mut row = vec![
        scenario_name(&plan.scenarios[total.scenario]),
        (&total.currency).into(),
        (total.quarter + 1).into(),
        plan.quarter_ends[total.quarter].into(),
    ];
    row.extend(AMOUNTS.map(|(_, _, amount)| total.amounts.map(amount).into()));
    row.push(total.complete.into());
    row.extend(losses::cells(total.amounts.map(|amounts| amounts.loss)));
    row
}
