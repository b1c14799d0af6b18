//! The positions as a whole, in roubles.

use super::Compared;
use super::fields::Line;
use crate::diagnostics::{Column, Issue, Table, Value};
use crate::document::chart::{Chart, Mark, Point, Scale, Series, Tone};
use crate::document::{Block, Figure, Label};
use crate::methods::compare::words::CompareText;
use crate::model::{Level, Money, Spread};
use crate::tables::schema;

const MOST_BARS: usize = 12;

fn positions(compared: &Compared) -> Vec<Line<'_>> {
    compared
        .lines()
        .filter(|line| line.security.position().is_some())
        .collect()
}

/// Over the positions that have the amount and an exchange rate.
fn sum(lines: &[&Line], amount: impl Fn(&Line) -> Option<Money>) -> Option<Money> {
    let amounts = lines
        .iter()
        .filter_map(|line| line.comparison.in_roubles(amount(line)));
    amounts.reduce(|sum, amount| Money(sum.0 + amount.0))
}

/// Whether every position is in each total that applies to it.
fn is_complete(compared: &Compared, lines: &[&Line]) -> bool {
    let reconciling = lines.iter().any(|line| line.book_value().is_some());
    compared.comparer.case.market.is_whole()
        && lines.iter().all(|line| {
            let Some((_, fair)) = line.reference() else {
                return false;
            };
            let sensitive =
                line.security.is_bond() && fair.level > Level::One && fair.dirty.0 > 0.0;
            line.comparison.rouble_rate.is_some()
                && line.book_value().is_some() == reconciling
                && line.comparison.sensitivity.is_some() == sensitive
        })
}

/// All positions, then those of each level, as IFRS 13 discloses them.
pub fn table(compared: &Compared) -> Option<Table> {
    let (positions, shift) = (
        positions(compared),
        Spread::from_bp(compared.comparer.params.shift_bp),
    );
    let row = |level: Option<Level>| {
        let at_level =
            |line: &&Line| level.is_none() || level == line.reference().map(|(_, fair)| fair.level);
        let lines: Vec<&Line> = positions.iter().filter(at_level).collect();
        (!lines.is_empty()).then(|| {
            vec![
                level.map_or_else(|| Value::Named("all", Label::Total.into()), Value::from),
                lines.len().into(),
                sum(&lines, |line| line.comparison.fair_value).into(),
                sum(&lines, |line| line.book_value()).into(),
                sum(&lines, |line| line.difference()).into(),
                sum(&lines, |line| line.shifted(0)).into(),
                sum(&lines, |line| line.shifted(1)).into(),
                is_complete(compared, &lines).into(),
            ]
        })
    };
    let rows: Vec<_> = [None, Some(Level::One), Some(Level::Two), Some(Level::Three)]
        .into_iter()
        .filter_map(row)
        .collect();
    let columns = vec![
        Column::new("level", Label::Level),
        Column::new("positions", CompareText::Positions),
        Column::new("fair_value_rub", CompareText::FairRoubles),
        Column::new("book_value_rub", CompareText::BookRoubles),
        Column::new("difference_rub", CompareText::DifferenceRoubles),
        Column::new("spread_up_rub", CompareText::WiderRoubles { shift }),
        Column::new("spread_down_rub", CompareText::NarrowerRoubles { shift }),
        Column::new("complete", Label::Complete),
    ];
    (!rows.is_empty()).then(|| Table {
        title: CompareText::Totals.into(),
        columns,
        rows,
    })
}

pub fn overview(compared: &Compared) -> Vec<Block> {
    let positions = positions(compared);
    let lines: Vec<&Line> = positions.iter().collect();
    let mut blocks = if lines.iter().any(|line| line.book_value().is_some()) {
        let count = |flag: fn(&Line) -> Option<bool>| {
            lines.iter().filter(|line| flag(line) == Some(true)).count()
        };
        let mut figures = vec![
            Figure::new(
                CompareText::NetDifference,
                sum(&lines, |line| line.difference()),
            ),
            Figure::new(
                CompareText::GrossDifference,
                sum(&lines, |line| Some(Money(line.difference()?.0.abs()))),
            ),
            Figure::new(CompareText::MaterialCount, count(|line| line.is_material())),
            Figure::new(
                CompareText::OutsideCount,
                count(|line| line.comparison.outside_corridor),
            ),
        ];
        figures
            .extend((!is_complete(compared, &lines)).then(|| Figure::new(Label::Complete, false)));
        std::iter::once(Block::Figures(figures))
            .chain(largest(&lines).map(Block::Chart))
            .collect()
    } else {
        vec![Block::Alert(
            Issue::note(CompareText::NoBookValues).needs(&schema::POSITIONS),
        )]
    };
    blocks.extend(table(compared).map(Block::Table));
    blocks
}

fn largest(lines: &[&Line]) -> Option<Chart> {
    let amounts = lines
        .iter()
        .filter_map(|line| Some((*line, line.comparison.in_roubles(line.difference())?)));
    let bars: Vec<(&Line, Money)> = amounts.take(MOST_BARS).collect();
    let points = |material: bool| {
        let chosen = bars
            .iter()
            .enumerate()
            .filter(move |(_, (line, _))| line.is_material() == Some(material));
        chosen.map(|(place, (line, amount))| {
            Point::new(place as f64, amount.0).labelled(&line.security.id)
        })
    };
    (!bars.is_empty()).then(|| Chart {
        title: CompareText::Largest.into(),
        x_label: Label::Security.into(),
        y_label: CompareText::DifferenceRoubles.into(),
        x_scale: Scale::Categories(
            bars.iter()
                .map(|(line, _)| (&line.security.id).into())
                .collect(),
        ),
        series: vec![
            Series::new(
                CompareText::Material,
                Mark::Bars,
                Tone::Danger,
                points(true),
            ),
            Series::new(
                CompareText::Immaterial,
                Mark::Bars,
                Tone::Muted,
                points(false),
            ),
        ],
    })
}
