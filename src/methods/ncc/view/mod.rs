//! Fair value by the National Clearing Centre's method: one row a security.

mod spreads;
#[cfg(test)]
mod tests;

use std::rc::Rc;
use std::sync::Arc;

use super::spreads::SpreadTable;
use super::words::NccText;
use super::{Context, Params, Reading, Step, Valuation, Valuer};
use crate::diagnostics::{Column, Issue, Table, Trace, Value};
use crate::document::{Block, Figure, Knobs, Label, Rows, flows_chart};
use crate::methods::fair_value::{FairValue, view as fair_value};
use crate::methods::{Calculation, Job, Results, Valued, traced};
use crate::model::{Level, Money, Security};
use crate::tables::schema::Schema;

pub struct Ncc {
    valuer: Valuer,
    /// In the order of the case's securities.
    valued: Vec<Rc<Valued<Valuation>>>,
}

impl Calculation for Ncc {
    type Params = Params;
    const TABLES: &'static [&'static Schema] = super::inputs::TABLES;

    async fn run(job: Job<'_>, params: Params, earlier: Option<&Self>) -> Result<Self, Issue> {
        let context = Context::new(job.case, job.date, params)?;
        let valuer = Valuer::new(context, spreads::pasted(job.case), job.pace).await?;
        let earlier = earlier.filter(|earlier| same_market(&earlier.valuer, &valuer));
        let mut valued = Vec::with_capacity(job.case.securities.len());
        for (place, security) in job.case.securities.iter().enumerate() {
            job.pace.every(32, place, job.case.securities.len()).await;
            let unchanged = |earlier: &&Ncc| {
                earlier
                    .securities()
                    .get(place)
                    .is_some_and(|old| Arc::ptr_eq(old, security))
            };
            valued.push(match earlier.filter(unchanged) {
                Some(earlier) => earlier.valued[place].clone(),
                None => Rc::new(Valued::of(security, |trace| valuer.value(security, trace))),
            });
        }
        Ok(Ncc { valuer, valued })
    }
}

/// An edit of one liquid bond can move a median, and with it every model price.
fn same_market(old: &Valuer, new: &Valuer) -> bool {
    Arc::ptr_eq(&old.context.case.market, &new.context.case.market)
        && old.context.open_day == new.context.open_day
        && matches!((&old.spreads, &new.spreads), (Ok(old), Ok(new)) if old.agrees_with(new))
}

impl Ncc {
    fn securities(&self) -> &[Arc<Security>] {
        &self.valuer.context.case.securities
    }

    fn valuations(&self) -> impl Iterator<Item = &Valuation> {
        self.valued
            .iter()
            .filter_map(|valued| valued.result.as_ref())
    }

    fn valuation(&self, id: &str) -> Option<&Valuation> {
        self.valued[*self.valuer.context.case.index_by_id.get(id)?]
            .result
            .as_ref()
    }

    fn spreads(&self) -> Option<&SpreadTable> {
        self.valuer.spreads.as_ref().ok()
    }

    /// The positions' liquidity adjustment in roubles, and whether every position is in it.
    fn positions_adjustment(&self) -> Option<(Money, bool)> {
        let held = self
            .securities()
            .iter()
            .zip(&self.valued)
            .filter(|(security, _)| security.position().is_some());
        let amounts = held.map(|(_, valued)| {
            let value = valued.result.as_ref()?;
            if value.active {
                Some(Money(0.0))
            } else {
                value.position_adjustment
            }
        });
        amounts.fold(None, |total, amount| {
            let (sum, complete) = total.unwrap_or((Money(0.0), true));
            Some((
                Money(sum.0 + amount.unwrap_or_default().0),
                complete && amount.is_some(),
            ))
        })
    }

    /// What concerns the run as a whole, and has a bearing on some result.
    fn general_issues(&self) -> Vec<Issue> {
        let (context, mut issues) = (&self.valuer.context, Vec::new());
        if context.open_day != context.quote_day() {
            issues.push(Issue::warning(Step::MarketClosed {
                date: context.date,
                day: context.open_day,
            }));
        }
        if !context.is_month_end() && self.valuations().any(|value| value.fair.level > Level::One) {
            issues.push(Issue::note(Reading::BetweenMonthEnds));
        }
        let needed = self.valued.iter().any(|valued| {
            valued
                .result
                .as_ref()
                .is_none_or(|value| value.notch.is_some())
        });
        issues.extend(
            self.spreads()
                .filter(|_| needed)
                .into_iter()
                .flat_map(|table| table.issues.iter().cloned()),
        );
        issues
    }
}

fn adjustment(amount: Option<Money>) -> Value {
    amount.map(|amount| Value::Number(amount.0, 4)).into()
}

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
        self.valued.len()
    }

    fn row(&self, index: usize) -> Vec<Value> {
        let value = self.valued[index].result.as_ref();
        let mut row = fair_value::row(&self.securities()[index].id, value.map(|value| &value.fair));
        row.extend([
            value
                .and_then(|value| value.notch)
                .map(|notch| notch.name())
                .into(),
            value.map(|value| value.active).into(),
            adjustment(value.and_then(|value| value.liquidity_adjustment)),
            value.and_then(|value| value.position_adjustment).into(),
        ]);
        row
    }
}

impl Results for Ncc {
    fn securities(&self) -> &[std::sync::Arc<crate::model::Security>] {
        &self.valuer.context.case.securities
    }

    fn issues(&self) -> Vec<Issue> {
        let mut issues = self.general_issues();
        issues.extend(
            self.valued
                .iter()
                .flat_map(|valued| valued.issues.iter().cloned()),
        );
        issues
    }

    fn trace(&self, id: &str) -> Trace {
        let security = self.valuer.context.case.security(id);
        security.map_or_else(Trace::on, |security| {
            traced(security, |trace| self.valuer.value(security, trace)).1
        })
    }

    fn detail(&self, id: &str, _: &Knobs) -> Vec<Block> {
        let Some(value) = self.valuation(id) else {
            return Vec::new();
        };
        let mut figures = fair_value::figures(&value.fair);
        if value.liquidity_adjustment.is_some() {
            figures.push(Figure::new(
                NccText::LiquidityAdjustment,
                adjustment(value.liquidity_adjustment),
            ));
        }
        figures.extend(
            value
                .position_adjustment
                .map(|amount| Figure::new(NccText::PositionAdjustment, amount)),
        );
        let mut blocks = vec![Block::Figures(figures)];
        if let Some((table, notch)) = self.spreads().zip(value.notch) {
            blocks.push(Block::Chart(spreads::chart(table, Some((id, notch)))));
        }
        blocks.extend(
            self.trace(id)
                .discounted()
                .last()
                .map(|table| Block::Chart(flows_chart(table))),
        );
        blocks
    }

    fn overview(&self, _: &Knobs) -> Vec<Block> {
        let at_level = |level| {
            self.valuations()
                .filter(|value| value.fair.level == level)
                .count()
        };
        let mut figures = Vec::from(
            Level::ALL.map(|level| Figure::new(NccText::AtLevel { level }, at_level(level))),
        );
        let failed = self.valued.len() - self.valuations().count();
        figures.extend((failed > 0).then(|| Figure::new(NccText::NotValued, failed)));
        if let Some((sum, complete)) = self.positions_adjustment() {
            figures.push(Figure::new(NccText::PositionsAdjustment, sum));
            figures.extend((!complete).then(|| Figure::new(Label::Complete, false)));
        }
        let mut blocks = vec![Block::Figures(figures)];
        if let Some(table) = self.spreads().filter(|table| !table.rows.is_empty()) {
            blocks.push(Block::Chart(spreads::chart(table, None)));
            blocks.push(Block::Fold(
                NccText::SpreadTable.into(),
                vec![Block::Table(spreads::table(table))],
            ));
        }
        blocks
    }

    fn totals(&self) -> Option<Table> {
        let (sum, complete) = self.positions_adjustment()?;
        let columns = vec![
            Column::new("liquidity_adjustment_rub", NccText::PositionsAdjustment),
            Column::new("complete", Label::Complete),
        ];
        Some(Table {
            title: Label::Total.into(),
            columns,
            rows: vec![vec![sum.into(), complete.into()]],
        })
    }

    fn fair_value(&self, id: &str) -> Option<&FairValue> {
        self.valuation(id).map(|value| &value.fair)
    }
}
