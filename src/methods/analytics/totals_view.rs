//! The portfolio's totals, laid out.

use super::totals::{CurrencyTotal, Sums};
use super::words::Heading;
use crate::diagnostics::{Column, Table, Value};
use crate::document::{Block, Figure, Label};
use crate::model::curve::PUBLISHED_TENORS;

const TENOR_KEYS: [&str; PUBLISHED_TENORS.len()] = [
    "pvbp_3m", "pvbp_6m", "pvbp_9m", "pvbp_1y", "pvbp_2y", "pvbp_3y", "pvbp_5y", "pvbp_7y",
    "pvbp_10y", "pvbp_15y", "pvbp_20y", "pvbp_30y",
];

/// One row for each currency.
pub fn table(totals: &[CurrencyTotal]) -> Table {
    let mut columns = vec![
        Column::new("currency", Label::Currency),
        Column::new("value", Heading::Value),
        Column::new("ytm_pct", Label::Yield),
        Column::new("duration_days", Label::Duration),
        Column::new("modified_duration", Label::ModifiedDuration),
        Column::new("pvbp", Label::Pvbp),
        Column::new("complete", Label::Complete),
    ];
    for (key, years) in TENOR_KEYS.into_iter().zip(PUBLISHED_TENORS) {
        columns.push(Column::new(key, Heading::PvbpAt { years }));
    }
    Table {
        title: Heading::Totals.into(),
        columns,
        rows: totals.iter().map(row).collect(),
    }
}

fn row(total: &CurrencyTotal) -> Vec<Value> {
    let sums = total.sums.as_ref();
    let modified = sums.and_then(Sums::modified_duration);
    let mut row = vec![
        (&total.currency).into(),
        sums.map(Sums::value).into(),
        total.yield_rate.into(),
        duration(total),
        modified.map(|years| Value::Number(years, 3)).into(),
        sums.map(|sums| sums.pvbp).into(),
        total.complete.into(),
    ];
    for index in 0..TENOR_KEYS.len() {
        row.push(sums.map(|sums| sums.pvbp_by_tenor[index]).into());
    }
    row
}

fn duration(total: &CurrencyTotal) -> Value {
    let days = total.sums.as_ref().and_then(Sums::duration_days);
    days.map(|days| Value::Number(days, 1)).into()
}

/// Each currency's figures, and its risk by tenor.
pub fn overview(totals: &[CurrencyTotal]) -> Vec<Block> {
    let mut blocks = Vec::new();
    for total in totals {
        let Some(sums) = &total.sums else {
            continue;
        };
        let currency = || total.currency.clone();
        let mut figures = vec![
            Figure::new(
                Heading::ValueIn {
                    currency: currency(),
                },
                sums.value(),
            ),
            Figure::new(Label::Yield, total.yield_rate),
            Figure::new(Label::Duration, duration(total)),
            Figure::new(Label::Pvbp, sums.pvbp),
        ];
        if !total.complete {
            figures.push(Figure::new(Label::Complete, false));
        }
        blocks.push(Block::Figures(figures));
        let title = Heading::RiskByTenor {
            currency: currency(),
        };
        let table = Block::Table(risk_by_tenor(title.clone(), sums));
        blocks.push(Block::Fold(title.into(), vec![table]));
    }
    blocks
}

fn risk_by_tenor(title: Heading, sums: &Sums) -> Table {
    let tenors = PUBLISHED_TENORS.into_iter().zip(sums.pvbp_by_tenor);
    Table {
        title: title.into(),
        columns: vec![
            Column::new("tenor", Label::Tenor),
            Column::new("pvbp", Label::Pvbp),
        ],
        rows: tenors
            .map(|(years, pvbp)| vec![Value::Number(years, 2), pvbp.into()])
            .collect(),
    }
}
