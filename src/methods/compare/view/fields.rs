//! The result fields, and the fewer of them that the page lists.

use crate::diagnostics::{Column, Value};
use crate::document::Label;
use crate::methods::compare::Compared;
use crate::methods::compare::book::Reconciled;
use crate::methods::compare::comparison::{AtReference, Comparison};
use crate::methods::compare::disclosure::Levels;
use crate::methods::compare::official::OfficialPrice;
use crate::methods::compare::sensitivity::Sensitivity;
use crate::methods::compare::source::{BySource, Source};
use crate::methods::compare::words::CompareText;
use crate::methods::fair_value::FairValue;
use crate::model::{CleanPrice, Money, Security, Spread};

/// The result fields, in the order of [`Line::row`].
pub fn columns(shift: Spread) -> Vec<Column> {
    let clean = |key, source| Column::new(key, CompareText::Clean { source });
    let dirty = |key, source| Column::new(key, CompareText::Dirty { source });
    let level = |key, source| Column::new(key, CompareText::Level { source });
    vec![
        Column::new("id", Label::Security),
        Column::new("currency", Label::Currency),
        clean("ncc_pct", Source::Ncc),
        dirty("ncc_dirty", Source::Ncc),
        level("ncc_level", Source::Ncc),
        clean("nsd_pct", Source::Nsd),
        dirty("nsd_dirty", Source::Nsd),
        level("nsd_level", Source::Nsd),
        clean("nav_pct", Source::Nav),
        dirty("nav_dirty", Source::Nav),
        level("nav_level", Source::Nav),
        Column::new("nsd_lower_pct", CompareText::Lower),
        Column::new("nsd_upper_pct", CompareText::Upper),
        Column::new("range_pct", CompareText::Range),
        Column::new("reference", CompareText::Reference),
        Column::new("quantity", Label::Quantity),
        Column::new("fair_value", Label::FairMoney),
        Column::new("book_value", CompareText::BookValue),
        Column::new("book_pct", CompareText::BookPrice),
        Column::new("difference", CompareText::Difference),
        Column::new("difference_rub", CompareText::DifferenceRoubles),
        Column::new("difference_pct", CompareText::DifferenceShare),
        Column::new("difference_bp", CompareText::DifferenceSpread),
        Column::new("material", CompareText::Material),
        Column::new("outside_corridor", CompareText::Outside),
        Column::new("spread_up_pct", CompareText::WiderShare { shift }),
        Column::new("spread_down_pct", CompareText::NarrowerShare { shift }),
        Column::new("spread_up", CompareText::Wider { shift }),
        Column::new("spread_down", CompareText::Narrower { shift }),
    ]
}

/// The last of the result fields, in the order of [`Line::nsd_cells`].
pub fn nsd_columns() -> Vec<Column> {
    vec![
        Column::new("nsd_tested_lower_pct", CompareText::TestedLower),
        Column::new("nsd_tested_upper_pct", CompareText::TestedUpper),
        Column::new("nsd_official_pct", CompareText::Official),
        Column::new("nsd_less_official_pct", CompareText::FromOfficial),
        Column::new("nsd_official_lower_pct", CompareText::OfficialLower),
        Column::new("nsd_official_upper_pct", CompareText::OfficialUpper),
    ]
}

/// The page's list: the differences first, then the prices.
pub fn listed(has_shares: bool) -> Vec<&'static str> {
    let mut keys = vec![
        "id",
        "difference_rub",
        "misstatement_rub",
        "difference_pct",
        "difference_bp",
        "material",
        "outside_corridor",
        "reference",
        "book_pct",
        "ncc_pct",
        "nsd_pct",
        "nav_pct",
        "ncc_level",
        "nsd_level",
        "nav_level",
    ];
    // A share has no price in percent.
    if has_shares {
        keys.extend(["ncc_dirty", "nsd_dirty", "nav_dirty"]);
    }
    keys
}

/// A method as a cell, which programs read by its name and people by its words.
pub fn source_cell(source: Source) -> Value {
    Value::Named(source.method().name(), source.into())
}

/// Everything that is known of one security.
pub struct Line<'a> {
    pub security: &'a Security,
    pub fair_values: BySource<Option<&'a FairValue>>,
    /// A security with an unreadable row has none.
    pub comparison: Option<&'a Comparison>,
}

impl<'a> Line<'a> {
    pub fn new(compared: &'a Compared, security: &'a Security) -> Self {
        Self {
            security,
            fair_values: compared.fair_values(&security.id),
            comparison: compared.comparisons.get(&security.id),
        }
    }

    pub fn row(&self) -> Vec<Value> {
        let mut row = vec![(&self.security.id).into(), (&self.security.currency).into()];
        for (_, fair) in self.fair_values.iter() {
            row.push(fair.and_then(|fair| fair.clean).into());
            row.push(fair.map(|fair| fair.dirty).into());
            row.push(fair.map(|fair| fair.level).into());
        }
        let (lower, upper) = self.corridor().unzip();
        let position = self.security.position();
        let value = self.at_reference();
        let reconciled = self.reconciled();
        let shifts = self.sensitivity();
        row.extend([
            lower.into(),
            upper.into(),
            self.comparison.and_then(|known| known.range).into(),
            value.map(|value| source_cell(value.source)).into(),
            position.map(|held| Value::Number(held.quantity, 0)).into(),
            value.and_then(|value| value.position_value).into(),
            position.and_then(|held| held.book_value).into(),
            self.book_price().into(),
            reconciled.map(|book| book.difference).into(),
            self.difference_in_roubles().into(),
            reconciled.and_then(|book| book.share).into(),
            reconciled.and_then(|book| book.spread).into(),
            self.is_material().into(),
            self.is_outside_corridor().into(),
            shifts.map(|shifts| shifts.wider.share).into(),
            shifts.map(|shifts| shifts.narrower.share).into(),
            shifts.and_then(|shifts| shifts.wider.of_position).into(),
            shifts.and_then(|shifts| shifts.narrower.of_position).into(),
        ]);
        row
    }

    pub fn nsd_cells(&self) -> Vec<Value> {
        let (lower, upper) = self
            .fair_values
            .nsd
            .and_then(|nsd| nsd.tested_range)
            .unzip();
        vec![
            lower.into(),
            upper.into(),
            self.official_price().into(),
            self.nsd_less_official().into(),
            self.official().and_then(|official| official.lower).into(),
            self.official().and_then(|official| official.upper).into(),
        ]
    }

    pub fn official(&self) -> Option<OfficialPrice> {
        self.comparison?.official_price
    }

    pub fn official_price(&self) -> Option<CleanPrice> {
        Some(self.official()?.clean)
    }

    pub fn nsd_less_official(&self) -> Option<CleanPrice> {
        Some(self.fair_values.nsd?.clean? - self.official_price()?)
    }

    pub fn at_reference(&self) -> Option<&'a AtReference> {
        self.comparison?.at_reference.as_ref()
    }

    pub fn corridor(&self) -> Option<(CleanPrice, CleanPrice)> {
        self.fair_values.nsd?.corridor
    }

    pub fn book_price(&self) -> Option<CleanPrice> {
        self.comparison?.book_price
    }

    pub fn reconciled(&self) -> Option<Reconciled> {
        self.at_reference()?.reconciled
    }

    pub fn difference_in_roubles(&self) -> Option<Money> {
        let value = self.at_reference()?;
        value.in_roubles(value.difference())
    }

    pub fn misstatement_in_roubles(&self) -> Option<Money> {
        let value = self.at_reference()?;
        value.in_roubles(value.misstatement)
    }

    pub fn levels(&self) -> Option<Levels> {
        Some(Levels::new(self.security.position()?, self.at_reference()?))
    }

    pub fn is_material(&self) -> Option<bool> {
        self.at_reference()?.is_material()
    }

    pub fn is_outside_corridor(&self) -> Option<bool> {
        self.comparison?.outside_corridor
    }

    pub fn sensitivity(&self) -> Option<Sensitivity> {
        self.at_reference()?.sensitivity
    }
}
