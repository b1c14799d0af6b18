//! The statement of net assets: the headline, the alerts, and lines that open to their working.

use super::words::NavText;
use super::{quantity, source};
use crate::diagnostics::{Column, Issue, Table, Value};
use crate::document::{Block, Figure, Label};
use crate::methods::nav::NetAssets;
use crate::methods::nav::statement::{ByLevel, Content, Line, Positions, Statement};
use crate::model::portfolio::Kopecks;
use crate::model::{Level, Security};

pub fn overview(results: &NetAssets) -> Vec<Block> {
    let statement = &results.statement;
    let alerts = alerts(results).into_iter().map(Block::Alert);
    if statement.lines.is_empty() {
        return alerts.collect();
    }
    let mut workings: Vec<Vec<Block>> = statement
        .lines
        .iter()
        .map(|line| vec![working(results, line)])
        .collect();
    // The last row is the total, which has no working of its own.
    workings.push(Vec::new());

    let mut blocks = vec![Block::Figures(headline(statement))];
    blocks.extend(alerts);
    blocks.push(Block::Table(by_class_and_level(statement)));
    blocks.push(Block::Lines(table(statement), workings));
    blocks
}

pub fn conclusion(statement: &Statement) -> NavText {
    let roubles = statement.net_assets.sum().map(Kopecks::roubles);
    match roubles {
        Some(roubles) if statement.net_assets.is_complete() => NavText::Concluded { roubles },
        _ => NavText::NotConcluded,
    }
}

/// Lists the alerts, with the error of an incomplete total first.
fn alerts(results: &NetAssets) -> Vec<Issue> {
    let of_total = results.statement.total_issues.iter().cloned();
    let (mut alerts, notes): (Vec<Issue>, Vec<Issue>) = of_total.partition(Issue::is_error);
    alerts.extend(results.zero_prices.clone());
    alerts.extend_from_slice(&results.general_issues);
    alerts.extend(notes);
    alerts
}

fn headline(statement: &Statement) -> Vec<Figure> {
    let label = if statement.net_assets.is_complete() {
        NavText::Headline
    } else {
        NavText::HeadlineIncomplete
    };
    let mut figures = vec![Figure::new(label, statement.net_assets.sum())];
    if let Some(payables) = statement.payables {
        figures.push(Figure::new(NavText::Assets, statement.assets));
        figures.push(Figure::new(NavText::Owed, payables));
    }
    figures
}

/// Lays out the lines, and then net assets, which is their sum.
pub fn table(statement: &Statement) -> Table {
    let mut rows: Vec<Vec<Value>> = statement.lines.iter().map(line_row).collect();
    rows.push(vec![
        Value::Named("net_assets", NavText::NetAssets.into()),
        Value::Empty,
        Value::Empty,
        statement.net_assets.sum().into(),
        Value::Empty,
        Value::Empty,
        statement.net_assets.is_complete().into(),
    ]);
    Table {
        title: NavText::Statement.into(),
        columns: vec![
            Column::new("item", NavText::Item),
            Column::new("name", NavText::Name),
            Column::new("level", Label::Level),
            Column::new("value_rub", NavText::Roubles),
            Column::new("with_interest_rub", NavText::WithInterest),
            Column::new("present_value_rub", NavText::Present),
            Column::new("complete", Label::Complete),
        ],
        rows,
    }
}

fn line_row(line: &Line) -> Vec<Value> {
    let name = match &line.content {
        Content::Item(item) => item.name(),
        Content::Positions(_) => None,
    };
    vec![
        Value::Named(line.class.name(), line.class.into()),
        name.into(),
        line.level.into(),
        line.worth.counted.into(),
        line.worth.with_interest.into(),
        line.worth.present.into(),
        line.is_complete.into(),
    ]
}

fn by_class_and_level(statement: &Statement) -> Table {
    let row = |label: Value, sums: &ByLevel| {
        vec![
            label,
            sums.level_one.into(),
            sums.level_two.into(),
            sums.level_three.into(),
            sums.no_level.into(),
            sums.all.into(),
        ]
    };
    let mut rows = Vec::new();
    for (class, sums) in &statement.classes {
        rows.push(row(Value::words(*class), sums));
    }
    rows.push(row(
        Value::words(NavText::NetAssets),
        &statement.net_assets_by_level,
    ));
    let at_level = |level| NavText::AtLevel { level };
    Table {
        title: NavText::ByClassAndLevel.into(),
        columns: vec![
            Column::new("item", NavText::Item),
            Column::new("level_1", at_level(Level::One)),
            Column::new("level_2", at_level(Level::Two)),
            Column::new("level_3", at_level(Level::Three)),
            Column::new("no_level", NavText::NoLevel),
            Column::new("total", Label::Total),
        ],
        rows,
    }
}

fn working(results: &NetAssets, line: &Line) -> Block {
    match &line.content {
        Content::Item(item) => Block::Working(results.item_working(item)),
        Content::Positions(positions) => Block::Table(positions_table(results, positions)),
    }
}

fn positions_table(results: &NetAssets, positions: &Positions) -> Table {
    let case = results.valuations.case();
    let listed = positions.listed.iter().filter_map(|id| case.security(id));
    let mut rows: Vec<Vec<Value>> = listed
        .map(|security| position_row(results, security))
        .collect();
    if positions.others > 0 {
        let count = positions.others;
        rows.push(vec![
            Value::words(NavText::Others { count }),
            Value::Empty,
            Value::Empty,
            Value::Empty,
            Value::Empty,
            positions.sum_of_others.into(),
        ]);
    }
    Table {
        title: NavText::Positions.into(),
        columns: vec![
            Column::new("id", Label::Security),
            Column::new("source", NavText::PriceSource),
            Column::new("quantity", Label::Quantity),
            Column::new("dirty", Label::FairMoney),
            Column::new("currency", Label::Currency),
            Column::new("value_rub", NavText::Roubles),
        ],
        rows,
    }
}

fn position_row(results: &NetAssets, security: &Security) -> Vec<Value> {
    let valued = results.valuations.get(&security.id);
    vec![
        (&security.id).into(),
        valued.map(source).into(),
        quantity(security),
        valued.map(|valued| valued.valuation.value.dirty).into(),
        (&security.currency).into(),
        valued.and_then(|valued| valued.roubles).into(),
    ]
}
