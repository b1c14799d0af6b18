//! Net assets: one row a security, and the statement.

mod detail;
mod statement;
#[cfg(test)]
mod tests;

use super::statement::Statement;
use super::steps::Head;
use super::words::NavText;
use super::{Holding, OwnPrices, Params, Valuer};
use crate::diagnostics::{Column, Issue, Table, Trace, Value};
use crate::document::{Block, Knobs, Label, Rows};
use crate::methods::fair_value::{FairValue, view as fair_value};
use crate::methods::{Calculation, Job, Results, Valued, traced};
use crate::model::{Date, Security};
use crate::tables::schema::Schema;

pub struct NetAssets {
    valuer: Valuer,
    /// In the order of the case's securities.
    holdings: Vec<Valued<Holding>>,
    statement: Statement,
}

impl Calculation for NetAssets {
    type Params = Params;
    const TABLES: &'static [&'static Schema] = super::inputs::TABLES;
    /// Net assets may be cash and deposits alone.
    const NEEDS_SECURITIES: bool = false;

    async fn run(job: Job<'_>, params: Params, _: Option<&Self>) -> Result<Self, Issue> {
        let valuer = Valuer::new(
            job.case,
            job.date,
            params,
            async |date| own_prices(job, date).await,
            job.pace,
        )
        .await?;
        let mut holdings = Vec::with_capacity(job.case.securities.len());
        for security in &job.case.securities {
            job.pace
                .every(4, holdings.len(), job.case.securities.len())
                .await;
            holdings.push(Valued::of(security, |trace| {
                valuer.holding(security, trace)
            }));
        }
        let statement = Statement::new(&valuer, &holdings, job.pace).await;
        Ok(NetAssets {
            valuer,
            holdings,
            statement,
        })
    }
}

/// The prices that our re-performance of NSD's method gives on `date`.
async fn own_prices(job: Job<'_>, date: Date) -> Result<OwnPrices, Issue> {
    let results =
        Box::pin(crate::Method::Nsd.run(job.case, Some(date), job.settings, job.pace, None))
            .await?;
    let priced = job.case.bonds().filter_map(|bond| {
        let value = results.fair_value(&bond.id)?;
        Some((bond.id.clone(), (value.level, value.clean?)))
    });
    Ok(priced.collect())
}

fn quantity(security: &Security) -> Value {
    let decimals = |quantity: f64| if quantity.fract() == 0.0 { 0 } else { 6 };
    security
        .position()
        .map(|held| Value::Number(held.quantity, decimals(held.quantity)))
        .into()
}

fn source(holding: &Holding) -> Value {
    Value::Named(
        holding.valuation.source.name(),
        holding.valuation.source.into(),
    )
}

/// A share's price may be a small fraction of a kopeck.
fn share_price(value: &FairValue) -> Value {
    Value::Number(value.dirty.0, if value.dirty.0 < 1.0 { 6 } else { 4 })
}

impl Rows for NetAssets {
    fn columns(&self) -> Vec<Column> {
        let mut columns = fair_value::columns();
        columns.extend([
            Column::new("price", NavText::SharePrice),
            Column::new("source", NavText::PriceSource),
            Column::new("group", Head::Group),
            Column::new("currency", Label::Currency),
            Column::new("quantity", Label::Quantity),
            Column::new("value_rub", NavText::Roubles),
        ]);
        columns
    }

    fn count(&self) -> usize {
        self.holdings.len()
    }

    fn row(&self, index: usize) -> Vec<Value> {
        let (security, holding) = (
            &self.valuer.case.securities[index],
            self.holdings[index].result.as_ref(),
        );
        let value = holding.map(|holding| &holding.valuation.value);
        let group = holding.and_then(|holding| holding.valuation.group);
        let mut row = fair_value::row(&security.id, value);
        row.extend([
            value
                .filter(|_| !security.is_bond())
                .map(share_price)
                .into(),
            holding.map(source).into(),
            group
                .map(|group| Value::Named(group.name(), group.into()))
                .into(),
            (&security.currency).into(),
            quantity(security),
            holding.and_then(|holding| holding.roubles).into(),
        ]);
        row
    }
}

impl NetAssets {
    fn traced(&self, security: &Security) -> (Option<Holding>, Trace) {
        traced(security, |trace| self.valuer.holding(security, trace))
    }
}

impl Results for NetAssets {
    fn securities(&self) -> &[std::sync::Arc<crate::model::Security>] {
        &self.valuer.case.securities
    }

    fn issues(&self) -> Vec<Issue> {
        let of_securities = self.holdings.iter().flat_map(|valued| &valued.issues);
        self.valuer
            .issues()
            .chain(of_securities.chain(&self.statement.issues).cloned())
            .collect()
    }

    fn trace(&self, id: &str) -> Trace {
        self.valuer
            .case
            .security(id)
            .map_or_else(Trace::on, |security| self.traced(security).1)
    }

    fn detail(&self, id: &str, _: &Knobs) -> Vec<Block> {
        self.valuer
            .case
            .security(id)
            .map_or_else(Vec::new, |security| detail::blocks(self, security))
    }

    fn overview(&self, _: &Knobs) -> Vec<Block> {
        statement::overview(self)
    }

    fn totals(&self) -> Option<Table> {
        Some(statement::table(&self.statement))
    }

    fn fair_value(&self, id: &str) -> Option<&FairValue> {
        let holding = self.holdings[*self.valuer.case.index_by_id.get(id)?]
            .result
            .as_ref()?;
        Some(&holding.valuation.value)
    }
}
