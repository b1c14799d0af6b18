//! Spreads by rating: the pasted table read in, and the table in force drawn.

use crate::diagnostics::{Column, Issue, Table, Value};
use crate::document::Label;
use crate::document::chart::{Chart, Mark, Point, Scale, Series, Tone};
use crate::methods::ncc::Step;
use crate::methods::ncc::spreads::{NotchSpread, Origin, Pasted, SpreadTable};
use crate::methods::ncc::words::NccText;
use crate::model::rating::Notch;
use crate::model::record::Record;
use crate::model::{Case, Spread};
use crate::tables::spelling;

/// More dots than this on one notch cannot be told apart, so an even selection is drawn.
const MOST_DOTS: usize = 60;

pub fn pasted(case: &Case) -> Result<Vec<Pasted>, Issue> {
    let read = |row: &Record| {
        let rating = row.text("rating").cloned().unwrap_or_default();
        let spelt = spelling::rating(&rating)
            .filter(|spelt| !spelt.agency.is_some_and(|agency| agency.is_russian()));
        let unread =
            || Issue::error(Step::NotInternationalRating { rating }).at(row.place_of("rating"));
        Ok(Pasted {
            notch: spelt.and_then(|spelt| spelt.notch).ok_or_else(unread)?,
            spread: Spread::from_bp(row.number("credit_spread_bp").unwrap_or_default()),
            date: row.date("date"),
            place: row.place_of("credit_spread_bp"),
        })
    };
    case.records(&crate::methods::ncc::inputs::rating_spreads::TABLE)?
        .iter()
        .map(read)
        .collect()
}

/// Spread against rating, with the bonds behind each median. `own` marks one bond's notch.
pub fn chart(table: &SpreadTable, own: Option<(&str, Notch)>) -> Chart {
    let rows = || {
        table
            .rows
            .iter()
            .enumerate()
            .map(|(place, row)| (place as f64, row))
    };
    let z_where = |wanted: fn(&NotchSpread) -> bool| {
        rows()
            .filter(move |(_, row)| wanted(row))
            .filter_map(|(x, row)| Some(Point::new(x, row.z?.bp())))
    };
    let bonds = rows().flat_map(|(x, row)| {
        let drawn = row
            .peers
            .iter()
            .step_by(row.peers.len().div_ceil(MOST_DOTS).max(1));
        drawn.map(move |peer| Point::new(x, peer.z_spread.bp()).labelled(&peer.id))
    });
    let own = own.and_then(|(id, notch)| {
        rows()
            .find(|(_, row)| row.notch == notch)
            .map(|(x, row)| Point::new(x, row.spread.bp()).labelled(id))
    });
    let used = rows().map(|(x, row)| Point::new(x, row.spread.bp()));
    Chart {
        title: NccText::Spreads.into(),
        x_label: Label::Rating.into(),
        y_label: Label::Spread.into(),
        x_scale: Scale::Categories(
            table
                .rows
                .iter()
                .map(|row| row.notch.name().into())
                .collect(),
        ),
        series: vec![
            Series::new(NccText::LiquidBonds, Mark::Dots, Tone::Muted, bonds),
            Series::new(NccText::Used, Mark::Line, Tone::Colour(0), used),
            Series::new(
                NccText::Medians,
                Mark::Dots,
                Tone::Colour(0),
                z_where(|row| row.origin == Origin::Median),
            ),
            Series::new(
                NccText::Filled,
                Mark::Rings,
                Tone::Colour(1),
                z_where(|row| row.origin != Origin::Median),
            ),
            Series::new(
                NccText::CappedFrom,
                Mark::Crosses,
                Tone::Danger,
                z_where(NotchSpread::is_capped),
            ),
            Series::new(NccText::ThisBond, Mark::Diamonds, Tone::Colour(2), own),
        ],
    }
}

pub fn table(table: &SpreadTable) -> Table {
    let row = |row: &NotchSpread| {
        let (source, count) = (
            Value::words(NccText::from(row.origin)),
            row.z.map(|_| row.peers.len()),
        );
        let capped = row.z.map(|_| row.is_capped());
        vec![
            row.notch.name().into(),
            source,
            count.into(),
            row.z.into(),
            capped.into(),
            row.spread.into(),
        ]
    };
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
        rows: table.rows.iter().map(row).collect(),
    }
}
