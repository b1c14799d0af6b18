//! Bond analytics, laid out: one row a bond.

use std::sync::Arc;

use super::from_rating::RatingStep;
use super::measures::Measures;
use super::words::Heading;
use super::{Analytics, market_map, totals_view};
use crate::diagnostics::{Column, Issue, Msg, Table, Trace, Value};
use crate::document::{Block, Figure, Knobs, Label, Rows, flows_chart};
use crate::methods::{Results, Summary};
use crate::model::Security;
use crate::model::schedule::Right;
use crate::model::security::BondType;

/// A result field: its key, its heading, and how it is read from a bond's measures.
struct Field {
    key: &'static str,
    label: FieldLabel,
    read: fn(&Measures) -> Value,
}

enum FieldLabel {
    Shared(Label),
    Own(Heading),
}

impl Field {
    fn label(&self) -> Msg {
        match &self.label {
            FieldLabel::Shared(label) => label.clone().into(),
            FieldLabel::Own(heading) => heading.clone().into(),
        }
    }
}

const fn field(key: &'static str, label: Label, read: fn(&Measures) -> Value) -> Field {
    let label = FieldLabel::Shared(label);
    Field { key, label, read }
}

const fn own_field(key: &'static str, heading: Heading, read: fn(&Measures) -> Value) -> Field {
    let label = FieldLabel::Own(heading);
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
const PROJECTED_YIELD: Field = own_field("projected_yield_pct", Heading::ProjectedYield, |bond| {
    bond.floater.map(|floater| floater.projected_yield).into()
});
const DISCOUNT_MARGIN: Field = own_field("discount_margin_bp", Heading::DiscountMargin, |bond| {
    bond.floater
        .and_then(|floater| floater.discount_margin)
        .into()
});
const BREAKEVEN: Field = own_field("breakeven_inflation_pct", Heading::Breakeven, |bond| {
    bond.breakeven_inflation.into()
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
    own_field("nominal_yield_pct", Heading::NominalYield, |bond| {
        bond.nominal_yield.into()
    }),
    own_field("yield_to_put_pct", Heading::YieldToPut, |bond| {
        bond.to_each_horizon.nearest(Some(Right::Put)).into()
    }),
    own_field("yield_to_call_pct", Heading::YieldToCall, |bond| {
        bond.to_each_horizon.nearest(Some(Right::Call)).into()
    }),
    own_field("yield_to_maturity_pct", Heading::YieldToMaturity, |bond| {
        bond.to_each_horizon.nearest(None).into()
    }),
    own_field("yield_to_worst_pct", Heading::YieldToWorst, |bond| {
        bond.to_each_horizon.worst().into()
    }),
    PROJECTED_YIELD,
    DISCOUNT_MARGIN,
    BREAKEVEN,
];

/// The fields that the page's list puts first.
const LISTED_FIRST: &[Field] = &[CLEAN, ACCRUED, DIRTY, YIELD, Z_SPREAD, G_SPREAD, DURATION];
/// The figures that stand beside an opened bond's dirty price.
const HEADLINE: &[Field] = &[CLEAN, ACCRUED, YIELD, Z_SPREAD, DURATION];
/// Those that join them for a floater or a linker.
const OF_SOME_KINDS: &[Field] = &[PROJECTED_YIELD, DISCOUNT_MARGIN, BREAKEVEN];

impl Rows for Analytics {
    fn columns(&self) -> Vec<Column> {
        let mut columns = vec![Column::new("id", Label::Security)];
        columns.extend(
            FIELDS
                .iter()
                .map(|field| Column::new(field.key, field.label())),
        );
        columns.push(Column::new("price_source", RatingStep::Source));
        columns
    }

    fn count(&self) -> usize {
        self.bonds.count()
    }

    fn row(&self, index: usize) -> Vec<Value> {
        let (bond, measures) = self.bonds.row(index);
        let mut row = vec![(&bond.id).into()];
        row.extend(FIELDS.iter().map(|field| measures.map(field.read).into()));
        let source = measures.map(|measures| measures.price_source);
        row.push(
            source
                .map(|source| Value::Named(source.name(), source.into()))
                .into(),
        );
        row
    }
}

impl Results for Analytics {
    fn securities(&self) -> &[Arc<Security>] {
        self.bonds.securities()
    }

    fn issues(&self) -> Vec<Issue> {
        let of_totals = self.issues_of_totals.iter().cloned();
        of_totals.chain(self.bonds.issues()).collect()
    }

    fn totals(&self) -> Option<Table> {
        if self.totals.is_empty() {
            return None;
        }
        Some(totals_view::table(&self.totals))
    }

    fn overview(&self, _: &Knobs) -> Vec<Block> {
        let mut blocks = totals_view::overview(&self.totals);
        blocks.extend(market_map::blocks(self, self.date));
        blocks
    }

    fn listed(&self) -> Vec<&'static str> {
        let mut keys = vec!["id"];
        for field in LISTED_FIRST.iter().chain(FIELDS) {
            if !keys.contains(&field.key) {
                keys.push(field.key);
            }
        }
        keys.push("price_source");
        keys
    }

    fn is_valued(&self, id: &str) -> bool {
        self.bonds.get(id).is_some()
    }

    fn summary(&self) -> Summary {
        Summary {
            columns: &[
                "clean_pct",
                "accrued",
                "dirty",
                "ytm_pct",
                "z_spread_bp",
                "g_spread_bp",
                "duration_days",
                "horizon",
                "terms",
            ],
            ..Summary::default()
        }
    }

    fn trace(&self, id: &str) -> Trace {
        self.working(id)
    }

    fn detail(&self, id: &str, _: &Knobs) -> Vec<Block> {
        let Some((bond, measures)) = self.bonds.case().security(id).zip(self.bonds.get(id)) else {
            return self.trial_values(id);
        };
        let currency = bond.currency.clone();
        let mut figures = vec![Figure::new(Label::DirtyIn { currency }, measures.dirty)];
        for field in HEADLINE {
            let mut label = field.label();
            if field.key == YIELD.key && bond.terms.bond_type == BondType::Linker {
                label = Heading::RealYield.into();
            }
            figures.push(Figure::new(label, (field.read)(measures)));
        }
        for field in OF_SOME_KINDS {
            let value = (field.read)(measures);
            if value.number().is_some() {
                figures.push(Figure::new(field.label(), value));
            }
        }
        let mut blocks = vec![Block::Figures(figures)];
        if measures.to_each_horizon.has_options() {
            blocks.push(Block::Table(measures.to_each_horizon.table()));
        }
        if let Some(table) = self.working(id).discounted().last() {
            blocks.push(Block::Chart(flows_chart(table)));
        }
        blocks
    }
}
