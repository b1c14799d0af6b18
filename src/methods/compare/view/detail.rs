//! One security, opened: the verdict, the methods side by side, and why their prices differ.

use super::fields;
use super::fields::{Line, named};
use crate::diagnostics::{Column, Table, Value};
use crate::document::chart::{Chart, Mark, Point, Scale, Series, Tone};
use crate::document::{Block, Figure, Label};
use crate::methods::compare::words::CompareText;
use crate::methods::compare::{Gap, Params, Source, Step};
use crate::methods::fair_value::FairValue;
use crate::model::Money;

const HEADLINE: [&str; 7] = [
    "difference",
    "difference_pct",
    "difference_bp",
    "material",
    "outside_corridor",
    "spread_up_pct",
    "spread_down_pct",
];

pub fn blocks(line: &Line, gaps: &[Gap], params: &Params) -> Vec<Block> {
    let Some(any) = line.values.into_iter().flatten().next() else {
        return Vec::new();
    };
    let figures = figures(line, params);
    let mut blocks = Vec::from_iter((!figures.is_empty()).then_some(Block::Figures(figures)));
    blocks.extend([
        Block::Table(side_by_side(line)),
        Block::Chart(prices_chart(line, any.clean.is_some())),
    ]);
    blocks.extend(
        gaps.iter()
            .map(|gap| Block::Table(gap_table(gap, any.face))),
    );
    if gaps.is_empty() && line.security.is_bond() && line.comparison.range_pct.is_some() {
        blocks.push(Block::Paragraph(CompareText::NoGaps.into()));
    }
    blocks
}

fn figures(line: &Line, params: &Params) -> Vec<Figure> {
    let price = line.reference().map(|(source, fair)| match fair.clean {
        Some(clean) => Figure::new(CompareText::ReferenceClean { source }, clean),
        None => Figure::new(CompareText::ReferenceMoney { source }, fair.dirty),
    });
    let fields = fields::columns(params).into_iter().zip(line.row());
    let headline = fields
        .filter(|(column, value)| HEADLINE.contains(&column.key) && !matches!(value, Value::Empty));
    price
        .into_iter()
        .chain(headline.map(|(column, value)| Figure::new(column.label, value)))
        .collect()
}

fn side_by_side(line: &Line) -> Table {
    let row = |(source, fair): (Source, Option<&FairValue>)| {
        let (lower, upper) = fair.and_then(|fair| fair.corridor).unzip();
        vec![
            named(source),
            fair.map(|fair| fair.level).into(),
            fair.map(|fair| fair.rule).into(),
            fair.and_then(|fair| fair.clean).into(),
            fair.map(|fair| fair.dirty).into(),
            fair.and_then(|fair| fair.spread).into(),
            fair.and_then(|fair| Some(fair.model.as_ref()?.payments.last()?.date))
                .into(),
            lower.into(),
            upper.into(),
        ]
    };
    Table {
        title: CompareText::SideBySide.into(),
        columns: vec![
            Column::new("method", CompareText::Method),
            Column::new("level", Label::Level),
            Column::new("rule", Label::Rule),
            Column::new("clean_pct", Label::Clean),
            Column::new(
                "dirty",
                if line.security.is_bond() {
                    Label::Dirty
                } else {
                    Label::FairMoney
                },
            ),
            Column::new("spread_bp", Label::Spread),
            Column::new("horizon", Label::Horizon),
            Column::new("lower_pct", CompareText::Lower),
            Column::new("upper_pct", CompareText::Upper),
        ],
        rows: Source::ALL.into_iter().zip(line.values).map(row).collect(),
    }
}

/// The three prices, with the corridor and the book value drawn across them.
fn prices_chart(line: &Line, in_percent: bool) -> Chart {
    let across = [0.0, (Source::ALL.len() - 1) as f64];
    let corridor = line
        .corridor()
        .into_iter()
        .flat_map(|(lower, upper)| across.map(|x| Point::band(x, lower.0, upper.0)));
    let each = line
        .security
        .position()
        .and_then(|held| Some(held.book_value?.0 / held.quantity));
    let book = if in_percent {
        line.comparison.book_price.map(|price| price.0)
    } else {
        each
    };
    let book = book
        .filter(|price| price.is_finite())
        .into_iter()
        .flat_map(|price| across.map(|x| Point::new(x, price)));
    let prices = Source::ALL
        .into_iter()
        .zip(line.values)
        .filter_map(|(source, fair)| {
            let price = fair?.clean.map_or(fair?.dirty.0, |clean| clean.0);
            Some(Point::new(f64::from(source as u8), price).labelled(named(source)))
        });
    let flagged =
        line.is_material() == Some(true) || line.comparison.outside_corridor == Some(true);
    Chart {
        title: CompareText::SideBySide.into(),
        x_label: CompareText::Method.into(),
        y_label: if in_percent {
            Label::Clean
        } else {
            Label::FairMoney
        }
        .into(),
        x_scale: Scale::Categories(Source::ALL.map(named).to_vec()),
        series: vec![
            Series::new(CompareText::Corridor, Mark::Band, Tone::Muted, corridor),
            Series::new(
                CompareText::BookValue,
                Mark::Dashed,
                if flagged {
                    Tone::Danger
                } else {
                    Tone::Colour(1)
                },
                book,
            ),
            Series::new(Label::FairMoney, Mark::Diamonds, Tone::Colour(0), prices),
        ],
    }
}

fn gap_table(gap: &Gap, face: Option<Money>) -> Table {
    let row = |cause: Value, amount: Money| {
        let points = face.map(|face| Value::Number(100.0 * amount.0 / face.0, 4));
        vec![cause, Value::Number(amount.0, 4), points.into()]
    };
    let parts = gap
        .parts
        .iter()
        .map(|&(part, amount)| row(Value::words(part), amount));
    Table {
        title: Step::Gap {
            from: gap.from,
            to: gap.to,
        }
        .into(),
        columns: vec![
            Column::new("cause", CompareText::Part),
            Column::new("amount", Label::PerBond),
            Column::new("points", CompareText::Points),
        ],
        rows: parts
            .chain([row(Value::words(Label::Total), gap.total)])
            .collect(),
    }
}
