//! The result fields, and the fewer that the page lists.

use crate::diagnostics::{Column, Msg, Value};
use crate::methods::compare::{Comparison, Params, Source};
use crate::methods::fair_value::FairValue;
use crate::model::{CleanPrice, Money, Percent, Security, Spread};

use crate::document::Label;
use crate::methods::compare::words::CompareText;

/// Everything known of one security.
pub struct Line<'a> {
    pub security: &'a Security,
    /// In the order of [`Source::ALL`].
    pub values: [Option<&'a FairValue>; 3],
    pub comparison: &'a Comparison,
}

const PRICE_KEYS: [[&str; 3]; 3] = [
    ["ncc_pct", "ncc_dirty", "ncc_level"],
    ["nsd_pct", "nsd_dirty", "nsd_level"],
    ["nav_pct", "nav_dirty", "nav_level"],
];

/// A key, a heading that may name the shift, and how the value is read.
type Field = (&'static str, fn(Spread) -> Msg, fn(&Line) -> Value);

const FIELDS: [Field; 18] = [
    (
        "nsd_lower_pct",
        |_| CompareText::Lower.into(),
        |line| line.corridor().map(|ends| ends.0).into(),
    ),
    (
        "nsd_upper_pct",
        |_| CompareText::Upper.into(),
        |line| line.corridor().map(|ends| ends.1).into(),
    ),
    (
        "range_pct",
        |_| CompareText::Range.into(),
        |line| line.comparison.range_pct.map(Percent).into(),
    ),
    (
        "reference",
        |_| CompareText::Reference.into(),
        |line| line.comparison.reference.map(named).into(),
    ),
    (
        "quantity",
        |_| Label::Quantity.into(),
        |line| {
            line.security
                .position()
                .map(|held| Value::Number(held.quantity, 0))
                .into()
        },
    ),
    (
        "fair_value",
        |_| Label::FairMoney.into(),
        |line| line.comparison.fair_value.into(),
    ),
    (
        "book_value",
        |_| CompareText::BookValue.into(),
        |line| line.book_value().into(),
    ),
    (
        "book_pct",
        |_| CompareText::BookPrice.into(),
        |line| line.comparison.book_price.into(),
    ),
    (
        "difference",
        |_| CompareText::Difference.into(),
        |line| line.difference().into(),
    ),
    (
        "difference_rub",
        |_| CompareText::DifferenceRoubles.into(),
        |line| line.comparison.in_roubles(line.difference()).into(),
    ),
    (
        "difference_pct",
        |_| CompareText::DifferenceShare.into(),
        |line| {
            line.comparison
                .reconciled
                .and_then(|book| book.share)
                .into()
        },
    ),
    (
        "difference_bp",
        |_| CompareText::DifferenceSpread.into(),
        |line| {
            line.comparison
                .reconciled
                .and_then(|book| book.spread)
                .into()
        },
    ),
    (
        "material",
        |_| CompareText::Material.into(),
        |line| line.is_material().into(),
    ),
    (
        "outside_corridor",
        |_| CompareText::Outside.into(),
        |line| line.comparison.outside_corridor.into(),
    ),
    (
        "spread_up_pct",
        |shift| CompareText::WiderShare { shift }.into(),
        |line| {
            line.comparison
                .sensitivity
                .map(|change| change.share[0])
                .into()
        },
    ),
    (
        "spread_down_pct",
        |shift| CompareText::NarrowerShare { shift }.into(),
        |line| {
            line.comparison
                .sensitivity
                .map(|change| change.share[1])
                .into()
        },
    ),
    (
        "spread_up",
        |shift| CompareText::Wider { shift }.into(),
        |line| line.shifted(0).into(),
    ),
    (
        "spread_down",
        |shift| CompareText::Narrower { shift }.into(),
        |line| line.shifted(1).into(),
    ),
];

/// The page's list: the differences first, then the prices. A share has no price in percent, so with one
/// in the case the prices in money are listed too.
pub fn listed(shares: bool) -> Vec<&'static str> {
    let differences = [
        "id",
        "difference_rub",
        "difference_pct",
        "difference_bp",
        "material",
        "outside_corridor",
        "reference",
        "book_pct",
    ];
    let prices = [
        "ncc_pct",
        "nsd_pct",
        "nav_pct",
        "ncc_level",
        "nsd_level",
        "nav_level",
    ];
    [
        &differences[..],
        &prices,
        if shares {
            &["ncc_dirty", "nsd_dirty", "nav_dirty"]
        } else {
            &[]
        },
    ]
    .concat()
}

pub fn named(source: Source) -> Value {
    Value::Named(source.name(), source.into())
}

pub fn columns(params: &Params) -> Vec<Column> {
    let mut columns = vec![
        Column::new("id", Label::Security),
        Column::new("currency", Label::Currency),
    ];
    for (source, keys) in Source::ALL.into_iter().zip(PRICE_KEYS) {
        let labels = [
            CompareText::Clean { source },
            CompareText::Dirty { source },
            CompareText::Level { source },
        ];
        columns.extend(
            keys.into_iter()
                .zip(labels)
                .map(|(key, label)| Column::new(key, label)),
        );
    }
    columns.extend(
        FIELDS
            .iter()
            .map(|(key, label, _)| Column::new(key, label(Spread::from_bp(params.shift_bp)))),
    );
    columns
}

impl Line<'_> {
    pub fn row(&self) -> Vec<Value> {
        let mut row = vec![(&self.security.id).into(), (&self.security.currency).into()];
        for fair in self.values {
            row.push(fair.and_then(|fair| fair.clean).into());
            row.push(fair.map(|fair| fair.dirty).into());
            row.push(fair.map(|fair| fair.level).into());
        }
        row.extend(FIELDS.iter().map(|(_, _, read)| read(self)));
        row
    }

    pub fn reference(&self) -> Option<(Source, &FairValue)> {
        let source = self.comparison.reference?;
        Some((source, self.values[source as usize]?))
    }

    pub fn corridor(&self) -> Option<(CleanPrice, CleanPrice)> {
        self.values[Source::Nsd as usize]?.corridor
    }

    pub fn book_value(&self) -> Option<Money> {
        self.security.position()?.book_value
    }

    pub fn difference(&self) -> Option<Money> {
        self.comparison.reconciled.map(|book| book.difference)
    }

    pub fn is_material(&self) -> Option<bool> {
        self.comparison.reconciled?.material
    }

    /// The position's change with the spread wider (0) or narrower (1).
    pub fn shifted(&self, way: usize) -> Option<Money> {
        Some(self.comparison.sensitivity?.position?[way])
    }
}
