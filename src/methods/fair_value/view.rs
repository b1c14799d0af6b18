//! The result fields and headline figures that the three fair value methods share.

use super::FairValue;
use crate::diagnostics::{Column, Value};
use crate::document::{Figure, Label};
use crate::model::Text;

pub fn columns() -> Vec<Column> {
    vec![
        Column::new("id", Label::Security),
        Column::new("level", Label::Level),
        Column::new("rule", Label::Rule),
        Column::new("clean_pct", Label::Clean),
        Column::new("accrued", Label::Accrued),
        Column::new("dirty", Label::Dirty),
        Column::new("spread_bp", Label::Spread),
    ]
}

pub fn row(id: &Text, value: Option<&FairValue>) -> Vec<Value> {
    vec![
        id.into(),
        value.map(|value| value.level).into(),
        value.map(|value| value.rule).into(),
        value.and_then(|value| value.clean).into(),
        value.and_then(|value| value.accrued).into(),
        value.map(|value| value.dirty).into(),
        value.and_then(|value| value.spread).into(),
    ]
}

pub fn figures(value: &FairValue) -> Vec<Figure> {
    let mut figures = match value.clean {
        Some(clean) => vec![
            Figure::new(Label::FairClean, clean),
            Figure::new(Label::Dirty, value.dirty),
        ],
        None => vec![Figure::new(Label::FairMoney, value.dirty)],
    };
    figures.push(Figure::new(Label::Level, value.level));
    figures.extend(
        value
            .spread
            .map(|spread| Figure::new(Label::Spread, spread)),
    );
    figures.push(Figure::new(Label::Rule, value.rule));
    figures
}
