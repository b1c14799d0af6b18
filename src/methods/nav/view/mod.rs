//! Net assets, laid out: one row for each security, and the statement.

mod detail;
mod statement;
#[cfg(test)]
mod tests;
mod words;

use std::sync::Arc;

use self::words::NavText;
use super::NetAssets;
use super::statement::roubles::shown_quantity;
use super::statement::{Content, ValuedSecurity};
use super::words::Head;
use crate::diagnostics::{Column, Issue, Table, Trace, Value};
use crate::document::{Block, Knobs, Label, Rows};
use crate::methods::fair_value::{FairValue, view as fair_value};
use crate::methods::{Results, Summary};
use crate::model::portfolio::{Contribution, Kopecks};
use crate::model::{Money, Security};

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
        self.valuations.count()
    }

    fn row(&self, index: usize) -> Vec<Value> {
        let (security, valued) = self.valuations.row(index);
        let value = valued.map(|valued| &valued.valuation.value);
        let price = if security.is_bond() {
            None
        } else {
            value.map(share_price)
        };
        let group = valued.and_then(|valued| valued.valuation.group);
        let mut row = fair_value::row(&security.id, value);
        row.extend([
            price.into(),
            valued.map(source).into(),
            group
                .map(|group| Value::Named(group.name(), group.into()))
                .into(),
            (&security.currency).into(),
            quantity(security),
            valued.and_then(|valued| valued.roubles).into(),
        ]);
        row
    }
}

impl Results for NetAssets {
    fn securities(&self) -> &[Arc<Security>] {
        self.valuations.securities()
    }

    fn issues(&self) -> Vec<Issue> {
        let mut issues = self.general_issues.clone();
        issues.extend(self.valuations.issues());
        issues.extend_from_slice(&self.statement.item_issues);
        issues.extend_from_slice(&self.statement.total_issues);
        issues
    }

    fn summary(&self) -> Summary {
        Summary {
            columns: &[
                "level",
                "rule",
                "source",
                "clean_pct",
                "dirty",
                "spread_bp",
                "group",
                "value_rub",
                "terms",
            ],
            conclusion: vec![statement::conclusion(&self.statement).into()],
            ..Summary::default()
        }
    }

    fn trace(&self, id: &str) -> Trace {
        let Some(security) = self.valuations.case().security(id) else {
            return Trace::on();
        };
        let (_, trace) = self.traced(security);
        trace
    }

    fn detail(&self, id: &str, _: &Knobs) -> Vec<Block> {
        match self.valuations.case().security(id) {
            Some(security) => detail::blocks(security, &self.open(security)),
            None => Vec::new(),
        }
    }

    fn overview(&self, _: &Knobs) -> Vec<Block> {
        statement::overview(self)
    }

    fn totals(&self) -> Option<Table> {
        Some(statement::table(&self.statement))
    }

    fn other_items(&self) -> Vec<Contribution<Money>> {
        let lines = self.statement.lines.iter();
        let items = lines.filter(|line| matches!(line.content, Content::Item(_)));
        items
            .map(|line| line.worth.counted.map(Kopecks::roubles).into())
            .collect()
    }

    fn fair_value(&self, id: &str) -> Option<&FairValue> {
        Some(&self.valuations.get(id)?.valuation.value)
    }
}

fn quantity(security: &Security) -> Value {
    security
        .position()
        .map(|position| shown_quantity(position.quantity))
        .into()
}

fn source(valued: &ValuedSecurity) -> Value {
    let source = valued.valuation.source;
    Value::Named(source.name(), source.into())
}

/// Shows a share's price, which may be a small fraction of a kopeck.
fn share_price(value: &FairValue) -> Value {
    let decimals = if value.dirty < Money(1.0) { 6 } else { 4 };
    Value::Number(value.dirty.0, decimals)
}
