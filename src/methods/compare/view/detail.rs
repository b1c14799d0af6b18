//! One security, opened: the verdict, the methods side by side, and why their prices differ.

use super::fields::{Line, source_cell};
use super::official;
use crate::diagnostics::{Column, Table, Value};
use crate::document::chart::{Chart, Mark, Point, Scale, Series, Tone};
use crate::document::{Block, Figure, Label};
use crate::methods::compare::book::BookPosition;
use crate::methods::compare::gap::Gap;
use crate::methods::compare::source::Source;
use crate::methods::compare::words::{CompareText, Conclusion, Heading, SpreadKind};
use crate::methods::fair_value::FairValue;
use crate::model::{Money, Spread};

pub fn blocks(line: &Line, gaps: &[Gap], shift: Spread) -> Vec<Block> {
    let Some(any_value) = line.fair_values.iter().find_map(|(_, &fair)| fair) else {
        return Vec::new();
    };
    let mut blocks = Vec::new();
    let figures = headline(line, shift);
    if !figures.is_empty() {
        blocks.push(Block::Figures(figures));
    }
    blocks.push(Block::Table(side_by_side(line)));
    blocks.extend(official::table(line).map(Block::Table));
    blocks.push(Block::Chart(prices_chart(line, any_value.clean.is_some())));
    for gap in gaps {
        blocks.push(Block::Table(gap_table(gap, any_value.face)));
    }
    let has_two_prices = line.comparison.is_some_and(|known| known.range.is_some());
    if gaps.is_empty() && has_two_prices && line.security.is_bond() {
        blocks.push(Block::Paragraph(CompareText::NoGaps.into()));
    }
    blocks
}

/// Lists the reference price, and those of the main results that exist.
fn headline(line: &Line, shift: Spread) -> Vec<Figure> {
    let mut figures = Vec::new();
    let mut add = |label: CompareText, value: Value| {
        if !matches!(value, Value::Empty) {
            figures.push(Figure::new(label, value));
        }
    };
    if let Some(source) = line.at_reference().map(|value| value.source)
        && let Some(fair) = line.fair_values.get(source)
    {
        match fair.clean {
            Some(clean) => add(CompareText::ReferenceClean { source }, clean.into()),
            None => add(CompareText::ReferenceMoney { source }, fair.dirty.into()),
        }
    }
    if let Some(reconciled) = line.reconciled() {
        add(CompareText::Difference, reconciled.difference.into());
        add(CompareText::DifferenceShare, reconciled.share.into());
        add(CompareText::DifferenceSpread, reconciled.spread.into());
        add(CompareText::Material, reconciled.material.into());
    }
    add(CompareText::Outside, line.is_outside_corridor().into());
    add(CompareText::Official, line.official_price().into());
    add(CompareText::FromOfficial, line.nsd_less_official().into());
    if let Some(shifts) = line.sensitivity() {
        add(CompareText::WiderShare { shift }, shifts.wider.share.into());
        add(
            CompareText::NarrowerShare { shift },
            shifts.narrower.share.into(),
        );
    }
    if let Some(misstatement) = line.misstatement_in_roubles() {
        figures.push(Figure::new(Conclusion::Misstatement, misstatement));
    }
    figures
}

fn side_by_side(line: &Line) -> Table {
    let money = if line.security.is_bond() {
        Label::Dirty
    } else {
        Label::FairMoney
    };
    let methods = line.fair_values.iter();
    Table {
        title: CompareText::SideBySide.into(),
        columns: vec![
            Column::new("method", CompareText::Method),
            Column::new("level", Label::Level),
            Column::new("rule", Label::Rule),
            Column::new("clean_pct", Label::Clean),
            Column::new("dirty", money),
            Column::new("spread_bp", Label::Spread),
            Column::new("compounding", CompareText::Compounding),
            Column::new("horizon", Label::Horizon),
            Column::new("lower_pct", CompareText::Lower),
            Column::new("upper_pct", CompareText::Upper),
            Column::new("tested_lower_pct", CompareText::TestedLower),
            Column::new("tested_upper_pct", CompareText::TestedUpper),
        ],
        rows: methods
            .map(|(source, &fair)| method_row(source, fair))
            .collect(),
    }
}

fn method_row(source: Source, fair: Option<&FairValue>) -> Vec<Value> {
    let spread = fair.and_then(|fair| fair.spread);
    let compounding = spread.map(|spread| SpreadKind::from(spread.compounding));
    let last_payment = fair.and_then(|fair| fair.model.as_ref()?.payments.last());
    let (lower, upper) = fair.and_then(|fair| fair.corridor).unzip();
    let (tested_lower, tested_upper) = fair.and_then(|fair| fair.tested_range).unzip();
    vec![
        source_cell(source),
        fair.map(|fair| fair.level).into(),
        fair.map(|fair| fair.rule).into(),
        fair.and_then(|fair| fair.clean).into(),
        fair.map(|fair| fair.dirty).into(),
        spread.into(),
        compounding.map(Value::words).into(),
        last_payment.map(|payment| payment.date).into(),
        lower.into(),
        upper.into(),
        tested_lower.into(),
        tested_upper.into(),
    ]
}

/// Draws the three prices, with the corridor and the book value across them.
fn prices_chart(line: &Line, in_percent: bool) -> Chart {
    let edges = [0.0, (Source::ALL.len() - 1) as f64];
    let mut corridor = Vec::new();
    if let Some((lower, upper)) = line.corridor() {
        corridor.extend(edges.map(|x| Point::band(x, lower.0, upper.0)));
    }
    let mut book = Vec::new();
    if let Some(price) = book_price(line, in_percent) {
        book.extend(edges.map(|x| Point::new(x, price)));
    }
    let mut prices = Vec::new();
    for (index, (source, fair)) in line.fair_values.iter().enumerate() {
        if let Some(fair) = fair {
            let price = fair.clean.map_or(fair.dirty.0, |clean| clean.0);
            prices.push(Point::new(index as f64, price).labelled(source_cell(source)));
        }
    }

    let is_flagged = line.is_material() == Some(true) || line.is_outside_corridor() == Some(true);
    let book_tone = if is_flagged {
        Tone::Danger
    } else {
        Tone::Colour(1)
    };
    let unit = if in_percent {
        Label::Clean
    } else {
        Label::FairMoney
    };
    Chart {
        title: CompareText::SideBySide.into(),
        x_label: CompareText::Method.into(),
        y_label: unit.into(),
        x_scale: Scale::Categories(Source::ALL.map(source_cell).to_vec()),
        series: vec![
            Series::new(CompareText::Corridor, Mark::Band, Tone::Muted, corridor),
            Series::new(CompareText::BookValue, Mark::Dashed, book_tone, book),
            Series::new(Label::FairMoney, Mark::Diamonds, Tone::Colour(0), prices),
        ],
    }
}

/// The book value of one security, in the chart's unit.
fn book_price(line: &Line, in_percent: bool) -> Option<f64> {
    let price = if in_percent {
        line.book_price()?.0
    } else {
        BookPosition::of(line.security)?.value_of_one()?.0
    };
    if price.is_finite() { Some(price) } else { None }
}

fn gap_table(gap: &Gap, face: Option<Money>) -> Table {
    let row = |cause: Value, amount: Money| {
        let points = face.map(|face| Value::Number(amount * 100.0 / face, 4));
        vec![cause, Value::Number(amount.0, 4), points.into()]
    };
    let mut rows = Vec::new();
    for part in &gap.parts {
        rows.push(row(Value::words(part.cause), part.amount));
    }
    rows.push(row(Value::words(Label::Total), gap.total));
    let title = Heading::Gap {
        from: gap.from,
        to: gap.to,
    };
    Table {
        title: title.into(),
        columns: vec![
            Column::new("cause", CompareText::Part),
            Column::new("amount", Label::PerBond),
            Column::new("points", CompareText::Points),
        ],
        rows,
    }
}
