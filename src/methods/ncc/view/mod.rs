//! The layout of the results: one row a security.

mod spreads;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use super::Ncc;
use super::words::NccText;
use crate::diagnostics::{Column, Issue, Table, Trace, Value};
use crate::document::{Block, Figure, Knobs, Label, Rows, flows_chart};
use crate::methods::Results;
use crate::methods::fair_value::{FairValue, view as fair_value};
use crate::model::rating::Notch;
use crate::model::{Level, Money, Security};

impl Rows for Ncc {
    fn columns(&self) -> Vec<Column> {
        let mut columns = fair_value::columns();
        columns.extend([
            Column::new("rating", Label::Rating),
            Column::new("active", NccText::Active),
            Column::new("liquidity_adjustment", NccText::LiquidityAdjustment),
            Column::new("liquidity_adjustment_rub", NccText::PositionAdjustment),
        ]);
        columns
    }

    fn count(&self) -> usize {
        self.valuations.count()
    }

    fn row(&self, index: usize) -> Vec<Value> {
        let (security, value) = self.valuations.row(index);
        let notch = value.and_then(|value| value.notch);
        let adjustment = value.and_then(|value| value.liquidity_adjustment);
        let mut row = fair_value::row(&security.id, value.map(|value| &value.fair));
        row.extend([
            notch.map(Notch::name).into(),
            value.map(|value| value.active).into(),
            adjustment.map(with_four_decimals).into(),
            value.and_then(|value| value.position_adjustment).into(),
        ]);
        row
    }
}

/// Shows an amount that is usually less than a rouble.
fn with_four_decimals(amount: Money) -> Value {
    Value::Number(amount.0, 4)
}

impl Results for Ncc {
    fn securities(&self) -> &[Arc<Security>] {
        self.valuations.securities()
    }

    fn issues(&self) -> Vec<Issue> {
        let mut issues = self.general_issues();
        issues.extend(self.valuations.issues());
        issues
    }

    fn trace(&self, id: &str) -> Trace {
        self.working(id)
    }

    fn detail(&self, id: &str, _: &Knobs) -> Vec<Block> {
        let Some(value) = self.valuations.get(id) else {
            return Vec::new();
        };
        let mut figures = fair_value::figures(&value.fair);
        if let Some(amount) = value.liquidity_adjustment {
            figures.push(Figure::new(
                NccText::LiquidityAdjustment,
                with_four_decimals(amount),
            ));
        }
        if let Some(amount) = value.position_adjustment {
            figures.push(Figure::new(NccText::PositionAdjustment, amount));
        }
        let mut blocks = vec![Block::Figures(figures)];
        if let Some(table) = self.spreads()
            && let Some(notch) = value.notch
        {
            let marked = spreads::MarkedBond { id, notch };
            blocks.push(Block::Chart(spreads::chart(table, Some(marked))));
        }
        if let Some(payments) = self.working(id).discounted().last() {
            blocks.push(Block::Chart(flows_chart(payments)));
        }
        blocks
    }

    fn overview(&self, _: &Knobs) -> Vec<Block> {
        let mut figures = counts_by_level(&self.levels());
        if let Some(total) = self.total_adjustment() {
            figures.push(Figure::new(NccText::PositionsAdjustment, total.sum()));
            if !total.is_complete() {
                figures.push(Figure::new(Label::Complete, false));
            }
        }
        let mut blocks = vec![Block::Figures(figures)];
        if let Some(table) = self.spreads()
            && !table.rows.is_empty()
        {
            blocks.push(Block::Chart(spreads::chart(table, None)));
            let folded = vec![Block::Table(spreads::table(table))];
            blocks.push(Block::Fold(NccText::SpreadTable.into(), folded));
        }
        blocks
    }

    fn totals(&self) -> Option<Table> {
        let total = self.total_adjustment()?;
        Some(Table {
            title: Label::Total.into(),
            columns: vec![
                Column::new("liquidity_adjustment_rub", NccText::PositionsAdjustment),
                Column::new("complete", Label::Complete),
            ],
            rows: vec![vec![total.sum().into(), total.is_complete().into()]],
        })
    }

    fn fair_value(&self, id: &str) -> Option<&FairValue> {
        self.valuations.get(id).map(|value| &value.fair)
    }
}

fn counts_by_level(levels: &[Option<Level>]) -> Vec<Figure> {
    let count = |wanted| levels.iter().filter(|&&level| level == wanted).count();
    let mut figures = Vec::new();
    for level in Level::ALL {
        figures.push(Figure::new(NccText::AtLevel { level }, count(Some(level))));
    }
    let unvalued = count(None);
    if unvalued > 0 {
        figures.push(Figure::new(NccText::NotValued, unvalued));
    }
    figures
}
