//! The overview of the positions: the headline figures, the largest differences and the totals.

use super::conclusion;
use super::fields::Line;
use crate::diagnostics::{Column, Table, Value};
use crate::document::chart::{Chart, Mark, Point, Scale, Series, Tone};
use crate::document::{Block, Figure, Label};
use crate::methods::compare::Compared;
use crate::methods::compare::totals::{GroupTotals, Totals};
use crate::methods::compare::words::{CompareText, Conclusion};
use crate::model::Spread;

const MOST_BARS: usize = 12;

pub fn blocks(compared: &Compared) -> Vec<Block> {
    let mut blocks = Vec::new();
    if let Some(request) = compared.request_for_book_values() {
        blocks.push(Block::Alert(request));
    }
    let Some(totals) = &compared.totals else {
        return blocks;
    };
    if totals.has_book_values {
        blocks.push(Block::Figures(headline(totals)));
    }
    if let Some(chart) = largest_differences(compared) {
        blocks.push(Block::Chart(chart));
    }
    let shift = compared.params().shift();
    blocks.push(Block::Table(totals_table(totals, shift)));
    blocks.extend(conclusion::blocks(compared, totals));
    blocks
}

fn headline(totals: &Totals) -> Vec<Figure> {
    let all = &totals.all;
    let mut figures = vec![
        Figure::new(CompareText::NetDifference, all.difference.sum()),
        Figure::new(CompareText::GrossDifference, all.gross_difference.sum()),
        Figure::new(CompareText::MaterialCount, totals.material_differences),
        Figure::new(CompareText::OutsideCount, totals.outside_corridor),
        Figure::new(Conclusion::Misstatement, all.misstatement.sum()),
    ];
    if !all.is_complete() {
        figures.push(Figure::new(Label::Complete, false));
    }
    figures
}

fn largest_differences(compared: &Compared) -> Option<Chart> {
    let mut ids: Vec<Value> = Vec::new();
    let mut material = Vec::new();
    let mut immaterial = Vec::new();
    let held = compared.ranked.iter().filter(|security| security.is_held());
    for security in held.take(MOST_BARS) {
        let line = Line::new(compared, security);
        // The differences in roubles are ranked first, so there is none after this.
        let Some(difference) = line.difference_in_roubles() else {
            break;
        };
        let bar = Point::new(ids.len() as f64, difference.0).of_security(&security.id);
        ids.push((&security.id).into());
        if line.is_material() == Some(true) {
            material.push(bar);
        } else {
            immaterial.push(bar);
        }
    }
    if ids.is_empty() {
        return None;
    }
    Some(Chart {
        title: CompareText::Largest.into(),
        x_label: Label::Security.into(),
        y_label: CompareText::DifferenceRoubles.into(),
        x_scale: Scale::Ranking(ids),
        series: vec![
            Series::new(CompareText::Material, Mark::Bars, Tone::Danger, material),
            Series::new(CompareText::Immaterial, Mark::Bars, Tone::Muted, immaterial),
        ],
    })
}

/// Lays out all positions, and then those of each level.
pub fn totals_table(totals: &Totals, shift: Spread) -> Table {
    let mut rows = vec![totals_row(&totals.all)];
    rows.extend(totals.by_level.iter().map(totals_row));
    Table {
        title: CompareText::Totals.into(),
        columns: vec![
            Column::new("level", Label::Level),
            Column::new("positions", CompareText::Positions),
            Column::new("fair_value_rub", CompareText::FairRoubles),
            Column::new("book_value_rub", CompareText::BookRoubles),
            Column::new("difference_rub", CompareText::DifferenceRoubles),
            Column::new("spread_up_rub", CompareText::WiderRoubles { shift }),
            Column::new("spread_down_rub", CompareText::NarrowerRoubles { shift }),
            Column::new("complete", Label::Complete),
        ],
        rows,
    }
}

fn totals_row(group: &GroupTotals) -> Vec<Value> {
    let level = match group.level {
        Some(level) => level.into(),
        None => Value::Named("all", Label::Total.into()),
    };
    vec![
        level,
        group.positions.into(),
        group.fair_value.sum().into(),
        group.book_value.sum().into(),
        group.difference.sum().into(),
        group.spread_wider.sum().into(),
        group.spread_narrower.sum().into(),
        group.is_complete().into(),
    ]
}
