//! NSD's official figures for one bond, beside our re-performance of its method.

use super::fields::Line;
use crate::diagnostics::{Column, Table, Value};
use crate::document::Label;
use crate::methods::compare::words::CompareText;

/// Lays out the two rows. `None` if NSD published no price for the day.
pub fn table(line: &Line) -> Option<Table> {
    let official = line.official()?;
    let ours = line.fair_values.nsd;
    let (lower, upper) = line.corridor().unzip();
    Some(Table {
        title: CompareText::BesideOfficial.into(),
        columns: vec![
            Column::new("source", CompareText::Origin),
            Column::new("clean_pct", Label::Clean),
            Column::new("lower_pct", CompareText::Lower),
            Column::new("upper_pct", CompareText::Upper),
            Column::new("face", Label::Face),
            Column::new("accrued", Label::Accrued),
            Column::new("yield_pct", Label::Yield),
        ],
        rows: vec![
            vec![
                Value::words(CompareText::AsPublished),
                official.clean.into(),
                official.lower.into(),
                official.upper.into(),
                official.face.into(),
                official.accrued.into(),
                official.yield_rate.into(),
            ],
            vec![
                Value::words(CompareText::AsReperformed),
                ours.and_then(|fair| fair.clean).into(),
                lower.into(),
                upper.into(),
                ours.and_then(|fair| fair.face).into(),
                ours.and_then(|fair| fair.accrued).into(),
                // NSD's method gives a spread, and no yield.
                Value::Empty,
            ],
        ],
    })
}
