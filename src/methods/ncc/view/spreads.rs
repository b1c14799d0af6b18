//! The spreads by rating, as a chart and as a table.

use crate::diagnostics::{Column, Table, Value};
use crate::document::Label;
use crate::document::chart::{Chart, Mark, Point, Scale, Series, Tone};
use crate::methods::ncc::spreads::{NotchSpread, Origin, SpreadTable};
use crate::methods::ncc::words::NccText;
use crate::model::rating::Notch;

/// More dots than this on one notch cannot be told apart, so an even selection is drawn.
const MOST_DOTS: usize = 60;

/// The bond whose row is open.
#[derive(Clone, Copy)]
pub struct MarkedBond<'a> {
    pub id: &'a str,
    pub notch: Notch,
}

/// Draws spread against rating, with the bonds behind each median.
pub fn chart(table: &SpreadTable, marked: Option<MarkedBond>) -> Chart {
    let mut bonds = Vec::new();
    let mut used = Vec::new();
    let mut medians = Vec::new();
    let mut filled = Vec::new();
    let mut capped = Vec::new();
    let mut this_bond = None;
    for (index, row) in table.rows.iter().enumerate() {
        let x = index as f64;
        let stride = row.peers.len().div_ceil(MOST_DOTS).max(1);
        for peer in row.peers.iter().step_by(stride) {
            bonds.push(Point::new(x, peer.z_spread.bp()).of_security(&peer.id));
        }
        used.push(Point::new(x, row.spread.bp()));
        if let Some(z) = row.z {
            if row.origin == Origin::Median {
                medians.push(Point::new(x, z.bp()));
            } else {
                filled.push(Point::new(x, z.bp()));
            }
            if row.is_capped() {
                capped.push(Point::new(x, z.bp()));
            }
        }
        if let Some(bond) = marked
            && bond.notch == row.notch
        {
            this_bond = Some(Point::new(x, row.spread.bp()).labelled(bond.id));
        }
    }
    let ratings = table.rows.iter().map(|row| row.notch.name().into());
    Chart {
        title: NccText::Spreads.into(),
        x_label: Label::Rating.into(),
        y_label: Label::Spread.into(),
        x_scale: Scale::Categories(ratings.collect()),
        series: vec![
            Series::new(NccText::LiquidBonds, Mark::Dots, Tone::Muted, bonds),
            Series::new(NccText::Used, Mark::Line, Tone::Colour(0), used),
            Series::new(NccText::Medians, Mark::Dots, Tone::Colour(0), medians),
            Series::new(NccText::Filled, Mark::Rings, Tone::Colour(1), filled),
            Series::new(NccText::CappedFrom, Mark::Crosses, Tone::Danger, capped),
            Series::new(
                NccText::ThisBond,
                Mark::Diamonds,
                Tone::Colour(2),
                this_bond,
            ),
        ],
    }
}

pub fn table(table: &SpreadTable) -> Table {
    Table {
        title: NccText::Spreads.into(),
        columns: vec![
            Column::new("rating", Label::Rating),
            Column::new("source", NccText::Source),
            Column::new("bonds", NccText::LiquidBonds),
            Column::new("z_bp", NccText::Z),
            Column::new("capped", NccText::Capped),
            Column::new("spread_bp", Label::Spread),
        ],
        rows: table.rows.iter().map(cells).collect(),
    }
}

/// Lays out one notch. One that has no `Z` has no count of bonds and no cap either.
fn cells(row: &NotchSpread) -> Vec<Value> {
    let mut cells = vec![row.notch.name().into(), Value::words(source(row.origin))];
    cells.extend(match row.z {
        Some(z) => [row.peers.len().into(), z.into(), row.is_capped().into()],
        None => [Value::Empty, Value::Empty, Value::Empty],
    });
    cells.push(row.spread.into());
    cells
}

fn source(origin: Origin) -> NccText {
    match origin {
        Origin::Median => NccText::Medians,
        Origin::Interpolated { .. } => NccText::Interpolated,
        Origin::Repeated { .. } => NccText::Repeated,
        Origin::AboveSovereign { .. } => NccText::AboveSovereign,
        Origin::Pasted { .. } => NccText::Pasted,
    }
}
