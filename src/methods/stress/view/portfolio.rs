//! The portfolio under stress.

use super::words::StressText;
use super::{scenario_name, scenario_selector};
use crate::diagnostics::{Column, Table, Value};
use crate::document::chart::{Chart, Mark, Point, Scale, Series, Tone, day};
use crate::document::{Block, Figure, Knobs, Label};
use crate::methods::stress::scenario::Plan;
use crate::methods::stress::totals::{Amounts, QuarterTotal};
use crate::model::{Date, Money};

const SCENARIO_KNOB: &str = "portfolio";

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
    row
}

/// The quarter with the lowest result, and its amounts.
fn worst(totals: &[QuarterTotal]) -> Option<(&QuarterTotal, Amounts)> {
    let priced = totals
        .iter()
        .filter_map(|total| Some((total, total.amounts?)));
    priced.min_by(|(_, first), (_, second)| first.result().0.total_cmp(&second.result().0))
}

pub fn overview(plan: &Plan, totals: &[QuarterTotal], knobs: &Knobs) -> Vec<Block> {
    let Some((worst_of_all, _)) = worst(totals) else {
        return Vec::new();
    };
    let mut figures = Vec::new();
    let mut charts = Vec::new();
    for of_currency in totals.chunk_by(|first, second| first.currency == second.currency) {
        let Some((total, amounts)) = worst(of_currency) else {
            continue;
        };
        let currency = || total.currency.clone();
        figures.push(Figure::new(
            StressText::PortfolioWorst {
                currency: currency(),
            },
            amounts.result(),
        ));
        figures.push(Figure::new(
            StressText::Portfolio {
                currency: currency(),
            },
            amounts.start,
        ));
        charts.push(Block::Chart(chart(plan, of_currency)));
    }
    if totals.iter().any(|total| total.lacks_more_than_shares) {
        figures.push(Figure::new(Label::Complete, false));
    }
    let (chosen, selector) = scenario_selector(plan, SCENARIO_KNOB, knobs, worst_of_all.scenario);
    let table = table(plan, totals.iter().filter(|total| total.scenario == chosen));

    let mut blocks = vec![Block::Figures(figures)];
    blocks.extend(charts);
    blocks.push(selector);
    blocks.push(Block::Fold(
        StressText::Totals.into(),
        vec![Block::Table(table)],
    ));
    blocks
}

/// Draws one currency's totals, with a line for each scenario.
fn chart(plan: &Plan, totals: &[QuarterTotal]) -> Chart {
    let scenarios = totals.chunk_by(|first, second| first.scenario == second.scenario);
    Chart {
        title: StressText::TotalsChart {
            currency: totals[0].currency.clone(),
        }
        .into(),
        x_label: Label::Date.into(),
        y_label: StressText::Millions.into(),
        x_scale: Scale::Date,
        series: scenarios.map(|quarters| line(plan, quarters)).collect(),
    }
}

fn line(plan: &Plan, quarters: &[QuarterTotal]) -> Series {
    let in_millions = |date: Date, Money(amount)| Point::new(day(date), amount / 1e6);
    let mut points = Vec::new();
    for total in quarters {
        let Some(amounts) = total.amounts else {
            continue;
        };
        if points.is_empty() {
            points.push(in_millions(plan.date, amounts.start));
        }
        points.push(in_millions(
            plan.quarter_ends[total.quarter],
            amounts.value + amounts.cash_to_date,
        ));
    }
    let scenario = quarters[0].scenario;
    Series {
        name: scenario_name(&plan.scenarios[scenario]),
        mark: Mark::Line,
        tone: Tone::Colour(scenario),
        points,
    }
}
