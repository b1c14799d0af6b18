//! The auditor's conclusion, laid out: its result fields, its totals and its tables.

use super::fields::Line;
use crate::diagnostics::{Column, Table, Value};
use crate::document::{Block, Label};
use crate::methods::compare::Compared;
use crate::methods::compare::disclosure::{Levels, UnobservableSpreads};
use crate::methods::compare::net_assets::Benchmark;
use crate::methods::compare::totals::{GroupTotals, Totals};
use crate::methods::compare::words::{CompareText, Conclusion};
use crate::model::Money;

/// The result fields, in the order of [`cells`].
pub fn columns() -> Vec<Column> {
    vec![
        Column::new("supported_from", Conclusion::SupportedFrom),
        Column::new("supported_to", Conclusion::SupportedTo),
        Column::new("misstatement_rub", Conclusion::Misstatement),
        Column::new("misstatement_nav_pct", Conclusion::MisstatementShare),
        Column::new("difference_nav_pct", Conclusion::DifferenceShare),
        Column::new("past_nav_threshold", Conclusion::PastThreshold),
        Column::new("level", Conclusion::OurLevel),
        Column::new("book_level", Conclusion::BookLevel),
        Column::new("level_disputed", Conclusion::Disputed),
        Column::new("previous_level", Conclusion::PreviousLevel),
        Column::new("level_transfer", Conclusion::Transfer),
        Column::new("level_3_spread_bp", Conclusion::UnobservableSpread),
    ]
}

pub fn cells(line: &Line, benchmark: Option<Benchmark>) -> Vec<Value> {
    let value = line.at_reference();
    let supported = value.and_then(|value| value.supported);
    let position = line.security.position();
    let misstatement = line.misstatement_in_roubles();
    let difference = line.difference_in_roubles();
    vec![
        supported.map(|range| range.lowest).into(),
        supported.map(|range| range.highest).into(),
        misstatement.into(),
        share(misstatement, benchmark),
        share(difference, benchmark),
        is_past(difference, benchmark),
        value.map(|value| value.level).into(),
        position.and_then(|held| held.book_level).into(),
        line.levels().and_then(Levels::is_disputed).into(),
        position.and_then(|held| held.previous_level).into(),
        line.levels().and_then(Levels::is_transfer).into(),
        value.and_then(|value| value.unobservable_spread).into(),
    ]
}

fn share(roubles: Option<Money>, benchmark: Option<Benchmark>) -> Value {
    match benchmark.zip(roubles) {
        Some((benchmark, roubles)) => Value::Number(benchmark.share(roubles).0, 4),
        None => Value::Empty,
    }
}

fn is_past(roubles: Option<Money>, benchmark: Option<Benchmark>) -> Value {
    match benchmark.zip(roubles) {
        Some((benchmark, roubles)) => benchmark.is_past_threshold(roubles).into(),
        None => Value::Empty,
    }
}

/// Adds the conclusion's columns to the table of totals, which has a row for each group.
pub fn extend_totals(table: &mut Table, totals: &Totals, benchmark: Option<Benchmark>) {
    table.columns.extend([
        Column::new("misstatement_rub", Conclusion::Misstatement),
        Column::new("overstatements", Conclusion::Overstatements),
        Column::new("overstated_rub", Conclusion::Overstated),
        Column::new("understatements", Conclusion::Understatements),
        Column::new("understated_rub", Conclusion::Understated),
        Column::new("net_assets_rub", Conclusion::NetAssets),
        Column::new("misstatement_nav_pct", Conclusion::MisstatementShare),
        Column::new(
            "misstatement_past_nav_threshold",
            Conclusion::MisstatementPastThreshold,
        ),
        Column::new("difference_nav_pct", Conclusion::DifferenceShare),
        Column::new("past_nav_threshold", Conclusion::PastThreshold),
        Column::new("disputed_levels", Conclusion::DisputedLevels),
        Column::new("transfers_in_rub", Conclusion::TransfersIn),
        Column::new("transfers_out_rub", Conclusion::TransfersOut),
    ]);
    table.columns.extend(spread_columns());
    let groups = [&totals.all].into_iter().chain(&totals.by_level);
    for (row, group) in table.rows.iter_mut().zip(groups) {
        row.extend(group_cells(group, benchmark));
        row.extend(spread_cells(group.unobservable_spreads));
    }
}

fn group_cells(group: &GroupTotals, benchmark: Option<Benchmark>) -> Vec<Value> {
    let misstatement = group.misstatement.sum();
    let difference = group.difference.sum();
    vec![
        misstatement.into(),
        group.overstated.count.into(),
        group.overstated.sum.into(),
        group.understated.count.into(),
        group.understated.sum.into(),
        benchmark.map(|benchmark| benchmark.net_assets).into(),
        share(misstatement, benchmark),
        is_past(misstatement, benchmark),
        share(difference, benchmark),
        is_past(difference, benchmark),
        group.disputed_levels.into(),
        group.transfers_in.into(),
        group.transfers_out.into(),
    ]
}

fn spread_columns() -> Vec<Column> {
    vec![
        Column::new("level_3_lowest_bp", Conclusion::LowestSpread),
        Column::new("level_3_highest_bp", Conclusion::HighestSpread),
        Column::new("level_3_mean_bp", Conclusion::MeanSpread),
    ]
}

fn spread_cells(spreads: Option<UnobservableSpreads>) -> Vec<Value> {
    vec![
        spreads.map(|spreads| spreads.lowest).into(),
        spreads.map(|spreads| spreads.highest).into(),
        spreads.map(|spreads| spreads.weighted_mean).into(),
    ]
}

/// Lays out those parts of the conclusion that have something to say.
pub fn blocks(compared: &Compared, totals: &Totals) -> Vec<Block> {
    let mut blocks = Vec::new();
    if totals.has_book_values {
        blocks.push(Block::Table(misstatements(&totals.all, compared.benchmark)));
        if !totals.all.misstatement.is_complete() {
            blocks.push(Block::Paragraph(Conclusion::Incomplete.into()));
        }
        blocks.extend(compared.benchmark.map(benchmark_paragraph));
        blocks.extend(compared.request_for_net_assets().map(Block::Alert));
    }
    let disputed = positions_by_level(compared, Conclusion::DisputedLevels, Levels::is_disputed);
    let transfers = positions_by_level(compared, Conclusion::Transfers, Levels::is_transfer);
    for table in [disputed, transfers] {
        if !table.rows.is_empty() {
            blocks.push(Block::Table(table));
        }
    }
    if let Some(spreads) = totals.all.unobservable_spreads {
        blocks.push(Block::Table(unobservable_inputs(spreads)));
    }
    blocks
}

fn misstatements(all: &GroupTotals, benchmark: Option<Benchmark>) -> Table {
    let row = |measure: Conclusion, count: Option<usize>, roubles: Option<Money>| {
        vec![
            Value::words(measure),
            count.into(),
            roubles.into(),
            share(roubles, benchmark),
            is_past(roubles, benchmark),
        ]
    };
    Table {
        title: Conclusion::Title.into(),
        columns: vec![
            Column::new("measure", Conclusion::Measure),
            Column::new("positions", CompareText::Positions),
            Column::new("amount_rub", Conclusion::Roubles),
            Column::new("nav_pct", Conclusion::Share),
            Column::new("past_nav_threshold", Conclusion::Past),
        ],
        rows: vec![
            row(
                Conclusion::AboveRange,
                all.overstated.count,
                all.overstated.sum,
            ),
            row(
                Conclusion::BelowRange,
                all.understated.count,
                all.understated.sum,
            ),
            row(Conclusion::NetMisstatement, None, all.misstatement.sum()),
            row(Conclusion::NetDifference, None, all.difference.sum()),
        ],
    }
}

fn benchmark_paragraph(benchmark: Benchmark) -> Block {
    let Benchmark {
        net_assets,
        threshold,
        is_given,
    } = benchmark;
    let net_assets = net_assets.rounded();
    let text = if is_given {
        Conclusion::AgainstGiven {
            net_assets,
            threshold,
        }
    } else {
        Conclusion::AgainstOwnSum {
            net_assets,
            threshold,
        }
    };
    Block::Paragraph(text.into())
}

/// Lists the positions whose levels pass a test.
fn positions_by_level(
    compared: &Compared,
    title: Conclusion,
    is_listed: fn(Levels) -> Option<bool>,
) -> Table {
    let mut rows = Vec::new();
    for security in compared.ranked.iter().filter(|security| security.is_held()) {
        let line = Line::new(compared, security);
        if let Some(levels) = line.levels()
            && is_listed(levels) == Some(true)
            && let Some(value) = line.at_reference()
        {
            rows.push(vec![
                (&security.id).into(),
                levels.previous.into(),
                levels.book.into(),
                levels.ours.into(),
                value.in_roubles(value.position_value).into(),
            ]);
        }
    }
    Table {
        title: title.into(),
        columns: vec![
            Column::new("id", Label::Security),
            Column::new("previous_level", Conclusion::PreviousLevel),
            Column::new("book_level", Conclusion::BookLevel),
            Column::new("level", Conclusion::OurLevel),
            Column::new("fair_value_rub", CompareText::FairRoubles),
        ],
        rows,
    }
}

fn unobservable_inputs(spreads: UnobservableSpreads) -> Table {
    let mut columns = vec![
        Column::new("positions", CompareText::Positions),
        Column::new("fair_value_rub", CompareText::FairRoubles),
    ];
    columns.extend(spread_columns());
    let mut row = vec![spreads.positions.into(), spreads.weight.into()];
    row.extend(spread_cells(Some(spreads)));
    Table {
        title: Conclusion::Unobservable.into(),
        columns,
        rows: vec![row],
    }
}
