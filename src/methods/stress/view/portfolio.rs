//! The portfolio under stress.

use super::{name, selector};
use crate::diagnostics::{Column, Table};
use crate::document::chart::{Chart, Mark, Point, Scale, Series, Tone, day};
use crate::document::{Block, Figure, Knobs, Label};
use crate::methods::stress::words::StressText;
use crate::methods::stress::{Plan, Total};
use crate::model::Money;

pub fn table<'a>(plan: &Plan, totals: impl Iterator<Item = &'a Total>) -> Table {
    let columns = vec![
        Column::new("scenario", StressText::Scenario),
        Column::new("currency", Label::Currency),
        Column::new("quarter", StressText::Quarter),
        Column::new("date", Label::Date),
        Column::new("start_value", StressText::StartValue),
        Column::new("value", StressText::Value),
        Column::new("cash_received", StressText::Cash),
        Column::new("cash_to_date", StressText::CashToDate),
        Column::new("change", StressText::Change),
        Column::new("change_time", StressText::ByTime),
        Column::new("change_rates", StressText::ByRates),
        Column::new("change_spread", StressText::BySpread),
        Column::new("complete", Label::Complete),
    ];
    let row = |total: &Total| {
        let mut row = vec![
            name(&plan.scenarios[total.scenario]),
            (&total.currency).into(),
            (total.quarter + 1).into(),
            plan.ends[total.quarter].into(),
        ];
        let Total {
            start,
            value,
            cash,
            cash_to_date,
            change,
            time,
            rates,
            spread,
            ..
        } = *total;
        row.extend(
            [
                start,
                value,
                cash,
                cash_to_date,
                change,
                time,
                rates,
                spread,
            ]
            .map(Into::into),
        );
        row.push(total.complete.into());
        row
    };
    Table {
        title: StressText::Totals.into(),
        columns,
        rows: totals.map(row).collect(),
    }
}

fn result(total: &Total) -> f64 {
    total.change.0 + total.cash_to_date.0
}

fn worst(totals: &[Total]) -> Option<&Total> {
    totals.iter().min_by(|a, b| result(a).total_cmp(&result(b)))
}

pub fn overview(plan: &Plan, totals: &[Total], knobs: &Knobs) -> Vec<Block> {
    let Some(worst_of_all) = worst(totals) else {
        return Vec::new();
    };
    let currencies = || totals.chunk_by(|a, b| a.currency == b.currency);
    let figures = currencies().filter_map(worst).flat_map(|total| {
        let currency = || total.currency.clone();
        [
            Figure::new(
                StressText::PortfolioWorst {
                    currency: currency(),
                },
                Money(result(total)),
            ),
            Figure::new(
                StressText::Portfolio {
                    currency: currency(),
                },
                total.start,
            ),
        ]
    });
    let (chosen, selector) = selector(plan, "portfolio", knobs, worst_of_all.scenario);
    let mut blocks = vec![Block::Figures(figures.collect())];
    blocks.extend(currencies().map(|totals| Block::Chart(chart(plan, totals))));
    let table = table(plan, totals.iter().filter(|total| total.scenario == chosen));
    blocks.extend([
        selector,
        Block::Fold(StressText::Totals.into(), vec![Block::Table(table)]),
    ]);
    blocks
}

/// One currency's totals.
fn chart(plan: &Plan, totals: &[Total]) -> Chart {
    let line = |path: &[Total]| {
        let later = path.iter().map(|total| {
            (
                plan.ends[total.quarter],
                total.value.0 + total.cash_to_date.0,
            )
        });
        let points = std::iter::once((plan.date, path[0].start.0)).chain(later);
        Series {
            name: name(&plan.scenarios[path[0].scenario]),
            mark: Mark::Line,
            tone: Tone::Colour(path[0].scenario),
            points: points
                .map(|(date, money)| Point::new(day(date), money / 1e6))
                .collect(),
        }
    };
    Chart {
        title: StressText::TotalsChart {
            currency: totals[0].currency.clone(),
        }
        .into(),
        x_label: Label::Date.into(),
        y_label: StressText::Millions.into(),
        x_scale: Scale::Date,
        series: totals
            .chunk_by(|a, b| a.scenario == b.scenario)
            .map(line)
            .collect(),
    }
}
