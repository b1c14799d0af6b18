//! What a bond with no price and no spread would be worth at a few spreads.

use super::words::RatingStep;
use super::{at_spread, has_own_price};
use crate::diagnostics::{Column, Table, Trace};
use crate::document::{Block, Label};
use crate::methods::analytics::Params;
use crate::methods::analytics::measures::measure;
use crate::model::{Case, Date, Security, Spread};

const TRIAL_SPREADS_BP: [f64; 4] = [0.0, 100.0, 200.0, 500.0];

/// Lays out the value at each spread. There is nothing if more than the spread is missing.
pub fn trial_values(case: &Case, bond: &Security, date: Date, params: &Params) -> Vec<Block> {
    if has_own_price(case, bond, date) {
        return Vec::new();
    }
    let mut rows = Vec::new();
    for spread in TRIAL_SPREADS_BP.map(Spread::from_bp) {
        let Ok(measures) = measure(
            case,
            &at_spread(bond, spread),
            date,
            params,
            &mut Trace::off(),
        ) else {
            return Vec::new();
        };
        rows.push(vec![
            spread.into(),
            measures.dirty.into(),
            measures.clean.into(),
            measures.yields.rate.into(),
        ]);
    }
    let table = Table {
        title: RatingStep::Trials.into(),
        columns: vec![
            Column::new("z_spread_bp", Label::ZSpread),
            Column::new("dirty", Label::Dirty),
            Column::new("clean_pct", Label::Clean),
            Column::new("ytm_pct", Label::Yield),
        ],
        rows,
    };
    vec![
        Block::Table(table),
        Block::Paragraph(RatingStep::AskForSpread.into()),
    ]
}
