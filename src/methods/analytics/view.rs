//! Bond analytics, laid out: one row a bond.

use std::sync::Arc;

use super::Analytics;
use super::measures::Measures;
use crate::diagnostics::{Column, Issue, Trace, Value};
use crate::document::{Block, Figure, Knobs, Label, Rows, flows_chart};
use crate::methods::Results;
use crate::model::Security;

/// A result field: its key, its heading, and how it is read from a bond's measures.
struct Field {
    key: &'static str,
    label: Label,
    read: fn(&Measures) -> Value,
}

const fn field(key: &'static str, label: Label, read: fn(&Measures) -> Value) -> Field {
    Field { key, label, read }
}

const ACCRUED: Field = field("accrued", Label::Accrued, |bond| bond.accrued.into());
const CLEAN: Field = field("clean_pct", Label::Clean, |bond| bond.clean.into());
const DIRTY: Field = field("dirty", Label::Dirty, |bond| bond.dirty.into());
const YIELD: Field = field("ytm_pct", Label::Yield, |bond| bond.yields.rate.into());
const DURATION: Field = field("duration_days", Label::Duration, |bond| {
    Value::Number(bond.yields.duration * 365.0, 1)
});
const Z_SPREAD: Field = field("z_spread_bp", Label::ZSpread, |bond| {
    bond.spreads.map(|spreads| spreads.z_spread).into()
});
const G_SPREAD: Field = field("g_spread_bp", Label::GSpread, |bond| {
    bond.spreads.map(|spreads| spreads.g_spread).into()
});

/// The fields after `id`, in the order of the CSV's columns.
const FIELDS: &[Field] = &[
    field("horizon", Label::Horizon, |bond| bond.horizon.into()),
    field("face", Label::Face, |bond| bond.face.into()),
    ACCRUED,
    CLEAN,
    DIRTY,
    YIELD,
    field("simple_yield_pct", Label::SimpleYield, |bond| {
        bond.simple_yield.into()
    }),
    field("current_yield_pct", Label::CurrentYield, |bond| {
        bond.current_yield.into()
    }),
    DURATION,
    field("modified_duration", Label::ModifiedDuration, |bond| {
        Value::Number(bond.yields.modified_duration, 3)
    }),
    field("convexity", Label::Convexity, |bond| {
        Value::Number(bond.yields.convexity, 2)
    }),
    field("pvbp", Label::Pvbp, |bond| Value::Number(bond.pvbp, 4)),
    Z_SPREAD,
    G_SPREAD,
];

/// The fields that the page's list puts first.
const LISTED_FIRST: &[Field] = &[CLEAN, ACCRUED, DIRTY, YIELD, Z_SPREAD, G_SPREAD, DURATION];
/// The figures that stand beside an opened bond's dirty price.
const HEADLINE: &[Field] = &[CLEAN, ACCRUED, YIELD, Z_SPREAD, DURATION];

impl Rows for Analytics {
    fn columns(&self) -> Vec<Column> {
        let mut columns = vec![Column::new("id", Label::Security)];
        columns.extend(
            FIELDS
                .iter()
                .map(|field| Column::new(field.key, field.label.clone())),
        );
        columns
    }

    fn count(&self) -> usize {
        self.bonds.count()
    }

    fn row(&self, index: usize) -> Vec<Value> {
        let (bond, measures) = self.bonds.row(index);
        let mut row = vec![(&bond.id).into()];
        row.extend(FIELDS.iter().map(|field| measures.map(field.read).into()));
        row
    }
}

impl Results for Analytics {
    fn securities(&self) -> &[Arc<Security>] {
        self.bonds.securities()
    }

    fn issues(&self) -> Vec<Issue> {
        self.bonds.issues().collect()
    }

    fn listed(&self) -> Vec<&'static str> {
        let mut keys = vec!["id"];
        for field in LISTED_FIRST.iter().chain(FIELDS) {
            if !keys.contains(&field.key) {
                keys.push(field.key);
            }
        }
        keys
    }

    fn trace(&self, id: &str) -> Trace {
        self.working(id)
    }

    fn detail(&self, id: &str, _: &Knobs) -> Vec<Block> {
        let Some((bond, measures)) = self.bonds.case().security(id).zip(self.bonds.get(id)) else {
            return Vec::new();
        };
        let currency = bond.currency.clone();
        let mut figures = vec![Figure::new(Label::DirtyIn { currency }, measures.dirty)];
        for field in HEADLINE {
            figures.push(Figure::new(field.label.clone(), (field.read)(measures)));
        }
        let mut blocks = vec![Block::Figures(figures)];
        if let Some(table) = self.working(id).discounted().last() {
            blocks.push(Block::Chart(flows_chart(table)));
        }
        blocks
    }
}
